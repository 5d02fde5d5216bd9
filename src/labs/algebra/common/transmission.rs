//! A message, its codeword and the word that arrives: the parameters `message`, `flip` and `received`.

use algorithms::algebra::{Element, Field, Word};
use algorithms::correct::Outcome;
use algorithms::positions::Positions;
use kit::form;
use kit::input::algebra::polynomial::{self, Order};
use kit::input::algebra::word::{self, write};
use kit::input::positions;
use kit::language::Message;
use kit::scene::{Output, WayBack};
use kit::{InputError, Params, label, message};

const DAMAGE: &[&str] = &["flip", "received"];
/// A word that is longer than its code's is read up to here, so that its length can be told.
const LONGEST_READ: usize = 4_096;

#[derive(Clone)]
pub struct Transmission {
    /// If it was typed.
    pub message: Option<Word>,
    /// With neither a message nor a word, zeros are sent.
    pub sent: Option<Word>,
    pub received: Word,
    /// Whether that was typed, rather than made by `flip`.
    pub is_typed: bool,
}

/// What a transmission needs of its code.
pub struct Coding<'a> {
    pub field: &'a Field,
    pub n: usize,
    pub k: usize,
    /// Where a word may be typed as a polynomial.
    pub order: Option<Order>,
    pub encode: &'a dyn Fn(&[Element]) -> Word,
}

/// The three fields, for a code that these inputs define. `shown` is the transmission on show, if it can be read quickly.
pub fn fields(
    params: &Params,
    definitions: &[&str],
    shown: Option<(Transmission, Field)>,
) -> [form::Field; 3] {
    let to_flip = shown.as_ref().and_then(|(shown, _)| {
        let flips: Positions = shown.errors()?.into_iter().map(|index| index as u64 + 1).collect();
        Some(format!("flip={flips}"))
    });
    let to_received = shown.map(|(shown, field)| format!("received={}", write(&shown.received, &field)));
    let damage = |field: form::Field, restated: Option<String>| {
        field.restating(DAMAGE, params, restated.as_deref()).belongs_to(definitions).belongs_to(&["message"])
    };
    let hint = if params.one_of(DAMAGE) == Ok("received") {
        label!("message-unknown")
    } else {
        label!("message-zeros")
    };
    [
        form::Field::short("message", label!("field-message"))
            .placeholder(hint)
            .belongs_to(definitions)
            .belongs_to(&["received"]),
        damage(form::Field::short("flip", label!("field-flip")).optional().placeholder("3, 5"), to_flip),
        damage(form::Field::short("received", label!("field-received")), to_received),
    ]
}

impl Coding<'_> {
    pub fn read(&self, params: &Params) -> Result<Transmission, InputError> {
        let message = self.word(params, "message", self.k)?;
        let sent = message.as_deref().map(self.encode);
        if params.one_of(DAMAGE)? == "received" {
            let received = self.word(params, "received", self.n)?;
            let received = received.ok_or_else(|| InputError::new("received", label!("type-received")))?;
            return Ok(Transmission { message, sent, received, is_typed: true });
        }
        let sent = sent.unwrap_or_else(|| vec![0; self.n]);
        let mut received = sent.clone();
        for position in positions::from_params(params, "flip", self.n as u64)?.iter() {
            received[position as usize - 1] = self.field.add(sent[position as usize - 1], 1);
        }
        Ok(Transmission { message, sent: Some(sent), received, is_typed: false })
    }

    pub fn word(&self, params: &Params, name: &str, length: usize) -> Result<Option<Word>, InputError> {
        let read = |typed: &str| -> Result<Word, Message> {
            let Some(order) = self.order.filter(|_| polynomial::has_terms(typed, self.field)) else {
                return word::read(typed, self.field, LONGEST_READ);
            };
            let read = polynomial::read(typed, self.field, order, LONGEST_READ)?;
            match read.degree().filter(|&degree| degree >= length) {
                Some(degree) => Err(message!("degree-too-high", degree, length)),
                None => Ok(order.word(&read, length)),
            }
        };
        let typed = params.optional(name, read)?;
        let Some(misfit) = typed.as_ref().filter(|word| word.len() != length) else { return Ok(typed) };
        let fitted = match self.order {
            Some(order) => order.word(&order.polynomial(misfit), length),
            None => misfit.iter().copied().chain(std::iter::repeat(0)).take(length).collect(),
        };
        let cause = message!(
            "wrong-length",
            is_message = name == "message",
            expected = length,
            length = misfit.len()
        );
        let label = if misfit.len() < length { label!("pad") } else { label!("cut") };
        Err(InputError::new(name, cause).with_fix(label, &[(name, &write(&fitted, self.field))]))
    }
}

impl Transmission {
    /// The indices that were damaged, if what was sent is known.
    pub fn errors(&self) -> Option<Vec<usize>> {
        let sent = self.sent.as_ref()?;
        Some((0..sent.len()).filter(|&index| sent[index] != self.received[index]).collect())
    }

    /// The truth where what was sent is known, else the receiver's belief.
    pub fn outcome(&self, corrected: Option<&Word>) -> Outcome {
        let is_wrong = self.sent.is_some() && self.sent.as_ref() != corrected;
        match (corrected.map(|word| *word == self.received), is_wrong) {
            (None, _) => Outcome::Detected,
            (Some(true), false) => Outcome::Clean,
            (Some(true), true) => Outcome::Undetected,
            (Some(false), false) => Outcome::Corrected,
            (Some(false), true) => Outcome::Miscorrected,
        }
    }

    pub fn outputs(&self, field: &Field, corrected: Option<&String>) -> [Output; 3] {
        let way = match (self.is_typed, self.message.is_some()) {
            (false, _) => Some(WayBack::new(label!("edit-received"), "received")),
            (true, true) => {
                Some(WayBack::new(label!("without-the-message"), "received").without(&["message"]))
            }
            (true, false) => None,
        };
        [
            Output::maybe(label!("output-codeword"), self.sent.as_ref().map(|sent| write(sent, field))),
            Output::text(label!("output-received"), write(&self.received, field)).back(way),
            Output::maybe(label!("output-corrected"), corrected),
        ]
    }
}
