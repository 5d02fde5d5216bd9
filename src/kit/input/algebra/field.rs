//! The parameters `q` and `modulus`.

use algorithms::algebra::{Field, FieldError, Polynomial, prime_power};

use super::polynomial::{self, Order};
use crate::input::text::trim;
use crate::input::whole;
use crate::polynomials::spelt;
use crate::{InputError, Params, form, label, message};

pub const Q: &str = "q";
pub const MODULUS: &str = "modulus";
pub const LARGEST: usize = 256;

/// The box for q, whose default is `usual`.
pub fn q_field(usual: usize) -> form::Field {
    form::Field::short(Q, label!("field-q")).default(&usual.to_string())
}

/// The box for the modulus of the field of this order, if it is known. A prime field needs none.
pub fn modulus_field(order: Option<usize>, params: &Params) -> form::Field {
    let extension = order.filter(|&order| prime_power(order).is_some_and(|(_, degree)| degree > 1));
    let usual = extension.filter(|&order| order <= 4 * LARGEST).and_then(|order| Field::of_order(order).ok());
    form::Field::short(MODULUS, label!("field-modulus"))
        .optional()
        .placeholder(usual.map(|field| field.modulus().to_string()).unwrap_or_default())
        .applies(extension.is_some() || params.size(MODULUS) > 0)
        .belongs_to(&[Q])
}

/// `16`, `2^4` or `GF(16)`.
pub fn order(params: &Params, usual: usize) -> Result<usize, InputError> {
    let read = |typed: &str| {
        let typed = trim(typed);
        let inside =
            ["GF", "gf", "F_", "F"].iter().find_map(|name| typed.strip_prefix(name)).unwrap_or(typed);
        let value =
            crate::input::expression::Expression::read(inside, "").and_then(|expression| expression.whole());
        whole::read(&value.map_or(typed.into(), |value| value.to_string()), 2..=LARGEST as u64)
    };
    let order = params.optional(Q, read)?.map_or(usual, |order| order as usize);
    if prime_power(order).is_some() {
        return Ok(order);
    }
    let nearest = [
        (2..order).rev().find(|&other| prime_power(other).is_some()),
        (order..).find(|&other| prime_power(other).is_some()),
    ];
    Err(nearest
        .into_iter()
        .flatten()
        .fold(InputError::new(Q, message!("no-such-field", order)), |error, order| {
            error.with_fix(message!("use-field", order), &[(Q, &order.to_string())])
        }))
}

pub fn read(params: &Params, usual: usize) -> Result<Field, InputError> {
    of_order(params, order(params, usual)?)
}

/// The field of this order, which is a power of a prime, under any `modulus`.
pub fn of_order(params: &Params, order: usize) -> Result<Field, InputError> {
    let usual = Field::of_order(order).expect("the order is that of a field");
    let (base, wanted) = (usual.base(), usual.degree());
    let mend = |error: InputError| {
        error.with_fix(message!("use-modulus", modulus = spelt(usual.modulus())), &[(MODULUS, "")])
    };
    let side = |typed: &str| polynomial::read(typed, &base, Order::High, 64);
    // As the rule that it gives: x^3 = x + 1.
    let read = |typed: &str| match crate::input::expression::unnamed(typed).split_once('=') {
        Some((left, right)) => Ok(side(left)?.minus(&side(right)?, &base)),
        None => side(typed),
    };
    let typed = params.optional(MODULUS, read).map_err(mend)?;
    let Some(modulus) = typed.filter(|modulus| modulus != usual.modulus()) else { return Ok(usual) };
    Field::with_modulus(order, &modulus).map_err(|error| match error {
        FieldError::Reducible(factor) => {
            let other = spelt(&modulus.quotient(&factor, &base));
            mend(InputError::new(
                MODULUS,
                message!("reducible", modulus = spelt(&modulus), factor = spelt(&factor), other),
            ))
        }
        _ => of_its_own_field(
            mend(InputError::new(MODULUS, message!("modulus-degree", order, wanted))),
            &modulus,
            &base,
        ),
    })
}

fn of_its_own_field(error: InputError, modulus: &Polynomial, base: &Field) -> InputError {
    match base
        .order()
        .checked_pow(modulus.degree().unwrap_or(0) as u32)
        .filter(|order| (2..=LARGEST).contains(order))
    {
        Some(order) => error.with_fix(message!("use-field", order), &[(Q, &order.to_string())]),
        None => error,
    }
}

/// Refuses a field whose x does not generate it.
pub fn primitive(field: Field) -> Result<Field, InputError> {
    if field.is_primitive() {
        return Ok(field);
    }
    let (reached, count) = (field.order_of(field.x()).unwrap_or(0), field.order() - 1);
    let cause = message!("not-primitive", modulus = spelt(field.modulus()), reached, count);
    Err(InputError::new(MODULUS, cause).with_fix(label!("use-primitive"), &[(MODULUS, "")]))
}
