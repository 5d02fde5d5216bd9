//! Long division and Euclid's algorithm on polynomials, with the working that is written by hand.

use super::{Element, Field, Polynomial, Word};

/// Its words have their highest power first, and keep their leading zeros.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LongDivision {
    pub dividend: Word,
    pub divisor: Word,
    /// One for each term of the quotient.
    pub subtractions: Vec<Subtraction>,
}

/// A multiple of the divisor, taken away.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Subtraction {
    /// The index of the digit that it clears.
    pub start: usize,
    pub factor: Element,
    pub multiple: Word,
    /// What is left of the whole dividend.
    pub left: Word,
}

impl LongDivision {
    /// # Panics
    /// If `divisor` is 0, or `dividend` has fewer digits than its degree.
    pub fn new(dividend: Word, divisor: &Polynomial, field: &Field) -> Self {
        let divisor = divisor.highest_first(divisor.coefficients().len());
        let (mut left, mut subtractions) = (dividend.clone(), Vec::new());
        for start in 0..dividend.len() + 1 - divisor.len() {
            let factor = field.divide(left[start], divisor[0]);
            if factor != 0 {
                field.add_multiple(&mut left[start..], field.negate(factor), &divisor);
                let multiple = field.scaled(&divisor, factor);
                subtractions.push(Subtraction { start, factor, multiple, left: left.clone() });
            }
        }
        Self { dividend, divisor, subtractions }
    }

    /// The divisor's.
    pub fn degree(&self) -> usize {
        self.divisor.len() - 1
    }

    /// What is left after `count` subtractions.
    pub fn left_after(&self, count: usize) -> &[Element] {
        count.checked_sub(1).map_or(&self.dividend, |last| &self.subtractions[last].left)
    }

    /// The digits that a subtraction changes, before it and after it.
    pub fn window(&self, index: usize) -> [&[Element]; 2] {
        let start = self.subtractions[index].start;
        [index, index + 1].map(|count| &self.left_after(count)[start..][..self.divisor.len()])
    }

    /// As many digits as the divisor's degree.
    pub fn remainder(&self) -> &[Element] {
        &self.left_after(self.subtractions.len())[self.dividend.len() - self.degree()..]
    }
}

/// `remainder` = `multiplier` × b, modulo a.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct EuclidRow {
    /// The first two rows have none.
    pub quotient: Option<Polynomial>,
    pub remainder: Polynomial,
    pub multiplier: Polynomial,
}

/// A row for a, a row for b, and one for each remainder down to a multiple of their greatest common divisor.
///
/// # Panics
/// If `b` is 0.
pub fn euclid(a: &Polynomial, b: &Polynomial, field: &Field) -> Vec<EuclidRow> {
    let given = |remainder: &Polynomial, multiplier| EuclidRow {
        quotient: None,
        remainder: remainder.clone(),
        multiplier,
    };
    let mut rows = vec![given(a, Polynomial::default()), given(b, Polynomial::one())];
    loop {
        let (upper, lower) = (&rows[rows.len() - 2], &rows[rows.len() - 1]);
        let (quotient, remainder) = upper.remainder.divided(&lower.remainder, field);
        if remainder.is_zero() {
            return rows;
        }
        let multiplier = upper.multiplier.minus(&quotient.times(&lower.multiplier, field), field);
        rows.push(EuclidRow { quotient: Some(quotient), remainder, multiplier });
    }
}
