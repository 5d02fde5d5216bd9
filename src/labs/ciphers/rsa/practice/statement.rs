//! A problem in words.

use algorithms::cipher::rsa::Totient;
use kit::exercise::{GIVEN, Problem, Quotation};
use kit::language::list;
use kit::message;
use kit::prose::Prose;

use crate::rsa::input::{Input, Mode};
use crate::rsa::report::Report;

pub fn statement(&Problem { input, report, ask }: &Problem<Input, Report>) -> Prose {
    let (typed, is_breaking) = (&input.typed, input.mode == Mode::Break);
    // The lab may have chosen the primes, the exponent or the ciphertext.
    let number = |typed: &Quotation, chosen: Option<&String>| match chosen {
        _ if !typed.is_empty() => typed.line(),
        Some(chosen) if !input.is_long => chosen.clone(),
        _ => "…".into(),
    };
    let (n, e) = (number(&typed.n, Some(&report.n)), number(&typed.e, report.e.as_ref()));
    let key = if typed.n.is_empty() && !is_breaking {
        let (p, q) = (number(&typed.p, report.p.as_ref()), number(&typed.q, report.q.as_ref()));
        message!("given-primes", p, q, e)
    } else if !typed.d.is_empty() && !is_breaking && ["decrypted", "signature"].contains(&ask) {
        message!("given-private-key", n, d = typed.d.line())
    } else {
        message!("given-public-key", n, e)
    };
    let message = typed.message.line();
    let task = match ask {
        GIVEN => message!("d-is", by_lambda = input.totient == Totient::Lambda),
        "d" if input.totient == Totient::Lambda => message!("find-d-by-lambda"),
        "d" => message!("find-d-by-phi"),
        "ciphertext" => message!("find-ciphertext", message),
        "decrypted" => {
            message!("find-message", ciphertext = number(&typed.ciphertext, report.ciphertext.as_ref()))
        }
        "signature" => message!("find-signature", message),
        "verified" => message!("check-signature", signature = typed.signature.line(), message),
        "n" => message!("find-n"),
        _ => message!("find-phi"),
    };
    list::sentences([key, task]).prose()
}
