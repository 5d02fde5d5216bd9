//! A block code by hand. The moves are a codeword's bits; a syndrome's bits and the position to repair;
//! distances and the nearest word; or the words of a code and its distance. `none` gives up.

use algorithms::correct::block::BlockCode;
use algorithms::correct::{Bits, Decision};
use kit::by_hand::{Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};

use super::input::Input;
use super::report::Report;
use crate::common::decoding::UNREPAIRED;

mod distances;
mod matrices;

const LONGEST_WORD: usize = 32;
/// The most codewords, or pairs of them, that are gone through.
const MOST_LISTED: usize = 32;
const GIVE_UP: &str = "none";

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (code, mut sheet) = (&*input.code, Worksheet::default());
    within(code.n(), LONGEST_WORD)?;
    if ["distance", "corrects", "detects"].contains(&ask) {
        distances::distance(&mut sheet, code)?;
        return sheet.answering("distance", code.distance().to_string());
    }
    if let Some(sent) = input.sent.filter(|_| ask == "codeword") {
        let (rows, message) = code.generator().zip(code.message(sent)).ok_or(Unworkable::NoWorking)?;
        matrices::encoding(&mut sheet, &rows, message, sent);
        return sheet.answering(ask, sent.to_string());
    }
    let (received, decision) = (input.received, report.working.decision);
    let is_one_flip = decision.word(received).distance(received) <= 1;
    match code.checks().filter(|checks| !checks.is_empty() && is_one_flip && ask != "nearest") {
        Some(checks) => matrices::by_syndrome(&mut sheet, &checks, received, decision),
        None => distances::by_distance(
            &mut sheet,
            &words(code)?,
            received,
            (ask != "nearest").then_some(decision),
        ),
    }
    if ask == "decoded" && decision == Decision::Reject && report.decoded.is_some() {
        sheet.caution = UNREPAIRED.message();
    }
    let answer = match ask {
        "nearest" => Some(joined(&report.working.nearest, " ")),
        "decoded" => report.decoded.map(|bits| bits.to_string()),
        _ => report.codeword.map(|bits| bits.to_string()),
    };
    sheet.answering(ask, answer.unwrap_or(GIVE_UP.into()))
}

fn words(code: &BlockCode) -> Result<Vec<(Bits, Bits)>, Unworkable> {
    within(code.count().unwrap_or(usize::MAX), MOST_LISTED)?;
    Ok(code.entries(0).collect())
}
