//! Statements on cyclic redundancy checks.

use codeword::labs::crc;

use super::{Given, paragraph};
use crate::prose;
use crate::prose::Prose;

pub fn division(given: &Given) -> Prose {
    if given.has("text") || given.has("data") {
        return prose!("Find the checksum under {}.", crc::PRESET.peek(given.params).name);
    }
    let task = match given.ask().as_str() {
        "syndrome" => {
            let received = crc::run(given.params).ok().and_then(|report| report.received);
            let word = received.map_or("…".into(), |word| word.to_string());
            prose!("The word `{}` arrives. Find the remainder that it leaves, with any leading zeros.", word)
        }
        "codeword" => prose!("Find the word that is sent for the message `{}`.", given.line("message")),
        _ => prose!("Find the check bits that follow the message `{}`.", given.line("message")),
    };
    let rule = prose!("The highest power is on the left, and nothing is reflected or inverted.");
    paragraph([prose!("A CRC has the generator `{}`.", given.line("polynomial")), task, rule])
}
