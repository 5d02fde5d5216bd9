//! A BCH code's roots, and its decoder: the syndromes as powers of α, the locator, and the locator's roots.

use algorithms::algebra::{Element, Polynomial};
use algorithms::correct::cyclic::{Bch, Diagnosis, Locating, Trial};
use kit::exercise::joined;
use kit::figures::checks::subscripted;
use kit::language::{Message, list};
use kit::polynomials::{power_formula, power_spelt, rising_in_powers, shown};
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::words::raised;
use kit::{label, message, prose};

use super::Page;
use crate::common::tables::{self, link};
use crate::cyclic::input::Chosen;
use crate::cyclic::stages::Stage;

/// So many syndromes, rounds or places are listed.
const MOST_LISTED: usize = 64;
const LARGEST_MATRIX: usize = 5;

/// The roots are powers of α itself only at the lengths 2^m − 1.
pub fn letter(bch: &Bch) -> char {
    if bch.stride() == 1 { 'α' } else { 'β' }
}

fn root(bch: &Bch, power: impl std::fmt::Display) -> Prose {
    Prose::math(format!("{}^{{{power}}}", letter(bch)))
}

fn value(bch: &Bch, element: Element) -> Prose {
    Prose::math(power_formula(element, &bch.extension))
}

/// Where the roots lie.
pub fn field(bch: &Bch) -> Message {
    let (q, modulus) = (bch.extension.order(), shown(bch.extension.modulus()));
    if bch.stride() == 1 {
        message!("alpha-is", q, modulus)
    } else {
        message!("beta-is", q, modulus, stride = bch.stride())
    }
}

pub fn given(bch: &Bch) -> Message {
    list::sentences([
        message!("bch-roots", t = bch.t, first = root(bch, 1), last = root(bch, 2 * bch.t)),
        field(bch),
    ])
}

pub fn sentence(page: &Page, bch: &Bch, stage: Stage) -> Message {
    let Some(found) = &page.working.diagnosis else { return Message::default() };
    let locator = |locator: Polynomial| rising_in_powers(&locator, &bch.extension);
    match (stage, &found.locating) {
        (Stage::Minimal(index), _) => {
            let (coset, minimal) = &page.working.minimal[index];
            message!(
                "minimal-is",
                root = root(bch, coset[0]),
                members = list::brief(coset),
                minimal = shown(minimal)
            )
        }
        (Stage::Value(index), _) if index % 2 == 1 => message!(
            "value-squared",
            index = index + 1,
            half = index / 2 + 1,
            value = value(bch, found.syndromes[index])
        ),
        (Stage::Value(index), _) => {
            let terms = page
                .working
                .syndrome
                .terms()
                .rev()
                .map(|(power, _)| value(bch, bch.beta_to(power * (index + 1))));
            let sum = Some(terms)
                .filter(|terms| (2..=10).contains(&terms.clone().count()))
                .and_then(|terms| terms.reduce(|sum, term| sum.then(" + ").then(term)));
            let value =
                sum.map(|sum| sum.then(" = ")).unwrap_or_default().then(value(bch, found.syndromes[index]));
            message!("value-is", index = index + 1, root = root(bch, index + 1), value)
        }
        (Stage::Locating(index), Locating::Rounds(rounds)) => match rounds[index].discrepancy {
            0 => message!("round-fits", index = index + 1),
            discrepancy => message!(
                "round-adjusts",
                index = index + 1,
                discrepancy = value(bch, discrepancy),
                locator = locator(rounds[index].after.connection())
            ),
        },
        (Stage::Locating(index), Locating::Trials(trials)) => match &trials[index] {
            Trial { matrix, locator: None } => message!("trial-singular", count = matrix.width),
            Trial { matrix, locator: Some(found) } => {
                message!("trial-solved", count = matrix.width, locator = locator(found.connection()))
            }
        },
        _ if found.roots.is_empty() => message!("no-roots"),
        _ => message!(
            "roots-are",
            roots = list::brief(found.roots.iter().map(|&power| root(bch, -(power as i64)))),
            is_enough = found.is_repaired
        ),
    }
}

/// The syndromes, the locator, its roots, and the generator's own roots.
pub fn cards(page: &Page, chosen: &Chosen) -> [Option<Card>; 4] {
    let Some((bch, found)) = chosen.bch().zip(page.working.diagnosis.as_ref()) else {
        return [None, None, None, None];
    };
    [
        Some(values(page, bch, found)),
        locator(page, bch, found),
        roots(page, bch, found),
        Some(minimal(page, bch)),
    ]
}

fn values(page: &Page, bch: &Bch, found: &Diagnosis) -> Card {
    let token = |(index, &syndrome): (usize, &Element)| {
        let stage = Stage::Value(index);
        Token::new(
            page.time.reveal(stage, power_spelt(syndrome, &bch.extension)),
            page.time.tone(stage, if syndrome == 0 { Tone::Good } else { Tone::Bad }),
        )
        .above(subscripted('S', index + 1))
    };
    Card::new(label!("values"), prose!("values-note", root = root(bch, 'j'))).with(Strip::new(
        label!("values-label"),
        StripKind::Boxes,
        found.syndromes.iter().enumerate().map(token),
    ))
}

fn locator(page: &Page, bch: &Bch, found: &Diagnosis) -> Option<Card> {
    let written = |locator: Polynomial| rising_in_powers(&locator, &bch.extension);
    let row = |index: usize, name: Prose, cells: [Prose; 2]| {
        let stage = Stage::Locating(index);
        let [middle, last] = cells.map(|cell| Cell::from(page.time.reveal(stage, cell)));
        TableRow::new([name.into(), middle, Cell { wraps: true, ..last }])
            .marked(page.time.tone(stage, Tone::Plain))
    };
    let (note, headings, rows): (_, _, Vec<TableRow>) = match &found.locating {
        Locating::Rounds(rounds) => {
            let rows = rounds.iter().take(MOST_LISTED).map(|round| {
                row(
                    round.index,
                    Prose::math(format!("S_{{{}}}", round.index + 1)),
                    [value(bch, round.discrepancy), written(round.after.connection())],
                )
            });
            (label!("method-berlekamp"), [label!("column-to-fit"), label!("column-off-by")], rows.collect())
        }
        Locating::Trials(trials) => {
            let rows = trials.iter().enumerate().map(|(index, Trial { matrix, locator })| {
                let entries = matrix
                    .rows
                    .iter()
                    .map(|row| row.iter().map(|&entry| power_formula(entry, &bch.extension)));
                let shown = if matrix.width <= LARGEST_MATRIX {
                    Prose::math(kit::math::matrix(entries))
                } else {
                    format!("{0} × {0}", matrix.width).into()
                };
                row(
                    index,
                    matrix.width.to_string().into(),
                    [
                        shown,
                        locator.as_ref().map_or(prose!("singular"), |locator| written(locator.connection())),
                    ],
                )
            });
            (label!("method-peterson"), [label!("column-errors"), label!("column-matrix")], rows.collect())
        }
    };
    let table = Table::new(label!("locator-label"))
        .column(headings[0], Align::Left)
        .column(headings[1], Align::Left)
        .column(prose!("column-locator"), Align::Left);
    (!rows.is_empty()).then(|| Card::new(label!("locator"), note).with(table.rows(rows)))
}

fn roots(page: &Page, bch: &Bch, found: &Diagnosis) -> Option<Card> {
    (1..=bch.t).contains(&found.locator.length()).then_some(())?;
    let (locator, n) = (found.locator.connection(), bch.n);
    let powers = (0..n)
        .map(|index| page.input.order.power(index, n))
        .filter(|power| n <= MOST_LISTED || found.roots.contains(power));
    let token = |power: usize| {
        let value = locator.at(bch.beta_to(n - power), &bch.extension);
        let tone = if value == 0 {
            page.time.tone(Stage::Roots, Tone::Bad)
        } else if page.time.has_reached(Stage::Roots) {
            Tone::Muted
        } else {
            Tone::Ghost
        };
        Token::new(
            page.time.reveal(Stage::Roots, power_spelt(value, &bch.extension)),
            Mark::from(tone).topic(page.input.order.power(power, n)),
        )
        .above(format!("x{}", raised(power)))
    };
    let tokens: Vec<Token> =
        powers.filter(|_| n <= MOST_LISTED || page.time.has_reached(Stage::Roots)).map(token).collect();
    Some(Card::new(label!("roots"), prose!("roots-note", root = root(bch, "-p"))).with(Strip::new(
        label!("roots-label-each"),
        StripKind::Boxes,
        tokens,
    )))
}

fn minimal(page: &Page, bch: &Bch) -> Card {
    let row = |(index, (coset, minimal)): (usize, &(Vec<usize>, Polynomial))| {
        let stage = Stage::Minimal(index);
        TableRow::new([joined(coset, ", ").into(), page.time.reveal(stage, shown(minimal))])
            .marked(page.time.tone(stage, Tone::Plain))
    };
    let table = Table::new(label!("minimal"))
        .column(label!("column-exponents"), Align::Left)
        .column(label!("column-minimal"), Align::Left);
    let is_small = bch.extension.order() <= 256;
    Card::new(label!("minimal"), label!("minimal-note"))
        .known_as(super::COSETS)
        .with(table.rows(page.working.minimal.iter().enumerate().map(row)))
        .with(field(bch).prose())
        .maybe((bch.extension.order() <= MOST_LISTED).then(|| tables::powers(&bch.extension)))
        .maybe(is_small.then(|| link(label!("open-field"), "field", &bch.extension, &[])).flatten())
}
