//! Rate against error on the chosen channel, with Shannon's limit.

use algorithms::codes::Code;
use algorithms::rates::Medium;
use algorithms::simulate::Tally;
use kit::figures::plot::{Axis, Plot, Series, Style};
use kit::input::codes::Titled;
use kit::language::number::decimal;
use kit::prose::Prose;
use kit::scene::{Action, Anchor, Card, Drawing, Mark, Point, Shape, Tone};
use kit::{label, prose, text};

use super::curves::{SIZE, bound};
use super::numbers::{level, power_below, rounded};
use crate::rates::input::COMPARE_LIMIT;
use crate::rates::study::Study;

/// About half the width of a letter of a name.
const LETTER_REACH: f32 = 3.4;

/// A centre, and how far the area reaches from it across and down.
type Area = (Point, Point);

pub fn card(study: &Study, tallies: &[Tally]) -> Card {
    let (level, has_theory) =
        (level(study.channel()), study.entrants.iter().all(|entrant| entrant.exact[0].bit.is_some()));
    Card::new(label!("limit"), prose!("limit-note", level, has_theory))
        .on_screen(prose!("limit-note-on-screen", level, has_theory))
        .with(drawing(study, tallies))
        .with(sentence(study))
        .maybe(
            (0..study.entrants.len())
                .any(|index| error(study, tallies, index).1)
                .then(|| prose!("arrow-from-one-bit")),
        )
}

fn sentence(study: &Study) -> Prose {
    let (channel, chosen) = (study.channel(), &study.entrants[0]);
    let (code, rate) = (&chosen.code, rounded(chosen.code.rate()));
    match (channel.capacity(code.rate()), channel.medium) {
        (_, medium @ (Medium::Hard | Medium::Soft)) => prose!(
            "capacity-gaussian",
            is_soft = medium == Medium::Soft,
            has_limit = chosen.limit.is_some(),
            code = code.title(),
            rate,
            limit = decimal(chosen.limit.unwrap_or_default(), 2).signed()
        ),
        _ if !study.is_noisy() => prose!("capacity-full"),
        (0.0, _) => prose!("capacity-zero"),
        (capacity, medium) => prose!(
            "capacity",
            is_erased = medium == Medium::Erasure,
            capacity = rounded(capacity),
            is_uncoded = code.rate() == 1.0,
            code = code.title(),
            rate
        ),
    }
}

/// An entrant's bit error rate: by the theory or by the count. If none was seen, it is what one would have been.
fn error(study: &Study, tallies: &[Tally], index: usize) -> (f64, bool) {
    let (entrant, tally) = (&study.entrants[index], tallies[study.sweep.point(index, 0)]);
    match (entrant.exact[0].bit, entrant.code.estimate(tally).bit) {
        (Some(exact), _) => (exact, false),
        _ if tally.blocks == 0 || !study.is_noisy() => (0.0, false),
        _ if tally.bit_errors == 0 => (entrant.one_bit(tally).unwrap_or_default(), true),
        (_, estimate) => (estimate.seen, false),
    }
}

fn drawing(study: &Study, tallies: &[Tally]) -> Drawing {
    let errors: Vec<(f64, bool)> =
        (0..study.entrants.len()).map(|index| error(study, tallies, index)).collect();
    let lowest = (errors.iter().map(|error| power_below(error.0)).min().unwrap_or(0) - 1).min(-4);
    let floor = 10f64.powi(lowest);
    let limit = [(study.frontier[0].0, 0.0)].into_iter().chain(study.frontier.iter().copied());

    let across = Axis::linear(&text!("axis-rate"), 0.0, 1.0);
    let up = Axis::logarithmic(&text!("axis-bit-errors"), lowest, 0);
    let plot = Plot { size: (SIZE.0, SIZE.1 + 44.0), ..Plot::new(&text!("limit-label"), across, up) }
        .with(Series::new(&text!("shannon"), Style::Dashed, Tone::Bad, limit));
    let mut drawing = plot.draw();

    let codes = &study.sweep.codes;
    for (code, error) in study.bystanders.iter().filter(|(_, error)| *error >= floor) {
        let kept = codes[1..].iter().skip(codes.len().saturating_sub(COMPARE_LIMIT));
        let mark = Mark::from(Tone::Muted)
            .click(text!("compare-with", code = code.title()), compare(kept.chain([code])));
        drawing.place(
            plot.place((code.rate(), *error)),
            mark,
            [Shape::Ring { centre: (0.0, 0.0), radius: 4.5 }],
        );
    }
    let entrants = study.entrants.iter().zip(&errors).map(|(entrant, error)| (entrant.code.rate(), error.0));
    let points = study.bystanders.iter().map(|(code, error)| (code.rate(), *error)).chain(entrants);
    let mut taken: Vec<Area> =
        points.filter(|(_, error)| *error >= floor).map(|point| (plot.place(point), (4.0, 4.0))).collect();
    for (entrant, &(error, is_bound)) in
        study.entrants.iter().zip(&errors).filter(|(_, error)| error.0 >= floor)
    {
        let (code, at) = (&entrant.code, plot.place((entrant.code.rate(), error)));
        let (side, anchor) = if code.rate() > 0.45 { (-1.0, Anchor::End) } else { (1.0, Anchor::Start) };
        let reach = LETTER_REACH * code.label().text().chars().count() as f32;
        let boxed = |down: f32| ((at.0 + side * (8.0 + reach), at.1 + down), (reach, 7.0));
        // A name goes on the side with more room, at the nearest height where it covers least.
        let heights = [0.0, 14.0, -14.0, 28.0, -28.0, 42.0, 56.0, 70.0]
            .map(|down: f32| if down.abs() < 30.0 { side * down } else { down });
        let covered = |down: &f32| {
            taken
                .iter()
                .filter(|&&other| overlap(boxed(*down), other))
                .map(|(_, reach)| reach.0 as u32)
                .sum::<u32>()
        };
        let down = heights.into_iter().min_by_key(covered).unwrap_or_default();
        taken.push(boxed(down));
        let mut shapes =
            if is_bound { bound((0.0, 0.0), entrant.marker) } else { vec![entrant.marker.at((0.0, 0.0))] };
        shapes.push(Shape::caption((side * 8.0, down), code.label(), anchor));
        shapes.extend((down.abs() > 15.0).then(|| Shape::Hairline(vec![(0.0, 0.0), (side * 7.0, down)])));
        let label = if is_bound { text!("no-wrong-bit", code = code.title()) } else { String::new() };
        drawing.place(at, entrant.mark.clone().label(label), shapes);
    }
    drawing
}

fn overlap((centre, reach): Area, (other, other_reach): Area) -> bool {
    (centre.0 - other.0).abs() < reach.0 + other_reach.0
        && (centre.1 - other.1).abs() < reach.1 + other_reach.1
}

/// Makes these the codes beside the chosen one.
pub fn compare<'a>(codes: impl Iterator<Item = &'a Code>) -> Action {
    Action::set("compare", codes.map(Code::to_string).collect::<Vec<_>>().join(", "))
}
