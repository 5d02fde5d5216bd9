//! The lab's parameters.

use algorithms::channel::stages::Compression;
use algorithms::channel::{Outline, Slip};
use kit::form::{Choice, Control, Field, Takes, Whole};
use kit::input::codes::{self, DECODER, DEFAULT_CODE};
use kit::language::number::grouped;
use kit::{Params, label, text};

use super::WIRE_LIMIT;

/// The short codes on the menu. A link may name any other.
const CODES: &str = "none repetition-2 repetition-3 repetition-5 repetition-7 parity-5 parity-9 hamming-7 hamming-15 \
                     hamming-31 hamming-63 secded-8 secded-16 secded-32 secded-64";
/// Where the slider stops: close together at small p, where the codes differ most.
const STOPS: &str = "0 0.0001 0.0002 0.0005 0.001 0.002 0.005 0.01 0.015 0.02 0.03 0.04 0.05 0.06 0.07 0.08 0.09 0.1 0.12 \
                     0.15 0.2 0.25 0.3 0.4 0.5 0.6 0.7 0.8 0.9 0.95 1";
pub const SEED: Whole = Whole { name: "seed", label: label!("field-seed"), default: 1, range: 0..=u64::MAX };

/// The depths on the menu. A link may name any other.
const DEPTHS: [u64; 9] = [1, 2, 4, 8, 16, 64, 256, 1024, 4096];
pub const DEFAULT_KEY: &str = "LEMON";
/// A second code, under which a picture is sent too.
pub const BESIDE: &str = "beside";
pub const INPUTS: &[&str] = &["text", "picture", "photo", "data"];

#[derive(Clone, Copy, PartialEq)]
pub enum BuiltIn {
    Planet,
    Landscape,
    Chart,
}

#[derive(Clone, Copy, PartialEq)]
pub enum NoiseKind {
    Random,
    Burst,
    Exact,
    Slip,
}

pub const PICTURE: Choice<BuiltIn> = Choice {
    name: "picture",
    label: label!("field-picture"),
    options: &[
        ("planet", label!("picture-planet"), BuiltIn::Planet),
        ("landscape", label!("picture-landscape"), BuiltIn::Landscape),
        ("chart", label!("picture-chart"), BuiltIn::Chart),
    ],
};
pub const COMPRESS: Choice<Option<Compression>> = Choice {
    name: "compress",
    label: label!("field-compress"),
    options: &[
        ("none", label!("compress-none"), None),
        ("huffman", label!("compress-huffman"), Some(Compression::Huffman)),
        ("lz78", label!("compress-lz78"), Some(Compression::Lz78)),
        ("lzw", label!("compress-lzw"), Some(Compression::Lzw)),
        ("arithmetic", label!("compress-arithmetic"), Some(Compression::Arithmetic)),
        ("deflate", label!("compress-deflate"), Some(Compression::Deflate)),
    ],
};
pub const CIPHER: Choice<bool> = Choice {
    name: "cipher",
    label: label!("field-cipher"),
    options: &[("none", label!("cipher-none"), false), ("vigenere", label!("cipher-vigenere"), true)],
};
pub const NOISE: Choice<NoiseKind> = Choice {
    name: "noise",
    label: label!("field-noise"),
    options: &[
        ("random", label!("noise-random"), NoiseKind::Random),
        ("burst", label!("noise-burst"), NoiseKind::Burst),
        ("exact", label!("noise-exact"), NoiseKind::Exact),
        ("slip", label!("noise-slip"), NoiseKind::Slip),
    ],
};
pub const SLIP: Choice<Slip> = Choice {
    name: "slip",
    label: label!("field-slip"),
    options: &[
        ("lost", label!("slip-lost"), Slip::Lost),
        ("inserted", label!("slip-inserted"), Slip::Inserted),
    ],
};
pub const INTERLEAVE: Whole =
    Whole { name: "interleave", label: label!("field-interleave"), default: 1, range: 0..=WIRE_LIMIT };
pub const BURST: Whole =
    Whole { name: "burst", label: label!("field-burst"), default: 4, range: 0..=WIRE_LIMIT };
pub const ERRORS: Whole =
    Whole { name: "errors", label: label!("field-errors"), default: 1, range: 0..=WIRE_LIMIT };
pub const RESEND: Whole = Whole { name: "resend", label: label!("field-resend"), default: 0, range: 0..=10 };

pub fn fields(params: &Params, code: Option<&Outline>) -> Vec<Field> {
    let stops = STOPS.split(' ').map(String::from).collect();
    let (noise, input) = (NOISE.peek(params), params.one_of(INPUTS).unwrap_or_default());
    let is_picture = matches!(input, "picture" | "photo");
    vec![
        Field::text("text", label!("field-text")).one_of(INPUTS, params, "text=SHANNON!"),
        // With no default, the choice is an input, and a copied link names it.
        Field { default: None, ..PICTURE.field() }.one_of(INPUTS, params, "picture=planet"),
        Field::new("photo", label!("field-photo"), Control::File)
            .takes(Takes::Pictures)
            .one_of(INPUTS, params, ""),
        Field::new("data", label!("field-data"), Control::File).one_of(INPUTS, params, ""),
        COMPRESS.field(),
        CIPHER.field(),
        Field::short("key", label!("field-key")).default(DEFAULT_KEY).applies(CIPHER.peek(params)),
        Field::new("code", label!("field-code"), Control::Choice(codes::menu(CODES, code)))
            .default(DEFAULT_CODE),
        NOISE.field(),
        Field::new("p", label!("field-p"), Control::Slider(stops))
            .default("0")
            .applies(noise == NoiseKind::Random),
        BURST.field().applies(noise == NoiseKind::Burst),
        ERRORS.field().applies(noise == NoiseKind::Exact),
        SLIP.field().applies(noise == NoiseKind::Slip),
        Field::short("at", label!("field-at"))
            .optional()
            .placeholder(label!("at-placeholder"))
            .belongs_to(INPUTS)
            .applies(matches!(noise, NoiseKind::Burst | NoiseKind::Slip)),
        Field { control: Control::Seed, ..SEED.field() },
        DECODER.field().in_figure(),
        counting(&INTERLEAVE, &DEPTHS, params, |depth| text!("interleave-depth", depth = grouped(depth))),
        counting(&RESEND, &[0, 1, 3, 10], params, |repeats| text!("resend-times", repeats)),
        Field::short("flip", label!("field-flip"))
            .optional()
            .placeholder("3, 10-12")
            .in_figure()
            .belongs_to(INPUTS),
        Field::short(BESIDE, label!("field-beside"))
            .optional()
            .placeholder(DEFAULT_CODE)
            .in_figure()
            .applies(is_picture),
        Field::text("scratch", label!("field-scratch"))
            .optional()
            .placeholder(label!("scratch-placeholder"))
            .in_figure()
            .belongs_to(&["picture", "photo"])
            .applies(is_picture),
    ]
}

/// A menu of the usual numbers, and the one in the link.
fn counting(whole: &Whole, usual: &[u64], params: &Params, label: fn(u64) -> String) -> Field {
    let mut numbers = usual.to_vec();
    if let Ok(given) = whole.read(params)
        && let Err(place) = numbers.binary_search(&given)
    {
        numbers.insert(place, given);
    }
    let options = numbers.into_iter().map(|number| (number.to_string(), label(number))).collect();
    Field { control: Control::Choice(options), closed: false, ..whole.field() }.in_figure()
}
