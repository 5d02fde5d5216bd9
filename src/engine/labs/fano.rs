//! The `fano` lab: a binary code made by cutting the sorted list into halves of nearly equal weight.

use serde::Serialize;

pub use super::optimal::is_costly;
use super::optimal::{self, Code};
use super::source_input;
use crate::form::{Choice, Field};
use crate::optimal::construction::Construction;
use crate::optimal::fano::{Split, Table};
use crate::{InputError, Params};

const SPLIT: Choice<Split> = Choice {
    name: "split",
    label: "Of equal cuts, take",
    options: &[("early", "the earlier", Split::Early), ("late", "the later", Split::Late)],
};

#[derive(Serialize)]
pub struct Report {
    #[serde(flatten)]
    pub code: Code,
    #[serde(skip)]
    pub table: Table,
}

pub fn fields(params: &Params) -> Vec<Field> {
    optimal::fields(params, [SPLIT.field()])
}

pub fn run(params: &Params) -> Result<Report, InputError> {
    let split = SPLIT.read(params)?;
    let input = source_input::read(params)?;
    let table = Table::build(input.blocks.weights(), split);
    optimal::check_size(&input, &table.lengths())?;
    Ok(Report { code: Code::new(params, input, Construction::Fano(split), table.codewords())?, table })
}
