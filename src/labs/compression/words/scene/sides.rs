//! The text cut into numbered pieces, and the same pieces looked up again.

use algorithms::compress::words::{Kind, Numbering};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Card, Mark, Pager, Strip, StripKind, Token, Tone};
use kit::words::shown;
use kit::{label, text};

use super::{ENCODER, LONGEST_SHOWN, StepState, VIEW, topic};

const PIECES_SHOWN: usize = 70;
/// Keeps the room of a note that is not there.
const BLANK: &str = "\u{A0}";

pub fn cards(state: &StepState, view: &View) -> Vec<Card> {
    let total = state.working.pieces.len();
    let pager = Pager::following(
        view,
        "pieces",
        label!("pager-pieces"),
        PIECES_SHOWN,
        total,
        state.step.saturating_sub(1),
    );
    let read =
        Strip::new(label!("pieces-strip"), StripKind::Boxes, pager.range().map(|index| sent(state, index)));
    let decoded = pager.range().filter(|&index| index < state.step).map(|index| looked_up(state, index));
    let decoded = (pager.first > 0).then(|| Token::new("…", Tone::Muted)).into_iter().chain(decoded);
    vec![
        Card::new(label!("encoder"), label!("encoder-note"))
            .known_as(ENCODER)
            .with(read)
            .maybe(pager.if_needed()),
        Card::new(label!("decoder"), label!("decoder-note")).with(Strip::new(
            label!("decoded-strip"),
            StripKind::Text,
            decoded,
        )),
    ]
}

fn mark(state: &StepState, index: usize) -> Mark {
    let piece = state.working.pieces[index];
    let tone = match index {
        _ if index >= state.step => Tone::Ghost,
        _ if index + 1 == state.step => Tone::Focus,
        _ => Tone::Plain,
    };
    Mark::from(tone).topic(topic(piece.kind, piece.number))
}

fn sent(state: &StepState, index: usize) -> Token {
    let piece = state.working.pieces[index];
    let row = state.row(piece);
    let text = shown(&row.text, LONGEST_SHOWN);
    let windows = VIEW.iter().map(|name| Action::remove(name));
    let go = windows.fold(Action::set("step", index + 1), Action::and);
    let mark = mark(state, index).click(text!("go-to-piece", text, step = index + 1), go);
    let number = match state.working.numbering {
        Numbering::Fixed => piece.number.to_string(),
        Numbering::Huffman => row.codeword.to_string(),
    };
    let (tone, note) = match index {
        _ if index >= state.step => (Tone::Plain, BLANK.into()),
        _ if index == row.first => (Tone::Check, format!("+{number}")),
        _ if piece.kind == Kind::Gap => (Tone::Muted, number),
        _ => (Tone::Plain, number),
    };
    Token::new(Prose::code(text).toned(tone), mark).below(note)
}

fn looked_up(state: &StepState, index: usize) -> Token {
    let text = shown(&state.row(state.working.pieces[index]).text, LONGEST_SHOWN);
    Token::new(text.replace('␣', " "), mark(state, index))
}
