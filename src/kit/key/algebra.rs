//! Answers over a finite field: an element, a word, and a polynomial.

use algorithms::algebra::{Element, Field, Polynomial};

use super::{Key, spelt, unnamed};
use crate::BULK_LIMIT;
use crate::input::algebra::polynomial::{self, Order};
use crate::input::algebra::{element, word};
use crate::polynomials::power_spelt;

const HIGHEST_DEGREE: usize = 4_096;

impl Key {
    pub fn word(symbols: &[Element], field: &Field) -> Self {
        let (written, field) = (word::write(symbols, field), field.clone());
        let noun = match field.order() {
            2 if !symbols.is_empty() => return Self::digits(written, 2),
            ..=word::MOST_DIGITS => "digit",
            _ => "symbol",
        };
        let written = if symbols.is_empty() { "()".into() } else { written };
        Self::new(noun, spelt(symbols), written, move |typed| match typed {
            "()" => Ok(Vec::new()),
            _ => word::read(unnamed(typed), &field, BULK_LIMIT).map(spelt),
        })
    }

    /// As its number, or in terms of α.
    pub fn element(solution: Element, field: &Field) -> Self {
        let field = field.clone();
        Self::new("", spelt([solution]), solution.to_string(), move |typed| {
            element::read(unnamed(typed), &field).map(|read| spelt([read]))
        })
    }

    /// In terms of α, or as its vector. A bare number could be the element or its exponent, and is refused.
    pub fn power_of_alpha(solution: Element, field: &Field) -> Self {
        let (written, field) = (power_spelt(solution, field), field.clone());
        Self::new("", vec![written.clone()], written, move |typed| {
            let (typed, prime) = (unnamed(typed), field.characteristic());
            let vector = word::read(typed, &field.base(), field.degree())
                .ok()
                .filter(|digits| digits.len() == field.degree());
            let read = match vector {
                Some(digits) => Polynomial::from_highest(&digits).value(prime) as Element,
                None if typed.parse::<u64>().is_ok_and(|number| number > 1) => {
                    return Err(crate::message!("as-a-power"));
                }
                None => element::read(typed, &field)?,
            };
            Ok(vec![power_spelt(read, &field)])
        })
    }

    /// Lets a word of this length be typed as a polynomial.
    pub fn or_in_terms(self, field: &Field, order: Order, length: usize) -> Self {
        let field = field.clone();
        self.or_written(move |typed| {
            let typed = Some(unnamed(typed)).filter(|typed| polynomial::has_terms(typed, &field))?;
            let read = polynomial::read(typed, &field, order, length.checked_sub(1)?).ok()?;
            Some(word::write(&order.word(&read, length), &field))
        })
    }

    /// In terms, or as digits in this order.
    pub fn polynomial(solution: &Polynomial, field: &Field, order: Order) -> Self {
        let (written, field) = (solution.to_string(), field.clone());
        Self::new("", vec![written.clone()], written, move |typed| {
            if typed.contains(['/', '÷']) || typed.contains("frac") {
                return Err(crate::message!("do-the-division"));
            }
            polynomial::read(unnamed(typed), &field, order, HIGHEST_DEGREE).map(|read| spelt([read]))
        })
    }
}
