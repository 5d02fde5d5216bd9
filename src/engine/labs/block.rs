//! The `block` lab.

use serde::Serialize;

use crate::form::Field;
use crate::{InputError, Params};

#[derive(Serialize)]
pub struct Report {}

pub fn fields(_params: &Params) -> Vec<Field> {
    Vec::new()
}

pub fn is_costly(_params: &Params) -> bool {
    false
}

pub fn run(_params: &Params) -> Result<Report, InputError> {
    Err(InputError::new("lab", "This lab is not built."))
}
