//! Problems on Fano's code.

use algorithms::optimal::fano::{Split, Table};
use kit::exercise::{
    ANSWER, ASK, Convention, Draw, Exercise, Generator, Problem, before_the_summary, require,
};
use kit::input::text::trim;
use kit::prose::Prose;
use kit::{Params, label, message};

use super::by_hand;
use super::input::Input;
use super::report::Report;
use crate::common::input::RADIX;
use crate::common::practice;

mod cuts;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: practice::questions,
    parts: practice::PARTS,
    conventions: &["radix", "split", "per"],
    values_to_try: |params, name| (name == RADIX.name).then(|| Vec::from_iter(radix_of_answer(params))),
    generator: Generator {
        kinds: 3,
        conventions: &[Convention::named("split").labelled(label!("sheet-split"))],
        draw,
    },
    key: |problem| Ok(practice::key(&problem.report.code, problem.ask, cuts::has_even_cuts)),
    statement,
    hints: |problem, last| if problem.ask == "entropy" { 0..0 } else { before_the_summary(last) },
    finds_an_item_a_step: |_| false,
    working: |problem| practice::working(&problem.report.code, problem.ask, label!("legend")),
    by_hand: by_hand::start,
};

fn statement(problem: &Problem<Input, Report>) -> Prose {
    let late = problem.input.split == Split::Late;
    let rule = match problem.input.shared.radix {
        2 => message!("rule-halves", late),
        radix => message!("rule-parts", radix, late),
    };
    practice::statement(&problem.report.code, problem.ask, rule)
}

/// The radix that an answer's own digits point to, unless one was chosen. A number says nothing of it.
fn radix_of_answer(params: &Params) -> Option<String> {
    let asked = trim(params.typed(ASK));
    let is_in_digits = ["", "codewords", "encoded"].iter().any(|name| name.eq_ignore_ascii_case(asked));
    require(is_in_digits && RADIX.read(params) == Ok(RADIX.default))?;
    let greatest = params.typed(ANSWER).chars().filter_map(|sign| sign.to_digit(10)).max()?;
    Some((greatest.max(1) + 1).to_string())
}

fn draw(draw: &mut Draw) -> Option<Params> {
    let split = if draw.conventions.has("split") { Split::Late } else { Split::Early };
    practice::problem(draw, |weights| Some(Table::build(weights, 2, split).codewords()))
}
