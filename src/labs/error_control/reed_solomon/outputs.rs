//! The block as `received` reads it, and its data.

use algorithms::algebra::Word;
use algorithms::positions::Positions;
use kit::label;
use kit::scene::{Action, Output, WayBack};

use super::Report;
use super::input::spelling_of_received;

pub fn outputs(report: &Report) -> Vec<Output> {
    let Report::Block(report) = report else { return Vec::new() };
    let (block, is_sent) = (&report.working.block, report.working.block.sent.is_some());
    let spelt = |word: &Option<Word>| word.as_ref().map(|word| block.spelling.word(word));
    let erased: Positions = block.erasures.iter().map(|&index| index as u64 + 1).collect();
    let erasures =
        if erased.is_empty() { Action::remove("erasures") } else { Action::set("erasures", erased) };
    let decode = is_sent
        .then(|| WayBack::new(label!("decode-received"), "received").also(erasures).without(&["spoil"]));
    let encode =
        |label, field| (!is_sent).then(|| WayBack::new(label, field).without(&["spoil", "erasures"]));
    let data = match &report.text {
        Some(text) => Output::text(label!("output-text"), text)
            .back(encode(label!("encode-text"), "text").filter(|_| !text.contains('\u{FFFD}'))),
        None => Output::maybe(label!("output-data"), spelt(&report.decoded_symbols))
            .back(encode(label!("encode-data"), "symbols")),
    };
    let (spelling, is_hex) =
        (spelling_of_received(&block.code.field), spelling_of_received(&block.code.field).is_hex());
    vec![
        Output::maybe(label!("output-codeword"), spelt(&report.codeword_symbols)),
        Output::text(kit::text!("output-received", is_hex), spelling.word(&block.received)).back(decode),
        data,
    ]
}
