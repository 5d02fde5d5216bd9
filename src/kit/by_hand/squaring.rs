//! A power by hand: the moves are each square, and each product that a bit of the exponent calls for.

use algorithms::number_theory::Power;
use num_bigint::{BigInt, BigUint};

use super::{Blank, MOST_MOVES, Unworkable, Worksheet, within};
use crate::language::Message;
use crate::prose::Prose;
use crate::scene::{Align, Cell, Table};
use crate::words::raised;
use crate::{label, message};

/// The longest modulus or exponent that is worked by hand.
pub const MOST_BITS: usize = 48;

/// Adds the table, and gives the power.
pub fn squaring(
    sheet: &mut Worksheet,
    base: &BigUint,
    exponent: &BigUint,
    modulus: &BigUint,
) -> Result<BigUint, Unworkable> {
    within(modulus.bits().max(exponent.bits()).max(base.bits()) as usize, MOST_BITS)?;
    within(sheet.count(), MOST_MOVES)?;
    let power = Power::new(base, exponent, modulus);
    let table = Table::new(label!("hand-squares"))
        .column(Prose::code(format!("{base}{} mod {modulus}", raised(exponent))), Align::Left)
        .column(label!("hand-square"), Align::Right)
        .column(label!("hand-bit"), Align::Centre)
        .column(label!("hand-product"), Align::Right);
    sheet.table(table.dense());
    let (mut square_above, mut product_above) = (0, 0);
    for (index, square) in power.squares.iter().enumerate() {
        let name = format!("{base}{}", raised(1u64 << index));
        let row = sheet.named_row(Prose::code(&name));
        square_above = match index.checked_sub(1).map(|above| &power.squares[above].value) {
            None => sheet.given(row, Cell::code(&square.value)),
            Some(root) => {
                let blank = product(root, root, modulus, message!("hand-give-square", name, modulus));
                sheet.blank(
                    row,
                    blank.from([square_above]).slip(
                        2u8 * root % modulus,
                        label!("hand-doubled"),
                        message!("hand-square-it", root),
                    ),
                )
            }
        };
        sheet.known(row, Cell::code(u8::from(square.product.is_some())));
        product_above = match (&square.product, power.product_before(index)) {
            (None, _) => product_above,
            (Some(first), None) => sheet.given(row, Cell::code(first)),
            (Some(_), Some(before)) => {
                let blank = product(before, &square.value, modulus, message!("hand-give-product", modulus));
                sheet.blank(row, blank.from([product_above, square_above]))
            }
        };
    }
    Ok(power.value())
}

/// A negative remainder, which keeps the next product small, is as good.
pub fn product(one: &BigUint, other: &BigUint, modulus: &BigUint, prompt: Message) -> Blank {
    let whole = one * other;
    let remainder = &whole % modulus;
    Blank::natural(&remainder, prompt)
        .or(BigInt::from(remainder.clone()) - BigInt::from(modulus.clone()))
        .worked(format!("{one} × {other} mod {modulus}"))
        .slip(&whole, label!("hand-not-reduced"), message!("hand-reduce", whole, modulus))
}
