//! A text or any file, taken as bytes.

use kit::form::{Control, Field};
use kit::input::text::FILE_LIMIT;
use kit::{InputError, Params, Value, label};

const INPUTS: &[&str] = &["text", "data"];

const QUICK_BYTES: usize = 30_000;

pub struct Input {
    pub bytes: Value,
}

pub fn fields(params: &Params) -> Vec<Field> {
    vec![
        Field::text("text", label!("field-text")).one_of(INPUTS, params, "text=to be or not to be"),
        Field::new("data", label!("field-file"), Control::File).one_of(INPUTS, params, "data="),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    INPUTS.iter().any(|name| (QUICK_BYTES..=FILE_LIMIT).contains(&params.size(name)))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let field = params.one_of(INPUTS)?;
    let request = if field == "text" { label!("type-a-text") } else { label!("choose-a-file") };
    let bytes = params.shared(field)?.ok_or_else(|| InputError::new(field, request))?;
    Ok(Input { bytes })
}
