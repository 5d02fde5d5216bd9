//! The task, the key, and the blocks to work on.

use std::sync::Arc;

use algorithms::cipher::rsa::{Blocks, Key, Totient};
use kit::exercise::Quotation;
use kit::form::{Choice, Control, Field, Takes};
use kit::{InputError, Params, label, text};
use num_bigint::BigUint;

mod readers;

use readers::{DIGITS, READING, SEED, SOURCES, TOTIENT};
pub use readers::{private_exponent, public_exponent, refusal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Encrypt,
    Decrypt,
    Sign,
    Verify,
    Break,
}

pub const MODE: Choice<Mode> = Choice {
    name: "mode",
    label: label!("field-mode"),
    options: &[
        ("encrypt", label!("mode-encrypt"), Mode::Encrypt),
        ("decrypt", label!("mode-decrypt"), Mode::Decrypt),
        ("sign", label!("mode-sign"), Mode::Sign),
        ("verify", label!("mode-verify"), Mode::Verify),
        ("break", label!("mode-break"), Mode::Break),
    ],
};

impl Mode {
    /// Whether the private exponent comes first and the public one undoes it.
    pub fn is_signing(self) -> bool {
        matches!(self, Self::Sign | Self::Verify)
    }
}

pub struct Input {
    pub mode: Mode,
    /// Made here from any primes, since what a message or a ciphertext means depends on n.
    pub key: Key,
    pub totient: Totient,
    pub message: Option<Blocks>,
    /// The ciphertext or signature, unless the task is to make it.
    pub received: Option<Arc<Blocks>>,
    /// Whether only a key is wanted, so that the message is the lab's own.
    pub is_key_alone: bool,
    /// Whether the numbers are far too long to work by hand.
    pub is_long: bool,
    pub typed: Quotations,
}

pub struct Quotations {
    pub p: Quotation,
    pub q: Quotation,
    pub n: Quotation,
    pub e: Quotation,
    pub d: Quotation,
    pub message: Quotation,
    pub ciphertext: Quotation,
    pub signature: Quotation,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let mode = MODE.peek(params);
    let source = params.one_of(SOURCES).unwrap_or("p");
    let has_message = matches!(mode, Mode::Encrypt | Mode::Sign | Mode::Verify);
    // An exponent that the task needs is an input, which a link without one borrows from an example.
    let needs_e = matches!(mode, Mode::Verify | Mode::Break);
    let e = Field::short("e", label!("field-e")).placeholder(if source == "n" {
        String::new()
    } else {
        text!("e-placeholder")
    });
    let has_d = source == "n" && !needs_e || readers::is_made_from_d(params);
    let d = Field::short("d", label!("field-d")).applies(has_d).belongs_to(&["p", "q", "n", "e"]);
    vec![
        MODE.field(),
        Field::short("p", label!("field-p")).one_of(SOURCES, params, "p=61&q=53&e=17"),
        Field::short("digits", DIGITS.label).one_of(SOURCES, params, "digits=200&e=65537"),
        Field::text("n", label!("field-n"))
            .one_of(SOURCES, params, "n=3233&e=17&d=2753")
            .takes(Takes::Nothing),
        Field::short("q", label!("field-q")).applies(source == "p"),
        Field { control: Control::Seed, ..SEED.field() }.applies(source == "digits"),
        if needs_e { e } else { e.optional().prominent() },
        if mode == Mode::Decrypt { d } else { d.optional() },
        Field::text("message", label!("field-message")).applies(has_message),
        Field::text("ciphertext", label!("field-ciphertext")).applies(!has_message),
        Field::text("signature", label!("field-signature")).applies(mode == Mode::Verify),
        READING.field().in_figure().belongs_to(&["message", "ciphertext"]),
        TOTIENT.field().applies(mode == Mode::Break || source != "n" && mode != Mode::Verify),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    let size = |names: &[&str]| names.iter().map(|name| params.size(name)).sum::<usize>();
    let modulus_digits = match params.one_of(SOURCES) {
        Ok("digits") => 2 * DIGITS.read(params).unwrap_or(0) as usize,
        Ok("n") => size(&["n"]),
        _ => size(&["p", "q"]),
    };
    modulus_digits > if MODE.peek(params) == Mode::Break { 12 } else { 80 }
        || size(&["e", "d"]) > 100
        || size(&["message", "ciphertext", "signature"]) > 1000
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (mode, key) = (MODE.read(params)?, readers::key(params)?);
    let is_key_alone = mode == Mode::Encrypt && key.trapdoor.is_some() && !params.has("message");
    let message = match mode {
        // The working tries the key on 2, which is below every modulus.
        _ if is_key_alone => Some(Blocks::number(2u8.into())),
        Mode::Decrypt | Mode::Break => None,
        _ => Some(readers::message(params, &key.n)?),
    };
    let received = match mode {
        Mode::Encrypt | Mode::Sign => None,
        _ => Some(Arc::new(received(params, mode, &key)?)),
    };
    let [p, q, n, e, d] = ["p", "q", "n", "e", "d"].map(|name| Quotation::of(params, name));
    let quote = |name| Quotation::of(params, name);
    let typed = Quotations {
        p,
        q,
        n,
        e,
        d,
        message: quote("message"),
        ciphertext: quote("ciphertext"),
        signature: quote("signature"),
    };
    Ok(Input {
        mode,
        key,
        totient: TOTIENT.read(params)?,
        message,
        received,
        is_key_alone,
        is_long: is_costly(params),
        typed,
    })
}

pub fn sending_exponent(mode: Mode, key: &Key) -> Result<&BigUint, InputError> {
    if mode.is_signing() { private_exponent(key) } else { public_exponent(key) }
}

/// The typed ciphertext or signature. If there is none, a message left from another task can supply one.
fn received(params: &Params, mode: Mode, key: &Key) -> Result<Blocks, InputError> {
    let (name, request, offer) = match mode.is_signing() {
        true => ("signature", label!("type-signature"), label!("sign-the-message")),
        false => ("ciphertext", label!("type-ciphertext"), label!("encrypt-the-message")),
    };
    let Some(blocks) = readers::blocks(params, name, &key.n)? else {
        let error = InputError::new(name, request);
        return Err(match (readers::message(params, &key.n), sending_exponent(mode, key)) {
            (Ok(message), Ok(exponent)) => {
                let sent = message.raised(message.first().modpow(exponent, &key.n), exponent, &key.n);
                error.with_fix(offer, &[(name, &sent.to_string())])
            }
            _ => error,
        });
    };
    if let Some(largest) = blocks.numbers.iter().max().filter(|_| !mode.is_signing()) {
        readers::below(largest.clone(), &key.n, name)?;
    }
    Ok(blocks)
}
