//! The shift register at a clock, and the table of all its clocks.

use algorithms::algebra::Word;
use algorithms::algebra::register::{Circuit, Clock};
use kit::figures::register::Register;
use kit::input::algebra::polynomial::Order;
use kit::input::algebra::word::write;
use kit::prose::Prose;
use kit::scene::{Action, Card, CardId, Cell, Mark, Pager, TableRow, Tone};
use kit::{label, prose, text};

use super::Page;
use crate::common::tables::headed;
use crate::cyclic::Input;
use crate::cyclic::input::Chosen;
use crate::cyclic::stages::{self, Stage};

pub const CARD: CardId = CardId("register");
/// The view parameter for the first clock on show.
pub const FIRST: &str = "clock";
const PAGE: usize = 16;
const FIRST_TOPIC: usize = 4_000;

/// A remainder lies in its register as it is written in a word.
fn is_mirrored(input: &Input, circuit: Circuit) -> bool {
    input.order == Order::High && circuit != Circuit::Multiplier
}

/// From left to right, as they are drawn.
pub fn cells(input: &Input, circuit: Circuit, clock: &Clock) -> Word {
    if is_mirrored(input, circuit) {
        clock.cells.iter().rev().copied().collect()
    } else {
        clock.cells.clone()
    }
}

pub fn at(input: &Input, chosen: &Chosen, circuit: Circuit, clocks: (&[Clock], usize)) -> Register {
    Register {
        is_mirrored: is_mirrored(input, circuit),
        ..Register::of(circuit, &chosen.code.generator, &input.field, clocks, FIRST_TOPIC)
    }
}

pub fn card(page: &Page, chosen: &Chosen) -> Option<Card> {
    let (input, &(circuit, ref clocks)) = (page.input, page.working.register.as_ref()?);
    let is_stepped = circuit != Circuit::Divider;
    let done = match page.time.now() {
        Stage::Clock(index) => index + 1,
        stage if stage < if is_stepped { Stage::Sent } else { Stage::Syndrome } => 0,
        _ => clocks.len(),
    };
    let first_step = stages::of(input, page.report).partition_point(|stage| *stage < Stage::Clock(0));
    let pager =
        Pager::following(page.view, FIRST, label!("clocks"), PAGE, clocks.len(), done.saturating_sub(1));
    let row = |index: usize| {
        let (clock, number) = (&clocks[index], Cell::from((index + 1).to_string()));
        let number = if is_stepped {
            number.marked(
                Mark::default()
                    .click(text!("go-to-clock", clock = index + 1), Action::set("step", first_step + index)),
            )
        } else {
            number
        };
        let known = |text: String| if index < done { Cell::code(text) } else { "·".into() };
        let cells = [
            number,
            Cell::code(clock.input),
            known(clock.signal.to_string()),
            known(write(&cells(input, circuit, clock), &input.field)),
        ];
        TableRow::new(cells).marked(if page.time.now() == Stage::Clock(index) {
            Tone::Focus
        } else {
            Tone::Plain
        })
    };
    let (title, note, signal) = match circuit {
        Circuit::Encoder => (
            label!("encoder"),
            prose!("encoder-note", checks = chosen.code.checks()),
            label!("column-feedback"),
        ),
        Circuit::Multiplier => (label!("encoder"), prose!("multiplier-note"), label!("column-out")),
        Circuit::Divider => (label!("divider"), prose!("divider-note"), label!("column-feedback")),
    };
    let table = headed(
        title,
        [label!("column-clock"), label!("column-in"), signal, label!("column-cells")].map(Prose::from),
    );
    let drawing = at(
        input,
        chosen,
        circuit,
        (clocks, if let Stage::Clock(index) = page.time.now() { index } else { done }),
    )
    .draw();
    Some(
        Card::new(title, note)
            .known_as(CARD)
            .maybe(drawing)
            .with(table.rows(pager.range().map(row)))
            .maybe(pager.if_needed()),
    )
}
