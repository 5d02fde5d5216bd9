//! Probabilities as whole weights over their sum, with their entropy and their divergence from others.

use num_bigint::BigUint;
use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::term::{Term, divided, fraction, total};
use super::{DENOMINATOR_BITS, TooLong};
use crate::source::Source;

/// Its weights are not all zero.
#[derive(Clone, Debug)]
pub struct Distribution {
    weights: Vec<BigUint>,
    total: BigUint,
}

impl Distribution {
    pub fn new(weights: Vec<BigUint>) -> Option<Self> {
        let total: BigUint = weights.iter().sum();
        (!total.is_zero()).then_some(Self { weights, total })
    }

    pub fn uniform(count: usize) -> Self {
        Self { weights: vec![BigUint::one(); count], total: count.into() }
    }

    pub fn certain(outcome: usize, count: usize) -> Self {
        let weights = (0..count).map(|index| u8::from(index == outcome).into()).collect();
        Self { weights, total: BigUint::one() }
    }

    /// For weights that come from another distribution, and so cannot all be zero.
    pub(super) fn derived(weights: Vec<BigUint>) -> Self {
        Self { total: weights.iter().sum(), weights }
    }

    pub fn weights(&self) -> &[BigUint] {
        &self.weights
    }

    pub fn total(&self) -> &BigUint {
        &self.total
    }

    #[expect(clippy::len_without_is_empty, reason = "it is never empty")]
    pub fn len(&self) -> usize {
        self.weights.len()
    }

    pub fn is_possible(&self, outcome: usize) -> bool {
        !self.weights[outcome].is_zero()
    }

    /// The outcomes that can occur.
    pub fn support(&self) -> impl Iterator<Item = usize> + Clone {
        (0..self.len()).filter(|&outcome| self.is_possible(outcome))
    }

    /// In lowest terms, as are the next two.
    pub fn probability(&self, outcome: usize) -> BigRational {
        fraction(&self.weights[outcome], &self.total).reduced()
    }

    pub fn probabilities(&self) -> Vec<BigRational> {
        (0..self.len()).map(|outcome| self.probability(outcome)).collect()
    }

    /// That one of these outcomes occurs. None may be listed twice.
    pub fn probability_of_any(&self, outcomes: impl IntoIterator<Item = usize>) -> BigRational {
        fraction(&outcomes.into_iter().map(|outcome| &self.weights[outcome]).sum(), &self.total).reduced()
    }

    pub fn float(&self, outcome: usize) -> f64 {
        divided(&self.weights[outcome], &self.total)
    }

    pub fn floats(&self) -> Vec<f64> {
        (0..self.len()).map(|outcome| self.float(outcome)).collect()
    }

    /// p log 1/p. Its logarithm is the outcome's information.
    pub fn term(&self, outcome: usize) -> Term {
        self.cross_term(self, outcome)
    }

    /// p log 1/q.
    pub fn cross_term(&self, other: &Self, outcome: usize) -> Term {
        Term::new((&self.weights[outcome], &self.total), (&other.total, &other.weights[outcome]))
    }

    /// p log p/q, for an outcome that can occur.
    pub fn divergence_term(&self, other: &Self, outcome: usize) -> Term {
        let (own, others) = (&self.weights[outcome], &other.weights[outcome]);
        Term::new((own, &self.total), (&(own * &other.total), &(others * &self.total)))
    }

    /// An outcome that cannot occur has no term, here or below: 0 log 0 = 0.
    pub fn entropy_terms(&self) -> impl Iterator<Item = Term> {
        self.cross_entropy_terms(self)
    }

    pub fn cross_entropy_terms(&self, other: &Self) -> impl Iterator<Item = Term> {
        self.support().map(|outcome| self.cross_term(other, outcome))
    }

    pub fn divergence_terms(&self, other: &Self) -> impl Iterator<Item = Term> {
        self.support().map(|outcome| self.divergence_term(other, outcome))
    }

    pub fn entropy(&self) -> f64 {
        total(self.entropy_terms())
    }

    /// Infinite if `other` rules out what can occur, as is the next.
    pub fn cross_entropy(&self, other: &Self) -> f64 {
        total(self.cross_entropy_terms(other))
    }

    /// Kullback and Leibler's D(self ‖ other).
    pub fn divergence(&self, other: &Self) -> f64 {
        total(self.divergence_terms(other))
    }
}

impl PartialEq for Distribution {
    fn eq(&self, other: &Self) -> bool {
        let agree = |(own, others): (&BigUint, &BigUint)| own * &other.total == others * &self.total;
        self.len() == other.len() && self.weights.iter().zip(&other.weights).all(agree)
    }
}

impl From<&Source> for Distribution {
    fn from(source: &Source) -> Self {
        Self { weights: source.weights().to_vec(), total: source.total().clone() }
    }
}

/// The numerators of fractions that are not negative, and their least common denominator.
pub fn over_one_denominator(fractions: &[BigRational]) -> Result<(Vec<BigUint>, BigUint), TooLong> {
    let denominator = common_multiple(fractions.iter().map(|value| value.denom().magnitude()))?;
    let numerator =
        |value: &BigRational| value.numer().magnitude() * (&denominator / value.denom().magnitude());
    Ok((fractions.iter().map(numerator).collect(), denominator))
}

/// It is checked as it grows: coprime numbers multiply up to millions of digits.
pub(super) fn common_multiple<'a>(numbers: impl Iterator<Item = &'a BigUint>) -> Result<BigUint, TooLong> {
    let mut multiple = BigUint::one();
    for number in numbers {
        let rest = &multiple % number;
        if !rest.is_zero() {
            multiple *= number / rest.gcd(number);
        }
        if multiple.bits() > DENOMINATOR_BITS {
            return Err(TooLong(DENOMINATOR_BITS));
        }
    }
    Ok(multiple)
}
