//! Each symbol's probability, information and term.

use kit::lesson::View;
use kit::scene::{Action, Align, Card, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::words::shown;
use kit::{label, text};

use super::progress::{Progress, Stage};

pub const ROWS: &str = "rows";
const PAGE: usize = 32;

pub fn card(progress: &Progress, view: &View) -> Card {
    let (input, pen, runs) = (progress.input, progress.input.pen, &progress.report.working.runs);
    let (own, log) = (&input.distribution, pen.plain_log());
    let follow = if let Stage::Term(run) = progress.stage() { runs[run].start } else { 0 };
    let pager = Pager::new(view, ROWS, label!("pager-symbols"), PAGE, own.len(), follow);
    let mut table = Table::new(label!("table"))
        .column(label!("column-symbol"), Align::Left)
        .column(label!("column-probability"), Align::Right)
        .column(format!("{log}(1/p)"), Align::Right)
        .column(format!("p {log}(1/p)"), Align::Right);
    if input.against.is_some() {
        table = table.column("q", Align::Right).column(format!("{log}(1/q)"), Align::Right);
    }
    let row = |symbol: usize| {
        let (term, run) = (own.term(symbol), runs.partition_point(|run| run.end <= symbol));
        let is_whole = view.wants_whole_table();
        let name = shown(&input.source.symbols()[symbol], if is_whole { usize::MAX } else { 24 });
        let tone = progress.tone(run).unwrap_or(Tone::Plain);
        let worked =
            |bits: f64| Cell::from(if tone == Tone::Ghost { "·".into() } else { pen.in_a_column(bits) });
        let click = progress
            .step_of(Stage::Term(run))
            .map(|step| Mark::default().click(text!("go-to", name), Action::set("step", step)));
        let mut cells = vec![
            Cell::code(&name).marked(click.unwrap_or_default()),
            Cell::code(if is_whole {
                own.probability(symbol).to_string()
            } else {
                pen.probability(&term.weight)
            }),
            worked(term.logarithm()),
            worked(if own.is_possible(symbol) { term.value() } else { 0.0 }),
        ];
        if let Some(expected) = input.against.as_ref().map(|other| other.term(symbol)) {
            cells.extend([Cell::code(pen.probability(&expected.weight)), worked(expected.logarithm())]);
        }
        TableRow::new(cells).marked(Mark::from(tone).topic(runs[run].start))
    };
    Card::new(label!("table"), label!("table-note"))
        .with(table.rows(pager.range().map(row)))
        .maybe(pager.if_needed())
}
