//! An element of a field, as its number, its vector, or arithmetic on x, which may be written α or ω.

use algorithms::algebra::{Element, Field, Polynomial};
use algorithms::number_theory::congruence::reduced;
use num_bigint::{BigInt, BigUint};
use num_traits::{Signed, ToPrimitive, Zero};

use crate::input::expression::{Expression, ExpressionError};
use crate::input::natural::brief;
use crate::language::Message;
use crate::message;

pub const VARIABLES: &str = "xXaαωwzZ";

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Operation {
    Add(Element, Element),
    Subtract(Element, Element),
    Multiply(Element, Element),
    Divide(Element, Element),
    Power(Element, BigInt),
}

/// The operations that an expression asks for, in order, each with its result. Writing out a polynomial is none.
pub type Working = Vec<(Operation, Element)>;

pub fn read(typed: &str, field: &Field) -> Result<Element, Message> {
    evaluate(&Expression::read(typed, VARIABLES)?, field, &mut Vec::new())
}

pub fn number(number: &BigUint, field: &Field) -> Result<Element, Message> {
    let (q, typed) = (field.order(), brief(number));
    number
        .to_u16()
        .filter(|&value| usize::from(value) < q)
        .ok_or_else(|| message!("not-in-field", typed, q, greatest = q - 1))
}

pub fn evaluate(expression: &Expression, field: &Field, working: &mut Working) -> Result<Element, Message> {
    if let Some(element) = written_out(expression, field) {
        return Ok(element);
    }
    let note = |working: &mut Working, operation: Operation| {
        let value = operation.value(field)?;
        working.push((operation, value));
        Ok::<_, Message>(value)
    };
    match expression {
        Expression::Number(whole) if field.degree() == 1 => number(&(whole % field.order()), field),
        Expression::Number(whole) => {
            number(whole, field).or_else(|cause| vector(&whole.to_string(), field).ok_or(cause))
        }
        Expression::Digits(digits) => {
            vector(digits, field).ok_or_else(|| ExpressionError::Number(digits.clone()).into())
        }
        Expression::Variable | Expression::Alpha => Ok(field.x()),
        Expression::Power(base, exponent) => {
            let base = evaluate(base, field, working)?;
            note(working, Operation::Power(base, exponent.clone()))
        }
        Expression::Sum(parts) | Expression::Product(parts) => {
            let is_sum = matches!(expression, Expression::Sum(_));
            refuse_unclear_coefficient(parts, field)
                .or_else(|cause| if is_sum { Ok(()) } else { Err(cause) })?;
            let mut so_far = parts[0].0.then_some(0);
            for (is_inverse, part) in parts {
                let next = evaluate(part, field, working)?;
                let operation =
                    [[Operation::Multiply, Operation::Divide], [Operation::Add, Operation::Subtract]]
                        [usize::from(is_sum)][usize::from(*is_inverse)];
                so_far = Some(so_far.map_or(Ok(next), |first| note(working, operation(first, next)))?);
            }
            Ok(so_far.unwrap_or(0))
        }
    }
}

/// Highest power first. In GF(25), `12` would be a number and `01` a vector, so such a field has no vectors here.
fn vector(digits: &str, field: &Field) -> Option<Element> {
    let prime = field.characteristic();
    let digit = |sign: char| {
        sign.to_digit(10).filter(|&digit| (digit as usize) < prime).map(|digit| digit as Element)
    };
    let digits: Vec<Element> = digits.chars().map(digit).collect::<Option<_>>()?;
    (digits.len() == field.degree() && 10u64.pow(field.degree() as u32 - 1) >= field.order() as u64)
        .then(|| Polynomial::from_highest(&digits).value(prime) as Element)
}

/// In GF(9), the 3 of `3x` may be 1 + 1 + 1, or the element of that number.
fn refuse_unclear_coefficient(factors: &[(bool, Expression)], field: &Field) -> Result<(), Message> {
    match factors {
        [(_, Expression::Number(factor)), (false, power), ..]
            if field.degree() > 1
                && *factor >= field.characteristic().into()
                && power_of_x(power).is_some() =>
        {
            Err(message!("unclear-coefficient", typed = brief(factor), greatest = field.characteristic() - 1))
        }
        _ => Ok(()),
    }
}

pub fn power_of_x(expression: &Expression) -> Option<usize> {
    match expression {
        Expression::Variable => Some(1),
        Expression::Power(base, exponent) if **base == Expression::Variable => exponent.to_usize(),
        _ => None,
    }
}

/// A sum of different terms, each of a degree below that of the modulus.
fn written_out(expression: &Expression, field: &Field) -> Option<Element> {
    let prime = field.characteristic();
    let term = |term: &Expression| match term {
        Expression::Number(constant) => Some((0, constant.to_usize()?)),
        Expression::Product(factors) => match &factors[..] {
            [(false, Expression::Number(factor)), (false, power)] => {
                Some((power_of_x(power)?, factor.to_usize()?))
            }
            _ => None,
        },
        power => Some((power_of_x(power)?, 1)),
    };
    let terms: Vec<(usize, usize)> = match expression {
        Expression::Sum(terms) => {
            terms.iter().map(|(is_taken, own)| term(own).filter(|_| !is_taken)).collect::<Option<_>>()?
        }
        lone => vec![term(lone)?],
    };
    terms.into_iter().try_fold(0, |value: Element, (power, coefficient)| {
        let is_new =
            power < field.degree() && coefficient < prime && field.polynomial(value).coefficient(power) == 0;
        is_new.then(|| value + (coefficient * prime.pow(power as u32)) as Element)
    })
}

impl Operation {
    fn value(&self, field: &Field) -> Result<Element, Message> {
        Ok(match *self {
            Self::Add(one, other) => field.add(one, other),
            Self::Subtract(one, other) => field.subtract(one, other),
            Self::Multiply(one, other) => field.multiply(one, other),
            Self::Divide(_, 0) => return Err(message!("division-by-zero")),
            Self::Power(0, ref exponent) if exponent.is_negative() => {
                return Err(message!("division-by-zero"));
            }
            Self::Divide(one, other) => field.divide(one, other),
            Self::Power(0, ref exponent) => exponent.is_zero().into(),
            Self::Power(base, ref exponent) => {
                field.power(base, reduced(exponent, &(field.order() - 1).into()).to_usize().unwrap_or(0))
            }
        })
    }
}
