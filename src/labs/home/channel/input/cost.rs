//! Whether a link would hold the page up, judged from its parameters alone.
//!
//! A quiet wire is handled a word at a time. Damage is handled flip by flip and block by block, and may cost a
//! hundred times as much, so both are counted. Times are rough, and in nanoseconds.

use algorithms::channel::{Outline, Transmission};
use algorithms::media::built_in::SIDE;
use kit::Params;
use kit::form::Whole;
use num_traits::ToPrimitive;

use super::form::{BESIDE, BURST, COMPRESS, ERRORS, INPUTS, INTERLEAVE, NOISE, NoiseKind, RESEND};
use super::{WIRE_LIMIT, read_clicks, read_probability};

/// The bits on the wire, and the time for their damage, that fit between two keystrokes.
const KEYSTROKE: (u64, u64) = (1_000_000, 30_000_000);
/// A built-in picture is worth a short pause: this lets it through Repetition (5,1) at any p.
const PAUSE: (u64, u64) = (32_000_000, 100_000_000);

/// To place a flip, or to sort one back into its block.
const FLIP: u64 = 12;
/// To look up what becomes of a damaged block of up to [`SHORT_BLOCK`] bits.
const LOOK_UP: u64 = 12;
const SHORT_BLOCK: u64 = 16;
/// To encode a block, as a slip needs.
const ENCODE: u64 = 35;
/// To decode any other damaged block, or any copy that is sent again: once, and for each bit.
const DECODE: (u64, u64) = (400, 6);
const EFFORT_A_NANOSECOND: u64 = 3;
/// To pack a byte, and to unpack it with the code and without.
const PACK: u64 = 35;
/// The most flips that the scene looks at for a depth that heals a scratch.
const HEALING: u64 = 4_000_000;
/// A longer list of clicks is not read here.
const LONGEST_CLICKS: usize = 10_000;

/// `effort` is the code's own, for a block.
pub fn is_costly(params: &Params, code: &Outline, effort: u64) -> bool {
    let Ok(input) = params.one_of(INPUTS) else { return false };
    let (bytes, (most_bits, most_time)) = match input {
        // Even a small file may hold a large picture.
        "photo" => return params.size(input) > 0,
        "picture" if params.size(BESIDE) > 0 => return true,
        "picture" => (3 * SIDE * SIDE, PAUSE),
        _ => (params.size(input), KEYSTROKE),
    };
    let (wire, is_packed) = (Transmission::wire_length_for(bytes, code), COMPRESS.peek(params).is_some());
    if wire > WIRE_LIMIT {
        // It is refused at once, unless packing might make it fit.
        return is_packed;
    }
    // Each check byte costs another pass over the block.
    let passes = if code.symbol == 8 { 1 + (code.n() - code.k()) as u64 / 64 } else { 1 };
    let packing = if is_packed { PACK * bytes as u64 } else { 0 };
    wire * passes * (1 + whole(&RESEND, params)) >= most_bits
        || params.size("flip") > LONGEST_CLICKS
        || packing + time_for_damage(params, code, effort, wire, input == "picture") >= most_time
}

fn time_for_damage(params: &Params, code: &Outline, effort: u64, wire: u64, is_picture: bool) -> u64 {
    let (noise, n) = (NOISE.peek(params), code.n() as u64);
    let blocks = wire / n;
    let (by_noise, making_noise) = match noise {
        NoiseKind::Random => {
            let chance = read_probability(params).ok().and_then(|chance| chance.to_f64()).unwrap_or(0.0);
            ((chance * wire as f64) as u64, 0)
        }
        NoiseKind::Burst => (whole(&BURST, params), 0),
        NoiseKind::Exact => {
            let flips = whole(&ERRORS, params).min(n) * blocks;
            (flips, FLIP * flips * (1 + whole(&RESEND, params)))
        }
        NoiseKind::Slip => (wire / 2, ENCODE * blocks),
    };
    let clicks = read_clicks(params).unwrap_or_default();
    let clicked: u64 = clicks.ranges().iter().map(|range| wire.min(range.end() - range.start() + 1)).sum();
    // A point takes about six characters, and the line to it may be three pixels thick and cross the picture.
    let scratched = if is_picture { params.size("scratch") as u64 * wire / (2 * SIDE as u64) } else { 0 };
    let flips = wire.min(by_noise + clicked + scratched);

    let is_long = code.short.is_none() && code.symbol == 1;
    let decoding = DECODE.0 + if is_long { effort / EFFORT_A_NANOSECOND } else { DECODE.1 * n };
    let first_copy = if code.short.is_some() && n <= SHORT_BLOCK { LOOK_UP } else { decoding };
    let sorted = if whole(&INTERLEAVE, params) > 1 { flips } else { 0 };
    let healing = if scratched > 0 { HEALING } else { 0 };
    making_noise
        + FLIP * (sorted + healing + scratched / 32)
        + flips.min(blocks) * (first_copy + whole(&RESEND, params) * decoding)
}

/// What cannot be read is refused at no cost.
fn whole(field: &Whole, params: &Params) -> u64 {
    field.read(params).unwrap_or(0)
}
