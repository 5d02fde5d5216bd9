//! A code's measures, and what the other two constructions make of the same source.

use codes::common::amounts::{length, three_places};
use kit::language::number::decimal;
use kit::link::Link;
use kit::prose::Prose;
use kit::scene::{Card, Stat};
use kit::{Params, Value, label, prose, text};
use num_rational::BigRational;
use num_traits::One;

use super::phrases::{float, fraction, inventor, per, rounded};
use crate::common::report::{Code, Length};

pub fn card(code: &Code) -> Card {
    let (radix, per, in_blocks) = (code.radix(), per(code), code.input.order > 1);
    let (excess, efficiency) = match radix {
        2 => (Prose::math("L - H"), Prose::math("H / L")),
        // The entropy is in bits, so a formula for another radix has its logarithm in it.
        _ => (
            Prose::math(format!(r"L - H / \log_2 {{{radix}}}")),
            Prose::math(format!(r"H / (L \log_2 {{{radix}}})")),
        ),
    };
    let measures = vec![
        Stat::new(
            if in_blocks { text!("length-per", per) } else { text!("average-length") },
            length(float(&code.average_length), radix),
            exactly(&code.average_length),
        ),
        Stat::new(
            label!("entropy"),
            length(code.floor(), radix),
            match radix {
                2 => prose!("entropy-for-each", per),
                _ => prose!("entropy-in-bits", entropy = three_places(code.entropy), per),
            },
        ),
        Stat::new(label!("excess"), length(code.excess(), radix), excess),
        Stat::new(label!("efficiency"), percentage(code.efficiency), efficiency),
        Stat::new(label!("redundancy"), percentage(code.redundancy), label!("redundancy-note")),
    ];
    let mut stats = vec![
        kraft(&code.kraft_sum),
        Stat::new(
            if in_blocks { label!("variance-per-block") } else { label!("variance") },
            three_places(float(&code.variance)),
            exactly(&code.variance),
        ),
    ];
    let rivals =
        [("huffman", &code.rivals.huffman), ("fano", &code.rivals.fano), ("shannon", &code.rivals.shannon)];
    for (inventor, result) in rivals.into_iter().filter(|rival| rival.0 != inventor(code.construction)) {
        let label = text!("rival", inventor);
        stats.push(match result {
            Some(Length(average)) => Stat::new(label, length(float(average), radix), link(inventor, code)),
            None => Stat::new(label, label!("rival-none"), label!("rival-obstacle")),
        });
    }
    let entropy =
        source(code).map(|params| Prose::link(text!("to-entropy"), Link { lab: "entropy".into(), params }));
    Card::default().with(measures).with(stats).maybe(entropy)
}

fn percentage(share: f64) -> String {
    text!("percentage", number = decimal(100.0 * share.abs(), 2))
}

fn exactly(value: &BigRational) -> Prose {
    match fraction(value) {
        Some(fraction) => prose!("exactly", fraction),
        None => prose!("rounded"),
    }
}

fn kraft(sum: &BigRational) -> Stat {
    let value = fraction(sum).filter(|text| text.len() <= 9).unwrap_or_else(|| rounded(sum));
    let note = if sum.is_one() { label!("kraft-full") } else { label!("kraft-spare") };
    Stat::new(label!("kraft-sum"), value, note)
}

/// The parameters that give the source as it was typed, unless that is too long for a link.
fn source(code: &Code) -> Option<Params> {
    let typed = code.input.linkable.as_ref()?;
    let params = Params::default().with(code.input.field, Value::Text(typed.source.clone()));
    Some(if typed.normalise { params.with("normalise", "1") } else { params })
}

fn link(inventor: &str, code: &Code) -> Prose {
    let (Some(typed), Some(mut params)) = (&code.input.linkable, source(code)) else {
        return prose!("rival-same-source");
    };
    let (order, radix) = (code.input.order.to_string(), code.radix().to_string());
    for (name, value, default) in [
        ("order", order.as_str(), "1"),
        ("per", per(code), "symbol"),
        ("radix", radix.as_str(), "2"),
        ("message", typed.message.as_deref().unwrap_or_default(), ""),
    ] {
        if value != default {
            params.set(name, value);
        }
    }
    Prose::link(text!("rival-link", inventor), Link { lab: inventor.into(), params })
}
