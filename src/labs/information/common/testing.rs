//! What the chapter's tests share.

use kit::lab::{Lab, report};
use kit::link::parse_query;
pub use kit::testing::{grade, revised, said, says};
use serde_json::Value;

pub fn result<L: Lab>(query: &str) -> Value {
    serde_json::to_value(report::<L>(&parse_query(query)).unwrap_or_else(|error| panic!("{query}: {error}")))
        .unwrap()
}

pub fn close(value: &Value, expected: f64) {
    assert!(value.as_f64().is_some_and(|value| (value - expected).abs() < 1e-9), "{value} is not {expected}");
}

/// Checks the field and the words of a refusal, and gives the result of each fix.
pub fn refused<L: Lab>(query: &str, field: &str, cause: &str) -> Vec<Value> {
    kit::testing::refused::<L>(query, field, cause)
        .iter()
        .map(|fixed| serde_json::to_value(fixed).unwrap())
        .collect()
}
