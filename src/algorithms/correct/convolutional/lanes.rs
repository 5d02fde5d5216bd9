//! Viterbi's algorithm on 16 blocks at once, with a byte for each metric.
//!
//! Metrics differ by little, so taking away the least now and then keeps them within a byte. For hard and erased
//! bits the result is that of [`super::Trellis`], ties included. Soft values are first rounded to a few levels.

use bytemuck::cast;
use wide::{CmpLt, i8x16, u8x16};

use super::Convolutional;
use crate::correct::{Pattern, Received};

pub const LANES: usize = 16;
/// The steps between two lowerings. By the first, every state has been reached.
const PERIOD: usize = super::LONGEST - 1;
/// The most that one step can cost with soft values.
const STEP_COST: usize = 30;
/// A soft value of average size gets this share of the greatest cost.
const TYPICAL: f32 = 0.45;

impl Convolutional {
    /// The messages of up to [`LANES`] words that end in a tail, each with `length` bits of message.
    pub fn decode_lanes(&self, words: &[Received], length: usize) -> Vec<Pattern> {
        let costs = costs(words, self.n() * (length + self.memory()), STEP_COST / self.n());
        // Where every generator takes both ends of the register, a butterfly has only two different outputs.
        let ends = 1 | self.states();
        let (decisions, group) =
            match (self.states(), self.generators().iter().all(|taps| taps & ends == ends)) {
                (2, _) => (self.decide::<1, false>(&costs), 1),
                (4 | 8, _) => (self.decide::<2, false>(&costs), 2),
                (_, false) => (self.decide::<8, false>(&costs), 8),
                (_, true) => (self.decide::<8, true>(&costs), 8),
            };
        self.trace_back(&decisions, group, words.len(), length)
    }

    /// For each step and each `GROUP` of states, a bit for each state, the first highest: whether the branch from
    /// the lower state wins or ties.
    fn decide<const GROUP: usize, const MIRRORED: bool>(&self, costs: &[i8x16]) -> Vec<u8x16> {
        let (states, groups) = (self.states(), self.states() / GROUP);
        // The outputs of the four branches from states 2j and 2j + 1 to states j and j + half.
        let butterflies: Vec<[u8; 4]> = (0..states / 2)
            .map(|j| [0, 1, states, states + 1].map(|offset| self.output(2 * j + offset) as u8))
            .collect();
        let (mut old, mut new) = (vec![u8x16::splat(u8::MAX); states], vec![u8x16::ZERO; states]);
        old[0] = u8x16::ZERO;
        let (mut decisions, mut branches) =
            (vec![u8x16::ZERO; costs.len() / self.n() * groups], [u8x16::ZERO; 256]);
        for (step, (heard, decided)) in
            costs.chunks_exact(self.n()).zip(decisions.chunks_exact_mut(groups)).enumerate()
        {
            branch_metrics(heard, &mut branches);
            advance::<GROUP, MIRRORED>(&old, &branches, &butterflies, &mut new, decided);
            if (step + 1) % PERIOD == 0 {
                lower::<GROUP>(new.as_chunks_mut().0);
            }
            std::mem::swap(&mut old, &mut new);
        }
        decisions
    }

    /// The oldest bit of the branch into a node is the message's bit of `memory` steps before. So the last eight
    /// decisions are a byte of the message, and the last few of them are the state.
    fn trace_back(&self, decisions: &[u8x16], group: usize, lanes: usize, length: usize) -> Vec<Pattern> {
        let places = u8x16::new(std::array::from_fn(|place| (1 << group >> (place + 1)) as u8));
        let [within, between, stride] =
            [group - 1, self.states() - group, group].map(|mask| u8x16::splat(mask as u8));
        let (mut recent, mut bytes) = (u8x16::ZERO, vec![u8x16::ZERO; length.next_multiple_of(64) / 8]);
        for (index, decided) in
            decisions.chunks_exact(self.states() / group).skip(self.memory()).enumerate().rev()
        {
            let (wanted, mut first, mut found) = (recent & between, u8x16::ZERO, u8x16::ZERO);
            for &byte in decided {
                found |= byte & wanted.cmp_eq(first);
                first += stride;
            }
            let is_from_upper =
                (found & cast::<_, u8x16>(places.swizzle(cast(recent & within)))).cmp_eq(u8x16::ZERO);
            recent = recent + recent - is_from_upper;
            bytes[index / 8] = recent;
        }
        let word = |lane: usize, index: u64| {
            let run = &bytes[8 * index as usize..][..8];
            u64::from_le_bytes(std::array::from_fn(|place| run[place].as_array_ref()[lane % LANES]))
                .reverse_bits()
        };
        (0..lanes).map(|lane| Pattern::from_words(length, |index| word(lane, index))).collect()
    }
}

/// Add, compare and select.
#[inline(always)]
fn advance<const GROUP: usize, const MIRRORED: bool>(
    old: &[u8x16],
    branches: &[u8x16; 256],
    butterflies: &[[u8; 4]],
    new: &mut [u8x16],
    decided: &mut [u8x16],
) {
    let (pairs, outputs) =
        (old.as_chunks::<2>().0.as_chunks::<GROUP>().0, butterflies.as_chunks::<GROUP>().0);
    let (new, half) = (new.as_chunks_mut::<GROUP>().0, pairs.len());
    for (group, (pairs, outputs)) in pairs.iter().zip(outputs).enumerate() {
        let (low, high) = new.split_at_mut(half);
        let (low, high, mut bits) = (&mut low[group], &mut high[group], [u8x16::ZERO; 2]);
        for place in 0..GROUP {
            let ([even, odd], cost) =
                (pairs[place], |branch: usize| branches[usize::from(outputs[place][branch])]);
            let to_low = [cost(0), cost(1)];
            let to_high = if MIRRORED { [to_low[1], to_low[0]] } else { [cost(2), cost(3)] };
            let select = |[first, second]: [u8x16; 2], bits: &mut u8x16| {
                let from_even = even.saturating_add(first);
                let best = from_even.min(odd.saturating_add(second));
                *bits = *bits + *bits - best.cmp_eq(from_even);
                best
            };
            low[place] = select(to_low, &mut bits[0]);
            high[place] = select(to_high, &mut bits[1]);
        }
        [decided[group], decided[half + group]] = bits;
    }
}

fn lower<const GROUP: usize>(metrics: &mut [[u8x16; GROUP]]) {
    let least = metrics
        .iter()
        .fold(metrics[0][0], |least, group| group.iter().fold(least, |least, &metric| least.min(metric)));
    metrics.iter_mut().for_each(|group| group.iter_mut().for_each(|metric| *metric -= least));
}

/// The cost of every output that a step could have had. A value above 0 is what sending 1 costs, and one below
/// is what sending 0 does.
#[inline(always)]
fn branch_metrics(heard: &[i8x16], branches: &mut [u8x16; 256]) {
    branches[0] = u8x16::ZERO;
    for (place, &value) in heard.iter().rev().enumerate() {
        let [zero, one] = [i8x16::ZERO - value, value].map(|cost| cast::<_, u8x16>(cost.max(i8x16::ZERO)));
        for output in 0..1 << place {
            branches[(output | 1 << place) & 255] = branches[output & 255] + one;
            branches[output & 255] += zero;
        }
    }
}

/// For each position, a signed cost of at most `most` in each word's lane.
fn costs(words: &[Received], length: usize, most: usize) -> Vec<i8x16> {
    let mut costs = vec![i8x16::ZERO; length.next_multiple_of(64)];
    let mut bits = [[0; LANES]; 8];
    for (index, run) in costs.chunks_exact_mut(64).enumerate() {
        for (lane, word) in words.iter().enumerate() {
            if let Received::Hard(word) | Received::Erased { bits: word, .. } = word {
                bits.iter_mut()
                    .zip(word.words()[index].to_be_bytes())
                    .for_each(|(row, byte)| row[lane] = byte as i8);
            }
        }
        for (eight, &row) in run.chunks_exact_mut(8).zip(&bits) {
            let mut row = i8x16::new(row);
            for cost in eight {
                *cost = row.cmp_lt(i8x16::ZERO) | i8x16::ONE;
                row += row;
            }
        }
    }
    for (lane, word) in words.iter().enumerate() {
        match word {
            Received::Hard(_) => {}
            Received::Erased { erased, .. } => erased.for_each_one(|at| costs[at].as_array_mut()[lane] = 0),
            Received::Soft(ratios) => {
                let mean = ratios.iter().map(|ratio| ratio.abs()).sum::<f32>() / length as f32;
                let (most, scale) = (most as i32, TYPICAL * most as f32 / mean.max(f32::MIN_POSITIVE));
                for (cost, ratio) in costs.iter_mut().zip(ratios) {
                    cost.as_array_mut()[lane] =
                        ((ratio * scale).round_ties_even() as i32).clamp(-most, most) as i8;
                }
            }
        }
    }
    costs.truncate(length);
    costs
}
