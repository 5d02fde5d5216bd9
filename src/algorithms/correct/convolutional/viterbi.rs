//! Viterbi's algorithm in whole numbers, keeping every metric. It is the plain twin of [`super::lanes`].

use super::Convolutional;

/// What it costs a path to have sent 0, and 1, as one output. An output that was not heard costs nothing.
pub type Cost = [i128; 2];

/// A state at one time, which some path reaches.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    pub metric: i128,
    /// The branch by which its survivor enters. Of two that tie, it is the one from the lower state.
    pub survivor: usize,
    /// Whether just one path gets here with that metric.
    pub is_unique: bool,
}

pub struct Trellis {
    code: Convolutional,
    costs: Vec<Cost>,
    /// The steps before any tail, in which alone a 1 may come in.
    pub message_length: usize,
    /// At time 0, and after each step.
    pub nodes: Vec<Vec<Option<Node>>>,
}

impl Trellis {
    /// There are n costs for each step.
    pub fn new(code: &Convolutional, costs: Vec<Cost>, has_tail: bool) -> Self {
        let steps = costs.len() / code.n();
        let message_length = steps.saturating_sub(if has_tail { code.memory() } else { 0 });
        let mut start = vec![None; code.states()];
        start[0] = Some(Node { metric: 0, survivor: 0, is_unique: true });
        let mut trellis = Self { code: code.clone(), costs, message_length, nodes: vec![start] };
        for step in 0..steps {
            let column = (0..code.states()).map(|state| trellis.select(step, state)).collect();
            trellis.nodes.push(column);
        }
        trellis
    }

    pub fn costs(&self) -> &[Cost] {
        &self.costs
    }

    pub fn steps(&self) -> usize {
        self.nodes.len() - 1
    }

    pub fn branch_metric(&self, step: usize, register: usize) -> i128 {
        let costs = &self.costs[step * self.code.n()..][..self.code.n()];
        (0..)
            .zip(costs)
            .map(|(generator, cost)| cost[usize::from(self.code.output_bit(register, generator))])
            .sum()
    }

    /// The metric of the best path that takes this branch at this step, if any can.
    pub fn by_way_of(&self, step: usize, register: usize) -> Option<i128> {
        let is_allowed = step < self.message_length || !self.code.input(register);
        let from = self.nodes[step][self.code.origin(register)].filter(|_| is_allowed)?;
        Some(from.metric + self.branch_metric(step, register))
    }

    fn select(&self, step: usize, state: usize) -> Option<Node> {
        let offers =
            self.code.entering(state).map(|register| Some((self.by_way_of(step, register)?, register)));
        let (metric, survivor) = offers.into_iter().flatten().min()?;
        let is_tie = offers.iter().all(|offer| offer.is_some_and(|(other, _)| other == metric));
        let is_unique = !is_tie && self.nodes[step][self.code.origin(survivor)]?.is_unique;
        Some(Node { metric, survivor, is_unique })
    }

    /// The lowest state with the least metric at this time, and that metric.
    pub fn best(&self, time: usize) -> (usize, i128) {
        let metrics =
            self.nodes[time].iter().zip(0..).filter_map(|(node, state)| Some((node.as_ref()?.metric, state)));
        metrics.min().map_or((0, 0), |(metric, state)| (state, metric))
    }

    /// The branches of a node's survivor, from the start.
    pub fn survivor(&self, time: usize, mut state: usize) -> Vec<usize> {
        let mut path = vec![0; time];
        for step in (0..time).rev() {
            path[step] = self.nodes[step + 1][state].map_or(0, |node| node.survivor);
            state = self.code.origin(path[step]);
        }
        path
    }

    /// A best path through the whole trellis.
    pub fn chosen(&self) -> Vec<usize> {
        self.survivor(self.steps(), self.best(self.steps()).0)
    }

    pub fn is_unique(&self) -> bool {
        let least = self.best(self.steps()).1;
        let mut best = self.nodes[self.steps()].iter().flatten().filter(|node| node.metric == least);
        best.next().is_some_and(|node| node.is_unique) && best.next().is_none()
    }

    pub fn metric_of(&self, path: &[usize]) -> i128 {
        (0..).zip(path).map(|(step, &register)| self.branch_metric(step, register)).sum()
    }

    pub fn message_of(&self, path: &[usize]) -> Vec<bool> {
        path[..self.message_length].iter().map(|&register| self.code.input(register)).collect()
    }
}
