//! A problem in words.

use algorithms::correct::block::Tie;
use kit::exercise::GIVEN;
use kit::input::codes::DEFAULT_CODE;
use kit::language::{Message, list};
use kit::message;
use kit::prose::Prose;

use super::Problem;
use crate::block::input::Definition;
use crate::common::decoding;

pub fn statement(problem: &Problem) -> Prose {
    list::sentences([code(&problem.input.definition), task(problem)]).prose()
}

fn code(definition: &Definition) -> Message {
    match definition {
        Definition::Generator(rows) => message!("state-generator", rows = rows.line()),
        Definition::Codewords(words) => message!("state-codewords", words = words.line()),
        Definition::Named(name) => {
            let name = name.line().to_lowercase();
            message!("state-name", name = if name.is_empty() { DEFAULT_CODE } else { &name })
        }
    }
}

fn task(&Problem { input, ask, .. }: &Problem) -> Message {
    let wanted = match ask {
        GIVEN => return Message::default(),
        "distance" => return message!("find-distance"),
        "corrects" => return message!("find-corrects"),
        "detects" => return message!("find-detects"),
        "codeword" if input.sent.is_some() => {
            return match input.quoted_message.is_empty() {
                true => message!("encode-zeros"),
                false => message!("encode", message = input.quoted_message.line()),
            };
        }
        "nearest" => message!("find-nearest"),
        _ => decoding::task(ask, input.decoder),
    };
    let tie = (input.tie == Tie::First).then(|| message!("state-tie"));
    list::sentences(
        [decoding::arrival(&input.quoted_received, input.received), wanted].into_iter().chain(tie),
    )
}
