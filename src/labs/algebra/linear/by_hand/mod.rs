//! A linear code by hand: the row operations, in any order that reaches the form; a codeword or a syndrome, symbol by
//! symbol; the coset table; or the list of codewords.

use algorithms::algebra::weight;
use kit::by_hand::{Start, Unworkable, Worksheet, within};
use kit::exercise::joined;
use kit::input::algebra::word::write;

use super::Problem;
use super::stages::MOST_ROWS;
use crate::common::tables::{WIDEST, rows};

mod operation;
mod reducing;
mod tables;

pub fn start<'a>(problem @ &Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let (code, working, mut sheet) = (&input.code, &report.working, Worksheet::default());
    let written = |word: Option<&Vec<u16>>| word.map_or("none".into(), |word| write(word, &code.field));
    within(code.n(), WIDEST)?;
    within(input.given.height(), MOST_ROWS)?;
    let answer = match ask {
        "standard" | "checks" | "k" => return reducing::start(problem),
        "codeword" => {
            tables::encoding(&mut sheet, input).ok_or(Unworkable::NoWorking)?;
            written(input.transmission.sent.as_ref())
        }
        "syndrome" | "error" | "corrected" | "decoded" => {
            within(code.checks.height(), MOST_ROWS)?;
            let topics = tables::syndrome(&mut sheet, input);
            let error = working.lightest.as_ref().and_then(|lightest| lightest.only());
            let Some(error) = error.filter(|error| ask != "syndrome" && weight(error) > 0) else {
                return sheet.answering("syndrome", write(&working.syndrome, &code.field));
            };
            tables::repair(&mut sheet, problem, error, topics);
            written(if ask == "error" {
                Some(error)
            } else if ask == "decoded" {
                working.decoded.as_ref()
            } else {
                working.corrected.as_ref()
            })
        }
        "leaders" | "covering_radius" => {
            let leaders = working.leaders.as_ref().ok_or(Unworkable::TooLarge)?;
            within(leaders.len(), 64)?;
            tables::cosets(&mut sheet, problem, leaders);
            let leaders = algorithms::algebra::Matrix::new(leaders.clone(), code.n());
            if ask == "leaders" {
                rows(&leaders, &code.field)
            } else {
                report.covering_radius.unwrap_or(0).to_string()
            }
        }
        "codewords" | "weights" | "distance" => {
            let listed = working.listed.as_ref().ok_or(Unworkable::TooLarge)?;
            within(listed.len(), 49)?;
            tables::listing(&mut sheet, problem, listed);
            match (ask, &working.weights) {
                ("weights", Some(weights)) => joined(&weights.own, " "),
                ("distance", _) => report.distance.unwrap_or(0).to_string(),
                _ => joined(report.codewords.iter().flatten(), "; "),
            }
        }
        _ => return Err(Unworkable::NoWorking),
    };
    sheet.answering(ask, answer)
}
