//! A problem as it is set.

use codes::common::questions::FIND_KRAFT_SUM;
use kit::exercise::{GIVEN, Quotation};
use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;
use kit::words::shown;

use crate::common::cards::phrases::{inventor, per};
use crate::common::report::Code;

/// `rule` gives the lab's own conventions, in whole sentences.
pub fn statement(code: &Code, ask: &str, rule: Message) -> Prose {
    let input = &code.input;
    let source = match input.text() {
        Some(text) => message!("given-text", text = shown(&text, Quotation::LONGEST)),
        None => message!("given-source", source = input.quoted.source.line()),
    };
    if ask == "entropy" {
        let task = message!("find-entropy", per = per(code), order = input.order);
        return list::sentences([source, task]).prose();
    }
    list::sentences([source, task(code, ask), message!("list-the-symbols"), rule]).prose()
}

fn task(built: &Code, ask: &str) -> Message {
    let (input, radix, order) = (&built.input, built.radix(), built.input.order);
    let code =
        message!("code-to-build", inventor = inventor(built.construction), radix, last = radix - 1, order);
    let efficiency = if radix == 2 { "H / L".into() } else { format!("H / (L log₂ {radix})") };
    match ask {
        "efficiency" => message!("build-efficiency", code, efficiency),
        "redundancy" => message!("build-redundancy", code, efficiency),
        "average_length" => message!("build-average", code, per = per(built), order),
        GIVEN => {
            list::sentences([message!("build", code), message!("measured-so", per = per(built), efficiency)])
        }
        "kraft_sum" => list::sentences([message!("build", code), FIND_KRAFT_SUM.message()]),
        "encoded" => message!("build-encode", code, message = input.quoted.message.text()),
        "decoded" => message!("build-decode", code, digits = input.quoted.received.line()),
        _ => message!("build-codewords", code),
    }
}
