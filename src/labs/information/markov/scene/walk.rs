//! The state diagram with its walker, and the symbols that it has given out.

use kit::figures::states::{Edge, MOST_STATES, State, StateDiagram};
use kit::prose::Prose;
use kit::scene::{Action, Button, Card, Drawing, Mark, Strip, StripKind, Token, Tone};
use kit::words::shown;
use kit::{label, prose, text};

use super::progress::{MOVES, Progress, Stage, WALK};
use super::transitions::edge_mark;

pub fn card(progress: &Progress) -> Card {
    let (time, has_diagram) = (progress.time(), progress.input.states.len() <= MOST_STATES);
    let token = |at: usize| {
        let (from, to) = (progress.path[at - 1], progress.path[at]);
        let tone = match progress.stage() {
            _ if at > time => Tone::Ghost,
            Stage::Walk(_) if at == time => Tone::Focus,
            _ => Tone::Plain,
        };
        let mark = Mark::from(tone).click(text!("go-to-move", time = at), Action::set("step", at));
        match at > time {
            true => Token::new(Prose::code(" "), mark),
            false => Token::new(
                Prose::code(progress.symbol(from, to)),
                Mark { topic: edge_mark(from, to).topic, ..mark },
            ),
        }
    };
    let again = Action::set(WALK, progress.seed.wrapping_add(1));
    let buttons = vec![
        Button::new(label!("from-the-start"), Action::set("step", 0)),
        Button::new(label!("another-walk"), again),
    ];
    let card = Card::new(label!("walk"), label!("walk-note"));
    let card = match has_diagram {
        true => card.on_screen(label!("walk-click")).with(diagram(progress)),
        false => card.with(prose!("no-diagram", most = MOST_STATES).toned(Tone::Muted)),
    };
    card.with(Strip::new(label!("given-out"), StripKind::Boxes, (1..=MOVES).map(token))).with(buttons)
}

fn diagram(progress: &Progress) -> Drawing {
    let (input, working) = (progress.input, &progress.report.working);
    let state = |(index, name): (usize, &String)| {
        let is_transient = working.classes.iter().all(|(class, _)| !class.states.contains(&index));
        let tone = match progress.stage() {
            Stage::State(own) if own == index => Tone::Focus,
            stage if stage >= Stage::Stationary && is_transient => Tone::Muted,
            _ => Tone::Check,
        };
        let start = Action::set("start", shown(name, usize::MAX)).and(Action::set("step", 0));
        State {
            name: shown(name, 8),
            mark: Mark::from(tone).topic(index).click(text!("start-in", name = progress.name(index)), start),
        }
    };
    let edge = |(from, to): (usize, usize)| {
        let probability = input.pen.brief(&input.chain.rows()[from].probability(to));
        let label = if input.symbols.is_some() {
            format!("{} {probability}", shown(&progress.symbol(from, to), 6))
        } else {
            probability
        };
        Edge {
            from,
            to,
            label,
            mark: Mark {
                tone: if progress.is_current(from, to) { Tone::Focus } else { Tone::Plain },
                ..edge_mark(from, to)
            },
        }
    };
    let edges =
        input.chain.rows().iter().enumerate().flat_map(|(from, row)| row.support().map(move |to| (from, to)));
    let diagram = StateDiagram {
        label: text!("diagram"),
        states: input.states.iter().enumerate().map(state).collect(),
        edges: edges.map(edge).collect(),
        walker: matches!(progress.stage(), Stage::Walk(_)).then(|| progress.path[progress.time()]),
    };
    diagram.draw()
}
