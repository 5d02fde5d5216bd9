//! The longest match in the window, found along chains of the places that start alike.

use super::{Match, Rules};

/// A match of three characters or more is on the longest key's chain. Failing that, the shorter keys are tried.
const KEYS: usize = 3;
const MOST_HASH_BITS: u32 = 16;

pub struct Finder<'a> {
    text: &'a [char],
    rules: Rules,
    chains: [Chains; KEYS],
    /// The first place that is on no chain yet.
    entered: usize,
    /// The offsets on one chain.
    offsets: Vec<usize>,
}

/// Places count from 1 here, and 0 is none.
struct Chains {
    latest: Vec<u32>,
    /// A ring: for each place in the window, the one before it with the same hash.
    earlier: Vec<u32>,
}

impl Chains {
    fn slot(&self, key: &[char]) -> usize {
        let hash = key
            .iter()
            .fold(0u32, |hash, &sign| (hash.rotate_left(11) ^ u32::from(sign)).wrapping_mul(0x9E37_79B1));
        (hash >> (u32::BITS - self.latest.len().ilog2())) as usize
    }

    /// The nearest first.
    fn offsets(&self, key: &[char], position: usize, window: usize) -> impl Iterator<Item = usize> {
        let earlier = |&place: &u32| Some(self.earlier[place as usize & (self.earlier.len() - 1)]);
        let places =
            std::iter::successors(Some(self.latest[self.slot(key)]), earlier).take_while(|&place| place > 0);
        places.map(move |place| position + 1 - place as usize).take_while(move |&offset| offset <= window)
    }
}

impl<'a> Finder<'a> {
    pub fn new(text: &'a [char], rules: Rules) -> Self {
        let ring = (rules.window.min(text.len()) + 1).next_power_of_two();
        let chains =
            |_| Chains { latest: vec![0; (4 * ring).min(1 << MOST_HASH_BITS)], earlier: vec![0; ring] };
        Self { text, rules, chains: std::array::from_fn(chains), entered: 0, offsets: Vec::new() }
    }

    /// Positions must rise from call to call.
    pub fn longest(&mut self, position: usize) -> Option<Match> {
        let (text, rules) = (self.text, self.rules);
        for place in self.entered.max(position.saturating_sub(rules.window))..position {
            for (chains, size) in self.chains.iter_mut().zip(1..=text.len() - place) {
                let (slot, ring) = (chains.slot(&text[place..place + size]), chains.earlier.len());
                chains.earlier[(place + 1) & (ring - 1)] =
                    std::mem::replace(&mut chains.latest[slot], place as u32 + 1);
            }
        }
        self.entered = position;
        let most = rules.longest.min(text.len() - position);
        (1..=KEYS.min(most))
            .rev()
            .find_map(|size| self.along(position, size, if size == KEYS { most } else { size }))
    }

    /// The best match of `size` characters or more, given that none has over `most`.
    fn along(&mut self, position: usize, size: usize, most: usize) -> Option<Match> {
        let (text, rules) = (self.text, self.rules);
        let offsets =
            || self.chains[size - 1].offsets(&text[position..position + size], position, rules.window);
        // Its last character turns most places down at once.
        let reaching = |offset: usize, length: usize| {
            let may_reach = text[position - offset + length - 1] == text[position + length - 1];
            may_reach.then(|| rules.length_at(text, position, offset)).filter(|&found| found >= length)
        };
        let (mut best, mut wanted) = (None, size);
        for offset in offsets() {
            if let Some(length) = reaching(offset, wanted) {
                (best, wanted) = (Some(Match { offset, length }), length + 1);
                if length >= most {
                    break;
                }
            }
        }
        let best = best?;
        if !rules.takes_farthest {
            return Some(best);
        }
        self.offsets.clear();
        self.offsets.extend(offsets());
        let &offset = self.offsets.iter().rfind(|&&offset| reaching(offset, best.length).is_some())?;
        Some(Match { offset, ..best })
    }
}
