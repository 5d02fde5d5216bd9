//! Congruences: a clock for each, the numbers that pass them, and the sum or the substitutions that solve them.

use algorithms::number_theory::congruence::Congruence;
use kit::exercise::joined;
use kit::figures::dial::Dial;
use kit::figures::modular::number;
use kit::language::Message;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Card, Cell, Drawing, Mark, Point, Scene, Shape, Steps, TableRow, Tone, Verdict};
use kit::{label, message, prose, text};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, ToPrimitive};

use super::{TABLE, clock, hours};
use crate::common::tables::headed;
use crate::modular::Input;
use crate::modular::input::Linear;
use crate::modular::report::System;
use kit::timeline::Timeline;

/// The most numbers that are sieved, and the most clocks in a row.
const MOST_SIEVED: u64 = 210;
const MOST_CLOCKS: usize = 3;
/// The most numbers in a row of the sieve, and the room for each.
const WIDEST: u64 = 15;
const CELL: Point = (31.0, 28.0);

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Given,
    /// A factor is divided out of this congruence.
    Solved(usize),
    Taken(usize),
    End,
}

pub fn given(input: &Input) -> &[Linear] {
    if let Input::Congruences(all) = input { all } else { &[] }
}

pub fn written(Linear { factor, value, modulus }: &Linear) -> Prose {
    let factor = if factor.is_one() { Prose::default() } else { number(factor) };
    prose!(
        "congruence",
        unknown = factor.then(Prose::math('x')),
        value = number(value),
        modulus = number(modulus)
    )
}

pub fn shown(Congruence { residue, modulus }: &Congruence) -> Prose {
    prose!("congruence", unknown = Prose::math('x'), value = number(residue), modulus = number(modulus))
}

fn timeline(all: &[Linear], system: &System, view: &View) -> Timeline<Stage> {
    let solved = (0..system.each.len()).filter(|&index| !all[index].factor.is_one()).map(Stage::Solved);
    let taken = (usize::from(system.terms.is_none())..system.together.len()).map(Stage::Taken);
    Timeline::new([Stage::Given].into_iter().chain(solved).chain(taken).chain([Stage::End]).collect(), view)
}

fn conclusion(all: &[Linear], system: &System) -> Message {
    match (&system.solution, &system.terms, system.together.len()) {
        (Some(found), Some(terms), _) => {
            let sum = terms
                .iter()
                .map(|term| number(&term.product))
                .reduce(|sum, term| sum.then(" + ").then(term))
                .unwrap_or_default();
            message!(
                "sum-of-terms",
                sum,
                total = number(terms.iter().map(|term| &term.product).sum::<BigUint>()),
                solution = shown(found)
            )
        }
        (Some(found), ..) => message!("solutions-are", solution = shown(found)),
        (_, _, agreed) if agreed < system.each.len() => {
            let (so_far, next) = (&system.together[agreed - 1], &system.each[agreed]);
            message!(
                "they-disagree",
                one = shown(so_far),
                other = shown(next),
                common = number(so_far.modulus.gcd(&next.modulus))
            )
        }
        (_, _, agreed) => message!(
            "unsolvable",
            congruence = written(&all[agreed]),
            common = number(all[agreed].factor.magnitude().gcd(&all[agreed].modulus))
        ),
    }
}

pub fn steps(all: &[Linear], system: &System, view: &View) -> Steps {
    let time = timeline(all, system, view);
    time.steps(match (time.now(), &system.terms, &system.solution) {
        (Stage::Given, Some(_), Some(found)) => message!("coprime", product = number(&found.modulus)),
        (Stage::Given, ..) => message!("one-by-one"),
        (Stage::Solved(index), ..) => {
            message!("divided-out", congruence = written(&all[index]), solution = shown(&system.each[index]))
        }
        (Stage::Taken(index), Some(terms), _) => {
            let (term, own) = (&terms[index], &system.each[index]);
            message!(
                "term-is",
                others = number(&term.others),
                inverse = number(&term.inverse),
                modulus = number(&own.modulus),
                residue = number(&own.residue),
                product = number(&term.product)
            )
        }
        (Stage::Taken(index), ..) => {
            let (before, after) = (&system.together[index - 1], &system.together[index]);
            let times = number((&after.residue - &before.residue) / &before.modulus);
            message!(
                "substituted",
                residue = number(&before.residue),
                modulus = number(&before.modulus),
                next = shown(&system.each[index]),
                times,
                solution = shown(after)
            )
        }
        _ => conclusion(all, system),
    })
}

pub fn scene(all: &[Linear], system: &System, view: &View) -> Scene {
    let time = timeline(all, system, view);
    let verdict = time.has_reached(Stage::End).then(|| match &system.solution {
        Some(found) => Verdict::new(
            Tone::Good,
            text!("value-is", value = kit::input::natural::brief(&found.residue)),
            conclusion(all, system).prose(),
        ),
        None => Verdict::new(Tone::Warn, label!("there-is-none"), conclusion(all, system).prose()),
    });
    let (table, sieve) = (table(all, system, &time).maybe(verdict), sieve(system, &time));
    let clocks = (0..system.each.len())
        .filter(|&index| hours(&system.each[index].modulus).is_some())
        .take(MOST_CLOCKS)
        .map(|index| (1, vec![face(all, system, index)]));
    Scene::default()
        .row([(1, sieve.map(|card| card.leading(0)).into_iter().collect()), (1, vec![table.leading(1)])])
        .row(clocks)
}

fn face(all: &[Linear], system: &System, index: usize) -> Card {
    let own = &system.each[index];
    let mark = |hour: u64| {
        let item = |(place, one): (usize, &Linear)| match () {
            () if place == index => format!("{hour} mod {}", own.modulus),
            () if one.factor.is_one() => format!("{} mod {}", one.value, one.modulus),
            () => format!("{}x = {} mod {}", one.factor, one.value, one.modulus),
        };
        let change = Action::set("congruences", joined(all.iter().enumerate().map(item), ", "))
            .and(Action::remove("step"));
        Mark::default().click(text!("leave", hour, modulus = own.modulus), change)
    };
    Card::new(text!("modulo-title", modulus = own.modulus), "").on_screen(label!("click-an-hour")).with(
        Dial { is_small: true, ..clock(&own.modulus, std::slice::from_ref(&own.residue), &mark) }.draw(),
    )
}

fn table(all: &[Linear], system: &System, time: &Timeline<Stage>) -> Card {
    let row = |(index, one): (usize, &Linear)| {
        let stage = if index == 0 && system.terms.is_none() { Stage::Given } else { Stage::Taken(index) };
        let found: Vec<Prose> = match &system.terms {
            Some(terms) => {
                [&terms[index].others, &terms[index].inverse, &terms[index].product].map(number).into()
            }
            None => vec![system.together.get(index).map_or("—".into(), shown)],
        };
        let is_current = time.now() == Stage::Taken(index) || time.now() == Stage::Solved(index);
        TableRow::new(
            [Cell::from(written(one))]
                .into_iter()
                .chain(found.into_iter().map(|value| time.reveal(stage, value).into())),
        )
        .marked(if is_current { Tone::Focus } else { Tone::Plain })
    };
    let (title, headings) = match system.terms {
        Some(_) => (
            label!("remainder-theorem"),
            vec![label!("column-others"), label!("column-inverse"), label!("column-term")],
        ),
        None => (label!("substitution"), vec![label!("column-so-far")]),
    };
    let headings = [label!("column-congruence")].into_iter().chain(headings).map(Prose::from);
    Card::new(title, "").known_as(TABLE).with(headed(title, headings).rows(all.iter().enumerate().map(row)))
}

/// Each number of one whole turn, faded once a congruence so far rules it out.
fn sieve(system: &System, time: &Timeline<Stage>) -> Option<Card> {
    let count = system
        .each
        .iter()
        .fold(BigUint::one(), |count, one| count.lcm(&one.modulus))
        .to_u64()
        .filter(|&count| (2..=MOST_SIEVED).contains(&count))?;
    let applied = match time.now() {
        Stage::Taken(index) => index + 1,
        Stage::End => system.each.len(),
        _ => 0,
    };
    // Where a row is a whole number of turns, the numbers that pass stand in columns.
    let turns = system
        .each
        .iter()
        .scan(BigUint::one(), |turn, one| Some(turn.lcm(&one.modulus)).inspect(|next| *turn = next.clone()));
    let turn = turns.map_while(|turn| turn.to_u64().filter(|&turn| turn <= WIDEST)).last().unwrap_or(10);
    let width = (WIDEST / turn * turn).min(count);
    let mut drawing =
        Drawing::new(label!("sieve"), (CELL.0 * width as f32, CELL.1 * count.div_ceil(width) as f32));
    for own in 0..count {
        let passed = system.each[..applied]
            .iter()
            .take_while(|one| BigUint::from(own) % &one.modulus == one.residue)
            .count();
        let tone = match passed {
            _ if applied == 0 => Tone::Plain,
            _ if passed == applied => Tone::Good,
            0 => Tone::Muted,
            _ => Tone::Check,
        };
        let remainders = joined(
            system
                .each
                .iter()
                .map(|one| format!("{} mod {}", BigUint::from(own) % &one.modulus, one.modulus)),
            ", ",
        );
        let choose = Action::set("congruences", remainders).and(Action::remove("step"));
        let frame = (tone == Tone::Good)
            .then_some(Shape::Frame { centre: (0.0, 0.0), size: (CELL.0 - 3.0, CELL.1 - 4.0) });
        let at = (CELL.0 * ((own % width) as f32 + 0.5), CELL.1 * ((own / width) as f32 + 0.5));
        let mark = Mark::from(tone).click(text!("remainders-of", number = own), choose);
        drawing.place(at, mark, frame.into_iter().chain([Shape::code((0.0, 0.0), own, 13.0)]));
    }
    Some(
        Card::new(label!("sieve"), label!("sieve-note")).on_screen(label!("sieve-screen-note")).with(drawing),
    )
}
