//! How this lab writes bytes.

use kit::exercise::joined;

pub fn hex(byte: u8) -> String {
    format!("{byte:02x}")
}

pub fn in_hex(bytes: &[u8]) -> String {
    joined(bytes.iter().copied().map(hex), " ")
}
