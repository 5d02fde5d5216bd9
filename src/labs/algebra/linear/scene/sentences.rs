//! The sentence of each step.

use algorithms::algebra::{RowOperation, Side, weight};
use kit::exercise::joined;
use kit::language::{Message, list};
use kit::message;

use super::Page;
use super::reduction::notation;
use crate::common::practice::products;
use crate::common::tables::{brief, sparse};
use crate::linear::Input;
use crate::linear::stages::{self, Stage};

pub fn sentence(page: &Page) -> Message {
    let (input, working) = (page.input, &page.report.working);
    let (code, field, received) = (&input.code, &input.code.field, &input.transmission.received);
    let (name, is_left) =
        (if input.is_from_checks() { "H" } else { "G" }, input.reducing_side() == Side::Left);
    let reduction = input.reduction();
    match page.time.now() {
        Stage::Given => {
            message!("given", name, rows = input.given.height(), n = code.n(), q = field.order(), is_left)
        }
        Stage::Operation(index) => operation(input, index),
        Stage::Reduced => {
            let (rank, dropped) = (reduction.pivots.len(), input.given.height() - reduction.pivots.len());
            list::sentences([
                match reduction.operations.len() {
                    0 => message!("already-reduced", name),
                    _ if stages::shows_operations(input) => message!("reduced", name),
                    count => message!("reduced-at-once", name, count),
                },
                if dropped > 0 { message!("rows-vanish", count = dropped) } else { Message::default() },
                message!("rank", rank, is_checks = input.is_from_checks(), n = code.n(), k = code.k()),
            ])
        }
        Stage::Complement if code.k() == 0 => message!("zero-code"),
        Stage::Complement if code.k() == code.n() => message!("whole-space"),
        Stage::Complement => complement(input),
        Stage::Encoded => {
            let message = input.transmission.message.as_deref().unwrap_or_default();
            let term = |(row, &factor): (usize, &u16)| {
                (factor != 0).then(|| {
                    format!(
                        "{}{}",
                        if factor == 1 { String::new() } else { format!("{factor}·") },
                        brief(&code.generator.rows[row], field)
                    )
                })
            };
            let (terms, codeword): (Vec<_>, _) =
                (message.iter().enumerate().filter_map(term).collect(), brief(&code.encode(message), field));
            match terms.len() {
                2..=6 if code.n() <= 16 => message!(
                    "encoded-by-rows",
                    message = brief(message, field),
                    sum = joined(terms, " + "),
                    codeword
                ),
                _ => message!("encoded", message = brief(message, field), codeword),
            }
        }
        Stage::Product(row) if code.n() > 32 => {
            message!("long-product", row = row + 1, value = working.syndrome[row])
        }
        Stage::Product(row) => {
            let (sum, value) =
                (products(&code.checks.rows[row], received, field), working.syndrome[row].to_string());
            let sum = if sum == value { sum } else { format!("{sum} = {value}") };
            message!("product", row = row + 1, word = brief(received, field), sum, q = field.order())
        }
        Stage::Lookup => match &working.lightest {
            _ if weight(&working.syndrome) == 0 => message!("syndrome-zero"),
            None => message!("syndrome-unsearched", syndrome = brief(&working.syndrome, field)),
            Some(lightest) => {
                message!(
                    "lookup",
                    syndrome = brief(&working.syndrome, field),
                    is_alone = lightest.only().is_some(),
                    leader = sparse(&lightest.words[0], field)
                )
            }
        },
        Stage::End => match (&working.corrected, &working.lightest) {
            (Some(corrected), _) if corrected == received => {
                message!("accepted", word = brief(received, field))
            }
            (Some(corrected), Some(lightest)) => {
                message!(
                    "repaired",
                    word = brief(received, field),
                    error = sparse(&lightest.words[0], field),
                    corrected = brief(corrected, field)
                )
            }
            _ => page.reason(),
        },
    }
}

fn operation(input: &Input, index: usize) -> Message {
    let (operation, column) = input.reduction().operations[index];
    let (written, column) = (notation(operation, &input.code.field), column + 1);
    match operation {
        RowOperation::Swap(row, other) => message!("swap", row = row + 1, other = other + 1, column, written),
        RowOperation::Scale { row, factor } => {
            message!(
                "scale",
                row = row + 1,
                column,
                entry = input.code.field.divide(1, factor),
                factor,
                written
            )
        }
        RowOperation::Add { row, factor, source } => {
            message!(
                "clear",
                row = row + 1,
                source = source + 1,
                column,
                entry = input.code.field.negate(factor),
                written
            )
        }
    }
}

fn complement(input: &Input) -> Message {
    let (reduction, is_checks) = (input.reduction(), input.is_from_checks());
    let sign = if input.code.field.characteristic() == 2 { "" } else { "-" };
    let (own, other) = if is_checks { ("H", "G") } else { ("G", "H") };
    let block = if is_checks { 'A' } else { 'P' };
    let halves = |name, left: &str, right: &str| {
        kit::prose::Prose::math(format!(r"{name} = [\,{left}\,|\,{right}\,]"))
    };
    let (given, turned) = (block.to_string(), format!("{sign}{block}^T"));
    let (from, to) = match input.reducing_side() {
        side if !reduction.reduced.has_identity(side) => {
            return message!(
                "complement-scattered",
                other,
                columns = list::brief(reduction.free_columns().iter().map(|column| column + 1)),
                is_negated = !sign.is_empty()
            );
        }
        Side::Left => (halves(own, "I", &given), halves(other, &turned, "I")),
        Side::Right => (halves(own, &given, "I"), halves(other, "I", &turned)),
    };
    message!("complement", from, to)
}
