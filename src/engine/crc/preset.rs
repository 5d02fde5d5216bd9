//! The checks of real protocols, which wrap the division in a few conventions.

use super::Generator;
use crate::correct::Bits;
use crate::progress;

/// Bytes between reports of progress.
const CHUNK: usize = 1 << 20;

/// A register of 8 to 32 bits that shifts towards its highest bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Preset {
    pub name: &'static str,
    pub width: usize,
    /// Without its highest term.
    pub polynomial: u32,
    pub initial: u32,
    /// Whether each byte goes in lowest bit first, and the register is read backwards at the end.
    pub reflected: bool,
    pub final_xor: u32,
}

impl Preset {
    pub const CRC_32: Self =
        Self { initial: !0, reflected: true, final_xor: !0, ..Self::plain("CRC-32", 32, 0x04C1_1DB7) };
    pub const XMODEM: Self = Self::plain("CRC-16/XMODEM", 16, 0x1021);
    pub const KERMIT: Self = Self { reflected: true, ..Self::plain("CRC-16/KERMIT", 16, 0x1021) };
    pub const SMBUS: Self = Self::plain("CRC-8/SMBUS", 8, 0x07);

    const fn plain(name: &'static str, width: usize, polynomial: u32) -> Self {
        Self { name, width, polynomial, initial: 0, reflected: false, final_xor: 0 }
    }

    pub fn generator(self) -> Generator {
        let bits = Bits::from_number(1 << self.width | u64::from(self.polynomial), self.width + 1);
        Generator::new(bits).expect("a preset's width is a degree within the limit")
    }

    /// A byte in the order in which its bits go in.
    pub fn oriented(self, byte: u8) -> u8 {
        if self.reflected { byte.reverse_bits() } else { byte }
    }

    /// The register with `byte` added at the top, and then after each of eight shifts.
    pub fn shifts(self, register: u32, byte: u8) -> [u32; 9] {
        let mut states = [register ^ u32::from(self.oriented(byte)) << (self.width - 8); 9];
        for shift in 0..8 {
            let carry = states[shift] >> (self.width - 1);
            states[shift + 1] = (states[shift] << 1 & self.mask()) ^ (carry * self.polynomial);
        }
        states
    }

    /// The register after all of `bytes`. Eight shifts are linear, so a table of 256 stands for them.
    pub fn register(self, bytes: &[u8]) -> u32 {
        let oriented: [u8; 256] = std::array::from_fn(|byte| self.oriented(byte as u8));
        let table = oriented.map(|byte| self.shifts(0, byte)[8]);
        let mut register = self.initial;
        for (index, chunk) in bytes.chunks(CHUNK).enumerate() {
            progress::report((index * CHUNK) as u64, bytes.len() as u64);
            for &byte in chunk {
                let top = (register >> (self.width - 8)) as u8 ^ oriented[usize::from(byte)];
                register = (register << 8 & self.mask()) ^ table[usize::from(top)];
            }
        }
        register
    }

    /// The checksum that a last register stands for.
    pub fn finish(self, register: u32) -> u32 {
        self.final_xor ^ if self.reflected { register.reverse_bits() >> (32 - self.width) } else { register }
    }

    /// In lower case, and of the full width.
    pub fn hex(self, value: u32) -> String {
        format!("{value:0digits$x}", digits = self.width / 4)
    }

    fn mask(self) -> u32 {
        u32::MAX >> (32 - self.width)
    }
}
