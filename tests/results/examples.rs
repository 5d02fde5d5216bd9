//! Runs the worked examples in `tests/examples/*.json` through the registry.
//!
//! A case names a `lab` and its `params`, and then either `expect`s some fields of the result or
//! gives the field (or list of fields) that the `error` must blame, with an optional pattern that
//! its message `says`. Bytes are written `{"hex": …}`. An expected value may also be
//! `{"sha256": …}`, `{"between": [low, high]}`, `{"length": …}` or `{"contains": …}`.
//! `tests/api/examples.test.js` puts the same files through the wasm build.

use std::fs;
use std::path::Path;

use kit::{InputError, Params};
use regex_lite::RegexBuilder;
use serde::Deserialize;
use serde_json::{Map, Value, json};
use sha2::{Digest, Sha256};

#[derive(Deserialize)]
struct Case {
    name: String,
    lab: String,
    params: Map<String, Value>,
    expect: Option<Value>,
    error: Option<Value>,
    says: Option<String>,
}

impl Case {
    fn params(&self) -> Params {
        self.params.iter().fold(Params::default(), |params, (name, value)| match value {
            Value::String(text) => params.with(name, text.as_str()),
            _ => params.with(name, from_hex(value["hex"].as_str().expect("text or {hex}"))),
        })
    }

    fn check(&self) -> Result<(), String> {
        match (labs::run(&self.lab, &self.params()), &self.error) {
            (Ok(report), None) => {
                let actual = serde_json::to_value(report).map_err(|cause| cause.to_string())?;
                compare("result", &actual, self.expect.as_ref().expect("`expect` or `error`"))
            }
            (Ok(_), Some(fields)) => Err(format!("accepted, though {fields} is bad")),
            (Err(refusal), None) => Err(format!("refused: {refusal}")),
            (Err(refusal), Some(fields)) => self.check_refusal(&refusal, fields),
        }
    }

    fn check_refusal(&self, refusal: &InputError, fields: &Value) -> Result<(), String> {
        let acceptable = fields.as_array().map_or(std::slice::from_ref(fields), Vec::as_slice);
        if !acceptable.contains(&json!(refusal.field)) {
            return Err(format!("should blame {fields}, not {refusal}"));
        }
        let pattern = self.says.as_deref().unwrap_or_default();
        let says = RegexBuilder::new(pattern).case_insensitive(true).build().expect("a pattern");
        if says.is_match(&refusal.message.to_string()) {
            Ok(())
        } else {
            Err(format!("should say /{pattern}/: {refusal}"))
        }
    }
}

/// Finds the first place where `actual` departs from `expected`, which need not list every field.
fn compare(path: &str, actual: &Value, expected: &Value) -> Result<(), String> {
    let agrees = match (actual, expected) {
        (Value::Number(_), Value::Number(_)) => {
            let (actual, expected) = (number(actual), number(expected));
            (actual - expected).abs() <= 1e-9 * expected.abs() + 1e-15
        }
        (Value::Array(items), Value::Array(wanted)) if items.len() == wanted.len() => {
            return (0..items.len())
                .try_for_each(|at| compare(&format!("{path}[{at}]"), &items[at], &wanted[at]));
        }
        (_, Value::Object(wanted)) => match satisfies(actual, wanted) {
            Some(verdict) => verdict,
            None => return compare_fields(path, actual, wanted),
        },
        _ => actual == expected,
    };
    let brief = |value: &Value| value.to_string().chars().take(120).collect::<String>();
    if agrees { Ok(()) } else { Err(format!("{path} is {}, not {}", brief(actual), brief(expected))) }
}

fn compare_fields(path: &str, actual: &Value, wanted: &Map<String, Value>) -> Result<(), String> {
    wanted.iter().try_for_each(|(name, expected)| {
        let path = format!("{path}.{name}");
        let field = name.parse::<usize>().ok().and_then(|at| actual.get(at)).or(actual.get(name));
        compare(&path, field.ok_or_else(|| format!("{path} is missing"))?, expected)
    })
}

/// Whether `actual` meets a matcher; `None` if `wanted` is an ordinary object instead.
fn satisfies(actual: &Value, wanted: &Map<String, Value>) -> Option<bool> {
    let bytes = || Vec::<u8>::deserialize(actual).ok();
    let text_or_bytes = || actual.as_str().map(Vec::from).or_else(bytes);
    wanted.iter().find_map(|(matcher, argument)| {
        let text = argument.as_str().unwrap_or_default();
        Some(match matcher.as_str() {
            // A problem may have a parameter of that name.
            "hex" if actual.get("hex").is_none() => bytes() == Some(from_hex(text)),
            "sha256" => text_or_bytes().is_some_and(|bytes| Sha256::digest(bytes).to_vec() == from_hex(text)),
            "between" => (number(&argument[0])..=number(&argument[1])).contains(&number(actual)),
            "length" => length(actual).is_some_and(|length| match argument.as_object() {
                Some(wanted) => satisfies(&json!(length), wanted) == Some(true),
                None => *argument == length,
            }),
            "contains" => actual.as_str().is_some_and(|actual| actual.contains(text)),
            _ => return None,
        })
    })
}

/// Not-a-number for anything else, so that every comparison with it fails.
fn number(value: &Value) -> f64 {
    value.as_f64().unwrap_or(f64::NAN)
}

/// The length as JavaScript counts it.
fn length(value: &Value) -> Option<usize> {
    match value {
        Value::String(text) => Some(text.encode_utf16().count()),
        _ => value.as_array().map(Vec::len),
    }
}

fn from_hex(hex: &str) -> Vec<u8> {
    let byte = |at| u8::from_str_radix(&hex[at..at + 2], 16).expect("hexadecimal digits");
    (0..hex.len()).step_by(2).map(byte).collect()
}

fn cases() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/examples");
    let mut files: Vec<_> = fs::read_dir(folder).unwrap().map(|file| file.unwrap().path()).collect();
    files.retain(|file| file.extension().is_some_and(|extension| extension == "json"));
    files.sort();
    let read = |file| serde_json::from_slice::<Vec<Case>>(&fs::read(file).unwrap()).unwrap();
    files.iter().flat_map(read).collect()
}

/// Those of a lab's worked examples, odd and degenerate ones among them.
pub fn inputs(lab: &str) -> Vec<Params> {
    cases().iter().filter(|case| case.lab == lab && case.error.is_none()).map(Case::params).collect()
}

#[test]
fn every_worked_example_holds() {
    let cases = cases();
    assert!(!cases.is_empty(), "no examples were found");

    let faults: Vec<String> = cases
        .iter()
        .filter_map(|case| Some(format!("{}: {}: {}", case.lab, case.name, case.check().err()?)))
        .collect();
    assert!(faults.is_empty(), "{} of {} fail:\n{}", faults.len(), cases.len(), faults.join("\n"));
}

#[test]
fn the_comparison_tells_right_from_wrong() {
    let actual = json!({"bits": "0110", "bytes": [1, 255], "rate": 0.5, "place": null});
    let right = [
        json!({"bits": {"length": 4}, "bytes": {"hex": "01ff"}, "place": null}),
        json!({"bits": {"contains": "11"}, "bytes": [1, 255], "rate": {"between": [0, 1]}}),
    ];
    let wrong = [
        json!({"bits": "0111"}),
        json!({"bits": {"length": 5}}),
        json!({"bits": {"length": {"between": [5, 9]}}}),
        json!({"bits": {"contains": "00"}}),
        json!({"bytes": {"hex": "01fe"}}),
        json!({"bytes": {"sha256": "00"}}),
        json!({"bytes": [1]}),
        json!({"rate": 0.5001}),
        json!({"place": {"between": [0, 1]}}),
        json!({"missing": null}),
    ];
    for expected in right {
        assert_eq!(compare("result", &actual, &expected), Ok(()));
    }
    for expected in wrong {
        assert!(compare("result", &actual, &expected).is_err(), "{expected}");
    }
}
