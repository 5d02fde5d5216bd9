//! The field's tables, and the value of the expression.

use algorithms::algebra::{Element, Polynomial, factors};
use kit::input::algebra::element::{self, Working};
use kit::scene::Output;
use kit::{Blame, InputError, label, message};
use serde::Serialize;
use ts_rs::TS;

use super::input::{EXPRESSION, Input};

const MOST_OPERATIONS: usize = 100;

#[derive(Serialize, TS)]
pub struct Report {
    /// Of `expression`, as a polynomial; null without one, as are the next three.
    pub value: Option<String>,
    /// The power of x that it is; null for 0, and unless `primitive`.
    pub power: Option<usize>,
    /// The least power of it that is 1; null for 0.
    pub order: Option<usize>,
    /// The monic polynomial of least degree over the prime field that has it as a root.
    pub minimal_polynomial: Option<String>,
    /// Whether x generates the field. The next two are null if it does not.
    pub primitive: bool,
    /// x to the powers 0 to q − 2, as polynomials.
    pub powers: Option<Vec<String>>,
    /// One for each cyclotomic coset, by its least member.
    pub minimal_polynomials: Option<Vec<String>>,
    #[serde(skip)]
    pub element: Option<Element>,
    #[serde(skip)]
    pub operations: Working,
    /// Of the powers of α, which is x only in a primitive field.
    #[serde(skip)]
    pub cosets: Vec<(Vec<usize>, Polynomial)>,
}

pub fn run(Input { field, expression, .. }: &Input) -> Result<Report, InputError> {
    let mut operations = Vec::new();
    let element = expression
        .as_ref()
        .map(|expression| element::evaluate(expression, field, &mut operations))
        .transpose()
        .blame(EXPRESSION)?;
    if operations.len() > MOST_OPERATIONS {
        return Err(InputError::new(EXPRESSION, message!("too-many-operations", limit = MOST_OPERATIONS)));
    }
    let (primitive, count) = (field.is_primitive(), field.order() - 1);
    let with_minimal =
        |coset: Vec<usize>| (coset.clone(), factors::minimal_polynomial(field.alpha_to(coset[0]), field));
    let cosets: Vec<_> =
        factors::cosets(count, field.characteristic()).into_iter().map(with_minimal).collect();
    Ok(Report {
        value: element.map(|element| field.polynomial(element).to_string()),
        power: element.and_then(|element| field.logarithm(element)).filter(|_| primitive),
        order: element.and_then(|element| field.order_of(element)),
        minimal_polynomial: element.map(|element| factors::minimal_polynomial(element, field).to_string()),
        primitive,
        powers: primitive
            .then(|| (0..count).map(|power| field.polynomial(field.alpha_to(power)).to_string()).collect()),
        minimal_polynomials: primitive
            .then(|| cosets.iter().map(|(_, minimal)| minimal.to_string()).collect()),
        element,
        operations,
        cosets,
    })
}

pub fn outputs(report: &Report) -> Vec<Output> {
    vec![
        Output::maybe(label!("output-value"), report.value.as_ref()),
        Output::list(label!("output-powers"), report.powers.iter().flatten(), ", "),
        Output::list(label!("output-minimal"), report.minimal_polynomials.iter().flatten(), ", "),
    ]
}
