//! RSA by hand, as far as the question needs: n or its factor, the totient, each quotient, remainder and y of Euclid's
//! table, d, and then each block's squares and products.

use algorithms::cipher::rsa::{Key, Totient, Trapdoor};
use kit::by_hand::inverting::inverting;
use kit::by_hand::squaring::{MOST_BITS, squaring};
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::prose::Prose;
use kit::scene::{Cell, Table};
use kit::{label, message};
use num_bigint::BigUint;

use super::input::Input;
use super::input::Mode;
use super::report::Report;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (key, sent, mut sheet) = (&report.working.key, &report.working.sent, Worksheet::default());
    within(key.n.bits().max(key.e.as_ref().map_or(0, BigUint::bits)) as usize, MOST_BITS)?;
    let (blocks, exponent, answer) = match ask {
        "ciphertext" => (input.message.as_ref(), &key.e, report.ciphertext.clone()),
        "signature" => (input.message.as_ref(), &key.d, report.signature.clone()),
        "decrypted" => (Some(&**sent), &key.d, report.decrypted.clone()),
        "verified" => {
            (Some(&**sent), &key.e, report.verified.map(|holds| if holds { "yes" } else { "no" }.into()))
        }
        "n" => (None, &None, Some(report.n.clone())),
        "phi" => (None, &None, report.phi.clone()),
        _ => (None, &None, report.d.clone()),
    };
    let answer = answer.ok_or(Unworkable::NoWorking)?;
    if let Some(trapdoor) = &key.trapdoor {
        making_the_key(&mut sheet, key, trapdoor, ask, input.mode == Mode::Break);
    }
    let mut results = Vec::new();
    if let Some((blocks, exponent)) = blocks.zip(exponent.as_ref()) {
        within(blocks.numbers.len(), MOST_MOVES)?;
        for block in &blocks.numbers {
            results.push(squaring(&mut sheet, block, exponent, &key.n)?);
        }
    }
    if let Some(message) = input.message.as_ref().filter(|_| ask == "verified") {
        let rule =
            message!("hand-compare", found = joined(results, " "), message = joined(&message.numbers, " "));
        let blank = Blank::letter(&answer, message!("hand-is-it-genuine")).keys(["yes", "no"]);
        sheet.tapped(blank.hint(rule.clone()).fault(move |_| rule.clone()));
    }
    sheet.answering(ask, answer)
}

fn making_the_key(sheet: &mut Worksheet, key: &Key, trapdoor: &Trapdoor, ask: &str, is_breaking: bool) {
    let (Trapdoor { p, q, phi, .. }, n) = (trapdoor, &key.n);
    sheet.table(Table::new(label!("hand-key")).dense());
    if is_breaking {
        let (row, modulus) = (sheet.named_row(Prose::math('p')), n.clone());
        let blank = Blank::natural(p, message!("hand-give-factor", n))
            .or(q)
            .hint(message!("hand-try-primes", root = n.sqrt()));
        sheet.blank(row, blank.fault(move |given| message!("hand-no-prime-factor", given, n = modulus)));
        let row = sheet.named_row(Prose::math('q'));
        sheet.given(row, Cell::code(q));
    } else {
        let row = sheet.named_row(Prose::math('n'));
        sheet.blank(
            row,
            Blank::natural(n, message!("hand-give-n", p, q)).worked(format!("{p} × {q}")).slip(
                phi,
                label!("hand-totient-for-n"),
                message!("hand-n-is", p, q),
            ),
        );
    }
    if ["n", "ciphertext"].contains(&ask) {
        return;
    }
    let (is_lambda, [below_p, below_q]) =
        (trapdoor.totient != Totient::Phi && ask != "phi", [p - 1u8, q - 1u8]);
    let (symbol, totient) = if is_lambda {
        (trapdoor.totient.symbol(), trapdoor.modulus())
    } else {
        (Totient::Phi.symbol(), phi)
    };
    let formula =
        if is_lambda { format!("lcm({below_p}, {below_q})") } else { format!("{below_p} × {below_q}") };
    let row = sheet.named_row(Prose::math(symbol));
    let blank = Blank::natural(totient, message!("hand-give-totient", symbol)).worked(&formula);
    let rule = message!("hand-totient-is", symbol, formula);
    sheet.blank(
        row,
        blank
            .slip(n, label!("hand-n-for-totient"), rule.clone())
            .slip(n - 1u8, label!("hand-as-if-prime"), rule.clone())
            .slip(phi, label!("hand-other-totient"), rule),
    );
    if key.d.is_some() && ask != "phi" {
        let prompt = message!("hand-give-d", modulus = trapdoor.euclid.rows[0].remainder);
        inverting(sheet, &trapdoor.euclid, Prose::math('d'), prompt);
    }
}
