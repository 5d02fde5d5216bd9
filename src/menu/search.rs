//! Finds a lab by any name that books give to what it shows.

use kit::language::Label;

use crate::{ENTRIES, Entry};

/// A shorter word is too easily one slip from another.
const SHORTEST_MISSPELT: usize = 5;

/// Words of a query that a name need not have: "Huffman coding" finds Huffman.
const FILLERS: [&str; 8] = ["the", "code", "codes", "coding", "cipher", "algorithm", "method", "s"];

#[derive(Clone, Debug, PartialEq)]
pub struct Hit {
    pub name: String,
    /// The lab's line in the navigation.
    pub title: String,
    /// What follows `#/`.
    pub link: String,
}

/// How well a name answers a query, best first.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fit {
    Whole,
    Beginnings,
    /// Together with its lab's title, as in "RSA signature".
    WithTitle,
    /// The query holds the whole name and more, as in "Huffman tree".
    Within,
    Misspelt,
}

/// The best name for each link that `query` suits, best first. The looser fits count only where nothing else does.
pub fn find(query: &str) -> Vec<Hit> {
    let typed = words(query);
    let telling: Vec<String> =
        typed.iter().filter(|word| !FILLERS.contains(&word.as_str())).cloned().collect();
    let typed = if telling.is_empty() { typed } else { telling };
    let fits: Vec<(Fit, Hit)> = all().filter_map(|hit| Some((fit(&typed, &hit)?, hit))).collect();
    let mut hits: Vec<Hit> = Vec::new();
    for wanted in [Fit::Whole, Fit::Beginnings, Fit::WithTitle, Fit::Within, Fit::Misspelt] {
        if matches!(wanted, Fit::Within | Fit::Misspelt) && !hits.is_empty() {
            break;
        }
        for (_, hit) in fits.iter().filter(|(fit, _)| *fit == wanted) {
            if hits.iter().all(|earlier| earlier.link != hit.link) {
                hits.push(hit.clone());
            }
        }
    }
    hits
}

/// The labs' titles, then the other names. Those that lead to practice come last.
pub fn all() -> impl Iterator<Item = Hit> {
    let hit = |entry: &Entry, name: &str, query: &str| {
        let link = if query.is_empty() { entry.lab.into() } else { [entry.lab, query].join("?") };
        Hit { name: name.into(), title: entry.title.into(), link }
    };
    let mut hits: Vec<Hit> = ENTRIES.iter().map(|entry| hit(entry, &entry.title.text(), "")).collect();
    for is_practice in [false, true] {
        for entry in ENTRIES {
            for (query, names) in
                entry.names.iter().filter(|(query, _)| query.starts_with("practise") == is_practice)
            {
                hits.extend(Label::compiled(names).text().split("; ").map(|name| hit(entry, name, query)));
            }
        }
    }
    hits.into_iter()
}

fn fit(typed: &[String], hit: &Hit) -> Option<Fit> {
    let name = words(&hit.name);
    let lab = hit.link.split('?').next().unwrap_or_default();
    let titled = [name.clone(), words(&hit.title), words(lab)].concat();
    let each_in = |known: &[String], suits: fn(&str, &str) -> bool| {
        typed.iter().all(|word| known.iter().any(|other| suits(word, other)))
    };
    let begins = |word: &str, other: &str| other.starts_with(word);
    if typed.is_empty() {
        None
    } else if typed.concat() == name.concat() {
        Some(Fit::Whole)
    } else if each_in(&name, begins) || name.concat().starts_with(&typed.concat()) {
        Some(Fit::Beginnings)
    } else if each_in(&titled, begins) {
        Some(Fit::WithTitle)
    } else if is_within(&name, typed) || hit.name == hit.title && is_within(&words(lab), typed) {
        Some(Fit::Within)
    } else {
        each_in(&name, |word, other| other.starts_with(word) || is_one_slip_from(word, other))
            .then_some(Fit::Misspelt)
    }
}

/// Whether the query has each telling word of a name, perhaps in the plural or misspelt.
fn is_within(name: &[String], typed: &[String]) -> bool {
    let mut telling = name.iter().filter(|word| !FILLERS.contains(&word.as_str())).peekable();
    let is_typed = |word: &String| {
        typed.iter().any(|other| {
            other.trim_end_matches('s') == word.trim_end_matches('s')
                || typed.len() > 1 && is_one_slip_from(other, word)
        })
    };
    telling.peek().is_some() && telling.all(is_typed)
}

/// In lower case, without the accents that our names have, and with British and American spellings made alike.
fn words(text: &str) -> Vec<String> {
    let plain = |letter: char| match letter {
        'è' | 'é' | 'È' | 'É' => 'e',
        'ü' | 'Ü' => 'u',
        other => other.to_ascii_lowercase(),
    };
    let text: String = text.chars().take(100).map(plain).collect();
    let text = text.replace("iz", "is").replace("our", "or").replace("practise", "practice");
    let parts =
        text.split(|sign: char| sign.is_ascii() && !sign.is_ascii_alphanumeric() || "–—’".contains(sign));
    parts.filter(|word| !word.is_empty()).map(String::from).collect()
}

/// Whether one letter is wrong, missing or extra, or two neighbours are swapped.
fn is_one_slip_from(typed: &str, known: &str) -> bool {
    let (typed, known) = (typed.as_bytes(), known.as_bytes());
    let same = typed.iter().zip(known).take_while(|(one, other)| one == other).count();
    let (left, right) = (&typed[same..], &known[same..]);
    let is_swap =
        matches!((left, right), ([a, b, rest @ ..], [c, d, other @ ..]) if (a, b, rest) == (d, c, other));
    typed.len() >= SHORTEST_MISSPELT
        && (is_swap
            || left.get(1..) == right.get(1..)
            || left.get(1..) == Some(right)
            || right.get(1..) == Some(left))
}

#[cfg(test)]
mod tests {
    use super::*;
    use kit::link::Link;

    fn labs(query: &str) -> Vec<String> {
        find(query).iter().map(|hit| Link::parse(&hit.link).lab).collect()
    }

    #[test]
    fn the_names_that_books_use_lead_to_their_labs() {
        assert_eq!(labs("Shannon-Fano"), ["shannon", "fano"]);
        assert_eq!(labs("Lempel-Ziv"), ["lz78", "lzw", "lz77"]);
        assert_eq!(labs("parity"), ["block", "hamming", "linear", "ldpc"]);
        assert_eq!(find("signature")[0].link, "rsa?mode=sign&p=11&q=13&e=7&message=9");
    }

    #[test]
    fn spelling_and_fillers_do_not_matter() {
        for (query, lab) in [
            ("PRUFER", "prufer"),
            ("vigenère cipher", "vigenere"),
            ("quantization", "quantise"),
            ("reedsolomon", "reed-solomon"),
            ("Huffman's algorithm", "huffman"),
            ("rsa signature", "rsa"),
            ("Ceasar", "caesar"),
            ("huffmann", "huffman"),
            ("haming", "hamming"),
            ("viginere", "vigenere"),
            ("LZW compression", "lzw"),
            ("RSA encryption", "rsa"),
            ("Huffman tree", "huffman"),
            ("hamming code calculator", "hamming"),
            ("how to decrypt a Ceasar message", "caesar"),
            ("AES encryption", "blockcipher"),
            ("lz78 decompression example", "lz78"),
            ("practice", "sheet"),
            ("practise", "sheet"),
        ] {
            assert_eq!(labs(query)[0], lab, "{query}");
        }
        for nothing in ["", " - ", "turbo", "код"] {
            assert_eq!(labs(nothing), [""; 0], "{nothing}");
        }
    }
}
