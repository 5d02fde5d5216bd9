//! A problem in words.

use algorithms::correct::plain_reed_solomon::Form;
use kit::language::{Message, list};
use kit::message;
use kit::polynomials::shown;
use kit::prose::Prose;

use super::Problem;
use crate::reed_solomon::input::{Input, Transmission};

pub fn statement(problem: &Problem) -> Prose {
    let Input::Block(block) = problem.input else { return Prose::default() };
    let (code, field, is_hex) = (&block.code, &block.code.field, block.spelling.is_hex());
    let (checks, q, first) = (code.checks, field.order(), code.first_root().unwrap_or(0));
    let last = first + checks - 1;
    if block.is_usual() {
        let sentences =
            [message!("state-code", checks, first, last), task(block, problem.ask), message!("state-field")];
        return list::sentences(sentences).prose();
    }
    let form = match code.form {
        Form::Evaluation => message!("state-evaluation", q, n = code.n, k = code.k(), last = code.n - 1),
        Form::Generator { .. } => message!("state-generator", q, n = code.n, k = code.k(), first, last),
    };
    let elements = match field.degree() {
        1 => message!("state-prime-field", alpha = field.x()),
        _ => message!(
            "state-extension",
            modulus = shown(field.modulus()),
            prime = field.characteristic(),
            is_hex
        ),
    };
    list::sentences([form, elements, task(block, problem.ask)]).prose()
}

fn task(block: &Transmission, ask: &str) -> Message {
    let (code, is_evaluated) = (&block.code, block.code.form == Form::Evaluation);
    let wanted = match (ask, &block.sent) {
        ("syndromes", _) if is_evaluated => {
            message!("find-weighted", last = code.checks - 1, is_whole = code.first_root().is_some())
        }
        ("syndromes", _) => message!("find-syndromes"),
        ("error_positions", _) => message!("find-positions"),
        ("text", _) => message!("find-text"),
        ("decoded_symbols", _) => message!("find-data"),
        (_, Some(sent)) => {
            return message!("find-codeword", data = block.spelling.word(&code.data(sent)), is_evaluated);
        }
        (_, None) => message!("find-corrected"),
    };
    let arrival = message!(
        "state-arrival",
        symbols = block.spelling.word(&block.received),
        is_hex = block.spelling.is_hex()
    );
    let erased = (!block.quoted_erasures.is_empty())
        .then(|| message!("state-erasures", positions = block.quoted_erasures.line()));
    list::sentences([arrival, erased.unwrap_or_default(), wanted])
}
