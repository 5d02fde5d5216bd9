//! Finding a depth of interleaving under which a scratch does no harm.
//!
//! The bits of a block lie a fixed number of pixels apart, along a straight line across the picture.
//! Whatever the depth, a scratch along that line hits them all, so no one depth suits every scratch.

use super::{Interleaver, Outline, Scratch};

/// How many depths are tried.
const DEPTHS: usize = 40;
/// The most symbols that are looked at, which keeps the search within a click.
const EFFORT: usize = 4_000_000;

/// A depth at which `code` can repair every block under the scratch. `usual` is tried first.
pub fn healing_depth(scratch: &Scratch, code: &Outline, blocks: usize, usual: usize) -> Option<usize> {
    let reach = code.reach;
    // Tables of nearly equal depth, so that the last is not too shallow. The odd blocks turn the line.
    let deep = (0..DEPTHS).map(|attempt| blocks.div_ceil(1 + attempt % 8) + attempt / 8 * 97);
    let mut effort = EFFORT;
    let mut depths = [usual].into_iter().chain(deep).map(|depth| depth.min(blocks));
    depths.find(|&depth| {
        reach > 0
            && heals(
                scratch,
                &Interleaver::new(blocks, code.n(), code.symbol, depth),
                code.symbol,
                reach,
                &mut effort,
            )
    })
}

fn heals(
    Scratch(pixels): &Scratch,
    layout: &Interleaver,
    symbol: usize,
    reach: usize,
    effort: &mut usize,
) -> bool {
    let mut hits = vec![0u16; layout.blocks];
    let (bits, count) = (layout.wire_length() as u64, pixels.length() as u64);
    let edge = |pixel: usize| (pixel as u64 * bits / count) as usize;
    let (mut next_pixel, mut next_symbol) = (0, 0);
    while let Some(pixel) = pixels.next_one(next_pixel) {
        // Two pixels may share a symbol.
        for place in next_symbol.max(edge(pixel) / symbol)..edge(pixel + 1).div_ceil(symbol) {
            let block = layout.origin(place * symbol).0;
            if usize::from(hits[block]) == reach || *effort == 0 {
                return false;
            }
            hits[block] += 1;
            *effort -= 1;
        }
        (next_pixel, next_symbol) = (pixel + 1, edge(pixel + 1).div_ceil(symbol));
    }
    true
}
