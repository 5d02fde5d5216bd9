//! A file that is packed or given, with any bits flipped, and what opening it gives.

use std::sync::Arc;

use algorithms::compress::OUTPUT_LIMIT;
use algorithms::compress::deflate::{
    BlockKind, Fault, MOST_BLOCKS, MOST_CHUNKS, Opened, Wrapper, open, pack,
};
use kit::input::positions;
use kit::input::text::file_kind;
use kit::language::Message;
use kit::language::number::grouped;
use kit::packing::as_text;
use kit::scene::MODE;
use kit::{InputError, Value, label, message};
use serde::Serialize;
use ts_rs::TS;

use super::input::{BARE, DATA, FLIP, HEX, Input, Task};
use super::trace::{self, Field, Trace};

/// The longest typed input, in bytes, whose symbols and bits are given.
pub const WORKED: usize = 1_000;

#[derive(Serialize, TS)]
pub struct Report {
    /// The `.gz` file, with any bits flipped; or, in decoding, all that could be read from inside.
    #[serde(with = "serde_bytes")]
    #[ts(type = "Uint8Array")]
    pub bytes: Vec<u8>,
    /// The kind of each block that was reached; null past 100,000.
    #[ts(type = "(\"stored\" | \"fixed\" | \"dynamic\")[] | null")]
    pub blocks: Option<Vec<BlockKind>>,
    /// Whether the file was read to its end and every check held; null for a bare stream, which has none.
    pub checksum_ok: Option<bool>,
    /// The first bit of the field that could not be read. Bits count from 1 as they are read, each byte's lowest first.
    pub stopped_at: Option<u64>,
    /// What the file holds, if that is UTF-8 of up to 100,000 bytes.
    pub text: Option<String>,
    /// For a `text` or `hex` of up to 1,000 bytes, before any flips: the symbols of its literals, lengths, distances and ends.
    pub symbols: Option<Vec<usize>>,
    /// For a `text` of that size: the stream's bits as they are read, without those that fill its last byte.
    pub bits: Option<String>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub wrapper: Wrapper,
    /// Without its bytes.
    pub opened: Opened,
    /// Of the file and its contents, the one that `bytes` is not.
    other: Value,
    is_packed: bool,
    /// The contents before any flips.
    pub original: Option<Value>,
    pub trace: Trace,
    /// The fields of a short typed input, before any flips.
    pub worked: Option<Arc<[Field]>>,
}

impl Report {
    pub fn file(&self) -> &[u8] {
        if self.working.is_packed { &self.bytes } else { self.working.other.as_bytes() }
    }

    pub fn contents(&self) -> &[u8] {
        if self.working.is_packed { self.working.other.as_bytes() } else { &self.bytes }
    }
}

/// In the order in which they are read.
pub fn bit(file: &[u8], place: u64) -> bool {
    file[(place / 8) as usize] >> (place % 8) & 1 == 1
}

pub fn digits(file: &[u8], places: std::ops::Range<u64>) -> String {
    places.map(|place| if bit(file, place) { '1' } else { '0' }).collect()
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let given = input.bytes.as_bytes();
    let (wrapper, mut own) = match input.task {
        Task::Pack(kind) => (Wrapper::Gzip, Some(pack(given, kind).bytes)),
        Task::Open { is_bare: true } => (Wrapper::Bare, None),
        Task::Open { is_bare: false } => {
            let guessed = || {
                // A zlib stream with a smaller window has no signature to speak of, but its checksum tells.
                let zlib = is_whole(Wrapper::Zlib, given).then_some(Wrapper::Zlib);
                zlib.or((input.field == HEX && is_whole(Wrapper::Bare, given)).then_some(Wrapper::Bare))
            };
            (Wrapper::of(given).or_else(guessed).ok_or_else(|| not_packed(input))?, None)
        }
    };
    let sound = own.as_deref().unwrap_or(given);
    let flips = positions::within(input.flips.clone(), FLIP, 8 * sound.len() as u64)?;
    let mut opened = open(wrapper, sound, OUTPUT_LIMIT, &mut ());
    if let Some(cause) = opened.stop.and_then(|stop| refusal(stop.fault, wrapper)) {
        return Err(InputError::new(input.field, cause));
    }
    let worked = (input.field != DATA && given.len() <= WORKED).then(|| Trace::new(wrapper).around(sound, 0));
    let stream = worked.as_deref().filter(|_| input.packs()).map(trace::stream);
    let bits = stream.and_then(|stream| {
        Some(digits(sound, stream.first()?.piece.bits.start..stream.last()?.piece.bits.end))
    });

    let mut original = None;
    if !flips.is_empty() {
        let file = own.get_or_insert_with(|| given.into());
        flips.iter().for_each(|place| file[(place as usize - 1) / 8] ^= 1 << ((place - 1) % 8));
        original =
            Some(std::mem::replace(&mut opened, open(wrapper, file, OUTPUT_LIMIT, &mut ())).bytes.into());
    }
    let contents = std::mem::take(&mut opened.bytes);
    let text = as_text(&contents);
    let (bytes, other) = match own {
        Some(file) if input.packs() => {
            (file, if flips.is_empty() { input.bytes.clone() } else { contents.into() })
        }
        own => (contents, own.map_or_else(|| input.bytes.clone(), Value::from)),
    };
    Ok(Report {
        bytes,
        blocks: (opened.block_count <= MOST_BLOCKS).then(|| opened.blocks.clone()),
        checksum_ok: (wrapper != Wrapper::Bare).then(|| opened.is_sound()),
        stopped_at: opened.stop.map(|stop| stop.at + 1),
        text,
        symbols: worked.as_deref().map(|fields| trace::coded(fields).map(|(_, symbol)| symbol).collect()),
        bits,
        working: Working {
            wrapper,
            opened,
            other,
            is_packed: input.packs(),
            original,
            trace: Trace::new(wrapper),
            worked,
        },
    })
}

/// What is no damage, but a file that this lab does not open.
pub fn refusal(fault: Fault, wrapper: Wrapper) -> Option<Message> {
    Some(match fault {
        Fault::Encrypted => message!("encrypted"),
        Fault::Method(method) => message!("other-method", method),
        Fault::Dictionary => message!("needs-dictionary"),
        Fault::Empty => message!("nothing-inside", is_zip = wrapper == Wrapper::Zip),
        Fault::TooManyChunks => message!("too-many-chunks", limit = grouped(MOST_CHUNKS)),
        Fault::TooLong => message!("too-long"),
        _ => return None,
    })
}

fn not_packed(input: &Input) -> InputError {
    let given = input.bytes.as_bytes();
    let cause =
        file_kind(given).map_or_else(|| label!("not-packed").into(), |kind| message!("other-kind", kind));
    let error = InputError::new(input.field, cause);
    let error =
        if input.field == DATA { error.with_fix(label!("pack-instead"), &[(MODE, "encode")]) } else { error };
    if input.field == HEX || is_whole(Wrapper::Bare, given) {
        error.with_fix(label!("read-as-bare"), &[(BARE.name, "1")])
    } else {
        error
    }
}

/// Many a file starts as a stream does, but few end as one.
fn is_whole(wrapper: Wrapper, bytes: &[u8]) -> bool {
    let opened = open(wrapper, bytes, OUTPUT_LIMIT >> 6, &mut ());
    opened.stop.map_or(opened.is_sound() && opened.left_over == 0, |stop| stop.fault == Fault::TooLong)
}
