//! The factors, the code, and what its decoder makes of the word that arrived.

use algorithms::algebra::register::{Circuit, Clock};
use algorithms::algebra::{LongDivision, Polynomial, Word, factors};
use algorithms::correct::cyclic::Diagnosis;
use algorithms::correct::linear::Weights;
use kit::figures::register::MOST_CELLS;
use kit::input::algebra::word::write;
use kit::label;
use kit::scene::Output;
use serde::Serialize;
use ts_rs::TS;

use super::input::{Chosen, Input};

/// The longest word whose clocks and division are shown.
const LONGEST_WORKED: usize = 128;

#[derive(Default, Serialize, TS)]
pub struct Report {
    /// Of x^n − 1: monic, rising by the value of their digits, and as often as they divide it.
    pub factors: Vec<String>,
    /// g, monic. This and all that follows is null until a code is chosen.
    pub generator: Option<String>,
    /// h, whose product with g is x^n − 1.
    pub check: Option<String>,
    /// The generator of the dual code: h reversed, and monic.
    pub dual: Option<String>,
    /// The dimension.
    pub k: Option<usize>,
    /// Null for the zero code, and where the search is past its limit.
    pub distance: Option<usize>,
    /// What was sent; null given only `received`.
    pub codeword: Option<String>,
    /// The remainder by g of the word that arrived.
    pub syndrome: Option<String>,
    /// Rising. Like the next two, null past `t` errors, or without `t` past those that the distance allows.
    pub error_powers: Option<Vec<usize>>,
    /// The word that arrived, less the error.
    pub corrected: Option<String>,
    /// Its message.
    pub decoded: Option<String>,
    #[serde(skip)]
    pub polynomials: Vec<Polynomial>,
    #[serde(skip)]
    pub working: Working,
}

#[derive(Default)]
pub struct Working {
    pub syndrome: Polynomial,
    pub error: Option<Polynomial>,
    pub corrected: Option<Word>,
    pub decoded: Option<Word>,
    /// How many errors are always repaired, if that is known.
    pub corrects: Option<usize>,
    /// For a BCH code, each coset of its roots with their minimal polynomial.
    pub minimal: Vec<(Vec<usize>, Polynomial)>,
    pub diagnosis: Option<Diagnosis>,
    pub division: Option<LongDivision>,
    /// The sender's register, or without a message the receiver's.
    pub register: Option<(Circuit, Vec<Clock>)>,
}

pub fn run(input @ Input { field, n, order, .. }: &Input) -> Report {
    let polynomials = factors::of_cycle(*n, field);
    let factored = Report {
        factors: polynomials.iter().map(Polynomial::to_string).collect(),
        polynomials,
        ..Report::default()
    };
    let Some(chosen @ Chosen { code, transmission, .. }) = &input.chosen else { return factored };
    let received = order.polynomial(&transmission.received);
    let syndrome = code.syndrome(&received);
    let linear = code.size().weighing().map(|_| code.linear());
    let distance = linear.as_ref().and_then(|linear| linear.weights()).as_ref().and_then(Weights::distance);
    let corrects = chosen
        .bch()
        .map(|bch| bch.t)
        .or(distance.map(|distance| (distance - 1) / 2))
        .or((code.k() == 0).then_some(*n));
    let diagnosis = chosen.bch().map(|bch| bch.diagnose(&received, input.method));
    let error = match &diagnosis {
        _ if syndrome.is_zero() || code.k() == 0 => Some(syndrome.clone()),
        Some(found) => found
            .is_repaired
            .then(|| Polynomial::new((0..*n).map(|power| found.roots.contains(&power).into()).collect())),
        None => linear.filter(|_| corrects > Some(0)).and_then(|linear| {
            let lightest = linear.lightest(&received.padded(*n), linear.cosets().as_ref())?;
            lightest.only().filter(|_| Some(lightest.weight()) <= corrects).cloned().map(Polynomial::new)
        }),
    };
    let repaired = error.as_ref().map(|error| received.minus(error, field));
    let corrected = repaired.as_ref().map(|word| order.word(word, *n));
    let decoded = repaired.map(|word| order.word(&code.message(&word, input.is_systematic), code.k()));
    let written = |word: &Word| write(word, field);
    Report {
        generator: Some(code.generator.to_string()),
        check: Some(code.check.to_string()),
        dual: Some(code.dual().generator.to_string()),
        k: Some(code.k()),
        distance,
        codeword: transmission.sent.as_ref().map(written),
        syndrome: Some(syndrome.to_string()),
        error_powers: error.as_ref().map(|error| error.terms().map(|(power, _)| power).collect()),
        corrected: corrected.as_ref().map(written),
        decoded: decoded.as_ref().map(written),
        working: Working {
            division: (*n <= LONGEST_WORKED && code.checks() > 0)
                .then(|| LongDivision::new(received.highest_first(*n), &code.generator, field)),
            register: register(input, chosen, &received),
            minimal: chosen.bch().map(|bch| bch.factors()).unwrap_or_default(),
            syndrome,
            error,
            corrected,
            decoded,
            corrects,
            diagnosis,
        },
        ..factored
    }
}

fn register(
    input: &Input,
    Chosen { code, transmission, .. }: &Chosen,
    received: &Polynomial,
) -> Option<(Circuit, Vec<Clock>)> {
    (input.n <= LONGEST_WORKED && (1..=MOST_CELLS).contains(&code.checks())).then_some(())?;
    let (circuit, inputs) = match transmission.message.as_ref().map(|message| input.order.polynomial(message))
    {
        Some(message) if input.is_systematic => (Circuit::Encoder, message.highest_first(code.k())),
        Some(message) => (Circuit::Multiplier, message.shifted(code.checks()).highest_first(input.n)),
        None => (Circuit::Divider, received.highest_first(input.n)),
    };
    Some((circuit, circuit.run(&code.generator, &inputs, &input.field)))
}

pub fn outputs(input: &Input, report: &Report) -> Vec<Output> {
    let factors =
        Output::list(label!("output-factors"), report.factors.iter().map(|factor| format!("({factor})")), "");
    let words = input
        .chosen
        .iter()
        .flat_map(|chosen| chosen.transmission.outputs(&input.field, report.corrected.as_ref()));
    [factors, Output::maybe(label!("output-generator"), report.generator.as_ref())]
        .into_iter()
        .chain(words)
        .collect()
}
