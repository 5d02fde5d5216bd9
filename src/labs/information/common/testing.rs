//! What the chapter's tests share.

use kit::Params;
use kit::lab::{AnyLab, Lab, marked, report};
use kit::link::{Link, parse_query};
use kit::marking::Grade;
use kit::scene::{Action, Figure, Scene};
use kit::testing::drawn;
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
    let params = parse_query(query);
    let error = report::<L>(&params).err().unwrap_or_else(|| panic!("{query} is accepted"));
    assert!(error.field == field && error.message.to_string().contains(cause), "{query}: {error}");
    let fixed = error.fixes.iter().map(|fix| applied(&params, &fix.into()));
    fixed.map(|params| serde_json::to_value(report::<L>(&params).unwrap()).unwrap()).collect()
}

pub fn applied(params: &Params, action: &Action) -> Params {
    let mut link = Link { lab: String::new(), params: params.clone() };
    link.apply(action);
    link.params
}

pub fn revised<L: Lab>(params: &Params, place: &str, value: &str) -> Params {
    applied(params, &L::revise(params, place, value))
}

pub fn grade<L: Lab>(query: &str, answer: &str) -> Grade {
    let marked = marked::<L>(&parse_query(query).with("answer", answer));
    marked.unwrap_or_else(|error| panic!("{answer}: {error}")).mark.unwrap().verdict
}

/// The step's sentence and every paragraph, with plain spaces.
pub fn said(scene: &Scene) -> String {
    let paragraphs =
        scene.figures().filter_map(|figure| if let Figure::Prose(text) = figure { Some(text) } else { None });
    let all: Vec<String> =
        scene.steps.iter().map(|steps| &steps.sentence).chain(paragraphs).map(|text| text.plain()).collect();
    all.join("\n").replace('\u{A0}', " ")
}

pub fn says(lab: &AnyLab, query: &str, words: &str) {
    let said = said(&drawn(lab, query));
    assert!(said.contains(words), "{query} lacks “{words}”:\n{said}");
}
