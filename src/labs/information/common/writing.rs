//! Amounts, probabilities and sums, as they are written on paper.

use algorithms::information::{Distribution, Term, Unit, float};
use kit::Params;
use kit::form::Choice;
use kit::input::number;
use kit::language::number::{Number, decimal};
use kit::language::{Message, list};
use kit::link::Link;
use kit::prose::Prose;
use kit::words::shown;
use kit::{label, message, text};
use num_rational::BigRational;

pub const UNIT: Choice<Unit> = Choice {
    name: "unit",
    label: label!("field-unit"),
    options: &[
        ("bit", label!("unit-bit"), Unit::Bit),
        ("nat", label!("unit-nat"), Unit::Nat),
        ("hartley", label!("unit-hartley"), Unit::Hartley),
    ],
};

/// A longer fraction is shown rounded.
const LONGEST_EXACT: usize = 21;
const LONGEST_BRIEF: usize = 8;
/// A sum of more terms than this writes a run of equal ones once, with their number.
const MOST_UNGROUPED: usize = 8;
/// After so many terms or runs, a sum skips to its value.
const MOST_TERMS: usize = 36;
/// A link to another lab carries no more bytes than this.
const LONGEST_LINK: usize = 4_000;

/// The unit of a page, and how its input was typed.
#[derive(Clone, Copy)]
pub struct Pen {
    pub unit: Unit,
    pub is_decimal: bool,
}

/// Paper rounds 5/32 up to 0.1563, where floating point would take the even digit.
pub fn halves_up(value: f64) -> f64 {
    value * (1.0 + 1e-14)
}

/// To four places, or more where those would hold fewer than three figures.
pub fn rounded(value: f64) -> Number {
    let value = if value.abs() < 1e-11 { 0.0 } else { value };
    let places = if value == 0.0 { 0.0 } else { (2.0 - value.abs().log10().floor()).max(4.0) };
    decimal(
        halves_up(value),
        if value.abs() < 1e3 { places as usize } else { usize::from(value.abs() < 1e5) },
    )
    .trimmed()
    .signed()
    .grouped()
}

pub fn percentage(share: f64) -> String {
    text!("percentage", number = decimal(halves_up(100.0 * share.abs()), 2).trimmed())
}

/// "(0.4, 0.6)", of which a long one shows its start.
pub fn tuple(mut items: impl Iterator<Item = String>) -> Message {
    let first: Vec<String> = items.by_ref().take(MOST_UNGROUPED).collect();
    message!("tuple", items = list::commas(first.into_iter().chain(items.next().map(|_| "…".into()))))
}

/// As a result gives it.
pub fn exact(distribution: &Distribution) -> Vec<String> {
    distribution.probabilities().iter().map(BigRational::to_string).collect()
}

/// A symbol's name, where there is little room.
pub fn short(name: &str) -> String {
    shown(name, 12)
}

/// A name as text in a formula. What would mean something there is spelt with other signs.
pub fn in_a_formula(name: &str) -> String {
    format!(r"\text{{{}}}", short(name).replace('}', "｝").replace('\\', "＼"))
}

/// x₁, x₂ and so on.
pub fn numbered(letter: char, count: usize) -> Vec<String> {
    let lowered = |digit: u8| "₀₁₂₃₄₅₆₇₈₉".chars().nth(usize::from(digit - b'0'));
    (1..=count)
        .map(|number| [letter].into_iter().chain(number.to_string().bytes().filter_map(lowered)).collect())
        .collect()
}

/// The names that were given, or else those.
pub fn or_numbered(names: &[String], letter: char, count: usize) -> Vec<String> {
    if names.is_empty() { numbered(letter, count) } else { names.to_vec() }
}

impl Pen {
    /// Its name in a link, on which messages select.
    pub fn unit_name(self) -> &'static str {
        UNIT.options.iter().find(|option| option.2 == self.unit).map_or("bit", |option| option.0)
    }

    /// "1.8464", in the unit.
    pub fn number(self, bits: f64) -> Message {
        if bits.is_infinite() {
            Message::verbatim("∞")
        } else {
            Message::verbatim(rounded(self.unit.of_bits(bits)))
        }
    }

    /// The same with all four places, so that a column of them lines up.
    pub fn in_a_column(self, bits: f64) -> String {
        let value = self.unit.of_bits(bits);
        if value == 0.0 || (0.01..1e3).contains(&value) {
            decimal(halves_up(value.abs()), 4).into()
        } else {
            self.number(bits).text()
        }
    }

    /// "1.8464 bits".
    pub fn amount(self, bits: f64) -> Message {
        match bits.is_infinite() {
            true => Message::verbatim("∞"),
            false => message!("amount", value = rounded(self.unit.of_bits(bits)), unit = self.unit_name()),
        }
    }

    /// The title of an axis.
    pub fn units(self) -> String {
        text!("units", unit = self.unit_name())
    }

    /// In a formula.
    pub fn log(self) -> &'static str {
        [r"\log_2", r"\ln", r"\log_{10}"][self.unit as usize]
    }

    /// That of the logarithms.
    pub fn base(self) -> &'static str {
        ["2", "e", "10"][self.unit as usize]
    }

    /// In a table or a drawing.
    pub fn plain_log(self) -> &'static str {
        ["log₂", "ln", "log₁₀"][self.unit as usize]
    }

    /// Exact and as the input was typed, unless that is too long to read.
    pub fn probability(self, value: &BigRational) -> String {
        let exact = (value.denom().bits() <= 2_048).then(|| number::write(&value.reduced(), self.is_decimal));
        match exact.filter(|exact| exact.len() <= LONGEST_EXACT) {
            Some(exact) => Number::bare(&exact).into(),
            None => format!("≈{}", figures(float(value))),
        }
    }

    /// The same where there is little room.
    pub fn brief(self, value: &BigRational) -> String {
        Some(self.probability(value))
            .filter(|exact| exact.chars().count() <= LONGEST_BRIEF)
            .unwrap_or_else(|| format!("≈{}", figures(float(value))))
    }

    pub fn distribution(self, of: &Distribution) -> Message {
        tuple((0..of.len()).map(|outcome| self.probability(&of.probability(outcome))))
    }

    /// A probability in a formula.
    pub fn tex(self, value: &BigRational) -> String {
        let plain = self.probability(value);
        match plain.split_once('/') {
            Some((above, below)) => format!(r"\frac{{{above}}}{{{below}}}"),
            None if plain.starts_with('≈') => format!(r"\text{{({plain})}}"),
            None => plain,
        }
    }

    /// The logarithm of an exact fraction.
    pub fn log_of(self, ratio: Option<&BigRational>) -> String {
        let inside = ratio.map_or("∞".into(), |ratio| Self { is_decimal: false, ..self }.tex(ratio));
        format!("{} {inside}", self.log())
    }

    pub fn term(self, term: &Term) -> String {
        format!("{} {}", self.tex(&term.weight), self.log_of(term.ratio.as_ref()))
    }

    /// `name` = each term = each one's value = `bits`. A line may break between any two.
    pub fn sum(self, name: &str, terms: impl Iterator<Item = Term>, bits: f64) -> Prose {
        let (runs, is_cut) = runs(terms);
        let written = runs.iter().map(|(count, term)| match count {
            1 => self.term(term),
            _ => format!(r"{count} \times {}", self.term(term)),
        });
        let values = runs.iter().map(|(count, term)| *count as f64 * term.value());
        let line = equals(Prose::math(name), written.chain(is_cut.then(|| "⋯".into())));
        self.ending(
            if is_cut || runs.len() < 2 { line } else { line.then(" =\u{A0}").then(self.added(values)) },
            bits,
        )
    }

    /// "0.5288 + 0.5211 − 0.1".
    pub fn added(self, values: impl Iterator<Item = f64>) -> String {
        let signed = |(index, bits): (usize, f64)| match index {
            0 => self.number(bits).text(),
            _ => format!(" {}\u{A0}{}", if bits < 0.0 { '−' } else { '+' }, self.number(bits.abs())),
        };
        values.enumerate().map(signed).collect()
    }

    /// `name` = each of the `stages` = `bits`.
    pub fn worked<const N: usize>(self, name: &str, stages: [String; N], bits: f64) -> Prose {
        self.ending(stages.into_iter().fold(Prose::math(name), |line, stage| equals(line, [stage])), bits)
    }

    pub fn ending(self, line: Prose, bits: f64) -> Prose {
        line.then(" =\u{A0}").then(message!("result", amount = self.amount(bits)))
    }

    /// A link to a lab of this chapter, in the same unit.
    pub fn link(self, words: impl Into<String>, lab: &str, params: Params) -> Option<Prose> {
        link(
            words,
            lab,
            if self.unit == Unit::Bit { params } else { params.with(UNIT.name, self.unit_name()) },
        )
    }
}

/// `None` if it would be too long.
pub fn link(words: impl Into<String>, lab: &str, params: Params) -> Option<Prose> {
    let is_short = params.iter().all(|(name, _)| (1..=LONGEST_LINK).contains(&params.typed(name).len()));
    is_short.then(|| Prose::link(words.into(), Link { lab: lab.into(), params }))
}

/// Links in a row.
pub fn links(links: impl IntoIterator<Item = Option<Prose>>) -> Option<Prose> {
    links.into_iter().flatten().reduce(|row, link| row.then(" · ").then(link))
}

/// `line` = one formula + the next.
pub fn equals(line: Prose, addends: impl IntoIterator<Item = String>) -> Prose {
    let joints = std::iter::once(" =\u{A0}").chain(std::iter::repeat(" +\u{A0}"));
    joints.zip(addends).fold(line, |line, (joint, addend)| line.then(joint).then(Prose::math(addend)))
}

fn figures(value: f64) -> String {
    if (1e-6..1e9).contains(&value) {
        rounded(value).into()
    } else {
        Number::bare(&format_args!("{value:.3e}")).into()
    }
}

/// Each term with the number of times that it comes in a row, and whether any are left out.
fn runs(mut terms: impl Iterator<Item = Term>) -> (Vec<(usize, Term)>, bool) {
    let first: Vec<Term> = terms.by_ref().take(MOST_UNGROUPED + 1).collect();
    let (is_grouped, mut runs) = (first.len() > MOST_UNGROUPED, Vec::<(usize, Term)>::new());
    for term in first.into_iter().chain(terms) {
        let is_full = runs.len() == MOST_TERMS;
        match runs.last_mut() {
            Some((count, last)) if is_grouped && last.weight == term.weight && last.ratio == term.ratio => {
                *count += 1
            }
            _ if is_full => return (runs, true),
            _ => runs.push((1, term)),
        }
    }
    (runs, false)
}
