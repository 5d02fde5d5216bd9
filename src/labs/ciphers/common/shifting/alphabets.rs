//! The buttons that change the alphabet, and the note that the text seems to want another.
//!
//! `also` gives whatever else must change for an alphabet to be used, if it can be.

use algorithms::cipher::alphabet::Alphabet;
use algorithms::cipher::language::LANGUAGES;
use algorithms::cipher::message::Message;
use algorithms::cipher::strangers::Strangers;
use kit::language::list;
use kit::scene::{Action, Button, Card, Tone, Verdict};
use kit::{message, prose, text};

use crate::common::alphabet::language_name;

/// How many characters are searched for a letter to break.
const SEARCHED: usize = 600;

pub fn card(current: &Alphabet, also: impl Fn(&Alphabet) -> Option<Action>) -> Card {
    let letters: String = (0..current.size()).map(|place| current.capital(place)).collect();
    let buttons = LANGUAGES.iter().map(|language| {
        let more = also(&Alphabet::of(language));
        let action = more.map(|more| Action::set("alphabet", language.code).and(more));
        Button::new(language_name(language), action).pressed(language.letters == letters)
    });
    Card::new(text!("alphabet"), prose!("alphabet-note", size = current.size()))
        .with(buttons.collect::<Vec<_>>())
}

/// Only an alphabet with letters in the text can break it.
pub fn for_breaking(message: &Message, also: impl Fn(&Alphabet) -> Option<Action>) -> Card {
    card(&message.alphabet, |other| {
        let mut opening = message.characters.iter().take(SEARCHED);
        also(other).filter(|_| opening.any(|&letter| other.place(letter).is_some()))
    })
}

/// The row of cards to put first: empty, unless a named alphabet has letters of the text that this one lacks.
pub fn nudge(message: &Message, also: impl Fn(&Alphabet) -> Option<Action>) -> [(u8, Vec<Card>); 1] {
    let card = |Strangers { language, alphabet, letters, loses_others }| {
        let (count, letters) = (letters.len(), list::brief(letters));
        let reason = list::sentences([
            message!("strangers", count, letters),
            match loses_others {
                false => message!("other-has-them", count, language = language_name(language)),
                true => message!("other-lacks-some", count, language = language_name(language)),
            },
        ])
        .prose();
        let switch = also(&alphabet).map(|more| Action::set("alphabet", language.code).and(more));
        Card::default()
            .with(Verdict::new(Tone::Warn, text!("another-alphabet"), reason))
            .with(vec![Button::new(text!("use-alphabet", language = language_name(language)), switch)])
            .leading(0)
    };
    [(1, Vec::from_iter(Strangers::of(message).map(card)))]
}
