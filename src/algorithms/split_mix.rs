//! SplitMix64 (Steele, Lea and Flood, 2014). **Shared links depend on it, so it must never change.**

/// Output number `index`, from 0, of SplitMix64 started at `seed`.
#[inline]
pub fn split_mix(seed: u64, index: u64) -> u64 {
    let mut state = seed.wrapping_add(index.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15));
    state = (state ^ state >> 30).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    state = (state ^ state >> 27).wrapping_mul(0x94D0_49BB_1331_11EB);
    state ^ state >> 31
}

#[cfg(test)]
mod tests {
    #[test]
    fn the_generator_is_split_mix_64() {
        let published = [0xE220_A839_7B1D_CDAF, 0x6E78_9E6A_A1B9_65F4, 0x06C4_5D18_8009_454F];
        assert_eq!([0, 1, 2].map(|index| super::split_mix(0, index)), published);
    }
}
