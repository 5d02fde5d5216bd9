//! Pictures, sounds and files to keep.

use serde::{Deserialize, Serialize};

use crate::prose::Prose;

/// Pixels, scaled to fit with no smoothing. Keep it to about a million.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Picture {
    /// Its caption and accessible name.
    pub label: String,
    pub note: Prose,
    pub width: u32,
    pub height: u32,
    /// Red, green, blue and opacity, row by row.
    #[serde(with = "serde_bytes")]
    pub pixels: Vec<u8>,
    pub pointer: Option<Pointer>,
    /// A part to frame: left and top, from 0, then width and height.
    pub frame: Option<[u32; 4]>,
}

/// What the pointer does on a picture, to the parameter named. Columns and rows count from 1.
/// Offer a field or buttons for the same, so that the keyboard can do it too.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Pointer {
    /// A click sets it to `column,row`.
    Pick(String),
    /// A drag adds the stroke `column,row-column,row` to its list, after a semicolon.
    Scratch(String),
    /// A click hands this place and `column,row` to [`crate::lab::Lab::revise`].
    Revise(String),
}

impl Picture {
    pub fn new(label: impl Into<String>, width: usize, colours: impl IntoIterator<Item = [u8; 3]>) -> Self {
        let pixels: Vec<u8> =
            colours.into_iter().flat_map(|[red, green, blue]| [red, green, blue, 255]).collect();
        let height = (pixels.len() / 4 / width.max(1)) as u32;
        Self { label: label.into(), width: width as u32, height, pixels, ..Self::default() }
    }

    pub fn grey(label: impl Into<String>, width: usize, levels: impl IntoIterator<Item = u8>) -> Self {
        Self::new(label, width, levels.into_iter().map(|level| [level; 3]))
    }
}

/// A link that saves a file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Download {
    pub label: String,
    pub file_name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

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
