//! Worked and degenerate tables, their refusals, and editing their cells.

use kit::link::parse_query;
use kit::marking::Grade::{Right, Wrong};
use serde_json::json;

use super::{Joint, LAB};
use crate::common::testing::{close, grade, refused, result, revised, says};

/// Cover and Thomas's example 2.2.1, in which each x has a column.
const TEXTBOOK: &str = "1/8 1/16 1/32 1/32; 1/16 1/8 1/32 1/32; 1/16 1/16 1/16 1/16; 1/4 0 0 0";

#[test]
fn a_textbook_table_is_read_either_way_round() {
    let found = result::<Joint>(&format!("table={TEXTBOOK}&inputs=columns"));
    assert_eq!(found["input"], json!(["1/2", "1/4", "1/8", "1/8"]));
    let fields = [
        "entropy_x",
        "entropy_y",
        "entropy_x_given_y",
        "entropy_y_given_x",
        "entropy_xy",
        "mutual_information",
    ];
    fields
        .into_iter()
        .zip([14.0, 16.0, 11.0, 13.0, 27.0, 3.0])
        .for_each(|(field, eighths)| close(&found[field], eighths / 8.0));
    close(&result::<Joint>(&format!("table={TEXTBOOK}"))["entropy_x"], 2.0);
}

#[test]
fn zeros_have_their_results_and_a_sentence() {
    let found = result::<Joint>("table=1/2 0; 0 0; 0 1/2");
    assert_eq!((&found["input"], &found["error_probability"]), (&json!(["1/2", "0", "1/2"]), &json!("0")));
    close(&found["mutual_information"], 1.0);
    says(&LAB, "table=1/2 0; 0 0; 0 1/2", "x₂ never occurs");
    says(&LAB, "table=0.5 0; 0.25 0.25", "0 log 0 counts as 0");
    says(&LAB, "table=1", "only one value");
    says(&LAB, "matrix=0.5 0.5; 0.1 0.9&source=1 0", "only one value");
    says(&LAB, "table=1/12 1/6; 1/4 1/2", "independent");
    assert_eq!(result::<Joint>("table=0.06 0.14; 0.24 0.56")["mutual_information"], 0.0);
}

#[test]
fn a_fault_is_refused_by_its_place_and_the_wrong_kind_is_moved() {
    refused::<Joint>("table=0.5 0.25; 0.25", "table", "Row 2 has 1 entry");
    refused::<Joint>("table=0.5 0.5; -0.1 0.1", "table", "Row 2, column 1 is −0.1");
    refused::<Joint>("table=0 0; 0 0", "table", "Every entry is 0");
    refused::<Joint>("matrix=0.5 0.5; 0 0", "matrix", "Row 2 sums to 0");
    refused::<Joint>("matrix=0.9 0.1; 0.2 0.8&source=1 1 1", "source", "needs 2");
    let output = |fixes: Vec<serde_json::Value>| fixes[0]["output"].clone();
    assert_eq!(
        output(refused::<Joint>("table=0.9 0.1; 0.2 0.8", "table", "Each row")),
        json!(["11/20", "9/20"])
    );
    assert_eq!(
        output(refused::<Joint>("table=0.9 0.2; 0.1 0.8", "table", "Each column")),
        json!(["11/20", "9/20"])
    );
    assert_eq!(
        output(refused::<Joint>("matrix=0.4 0.1; 0.2 0.3", "matrix", "joint table")),
        json!(["3/5", "2/5"])
    );
    assert_eq!(
        output(refused::<Joint>("table=0.2 0.1; 0.1 0.1", "table", "sum to 0.5")),
        json!(["3/5", "2/5"])
    );
    assert_eq!(
        output(refused::<Joint>("table=Y\\X 0 1\n0 0.4 0.1\n1 0.2 0.3", "table", "headings")),
        json!(["1/2", "1/2"])
    );
}

#[test]
fn the_priors_can_overrule_the_likelihoods() {
    let query = "matrix=0.8 0.2; 0.3 0.7&source=x2=0.1, x1=0.9";
    let found = result::<Joint>(query);
    assert_eq!([&found["error_probability"], &found["likelihood_error_probability"]], ["1/10", "21/100"]);
    says(&LAB, query, "1 − 0.72 − 0.07 = 0.21");
}

#[test]
fn cells_typed_in_order_come_out_as_typed() {
    let typed = |query: &str, values: &[&str]| {
        let start = parse_query(query);
        let field = start.iter().next().unwrap().0.to_owned();
        let opened = start.with("cell", format!("1,1,{field}"));
        let edited = values
            .iter()
            .fold(opened, |params, value| revised::<Joint>(&params, params.typed("cell"), value));
        [edited.typed(&field), edited.typed("cell_refused")].map(String::from)
    };
    assert_eq!(typed("table=0.25 0.25; 0.25 0.25", &["0.7", "0", "0,2", "10%"]), ["0.7 0; 0.2 0.1", ""]);
    assert_eq!(typed("matrix=a: 1 0 0; b: 0 1 0", &["1/3", "1/2"]), ["a: 1/3 1/2 1/6; b: 0 1 0", ""]);
    assert_eq!(typed("matrix=0.9 0.2; 0.1 0.8&inputs=columns", &["0.6"]), ["0.6 0.2; 0.4 0.8", ""]);
    assert_eq!(typed("table=3 1; 1 3", &["7", "0.5"]), ["7 1; 1 3", "0.5"]);
    assert_eq!(typed("matrix=1; 1", &["0.5"]), ["1; 1", "0.5"]);
    says(&LAB, "table=0.5 0.5&cell=1,2,table&cell_refused=1.5", "not a probability");
}

#[test]
fn labels_and_margins_are_never_passed_over() {
    assert_eq!(
        result::<Joint>("matrix=0.9 0.1; 0.2 0.8&source=P(1)=0.3, P(0)=0.7")["input"],
        json!(["7/10", "3/10"])
    );
    let readings = refused::<Joint>("table=10 20 30; 30 40 70; 40 60 100", "table", "margins");
    assert_eq!(
        [&readings[0]["input"], &readings[1]["input"]],
        [&json!(["3/10", "7/10"]), &json!(["3/20", "7/20", "1/2"])]
    );
    assert_eq!(refused::<Joint>("matrix=P(x|y) = [0.9 0.1; 0.2 0.8]", "matrix", "labelled P(x|y)").len(), 1);
    refused::<Joint>("table=P(Y/X) = [0.1 0.2; 0.3 0.4]", "table", "labelled P(y|x)");
    assert_eq!(
        revised::<Joint>(&parse_query("table=1 0; 0 0"), "1,1,table", "0.2").typed("table"),
        "0.2 0; 0 0.8"
    );
}

#[test]
fn taking_x_for_y_is_wrong_and_labels_in_an_answer_count() {
    for (ask, answer, expected) in [
        ("entropy_x", "0.88", Right),
        ("entropy_x", "0.97", Wrong),
        ("output", "P(y2)=0.6, P(y1)=0.4", Right),
        ("output", "P(Y=2) = 0.4, P(Y=1) = 0.6", Wrong),
        ("output", "(2, 3)/5", Right),
        ("output", "0.3 0.7", Wrong),
    ] {
        assert_eq!(
            grade::<Joint>(&format!("table=0.1 0.2; 0.3 0.4&ask={ask}"), answer),
            expected,
            "{answer}"
        );
    }
    assert_eq!(grade::<Joint>("matrix=0.999 0.001; 0.002 0.998&ask=error_probability", "0.00"), Wrong);
    says(&LAB, "table=0.1 0.2; 0.3 0.4&practise=1", r"\matrix{{{0.1}{0.2}}{{0.3}{0.4}}}");
}
