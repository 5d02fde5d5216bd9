//! Exact error rates on the erasure channel. A block fails if any bit stays unknown, and half of such bits are
//! guessed wrong.
//!
//! An erased bit stays unknown if its column of H lies in the span of the other erased ones. In the named codes the
//! number of columns in a span depends on its rank alone, so the ranks can be followed an erasure at a time.

use super::{Knowledge, Rates, Theory};
use crate::channel::ByteCode;
use crate::correct::NamedCode;
use crate::correct::named::Family;

impl Theory {
    pub fn of_named_erased(code: &NamedCode) -> Self {
        let (n, checks) = (code.n(), code.n() - code.k());
        let spanned = |rank: usize| match code.family() {
            _ if rank >= checks => n,
            Family::Hamming => (1 << rank) - 1,
            Family::Secded => (1 << rank) / 2,
            Family::None | Family::Parity | Family::Repetition => rank,
        };
        let mut by_weight = vec![Rates { block: 0.0, bit: 0.0 }];
        let mut ranks = vec![0.0; checks + 2];
        ranks[0] = 1.0;
        for erased in 0..n {
            let mut unknown = 0.0;
            for rank in (0..=checks).rev() {
                let stays = spanned(rank).saturating_sub(erased) as f64 / (n - erased) as f64;
                ranks[rank + 1] += ranks[rank] * (1.0 - stays);
                ranks[rank] *= stays;
                unknown += ranks[rank];
            }
            let block = ranks.iter().take(erased + 1).sum();
            by_weight.push(Rates { block, bit: unknown * (erased + 1) as f64 / n as f64 / 2.0 });
        }
        Self::by_weight(by_weight, Knowledge::Exact)
    }

    /// A byte with an erased bit is lost, and as many can be found as there are checks.
    pub fn of_bytes_erased(code: ByteCode) -> Self {
        let mut theory = Self::unrepaired(code.length()).of_symbols(8).guessing();
        theory.by_weight[..=code.checks()].fill(Rates { block: 0.0, bit: 0.0 });
        theory
    }

    /// The same where the bits that are hit are erased, and not flipped.
    pub fn guessing(mut self) -> Self {
        self.by_weight.iter_mut().for_each(|rates| rates.bit /= 2.0);
        self
    }
}
