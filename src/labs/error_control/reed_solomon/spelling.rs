//! How this lab writes symbols: bytes in hex, and anything else as numbers.

use algorithms::algebra::Element;
use kit::exercise::joined;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spelling {
    Hex,
    Numbers,
}

impl Spelling {
    pub fn is_hex(self) -> bool {
        self == Self::Hex
    }

    pub fn symbol(self, symbol: Element) -> String {
        if self.is_hex() { format!("{symbol:02x}") } else { symbol.to_string() }
    }

    pub fn word(self, symbols: &[Element]) -> String {
        joined(symbols.iter().map(|&symbol| self.symbol(symbol)), " ")
    }
}

/// No field here has more than 256 elements.
pub fn bytes(symbols: &[Element]) -> Vec<u8> {
    symbols.iter().map(|&symbol| symbol as u8).collect()
}

pub fn symbols(bytes: &[u8]) -> Vec<Element> {
    bytes.iter().map(|&byte| byte.into()).collect()
}
