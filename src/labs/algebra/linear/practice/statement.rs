//! A problem in words.

use algorithms::algebra::Side;
use kit::exercise::GIVEN;
use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;

use super::Problem;
use crate::common::practice::field_statement;
use crate::common::tables::{brief, named};
use crate::linear::Input;
use crate::linear::input::Definition;

pub fn statement(&Problem { input, ask, .. }: &Problem) -> Prose {
    let (field, transmission, is_left) = (&input.code.field, &input.transmission, input.side == Side::Left);
    let is_asked = |names: &[&str]| ask == GIVEN || names.contains(&ask);
    let message = transmission.message.as_ref().filter(|_| is_asked(&["codeword"]));
    let is_damaged = transmission.is_typed || transmission.sent.as_ref() != Some(&transmission.received);
    let is_decoded = is_damaged && is_asked(&["syndrome", "error", "corrected", "decoded"]);
    let by_standard =
        input.code.generator == input.code.standard.reduced && input.code.generator != input.given;
    let needs_generator = by_standard && (message.is_some() || ask == "decoded");
    let sentences = [
        Some(code(input)),
        Some(field_statement(field)),
        (is_asked(&["standard"]) || needs_generator).then(|| message!("state-form", is_left)),
        needs_generator.then(|| message!("state-by-standard")),
        (!input.is_from_checks() && is_asked(&["checks", "syndrome"]))
            .then(|| message!("state-checks-form", is_left)),
        message.map(|message| message!("state-message", message = brief(message, field))),
        is_decoded.then(|| message!("state-arrival", word = brief(&transmission.received, field))),
        task(ask),
    ];
    list::sentences(sentences.into_iter().flatten()).prose()
}

fn code(input: &Input) -> Message {
    let name = if input.is_from_checks() { 'H' } else { 'G' };
    let (q, matrix) = (input.code.field.order(), named(name, &input.given, &input.code.field));
    match &input.definition {
        Definition::Generator => message!("state-generator", q, matrix),
        Definition::Checks => message!("state-checks", q, matrix),
        Definition::Equations(equations) => {
            let names = input.columns.iter().take(32).map(Prose::code);
            message!(
                "state-equations",
                q,
                names = list::commas(names),
                equations = list::and(equations.shown().take(32))
            )
        }
        Definition::Named(name) => message!("state-name", name, matrix),
    }
}

fn task(ask: &str) -> Option<Message> {
    Some(match ask {
        "codeword" => message!("find-codeword"),
        "syndrome" => message!("find-syndrome"),
        "error" => message!("find-error"),
        "corrected" => message!("find-corrected"),
        "decoded" => message!("find-decoded"),
        "standard" => message!("find-standard"),
        "checks" => message!("find-checks"),
        "k" => message!("find-dimension"),
        "distance" => message!("find-distance"),
        "codewords" => message!("find-codewords"),
        "weights" => message!("find-weights"),
        "dual_weights" => message!("find-dual-weights"),
        "leaders" => message!("find-leaders"),
        "covering_radius" => message!("find-covering-radius"),
        "perfect" => message!("find-perfect"),
        _ => return None,
    })
}
