//! Words and matrices in tables and sentences, and links to other labs.

use algorithms::algebra::{Element, Field, Matrix};
use kit::Params;
use kit::exercise::joined;
use kit::figures::matrix::{Editing, MatrixFigure};
use kit::input::algebra::word::{MOST_DIGITS, write};
use kit::lesson::View;
use kit::link::Link;
use kit::polynomials::power_spelt;
use kit::prose::Prose;
use kit::scene::{Align, Card, Cell, Mark, Strip, StripKind, Table, Token, Tone};

/// A longer word is cut short in a sentence or a cell.
const LONGEST_SHOWN: usize = 40;
/// The widest matrix that has a cell for each entry.
pub const WIDEST: usize = 32;
const LONGEST_LINK: usize = 20_000;

pub fn brief(word: &[Element], field: &Field) -> String {
    match word.len() {
        0 => "()".into(),
        // A few symbols stay on one line.
        1..=4 => write(word, field).replace(' ', "\u{A0}"),
        5..=LONGEST_SHOWN => write(word, field),
        _ => write(&word[..LONGEST_SHOWN - 8], field) + "…",
    }
}

/// A long word of few symbols is given by their positions.
pub fn sparse(word: &[Element], field: &Field) -> Prose {
    let places: Vec<_> = (1..).zip(word).filter(|(_, symbol)| **symbol != 0).collect();
    if word.len() <= LONGEST_SHOWN || !(1..=12).contains(&places.len()) {
        return Prose::code(brief(word, field));
    }
    let unit = |&(position, &symbol): &(usize, &Element)| match symbol {
        1 => format!("e_{{{position}}}"),
        _ => format!("{symbol}e_{{{position}}}"),
    };
    Prose::math(joined(places.iter().map(unit), " + "))
}

/// As a matrix's field reads it, and its answer is written.
pub fn rows(matrix: &Matrix, field: &Field) -> String {
    joined(
        matrix.rows.iter().map(|row| write(row, field)),
        if field.order() <= MOST_DIGITS && matrix.width > 1 { " " } else { "; " },
    )
}

/// In brackets while it is small.
pub fn formula(matrix: &Matrix, field: &Field) -> Prose {
    after("", matrix, field)
}

/// The same with its name, from which no line's end can part it.
pub fn named(name: char, matrix: &Matrix, field: &Field) -> Prose {
    after(&format!("{name} = "), matrix, field)
}

fn after(opening: &str, matrix: &Matrix, field: &Field) -> Prose {
    if (1..=12).contains(&matrix.height()) && matrix.width <= 16 {
        let rows = matrix.rows.iter().map(|row| row.iter().map(Element::to_string));
        return Prose::math([opening, &kit::math::matrix(rows)].concat());
    }
    let shown = matrix.rows.iter().take(32).map(|row| brief(row, field));
    Prose::code([opening, &joined(shown.chain((matrix.height() > 32).then(|| "…".into())), "; ")].concat())
}

pub fn entry(value: Element, mark: impl Into<Mark>) -> Cell {
    Cell::code(value).marked(mark)
}

pub fn headed(label: impl Into<String>, headings: impl IntoIterator<Item = Prose>) -> Table {
    headings
        .into_iter()
        .fold(Table::new(label).dense(), |table, heading| table.column(heading, Align::Centre))
}

/// A matrix whose columns have their index as their topic.
pub struct Grid<'a> {
    pub name: &'a str,
    pub matrix: &'a Matrix,
    pub columns: &'a [String],
    /// The columns to tint.
    pub tinted: &'a [usize],
    pub editing: Option<Editing<'a>>,
}

impl Grid<'_> {
    /// A wide one has a word for each row.
    pub fn add_to(self, card: Card, field: &Field, view: &View) -> Card {
        let (matrix, is_wide, whole) = (self.matrix, self.matrix.width > WIDEST, [String::new()]);
        if matrix.rows.is_empty() {
            return card.with(kit::prose!("no-rows", name = self.name));
        }
        let cell = |row: usize, column: usize| match is_wide {
            true => Cell::code(write(&matrix.rows[row], field)),
            false => {
                let tone = if self.tinted.contains(&column) { Tone::Check } else { Tone::Plain };
                entry(matrix.rows[row][column], Mark::from(tone).topic(column))
            }
        };
        MatrixFigure {
            label: self.name.into(),
            corner: self.name.into(),
            rows: &numbered(1, matrix.height()),
            columns: if is_wide { &whole } else { self.columns },
            cell: &cell,
            right: None,
            below: None,
            editing: self.editing.filter(|_| !is_wide),
        }
        .add_to(card, view)
    }
}

pub fn numbered(first: usize, count: usize) -> Vec<String> {
    (first..first + count).map(|number| number.to_string()).collect()
}

/// To another lab over the same field. Empty values are left out, and a link that would be too long is `None`.
pub fn link(words: impl Into<String>, lab: &str, field: &Field, values: &[(&str, &str)]) -> Option<Prose> {
    let is_usual = Field::of_order(field.order()).is_ok_and(|usual| usual.modulus() == field.modulus());
    let (q, modulus) =
        (field.order().to_string(), if is_usual { String::new() } else { field.modulus().to_string() });
    let own = [("q", &*q), ("modulus", &*modulus)];
    let given = values.iter().chain(&own).filter(|(_, value)| !value.is_empty());
    let params = given.fold(Params::default(), |params, (name, value)| params.with(name, *value));
    values
        .iter()
        .all(|(_, value)| value.len() <= LONGEST_LINK)
        .then(|| Prose::link(words.into(), Link { lab: lab.into(), params }))
}

pub fn in_a_row(links: impl IntoIterator<Item = Option<Prose>>) -> Option<Prose> {
    links.into_iter().flatten().reduce(|row, link| row.then(" · ").then(link))
}

/// Each power of α over its vector, to look up.
pub fn powers(field: &Field) -> Strip {
    let vector = |element| write(&field.polynomial(element).highest_first(field.degree()), &field.base());
    let token =
        |element| Token::new(Prose::code(vector(element)), Tone::Plain).above(power_spelt(element, field));
    Strip::new(
        kit::label!("powers-of-alpha"),
        StripKind::Boxes,
        (0..field.order() - 1).map(|power| token(field.alpha_to(power))),
    )
}

/// "[7, 4, 3]", which stays on one line.
pub fn parameters(n: usize, k: usize, distance: Option<usize>) -> String {
    format!("[{}]", joined([n, k].into_iter().chain(distance), ",\u{A0}"))
}
