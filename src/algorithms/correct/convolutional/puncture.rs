//! Raising the rate by leaving out some of the outputs, in a pattern that repeats.

/// A row for each generator, and a column for each step of the period. Every column sends something.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Puncture(pub Vec<Vec<bool>>);

impl Puncture {
    /// Everything is sent.
    pub fn none(generators: usize) -> Self {
        Self(vec![vec![true]; generators])
    }

    pub fn period(&self) -> usize {
        self.0[0].len()
    }

    pub fn is_none(&self) -> bool {
        self.0.iter().flatten().all(|&is_sent| is_sent)
    }

    pub fn sends(&self, step: usize, generator: usize) -> bool {
        self.0[generator][step % self.period()]
    }

    /// How many bits the first so many steps send.
    pub fn sent_in(&self, steps: usize) -> usize {
        let ones = |columns: usize| self.0.iter().flat_map(|row| &row[..columns]).filter(|&&one| one).count();
        steps / self.period() * ones(self.period()) + ones(steps % self.period())
    }

    /// The most steps that send no more than so many bits.
    pub fn steps_within(&self, bits: usize) -> usize {
        let whole = bits / self.sent_in(self.period()) * self.period();
        (whole..).find(|&steps| self.sent_in(steps + 1) > bits).unwrap_or(whole)
    }

    /// The step and the generator of each bit that is sent, in order.
    pub fn slots(&self, steps: usize) -> impl Iterator<Item = (usize, usize)> {
        let all = (0..steps).flat_map(|step| (0..self.0.len()).map(move |generator| (step, generator)));
        all.filter(|&(step, generator)| self.sends(step, generator))
    }
}
