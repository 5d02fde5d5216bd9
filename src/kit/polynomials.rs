//! Polynomials and elements of a field, as they are shown.

use algorithms::algebra::{Element, Field, Polynomial};

use crate::prose::Prose;
use crate::words::raised;

/// A longer polynomial loses its middle terms.
const MOST_TERMS: usize = 24;
/// So many terms stay on one line, even on a phone.
const MOST_UNBROKEN: usize = 5;

/// Each term by `write`, with `None` where some are left out.
fn abridged<T>(terms: Vec<(usize, Element)>, write: impl Fn(usize, Element) -> T) -> Vec<Option<T>> {
    let count = terms.len();
    let is_kept = |index: usize| count <= MOST_TERMS || index < MOST_TERMS / 2 || index + 3 >= count;
    let kept = terms.into_iter().enumerate().filter(|&(index, _)| is_kept(index) || index == MOST_TERMS / 2);
    let written = kept.map(|(index, (power, coefficient))| is_kept(index).then(|| write(power, coefficient)));
    written.chain((count == 0).then(|| Some(write(0, 0)))).collect()
}

fn term(coefficient: String, letter: char, power: usize, raise: fn(usize) -> String) -> String {
    match (power, if coefficient == "1" { "" } else { &coefficient }) {
        (0, _) => coefficient.clone(),
        (1, factor) => format!("{factor}{letter}"),
        (_, factor) => format!("{factor}{letter}{}", raise(power)),
    }
}

/// A long one goes term by term, so that it can wrap.
fn formula(terms: Vec<(usize, Element)>, letter: char, coefficient: impl Fn(Element) -> String) -> Prose {
    let written =
        abridged(terms, |power, own| term(coefficient(own), letter, power, |power| format!("^{{{power}}}")));
    if written.len() <= MOST_UNBROKEN {
        return Prose::math(written.into_iter().flatten().collect::<Vec<_>>().join(" + "));
    }
    let joined = written.into_iter().enumerate().map(|(index, term)| {
        let term = term.map_or("…".into(), Prose::math);
        if index > 0 { Prose::from(" + ").then(term) } else { term }
    });
    joined.collect()
}

/// Highest power first.
pub fn shown(polynomial: &Polynomial) -> Prose {
    shown_in('x', polynomial)
}

/// The same with every term, however many.
pub fn whole(polynomial: &Polynomial) -> Prose {
    let terms: Vec<_> = polynomial.terms().rev().collect();
    let runs =
        terms.chunks(MOST_TERMS).map(|run| formula(run.to_vec(), 'x', |coefficient| coefficient.to_string()));
    runs.reduce(|sum, run| sum.then(" + ").then(run)).unwrap_or_else(|| shown(polynomial))
}

pub fn shown_in(letter: char, polynomial: &Polynomial) -> Prose {
    formula(polynomial.terms().rev().collect(), letter, |coefficient| coefficient.to_string())
}

/// Constant term first, as a connection polynomial is written.
pub fn rising(polynomial: &Polynomial) -> Prose {
    formula(polynomial.terms().collect(), 'x', |coefficient| coefficient.to_string())
}

/// The same with its coefficients as powers of α, as a locator is written.
pub fn rising_in_powers(polynomial: &Polynomial, field: &Field) -> Prose {
    formula(polynomial.terms().collect(), 'x', |coefficient| power_formula(coefficient, field))
}

/// In plain characters, for a message or a drawing: "x³ + x + 1".
pub fn spelt(polynomial: &Polynomial) -> String {
    let written =
        abridged(polynomial.terms().rev().collect(), |power, own| term(own.to_string(), 'x', power, raised));
    written.into_iter().map(|term| term.unwrap_or("…".into())).collect::<Vec<_>>().join(" + ")
}

/// In brackets, unless it is one term.
pub fn factor(polynomial: &Polynomial) -> Prose {
    match polynomial.terms().count() {
        0 | 1 => shown(polynomial),
        _ => Prose::from("(").then(shown(polynomial)).then(")"),
    }
}

/// An element as 0 or a power of α, for [`Prose::math`].
pub fn power_formula(element: Element, field: &Field) -> String {
    field
        .logarithm(element)
        .map_or("0".into(), |power| term("1".into(), 'α', power, |power| format!("^{{{power}}}")))
}

/// The same in plain characters: "α¹²".
pub fn power_spelt(element: Element, field: &Field) -> String {
    field.logarithm(element).map_or("0".into(), |power| term("1".into(), 'α', power, raised))
}
