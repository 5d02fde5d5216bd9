//! The free distance and the spectrum, or why a catastrophic code has neither.

use kit::language::number::grouped;
use kit::language::{Message, list};
use kit::polynomials::rising;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Table, TableRow};
use kit::words::joined;
use kit::{label, message, prose};

use super::register::in_delays;
use super::{Page, state_name};

pub const CARD: CardId = CardId("distance");

/// Why the code is catastrophic, if it is.
pub fn catastrophe(page: &Page) -> Message {
    let factor = page.code.common_factor().map(|factor| in_delays(rising(&factor)));
    factor.map(|factor| message!("catastrophic-reason", factor)).unwrap_or_default()
}

pub fn card(page: &Page) -> Card {
    let (code, card) = (page.code, Card::new(label!("distance"), "").known_as(CARD));
    let Some(spectrum) = &page.working.spectrum else { return card.with(catastrophe(page).prose()) };
    let (distance, path) = (spectrum.free_distance, &spectrum.lightest);
    let states = [0].into_iter().chain(path.iter().map(|&register| code.target(register)));
    let route = message!(
        "lightest-detour",
        distance,
        reach = (distance - 1) / 2,
        states = Prose::code(joined(states.map(|state| state_name(code, state)), " → ")),
        outputs = Prose::code(joined(
            path.iter().map(|&register| format!("{:0n$b}", code.output(register), n = code.n())),
            " "
        ))
    );
    let punctured =
        if page.input.puncture.is_none() { Message::default() } else { message!("before-puncturing") };
    let weights = (distance..).take(spectrum.counts.len());
    let table = weights
        .fold(Table::new(label!("spectrum")).column(label!("row-weight"), Align::Left), |table, weight| {
            table.column(weight.to_string(), Align::Right)
        });
    let counts = spectrum.counts.iter().map(|&count| Cell::from(grouped(count)));
    Card { note: prose!("distance-note", distance), ..card }
        .with(list::sentences([route, punctured]).prose())
        .with(table.rows([TableRow::new([label!("row-paths").into()].into_iter().chain(counts))]))
}
