//! The classic codes by hand. A move is the next codeword; or, in reading, the next word cut off and then its character.

use algorithms::classic::{Code, Word};
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Tape, Worksheet, within};
use kit::exercise::Problem;
use kit::input::text::{quoted, trim};
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::scene::{Align, Cell, Keyboard, Mark, Strip, StripKind, Table, Token, Tone};
use kit::words::visible;
use kit::{label, message};

use super::input::Input;
use super::report::Report;

const MOST_WORDS: usize = 40;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    within(input.sent.len().max(report.arrived.len()), MOST_WORDS)?;
    let (code, mut sheet) = (input.code, Worksheet::default());
    let answer = if ask == "text" {
        within(report.arrived.last().map_or(0, |word| word.span().end), 2 * MOST_MOVES)?;
        reading(&mut sheet, code, &report.arrived);
        report.text.clone()
    } else {
        writing(&mut sheet, code, &input.sent);
        report.codewords.join(" ")
    };
    // These two follow no rule that could be worked out.
    if let (Code::Morse | Code::Torch, Some(table)) = (code, code.table()) {
        let token = |(character, word): &(char, String)| {
            Token::new(Prose::code(format!("{character} {word}")), Mark::default().topic(*character as usize))
        };
        let strip = Strip::new(label!("hand-code-table"), StripKind::Pills, table.iter().map(token));
        sheet.reference(0..sheet.count(), strip);
    }
    sheet.answering(ask, answer)
}

fn writing(sheet: &mut Worksheet, code: Code, words: &[Word]) {
    sheet.table(
        Table::new(label!("hand-message"))
            .column(label!("hand-character"), Align::Centre)
            .column(label!("hand-word"), Align::Left)
            .dense(),
    );
    for word in words {
        let (row, sign) = (sheet.row(), word.character());
        let (character, number) = (visible(sign), u32::from(sign));
        let given = sheet.given(
            row,
            Cell::code(if code == Code::Utf8 {
                format!("{character} U+{number:04X}")
            } else {
                character.clone()
            }),
        );
        let prompt = message!("hand-give-word", character, is_binary = code.is_binary());
        let blank = match code {
            Code::Morse => Blank::new(&word.digits, prompt, Keyboard::Letters, signals),
            _ => Blank::digits(&word.digits, prompt),
        };
        let hint = match code {
            Code::Ascii => message!("hand-write-ascii", character, number),
            Code::Utf8 => message!("hand-write-utf8", bits = format!("{number:b}"), bytes = sign.len_utf8()),
            Code::Bcd => message!("hand-write-bcd", character),
            Code::Gray => message!("hand-write-gray", character),
            Code::TwoOfFive => message!("hand-write-two-of-five", character),
            Code::Morse | Code::Torch => message!("hand-look-up"),
        };
        let blank = match (code, sign.to_digit(10)) {
            (Code::Gray, Some(digit)) => {
                blank.slip(format!("{digit:04b}"), label!("hand-plain-binary"), hint.clone())
            }

            _ => blank,
        };
        let table = code.table().unwrap_or_default();
        let fault = move |given: &str| match table.iter().find(|(_, word)| word == given) {
            Some((other, _)) => message!("hand-word-of-another", given, other = visible(*other), character),
            None => message!("hand-not-its-word", given, character),
        };
        sheet.blank(row, blank.hint(hint).from([given, sign as usize]).fault(fault));
    }
}

/// Phones turn runs of dots and hyphens into single signs.
fn signals(typed: &str) -> Result<String, Message> {
    let signal = |sign| match sign {
        '.' | '·' | '•' => Ok("."),
        '-' | '–' | '−' | '_' => Ok("-"),
        '—' => Ok("--"),
        '…' => Ok("..."),
        '/' => Ok("/"),
        _ => Err(message!("hand-not-signals", typed = quoted(typed))),
    };
    trim(typed).chars().map(signal).collect()
}

fn reading<'a>(sheet: &mut Worksheet<'a>, code: Code, words: &'a [Word]) {
    // Morse arrives with pauses, so it needs no cutting.
    let is_cut = code != Code::Morse;
    if is_cut {
        sheet.picture(move |filling| Some(tape(words, filling).into()));
    }
    sheet.table(
        Table::new(label!("hand-message"))
            .column(label!("hand-word"), Align::Left)
            .column(label!("hand-character"), Align::Centre)
            .dense(),
    );
    for word in words {
        if is_cut {
            let rule = if code == Code::Utf8 {
                message!("hand-cut-utf8")
            } else {
                message!("hand-cut-evenly", length = code.unit())
            };
            let blank = Blank::text(&word.digits, message!("hand-cut"))
                .hint(rule.clone())
                .from(Tape::next(code.unit()));
            sheet.tapped(blank.fault(move |given| {
                list::sentences([message!("hand-cut-length", length = given.chars().count()), rule.clone()])
            }));
        }
        let (row, digits) = (sheet.row(), word.digits.clone());
        let given = sheet.given(row, Cell::code(&digits));
        let (sign, prompt) = (
            word.reading.unwrap_or('?'),
            message!("hand-give-character", digits, is_utf8 = code == Code::Utf8),
        );
        let blank = if matches!(code, Code::Ascii | Code::Utf8) {
            Blank::text(sign, prompt)
        } else {
            Blank::letter(sign, prompt)
        };
        let number = u32::from(sign);
        let hint = match code {
            _ if word.reading.is_err() => message!("hand-no-codeword", digits),
            Code::Ascii => message!("hand-read-ascii", digits, number),
            Code::Utf8 => message!("hand-read-utf8", bits = format!("{number:b}")),
            Code::Bcd => message!("hand-read-bcd"),
            Code::Gray => message!("hand-read-gray"),
            Code::TwoOfFive => message!("hand-read-two-of-five"),
            Code::Morse | Code::Torch => message!("hand-look-up"),
        };
        let blank = blank
            .or(format!("U+{number:04X}"))
            .or(format!("u+{number:04x}"))
            .hint(hint)
            .from([given, sign as usize]);
        let blank = if matches!(code, Code::Bcd | Code::Gray | Code::TwoOfFive) {
            blank.keys("0123456789?".chars())
        } else {
            blank
        };
        let fault = move |given: &str| match given.parse().ok().and_then(|sign| code.entry(sign)) {
            Some((_, other)) => message!("hand-its-word-differs", given, other, digits),
            None => message!("hand-not-its-character", given, digits),
        };
        sheet.blank(row, blank.fault(fault));
    }
}

/// Even moves cut.
fn tape(words: &[Word], filling: &Filling) -> Strip {
    let (cut, rest) = words.split_at(filling.done.div_ceil(2));
    let rest: String = rest.iter().map(|word| word.digits.as_str()).collect();
    let cut = cut.iter().map(|word| Token::new(word.digits.as_str(), Tone::Good)).collect();
    Tape { cut, rest: rest.chars().map(String::from).collect(), taken: 0 }
        .draw(label!("hand-received"), |length| {
            filling.done.is_multiple_of(2).then(|| filling.cutting(&rest[..length]))
        })
}
