#![doc = include_str!("../../docs/rust.md")]

use std::fmt;

use kit::lab::Marked;
use kit::{InputError, Params, Value};
use serde::{Serialize, Serializer};

/// Every lab's name, in the order of the course.
pub const LABS: &[&str] = labs::NAMES;

/// Runs a lab, and judges its `answer` and `moves` if they are given.
///
/// ```
/// use codeword::Input;
///
/// let report = codeword::run("crc", [("preset", Input::Text("crc-32")), ("data", Input::File(b"123456789"))])?;
/// assert_eq!(serde_json::to_value(&report)?["checksum"], "cbf43926");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
///
/// Bad input is refused, and so is an unknown lab or parameter. A damaged transmission is a result.
pub fn run<'a>(
    lab: &str,
    parameters: impl IntoIterator<Item = (&'a str, impl Into<Input<'a>>)>,
) -> Result<Report, Error> {
    let params = parameters.into_iter().fold(Params::default(), |params, (name, input)| {
        let value: Value = match input.into() {
            Input::Text(text) => text.into(),
            Input::File(bytes) => bytes.to_vec().into(),
        };
        params.with(name, value)
    });
    labs::run(lab, &params)
        .map(Report)
        .map_err(|InputError { field, message, .. }| Error { field, message: message.into() })
}

/// A parameter's value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Input<'a> {
    /// As it would be typed.
    Text(&'a str),
    /// The bytes of a file, which any parameter accepts.
    File(&'a [u8]),
}

impl<'a> From<&'a str> for Input<'a> {
    fn from(text: &'a str) -> Self {
        Self::Text(text)
    }
}

impl<'a> From<&'a [u8]> for Input<'a> {
    fn from(bytes: &'a [u8]) -> Self {
        Self::File(bytes)
    }
}

/// A lab's result. It serialises as a map of the lab's result fields, in any format that serde has.
pub struct Report(Marked<labs::Report>);

impl Serialize for Report {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.0.serialize(to)
    }
}

impl fmt::Debug for Report {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_struct("Report").finish_non_exhaustive()
    }
}

/// Input that a lab refuses.
#[derive(Clone, Debug)]
pub struct Error {
    field: String,
    message: String,
}

impl Error {
    /// The parameter at fault, or `lab` if there is no such lab.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// Whole sentences that name the cause. Their wording may change.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}: {}", self.field, self.message)
    }
}

impl std::error::Error for Error {}
