//! The headings of a matrix's rows and columns, told from its entries.

use std::collections::BTreeSet;

use crate::input::list::is_separator;
use crate::input::table::vocabulary::{is_missing, is_total, is_word};
use crate::input::table::{Body, Lines, Row, Rows, cut, delimiter_in, is_digits};
use crate::input::text::trim;

/// Words that stand in the corner, above the rows' names.
const CORNERS: [&str; 7] = ["x", "y", "p", "from", "state", "input", "row"];

/// Either list is empty, or has a different name for each row or column.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Names {
    /// Such as `X\Y`.
    pub corner: String,
    pub rows: Vec<String>,
    pub columns: Vec<String>,
}

impl Names {
    /// Those of the transpose.
    pub(super) fn turned(self) -> Self {
        let corner = self.corner.rsplit(['\\', '/']).collect::<Vec<_>>().join("\\");
        Self { corner, rows: self.columns, columns: self.rows }
    }

    /// One line if there are none, and else a table with tabs.
    pub(super) fn write(&self, mut cells: Vec<Row>) -> String {
        if self.rows.is_empty() && self.columns.is_empty() {
            return cells.iter().map(|row| row.join(" ")).collect::<Vec<_>>().join("; ");
        }
        if self.columns.is_empty() {
            let rows = self.rows.iter().zip(&cells).map(|(name, row)| format!("{name}: {}", row.join(" ")));
            return rows.collect::<Vec<_>>().join("; ");
        }
        cells.iter_mut().zip(&self.rows).for_each(|(row, name)| row.insert(0, name.clone()));
        let corner = if self.corner.contains('\\') { &self.corner } else { "\\" };
        let header =
            (!self.rows.is_empty()).then(|| corner.into()).into_iter().chain(self.columns.iter().cloned());
        [header.collect()].iter().chain(&cells).map(|row: &Row| row.join("\t")).collect::<Vec<_>>().join("\n")
    }
}

/// Up to one row more than `most`, without any margin of totals.
pub fn cells_and_names(mut lines: Lines, most: usize) -> (Vec<Row>, Names) {
    // `rain: 0.6 0.4; sun: 0.2 0.8`.
    if let [line] = lines.lines[..] {
        let pieces = line.split(';').filter(|piece| !trim(piece).is_empty());
        if pieces.clone().nth(1).is_some() && pieces.clone().all(|piece| piece.contains(':')) {
            lines.lines = pieces.take(most + 2).collect();
        }
    }
    let body = Body::of(lines);
    let mut rows: Vec<Row> = body.lines.iter().take(most + 3).map(|line| cells(line, most)).collect();
    if lacks_only_its_corner(&rows) {
        rows[0].insert(0, "\\".into());
    }
    let has_corner = is_cornered(&rows);
    let mut header =
        if has_corner { rows.remove(0) } else { body.header.map_or(Row::new(), |line| cells(line, most)) };
    set_words_apart(&mut header, &mut rows);
    let is_name = |row: &Row| {
        row.len() > 1 && row[0].starts_with(char::is_alphabetic) && !row[0].contains('[') && is_event(&row[0])
    };
    let have_colons = body.lines.iter().all(|line| line.contains(':'));
    let is_under_corner = rows.iter().all(|row| row.len() == header.len())
        && header.first().is_some_and(|cell| cell.contains('\\'));
    let are_named = (rows.len() > 1 || header.len() > 1) && (rows.iter().all(is_name) || have_colons);
    let mut names = Names::default();
    if has_corner || is_under_corner || are_named || body.is_numbered {
        rows.pop_if(|row| row.first().is_some_and(|name| is_margin(name)));
        names.rows = rows.iter_mut().map(|row| row.drain(..row.len().min(1)).collect()).collect();
    } else {
        // Two words above two columns are as likely to be a title.
        let is_spaced = body.header.is_some_and(|line| delimiter_in(line) == " ");
        if is_spaced && header.iter().any(|name| name.chars().count() > 3) {
            header.clear();
        }
        rows = Rows::of(body).iter().take(most + 1).collect();
    }
    let width = rows.first().map_or(0, Vec::len);
    if header.len() == width + 1 {
        names.corner = header.remove(0);
    }
    if header.len() == width && width > 1 && header.pop_if(|name| is_margin(name)).is_some() {
        rows.iter_mut().for_each(|row| row.truncate(width - 1));
    }
    let fit = |names: &[String], count: usize| {
        names.iter().filter(|name| !name.is_empty()).collect::<BTreeSet<_>>().len() == count
            && names.len() == count
    };
    if fit(&header, rows.first().map_or(0, Vec::len)) {
        names.columns = header;
    }
    if !fit(&names.rows, rows.len()) {
        names.rows.clear();
    }
    (rows, names)
}

/// A line's name, if a colon or a sign of equality ends one, and its cells.
fn cells(line: &str, most: usize) -> Row {
    let (name, rest) = line
        .split_once(':')
        .or(line.split_once(" = "))
        .map_or((None, line), |(name, rest)| (Some(trim(name)), trim(rest)));
    let rest = rest.trim_end_matches([';', ' ']);
    let cells = name.map(String::from).into_iter().chain(cut(rest, delimiter_in(rest)));
    let is_bracket = |sign| "[]".contains(sign);
    let bare =
        cells.take(most + 3).filter(|cell| !(cell.contains(is_bracket) && cell.chars().all(is_separator)));
    let mut cells: Row = bare.map(|cell| trim(&cell).trim_matches(is_bracket).into()).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    // `rain | 0.6 0.4`.
    if let [_, numbers] = &cells[..]
        && numbers.contains(' ')
        && !numbers.contains(char::is_alphabetic)
    {
        let numbers = cells.pop().unwrap_or_default();
        cells.extend(numbers.split_whitespace().take(most + 2).map(String::from));
    }
    cells
}

/// Under a header, a column of different words names the rows wherever it stands, and any other words are remarks.
fn set_words_apart(header: &mut Row, rows: &mut [Row]) {
    if rows.len() < 2 || rows.iter().any(|row| row.len() != header.len()) {
        return;
    }
    let are_words = |column: &usize| {
        rows.iter().all(|row| row[*column].starts_with(char::is_alphabetic) && !is_missing(&row[*column]))
    };
    let (words, numbers): (Vec<usize>, Vec<usize>) = (0..header.len()).partition(are_words);
    let differ =
        |column: &&usize| rows.iter().map(|row| &row[**column]).collect::<BTreeSet<_>>().len() == rows.len();
    let Some(&names) = words
        .iter()
        .find(differ)
        .filter(|&&names| names == 0 || is_word(&rows[0][names]) || header.contains(&rows[0][names]))
    else {
        return;
    };
    for row in rows.iter_mut().chain([header]) {
        *row = [names].iter().chain(&numbers).map(|&column| row[column].clone()).collect();
    }
}

/// Whether any sign of equality in a name is like that in `X=0`, and not the one after a label.
fn is_event(name: &str) -> bool {
    name.split_once('=').is_none_or(|(variable, value)| {
        variable.len() == 1 && !value.is_empty() && value.chars().all(char::is_alphanumeric)
    })
}

/// Whether numbered columns are lined up by spaces above numbered rows.
fn lacks_only_its_corner(rows: &[Row]) -> bool {
    let [first, rest @ ..] = rows else { return false };
    let count = |cells: Vec<&String>| {
        [0, 1].iter().any(|&from| {
            cells.iter().zip(from..).all(|(cell, number): (_, usize)| cell.parse() == Ok(number))
        })
    };
    first.len() > 1
        && rest.len() > 1
        && rest.iter().all(|row| row.len() == first.len() + 1)
        && count(first.iter().collect())
        && count(rest.iter().map(|row| &row[0]).collect())
}

/// Whether the first line is a header, though it holds numbers: `X\Y 0 1`.
fn is_cornered(rows: &[Row]) -> bool {
    let [first, rest @ ..] = rows else { return false };
    let Some((corner, headings)) = first.split_first().filter(|_| !rest.is_empty()) else { return false };
    let is_label =
        |cell: &String| is_digits(cell) || cell.starts_with(char::is_alphabetic) || is_margin(cell);
    let are_numbered =
        rest.iter().all(|row| row.first().is_some_and(|name| is_digits(name) || is_margin(name)));
    let are_named = rest.iter().all(|row| row.first().is_some_and(is_label));
    let is_split = corner.contains('\\')
        || corner.contains('/') && !corner.contains(char::is_numeric) && !is_missing(corner);
    let is_word = CORNERS.contains(&&*corner.to_lowercase()) && (are_numbered || corner.len() > 1);
    // An empty corner over whole numbers alone may as well be a count that is missing.
    let has_fractions = || {
        rest.iter()
            .flatten()
            .any(|cell| cell.contains(['.', '/', '%']) || cell.starts_with(char::is_alphabetic))
    };
    let is_blank = corner.is_empty() && headings.len() > 1 && has_fractions();
    !headings.is_empty() && (is_split || are_named && headings.iter().all(is_label) && (is_word || is_blank))
}

/// `Total`, `Σ`, `P(x)`, or the `π` under a chain.
fn is_margin(name: &str) -> bool {
    is_total(name) || ["σ", "∑", "π", "p(x)", "p(y)"].contains(&&*name.to_lowercase())
}
