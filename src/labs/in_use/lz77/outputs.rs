//! The tokens or the text, each with its way back.

use kit::label;
use kit::scene::{Action, Output, WayBack};

use super::input::{BEFORE, KNOWN, TEXT, TOKENS};
use super::{Input, Report};

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let carrying = |name: &str, value: String| {
        if report.known == 0 { Action::remove(name) } else { Action::set(name, value) }
    };
    vec![if input.decodes() {
        let way =
            WayBack::new(label!("encode-text"), TEXT).also(carrying(KNOWN.name, report.known.to_string()));
        Output::maybe(label!("output-text"), report.text.as_ref()).back(way)
    } else {
        let before = carrying(BEFORE, report.characters[..report.known].iter().collect());
        Output::list(label!("output-tokens"), report.all_spelt(input).unwrap_or_default(), " ")
            .back(WayBack::new(label!("decode-tokens"), TOKENS).also(before))
    }]
}
