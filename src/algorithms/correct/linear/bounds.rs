//! How many codewords a code of length n and distance d can have, over q symbols.
//!
//! Follows MacWilliams and Sloane, “The Theory of Error-Correcting Codes”, 1977, chapters 1, 2 and 17.

use num_bigint::BigUint;
use num_integer::Integer;

/// 1 ≤ d ≤ n.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    pub q: usize,
    pub n: usize,
    pub d: usize,
}

/// Plotkin's bound holds for short codes. Each further symbol allows q times as many words.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plotkin {
    /// The code that it is applied to. A binary one of odd distance has gained a parity bit.
    pub length: usize,
    pub distance: usize,
    /// How many symbols were cut off to get there.
    pub cut: usize,
    /// The bound there is `factor` × ⌊`numerator` / `denominator`⌋.
    pub factor: usize,
    pub numerator: usize,
    pub denominator: usize,
}

/// How many words lie at distance 0, 1, …, `radius` from one.
pub fn shells(q: usize, n: usize, radius: usize) -> Vec<BigUint> {
    let mut shells = vec![BigUint::from(1u8)];
    for distance in 0..radius.min(n) {
        shells.push(&shells[distance] * ((n - distance) * (q - 1)) / (distance + 1));
    }
    shells
}

/// How many lie within `radius` of one.
pub fn sphere(q: usize, n: usize, radius: usize) -> BigUint {
    shells(q, n, radius).into_iter().sum()
}

impl Bounds {
    pub fn power(self, exponent: usize) -> BigUint {
        BigUint::from(self.q).pow(exponent as u32)
    }

    /// The greatest k for which q^k is at most `count`, which is not 0.
    pub fn dimension(self, count: &BigUint) -> usize {
        count.to_radix_le(self.q as u32).len() - 1
    }

    pub fn corrects(self) -> usize {
        (self.d - 1) / 2
    }

    /// At most so many, since the spheres of radius t do not overlap.
    pub fn hamming(self) -> BigUint {
        self.power(self.n) / sphere(self.q, self.n, self.corrects())
    }

    /// At most so many, since the words still differ without their last d − 1 symbols.
    pub fn singleton(self) -> BigUint {
        self.power(self.n - self.d + 1)
    }

    /// At least so many, since there is room for another until the spheres of radius d − 1 cover everything.
    pub fn gilbert(self) -> BigUint {
        Integer::div_ceil(&self.power(self.n), &sphere(self.q, self.n, self.d - 1))
    }

    pub fn plotkin_working(self) -> Plotkin {
        let Self { q, n, d } = self;
        if q == 2 {
            let (n, distance) = (n + d % 2, d + d % 2);
            let length = n.min(2 * distance - 1);
            let denominator = 2 * distance - length;
            return Plotkin {
                length,
                distance,
                cut: n - length,
                factor: 2,
                numerator: distance,
                denominator,
            };
        }
        let length = n.min((q * d - 1) / (q - 1));
        let denominator = q * d - (q - 1) * length;
        Plotkin { length, distance: d, cut: n - length, factor: 1, numerator: q * d, denominator }
    }

    /// At most so many, since the least distance is at most the mean.
    pub fn plotkin(self) -> BigUint {
        let Plotkin { cut, factor, numerator, denominator, .. } = self.plotkin_working();
        self.power(cut) * (factor * (numerator / denominator))
    }

    /// How many columns are ruled out as the last of H: the sums of up to d − 2 of the others.
    pub fn varshamov_sum(self) -> BigUint {
        self.d.checked_sub(2).map(|radius| sphere(self.q, self.n - 1, radius)).unwrap_or_default()
    }

    /// A linear code of this dimension exists, since q^(n − k) is more than that sum.
    pub fn varshamov(self) -> usize {
        if self.d == 1 { self.n } else { self.n - self.dimension(&self.varshamov_sum()) - 1 }
    }

    /// ⌈d / qⁱ⌉, for i from 0.
    pub fn griesmer_terms(self) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(self.d), move |&term| Some(usize::div_ceil(term, self.q)))
    }

    /// The least length of a linear code of dimension k.
    pub fn griesmer(self, k: usize) -> usize {
        self.griesmer_terms().take(k).sum()
    }

    /// The least of the upper bounds. A binary code of even distance keeps its words when it loses a bit, and
    /// Hamming's bound is tighter there.
    pub fn most_codewords(self) -> BigUint {
        let packed = if self.q == 2 && self.d.is_multiple_of(2) {
            Self { n: self.n - 1, d: self.d - 1, ..self }
        } else {
            self
        };
        packed.hamming().min(self.singleton()).min(self.plotkin())
    }

    /// The greatest dimension that no bound forbids.
    pub fn most_dimension(self) -> usize {
        let lengths =
            self.griesmer_terms().scan(0, |sum, term| Some(*sum + term).inspect(|next| *sum = *next));
        lengths.take_while(|&length| length <= self.n).count().min(self.dimension(&self.most_codewords()))
    }
}
