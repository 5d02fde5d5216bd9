//! Why a typed source is refused.

use std::fmt;

use crate::input::number::NumberError;
use crate::input::text::quoted;
use crate::source::{ModelError, Notation};

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum SourceError {
    Model(ModelError),
    BadNumber { symbol: String, cause: NumberError },
    Negative { symbol: String, typed: String },
    Sum { sum: String, notation: Notation },
}

impl From<ModelError> for SourceError {
    fn from(cause: ModelError) -> Self {
        Self::Model(cause)
    }
}

impl fmt::Display for SourceError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&match self {
            Self::Model(cause) => cause.to_string(),
            Self::BadNumber { symbol, cause } => format!("Symbol {}: {cause}", quoted(symbol)),
            Self::Negative { symbol, typed } => {
                format!(
                    "Symbol {} has {}, but no probability or count is negative.",
                    quoted(symbol),
                    quoted(typed)
                )
            }
            Self::Sum { sum, notation: Notation::Percent } => {
                format!("The percentages sum to {sum}, not 100%.")
            }
            Self::Sum { sum, .. } => format!("The probabilities sum to {sum}, not 1."),
        })
    }
}

impl std::error::Error for SourceError {}
