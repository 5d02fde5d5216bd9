//! WAV, as one channel of 16-bit samples.

use hound::{SampleFormat, WavReader};

use super::{FileError, Input, RATES, SECONDS_LIMIT};
use crate::media::{Media, Sound};

const DAMAGED: FileError = FileError::Damaged("WAV sound");
const RARE: FileError = FileError::Unsupported("Save it as a WAV of plain PCM samples.");

pub fn wave(bytes: &[u8]) -> Result<Input, FileError> {
    let fault = |error| if matches!(error, hound::Error::Unsupported) { RARE } else { DAMAGED };
    let mut reader = WavReader::new(bytes).map_err(fault)?;
    let (format, claimed) = (reader.spec(), reader.duration() as usize);
    let (rate, channels, bits) = (format.sample_rate, usize::from(format.channels), format.bits_per_sample);
    if !RATES.contains(&rate) {
        return Err(FileError::Rate(rate));
    }
    let most = SECONDS_LIMIT * rate as usize;
    let wanted = most.saturating_mul(channels);
    let values: Vec<i16> = match (format.sample_format, bits) {
        (SampleFormat::Float, 32) => {
            let values = reader.samples::<f32>().map_while(Result::ok);
            values.take(wanted).map(|value| (value * 32768.0) as i16).collect()
        }
        (SampleFormat::Int, 8 | 16 | 24 | 32) => {
            let values = reader.samples::<i32>().map_while(Result::ok);
            values.take(wanted).map(|value| (value << (32 - bits) >> 16) as i16).collect()
        }
        _ => return Err(RARE),
    };
    let mean = |frame: &[i16]| frame.iter().map(|&value| i64::from(value)).sum::<i64>() / channels as i64;
    let samples: Vec<i16> = values.chunks_exact(channels).map(|frame| mean(frame) as i16).collect();
    if samples.is_empty() {
        return Err(if claimed == 0 { FileError::NoSamples } else { DAMAGED });
    }
    let notes = [
        (samples.len() < claimed).then(|| match samples.len() == most {
            true => format!("The sound is cut to its first {SECONDS_LIMIT} seconds."),
            false => "The file is cut off, so the sound ends early.".into(),
        }),
        (channels > 1).then(|| format!("Its {channels} channels are mixed into one.")),
        (bits > 16).then(|| format!("Each {bits}-bit sample is cut to 16 bits.")),
    ];
    Ok(Input::new(Media::Sound(Sound { rate, samples }), notes))
}
