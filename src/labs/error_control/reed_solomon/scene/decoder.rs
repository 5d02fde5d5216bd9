//! A card for each stage of decoding: syndromes, locator, positions and values.

use algorithms::algebra::{Element, Polynomial};
use algorithms::correct::plain_reed_solomon::Form;
use algorithms::correct::reed_solomon::LONGEST_BLOCK;
use kit::figures::checks::subscripted;
use kit::polynomials::{rising, shown};
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::words::raised;
use kit::{label, prose};

use super::state::State;
use crate::reed_solomon::spelling::Spelling;
use crate::reed_solomon::stages::Stage;

/// Syndromes' topics come after those of the bytes.
fn syndrome_topic(index: usize) -> usize {
    LONGEST_BLOCK + index
}

/// From the constant term up, without the terms that are 0.
fn polynomial(spelling: Spelling, coefficients: &[Element]) -> Prose {
    if !spelling.is_hex() {
        return rising(&Polynomial::new(coefficients.to_vec()));
    }
    let terms = coefficients.iter().enumerate().filter(|(_, coefficient)| **coefficient != 0);
    let written = terms.enumerate().map(|(count, (degree, &coefficient))| {
        let term =
            Prose::from(if count == 0 { "" } else { " + " }).then(Prose::code(spelling.symbol(coefficient)));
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
    let (code, spelling) = (&state.working.block.code, state.working.block.spelling);
    let tokens = state.working.diagnosis.syndromes.iter().enumerate().map(|(index, &syndrome)| {
        let stage = Stage::Syndrome(index);
        let mark = Mark::from(state.tone(stage, if syndrome == 0 { Tone::Good } else { Tone::Bad }));
        let power = code.field.logarithm(syndrome).filter(|_| state.stage() >= stage);
        Token::new(state.reveal(stage, syndrome), mark.topic(syndrome_topic(index)))
            .above(subscripted('S', index))
            .below(power.map_or("·".into(), |power| format!("α{}", raised(power))))
    });
    let (alpha, is_evaluated) = (spelling.symbol(code.field.alpha_to(1)), code.form == Form::Evaluation);
    let key = match code.first_root() {
        Some(first) => {
            prose!("syndromes-key", power = if first == 0 { "j" } else { "j+1" }, alpha, is_evaluated)
        }
        None => prose!("weighted-key", alpha),
    };
    let written = |generator: Polynomial| {
        if spelling.is_hex() { polynomial(spelling, generator.coefficients()) } else { shown(&generator) }
    };
    Card::new(label!("syndromes"), label!("syndromes-note"))
        .with(Strip::new(label!("syndromes-label"), StripKind::Boxes, tokens))
        .with(key)
        .maybe(code.generator().map(|generator| prose!("generator", generator = written(generator))))
}

/// The powers of α, by which a small field is multiplied in.
pub fn powers(state: &State) -> Option<Card> {
    let (block, field) = (&state.working.block, &state.working.block.code.field);
    (!block.spelling.is_hex()).then_some(())?;
    let token = |power| {
        Token::new(Prose::code(field.alpha_to(power)), Tone::Plain).above(format!("α{}", raised(power)))
    };
    let note = match field.degree() {
        1 => prose!("powers-modulo", modulus = field.order()),
        _ => prose!("powers-modulo", modulus = shown(field.modulus())),
    };
    let strip = Strip::new(label!("powers"), StripKind::Boxes, (0..field.order() - 1).map(token));
    Some(Card::new(label!("powers"), note).with(strip))
}

pub fn locator(state: &State) -> Option<Card> {
    let (found, spelling) = (&state.working.diagnosis, state.working.block.spelling);
    let row = |stage, name: Prose, discrepancy: Prose, locator: &[Element]| {
        let locator = if state.stage() < stage { Prose::code("··") } else { abridged(spelling, locator) };
        TableRow::new([name, discrepancy, locator]).marked(state.tone(stage, Tone::Plain))
    };
    let start = state.includes(Stage::Erasures).then(|| {
        row(Stage::Erasures, label!("row-erasures").into(), Prose::default(), &found.erasure_locator)
    });
    let rounds = found.rounds.iter().enumerate().map(|(index, round)| {
        let stage = Stage::Round(index);
        let row = row(
            stage,
            Prose::math(format!("S_{{{}}}", round.index)),
            state.reveal(stage, round.discrepancy),
            &round.after.0,
        );
        TableRow { mark: row.mark.topic(syndrome_topic(round.index)), ..row }
    });
    let table = Table::new(label!("locator-label"))
        .column(label!("column-to-fit"), Align::Left)
        .column(label!("column-off-by"), Align::Left)
        .column(prose!("column-locator"), Align::Left)
        .rows(start.into_iter().chain(rounds));
    let is_abridged = found.locator.len() > MOST_TERMS && state.stage() >= Stage::Roots;
    (!found.locator.is_empty()).then(|| {
        Card::new(label!("locator"), label!("locator-note")).with(table).maybe(
            is_abridged.then(|| Prose::math("Λ(x)").then(" = ").then(polynomial(spelling, &found.locator))),
        )
    })
}

const MOST_TERMS: usize = 6;

fn abridged(spelling: Spelling, coefficients: &[Element]) -> Prose {
    match coefficients.split_at_checked(MOST_TERMS) {
        Some((first, [_, ..])) => polynomial(spelling, first).then(" + …"),
        _ => polynomial(spelling, coefficients),
    }
}

pub fn positions(state: &State) -> Option<Card> {
    let (code, locator) =
        (&state.working.block.code, Polynomial::new(state.working.diagnosis.locator.clone()));
    let length = code.n;
    let tokens = (0..length).map(|index| {
        let value = code.at_inverse(&locator, index);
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
            .with(prose!(
                "positions-key",
                exponent =
                    if code.form == Form::Evaluation { "i - 1".into() } else { format!("{length} - i") }
            ))
    })
}

pub fn values(state: &State) -> Option<Card> {
    let (working, code) = (state.working, &state.working.block.code);
    let rows = working.diagnosis.repairs.iter().enumerate().map(|(index, repair)| {
        let (stage, before) = (Stage::Value(index), working.block.received[repair.index]);
        let symbols =
            [repair.numerator, repair.denominator, repair.value, code.field.subtract(before, repair.value)];
        let cells = symbols.map(|symbol| Cell::from(state.reveal(stage, symbol)));
        let mark = Mark::from(state.tone(stage, Tone::Plain));
        let (position, mark) = match state.stage() >= Stage::Roots {
            true => ((repair.index + 1).to_string(), mark.topic(repair.index)),
            false => ("?".into(), mark),
        };
        TableRow::new([Cell::from(position)].into_iter().chain(cells)).marked(mark)
    });
    let sign = if code.field.characteristic() == 2 { "" } else { "-" };
    let numerator = code.first_root().map_or(r"X\,Ω(1/X) / w", |first| [r"X\,Ω(1/X)", "Ω(1/X)"][first]);
    let table = Table::new(label!("values-label"))
        .column(label!("column-symbol"), Align::Left)
        .column(Prose::math([sign, numerator].concat()), Align::Centre)
        .column(Prose::math("Λ′(1/X)"), Align::Centre)
        .column(label!("column-error"), Align::Centre)
        .column(label!("column-repaired"), Align::Centre)
        .rows(rows);
    let evaluator = Prose::math(format!(r"Ω(x) = S(x)\,Λ(x) \bmod x^{{{}}}", code.checks));
    let worked = (state.stage() > Stage::Roots).then(|| {
        Prose::from(" = ")
            .then(polynomial(working.block.spelling, working.diagnosis.evaluator.coefficients()))
    });
    state.includes(Stage::Value(0)).then(|| {
        Card::new(label!("values"), label!("values-note"))
            .with(table)
            .with(evaluator.then(worked.unwrap_or_default()))
    })
}
