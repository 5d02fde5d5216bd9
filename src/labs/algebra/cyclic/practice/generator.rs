//! Seeded problems.

use algorithms::algebra::{Field, Polynomial, factors, weight};
use algorithms::correct::cyclic::{Bch, CyclicCode};
use kit::exercise::{Convention, Draw, Generator, require};
use kit::input::algebra::polynomial::Order;
use kit::input::algebra::word::write;
use kit::{Params, label};

use crate::common::practice::{damaged, drawn_word};

pub const GENERATOR: Generator = Generator {
    kinds: 5,
    conventions: &[
        Convention::named("order").renamed("cyclic_order").labelled(label!("sheet-order")),
        Convention::named("systematic").renamed("cyclic_systematic").labelled(label!("sheet-systematic")),
        Convention::named("method").renamed("bch_method").labelled(label!("sheet-method")),
    ],
    draw,
};

/// Encode, repair an error, factor x^n − 1, find h, or decode a BCH code.
fn draw(draw: &mut Draw) -> Option<Params> {
    let sizes: &[(usize, usize)] = match draw.kind {
        2 => draw.graded([
            &[(2, 3), (2, 5), (2, 6), (2, 7), (3, 4), (3, 3), (5, 4)],
            &[(2, 9), (2, 10), (2, 12), (2, 14), (3, 6), (3, 8), (5, 6)],
            &[(2, 15), (2, 18), (2, 21), (3, 10), (3, 12), (3, 13), (5, 8)],
        ]),
        4 => draw.graded([&[(2, 7)], &[(2, 15)], &[(2, 15)]]),
        _ => draw.graded([&[(2, 7), (2, 6)][..], &[(2, 9), (2, 14), (2, 15)], &[(3, 8), (3, 11), (2, 15)]]),
    };
    let (q, n) = draw.pick(sizes);
    let (field, order) =
        (Field::of_order(q).ok()?, if draw.conventions.has("order") { Order::Low } else { Order::High });
    let (size, length) = (q.to_string(), n.to_string());
    let problem =
        |draw: &Draw, more: &[(&str, &str)]| draw.problem(&[&[("n", &*length), ("q", &size)], more].concat());
    let arriving = |draw: &mut Draw, code: &CyclicCode, errors| {
        let message =
            Some(Polynomial::new(drawn_word(draw, code.k(), &field))).filter(|message| !message.is_zero())?;
        Some(write(&damaged(draw, order.word(&code.encode(&message, true), n), errors, &field), &field))
    };
    if draw.kind == 2 {
        return Some(problem(draw, &[("ask", "factors")]));
    }
    if draw.kind == 4 {
        let t = draw.graded([1, 2, 3]);
        let received = arriving(draw, &Bch::new(Field::of_order(n + 1).ok()?, n, t).code(), t)?;
        return Some(problem(draw, &[("t", &t.to_string()), ("received", &received), ("ask", "corrected")]));
    }
    let chosen: Vec<_> = factors::of_cycle(n, &field).into_iter().filter(|_| draw.below(2) == 0).collect();
    let code = CyclicCode::new(field.clone(), n, &Polynomial::product(chosen, &field)).ok()?;
    require((3..=6).contains(&code.checks()) && code.k() >= 2 && code.generator.terms().count() > 2)?;
    let generator = code.generator.to_string();
    match draw.kind {
        0 => {
            let message = Some(drawn_word(draw, code.k(), &field)).filter(|message| weight(message) >= 2)?;
            Some(problem(draw, &[("polynomial", &generator), ("message", &write(&message, &field))]))
        }
        1 => {
            require(code.linear().weights()?.distance() >= Some(3))?;
            let received = arriving(draw, &code, 1)?;
            Some(problem(draw, &[("polynomial", &generator), ("received", &received), ("ask", "corrected")]))
        }
        _ => Some(problem(draw, &[("polynomial", &generator), ("ask", "check")])),
    }
}
