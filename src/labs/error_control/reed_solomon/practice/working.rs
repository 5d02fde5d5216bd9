//! A solution on paper, where the arithmetic is done by doubling and not as the page's decoder does it.

use algorithms::correct::reed_solomon::field;
use kit::exercise::{Part, joined};
use kit::language::list;
use kit::prose::Prose;
use kit::{message, prose};

use super::Problem;
use crate::reed_solomon::report::{Report, Working};
use crate::reed_solomon::spelling::in_hex;

pub fn working(problem: &Problem) -> Vec<Part> {
    let Report::Block(block) = problem.report else { return Vec::new() };
    let reasons = match problem.ask {
        "codeword" => check_bytes(&block.working).map(|division| vec![division]),
        _ => lone_error(&block.working).map(|error| vec![syndromes(&block.working), error]),
    };
    reasons.into_iter().flatten().map(Part::Reason).collect()
}

fn check_bytes(Working { code, sent, .. }: &Working) -> Option<Prose> {
    let sent = sent.as_ref()?;
    let remainder = |length: usize| in_hex(&code.encode(&sent[..length])[length..]);
    Some(prose!(
        "work-division",
        generator = in_hex(code.generator()),
        remainders = joined((1..=sent.len() - code.checks()).map(remainder), ", ")
    ))
}

fn syndromes(Working { code, received, .. }: &Working) -> Prose {
    let at_root = |index: usize| {
        let power = code.first_root() + index;
        let step = |sum: &mut u8, &byte: &u8| {
            *sum = field::multiply(*sum, field::power(power)) ^ byte;
            Some(*sum)
        };
        let sums: Vec<u8> = received.iter().scan(0, step).collect();
        message!("work-syndrome", power, sums = in_hex(&sums), index)
    };
    let rule = message!("work-horner");
    list::sentences([rule].into_iter().chain((0..code.checks()).map(at_root))).prose()
}

/// With two check bytes and one error, as on a sheet.
fn lone_error(Working { code, received, diagnosis, .. }: &Working) -> Option<Prose> {
    let repair = diagnosis.repairs.first()?;
    let (places, byte) = (received.len() - 1 - repair.index, received[repair.index]);
    let [value, before, after] = [repair.value, byte, byte ^ repair.value].map(|byte| in_hex(&[byte]));
    let formula =
        Prose::math(if code.first_root() == 0 { "S_0".into() } else { format!("S_0 / α^{{{places}}}") });
    Some(prose!("work-lone-error", places, position = repair.index + 1, formula, value, before, after))
}
