//! The factors of x^n − 1, which are clicked together into a generator, and the cosets that give their degrees.

use algorithms::algebra::{Element, Polynomial};
use kit::exercise::joined;
use kit::figures::dial::{Dial, Hour, MOST_FACES};
use kit::input::algebra::word::write;
use kit::polynomials::{shown, spelt};
use kit::prose::Prose;
use kit::scene::{Action, Align, Card, CardId, Cell, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::{label, prose, text};

use super::{Page, cycle};
use crate::cyclic::input::{self, POLYNOMIAL};
use crate::cyclic::stages::Stage;

pub const COSETS: CardId = CardId("cosets");
/// The cosets' topics come after the positions.
const FIRST_TOPIC: usize = 2_000;
/// Each click holds a whole generator, so only so many factors have one.
const MOST_SHOWN: usize = 128;

pub fn card(page: &Page) -> Card {
    let (field, n) = (&page.input.field, page.input.n);
    let generator =
        page.input.chosen.as_ref().map_or_else(Polynomial::one, |chosen| chosen.code.generator.clone());
    let (all, mut rest) = (&page.report.polynomials, generator.clone());
    let token = |factor: &Polynomial| {
        let (quotient, remainder) = rest.divided(factor, field);
        let is_taken = remainder.is_zero();
        let next = if is_taken { generator.quotient(factor, field) } else { factor.times(&generator, field) };
        if is_taken {
            rest = quotient;
        }
        let mark = Mark::from(if is_taken { Tone::Check } else { Tone::Plain })
            .click(text!("toggle-factor", is_taken, factor = spelt(factor)), choose(page, &next));
        Token::new(Prose::from(if is_taken { "✓ " } else { "" }).then(shown(factor)), mark)
    };
    let strip = Strip::new(
        label!("factors-label"),
        StripKind::Pills,
        all.iter().take(MOST_SHOWN).map(token).collect::<Vec<_>>(),
    );
    let more = all.len().checked_sub(MOST_SHOWN + 1).map(|count| prose!("more-factors", count = count + 1));
    Card::new(label!("factors"), prose!("factors-note", cycle = cycle(n)))
        .on_screen(prose!("factors-screen-note", cycle = cycle(n)))
        .with(strip)
        .maybe(more)
}

/// The new code gets a message that fits it, and keeps any errors.
fn choose(page: &Page, generator: &Polynomial) -> Action {
    let k = page.input.n - generator.degree().unwrap_or(0);
    let message: Vec<Element> = [1, 0, 1, 1, 0, 0, 1].into_iter().cycle().take(k).collect();
    let cleared = Action::remove_all(["contains", "t", "received", "message", "step"]).and(
        Action::remove_all(page.input.chosen.iter().filter_map(|chosen| chosen.bch()).map(|_| "modulus")),
    );
    match k {
        0 => cleared.and(Action::set(POLYNOMIAL, generator)),
        _ if k == page.input.n => cleared.and(Action::remove_all([POLYNOMIAL, "flip"])),
        _ => cleared
            .and(Action::set(POLYNOMIAL, generator))
            .and(Action::set("message", write(&message, &page.input.field))),
    }
}

pub fn cosets(page: &Page) -> Card {
    let ((cosets, repeats), q) = (input::cosets(page.input), page.input.field.order());
    let row = |(index, members): (usize, &Vec<usize>)| {
        let stage = Stage::Coset(index);
        let listed = Cell { wraps: true, ..page.time.reveal(stage, joined(members, ", ")).into() };
        TableRow::new([listed, page.time.reveal(stage, members.len().to_string()).into()])
            .marked(Mark::from(page.time.tone(stage, Tone::Plain)).topic(FIRST_TOPIC + index))
    };
    let table = Table::new(label!("cosets"))
        .column(label!("column-exponents"), Align::Left)
        .column(label!("column-degree"), Align::Right);
    Card::new(label!("cosets"), prose!("cosets-note", q, modulus = page.input.n / repeats))
        .known_as(COSETS)
        .with(table.rows(cosets.iter().enumerate().map(row)))
}

/// The roots round a circle, each joined to its q-th power.
pub fn wheel(page: &Page) -> Option<Card> {
    let (cosets, repeats) = input::cosets(page.input);
    let count = Some(page.input.n / repeats).filter(|&count| count <= MOST_FACES)?;
    let mut dial = Dial { label: text!("roots-label"), count: count as u64, ..Dial::default() };
    for (index, members) in cosets.iter().enumerate() {
        let tone = page.time.tone(Stage::Coset(index), Tone::Plain);
        let mark = Mark::from(tone).topic(FIRST_TOPIC + index);
        let show =
            mark.clone().click(text!("show-coset", first = members[0]), Action::set("step", index + 1));
        dial.hours.extend(members.iter().map(|&member| Hour::new(member as u64, member, show.clone())));
        let arrow = Mark {
            tone: if tone == Tone::Ghost {
                Tone::Hidden
            } else if tone == Tone::Plain {
                Tone::Muted
            } else {
                tone
            },
            ..mark
        };
        dial.arrows.extend(
            members
                .iter()
                .zip(members.iter().cycle().skip(1))
                .map(|(&from, &to)| (from as u64, to as u64, arrow.clone())),
        );
    }
    Some(
        Card::new(label!("roots-wheel"), prose!("roots-wheel-note", q = page.input.field.order()))
            .with(dial.draw()),
    )
}
