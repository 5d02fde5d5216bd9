//! One text or file through every lossless method, and back.

use algorithms::compress::huffman::histogram;
use algorithms::compress::method::Method;
use algorithms::compress::size::Size;
use algorithms::progress;
use kit::Value;
use serde::Serialize;
use ts_rs::TS;

use super::input::Input;

/// The result `methods` has these and no others, for good.
const FIRST_METHODS: usize = 7;

#[derive(Serialize, TS)]
pub struct Report {
    /// `bits` includes `table_bits`. `round_trip` says that the packed bytes alone gave the input back.
    #[ts(inline)]
    pub methods: Vec<Outcome>,
    /// The same for `arithmetic`, `adaptive-huffman` and `deflate`.
    #[ts(inline)]
    pub more_methods: Vec<Outcome>,
    /// In bits a byte.
    pub entropy: f64,
    #[serde(skip)]
    pub input: Value,
    /// How often each byte value occurs.
    #[serde(skip)]
    pub counts: [u64; 256],
}

impl Report {
    pub fn outcomes(&self) -> impl Iterator<Item = &Outcome> {
        self.methods.iter().chain(&self.more_methods)
    }

    /// Of the input, in bytes.
    pub fn length(&self) -> usize {
        self.input.as_bytes().len()
    }
}

#[derive(Serialize, TS)]
pub struct Outcome {
    #[ts(type = "string")]
    pub name: Method,
    pub bits: u64,
    pub table_bits: u64,
    #[serde(skip)]
    pub size: Size,
    pub round_trip: bool,
    /// The length of each byte value's word, for a code that goes byte by byte.
    #[serde(skip)]
    pub lengths: Option<[u8; 256]>,
}

pub fn run(Input { bytes }: &Input) -> Report {
    let input = bytes.as_bytes();
    let outcome = |(index, name): (usize, Method)| {
        progress::in_part(index, Method::ALL.len(), || {
            let packed = name.pack(input);
            let round_trip = name.unpack(&packed.bytes, input.len()).is_some_and(|bytes| bytes == input);
            Outcome {
                name,
                bits: packed.size.bits(),
                table_bits: packed.size.table_bits,
                size: packed.size,
                round_trip,
                lengths: name.lengths(&packed.bytes),
            }
        })
    };
    let (counts, total) = (histogram(input), input.len() as f64);
    let occurring = counts.iter().filter(|&&count| count > 0).map(|&count| count as f64);
    let mut methods: Vec<Outcome> = Method::ALL.into_iter().enumerate().map(outcome).collect();
    Report {
        more_methods: methods.split_off(FIRST_METHODS),
        methods,
        entropy: occurring.fold(0.0, |sum, count| sum + count / total * (total / count).log2()),
        input: bytes.clone(),
        counts,
    }
}
