//! A typed matrix of probabilities: which way it runs, and whether it sums as it should.

use algorithms::information::{Channel, Distribution, TooLong, Unit, over_one_denominator, transposed};
use kit::exercise::Quotation;
use kit::form::{Choice, Field, Takes};
use kit::input::matrix::{Fractions, Names};
use kit::input::number;
use kit::input::text::trim;
use kit::language::Message;
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Cell, Mark, Tone};
use kit::words::shown;
use kit::{Blame, InputError, Params, label, math, message, prose};
use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::writing::Pen;

/// The most rows, and the most columns.
pub const MOST_LINES: usize = 128;
const MOST_IN_BRACKETS: usize = 6;
/// The most bytes of a matrix that is worked within a keystroke.
const QUICK: usize = 1_500;

/// Which lines of a matrix stand for the inputs, or for the states that are left.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lines {
    Rows,
    Columns,
}

pub const INPUTS: Choice<Lines> = Choice {
    name: "inputs",
    label: label!("field-inputs"),
    options: &[
        ("rows", label!("inputs-rows"), Lines::Rows),
        ("columns", label!("inputs-columns"), Lines::Columns),
    ],
};

impl Lines {
    /// In a link, and for messages to select on.
    pub fn name(self) -> &'static str {
        if self == Self::Rows { "rows" } else { "columns" }
    }

    fn other(self) -> Self {
        if self == Self::Rows { Self::Columns } else { Self::Rows }
    }

    /// From row and column to input and output, or back.
    pub fn turned<T>(self, (one, other): (T, T)) -> (T, T) {
        if self == Self::Rows { (one, other) } else { (other, one) }
    }
}

pub fn field(name: &str, label: impl Into<String>) -> Field {
    Field::text(name, label).placeholder(label!("matrix-placeholder")).takes(Takes::Table)
}

/// An exponent makes a long number of a short text.
pub fn is_costly(params: &Params, field: &str) -> bool {
    params.size(field) > QUICK || params.size(field) > 60 && params.typed(field).to_lowercase().contains("e-")
}

pub fn too_long(TooLong(bits): TooLong) -> Message {
    message!("numbers-too-long", limit = grouped(bits * 3 / 10))
}

/// None of its entries is negative.
#[derive(Clone)]
pub struct Typed {
    pub field: &'static str,
    /// As typed, whichever way it runs.
    pub fractions: Fractions,
    pub lines: Lines,
    /// The option that sets `lines`.
    pub option: &'static str,
    /// Whether its first line, `0 1` or `1 2 3`, is read as entries but may be meant as headings.
    pub may_be_headed: bool,
}

impl Typed {
    pub fn read(params: &Params, field: &'static str, option: &Choice<Lines>) -> Result<Self, InputError> {
        let fractions =
            params.required(field, label!("type-a-matrix"), |typed| Fractions::read(typed, MOST_LINES))?;
        for (entries, row) in fractions.rows.iter().zip(1u32..) {
            if let Some((entry, column)) = entries.iter().zip(1u32..).find(|(entry, _)| entry.is_negative()) {
                let value = shown(&number::write(entry, fractions.is_decimal), 24).replace('-', "−");
                return Err(InputError::new(field, message!("negative-entry", row, column, value)));
            }
        }
        let may_be_headed = trim(params.typed(field)).contains('\n') && starts_by_counting(&fractions);
        Ok(Self { field, fractions, lines: option.read(params)?, option: option.name, may_be_headed })
    }

    /// A matrix that was not typed, with a row for each input.
    pub fn made(rows: Vec<Vec<BigRational>>, names: Names, is_decimal: bool) -> Self {
        let fractions = Fractions { rows, names, is_decimal, is_whole: false };
        Self { field: "", fractions, lines: Lines::Rows, option: "", may_be_headed: false }
    }

    /// Refuses headings such as `Y\X` that say otherwise than the option.
    pub fn with_x_as_headed(self) -> Result<Self, InputError> {
        let Names { corner, rows, columns } = &self.fractions.names;
        let all_are = |names: &[String], letter: char| {
            let is = |name: &String| {
                name.to_lowercase()
                    .strip_prefix(letter)
                    .is_some_and(|rest| !rest.contains(char::is_alphabetic))
            };
            !names.is_empty() && names.iter().all(is)
        };
        let sides: Vec<String> = corner.split('\\').map(|side| side.trim().into()).collect();
        let runs = |down, across| match &sides[..] {
            [left, right] if !left.is_empty() => {
                all_are(std::slice::from_ref(left), down) && all_are(std::slice::from_ref(right), across)
            }
            _ => all_are(rows, down) && all_are(columns, across),
        };
        let (down, across) = self.lines.turned(('y', 'x'));
        if !runs(down, across) {
            return Ok(self);
        }
        let lines = self.lines.other().name();
        Err(InputError::new(self.field, message!("headed-otherwise", lines))
            .with_fix(message!("fix-turn", lines), &[(self.option, lines)]))
    }

    /// Refuses a label such as `P(x|y) =` that is not the `wanted` one.
    pub fn check_label(&self, params: &Params, wanted: &str) -> Result<(), InputError> {
        let typed = params.text(self.field)?.unwrap_or_default();
        let label = typed
            .split_once('=')
            .map_or("", |(label, _)| label)
            .to_lowercase()
            .replace("\\mid", "|")
            .replace('/', "|")
            .replace(' ', "");
        let found = ["P(x|y)", "P(y|x)", "P(x,y)"]
            .into_iter()
            .find(|&known| known != wanted && label.ends_with(&known.to_lowercase()));
        let Some(found) = found else { return Ok(()) };
        Err(InputError::new(self.field, message!("labelled-otherwise", found, wanted))
            .with_fix(message!("fix-as-wanted", wanted), &[(self.field, &self.fractions.write())]))
    }

    /// Says how a doubtful first line was read, and offers to drop it.
    pub fn with_doubt(&self, card: Card) -> Card {
        if !self.may_be_headed {
            return card;
        }
        let rest = Fractions { rows: self.fractions.rows[1..].to_vec(), ..self.fractions.clone() };
        card.with(prose!("first-line-as-entries"))
            .with(vec![Button::new(label!("drop-first-line"), Action::set(self.field, rest.write()))])
    }

    /// With a row for each input.
    pub fn by_input(&self) -> Vec<Vec<BigRational>> {
        if self.lines == Lines::Rows { self.fractions.rows.clone() } else { transposed(&self.fractions.rows) }
    }

    /// Those of the inputs and of the outputs. Either may be empty.
    pub fn names(&self) -> (&[String], &[String]) {
        self.lines.turned((&self.fractions.names.rows, &self.fractions.names.columns))
    }

    /// Whether each row, or each column, sums to 1.
    pub fn is_stochastic(&self, lines: Lines) -> bool {
        let is_whole = |line: &Vec<BigRational>| sum(line).is_ok_and(|sum| sum.is_one());
        Self { lines, ..self.clone() }.by_input().iter().all(is_whole)
    }

    pub fn channel(&self) -> Result<Channel, InputError> {
        let mut rows = Vec::new();
        for (index, line) in self.by_input().iter().enumerate() {
            let (weights, denominator) = over_one_denominator(line).map_err(too_long).blame(self.field)?;
            rows.push(
                Distribution::new(weights)
                    .filter(|row| *row.total() == denominator)
                    .ok_or_else(|| self.bad_sum(index, line))?,
            );
        }
        Channel::new(rows).map_err(too_long).blame(self.field)
    }

    fn bad_sum(&self, index: usize, line: &[BigRational]) -> InputError {
        let pen = self.pen();
        let (lines, other, total) =
            (self.lines.name(), self.lines.other().name(), sum(line).unwrap_or_default());
        let error = InputError::new(
            self.field,
            message!("bad-sum", lines, place = index + 1, sum = pen.probability(&total)),
        );
        if self.is_stochastic(self.lines.other()) {
            return error.with_fix(message!("fix-turn", lines = other), &[(self.option, other)]);
        }
        let scaled = |line: Vec<BigRational>| {
            let total = sum(&line).ok().filter(|total| !total.is_zero())?;
            Some(line.iter().map(|entry| entry / &total).collect())
        };
        match self.by_input().into_iter().map(scaled).collect::<Option<Vec<Vec<_>>>>() {
            Some(rows) => error
                .with_fix(message!("fix-scale-lines", lines), &[(self.field, &self.holding(rows).write())]),
            None => error,
        }
    }

    /// The same names and notation round other entries, which have a row for each input.
    pub fn holding(&self, by_input: Vec<Vec<BigRational>>) -> Fractions {
        let rows = if self.lines == Lines::Rows { by_input } else { transposed(&by_input) };
        Fractions { rows, names: self.fractions.names.clone(), ..self.fractions }
    }

    /// The entry for an input and an output, as it was typed.
    pub fn cell(&self, input: usize, output: usize, mark: Mark) -> Cell {
        let (row, column) = self.lines.turned((input, output));
        entry(self.pen(), &self.fractions.rows[row][column], mark)
    }

    /// For its probabilities only.
    pub fn pen(&self) -> Pen {
        Pen { unit: Unit::Bit, is_decimal: self.fractions.is_decimal }
    }

    /// For a statement: in brackets, or if it is large on one line, with semicolons between its rows.
    pub fn quoted(&self) -> Prose {
        let rows = &self.fractions.rows;
        if rows.len().max(rows[0].len()) <= MOST_IN_BRACKETS {
            return Prose::math(math::matrix(
                rows.iter().map(|row| row.iter().map(|entry| self.pen().probability(entry))),
            ));
        }
        let bare = Fractions { names: Names::default(), ..self.fractions.clone() };
        Prose::code(Quotation::from(&*bare.write()).line())
    }
}

/// Whether the first of several unnamed rows counts up from 0 or 1.
fn starts_by_counting(Fractions { rows, names, .. }: &Fractions) -> bool {
    let counts_from = |from: u32| {
        rows[0].iter().zip(from..).all(|(entry, count)| *entry == BigRational::from_integer(count.into()))
    };
    *names == Names::default() && rows.len() > 2 && rows[0].len() > 1 && (counts_from(0) || counts_from(1))
}

pub fn sum(entries: &[BigRational]) -> Result<BigRational, TooLong> {
    let (numerators, denominator) = over_one_denominator(entries)?;
    Ok(BigRational::new(numerators.into_iter().sum::<BigUint>().into(), denominator.into()))
}

/// An entry. Zeros are grey, so that the pattern of the others shows.
pub fn entry(pen: Pen, value: &BigRational, mark: Mark) -> Cell {
    let tone = if value.is_zero() && mark.tone == Tone::Plain { Tone::Muted } else { mark.tone };
    Cell::code(pen.probability(value)).marked(Mark { tone, ..mark })
}
