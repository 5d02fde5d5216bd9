//! One value that the student finds: how it is read, and what to say of another.

use std::fmt::Display;

use super::{Hint, Slip};
use crate::input::text::{quoted, trim};
use crate::key::{Finding, Key};
use crate::language::{Label, Message, list};
use crate::scene::Keyboard;
use crate::words::shown;
use crate::{label, message};

/// So much of a wrong value is repeated.
const LONGEST_REPEATED: usize = 400;

/// Spells a value so that equal spellings are equal values.
type Reader = fn(&str) -> Result<String, Message>;

type Fault = Box<dyn Fn(&str) -> Message>;

#[derive(PartialEq)]
enum Kind {
    Digits,
    Text,
    Other,
}

pub struct Blank {
    pub(super) solution: String,
    pub(super) prompt: Message,
    pub(super) hint: Hint,
    pub(super) keyboard: Keyboard,
    /// Whether each of the choices has a key to tap.
    pub(super) has_keys: bool,
    /// Whether its cell shows what was typed, since that may be another good answer.
    pub(super) keeps_typed: bool,
    reader: Reader,
    equals: Vec<String>,
    /// If there are few: all that can be meant, so that anything else is no slip.
    pub(super) choices: Vec<String>,
    fault: Option<Fault>,
    slips: Vec<(String, Slip)>,
    kind: Kind,
    /// For a value that may be rounded or left as arithmetic: its own key, and then those of its usual slips.
    amounts: Vec<(Key, Option<Slip>)>,
}

impl Blank {
    pub fn new(solution: impl Display, prompt: Message, keyboard: Keyboard, reader: Reader) -> Self {
        Self {
            solution: solution.to_string(),
            prompt,
            hint: Hint::default(),
            keyboard,
            has_keys: false,
            keeps_typed: false,
            reader,
            equals: Vec::new(),
            choices: Vec::new(),
            fault: None,
            kind: Kind::Other,
            slips: Vec::new(),
            amounts: Vec::new(),
        }
    }

    /// A whole number that cannot be negative.
    pub fn natural(solution: impl Display, prompt: Message) -> Self {
        Self::new(solution, prompt, Keyboard::Digits, whole)
    }

    pub fn signed(solution: impl Display, prompt: Message) -> Self {
        Self::new(solution.to_string().replace('-', "−"), prompt, Keyboard::Letters, whole)
    }

    /// A string of digits, in which leading zeros count.
    pub fn digits(solution: impl Display, prompt: Message) -> Self {
        Self { kind: Kind::Digits, ..Self::new(solution, prompt, Keyboard::Digits, digits) }
    }

    /// Whatever this key takes as right or valid.
    pub fn amount(key: Key, prompt: Message) -> Self {
        let blank = Self::new(&key.written, prompt, Keyboard::Letters, |typed| Ok(typed.into()));
        Self { amounts: vec![(key, None)], ..blank }
    }

    /// For a blank that has several good answers.
    pub fn as_typed(self) -> Self {
        Self { keeps_typed: true, ..self }
    }

    pub fn on(self, keyboard: Keyboard) -> Self {
        Self { keyboard, ..self }
    }

    /// As [`Self::slip`], for an amount.
    pub fn slip_to(mut self, key: Key, name: Label, sentence: Message) -> Self {
        self.amounts.push((key, Some(Slip::named(name, sentence))));
        self
    }

    pub fn bit(solution: bool, prompt: Message) -> Self {
        Self::digits(u8::from(solution), prompt).keys(["0", "1"])
    }

    pub fn hex(solution: impl Display, prompt: Message) -> Self {
        Self::new(solution, prompt, Keyboard::Letters, hex)
    }

    fn in_letters(solution: impl Display, prompt: Message, reader: Reader) -> Self {
        Self { kind: Kind::Text, ..Self::new(solution, prompt, Keyboard::Letters, reader) }
    }

    /// A text in which every character counts. As in a typed answer, `_` may stand for a space.
    pub fn text(solution: impl Display, prompt: Message) -> Self {
        Self::in_letters(solution, prompt, |typed| Ok(typed.replace('␣', " ")))
    }

    /// The same for a part of `whole`. If that is all in one case, a phone's keyboard need not be turned to it.
    pub fn part_of(whole: &str, solution: impl Display, prompt: Message) -> Self {
        if whole.contains(char::is_lowercase) && whole.contains(char::is_uppercase) {
            return Self::text(solution, prompt);
        }
        Self::in_letters(solution, prompt, |typed| {
            Ok(typed.replace('␣', " ").chars().flat_map(char::to_lowercase).collect())
        })
    }

    /// A letter or a name, in either case.
    pub fn letter(solution: impl Display, prompt: Message) -> Self {
        Self::in_letters(solution, prompt, |typed| {
            Ok(Some(trim(typed))
                .filter(|rest| !rest.is_empty())
                .unwrap_or(typed)
                .replace('␣', " ")
                .chars()
                .flat_map(char::to_lowercase)
                .collect())
        })
    }

    /// The value is that of a formula, which is written with its numbers and without words.
    pub fn worked(self, formula: impl Display) -> Self {
        let formula = formula.to_string();
        self.hint(message!("work-out", formula)).fault(move |given| message!("is-not", formula, given))
    }

    pub fn hint(mut self, sentence: Message) -> Self {
        self.hint.sentence = sentence;
        self
    }

    /// The topics that its hint lights.
    pub fn from(mut self, topics: impl IntoIterator<Item = usize>) -> Self {
        self.hint.topics.extend(topics);
        self
    }

    /// The sentence for a wrong value that is no usual slip, in place of the hint's.
    pub fn fault(self, fault: impl Fn(&str) -> Message + 'static) -> Self {
        Self { fault: Some(Box::new(fault)), ..self }
    }

    /// A usual slip, which gives this value. One that happens to give the right value goes unnoticed.
    pub fn slip(mut self, value: impl Display, name: Label, sentence: Message) -> Self {
        self.slips.push((value.to_string(), Slip::named(name, sentence)));
        self
    }

    /// Another way to write the solution.
    pub fn or(mut self, value: impl Display) -> Self {
        self.equals.push(value.to_string());
        self
    }

    pub fn among(self, choices: impl IntoIterator<Item = impl Display>) -> Self {
        Self { choices: choices.into_iter().map(|choice| choice.to_string()).collect(), ..self }
    }

    /// The same, with a key to tap for each.
    pub fn keys(self, keys: impl IntoIterator<Item = impl Display>) -> Self {
        Self { has_keys: true, ..self.among(keys) }
    }

    pub fn check(&self, typed: &str) -> Result<(), Slip> {
        let takes = |key: &Key| {
            key.read(typed)
                .is_ok_and(|given| given == key.items || matches!(key.judge(&given), Finding::Valid(_)))
        };
        if let Some((_, slip)) = self.amounts.iter().find(|(key, _)| takes(key)) {
            return slip.clone().map_or(Ok(()), Err);
        }
        if let Some((key, _)) = self.amounts.first() {
            let (Finding::Wrong(_, reason) | Finding::Valid(reason)) =
                key.judge(&key.read(typed).map_err(Slip::unread)?);
            return Err(Slip::new(list::sentences([Message::verbatim(reason), self.hint.sentence.clone()])));
        }
        let given = (self.reader)(typed).map_err(Slip::unread)?;
        let spaced =
            (self.kind == Kind::Text && !self.solution.contains('_')).then(|| given.replace('_', " "));
        let is_given =
            |value: &String| (self.reader)(value).is_ok_and(|value| value == given || Some(value) == spaced);
        if is_given(&self.solution) || self.equals.iter().any(is_given) {
            return Ok(());
        }
        if let Some((_, slip)) = self.slips.iter().find(|(value, _)| is_given(value)) {
            return Err(slip.clone());
        }
        let has_its_value = self.kind == Kind::Digits && whole(&given) == whole(&self.solution);
        let is_meant = self.choices.is_empty() || self.choices.iter().any(is_given);
        let given = shown(typed, LONGEST_REPEATED);
        Err(match &self.fault {
            _ if has_its_value => Slip::named(
                label!("leading-zeros"),
                message!(
                    "zeros-count",
                    given,
                    count = self.solution.split_whitespace().map(str::len).sum::<usize>()
                ),
            ),
            _ if !is_meant => Slip::unread(message!(
                "not-a-choice",
                typed = quoted(typed),
                choices = list::brief(&self.choices)
            )),
            Some(fault) => Slip::new(fault(&given)),
            None => Slip::new(list::sentences([message!("it-is-not", given), self.hint.sentence.clone()])),
        })
    }
}

fn whole(typed: &str) -> Result<String, Message> {
    let number = trim(typed);
    let (sign, digits) = match number.strip_prefix(['-', '−', '–']) {
        Some(digits) => ("-", digits),
        None => ("", number.strip_prefix('+').unwrap_or(number)),
    };
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_digit()) {
        return Err(message!("not-a-whole-number", typed = quoted(typed)));
    }
    Ok(match digits.trim_start_matches('0') {
        "" => "0".into(),
        digits => format!("{sign}{digits}"),
    })
}

fn digits(typed: &str) -> Result<String, Message> {
    let digits: String = typed.split_whitespace().collect();
    let is_readable = !digits.is_empty() && digits.bytes().all(|digit| digit.is_ascii_digit());
    if is_readable { Ok(digits) } else { Err(message!("not-digits", typed = quoted(typed))) }
}

fn hex(typed: &str) -> Result<String, Message> {
    let joined = typed.split_whitespace().collect::<String>().to_ascii_lowercase();
    let digits = joined.strip_prefix("0x").unwrap_or(&joined);
    if digits.is_empty() || !digits.bytes().all(|digit| digit.is_ascii_hexdigit()) {
        return Err(message!("not-hex", typed = quoted(typed)));
    }
    Ok(digits.trim_start_matches('0').into())
}

#[cfg(test)]
mod tests {
    use super::*;

    /// For each: accepted, a slip, or not read.
    fn outcomes<const N: usize>(blank: Blank, typed: [&str; N]) -> [Option<bool>; N] {
        typed.map(|typed| {
            blank.check(typed).map_or_else(|slip| (!slip.is_unread).then_some(false), |()| Some(true))
        })
    }

    #[test]
    fn a_number_is_read_whole_or_not_at_all() {
        let (right, wrong) = (Some(true), Some(false));
        let blank = Blank::signed(-12, Message::default());
        assert_eq!(
            outcomes(blank, ["-12", " −012 ", "12", "-1 2", "-12.0", "-", "--12"]),
            [right, right, wrong, None, None, None, None]
        );
        assert_eq!(
            outcomes(Blank::natural(0, Message::default()), ["00", "-0", "+0", "O"]),
            [right, right, right, None]
        );
        assert_eq!(
            outcomes(Blank::digits("010", Message::default()), ["0 10", "10", "o10"]),
            [right, wrong, None]
        );
        assert_eq!(
            outcomes(Blank::hex("0a", Message::default()), ["0xA", "10", "0x", "g"]),
            [right, wrong, None, None]
        );
    }
}
