//! Problems on cyclic redundancy checks.

use kit::Params;
use kit::exercise::{Draw, Generator, require};

use crate::crc::input;
use crate::crc::report::{self, Working};

pub const GENERATOR: Generator = Generator { kinds: 2, conventions: &[], draw };

/// Find the check bits, or the remainder of a damaged word, in three subtractions or more.
fn draw(draw: &mut Draw) -> Option<Params> {
    let generators: &[&str] =
        draw.graded([&["1011", "1101"], &["10011", "11001", "10111"], &["100101", "110101", "101001"]]);
    let (generator, length) = (draw.pick(generators), draw.graded([6, 8, 11]));
    let message = format!("1{}", draw.digits(length - 1, 2));
    let mut problem = draw.problem(&[("message", &message), ("polynomial", generator)]);
    if draw.kind == 1 {
        problem.set("flip", draw.within(2..=length).to_string());
    }
    let Working::ByHand(sent) = report::run(&input::read(&problem).ok()?).working else { return None };
    let division = if draw.kind == 1 { &sent.receiver } else { &sent.sender };
    require(division.working.subtractions.len() >= 3 && !division.remainder.is_zero())?;
    Some(if draw.kind == 1 { problem.with("ask", "syndrome") } else { problem })
}
