//! Where every state leads: all of them in a diagram, or the register's own cycle round a circle.

use algorithms::algebra::{Element, Polynomial, Word};
use kit::figures::dial::{Dial, Hour, MOST_FACES};
use kit::figures::states::{Edge, MOST_STATES, State, StateDiagram};
use kit::language::list;
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{Action, Card, Drawing, Mark, Strip, StripKind, Token, Tone};
use kit::{label, message, prose, text};
use num_traits::ToPrimitive;

use super::{Page, Stage};
use crate::lfsr::input::{Task, states};
use crate::lfsr::report;

const MOST_LISTED: usize = 48;

pub fn card(page: &Page) -> Option<Card> {
    let is_run = matches!(page.input.task, Task::Run { .. });
    (page.working.recurrence.length() > 0 && (is_run || page.time.has_reached(Stage::End))).then_some(())?;
    let card = Card::new(label!("cycles"), "");
    let Some(cycles) = &page.working.cycles else {
        return Some(card.with(prose!("too-many-states", limit = grouped(report::MOST_STATES))));
    };
    let lengths = cycles
        .chunk_by(|one, other| one.1 == other.1)
        .map(|run| message!("cycles-of-length", count = grouped(run.len()), length = grouped(run[0].1)));
    let token = |(state, length): &(Word, usize)| {
        Token::new(Prose::code(page.input.written(state)), mark(page, state, Tone::Plain)).below(length)
    };
    let picture = diagram(page, cycles).or_else(|| circle(page));
    let is_whole = states(&page.input.field, page.working.recurrence.length()) <= Some(MOST_STATES as u128);
    let starts = (!is_whole).then(|| {
        Strip::new(label!("cycles-label"), StripKind::Boxes, cycles.iter().rev().take(MOST_LISTED).map(token))
    });
    let card = if is_run { card.on_screen(label!("click-a-state")) } else { card };
    Some(card.maybe(picture).with(prose!("cycle-lengths", lengths = list::and(lengths))).maybe(starts))
}

fn mark(page: &Page, state: &[Element], tone: Tone) -> Mark {
    let (mark, state) = (Mark::from(tone), page.input.written(state));
    match page.input.task {
        Task::Run { .. } => {
            mark.click(text!("start-from", state), Action::set("state", &state).and(Action::remove("step")))
        }
        Task::Attack { .. } => mark,
    }
}

fn diagram(page: &Page, cycles: &[(Word, usize)]) -> Option<Drawing> {
    let (recurrence, field) = (&page.working.recurrence, &page.input.field);
    let (length, count) = (
        recurrence.length(),
        states(field, recurrence.length()).filter(|&count| count <= MOST_STATES as u128)? as usize,
    );
    let walk = |state: &[Element], count: usize| {
        recurrence
            .stream(state, count + length - 1, field)
            .windows(length)
            .map(<[_]>::to_vec)
            .collect::<Vec<Word>>()
    };
    // Cycle by cycle, so that most arrows join neighbours.
    let mut all: Vec<Word> = cycles.iter().rev().flat_map(|(state, count)| walk(state, *count)).collect();
    let others: Vec<Word> = (0..count)
        .map(|value| Polynomial::from_value(value, field.order()).highest_first(length))
        .filter(|state| !all.contains(state))
        .collect();
    all.extend(others);
    let (own, place) =
        (walk(page.working.state(0), count), |state: &[Element]| all.iter().position(|other| other == state));
    let tone = |state: &Word, reached| if own.contains(state) { reached } else { Tone::Muted };
    let edge = |(from, state): (usize, &Word)| {
        Some(Edge {
            from,
            to: place(&walk(state, 2)[1])?,
            label: state[0].to_string(),
            mark: tone(state, Tone::Plain).into(),
        })
    };
    let state = |state: &Word| State {
        name: page.input.written(state),
        mark: mark(page, state, tone(state, Tone::Check)),
    };
    let (states, edges) =
        (all.iter().map(state).collect(), all.iter().enumerate().filter_map(edge).collect());
    Some(
        StateDiagram {
            label: text!("diagram-label"),
            states,
            edges,
            walker: place(page.working.state(page.clocks())),
        }
        .draw(),
    )
}

fn circle(page: &Page) -> Option<Drawing> {
    let (recurrence, length) = (&page.working.recurrence, page.working.recurrence.length());
    let period =
        page.report.period.as_ref()?.0.to_usize().filter(|&period| period <= MOST_FACES && length <= 6)?;
    let terms = recurrence.stream(page.working.state(0), period + length, &page.input.field);
    (terms[..length] == terms[period..]).then_some(())?;
    let hour = |(place, state): (u64, &[Element])| {
        Hour::new(place, page.input.written(state), mark(page, state, Tone::Check))
    };
    let hours = (0..).zip(terms.windows(length).take(period)).map(hour).collect();
    Some(
        Dial {
            label: text!("circle-label"),
            count: period as u64,
            hours,
            hand: Some((page.clocks() % period) as u64),
            ..Dial::default()
        }
        .draw(),
    )
}
