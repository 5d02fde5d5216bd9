//! A message to an interval and bits, a number or bits to a message, and a file either way.

use algorithms::compress::OUTPUT_LIMIT;
use algorithms::compress::arithmetic::exact::{self, Interval, whole_number};
use algorithms::compress::arithmetic::file::{self, Header, SIGNATURE};
use algorithms::compress::arithmetic::whole::{Ending, WIDEST};
use algorithms::compress::bits::BitReader;
use algorithms::compress::size::Size;
use algorithms::crc::crc32;
use kit::input::text::file_kind;
use kit::language::number::grouped;
use kit::scene::MODE;
use kit::{InputError, label, message};
use num_bigint::BigUint;
use serde::Serialize;
use ts_rs::TS;

use super::input::{Coding, DATA, Input, Task};
use super::registers::{STEPPED, Trace};
use crate::common::packed;

/// Intervals are stepped through while their denominators have no more bits than this.
const STEPPED_BITS: u64 = 4_096;

#[derive(Default, Serialize, TS)]
pub struct Report {
    /// The low end of the message's interval, as a fraction; null for a file.
    pub low: Option<String>,
    /// Its high end, which lies just outside it.
    pub high: Option<String>,
    /// Its midpoint.
    pub tag: Option<String>,
    /// By `finish`, or under `coder=whole` what that coder sends.
    pub bits: Option<String>,
    /// The message that `number` or `received` stands for.
    pub decoded: Option<String>,
    /// The packed file or, in decoding one, what it held.
    #[serde(with = "serde_bytes")]
    #[ts(type = "Uint8Array | null")]
    pub bytes: Option<Vec<u8>>,
    /// Of the packed file.
    #[ts(type = "Size | null")]
    pub size: Option<Size>,
    /// In decoding a file: whether the bytes have the CRC-32 in its header.
    pub checksum_ok: Option<bool>,
    /// The first bit, from 1, that a cut file lacks.
    pub stopped_at: Option<u64>,
    #[serde(skip)]
    pub message: Vec<usize>,
    /// Before the first symbol, and after each that is stepped through.
    #[serde(skip)]
    pub intervals: Vec<Interval>,
    #[serde(skip)]
    pub last: Interval,
    /// What is decoded, as a numerator and a denominator.
    #[serde(skip)]
    pub number: Option<(BigUint, BigUint)>,
    #[serde(skip)]
    pub trace: Option<Trace>,
    /// How many bytes the packed file stands for.
    #[serde(skip)]
    pub plain_bytes: u64,
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    match input {
        Input::Symbols(coding) => Ok(symbols(coding)),
        Input::File { data, is_adaptive } => Ok(pack(data.as_bytes(), *is_adaptive)),
        Input::Packed(file) => unpack(file.as_bytes()),
    }
}

fn symbols(coding: &Coding) -> Report {
    let whole = coding.whole.and_then(|(width, ending)| Some((coding.model.counts()?, width, ending)));
    let number = match &coding.task {
        Task::Encode(_) => None,
        Task::Number(number, _) => {
            Some((number.numer().magnitude().clone(), number.denom().magnitude().clone()))
        }
        Task::Bits(bits, _) => Some((whole_number(bits), BigUint::from(1u8) << bits.len())),
    };
    let (message, trace) = match (&coding.task, whole.clone()) {
        (Task::Encode(message), _) => (message.clone(), None),
        (Task::Bits(bits, count), Some((counts, width, _))) => {
            let (trace, message) = Trace::decoding(counts, BitReader::new(&packed(bits)), *count, width);
            (message, Some(trace))
        }
        (Task::Number(_, count) | Task::Bits(_, count), _) => {
            let (above, below) = number.clone().unwrap_or_default();
            (exact::decode(coding.model.clone(), above, below, *count), None)
        }
    };
    let sending =
        whole.map(|(counts, width, ending)| Trace::encoding(counts, message.iter().copied(), width, ending));

    let (mut model, mut last, mut intervals) =
        (coding.model.clone(), Interval::default(), vec![Interval::default()]);
    for (index, &symbol) in message.iter().enumerate() {
        last = last.advance(&mut model, symbol);
        intervals.extend((index < STEPPED && last.scale.bits() <= STEPPED_BITS).then(|| last.clone()));
    }
    Report {
        low: Some(last.low().to_string()),
        high: Some(last.high().to_string()),
        tag: Some(last.tag().to_string()),
        bits: Some(sending.as_ref().map_or_else(|| last.bits(coding.finish), |trace| trace.bits.clone())),
        decoded: coding.decodes().then(|| coding.written(&message)),
        trace: trace.or(sending),
        message,
        intervals,
        last,
        number,
        ..Report::default()
    }
}

fn pack(data: &[u8], is_adaptive: bool) -> Report {
    let packed = file::pack(data, is_adaptive);
    // One more than is stepped through shows that there are more.
    let first = data.iter().take(STEPPED + 1).map(|&byte| byte.into());
    let trace = Header::read(&packed.bytes)
        .map(|(header, _)| Trace::encoding(header.model(), first, WIDEST, Ending::Quarter));
    Report {
        size: Some(packed.size),
        bytes: Some(packed.bytes),
        trace,
        plain_bytes: data.len() as u64,
        ..Report::default()
    }
}

fn unpack(packed: &[u8]) -> Result<Report, InputError> {
    let (header, reader) = Header::read(packed).ok_or_else(|| not_packed(packed))?;
    if header.length > OUTPUT_LIMIT as u64 {
        return Err(InputError::new(DATA, message!("file-too-long", length = grouped(header.length))));
    }
    let (unpacked, size) = (
        file::unpack(packed, OUTPUT_LIMIT),
        Size { payload_bits: reader.remaining(), table_bits: reader.position() },
    );
    let (trace, _) = Trace::decoding(header.model(), reader, unpacked.bytes.len().min(STEPPED + 1), WIDEST);
    Ok(Report {
        checksum_ok: Some(unpacked.stopped_at.is_none() && crc32(&unpacked.bytes) == header.checksum),
        stopped_at: unpacked.stopped_at,
        bytes: Some(unpacked.bytes),
        size: Some(size),
        trace: Some(trace),
        plain_bytes: header.length,
        ..Report::default()
    })
}

fn not_packed(data: &[u8]) -> InputError {
    if data.starts_with(SIGNATURE) {
        return InputError::new(DATA, label!("damaged-header"));
    }
    let cause =
        file_kind(data).map_or_else(|| label!("not-packed").into(), |kind| message!("other-kind", kind));
    InputError::new(DATA, cause).with_fix(label!("pack-instead"), &[(MODE, "encode")])
}
