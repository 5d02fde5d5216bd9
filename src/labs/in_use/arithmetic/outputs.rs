//! The bits and the tag, the message, or the file that was packed or unpacked.

use kit::input::source;
use kit::scene::{Action, Output, WayBack};
use kit::{label, packing};

use super::amount::Writer;
use super::input::{COUNT, Coding, MESSAGE, NUMBER, RECEIVED, SOURCE, TEXT};
use super::{Input, Report};

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let bytes = report.bytes.as_deref().unwrap_or_default();
    match input {
        Input::Symbols(coding) if coding.decodes() => {
            vec![
                Output::maybe(label!("output-message"), report.decoded.as_ref())
                    .back(WayBack::new(label!("encode-message"), MESSAGE)),
            ]
        }
        Input::Symbols(coding) => encoded(coding, report),
        Input::File { data, .. } => packing::packed(bytes, data.as_bytes()),
        Input::Packed(_) => packing::unpacked(bytes),
    }
}

fn encoded(coding: &Coding, report: &Report) -> Vec<Output> {
    let mut told = Action::set(COUNT, report.message.len());
    if coding.is_counted {
        // A decoder that had the text would have nothing to do, so it gets the counts, if they read back the same.
        let counts =
            source::write(coding.source.symbols(), coding.source.weights().iter().map(ToString::to_string));
        if source::read(&counts, false).is_ok_and(|read| {
            read.symbols() == coding.source.symbols() && read.weights() == coding.source.weights()
        }) {
            told = told.and(Action::remove(TEXT)).and(Action::set(SOURCE, counts));
        }
    }
    let bits = Output::maybe(label!("output-bits"), report.bits.as_ref())
        .back(WayBack::new(label!("decode-bits"), RECEIVED).also(told.clone()));
    let is_typeable = report.last.scale.bits() < 900;
    let tag = if is_typeable {
        Some(kit::input::number::write(&report.last.tag(), Writer::of(coding).as_decimals))
    } else {
        report.tag.clone()
    };
    let tag = Output::maybe(label!("output-tag"), tag.filter(|_| coding.whole.is_none()));
    vec![bits, tag.back(is_typeable.then(|| WayBack::unlabelled(NUMBER).also(told)))]
}
