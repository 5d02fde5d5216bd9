//! The parameters that say what to keep.

use algorithms::lossy::bands::{BANDS, MOST_BITS};
use algorithms::lossy::palette::MOST_COLOURS;
use algorithms::lossy::planes::Care;
use kit::form::{Choice, Control, Field, Whole};
use kit::input::{list, whole};
use kit::{InputError, Params, label, message};

use crate::common::media_input::INPUTS;

#[derive(Clone, Copy, PartialEq)]
pub enum Reduce {
    Bits,
    Palette,
    Apart,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Split {
    None,
    Bands,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Method {
    Levels,
    Jpeg,
}

pub const METHOD: Choice<Method> = Choice {
    name: "method",
    label: label!("field-method"),
    options: &[
        ("levels", label!("method-levels"), Method::Levels),
        ("jpeg", label!("method-jpeg"), Method::Jpeg),
    ],
};

pub const REDUCE: Choice<Reduce> = Choice {
    name: "reduce",
    label: label!("field-reduce"),
    options: &[
        ("bits", label!("reduce-bits"), Reduce::Bits),
        ("palette", label!("reduce-palette"), Reduce::Palette),
        ("apart", label!("reduce-apart"), Reduce::Apart),
    ],
};

pub const SPLIT: Choice<Split> = Choice {
    name: "split",
    label: label!("field-split"),
    options: &[("none", label!("split-none"), Split::None), ("bands", label!("split-bands"), Split::Bands)],
};

const BLOCK: Choice<usize> = Choice {
    name: "block",
    label: label!("field-block"),
    options: &[
        ("1", label!("block-1"), 1),
        ("2", label!("block-2"), 2),
        ("4", label!("block-4"), 4),
        ("8", label!("block-8"), 8),
        ("16", label!("block-16"), 16),
    ],
};

pub const COLOURS: Whole =
    Whole { name: "colours", label: label!("field-colours"), default: 16, range: 1..=MOST_COLOURS as u64 };
const QUALITY: Whole = Whole { name: "quality", label: label!("field-quality"), default: 50, range: 1..=100 };
const LUMA: Whole = Whole { name: "luma", label: label!("field-luma"), default: 8, range: 0..=8 };
const CHROMA: Whole = Whole { name: "chroma", label: label!("field-chroma"), default: 4, range: 0..=8 };
const USUAL_BANDS: [u32; BANDS] = [6, 6, 5, 4, 3, 0];

/// What the input is, as far as can be told without reading it.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Samples,
    Picture,
    Sound,
}

impl Kind {
    pub fn of(params: &Params) -> Self {
        let is_wave = params.get("data").is_some_and(|file| file.as_bytes().starts_with(b"RIFF"));
        match params.one_of(INPUTS) {
            Ok("samples") => Self::Samples,
            Ok("sound") => Self::Sound,
            Ok("data") if is_wave => Self::Sound,
            _ => Self::Picture,
        }
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let kind = Kind::of(params);
    let uses = |method| kind != Kind::Sound && METHOD.peek(params) == method;
    let levels_of = |input| kind == input && uses(Method::Levels);
    let reduces = |way| levels_of(Kind::Picture) && REDUCE.peek(params) == way;
    let splits = |way| kind == Kind::Sound && SPLIT.peek(params) == way;
    let bits = bits_up_to(if kind == Kind::Sound { 16 } else { 8 });
    vec![
        METHOD.field().applies(kind != Kind::Sound),
        slider(&QUALITY, [1].into_iter().chain((5..=100).step_by(5))).prominent().applies(uses(Method::Jpeg)),
        REDUCE.field().applies(levels_of(Kind::Picture)),
        SPLIT.field().applies(kind == Kind::Sound),
        slider(&bits, bits.range.clone())
            .prominent()
            .applies(levels_of(Kind::Samples) || reduces(Reduce::Bits) || splits(Split::None)),
        slider(&COLOURS, (1..=8).map(|power| 1 << power)).applies(reduces(Reduce::Palette)),
        LUMA.field().applies(reduces(Reduce::Apart)),
        CHROMA.field().applies(reduces(Reduce::Apart)),
        BLOCK.field().applies(reduces(Reduce::Apart)),
        Field::text("bands", label!("field-bands")).default(&usual_bands()).applies(splits(Split::Bands)),
    ]
}

fn slider(number: &Whole, stops: impl Iterator<Item = u64>) -> Field {
    Field { control: Control::Slider(stops.map(|stop| stop.to_string()).collect()), ..number.field() }
}

fn bits_up_to(depth: u64) -> Whole {
    Whole { name: "bits", label: label!("field-bits"), default: 4, range: 1..=depth }
}

pub fn bits(params: &Params, depth: u64) -> Result<u32, InputError> {
    let bits = bits_up_to(depth)
        .read(params)
        .map_err(|error| error.with_fix(label!("keep-usual-bits"), &[("bits", "4")]))?;
    Ok(bits as u32)
}

pub fn quality(params: &Params) -> Result<u8, InputError> {
    let quality = QUALITY
        .read(params)
        .map_err(|error| error.with_fix(label!("use-usual-quality"), &[("quality", "50")]))?;
    Ok(quality as u8)
}

/// The care for brightness, and for colour.
pub fn cares(params: &Params) -> Result<(Care, Care), InputError> {
    let brightness = Care { bits: LUMA.read(params)? as u32, block: 1 };
    Ok((brightness, Care { bits: CHROMA.read(params)? as u32, block: BLOCK.read(params)? }))
}

fn usual_bands() -> String {
    USUAL_BANDS.map(|bits| bits.to_string()).join(",")
}

pub fn bands(params: &Params) -> Result<[u32; BANDS], InputError> {
    let reader = |typed: &str| {
        let count = list::items(typed).count();
        if count != BANDS {
            return Err(message!("band-count", bands = BANDS, count));
        }
        let mut bands = [0; BANDS];
        for (bits, item) in bands.iter_mut().zip(list::items(typed)) {
            *bits = whole::read(item, 0..=MOST_BITS.into())? as u32;
        }
        Ok(bands)
    };
    let usual = usual_bands();
    let fix = |error: InputError| error.with_fix(message!("use-usual-bands", usual), &[("bands", &usual)]);
    Ok(params.optional("bands", reader).map_err(fix)?.unwrap_or(USUAL_BANDS))
}
