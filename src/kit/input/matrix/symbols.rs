//! A matrix of names, such as the symbols on a chain's edges: `A B; C -`, or `AB; C-`.

use super::{MatrixError, check_shape};
use crate::input::list::items;
use crate::input::table::{self, Row, cut};
use crate::input::text::{is_dash, trim};

/// Up to `most` rows and as many columns. A dash or an empty cell is `None`.
pub fn read(typed: &str, most: usize) -> Result<Vec<Vec<Option<String>>>, MatrixError> {
    let text = table::plain(typed);
    let text = text.split_once('=').map_or(&*text, |(_, matrix)| matrix);
    let lines = table::lines(text, most + 1_000).ok_or(MatrixError::TooLarge { most })?.lines.join("\n");
    let cells = |row: &str| -> Row {
        match ["\t", "|"].into_iter().find(|delimiter| row.contains(delimiter)) {
            Some(delimiter) => cut(row.trim_end_matches('|'), delimiter).take(most + 1).collect(),
            None => items(row).take(most + 1).map(|item| item.trim_matches(['"', '\'']).into()).collect(),
        }
    };
    let mut rows: Vec<Row> = table::rows_of(&lines, true).take(most + 1).map(cells).collect();
    if rows.len() == 1 && rows[0].iter().all(|run| run.chars().count() == rows[0].len()) {
        rows = rows.concat().into_iter().map(|run| vec![run]).collect();
    }
    if rows.len() > 1 && rows.iter().all(|row| row.len() == 1) {
        rows = rows.iter().map(|row| row[0].chars().take(most + 1).map(String::from).collect()).collect();
    }
    check_shape(&rows, most)?;
    let symbol = |cell: &String| Some(trim(cell).to_owned()).filter(|name| !name.chars().all(is_dash));
    Ok(rows.iter().map(|row| row.iter().map(symbol).collect()).collect())
}
