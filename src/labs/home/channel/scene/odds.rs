//! What p means: the channel's diagram, and why the nearest codeword is the one to choose.

use std::cmp::Ordering;

use kit::figures::crossover::crossover;
use kit::input::number;
use kit::language::number::{Number, grouped};
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Table, TableRow};
use kit::words::raised;
use kit::{label, prose, text};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use crate::channel::report::Working;

/// The table of likelihoods goes this far, and then skips to the whole block.
const DISTANCES_SHOWN: usize = 3;

/// p, for drawing and for rounded figures.
pub fn chance(working: &Working) -> f64 {
    working.probability.to_f64().unwrap_or_default()
}

fn complement(working: &Working) -> BigRational {
    let (flips, all) = (working.probability.numer(), working.probability.denom());
    BigRational::new_raw(all - flips, all.clone())
}

/// "= 0.05", or "≈ 0.333333" where the figures shown are not the whole truth.
fn stated(exact: &BigRational) -> String {
    let (digits, power) = significant(exact.to_f64().unwrap_or_default(), 6);
    let is_same = |read: BigRational| (read.numer(), read.denom()) == (exact.numer(), exact.denom());
    let is_exact = power.is_none() && number::read(digits.digits()).is_ok_and(is_same);
    let shown = written((digits, power));
    format!("{} {shown}", if is_exact { '=' } else { '≈' })
}

pub fn channel(working: &Working) -> Card {
    let (chance, length) = (chance(working), working.transmission.wire_length());
    let by_hand = match working.journey.as_ref().and_then(|journey| journey.stages.source.scratch()) {
        Some(_) => "scratches",
        None if working.transmission.errors.clicks.is_empty() => "none",
        None => "clicks",
    };
    let sentence = prose!(
        "channel-flips",
        bits = grouped(length),
        is_quiet = working.probability.is_zero(),
        mean = rounded(chance * length as f64, 3),
        flips = grouped(working.flips),
        by_hand
    );
    Card::new(label!("channel"), label!("channel-note"))
        .with(crossover(&stated(&working.probability), &stated(&complement(working))))
        .with(sentence.then(" ").then(to_capacity(working)))
}

fn to_capacity(working: &Working) -> Prose {
    let exact = &working.probability;
    let p = match exact.numer().to_u64().zip(exact.denom().to_u64()) {
        Some((flips, all)) if !1_000_000u64.is_multiple_of(all) => format!("{flips}/{all}"),
        _ => match significant(chance(working), 6) {
            (digits, Some(power)) => format!("{}e{power}", digits.digits()),
            (digits, None) => digits.digits().into(),
        },
    };
    Prose::link(label!("to-capacity"), format!("#/capacity?channel=bsc&p={p}"))
}

pub fn likelihood(working: &Working) -> Card {
    let (chance, n) = (chance(working), working.transmission.code.n());
    let survival = complement(working).to_f64().unwrap_or_default();
    let likelihood = |flips: usize| chance.powi(flips as i32) * survival.powi((n - flips) as i32);
    let greatest = likelihood(0).max(likelihood(n));
    let row = |flips: usize| {
        let bar = Some((likelihood(flips) / greatest) as f32);
        // Only a certain channel makes a word impossible; any other zero is a float running out.
        let is_certain = working.probability.is_zero() || working.probability.is_one();
        let value = tiny(likelihood(flips), !is_certain);
        TableRow::new([
            flips.to_string().into(),
            Prose::math(format!("p^{{{flips}}} (1 - p)^{{{}}}", n - flips)).into(),
            Cell { bar, ..value.into() },
        ])
    };
    let table = Table::new(label!("likelihoods"))
        .column(label!("column-distance"), Align::Left)
        .column(label!("column-formula"), Align::Left)
        .column(label!("column-chance"), Align::Left)
        .rows((0..=n).filter(|&flips| flips <= DISTANCES_SHOWN || flips == n).map(row));
    Card::new(label!("nearest"), prose!("nearest-note"))
        .with(prose!("likelihoods-lead"))
        .with(table)
        .with(moral(working))
}

fn moral(working: &Working) -> Prose {
    let (exact, chance) = (&working.probability, chance(working));
    match (exact.numer() * 2u32).cmp(exact.denom()) {
        _ if exact.is_zero() => prose!("moral-quiet"),
        Ordering::Less => prose!("moral-nearest", odds = rounded(chance / (1.0 - chance), 3)),
        Ordering::Equal => prose!("moral-hopeless"),
        Ordering::Greater => prose!("moral-farthest"),
    }
}

/// To so many significant figures, with a power of ten where it is tiny.
pub fn rounded(value: f64, figures: i32) -> String {
    written(significant(value, figures))
}

/// To three figures. Where a float has run out on a value that `is_positive`, it is not called 0.
pub fn tiny(value: f64, is_positive: bool) -> String {
    if value < 1e-300 && is_positive { text!("almost-zero") } else { rounded(value, 3) }
}

fn written((digits, power): (Number, Option<i32>)) -> String {
    match power {
        Some(power) => format!("{digits} × 10{}", raised(power)),
        None => digits.into(),
    }
}

/// The figures, and the power of ten that a tiny value needs.
fn significant(value: f64, figures: i32) -> (Number, Option<i32>) {
    // By way of whole numbers, which keeps the formatter of floats out of the first download.
    let fixed = |value: f64, places: i32| {
        let places = places.max(0) as usize;
        let unit = 10u64.pow(places as u32);
        let scaled = (value * unit as f64).round() as u64;
        Number::bare(&format_args!("{}.{:0places$}", scaled / unit, scaled % unit)).trimmed().grouped()
    };
    if value < 1e-300 {
        return (Number::bare(&0u64), None);
    }
    let power = value.log10().floor() as i32;
    if power >= -5 {
        return (fixed(value, figures - 1 - power), None);
    }
    // Rounding may carry 9.996 up to the next power of ten.
    match fixed(value / 10f64.powi(power), figures - 1) {
        carried if carried.digits() == "10" => (Number::bare(&1u64), Some(power + 1)),
        mantissa => (mantissa, Some(power)),
    }
}
