//! Binary narrow-sense BCH codes: the words of length n that vanish at β, β², …, β^2t, where β has order n.
//!
//! Errors at the powers p leave the syndromes Sⱼ = Σ Xʲ, where X = βᵖ. These obey the recurrence whose connection
//! polynomial is the locator Λ(x) = ∏ (1 + Xx), so finding that recurrence finds the errors.
//!
//! Follows Bose and Ray-Chaudhuri, “On a Class of Error Correcting Binary Group Codes”, 1960, and Peterson, “Encoding
//! and Error-Correction Procedures for the Bose-Chaudhuri Codes”, 1960.

use super::CyclicCode;
use super::tables::Tables;
use crate::algebra::recurrence::{Recurrence, Round};
use crate::algebra::{Element, Field, LARGEST_ORDER, Matrix, Polynomial, Side, Word, factors};

/// The largest of Peterson's matrices that anyone would write out.
const MOST_BY_HAND: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BchError {
    EvenLength,
    /// The roots lie in GF(2^m) for this m.
    FieldTooLarge(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    Berlekamp,
    Peterson,
}

pub struct Bch {
    /// Where the roots lie.
    pub extension: Field,
    pub n: usize,
    pub t: usize,
    tables: Tables,
}

/// Peterson's guess at the number of errors, which is the size of the matrix.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trial {
    /// Sᵢ₊ⱼ₋₁ in row i and column j.
    pub matrix: Matrix,
    /// `None` if the matrix is singular.
    pub locator: Option<Recurrence>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Locating {
    Rounds(Vec<Round>),
    Trials(Vec<Trial>),
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnosis {
    /// S₁ to S₂ₜ.
    pub syndromes: Word,
    pub locating: Locating,
    pub locator: Recurrence,
    /// The powers p for which β⁻ᵖ is a root of the locator, rising. They are not sought past t errors.
    pub roots: Vec<usize>,
    /// Whether flipping those gives a codeword.
    pub is_repaired: bool,
}

impl Bch {
    /// The number of elements in the least field that has a β.
    pub fn field_order(n: usize) -> Result<usize, BchError> {
        if n.is_multiple_of(2) {
            return Err(BchError::EvenLength);
        }
        let degree = factors::coset(1, n, 2).len();
        if degree > LARGEST_ORDER.ilog2() as usize {
            Err(BchError::FieldTooLarge(degree))
        } else {
            Ok(1 << degree)
        }
    }

    /// The field is of [`Self::field_order`], and 2t is less than n.
    pub fn new(extension: Field, n: usize, t: usize) -> Self {
        Self { tables: Tables::new(&extension, n, t), extension, n, t }
    }

    /// β is α to this power.
    pub fn stride(&self) -> usize {
        (self.extension.order() - 1) / self.n
    }

    pub fn beta_to(&self, exponent: usize) -> Element {
        self.extension.alpha_to(exponent % self.n * self.stride())
    }

    /// The cosets that meet 1 to 2t, each with the minimal polynomial of its powers of β.
    pub fn factors(&self) -> Vec<(Vec<usize>, Polynomial)> {
        let needed =
            factors::cosets(self.n, 2).into_iter().filter(|coset| (1..=2 * self.t).contains(&coset[0]));
        let minimal = |power| factors::minimal_polynomial(self.beta_to(power), &self.extension);
        needed.map(|coset| (minimal(coset[0]), coset)).map(|(factor, coset)| (coset, factor)).collect()
    }

    pub fn code(&self) -> CyclicCode {
        let field = Field::binary();
        let generator = Polynomial::product(self.factors().into_iter().map(|(_, factor)| factor), &field);
        CyclicCode::new(field, self.n, &generator)
            .expect("its roots are distinct, and each is a root of x^n − 1")
    }

    /// The powers in error, rising, or `None` past t of them. Bit b of byte i is the coefficient of x^(8i + b).
    pub fn decode(&self, bytes: &[u8]) -> Option<Vec<usize>> {
        let locator = Recurrence::shortest(&self.tables.syndromes(bytes, &self.extension), &self.extension);
        Some(self.roots(&locator)).filter(|roots| roots.len() == locator.length())
    }

    /// The same with its working.
    pub fn diagnose(&self, word: &Polynomial, method: Method) -> Diagnosis {
        let syndromes = self.syndromes(word.terms().map(|(power, _)| power));
        let none = || Recurrence(vec![1]);
        let (locator, locating) = match method {
            _ if syndromes.iter().all(|&syndrome| syndrome == 0) => (None, Locating::Rounds(Vec::new())),
            Method::Berlekamp => {
                let rounds = none().rounds(&syndromes, &self.extension);
                (rounds.last().map(|round| round.after.clone()), Locating::Rounds(rounds))
            }
            Method::Peterson => {
                let trials = self.trials(&syndromes);
                (trials.last().and_then(|trial| trial.locator.clone()), Locating::Trials(trials))
            }
        };
        let locator = locator.unwrap_or_else(none);
        let roots = self.roots(&locator);
        let is_repaired = self.syndromes(roots.iter().copied()) == syndromes;
        Diagnosis { syndromes, locating, locator, roots, is_repaired }
    }

    fn syndromes(&self, powers: impl Iterator<Item = usize>) -> Word {
        let mut bytes = vec![0; self.n.div_ceil(8)];
        powers.for_each(|power| bytes[power / 8] |= 1 << (power % 8));
        self.tables.syndromes(&bytes, &self.extension)
    }

    fn roots(&self, locator: &Recurrence) -> Vec<usize> {
        if (1..=self.t).contains(&locator.length()) {
            self.tables.roots(&locator.0, &self.extension)
        } else {
            Vec::new()
        }
    }

    /// From t errors down, until a matrix is not singular. A large one goes straight down to its rank.
    fn trials(&self, syndromes: &[Element]) -> Vec<Trial> {
        let (mut trials, mut size) = (Vec::new(), self.t);
        while size > 0 {
            let matrix = Matrix::new(syndromes.windows(size).take(size).map(<[_]>::to_vec).collect(), size);
            let solution = matrix.solve(&syndromes[size..2 * size], &self.extension);
            size = match solution {
                Some(_) => 0,
                None if size > MOST_BY_HAND => matrix.reduce(Side::Left, &self.extension).pivots.len(),
                None => size - 1,
            };
            let locator =
                solution.map(|terms| Recurrence([1].into_iter().chain(terms.into_iter().rev()).collect()));
            trials.push(Trial { matrix, locator });
        }
        trials
    }
}
