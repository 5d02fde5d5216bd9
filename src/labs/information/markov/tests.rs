//! Worked and degenerate chains, texts, and refusals.

use kit::marking::Grade::{OtherConvention, Right, Wrong};
use serde_json::json;

use super::{LAB, Markov};
use crate::common::testing::{close, grade, refused, result, says};

#[test]
fn the_working_has_the_equations_and_each_sum() {
    let query = "matrix=0 1; 1/2 1/2&start=A&time=2";
    for line in [
        r"π_{\text{B}} = 1\,π_{\text{A}} + \frac{1}{2}\,π_{\text{B}}",
        r"\frac{1}{3} \times 0 + \frac{2}{3} \times 1 = 0.6667 bits",
        r"p_{2} = (\frac{1}{2}, \frac{1}{2})",
    ] {
        says(&LAB, query, line);
    }
}

#[test]
fn degenerate_chains_have_their_results_and_a_sentence() {
    for (matrix, stationary, rate, words) in [
        ("1", json!(["1"]), json!(0.0), "one state"),
        ("0 1; 1 0", json!(["1/2", "1/2"]), json!(0.0), "multiple of 2 moves"),
        ("0 1 0; 1/2 0 1/2; 0 1 0", json!(["1/4", "1/2", "1/4"]), json!(0.5), "periodic"),
        ("1/2 1/2; 0 1", json!(["0", "1"]), json!(0.0), "A is transient"),
        ("1 0 0; 1/2 0 1/2; 0 0 1", json!(null), json!(null), "2 closed classes, {A}, {C}"),
        ("1/2 1/2; 1/2 1/2", json!(["1/2", "1/2"]), json!(1.0), "independent"),
    ] {
        let query = format!("matrix={matrix}");
        let found = result::<Markov>(&query);
        assert_eq!((&found["stationary"], &found["entropy_rate"]), (&stationary, &rate), "{matrix}");
        says(&LAB, &query, words);
    }
}

#[test]
fn symbols_on_the_edges_give_the_entropies_of_the_symbols() {
    // Its pairs have the probabilities 9/32 twice, 3/32 four times, and 2/32.
    let found = result::<Markov>("matrix=3/4 1/4; 1/4 3/4&emits=A C; C B");
    close(&found["entropy_rate"], 2.0 - 0.75 * 3f64.log2());
    close(&found["block_entropies"][0], 2.75 - 0.75 * 3f64.log2());
    assert!((found["block_entropies"][1].as_f64().unwrap() - 1.2799).abs() < 1e-3);
    close(&found["adjoint_entropy"], 1.0);
    let hidden = "matrix=0.9 0.1; 0.4 0.6&emits=0 0; 0 1";
    assert_eq!(result::<Markov>(hidden)["entropy_rate"], json!(null));
    says(&LAB, hidden, "hide the path");
    close(&result::<Markov>("matrix=0.9 0.1; 0.4 0.6&emits=a a; a a")["entropy_rate"], 0.0);
}

#[test]
fn a_text_is_counted_as_a_ring_or_as_it_stands() {
    assert_eq!(result::<Markov>("text=mississippi")["stationary"], json!(["1/11", "4/11", "4/11", "2/11"]));
    assert_eq!(
        result::<Markov>("text=mississippi&ends=open")["stationary"],
        json!(["0", "1/3", "4/9", "2/9"])
    );
    assert_eq!(
        refused::<Markov>("text=aab&ends=open", "ends", "“b”")[0]["stationary"],
        json!(["2/3", "1/3"])
    );
    says(&LAB, "text=abab", "Order 2, 0 bits");
    says(&LAB, "text=a}\\$", r"H_{\text{｝}}");
}

#[test]
fn a_fault_is_refused_by_its_place() {
    refused::<Markov>("matrix=0.5 0.5 0; 0 0.5 0.5", "matrix", "2 by 3");
    refused::<Markov>("matrix=0.5 0.5; 0 0", "matrix", "Row 2 sums to 0");
    refused::<Markov>("matrix=b a\na 1 0\nb 0 1", "matrix", "different orders");
    refused::<Markov>("matrix=0.5 0.5; 1 0&emits=a -; b -", "emits", "Row 1, column 2");
    refused::<Markov>("matrix=0.5 0.5; 1 0&start=1 0 0", "start", "needs 2");
    assert_eq!(
        refused::<Markov>("matrix=0.9 0.3; 0.1 0.7", "matrix", "Row 1 sums to 1.2")[0]["stationary"],
        json!(["3/4", "1/4"])
    );
    assert_eq!(
        refused::<Markov>("matrix=0 1; 1 0&time=1", "start", "needs a start")[0]["distribution"],
        json!(["0", "1"])
    );
    refused::<Markov>(
        "matrix=1e-30 0.999999999999999999999999999999; 1 0&start=A&time=1000",
        "time",
        "limited to",
    );
}

#[test]
fn answers_may_be_decimals_or_say_that_there_is_none() {
    for (query, answer, expected) in [
        ("matrix=0 1; 0.5 0.5&ask=stationary", "π = (1/3, 2/3)", Right),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "[0.33 0.67]", Right),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "π_B = 2/3, π_A = 1/3", Right),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "2/3 and 1/3", Wrong),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "none", Wrong),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "πB=1/3, πA=2/3", Wrong),
        ("matrix=0 1; 0.5 0.5&ask=stationary", "π2=2/3, π1=1/3", Right),
        ("matrix=0 1; 1 0&start=s2=1, s1=0&time=1&ask=distribution", "1, 0", Right),
        ("matrix=0 1; 1 0&start=B=1&time=1&ask=distribution", "1, 0", Right),
        ("matrix=1 0; 0 1&ask=stationary", "not unique", Right),
        ("matrix=1 0; 0 1&ask=stationary", "1/2, 1/2", Wrong),
        ("text=mississippi&ask=stationary", "0, 1/3, 4/9, 2/9", OtherConvention),
    ] {
        assert_eq!(grade::<Markov>(query, answer), expected, "{query}: {answer}");
    }
}
