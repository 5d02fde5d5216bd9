//! A polynomial over any field: its terms in any order, a product of factors, or its digits.

use algorithms::algebra::{Element, Field, Polynomial, Word};
use num_bigint::BigUint;
use num_traits::{Signed, ToPrimitive};

use super::{element, word};
use crate::input::expression::{Alpha, Expression, ExpressionError, VARIABLES, is_alpha, unnamed};
use crate::input::polynomial::PolynomialError;
use crate::language::Message;
use crate::message;

/// The power that a word of digits starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    High,
    Low,
}

impl Order {
    pub fn word(self, polynomial: &Polynomial, length: usize) -> Word {
        if self == Self::High { polynomial.highest_first(length) } else { polynomial.padded(length) }
    }

    pub fn polynomial(self, word: &[Element]) -> Polynomial {
        if self == Self::High { Polynomial::from_highest(word) } else { Polynomial::new(word.to_vec()) }
    }

    /// The power that an index of a word stands for, and so the other way round.
    pub fn power(self, index: usize, length: usize) -> usize {
        if self == Self::High { length - 1 - index } else { index }
    }
}

/// Whether it is written in terms, and not as a word of digits.
pub fn has_terms(typed: &str, field: &Field) -> bool {
    // Over a larger field, `a+1` is one symbol.
    let is_telling = |sign| {
        "𝑥𝑋".contains(sign)
            || VARIABLES.contains(sign) && !is_alpha(sign)
            || sign == '+' && field.degree() == 1
    };
    unnamed(typed).contains(is_telling)
}

fn terms(typed: &str, field: &Field) -> Result<Expression, ExpressionError> {
    Expression::read_with(
        typed,
        VARIABLES,
        if field.degree() > 1 { Alpha::Coefficient } else { Alpha::Another },
    )
}

/// Of degree at most `limit`.
pub fn read(typed: &str, field: &Field, order: Order, limit: usize) -> Result<Polynomial, Message> {
    let typed = unnamed(typed);
    let hex =
        typed.strip_prefix("0x").filter(|digits| field.order() == 2 && (2..=512).contains(&digits.len()));
    let polynomial = match hex.and_then(|digits| BigUint::parse_bytes(digits.as_bytes(), 16)) {
        Some(number) => Polynomial::new(number.to_radix_le(2).into_iter().map(Element::from).collect()),
        None if has_terms(typed, field) => evaluate(&terms(typed, field)?, field, limit)?,
        None => order.polynomial(&word::read(typed, field, limit + 1)?),
    };
    within(polynomial, limit)
}

/// The factors of `(x+1)^2 (x^2+x+1)` or of `x+1, x+1, x^2+x+1`, each as often as it comes.
pub fn factors(typed: &str, field: &Field, limit: usize) -> Result<Vec<Polynomial>, Message> {
    let typed = typed.rsplit('=').next().unwrap_or(typed);
    let (mut factors, mut unread) = (Vec::new(), Vec::new());
    for item in typed.split([',', ';', '\n']).map(unnamed).filter(|item| !item.is_empty()).take(limit + 1) {
        // A lone constant is a factor like any other, so only a longer run is taken for coefficients.
        match item.len() > 1
            && field.order() <= word::MOST_DIGITS
            && item.bytes().all(|sign| sign.is_ascii_digit())
        {
            true => factors.push(read(item, field, Order::High, limit)?),
            false => unread.push((terms(item, field)?, 1)),
        }
    }
    while let Some((expression, times)) = unread.pop() {
        match expression {
            Expression::Product(parts) if parts.iter().all(|part| !part.0) => {
                unread.extend(parts.into_iter().map(|part| (part.1, times)))
            }
            Expression::Power(base, exponent) if exponent.is_positive() => unread.push((
                *base,
                exponent.to_usize().unwrap_or(usize::MAX).saturating_mul(times).min(limit + 1),
            )),
            _ => factors.extend(vec![evaluate(&expression, field, limit)?; times]),
        }
        if factors.iter().map(|factor| factor.degree().unwrap_or(0).max(1)).sum::<usize>() > limit {
            return Err(PolynomialError::TooHigh { limit }.into());
        }
    }
    Ok(factors)
}

fn within(polynomial: Polynomial, limit: usize) -> Result<Polynomial, Message> {
    if polynomial.degree() > Some(limit) {
        Err(PolynomialError::TooHigh { limit }.into())
    } else {
        Ok(polynomial)
    }
}

fn evaluate(expression: &Expression, field: &Field, limit: usize) -> Result<Polynomial, Message> {
    match expression {
        Expression::Number(number) => Ok(Polynomial::term(element::number(number, field)?, 0)),
        Expression::Digits(digits) => Err(ExpressionError::Number(digits.clone()).into()),
        Expression::Variable => Ok(Polynomial::term(1, 1)),
        Expression::Alpha => Ok(Polynomial::term(field.x(), 0)),
        Expression::Sum(terms) => terms.iter().try_fold(Polynomial::default(), |sum, (is_taken, term)| {
            let term = evaluate(term, field, limit)?;
            Ok(if *is_taken { sum.minus(&term, field) } else { sum.plus(&term, field) })
        }),
        Expression::Product(factors) => {
            factors.iter().try_fold(Polynomial::one(), |product, (divides, factor)| {
                match (divides, evaluate(factor, field, limit)?) {
                    (false, factor) => within(factor.times(&product, field), limit),
                    (true, divisor) if divisor.is_zero() => Err(message!("division-by-zero")),
                    (true, divisor) => Some(product.divided(&divisor, field))
                        .filter(|(_, remainder)| remainder.is_zero())
                        .map(|(quotient, _)| quotient)
                        .ok_or_else(|| message!("not-a-polynomial")),
                }
            })
        }
        Expression::Power(base, _) if **base == Expression::Alpha => {
            Ok(Polynomial::term(element::evaluate(expression, field, &mut Vec::new())?, 0))
        }
        Expression::Power(_, exponent) if exponent.is_negative() => Err(message!("not-a-polynomial")),
        Expression::Power(base, exponent) => {
            let base = evaluate(base, field, limit)?;
            let fits = |&times: &usize| times.saturating_mul(base.degree().unwrap_or(0).max(1)) <= limit;
            let times = exponent.to_usize().filter(fits).ok_or(PolynomialError::TooHigh { limit })?;
            Ok(match base.terms().collect::<Vec<_>>()[..] {
                [(power, coefficient)] => Polynomial::term(field.power(coefficient, times), power * times),
                _ => Polynomial::product(vec![base; times], field),
            })
        }
    }
}
