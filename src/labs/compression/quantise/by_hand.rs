//! Quantising by hand. The moves are each sample's level and, where that is asked, the value that it comes back as.

use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::scene::{Align, Cell, Table};
use kit::{label, message};

use super::input::Input;
use super::report::Report;
use super::report::Working;

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let Working::Samples(rows, top) = &report.working else { return Err(Unworkable::NoWorking) };
    within(rows.iter().map(Vec::len).sum(), MOST_MOVES)?;
    let (quantiser, is_restoring, step) = (top.quantiser, ask == "restored", top.quantiser.step());
    let mut sheet = Worksheet::default();
    let table = Table::new(label!("hand-table"))
        .column(label!("hand-sample"), Align::Right)
        .column(label!("hand-level"), Align::Centre)
        .dense();
    sheet.table(if is_restoring { table.column(label!("hand-restored"), Align::Centre) } else { table });
    for sample in rows.iter().flatten().map(|&sample| u32::from(sample)) {
        let (row, level) = (sheet.row(), quantiser.level(sample));
        let given = sheet.known(row, Cell::code(sample));
        let span = message!("hand-span", level = level + 1, from = (level + 1) * step, sample);
        let blank = Blank::natural(level, message!("hand-give-level", sample, bits = quantiser.bits()))
            .worked(format!("⌊{sample} / {step}⌋"))
            .from([given])
            .slip(
                format!("{level:b}"),
                label!("hand-in-binary"),
                message!("hand-in-decimal", bits = format!("{level:b}")),
            )
            .slip(level + 1, label!("hand-one-too-high"), span);
        let found = sheet.blank(row, blank);
        if is_restoring {
            let middle = message!("hand-middle", level, from = level * step, to = (level + 1) * step - 1);
            let blank = Blank::natural(quantiser.restore(level), message!("hand-give-restored", level))
                .worked(format!("{level} × {step} + {}", step / 2))
                .from([found])
                .slip(level * step, label!("hand-edge"), middle);
            sheet.blank(row, blank);
        }
    }
    let value = |&sample: &u8| {
        if is_restoring { quantiser.round(sample.into()) } else { quantiser.level(sample.into()) }
    };
    sheet.answering(ask, joined(rows.iter().map(|row| joined(row.iter().map(value), ", ")), "; "))
}
