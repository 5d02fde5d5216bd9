//! Reed-Solomon codes over any field, with their working. [`super::reed_solomon`] is the tuned twin for bytes.
//!
//! Each symbol has a place X, a power of α, and a weight w. A word is a codeword when every syndrome Sⱼ = Σ r w Xʲ is 0.
//! The locator Λ is the product of 1 − Xx over the damaged places, and is also the shortest recurrence that the
//! syndromes obey, which is how it is found.
//!
//! Follows Reed and Solomon, “Polynomial Codes over Certain Finite Fields”, 1960, and Forney, “On Decoding BCH
//! Codes”, 1965.

use super::reed_solomon::Failure;
use crate::algebra::recurrence::{Recurrence, Round};
use crate::algebra::{Element, Field, Polynomial, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// The data, first symbol highest, and then the checks that make it a multiple of g.
    Generator { first_root: usize },
    /// The values at α⁰, α¹, … of the polynomial that has the data as its coefficients, lowest first.
    Evaluation,
}

/// checks < n < q.
#[derive(Clone, Debug)]
pub struct Code {
    pub field: Field,
    pub n: usize,
    pub checks: usize,
    pub form: Form,
}

/// One damaged symbol, with Forney's formula: `value` = `numerator` ÷ `denominator`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repair {
    pub index: usize,
    /// −X Ω(1/X) / w.
    pub numerator: Element,
    /// Λ′(1/X).
    pub denominator: Element,
    /// What was added to the symbol.
    pub value: Element,
}

/// The working of a decoding, as far as it got.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Diagnosis {
    pub syndromes: Word,
    pub erasure_locator: Word,
    pub rounds: Vec<Round>,
    /// Constant term first: one coefficient more than the symbols that it blames.
    pub locator: Word,
    /// The indices at whose places the locator vanishes.
    pub roots: Vec<usize>,
    /// Ω = SΛ mod x^checks.
    pub evaluator: Polynomial,
    pub repairs: Vec<Repair>,
    pub failure: Option<Failure>,
}

impl Code {
    pub fn k(&self) -> usize {
        self.n - self.checks
    }

    /// The power of α that is a symbol's place.
    pub fn exponent(&self, index: usize) -> usize {
        if self.form == Form::Evaluation { index } else { self.n - 1 - index }
    }

    pub fn place(&self, index: usize) -> Element {
        self.field.alpha_to(self.exponent(index))
    }

    /// The b for which each weight is X^b, so that Sⱼ = r(α^(b + j)). An evaluation at fewer than all places has none.
    pub fn first_root(&self) -> Option<usize> {
        match self.form {
            Form::Generator { first_root } => Some(first_root),
            Form::Evaluation => (self.n + 1 == self.field.order()).then_some(1),
        }
    }

    pub fn weight(&self, index: usize) -> Element {
        let (field, place) = (&self.field, self.place(index));
        if let Some(first_root) = self.first_root() {
            return field.power(place, first_root);
        }
        let others = (0..self.n).filter(|&other| other != index);
        others.fold(1, |weight, other| field.divide(weight, field.subtract(place, self.place(other))))
    }

    pub fn generator(&self) -> Option<Polynomial> {
        let first = self.first_root()?;
        Some(Polynomial::with_roots(
            (first..first + self.checks).map(|power| self.field.alpha_to(power)),
            &self.field,
        ))
    }

    pub fn encode(&self, data: &[Element]) -> Word {
        match self.generator().filter(|_| self.form != Form::Evaluation) {
            Some(generator) => {
                let raised = Polynomial::from_highest(data).shifted(self.checks);
                raised.minus(&raised.remainder(&generator, &self.field), &self.field).highest_first(self.n)
            }
            None => {
                let curve = Polynomial::new(data.to_vec());
                (0..self.n).map(|index| curve.at(self.place(index), &self.field)).collect()
            }
        }
    }

    pub fn data(&self, codeword: &[Element]) -> Word {
        let points = (0..self.k()).map(|index| (self.place(index), codeword[index]));
        match self.form {
            Form::Evaluation => Polynomial::through(points, &self.field).padded(self.k()),
            Form::Generator { .. } => codeword[..self.k()].to_vec(),
        }
    }

    /// Each symbol times its weight, as the coefficient of its place's power: Sⱼ is its value at αʲ.
    fn weighted(&self, word: &[Element]) -> Polynomial {
        let mut coefficients = vec![0; self.n];
        for (index, &symbol) in word.iter().enumerate() {
            coefficients[self.exponent(index)] = self.field.multiply(symbol, self.weight(index));
        }
        Polynomial::new(coefficients)
    }

    /// The erasures are distinct indices.
    pub fn diagnose(&self, word: &[Element], erasures: &[usize]) -> Diagnosis {
        let weighted = self.weighted(word);
        let syndromes = (0..self.checks).map(|power| weighted.at(self.field.alpha_to(power), &self.field));
        let mut found = Diagnosis { syndromes: syndromes.collect(), ..Diagnosis::default() };
        found.failure = self.work_out(erasures, &mut found).err();
        found
    }

    pub fn repaired(&self, word: &[Element], found: &Diagnosis) -> Option<Word> {
        let mut word = word.to_vec();
        for repair in &found.repairs {
            word[repair.index] = self.field.subtract(word[repair.index], repair.value);
        }
        found.failure.is_none().then_some(word)
    }

    /// A polynomial's value at 1/X.
    pub fn at_inverse(&self, polynomial: &Polynomial, index: usize) -> Element {
        polynomial.at(self.field.divide(1, self.place(index)), &self.field)
    }

    fn work_out(&self, erasures: &[usize], found: &mut Diagnosis) -> Result<(), Failure> {
        let field = &self.field;
        if erasures.len() > self.checks {
            return Err(Failure::TooManyErasures);
        }
        if erasures.is_empty() && found.syndromes.iter().all(|&syndrome| syndrome == 0) {
            return Ok(());
        }
        let places = erasures.iter().map(|&index| self.place(index));
        found.erasure_locator = Polynomial::with_roots(places, field).highest_first(erasures.len() + 1);
        found.rounds = Recurrence(found.erasure_locator.clone()).rounds(&found.syndromes, field);
        found.locator = found.rounds.last().map_or(&found.erasure_locator, |round| &round.after.0).clone();
        let (damaged, locator) = (found.locator.len() - 1, Polynomial::new(found.locator.clone()));
        if 2 * damaged - erasures.len() > self.checks {
            return Err(Failure::TooManyErrors);
        }
        found.roots = (0..self.n).filter(|&index| self.at_inverse(&locator, index) == 0).collect();
        if found.roots.len() < damaged {
            return Err(Failure::MissingRoots);
        }
        let evaluator = Polynomial::new(
            locator.times(&Polynomial::new(found.syndromes.clone()), field).padded(self.checks),
        );
        let derivative = locator.derivative(field);
        let repair = |&index: &usize| {
            let scale = field.negate(field.divide(self.place(index), self.weight(index)));
            let numerator = field.multiply(scale, self.at_inverse(&evaluator, index));
            let denominator = self.at_inverse(&derivative, index);
            Repair { index, numerator, denominator, value: field.divide(numerator, denominator) }
        };
        found.repairs = found.roots.iter().map(repair).collect();
        found.evaluator = evaluator;
        Ok(())
    }
}
