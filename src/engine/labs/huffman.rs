//! The `huffman` lab: the shortest code, made by merging the lightest entries.

use num_bigint::BigUint;
use serde::Serialize;

pub use super::optimal::is_costly;
use super::optimal::{self, Code, RADIX};
use super::source_input::{self, SourceInput};
use crate::form::{Choice, Field};
use crate::input::positions::Positions;
use crate::optimal::construction::Construction;
use crate::optimal::huffman::{Options, Ties, Tree, Zero};
use crate::prefix::first_free;
use crate::{InputError, Params};

const TIES: Choice<Ties> = Choice {
    name: "ties",
    label: "A tied sum goes",
    options: &[("below", "below equals", Ties::Below), ("above", "above equals", Ties::Above)],
};

const ZERO: Choice<Zero> = Choice {
    name: "zero",
    label: "Digit 0 goes to",
    options: &[("heavier", "the heavier", Zero::Heavier), ("lighter", "the lighter", Zero::Lighter)],
};

/// The parameter that lists the merges, from 1, whose branches are reversed.
pub const SWAP: &str = "swap";

#[derive(Serialize)]
pub struct Report {
    #[serde(flatten)]
    pub code: Code,
    /// Words of the same lengths, in input order, handed out shortest first in counting order.
    pub canonical: Vec<String>,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    pub options: Options,
    /// With the swaps made.
    pub tree: Tree,
    pub swapped: Positions,
    /// Of every node of the tree.
    pub weights: Vec<BigUint>,
    /// Of every node of the tree.
    pub words: Vec<String>,
}

pub fn fields(params: &Params) -> Vec<Field> {
    let swap = Field::short(SWAP, "Merges swapped").optional().in_figure();
    optimal::fields(params, [RADIX.field(), TIES.field(), ZERO.field(), swap])
}

pub fn run(params: &Params) -> Result<Report, InputError> {
    let options =
        Options { radix: RADIX.read(params)? as u32, ties: TIES.read(params)?, zero: ZERO.read(params)? };
    let input = source_input::read(params)?;
    let mut tree = Tree::build(input.blocks.weights(), options);
    let lengths = tree.lengths();
    optimal::check_size(&input, &lengths).map_err(|error| with_even_ties(error, &input, options))?;
    let swapped = Positions::from_params(params, SWAP, tree.merges() as u64)?;
    swapped.iter().for_each(|merge| tree.swap(merge as usize - 1));

    let (weights, words) = (tree.weights(input.blocks.weights()), tree.words());
    Ok(Report {
        code: Code::new(params, input, Construction::Huffman(options), words[..tree.symbols()].to_vec())?,
        canonical: first_free(&lengths, options.radix).expect("a tree's depths meet Kraft's inequality"),
        working: Working { options, tree, swapped, weights, words },
    })
}

/// Weights of 0 all tie with their sum, so one rule strings them into a chain where the other spreads them out.
fn with_even_ties(error: InputError, input: &SourceInput, options: Options) -> InputError {
    let even = Tree::build(input.blocks.weights(), Options { ties: Ties::Above, ..options });
    match optimal::check_size(input, &even.lengths()) {
        Ok(()) => error.with_fix("Put tied sums above their equals", &[(TIES.name, "above")]),
        Err(_) => error,
    }
}
