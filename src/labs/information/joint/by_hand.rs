//! Two variables by hand: the joint table, the margins that are needed, each entropy, and their difference.

use algorithms::information::Guesses;
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::scene::{Align, Table};
use kit::{label, message};

use super::input::Input;
use super::practice;
use super::report::{Measure, Report};
use super::scene::{guesses, tables};
use crate::common::practice::{MOST_TERMS, distribution_by_hand, given_by_hand, line_by_hand};
use crate::common::writing::short;
use kit::input::labels::plain;

/// The sums that give a measure, in the order in which they are worked.
pub fn entropies_for(measure: Measure) -> Vec<Measure> {
    let is_needed = |one: &Measure| {
        measure.by_difference().map_or(*one == measure, |(added, taken)| added.contains(one) || *one == taken)
    };
    Measure::ALL.into_iter().filter(is_needed).collect()
}

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let Problem { input, report, ask } = *problem;
    within(input.inputs.len() * input.outputs.len(), MOST_TERMS)?;
    let key = practice::key(problem).ok().flatten().ok_or(Unworkable::NoWorking)?;
    let (answer, mut sheet, pen) = (key.written.clone(), Worksheet::default(), input.pen);
    given_by_hand(&mut sheet, tables::given(input));
    let measure = Measure::named(ask);
    let entropies = measure.map(entropies_for).unwrap_or_default();
    if input.is_channel() && ask != "input" && measure != Some(Measure::X) {
        products(&mut sheet, input);
    }
    let cell = |x, y| pen.probability(&input.joint.probability(x, y));
    if !input.is_channel() && (ask == "input" || entropies.contains(&Measure::X)) {
        distribution_by_hand(&mut sheet, pen, "P", &input.inputs, input.joint.input(), |x| {
            joined((0..input.outputs.len()).map(|y| cell(x, y)), " + ")
        });
    }
    if ask == "output" || entropies.contains(&Measure::Y) {
        distribution_by_hand(&mut sheet, pen, "P", &input.outputs, input.joint.output(), |y| {
            joined((0..input.inputs.len()).map(|x| cell(x, y)), " + ")
        });
    }
    for entropy in entropies {
        let names: Vec<String> = match entropy {
            Measure::X => input.joint.input().support().map(|x| short(&input.inputs[x])).collect(),
            Measure::Y => input.joint.output().support().map(|y| short(&input.outputs[y])).collect(),
            _ => input
                .joint
                .support()
                .map(|(x, y)| format!("({}, {})", short(&input.inputs[x]), short(&input.outputs[y])))
                .collect(),
        };
        let terms = names.into_iter().zip(entropy.terms(&input.joint)).map(|(name, term)| (name, 1, term));
        pen.sum_by_hand(&mut sheet, entropy.formula(), terms.collect(), report.working.bits(entropy));
    }
    let difference =
        measure.and_then(|measure| Some((measure, measure.difference(|one| one.formula().into())?)));
    match (difference, ask) {
        (Some((measure, formula)), _) => line_by_hand(&mut sheet, measure.formula(), key, formula),
        (_, "error_probability") => guessing(&mut sheet, input, &report.working.best, true),
        (_, "likelihood_error_probability") => guessing(&mut sheet, input, &report.working.likeliest, false),
        _ => {}
    }
    sheet.answering(ask, answer)
}

fn products(sheet: &mut Worksheet, input: &Input) {
    let (lines, pen) = (input.typed.lines, input.pen);
    let (rows, columns) = lines.turned((&input.inputs, &input.outputs));
    let table = Table::new(label!("joint")).dense().column("P(x,y)", Align::Left);
    sheet.table(columns.iter().fold(table, |table, name| table.column(short(name), Align::Centre)));
    for (row, name) in rows.iter().enumerate() {
        let line = sheet.named_row(short(name));
        for column in 0..columns.len() {
            let (x, y) = lines.turned((row, column));
            let factors =
                [input.joint.input().probability(x), input.typed.fractions.rows[row][column].clone()];
            let name = format!("P({}, {})", short(&input.inputs[x]), short(&input.outputs[y]));
            sheet.blank(
                line,
                pen.exact_blank(
                    input.joint.probability(x, y),
                    &name,
                    joined(factors.iter().map(|factor| pen.probability(factor)), " × "),
                ),
            );
        }
    }
}

fn guessing(sheet: &mut Worksheet, input: &Input, guesses: &Guesses, is_best: bool) {
    sheet.table(
        Table::new(label!("guesses"))
            .dense()
            .column(label!("column-seen"), Align::Left)
            .column(label!("column-guess"), Align::Centre),
    );
    for y in input.joint.output().support() {
        let (name, tied) = (short(&input.outputs[y]), &guesses.candidates[y]);
        let blank = Blank::letter(&input.inputs[tied[0]], message!("hand-guess", name)).keys(&input.inputs);
        // Among the best, any is as good. The other rule's ties may differ, so it takes the first.
        let allowed = tied.iter().take(if is_best { tied.len() } else { 1 });
        let blank = allowed.fold(blank, |blank, &x| blank.or(&input.inputs[x]).or(plain(&input.inputs[x])));
        let row = sheet.named_row(&*name);
        sheet.blank(row, blank.hint(message!("hand-greatest", is_best, name)));
    }
    let right =
        joined(guesses::right(input, guesses).iter().map(|share| input.pen.probability(share)), " + ");
    line_by_hand(sheet, "Pₑ", input.pen.exact(guesses.error_probability.clone()), format!("1 − ({right})"));
}
