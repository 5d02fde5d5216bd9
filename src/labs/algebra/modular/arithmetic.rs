//! An expression worked out modulo a number, one operation at a time.

use algorithms::number_theory::{Euclid, Power};
use kit::input::expression::Expression;
use kit::input::natural::brief;
use kit::language::Message;
use kit::message;
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{One, Signed, Zero};

const MOST_OPERATIONS: usize = 64;

pub enum Operation {
    /// Of a number that is not below the modulus.
    Reduce(BigUint),
    Add(BigUint, BigUint),
    Subtract(BigUint, BigUint),
    Multiply(BigUint, BigUint),
    Invert(Euclid),
    Raise(BigUint, Power),
}

pub struct Arithmetic {
    pub modulus: BigUint,
    /// Each with its result.
    pub operations: Vec<(Operation, BigUint)>,
    pub value: BigUint,
}

impl Arithmetic {
    pub fn of(expression: &Expression, modulus: &BigUint) -> Result<Self, Message> {
        let mut working = Self { modulus: modulus.clone(), operations: Vec::new(), value: BigUint::zero() };
        working.value = working.evaluate(expression)?;
        Ok(working)
    }

    fn note(&mut self, operation: Operation) -> Result<BigUint, Message> {
        if self.operations.len() == MOST_OPERATIONS {
            return Err(message!("too-many-operations", limit = MOST_OPERATIONS));
        }
        let whole = match &operation {
            Operation::Reduce(number) => number.clone(),
            Operation::Add(one, other) => one + other,
            Operation::Subtract(one, other) => one + &self.modulus - other,
            Operation::Multiply(one, other) => one * other,
            Operation::Invert(euclid) => euclid.inverse().unwrap_or_default(),
            Operation::Raise(_, power) => power.value(),
        };
        self.operations.push((operation, &whole % &self.modulus));
        Ok(whole % &self.modulus)
    }

    fn invert(&mut self, number: &BigUint) -> Result<BigUint, Message> {
        match number.gcd(&self.modulus) {
            common if common.is_one() => self.note(Operation::Invert(Euclid::new(&self.modulus, number))),
            common => Err(message!(
                "no-inverse",
                number = brief(number),
                modulus = brief(&self.modulus),
                common = brief(&common)
            )),
        }
    }

    fn evaluate(&mut self, expression: &Expression) -> Result<BigUint, Message> {
        match expression {
            Expression::Number(number) if *number < self.modulus => Ok(number.clone()),
            Expression::Number(number) => self.note(Operation::Reduce(number.clone())),
            Expression::Digits(digits) => {
                Err(kit::input::expression::ExpressionError::Number(digits.clone()).into())
            }
            Expression::Variable | Expression::Alpha => Err(message!("type-expression")),
            Expression::Power(base, exponent) => {
                let base = self.evaluate(base)?;
                let base = if exponent.is_negative() { self.invert(&base)? } else { base };
                if exponent.magnitude().is_one() {
                    return Ok(base);
                }
                let power = Power::new(&base, exponent.magnitude(), &self.modulus);
                self.note(Operation::Raise(base, power))
            }
            Expression::Sum(terms) => {
                let mut sum = terms[0].0.then(BigUint::zero);
                for (is_taken, term) in terms {
                    let (next, operation) =
                        (self.evaluate(term)?, if *is_taken { Operation::Subtract } else { Operation::Add });
                    sum = Some(sum.map_or(Ok(next.clone()), |sum| self.note(operation(sum, next)))?);
                }
                Ok(sum.unwrap_or_default())
            }
            Expression::Product(factors) => {
                factors.iter().try_fold(BigUint::one(), |product, (divides, factor)| {
                    let next = self.evaluate(factor)?;
                    let next = if *divides { self.invert(&next)? } else { next };
                    if product.is_one() { Ok(next) } else { self.note(Operation::Multiply(product, next)) }
                })
            }
        }
    }
}
