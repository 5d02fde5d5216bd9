//! What the `huffman` lab reads: a source or a file to build a code for, or a file to unpack.

use std::sync::Arc;

use algorithms::compress::huffman::histogram;
use algorithms::optimal::huffman::{Options, Ties, Zero};
use algorithms::positions::Positions;
use codes::common::source_input::{self, ORDER, SourceInput};
use kit::exercise::Quotation;
use kit::form::{Choice, Control, Field};
use kit::input::positions;
use kit::packing::DECODE;
use kit::{InputError, Params, Value, label};

use super::file::{self, PackedFile};
use crate::common::input::{self, CodeInput, RADIX};

const INPUTS: &[&str] = &["source", "text", "data"];
/// The most bytes of a file that are worked within a keystroke.
const QUICK_DATA: usize = 500_000;

pub const TIES: Choice<Ties> = Choice {
    name: "ties",
    label: label!("field-ties"),
    options: &[("below", label!("ties-below"), Ties::Below), ("above", label!("ties-above"), Ties::Above)],
};

const ZERO: Choice<Zero> = Choice {
    name: "zero",
    label: label!("field-zero"),
    options: &[
        ("heavier", label!("zero-heavier"), Zero::Heavier),
        ("lighter", label!("zero-lighter"), Zero::Lighter),
    ],
};

/// The parameter that lists the merges, from 1, whose branches are reversed.
pub const SWAP: &str = "swap";

pub enum Input {
    /// A typed source, or a text, which is packed too.
    Source(Plan),
    Pack {
        data: Value,
        counts: Box<[u64; 256]>,
        /// None for an empty file.
        plan: Option<Plan>,
    },
    Unpack(PackedFile),
}

/// The code to build.
pub struct Plan {
    pub shared: Arc<CodeInput>,
    pub options: Options,
    /// Not yet checked against the number of merges.
    pub swapped: Positions,
    pub quoted_swaps: Quotation,
}

impl Input {
    pub fn plan(&self) -> Option<&Plan> {
        match self {
            Self::Source(plan) => Some(plan),
            Self::Pack { plan, .. } => plan.as_ref(),
            Self::Unpack(_) => None,
        }
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let swap = Field::short(SWAP, label!("field-swap")).optional().in_figure().belongs_to(INPUTS);
    let decode = DECODE.peek(params);
    let data = Field::new("data", label!("field-data"), Control::File).one_of(INPUTS, params, "data=");
    let mode = DECODE.field().applies(decode || data.applies);
    let data = if decode { Field::new("data", label!("field-packed"), Control::File) } else { data };
    let mut fields = source_input::fields_among(INPUTS, params);
    fields.push(input::per_field(params));
    fields
        .extend([RADIX.field(), TIES.field(), ZERO.field(), swap].into_iter().chain(input::message_fields()));
    let mut fields: Vec<Field> = fields.into_iter().map(|field| field.applies(!decode)).collect();
    // The file takes its place beside the other two inputs.
    fields.splice(2..2, [data, mode]);
    fields
}

pub fn is_costly(params: &Params) -> bool {
    // Single bytes are never many, so only longer blocks make the file worth counting.
    let many_blocks = || {
        let data = params.bytes("data").ok()?.filter(|_| ORDER.read(params) != Ok(1))?;
        Some(source_input::has_many_blocks(params, &file::source(&histogram(data))?))
    };
    params.size("data") > QUICK_DATA
        || !DECODE.peek(params) && (input::is_costly(params) || many_blocks() == Some(true))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    if DECODE.read(params)? {
        return Ok(Input::Unpack(PackedFile::read(params)?));
    }
    let is_file = params.one_of(INPUTS)? == "data";
    let Some(data) = params.get("data").filter(|_| is_file).cloned() else {
        return Ok(Input::Source(read_plan(params, source_input::read(params)?)?));
    };
    let counts = Box::new(histogram(params.bytes("data")?.unwrap_or_default()));
    let plan =
        file::source(&counts).map(|bytes| read_plan(params, source_input::in_blocks(params, bytes, "data")?));
    Ok(Input::Pack { data, counts, plan: plan.transpose()? })
}

fn read_plan(params: &Params, source: SourceInput) -> Result<Plan, InputError> {
    let options =
        Options { radix: RADIX.read(params)? as u32, ties: TIES.read(params)?, zero: ZERO.read(params)? };
    let swapped = params.optional(SWAP, positions::read)?.unwrap_or_default();
    let shared = CodeInput::read(params, source, options.radix)?;
    Ok(Plan { shared, options, swapped, quoted_swaps: Quotation::of(params, SWAP) })
}
