//! From typed codes or a file back to the text.

use algorithms::compress::OUTPUT_LIMIT;
use algorithms::compress::lzw::{self, Decoded, Dialect, Ending, Family, LzwError, Step, Symbol, Trace};
use kit::packing::as_text;
use kit::{BULK_LIMIT, Blame, InputError, label};

use super::working::{MOST_STEPS, entries, spell_bytes};
use super::{Reading, Report, Working};
use crate::lzw::input::files::Stream;
use crate::lzw::input::{Alphabet, Mode, is_real, settings};
use crate::lzw::refusals;

pub fn to_bytes(codes: &[u32], dialect: &Dialect) -> Result<Report, InputError> {
    let mut trace = Trace::new(BULK_LIMIT);
    let decoded = lzw::decode_codes(codes, dialect, OUTPUT_LIMIT, &mut trace)
        .map_err(refusals::of_codec)
        .blame("codes")?;
    let entries = entries(&trace.steps, decoded.code_count, &decoded.bytes, spell_bytes);
    let mut report = of_bytes(decoded, &trace.steps);
    if dialect.family() == Family::Bytes {
        report.bit_length = report.working.narrow();
    }
    Ok(Report { entries: entries.filter(|_| report.text.is_some()), ..report })
}

pub fn to_characters(codes: &[u32], alphabet: &Alphabet) -> Result<Report, InputError> {
    let (widest, mut trace) =
        (alphabet.characters.iter().map(|sign| sign.len_utf8()).max(), Trace::new(BULK_LIMIT));
    let decoded =
        lzw::decode_codes(codes, &alphabet.dialect(), OUTPUT_LIMIT / widest.unwrap_or(1), &mut trace)
            .map_err(|_| {
                InputError::new("codes", refusals::of_codec(LzwError::TooLong { limit: OUTPUT_LIMIT }))
            })?;
    let (mut report, text) = (bare(&decoded, &trace.steps), alphabet.spell(&decoded.bytes));
    report.entries = entries(&trace.steps, decoded.code_count, &decoded.bytes, |codes| alphabet.spell(codes));
    report.working.plain_bytes = text.len();
    report.bit_length = report.working.narrow();
    report.working.alphabet = Some(alphabet.clone());
    Ok(Report { text: Some(text), ..report })
}

pub fn file(stream: &Stream) -> Result<Report, InputError> {
    let (packed, mut trace) = (stream.packed.as_bytes(), Trace::new(MOST_STEPS));
    let decoded = lzw::decode(packed, &stream.dialect, OUTPUT_LIMIT, &mut trace).map_err(|cause| {
        let is_unpacked = cause == LzwError::NotCompress;
        let error = InputError::new("data", refusals::of_codec(cause));
        if is_unpacked { error.with_fix(label!("encode-instead"), &[("mode", "encode")]) } else { error }
    })?;
    let may_be_other = matches!(decoded.ending, Ending::Impossible { .. }) && stream.found.is_none();
    let mut report = of_bytes(decoded, &trace.steps);
    report.working.better = settings::rival(&stream.dialect).filter(|rival| {
        may_be_other
            && lzw::decode_bytes(packed, rival, OUTPUT_LIMIT)
                .is_ok_and(|other| matches!(other.ending, Ending::End { .. }))
    });
    report.working.from_file = true;
    report.working.found = stream.found;
    Ok(report)
}

/// A report with nothing yet of what was decoded.
fn bare<S: Symbol>(decoded: &Decoded<S>, steps: &[Step]) -> Report {
    let reading = Reading::new(steps, &decoded.bytes, decoded.ending);
    Report {
        codes: None,
        bit_length: decoded.bit_length,
        entries: None,
        bytes: None,
        text: None,
        stopped_at: decoded.stopped_at,
        working: Working::new(Mode::Decode, decoded.dialect.clone(), reading, decoded.code_count),
    }
}

fn of_bytes(decoded: Decoded, steps: &[Step]) -> Report {
    let mut report = bare(&decoded, steps);
    let bytes = decoded.bytes;
    report.working.plain_bytes = bytes.len();
    if is_real(decoded.dialect.family()) {
        report.text = as_text(&bytes);
        report.bytes = Some(bytes.into());
    } else {
        // Any bytes can be coded in that dialect, and they need not be a text.
        report.bytes = (decoded.dialect.family() == Family::Bytes).then(|| bytes.clone().into());
        report.text = String::from_utf8(bytes).ok();
    }
    report
}
