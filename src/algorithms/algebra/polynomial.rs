//! Polynomials over a finite field.

use std::cmp::Ordering;
use std::fmt;

use num_bigint::BigUint;

use super::{Element, Field, Word};

/// Its coefficients, from the constant term up to the last that is not 0.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Polynomial(Word);

impl Polynomial {
    pub fn new(mut coefficients: Word) -> Self {
        while coefficients.pop_if(|last| *last == 0).is_some() {}
        Self(coefficients)
    }

    pub fn from_highest(coefficients: &[Element]) -> Self {
        Self::new(coefficients.iter().rev().copied().collect())
    }

    pub fn one() -> Self {
        Self(vec![1])
    }

    pub fn term(coefficient: Element, power: usize) -> Self {
        Self::new([vec![0; power], vec![coefficient]].concat())
    }

    /// x^n − 1.
    pub fn cycle(n: usize, field: &Field) -> Self {
        Self::term(1, n).minus(&Self::one(), field)
    }

    /// The product of x − r over the roots r.
    pub fn with_roots(roots: impl IntoIterator<Item = Element>, field: &Field) -> Self {
        Self::product(roots.into_iter().map(|root| Self(vec![field.negate(root), 1])), field)
    }

    pub fn product(factors: impl IntoIterator<Item = Self>, field: &Field) -> Self {
        factors.into_iter().fold(Self::one(), |product, factor| factor.times(&product, field))
    }

    /// Its coefficients are the digits of `value`.
    pub fn from_value(value: usize, radix: usize) -> Self {
        let rests = std::iter::successors(Some(value), |rest| Some(rest / radix));
        Self(rests.take_while(|&rest| rest > 0).map(|rest| (rest % radix) as Element).collect())
    }

    pub fn value(&self, radix: usize) -> usize {
        self.0.iter().rev().fold(0, |value, &digit| value * radix + usize::from(digit))
    }

    pub fn coefficients(&self) -> &[Element] {
        &self.0
    }

    pub fn coefficient(&self, power: usize) -> Element {
        self.0.get(power).copied().unwrap_or(0)
    }

    /// So many coefficients, constant term first.
    pub fn padded(&self, length: usize) -> Word {
        (0..length).map(|power| self.coefficient(power)).collect()
    }

    /// So many coefficients, constant term last.
    pub fn highest_first(&self, length: usize) -> Word {
        (0..length).rev().map(|power| self.coefficient(power)).collect()
    }

    /// The powers whose coefficient is not 0, rising, with that coefficient.
    pub fn terms(&self) -> impl DoubleEndedIterator<Item = (usize, Element)> + Clone {
        self.0.iter().copied().enumerate().filter(|&(_, coefficient)| coefficient != 0)
    }

    /// `None` for the polynomial 0.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn leading(&self) -> Element {
        self.0.last().copied().unwrap_or(0)
    }

    pub fn monic(&self, field: &Field) -> Self {
        if self.is_zero() { self.clone() } else { self.scaled(field.divide(1, self.leading()), field) }
    }

    /// x^degree f(1/x).
    pub fn reversed(&self, degree: usize) -> Self {
        Self::new(self.highest_first(degree + 1))
    }

    /// Times x^`places`.
    pub fn shifted(&self, places: usize) -> Self {
        Self::new([&vec![0; places][..], &self.0].concat())
    }

    pub fn scaled(&self, factor: Element, field: &Field) -> Self {
        Self::new(field.scaled(&self.0, factor))
    }

    pub fn plus(&self, other: &Self, field: &Field) -> Self {
        let mut sum = self.padded(self.0.len().max(other.0.len()));
        field.add_multiple(&mut sum, 1, &other.0);
        Self::new(sum)
    }

    pub fn minus(&self, other: &Self, field: &Field) -> Self {
        self.plus(&other.scaled(field.negate(1), field), field)
    }

    pub fn times(&self, other: &Self, field: &Field) -> Self {
        let mut product = vec![0; self.0.len() + other.0.len()];
        for (power, coefficient) in self.terms() {
            field.add_multiple(&mut product[power..], coefficient, &other.0);
        }
        Self::new(product)
    }

    /// The quotient and the remainder.
    ///
    /// # Panics
    /// If `divisor` is 0.
    pub fn divided(&self, divisor: &Self, field: &Field) -> (Self, Self) {
        let degree = divisor.degree().expect("0 divides nothing");
        let (mut left, mut quotient) = (self.0.clone(), vec![0; self.0.len().saturating_sub(degree)]);
        for (power, factor) in quotient.iter_mut().enumerate().rev() {
            *factor = field.divide(left[power + degree], divisor.leading());
            field.add_multiple(&mut left[power..], field.negate(*factor), &divisor.0);
        }
        (Self::new(quotient), Self::new(left))
    }

    pub fn quotient(&self, divisor: &Self, field: &Field) -> Self {
        self.divided(divisor, field).0
    }

    pub fn remainder(&self, divisor: &Self, field: &Field) -> Self {
        self.divided(divisor, field).1
    }

    /// Monic, unless both are 0.
    pub fn gcd(&self, other: &Self, field: &Field) -> Self {
        let (mut upper, mut lower) = (self.clone(), other.clone());
        while !lower.is_zero() {
            (lower, upper) = (upper.remainder(&lower, field), lower);
        }
        upper.monic(field)
    }

    pub fn power_modulo(&self, exponent: &BigUint, modulus: &Self, field: &Field) -> Self {
        (0..exponent.bits()).rev().fold(Self::one().remainder(modulus, field), |power, bit| {
            let square = power.times(&power, field);
            if exponent.bit(bit) { self.times(&square, field) } else { square }.remainder(modulus, field)
        })
    }

    /// Its value at a point, by Horner's rule.
    pub fn at(&self, point: Element, field: &Field) -> Element {
        self.0.iter().rev().fold(0, |sum, &coefficient| field.add(field.multiply(sum, point), coefficient))
    }

    pub fn derivative(&self, field: &Field) -> Self {
        let term = |(power, &coefficient): (usize, &Element)| {
            field.multiply(coefficient, (power % field.characteristic()) as Element)
        };
        Self::new(self.0.iter().enumerate().skip(1).map(term).collect())
    }

    /// The one of least degree through points whose first coordinates differ, by Newton's method.
    pub fn through(points: impl IntoIterator<Item = (Element, Element)>, field: &Field) -> Self {
        let (mut curve, mut vanishing) = (Self::default(), Self::one());
        for (point, value) in points {
            let miss = field.subtract(value, curve.at(point, field));
            curve =
                curve.plus(&vanishing.scaled(field.divide(miss, vanishing.at(point, field)), field), field);
            vanishing = Self::with_roots([point], field).times(&vanishing, field);
        }
        curve
    }
}

/// By the value of the digits.
impl Ord for Polynomial {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.len().cmp(&other.0.len()).then_with(|| self.0.iter().rev().cmp(other.0.iter().rev()))
    }
}

impl PartialOrd for Polynomial {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// `x^2+2x+2`, `1` or `0`.
impl fmt::Display for Polynomial {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        for (index, (power, coefficient)) in self.terms().rev().enumerate() {
            formatter.write_str(if index > 0 { "+" } else { "" })?;
            if coefficient != 1 || power == 0 {
                write!(formatter, "{coefficient}")?;
            }
            match power {
                0 => {}
                1 => formatter.write_str("x")?,
                _ => write!(formatter, "x^{power}")?,
            }
        }
        formatter.write_str(if self.is_zero() { "0" } else { "" })
    }
}
