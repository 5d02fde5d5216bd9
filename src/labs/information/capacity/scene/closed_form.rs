//! The capacity by a formula, where the channel has one, and else the sums that give it at the top.

use algorithms::information::capacity::{Shape, exponents};
use algorithms::information::{Distribution, Unit};
use kit::prose::Prose;
use kit::scene::Card;
use kit::{label, prose};

use super::progress::Progress;
use crate::capacity::input::{Discrete, Named};
use crate::capacity::report::Summit;
use crate::common::writing::{Pen, equals, rounded};

/// The most rows whose entropies are written out.
const MOST_ROWS: usize = 6;

pub fn card(progress: &Progress) -> Card {
    let title = if progress.summit.shape.is_some() { label!("closed-form") } else { label!("at-the-top") };
    lines(progress.pen, progress.discrete, progress.summit, progress.bits)
        .into_iter()
        .fold(Card::new(title, label!("term-by-term")), Card::with)
}

pub fn lines(pen: Pen, discrete: &Discrete, summit: &Summit, bits: f64) -> Vec<Prose> {
    let (channel, log) = (&discrete.channel, pen.log());
    let (row, number) = (&channel.rows()[0], |bits| pen.number(bits));
    let noise = || pen.sum("H(Y|X)", row.entropy_terms(), row.entropy());
    let row_entropy = |x: usize| {
        pen.sum(&format!("H_{{{}}}", x + 1), channel.rows()[x].entropy_terms(), channel.rows()[x].entropy())
    };
    let mut lines = match summit.shape {
        Some(Shape::Useless) => vec![prose!("form-useless")],
        Some(Shape::Lossless) => {
            vec![prose!("form-lossless"), pen.worked("C", [format!("{log} {}", channel.inputs())], bits)]
        }
        Some(Shape::Deterministic(reached)) => {
            vec![prose!("form-deterministic", reached), pen.worked("C", [format!("{log} {reached}")], bits)]
        }
        Some(Shape::Symmetric) => {
            let outputs = channel.outputs();
            let stages = [
                format!("{log} {outputs} - H(Y|X)"),
                format!("{} - {}", number((outputs as f64).log2()), number(row.entropy())),
            ];
            vec![prose!("form-symmetric"), noise(), pen.worked("C", stages, bits)]
        }
        Some(Shape::SymmetricInGroups) => {
            let output = channel.output(&Distribution::uniform(channel.inputs()));
            let stages =
                ["H(Y) - H(Y|X)".into(), format!("{} - {}", number(output.entropy()), number(row.entropy()))];
            vec![
                prose!("form-in-groups"),
                pen.sum("H(Y)", output.entropy_terms(), output.entropy()),
                noise(),
                pen.worked("C", stages, bits),
            ]
        }
        Some(Shape::Binary) => {
            let ([first, second], base) = (exponents(channel).map(number), pen.base());
            let equation = |x: usize| {
                let [one, other] = [0, 1].map(|y| pen.tex(&channel.rows()[x].probability(y)));
                Prose::math(format!("{one} c_1 + {other} c_2 = -H_{}", x + 1))
            };
            let solved = prose!("form-solved", one = equation(0), other = equation(1), first, second);
            let total = pen.worked("C", [format!("{log}({base}^{{c_1}} + {base}^{{c_2}})")], bits);
            vec![prose!("form-binary"), row_entropy(0), row_entropy(1), solved, total]
        }
        None => {
            let rows = (0..channel.inputs()).filter(|_| channel.inputs() <= MOST_ROWS).map(row_entropy);
            [prose!("form-none")]
                .into_iter()
                .chain(rows)
                .chain(at_the_top(pen, discrete, summit, bits))
                .collect()
        }
    };
    lines.extend(named(pen, discrete, summit, bits));
    lines
}

/// The best input is no fraction, so these sums are in decimals.
fn at_the_top(pen: Pen, discrete: &Discrete, summit: &Summit, bits: f64) -> [Prose; 3] {
    let (top, rows) = (&summit.top, discrete.channel.rows());
    let noise: f64 = top.input.iter().zip(rows).map(|(share, row)| share * row.entropy()).sum();
    let line = |name: &str, addends: Vec<String>, bits: f64| {
        pen.ending(
            if addends.len() <= 2 * MOST_ROWS {
                equals(Prose::math(name), addends)
            } else {
                Prose::math(name)
            },
            bits,
        )
    };
    let outputs = top
        .output
        .iter()
        .filter(|&&share| share > 1e-7)
        .map(|&share| format!(r"{0} {1} \frac{{1}}{{{0}}}", rounded(share), pen.log()));
    let used = top.input.iter().zip(rows).filter(|(share, _)| **share > 1e-7);
    let weighted =
        used.map(|(&share, row)| format!(r"{} \times {}", rounded(share), pen.number(row.entropy())));
    [
        line("H(Y)", outputs.collect(), bits + noise),
        line("H(Y|X)", weighted.collect(), noise),
        pen.worked(
            "C",
            ["H(Y) - H(Y|X)".into(), format!("{} - {}", pen.number(bits + noise), pen.number(noise))],
            bits,
        ),
    ]
}

/// The formula by which a named channel is known.
fn named(pen: Pen, discrete: &Discrete, summit: &Summit, bits: f64) -> Option<Prose> {
    let is_usual = !matches!(summit.shape, Some(Shape::Useless | Shape::Lossless));
    let (named, log) =
        (discrete.named.as_ref().filter(|_| discrete.stages.len() == 1 && is_usual)?.0, pen.log());
    let is_in_bits = pen.unit == Unit::Bit;
    let formula = match named {
        Named::Symmetric if is_in_bits => "1 - H(p)".into(),
        Named::Symmetric => format!("{log} 2 - H(p)"),
        Named::Erasure if is_in_bits => "1 - p".into(),
        Named::Erasure => format!("(1 - p) {log} 2"),
        Named::Z => format!("{log}(1 + (1 - p) p^{{p/(1 - p)}})"),
    };
    Some(prose!("form-named", formula = pen.worked("C", [formula], bits)))
}
