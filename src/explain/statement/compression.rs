//! Statements on dictionaries, prediction and Prüfer sequences.

use codeword::labs::predict::{self, PREDICTOR};

use super::{Given, LONGEST, paragraph, when};
use crate::prose;
use crate::prose::Prose;
use crate::words::signed;

/// Keeps the two ends of an edge on one line.
const UNBROKEN_HYPHEN: &str = "\u{2011}";

fn text_or_file(given: &Given) -> Prose {
    if given.has("data") { "the file".into() } else { Prose::code(given.text("text")) }
}

pub fn lz78(given: &Given) -> Prose {
    let task = match given.has("pairs") {
        true => prose!("Decode the LZ78 pairs `{}`.", given.line("pairs")),
        false if given.has("data") && given.is("mode", "decode") => return prose!("Unpack the LZ78 file."),
        false => prose!("Encode ").then(text_or_file(given)).then(" with LZ78, as pairs (entry, character)."),
    };
    let start = match (given.is("preload", "1"), given.has("pairs")) {
        (false, _) => prose!("The dictionary starts with the empty word alone, as entry 0."),
        (true, false) => prose!("Entry 0 is the empty word, and the text’s characters follow it, sorted."),
        (true, true) => {
            prose!(
                "Entry 0 is the empty word, and the characters `{}` follow it, sorted.",
                given.text("alphabet")
            )
        }
    };
    let limit = prose!("The dictionary stops growing at {} entries, counting entry 0.", given.line("limit"));
    let ending = prose!("A last phrase that is already an entry has no character.");
    paragraph([task, start, when(given.has("limit"), limit), ending])
}

pub fn lzw(given: &Given) -> Prose {
    let decoding = given.is("mode", "decode");
    let ask = given.ask();
    let task = match decoding {
        true if given.has("data") => prose!("Decode the LZW file."),
        true => prose!("Decode the LZW codes `{}`.", given.line("codes")),
        false => prose!("Encode ").then(text_or_file(given)).then(" with LZW."),
    };
    let dialect = given.option("dialect", "classroom");
    let table = match dialect.as_str() {
        "plain" if given.has("alphabet") => prose!(
            "The table starts with the characters `{}`, numbered from {}, and has no control codes.",
            given.text("alphabet"),
            given.option("first", "0")
        ),
        "plain" => prose!(
            "The table starts with the text’s characters, sorted and numbered from {}, and has no control codes.",
            given.option("first", "0")
        ),
        "gif" => {
            let clear = 1 << given.option("min_code_size", "8").parse::<u32>().unwrap_or(8).min(8);
            prose!(
                "As in GIF, open with Clear ({}) and close with End ({}); new entries follow.",
                clear,
                clear + 1
            )
        }
        "tiff" => prose!("As in TIFF, open with Clear (256) and close with End (257); new entries follow."),
        "compress" => {
            prose!("As in compress, there is no opening or closing code, and new entries start at 257.")
        }
        _ => prose!(
            "Codes 0 to 127 are ASCII (A is 65, and Z is 90). START (128) opens the codes, STOP (129) closes them, and new entries start at 130."
        ),
    };
    let widths = match (dialect.as_str(), given.option("growth", "").as_str()) {
        ("classroom", "" | "fixed") => prose!("Every code has {} bits.", given.option("width", "10")),
        ("plain", _) => prose!("Every code has as many bits as the largest entry needs."),
        ("classroom", growth) => prose!("Codes start at 8 bits and widen {}.", growth),
        ("tiff", "" | "early") => prose!("Codes start at 9 bits and widen early."),
        _ => prose!("Codes start one bit wider than a symbol, and widen late."),
    };
    let is_main = ["", "codes", "text"].contains(&ask.as_str());
    paragraph([
        task,
        when(!is_main, given.request()),
        table,
        when(ask == "bit_length" || given.has("width"), widths),
    ])
}

pub fn predict(given: &Given) -> Prose {
    let task = match given.ask().as_str() {
        "restored" => prose!(
            "Restore the samples whose residuals (sample less guess) are `{}`, row by row.",
            residuals(given)
        ),
        _ if given.has("samples") => {
            let rows = given.line("samples").replace("; ", ";").replace(';', "; ");
            prose!("Find the residuals (sample less guess) of the samples `{}`, row by row.", rows)
        }
        _ => prose!("Find the residuals (sample less guess), row by row."),
    };
    let chosen = PREDICTOR.peek(given.params);
    let label = PREDICTOR.options.iter().find(|option| option.2 == chosen).map_or("", |option| option.1);
    let rule = prose!(
        "With *a* to the left, *b* above and *c* above left, the guess is *{}*. The first sample is guessed as 128, the rest of the first row as *a*, and the rest of the first column as *b*.",
        label.split_once(": ").map_or(label, |(_, formula)| formula)
    );
    paragraph([task, rule])
}

/// To be restored, the samples must stay hidden, so the statement works out what the decoder is given.
fn residuals(given: &Given) -> String {
    let is_short = (1..=LONGEST).contains(&given.params.size("samples"));
    let rows = is_short.then(|| predict::run(given.params).ok()?.residuals).flatten();
    let row = |row: &Vec<i16>| row.iter().map(signed).collect::<Vec<_>>().join(",");
    rows.map_or("…".into(), |rows| rows.iter().map(row).collect::<Vec<_>>().join("; "))
}

pub fn prufer(given: &Given) -> Prose {
    let task = match () {
        () if given.has("sequence") => {
            prose!("Find the edges of the tree whose Prüfer sequence is `{}`.", given.line("sequence"))
        }
        () if given.has("vertices") => {
            prose!("Find the Prüfer sequence of the tree with edges `{}`.", random_edges(given))
        }
        () => prose!(
            "Find the Prüfer sequence of the tree with edges `{}`.",
            given.line("edges").replace('-', UNBROKEN_HYPHEN)
        ),
    };
    let rule = prose!(
        "Labels start from {}. The sequence lists the neighbour of the smallest leaf, which is then removed, until one edge is left.",
        given.option("labels", "1")
    );
    paragraph([task, rule])
}

/// Sorted, since the order in which they are found spells out the sequence.
fn random_edges(given: &Given) -> String {
    const MOST: usize = 60;
    let edges = codeword::labs::prufer::run(given.params).map(|report| report.edges).unwrap_or_default();
    let mut edges: Vec<_> = edges.iter().map(|&[one, other]| (one.min(other), one.max(other))).collect();
    edges.sort_unstable();
    let shown = edges.iter().take(MOST).map(|(low, high)| format!("{low}-{high}"));
    shown.chain((edges.len() > MOST).then(|| "…".into())).collect::<Vec<_>>().join(", ")
}
