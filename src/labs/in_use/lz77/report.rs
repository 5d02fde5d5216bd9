//! A text to tokens, and tokens to a text.

use algorithms::compress::bits::{count_width, width_for};
use algorithms::compress::lz77::{self, Format, Match, Rules, Token};
use algorithms::progress;
use kit::input::text::quoted;
use kit::input::tokens::{self, Written};
use kit::language::list;
use kit::language::number::grouped;
use kit::words::joined;
use kit::{BULK_LIMIT, InputError, label, message};
use serde::Serialize;
use ts_rs::TS;

use super::input::{Input, KNOWN, OFFSETS, Offsets, Source, TOKENS, in_other_formats};

/// The most characters that tokens may stand for.
const TEXT_LIMIT: usize = 16_000_000;
/// The most tokens that a one-click fix writes out again.
const FIXABLE: usize = 1_000;

#[derive(Serialize, TS)]
pub struct Report {
    /// By `format`: [offset, length, next]; a character or [offset, length]; or [literals, length, offset]. Null past 100,000.
    #[ts(
        type = "([number, number, string | null] | string | [number, number] | [string, number, number])[] | null"
    )]
    pub tokens: Option<Vec<Sent>>,
    /// How many tokens there are.
    pub count: usize,
    /// What typed tokens stand for, after any `before`.
    pub text: Option<String>,
    #[serde(skip)]
    pub characters: Vec<char>,
    /// How many of those were sent before the first token.
    #[serde(skip)]
    pub known: usize,
    /// The first [`BULK_LIMIT`] tokens.
    #[serde(skip)]
    pub steps: Vec<Token>,
    /// What all the tokens take, by [`Widths`].
    #[serde(skip)]
    pub bits: u64,
}

#[derive(Serialize)]
#[serde(untagged)]
pub enum Sent {
    Triple(usize, usize, Option<char>),
    Literal(String),
    Copy(usize, usize),
    Run(String, usize, usize),
}

/// The bits that the classroom gives a token's numbers.
pub struct Widths {
    pub offset: u32,
    pub length: u32,
}

impl Widths {
    /// A length runs from 0, or under LZSS from the shortest.
    pub fn of(rules: Rules) -> Self {
        let least = if rules.format == Format::Lzss { rules.shortest.min(rules.longest) } else { 0 };
        Self { offset: width_for(rules.window as u64), length: width_for((rules.longest + 1 - least) as u64) }
    }

    fn bits(&self, format: Format, token: Token, text: &[char]) -> u64 {
        let spelt =
            text[token.start..token.copied().start].iter().chain(&text[token.copied().end..token.end()]);
        let (spelt, copy) =
            (spelt.map(|sign| 8 * sign.len_utf8() as u64).sum::<u64>(), u64::from(self.offset + self.length));
        match format {
            Format::Triples => copy + spelt,
            Format::Lzss => 1 + if token.copy.is_some() { copy } else { spelt },
            Format::Runs => count_width(token.literals as u64) + spelt + copy,
        }
    }
}

impl Report {
    pub fn written(&self, input: &Input, token: Token) -> Written {
        Written {
            literals: self.characters[token.start..token.copied().start].iter().collect(),
            offset: token.copy.map_or(0, |copy| input.written(copy.offset)),
            length: token.copied().len(),
            next: token.has_next.then(|| self.characters[token.end() - 1]),
        }
    }

    /// As the field `tokens` reads it.
    pub fn spelt(&self, input: &Input, token: Token) -> String {
        tokens::write(&self.written(input, token), input.rules.format)
    }

    /// Each token so, unless they are too many.
    pub fn all_spelt(&self, input: &Input) -> Option<Vec<String>> {
        (self.count == self.steps.len())
            .then(|| self.steps.iter().map(|&token| self.spelt(input, token)).collect())
    }
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let (mut steps, mut count, mut bits, format) = (Vec::new(), 0usize, 0, input.rules.format);
    let (characters, known) = match &input.source {
        Source::Text(text, known) => {
            let (characters, widths) = (Vec::from_iter(text.as_str().chars()), Widths::of(input.rules));
            if *known > characters.len() {
                let cause =
                    message!("known-past-end", known = grouped(*known), length = grouped(characters.len()));
                return Err(
                    InputError::new(KNOWN.name, cause).with_fix(label!("none-known"), &[(KNOWN.name, "")])
                );
            }
            lz77::encode(&characters, *known, input.rules, |token| {
                (count, bits) = (count + 1, bits + widths.bits(format, token, &characters));
                steps.extend((count <= BULK_LIMIT).then_some(token));
                if token.start >> 16 != token.end() >> 16 {
                    progress::report(token.end() as u64, characters.len() as u64);
                }
            });
            (characters, *known)
        }
        Source::Tokens(typed, before) => {
            let characters = decode(input, typed, before, &mut steps)?;
            count = steps.len();
            steps.truncate(BULK_LIMIT);
            (characters, before.chars().count())
        }
    };
    let text = input.decodes().then(|| characters.iter().collect());
    let report = Report { tokens: None, count, text, characters, known, steps, bits };
    let sent = |&token: &Token| match (format, report.written(input, token)) {
        (Format::Triples, written) => Sent::Triple(written.offset, written.length, written.next),
        (Format::Lzss, Written { literals, length: 0, .. }) => Sent::Literal(literals),
        (Format::Lzss, written) => Sent::Copy(written.offset, written.length),
        (Format::Runs, written) => Sent::Run(written.literals, written.length, written.offset),
    };
    Ok(Report { tokens: (count <= BULK_LIMIT).then(|| report.steps.iter().map(sent).collect()), ..report })
}

/// The text, from `before` on. Each token goes to `steps`.
pub fn decode(
    input: &Input,
    typed: &[Written],
    before: &str,
    steps: &mut Vec<Token>,
) -> Result<Vec<char>, InputError> {
    if typed.iter().map(|token| token.length as u64).sum::<u64>() > TEXT_LIMIT as u64 {
        return Err(InputError::new(TOKENS, message!("text-too-long", limit = grouped(TEXT_LIMIT))));
    }
    let mut text: Vec<char> = before.chars().collect();
    let reach = if input.offsets == Offsets::Back { usize::MAX } else { input.rules.window };
    for (index, written) in typed.iter().enumerate() {
        let start = text.len();
        text.extend(written.literals.chars());
        let (literals, mut copy) = (text.len() - start, None);
        if written.length > 0 {
            let offset = input.offsets.turned(written.offset, input.rules.window);
            let offset = offset.filter(|offset| (1..=reach.min(text.len())).contains(offset));
            copy = Some(Match {
                offset: offset.ok_or_else(|| out_of_reach(input, &typed[..=index], &text))?,
                length: written.length,
            });
        }
        copy.into_iter().for_each(|copy| lz77::copy(&mut text, copy));
        text.extend(written.next);
        steps.push(Token { start, literals, copy, has_next: written.next.is_some() });
    }
    Ok(text)
}

/// The last of `typed` copies from where there is no text.
fn out_of_reach(input: &Input, typed: &[Written], text: &[char]) -> InputError {
    let (format, position) = (input.rules.format, typed.len());
    let write = |tokens: &[Written]| joined(tokens.iter().map(|token| tokens::write(token, format)), " ");
    let (token, offset) = (kit::words::shown(&write(&typed[position - 1..]), 40), typed[position - 1].offset);
    let cause = match input.offsets {
        Offsets::Back if offset == 0 => message!("offset-zero", position, token),
        Offsets::Back => message!(
            "before-the-start",
            position,
            token,
            offset = grouped(offset),
            length = grouped(text.len())
        ),
        Offsets::FromLeft(_) => message!("outside-the-window", position, token, offset),
    };
    let so_far = (!text.is_empty())
        .then(|| message!("text-before", text = quoted(&String::from_iter(text.iter().take(200)))));
    let mut error = in_other_formats(
        InputError::new(TOKENS, list::sentences([cause, so_far.unwrap_or_default()])),
        format,
    );
    for &(name, label, _) in OFFSETS.options.iter().filter(|option| option.2 != input.offsets) {
        error = error.with_fix(message!("count-offsets", way = label), &[(OFFSETS.name, name)]);
    }
    if (2..=FIXABLE).contains(&position) {
        error.with_fix(label!("keep-tokens-before"), &[(TOKENS, &write(&typed[..position - 1]))])
    } else {
        error
    }
}
