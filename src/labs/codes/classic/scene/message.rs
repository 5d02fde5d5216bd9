//! A binary message as bits to flip, cut into words as the receiver cuts them.

use algorithms::classic::{Code, Fault, Word};
use kit::language::Label;
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{
    Action, Bit, BitGrid, BitGroup, BitRow, BitSize, Card, Damage, Mark, Role, Strip, StripKind, Token, Tone,
    Verdict,
};
use kit::words::visible;
use kit::{label, text};

use super::verdict;
use super::walk::{Walk, topic};
use crate::classic::typing::spaced;

pub fn card(walk: &Walk) -> Card {
    let calm = || Verdict::new(Tone::Good, label!("intact"), label!("intact-reason").into());
    let title = label!("bits-title");
    let (size, rows, card) = match walk.code {
        Code::Utf8 => (
            BitSize::Small,
            walk.page().map(|(index, word)| bytes(walk, index, word)).collect(),
            Card::new(title, label!("utf8-bits-note")).on_screen(label!("utf8-bits-click")),
        ),
        _ => (BitSize::Medium, vec![blocks(walk)], Card::new(title, "").on_screen(label!("bits-click"))),
    };
    card.with(text(walk))
        .with(BitGrid { label: text!("bits-grid"), size, rows })
        .maybe(walk.pager.clone().if_needed())
        .maybe(verdict::of_damage(walk).or((!walk.words.is_empty()).then(calm)))
}

/// The text and its codewords in one piece, to copy, where the pictures show only a page of them.
pub fn in_full(walk: &Walk) -> Option<Card> {
    const SHOWN: usize = 1_000;
    let words = &walk.words[..walk.words.len().min(SHOWN)];
    let note =
        if walk.words.len() > SHOWN { text!("whole-note", count = grouped(SHOWN)) } else { String::new() };
    let run =
        |label: Label, text: String| Strip::new(label, StripKind::Text, [Token::new(text, Tone::Plain)]);
    let legible = |word: &Word| if word.reading == Ok(' ') { " ".into() } else { visible(word.character()) };
    walk.pager.clone().if_needed().map(|_| {
        Card::new(label!("whole-title"), note)
            .with(run(label!("whole-text"), words.iter().map(legible).collect()))
            .with(run(label!("whole-codewords"), spaced(words)))
    })
}

fn text(walk: &Walk) -> Strip {
    let token = |(index, word): (usize, &Word)| {
        let mark = Mark { action: None, label: String::new(), ..walk.mark(index) };
        Token::new(visible(word.character()), mark)
    };
    Strip::new(label!("text-strip"), StripKind::Headline, walk.page().map(token))
}

/// Words of one length, side by side.
fn blocks(walk: &Walk) -> BitRow {
    let group = |(index, word): (usize, &Word)| BitGroup {
        bits: (0..word.digits.len()).map(|place| bit(walk, index, place, Role::Data)).collect(),
        badge: Prose::code(visible(word.character())),
        mark: Mark { tone: frame(walk, index), ..walk.mark(index) },
        ..BitGroup::default()
    };
    BitRow { groups: walk.page().map(group).collect(), ..BitRow::default() }
}

/// One UTF-8 word to a row, a byte to a group.
fn bytes(walk: &Walk, index: usize, word: &Word) -> BitRow {
    let group = |start: usize| {
        let marker = word.digits[start..start + 8].find('0').unwrap_or(7);
        let role = |place| if place <= marker { Role::Check } else { Role::Data };
        BitGroup {
            bits: (0..8).map(|place| bit(walk, index, start + place, role(place))).collect(),
            mark: Mark::from(frame(walk, index)).topic(topic(word.character())),
            ..BitGroup::default()
        }
    };
    let name = match word.reading {
        Ok(character) => Prose::code(format!("{} U+{:04X}", visible(character), character as u32)),
        Err(Fault::Stray) => Prose::code(label!("word-stray")).toned(Tone::Bad),
        Err(Fault::CutShort { .. }) => Prose::code(label!("word-cut-off")).toned(Tone::Bad),
        Err(_) => Prose::code(label!("word-illegal")).toned(Tone::Bad),
    };
    BitRow { lead: name, groups: (0..word.digits.len()).step_by(8).map(group).collect(), ..BitRow::default() }
}

fn frame(walk: &Walk, index: usize) -> Tone {
    if walk.focus == Some(index) { Tone::Focus } else { Tone::Plain }
}

fn bit(walk: &Walk, index: usize, place: usize, role: Role) -> Bit {
    let word = &walk.words[index];
    let position = (word.start + place + 1) as u64;
    let value = word.digits.as_bytes()[place] == b'1';
    let tone = if walk.is_reached(index) { Tone::Plain } else { Tone::Ghost };
    let label = text!("received-bit", position, value = u8::from(value));
    Bit {
        damage: if walk.input.flips.contains(position) { Damage::Flipped } else { Damage::None },
        mark: Mark::from(tone).click(label, Action::toggle("flip", position)),
        ..Bit::new(value, role)
    }
}
