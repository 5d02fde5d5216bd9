//! Finding a tree's sequence, or a sequence's tree, by hand.

use algorithms::prufer::Edge;
use kit::exercise::{Convention, Exercise, Generator, Part, Problem, before_the_summary};
use kit::language::list;
use kit::prose::Prose;
use kit::{label, message, prose};

use super::by_hand;
use super::input::{Input, Source};
use super::report::Report;
use super::scene::STEP_BY_STEP;

mod generator;
mod questions;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: questions::questions,
    parts: &[],
    conventions: &["labels"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 2,
        conventions: &[Convention::named("labels").labelled(label!("sheet-labels"))],
        draw: generator::draw,
    },
    key: questions::key,
    statement,
    hints: |problem, last| if problem.report.working.decoding { 0..last } else { before_the_summary(last) },
    finds_an_item_a_step: |_| true,
    working: |problem| {
        let legend = match problem.report.working.decoding {
            true => prose!("decoding-legend"),
            false => prose!("encoding-legend"),
        };
        vec![Part::Legend(legend), Part::Tables(STEP_BY_STEP)]
    },
    by_hand: by_hand::start,
};

/// Keeps the two ends of an edge on one line.
const UNBROKEN_HYPHEN: &str = "\u{2011}";

fn statement(&Problem { input, report, .. }: &Problem<Input, Report>) -> Prose {
    let encoding = |edges: String| message!("encode-task", edges);
    let task = match &input.source {
        Source::Sequence(_, typed) => message!("decode-task", sequence = typed.line()),
        Source::Edges(_, typed) => encoding(typed.line().replace('-', UNBROKEN_HYPHEN)),
        Source::Random { .. } => encoding(sorted(&report.edges)),
    };
    let rule = message!("conventions", first = input.first);
    list::sentences([task, rule]).prose()
}

/// The order in which the edges are found would spell out the sequence.
fn sorted(edges: &[Edge]) -> String {
    const MOST: usize = 60;
    let mut edges: Vec<_> = edges.iter().map(|&[one, other]| (one.min(other), one.max(other))).collect();
    edges.sort_unstable();
    let shown = edges.iter().take(MOST).map(|(low, high)| format!("{low}-{high}"));
    shown.chain((edges.len() > MOST).then(|| "…".into())).collect::<Vec<_>>().join(", ")
}
