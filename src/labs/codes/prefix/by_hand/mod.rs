//! A given code by hand. In sending or reading a message, a move is the next codeword.

use algorithms::prefix::Code;
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Tape, Unworkable, Worksheet, steady, within};
use kit::exercise::{Problem, joined};
use kit::figures::tree::{Node, NodeShape, Tree};
use kit::scene::{Cell, Figure, Mark, Table, Token, Tone};
use kit::words::shown;
use kit::{label, message, text};

use super::input::Input;
use super::report::Report;

mod rounds;

/// The most nodes in a tree that is walked.
const MOST_NODES: usize = 64;

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (working, code) = (&report.working, &*report.working.code);
    within(code.trie().node_count(), MOST_NODES)?;
    match (ask, &working.received) {
        ("encoded", _) => encoding(code, &working.message),
        // Where there are several readings or none, no cut is the right one.
        ("readings", Some(received)) if received.readings.count == 1 => {
            within(received.digits.len(), MOST_MOVES)?;
            decoding(code, &received.digits, &received.readings.first[0])
        }
        ("uniquely_decodable" | "ambiguous", _) => rounds::start(code, &working.rounds),
        _ => Err(Unworkable::NoWorking),
    }
}

fn encoding<'a>(code: &'a Code, message: &'a [usize]) -> Start<'a> {
    within(message.len(), MOST_MOVES)?;
    let mut sheet = Worksheet::default();
    sheet.table(Table::new(label!("hand-message")).dense());
    let (names, words) = (sheet.named_row(label!("hand-symbol")), sheet.named_row(label!("hand-word")));
    for &symbol in message {
        let (name, word) = (shown(&code.names()[symbol], 24), &code.words()[symbol]);
        sheet.known(names, Cell::code(&name));
        let prompt = message!("hand-give-word", name);
        let blank =
            if code.is_in_letters() { Blank::text(word, prompt) } else { Blank::digits(word, prompt) };
        let blank = blank
            .hint(message!("hand-read-down", name))
            .from(code.trie().ancestry(code.trie().leaf(symbol)))
            .slip(
                word.chars().rev().collect::<String>(),
                label!("hand-read-upwards"),
                message!("hand-read-down", name),
            )
            .fault(move |given| message!("hand-not-its-word", given, name));
        sheet.blank(words, blank);
    }
    sheet.picture(move |filling| Some(tree(code, filling, None, filling.done < message.len())));
    sheet.answering("encoded", joined(message.iter().map(|&symbol| &code.words()[symbol]), ""))
}

fn decoding<'a>(code: &'a Code, digits: &'a str, reading: &'a [usize]) -> Start<'a> {
    let (mut sheet, mut rest) = (Worksheet::default(), digits);
    for &symbol in reading {
        let (word, words, ahead) = (&code.words()[symbol], code.words().to_vec(), rest.to_owned());
        let fault = move |given: &str| match words
            .iter()
            .filter(|word| given.starts_with(*word))
            .max_by_key(|word| word.len())
        {
            _ if !ahead.starts_with(given) => {
                message!("hand-other-digits", given, next = shown(&ahead[..given.len().min(ahead.len())], 40))
            }
            _ if words.iter().any(|word| word == given) => {
                message!("hand-dead-end", given, rest = shown(&ahead[given.len()..], 24))
            }
            Some(word) => message!("hand-past-a-word", given, word),
            None => message!("hand-no-word-yet", given),
        };
        let hint = message!("hand-follow", is_prefix_free = code.prefix_pair().is_none());
        let blank = Blank::text(word, message!("hand-cut")).hint(hint).fault(fault);
        sheet.tapped(blank.from(code.trie().ancestry(code.trie().leaf(symbol))));
        rest = &rest[word.len()..];
    }
    let rest =
        move |done: usize| &digits[reading[..done].iter().map(|&symbol| code.words()[symbol].len()).sum()..];
    sheet.picture(move |filling| {
        let piece = |&symbol: &usize| {
            Token::new(code.words()[symbol].as_str(), Tone::Good).below(shown(&code.names()[symbol], 24))
        };
        let (cut, rest) = (reading[..filling.done].iter().map(piece).collect(), rest(filling.done));
        let tape =
            Tape { cut, rest: rest.chars().map(String::from).collect(), taken: filling.turn.part().len() };
        Some(tape.draw(label!("hand-received"), |length| Some(filling.cutting(&rest[..length]))).into())
    });
    sheet.picture(move |filling| {
        Some(tree(code, filling, Some(rest(filling.done)), filling.done < reading.len()))
    });
    sheet.answering("readings", code.spell(reading))
}

/// A tap on a word tries it. One on a fork walks there, if that is where the digits `ahead` lead. A node is its own topic.
fn tree(code: &Code, filling: &Filling, ahead: Option<&str>, is_open: bool) -> Figure {
    let trie = code.trie();
    let describe = |node: usize| {
        let (word, symbols) = (trie.word(node), trie.symbols(node));
        let tone = if node > 0 && filling.turn.part().starts_with(&word) { Tone::Focus } else { Tone::Plain };
        let name = joined(symbols.iter().map(|&symbol| &code.names()[symbol]), "/");
        let mark = Mark::from(tone).topic(node);
        let mark = match ahead {
            _ if node == 0 || !is_open => mark,
            _ if !symbols.is_empty() => {
                filling.offer(mark, text!("hand-word-of", name = shown(&name, 24)), &word)
            }
            Some(ahead) if ahead.starts_with(&word) => {
                mark.click(text!("hand-walk-to", word), filling.turn.pick(&word))
            }
            Some(_) => filling.offer(mark, text!("hand-walk-to", word), &word),
            None => mark,
        };
        Node {
            edge: word.chars().last().map(String::from).unwrap_or_default(),
            shape: if symbols.is_empty() { NodeShape::Round } else { NodeShape::Box },
            name,
            mark,
            edge_tone: tone,
            ..Node::default()
        }
    };
    let drawing = Tree::rooted(trie.children()).draw(&text!("tree-drawing"), filling.turn.view, describe);
    steady(drawing)
}
