//! Berlekamp and Massey's algorithm, round by round.

use kit::figures::plot::{Axis, Plot, Series, Style};
use kit::language::Message;
use kit::polynomials::rising;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Mark, Pager, Table, TableRow, Tone, Verdict};
use kit::{label, message, prose, text};

use super::{Page, Stage, register};
use crate::lfsr::input::Task;

pub const TABLE: CardId = CardId("rounds");
const PAGE: usize = 16;

pub fn sentence(page: &Page, index: usize) -> Message {
    let (rounds, term) = (&page.working.rounds, page.working.terms[index]);
    let (round, before) =
        (&rounds[index], index.checked_sub(1).map_or(0, |last| rounds[last].after.length()));
    match round.discrepancy {
        0 => message!("round-fits", index, term),
        discrepancy => {
            let (predicted, cells) = (page.input.field.subtract(term, discrepancy), round.after.length());
            message!(
                "round-adjusts",
                index,
                term,
                predicted,
                connection = rising(&round.after.connection()),
                grows = cells > before,
                cells
            )
        }
    }
}

pub fn verdict(page: &Page) -> Option<Verdict> {
    let Task::Attack { sequence, .. } = &page.input.task else { return None };
    let (cells, count) = (page.working.recurrence.length(), sequence.len());
    let heading = text!("complexity-is", cells);
    Some(match 2 * cells <= count {
        true => Verdict::new(Tone::Good, heading, prose!("only-one", count, cells)),
        false => Verdict::new(Tone::Warn, heading, prose!("one-of-several", count, needed = 2 * cells)),
    })
}

fn done(page: &Page) -> usize {
    match page.time.now() {
        Stage::Round(index) => index + 1,
        Stage::End => page.working.rounds.len(),
        _ => 0,
    }
}

pub fn card(page: &Page) -> Card {
    let rounds = &page.working.rounds;
    let pager = Pager::following(
        page.view,
        register::FIRST,
        label!("rounds"),
        PAGE,
        rounds.len(),
        done(page).saturating_sub(1),
    );
    let row = |index: usize| {
        let (round, stage) = (&rounds[index], Stage::Round(index));
        let found = [
            Prose::code(round.discrepancy),
            round.after.length().to_string().into(),
            rising(&round.after.connection()),
        ];
        let [discrepancy, cells, connection] = found.map(|value| Cell::from(page.time.reveal(stage, value)));
        let tone = page.time.tone(stage, if round.discrepancy == 0 { Tone::Muted } else { Tone::Plain });
        TableRow::new([
            index.to_string().into(),
            Cell::code(page.working.terms[index]),
            discrepancy,
            cells,
            Cell { wraps: true, ..connection },
        ])
        .marked(Mark::from(tone).topic(index))
    };
    let table = [Prose::math('i'), Prose::math("s_i"), prose!("column-off-by"), Prose::math('L')]
        .into_iter()
        .fold(Table::new(label!("rounds")), |table, heading| table.column(heading, Align::Centre));
    Card::new(label!("attack"), label!("attack-note"))
        .known_as(TABLE)
        .with(table.column(prose!("column-connection"), Align::Left).rows(pager.range().map(row)))
        .maybe(pager.if_needed())
}

pub fn profile(page: &Page) -> Card {
    let (rounds, count) = (&page.working.rounds, page.working.rounds.len() as f64);
    let grown = rounds[..done(page)].chunk_by(|one, other| one.after.length() == other.after.length());
    let stairs = grown.flat_map(|run| {
        [run[0].index, run[run.len() - 1].index + 1].map(|index| (index as f64, run[0].after.length() as f64))
    });
    let highest = (page.working.recurrence.length() as f64).max(count / 2.0).max(4.0);
    let plot = Plot::new(
        &text!("profile-label"),
        Axis::linear(&text!("axis-symbols"), 0.0, count.max(4.0)),
        Axis::linear(&text!("axis-cells"), 0.0, highest),
    )
    .with(Series::new(
        &text!("random-stream"),
        Style::Dashed,
        Tone::Muted,
        [(0.0, 0.0), (count, count / 2.0)],
    ))
    .with(Series::new(&text!("this-stream"), Style::Line, Tone::Focus, stairs));
    Card::new(label!("profile"), label!("profile-note")).with(plot.draw())
}
