//! Two variables together: their margins, their entropies, and guessing one from the other.

use num_bigint::BigUint;
use num_rational::BigRational;
use num_traits::{One, Zero};

use super::term::{Term, fraction};
use super::{Distribution, transposed};

/// P(x,y), with a row for each x.
#[derive(Clone, Debug)]
pub struct Joint {
    weights: Vec<Vec<BigUint>>,
    input: Distribution,
    output: Distribution,
}

/// A receiver's rule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Guesses {
    /// For each y, the inputs that tie for the guess, of which the first is taken. None if y cannot occur.
    pub candidates: Vec<Vec<usize>>,
    pub error_probability: BigRational,
}

impl Joint {
    /// The rows must be equally long. `None` if every weight is zero.
    pub fn new(weights: Vec<Vec<BigUint>>) -> Option<Self> {
        let input = Distribution::new(weights.iter().map(|row| row.iter().sum()).collect())?;
        let column = |y: usize| weights.iter().map(|row| &row[y]).sum();
        let output = Distribution::derived((0..weights[0].len()).map(column).collect());
        Some(Self { weights, input, output })
    }

    /// With X and Y exchanged.
    pub fn swapped(&self) -> Self {
        Self { weights: transposed(&self.weights), input: self.output.clone(), output: self.input.clone() }
    }

    /// P(x).
    pub fn input(&self) -> &Distribution {
        &self.input
    }

    /// P(y).
    pub fn output(&self) -> &Distribution {
        &self.output
    }

    /// In lowest terms.
    pub fn probability(&self, x: usize, y: usize) -> BigRational {
        fraction(&self.weights[x][y], self.input.total()).reduced()
    }

    /// P(y|x), which an x that cannot occur does not have.
    pub fn given(&self, x: usize) -> Option<Distribution> {
        Distribution::new(self.weights[x].clone())
    }

    /// The pairs that can occur, row by row.
    pub fn support(&self) -> impl Iterator<Item = (usize, usize)> {
        let pairs = (0..self.input.len()).flat_map(|x| (0..self.output.len()).map(move |y| (x, y)));
        pairs.filter(|&(x, y)| !self.weights[x][y].is_zero())
    }

    fn term(&self, (x, y): (usize, usize), ratio: (&BigUint, &BigUint)) -> Term {
        Term::new((&self.weights[x][y], self.input.total()), ratio)
    }

    /// Those of H(X,Y): P(x,y) log 1/P(x,y).
    pub fn entropy_terms(&self) -> impl Iterator<Item = Term> {
        self.support().map(|(x, y)| self.term((x, y), (self.input.total(), &self.weights[x][y])))
    }

    /// Those of H(Y|X): P(x,y) log 1/P(y|x).
    pub fn noise_terms(&self) -> impl Iterator<Item = Term> {
        self.support().map(|(x, y)| self.term((x, y), (&self.input.weights()[x], &self.weights[x][y])))
    }

    /// Those of H(X|Y): P(x,y) log 1/P(x|y).
    pub fn equivocation_terms(&self) -> impl Iterator<Item = Term> {
        self.support().map(|(x, y)| self.term((x, y), (&self.output.weights()[y], &self.weights[x][y])))
    }

    /// Those of I(X;Y): P(x,y) log P(x,y)/P(x)P(y).
    pub fn information_terms(&self) -> impl Iterator<Item = Term> {
        self.support().map(|(x, y)| {
            let if_independent = &self.input.weights()[x] * &self.output.weights()[y];
            self.term((x, y), (&(&self.weights[x][y] * self.input.total()), &if_independent))
        })
    }

    pub fn is_independent(&self) -> bool {
        self.information_terms().all(|term| term.ratio.is_some_and(|ratio| ratio.numer() == ratio.denom()))
    }

    /// The x of greatest P(x|y), which no rule beats.
    pub fn best_guesses(&self) -> Guesses {
        self.guesses(|x, y| Some((&self.weights[x][y], self.input.total())))
    }

    /// The x of greatest P(y|x), as `rows` give it: the rule that ignores the priors.
    pub fn likeliest_guesses(&self, rows: &[Option<Distribution>]) -> Guesses {
        self.guesses(|x, y| rows[x].as_ref().map(|row| (&row.weights()[y], row.total())))
    }

    /// `score` gives a numerator and a denominator, unless that x is out of the running.
    fn guesses<'a>(&self, score: impl Fn(usize, usize) -> Option<(&'a BigUint, &'a BigUint)>) -> Guesses {
        let best = |y: usize| {
            let scored = (0..self.input.len()).filter_map(|x| Some((x, score(x, y)?)));
            let scores: Vec<_> = scored.map(|(x, (above, below))| (x, fraction(above, below))).collect();
            let most = scores.iter().map(|(_, score)| score).max().filter(|_| self.output.is_possible(y));
            scores.iter().filter(|(_, score)| Some(score) == most).map(|&(x, _)| x).collect()
        };
        let candidates: Vec<Vec<usize>> = (0..self.output.len()).map(best).collect();
        let right =
            candidates.iter().enumerate().filter_map(|(y, tied)| Some(&self.weights[*tied.first()?][y]));
        let error_probability = BigRational::one() - fraction(&right.sum(), self.input.total()).reduced();
        Guesses { candidates, error_probability }
    }
}
