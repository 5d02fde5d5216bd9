//! Every lab: a crate a chapter and a folder a lab, joined by one registry.
//!
//! It is a part of the crate `codeword`, and no API of its own: it may change in any release.

use kit::exercise::AnyExercise;
use kit::input::text::quoted;
use kit::lab::{AnyLab, Lab, Marked, marked};
use kit::language::list;
use kit::libraries::Libraries;
use kit::{InputError, Params, message};
use serde::Serialize;

mod registry;
pub mod teach;

pub use {
    algebra, ciphers, codes, compression, error_control, home, in_use, information, limit, optimal_codes,
};

macro_rules! join {
    ($($chapter:ident $folder:ident $lab:ident,)*) => {
        pub static ALL: &[&AnyLab] = &[$(&$chapter::$folder::LAB),*];

        /// Apart from [`ALL`], so that a sheet links no working by hand.
        static ON_PAPER: &[Option<AnyLab>] = &[$(AnyLab::on_paper::<$chapter::$folder::$lab>()),*];

        /// Apart from [`ALL`], so that a program can list the labs without linking them.
        pub const NAMES: &[&str] = &[$(<$chapter::$folder::$lab as Lab>::NAME),*];

        /// Any lab's result. It serialises as the fields that the JavaScript API gives.
        #[derive(Serialize)]
        #[serde(untagged)]
        pub enum Report {
            $($lab(Box<<$chapter::$folder::$lab as Lab>::Report>)),*
        }

        /// Runs a lab by name, and judges any `answer` and `moves`. A misspelt parameter is refused.
        pub fn run(lab: &str, params: &Params) -> Result<Marked<Report>, InputError> {
            Libraries::ALL.install();
            $(if lab == <$chapter::$folder::$lab as Lab>::NAME {
                refuse_unknown(const { AnyLab::of::<$chapter::$folder::$lab>().fields }, params)?;
                let Marked { report, mark, progress } = marked::<$chapter::$folder::$lab>(params)?;
                return Ok(Marked { report: Report::$lab(Box::new(report)), mark, progress });
            })*
            Err(InputError::new("lab", message!("no-such-lab", name = quoted(lab), names = list::commas(NAMES))))
        }
    };
}

with_labs!(join);

pub fn find(name: &str) -> Option<&'static AnyLab> {
    ALL.iter().copied().find(|lab| lab.name == name)
}

/// The labs that set problems, in the order of the course.
fn on_paper() -> impl Iterator<Item = &'static AnyLab> + Clone {
    ON_PAPER.iter().flatten()
}

pub fn exercises() -> impl Iterator<Item = &'static AnyExercise> + Clone {
    on_paper().filter_map(|lab| lab.exercise.as_ref())
}

fn refuse_unknown(fields: fn(&Params) -> Vec<kit::form::Field>, params: &Params) -> Result<(), InputError> {
    let known: Vec<String> = fields(params).into_iter().map(|field| field.name).collect();
    let Some((name, _)) = params.iter().find(|(name, _)| known.iter().all(|known| known != name)) else {
        return Ok(());
    };
    Err(InputError::new(
        name,
        message!("no-such-parameter", name = quoted(name), names = list::commas(known)),
    ))
}
