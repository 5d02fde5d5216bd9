//! The working: the balance equations, and each entropy term by term.

use algorithms::information::Distribution;
use kit::exercise::joined;
use kit::figures::states::MOST_STATES;
use kit::prose::Prose;
use kit::scene::{Card, Tone};
use kit::{label, prose};
use num_rational::BigRational;

use super::progress::{Progress, Stage};
use crate::common::writing::{equals, in_a_formula};
use crate::markov::input::Input;
use crate::markov::report::Report;

/// The most states whose equations are written out, and the most steps of a distribution.
const MOST_EQUATIONS: usize = 8;
/// The most different blocks whose probabilities are found exactly.
const MOST_BLOCKS: usize = 64;

pub fn card(progress: &Progress) -> Card {
    let states = (0..progress.input.states.len().min(MOST_STATES)).map(Stage::State);
    let stages =
        [Stage::Stationary].into_iter().chain(states).chain([Stage::Rate, Stage::Blocks, Stage::After]);
    let lines = stages
        .filter(|&stage| stage <= progress.stage())
        .flat_map(|stage| lines(progress.input, progress.report, stage));
    let card = lines.fold(Card::new(label!("sums"), label!("sums-note")), Card::with);
    card.maybe((progress.stage() < Stage::Stationary).then(|| prose!("sums-to-come").toned(Tone::Muted)))
}

/// A letter with a state's name below it.
fn of_state(letter: &str, input: &Input, state: usize) -> String {
    format!("{letter}_{{{}}}", in_a_formula(&input.states[state]))
}

/// "(1/3, 2/3)", which may break after any comma.
fn vector(input: &Input, name: &str, of: &Distribution) -> Prose {
    let share = |state| {
        Prose::from(if state == 0 { " = (" } else { ", " })
            .then(Prose::math(input.pen.tex(&of.probability(state)).replace(['(', ')'], "")))
    };
    Prose::math(name)
        .then((0..of.len().min(MOST_STATES)).map(share).collect::<Prose>())
        .then(if of.len() > MOST_STATES { ", …)" } else { ")" })
}

/// Those that a stage adds.
pub fn lines(input: &Input, report: &Report, stage: Stage) -> Vec<Prose> {
    let (pen, working) = (input.pen, &report.working);
    match (stage, working.stationary().zip(working.entropies.as_ref())) {
        (Stage::Stationary, _) => stationary(input, report),
        (Stage::State(state), _) => {
            vec![pen.sum(
                &of_state("H", input, state),
                working.next_symbols[state].entropy_terms(),
                working.state_entropies[state],
            )]
        }
        (Stage::Rate, Some((settled, entropies))) => {
            let terms = settled.support().map(|state| {
                format!(
                    r"{} \times {}",
                    pen.tex(&settled.probability(state)),
                    pen.number(working.state_entropies[state])
                )
            });
            let terms =
                terms.take(MOST_STATES).chain((settled.support().count() > MOST_STATES).then(|| "⋯".into()));
            let mean = working.mean_entropy(settled);
            let is_the_rate = entropies.rate.is_some_and(|rate| (rate - mean).abs() < 1e-9);
            let line = pen.ending(
                equals(Prose::math(if is_the_rate { r"H = \sum π_i H_i" } else { r"\sum π_i H_i" }), terms),
                mean,
            );
            let [least, most] = entropies.bounds.map(|bits| pen.number(bits));
            [line].into_iter().chain((!is_the_rate).then(|| prose!("line-bounds", least, most))).collect()
        }
        (Stage::Blocks, Some((settled, entropies))) => {
            let adjoint = pen.sum("H(π)", settled.entropy_terms(), settled.entropy());
            let block = |length: usize| {
                let (name, bits) = (format!("G_{length}"), entropies.per_symbol()[length - 1]);
                let is_small = input.states.len() <= MOST_EQUATIONS
                    && input.emission.count.pow(length as u32) <= MOST_BLOCKS;
                let whole = entropies.blocks[length - 1];
                match (&input.symbols, entropies.rate) {
                    (None, _) if length == 1 => pen.worked(&name, ["H(π)".into()], bits),
                    (None, Some(rate)) => {
                        let times = if length == 2 { "" } else { r"2 \times " };
                        let stages = [
                            format!("(H(π) + {}H) / {length}", &times[..times.len().min(1)]),
                            format!(
                                "({} + {times}{}) / {length}",
                                pen.number(settled.entropy()),
                                pen.number(rate)
                            ),
                        ];
                        pen.worked(&name, stages, bits)
                    }
                    _ => {
                        let symbols =
                            format!("H({})", joined((1..=length).map(|place| format!("X_{place}")), ", "));
                        let exact = is_small.then(|| input.emission.blocks(&input.chain, settled, length));
                        let sum = exact.map_or_else(
                            || pen.ending(Prose::math(&symbols), whole),
                            |blocks| pen.sum(&symbols, blocks.entropy_terms(), whole),
                        );
                        prose!(
                            "line-block",
                            sum,
                            share = pen.worked(&name, [format!("{} / {length}", pen.number(whole))], bits)
                        )
                    }
                }
            };
            [adjoint, prose!("blocks-lead")].into_iter().chain((1..=3).map(block)).collect()
        }
        (Stage::After, _) => after(input, report),
        _ => Vec::new(),
    }
}

/// What enters a state, as the terms of a sum: each probability, and the state that it leaves.
pub fn entering(input: &Input, to: usize) -> impl Iterator<Item = (BigRational, usize)> {
    let rows = input.chain.rows().iter().enumerate();
    rows.filter(move |(_, row)| row.is_possible(to)).map(move |(from, row)| (row.probability(to), from))
}

fn stationary(input: &Input, report: &Report) -> Vec<Prose> {
    let (count, working) = (input.states.len(), &report.working);
    let equation = |to: usize| {
        let terms: Vec<String> = entering(input, to)
            .map(|(share, from)| format!(r"{}\,{}", input.pen.tex(&share), of_state("π", input, from)))
            .collect();
        equals(Prose::math(of_state("π", input, to)), if terms.is_empty() { vec!["0".into()] } else { terms })
    };
    let equations = (0..count).filter(|_| count <= MOST_EQUATIONS).map(equation);
    let solutions =
        working.classes.iter().take(MOST_EQUATIONS).map(|(_, settled)| match working.classes.len() {
            1 => prose!("line-solved", solution = vector(input, "π", settled)),
            _ => prose!("line-one-solution", solution = vector(input, "π", settled)),
        });
    [prose!("balance-lead")].into_iter().chain(equations).chain(solutions).collect()
}

fn after(input: &Input, report: &Report) -> Vec<Prose> {
    let Some((time, last)) = input.time.zip(report.working.distribution.as_ref()) else { return Vec::new() };
    let earlier = std::iter::successors(Some(input.first()), |now| Some(input.chain.output(now)));
    let line = |(time, now): (u64, Distribution)| vector(input, &format!("p_{{{time}}}"), &now);
    let lines = (0..time.min(MOST_EQUATIONS as u64)).zip(earlier).chain([(time, last.clone())]).map(line);
    [prose!("after-lead")].into_iter().chain(lines).collect()
}
