//! The codes `ldpc-N`, of rate 1/2. **Shared links depend on every detail of this, so it must never change.**
//!
//! They are irregular repeat-accumulate codes (Jin, Khandekar and McEliece, 2000). Check j holds check bits j and
//! j + 1, so the checks form a ring. The first check bit also joins the middle check, which makes the checks independent.
//! Each message bit joins a few checks, drawn from those that have fewest so far.
//! Two bits that meet twice, in one check or a few links apart, would close a short cycle, so of several draws the
//! one is taken that does so least.

use std::sync::OnceLock;

use super::Graph;
use crate::split_mix::split_mix;

struct Design {
    n: usize,
    /// So many message bits, the first, join `heavy` checks. They are repaired early, and then help the rest.
    heavy_bits: usize,
    heavy: usize,
    /// Within so many links of the ring, two light bits count as meeting.
    reach: usize,
    seed: u64,
}

/// How many checks the other message bits join.
const LIGHT: usize = 3;
const DRAWS: usize = 40;

const DESIGNS: [Design; 4] = [
    Design { n: 16, heavy_bits: 0, heavy: 0, reach: 0, seed: 583 },
    Design { n: 96, heavy_bits: 24, heavy: 4, reach: 1, seed: 16 },
    Design { n: 1024, heavy_bits: 220, heavy: 7, reach: 4, seed: 1 },
    Design { n: 8192, heavy_bits: 1600, heavy: 12, reach: 20, seed: 2 },
];

pub const LENGTHS: [usize; 4] = [DESIGNS[0].n, DESIGNS[1].n, DESIGNS[2].n, DESIGNS[3].n];

/// `None` unless `n` is one of the [`LENGTHS`]. Each is built once.
pub fn graph(n: usize) -> Option<&'static Graph> {
    static BUILT: [OnceLock<Graph>; DESIGNS.len()] = [const { OnceLock::new() }; DESIGNS.len()];
    let (design, built) = DESIGNS.iter().zip(&BUILT).find(|(design, _)| design.n == n)?;
    Some(built.get_or_init(|| design.graph()))
}

impl Design {
    fn graph(&self) -> Graph {
        let half = self.n / 2;
        let mut checks: Vec<Vec<usize>> = vec![Vec::new(); half];
        // The checks that have had no bit yet in this round, and for each bit the last that it has met.
        let (mut waiting, mut met_by, mut draws) = (Vec::new(), vec![usize::MAX; half], 0..);
        for bit in 0..half {
            let mut own: Vec<usize> = Vec::new();
            for _ in 0..if bit < self.heavy_bits { self.heavy } else { LIGHT } {
                if waiting.iter().all(|check| own.contains(check)) {
                    waiting.extend(0..half);
                }
                let harm = |check: usize| -> usize {
                    let again = self.near(&checks, bit, check).filter(|&(other, _)| met_by[other] == bit);
                    let beside = own.iter().map(|other| {
                        match other.abs_diff(check).min(half - other.abs_diff(check)) {
                            0 => usize::from(u16::MAX),
                            links => 4 * (self.reach + 1).saturating_sub(links),
                        }
                    });
                    again.map(|(_, links)| self.reach + 1 - links).chain(beside).sum()
                };
                let mut best = (usize::MAX, 0);
                for draw in draws.by_ref().take(DRAWS) {
                    let place = (split_mix(self.seed, draw) % waiting.len() as u64) as usize;
                    best = best.min((harm(waiting[place]), place));
                    if best.0 == 0 {
                        break;
                    }
                }
                let check = waiting.swap_remove(best.1);
                self.near(&checks, bit, check).for_each(|(other, _)| met_by[other] = bit);
                own.push(check);
            }
            own.into_iter().for_each(|check| checks[check].push(bit));
        }
        for (check, bits) in checks.iter_mut().enumerate() {
            bits.extend([half + check, half + (check + 1) % half]);
        }
        checks[half / 2].push(half);
        Graph::new(self.n, checks)
    }

    /// The message bits that `bit` would meet at this check, each with the links between them.
    fn near(&self, checks: &[Vec<usize>], bit: usize, check: usize) -> impl Iterator<Item = (usize, usize)> {
        let reach = if bit < self.heavy_bits { 0 } else { self.reach };
        (check.saturating_sub(reach)..checks.len().min(check + reach + 1)).flat_map(move |beside| {
            let counts = move |other: &&usize| beside == check || **other >= self.heavy_bits;
            checks[beside].iter().filter(counts).map(move |&other| (other, beside.abs_diff(check)))
        })
    }
}
