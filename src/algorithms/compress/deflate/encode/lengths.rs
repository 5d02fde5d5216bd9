//! The best code whose words are no longer than a limit. Huffman's own may be deeper than DEFLATE allows.
//!
//! Follows Larmore and Hirschberg, “A Fast Algorithm for Optimal Length-Limited Huffman Codes”, 1990.

use crate::sorting::Arrange;

/// A symbol that does not occur gets 0. At least two get a word, since some decoders refuse a code with fewer.
pub fn limited(counts: &[u32], longest: usize) -> Vec<u8> {
    let mut symbols: Vec<usize> = (0..counts.len()).filter(|&symbol| counts[symbol] > 0).collect();
    let spare: Vec<usize> = (0..2).filter(|&symbol| counts[symbol] == 0).collect();
    symbols.extend(spare.into_iter().take(2usize.saturating_sub(symbols.len())));
    symbols.arrange_by_key(|&symbol| counts[symbol]);

    // Each level merges the symbols with the pairs of the level below: a weight, and whether it is a symbol.
    let mut levels: Vec<Vec<(u32, bool)>> = Vec::with_capacity(longest);
    for _ in 0..longest {
        let below = levels.last().map_or(&[][..], Vec::as_slice);
        let mut pairs = below.chunks_exact(2).map(|pair| pair[0].0 + pair[1].0).peekable();
        let mut level = Vec::with_capacity(2 * symbols.len());
        for &symbol in &symbols {
            while let Some(weight) = pairs.next_if(|&weight| weight < counts[symbol]) {
                level.push((weight, false));
            }
            level.push((counts[symbol], true));
        }
        level.extend(pairs.map(|weight| (weight, false)));
        levels.push(level);
    }

    // The lightest 2n − 2 at the top are taken, and a symbol gains a bit at each level where it is among the taken.
    let (mut lengths, mut taken) = (vec![0; counts.len()], 2 * symbols.len() - 2);
    for level in levels.iter().rev() {
        let singles = level[..taken].iter().filter(|item| item.1).count();
        symbols[..singles].iter().for_each(|&symbol| lengths[symbol] += 1);
        taken = 2 * (taken - singles);
    }
    lengths
}

#[cfg(test)]
mod tests {
    use super::limited;

    #[test]
    fn it_is_huffmans_code_until_the_limit_bites() {
        let counts = [1, 1, 2, 0, 4, 8, 16];
        assert_eq!(limited(&counts, 15), [5, 5, 4, 0, 3, 2, 1]);
        assert_eq!(limited(&counts, 4), [4, 4, 4, 0, 4, 2, 1]);
        assert_eq!(limited(&counts, 3), [3, 3, 3, 0, 3, 2, 2]);
    }

    #[test]
    fn a_code_has_two_words_at_least() {
        assert_eq!([limited(&[0, 0, 0], 7), limited(&[0, 0, 9], 7)], [[1, 1, 0], [1, 0, 1]]);
    }
}
