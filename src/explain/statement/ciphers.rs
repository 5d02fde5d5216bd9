//! Statements on the shift ciphers and RSA.

use codeword::cipher::alphabet::Alphabet;
use codeword::labs::rsa;

use super::{Given, paragraph, when};
use crate::prose;
use crate::prose::Prose;

fn alphabet(given: &Given) -> Prose {
    let typed = if given.has("alphabet") { given.params.typed("alphabet") } else { "en" };
    let Ok(alphabet) = Alphabet::read(typed) else { return Prose::default() };
    let letters: String = (0..alphabet.size()).map(|place| alphabet.capital(place)).collect();
    match letters.as_str() {
        "ABCDEFGHIJKLMNOPQRSTUVWXYZ" => prose!("The alphabet is A to Z."),
        _ => prose!("The alphabet is `{}`.", letters),
    }
}

fn verb(given: &Given) -> &'static str {
    if given.is("mode", "decrypt") { "Decrypt" } else { "Encrypt" }
}

fn breaking(given: &Given, cipher: &str) -> Prose {
    let task = match given.ask().as_str() {
        "shift" => "Find the shift that encrypted it.",
        "key" => "Find the shortest key.",
        _ => "Find the plaintext.",
    };
    prose!(
        "`{}` was encrypted by {} cipher, with a key that you are not told. {}",
        given.line("text"),
        cipher,
        task
    )
}

pub fn caesar(given: &Given) -> Prose {
    let task = match given.is("mode", "break") {
        true => breaking(given, "Caesar’s"),
        false => prose!(
            "{} `{}` with Caesar’s cipher, where encrypting shifts each letter forwards by {}.",
            verb(given),
            given.line("text"),
            given.option("shift", "3")
        ),
    };
    paragraph([task, alphabet(given)])
}

pub fn vigenere(given: &Given) -> Prose {
    let task = match given.is("mode", "break") {
        true => breaking(given, "Vigenère’s"),
        false => prose!(
            "{} `{}` with Vigenère’s cipher and the key `{}`.",
            verb(given),
            given.line("text"),
            given.line("key")
        ),
    };
    let others = if given.is("others", "count") { "uses up a" } else { "uses up no" };
    paragraph([
        task,
        alphabet(given),
        prose!("In the key, the alphabet’s first letter shifts by {}.", given.option("first", "0")),
        when(
            !given.line("text").chars().all(char::is_alphabetic),
            prose!("A space or sign stays as it is, and {} letter of the key.", others),
        ),
    ])
}

pub fn rsa(given: &Given) -> Prose {
    let ask = given.ask();
    let made = (!rsa::is_costly(given.params)).then(|| rsa::run(given.params).ok()).flatten();
    // The lab may have chosen the primes, the exponent or the ciphertext.
    let number = |name: &str| {
        let found = made.as_ref().and_then(|report| match name {
            "p" => report.p.clone(),
            "q" => report.q.clone(),
            "n" => Some(report.n.clone()),
            "e" => report.e.clone(),
            "ciphertext" => report.ciphertext.clone(),
            _ => None,
        });
        if given.has(name) { given.line(name) } else { found.unwrap_or("…".into()) }
    };
    let is_breaking = given.is("mode", "break");
    let names: &[&str] = match given.has("n") || is_breaking {
        true if given.has("d") && !is_breaking && ["decrypted", "signature"].contains(&ask.as_str()) => {
            &["n", "d"]
        }
        true => &["n", "e"],
        false => &["p", "q", "e"],
    };
    let parts = names.iter().enumerate().map(|(index, &name)| {
        let joint = [" ", if index + 1 == names.len() { " and " } else { ", " }][index.min(1)];
        Prose::from(joint).then(Prose::math(name)).then(format!(" = {}", number(name)))
    });
    let key = prose!("An RSA key has").then(parts.collect::<Prose>()).then(".");
    let task = match ask.as_str() {
        "" | "d" if given.is("totient", "lambda") => prose!(
            r"Find the private exponent $d$, the least positive inverse of $e$ modulo Carmichael’s $λ(n)$, the least common multiple of $p - 1$ and $q - 1$."
        ),
        "" | "d" => prose!(
            r"Find the private exponent $d$, the least positive inverse of $e$ modulo $φ(n) = (p - 1)(q - 1)$."
        ),
        "ciphertext" => prose!("Encrypt the message {}.", given.line("message")),
        "decrypted" => prose!("Decrypt the ciphertext {}.", number("ciphertext")),
        "signature" => prose!("Sign the message {}.", given.line("message")),
        "verified" => {
            prose!("Is {} a signature of the message {}?", given.line("signature"), given.line("message"))
        }
        "n" => prose!("Find the modulus $n$."),
        "phi" => prose!("Find $φ(n)$."),
        _ => given.request(),
    };
    paragraph([key, task])
}
