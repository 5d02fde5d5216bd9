//! What can be asked of a code.

use kit::exercise::{Question, those};
use kit::language::Label;
use kit::{Params, label};

use crate::common::practice::{
    A_NUMBER, A_WORD, CODEWORD, CORRECTED, DECODED, DIMENSION, DISTANCE, YES_OR_NO, syndrome,
};
use crate::linear::input;
use crate::linear::report::MOST_LISTED;

const ROWS: Label = label!("how-rows");
const WORDS: Label = label!("how-words");
const COUNTS: Label = label!("how-counts");

pub fn questions(params: &Params) -> Vec<Question> {
    let (has, size) = (|name| params.size(name) > 0, input::size(params));
    let (is_damaged, is_decoding) = (has("received") || has("flip"), has("received") && !has("message"));
    let is_listed = |count: fn(usize, usize) -> usize| {
        size.is_none_or(|size| {
            size.q.checked_pow(count(size.n, size.k) as u32).is_some_and(|count| count <= MOST_LISTED)
        })
    };
    let is_weighed = size.is_none_or(|size| size.weighing().is_some() && size.k > 0);
    let error = Question::new("error", label!("question-error"), label!("ask-error"), CORRECTED.placeholder);
    those([
        (has("message"), CODEWORD),
        (is_damaged, CORRECTED.in_the_form(!is_decoding)),
        (is_damaged, syndrome(A_WORD)),
        (is_damaged, error.in_the_form(has("flip"))),
        (is_decoding, DECODED),
        (true, Question::new("standard", label!("question-standard"), label!("ask-standard"), ROWS)),
        (!has("checks"), Question::new("checks", label!("question-checks"), label!("ask-checks"), ROWS)),
        (true, DIMENSION),
        (is_weighed, DISTANCE),
        (
            is_listed(|_, k| k),
            Question::new("codewords", label!("codewords"), label!("ask-codewords"), WORDS),
        ),
        (is_weighed, Question::new("weights", label!("weights"), label!("ask-weights"), COUNTS)),
        (
            is_weighed,
            Question::new(
                "dual_weights",
                label!("question-dual-weights"),
                label!("ask-dual-weights"),
                COUNTS,
            ),
        ),
        (
            is_listed(|n, k| n - k),
            Question::new("leaders", label!("question-leaders"), label!("ask-leaders"), WORDS),
        ),
        (
            size.is_none_or(|size| size.tabling().is_some()),
            Question::new(
                "covering_radius",
                label!("covering-radius"),
                label!("ask-covering-radius"),
                A_NUMBER,
            ),
        ),
        (is_weighed, Question::new("perfect", label!("question-perfect"), label!("ask-perfect"), YES_OR_NO)),
    ])
}
