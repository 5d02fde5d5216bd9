//! The page of the `words` lab. Step k sends piece k. Word n has topic 2n, and gap n topic 2n + 1.

use algorithms::compress::words::{Kind, Numbering};
use kit::figures::size;
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{CardId, Download, Scene, Steps};
use kit::words::shown;
use kit::{label, prose, text};

use crate::words::report::{Piece, Report, Row, Working};

mod lists;
mod payoff;
mod sides;
#[cfg(test)]
mod tests;

pub const VIEW: &[&str] = &["pieces", "rows", "gaps"];

pub const ENCODER: CardId = CardId("encoder");

/// The most characters shown of one piece.
const LONGEST_SHOWN: usize = 20;
/// A larger file would be copied too often on its way to the page.
const LARGEST_DOWNLOAD: usize = 8 << 20;

struct StepState<'a> {
    working: &'a Working,
    /// The pieces sent so far.
    step: usize,
}

impl<'a> StepState<'a> {
    fn new(working: &'a Working, view: &View) -> Self {
        Self { working, step: view.step(working.pieces.len()) }
    }

    fn current(&self) -> Option<Piece> {
        self.step.checked_sub(1).map(|index| self.working.pieces[index])
    }

    fn row(&self, piece: Piece) -> &Row {
        &self.working.lists[piece.kind as usize][piece.number]
    }

    fn sentence(&self) -> Prose {
        if self.working.pieces.is_empty() {
            return label!("empty-text").into();
        }
        let Some(piece) = self.current() else {
            return prose!("opening", count = grouped(self.working.piece_count));
        };
        let row = self.row(piece);
        let (text, number, width) = (shown(&row.text, LONGEST_SHOWN), piece.number, row.codeword.width);
        let (is_word, codeword) = (piece.kind == Kind::Word, row.codeword.to_string());
        let (cost, plain) = (grouped(row.entry_bits), grouped(row.plain_bits));
        match (row.first + 1 == self.step, self.working.numbering) {
            (true, Numbering::Fixed) => prose!("new-piece", text, is_word, number, cost, width),
            (true, Numbering::Huffman) => {
                prose!("new-piece-coded", text, is_word, number, cost, codeword, width)
            }
            (false, Numbering::Fixed) => prose!("known-piece", text, is_word, number, width, plain),
            (false, Numbering::Huffman) => {
                prose!("known-piece-coded", text, is_word, number, codeword, width, plain)
            }
        }
    }
}

fn topic(kind: Kind, number: usize) -> usize {
    2 * number + kind as usize
}

pub fn steps(report: &Report, view: &View) -> Steps {
    let state = StepState::new(&report.working, view);
    Steps { current: state.step, last: report.working.pieces.len(), sentence: state.sentence() }
}

pub fn scene(report: &Report, view: &View) -> Scene {
    let working = &report.working;
    let last = working.pieces.len();
    let state = StepState::new(working, view);
    let capped = (working.piece_count > last as u64)
        .then(|| prose!("steps-capped", shown = grouped(last), count = grouped(working.piece_count)));
    let [words, gaps] = Kind::BOTH.map(|kind| lists::card(&state, kind, view));
    let size = size::card(report.size, report.decoded.len() as u64, &text!("dictionary"))
        .with(payoff::verdict(report))
        .maybe(capped)
        .maybe((report.bytes.len() <= LARGEST_DOWNLOAD).then(|| Download {
            label: label!("download").into(),
            file_name: "packed.cw".into(),
            bytes: report.bytes.clone(),
        }));
    Scene::default()
        .row([(1, sides::cards(&state, view)), (1, vec![words, gaps])])
        .row([(1, vec![payoff::card(report, &state)]), (1, vec![size])])
}
