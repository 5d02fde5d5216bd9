//! A text or a file to pack, or a file to open; and the bits to flip in it.

use algorithms::compress::deflate::BlockKind;
use algorithms::positions::Positions;
use kit::form::{Choice, Control, Field, Flag, Takes};
use kit::input::text::FILE_LIMIT;
use kit::input::{digits, hex, positions};
use kit::language::number::grouped;
use kit::packing::DECODE;
use kit::{InputError, Params, Value, label, message};

use crate::common::packed;

pub const TEXT: &str = "text";
pub const DATA: &str = "data";
pub const HEX: &str = "hex";
pub const FLIP: &str = "flip";
const INPUTS: &[&str] = &[TEXT, DATA, HEX];
const MOST_FLIPS: usize = 10_000;
/// The most bytes that are packed, or opened, within a keystroke. A byte can open into a thousand.
const QUICK_PACKING: usize = 100_000;
const QUICK_OPENING: usize = 8_000;

pub const BLOCK: Choice<Option<BlockKind>> = Choice {
    name: "block",
    label: label!("field-block"),
    options: &[
        ("auto", label!("block-auto"), None),
        ("fixed", label!("block-fixed"), Some(BlockKind::Fixed)),
        ("dynamic", label!("block-dynamic"), Some(BlockKind::Dynamic)),
        ("stored", label!("block-stored"), Some(BlockKind::Stored)),
    ],
};
pub const BARE: Flag = Flag { name: "bare", label: label!("field-bare") };

pub struct Input {
    pub bytes: Value,
    /// The one that they came from.
    pub field: &'static str,
    pub task: Task,
    pub flips: Positions,
}

#[derive(Clone, Copy)]
pub enum Task {
    Pack(Option<BlockKind>),
    Open { is_bare: bool },
}

impl Input {
    pub fn packs(&self) -> bool {
        matches!(self.task, Task::Pack(_))
    }
}

pub fn field(params: &Params) -> &'static str {
    params.one_of(INPUTS).unwrap_or(TEXT)
}

fn opens(params: &Params) -> bool {
    field(params) == HEX || field(params) == DATA && DECODE.peek(params)
}

pub fn fields(params: &Params) -> Vec<Field> {
    vec![
        Field::text(TEXT, label!("field-text")).one_of(
            INPUTS,
            params,
            "text=pack it, unpack it, pack it again",
        ),
        Field::new(DATA, label!("field-file"), Control::File).one_of(INPUTS, params, "mode=decode"),
        Field::text(HEX, label!("field-hex"))
            .placeholder("1f 8b 08 …")
            .takes(Takes::Numbers)
            .one_of(INPUTS, params, "hex="),
        DECODE.field().applies(field(params) == DATA),
        BLOCK.field().applies(!opens(params)),
        BARE.field().applies(opens(params)).belongs_to(INPUTS),
        Field::short(FLIP, label!("field-flip"))
            .optional()
            .belongs_to(INPUTS)
            .belongs_to(&[BLOCK.name, DECODE.name]),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    params.size(field(params)) > if opens(params) { QUICK_OPENING } else { QUICK_PACKING }
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (field, decodes, kind, is_bare) =
        (params.one_of(INPUTS)?, DECODE.read(params)?, BLOCK.read(params)?, BARE.read(params)?);
    let bytes = match field {
        HEX => params.required(HEX, label!("type-hex"), typed_bytes)?.into(),
        _ => {
            let request = if field == TEXT { label!("type-a-text") } else { label!("choose-a-file") };
            params.shared(field)?.ok_or_else(|| InputError::new(field, request))?
        }
    };
    let flips = params.optional(FLIP, positions::read)?.unwrap_or_default();
    if flips.iter().nth(MOST_FLIPS).is_some() {
        return Err(InputError::new(FLIP, message!("too-many-flips", limit = grouped(MOST_FLIPS))));
    }
    let task =
        if field == HEX || field == DATA && decodes { Task::Open { is_bare } } else { Task::Pack(kind) };
    Ok(Input { bytes, field, task, flips })
}

/// No stream in hexadecimal has only the digits 0 and 1, so those are its bits, as they are read.
fn typed_bytes(typed: &str) -> Result<Vec<u8>, hex::HexError> {
    match digits::read(typed, 2) {
        Ok(bits) => Ok(packed(&bits).into_iter().map(u8::reverse_bits).collect()),
        Err(_) => hex::read(typed, FILE_LIMIT),
    }
}
