//! Arithmetic as it is written in books: `(x+1)(x^3+x+1)`, `1 + X + X³`, `1+x+x3`, `7^100 / 5`, `a^{-2}`.
//!
//! This only finds its shape. Whole numbers, polynomials, fields and remainders each give it a value.

use num_bigint::{BigInt, BigUint};
use num_integer::Integer;
use num_traits::{Pow, Signed, ToPrimitive, Zero};

use super::natural::{self, BIT_LIMIT};
use super::text::{is_blank, is_dash, is_invisible, lowered, quoted, trim};
use crate::language::Message;
use crate::language::number::grouped;
use crate::message;

/// Enough for every term of a polynomial of degree 1,024.
const MOST_SIGNS: usize = 16_000;
const DEEPEST: usize = 32;

/// What a polynomial may be written in.
pub const VARIABLES: &str = "xXDzZaαωwyYtTuUs";

/// What a field's α may be written as.
const ALPHAS: &str = "aαωw";

/// What α is beside the variable.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Alpha {
    /// As in an element of a field.
    TheSame,
    /// As in a polynomial over a prime field, which has only one letter.
    Another,
    /// As in a polynomial over a larger field.
    Coefficient,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Expression {
    Number(BigUint),
    /// Digits that start with 0, which can only be an element's vector.
    Digits(String),
    Variable,
    /// Only as a coefficient.
    Alpha,
    /// Each term, and whether it is taken away.
    Sum(Vec<(bool, Expression)>),
    /// Each factor, and whether it divides.
    Product(Vec<(bool, Expression)>),
    Power(Box<Expression>, BigInt),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ExpressionError {
    Unexpected(char),
    Unfinished,
    Unclosed,
    /// Two numbers with no sign between them, or one with a point or a leading zero.
    Number(String),
    TwoVariables(char, char),
    /// As in `1/2x`.
    UnclearDivisor,
    NotWhole,
    TooLarge,
    TooLong,
}

impl From<ExpressionError> for Message {
    fn from(error: ExpressionError) -> Self {
        match error {
            ExpressionError::Unexpected(sign) => {
                message!("unexpected-sign", typed = quoted(&sign.to_string()))
            }
            ExpressionError::Unfinished => message!("missing-term"),
            ExpressionError::Unclosed => message!("unclosed-bracket"),
            ExpressionError::Number(typed) => message!("unclear-number", typed = quoted(&typed)),
            ExpressionError::TwoVariables(one, other) => message!("two-variables", one, other),
            ExpressionError::UnclearDivisor => message!("unclear-divisor"),
            ExpressionError::NotWhole => message!("not-a-whole-value"),
            ExpressionError::TooLarge => natural::NaturalError::TooLarge.into(),
            ExpressionError::TooLong => {
                message!("expression-too-long", signs = grouped(MOST_SIGNS), depth = DEEPEST)
            }
        }
    }
}

impl Expression {
    /// Its variable is one of `letters`. With none, an x is a sign of multiplication.
    pub fn read(typed: &str, letters: &str) -> Result<Self, ExpressionError> {
        Self::read_with(typed, letters, Alpha::TheSame)
    }

    pub fn read_with(typed: &str, letters: &str, alpha: Alpha) -> Result<Self, ExpressionError> {
        if typed.len() > 4 * MOST_SIGNS || typed.chars().count() > MOST_SIGNS {
            return Err(ExpressionError::TooLong);
        }
        let signs = plain(typed, letters.is_empty());
        let mut reader = Reader { rest: &signs, letters, alpha, variable: None, depth: 0 };
        let expression = reader.sum()?;
        reader.peek().map_or(Ok(expression), |sign| Err(ExpressionError::Unexpected(sign)))
    }

    /// Its exact value, if that and every quotient on the way is a whole number.
    pub fn whole(&self) -> Result<BigInt, ExpressionError> {
        let within =
            |value: BigInt| if value.bits() > BIT_LIMIT { Err(ExpressionError::TooLarge) } else { Ok(value) };
        match self {
            Self::Number(number) => Ok(number.clone().into()),
            Self::Digits(digits) => Err(ExpressionError::Number(digits.clone())),
            Self::Variable | Self::Alpha => Err(ExpressionError::NotWhole),
            Self::Sum(terms) => terms.iter().try_fold(BigInt::zero(), |sum, (is_taken, term)| {
                within(if *is_taken { sum - term.whole()? } else { sum + term.whole()? })
            }),
            Self::Product(factors) => {
                factors.iter().try_fold(BigInt::from(1), |product, (divides, factor)| {
                    match (divides, factor.whole()?) {
                        (false, factor) => within(product * factor),
                        (true, divisor) if !divisor.is_zero() && product.is_multiple_of(&divisor) => {
                            Ok(product / divisor)
                        }
                        _ => Err(ExpressionError::NotWhole),
                    }
                })
            }
            Self::Power(_, exponent) if exponent.is_negative() => Err(ExpressionError::NotWhole),
            Self::Power(base, exponent) => {
                let base = base.whole()?;
                let fits = |&exponent: &u32| base.bits().saturating_sub(1) * u64::from(exponent) <= BIT_LIMIT;
                within(Pow::pow(&base, exponent.to_u32().filter(fits).ok_or(ExpressionError::TooLarge)?))
            }
        }
    }
}

pub fn is_alpha(sign: char) -> bool {
    ALPHAS.contains(sign)
}

/// What follows a name such as `g(x) =`, without a closing full stop or comma.
pub fn unnamed(typed: &str) -> &str {
    let is_name = |name: &str| {
        !name.contains(|sign| "+^".contains(sign) || lowered(sign).is_some()) && name.chars().count() <= 12
    };
    let value = typed.split_once('=').filter(|(name, _)| is_name(name)).map_or(typed, |(_, value)| value);
    trim(value.trim_end_matches(|sign| is_blank(sign) || ".,;$".contains(sign)))
}

/// With one spelling for each sign.
fn plain(typed: &str, is_x_times: bool) -> String {
    #[rustfmt::skip]
    const SPELLINGS: [(&str, &str); 13] = [
        ("\\left", ""), ("\\right", ""), ("\\,", " "), ("\\cdot", "*"), ("\\times", "*"), ("\\oplus", "+"),
        ("\\alpha", "α"), ("alpha", "α"), ("\\omega", "ω"), ("\\dfrac", "\\frac"), ("\\tfrac", "\\frac"), ("**", "^"), ("$", ""),
    ];
    let spelt = SPELLINGS.iter().fold(typed.to_owned(), |text, (from, to)| text.replace(from, to));
    let (mut plain, mut is_raised) = (String::new(), false);
    for sign in spelt.chars().filter(|&sign| !is_invisible(sign)) {
        if lowered(sign).is_some() != is_raised {
            is_raised = !is_raised;
            plain += if is_raised { "^(" } else { ")" };
        }
        plain.push(match lowered(sign).unwrap_or(sign) {
            '×' | '·' | '⋅' | '∗' | '∙' | '•' => '*',
            'x' if is_x_times => '*',
            '÷' | '∕' | '⁄' => '/',
            '⊕' | '＋' => '+',
            '[' | '{' => '(',
            ']' | '}' => ')',
            '𝑥' => 'x',
            '𝑋' => 'X',
            '𝛼' => 'α',
            '０'..='９' => char::from(b'0' + (sign as u32 - '０' as u32) as u8),
            sign if is_dash(sign) => '-',
            sign if is_blank(sign) => ' ',
            sign => sign,
        });
    }
    plain + if is_raised { ")" } else { "" }
}

struct Reader<'a> {
    rest: &'a str,
    letters: &'a str,
    alpha: Alpha,
    variable: Option<char>,
    depth: usize,
}

type Read = Result<Expression, ExpressionError>;

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn take(&mut self, signs: &str) -> Option<char> {
        let sign = self.peek().filter(|&sign| signs.contains(sign))?;
        self.rest = &self.rest[sign.len_utf8()..];
        Some(sign)
    }

    fn deeper(&mut self, read: fn(&mut Self) -> Read) -> Read {
        self.depth += 1;
        let read = if self.depth > DEEPEST { Err(ExpressionError::TooLong) } else { read(self) };
        self.depth -= 1;
        read
    }

    fn sum(&mut self) -> Read {
        let mut terms = vec![(self.take("+-") == Some('-'), self.product()?)];
        while let Some(sign) = self.take("+-") {
            terms.push((sign == '-', self.product()?));
        }
        Ok(if matches!(terms[..], [(false, _)]) { terms.remove(0).1 } else { Expression::Sum(terms) })
    }

    fn product(&mut self) -> Read {
        let mut factors = vec![(false, self.signed()?)];
        loop {
            match (self.take("*/"), self.peek()) {
                (Some(sign), _) => factors.push((sign == '/', self.signed()?)),
                (None, Some(next)) if next == '(' || self.letters.contains(next) => {
                    if factors[factors.len() - 1].0 {
                        return Err(ExpressionError::UnclearDivisor);
                    }
                    factors.push((false, self.power()?));
                }
                _ => {
                    return Ok(if factors.len() == 1 {
                        factors.remove(0).1
                    } else {
                        Expression::Product(factors)
                    });
                }
            }
        }
    }

    fn signed(&mut self) -> Read {
        if self.take("-").is_some() { Ok(Expression::Sum(vec![(true, self.power()?)])) } else { self.power() }
    }

    fn power(&mut self) -> Read {
        let base = self.atom()?;
        // Copied from a page, x³ arrives as x3.
        let has_lost_its_sign = matches!(base, Expression::Variable | Expression::Alpha)
            && self.peek().is_some_and(|next| next.is_ascii_digit());
        if self.take("^").is_none() && !has_lost_its_sign {
            return Ok(base);
        }
        Ok(Expression::Power(Box::new(base), self.deeper(Self::signed)?.whole()?))
    }

    fn atom(&mut self) -> Read {
        if self.take("(").is_some() {
            let inside = self.deeper(Self::sum)?;
            return match self.take(")") {
                Some(_) => Ok(inside),
                None => Err(self.peek().map_or(ExpressionError::Unclosed, ExpressionError::Unexpected)),
            };
        }
        if let Some(rest) = self.rest.strip_prefix("\\frac") {
            self.rest = rest;
            return Ok(Expression::Product(vec![
                (false, self.deeper(Self::atom)?),
                (true, self.deeper(Self::atom)?),
            ]));
        }
        if self.alpha == Alpha::Coefficient && self.take(ALPHAS).is_some() {
            return Ok(Expression::Alpha);
        }
        if let Some(letter) = self.take(self.letters) {
            let alpha = if self.alpha == Alpha::TheSame { 'x' } else { 'α' };
            let meaning = |letter: char| if is_alpha(letter) { alpha } else { letter.to_ascii_lowercase() };
            return match *self.variable.get_or_insert(letter) {
                first if meaning(first) == meaning(letter) => Ok(Expression::Variable),
                first => Err(ExpressionError::TwoVariables(first, letter)),
            };
        }
        match self.peek() {
            Some('0'..='9') => self.number(),
            None | Some('+' | '-' | '*' | '/' | ')' | '^') => Err(ExpressionError::Unfinished),
            Some(sign) => Err(ExpressionError::Unexpected(sign)),
        }
    }

    fn number(&mut self) -> Read {
        // In `x^2+0x+1` and `0x2`, the x is the variable.
        let hex = self
            .rest
            .strip_prefix("0x")
            .filter(|rest| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2);
        let (radix, rest) = hex
            .map(|rest| (16, rest))
            .or(self.rest.strip_prefix("0b").map(|rest| (2, rest)))
            .unwrap_or((10, self.rest));
        let is_inside = |sign: char| sign.is_digit(radix.max(10)) || radix == 10 && ".,".contains(sign);
        let (digits, rest) = rest.split_at(rest.find(|sign| !is_inside(sign)).unwrap_or(rest.len()));
        let stray =
            rest.len() - rest.trim_start_matches(|sign: char| sign == ' ' || sign.is_ascii_digit()).len();
        let unclear = || ExpressionError::Number([digits, rest[..stray].trim_end()].concat());
        let number = match radix {
            _ if !rest[..stray].trim().is_empty() => return Err(unclear()),
            10 if digits.len() > 1 && digits.starts_with('0') => {
                self.rest = rest;
                return Ok(Expression::Digits(digits.into()));
            }
            10 => natural::read(digits).map_err(|error| match error {
                natural::NaturalError::TooLarge => ExpressionError::TooLarge,
                _ => unclear(),
            })?,
            _ => BigUint::parse_bytes(digits.as_bytes(), radix).ok_or_else(unclear)?,
        };
        self.rest = rest;
        Ok(Expression::Number(number))
    }
}
