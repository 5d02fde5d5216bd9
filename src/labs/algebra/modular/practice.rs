//! The lab as an exercise.

use std::ops::Range;

use algorithms::number_theory::{factor, logarithm};
use kit::exercise::{Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, joined, require, those};
use kit::figures::modular::number;
use kit::input::expression::Expression;
use kit::key::{Finding, Key, spelt};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::{Params, label, message, text};
use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::ToPrimitive;

use super::report::Working;
use super::scene::congruences;
use super::{Input, Report, by_hand};
use crate::common::practice::A_NUMBER;

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: GIVEN, questions: &["factors", "phi"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 5, conventions: &[], draw },
    key,
    statement,
    hints,
    finds_an_item_a_step: |_| false,
    working: |_| vec![Part::Steps],
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let (has, or_none) = (|name| params.size(name) > 0, label!("how-a-number-or-none"));
    those([
        (has("expression"), Question::new("value", label!("question-value"), label!("ask-value"), A_NUMBER)),
        (
            has("congruences"),
            Question::new("value", label!("question-solution"), label!("ask-solution"), or_none),
        ),
        (
            has("base"),
            Question::new("logarithm", label!("question-logarithm"), label!("ask-logarithm"), or_none),
        ),
        (has("number"), Question::new("phi", label!("question-phi"), label!("ask-phi"), A_NUMBER)),
        (
            has("number"),
            Question::new("factors", label!("question-factors"), label!("ask-factors"), label!("how-primes")),
        ),
    ])
}

/// One that is congruent is valid, though it is not the least.
pub fn remainder(value: &BigUint, modulus: &BigUint) -> Key {
    let (own, modulus) = (BigInt::from(value.clone()), BigInt::from(modulus.clone()));
    Key::signed(value).modulo(spelt([&modulus])).judged_by(move |given| {
        (given.concat().parse::<BigInt>().ok()?.mod_floor(&modulus) == own)
            .then(|| Finding::Valid(text!("congruent", value = own)))
    })
}

fn key(&Problem { report, ask, .. }: &Problem) -> Keyed {
    Ok(Some(match &report.working {
        Working::Arithmetic(working) => {
            remainder(&working.value, &working.modulus).rule(label!("rule-value"))
        }
        Working::Congruences(system) => {
            let key = system.solution.as_ref().map_or_else(
                || Key::whole(BigUint::from(u128::MAX)),
                |found| remainder(&found.residue, &found.modulus).or_written(as_congruence),
            );
            key.or_none(system.solution.is_none())
                .none_as(&["no solution", "no solutions"])
                .rule(label!("rule-solution"))
        }
        Working::Logarithm(working) => {
            let (base, target, modulus) =
                (BigUint::from(working.base), BigUint::from(working.target), BigUint::from(working.modulus));
            let is_one = move |given: &[String]| {
                (base.modpow(&given.concat().parse().ok()?, &modulus) == target)
                    .then(|| Finding::Valid(text!("not-the-least")))
            };
            Key::whole(working.found.exponent.unwrap_or(u64::MAX))
                .judged_by(is_one)
                .or_none(working.found.exponent.is_none())
                .rule(label!("rule-logarithm"))
        }
        Working::Factoring(primes) if ask == "phi" => {
            Key::whole(factor::totient(primes)).rule(label!("rule-phi"))
        }
        Working::Factoring(primes) => {
            let whole: BigUint = primes.iter().product();
            let key = Key::numbers("", std::slice::from_ref(primes))
                .first_written(as_list)
                .in_any_order()
                .rule(label!("rule-factors"));
            key.judged_by(move |given| {
                let product = given
                    .iter()
                    .take(200)
                    .map(|factor| factor.parse::<BigUint>().ok())
                    .product::<Option<BigUint>>()?;
                Some(Finding::Wrong(
                    None,
                    text!(
                        "other-product",
                        is_equal = product == whole,
                        product = kit::input::natural::brief(&product)
                    ),
                ))
            })
        }
    }))
}

/// `x = 8 + 15k` as `8 mod 15`.
fn as_congruence(typed: &str) -> Option<String> {
    let (step, start) = super::input::linear(&Expression::read(kit::key::unnamed(typed), "kmnt").ok()?)?;
    (step > BigInt::ZERO).then(|| format!("{start} mod {step}"))
}

/// `2^3 * 5` as `2 2 2 5`.
fn as_list(typed: &str) -> Option<String> {
    let power = |factor: &Expression| match factor {
        Expression::Number(prime) => Some(vec![prime.clone()]),
        Expression::Power(base, exponent) => {
            Some(vec![base.whole().ok()?.to_biguint()?; exponent.to_usize().filter(|&count| count <= 128)?])
        }
        _ => None,
    };
    let typed = kit::key::unnamed(typed).replace([',', '.'], "*");
    let spaced = || Expression::read(&joined(typed.split_whitespace(), "*"), "");
    let factors = match Expression::read(&typed, "").or_else(|_| spaced()).ok()? {
        Expression::Product(factors) => factors
            .iter()
            .take(128)
            .map(|(divides, factor)| power(factor).filter(|_| !divides))
            .collect::<Option<Vec<_>>>()?
            .concat(),
        lone => power(&lone)?,
    };
    Some(joined(factors, " "))
}

fn statement(&Problem { input, ask, .. }: &Problem) -> Prose {
    match input {
        Input::Arithmetic { expression, modulus, quoted } => {
            message!(
                "state-expression",
                expression = kit::figures::expression::shown(expression, &quoted.line()),
                modulus = number(modulus)
            )
        }
        Input::Logarithm { base, target, modulus } => message!("state-logarithm", base, target, modulus),
        Input::Congruences(all) => {
            message!("state-congruences", congruences = list::and(all.iter().map(congruences::written)))
        }
        Input::Factoring(whole) => {
            let task = match ask {
                "phi" => message!("find-phi"),
                "factors" => message!("find-factors"),
                _ => Message::default(),
            };
            list::sentences([message!("state-number", whole), task])
        }
    }
    .prose()
}

fn hints(&Problem { report, ask, .. }: &Problem, last: usize) -> Range<usize> {
    0..last.saturating_sub(match report.working {
        Working::Arithmetic(_) => 2,
        Working::Factoring(_) if ask == "phi" => 0,
        _ => 1,
    })
}

/// A power, an inverse, congruences, Euler's φ, or a logarithm.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (least, most) = draw.graded([(7, 23), (23, 60), (60, 200)]);
    let (modulus, base) = (draw.within(least..=most), draw.within(2..=most));
    require(base < modulus - 1 && base.gcd(&modulus) == 1)?;
    let (own, under) = (base.to_string(), ("modulus", &*modulus.to_string()));
    Some(match draw.kind {
        0 => {
            let exponent = draw.within(most / 2..=2 * most);
            require(base * base % modulus != 1)?;
            draw.problem(&[("expression", &format!("{base}^{exponent}")), under])
        }
        1 => (modulus % base > 1).then(|| draw.problem(&[("expression", &format!("1/{base}")), under]))?,
        2 => {
            let moduli = draw.shuffled(draw.graded([[3, 4, 5, 7], [3, 4, 5, 7], [7, 9, 11, 13]]).into());
            let items: Vec<String> = moduli[..draw.graded([2, 3, 3])]
                .iter()
                .map(|&modulus| format!("{} mod {modulus}", draw.within(1..=modulus - 1)))
                .collect();
            draw.problem(&[("congruences", &items.join(", "))])
        }
        3 => {
            let primes: Vec<usize> =
                (0..draw.graded([3, 4, 5])).map(|_| draw.pick(&[2, 2, 3, 3, 5, 7, 11, 13])).collect();
            (kit::exercise::distinct(&primes) > 1)
                .then(|| draw.problem(&[("number", &primes.iter().product::<usize>().to_string())]))?
        }
        _ => {
            let exponent = draw.within(3..=draw.graded([6, 10, 14]));
            let target = logarithm::powers(1, base as u64, modulus as u64).nth(exponent)?;
            require(
                modulus <= 128
                    && logarithm::least(base as u64, target, modulus as u64).exponent
                        == Some(exponent as u64),
            )?;
            draw.problem(&[("base", &own), ("target", &target.to_string()), under])
        }
    })
}
