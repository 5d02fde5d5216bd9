//! Typed pairs, or a packed file, back to what they stand for.

use algorithms::compress::OUTPUT_LIMIT;
use algorithms::compress::lz78::format::SIGNATURE;
use algorithms::compress::lz78::{Decoder, Header, Packer, Pair, PairError, Setup, unpack_traced};
use algorithms::compress::size::Size;
use kit::input::text::{file_kind, quoted};
use kit::language::list;
use kit::language::number::grouped;
use kit::packing::as_text;
use kit::{InputError, label, message};

use super::{Notation, Origin, Report, Trace};
use crate::lz78::input::in_other_base;

/// The most pairs that a one-click fix writes out again.
const FIXABLE: usize = 1_000;

pub fn pairs(pairs: &[Pair], setup: &Setup, base: u32) -> Result<Report, InputError> {
    if is_too_long(pairs, setup) {
        return Err(InputError::new("pairs", label!("pairs-too-long")));
    }
    let mut decoder = Decoder::new(setup, OUTPUT_LIMIT);
    for (index, &pair) in pairs.iter().enumerate() {
        if let Err(error) = decoder.push(pair) {
            let notation = Notation::new(base, setup, pairs.len());
            return Err(impossible(&pairs[..index], pair, error, &decoder.finish(), notation));
        }
    }
    let (mut packer, mut trace) = (Packer::new(setup, decoder.length()), Trace::default());
    for (index, &pair) in pairs.iter().enumerate() {
        packer.push(pair);
        trace.push(pair, index as u64, pairs.len() as u64);
    }
    let packed = packer.finish();
    let report = trace.report(Origin::Pairs, setup.clone(), decoder.length(), packed.bytes, packed.size);
    Ok(Report { text: String::from_utf8(decoder.finish()).ok(), ..report })
}

/// Adds up the phrases' lengths, so that a huge text is refused before any of it is written.
fn is_too_long(pairs: &[Pair], setup: &Setup) -> bool {
    let mut lengths: Vec<usize> =
        [0].into_iter().chain(setup.preloaded.iter().map(|sign| sign.len_utf8())).collect();
    let mut total = 0;
    for pair in pairs {
        let Some(known) = lengths.get(pair.entry) else { return false };
        let length = known + pair.symbol.map_or(0, char::len_utf8);
        lengths.extend((lengths.len() < setup.limit).then_some(length));
        total += length;
        if total > OUTPUT_LIMIT {
            return true;
        }
    }
    false
}

fn impossible(
    before: &[Pair],
    pair: Pair,
    cause: PairError,
    decoded: &[u8],
    notation: Notation,
) -> InputError {
    let (position, pair) = (before.len() + 1, notation.pair(pair));
    let fault = match cause {
        PairError::NoSuchEntry { entry, entries: 1 } => message!("only-entry-0", position, pair, entry),
        PairError::NoSuchEntry { entry, entries } => {
            message!("no-such-entry", position, pair, entry, last = entries - 1)
        }
        PairError::TooLong => message!("pair-past-limit", position, pair),
    };
    let so_far = (!before.is_empty())
        .then(|| message!("text-before", text = quoted(&String::from_utf8_lossy(decoded))));
    let error = InputError::new("pairs", list::sentences([fault, so_far.unwrap_or_default()]));
    if !(1..=FIXABLE).contains(&before.len()) {
        return error;
    }
    let kept = notation.pairs(before.iter().copied());
    in_other_base(error, notation.base).with_fix(label!("keep-pairs-before"), &[("pairs", &kept)])
}

pub fn file(data: &[u8]) -> Result<Report, InputError> {
    let header = Header::of(data).ok_or_else(|| not_packed(data))?;
    if header.length > OUTPUT_LIMIT as u64 {
        let message = message!("file-too-long", length = grouped(header.length));
        return Err(InputError::new("data", message));
    }
    let (mut trace, mut read) = (Trace::default(), header.bits);
    let unpacked = unpack_traced(data, OUTPUT_LIMIT, |pair, bits| {
        read = bits;
        trace.push(pair, bits, 8 * data.len() as u64);
    });
    let (stopped_at, length) = (unpacked.stopped_at.map(|_| trace.count + 1), unpacked.bytes.len());
    let text = as_text(&unpacked.bytes);
    let size = Size { payload_bits: read - header.bits, table_bits: header.bits };
    let report =
        trace.report(Origin::Packed { promised: header.length }, header.setup, length, unpacked.bytes, size);
    Ok(Report { text, stopped_at, ..report })
}

fn not_packed(data: &[u8]) -> InputError {
    if data.starts_with(SIGNATURE) {
        return InputError::new("data", label!("damaged-header"));
    }
    let message = match file_kind(data) {
        Some(kind) => message!("other-kind", kind),
        None => label!("not-packed").into(),
    };
    InputError::new("data", message).with_fix(label!("pack-instead"), &[("mode", "encode")])
}
