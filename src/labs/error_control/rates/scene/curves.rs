//! Error rate against noise: lines for the theory, and markers for the simulation.

use algorithms::rates::{Estimate, Knowledge, Medium, Rates};
use algorithms::simulate::Tally;
use algorithms::sorting::Arrange;
use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::input::codes::Titled;
use kit::language::number::{decimal, grouped, signed};
use kit::lesson::View;
use kit::scene::{Action, Button, Card, Drawing, Mark, Point, Shape, Tone};
use kit::{label, prose, text};

use super::gain;
use super::numbers::{level, power_below, rounded};
use crate::rates::study::Study;

pub const SIZE: Point = (456.0, 320.0);

#[derive(Clone, Copy, PartialEq)]
enum Errors {
    Block,
    Bit,
}

impl Errors {
    fn of<T>(self, rates: Rates<T>) -> T {
        if self == Self::Block { rates.block } else { rates.bit }
    }
}

pub fn card(study: &Study, tallies: &[Tally], view: &View) -> Card {
    // Coding gain is read off the bit error rate.
    let usual = if study.levels.medium.is_gaussian() { Errors::Bit } else { Errors::Block };
    let errors = match view.text("errors") {
        "bit" => Errors::Bit,
        "block" => Errors::Block,
        _ => usual,
    };
    let tab = |label, own: Errors, name| {
        Button::new(label, if own == usual { Action::remove("errors") } else { Action::set("errors", name) })
            .pressed(own == errors)
    };
    let tabs = vec![
        tab(label!("tab-block-errors"), Errors::Block, "block"),
        tab(label!("tab-bit-errors"), Errors::Bit, "bit"),
    ];
    let is_exact = errors == Errors::Block
        || study.entrants.iter().all(|entrant| entrant.known.bits() != Knowledge::Approximate);
    let has_theory = study.entrants.iter().all(|entrant| errors.of(entrant.exact[0]).is_some());
    Card::new(label!("curves"), prose!("curves-note", is_exact, has_theory))
        .compact()
        .with(drawing(study, tallies, errors))
        .with(tabs)
        .with(prose!(
            "arrows",
            has_theory,
            is_by_one = errors == Errors::Bit && !has_theory,
            has_limits = !limits(study).is_empty()
        ))
        .maybe((!is_exact).then(|| prose!("approximation")))
}

fn drawing(study: &Study, tallies: &[Tally], errors: Errors) -> Drawing {
    let plot = lines(study, tallies, errors);
    let floor = 10f64.powi(lowest_power(study, errors));
    let levels: Vec<f64> = study.sweep.channels.iter().map(|channel| channel.level()).collect();
    let is_unseen = |index: usize, stop: usize| {
        let Tally { blocks, failed, bit_errors, .. } = tallies[study.sweep.point(index, stop)];
        blocks > 0 && errors.of(Rates { block: failed, bit: bit_errors }) == 0
    };
    // Less noise would only repeat a bound, so it is drawn at the chosen level and at the last that has one.
    let has_bound = |index: usize, stop: usize| {
        let mut noisier =
            (1..levels.len()).filter(|&other| study.levels.is_noisier(levels[other], levels[stop]));
        is_unseen(index, stop) && (stop == 0 || !noisier.any(|other| is_unseen(index, other)))
    };
    let mut drawing = plot.draw();
    for (index, entrant) in study.entrants.iter().enumerate() {
        for (stop, channel) in study.sweep.channels.iter().enumerate() {
            let tally = tallies[study.sweep.point(index, stop)];
            let is_repeat = is_unseen(index, stop) && !has_bound(index, stop);
            if tally.blocks == 0 || is_repeat || !study.levels.covers(levels[stop]) {
                drawing.add(Tone::Hidden, []);
                continue;
            }
            let Estimate { seen, low, high } = errors.of(entrant.code.estimate(tally));
            let place = |rate: f64| plot.place((levels[stop], rate.max(floor)));
            let (shapes, finding) = if seen == 0.0 {
                // Equal runs give equal bounds, so these stand side by side.
                let bounded = |other: &usize| has_bound(*other, stop);
                let (before, after) =
                    ((0..index).filter(bounded), (index + 1..study.entrants.len()).filter(bounded));
                let aside = 3.0 * (before.count() as f32 - after.count() as f32);
                let one_bit = entrant.one_bit(tally).filter(|_| errors == Errors::Bit);
                let (across, down) = place(one_bit.unwrap_or(high));
                let finding = if one_bit.is_some() {
                    text!("none-wrong")
                } else {
                    text!("below", high = rounded(high))
                };
                (bound((across + aside, down), entrant.marker), finding)
            } else {
                let finding =
                    text!("interval", seen = rounded(seen), low = rounded(low), high = rounded(high));
                // With no theory to hold them against, bars all along a steep curve would only hide it.
                let [low, high] =
                    if stop == 0 || entrant.exact[0].block.is_some() { [low, high] } else { [seen; 2] };
                (interval(place(low), place(seen), place(high), entrant.marker), finding)
            };
            let (code, level, exact) = (entrant.code.title(), level(channel), errors.of(entrant.exact[stop]));
            let (blocks, theory) = (grouped(tally.blocks), exact.map(rounded).unwrap_or_default());
            let label = text!("marker", code, level, finding, blocks, theory, has_theory = exact.is_some());
            drawing.add(entrant.mark.clone().label(label), shapes);
        }
    }
    let needed = gain::needed(study, tallies, 0)
        .filter(|[coded, uncoded]| errors == Errors::Bit && (uncoded - coded).abs() > 0.25);
    if let Some([coded, uncoded]) = needed {
        let [to, from] = [coded, uncoded].map(|level| plot.place((level, 10f64.powi(gain::POWER))));
        let tag = Shape::Tag {
            at: ((to.0 + from.0) / 2.0, to.1 + 11.0),
            text: text!("decibels", level = decimal(uncoded - coded, 1).signed()),
        };
        drawing.add(
            Mark::from(Tone::Focus).label(label!("coding-gain")),
            Shape::arrow(from, to).into_iter().chain([tag]),
        );
    }
    drawing
}

/// Shannon's limits, one for each rate, with the entrant whose colour each takes. Against p they would only crowd
/// the curves of short codes, which come nowhere near.
fn limits(study: &Study) -> Vec<(f64, usize)> {
    let mut limits: Vec<(f64, usize)> = Vec::new();
    for (index, entrant) in study.entrants.iter().enumerate() {
        let is_wanted = study.levels.medium.is_gaussian() || entrant.exact[0].block.is_none();
        let is_new = limits
            .iter()
            .all(|other| (study.entrants[other.1].code.rate() - entrant.code.rate()).abs() > 0.01);
        limits.extend(entrant.limit.filter(|_| is_wanted && is_new).map(|limit| (limit, index)));
    }
    limits
}

fn lines(study: &Study, tallies: &[Tally], errors: Errors) -> Plot {
    let title = errors.of(Rates { block: label!("axis-block-errors"), bit: label!("axis-bit-errors") });
    let label = text!("curves-label", axis = title);
    let (low, high) = study.levels.ends;
    let across = match study.levels.medium {
        Medium::Symmetric => Axis::logarithmic(&text!("field-p"), low, high),
        Medium::Erasure => Axis::linear(&text!("field-p-erased"), 0.0, 1.0),
        Medium::Hard | Medium::Soft => {
            let ticks =
                (low..=high).filter(|level| level % 2 == 0).map(|level| (level.into(), signed(level).into()));
            Axis::ticked(&text!("field-ebn0"), low.into(), high.into(), ticks.collect())
        }
    };
    let up = Axis::logarithmic(&title.text(), lowest_power(study, errors), 0);
    let upright = |level: f64| [(level, 0.0), (level, 1.0)];
    let chosen = upright(study.channel().level()).into_iter().filter(|_| study.is_noisy());
    let mut plot = Plot { size: SIZE, ..Plot::new(&label, across, up) }.with(Series::new(
        "",
        Style::Dashed,
        Tone::Muted,
        chosen,
    ));
    for (index, entrant) in study.entrants.iter().enumerate() {
        let mut curve: Vec<_> =
            entrant.curve.iter().filter_map(|&(level, rates)| Some((level, errors.of(rates)?))).collect();
        if curve.is_empty() {
            let seen = |(stop, channel): (usize, &algorithms::rates::Channel)| {
                (
                    channel.level(),
                    errors.of(entrant.code.estimate(tallies[study.sweep.point(index, stop)])).seen,
                )
            };
            curve.extend(study.sweep.channels.iter().enumerate().map(seen).filter(|point| point.1 > 0.0));
            curve.arrange_by_key(|point| (point.0 * 1e15) as i64);
        }
        plot = plot.with(Series::new("", Style::Line, entrant.mark.clone(), curve));
        plot = plot.with(Series::new(
            &entrant.code.title().text(),
            Style::Joined(entrant.marker),
            entrant.mark.clone(),
            [],
        ));
    }
    for (limit, index) in limits(study) {
        let entrant = &study.entrants[index];
        let (rate, level) =
            (decimal(entrant.code.rate(), 2), level(&study.levels.medium.at((limit * 1e3).round() / 1e3)));
        plot = plot.with(Series::new(
            "",
            Style::Dashed,
            entrant.mark.clone().label(text!("limit-at", rate, level)),
            upright(limit),
        ));
    }
    let has_uncoded = study.sweep.codes.iter().any(|code| code.rate() == 1.0);
    if study.levels.medium.is_gaussian() && errors == Errors::Bit && !has_uncoded {
        plot = plot.with(Series::new(&text!("uncoded"), Style::Line, Tone::Muted, gain::uncoded(study)));
    }
    plot
}

/// Low enough for one wrong bit in the whole run, and for the chosen code on the chosen channel.
fn lowest_power(study: &Study, errors: Errors) -> i32 {
    let widest = study.entrants.iter().map(|entrant| entrant.code.k()).max().unwrap_or(1);
    let trials = study.sweep.blocks as f64 * errors.of(Rates { block: 1.0, bit: widest as f64 });
    power_below(0.1 / trials).min(errors.of(study.entrants[0].exact[0]).map_or(0, power_below)).min(-4)
}

fn cap((across, down): Point) -> Shape {
    Shape::Line(vec![(across - 4.0, down), (across + 4.0, down)])
}

fn interval(low: Point, seen: Point, high: Point, marker: Marker) -> Vec<Shape> {
    // An interval that the marker would hide only blurs its outline.
    let bar = (low.1 - high.1 > 8.0).then(|| [Shape::Line(vec![low, high]), cap(low), cap(high)]);
    bar.into_iter().flatten().chain([marker.at(seen)]).collect()
}

pub fn bound((across, down): Point, marker: Marker) -> Vec<Shape> {
    let tip = down + 17.0;
    vec![
        Shape::Line(vec![(across, down), (across, tip)]),
        Shape::Line(vec![(across - 3.0, tip - 4.0), (across, tip), (across + 3.0, tip - 4.0)]),
        marker.at((across, down)),
    ]
}
