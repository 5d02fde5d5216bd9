//! Questions on the dictionary methods: LZ78, LZW and the list of words.

use super::{Keyed, Topic, is_mode};
use crate::Params;
use crate::compress::lz78::Pair;
use crate::compress::words::{Kind, pieces};
use crate::input::pairs;
use crate::labs::lz78::Symbol;
use crate::labs::{lz78, lzw, words};
use crate::teach::Question;
use crate::teach::key::{Key, spelt};

pub const LZ78: Topic = Topic {
    questions: |params| vec![if params.one_of(&["text", "pairs"]) == Ok("pairs") { TEXT } else { PAIRS }],
    conventions: &["preload"],
    key: lz78_key,
};
pub const LZW: Topic = Topic {
    questions: |params| vec![if is_mode(params, "decode") { TEXT } else { CODES }],
    conventions: &["dialect", "first"],
    key: lzw_key,
};
pub const WORDS: Topic = Topic {
    questions: |_| vec![Question::new("words", "the dictionary’s words", "In order of first appearance")],
    conventions: &[],
    key: words_key,
};

const TEXT: Question = Question::new("text", "the text", "Its characters; _ is a space");
const PAIRS: Question = Question::new("pairs", "the pairs", "(entry,character) …; _ is a space");
const CODES: Question = Question::new("codes", "the codes", "Numbers, with spaces between");

fn lz78_key(params: &Params, ask: &str) -> Keyed {
    let report = lz78::run(params)?;
    if ask == TEXT.name {
        let rule = "A pair stands for its entry and then its character, and that phrase is the next entry.";
        return Ok(report.text.map(|text| Key::text(&text).rule(rule)));
    }
    let pair = |(entry, symbol)| {
        let symbol = Option::map(symbol, |symbol| match symbol {
            Symbol::Character(character) => character,
            Symbol::Byte(byte) => byte.into(),
        });
        pairs::write(Pair { entry, symbol })
    };
    Ok(report.pairs.map(|all| {
        let items = spelt(all.into_iter().map(pair));
        let written = if items.is_empty() { "[]".into() } else { items.concat() };
        Key::new("pair", items, written, |typed| {
            pairs::read(typed).map(|all| spelt(all.into_iter().map(pairs::write)))
        })
        .rule("Take the longest entry that the rest of the text begins with, and the character after it.")
    }))
}

fn lzw_key(params: &Params, ask: &str) -> Keyed {
    let report = lzw::run(params)?;
    if ask == TEXT.name {
        let rule =
            "Each new entry is the phrase before, and the first character of the phrase that follows it.";
        return Ok(report.text.map(|text| Key::text(&text).rule(rule)));
    }
    let (clear, end) = (report.working.dialect.clear(), report.working.dialect.end());
    Ok(report.codes.map(|codes| {
        Key::numbers("code", std::slice::from_ref(&codes)).advice(move |index| {
            match Some(codes[index]) {
                code if code == clear => "This dialect sends a control code here, to start the table.",
                code if code == end => "This dialect ends with a control code.",
                _ => "Send the code of the longest entry that the rest of the text begins with.",
            }
            .into()
        })
    }))
}

fn words_key(params: &Params, _ask: &str) -> Keyed {
    let read = |typed: &str| {
        Ok::<_, String>(spelt(pieces(typed).filter(|(kind, _)| *kind == Kind::Word).map(|(_, word)| word)))
    };
    Ok(words::run(params)?.words.map(|words| {
        let written = if words.is_empty() { "()".into() } else { words.join(" ") };
        Key::new("word", words, written, read).rule("List a word only when it first appears. Capitals count.")
    }))
}
