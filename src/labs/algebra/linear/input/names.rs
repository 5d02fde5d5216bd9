//! The binary codes that have names: those that `block` takes, `golay-23`, `golay-24`, `rm-R-M` and `grid-R-C`.

use algorithms::algebra::Matrix;
use algorithms::correct::linear::families;
use kit::input::codes::{self, NameError};
use kit::input::text::{is_dash, quoted};
use kit::language::Message;
use kit::language::number::grouped;
use kit::message;

use super::LONGEST;

/// Its generator, and its name as a link spells it.
pub fn read(typed: &str) -> Result<(Matrix, String), Message> {
    let small = typed.to_lowercase().replace("code", "").replace('×', "x");
    let (name, sizes) = small.split_at(small.find(|sign: char| sign.is_ascii_digit()).unwrap_or(small.len()));
    let name: String = name.chars().filter(|sign| sign.is_alphabetic()).collect();
    let sizes = sizes
        .split(|sign: char| is_dash(sign) || sign.is_whitespace() || "x,)]".contains(sign))
        .filter(|size| !size.is_empty());
    let sizes: Vec<usize> = sizes.take(4).map(|size| size.parse().unwrap_or(usize::MAX)).collect();
    match (&*name, &sizes[..]) {
        ("golay", &[n @ (23 | 24)] | &[n @ (23 | 24), 12] | &[n @ 23, 12, 7] | &[n @ 24, 12, 8]) => {
            Ok((families::golay(n == 24), format!("golay-{n}")))
        }
        ("golay", _) => Err(message!("golay-lengths")),
        ("rm" | "reedmuller", &[order, variables @ 1..=10]) if order <= variables => {
            Ok((families::reed_muller(order as u32, variables as u32), format!("rm-{order}-{variables}")))
        }
        ("rm" | "reedmuller", _) => Err(message!("reed-muller-sizes")),
        ("grid", &[rows @ 1..=LONGEST, columns @ 1..=LONGEST])
            if rows * columns + rows + columns <= LONGEST =>
        {
            Ok((families::grid(rows, columns), format!("grid-{rows}-{columns}")))
        }
        ("grid", _) => Err(message!("grid-sizes", limit = grouped(LONGEST))),
        _ => match codes::read_binary(typed) {
            Ok(code) => Ok((families::named(&code), code.to_string())),
            Err(NameError::Unknown(_)) => Err(message!("unknown-name", typed = quoted(typed))),
            Err(cause) => Err(cause.into()),
        },
    }
}
