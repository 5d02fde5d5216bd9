//! An expression: each operation on the clock, with the table of squares or Euclid's table.

use kit::figures::modular::{self, Filled, is_short, number};
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Align, Card, Cell, Mark, Scene, Steps, Table, TableRow, Tone, Verdict};
use kit::{label, message, prose, text};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive, Zero};

use super::{FIRST_ROW, TABLE, clock, hours};
use crate::modular::arithmetic::{Arithmetic, Operation};
use kit::timeline::Timeline;

/// An operation, and a row of its table or its end.
type Stage = (usize, usize);
const DONE: usize = usize::MAX;
const GIVEN: Stage = (0, 0);
const END: Stage = (DONE, DONE);

/// The operations count from 1 here.
fn timeline(working: &Arithmetic, view: &View) -> Timeline<Stage> {
    let stages = working.operations.iter().zip(1..).flat_map(|((operation, _), index)| {
        let rows = match operation {
            Operation::Invert(euclid) => 2..euclid.rows.len(),
            Operation::Raise(_, power) => 0..power.squares.len(),
            _ => 0..0,
        };
        rows.chain([DONE]).map(move |row| (index, row))
    });
    Timeline::new([GIVEN].into_iter().chain(stages).chain([END]).collect(), view)
}

/// As far as its sign of congruence.
pub fn written(operation: &Operation) -> Prose {
    let between = |one, sign: &str, other| number(one).then(sign).then(number(other));
    match operation {
        Operation::Reduce(whole) => number(whole),
        Operation::Add(one, other) => between(one, " + ", other),
        Operation::Subtract(one, other) if one.is_zero() => Prose::from("−").then(number(other)),
        Operation::Subtract(one, other) => between(one, " − ", other),
        Operation::Multiply(one, other) => between(one, " × ", other),
        Operation::Invert(euclid) => number(&euclid.rows[1].remainder).then("⁻¹"),
        Operation::Raise(base, power) if is_short(&power.exponent) => {
            number(base).then(kit::words::raised(&power.exponent))
        }
        Operation::Raise(base, power) => between(base, " ^ ", &power.exponent),
    }
}

fn result(working: &Arithmetic, (operation, value): &(Operation, BigUint)) -> Message {
    let (sum, modulus) = (written(operation), number(&working.modulus));
    let whole = match operation {
        Operation::Add(one, other) => Some(one + other),
        Operation::Multiply(one, other) => Some(one * other),
        Operation::Invert(euclid) => {
            return message!("inverse-is", y = number(&euclid.last().y), sum, value = number(value), modulus);
        }
        _ => None,
    };
    match whole.filter(|whole| whole != value) {
        Some(whole) => message!("wraps-round", sum, whole = number(whole), value = number(value), modulus),
        None => message!("comes-to", sum, value = number(value), modulus),
    }
}

pub fn steps(working: &Arithmetic, view: &View) -> Steps {
    let time = timeline(working, view);
    time.steps(match time.now() {
        GIVEN => prose!("only-remainders", modulus = number(&working.modulus)),
        END => prose!("the-value", value = number(&working.value), modulus = number(&working.modulus)),
        (index, row) => match &working.operations[index - 1] {
            (Operation::Invert(euclid), _) if row != DONE => modular::euclid_sentence(euclid, row),
            (Operation::Raise(_, power), _) if row != DONE => modular::square_sentence(power, 'b', row),
            worked => result(working, worked).prose(),
        },
    })
}

pub fn scene(working: &Arithmetic, view: &View) -> Scene {
    let (time, all) = (timeline(working, view), &working.operations);
    let has_table = |(operation, _): &(Operation, BigUint)| {
        matches!(operation, Operation::Invert(_) | Operation::Raise(..))
    };
    let (current, row) = (time.now().0.clamp(1, all.len().max(1)) - 1, time.now().1);
    let tabled = if time.now() == END {
        all.iter().rposition(has_table)
    } else {
        Some(current).filter(|&index| all.get(index).is_some_and(has_table))
    };
    let filled = if time.now() == GIVEN {
        Filled::Not
    } else if row == DONE {
        Filled::Wholly
    } else {
        Filled::To(row)
    };
    let verdict = (time.now() == END).then(|| {
        Verdict::new(
            Tone::Good,
            text!("value-is", value = kit::input::natural::brief(&working.value)),
            prose!("modulo", modulus = number(&working.modulus)),
        )
    });
    let beside = tabled
        .map(|index| table(&all[index].0, filled, view))
        .into_iter()
        .chain((all.len() > 1 || tabled.is_none() && !all.is_empty()).then(|| summary(working, &time)));
    Scene::default().row([
        (1, vec![face(working, all.get(current), time.now() != GIVEN).maybe(verdict)]),
        (1, beside.collect()),
    ])
}

fn table(operation: &Operation, filled: Filled, view: &View) -> Card {
    match operation {
        Operation::Invert(euclid) => {
            let note = prose!(
                "euclid-note",
                modulus = number(&euclid.rows[0].remainder),
                number = number(&euclid.rows[1].remainder)
            );
            modular::euclid_table(
                Card::new(label!("euclid"), note).known_as(TABLE),
                euclid,
                filled,
                Tone::Good.into(),
                view,
                FIRST_ROW,
            )
        }
        Operation::Raise(base, power) => {
            let card = Card::new(
                label!("squares"),
                prose!("squares-note", base = number(base), exponent = number(&power.exponent)),
            )
            .known_as(TABLE);
            modular::squares_table(
                card,
                (power, 'b'),
                filled,
                [Mark::default(), Tone::Good.into()],
                view,
                FIRST_ROW,
            )
        }
        _ => Card::default(),
    }
}

fn summary(working: &Arithmetic, time: &Timeline<Stage>) -> Card {
    let row = |((operation, value), index): (&(Operation, BigUint), usize)| {
        let tone = if time.now().0 == index { Tone::Focus } else { time.tone((index, DONE), Tone::Plain) };
        let sum = if time.has_reached((index, 0)) { written(operation) } else { "·".into() };
        TableRow::new([Cell::from(sum), "≡".into(), time.reveal((index, DONE), number(value)).into()])
            .marked(tone)
    };
    let table = Table::new(label!("operations"))
        .dense()
        .column("", Align::Right)
        .column("", Align::Centre)
        .column("", Align::Left);
    Card::new(label!("operations"), label!("operations-note"))
        .with(table.rows(working.operations.iter().zip(1..).map(row)))
}

/// The operation as a walk: a product or an inverse by equal strides, and a power by equal factors.
fn face(working: &Arithmetic, worked: Option<&(Operation, BigUint)>, is_begun: bool) -> Card {
    let modulus = &working.modulus;
    let strides = |stride: &BigUint, count: &BigUint| {
        (0..=count.to_u64().unwrap_or(0)).map(|index| stride * index % modulus).collect()
    };
    let (walk, story): (Vec<BigUint>, _) = match worked {
        None => (vec![working.value.clone()], Message::default()),
        Some((_, value)) if hours(modulus).is_none() => (vec![value.clone()], message!("large-clock")),
        Some((Operation::Reduce(whole), value)) => (
            vec![BigUint::zero(), value.clone()],
            message!("whole-turns", turns = number(whole / modulus), value),
        ),
        Some((Operation::Add(one, _) | Operation::Subtract(one, _), value)) => {
            (vec![one.clone(), value.clone()], Message::default())
        }
        Some((Operation::Multiply(one, other), _)) => {
            (strides(one, other), message!("by-strides", count = other, stride = one))
        }
        Some((Operation::Invert(euclid), value)) => (
            strides(&euclid.rows[1].remainder, value),
            message!("strides-to-one", count = value, stride = euclid.rows[1].remainder),
        ),
        Some((Operation::Raise(base, power), _)) => powers(base, &power.exponent, modulus),
    };
    let mark = |hour: u64| {
        let tone = if is_begun && walk.contains(&hour.into()) { Tone::Check } else { Tone::Plain };
        let expression = match worked {
            Some((Operation::Raise(_, power), _)) => format!("{hour}^{}", power.exponent),
            Some((Operation::Invert(_), _)) if !modulus.gcd(&hour.into()).is_one() => {
                return Tone::Muted.into();
            }
            Some((Operation::Invert(_), _)) => format!("1/{hour}"),
            Some((Operation::Multiply(_, other), _)) => format!("{hour} * {other}"),
            _ => format!("{} + {hour}", working.value),
        };
        let label = text!("work-out", expression = kit::words::shown(&expression.replace(' ', ""), 24));
        Mark::from(tone).click(
            label,
            Action::set("expression", expression)
                .and(Action::set("modulus", modulus))
                .and(Action::remove("step")),
        )
    };
    let card = Card::new(label!("clock"), "");
    let card = if hours(modulus).is_some() { card.on_screen(label!("click-an-hour")) } else { card };
    card.with(clock(modulus, if is_begun { &walk } else { &[] }, &mark).draw())
        .maybe(Some(story.prose()).filter(|story| is_begun && !story.plain().is_empty()))
}

/// Once round the cycle of the powers, and on to the one that is asked for.
fn powers(base: &BigUint, exponent: &BigUint, modulus: &BigUint) -> (Vec<BigUint>, Message) {
    let mut walk = vec![BigUint::one()];
    let start = loop {
        let next = &walk[walk.len() - 1] * base % modulus;
        match walk.iter().position(|seen| *seen == next) {
            Some(start) => break start,
            None => walk.push(next),
        }
    };
    if let Some(count) = exponent.to_usize().filter(|&count| count < walk.len()) {
        return (walk[..=count].to_vec(), message!("by-factors", base));
    }
    let period = walk.len() - start;
    let rest = ((exponent - start) % period).to_usize().unwrap_or(0);
    walk.extend_from_within(start..=start + rest);
    (
        walk,
        list::sentences([
            message!("by-factors", base),
            message!("powers-repeat", period, exponent = number(exponent), same = start + rest),
        ]),
    )
}
