//! Modular arithmetic by hand: the tables of squares and of Euclid, the powers up to a logarithm, the terms that solve
//! congruences, and a number's primes in any order.

use algorithms::number_theory::factor::totient;
use algorithms::number_theory::is_prime;
use kit::by_hand::factoring::{Factoring, Factors};
use kit::by_hand::inverting::inverting;
use kit::by_hand::squaring::{MOST_BITS, product, squaring};
use kit::by_hand::{Blank, Slip, Start, Unworkable, Worksheet, within};
use kit::exercise::joined;
use kit::input::natural;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Cell, Keyboard, Table};
use kit::words::raised;
use kit::{label, message};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Zero};

use super::arithmetic::{Arithmetic, Operation};
use super::input::Linear;
use super::practice::{Problem, remainder};
use super::report::{Logarithm, System, Working};
use super::scene::{arithmetic, congruences, factors, logarithm};
use crate::common::tables::headed;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let mut sheet = Worksheet::default();
    let answer = match &report.working {
        Working::Arithmetic(working) => work_out(&mut sheet, working).map(|()| &report.value)?,
        Working::Logarithm(working) => climb(&mut sheet, working).map(|()| &report.logarithm)?,
        Working::Congruences(system) => {
            solve(&mut sheet, congruences::given(input), system).map(|()| &report.value)?
        }
        Working::Factoring(primes) if primes.is_empty() => return Err(Unworkable::NoWorking),
        Working::Factoring(primes) if ask == "factors" => {
            return Ok(Box::new(Factoring { kind: Primes, factors: primes.clone(), found: 0 }));
        }
        Working::Factoring(primes) => {
            count_units(&mut sheet, primes);
            &report.phi
        }
    };
    sheet.answering(ask, answer.clone().unwrap_or("none".into()))
}

fn named(sheet: &mut Worksheet, name: impl Into<Prose>, blank: Blank) {
    sheet.table(Table::new(label!("hand-working")).dense());
    let row = sheet.named_row(name);
    sheet.blank(row, blank);
}

fn work_out(
    sheet: &mut Worksheet,
    Arithmetic { modulus, operations, .. }: &Arithmetic,
) -> Result<(), Unworkable> {
    within(modulus.bits() as usize, MOST_BITS)?;
    for (operation, value) in operations {
        let sum = arithmetic::written(operation);
        match operation {
            Operation::Raise(base, power) => drop(squaring(sheet, base, &power.exponent, modulus)?),
            Operation::Invert(euclid) => {
                inverting(sheet, euclid, sum, message!("hand-give-inverse", modulus))
            }
            Operation::Multiply(one, other) => named(
                sheet,
                sum.clone(),
                product(one, other, modulus, message!("hand-give-remainder", sum, modulus)),
            ),
            _ => {
                let blank = Blank::natural(value, message!("hand-give-remainder", sum, modulus));
                named(sheet, sum, blank.hint(message!("hand-add-or-take", modulus)));
            }
        }
    }
    Ok(())
}

fn climb(sheet: &mut Worksheet, working: &Logarithm) -> Result<(), Unworkable> {
    if logarithm::shanks(working).is_some() {
        return Err(Unworkable::TooLarge);
    }
    let (powers, base, modulus) =
        (logarithm::tried(working), BigUint::from(working.base), BigUint::from(working.modulus));
    sheet.table(Table::new(label!("powers")).dense());
    for (exponent, &power) in powers.iter().enumerate() {
        let row = sheet.named_row(Prose::code(format!("{base}{}", raised(exponent))));
        match exponent {
            0 | 1 => sheet.given(row, Cell::code(power)),
            _ => sheet.blank(
                row,
                product(
                    &powers[exponent - 1].into(),
                    &base,
                    &modulus,
                    message!("hand-give-power", base, modulus),
                ),
            ),
        };
    }
    let answer = working.found.exponent.map_or("none".into(), |exponent| exponent.to_string());
    named(
        sheet,
        label!("question-logarithm"),
        Blank::letter(answer, message!("hand-give-logarithm", target = working.target))
            .hint(message!("rule-logarithm")),
    );
    Ok(())
}

fn solve(sheet: &mut Worksheet, all: &[Linear], system: &System) -> Result<(), Unworkable> {
    let found = system.solution.as_ref().ok_or(Unworkable::NoWorking)?;
    within(found.modulus.bits() as usize, MOST_BITS)?;
    for (given, own) in all.iter().zip(&system.each).filter(|(given, _)| !given.factor.is_one()) {
        let blank = Blank::amount(
            remainder(&own.residue, &own.modulus),
            message!("hand-solve-one", modulus = own.modulus),
        );
        named(sheet, congruences::written(given), blank.hint(message!("hand-divide-out")));
    }
    let Some(terms) = &system.terms else {
        for (pair, next) in system.together.windows(2).zip(&system.each[1..]) {
            let blank = Blank::natural(
                &pair[1].residue,
                message!(
                    "hand-give-both",
                    one = congruences::shown(&pair[0]),
                    other = congruences::shown(next)
                ),
            );
            named(
                sheet,
                congruences::shown(next),
                blank.hint(message!(
                    "hand-keep-adding",
                    residue = pair[0].residue,
                    modulus = pair[0].modulus
                )),
            );
        }
        return Ok(());
    };
    let headings = [
        label!("column-congruence"),
        label!("column-others"),
        label!("column-inverse"),
        label!("column-term"),
    ];
    sheet.table(headed(label!("remainder-theorem"), headings.map(Prose::from)));
    for (term, own) in terms.iter().zip(&system.each) {
        let row = sheet.named_row(congruences::shown(own));
        let others = sheet.blank(
            row,
            Blank::natural(&term.others, message!("hand-give-others"))
                .worked(format!("{} / {}", found.modulus, own.modulus)),
        );
        let blank = Blank::natural(
            &term.inverse,
            message!("hand-invert", others = term.others, modulus = own.modulus),
        );
        let inverse = sheet.blank(
            row,
            blank
                .hint(message!(
                    "hand-try-multiples",
                    rest = &term.others % &own.modulus,
                    modulus = own.modulus
                ))
                .from([others]),
        );
        let blank = Blank::natural(&term.product, message!("hand-give-term"))
            .worked(format!("{} × {} × {}", own.residue, term.others, term.inverse));
        sheet.blank(row, blank.from([others, inverse]));
    }
    let sum = format!("({}) mod {}", joined(terms.iter().map(|term| &term.product), " + "), found.modulus);
    named(
        sheet,
        Prose::math('x'),
        Blank::natural(&found.residue, message!("hand-give-sum", modulus = found.modulus)).worked(sum),
    );
    Ok(())
}

fn count_units(sheet: &mut Worksheet, primes: &[BigUint]) {
    let (mut left, mut shares): (BigUint, _) = (primes.iter().product(), Vec::new());
    sheet.table(headed(
        label!("hand-working"),
        [
            label!("hand-left").into(),
            label!("hand-prime").into(),
            label!("hand-exponent").into(),
            Prose::math('φ'),
        ],
    ));
    for run in primes.chunk_by(PartialEq::eq) {
        let (row, prime) = (sheet.named_row(Prose::code(&left)), &run[0]);
        sheet.blank(
            row,
            Blank::natural(prime, message!("hand-give-least", left)).hint(message!("rule-factors")),
        );
        sheet.blank(
            row,
            Blank::natural(run.len(), message!("hand-give-exponent", prime, left))
                .hint(message!("hand-keep-dividing", prime)),
        );
        let formula = format!("{prime}{} × ({prime} − 1)", raised(run.len() - 1));
        sheet.blank(
            row,
            Blank::natural(totient(run), message!("hand-give-share", power = factors::product(run)))
                .worked(formula),
        );
        shares.push(totient(run));
        left /= run.iter().product::<BigUint>();
    }
    named(
        sheet,
        Prose::math('φ'),
        Blank::natural(totient(primes), message!("hand-give-phi")).worked(joined(shares, " × ")),
    );
}

struct Primes;

impl Factors for Primes {
    type Factor = BigUint;
    const KEYBOARD: Keyboard = Keyboard::Digits;

    fn read(&self, typed: &str) -> Result<BigUint, Message> {
        Ok(natural::read(typed)?)
    }

    fn product(&self, factors: &[BigUint]) -> Prose {
        Prose::code(factors.iter().product::<BigUint>())
    }

    fn fault(&self, given: &BigUint, left: &[BigUint]) -> Slip {
        let left: BigUint = left.iter().product();
        let divides = !given.is_zero() && left.is_multiple_of(given) && !is_prime(given);
        Slip::new(message!("hand-no-prime-factor", given = natural::brief(given), left, divides))
    }

    fn prompt(&self) -> Message {
        message!("hand-give-prime")
    }

    fn hint(&self, left: &[BigUint]) -> Message {
        message!("hand-try-primes", root = left.iter().product::<BigUint>().sqrt())
    }
}
