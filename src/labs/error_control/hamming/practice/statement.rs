//! A problem in words.

use algorithms::correct::hamming::{Layout, Style};
use kit::exercise::GIVEN;
use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;

use super::Problem;
use crate::common::decoding;

pub fn statement(problem: &Problem) -> Prose {
    let style = problem.input.code.style();
    let parity = message!("state-parity", odd = style.odd);
    let overall =
        style.extended.then(|| message!("state-overall", is_mirrored = style.layout == Layout::Mirrored));
    let order = [GIVEN, "syndrome"].contains(&problem.ask).then(|| syndrome_order(style));
    list::sentences([task(problem), layout(style.layout), parity].into_iter().chain(overall).chain(order))
        .prose()
}

fn task(&Problem { input, ask, .. }: &Problem) -> Message {
    let extended = input.code.style().extended;
    let wanted = match ask {
        "codeword" if input.sent.is_some() => {
            return message!("state-encode", message = input.quoted_message.line(), extended);
        }
        GIVEN => Message::default(),
        "syndrome" => message!("find-syndrome"),
        "error_position" => message!("find-error-position"),
        _ => decoding::task(ask, input.decoder),
    };
    let sent = message!("state-sent", extended);
    list::sentences([sent, decoding::arrival(&input.quoted_received, input.received), wanted])
}

fn layout(layout: Layout) -> Message {
    match layout {
        Layout::Circles => message!("state-circles"),
        Layout::Cyclic => message!("state-cyclic"),
        Layout::Mirrored => message!("state-mirrored"),
        Layout::Positional => message!("state-positional"),
    }
}

fn syndrome_order(Style { layout, extended, .. }: Style) -> Message {
    match layout {
        Layout::Circles => message!("syndrome-in-order", extended),
        Layout::Cyclic => message!("syndrome-from-left", extended),
        Layout::Positional | Layout::Mirrored => message!("syndrome-highest-first", extended),
    }
}
