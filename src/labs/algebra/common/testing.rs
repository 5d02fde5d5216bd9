//! What the chapter's tests share.

use kit::lab::{Lab, report};
use kit::link::parse_query;
use serde_json::Value;

/// Checks some fields of a result. In the query, a plus is a plus.
pub fn gives<L: Lab>(query: &str, expected: Value) {
    let report =
        report::<L>(&parse_query(&escaped(query))).unwrap_or_else(|error| panic!("{query}: {error}"));
    let result = serde_json::to_value(report).unwrap();
    for (name, value) in expected.as_object().unwrap() {
        assert_eq!(&result[name], value, "{query}: {name}");
    }
}

pub fn refused<L: Lab>(query: &str, field: &str, cause: &str) -> Vec<L::Report> {
    kit::testing::refused::<L>(&escaped(query), field, cause)
}

pub fn says(lab: &kit::lab::AnyLab, query: &str, words: &str) {
    kit::testing::says(lab, &escaped(query), words);
}

/// Each answer's grade, by its first letter: right, valid, other convention or wrong.
pub fn grades<L: Lab>(query: &str, answers: &[&str]) -> String {
    answers
        .iter()
        .map(|answer| format!("{:?}", kit::testing::grade::<L>(&escaped(query), answer)).remove(0))
        .collect()
}

/// How many moves are accepted, and whether they finish the working.
pub fn played<L: Lab>(query: &str, moves: &str) -> (usize, bool) {
    let progress = kit::testing::progress::<L>(&escaped(query), moves);
    (progress.done, progress.finished)
}

/// The heading of each example's verdict.
pub fn verdicts(lab: &kit::lab::AnyLab) -> String {
    let scenes = lab.lesson.examples.iter().map(|example| kit::testing::drawn(lab, example.1));
    scenes
        .map(|scene| scene.verdict().map_or("-".into(), |verdict| verdict.heading.clone()))
        .collect::<Vec<_>>()
        .join(" ")
}

fn escaped(query: &str) -> String {
    query.replace('+', "%2B")
}
