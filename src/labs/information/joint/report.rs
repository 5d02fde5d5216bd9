//! The margins, the entropies and the receiver's guesses.

use algorithms::information::{Guesses, Joint, Term, total};
use serde::Serialize;
use ts_rs::TS;

use super::input::Input;
use crate::common::writing::exact;

/// Amounts are in `unit`.
#[derive(Serialize, TS)]
pub struct Report {
    /// P(x).
    #[ts(type = "Fraction[]")]
    pub input: Vec<String>,
    /// P(y).
    #[ts(type = "Fraction[]")]
    pub output: Vec<String>,
    /// H(X).
    pub entropy_x: f64,
    /// H(Y).
    pub entropy_y: f64,
    /// H(X,Y).
    pub entropy_xy: f64,
    /// H(X|Y), the equivocation.
    pub entropy_x_given_y: f64,
    /// H(Y|X), the noise.
    pub entropy_y_given_x: f64,
    /// I(X;Y).
    pub mutual_information: f64,
    /// That the receiver is wrong, guessing for each y the x of greatest P(x|y).
    #[ts(type = "Fraction")]
    pub error_probability: String,
    /// The same for the x of greatest P(y|x), and the first of any that tie.
    #[ts(type = "Fraction")]
    pub likelihood_error_probability: String,
    #[serde(skip)]
    pub working: Working,
}

pub struct Working {
    /// In the order of [`Measure::ALL`].
    bits: [f64; 6],
    pub best: Guesses,
    pub likeliest: Guesses,
    pub is_independent: bool,
}

/// In the order in which they are worked.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Measure {
    X,
    Y,
    Both,
    YGivenX,
    XGivenY,
    Shared,
}

impl Measure {
    pub const ALL: [Self; 6] = [Self::X, Self::Y, Self::Both, Self::YGivenX, Self::XGivenY, Self::Shared];

    pub fn formula(self) -> &'static str {
        ["H(X)", "H(Y)", "H(X,Y)", "H(Y|X)", "H(X|Y)", "I(X;Y)"][self as usize]
    }

    /// The result's field.
    pub fn name(self) -> &'static str {
        [
            "entropy_x",
            "entropy_y",
            "entropy_xy",
            "entropy_y_given_x",
            "entropy_x_given_y",
            "mutual_information",
        ][self as usize]
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|measure| measure.name() == name)
    }

    pub fn terms(self, joint: &Joint) -> Box<dyn Iterator<Item = Term> + '_> {
        match self {
            Self::X => Box::new(joint.input().entropy_terms()),
            Self::Y => Box::new(joint.output().entropy_terms()),
            Self::Both => Box::new(joint.entropy_terms()),
            Self::YGivenX => Box::new(joint.noise_terms()),
            Self::XGivenY => Box::new(joint.equivocation_terms()),
            Self::Shared => Box::new(joint.information_terms()),
        }
    }

    /// The entropies that it is the sum of, and the one that is then taken off, by the chain rule.
    pub fn by_difference(self) -> Option<(&'static [Self], Self)> {
        match self {
            Self::YGivenX => Some((&[Self::Both], Self::X)),
            Self::XGivenY => Some((&[Self::Both], Self::Y)),
            Self::Shared => Some((&[Self::X, Self::Y], Self::Both)),
            _ => None,
        }
    }

    /// That difference, with each entropy as `write` has it.
    pub fn difference(self, write: impl Fn(Self) -> String) -> Option<String> {
        let (added, taken) = self.by_difference()?;
        Some(format!(
            "{} − {}",
            added.iter().map(|&one| write(one)).collect::<Vec<_>>().join(" + "),
            write(taken)
        ))
    }
}

impl Working {
    pub fn bits(&self, measure: Measure) -> f64 {
        self.bits[measure as usize]
    }
}

pub fn run(input: &Input) -> Report {
    let joint = &input.joint;
    let bits = Measure::ALL.map(|measure| total(measure.terms(joint)));
    let [entropy_x, entropy_y, entropy_xy, entropy_y_given_x, entropy_x_given_y, mutual_information] =
        bits.map(|bits| input.pen.unit.of_bits(bits));
    let (best, likeliest) = (joint.best_guesses(), joint.likeliest_guesses(&input.likelihoods));
    Report {
        input: exact(joint.input()),
        output: exact(joint.output()),
        entropy_x,
        entropy_y,
        entropy_xy,
        entropy_x_given_y,
        entropy_y_given_x,
        mutual_information,
        error_probability: best.error_probability.to_string(),
        likelihood_error_probability: likeliest.error_probability.to_string(),
        working: Working { bits, best, likeliest, is_independent: joint.is_independent() },
    }
}
