//! What can be asked, and the keys.

use kit::exercise::{Keyed, Question, those};
use kit::key::{Key, TOO_MANY, spelt};
use kit::{Params, label};

use super::Problem;
use crate::common::decoding::{
    CODEWORD, CORRECTED, DECODED, NO_ERRORS, is_damaged, is_decoding, message_key, word_key,
};

pub fn questions(params: &Params) -> Vec<Question> {
    let decoding = is_decoding(params);
    // With no damage, the form shows the answers to the receiver's questions.
    let of_receiver = |question: Question| (true, question.in_the_form(!is_damaged(params)));
    those([
        (!decoding, CODEWORD),
        of_receiver(DECODED),
        of_receiver(Question::new(
            "syndrome",
            label!("question-syndrome"),
            label!("ask-syndrome"),
            label!("how-one-bit-for"),
        )),
        of_receiver(Question::new(
            "error_position",
            label!("question-error-position"),
            label!("ask-error-position"),
            label!("how-a-position-or"),
        )),
        (decoding, CORRECTED),
    ])
}

pub fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let is_clean = report.error_position.is_some() || report.codeword == Some(report.received);
    Ok(Some(match ask {
        "syndrome" => Key::digits(report.syndrome, 2)
            .standing_for(report.error_position)
            .mistaken_as(spelt(report.syndrome.to_string().chars().rev()), label!("syndrome-reversed"))
            .rule(label!("rule-syndrome")),
        "error_position" => Key::whole(report.error_position.unwrap_or(0))
            .or_none(report.error_position.is_none())
            .none_as(if is_clean { NO_ERRORS } else { TOO_MANY })
            .rule(label!("rule-error-position")),
        "decoded" => message_key(Some(report.decoded), report.codeword).rule(label!("rule-decoded")),
        _ if input.sent.is_none() => word_key(report.codeword).rule(label!("rule-corrected")),
        _ => word_key(report.codeword).rule(label!("rule-codeword")),
    }))
}
