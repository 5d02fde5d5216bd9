//! Shannon and Hartley's channel: what power buys, and how bandwidth is traded for it.

use algorithms::information::capacity::of_band;
use kit::figures::plot::{Axis, Marker, Plot, Series, Style};
use kit::language::Label;
use kit::language::number::{decimal, signed};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Card, Mark, Scene, Shape, Stat, Steps, Tone};
use kit::words::raised;
use kit::{label, prose, text};

use crate::capacity::input::Band;
use crate::common::writing::{Pen, equals, rounded};

/// The ratios that the knob reaches.
pub const DECIBELS: [f64; 2] = [-10.0, 50.0];

fn in_decibels(ratio: f64) -> f64 {
    10.0 * ratio.log10()
}

fn large(value: f64) -> String {
    let power = value.log10().floor() as i32;
    if value < 1e8 {
        rounded(value).into()
    } else {
        format!("{} × 10{}", decimal(value / 10f64.powi(power), 3), raised(power))
    }
}

pub fn steps(pen: Pen, band: Band, view: &View) -> Steps {
    let (current, ratio, hertz) = (view.step(3), rounded(band.ratio), rounded(band.hertz));
    let (per_hertz, capacity) =
        (pen.amount(of_band(1.0, band.ratio)), pen.amount(of_band(band.hertz, band.ratio)));
    let sentence = match (current, band.decibels) {
        (0, _) => prose!("band-start", formula = Prose::math(format!("C = B {}(1 + S/N)", pen.log()))),
        (1, Some(decibels)) => prose!("band-from-decibels", decibels = rounded(decibels), ratio),
        (1, None) => prose!("band-ratio", ratio),
        (2, _) => {
            prose!("band-per-hertz", formula = Prose::math(format!("{}(1 + {ratio})", pen.log())), per_hertz)
        }
        _ => prose!("band-capacity", hertz, ratio, capacity),
    };
    Steps { current, last: 3, sentence }
}

pub fn lines(pen: Pen, band: Band) -> Vec<Prose> {
    let (log, ratio, hertz) = (pen.log(), rounded(band.ratio), rounded(band.hertz));
    let converted = band.decibels.map(|decibels| {
        equals(equals(Prose::math("S/N"), [format!("10^{{{}/10}}", rounded(decibels))]), [ratio.to_string()])
    });
    let stages = [
        format!("B {log}(1 + S/N)"),
        format!("{hertz} {log}(1 + {ratio})"),
        format!(r"{hertz} \times {}", pen.number(of_band(1.0, band.ratio))),
    ];
    converted
        .into_iter()
        .chain([prose!("band-line", formula = pen.worked("C", stages, of_band(band.hertz, band.ratio)))])
        .collect()
}

pub fn scene(pen: Pen, band: Band) -> Scene {
    let bits = of_band(band.hertz, band.ratio);
    // The unit goes in the note, so that a long number has the line to itself.
    let stat = |label: Label, bits: f64, note| Stat::new(label, large(pen.unit.of_bits(bits)), note);
    let units = pen.units();
    let mut stats = vec![
        stat(label!("stat-capacity"), bits, text!("a-second", units)),
        stat(label!("stat-per-hertz"), of_band(1.0, band.ratio), text!("a-second", units)),
        stat(
            label!("stat-endless"),
            band.hertz * band.ratio * std::f64::consts::LOG2_E,
            text!("endless-note", units),
        ),
    ];
    stats.extend((band.ratio > 0.0).then(|| {
        Stat::new(
            label!("stat-ratio"),
            large(band.ratio),
            text!("decibels", value = decimal(in_decibels(band.ratio), 2).trimmed().signed()),
        )
    }));
    let working = lines(pen, band).into_iter().fold(Card::new(label!("band-working"), ""), Card::with);
    Scene::default()
        .row([(1, vec![power(pen, band)]), (1, Vec::from_iter((bits > 0.0).then(|| trade(band))))])
        .wide(working.with(stats))
}

fn power(pen: Pen, band: Band) -> Card {
    let ([least, most], per_hertz) =
        (DECIBELS, |decibels: f64| pen.unit.of_bits(of_band(1.0, 10f64.powf(decibels / 10.0))));
    let across = Axis::ticked(
        &text!("axis-decibels"),
        least,
        most,
        (-1..=5).map(|tens| (f64::from(10 * tens), signed(10 * tens).into())).collect(),
    );
    let plot = Plot::new(
        &text!("power-drawing"),
        across,
        Axis::linear(&text!("axis-per-hertz", units = pen.units()), 0.0, per_hertz(most)),
    )
    .with(Series::new(
        "",
        Style::Line,
        Tone::Check,
        (0..=60).map(|step| least + f64::from(step)).map(|decibels| (decibels, per_hertz(decibels))),
    ));
    let (own, origin) = (in_decibels(band.ratio), plot.place((least, 0.0)).0);
    let (held, mut drawing) = (own.clamp(least, most), plot.draw());
    let mark = Mark::from(if held == own { Tone::Focus } else { Tone::Ghost }).label(text!("power-knob"));
    drawing.add(mark, [Shape::Disc { centre: plot.place((held, per_hertz(held))), radius: 8.0 }]);
    drawing.grip(
        "snr".into(),
        (held - least) / (most - least),
        plot.place((most, 0.0)).0 - origin,
        Some(origin),
    );
    Card::new(label!("power"), label!("power-note"))
        .on_screen(label!("power-drag"))
        .with(drawing)
        .with(prose!("power-reading", is_off_the_plot = held != own))
}

/// The noise grows with the band, so k times the band needs k (2^(C/kB) − 1) times today's noise in power.
fn trade(band: Band) -> Card {
    let nats = band.ratio.ln_1p();
    let needed =
        |doublings: f64| in_decibels(doublings.exp2() * (nats / doublings.exp2()).exp_m1() / band.ratio);
    let floor = in_decibels(nats / band.ratio);
    let ticks = [(-2, "¼"), (-1, "½"), (0, "1"), (1, "2"), (2, "4"), (3, "8"), (4, "16"), (5, "32")]
        .map(|(at, name)| (f64::from(at), name.into()));
    let up = Axis::linear(&text!("axis-power"), floor.min(-1.0), needed(-1.0).clamp(1.0, (-floor).max(3.0)));
    let curve =
        (-20..=50).map(|tenths| f64::from(tenths) / 10.0).map(|doublings| (doublings, needed(doublings)));
    let plot = Plot::new(
        &text!("trade-drawing"),
        Axis::ticked(&text!("axis-bandwidth"), -2.0, 5.0, ticks.into()),
        up,
    )
    .with(Series::new(&text!("same-capacity"), Style::Line, Tone::Check, curve))
    .with(Series::new(&text!("least-power"), Style::Dashed, Tone::Bad, [(-2.0, floor), (5.0, floor)]))
    .with(Series::new(&text!("this-channel"), Style::Points(Marker::Dot), Tone::Focus, [(0.0, 0.0)]));
    let [saved, extra, most] =
        [-needed(1.0), needed(-1.0), -floor].map(|decibels| decimal(decibels.abs(), 1).trimmed());
    Card::new(label!("trade"), label!("trade-note")).with(plot.draw()).with(prose!(
        "trade-reading",
        saved,
        extra,
        most
    ))
}
