//! An expression, set as a formula.

use crate::input::expression::Expression;
use crate::prose::Prose;

/// A formula does not wrap, so a longer one is quoted as it was typed.
const LONGEST: usize = 60;

pub fn shown(expression: &Expression, typed: &str) -> Prose {
    let written = formula(expression);
    if written.len() <= LONGEST { Prose::math(written) } else { Prose::code(typed) }
}

fn formula(expression: &Expression) -> String {
    let bracketed = |inner: &Expression| match inner {
        Expression::Sum(_) | Expression::Product(_) => format!("({})", formula(inner)),
        _ => formula(inner),
    };
    let is_number = |factor: &Expression| formula(factor).starts_with(|sign: char| sign.is_ascii_digit());
    match expression {
        Expression::Number(number) => number.to_string(),
        Expression::Digits(digits) => digits.clone(),
        Expression::Variable => "x".into(),
        Expression::Alpha => "α".into(),
        Expression::Power(base, exponent) if matches!(**base, Expression::Power(..)) => {
            format!("({})^{{{exponent}}}", formula(base))
        }
        Expression::Power(base, exponent) => format!("{}^{{{exponent}}}", bracketed(base)),
        Expression::Sum(terms) => terms.iter().fold(String::new(), |sum, (is_taken, term)| {
            let sign = if *is_taken {
                " - "
            } else if sum.is_empty() {
                ""
            } else {
                " + "
            };
            sum + sign + &if matches!(term, Expression::Sum(_)) { bracketed(term) } else { formula(term) }
        }),
        Expression::Product(factors) => {
            factors.iter().enumerate().fold(String::new(), |product, (index, (divides, factor))| {
                let before = index.checked_sub(1).map(|index| &factors[index]);
                let sign = match (before, factor) {
                    (None, _) => "",
                    _ if *divides => " / ",
                    (Some((false, Expression::Sum(_))), Expression::Sum(_)) => "",
                    (Some((false, Expression::Number(_))), _) if index == 1 && !is_number(factor) => "",
                    _ => r" \cdot ",
                };
                product + sign + &bracketed(factor)
            })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_keeps_the_brackets_that_matter() {
        for (typed, written) in [
            ("x^15 x^3", r"x^{15} \cdot x^{3}"),
            ("(2x^2+1)(x-(x+1))/(x x)", r"(2x^{2} + 1)(x - (x + 1)) / (x \cdot x)"),
            ("2*3*(x^2)^-1", r"2 \cdot 3 \cdot (x^{2})^{-1}"),
        ] {
            assert_eq!(formula(&Expression::read(typed, "x").unwrap()), written);
        }
    }
}
