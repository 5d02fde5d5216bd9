//! The CRC-32 of gzip, zip and PNG, sixteen bytes at a time. Its plain twin is [`super::Preset`].
//!
//! Follows Kounavis and Berry, “A Systematic Approach to Building High Performance Software-Based CRC Generators”, 2005.

use std::sync::LazyLock;

/// Lowest power in the highest bit, since bytes go in lowest bit first.
const POLYNOMIAL: u32 = 0xEDB8_8320;
const STRIDE: usize = 16;

/// Table k has the remainder of each byte with k zero bytes after it. Made when needed, since they would add 16 kB to a download.
static TABLES: LazyLock<Box<[[u32; 256]; STRIDE]>> = LazyLock::new(|| {
    let mut tables = Box::new([[0; 256]; STRIDE]);
    for byte in 0..256 {
        let mut register = byte as u32;
        for table in tables.iter_mut() {
            register = (0..8).fold(register, |register, _| (register >> 1) ^ ((register & 1) * POLYNOMIAL));
            table[byte] = register;
        }
    }
    tables
});

pub fn crc32(bytes: &[u8]) -> u32 {
    let (tables, (strides, rest)) = (&**TABLES, bytes.as_chunks::<STRIDE>());
    let mut register = u32::MAX;
    for stride in strides {
        // Only the first four bytes wait for the register, so they come last.
        let share = |place: usize, byte: u8| tables[STRIDE - 1 - place][usize::from(byte)];
        let later = (4..STRIDE).fold(0, |sum, place| sum ^ share(place, stride[place]));
        let first =
            (register ^ u32::from_le_bytes([stride[0], stride[1], stride[2], stride[3]])).to_le_bytes();
        register = (0..4).fold(later, |sum, place| sum ^ share(place, first[place]));
    }
    !rest
        .iter()
        .fold(register, |register, &byte| (register >> 8) ^ tables[0][usize::from(register as u8 ^ byte)])
}

#[cfg(test)]
mod tests {
    use super::crc32;
    use crate::crc::CATALOGUE;

    #[test]
    fn it_agrees_with_the_register_at_every_length() {
        let preset = CATALOGUE.iter().find(|preset| preset.name == "CRC-32").unwrap();
        let bytes: Vec<u8> = (0..100u32).map(|index| (index * index * 37 + 11) as u8).collect();
        for length in 0..bytes.len() {
            assert_eq!(u64::from(crc32(&bytes[..length])), preset.finish(preset.register(&bytes[..length])));
        }
        assert_eq!(crc32(b"123456789"), 0xCBF4_3926);
    }
}
