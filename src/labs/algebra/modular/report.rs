//! The answer to whichever question was asked, with its working.

use algorithms::number_theory::congruence::{Congruence, Term};
use algorithms::number_theory::factor;
use algorithms::number_theory::logarithm::{self, Least};
use kit::scene::Output;
use kit::{Blame, InputError, label};
use num_bigint::BigUint;
use serde::Serialize;
use ts_rs::TS;

use super::arithmetic::Arithmetic;
use super::input::{Input, Linear};

#[derive(Serialize, TS)]
pub struct Report {
    /// Of `expression`, or the least solution of `congruences`; null if they have none.
    #[ts(type = "Natural | null")]
    pub value: Option<String>,
    /// The solutions of `congruences` are `value` plus any multiple of this.
    #[ts(type = "Natural | null")]
    pub modulus: Option<String>,
    /// The least power of `base`, from 0 up, that is `target`; null if none is.
    #[ts(type = "Natural | null")]
    pub logarithm: Option<String>,
    /// The primes of `number`, rising, and as often as they divide it.
    #[ts(type = "Natural[] | null")]
    pub factors: Option<Vec<String>>,
    /// How many numbers from 1 to `number` share no factor with it.
    #[ts(type = "Natural | null")]
    pub phi: Option<String>,
    #[serde(skip)]
    pub working: Working,
}

pub enum Working {
    Arithmetic(Arithmetic),
    Logarithm(Logarithm),
    Congruences(System),
    Factoring(Vec<BigUint>),
}

#[derive(Clone, Copy)]
pub struct Logarithm {
    pub base: u64,
    pub target: u64,
    pub modulus: u64,
    pub found: Least,
}

pub struct System {
    /// Each solved for x, as far as they can be.
    pub each: Vec<Congruence>,
    /// The first, the first two, and so on, as far as they agree.
    pub together: Vec<Congruence>,
    /// Where there are several, and no two moduli share a factor.
    pub terms: Option<Vec<Term>>,
    pub solution: Option<Congruence>,
}

fn solve(all: &[Linear]) -> System {
    let each: Vec<_> =
        all.iter().map_while(|one| Congruence::solving(&one.factor, &one.value, &one.modulus)).collect();
    let mut together: Vec<Congruence> = Vec::new();
    for next in &each {
        let Some(both) = together.last().map_or(Some(next.clone()), |so_far| so_far.and(next)) else { break };
        together.push(both);
    }
    let solution = together.last().filter(|_| together.len() == all.len()).cloned();
    System {
        terms: Congruence::terms(&each).filter(|terms| solution.is_some() && terms.len() > 1),
        each,
        together,
        solution,
    }
}

pub fn run(input: &Input) -> Result<Report, InputError> {
    let bare =
        |working| Report { value: None, modulus: None, logarithm: None, factors: None, phi: None, working };
    Ok(match *input {
        Input::Arithmetic { ref expression, ref modulus, .. } => {
            let arithmetic = Arithmetic::of(expression, modulus).blame("expression")?;
            Report { value: Some(arithmetic.value.to_string()), ..bare(Working::Arithmetic(arithmetic)) }
        }
        Input::Logarithm { base, target, modulus } => {
            let found = logarithm::least(base, target, modulus);
            Report {
                logarithm: found.exponent.map(|exponent| exponent.to_string()),
                ..bare(Working::Logarithm(Logarithm { base, target, modulus, found }))
            }
        }
        Input::Congruences(ref all) => {
            let system = solve(all);
            let (value, modulus) = system
                .solution
                .as_ref()
                .map(|found| (found.residue.to_string(), found.modulus.to_string()))
                .unzip();
            Report { value, modulus, ..bare(Working::Congruences(system)) }
        }
        Input::Factoring(ref number) => {
            let primes = factor::primes(number);
            Report {
                factors: Some(primes.iter().map(BigUint::to_string).collect()),
                phi: Some(factor::totient(&primes).to_string()),
                ..bare(Working::Factoring(primes))
            }
        }
    })
}

pub fn outputs(report: &Report) -> Vec<Output> {
    vec![
        Output::maybe(label!("output-value"), report.value.as_ref()),
        Output::maybe(label!("output-logarithm"), report.logarithm.as_ref()),
        Output::list(label!("output-factors"), report.factors.iter().flatten(), " * "),
    ]
}
