//! The sizes, as rows for a spreadsheet.

use kit::label;
use kit::language::Label;
use kit::scene::Output;

use crate::compare::report::Report;

pub fn outputs(report: &Report) -> Vec<Output> {
    let rows = report.outcomes().map(|outcome| {
        format!("{}\t{}\t{}", super::scene::name(outcome.name), outcome.bits, outcome.table_bits)
    });
    let headings =
        [label!("column-method"), label!("column-bits"), label!("column-table")].map(Label::text).join("\t");
    vec![Output::list(label!("output-sizes"), [headings].into_iter().chain(rows), "\n")]
}
