//! Problems on Huffman's code. Any other optimal code is a valid answer.

use algorithms::optimal::huffman::{Options, Ties, Tree, Zero};
use algorithms::optimal::measure::average_length;
use codes::common::generators::radix;
use kit::exercise::{Convention, Draw, Exercise, Generator, Part, Problem};
use kit::key::{Finding, Table};
use kit::language::list;
use kit::packing::DECODE;
use kit::prose::Prose;
use kit::{Params, label, message, text};
use num_bigint::BigUint;

use super::by_hand;
use super::input::Input;
use super::report::Report;
use crate::common::practice;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| if DECODE.peek(params) { Vec::new() } else { practice::questions(params) },
    parts: practice::PARTS,
    conventions: &["ties", "zero", "per"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 3,
        conventions: &[
            Convention::named("radix"),
            Convention::named("ties").labelled(label!("sheet-ties")),
            Convention::named("zero").labelled(label!("sheet-zero")),
        ],
        draw,
    },
    key: |problem| {
        Ok(problem
            .report
            .built
            .as_ref()
            .and_then(|built| practice::key(&built.code, problem.ask, is_optimal)))
    },
    statement,
    hints: |problem, last| if problem.ask == "entropy" { 0..0 } else { 0..last },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let Some((plan, built)) = problem.input.plan().zip(problem.report.built.as_ref()) else {
        return Prose::default();
    };
    let Options { radix, ties, zero } = plan.options;
    let rule = [
        (radix > 2).then(|| message!("rule-first-merge")),
        Some(message!("rule-merges", above = ties == Ties::Above, lighter = zero == Zero::Lighter)),
        (!plan.quoted_swaps.is_empty()).then(|| message!("rule-swaps", merges = plan.quoted_swaps.line())),
    ];
    practice::statement(&built.code, problem.ask, list::sentences(rule.into_iter().flatten()))
}

fn working(problem: &Problem<Input, Report>) -> Vec<Part> {
    let legend = label!("legend");
    problem
        .report
        .built
        .as_ref()
        .map_or_else(Vec::new, |built| practice::working(&built.code, problem.ask, legend))
}

fn is_optimal(weights: &[BigUint], table: &Table, given: &[String]) -> Finding {
    let average =
        |words: &[String]| average_length(weights, &words.iter().map(String::len).collect::<Vec<_>>());
    if average(given) == average(&table.words) {
        return Finding::Valid(text!("valid-optimal"));
    }
    let reason = text!("not-optimal", average = average(given));
    Finding::Wrong(table.other_length(given), reason)
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let options = Options {
        radix: radix(draw) as u32,
        ties: if draw.conventions.has("ties") { Ties::Above } else { Ties::Below },
        zero: if draw.conventions.has("zero") { Zero::Lighter } else { Zero::Heavier },
    };
    practice::problem(draw, |weights| {
        let words = Tree::build(weights, options).codewords();
        // A tree that is one long chain needs no sorting between merges.
        let is_chain = words.iter().any(|word| word.len() == weights.len() - 1);
        (!is_chain || weights.len() <= 5).then_some(words)
    })
}
