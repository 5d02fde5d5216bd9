//! An entropy by hand: each term, their sum, and then what the question makes of it.

use algorithms::information::{Distribution, Term};
use kit::by_hand::{Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::lesson::View;
use kit::scene::{Align, Cell, Table};
use kit::{Params, label, message};

use super::input::Input;
use super::practice;
use super::report::Report;
use super::scene::Progress;
use crate::common::practice::{MOST_TERMS, line_by_hand};
use crate::common::writing::{rounded, short};

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let Problem { input, report, ask } = *problem;
    let (pen, own, working) = (input.pen, &input.distribution, &report.working);
    within(if ask == "information" { own.len() } else { working.runs.len() }, MOST_TERMS)?;
    let key = practice::key(problem).ok().flatten().ok_or(Unworkable::NoWorking)?;
    let (answer, mut sheet) = (key.written.clone(), Worksheet::default());
    let progress = Progress::new(input, report, &View(&Params::default()));
    let terms = |term: &dyn Fn(usize) -> Term| {
        let possible = working.runs.iter().filter(|run| own.is_possible(run.start));
        possible.map(|run| (progress.name(run), run.len(), term(run.start))).collect()
    };
    let (entropy, most) = (pen.number(working.entropy), format!("{}({})", pen.plain_log(), own.len()));
    if ["entropy", "efficiency", "redundancy", "information_rate"].contains(&ask) {
        pen.sum_by_hand(&mut sheet, "H", terms(&|symbol| own.term(symbol)), working.entropy);
    }
    match (ask, &input.against, working.against, &working.event) {
        ("information", ..) => information(&mut sheet, input, own),
        ("max_entropy", ..) => line_by_hand(&mut sheet, &format!("{} n", pen.plain_log()), key, most),
        ("efficiency" | "redundancy", ..) if own.len() == 1 => return Err(Unworkable::NoWorking),
        ("efficiency" | "redundancy", ..) => {
            line_by_hand(&mut sheet, &format!("{} n", pen.plain_log()), pen.key(working.most), most);
            let [name, formula] =
                [format!("H / {} n", pen.plain_log()), format!("{entropy} / {}", pen.number(working.most))];
            let less = if ask == "redundancy" { "1 − " } else { "" };
            line_by_hand(&mut sheet, &format!("{less}{name}"), key, format!("{less}{formula}"));
        }
        ("information_rate", ..) => line_by_hand(
            &mut sheet,
            "R",
            key,
            format!("{} × {entropy}", rounded(input.symbol_rate.unwrap_or_default())),
        ),
        ("event_information", .., Some((probability, _))) => {
            let symbols = input.event.as_deref().unwrap_or_default();
            within(symbols.len(), MOST_TERMS)?;
            let sum = joined(symbols.iter().map(|&symbol| pen.probability(&own.probability(symbol))), " + ");
            line_by_hand(&mut sheet, "P(E)", input.pen.exact(probability.clone()), sum);
            line_by_hand(
                &mut sheet,
                "I(E)",
                key,
                format!("−{}({})", pen.plain_log(), pen.probability(probability)),
            );
        }
        ("cross_entropy", Some(other), Some((cross, _)), _) => {
            pen.sum_by_hand(&mut sheet, "H(p, q)", terms(&|symbol| own.cross_term(other, symbol)), cross)
        }
        ("divergence", Some(other), Some((_, divergence)), _) => pen.sum_by_hand(
            &mut sheet,
            "D(p ‖ q)",
            terms(&|symbol| own.divergence_term(other, symbol)),
            divergence,
        ),
        _ => {}
    }
    sheet.answering(ask, answer)
}

fn information(sheet: &mut Worksheet, input: &Input, own: &Distribution) {
    let pen = input.pen;
    let table = Table::new(label!("table"))
        .dense()
        .column(label!("column-symbol"), Align::Left)
        .column("p", Align::Right);
    sheet.table(table.column(format!("{}(1/p)", pen.plain_log()), Align::Centre));
    for (symbol, name) in input.source.symbols().iter().map(|name| short(name)).enumerate() {
        let (row, term) = (sheet.named_row(&*name), own.term(symbol));
        let probability = pen.probability(&term.weight);
        let given = sheet.known(row, Cell::code(&probability));
        let blank = pen.blank(term.logarithm(), message!("hand-information", name)).from([given]);
        sheet.blank(row, blank.hint(message!("hand-minus-log", log = pen.plain_log(), probability)));
    }
}
