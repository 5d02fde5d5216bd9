//! The form, and the length, distance and dimension that it asks about.

use algorithms::correct::linear::bounds::Bounds;
use kit::form::Field;
use kit::input::algebra::field;
use kit::input::whole;
use kit::{InputError, Params, label, message};

const LONGEST: u64 = 1_024;
const QUICK_LENGTH: usize = 128;

pub struct Input {
    pub bounds: Bounds,
    pub k: Option<usize>,
}

pub fn fields(_params: &Params) -> Vec<Field> {
    vec![
        Field::short("n", label!("field-n")),
        Field::short("d", label!("field-d")),
        Field::short("k", label!("field-k")).optional().prominent().belongs_to(&["n"]),
        field::q_field(2),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    read(params).is_ok_and(|input| input.bounds.n > QUICK_LENGTH)
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let number = |typed: &str| whole::read(typed, 1..=LONGEST).map(|number| number as usize);
    let n = params.required("n", label!("type-n"), number)?;
    let (d, k) = (params.required("d", label!("type-d"), number)?, params.optional("k", number)?);
    for (name, value) in [("d", d), ("k", k.unwrap_or(0))] {
        if value > n {
            let error = InputError::new(name, message!("past-the-length", name, value, n));
            return Err(error.with_fix(message!("use-value", name, value = n), &[(name, &n.to_string())]));
        }
    }
    Ok(Input { bounds: Bounds { q: field::order(params, 2)?, n, d }, k })
}
