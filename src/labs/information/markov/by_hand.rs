//! A Markov source by hand: its stationary distribution, each state's entropy, and their mean.

use algorithms::information::Distribution;
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::key::Key;
use kit::scene::{Align, Table};
use kit::{label, message};

use super::input::Input;
use super::practice;
use super::report::Report;
use super::scene::{sums, transitions};
use crate::common::practice::{distribution_by_hand, given_by_hand, line_by_hand};
use crate::common::writing::{numbered, short};

const MOST_STATES: usize = 5;
const LONGEST_TIME: usize = 8;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let Problem { input, report, ask } = *problem;
    within(input.states.len(), MOST_STATES)?;
    let answer = practice::key(problem).ok().flatten().ok_or(Unworkable::NoWorking)?.written;
    let (pen, working, mut sheet) = (input.pen, &report.working, Worksheet::default());
    given_by_hand(&mut sheet, transitions::given(input));
    let each_state = |sheet: &mut Worksheet| {
        for (name, next) in input.states.iter().zip(&working.next_symbols) {
            pen.entropy_by_hand(sheet, &format!("H({})", short(name)), input.symbols(), next);
        }
    };
    match (ask, working.stationary().zip(working.entropies.as_ref())) {
        ("distribution", _) => onward(&mut sheet, input)?,
        ("state_entropies", _) => each_state(&mut sheet),
        ("stationary", Some((settled, _))) => stationary(&mut sheet, input, settled),
        ("adjoint_entropy", Some((settled, _))) => {
            stationary(&mut sheet, input, settled);
            pen.entropy_by_hand(&mut sheet, "H(π)", &input.states, settled);
        }
        (_, Some((settled, entropies))) if ask == "entropy_rate" || input.symbols.is_none() => {
            let rate = entropies
                .rate
                .filter(|rate| (rate - working.mean_entropy(settled)).abs() < 1e-9)
                .ok_or(Unworkable::NoWorking)?;
            stationary(&mut sheet, input, settled);
            each_state(&mut sheet);
            let term = |state| {
                format!(
                    "{} × {}",
                    pen.probability(&settled.probability(state)),
                    pen.number(working.state_entropies[state])
                )
            };
            line_by_hand(&mut sheet, "H", pen.key(rate), joined(settled.support().map(term), " + "));
            if ask == "block_entropies" {
                pen.entropy_by_hand(&mut sheet, "G₁ = H(π)", &input.states, settled);
                line_by_hand(&mut sheet, "G₂", pen.key(entropies.per_symbol()[1]), "(G₁ + H) / 2".into());
                line_by_hand(&mut sheet, "G₃", pen.key(entropies.per_symbol()[2]), "(G₁ + 2H) / 3".into());
            }
        }
        _ => {}
    }
    sheet.answering(ask, answer)
}

/// The hint is that state's balance equation.
fn stationary(sheet: &mut Worksheet, input: &Input, settled: &Distribution) {
    let names: Vec<String> = input.states.iter().map(|name| format!("π({})", short(name))).collect();
    sheet.table(
        names.iter().fold(Table::new("π").dense(), |table, name| table.column(&**name, Align::Centre)),
    );
    let equation = |to: usize| {
        let terms = joined(
            sums::entering(input, to)
                .map(|(share, from)| format!("{} {}", input.pen.probability(&share), names[from])),
            " + ",
        );
        format!("{} = {}", names[to], if terms.is_empty() { "0" } else { &terms })
    };
    let (row, equations) = (sheet.row(), joined((0..names.len().max(2) - 1).map(equation), "; "));
    for (state, name) in names.iter().enumerate() {
        let blank =
            Blank::amount(input.pen.exact(settled.probability(state)), message!("hand-stationary", name));
        let blank = blank.slip_to(
            Key::fraction(Distribution::uniform(names.len()).probability(0)),
            label!("slip-uniform"),
            message!("not-uniform"),
        );
        sheet.blank(row, blank.hint(message!("hand-balance", equations)));
    }
}

fn onward(sheet: &mut Worksheet, input: &Input) -> Result<(), Unworkable> {
    let time = input.time.unwrap_or(0) as usize;
    within(time, LONGEST_TIME)?;
    let mut now = input.first();
    for letter in numbered('p', time) {
        let (next, pen) = (input.chain.output(&now), input.pen);
        let term = |(share, from)| {
            format!("{} × {}", pen.probability(&now.probability(from)), pen.probability(&share))
        };
        let sum = |to| {
            Some(joined(sums::entering(input, to).map(term), " + "))
                .filter(|sum| !sum.is_empty())
                .unwrap_or("0".into())
        };
        distribution_by_hand(sheet, pen, &letter, &input.states, &next, sum);
        now = next;
    }
    Ok(())
}
