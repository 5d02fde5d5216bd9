//! What can be asked, and the keys.

use algorithms::algebra::{Element, Field, Polynomial};
use kit::exercise::{Keyed, Question, joined, those};
use kit::input::algebra::polynomial::{self, Order};
use kit::key::{Finding, Key, TOO_MANY, spelt, unnamed};
use kit::{Params, label, text};

use super::Problem;
use crate::common::practice::{
    A_POLYNOMIAL, CODEWORD, CORRECTED, DECODED, DIMENSION, DISTANCE, syndrome, word_or_none,
};
use crate::cyclic::input::{self, CHOICES, POLYNOMIAL};

pub fn questions(params: &Params) -> Vec<Question> {
    let has = |name| params.size(name) > 0;
    let has_code = CHOICES.iter().any(|name| has(name));
    let (is_damaged, is_decoding) =
        (has_code && (has("received") || has("flip")), has_code && has("received") && !has("message"));
    let code = (!input::is_costly(params))
        .then(|| input::read(params).ok()?.chosen)
        .flatten()
        .map(|chosen| chosen.code);
    let powers =
        Question::new("error_powers", label!("question-powers"), label!("ask-powers"), label!("how-powers"));
    those([
        (has_code && has("message"), CODEWORD),
        (is_damaged, CORRECTED.in_the_form(!is_decoding)),
        (is_damaged, syndrome(A_POLYNOMIAL)),
        (is_damaged, powers.in_the_form(has("flip"))),
        (is_decoding, DECODED),
        (
            has_code && !has(POLYNOMIAL),
            Question::new("generator", label!("question-generator"), label!("ask-generator"), A_POLYNOMIAL),
        ),
        (has_code, Question::new("check", label!("question-check"), label!("ask-check"), A_POLYNOMIAL)),
        (has_code, Question::new("dual", label!("question-dual"), label!("ask-dual"), A_POLYNOMIAL)),
        (has_code, DIMENSION),
        (has_code && code.is_none_or(|code| code.k() > 0 && code.size().weighing().is_some()), DISTANCE),
        (true, Question::new("factors", label!("factors"), label!("ask-factors"), label!("how-factors"))),
    ])
}

pub fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let (field, order, working) = (&input.field, input.order, &report.working);
    let Some(chosen) = input.chosen.as_ref().filter(|_| ask != "factors") else {
        return Ok(Some(factors(&report.polynomials, field.clone(), input.n)));
    };
    let (code, polynomial) = (&chosen.code, |own: &Polynomial| Key::polynomial(own, field, order));
    let word =
        |length: usize| move |word: &[Element]| Key::word(word, field).or_in_terms(field, order, length);
    Ok(match ask {
        "generator" if chosen.bch().is_some() => Some(polynomial(&code.generator).rule(label!("rule-bch"))),
        "generator" => Some(up_to_a_factor(&code.generator, field, order).rule(label!("rule-containing"))),
        "check" => Some(
            polynomial(&code.check)
                .rule(label!("rule-check"))
                .mistaken_as(spelt([code.dual().generator]), label!("check-reversed")),
        ),
        "dual" => Some(up_to_a_factor(&code.dual().generator, field, order).rule(label!("rule-dual"))),
        "k" => Some(Key::whole(code.k()).rule(label!("rule-dimension"))),
        "distance" => report.distance.map(|distance| Key::whole(distance).rule(label!("rule-distance"))),
        "codeword" => {
            chosen.transmission.sent.as_ref().map(|sent| {
                word(code.n)(sent).rule(text!("rule-codeword", is_systematic = input.is_systematic))
            })
        }
        "syndrome" => Some(polynomial(&working.syndrome).rule(label!("rule-syndrome"))),
        "error_powers" => {
            let (own, n) = (field.clone(), code.n);
            let as_word = move |typed: &str| {
                let digits = Some(unnamed(typed))
                    .filter(|run| n > 1 && run.len() == n && run.bytes().all(|sign| sign.is_ascii_digit()))?;
                let error = polynomial::read(digits, &own, order, n).ok()?;
                Some(if error.is_zero() {
                    "none".into()
                } else {
                    joined(error.terms().map(|(power, _)| power), " ")
                })
            };
            Some(
                powers(report.error_powers.as_deref(), field)
                    .first_written(as_word)
                    .rule(label!("rule-error")),
            )
        }
        "corrected" => {
            Some(word_or_none(word(code.n), working.corrected.as_ref()).rule(label!("rule-error")))
        }
        _ => Some(
            word_or_none(word(code.k()), working.decoded.as_ref())
                .rule(text!("rule-decoded", is_systematic = input.is_systematic)),
        ),
    })
}

fn up_to_a_factor(monic: &Polynomial, field: &Field, order: Order) -> Key {
    let multiples: Vec<String> =
        field.elements().skip(2).map(|factor| monic.scaled(factor, field).to_string()).collect();
    Key::polynomial(monic, field, order).judged_by(move |given| {
        multiples.contains(&given.concat()).then(|| Finding::Valid(text!("not-monic")))
    })
}

/// In any order, or as the error's polynomial. A word with no error has none, as has one that cannot be repaired.
pub fn powers(powers: Option<&[usize]>, field: &Field) -> Key {
    let field = field.clone();
    let in_terms = move |typed: &str| {
        let typed = Some(unnamed(typed).replace(" and ", "+").replace(',', "+"))
            .filter(|typed| typed.contains(['x', 'X']))?;
        Some(joined(
            polynomial::read(&typed, &field, Order::High, 1_024).ok()?.terms().map(|(power, _)| power),
            " ",
        ))
    };
    let key = Key::numbers("", &[powers.unwrap_or_default().to_vec()]).first_written(in_terms).in_any_order();
    key.or_none(powers.is_none_or(<[_]>::is_empty)).none_as(if powers.is_none() {
        TOO_MANY
    } else {
        &["no errors"]
    })
}

fn factors(all: &[Polynomial], field: Field, n: usize) -> Key {
    let (own, irreducible) = (field.clone(), spelt(all));
    let read = move |typed: &str| {
        polynomial::factors(typed, &field, 2 * n).map(|factors| {
            spelt(
                factors.iter().filter(|factor| factor.degree() != Some(0)).map(|factor| factor.monic(&field)),
            )
        })
    };
    let written = joined(all.iter().map(|factor| format!("({factor})")), "");
    Key::new("", irreducible.clone(), written, read).in_any_order().rule(label!("rule-factors")).judged_by(
        move |given| {
            let Some(stray) = given.iter().find(|factor| !irreducible.contains(factor)) else {
                return Some(Finding::Wrong(None, text!("factors-miscounted", n)));
            };
            let divisor =
                polynomial::read(stray, &own, Order::High, 2 * n).ok().filter(|divisor| !divisor.is_zero());
            let divides =
                divisor.is_some_and(|divisor| Polynomial::cycle(n, &own).remainder(&divisor, &own).is_zero());
            Some(Finding::Wrong(None, text!("stray-factor", factor = stray, divides)))
        },
    )
}
