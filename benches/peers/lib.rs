//! weezl's GIF codec behind the same copying in and out as the engine's `run()`.

use wasm_bindgen::prelude::*;
use weezl::BitOrder;

// The engine's `run()` takes one block at a time, so its decoders are called from here.
mod bch;
mod repair;

#[wasm_bindgen]
pub fn encode(data: &[u8]) -> Vec<u8> {
    weezl::encode::Encoder::new(BitOrder::Lsb, 8).encode(data).unwrap_throw()
}

#[wasm_bindgen]
pub fn decode(codes: &[u8]) -> Vec<u8> {
    weezl::decode::Decoder::new(BitOrder::Lsb, 8).decode(codes).unwrap_throw()
}
