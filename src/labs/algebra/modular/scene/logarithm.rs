//! A logarithm: power by power under a small modulus, and by baby steps and giant steps under a large one.

use algorithms::number_theory::logarithm::{Shanks, powers};
use kit::language::{Message, list};
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Action, Card, Cell, Mark, Pager, Scene, Steps, Strip, StripKind, TableRow, Token, Tone, Verdict,
};
use kit::words::raised;
use kit::{label, message, prose, text};
use num_bigint::BigUint;

use super::{FIRST_ROW, TABLE, clock};
use crate::common::tables::headed;
use crate::modular::report::Logarithm;
use kit::timeline::Timeline;

/// Up to this modulus, the powers are tried one by one.
const MOST_TRIED: u64 = 128;
const PAGE: usize = 16;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Given,
    Power(usize),
    Babies,
    Giants,
    End,
}

/// The search, where the powers are too many to try.
pub fn shanks(working: &Logarithm) -> Option<Shanks> {
    working.found.search.filter(|_| working.modulus > MOST_TRIED)
}

/// From the power 0, up to the target or the first that has come before.
pub fn tried(&Logarithm { base, target, modulus, found }: &Logarithm) -> Vec<u64> {
    let mut seen = Vec::new();
    for power in powers(1, base, modulus).take(if modulus <= MOST_TRIED {
        usize::MAX
    } else {
        found.settled as usize + 1
    }) {
        let is_last = power == target || seen.contains(&power);
        seen.push(power);
        if is_last {
            break;
        }
    }
    seen
}

fn timeline(working: &Logarithm, view: &View) -> Timeline<Stage> {
    let middle = if shanks(working).is_some() {
        vec![Stage::Babies, Stage::Giants]
    } else {
        (0..tried(working).len()).map(Stage::Power).collect()
    };
    Timeline::new([&[Stage::Given], &middle[..], &[Stage::End]].concat(), view)
}

fn conclusion(working @ &Logarithm { base, target, modulus, found }: &Logarithm) -> Message {
    match found.exponent {
        Some(exponent) => message!("logarithm-is", base, exponent, target, modulus),
        None if modulus > MOST_TRIED && shanks(working).is_none() => {
            message!("never-a-multiple", base, target, modulus)
        }
        None => message!("no-logarithm", base, target, modulus),
    }
}

pub fn steps(working @ &Logarithm { base, target, modulus, found }: &Logarithm, view: &View) -> Steps {
    let time = timeline(working, view);
    time.steps(match (time.now(), shanks(working)) {
        (Stage::Given, _) => message!("which-power", base, target, modulus),
        (Stage::Power(0), _) => message!("power-zero", base),
        (Stage::Power(exponent), _) => {
            let all = tried(working);
            message!(
                "next-power",
                base,
                exponent,
                before = all[exponent - 1],
                value = all[exponent],
                is_repeat = all[..exponent].contains(&all[exponent])
            )
        }
        (Stage::Babies, Some(search)) => {
            let shared = (found.settled > 0).then(|| {
                message!(
                    "shared-factor",
                    settled = found.settled,
                    modulus = search.modulus,
                    target = search.target
                )
            });
            list::sentences(shared.into_iter().chain([message!(
                "baby-steps",
                stride = search.stride,
                base = search.base
            )]))
        }
        (Stage::Giants, Some(search)) => {
            let stepping = message!(
                "giant-steps",
                target = search.target,
                base = search.base,
                stride = search.stride,
                back = search.back
            );
            list::sentences([stepping, meeting(&search)])
        }
        _ => conclusion(working),
    })
}

pub fn scene(working: &Logarithm, view: &View) -> Scene {
    let (time, all) = (timeline(working, view), tried(working));
    let count = match time.now() {
        Stage::Power(exponent) => exponent + 1,
        Stage::End => all.len(),
        _ => 0,
    };
    let aim = |hour: u64, tone: Tone| {
        Mark::from(tone).click(text!("aim-at", hour), Action::set("target", hour).and(Action::remove("step")))
    };
    let mark = |hour: u64| {
        aim(
            hour,
            if hour == working.target {
                Tone::Good
            } else if all[..count].contains(&hour) {
                Tone::Check
            } else {
                Tone::Plain
            },
        )
    };
    let walk: Vec<BigUint> = if shanks(working).is_some() {
        vec![working.target.into()]
    } else {
        all[..count].iter().map(|&power| power.into()).collect()
    };
    let verdict = time.has_reached(Stage::End).then(|| match working.found.exponent {
        Some(exponent) => {
            Verdict::new(Tone::Good, text!("exponent-is", exponent), conclusion(working).prose())
        }
        None => Verdict::new(Tone::Warn, label!("there-is-none"), conclusion(working).prose()),
    });
    let face = Card::new(label!("clock"), prose!("by-factors-note", base = working.base))
        .with(clock(&working.modulus.into(), &walk, &mark).draw())
        .maybe(verdict);
    let token = |(exponent, &power): (usize, &u64)| {
        let stage = Stage::Power(exponent);
        let tone = time.tone(stage, if power == working.target { Tone::Good } else { Tone::Plain });
        Token::new(time.reveal(stage, Prose::code(power)), aim(power, tone)).above(format!(
            "{}{}",
            working.base,
            raised(exponent)
        ))
    };
    let listed = || {
        Card::new(label!("powers"), "").known_as(TABLE).with(Strip::new(
            label!("powers"),
            StripKind::Boxes,
            all.iter().enumerate().map(token),
        ))
    };
    Scene::default().row([
        (1, vec![face]),
        (1, vec![shanks(working).map_or_else(listed, |search| table(search, &time, view))]),
    ])
}

fn meeting(search: &Shanks) -> Message {
    search.landing.map_or(message!("no-landing"), |(giant, baby)| {
        message!("landing", giant, baby, stride = search.stride, exponent = search.exponent().unwrap_or(0))
    })
}

fn table(
    search @ Shanks { base, target, modulus, stride, back, landing }: Shanks,
    time: &Timeline<Stage>,
    view: &View,
) -> Card {
    let (giant, baby) = landing.unwrap_or((stride, 0));
    let pager = Pager::new(
        view,
        FIRST_ROW,
        label!("rows"),
        PAGE,
        stride as usize + 1,
        if landing.is_some() { giant as usize } else { 0 },
    );
    let from = |first: u64, ratio: u64| {
        let skipped = BigUint::from(ratio).modpow(&pager.first.into(), &modulus.into()) * first % modulus;
        powers(skipped.try_into().unwrap_or(0), ratio, modulus)
    };
    let row = |(index, (small, large)): (usize, (u64, u64))| {
        let cell = |value, stage, is_landing: bool| {
            Cell::from(time.reveal(stage, Prose::code(value)))
                .marked(if is_landing && time.has_reached(Stage::Giants) { Tone::Good } else { Tone::Plain })
        };
        let small =
            if index > 0 { cell(small, Stage::Babies, index as u64 == baby) } else { Cell::default() };
        let large = if index as u64 <= giant {
            cell(large, Stage::Giants, landing.is_some() && index as u64 == giant)
        } else {
            Cell::default()
        };
        TableRow::new([index.to_string().into(), small, large])
    };
    let headings = [
        Prose::math('i'),
        Prose::math(format!("{{{base}}}^i")),
        Prose::math(format!(r"{target} \cdot {{{back}}}^i")),
    ];
    let rows = pager.range().zip(from(1, base).zip(from(target, back))).map(row);
    Card::new(label!("shanks"), prose!("modulo-note", modulus))
        .known_as(TABLE)
        .with(headed(label!("shanks"), headings).rows(rows))
        .maybe(pager.clone().if_needed())
        .maybe(time.has_reached(Stage::Giants).then(|| meeting(&search).prose()))
}
