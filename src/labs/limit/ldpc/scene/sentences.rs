//! What is said at each step, and the verdict.

use algorithms::correct::Outcome;
use algorithms::correct::ldpc::belief::Rule;
use algorithms::correct::ldpc::flipping;
use kit::figures::outcome;
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;
use kit::scene::Verdict;

use super::graph::check_name;
use super::{Page, Stage, ratio};
use crate::ldpc::report::{Method, Round, is_drawn, packed};

const LONGEST_QUOTED: usize = 32;

fn unknown(round: &Round) -> usize {
    round.word.iter().filter(|bit| bit.is_none()).count()
}

pub fn of_step(page: &Page) -> Message {
    let (graph, rounds) = (page.graph, &page.working.rounds);
    match (page.time.now(), page.working.method) {
        (Stage::Given, Method::Peeling) => message!("given-erased", count = grouped(unknown(&rounds[0]))),
        (Stage::Given, Method::Flipping) => list::sentences([mixed(page), standing(page)]),
        (Stage::Given, Method::Passing(_)) => list::sentences([mixed(page), trust(page), standing(page)]),
        (Stage::Ask(iteration), Method::Flipping) => {
            let word = packed(&page.round().word);
            let (most, suspects) = (
                flipping::votes(graph, &word).into_iter().max().unwrap_or(0),
                flipping::suspects(graph, &word),
            );
            message!(
                "count-votes",
                iteration,
                most,
                count = suspects.weight(),
                bits = list::brief(suspects.ones().map(|bit| bit + 1))
            )
        }
        (Stage::Ask(iteration), _) => message!("bits-speak", iteration),
        (Stage::Answer(_), Method::Peeling) if is_drawn(graph) => {
            let peel = page.round().peels[0];
            message!(
                "peel",
                name = check_name(peel.check),
                position = peel.bit + 1,
                value = u8::from(peel.value)
            )
        }
        (Stage::Answer(iteration), Method::Peeling) => {
            message!(
                "peel-many",
                iteration,
                count = grouped(page.round().peels.len()),
                left = grouped(unknown(page.round()))
            )
        }
        (Stage::Answer(iteration), method) => {
            let changed = rounds[iteration]
                .word
                .iter()
                .zip(&rounds[iteration - 1].word)
                .filter(|(now, before)| now != before)
                .count();
            let rule = match method {
                Method::Passing(_) if !is_drawn(graph) => message!("all-speak", iteration),
                Method::Passing(rule) => message!("checks-speak", is_min_sum = rule == Rule::MinSum),
                _ => Message::default(),
            };
            list::sentences([rule, message!("changed", count = grouped(changed)), standing(page)])
        }
        (Stage::End, _) => ending(page),
    }
}

/// Why a word with erasures is not simply peeled.
fn mixed(page: &Page) -> Message {
    match page.input.word.has_erasures() && page.input.ratios.is_none() {
        true => message!("erased-and-wrong", is_flipping = page.working.method == Method::Flipping),
        false => Message::default(),
    }
}

fn trust(page: &Page) -> Message {
    let [zero, one] = [1.0, -1.0].map(|sign| ratio(sign * page.input.trust(), 2));
    if page.input.ratios.is_some() { message!("given-ratios") } else { message!("given-bits", zero, one) }
}

/// What the decoder makes of a p that is not as usual.
fn supposition(page: &Page) -> Message {
    match (page.input.chance, page.working.method) {
        (_, Method::Flipping | Method::Peeling) => Message::default(),
        _ if page.input.ratios.is_some() => Message::default(),
        (0.5, _) => message!("knows-nothing"),
        (chance, _) => {
            let supposed = (page.input.supposed() != chance)
                .then(|| message!("supposes", p = decimal(page.input.supposed(), 2)));
            list::sentences(supposed.into_iter().chain((chance > 0.5).then(|| message!("distrusts"))))
        }
    }
}

fn standing(page: &Page) -> Message {
    message!("standing", open = grouped(page.round().open), checks = grouped(page.graph.checks()))
}

fn ending(page: &Page) -> Message {
    let (report, last) = (page.report, page.working.last());
    let (iterations, is_spent) = (report.iterations, report.iterations == page.input.iterations);
    match (&report.corrected, page.working.method) {
        (Some(word), _) => {
            let word = Prose::code(kit::words::shown(word, LONGEST_QUOTED));
            message!("settled", iterations, word, is_short = report.n <= LONGEST_QUOTED)
        }
        (None, Method::Peeling) if !is_spent => {
            let stuck = (1usize..)
                .zip(&last.word)
                .filter(|(_, bit)| bit.is_none())
                .map(|(position, _)| grouped(position));
            message!("stopping-set", count = grouped(unknown(last)), bits = list::brief(stuck))
        }
        (None, Method::Flipping) if !is_spent => message!("going-round", iterations),
        (None, _) => message!("gave-up", iterations, open = grouped(last.open)),
    }
}

pub fn verdict(page: &Page) -> Verdict {
    let (first, fate) = (&page.working.rounds[0], page.report.outcome);
    let damage = page.wrong(first).filter(|&wrong| wrong > 0).map(|wrong| {
        message!(
            "damage",
            wrong = grouped(wrong),
            n = grouped(page.report.n),
            has_erasures = unknown(first) > 0
        )
    });
    let harm = page
        .wrong(page.working.last())
        .filter(|_| fate > Outcome::Corrected)
        .map(|wrong| message!("harm", wrong = grouped(wrong), is_codeword = fate > Outcome::Detected));
    outcome::verdict(
        fate,
        list::sentences(damage.into_iter().chain([ending(page)]).chain(harm).chain([supposition(page)]))
            .prose(),
    )
}
