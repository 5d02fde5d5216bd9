//! A problem in words.

use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;

use super::Problem;
use crate::reed_solomon::input::{Input, Transmission};
use crate::reed_solomon::spelling::in_hex;

pub fn statement(problem: &Problem) -> Prose {
    let Input::Block(block) = problem.input else { return Prose::default() };
    let (first, checks) = (block.code.first_root(), block.code.checks());
    let code = message!("state-code", checks, first, last = first + checks - 1);
    let field = message!("state-field");
    list::sentences([code, task(block, problem.ask), field]).prose()
}

fn task(block: &Transmission, ask: &str) -> Message {
    let wanted = match (ask, &block.sent) {
        ("syndromes", _) => message!("find-syndromes"),
        ("error_positions", _) => message!("find-positions"),
        ("text", _) => message!("find-text"),
        (_, Some(sent)) => {
            return message!("find-codeword", data = in_hex(&sent[..sent.len() - block.code.checks()]));
        }
        (_, None) => message!("find-corrected"),
    };
    let arrival = message!("state-arrival", bytes = in_hex(&block.received));
    let erased = (!block.quoted_erasures.is_empty())
        .then(|| message!("state-erasures", positions = block.quoted_erasures.line()));
    list::sentences([arrival, erased.unwrap_or_default(), wanted])
}
