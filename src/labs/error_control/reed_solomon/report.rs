//! What the decoder makes of a block, or a player of a disc.

use algorithms::algebra::Word;
use algorithms::correct::Outcome;
use algorithms::correct::disc::{self, Hole, Layout, Playback};
use algorithms::correct::plain_reed_solomon::Diagnosis;
use kit::input::hex;
use kit::typescript::{Declarations, Declared, ResultType};
use serde::Serialize;
use ts_rs::TS;

use super::input::{Input, Transmission};
use super::spelling::bytes;

#[derive(Serialize)]
#[serde(untagged)]
pub enum Report {
    Block(Box<Block>),
    Disc(Box<Disc>),
}

impl Declared for Report {
    fn declare(types: &mut Declarations) -> ResultType {
        ResultType::new(types.add::<Block>()).given("hole", types.add::<Disc>())
    }
}

#[derive(Serialize, TS)]
#[ts(rename = "ReedSolomon")]
pub struct Block {
    /// In hex: the data encoded, or else what `received` decodes to.
    pub codeword: Option<String>,
    /// The same as numbers.
    pub codeword_symbols: Option<Vec<u16>>,
    /// In hex, after any damage.
    pub received: String,
    /// The decoded data, unless decoding failed or they are not bytes in hex.
    pub text: Option<String>,
    /// The decoded data as numbers, unless decoding failed.
    pub decoded_symbols: Option<Vec<u16>>,
    /// The symbols that the decoder changed, erasures apart.
    pub error_positions: Vec<usize>,
    /// What became of the block.
    #[ts(type = "Outcome")]
    pub outcome: Outcome,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub block: Transmission,
    pub diagnosis: Diagnosis,
    pub decoded: Option<Word>,
}

/// What `reed-solomon` gives instead for a `hole`.
#[derive(Serialize, TS)]
pub struct Disc {
    /// With each block's bytes side by side.
    #[ts(type = "{ erased_bytes: number; lost_blocks: number }")]
    pub plain: Playback,
    /// With them spread round the disc.
    #[ts(type = "{ erased_bytes: number; lost_blocks: number }")]
    pub interleaved: Playback,
    #[serde(skip)]
    pub hole: Hole,
}

pub fn run(input: &Input) -> Report {
    match input {
        Input::Disc(hole) => Report::Disc(Box::new(play(*hole))),
        Input::Block(transmission) => Report::Block(Box::new(repair(transmission))),
    }
}

fn play(hole: Hole) -> Disc {
    let erased = hole.erases();
    Disc {
        plain: disc::play(Layout::Plain, &erased),
        interleaved: disc::play(Layout::Interleaved, &erased),
        hole,
    }
}

fn repair(block: &Transmission) -> Block {
    let Transmission { code, spelling, sent, erasures, received, .. } = block;
    let diagnosis = code.diagnose(received, erasures);
    let decoded = code.repaired(received, &diagnosis);
    let is_wrong = sent.is_some() && *sent != decoded;
    let outcome = match (&decoded, diagnosis.repairs.is_empty(), is_wrong) {
        (None, ..) => Outcome::Detected,
        (_, true, false) => Outcome::Clean,
        (_, true, true) => Outcome::Undetected,
        (_, false, false) => Outcome::Corrected,
        (_, false, true) => Outcome::Miscorrected,
    };
    let errors = diagnosis.repairs.iter().filter(|repair| !erasures.contains(&repair.index));
    let (codeword, data) = (sent.as_ref().or(decoded.as_ref()), decoded.as_ref().map(|word| code.data(word)));
    Block {
        codeword: codeword.map(|word| hex::write(&bytes(word))),
        codeword_symbols: codeword.cloned(),
        received: hex::write(&bytes(received)),
        text: data
            .as_ref()
            .filter(|_| spelling.is_hex())
            .map(|data| String::from_utf8_lossy(&bytes(data)).into()),
        decoded_symbols: data,
        error_positions: errors.map(|repair| repair.index + 1).collect(),
        outcome,
        working: Working { block: block.clone(), diagnosis, decoded },
    }
}
