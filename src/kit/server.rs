//! The conversation between the page and whatever runs a lab: the page itself, a module, or a worker.
//!
//! Its encoding holds only within one build. Files are named by their hashes, so a page meets no other build's module.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use crate::introduction::Introduction;
use crate::lab::{AnyLab, Working};
use crate::lab_form::{self, Form, Opened};
use crate::lesson::View;
use crate::link::Link;
use crate::scene::{Action, Scene, Table};
use crate::working::WholeWorking;
use crate::{InputError, fixes, label, whole};

#[derive(Serialize, Deserialize)]
pub struct Request {
    pub ask: Ask,
    pub link: Link,
}

#[derive(Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Ask {
    Open,
    Frame,
    /// Run the lab, and draw the result.
    Run,
    /// Draw the last result again, under other view state.
    Show,
    /// Do one of the scene's jobs, numbered from 0.
    Job(u64),
    /// The scene's table number `index`, from 0, with all its rows: of the last result if that is `kept`.
    Table {
        index: usize,
        kept: bool,
    },
    /// What the whole working needs besides the scene: of the last result if that is `kept`.
    Working {
        kept: bool,
    },
    /// As [`Ask::Open`], for a link that holds only a convention which the user has kept.
    Start,
    /// The changes for the revision that the link holds as [`REVISION`].
    Revise,
}

/// See [`crate::scene::Edit::Revise`].
pub const REVISION: &str = "revision";

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Opened(Opened, Introduction),
    Frame(Form),
    Scene(Scene),
    Counts(Vec<u64>),
    Table(Option<Table>),
    Working(WholeWorking),
    Refused(InputError),
    Revised(Action),
}

/// Answers requests for some labs, and keeps the last result so that stepping never runs a lab again.
pub struct Server {
    labs: &'static [&'static AnyLab],
    working: Option<Box<dyn Working>>,
}

impl Server {
    pub const fn new(labs: &'static [&'static AnyLab]) -> Self {
        Self { labs, working: None }
    }

    pub fn answer(&mut self, Request { ask, link }: &Request) -> Reply {
        let Some(lab) = self.labs.iter().find(|lab| lab.name == link.lab) else {
            return Reply::Refused(InputError::new("lab", label!("no-such-lab")));
        };
        match ask {
            Ask::Open => Reply::Opened(lab_form::open(lab, link), Introduction::new(lab)),
            Ask::Start => Reply::Opened(lab_form::start(lab, link), Introduction::new(lab)),
            Ask::Revise => {
                let (place, value) = link.params.typed(REVISION).split_once('=').unwrap_or_default();
                Reply::Revised((lab.revise)(&link.params, place, value))
            }
            Ask::Frame => Reply::Frame(Form::new(lab, &link.params)),
            Ask::Job(number) => Reply::Counts((lab.job)(&link.params, *number)),
            Ask::Table { index, kept } => self.reusing(lab, link, *kept, &|working| {
                Reply::Table(whole::table(working, &link.params, *index))
            }),
            Ask::Working { kept } => self
                .reusing(lab, link, *kept, &|working| Reply::Working(WholeWorking::new(lab, link, working))),
            Ask::Run | Ask::Show => {
                // An old result is dropped before the new one is made, to halve the peak of memory.
                let kept = self.working.take().filter(|_| *ask == Ask::Show);
                match kept.map_or_else(|| fixes::tried(&link.params, lab.run, lab.is_costly), Ok) {
                    Ok(working) => Reply::Scene(self.working.insert(working).scene(&View(&link.params))),
                    Err(error) => Reply::Refused(error),
                }
            }
        }
    }

    fn reusing(&self, lab: &AnyLab, link: &Link, kept: bool, reply: &dyn Fn(&dyn Working) -> Reply) -> Reply {
        match self.working.as_ref().filter(|_| kept) {
            Some(working) => reply(&**working),
            None => (lab.run)(&link.params).map_or_else(Reply::Refused, |working| reply(&*working)),
        }
    }
}

pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("requests and replies are plain data")
}

pub fn decode<T: DeserializeOwned>(bytes: &[u8]) -> T {
    postcard::from_bytes(bytes).expect("both ends are of one build")
}
