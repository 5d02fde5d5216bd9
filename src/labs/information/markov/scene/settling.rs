//! The distribution of the state as time goes on, and what the chain's classes make of it.

use algorithms::information::markov::settling;
use kit::exercise::joined;
use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::language::{Message, list};
use kit::scene::{Card, Mark, Tone};
use kit::words::shown;
use kit::{label, message, text};

use super::progress::{MOVES, Progress, Stage};

/// Each has a line of its own, and more are bars.
const LINES: [(Marker, Tone); 5] = [
    (Marker::Dot, Tone::Focus),
    (Marker::Square, Tone::Check),
    (Marker::Triangle, Tone::Good),
    (Marker::Diamond, Tone::Warn),
    (Marker::Ring, Tone::Plain),
];
const LONGEST_PLOTTED: usize = 60;
/// The most classes that are named.
const MOST_NAMED: usize = 4;

pub fn card(progress: &Progress) -> Card {
    let input = progress.input;
    let asked = input
        .time
        .filter(|_| progress.stage() == Stage::After)
        .map(|time| (time as usize).min(LONGEST_PLOTTED));
    let (time, horizon) = (asked.unwrap_or(progress.time()), asked.unwrap_or(0).max(MOVES));
    let shares: Vec<Vec<f64>> = settling(&input.chain, &input.first()).take(time + 1).collect();
    let settled = progress.report.working.stationary().map(|settled| settled.floats());
    let mut plot = match input.states.len() <= LINES.len() {
        true => lines(progress, &shares, settled, horizon),
        false => bars(progress, &shares[time], settled, time),
    };
    plot.size.1 = 220.0;
    Card::new(label!("settling"), label!("settling-note")).with(plot.draw()).with(remarks(progress).prose())
}

fn lines(progress: &Progress, shares: &[Vec<f64>], settled: Option<Vec<f64>>, horizon: usize) -> Plot {
    let end = horizon as f64;
    let ticks =
        (0..=horizon).step_by(horizon.div_ceil(6)).map(|time| (time as f64, time.to_string())).collect();
    let up = Axis::linear(&text!("axis-probability"), 0.0, 1.0);
    let mut plot =
        Plot::new(&text!("settling-drawing"), Axis::ticked(&text!("axis-time"), 0.0, end, ticks), up);
    for (state, &(marker, tone)) in LINES.iter().enumerate().take(shares[0].len()) {
        let level = settled.iter().flat_map(|settled| [(0.0, settled[state]), (end, settled[state])]);
        let points = shares.iter().zip(0..).map(|(now, time)| (f64::from(time), now[state]));
        plot = plot.with(Series::new("", Style::Dashed, Mark::from(Tone::Muted).topic(state), level)).with(
            Series::new(&progress.name(state), Style::Joined(marker), Mark::from(tone).topic(state), points),
        );
    }
    plot
}

fn bars(progress: &Progress, now: &[f64], settled: Option<Vec<f64>>, time: usize) -> Plot {
    let count = now.len();
    let name = |state: usize| (state as f64, shown(&progress.input.states[state], (44 / count).max(2)));
    let ticks = (0..count).step_by(count.div_ceil(30)).map(name).collect();
    let tallest = now.iter().chain(settled.iter().flatten()).copied().fold(0.0, f64::max);
    let points = |shares: &[f64]| {
        shares.iter().zip(0..).map(|(&share, state)| (f64::from(state), share)).collect::<Vec<_>>()
    };
    let across = Axis::ticked(&text!("axis-state"), -0.6, count as f64 - 0.4, ticks);
    let plot =
        Plot::new(&text!("settling-drawing"), across, Axis::linear(&text!("axis-probability"), 0.0, tallest))
            .with(Series::new(&text!("at-time", time), Style::Bars(0.7), Tone::Check, points(now)));
    settled.into_iter().fold(plot, |plot, settled| {
        plot.with(Series::new(
            &text!("stationary"),
            Style::Points(Marker::Ring),
            Tone::Plain,
            points(&settled),
        ))
    })
}

fn remarks(progress: &Progress) -> Message {
    let (working, count) = (&progress.report.working, progress.input.states.len());
    let names = |states: &[usize]| list::brief(states.iter().map(|&state| progress.name(state)));
    let transient: Vec<usize> = (0..count)
        .filter(|state| working.classes.iter().all(|(class, _)| !class.states.contains(state)))
        .collect();
    let main = match &working.classes[..] {
        _ if count == 1 => message!("one-state"),
        [(class, _)] if class.period > 1 => message!("periodic", period = class.period),
        [_] => message!("settles", is_in_lines = count <= LINES.len()),
        several => {
            let sets = several.iter().take(MOST_NAMED).map(|(class, _)| {
                format!(
                    "{{{}}}",
                    joined(
                        class
                            .states
                            .iter()
                            .take(8)
                            .map(|&state| progress.name(state))
                            .chain((class.states.len() > 8).then(|| "…".into())),
                        ", "
                    )
                )
            });
            message!(
                "several-classes",
                count = several.len(),
                sets = list::commas(sets.chain((several.len() > MOST_NAMED).then(|| "…".into())))
            )
        }
    };
    let transient = (!transient.is_empty())
        .then(|| message!("transient", count = transient.len(), names = names(&transient)));
    list::sentences([main, transient.unwrap_or_default()])
}
