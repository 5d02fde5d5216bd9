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
        Expression::read(unnamed(typed.trim_end_matches([' ', '=', '?'])), VARIABLES)
    })?;
    Ok(Input { field, expression, quoted: Quotation::of(params, EXPRESSION) })
}
