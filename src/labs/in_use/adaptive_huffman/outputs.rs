//! The bits or the text, each with its way back.

use kit::label;
use kit::scene::{Output, WayBack};

use super::input::{RECEIVED, TEXT};
use super::{Input, Report};

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    if !input.decodes() {
        return vec![
            Output::maybe(label!("output-bits"), report.bits.as_ref())
                .back(WayBack::new(label!("decode-bits"), RECEIVED)),
        ];
    }
    vec![
        Output::maybe(label!("output-text"), report.text.as_ref())
            .back(WayBack::new(label!("encode-text"), TEXT)),
    ]
}
