//! The words, of which the one that arrived can be typed over.

use codeword::Params;
use codeword::labs::block::Report;

use crate::scene::{Output, WayBack};

pub fn outputs(report: &Report, _: &Params) -> Vec<Output> {
    let edit = match (report.working.typed_received, report.working.sent) {
        (false, _) => Some(WayBack::new("Edit the received word", "received")),
        // The message may be that of the last exercise.
        (true, Some(_)) => {
            Some(WayBack::new("Decode it without the message", "received").without(&["message"]))
        }
        (true, None) => None,
    };
    vec![
        Output::maybe("codeword", report.codeword),
        Output::text("received word", report.received.to_string()).back(edit),
        Output::maybe("decoded message", report.decoded),
    ]
}
