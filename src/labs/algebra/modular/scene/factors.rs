//! A number's tree of factors, and Euler's φ.

use algorithms::number_theory::factor::totient;
use kit::figures::modular::number;
use kit::language::Message;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Card, Drawing, Mark, Scene, Shape, Steps, Tone, Verdict, text_width};
use kit::{label, message, prose, text};
use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::One;

use super::{clock, hours};
use kit::timeline::Timeline;

const TEXT: f32 = 15.0;
const LEVEL: f32 = 52.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Given,
    /// All of one prime is divided out.
    Prime(usize),
    Totient,
}

fn runs(primes: &[BigUint]) -> Vec<&[BigUint]> {
    primes.chunk_by(PartialEq::eq).collect()
}

fn timeline(primes: &[BigUint], view: &View) -> Timeline<Stage> {
    Timeline::new(
        [Stage::Given]
            .into_iter()
            .chain((0..runs(primes).len()).map(Stage::Prime))
            .chain([Stage::Totient])
            .collect(),
        view,
    )
}

fn times(factors: impl Iterator<Item = Prose>) -> Prose {
    factors.reduce(|product, factor| product.then(" × ").then(factor)).unwrap_or_else(|| Prose::math(1))
}

fn power(prime: &BigUint, exponent: usize) -> Prose {
    Prose::math(if exponent == 1 { prime.to_string() } else { format!("{{{prime}}}^{{{exponent}}}") })
}

pub fn product(primes: &[BigUint]) -> Prose {
    times(runs(primes).into_iter().map(|run| power(&run[0], run.len())))
}

pub fn totient_formula(primes: &[BigUint]) -> Prose {
    let part = |run: &[BigUint]| {
        [
            (run.len() > 1).then(|| power(&run[0], run.len() - 1)),
            Some(Prose::math(format!("({} - 1)", run[0]))),
        ]
    };
    times(runs(primes).into_iter().flat_map(part).flatten())
}

fn totient_sentence(primes: &[BigUint]) -> Message {
    if primes.is_empty() {
        return message!("totient-of-one");
    }
    message!(
        "totient-is",
        whole = primes.iter().product::<BigUint>(),
        formula = totient_formula(primes),
        phi = totient(primes)
    )
}

pub fn steps(primes: &[BigUint], view: &View) -> Steps {
    let (time, runs) = (timeline(primes, view), runs(primes));
    time.steps(match time.now() {
        Stage::Given => message!("to-factor", whole = number(primes.iter().product::<BigUint>())),
        Stage::Prime(index) if index + 1 == runs.len() && runs[index].len() == 1 => {
            message!("left-is-prime", prime = runs[index][0])
        }
        Stage::Prime(index) => {
            let [before, after] =
                [index, index + 1].map(|first| runs[first..].concat().iter().product::<BigUint>());
            message!("divides", prime = runs[index][0], count = runs[index].len(), before, after)
        }
        Stage::Totient => totient_sentence(primes),
    })
}

pub fn scene(primes: &[BigUint], view: &View) -> Scene {
    let (time, whole) = (timeline(primes, view), primes.iter().product::<BigUint>());
    let is_done = time.has_reached(Stage::Totient);
    let verdict = is_done.then(|| match primes.len() {
        0 => Verdict::new(Tone::Plain, label!("no-primes"), prose!("one-reason")),
        1 => Verdict::new(Tone::Good, label!("a-prime"), prose!("prime-reason", whole)),
        _ => Verdict::new(
            Tone::Good,
            label!("composite"),
            prose!("product-is", whole, product = product(primes)),
        ),
    });
    let tree = Card::new(label!("tree"), "")
        .on_screen(label!("click-a-number"))
        .with(tree(primes, &time))
        .maybe(verdict);
    let mark = |hour: u64| match whole.gcd(&hour.into()).is_one() {
        true => {
            let invert = Action::set("expression", format!("1/{hour}"))
                .and(Action::set("modulus", &whole))
                .and(Action::remove_all(["number", "step"]));
            Mark::from(Tone::Good).click(text!("invert", hour), invert)
        }
        false => Tone::Ghost.into(),
    };
    let face = hours(&whole).filter(|&count| count > 1).map(|_| clock(&whole, &[], &mark).draw());
    let units = Card::new(label!("units"), prose!("units-note", whole))
        .maybe(face)
        .maybe(is_done.then(|| totient_sentence(primes).prose()));
    Scene::default().row([(1, vec![tree]), (1, vec![units])])
}

/// Each level splits off all of one prime.
fn tree(primes: &[BigUint], time: &Timeline<Stage>) -> Drawing {
    let runs = runs(primes);
    let name = |run: &[BigUint]| {
        if run.len() == 1 {
            run[0].to_string()
        } else {
            format!("{}{}", run[0], kit::words::raised(run.len()))
        }
    };
    let rest = |first: usize| runs[first..].concat().iter().product::<BigUint>();
    let width = |text: &str| text_width(text, TEXT) + 20.0;
    let (mut nodes, mut across) = (Vec::new(), 0.0f32);
    nodes.push((
        None,
        (0.0, 22.0),
        rest(0).to_string(),
        Some(rest(0)).filter(|_| primes.len() > 1),
        Stage::Given,
    ));
    for (index, run) in
        runs.iter().enumerate().take_while(|(index, run)| index + 1 < runs.len() || run.len() > 1)
    {
        let (parent, down, left) =
            ((across, 22.0 + LEVEL * index as f32), 22.0 + LEVEL * (index + 1) as f32, rest(index + 1));
        let half =
            if left.is_one() { 0.0 } else { (width(&name(run)) + width(&left.to_string())) / 4.0 + 10.0 };
        nodes.push((Some(parent), (across - half, down), name(run), None, Stage::Prime(index)));
        across += half;
        let is_composite = runs[index + 1..].concat().len() > 1;
        nodes.extend((!left.is_one()).then(|| {
            (
                Some(parent),
                (across, down),
                left.to_string(),
                Some(left.clone()).filter(|_| is_composite),
                Stage::Prime(index),
            )
        }));
    }
    let edges =
        |sign: f32| nodes.iter().map(|node| sign * node.1.0 + width(&node.2) / 2.0).fold(0.0, f32::max) + 4.0;
    let (left, foot) = (edges(-1.0), nodes[nodes.len() - 1].1.1 + 22.0);
    let mut drawing = Drawing::new(text!("tree-label"), (left + edges(1.0), foot));
    let tone = |stage, usual| if time.has_reached(stage) { time.tone(stage, usual) } else { Tone::Hidden };
    for (parent, at, _, _, stage) in &nodes {
        drawing.add(
            tone(*stage, Tone::Plain),
            parent.map(|parent| Shape::Line(vec![(left + parent.0, parent.1), (left + at.0, at.1)])),
        );
    }
    for (_, at, text, composite, stage) in nodes.iter().cloned() {
        let mark = Mark::from(tone(stage, if composite.is_some() { Tone::Plain } else { Tone::Good }));
        let mark = composite.filter(|_| time.has_reached(stage)).map_or(mark.clone(), |own| {
            mark.click(
                text!("factor-this", number = own),
                Action::set("number", &own).and(Action::remove("step")),
            )
        });
        drawing.place(
            (left + at.0, at.1),
            mark,
            [
                Shape::Frame { centre: (0.0, 0.0), size: (width(&text), 30.0) },
                Shape::code((0.0, 0.0), text, TEXT),
            ],
        );
    }
    drawing
}
