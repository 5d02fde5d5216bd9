//! Problems on Reed-Solomon codes. With two check bytes, every product takes a few doublings and no table.

use kit::exercise::{Convention, Draw, Generator, distinct, joined, require};
use kit::language::{Message, list};
use kit::{Params, label, message};

use crate::reed_solomon::input::{self, Input};

pub const GENERATOR: Generator = Generator {
    kinds: 3,
    conventions: &[
        Convention::named("first_root").labelled(label!("sheet-first-root")),
        Convention::named("q").renamed("reed_solomon_q").labelled(label!("sheet-q")).checked_by(unsuited),
        Convention::named("form").renamed("reed_solomon_form").labelled(label!("sheet-form")),
    ],
    draw,
};

const SMALL_FIELDS: [&str; 6] = ["7", "8", "9", "11", "13", "16"];

fn unsuited(q: &str) -> Option<Message> {
    (q != "256" && !SMALL_FIELDS.contains(&q))
        .then(|| message!("sheet-fields", sizes = list::commas(SMALL_FIELDS)))
}

/// The same in a small field. A hard one has two errors.
fn draw_symbols(draw: &mut Draw, q: usize) -> Option<Params> {
    let (length, errors) = draw.graded([(2, 1), (4, 1), (2, 2)]);
    let checks = if draw.conventions.has("form") { q - 1 - length } else { 2 * errors }.to_string();
    let data: Vec<usize> = (0..length).map(|_| draw.within(1..=q - 1)).collect();
    let problem = draw.problem(&[("symbols", &joined(data, " ")), ("checks", &checks)]);
    let Input::Block(block) = input::read(&problem).ok()? else { return None };
    let mut received = block.sent?;
    for place in draw.shuffled((0..received.len()).collect()).into_iter().take(errors) {
        received[place] = block.code.field.add(received[place], draw.within(1..=q - 1) as u16);
    }
    let ask = if draw.kind == 1 { "error_positions" } else { "decoded_symbols" };
    Some(if draw.kind == 0 {
        problem
    } else {
        draw.problem(&[("received", &joined(received, " ")), ("checks", &checks), ("ask", ask)])
    })
}

/// Encode, find an error, or repair it. The letters are random, so that the text cannot be guessed.
fn draw(draw: &mut Draw) -> Option<Params> {
    if let Ok(q) = draw.conventions.typed("q").parse() {
        return draw_symbols(draw, q);
    }
    let letter = |draw: &mut Draw| b'A' + draw.below(26) as u8;
    let text: Vec<u8> = (0..draw.graded([2, 3, 5])).map(|_| letter(draw)).collect();
    require(distinct(&text) == text.len())?;
    let problem = draw.problem(&[("text", str::from_utf8(&text).ok()?), ("checks", "2")]);
    if draw.kind == 0 {
        return Some(problem);
    }
    let Input::Block(block) = input::read(&problem).ok()? else { return None };
    let (mut received, place) = (block.sent?, draw.below(text.len()));
    let right = std::mem::replace(&mut received[place], letter(draw).into());
    require(received[place] != right)?;
    let received = block.spelling.word(&received);
    let ask = if draw.kind == 1 { "error_positions" } else { "text" };
    Some(draw.problem(&[("received", &received), ("checks", "2"), ("ask", ask)]))
}
