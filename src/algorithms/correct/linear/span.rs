//! A walk through a word plus every combination of some rows. In Gray-code order each is one addition from the last.

use crate::algebra::{Element, Field, Word, weight};
use crate::progress;

/// How many words go by between two reports of progress.
const STRETCH: u64 = 1 << 20;

pub(super) struct Span<'a> {
    field: &'a Field,
    start: &'a [Element],
    /// Each row times 1, x, x², …, so that adding alone reaches every multiple.
    strides: Vec<Word>,
}

impl<'a> Span<'a> {
    pub fn new(field: &'a Field, start: &'a [Element], rows: &[Word]) -> Self {
        let factors = (0..field.degree() as u32).map(|power| field.characteristic().pow(power) as Element);
        let strides = factors.flat_map(|factor| rows.iter().map(move |row| field.scaled(row, factor)));
        Self { field, start, strides: strides.collect() }
    }

    fn prime(&self) -> u64 {
        self.field.characteristic() as u64
    }

    /// The word that the walk reaches at a turn.
    pub fn word(&self, mut turn: u64) -> Word {
        let mut word = self.start.to_vec();
        for stride in &self.strides {
            let times = (turn - turn / self.prime()) % self.prime();
            self.field.add_multiple(&mut word, times as Element, stride);
            turn /= self.prime();
        }
        word
    }

    /// Tells `visit` every turn, and the weight of its word.
    pub fn walk(&self, mut visit: impl FnMut(u64, usize)) {
        let count = self.prime().pow(self.strides.len() as u32);
        visit(0, weight(self.start));
        for first in (1..count).step_by(STRETCH as usize) {
            if count > STRETCH {
                progress::report(first, count);
            }
            let (word, turns) = (self.word(first - 1), first..count.min(first + STRETCH));
            match self.field.order() {
                2 => self.walk_bits(&word, turns, &mut visit),
                _ => self.walk_symbols(word, turns, &mut visit),
            }
        }
    }

    fn walk_symbols(&self, mut word: Word, turns: std::ops::Range<u64>, visit: &mut impl FnMut(u64, usize)) {
        for turn in turns {
            let (mut index, mut rest) = (0, turn);
            while rest.is_multiple_of(self.prime()) {
                (index, rest) = (index + 1, rest / self.prime());
            }
            word.iter_mut()
                .zip(&self.strides[index])
                .for_each(|(sum, &term)| *sum = self.field.add(*sum, term));
            visit(turn, weight(&word));
        }
    }

    /// The same, 64 bits at a time.
    fn walk_bits(&self, word: &[Element], turns: std::ops::Range<u64>, visit: &mut impl FnMut(u64, usize)) {
        let packed = |word: &[Element]| -> Vec<u64> {
            word.chunks(64).map(|bits| bits.iter().fold(0, |limb, &bit| limb << 1 | u64::from(bit))).collect()
        };
        let (mut limbs, strides) =
            (packed(word), self.strides.iter().flat_map(|row| packed(row)).collect::<Vec<_>>());
        if let [mut limb] = limbs[..] {
            return turns.for_each(|turn| {
                limb ^= strides[turn.trailing_zeros() as usize];
                visit(turn, limb.count_ones() as usize);
            });
        }
        for turn in turns {
            let (stride, mut ones) = (&strides[turn.trailing_zeros() as usize * limbs.len()..], 0);
            for (limb, term) in limbs.iter_mut().zip(stride) {
                *limb ^= term;
                ones += limb.count_ones() as usize;
            }
            visit(turn, ones);
        }
    }
}
