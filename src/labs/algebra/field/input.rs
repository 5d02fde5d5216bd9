//! The form, and the field and the expression that it describes.

use algorithms::algebra;
use kit::exercise::Quotation;
use kit::form::Field;
use kit::input::algebra::element::VARIABLES;
use kit::input::algebra::field::{self, Q};
use kit::input::expression::{Expression, unnamed};
use kit::{InputError, Params, label};

pub const EXPRESSION: &str = "expression";

pub struct Input {
    pub field: algebra::Field,
    pub expression: Option<Expression>,
    pub quoted: Quotation,
}

pub fn fields(params: &Params) -> Vec<Field> {
    vec![
        Field { default: None, ..field::q_field(2).placeholder("2") },
        Field::text(EXPRESSION, label!("field-expression"))
            .optional()
            .prominent()
            .placeholder("(x+1) * a^5 / x")
            .belongs_to(&[Q]),
        field::modulus_field(field::order(params, 2).ok(), params),
    ]
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let field = field::read(params, 2)?;
    let expression = params.optional(EXPRESSION, |typed| {
        let typed = unnamed(typed.trim_end_matches([' ', '=', '?']));
        Expression::read(&if field.order() == 256 { with_bytes(typed) } else { typed.into() }, VARIABLES)
    })?;
    Ok(Input { field, expression, quoted: Quotation::of(params, EXPRESSION) })
}

/// The AES standard writes a byte as `{57}`, in hex. The braces of `x^{12}` and of a fraction only group.
fn with_bytes(typed: &str) -> String {
    let mut pieces = typed.split('{');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        let is_grouping = text.trim_end().ends_with(['^', '}']) || text.ends_with("frac");
        match piece.split_once('}') {
            Some((byte, rest))
                if !is_grouping && byte.len() == 2 && byte.bytes().all(|sign| sign.is_ascii_hexdigit()) =>
            {
                format!("{text}(0x{byte}){rest}")
            }
            _ => text + "{" + piece,
        }
    })
}
