//! What holds of the code whatever is sent: its size, its closest pair and the Hamming bound.

use algorithms::correct::{Bits, NamedCode};
use kit::exercise::joined;
use kit::input::codes::{self, Titled};
use kit::language::list;
use kit::language::number::{Number, decimal, grouped};
use kit::link::Link;
use kit::prose::Prose;
use kit::scene::{Action, Bit, BitGrid, BitRow, BitSize, Button, Card, Mark, Role, Stat, Tone};
use kit::{Params, label, message, prose, text};
use num_bigint::BigUint;
use num_traits::ToPrimitive;

use crate::block::report::Report;

const SUGGESTED: [&str; 5] = ["repetition-3", "repetition-5", "parity-4", "hamming-7", "secded-8"];

pub fn summary(report: &Report) -> Card {
    let code = &report.working.code;
    let title = code.name().map(|code| code.title().text()).unwrap_or_else(|| match report.k {
        Some(k) => text!("your-code-sized", k, n = report.n),
        None => label!("your-code").into(),
    });
    let rate = match (&report.rate, report.k) {
        (Some(rate), Some(k)) => Stat::new(label!("rate"), rate, prose!("rate-note", k, n = report.n)),
        _ => {
            let rate = (code.count().unwrap_or(1) as f64).log2() / report.n as f64;
            Stat::new(
                label!("rate"),
                format!("≈ {}", decimal(rate, 3)),
                Prose::math(format!("(\\log_2 {{{}}}) / {{{}}}", report.size, report.n)),
            )
        }
    };
    let errors = |count: usize| prose!("errors-note", count);
    let stats = vec![
        rate,
        Stat::new(label!("distance"), report.distance, prose!("distance-note")),
        Stat::new(label!("corrects"), report.corrects, errors(report.corrects)),
        Stat::new(label!("or-detects"), report.detects, errors(report.detects)),
    ];
    let note = prose!("code-note", is_linear = report.linear, count = amount(&code.size()));
    Card::new(title, note).with(stats).maybe(code.name().map(suggestions)).maybe(as_linear(report))
}

/// The same code and the same word, in `linear`.
fn as_linear(report: &Report) -> Option<Prose> {
    let (code, sent) = (&report.working.code, report.working.sent);
    let definition = match (code.name(), code.generator()) {
        (Some(name), _) => ("code", name.to_string()),
        (_, Some(rows)) => ("generator", joined(rows, " ")),
        _ => ("checks", joined(code.checks().filter(|checks| !checks.is_empty())?, " ")),
    };
    let message = sent
        .and_then(|sent| code.message(sent))
        .filter(|_| definition.0 != "checks")
        .map(|message| ("message", message.to_string()));
    let values = [definition].into_iter().chain(message).chain([("received", report.received.to_string())]);
    let params = values.fold(Params::default(), |params, (name, value)| params.with(name, value));
    Some(Prose::link(label!("open-linear"), Link { lab: "linear".into(), params }))
}

/// Other named codes, each with a message that fits it.
fn suggestions(current: &NamedCode) -> Vec<Button> {
    let button = |code: NamedCode| {
        let message: Bits = [true, false, true, true].into_iter().take(code.k()).collect();
        let send = Action::set("code", &code).and(Action::set("message", message));
        Button::new(code.to_string(), send.and(Action::remove("flip")).and(Action::remove("received")))
            .pressed(code == *current)
    };
    SUGGESTED.iter().filter_map(|name| codes::read_binary(name).ok()).map(button).collect()
}

pub fn closest_pair(report: &Report) -> Card {
    let [first, second] = report.working.code.closest_pair();
    let row = |word: Bits| {
        let bit = |index| {
            let tone = if first.get(index) == second.get(index) { Tone::Muted } else { Tone::Focus };
            Bit { mark: Mark::from(tone).topic(index), ..Bit::new(word.get(index), Role::Data) }
        };
        BitRow::new("", (0..report.n).map(bit).collect())
    };
    let distance = report.distance;
    let shortcut = report.linear.then(|| message!("least-weight"));
    let argument = [
        message!("none-closer", distance),
        shortcut.unwrap_or_default(),
        message!("detects-or-corrects", detects = report.detects, corrects = report.corrects),
    ];
    Card::new(label!("closest-pair"), prose!("closest-pair-note", count = distance))
        .with(BitGrid {
            label: label!("closest-pair-label").into(),
            size: BitSize::Small,
            rows: vec![row(first), row(second)],
        })
        .with(list::sentences(argument).prose())
}

pub fn bound(report: &Report) -> Card {
    let (bound, n, radius) = (&report.working.bound, report.n, report.corrects);
    let terms = match radius {
        0 => Prose::default(),
        1..=3 => {
            let terms: Vec<String> =
                (1..=radius).map(|errors| format!("\\binom{{{n}}}{{{errors}}}")).collect();
            Prose::math(format!("1 + {}", terms.join(" + "))).then(" = ")
        }
        _ => {
            Prose::math(format!("1 + \\binom{{{n}}}{{1}} + \\dots + \\binom{{{n}}}{{{radius}}}")).then(" = ")
        }
    };
    let power = Prose::math(format!("2^{{{n}}}"));
    let space = match bound.space.to_u32() {
        Some(space) => power.then(" = ").then(grouped(space)),
        None => power,
    };
    let count = list::sentences([
        message!("sphere-holds", radius, size = terms.then(amount(&bound.sphere))),
        message!(
            "spheres-hold",
            count = amount(&report.working.code.size()),
            covered = amount(&bound.covered),
            space
        ),
    ]);
    let conclusion = match report.perfect {
        true => prose!("perfect"),
        false => prose!("not-perfect", most = amount(&bound.most_codewords())),
    };
    Card::new(label!("bound"), label!("bound-note")).with(count.prose()).with(conclusion)
}

/// Exact while it is short enough to read, or a power of 2.
fn amount(number: &BigUint) -> Prose {
    match (number.to_u64().filter(|&small| small < 10u64.pow(15)), number.to_f64()) {
        (Some(small), _) => grouped(small).into(),
        _ if number.count_ones() == 1 => Prose::math(format!("2^{{{}}}", number.bits() - 1)),
        (_, large) => {
            let scientific = format!("{:.2e}", large.unwrap_or(f64::MAX));
            let (mantissa, exponent) = scientific.split_once('e').unwrap_or_default();
            prose!("about", mantissa = Number::bare(&mantissa), exponent)
        }
    }
}
