//! Belief propagation on 16 blocks at once, with a byte for each message and two for each bit's total.
//!
//! It differs from [`super::belief`] in two ways. The checks speak in turn, each hearing those before it, which
//! halves the iterations. And a check sends only two sizes of message (Jones and others, “Approximate-MIN*
//! Constraint Node Updating”, 2003): the exact one to its least sure bit, and that of all its bits to the rest.
//!
//! Every step is unchanged if signs are turned by a codeword, and a bit that believes nothing stays as it arrived.
//! So what becomes of a block depends on its errors alone. A lane that ends takes the next block at once.

use wide::{CmpEq, CmpLt, i8x16, i16x16};

use super::Graph;
use crate::correct::{Pattern, Received};

const LANES: usize = 16;
/// A ratio of 1 is so many units.
const SCALE: f32 = 6.0;
/// The greatest that a hard bit is trusted, so that its checks can overrule it.
const SUREST_HARD: f32 = 6.0 * SCALE;
/// ln (1 + e⁻ˣ), in units.
const CORRECTION: i8x16 = i8x16::new([4, 4, 3, 3, 2, 2, 2, 2, 1, 1, 1, 1, 1, 1, 1, 0]);

/// The size of what a check makes of two ratios of these sizes: 2 artanh (tanh (a/2) tanh (b/2)).
#[inline(always)]
fn combined(one: i8x16, other: i8x16) -> i8x16 {
    let (less, more) = (one.min(other), one.max(other));
    less + CORRECTION.swizzle(less.saturating_add(more)) - CORRECTION.swizzle(more - less)
}

struct Lanes<'a> {
    graph: &'a Graph,
    /// What each bit believes, and what the channel said of it.
    totals: Vec<i16x16>,
    channel: Vec<i8x16>,
    /// What each check last told each of its bits.
    messages: Vec<i8x16>,
    /// All ones, but for the lanes whose messages are those of an earlier block.
    kept: i8x16,
    /// What each bit tells the check in hand: whole, and cut to a byte.
    heard: Vec<(i16x16, i8x16)>,
    /// Each bit's value in each lane.
    decisions: Vec<u16>,
}

impl Graph {
    /// Decodes each numbered word that `next` gives, and tells `done` where it ended and whether that is a codeword.
    /// They end in any order. A hard 0 has the ratio `trust`.
    pub fn decode_lanes(
        &self,
        iterations: usize,
        trust: f64,
        next: &mut dyn FnMut() -> Option<(usize, Received)>,
        done: &mut dyn FnMut(usize, Pattern, bool),
    ) {
        let mut lanes = Lanes::new(self);
        // Each lane's block, and the iterations that it has had.
        let mut blocks: [Option<(usize, usize)>; LANES] = [None; LANES];
        loop {
            for (lane, block) in blocks.iter_mut().enumerate().filter(|(_, block)| block.is_none()) {
                let Some((number, received)) = next() else { break };
                lanes.load(lane, &received, trust as f32);
                *block = Some((number, 0));
            }
            let busy = blocks.iter().rev().fold(0, |busy, block| busy << 1 | u16::from(block.is_some()));
            if busy == 0 {
                return;
            }
            lanes.iterate();
            let failing = lanes.failing(busy);
            for (lane, block) in blocks.iter_mut().enumerate() {
                let Some((number, had)) = block else { continue };
                *had += 1;
                let is_codeword = failing >> lane & 1 == 0;
                if is_codeword || *had >= iterations {
                    done(*number, lanes.word(lane), is_codeword);
                    *block = None;
                }
            }
        }
    }
}

impl<'a> Lanes<'a> {
    fn new(graph: &'a Graph) -> Self {
        let zeros = |count| vec![i8x16::ZERO; count];
        let widest = (0..graph.checks()).map(|check| graph.edges_of(check).len()).max().unwrap_or(0);
        Self {
            graph,
            totals: vec![i16x16::ZERO; graph.n()],
            channel: zeros(graph.n()),
            messages: zeros(graph.edges()),
            kept: i8x16::ZERO,
            heard: vec![(i16x16::ZERO, i8x16::ZERO); widest],
            decisions: vec![0; graph.n().next_multiple_of(64)],
        }
    }

    fn load(&mut self, lane: usize, received: &Received, trust: f32) {
        let lane = lane % LANES;
        let put = |(total, channel): (&mut i16x16, &mut i8x16), value: i8| {
            (total.as_array_mut()[lane], channel.as_array_mut()[lane]) = (value.into(), value);
        };
        match received {
            Received::Hard(bits) | Received::Erased { bits, .. } => {
                let size = (trust * SCALE).round().clamp(1.0, SUREST_HARD) as i8;
                for ((totals, channel), &word) in
                    self.totals.chunks_mut(64).zip(self.channel.chunks_mut(64)).zip(bits.words())
                {
                    let mut word = word as i64;
                    for slots in totals.iter_mut().zip(channel) {
                        let sign = (word >> 63) as i8;
                        put(slots, (size ^ sign) - sign);
                        word <<= 1;
                    }
                }
            }
            Received::Soft(ratios) => {
                for (slots, ratio) in self.totals.iter_mut().zip(&mut self.channel).zip(ratios) {
                    let size = ((ratio.abs() * SCALE + 0.5) as i32).clamp(1, i8::MAX.into()) as i8;
                    put(slots, if *ratio < 0.0 { -size } else { size });
                }
            }
        }
        if let Received::Erased { erased, .. } = received {
            erased.for_each_one(|at| self.totals[at].as_array_mut()[lane] = 0);
        }
        self.kept.as_array_mut()[lane] = 0;
    }

    #[inline(never)]
    fn iterate(&mut self) {
        let (totals, kept, lowest) = (&mut self.totals[..], self.kept, i8x16::splat(-i8::MAX));
        for edges in self.graph.starts.windows(2).map(|ends| ends[0]..ends[1]) {
            let (bits, messages) = (&self.graph.bits[edges.clone()], &mut self.messages[edges]);
            let (mut least, mut rest, mut signs) =
                (i8x16::splat(i8::MAX), i8x16::splat(i8::MAX), i8x16::ZERO);
            for ((&bit, &message), heard) in bits.iter().zip(&*messages).zip(&mut self.heard) {
                let whole = totals[bit as usize].saturating_sub(i16x16::from_i8x16(message & kept));
                *heard = (whole, i8x16::from_i16x16_saturate(whole).max(lowest));
                let size = heard.1.abs();
                signs ^= heard.1;
                rest = combined(rest, least.max(size));
                least = least.min(size);
            }
            let (to_least, to_rest) = (rest, combined(rest, least));
            for ((&bit, message), &(whole, heard)) in bits.iter().zip(messages).zip(&self.heard) {
                let (size, is_odd) =
                    (heard.abs().cmp_eq(least).blend(to_least, to_rest), (signs ^ heard).cmp_lt(i8x16::ZERO));
                *message = (size ^ is_odd) - is_odd;
                totals[bit as usize] = whole.saturating_add(i16x16::from_i8x16(*message));
            }
        }
        self.kept = i8x16::splat(-1);
    }

    /// Decides every bit, and gives the lanes in which some check fails.
    fn failing(&mut self, busy: u16) -> u16 {
        for (decision, (&total, &channel)) in
            self.decisions.iter_mut().zip(self.totals.iter().zip(&self.channel))
        {
            let total = i8x16::from_i16x16_saturate(total);
            *decision = (total | total.cmp_eq(i8x16::ZERO) & channel).move_mask() as u16;
        }
        let mut failing = !busy;
        for check in 0..self.graph.checks() {
            failing |= self.graph.bits_of(check).fold(0, |sum, bit| sum ^ self.decisions[bit]);
            if failing == u16::MAX {
                break;
            }
        }
        failing
    }

    fn word(&self, lane: usize) -> Pattern {
        Pattern::from_words(self.graph.n(), |index| {
            let decisions = &self.decisions[64 * index as usize..][..64];
            decisions.iter().fold(0, |word, decision| word << 1 | u64::from(decision >> lane & 1))
        })
    }
}
