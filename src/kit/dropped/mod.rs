//! A file that is dropped on a lab: which field it goes to, in what form, and what else could be done with it.

use crate::draft::Offer;
use crate::form::{Control, Field, Takes};
use crate::input::text::{self, TextError};
use crate::lab_form::Form;
use crate::language::Label;
use crate::link::{Link, parse_query};
use crate::{InputError, Value, label, text};

pub mod naming;

/// A text file up to this size goes into the box, where it can be edited and shared.
const EDITABLE: usize = 50_000;
/// So many bytes are enough to tell what a file is.
const SAMPLE: usize = 4_096;

/// The files that the site packs: each one's signature, what to say of it, and the link and field that unpack it.
const PACKED: [(&[u8], Label, &str, &str, &str); 6] = [
    (b"CWH\x01", label!("packed-by-huffman"), "huffman", "mode=decode", "data"),
    (b"C8\x01", label!("packed-by-lz78"), "lz78", "mode=decode", "data"),
    (b"CW\x01", label!("packed-by-words"), "words", "", "text"),
    (b"\x1F\x9D", label!("packed-by-lzw"), "lzw", "mode=decode&dialect=compress", "data"),
    (b"CWA\x01", label!("packed-by-arithmetic"), "arithmetic", "mode=decode", "data"),
    (b"\x1F\x8B", label!("packed-by-deflate"), "deflate", "mode=decode", "data"),
];

pub struct File {
    pub name: String,
    /// What the browser takes it for, such as `image/webp`.
    pub media_type: String,
    pub bytes: Value,
}

impl File {
    /// The field that suits it best. `aimed` is the one that it was dropped on.
    pub fn field<'a>(&self, link: &Link, form: &'a Form, aimed: Option<&str>) -> Option<&'a Field> {
        if let Some((lab, field)) = self.unpacking().map(|(_, link, field)| (link.lab, field)) {
            return if lab == link.lab { form.field(field) } else { reachable(form).find(is_for_files) };
        }
        let (is_text, is_picture) = (self.is_text(), self.is_picture());
        let suits = |field: &Field| match (&field.control, field.takes) {
            (Control::File, Takes::Pictures) => is_picture,
            (Control::File, Takes::PicturesAndSounds) => is_picture || !is_text,
            (Control::File, _) => true,
            (_, takes) => {
                is_text && (takes == Takes::Anything || takes != Takes::Nothing && !self.is_prose())
            }
        };
        let aimed = aimed.and_then(|name| form.field(name));
        let is_plain_text_box = |field: &&Field| {
            is_text
                && field.control == Control::Text
                && (field.alternative.is_none() || field.takes == Takes::Nothing)
        };
        if let Some(field) =
            aimed.filter(|field| is_plain_text_box(field) || field.control == Control::File && suits(field))
        {
            return Some(field);
        }

        let rank = |field: &&Field| {
            let is_made_for_it = match field.takes {
                Takes::Table => self.is_spreadsheet(),
                Takes::Pictures | Takes::PicturesAndSounds => is_picture,
                _ => false,
            };
            let is_open_to_all = field.applies && field.control == Control::File;
            (!suits(field), aimed != Some(field), !is_open_to_all, !is_made_for_it, !field.applies)
        };
        // Where nothing suits, the refusal of the main input says why. But no box is emptied for what is no text.
        reachable(form).min_by_key(rank).or(aimed).filter(|field| is_text || field.control == Control::File)
    }

    /// What to say if no field suits it.
    pub fn refusal(&self) -> String {
        match text::file_kind(self.sample()) {
            Some(kind) => text!("no-such-kind", kind),
            None => text!("no-such-file"),
        }
    }

    /// Its value in `field`, and a sentence if those are not the file's own bytes.
    pub fn value(&self, field: &Field) -> (Value, Option<Label>) {
        let bytes = self.bytes.as_bytes();
        let is_read = field.control != Control::File && self.unpacking().is_none();
        let Some(text) = is_read.then(|| text::decode(bytes).ok()).flatten() else {
            return (self.bytes.clone(), None);
        };
        let conversion = match bytes {
            _ if text.as_bytes() == bytes => None,
            [0xEF, 0xBB, 0xBF, ..] => Some(label!("mark-left-out")),
            _ => Some(label!("converted")),
        };
        let is_kept = conversion.is_none() && bytes.len() > EDITABLE;
        (if is_kept { self.bytes.clone() } else { as_typed(&text) }, conversion)
    }

    /// For one of the site's packed files, unless `link` unpacks it already.
    pub fn offer_to_unpack(&self, link: &Link) -> Option<Offer> {
        let (news, unpacking, _) = self.unpacking()?;
        let is_done = link.lab == unpacking.lab
            && unpacking.params.iter().all(|(name, value)| link.params.get(name) == Some(value));
        (!is_done).then(|| Offer {
            news: news.text(),
            label: text!("unpack"),
            link: unpacking,
            forgets: false,
        })
    }

    /// For a file whose text went to `field` in other bytes, where the lab also takes files as they are.
    pub fn offer_unconverted(&self, link: &Link, form: &Form, field: &Field) -> Option<Offer> {
        let set = &field.alternative.as_ref()?.set;

        let other = set
            .iter()
            .filter_map(|name| form.field(name))
            .find(is_for_files)
            .filter(|_| field.takes == Takes::Anything)?;
        let mut link = link.only(|name, _| name != field.name);
        link.params.set(&other.name, self.bytes.clone());
        Some(Offer { news: text!("of-converted-text"), label: text!("use-own-bytes"), link, forgets: false })
    }

    fn unpacking(&self) -> Option<(Label, Link, &'static str)> {
        let &(_, news, lab, query, field) =
            PACKED.iter().find(|packed| self.bytes.as_bytes().starts_with(packed.0))?;
        Some((
            news,
            Link { lab: lab.into(), params: parse_query(query).with(field, self.bytes.clone()) },
            field,
        ))
    }

    fn sample(&self) -> &[u8] {
        let bytes = self.bytes.as_bytes();
        &bytes[..bytes.len().min(SAMPLE)]
    }

    /// A text in an older encoding counts, since the page then asks which it is.
    fn is_text(&self) -> bool {
        let is_binary = |byte: u8| byte < b'\t';
        match text::decode(self.sample()) {
            Ok(text) => 100 * text.bytes().filter(|&byte| is_binary(byte)).count() <= text.len(),
            Err(TextError::NotUtf8 { .. }) => !self.sample().iter().copied().any(is_binary),
            Err(error) => error == TextError::BrokenUtf16,
        }
    }

    /// Whether it has far more letters than any table of numbers.
    fn is_prose(&self) -> bool {
        let count =
            |is_counted: fn(&u8) -> bool| self.sample().iter().filter(|byte| is_counted(byte)).count();
        !self.is_spreadsheet()
            && 25 * count(u8::is_ascii_digit) < count(|byte| byte.is_ascii_alphabetic() || !byte.is_ascii())
    }

    fn is_spreadsheet(&self) -> bool {
        matches!(naming::extension(&self.name).as_str(), "csv" | "tsv")
    }

    fn is_picture(&self) -> bool {
        let by_signature =
            [&b"\x89PNG"[..], b"\xFF\xD8\xFF"].iter().any(|start| self.sample().starts_with(start));
        by_signature
            || self.media_type.starts_with("image/")
            || matches!(naming::extension(&self.name).as_str(), "heic" | "heif")
    }
}

/// Whether it starts as one of the site's packed files does.
pub fn is_packed(bytes: &[u8]) -> bool {
    PACKED.iter().any(|packed| bytes.starts_with(packed.0))
}

/// Whether the refusal of `bytes` in `field` is that of a text in an older encoding, which the user can name.
/// A box for text decodes its file before anything else, and that refusal has no fixes.
pub fn needs_an_encoding(field: &Field, bytes: &[u8], error: &InputError) -> bool {
    field.control != Control::File
        && error.fixes.is_empty()
        && !is_packed(bytes)
        && matches!(text::decode(bytes), Err(TextError::NotUtf8 { .. }))
}

/// A text as a field holds it: in the box if it is short, and else as a file.
pub fn as_typed(text: &str) -> Value {
    if text.len() <= EDITABLE { text.into() } else { text.as_bytes().to_vec().into() }
}

fn is_for_files(field: &&Field) -> bool {
    field.control == Control::File && field.takes == Takes::Anything
}

/// The inputs that are on show, or one turn of a switch away.
fn reachable(form: &Form) -> impl Iterator<Item = &Field> {
    let is_on_the_switch = |field: &Field| {
        let sets =
            form.fields.iter().filter(|other| other.applies).filter_map(|other| other.alternative.as_ref());
        sets.flat_map(|alternative| &alternative.set).any(|name| *name == field.name)
    };
    form.fields.iter().filter(move |field| {
        matches!(field.control, Control::Text | Control::File)
            && field.default.is_none()
            && field.takes != Takes::Nothing
            && (field.applies || is_on_the_switch(field))
    })
}
