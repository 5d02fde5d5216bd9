//! Tells English words from names, numbers and ciphertext.

use std::collections::HashSet;
use std::fs;
use std::path::Path;
use std::sync::LazyLock;

/// The same in every language: notation, addresses, and the names that LZW's dialects give to their own codes.
const INTERNATIONAL: &[&str] =
    &["mod", "gcd", "log", "max", "http", "https", "START", "STOP", "Clear", "End"];

/// The words of all our messages, in lower case.
static VOCABULARY: LazyLock<HashSet<String>> = LazyLock::new(|| {
    let mut words = HashSet::new();
    gather(&Path::new(env!("CARGO_MANIFEST_DIR")).join("src"), &mut words);
    words
});

/// How readily a run of letters is taken for English.
#[derive(Clone, Copy, PartialEq)]
pub enum Setting {
    /// A sentence or a label: any word of ours, and any other of three letters or more.
    Words,
    /// A file, in which text and data are mixed: any word of ours.
    File,
    /// The fixed-width face, where short words arise by chance: any word of ours of four letters or more.
    Code,
}

/// What stands in quotation marks is left out: it is data, or a label that is judged in its own place.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let unquoted = text.split('“').map(|piece| piece.split_once('”').map_or(piece, |(_, after)| after));
    // So is a name with a number in it, such as `hamming-7` or `Windows-1252`.
    let is_name = |piece: &str| {
        piece.as_bytes().windows(2).any(|pair| pair[0] == b'-' && pair[1].is_ascii_digit())
            && piece.starts_with(char::is_alphabetic)
    };
    let pieces = unquoted
        .flat_map(|piece| piece.split([' ', '\n', ',', '"', '{', '(']))
        .filter(move |piece| !is_name(piece));
    let runs = pieces
        .flat_map(|piece| piece.split(|sign: char| !sign.is_alphanumeric() || ('Ⓐ'..='ⓩ').contains(&sign)));
    runs.filter(|run| run.len() > 1 && run.bytes().all(|byte| byte.is_ascii_alphabetic()))
}

pub fn is_english(word: &str, setting: Setting) -> bool {
    let small = word.to_ascii_lowercase();
    // Capitals are symbols, acronyms or ciphertext, and the first six letters are digits.
    let is_code =
        setting == Setting::Code || has_inner_capital(word) || small.bytes().all(|letter| letter <= b'f');
    !INTERNATIONAL.contains(&word)
        && match VOCABULARY.contains(&small) {
            true => !is_code || word.len() >= 4,
            false => !is_code && word.len() >= 3 && setting == Setting::Words,
        }
}

fn has_inner_capital(word: &str) -> bool {
    word.bytes().skip(1).any(|letter| letter.is_ascii_uppercase())
}

fn gather(path: &Path, words: &mut HashSet<String>) {
    if path.is_dir() {
        fs::read_dir(path).unwrap().for_each(|entry| gather(&entry.unwrap().path(), words));
    } else if path.extension().is_some_and(|ending| ending == "ftl") {
        for line in fs::read_to_string(path).unwrap().lines().filter(|line| !line.starts_with('#')) {
            let text = if line.starts_with(' ') { line } else { line.split_once('=').unwrap_or_default().1 };
            // An argument, a key and a piece of code keep their marks, and so are left out.
            let bare = text.split(' ').map(|word| word.trim_matches(|sign| "*.,:;?!()“”".contains(sign)));
            let is_word =
                |word: &&str| word.bytes().all(|byte| byte.is_ascii_alphabetic()) && !has_inner_capital(word);
            words.extend(bare.filter(is_word).map(str::to_ascii_lowercase));
        }
    }
}
