//! A capacity by hand, wherever a formula gives it.

use algorithms::information::Distribution;
use algorithms::information::capacity::{Shape, exponents, of_band};
use kit::by_hand::{Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::key::Key;
use kit::scene::Card;

use super::input::{Band, Discrete, Input, Kind};
use super::practice;
use super::report::{Report, Summit};
use super::scene::matrices;
use crate::common::practice::{MOST_TERMS, distribution_by_hand, given_by_hand, line_by_hand};
use crate::common::writing::{Pen, rounded, short};

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let Problem { input, report, ask } = *problem;
    let key = practice::key(problem).ok().flatten().ok_or(Unworkable::NoWorking)?;
    let (answer, mut sheet) = (key.written.clone(), Worksheet::default());
    match (&input.kind, &report.summit) {
        (Kind::Band(given), _) => band(&mut sheet, input.pen, *given, key),
        (Kind::Discrete(discrete), Some(summit))
            if ask == "capacity" || summit.shape == Some(Shape::Binary) =>
        {
            discrete
                .stages
                .iter()
                .try_for_each(|stage| within(stage.channel.inputs() * stage.channel.outputs(), MOST_TERMS))?;
            given_by_hand(&mut sheet, matrices::stages(discrete, Card::default(), None));
            formula(&mut sheet, input.pen, discrete, summit, report.bits)?;
            if ask == "best_input" {
                binary_input(&mut sheet, input.pen, discrete, summit);
            }
        }
        _ => {}
    }
    sheet.answering(ask, answer)
}

fn band(sheet: &mut Worksheet, pen: Pen, band: Band, key: Key) {
    if let Some(decibels) = band.decibels {
        line_by_hand(sheet, "S/N", Key::rate(1.0, band.ratio), format!("10^({}/10)", rounded(decibels)));
    }
    let (per_hertz, log) = (of_band(1.0, band.ratio), pen.plain_log());
    line_by_hand(
        sheet,
        &format!("{log}(1 + S/N)"),
        pen.key(per_hertz),
        format!("{log}(1 + {})", rounded(band.ratio)),
    );
    line_by_hand(sheet, "C", key, format!("{} × {}", rounded(band.hertz), pen.number(per_hertz)));
}

fn formula(
    sheet: &mut Worksheet,
    pen: Pen,
    discrete: &Discrete,
    summit: &Summit,
    bits: f64,
) -> Result<(), Unworkable> {
    let (channel, log, names) = (&discrete.channel, pen.plain_log(), discrete.outputs());
    let rows = channel.rows();
    let formula = match summit.shape {
        Some(Shape::Symmetric) => {
            row_by_hand(sheet, pen, discrete, 0, "H(Y|X)");
            format!("{log}({}) − {}", channel.outputs(), pen.number(rows[0].entropy()))
        }
        Some(Shape::SymmetricInGroups) => {
            row_by_hand(sheet, pen, discrete, 0, "H(Y|X)");
            let output = channel.output(&Distribution::uniform(rows.len()));
            let mean = |y| {
                format!(
                    "({}) / {}",
                    joined(rows.iter().map(|row| pen.probability(&row.probability(y))), " + "),
                    rows.len()
                )
            };
            distribution_by_hand(sheet, pen, "P", names, &output, mean);
            pen.entropy_by_hand(sheet, "H(Y)", names, &output);
            format!("{} − {}", pen.number(output.entropy()), pen.number(rows[0].entropy()))
        }
        Some(Shape::Binary) => {
            [(0, "H₁"), (1, "H₂")]
                .into_iter()
                .for_each(|(x, name)| row_by_hand(sheet, pen, discrete, x, name));
            let [[a, b], [c, d]] = [0, 1].map(|x| [0, 1].map(|y| pen.probability(&rows[x].probability(y))));
            let [first, second] = exponents(channel);
            line_by_hand(sheet, "c₁", pen.key(first), format!("({b} H₂ − {d} H₁) / ({a} − {c})"));
            line_by_hand(sheet, "c₂", pen.key(second), format!("({c} H₁ − {a} H₂) / ({a} − {c})"));
            format!("{log}({0}^c₁ + {0}^c₂)", pen.base())
        }
        _ => return Err(Unworkable::NoWorking),
    };
    line_by_hand(sheet, "C", pen.key(bits), formula);
    Ok(())
}

/// One row of the whole channel, multiplied out if that is a cascade, and its entropy.
fn row_by_hand(sheet: &mut Worksheet, pen: Pen, discrete: &Discrete, x: usize, name: &str) {
    let row = &discrete.channel.rows()[x];
    if let [first, second] = &discrete.stages[..] {
        let (middle, onward) = (&first.channel.rows()[x], second.channel.rows());
        let way = |y: usize, z: usize| {
            format!(
                "{} × {}",
                pen.probability(&middle.probability(y)),
                pen.probability(&onward[y].probability(z))
            )
        };
        let names: Vec<String> = discrete
            .outputs()
            .iter()
            .map(|name| format!("{}|{}", short(name), short(&discrete.inputs()[x])))
            .collect();
        distribution_by_hand(sheet, pen, "P", &names, row, |z| {
            joined(middle.support().map(|y| way(y, z)), " + ")
        });
    }
    pen.entropy_by_hand(sheet, name, discrete.outputs(), row);
}

fn binary_input(sheet: &mut Worksheet, pen: Pen, discrete: &Discrete, summit: &Summit) {
    let [output, first, second] =
        [&discrete.outputs()[0], &discrete.inputs()[0], &discrete.inputs()[1]].map(|name| short(name));
    let [a, c] = [0, 1].map(|x| pen.probability(&discrete.channel.rows()[x].probability(0)));
    let share = rounded(summit.top.output[0]);
    line_by_hand(
        sheet,
        &format!("P(Y = {output})"),
        practice::share_key(summit.top.output[0]),
        format!("{}^(c₁ − C)", pen.base()),
    );
    line_by_hand(
        sheet,
        &format!("P(X = {first})"),
        practice::share_key(summit.top.input[0]),
        format!("({share} − {c}) / ({a} − {c})"),
    );
    line_by_hand(
        sheet,
        &format!("P(X = {second})"),
        practice::share_key(summit.top.input[1]),
        format!("1 − {}", rounded(summit.top.input[0])),
    );
}
