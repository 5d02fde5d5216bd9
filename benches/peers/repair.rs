//! The engine's Reed-Solomon decoder and the `reed-solomon` crate's, on runs of (255,223) blocks.

use algorithms::correct::reed_solomon::ReedSolomon;
use wasm_bindgen::prelude::*;

const LENGTH: usize = 255;
const CHECKS: usize = 32;

#[wasm_bindgen]
pub fn protect(data: &[u8]) -> Vec<u8> {
    let code = ReedSolomon::new(CHECKS, 0);
    data.chunks(LENGTH - CHECKS).flat_map(|data| code.encode(data)).collect()
}

#[wasm_bindgen]
pub fn repair_ours(blocks: Vec<u8>, erasures: &[u8]) -> Vec<u8> {
    let code = ReedSolomon::new(CHECKS, 0);
    each_block(blocks, erasures, |block, erasures| {
        let erasures: Vec<usize> = erasures.iter().map(|&index| index.into()).collect();
        code.decode(block, &erasures).unwrap_throw();
    })
}

#[wasm_bindgen]
pub fn repair_theirs(blocks: Vec<u8>, erasures: &[u8]) -> Vec<u8> {
    let decoder = reed_solomon::Decoder::new(CHECKS);
    each_block(blocks, erasures, |block, erasures| {
        let repaired = decoder.correct(block, (!erasures.is_empty()).then_some(erasures)).unwrap_throw();
        block.copy_from_slice(&repaired);
    })
}

/// Every block has an equal share of `erasures`.
fn each_block(mut blocks: Vec<u8>, erasures: &[u8], repair: impl Fn(&mut [u8], &[u8])) -> Vec<u8> {
    let share = erasures.len() / (blocks.len() / LENGTH);
    for (index, block) in blocks.chunks_mut(LENGTH).enumerate() {
        repair(block, &erasures[index * share..][..share]);
    }
    blocks
}
