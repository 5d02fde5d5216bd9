//! The climb: the user's own input, the rounds of Blahut and Arimoto from there, and the top.

use algorithms::information::capacity::{Hill, Shape, Trial, climb, plain};
use kit::exercise::joined;
use kit::input::number;
use kit::language::{Message, list};
use kit::lesson::View;
use kit::scene::{Action, Steps};
use kit::{Params, message};
use num_rational::BigRational;
use num_traits::ToPrimitive;

use crate::capacity::input::Discrete;
use crate::capacity::report::Summit;
use crate::common::sliders;
use crate::common::writing::{Pen, rounded, short, tuple};

/// The input that the climb starts from.
pub const INPUT: &str = "input";
/// The input, from 1, whose probability the plot runs along.
pub const ALONG: &str = "along";

/// The steps stop when the bounds are this near, in bits, or after so many rounds.
const NEAR: f64 = 5e-4;
const MOST_ROUNDS: usize = 30;

pub struct Progress<'a> {
    pub pen: Pen,
    pub discrete: &'a Discrete,
    pub summit: &'a Summit,
    pub bits: f64,
    /// From the start. The step after the last is the top.
    pub rounds: Vec<Trial>,
    pub step: usize,
}

/// The start, and the rounds from it. An unused input is given a little, or it could never come back.
fn rounds(hill: &Hill, count: usize, view: &View) -> Vec<Trial> {
    let share = |typed: &str| {
        number::read_probability(typed).ok()?.to_f64().filter(|share| *share == 0.0 || *share > 1e-9)
    };
    let own: Option<Vec<f64>> = view
        .text(INPUT)
        .split(',')
        .take(count + 1)
        .map(|typed| share(typed.get(..typed.len().min(12))?))
        .collect();
    let start = own
        .filter(|own| own.len() == count && own.iter().any(|&share| share > 0.0))
        .map_or_else(|| hill.uniform(), |own| hill.trial(own));
    let stirred =
        hill.trial(start.input.iter().map(|&share| if share == 0.0 { 0.01 } else { share }).collect());
    let mut trials = vec![start];
    for trial in plain::rounds(hill, stirred).skip(1).take(MOST_ROUNDS) {
        if trials[trials.len() - 1].gap() < NEAR {
            break;
        }
        trials.push(trial);
    }
    trials
}

/// A probability is dragged, from the input that the page shows.
pub fn dragged(discrete: &Discrete, params: &Params, place: &str, value: &str) -> Option<Action> {
    let (hill, view) = (Hill::new(&discrete.channel), View(params));
    let rounds = rounds(&hill, discrete.channel.inputs(), &view);
    let shown = rounds.get(view.step(rounds.len())).cloned().unwrap_or_else(|| climb(&hill));
    let shares = sliders::given_way(&shown.input, place, value)?;
    let input = Action::set(INPUT, joined(shares.iter().map(|share| number::write(share, true)), ","));
    Some(input.and(Action::set(ALONG, place.parse::<usize>().ok()? + 1)).and(Action::set("step", 0)))
}

/// As a source whose probabilities sum to exactly 1.
pub fn in_parts(shares: &[f64]) -> String {
    if shares.iter().all(|&share| share == shares[0]) {
        return joined(shares.iter().map(|_| format!("1/{}", shares.len())), ", ");
    }
    let (mut sum, mut before) = (0.0, 0);
    let part = |share: &f64| {
        sum += share;
        let upto = (sum * 10_000.0f64).round() as i32;
        number::write(
            &BigRational::new((upto - std::mem::replace(&mut before, upto)).into(), 10_000.into()),
            true,
        )
    };
    joined(shares.iter().map(part), ", ")
}

pub fn listed(shares: &[f64]) -> Message {
    tuple(shares.iter().map(|&share| rounded(if share < 5e-7 { 0.0 } else { share }).into()))
}

impl<'a> Progress<'a> {
    pub fn new(pen: Pen, discrete: &'a Discrete, summit: &'a Summit, bits: f64, view: &View) -> Self {
        let rounds = rounds(&summit.hill, discrete.channel.inputs(), view);
        Self { pen, discrete, summit, bits, step: view.step(rounds.len()), rounds }
    }

    pub fn is_at_the_top(&self) -> bool {
        self.step == self.rounds.len()
    }

    pub fn trial(&self) -> &Trial {
        self.rounds.get(self.step).unwrap_or(&self.summit.top)
    }

    pub fn steps(&self) -> Steps {
        Steps { current: self.step, last: self.rounds.len(), sentence: self.sentence().prose() }
    }

    fn sentence(&self) -> Message {
        let (pen, trial) = (self.pen, self.trial());
        let (input, lower, upper, capacity) =
            (listed(&trial.input), pen.amount(trial.lower), pen.amount(trial.upper), pen.amount(self.bits));
        match self.step {
            _ if self.is_at_the_top() && trial.input.len() == 1 => message!("step-lone"),
            _ if self.is_at_the_top() && self.summit.shape == Some(Shape::Useless) => {
                message!("step-useless")
            }
            _ if self.is_at_the_top() => {
                let unused = (0..trial.input.len()).filter(|&x| trial.input[x] < 5e-7);
                let names: Vec<String> = unused.map(|x| short(&self.discrete.inputs()[x])).collect();
                let unused = (!names.is_empty())
                    .then(|| message!("unused", count = names.len(), names = list::brief(&names)));
                list::sentences([message!("step-top", capacity, input), unused.unwrap_or_default()])
            }
            0 if trial.gap() < 1e-9 => message!("step-start-at-top", input, lower),
            0 if trial.upper.is_infinite() => message!("step-start-unbounded", input, lower),
            0 => message!("step-start", input, lower, upper),
            round => message!("step-round", round, input, lower, upper),
        }
    }
}
