//! Typed pairs, or a packed file, back to what they stand for.

use std::collections::BTreeSet;

use super::{Given, PRELOAD, Report, Trace, setup};
use crate::compress::OUTPUT_LIMIT;
use crate::compress::lz78::format::SIGNATURE;
use crate::compress::lz78::{Decoder, Header, Packer, Pair, PairError, Setup, Unit, unpack_traced};
use crate::compress::size::Size;
use crate::input::pairs;
use crate::input::text::{file_kind, grouped, quoted};
use crate::{BULK_LIMIT, InputError, Params};

/// The most pairs that a one-click fix writes out again.
const FIXABLE: usize = 1_000;

pub fn pairs(params: &Params) -> Result<Report, InputError> {
    let pairs = params.optional("pairs", pairs::read)?.unwrap_or_default();
    let alphabet = params.text("alphabet")?.unwrap_or_default();
    if alphabet.is_empty() && PRELOAD.read(params)? && !pairs.is_empty() {
        return Err(no_alphabet(&pairs));
    }
    let setup = setup(Unit::Character, alphabet.chars(), params)?;
    if is_too_long(&pairs, &setup) {
        return Err(InputError::new("pairs", "These pairs stand for a text past the limit of 256 MB."));
    }
    let mut decoder = Decoder::new(&setup, OUTPUT_LIMIT);
    for (index, &pair) in pairs.iter().enumerate() {
        if let Err(error) = decoder.push(pair) {
            return Err(impossible(&pairs[..index], pair, error, &decoder.finish()));
        }
    }
    let (mut packer, mut trace) = (Packer::new(&setup, decoder.length()), Trace::default());
    for (index, &pair) in pairs.iter().enumerate() {
        packer.push(pair);
        trace.push(pair, index as u64, pairs.len() as u64);
    }
    let packed = packer.finish();
    let report = trace.report(Given::Pairs, setup, decoder.length(), packed.bytes, packed.size);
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

fn no_alphabet(pairs: &[Pair]) -> InputError {
    let seen: BTreeSet<char> = pairs.iter().filter_map(|pair| pair.symbol).collect();
    let seen: String = seen.into_iter().collect();
    let error = InputError::new(
        "alphabet",
        "Type the alphabet that the dictionary starts with: the pairs do not tell it.",
    );
    let error = if seen.is_empty() {
        error
    } else {
        error.with_fix(format!("Use {}", quoted(&seen)), &[("alphabet", &seen)])
    };
    error.with_fix("Start without the alphabet", &[("preload", "0")])
}

fn impossible(before: &[Pair], pair: Pair, cause: PairError, decoded: &[u8]) -> InputError {
    let mut message = format!("Pair {}, {}, {cause}.", before.len() + 1, pairs::write(pair));
    if !before.is_empty() {
        message += &format!(" The text before it is {}.", quoted(&String::from_utf8_lossy(decoded)));
    }
    let error = InputError::new("pairs", message);
    if !(1..=FIXABLE).contains(&before.len()) {
        return error;
    }
    let kept: String = before.iter().copied().map(pairs::write).collect();
    error.with_fix("Keep the pairs before it", &[("pairs", &kept)])
}

pub fn file(data: &[u8]) -> Result<Report, InputError> {
    let header = Header::of(data).ok_or_else(|| not_packed(data))?;
    if header.length > OUTPUT_LIMIT as u64 {
        let message =
            format!("This file would unpack to {} bytes, past the limit of 256 MB.", grouped(header.length));
        return Err(InputError::new("data", message));
    }
    let (mut trace, mut read) = (Trace::default(), header.bits);
    let unpacked = unpack_traced(data, OUTPUT_LIMIT, |pair, bits| {
        read = bits;
        trace.push(pair, bits, 8 * data.len() as u64);
    });
    let (stopped_at, length) = (unpacked.stopped_at.map(|_| trace.count + 1), unpacked.bytes.len());
    let text =
        (length <= BULK_LIMIT).then(|| str::from_utf8(&unpacked.bytes).ok().map(String::from)).flatten();
    let size = Size { payload_bits: read - header.bits, table_bits: header.bits };
    let report =
        trace.report(Given::Packed { promised: header.length }, header.setup, length, unpacked.bytes, size);
    Ok(Report { text, stopped_at, ..report })
}

fn not_packed(data: &[u8]) -> InputError {
    if data.starts_with(SIGNATURE) {
        return InputError::new(
            "data",
            "This LZ78 file is cut off or damaged in its header, before the first pair.",
        );
    }
    let message = match file_kind(data) {
        Some(kind) => format!("This is {kind}, not an LZ78 file packed by this lab."),
        None => {
            "This is not an LZ78 file packed by this lab: it does not start with the bytes 43 38 01.".into()
        }
    };
    InputError::new("data", message).with_fix("Pack it instead", &[("mode", "encode")])
}
