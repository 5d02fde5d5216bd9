//! The sentence of each step.

use algorithms::algebra::register::Circuit;
use kit::figures::blackboard::minus;
use kit::language::{Message, list};
use kit::message;
use kit::polynomials::shown;

use super::{Page, bch, cycle, register};
use crate::common::tables::brief;
use crate::cyclic::input::{self, Chosen, Way};
use crate::cyclic::stages::Stage;

pub fn sentence(page: &Page) -> Message {
    page.input.chosen.as_ref().map_or_else(|| factoring(page), |chosen| coding(page, chosen))
}

fn factoring(page: &Page) -> Message {
    let (n, q, (cosets, repeats)) = (page.input.n, page.input.field.order(), input::cosets(page.input));
    match page.time.now() {
        Stage::Given if repeats > 1 => {
            message!("repeated", cycle = cycle(n), root = cycle(n / repeats), repeats, q)
        }
        Stage::Given => message!("to-factor", n, cycle = cycle(n), q),
        Stage::Coset(index) => {
            let members = &cosets[index];
            message!(
                "coset",
                members = list::brief(members),
                modulus = n / repeats,
                q,
                degree = members.len()
            )
        }
        _ => {
            let count = crate::common::count::amount(
                &num_bigint::BigUint::from(repeats + 1).pow(cosets.len() as u32),
            );
            message!("factored", count, n)
        }
    }
}

fn coding(page: &Page, chosen @ Chosen { code, transmission, .. }: &Chosen) -> Message {
    let (input, working, field, n) = (page.input, page.working, &page.input.field, page.input.n);
    let word = |word: &[u16]| brief(word, field);
    match page.time.now() {
        Stage::Given => match &chosen.way {
            Way::Typed => message!("to-factor", n, cycle = cycle(n), q = field.order()),
            Way::Containing(own) => message!("to-contain", word = shown(own), cycle = cycle(n)),
            Way::Bch(bch) => bch::given(bch),
        },
        Stage::Generator => message!(
            "generator-is",
            generator = shown(&code.generator),
            cycle = cycle(n),
            check = shown(&code.check),
            k = code.k(),
            n,
            checks = code.checks()
        ),
        Stage::Clock(index) => {
            working.register.as_ref().map_or_else(Message::default, |(circuit, clocks)| {
                let (clock, cells) =
                    (&clocks[index], word(&register::cells(input, *circuit, &clocks[index])));
                match circuit {
                    Circuit::Multiplier => message!(
                        "clock-multiplies",
                        clock = index + 1,
                        input = clock.input,
                        output = clock.signal,
                        power = n - 1 - index
                    ),
                    _ => message!(
                        "clock-divides",
                        clock = index + 1,
                        input = clock.input,
                        feedback = clock.signal,
                        cells
                    ),
                }
            })
        }
        Stage::Sent => {
            let (message, sent) = (
                page.polynomial(transmission.message.as_deref().unwrap_or_default()),
                transmission.sent.as_deref().unwrap_or_default(),
            );
            match input.is_systematic {
                true => message!(
                    "sent-systematic",
                    checks = code.checks(),
                    message = shown(&message),
                    remainder = shown(&code.syndrome(&message.shifted(code.checks()))),
                    codeword = word(sent)
                ),
                false => message!(
                    "sent-product",
                    message = shown(&message),
                    product = shown(&page.polynomial(sent)),
                    codeword = word(sent)
                ),
            }
        }
        Stage::Arrived => message!(
            "arrived",
            word = word(&transmission.received),
            polynomial = shown(&page.polynomial(&transmission.received))
        ),
        Stage::Subtraction(index) => working.division.as_ref().map_or_else(Message::default, |division| {
            let (own, [before, after]) = (&division.subtractions[index], division.window(index).map(word));
            let sum = format!("{before} {} {} = {after}", minus(field), word(&own.multiple));
            message!("subtract", power = n - 1 - own.start, factor = own.factor, sum)
        }),
        Stage::Syndrome => {
            message!("syndrome-is", is_zero = working.syndrome.is_zero(), syndrome = shown(&working.syndrome))
        }
        Stage::Lookup => working
            .error
            .as_ref()
            .map_or_else(|| message!("no-light-error"), |error| message!("error-is", error = shown(error))),
        Stage::End => match (&working.error, &working.corrected) {
            (Some(error), _) if error.is_zero() => message!("accepted"),
            (Some(error), Some(corrected)) => {
                message!("repaired", error = shown(error), corrected = word(corrected))
            }
            _ => page.reason(chosen),
        },
        stage => chosen.bch().map_or_else(Message::default, |bch| bch::sentence(page, bch, stage)),
    }
}
