//! Each bound with its numbers put in.

use algorithms::correct::linear::bounds::{Bounds, Plotkin, shells, sphere};
use kit::exercise::joined;
use kit::language::{Label, Message, list};
use kit::prose::Prose;
use kit::{label, message};

use super::Stage;
use crate::bounds::Input;
use crate::common::count::amount;

/// A longer sum loses its middle terms.
const MOST_TERMS: usize = 7;

pub fn idea(stage: Stage) -> Label {
    match stage {
        Stage::Hamming => label!("hamming-idea"),
        Stage::Singleton => label!("singleton-idea"),
        Stage::Plotkin => label!("plotkin-idea"),
        Stage::Gilbert => label!("gilbert-idea"),
        Stage::Varshamov => label!("varshamov-idea"),
        _ => label!("griesmer-idea"),
    }
}

fn sum(most: usize, terms: Vec<Prose>) -> Prose {
    let count = terms.len();
    let kept = terms
        .into_iter()
        .enumerate()
        .filter(|(index, _)| count <= most || *index < most - 2 || index + 1 == count);
    let terms = kept.map(|(index, term)| if count > most && index == most - 3 { "…".into() } else { term });
    terms.reduce(|sum, term| sum.then(" + ").then(term)).unwrap_or_else(|| "0".into())
}

pub fn shell_formula(q: usize, n: usize, distance: usize) -> String {
    match (distance, q) {
        (0, _) => "1".into(),
        (_, 2) => format!(r"\binom{{{n}}}{{{distance}}}"),
        (1, _) => format!(r"\binom{{{n}}}{{1}} \cdot {}", q - 1),
        _ => format!(r"\binom{{{n}}}{{{distance}}} \cdot {}^{{{distance}}}", q - 1),
    }
}

/// V(n, r), term by term.
fn volume(q: usize, n: usize, radius: usize) -> Prose {
    let name = Prose::math(format!("V({n}, {radius})")).then(" = ");
    if radius == 0 {
        return name.then("1");
    }
    let binomials =
        sum(MOST_TERMS, (0..=radius).map(|distance| Prose::math(shell_formula(q, n, distance))).collect());
    let numbers = (radius < MOST_TERMS)
        .then(|| sum(MOST_TERMS, shells(q, n, radius).iter().map(amount).collect()).then(" = "));
    name.then(binomials).then(" = ").then(numbers.unwrap_or_default()).then(amount(&sphere(q, n, radius)))
}

pub fn formula(&Input { bounds, k }: &Input, stage: Stage) -> Prose {
    let Bounds { q, n, d } = bounds;
    let equal = |formula: String, value| Prose::math(formula).then(" = ").then(amount(&value));
    match stage {
        Stage::Hamming => volume(q, n, bounds.corrects()),
        Stage::Singleton => equal(format!("{q}^{{{n} - {d} + 1}}"), bounds.singleton()),
        Stage::Plotkin => {
            let Plotkin { length, distance, cut, factor, numerator, .. } = bounds.plotkin_working();
            let bottom = if q == 2 {
                format!(r"2 \cdot {distance} - {length}")
            } else {
                format!(r"{numerator} - {} \cdot {length}", q - 1)
            };
            let factors =
                [(cut > 0).then(|| format!("{q}^{{{cut}}}")), (factor > 1).then(|| factor.to_string())];
            let floor = format!(r"\lfloor {numerator} / ({bottom}) \rfloor");
            equal(joined(factors.into_iter().flatten().chain([floor]), r" \cdot "), bounds.plotkin())
        }
        Stage::Gilbert => volume(q, n, d - 1),
        Stage::Varshamov if d == 1 => Prose::math('k').then(" = ").then(n.to_string()),
        Stage::Varshamov => volume(q, n - 1, d - 2),
        _ => {
            let k = k.unwrap_or(1);
            let terms = bounds.griesmer_terms().take(k).map(|term| term.to_string().into()).collect();
            let name = Prose::math(format!(r"\sum_{{i=0}}^{{{}}} \lceil {d} / {q}^i \rceil", k - 1));
            name.then(" = ")
                .then(if k > 1 { sum(3 * MOST_TERMS, terms).then(" = ") } else { Prose::default() })
                .then(bounds.griesmer(k).to_string())
        }
    }
}

pub fn sentence(&Input { bounds, k }: &Input, stage: Stage) -> Message {
    let (Bounds { q, n, d }, space) = (bounds, Prose::math(format!("{}^{{{}}}", bounds.q, bounds.n)));
    match stage {
        Stage::Hamming => {
            let (t, size) = (bounds.corrects(), sphere(q, n, bounds.corrects()));
            let is_exact = t > 0 && d % 2 == 1 && &size * bounds.hamming() == bounds.power(n);
            let packing =
                message!("hamming-says", t, size = amount(&size), space, count = amount(&bounds.hamming()));
            list::sentences([packing].into_iter().chain(is_exact.then(|| message!("hamming-exact"))))
        }
        Stage::Singleton => {
            message!("singleton-says", cut = d - 1, left = n - d + 1, count = amount(&bounds.singleton()))
        }
        Stage::Plotkin => {
            let Plotkin { length, distance, cut, .. } = bounds.plotkin_working();
            let sentences = [
                (distance > d).then(|| message!("plotkin-extends", length = n + 1, distance)),
                (cut > 0).then(|| message!("plotkin-shortens", length, cut, q)),
                Some(message!("plotkin-says", count = amount(&bounds.plotkin()))),
            ];
            list::sentences(sentences.into_iter().flatten())
        }
        Stage::Gilbert => message!(
            "gilbert-says",
            radius = d - 1,
            size = amount(&sphere(q, n, d - 1)),
            space,
            count = amount(&bounds.gilbert())
        ),
        Stage::Varshamov if d == 1 => message!("varshamov-trivial"),
        Stage::Varshamov => {
            let (k, checks) = (bounds.varshamov(), n - bounds.varshamov());
            message!(
                "varshamov-says",
                size = amount(&bounds.varshamov_sum()),
                power = Prose::math(format!("{q}^{{{checks}}}")),
                checks,
                k
            )
        }
        _ => message!("griesmer-says", k = k.unwrap_or(1), d, length = bounds.griesmer(k.unwrap_or(1))),
    }
}
