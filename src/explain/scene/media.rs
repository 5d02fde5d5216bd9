//! What is listened to.

use serde::{Deserialize, Serialize};

/// A player.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sound {
    pub label: String,
    /// A whole WAV file.
    #[serde(with = "serde_bytes")]
    pub wave: Vec<u8>,
}

impl Sound {
    /// One channel of `rate` samples a second.
    pub fn new(label: impl Into<String>, samples: &[i16], rate: u32) -> Self {
        const INTEGERS_IN_MONO: u32 = 1 | 1 << 16;
        const TWO_BYTES_OF_16_BITS: u32 = 2 | 16 << 16;
        let length = 2 * samples.len() as u32;
        let name = |letters: &[u8; 4]| u32::from_le_bytes(*letters);
        let header = [
            [name(b"RIFF"), 36 + length, name(b"WAVE")].as_slice(),
            &[name(b"fmt "), 16, INTEGERS_IN_MONO, rate, 2 * rate, TWO_BYTES_OF_16_BITS],
            &[name(b"data"), length],
        ]
        .concat();
        let header = header.into_iter().flat_map(u32::to_le_bytes);
        let wave = header.chain(samples.iter().flat_map(|sample| sample.to_le_bytes())).collect();
        Self { label: label.into(), wave }
    }
}
