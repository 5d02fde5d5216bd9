//! A typed matrix of probabilities: which way it runs, whether it sums as it should, and how it is shown.

use algorithms::information::{Channel, Distribution, TooLong, Unit, over_one_denominator, transposed};
use kit::exercise::Quotation;
use kit::figures::matrix::{Editing, Margin, MatrixFigure};
use kit::form::{Choice, Field, Takes};
use kit::input::matrix::{Fractions, Names};
use kit::input::number;
use kit::language::Message;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::scene::{Card, Cell, Mark};
use kit::{Blame, InputError, Params, label, message, prose};
use num_rational::BigRational;
use num_traits::{One, Signed, Zero};

use super::revision;
use super::writing::{Pen, short};

/// The most rows, and the most columns.
pub const MOST_LINES: usize = 128;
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
}

impl Typed {
    pub fn read(params: &Params, field: &'static str, option: &Choice<Lines>) -> Result<Self, InputError> {
        let fractions =
            params.required(field, label!("type-a-matrix"), |typed| Fractions::read(typed, MOST_LINES))?;
        for (entries, row) in fractions.rows.iter().zip(1u32..) {
            if let Some((entry, column)) = entries.iter().zip(1u32..).find(|(entry, _)| entry.is_negative()) {
                let value =
                    kit::words::shown(&number::write(entry, fractions.is_decimal), 24).replace('-', "−");
                return Err(InputError::new(field, message!("negative-entry", row, column, value)));
            }
        }
        Ok(Self { field, fractions, lines: option.read(params)?, option: option.name })
    }

    /// A matrix that was not typed, with a row for each input.
    pub fn made(rows: Vec<Vec<BigRational>>, names: Names, is_decimal: bool) -> Self {
        let fractions = Fractions { rows, names, is_decimal, is_whole: false };
        Self { field: "", fractions, lines: Lines::Rows, option: "" }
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

    /// Row by row on one line, for a statement.
    pub fn quoted(&self) -> String {
        let bare = Fractions { names: Names::default(), ..self.fractions.clone() };
        Quotation::from(&*bare.write()).line()
    }
}

pub fn sum(entries: &[BigRational]) -> Result<BigRational, TooLong> {
    let (numerators, denominator) = over_one_denominator(entries)?;
    Ok(BigRational::new(numerators.into_iter().sum::<num_bigint::BigUint>().into(), denominator.into()))
}

/// A matrix on the page, the same way round as it was typed. All else here is by input and output.
pub struct Shown<'a> {
    pub label: String,
    pub lines: Lines,
    /// What the inputs and the outputs are: "x" and "y".
    pub sides: (String, String),
    pub names: (&'a [String], &'a [String]),
    pub cell: &'a dyn Fn(usize, usize) -> Cell,
    /// A cell for each input, and one for each output.
    pub margins: (Option<Margin>, Option<Margin>),
    /// The field that it is edited in, and what must keep its sum.
    pub editing: Option<(&'a str, revision::Keeping)>,
}

impl<'a> Shown<'a> {
    /// From x to y, with no margins, and only to read.
    pub fn new(
        label: String,
        lines: Lines,
        names: (&'a [String], &'a [String]),
        cell: &'a dyn Fn(usize, usize) -> Cell,
    ) -> Self {
        Self {
            label,
            lines,
            sides: ("x".into(), "y".into()),
            names,
            cell,
            margins: (None, None),
            editing: None,
        }
    }

    pub fn add_to(self, card: Card, view: &View) -> Card {
        let shortened = |names: &[String]| names.iter().map(|name| short(name)).collect::<Vec<_>>();
        let (rows, columns) = self.lines.turned((shortened(self.names.0), shortened(self.names.1)));
        let ((down, across), (right, below)) =
            (self.lines.turned(self.sides), self.lines.turned(self.margins));
        let keeping = self.editing.map_or(revision::Keeping::Nothing, |(_, keeping)| keeping);
        let fault = |typed: &str| keeping.value(typed).err().unwrap_or(message!("must-stay-1")).prose();
        let figure = MatrixFigure {
            label: self.label,
            corner: format!("{down}\\{across}"),
            rows: &rows,
            columns: &columns,
            cell: &|row, column| {
                let (input, output) = self.lines.turned((row, column));
                (self.cell)(input, output)
            },
            right,
            below,
            editing: self.editing.map(|(field, _)| Editing {
                field,
                fault: &fault,
                advice: keeping.advice(),
            }),
        };
        figure.add_to(if figure.is_edited() { card.on_screen(prose!("click-a-cell")) } else { card }, view)
    }
}

/// An entry. Zeros are grey, so that the pattern of the others shows.
pub fn entry(pen: Pen, value: &BigRational, mark: Mark) -> Cell {
    let tone = if value.is_zero() && mark.tone == kit::scene::Tone::Plain {
        kit::scene::Tone::Muted
    } else {
        mark.tone
    };
    Cell::code(pen.probability(value)).marked(Mark { tone, ..mark })
}
