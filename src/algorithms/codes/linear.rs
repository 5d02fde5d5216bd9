//! Binary block codes that are decoded by algebra or by a table: BCH, Golay, and a small code of the user's own.

use super::cosets::Cosets;
use super::dense::{Dense, Search, agreements, generator_columns};
use super::{ChannelCode, Code, Decoded, Method, Receiver};
use crate::algebra::{Element, Field, Matrix, Side, factors, weight};
use crate::channel::Outline;
use crate::correct::cyclic::Bch;
use crate::correct::ldpc::Graph;
use crate::correct::linear::families;
use crate::correct::{Pattern, Received};
use crate::rates::{Knowledge, Medium, Theory};
use crate::sorting::Arrange;

pub const LONGEST_BCH: usize = 1023;
/// A longer code of the user's own is left to belief propagation.
const LONGEST_DENSE: usize = 1024;
/// Up to this dimension, the codewords of each weight are counted.
const COUNTED: usize = 16;
/// Belief propagation needs at most one entry in so many to be a 1.
const SPARSENESS: usize = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OwnError {
    /// Its only codeword is 0.
    NoMessage,
    /// It is too large for a table or a search, and has no sparse checks.
    TooDense,
}

struct Linear {
    outline: Outline,
    dense: Dense,
    hard: Hard,
    method: Method,
    /// A generator that was given, which decides what each codeword means.
    given: Option<Given>,
}

struct Given {
    rows: Vec<Pattern>,
    /// The message that each bit at the outline's data stands for.
    inverse: Vec<Pattern>,
}

enum Hard {
    Bch(Box<Bch>),
    Table(Cosets),
    Search,
}

impl Code {
    /// The dimensions of the narrow-sense BCH codes of a length 2^m − 1, falling, each with the errors that it repairs.
    pub fn bch_sizes(n: usize) -> Vec<(usize, usize)> {
        if !(7..=LONGEST_BCH).contains(&n) || !(n + 1).is_power_of_two() {
            return Vec::new();
        }
        let cosets = factors::cosets(n, 2);
        // A code has every root below the first of the next coset.
        let firsts = cosets.iter().skip(2).map(|coset| coset[0]).chain([n]);
        let size = |k: &mut usize, (coset, next): (&Vec<usize>, usize)| {
            *k -= coset.len();
            Some((*k, (next - 1) / 2))
        };
        cosets[1..].iter().zip(firsts).scan(n, size).collect()
    }

    /// A word starts with the highest power, and so with the message.
    pub fn bch(n: usize, k: usize) -> Option<Self> {
        let (_, reach) = Self::bch_sizes(n).into_iter().find(|size| size.0 == k)?;
        let bch = Bch::new(Field::of_order(n + 1).ok()?, n, reach);
        let check = bch.code().check;
        let shifted = |shift| check.terms().map(|(power, _)| power + shift).collect();
        let dense = Dense::new(&Graph::new(n, (0..n - k).map(shifted)));
        let outline = Outline::new(format!("bch-{n}-{k}"), n, 0..k, reach);
        Some(Self::new(Linear {
            outline,
            dense,
            hard: Hard::Bch(Box::new(bch)),
            method: Method::Bounded,
            given: None,
        }))
    }

    pub fn golay(is_extended: bool) -> Self {
        let graph = checks_of(&families::golay(is_extended));
        let dense = Dense::new(&graph);
        let hard = Cosets::new(&dense.encoder, graph.n()).map_or(Hard::Search, Hard::Table);
        let outline = Outline::new(format!("golay-{}", graph.n()), graph.n(), 0..12, 3);
        Self::new(Linear { outline, dense, hard, method: Method::Bounded, given: None })
    }

    /// The rows are binary. If they are dependent, the message is that of the standard form.
    pub fn generated(rows: &Matrix) -> Result<Self, OwnError> {
        let mut code = Self::small(&checks_of(rows)).unwrap_or(Err(OwnError::TooDense))?;
        if rows.height() == code.outline.k() {
            code.encode_by(rows);
        }
        Ok(Self::new(code))
    }

    pub fn checked(graph: Graph) -> Result<Self, OwnError> {
        match Self::small(&graph) {
            Some(code) => code.map(Self::new),
            None if graph.edges() * SPARSENESS > graph.n() * graph.checks() => Err(OwnError::TooDense),
            None => {
                Some(Self::sparse(graph, own_name)).filter(|code| code.k() > 0).ok_or(OwnError::NoMessage)
            }
        }
    }

    /// `None` if its nearest codeword takes too long to find.
    fn small(graph: &Graph) -> Option<Result<Linear, OwnError>> {
        let dense = (graph.n() <= LONGEST_DENSE).then(|| Dense::new(graph))?;
        let (n, data): (_, Vec<usize>) = (graph.n(), dense.encoder.data_indices().collect());
        if data.is_empty() {
            return Some(Err(OwnError::NoMessage));
        }
        let (hard, reach) = match (Cosets::new(&dense.encoder, n), &dense.search) {
            (Some(cosets), _) => {
                let reach = cosets.reach();
                (Hard::Table(cosets), reach)
            }
            (None, Some(Search::Messages(..))) => (Hard::Search, 0),
            (None, _) => return None,
        };
        let outline = Outline::new(own_name(n, data.len()), n, data, reach);
        Some(Ok(Linear { outline, dense, hard, method: Method::Nearest, given: None }))
    }
}

fn own_name(n: usize, k: usize) -> String {
    format!("own-{n}-{k}")
}

fn checks_of(generator: &Matrix) -> Graph {
    let field = Field::binary();
    Graph::of_rows(generator.width, &generator.reduce(Side::Left, &field).complement(&field).reduced.rows)
}

/// The sum of the rows that `factors` picks.
fn combination(rows: &[Pattern], factors: &Pattern) -> Pattern {
    factors.ones().fold(Pattern::zeros(rows[0].length()), |sum, row| sum.plus(&rows[row]))
}

impl Linear {
    /// The rows are independent. The message is read where they have the identity, if they do.
    fn encode_by(&mut self, generator: &Matrix) {
        let (k, columns) = (generator.height(), generator.transposed().rows);
        let alone = |row: usize| columns.iter().position(|column| column[row] == 1 && weight(column) == 1);
        let identity: Option<Vec<usize>> = (0..k).map(alone).collect();
        self.outline.is_systematic = identity.is_some();
        if let Some(mut identity) = identity {
            identity.arrange();
            self.outline.data = identity;
        }
        let beside = |row: usize| {
            self.outline
                .data
                .iter()
                .map(|&at| generator.rows[row][at])
                .chain((0..k).map(|at| (at == row).into()))
                .collect()
        };
        let solved =
            Matrix::new((0..k).map(beside).collect(), 2 * k).reduce(Side::Left, &Field::binary()).reduced;
        let packed = |row: &[Element]| Pattern::from_fn(row.len(), |at| row[at] == 1);
        let inverse = solved.rows.iter().map(|row| packed(&row[k..])).collect();
        self.given = Some(Given { rows: generator.rows.iter().map(|row| packed(row)).collect(), inverse });
    }

    fn mend(&self, word: &mut Pattern) -> bool {
        let n = word.length();
        match &self.hard {
            Hard::Table(cosets) => cosets.repair(word),
            Hard::Bch(bch) => {
                let mut bytes = [0; LONGEST_BCH.div_ceil(8)];
                word.for_each_one(|at| bytes[(n - 1 - at) / 8] |= 1 << ((n - 1 - at) % 8));
                let powers = bch.decode(&bytes[..n.div_ceil(8)]);
                powers
                    .map(|powers| powers.into_iter().for_each(|power| word.flip(n - 1 - power, 1, 1)))
                    .is_some()
            }
            Hard::Search => {
                let signs: Vec<f32> = word.iter().map(|bit| if bit { -1.0 } else { 1.0 }).collect();
                let nearest = self.dense.likeliest(&signs).filter(|(_, is_tie)| !is_tie);
                nearest.map(|(codeword, _)| *word = codeword).is_some()
            }
        }
    }

    /// For each weight, the share of the words that are codewords. Where they cannot be counted, it is taken to
    /// be that among all words.
    fn shares(&self) -> (Vec<f64>, Knowledge) {
        let (n, k, least) = (self.outline.n(), self.outline.k(), 2 * self.outline.reach + 1);
        let mut shares = vec![0.0; n + 1];
        if k <= COUNTED {
            agreements(&generator_columns(&self.dense.encoder, n), k, &vec![1.0; n])
                .into_iter()
                .for_each(|sum| shares[(n as f32 - sum) as usize / 2] += 1.0);
            let mut ways = 1.0;
            for (weight, share) in shares.iter_mut().enumerate() {
                (*share, ways) = (*share / ways, ways * (n - weight) as f64 / (weight + 1) as f64);
            }
            return (shares, Knowledge::Exact);
        }
        shares
            .iter_mut()
            .take(n - least + 1)
            .skip(least)
            .for_each(|share| *share = 0.5f64.powi((n - k) as i32));
        (shares[0], shares[n]) = (1.0, 1.0);
        (shares, Knowledge::Approximate)
    }
}

impl ChannelCode for Linear {
    fn outline(&self) -> &Outline {
        &self.outline
    }

    fn method(&self) -> Method {
        self.method
    }

    fn encode(&self, message: &Pattern) -> Pattern {
        self.given
            .as_ref()
            .map_or_else(|| self.dense.encoder.encode(message), |given| combination(&given.rows, message))
    }

    fn message(&self, word: &Pattern) -> Pattern {
        let data = self.outline.data_of(word);
        self.given.as_ref().map(|given| combination(&given.inverse, &data)).unwrap_or(data)
    }

    fn repair(&self, received: &Received, _receiver: &Receiver) -> Decoded {
        let mut word = received.bits();
        let is_rejected = match received {
            Received::Erased { erased, .. } => self.dense.fill(&mut word, erased),
            Received::Soft(ratios) if self.takes_soft_values() => {
                self.dense.likeliest(ratios).map(|(codeword, _)| word = codeword).is_none()
            }
            _ => !self.mend(&mut word),
        };
        Decoded::of(self, word, is_rejected)
    }

    fn effort(&self, medium: Medium) -> u64 {
        let (n, checks) = (self.outline.n() as u64, (self.outline.n() - self.outline.k()) as u64);
        1_000
            + match (medium, &self.hard) {
                (Medium::Erasure, _) => checks * (200 + checks * (8 + n / 32)),
                (Medium::Soft, _) | (_, Hard::Search) => 50 * n + self.dense.search_effort(),
                (_, Hard::Bch(bch)) => bch.t as u64 * (n + 30 * bch.t as u64 + 200),
                (_, Hard::Table(_)) => 4 * n,
            }
    }

    fn takes_soft_values(&self) -> bool {
        self.dense.search.is_some()
    }

    fn theory(&self, medium: Medium) -> Option<Theory> {
        match (medium, &self.hard) {
            (Medium::Erasure | Medium::Soft, _) | (_, Hard::Search) => None,
            (_, Hard::Table(cosets)) if self.method == Method::Nearest => {
                Some(cosets.theory(self.outline.k(), |word| self.message(word).weight()))
            }
            _ => {
                let (shares, bits) = self.shares();
                Some(Theory::bounded(&shares, self.outline.reach, bits))
            }
        }
    }
}
