//! The two sums over every position that BCH decoding needs, from tables. Their plain twin is `Polynomial::at`.

use crate::algebra::{Element, Field, Word};

/// So many elements are added at once.
const LANES: usize = 8;

type Lanes = [Element; LANES];

pub(super) struct Tables {
    n: usize,
    t: usize,
    /// For each run of [`LANES`] odd syndromes, each four bits of a word and each value of those: what they add.
    nibbles: Vec<[Lanes; 16]>,
    /// For each power j of the locator: the values c β⁻ʲᵖ as p rises, and where they start for each logarithm of c.
    terms: Vec<(Word, Vec<u32>)>,
}

fn add(sum: &mut Lanes, term: &Lanes) {
    *sum = std::array::from_fn(|lane| sum[lane] ^ term[lane]);
}

impl Tables {
    pub fn new(field: &Field, n: usize, t: usize) -> Self {
        let (count, mut nibbles) = (field.order() - 1, Vec::new());
        let stride = count / n;
        for first in (0..t).step_by(LANES) {
            for nibble in 0..2 * n.div_ceil(8) {
                let mut sums = [[0; LANES]; 16];
                for value in 1..16usize {
                    let power = 4 * nibble + value.trailing_zeros() as usize;
                    sums[value] = std::array::from_fn(|lane| {
                        field.alpha_to((2 * (first + lane) + 1) * power % n * stride)
                    });
                    let rest = sums[value & (value - 1)];
                    add(&mut sums[value], &rest);
                }
                nibbles.push(sums);
            }
        }
        // Only where β is α do a few cycles hold every coefficient.
        let terms = (1..=t).filter(|_| stride == 1).map(|power| Self::cycles(field, power)).collect();
        Self { n, t, nibbles, terms }
    }

    fn cycles(field: &Field, power: usize) -> (Word, Vec<u32>) {
        let n = field.order() - 1;
        let (cycles, mut values, mut starts) = (num_integer::gcd(n, power), Vec::new(), vec![0; n]);
        for first in 0..cycles {
            for index in 0..n / cycles + n.next_multiple_of(LANES) {
                let logarithm = (first + index * (n - power)) % n;
                if index < n / cycles {
                    starts[logarithm] = values.len() as u32;
                }
                values.push(field.alpha_to(logarithm));
            }
        }
        (values, starts)
    }

    /// S₁ to S₂ₜ. Over bits, S₂ⱼ is the square of Sⱼ.
    pub fn syndromes(&self, bytes: &[u8], field: &Field) -> Word {
        let mut syndromes = Word::with_capacity(2 * self.t);
        for run in self.nibbles.chunks(2 * self.n.div_ceil(8)) {
            let mut odd = [0; LANES];
            for ([low, high], &byte) in run.as_chunks().0.iter().zip(bytes) {
                add(&mut odd, &low[usize::from(byte & 15)]);
                add(&mut odd, &high[usize::from(byte >> 4)]);
            }
            for syndrome in odd.into_iter().take(self.t - syndromes.len() / 2) {
                syndromes.push(syndrome);
                let half = syndromes[syndromes.len() / 2];
                syndromes.push(field.multiply(half, half));
            }
        }
        syndromes
    }

    /// Chien's search: the p for which β⁻ᵖ is a root of a locator of degree at most t, whose constant term is 1.
    pub fn roots(&self, locator: &[Element], field: &Field) -> Vec<usize> {
        if self.terms.is_empty() {
            let (locator, count) = (crate::algebra::Polynomial::new(locator.to_vec()), field.order() - 1);
            return (0..self.n)
                .filter(|power| locator.at(field.alpha_to(count - power * (count / self.n)), field) == 0)
                .collect();
        }
        let mut sums = vec![[1; LANES]; self.n.div_ceil(LANES)];
        for (&coefficient, (values, starts)) in locator[1..].iter().zip(&self.terms) {
            if let Some(logarithm) = field.logarithm(coefficient) {
                let terms = values[starts[logarithm] as usize..].as_chunks().0;
                sums.iter_mut().zip(terms).for_each(|(sum, term)| add(sum, term));
            }
        }
        let mut roots = Vec::with_capacity(locator.len());
        for (first, lanes) in (0..).step_by(LANES).zip(&sums) {
            if lanes.iter().fold(false, |has_zero, &sum| has_zero | (sum == 0)) {
                roots
                    .extend((first..self.n).zip(lanes).filter(|(_, sum)| **sum == 0).map(|(power, _)| power));
            }
        }
        roots
    }
}
