//! The words, of which the one that arrived can be typed over.

use codeword::Params;
use codeword::labs::block::Report;

use crate::scene::{Output, WayBack};

pub fn outputs(report: &Report, _: &Params) -> Vec<Output> {
    let edit = (!report.working.typed_received).then(|| WayBack::new("Edit the received word", "received"));
    vec![
        Output::maybe("codeword", report.codeword),
        Output::text("received word", report.received.to_string()).back(edit),
        Output::maybe("decoded message", report.decoded),
    ]
}
