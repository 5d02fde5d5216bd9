//! The form, and which of the four questions it asks.

use algorithms::number_theory::congruence::reduced;
use algorithms::number_theory::logarithm::SEARCH_BITS;
use kit::exercise::Quotation;
use kit::form::Field;
use kit::input::expression::Expression;
use kit::input::natural;
use kit::input::text::{quoted, trim};
use kit::language::Message;
use kit::{Blame, InputError, Params, label, message};
use num_bigint::{BigInt, BigUint};
use num_traits::ToPrimitive;

const INPUTS: &[&str] = &["expression", "base", "congruences", "number"];
pub const MODULUS: &str = "modulus";
/// Factoring takes about the fourth root of the number in steps.
const FACTORING_BITS: u64 = 80;
const MOST_CONGRUENCES: usize = 32;
/// Up to these, a run takes less than a keystroke.
const QUICK_BYTES: usize = 200;
const QUICK_BITS: u64 = 64;
const QUICK_SEARCH: u64 = 1 << 26;

pub enum Input {
    Arithmetic { expression: Expression, modulus: BigUint, quoted: Quotation },
    Logarithm { base: u64, target: u64, modulus: u64 },
    Congruences(Vec<Linear>),
    Factoring(BigUint),
}

/// `factor` x ≡ `value`.
pub struct Linear {
    pub factor: BigInt,
    pub value: BigInt,
    pub modulus: BigUint,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let chosen = params.one_of(INPUTS).unwrap_or_default();
    vec![
        Field::text("expression", label!("field-expression")).one_of(
            INPUTS,
            params,
            "expression=7^100&modulus=13",
        ),
        Field::short("base", label!("field-base")).one_of(INPUTS, params, "base=2&target=9&modulus=11"),
        Field::text("congruences", label!("field-congruences")).one_of(
            INPUTS,
            params,
            "congruences=2 mod 3, 3 mod 5",
        ),
        Field::text("number", label!("field-number")).one_of(INPUTS, params, "number=360"),
        Field::short("target", label!("field-target")).applies(chosen == "base"),
        Field::short(MODULUS, label!("field-modulus")).applies(["expression", "base"].contains(&chosen)),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let is_large = |input| match input {
        Input::Arithmetic { modulus, .. } => {
            modulus.bits() > QUICK_BITS || params.typed("expression").matches('^').count() > 8
        }
        Input::Logarithm { modulus, .. } => modulus > QUICK_SEARCH,
        Input::Congruences(all) => all.iter().map(|one| one.modulus.bits()).sum::<u64>() > 4 * QUICK_BITS,
        Input::Factoring(number) => number.bits() > 48,
    };
    INPUTS.iter().chain(&[MODULUS, "target"]).any(|name| params.size(name) > QUICK_BYTES)
        || read(params).is_ok_and(is_large)
}

/// It may be written as `2^16 + 1`.
fn whole(typed: &str) -> Result<BigInt, Message> {
    natural::read(typed).map(Into::into).or_else(|_| Ok(Expression::read(typed, "")?.whole()?))
}

fn at_least(least: u8, typed: &str) -> Result<BigUint, Message> {
    whole(typed)?
        .to_biguint()
        .filter(|number| *number >= least.into())
        .ok_or_else(|| message!("too-small", typed = quoted(trim(typed)), least))
}

/// What stands before and after the "mod" of `7^100 (mod 13)`.
fn around_mod(typed: &str) -> Option<(&str, &str)> {
    let (before, after) = ["\\pmod", "\\bmod", "modulo", "mod", "MOD", "Mod", "%"]
        .iter()
        .find_map(|word| typed.rsplit_once(word))?;
    let (before, after) = (trim(before), trim(after).trim_end_matches(['.', '$']));
    Some(before.strip_suffix('(').zip(after.strip_suffix(')')).unwrap_or((before, after)))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let modulus = || params.required(MODULUS, label!("type-modulus"), |typed| at_least(2, typed));
    match params.one_of(INPUTS)? {
        "expression" => {
            let typed = params.required("expression", label!("type-expression"), |typed| {
                Ok::<_, Message>(typed.to_owned())
            })?;
            let (sum, own) =
                around_mod(&typed).map_or((&*typed, None), |(sum, modulus)| (sum, Some(modulus)));
            let expression =
                Expression::read(sum.trim_end_matches([' ', '=', '≡', '?']), "").blame("expression")?;
            let modulus = match own.map(|own| at_least(2, own)).transpose().blame("expression")? {
                Some(own) if params.size(MODULUS) > 0 && modulus()? != own => {
                    let error = InputError::new(MODULUS, message!("two-moduli", own = natural::brief(&own)));
                    return Err(error.with_fix(
                        message!("use-modulus", own = natural::brief(&own)),
                        &[(MODULUS, &own.to_string())],
                    ));
                }
                own => own.map_or_else(modulus, Ok)?,
            };
            Ok(Input::Arithmetic { expression, modulus, quoted: sum.into() })
        }
        "base" => {
            let given = [
                params.required("base", label!("type-base"), whole)?,
                params.required("target", label!("type-target"), whole)?,
            ];
            let modulus = modulus()?;
            let small = modulus
                .to_u64()
                .filter(|_| modulus.bits() <= SEARCH_BITS)
                .ok_or_else(|| InputError::new(MODULUS, message!("search-too-long", limit = SEARCH_BITS)))?;
            let [base, target] = given.map(|number| reduced(&number, &modulus).to_u64().unwrap_or(0));
            Ok(Input::Logarithm { base, target, modulus: small })
        }
        "congruences" => {
            params.required("congruences", label!("type-congruences"), congruences).map(Input::Congruences)
        }
        _ => {
            let within = |number: BigUint| {
                if number.bits() <= FACTORING_BITS {
                    Ok(number)
                } else {
                    Err(message!("too-large-to-factor", limit = FACTORING_BITS))
                }
            };
            params
                .required("number", label!("type-number"), |typed| at_least(1, typed).and_then(within))
                .map(Input::Factoring)
        }
    }
}

fn congruences(typed: &str) -> Result<Vec<Linear>, Message> {
    let too_many = || {
        message!(
            "too-many-congruences",
            count = MOST_CONGRUENCES,
            bits = kit::language::number::grouped(natural::BIT_LIMIT)
        )
    };
    let typed = Some(typed)
        .filter(|typed| typed.len() <= 100_000)
        .ok_or_else(too_many)?
        .replace(" and ", ",")
        .replace("\\\\", ",")
        .replace("\\equiv", "=")
        .replace(['&', '$'], "");
    let items = typed.split([',', ';', '\n', '\r']).map(trim).filter(|item| !item.is_empty());
    let all: Vec<Linear> = items.take(MOST_CONGRUENCES + 1).map(congruence).collect::<Result<_, _>>()?;
    match all.len() {
        0 => Err(message!("type-congruences")),
        1..=MOST_CONGRUENCES
            if all.iter().map(|one| one.modulus.bits()).sum::<u64>() <= natural::BIT_LIMIT =>
        {
            Ok(all)
        }
        _ => Err(too_many()),
    }
}

/// `2 mod 3`, `x ≡ 2 (mod 3)` or `5x + 1 = 3 mod 7`.
fn congruence(typed: &str) -> Result<Linear, Message> {
    let refusal = || message!("not-a-congruence", typed = quoted(typed));
    let (equation, modulus) = around_mod(typed).ok_or_else(refusal)?;
    let (left, right) = equation.split_once(['=', '≡']).unwrap_or(("x", equation));
    let unknown = left.chars().find(char::is_ascii_alphabetic).ok_or_else(refusal)?.to_string();
    let side = |typed: &str| match typed.contains(char::is_alphabetic) {
        true => Expression::read(typed, &unknown).ok().as_ref().and_then(linear).ok_or_else(refusal),
        false => Ok((BigInt::ZERO, whole(typed)?)),
    };
    let (left, right) = (side(left)?, side(right)?);
    Ok(Linear { factor: left.0 - right.0, value: right.1 - left.1, modulus: at_least(1, modulus)? })
}

/// The a and b of ax + b.
pub fn linear(expression: &Expression) -> Option<(BigInt, BigInt)> {
    let within = |(a, b): (BigInt, BigInt)| (a.bits().max(b.bits()) <= natural::BIT_LIMIT).then_some((a, b));
    match expression {
        Expression::Variable => Some((1.into(), BigInt::ZERO)),
        Expression::Sum(terms) => {
            terms.iter().try_fold((BigInt::ZERO, BigInt::ZERO), |(a, b), (is_taken, term)| {
                let (c, d) = linear(term)?;
                within(if *is_taken { (a - c, b - d) } else { (a + c, b + d) })
            })
        }
        Expression::Product(factors) => {
            factors.iter().try_fold((BigInt::ZERO, BigInt::from(1)), |(a, b), (divides, factor)| {
                let (c, d) =
                    linear(factor).filter(|(c, _)| !divides && (a == BigInt::ZERO || *c == BigInt::ZERO))?;
                within((a * &d + &b * c, b * d))
            })
        }
        _ => Some((BigInt::ZERO, expression.whole().ok()?)),
    }
}
