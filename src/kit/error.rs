//! A refusal of input: which field, why, and how to mend it.

use std::fmt;

use serde::{Deserialize, Serialize};

use crate::language::Message;

/// Input that a lab refuses. A damaged transmission is a result, never this.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct InputError {
    /// The parameter at fault.
    pub field: String,
    /// Whole sentences that name the cause.
    #[serde(serialize_with = "Message::write_prose", deserialize_with = "Message::read_prose")]
    pub message: Message,
    /// One-click ways out.
    pub fixes: Vec<Fix>,
}

/// A change of parameters that mends an [`InputError`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fix {
    pub label: Message,
    pub set: Vec<(String, String)>,
}

impl InputError {
    /// Lays `cause`, usually a reader's or an algorithm's own error, at the door of `field`.
    pub fn new(field: &str, cause: impl Into<Message>) -> Self {
        Self { field: field.into(), message: cause.into(), fixes: Vec::new() }
    }

    pub fn with_fix(mut self, label: impl Into<Message>, set: &[(&str, &str)]) -> Self {
        let set = set.iter().map(|&(name, value)| (name.into(), value.into())).collect();
        self.fixes.push(Fix { label: label.into(), set });
        self
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}: {}", self.field, self.message)
    }
}

impl std::error::Error for InputError {}

/// Turns any error into an [`InputError`] by naming the field that caused it.
pub trait Blame<T> {
    fn blame(self, field: &str) -> Result<T, InputError>;
}

impl<T, E: Into<Message>> Blame<T> for Result<T, E> {
    fn blame(self, field: &str) -> Result<T, InputError> {
        self.map_err(|cause| InputError::new(field, cause))
    }
}
