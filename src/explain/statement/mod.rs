//! A problem in words: what is given, what is wanted, and every convention that the answer depends on.
//!
//! The parameters may come from [`codeword::teach::problem`] or from a student's homework.

use codeword::{Params, teach};

use crate::prose;
use crate::prose::Prose;
use crate::words::shown;

mod ciphers;
mod codes;
mod compression;
mod crc;
mod diffie_hellman;
mod error_control;

/// The most characters of one input that a statement repeats.
const LONGEST: usize = 600;

/// The problem that `params` set in `lab`. It never holds the answer.
pub fn of(lab: &str, params: &Params) -> Prose {
    let given = Given { lab, params };
    match lab {
        "prefix" => codes::prefix(&given),
        "kraft" => codes::kraft(&given),
        "shannon" => codes::shannon(&given),
        "fano" => codes::fano(&given),
        "huffman" => codes::huffman(&given),
        "lz78" => compression::lz78(&given),
        "lzw" => compression::lzw(&given),
        "predict" => compression::predict(&given),
        "prufer" => compression::prufer(&given),
        "hamming" => error_control::hamming(&given),
        "block" => error_control::block(&given),
        "checkdigit" => error_control::checkdigit(&given),
        "crc" => crc::division(&given),
        "caesar" => ciphers::caesar(&given),
        "vigenere" => ciphers::vigenere(&given),
        "rsa" => ciphers::rsa(&given),
        "diffie-hellman" => diffie_hellman::exchange(&given),
        _ => given.request(),
    }
}

/// A problem's parameters, read leniently: it is for the lab to refuse them.
struct Given<'a> {
    lab: &'a str,
    params: &'a Params,
}

impl Given<'_> {
    /// The name of the result that is wanted.
    fn ask(&self) -> String {
        teach::question(self.lab, self.params).map_or("", |question| question.name).into()
    }

    /// For a question that has no sentence of its own.
    fn request(&self) -> Prose {
        let question = teach::question(self.lab, self.params);
        question.map(|question| prose!("Give {}.", question.wanted)).unwrap_or_default()
    }

    fn has(&self, name: &str) -> bool {
        self.params.size(name) > 0
    }

    fn is(&self, name: &str, value: &str) -> bool {
        self.params.typed(name).trim().eq_ignore_ascii_case(value)
    }

    fn option(&self, name: &str, default: &str) -> String {
        Some(self.line(name).to_lowercase()).filter(|value| !value.is_empty()).unwrap_or(default.into())
    }

    fn start(&self, name: &str) -> String {
        self.params.text(name).ok().flatten().unwrap_or_default().chars().take(LONGEST + 1).collect()
    }

    /// A list or a number, on one line.
    fn line(&self, name: &str) -> String {
        let start = self.start(name);
        let rows = start.lines().map(|row| row.split_whitespace().collect::<Vec<_>>().join(" "));
        let line = rows.filter(|row| !row.is_empty()).collect::<Vec<_>>().join("; ");
        if start.chars().count() > LONGEST { line + "…" } else { line }
    }

    /// A text in which every character counts, so that its spaces show.
    fn text(&self, name: &str) -> String {
        shown(&self.start(name), LONGEST)
    }
}

/// Joins sentences, leaving out the empty ones.
fn paragraph(sentences: impl IntoIterator<Item = Prose>) -> Prose {
    let filled = sentences.into_iter().filter(|sentence| !sentence.0.is_empty());
    filled.reduce(|so_far, sentence| so_far.then(" ").then(sentence)).unwrap_or_default()
}

fn when(condition: bool, sentence: Prose) -> Prose {
    if condition { sentence } else { Prose::default() }
}
