//! The list of words by hand. The moves are each word cut off, and then its number, which for a new word is the next.

use algorithms::compress::words::{Kind, pieces};
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Tape, Worksheet, within};
use kit::exercise::Problem;
use kit::scene::{Mark, Strip, StripKind, Token, Tone};
use kit::words::{shown, visible};
use kit::{label, message, text};

use super::input::Input;
use super::report::Report;

/// Only so much of the text is shown, so that it fits a phone together with the list.
const WORDS_BEHIND: usize = 2;
const LETTERS_AHEAD: usize = 8;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let text = problem.input.text.as_str();
    within(text.len(), 2 * MOST_MOVES)?;
    let (mut sheet, mut known, mut found, mut at) = (Worksheet::default(), Vec::new(), Vec::new(), 0);
    for (kind, word) in pieces(text) {
        if kind == Kind::Word {
            let number = known.iter().position(|other| *other == word).unwrap_or(known.len());
            sheet.tapped(cut(word));
            sheet.tapped(numbering(word, number, &known));
            known.extend((number == known.len()).then_some(word));
            found.push(Found { at, word, number });
        }
        at += word.len();
    }
    let (answer, words) = (known.join(" "), found.clone());
    sheet.picture(move |filling| Some(tape(text, &words, filling).into()));
    sheet.picture(move |filling| Some(dictionary(&known, &found, filling).into()));
    sheet.answering("words", answer)
}

/// An entry's number is its topic.
#[derive(Clone)]
struct Found<'a> {
    at: usize,
    word: &'a str,
    number: usize,
}

fn cut(word: &str) -> Blank {
    let whole = word.to_owned();
    Blank::text(word, message!("hand-cut"))
        .hint(message!("hand-what-a-word-is"))
        .from(Tape::next(word.chars().count()))
        .fault(move |given| message!("hand-not-the-word", given, is_short = whole.starts_with(given)))
}

fn numbering(word: &str, number: usize, known: &[&str]) -> Blank {
    let name = shown(word, 40);
    let mut blank = Blank::natural(number, message!("hand-give-number", word = name))
        .hint(message!("hand-compare", word = name))
        .from([number]);
    blank = blank.slip(known.len(), label!("hand-entered-twice"), message!("hand-is-listed", word = name));
    if let Some(other) = known.iter().position(|other| other.eq_ignore_ascii_case(word)) {
        blank = blank.slip(
            other,
            label!("hand-capitals-count"),
            message!("hand-other-case", word = name, other = known[other]),
        );
    }
    blank.fault(move |given| message!("hand-other-word", given, word = name))
}

/// Even moves cut. The gaps are passed over.
fn tape(text: &str, found: &[Found], filling: &Filling) -> Strip {
    let (cut, later) = found.split_at(filling.done.div_ceil(2));
    let passed = if filling.done < 2 * found.len() { cut.len().saturating_sub(WORDS_BEHIND) } else { 0 };
    let token = |(index, found): (usize, &Found)| match 2 * index + 1 < filling.done {
        true => Token::new(found.word, Tone::Good).below(found.number),
        false => Token::new(found.word, Tone::Focus).below("?"),
    };
    let rest: Vec<char> = later
        .first()
        .map(|next| text[next.at..].chars().take(next.word.chars().count() + LETTERS_AHEAD).collect())
        .unwrap_or_default();
    let tape = Tape {
        cut: cut.iter().enumerate().skip(passed).map(token).collect(),
        rest: rest.iter().copied().map(visible).collect(),
        taken: 0,
    };
    let mut strip = tape.draw(label!("hand-text"), |length| {
        filling.done.is_multiple_of(2).then(|| filling.cutting(&String::from_iter(&rest[..length])))
    });
    let dots = || Token::new("…", Tone::Muted);
    if passed > 0 {
        strip.tokens.insert(0, dots());
    }
    if later.first().is_some_and(|next| text[next.at..].chars().nth(rest.len()).is_some()) {
        strip.tokens.push(dots());
    }
    strip
}

fn dictionary(known: &[&str], found: &[Found], filling: &Filling) -> Strip {
    let count = found[..filling.done / 2].iter().map(|found| found.number + 1).max().unwrap_or(0);
    let token = |number: usize| {
        let word = if number < count { known[number].to_owned() } else { text!("hand-new-word") };
        let mark = Mark::from(if number < count { Tone::Check } else { Tone::Ghost }).topic(number);
        let is_due = filling.done % 2 == 1;
        let mark = if is_due {
            filling.offer(mark, text!("hand-entry", number, word), &number.to_string())
        } else {
            mark
        };
        Token::new(word, mark).above(number)
    };
    Strip::new(
        label!("hand-list"),
        StripKind::Boxes,
        (0..count + usize::from(filling.done < 2 * found.len())).map(token),
    )
}
