//! Questions on a check digit.

use super::{Keyed, Topic, is_mode, those};
use crate::Params;
use crate::input::list::is_separator;
use crate::input::text::is_dash;
use crate::labs::checkdigit;
use crate::teach::Question;
use crate::teach::key::Key;

pub const TOPIC: Topic = Topic { questions, conventions: &[], key };

fn questions(params: &Params) -> Vec<Question> {
    let check = Question::new("check", "the check digit that should stand last", "A digit, or X for 10");
    those([
        (true, check.labelled("Check digit")),
        (!is_mode(params, "compute"), Question::new("valid", "whether the number is valid", "Yes or no")),
    ])
}

fn key(params: &Params, ask: &str) -> Keyed {
    let report = checkdigit::run(params)?;
    if ask == "valid" {
        return Ok(Some(
            Key::yes_or_no(report.valid, &["valid", "correct", "valid isbn", "valid number"])
                .rule("Work out the check digit, and compare it with the last."),
        ));
    }
    let (check, body) = (report.check.to_string(), report.number[..report.number.len() - 1].to_owned());
    let read = move |typed: &str| {
        let bare = typed.replace(|sign| is_separator(sign) || is_dash(sign), "").to_uppercase();
        // The whole number may be written out.
        match bare.strip_prefix(&body).unwrap_or(&bare) {
            "10" | "X" => Ok(vec!["X".to_string()]),
            digit if matches!(digit.as_bytes(), [b'0'..=b'9']) => Ok(vec![digit.into()]),
            _ => Err("Type one digit, or X for 10."),
        }
    };
    let rule = "Go over each digit’s weight, the sum, and what the scheme does with the remainder.";
    Ok(Some(Key::new("", vec![check.clone()], check, read).rule(rule)))
}
