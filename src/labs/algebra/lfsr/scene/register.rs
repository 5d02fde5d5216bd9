//! The register at a clock, what is known of it, and the table of its states.

use algorithms::algebra::recurrence::Recurrence;
use algorithms::algebra::{Element, weight};
use kit::figures::checks::subscripted;
use kit::figures::register::{Cell as RegisterCell, Register, Wiring};
use kit::polynomials::{rising, shown};
use kit::prose::Prose;
use kit::scene::{Action, Card, CardId, Cell, Drawing, Mark, Pager, TableRow, Tone, Verdict};
use kit::{label, prose, text};
use num_bigint::BigUint;

use super::{Page, Stage, attack, rule};
use crate::common::count::amount;
use crate::common::tables::{headed, link};
use crate::lfsr::Input;
use crate::lfsr::input::Task;

pub const TABLE: CardId = CardId("clocks");
/// The view parameter for the first clock on show.
pub const FIRST: &str = "clock";
const PAGE: usize = 16;

/// Holding the terms from `first` on, with the feedback that the next clock will bring if that may be shown.
pub fn drawn(
    input: &Input,
    recurrence: &Recurrence,
    state: &[Element],
    first: usize,
    shows_feedback: bool,
    mark: impl Fn(usize) -> Mark,
) -> Option<Drawing> {
    let taps = recurrence.taps(&input.field);
    let cell = |index: usize| RegisterCell {
        value: state[index].to_string(),
        name: subscripted('s', first + index),
        tap: taps[index],
        mark: mark(index).topic(first + index),
    };
    Register {
        wiring: Wiring::Recurrence,
        cells: (0..state.len()).rev().map(cell).collect(),
        is_mirrored: input.is_left_first,
        terminal: state.first().copied(),
        signal: shows_feedback.then(|| input.field.dot(&taps, state)),
    }
    .draw()
}

pub fn card(page: &Page) -> Card {
    let (input, field, working) = (page.input, &page.input.field, page.working);
    let none = Recurrence(vec![1]);
    let (recurrence, card) = match (page.time.now(), &input.task) {
        (_, Task::Run { .. }) => {
            (&working.recurrence, Card::new(label!("register"), "").on_screen(label!("click-a-cell")))
        }
        (Stage::Given, _) => (&none, Card::new(label!("register-so-far"), "")),
        (Stage::Round(index), _) => (&working.rounds[index].after, Card::new(label!("register-so-far"), "")),
        _ => (&working.recurrence, Card::new(label!("register-found"), "")),
    };
    let state = &working.terms[page.clocks()..][..recurrence.length()];
    let mark = |index: usize| {
        let mut changed = state.to_vec();
        changed[index] = (changed[index] + 1) % field.order() as Element;
        let restart = Action::set("state", input.written(&changed)).and(Action::remove("step"));
        if matches!(input.task, Task::Run { .. }) {
            Mark::from(Tone::Check)
                .click(text!("change-cell", index = page.clocks() + index, value = state[index]), restart)
        } else {
            Tone::Check.into()
        }
    };
    let polynomials = prose!(
        "polynomials",
        characteristic = shown(&recurrence.characteristic()),
        connection = rising(&recurrence.connection())
    );
    let verdict =
        page.time.has_reached(Stage::End).then(|| attack::verdict(page).unwrap_or_else(|| verdict(page)));
    let run_it = (page.time.has_reached(Stage::End)
        && page.report.complexity.is_some_and(|cells| cells > 0)
        && page.report.period.is_some())
    .then(|| {
        let values = [
            ("polynomial", recurrence.characteristic().to_string()),
            ("state", kit::input::algebra::word::write(state, field)),
        ];
        link(label!("run-it"), "lfsr", field, &values.each_ref().map(|(name, value)| (*name, &**value)))
    });
    card.maybe(drawn(input, recurrence, state, page.clocks(), true, mark))
        .with(rule(recurrence, field))
        .with(polynomials)
        .maybe(verdict)
        .maybe(run_it.flatten())
}

fn verdict(&Page { input, report, working, .. }: &Page) -> Verdict {
    let most = BigUint::from(input.field.order()).pow(working.recurrence.length() as u32) - 1u8;
    let is_singular = working.recurrence.taps(&input.field).first() == Some(&0);
    match report.period.as_ref().map(|period| &period.0) {
        _ if weight(working.state(0)) == 0 => {
            Verdict::new(Tone::Warn, label!("stuck"), prose!("stuck-reason"))
        }
        Some(period) if *period == most && !is_singular => {
            Verdict::new(Tone::Good, text!("period-is", period = amount(period)), prose!("longest-reason"))
        }
        period => {
            let reason = prose!("shorter-reason", most = amount(&most), is_singular);
            Verdict::new(
                Tone::Plain,
                text!("period-is", period = period.map(amount).unwrap_or_default()),
                reason,
            )
        }
    }
}

pub fn table(page: &Page) -> Card {
    let (working, count) = (page.working, page.working.length);
    let pager = Pager::new(page.view, FIRST, label!("states"), PAGE, count, page.clocks().min(count - 1));
    let row = |index: usize| {
        let is_known = index == 0 || page.time.has_reached(Stage::Clock(index - 1));
        let known = |text: String| if is_known { Cell::code(text) } else { "·".into() };
        let number = Cell::from(index.to_string())
            .marked(Mark::default().click(text!("go-to-clock", clock = index), Action::set("step", index)));
        let cells = [
            number,
            known(page.input.written(working.state(index))),
            known(working.terms[index].to_string()),
            known(working.terms[index + working.recurrence.length()].to_string()),
        ];
        let tone = if index == page.clocks() && !page.time.has_reached(Stage::End) {
            Tone::Focus
        } else {
            Tone::Plain
        };
        TableRow::new(cells).marked(Mark::from(tone).topic(index))
    };
    let headings =
        [label!("column-clock"), label!("column-state"), label!("column-out"), label!("column-feedback")]
            .map(Prose::from);
    Card::new(label!("clocks"), "")
        .known_as(TABLE)
        .with(headed(label!("clocks"), headings).rows(pager.range().map(row)))
        .maybe(pager.if_needed())
}
