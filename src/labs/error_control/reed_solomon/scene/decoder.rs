//! A card for each stage of decoding: syndromes, locator, positions and values.

use algorithms::correct::reed_solomon::{LONGEST_BLOCK, field};
use kit::figures::checks::subscripted;
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::words::raised;
use kit::{label, prose};

use super::state::State;
use crate::reed_solomon::spelling::hex;
use crate::reed_solomon::stages::Stage;

/// Syndromes' topics come after those of the bytes.
fn syndrome_topic(index: usize) -> usize {
    LONGEST_BLOCK + index
}

/// From the constant term up, without the terms that are 0.
fn polynomial(coefficients: &[u8]) -> Prose {
    let terms = coefficients.iter().enumerate().filter(|(_, coefficient)| **coefficient != 0);
    let written = terms.enumerate().map(|(count, (degree, &coefficient))| {
        let term = Prose::from(if count == 0 { "" } else { " + " }).then(Prose::code(hex(coefficient)));
        match degree {
            0 => term,
            1 => term.then("·").then(Prose::math("x")),
            _ => term.then("·").then(Prose::math(format!("x^{{{degree}}}"))),
        }
    });
    if coefficients.iter().all(|&coefficient| coefficient == 0) {
        Prose::code("00")
    } else {
        written.collect()
    }
}

pub fn syndromes(state: &State) -> Card {
    let code = &state.working.code;
    let tokens = state.working.diagnosis.syndromes.iter().enumerate().map(|(index, &syndrome)| {
        let stage = Stage::Syndrome(index);
        let mark = Mark::from(state.tone(stage, if syndrome == 0 { Tone::Good } else { Tone::Bad }));
        let power = field::logarithm(syndrome).filter(|_| state.stage() >= stage);
        Token::new(state.reveal(stage, syndrome), mark.topic(syndrome_topic(index)))
            .above(subscripted('S', index))
            .below(power.map_or("·".into(), |power| format!("α{}", raised(power))))
    });
    let point = if code.first_root() == 0 { "j" } else { "j+1" };
    let generator: Vec<u8> = code.generator().iter().rev().copied().collect();
    Card::new(label!("syndromes"), label!("syndromes-note"))
        .with(Strip::new(label!("syndromes-label"), StripKind::Boxes, tokens))
        .with(prose!("syndromes-key", power = point))
        .with(prose!("generator", generator = polynomial(&generator)))
}

pub fn locator(state: &State) -> Option<Card> {
    let found = &state.working.diagnosis;
    let row = |stage, name: Prose, discrepancy: Prose, locator: &[u8]| {
        let locator = if state.stage() < stage { Prose::code("··") } else { abridged(locator) };
        TableRow::new([name, discrepancy, locator]).marked(state.tone(stage, Tone::Plain))
    };
    let start = state.includes(Stage::Erasures).then(|| {
        row(Stage::Erasures, label!("row-erasures").into(), Prose::default(), &found.erasure_locator)
    });
    let rounds = found.rounds.iter().enumerate().map(|(index, round)| {
        let stage = Stage::Round(index);
        let row = row(
            stage,
            Prose::math(format!("S_{{{}}}", round.syndrome)),
            state.reveal(stage, round.discrepancy),
            &round.locator,
        );
        TableRow { mark: row.mark.topic(syndrome_topic(round.syndrome)), ..row }
    });
    let table = Table::new(label!("locator-label"))
        .column(label!("column-to-fit"), Align::Left)
        .column(label!("column-off-by"), Align::Left)
        .column(prose!("column-locator"), Align::Left)
        .rows(start.into_iter().chain(rounds));
    let is_abridged = found.locator.len() > MOST_TERMS && state.stage() >= Stage::Roots;
    (!found.locator.is_empty()).then(|| {
        Card::new(label!("locator"), label!("locator-note"))
            .with(table)
            .maybe(is_abridged.then(|| Prose::math("Λ(x)").then(" = ").then(polynomial(&found.locator))))
    })
}

const MOST_TERMS: usize = 6;

fn abridged(coefficients: &[u8]) -> Prose {
    match coefficients.split_at_checked(MOST_TERMS) {
        Some((first, [_, ..])) => polynomial(first).then(" + …"),
        _ => polynomial(coefficients),
    }
}

pub fn positions(state: &State) -> Option<Card> {
    let length = state.working.received.len();
    let tokens = (0..length).map(|index| {
        let value = field::evaluate(&state.working.diagnosis.locator, field::ORDER - (length - 1 - index));
        let is_reached = state.stage() >= Stage::Roots;
        let tone = match value {
            0 => state.tone(Stage::Roots, Tone::Bad),
            _ if is_reached => Tone::Muted,
            _ => Tone::Ghost,
        };
        let token =
            Token::new(state.reveal(Stage::Roots, value), Mark::from(tone).topic(index)).above(index + 1);
        token.below(if value == 0 && is_reached { "×" } else { "·" })
    });
    state.includes(Stage::Roots).then(|| {
        Card::new(label!("positions"), label!("positions-note"))
            .with(Strip::new(label!("positions-label"), StripKind::Boxes, tokens))
            .with(prose!("positions-key", length))
    })
}

pub fn values(state: &State) -> Option<Card> {
    let working = state.working;
    let rows = working.diagnosis.repairs.iter().enumerate().map(|(index, repair)| {
        let (stage, before) = (Stage::Value(index), working.received[repair.index]);
        let bytes = [repair.numerator, repair.denominator, repair.value, before ^ repair.value];
        let cells = bytes.map(|byte| Cell::from(state.reveal(stage, byte)));
        let mark = Mark::from(state.tone(stage, Tone::Plain));
        let (position, mark) = match state.stage() >= Stage::Roots {
            true => ((repair.index + 1).to_string(), mark.topic(repair.index)),
            false => ("?".into(), mark),
        };
        TableRow::new([Cell::from(position)].into_iter().chain(cells)).marked(mark)
    });
    let table = Table::new(label!("values-label"))
        .column(label!("column-byte"), Align::Left)
        .column(
            Prose::math(if working.code.first_root() == 0 { r"X\,Ω(1/X)" } else { "Ω(1/X)" }),
            Align::Centre,
        )
        .column(Prose::math("Λ′(1/X)"), Align::Centre)
        .column(label!("column-error"), Align::Centre)
        .column(label!("column-repaired"), Align::Centre)
        .rows(rows);
    let evaluator = Prose::math(format!(r"Ω(x) = S(x)\,Λ(x) \bmod x^{{{}}}", working.code.checks()));
    let worked = (state.stage() > Stage::Roots)
        .then(|| Prose::from(" = ").then(polynomial(&working.diagnosis.evaluator)));
    state.includes(Stage::Value(0)).then(|| {
        Card::new(label!("values"), label!("values-note"))
            .with(table)
            .with(evaluator.then(worked.unwrap_or_default()))
    })
}
