//! What the labs share that pack a file in `data`, and unpack it under `mode=decode`.

use crate::dropped::is_packed;
use crate::form::Choice;
use crate::language::number::grouped;
use crate::scene::{Download, MODE, Output, WayBack};
use crate::{BULK_LIMIT, label, text};

pub const DECODE: Choice<bool> = Choice {
    name: MODE,
    label: label!("field-mode"),
    options: &[("encode", label!("mode-encode"), false), ("decode", label!("mode-decode"), true)],
};

/// A larger file is offered at the last step only, so that stepping does not copy it again and again.
const ALWAYS_OFFERED: usize = 1 << 20;

pub fn download(bytes: &[u8], file_name: &str, is_packed: bool, is_finished: bool) -> Option<Download> {
    (is_finished || bytes.len() <= ALWAYS_OFFERED).then(|| Download {
        label: text!("download", is_packed, count = grouped(bytes.len())),
        file_name: file_name.into(),
        bytes: bytes.into(),
    })
}

/// The bytes as a text, if they are one and are not too many.
pub fn as_text(bytes: &[u8]) -> Option<String> {
    str::from_utf8(Some(bytes).filter(|bytes| bytes.len() <= BULK_LIMIT)?).ok().map(String::from)
}

/// Whoever has dropped a packed file and turns to unpacking means that file, so then nothing is carried over.
pub fn packed(bytes: &[u8], original: &[u8]) -> Vec<Output> {
    let is_packed_twice = is_packed(original);
    let way = (!is_packed_twice).then(|| WayBack::new(text!("unpack-result"), "data").mode("decode"));
    Vec::from_iter(way.map(|way| Output::file(text!("packed-file"), bytes).back(way)))
}

pub fn unpacked(bytes: &[u8]) -> Vec<Output> {
    let text = str::from_utf8(bytes).ok().filter(|text| !text.contains('\0'));
    let way = WayBack::new(text!("pack-result"), "data").mode("encode");
    vec![
        Output::text(text!("unpacked-text"), text.unwrap_or_default()),
        Output::file(text!("unpacked-file"), bytes).back(way),
    ]
}
