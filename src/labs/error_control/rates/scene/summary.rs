//! The numbers on the chosen channel: a verdict on the chosen code, and a row for each code.

use algorithms::codes::Method;
use algorithms::correct::Decoder;
use algorithms::rates::{Estimate, Knowledge, Medium};
use algorithms::simulate::Tally;
use kit::figures::plot::power_of_ten;
use kit::input::codes::Titled;
use kit::language::number::{decimal, grouped};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Fields, Mark, Table, TableRow, Tone, Verdict};
use kit::{label, message, prose, text};

use super::gain;
use super::limit::compare;
use super::numbers::{exact, is_too_small, level, rounded};
use crate::rates::study::{Study, message_failure};

const UNKNOWN: &str = "–";

pub fn card(study: &Study, tallies: &[Tally]) -> Card {
    let uncoded = study.sweep.codes.iter().find(|code| code.rate() == 1.0);
    let note = match uncoded {
        Some(code) => prose!("summary-note-uncoded", bits = code.n()),
        None => prose!("summary-note"),
    };
    let tally = tallies[study.sweep.point(0, 0)];
    Card::new(text!("summary-title", level = level(study.channel())), note)
        .with(verdict(study, tally))
        .with(table(study, tallies))
        .maybe(decoders(study))
        .with(Fields::named(&["length"]))
        .maybe(whole_message(study, tally))
}

fn verdict(study: &Study, tally: Tally) -> Verdict {
    let chosen = &study.entrants[0];
    let (rate, estimate) = (chosen.exact[0].block, chosen.code.estimate(tally).block);
    let (theory, has_theory) =
        (rate.map(|rate| exact(rate, study.is_noisy())).unwrap_or_default(), rate.is_some());
    let (code, blocks) = (chosen.code.title(), grouped(tally.blocks));
    if tally.blocks == 0 {
        let Some(rate) = rate else {
            return Verdict::new(Tone::Focus, label!("no-theory"), prose!("no-theory-reason", code));
        };
        let expected = rate * study.sweep.blocks as f64;
        let expected =
            if expected < 100.0 { rounded(expected) } else { grouped(expected.round() as u64).into() };
        let reason = prose!("expected-reason", code, theory, blocks = grouped(study.sweep.blocks), expected);
        return Verdict::new(Tone::Focus, label!("expected"), reason);
    }
    let (low, high) = (rounded(estimate.low), rounded(estimate.high));
    if tally.failed == 0 {
        let reason = prose!("none-seen-reason", code, blocks, high, theory, has_theory);
        return Verdict::new(Tone::Focus, label!("none-seen"), reason);
    }
    let (tone, heading, standing) = match rate.map(|rate| estimate.contains(rate)) {
        Some(true) => (Tone::Good, label!("agreement"), "within"),
        Some(false) => (Tone::Warn, label!("unusual-run"), "outside"),
        None => (Tone::Focus, label!("measured"), "unknown"),
    };
    let (failed, seen) = (grouped(tally.failed), rounded(estimate.seen));
    Verdict::new(
        tone,
        heading,
        prose!("seen-reason", code, failed, blocks, seen, standing, theory, low, high),
    )
}

/// What is not plain from a code's name.
fn decoders(study: &Study) -> Option<Prose> {
    let (trial, chosen) = (&study.sweep.trial, &study.entrants[0].code);
    let is_own = chosen.outline().name.starts_with("own") && trial.decoder == Decoder::Correct;
    let own = is_own.then(|| match (chosen.method(), study.entrants[0].known.medium) {
        (Method::Belief, _) => message!("own-by-belief", iterations = trial.iterations),
        (_, Medium::Erasure) => message!("own-by-solving"),
        (_, Medium::Soft) => message!("own-by-likelihood"),
        _ => message!("own-by-nearest"),
    });
    let deaf = study.entrants.iter().filter(|entrant| entrant.known.medium != trial.channel.medium);
    let deaf: Vec<Message> = deaf.map(|entrant| entrant.code.title()).collect();
    let deaf = (!deaf.is_empty())
        .then(|| message!("takes-signs", count = deaf.len(), codes = list::and(deaf.iter().cloned())));
    (own.is_some() || deaf.is_some()).then(|| list::sentences(own.into_iter().chain(deaf)).prose())
}

fn whole_message(study: &Study, tally: Tally) -> Option<Prose> {
    let (length, chosen) = (study.length?, &study.entrants[0]);
    let estimate = chosen.code.estimate(tally).block;
    let (rate, source) = match chosen.exact[0].block {
        Some(rate) => (rate, "theory"),
        None if tally.blocks == 0 => return None,
        None if tally.failed == 0 => (estimate.high, "bound"),
        None => (estimate.seen, "count"),
    };
    let (formula, chance) = (
        Prose::math(format!("1 - (1 - P)^{{{length}}}")),
        exact(message_failure(rate, length), study.is_noisy()),
    );
    Some(prose!("whole-message", length = grouped(length), formula, chance, source))
}

fn table(study: &Study, tallies: &[Tally]) -> Table {
    let (noisy, has_gains) = (study.is_noisy(), study.levels.medium.is_gaussian());
    let rows = study.entrants.iter().enumerate().map(|(index, entrant)| {
        let (code, tally) = (&entrant.code, tallies[study.sweep.point(index, 0)]);
        let estimates = code.estimate(tally);
        let simulated = |estimate: Estimate| match estimate.seen {
            _ if tally.blocks == 0 => UNKNOWN.into(),
            0.0 => text!("below", high = rounded(estimate.high)),
            seen => rounded(seen),
        };
        let others = study.sweep.codes[1..].iter().filter(|other| *other != code);
        let removal = match index {
            0 => Cell::default(),
            _ => Cell::from(text!("remove"))
                .marked(Mark::default().click(text!("remove-code", code = code.title()), compare(others))),
        };
        let figures = [
            simulated(estimates.block),
            entrant.exact[0].block.map_or(UNKNOWN.into(), |rate| exact(rate, noisy)),
            match entrant.one_bit(tally) {
                Some(_) if tally.blocks > 0 && tally.bit_errors == 0 => text!("none-wrong"),
                _ => simulated(estimates.bit),
            },
            match entrant.exact[0].bit {
                None => UNKNOWN.into(),
                Some(rate)
                    if entrant.known.bits() == Knowledge::Exact || !noisy || is_too_small(rate, noisy) =>
                {
                    exact(rate, noisy)
                }
                Some(rate) => format!("≈\u{A0}{}", exact(rate, noisy)),
            },
            grouped(tally.failed).into(),
            grouped(tally.blocks).into(),
            rounded(code.rate()),
        ];
        let gain = has_gains.then(|| match gain::needed(study, tallies, index) {
            Some([coded, uncoded]) => text!(
                "decibels",
                level = decimal((10.0 * (uncoded - coded)).round() / 10.0 + 0.0, 1).signed()
            ),
            None => UNKNOWN.into(),
        });
        let name = Cell::from(code.title().prose().toned(entrant.mark.tone));
        let cells = [name]
            .into_iter()
            .chain(figures.into_iter().chain(gain).map(Cell::from))
            .map(|cell| Cell { wraps: true, ..cell })
            .chain([removal]);
        TableRow::new(cells).marked(Mark::default().topic(index))
    });
    let headings = [
        label!("column-block-errors"),
        label!("column-in-theory"),
        label!("column-bit-errors"),
        label!("column-in-theory"),
        label!("column-failed"),
        label!("column-blocks"),
        label!("column-rate"),
    ];
    let gain = has_gains.then(|| text!("column-gain", rate = power_of_ten(gain::POWER)));
    let headings = headings.map(String::from).into_iter().chain(gain).chain([text!("column-compare")]);
    let table = Table::new(label!("table")).column(label!("column-code"), Align::Left);
    headings.fold(table, |table, heading| table.column(heading, Align::Right)).rows(rows)
}
