use kit::{InputError, Params};

use super::{Channel, Report};

mod byte_codes;
mod cost;
mod long_codes;
mod noise;
mod plain;
mod stages;

pub fn report(params: &Params) -> Result<Report, InputError> {
    kit::lab::report::<Channel>(params)
}
