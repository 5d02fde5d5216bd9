//! The questions, keys, blanks and sentences that the problems of several labs share.

use algorithms::algebra::{Element, Field, Word};
use kit::by_hand::Blank;
use kit::exercise::{Draw, Question, joined};
use kit::input::algebra::word::MOST_DIGITS;
use kit::input::expression::Expression;
use kit::key::Key;
use kit::language::{Label, Message};
use kit::polynomials::shown;
use kit::scene::Keyboard;
use kit::{label, message};

pub const A_WORD: Label = label!("how-a-word");
pub const A_NUMBER: Label = label!("how-a-number");
pub const A_POLYNOMIAL: Label = label!("how-a-polynomial");
pub const YES_OR_NO: Label = label!("how-yes-or-no");

pub const CODEWORD: Question =
    Question::new("codeword", label!("question-codeword"), label!("ask-codeword"), A_WORD);
pub const CORRECTED: Question = Question::new(
    "corrected",
    label!("question-corrected"),
    label!("ask-corrected"),
    label!("how-a-word-or-none"),
);
pub const DECODED: Question =
    Question::new("decoded", label!("question-decoded"), label!("ask-decoded"), label!("how-a-word-or-none"));
pub const DISTANCE: Question =
    Question::new("distance", label!("question-distance"), label!("ask-distance"), A_NUMBER);
pub const DIMENSION: Question =
    Question::new("k", label!("question-dimension"), label!("ask-dimension"), A_NUMBER);

pub const fn syndrome(how: Label) -> Question {
    Question::new("syndrome", label!("question-syndrome"), label!("ask-syndrome"), how)
}

/// A word, or "none" where the decoder gives up.
pub fn word_or_none(key: impl FnOnce(&[Element]) -> Key, word: Option<&Word>) -> Key {
    key(word.map_or(&[], |word| word)).or_none(word.is_none()).none_as(kit::key::TOO_MANY)
}

/// What a problem says of its field, where the order does not settle it.
pub fn field_statement(field: &Field) -> Message {
    match field.degree() {
        1 => Message::default(),
        _ => message!(
            "state-field",
            q = field.order(),
            prime = field.characteristic(),
            modulus = shown(field.modulus())
        ),
    }
}

/// "1·2 + 0·1", without the products that are 0. Over bits, only the ones are left.
pub fn products(one: &[Element], other: &[Element], field: &Field) -> String {
    let pairs = one.iter().zip(other).filter(|(one, other)| **one != 0 && **other != 0);
    let terms: Vec<String> = pairs
        .map(|(one, other)| if field.order() == 2 { "1".into() } else { format!("{one}·{other}") })
        .collect();
    if terms.is_empty() { "0".into() } else { joined(terms, " + ") }
}

/// One element, with a key for each if they are few.
pub fn symbol_blank(value: Element, field: &Field, prompt: Message) -> Blank {
    match field.order() {
        q @ ..=MOST_DIGITS => Blank::natural(value, prompt).keys(0..q),
        _ => Blank::amount(Key::element(value, field), prompt),
    }
}

/// The same for the sum of the products of two words.
pub fn dot_blank(one: &[Element], other: &[Element], field: &Field, prompt: Message) -> Blank {
    let (sum, q) = (products(one, other, field), field.order());
    let unreduced: usize =
        one.iter().zip(other).map(|(&one, &other)| usize::from(one) * usize::from(other)).sum();
    symbol_blank(field.dot(one, other), field, prompt).worked(&sum).slip(
        unreduced,
        label!("hand-not-reduced"),
        message!("hand-in-the-field", sum, q),
    )
}

pub fn word_blank(word: &[Element], field: &Field, prompt: Message) -> Blank {
    Blank::amount(Key::word(word, field), prompt).on(Keyboard::Digits)
}

pub fn drawn_word(draw: &mut Draw, length: usize, field: &Field) -> Word {
    (0..length).map(|_| draw.below(field.order()) as Element).collect()
}

/// A word with so many symbols changed.
pub fn damaged(draw: &mut Draw, mut word: Word, count: usize, field: &Field) -> Word {
    for place in draw.shuffled((0..word.len()).collect()).into_iter().take(count) {
        word[place] = field.add(word[place], draw.within(1..=field.order() - 1) as Element);
    }
    word
}

/// It may be left as a power, such as 2^12.
pub fn count(value: impl ToString) -> Key {
    Key::whole(value).first_written(|typed| {
        let typed = typed.rsplit(['=', '≤', '≥']).next()?;
        Some(Expression::read(typed, "").ok()?.whole().ok()?.to_string())
    })
}
