//! Arithmetic as it is written on paper: `log2(5) - 2`, `1/2 + 2^-3`, `−¾ log₂ ¾`.
//!
//! A bare `log` is to base 2, as everywhere in coding theory, and `H(p)` is the entropy in bits of two outcomes.

use crate::input::float;
use crate::input::text::{is_blank, is_dash, lowered};

/// The most characters in an expression, which also bounds how deep its brackets go.
const LENGTH_LIMIT: usize = 600;
const SUBSCRIPTS: &str = "₀₁₂₃₄₅₆₇₈₉";
const VULGAR: [(char, &str); 9] = [
    ('½', "(1/2)"),
    ('⅓', "(1/3)"),
    ('⅔', "(2/3)"),
    ('¼', "(1/4)"),
    ('¾', "(3/4)"),
    ('⅛', "(1/8)"),
    ('⅜', "(3/8)"),
    ('⅝', "(5/8)"),
    ('⅞', "(7/8)"),
];

/// `None` unless it is all arithmetic, with a finite value.
pub fn value(typed: &str) -> Option<f64> {
    if typed.chars().nth(LENGTH_LIMIT).is_some() {
        return None;
    }
    let plain = in_ascii(typed);
    let mut rest = Rest(&plain);
    rest.sum().filter(|value| value.is_finite() && rest.0.trim().is_empty())
}

fn in_ascii(typed: &str) -> String {
    let (mut plain, mut before) = (String::new(), ' ');
    for sign in typed.to_lowercase().chars() {
        let subscript = SUBSCRIPTS.chars().zip('0'..='9').find(|pair| pair.0 == sign);
        match (lowered(sign), subscript, VULGAR.iter().find(|pair| pair.0 == sign)) {
            (Some(digit), ..) if lowered(before).is_some() => plain.push(digit),
            (Some(digit), ..) => plain.extend(['^', digit]),
            (_, Some((_, digit)), _) => plain.push(digit),
            (.., Some((_, fraction))) => plain.push_str(fraction),
            _ if SUBSCRIPTS.contains(before) => plain.extend([' ', sign]),
            _ => plain.push(match sign {
                '×' | '·' | '⋅' | '∗' => '*',
                '÷' | '⁄' | '∕' => '/',
                '[' | '{' => '(',
                ']' | '}' => ')',
                ',' => '.',
                _ if is_dash(sign) => '-',
                _ if is_blank(sign) => ' ',
                _ => sign,
            }),
        }
        before = sign;
    }
    plain.replace("**", "^")
}

/// What is still to be read.
struct Rest<'a>(&'a str);

impl Rest<'_> {
    fn takes(&mut self, token: &str) -> bool {
        self.0.trim_start().strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut sum = self.product()?;
        loop {
            sum += match () {
                () if self.takes("+") => self.product()?,
                () if self.takes("-") => -self.product()?,
                () => return Some(sum),
            };
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut product = self.power()?;
        loop {
            product *= match () {
                () if self.takes("*") => self.power()?,
                () if self.takes("/") => self.power()?.recip(),
                // A bracket or a function needs no sign before it.
                () if self.0.trim_start().starts_with(['(', 'l', 'h']) => self.power()?,
                () => return Some(product),
            };
        }
    }

    fn power(&mut self) -> Option<f64> {
        if self.takes("-") {
            return Some(-self.power()?);
        }
        let base = self.term()?;
        Some(if self.takes("^") { base.powf(self.power()?) } else { base })
    }

    fn term(&mut self) -> Option<f64> {
        if self.takes("(") {
            return self.sum().filter(|_| self.takes(")"));
        }
        if ["h(", "h2 (", "h2(", "h_2(", "hb(", "h_b("].iter().any(|opening| self.takes(opening)) {
            let share = self.sum().filter(|share| self.takes(")") && (0.0..=1.0).contains(share))?;
            return Some(
                [share, 1.0 - share].iter().filter(|&&part| part > 0.0).map(|part| -part * part.log2()).sum(),
            );
        }
        let base = match () {
            () if self.takes("ld") => 2.0,
            () if self.takes("ln") => std::f64::consts::E,
            () if self.takes("log_") => self.term()?,
            () if self.takes("log") => self.base(),
            () => return self.number(),
        };
        Some(self.power()?.log(base))
    }

    /// Digits that touch `log` are its base, unless nothing follows for it to act on.
    fn base(&mut self) -> f64 {
        let after = self.0.trim_start_matches(|sign: char| sign.is_ascii_digit());
        let acts = after.trim_start().starts_with(|sign: char| sign == '(' || sign.is_ascii_digit());
        let base = float::read(&self.0[..self.0.len() - after.len()]).filter(|_| acts);
        base.inspect(|_| self.0 = after).unwrap_or(2.0)
    }

    fn number(&mut self) -> Option<f64> {
        let start = self.0.trim_start();
        self.0 = start.trim_start_matches(|sign: char| sign.is_ascii_digit() || sign == '.');
        float::read(&start[..start.len() - self.0.len()])
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn arithmetic_has_its_usual_meaning() {
        let fifth = 5f64.log2() - 2.0;
        for (typed, expected) in [
            ("log2(5)-2", fifth),
            ("log₂5 − 2", fifth),
            ("log₂(5/4)", fifth),
            ("log_{2} 5 - log 4", fifth),
            ("ln(5)/ln(2) - 2", fifth),
            ("log5 - 2", fifth),
            ("2⁻¹ + 2·2^-2 + 2**(-3)", 1.125),
            ("-½ log ½ - 2(¼ log ¼)", 1.5),
            ("1/2 log2 16", 2.0),
            ("-2^2 + 0,5", -3.5),
        ] {
            assert!((value(typed).unwrap() - expected).abs() < 1e-12, "{typed}");
        }
        for typed in ["", "1 2", "(1", "1/0", "log2(0)", "1 +", "1.2.3", "lg 5", &"(".repeat(100_000)] {
            assert_eq!(value(typed), None, "{typed}");
        }
    }
}
