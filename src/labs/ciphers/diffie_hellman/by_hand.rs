//! An exchange by hand: the value that is sent, and then any key that is made of it.

use kit::by_hand::{Start, Worksheet};
use kit::exercise::Problem;

use super::input::Input;
use super::report::Report;
use kit::by_hand::squaring::squaring;

pub fn start<'a>(&Problem { input, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let sender = |other| input.middle.as_ref().unwrap_or(other);
    let exponents = match ask {
        "public_a" => vec![&input.a],
        "public_b" => vec![&input.b],
        "key_b" => vec![sender(&input.a), &input.b],
        _ => vec![sender(&input.b), &input.a],
    };
    let mut sheet = Worksheet::default();
    let value = exponents
        .into_iter()
        .try_fold(input.g.clone(), |base, exponent| squaring(&mut sheet, &base, exponent, &input.p))?;
    sheet.answering(ask, value.to_string())
}
