//! What a sheet is made from: its topics, its size and a course's conventions.

use std::ops::Range;

use kit::exercise::{AnyExercise, DIFFICULTY, Difficulty};
use kit::form::{Control, Field, Flag, Whole};
use kit::input::list::items;
use kit::input::text::{quoted, trim};
use kit::language::list;
use kit::{InputError, Params, label, message};

use super::conventions;

pub const COUNT: Whole = Whole { name: "count", label: label!("field-count"), default: 6, range: 1..=30 };
const SEED: Whole = Whole { name: "seed", label: label!("field-seed"), default: 1, range: 0..=u64::MAX };
const VARIANT: Whole = Whole { name: "variant", label: label!("field-variant"), default: 1, range: 1..=500 };
const VARIANTS: Whole =
    Whole { name: "variants", label: label!("field-variants"), default: 1, range: 1..=100 };

const PARTS: Flag = Flag { name: "parts", label: label!("field-parts") };

/// A list of its own, so that a later release's new topics leave a link without `topics` as it was.
const USUAL_TOPICS: &str = "huffman,lzw,prufer,hamming,vigenere,rsa";

/// The most problems in all the variants of one run.
const PROBLEM_LIMIT: u64 = 600;
const SITE_LIMIT: usize = 500;

#[derive(Clone)]
pub struct Input {
    /// Each with the conventions that its problems are drawn under.
    pub topics: Vec<(&'static AnyExercise, Params)>,
    /// Of problems in each variant.
    pub count: usize,
    pub variants: Range<u64>,
    pub seed: u64,
    pub difficulty: Difficulty,
    pub is_in_parts: bool,
    /// The address of the page, without a fragment, for links from a file. It may be empty.
    pub site: String,
}

impl Input {
    pub fn has_topic(&self, lab: &str) -> bool {
        self.topics.iter().any(|(exercise, _)| exercise.lab == lab)
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let mut fields = vec![
        Field::text("topics", label!("topics")).default(USUAL_TOPICS).in_figure(),
        COUNT.field(),
        DIFFICULTY.field(),
        PARTS.field(),
        VARIANTS.field(),
        VARIANT.field(),
        Field { control: Control::Seed, ..SEED.field() },
        Field::text("site", label!("field-site")).optional().placeholder(label!("this-site")).in_figure(),
    ];
    fields.extend(conventions::fields(params, &topics(params).unwrap_or_default()));
    fields
}

/// A variant avoids the problems of those before it, so they are all drawn.
pub fn is_costly(params: &Params) -> bool {
    let [count, first, variants] = [COUNT, VARIANT, VARIANTS].map(|whole| whole.read(params).unwrap_or(0));
    (31..=PROBLEM_LIMIT).contains(&(count * variants)) || count * first > 200
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (count, first, variants) = (COUNT.read(params)?, VARIANT.read(params)?, VARIANTS.read(params)?);
    if count * variants > PROBLEM_LIMIT {
        let (all, most) = (count * variants, PROBLEM_LIMIT / count);
        let cause = message!("too-many", all, limit = PROBLEM_LIMIT);
        return Err(InputError::new(VARIANTS.name, cause)
            .with_fix(message!("make-fewer", most), &[(VARIANTS.name, &most.to_string())]));
    }
    let with_conventions = |exercise| Ok((exercise, conventions::read(params, exercise)?));
    Ok(Input {
        topics: topics(params)?.into_iter().map(with_conventions).collect::<Result<_, _>>()?,
        count: count as usize,
        variants: first..first + variants,
        seed: SEED.read(params)?,
        difficulty: DIFFICULTY.read(params)?,
        is_in_parts: PARTS.read(params)?,
        site: site(params)?,
    })
}

/// In the order given, each once.
fn topics(params: &Params) -> Result<Vec<&'static AnyExercise>, InputError> {
    let mut exercises: Vec<&AnyExercise> = Vec::new();
    let typed = params.text("topics")?.filter(|typed| items(typed).next().is_some());
    for name in items(typed.as_deref().unwrap_or(USUAL_TOPICS)) {
        let exercise =
            crate::exercises().find(|exercise| exercise.lab.eq_ignore_ascii_case(name)).ok_or_else(|| {
                let known = list::commas(crate::exercises().map(|exercise| exercise.lab));
                let cause = message!("no-such-topic", name = quoted(name), known);
                InputError::new("topics", cause)
                    .with_fix(label!("use-usual-topics"), &[("topics", USUAL_TOPICS)])
            })?;
        if exercises.iter().all(|other| other.lab != exercise.lab) {
            exercises.push(exercise);
        }
    }
    Ok(exercises)
}

fn site(params: &Params) -> Result<String, InputError> {
    let read = |typed: &str| match trim(typed).split('#').next().unwrap_or_default() {
        site if site.len() > SITE_LIMIT => Err(message!("address-too-long", limit = SITE_LIMIT)),
        site if site.starts_with("https://") || site.starts_with("http://") => Ok(site.to_owned()),
        _ => Err(message!("not-an-address")),
    };
    let site = params
        .optional("site", read)
        .map_err(|error| error.with_fix(label!("clear-address"), &[("site", "")]))?;
    Ok(site.unwrap_or_default())
}
