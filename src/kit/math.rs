//! A small subset of TeX, read into the shape of MathML.
//!
//! Letters, numbers, signs, `^`, `_`, braces, `\frac`, `\binom`, `\sqrt`, `\text`, [`matrix`], `\pmod`, and the
//! commands in this file's tables.

use std::iter::Peekable;
use std::str::Chars;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    Identifier(String),
    Number(String),
    Operator(String),
    Text(String),
    Row(Vec<Math>),
    Fraction(Box<[Math; 2]>),
    Binomial(Box<[Math; 2]>),
    Root(Box<Math>),
    /// Its rows.
    Matrix(Vec<Vec<Math>>),
    Subscript(Box<[Math; 2]>),
    Superscript(Box<[Math; 2]>),
    /// The base, what is below and what is above.
    Scripts(Box<[Math; 3]>),
}

#[rustfmt::skip]
const OPERATORS: &[(&str, &str)] = &[
    ("sum", "∑"), ("prod", "∏"), ("oplus", "⊕"), ("cdot", "⋅"), ("times", "×"), ("le", "≤"), ("ge", "≥"),
    ("ne", "≠"), ("equiv", "≡"), ("approx", "≈"), ("to", "→"), ("dots", "…"), ("cdots", "⋯"), ("in", "∈"),
    ("lfloor", "⌊"), ("rfloor", "⌋"), ("lceil", "⌈"), ("rceil", "⌉"), ("{", "{"), ("}", "}"), ("pm", "±"),
];
const SPACING: &[(&str, &str)] =
    &[(",", "\u{2009}"), (" ", "\u{A0}"), ("quad", "\u{2003}"), ("bmod", "\u{A0}mod\u{A0}")];
const FUNCTIONS: &[&str] = &["log", "ln", "gcd", "max", "min", "cos", "tanh", "deg"];

/// An unknown command comes out as text with its backslash, where a reader or a test will see it.
pub fn parse(formula: &str) -> Math {
    Reader(formula.chars().peekable()).row()
}

/// The formula of a matrix in brackets: `\matrix{{{1}{0}}{{0}{1}}}`.
pub fn matrix<Row: Iterator<Item = String>>(rows: impl Iterator<Item = Row>) -> String {
    let braced = |inside: String| format!("{{{inside}}}");
    format!("\\matrix{}", braced(rows.map(|row| braced(row.map(braced).collect())).collect()))
}

struct Reader<'a>(Peekable<Chars<'a>>);

impl Reader<'_> {
    fn row(&mut self) -> Math {
        let mut row = Vec::new();
        while let Some(base) = self.atom(true) {
            let is_function = matches!(&base, Math::Identifier(name) if FUNCTIONS.contains(&name.as_str()));
            let thin_space = || Math::Text("\u{2009}".into());
            if is_function && !matches!(row.last(), None | Some(Math::Operator(_))) {
                row.push(thin_space());
            }
            row.push(self.scripts(base));
            if is_function && self.0.peek() != Some(&'(') {
                row.push(thin_space());
            }
        }
        if row.len() == 1 { row.remove(0) } else { Math::Row(row) }
    }

    fn scripts(&mut self, base: Math) -> Math {
        let (mut below, mut above) = (None, None);
        while let Some(sign) = self.0.next_if(|sign| matches!(sign, '_' | '^')) {
            *(if sign == '_' { &mut below } else { &mut above }) = Some(self.argument());
        }
        match (below, above) {
            (None, None) => base,
            (Some(below), None) => Math::Subscript(Box::new([base, below])),
            (None, Some(above)) => Math::Superscript(Box::new([base, above])),
            (Some(below), Some(above)) => Math::Scripts(Box::new([base, below, above])),
        }
    }

    /// As in TeX, an argument without braces is one character.
    fn argument(&mut self) -> Math {
        self.atom(false).unwrap_or(Math::Row(Vec::new()))
    }

    fn atom(&mut self, whole_numbers: bool) -> Option<Math> {
        self.take_while(char::is_whitespace);
        Some(match self.0.next()? {
            '}' => return None,
            '{' => self.row(),
            '\\' => self.command(),
            '-' => Math::Operator("−".into()),
            '/' => Math::Text("/".into()),
            digit @ '0'..='9' if whole_numbers => self.number(digit),
            digit @ '0'..='9' => Math::Number(digit.into()),
            letter if letter.is_alphabetic() => Math::Identifier(letter.into()),
            sign => Math::Operator(sign.into()),
        })
    }

    fn number(&mut self, first: char) -> Math {
        let mut number = String::from(first);
        loop {
            number += &self.take_while(|digit| digit.is_ascii_digit());
            let ahead: String = self.0.clone().take(5).collect();
            let digits = ahead.chars().skip(1).take_while(char::is_ascii_digit).count();
            if !(ahead.starts_with('.') && digits > 0 || ahead.starts_with(',') && digits == 3) {
                return Math::Number(number);
            }
            number.extend(self.0.next());
        }
    }

    /// The groups in braces within a group in braces.
    fn groups<T>(&mut self, read: fn(&mut Self) -> T) -> Vec<T> {
        self.0.next();
        let mut groups = Vec::new();
        while self.0.peek() == Some(&'{') {
            groups.push(read(self));
        }
        self.0.next();
        groups
    }

    fn command(&mut self) -> Math {
        let mut name = self.take_while(|letter| letter.is_ascii_alphabetic());
        if name.is_empty() {
            name.extend(self.0.next());
        }
        let find =
            |table: &[(&str, &str)]| table.iter().find(|entry| entry.0 == name).map(|entry| entry.1.into());
        match name.as_str() {
            "frac" => Math::Fraction(Box::new([self.argument(), self.argument()])),
            "binom" => Math::Binomial(Box::new([self.argument(), self.argument()])),
            "matrix" => Math::Matrix(self.groups(|reader| reader.groups(Self::argument))),
            "sqrt" => Math::Root(Box::new(self.argument())),
            "pmod" => Math::Row(vec![
                Math::Text("\u{2002}(mod\u{A0}".into()),
                self.argument(),
                Math::Text(")".into()),
            ]),
            "text" => {
                self.0.next();
                let text = self.take_while(|character| character != '}');
                self.0.next();
                Math::Text(text.replace(' ', "\u{A0}"))
            }
            _ if FUNCTIONS.contains(&name.as_str()) => Math::Identifier(name),
            _ => match find(OPERATORS) {
                Some(sign) => Math::Operator(sign),
                None => Math::Text(find(SPACING).unwrap_or_else(|| format!("\\{name}"))),
            },
        }
    }

    fn take_while(&mut self, wanted: impl Fn(char) -> bool) -> String {
        std::iter::from_fn(|| self.0.next_if(|&character| wanted(character))).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::Math::*;
    use super::*;

    #[test]
    fn scripts_fractions_and_numbers_nest() {
        let (number, letter) = (|text: &str| Number(text.into()), |text: &str| Identifier(text.into()));
        let power = Superscript(Box::new([number("2"), Row(vec![Operator("−".into()), letter("n")])]));
        let half = Fraction(Box::new([number("1"), number("2")]));
        assert_eq!(
            parse(r"2^{-n} \le \frac12 1,024.5"),
            Row(vec![power, Operator("≤".into()), half, number("1,024.5")])
        );
        assert_eq!(parse(r"\nonsense"), Text(r"\nonsense".into()));
    }
}
