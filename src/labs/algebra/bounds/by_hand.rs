//! A bound by hand. The moves are the terms of its sum, the sum, and the bound.

use algorithms::correct::linear::bounds::{Bounds, Plotkin, shells, sphere};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::joined;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Cell, Table};
use kit::words::raised;
use kit::{label, message};
use num_bigint::BigUint;

use super::practice::Problem;
use super::scene::working::shell_formula;
use crate::common::practice::count;

const LONGEST: usize = 64;

pub fn start<'a>(&Problem { input, ask, .. }: &Problem<'a>) -> Start<'a> {
    let (bounds @ Bounds { q, n, d }, mut sheet) = (input.bounds, Worksheet::default());
    within(n, LONGEST)?;
    sheet.table(Table::new(label!("hand-table")).dense());
    let space = format!("{q}{}", raised(n));
    let (value, formula) = match ask {
        "hamming" => {
            (bounds.hamming(), format!("⌊{space} / {}⌋", volume(&mut sheet, q, n, bounds.corrects())))
        }
        "gilbert" => (bounds.gilbert(), format!("⌈{space} / {}⌉", volume(&mut sheet, q, n, d - 1))),
        "singleton" => (bounds.singleton(), format!("{q}^({n} − {d} + 1)")),
        "plotkin" => {
            let Plotkin { cut, factor, numerator, denominator, .. } = bounds.plotkin_working();
            (bounds.plotkin(), format!("{} × ⌊{numerator} / {denominator}⌋", bounds.power(cut) * factor))
        }
        "varshamov" if d > 1 => {
            let (size, checks) = (volume(&mut sheet, q, n - 1, d - 2), n - bounds.varshamov());
            let row = sheet.named_row(Prose::math("n - k"));
            sheet.blank(
                row,
                Blank::natural(checks, message!("hand-give-checks", q, size))
                    .hint(message!("rule-varshamov")),
            );
            (bounds.power(n - checks), format!("{q}^({n} − {checks})"))
        }
        "griesmer" => {
            let terms: Vec<usize> = bounds.griesmer_terms().take(input.k.unwrap_or(1)).collect();
            for (power, &term) in terms.iter().enumerate() {
                let formula = format!("⌈{d} / {}⌉", bounds.power(power));
                let row = sheet.named_row(Prose::code(&formula));
                sheet.blank(row, Blank::natural(term, message!("hand-give-term")).worked(formula));
            }
            (terms.iter().sum::<usize>().into(), joined(terms, " + "))
        }
        _ => return Err(Unworkable::NoWorking),
    };
    let row = sheet.named_row(label!("hand-bound"));
    sheet.blank(row, number(&value, message!("hand-give-bound")).worked(formula));
    sheet.answering(ask, value.to_string())
}

fn number(value: &BigUint, prompt: Message) -> Blank {
    Blank::amount(count(value), prompt)
}

fn volume(sheet: &mut Worksheet, q: usize, n: usize, radius: usize) -> BigUint {
    let (shells, mut topics) = (shells(q, n, radius), Vec::new());
    for (distance, shell) in shells.iter().enumerate() {
        let row = sheet.named_row(message!("hand-at-distance", distance));
        topics.push(match distance {
            0 => sheet.given(row, Cell::code(1)),
            _ => {
                let hint = message!("hand-shell", formula = Prose::math(shell_formula(q, n, distance)));
                sheet.blank(row, number(shell, message!("hand-give-shell", n, distance)).hint(hint))
            }
        });
    }
    let (row, size) = (sheet.named_row(Prose::math(format!("V({n}, {radius})"))), sphere(q, n, radius));
    sheet.blank(
        row,
        number(&size, message!("hand-give-sphere", radius)).worked(joined(shells, " + ")).from(topics),
    );
    size
}
