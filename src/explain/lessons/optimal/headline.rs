//! A code's measures, and what the other two constructions make of the same source.

use codeword::labs::optimal::{Code, Length};
use codeword::{Params, Value};
use num_rational::BigRational;
use num_traits::One;

use super::phrases::{amount, decimal, float, fraction, rounded, unit};
use crate::lesson::View;
use crate::link::Link;
use crate::prose::Prose;
use crate::scene::{Card, Stat};

/// The longest source, in bytes, that a link to another lab carries.
const LINK_LIMIT: usize = 20_000;

pub fn card(code: &Code, view: &View) -> Card {
    let in_blocks = code.input.order > 1;
    let average = float(&code.average_length);
    let efficiency = format!("efficiency {:.1}%", (100.0 * code.floor() / average).abs());
    let mut stats = vec![
        Stat::new(
            if in_blocks { "Length per symbol" } else { "Average length" },
            amount(average, unit(code)),
            exactly(&code.average_length),
        ),
        Stat::new(
            "Entropy, the floor",
            amount(code.floor(), unit(code)),
            match code.construction.radix() {
                2 => efficiency,
                _ => format!("{}; {efficiency}", amount(code.entropy, "bit")),
            },
        ),
        kraft(&code.kraft_sum),
        Stat::new(
            if in_blocks { "Variance per block" } else { "Variance of length" },
            decimal(float(&code.variance)),
            exactly(&code.variance),
        ),
    ];
    let rivals = [
        ("Huffman", &code.rivals.huffman, ""),
        ("Fano", &code.rivals.fano, "his code is binary"),
        ("Shannon", &code.rivals.shannon, "a probability is 0"),
    ];
    for (inventor, length, obstacle) in rivals {
        let label = format!("The same by {inventor}");
        match length {
            _ if inventor == code.construction.inventor() => {}
            Some(Length(length)) => {
                stats.push(Stat::new(label, amount(float(length), unit(code)), link(inventor, code, view)));
            }
            None => stats.push(Stat::new(label, "none", obstacle)),
        }
    }
    Card::default().with(stats)
}

fn exactly(value: &BigRational) -> String {
    fraction(value).map_or("rounded".into(), |fraction| format!("exactly {fraction}"))
}

fn kraft(sum: &BigRational) -> Stat {
    let value = fraction(sum).filter(|text| text.len() <= 9).unwrap_or_else(|| rounded(sum));
    let note = if sum.is_one() { "no branch is wasted" } else { "some room is unused" };
    Stat::new("Kraft sum", value, note)
}

fn link(inventor: &str, code: &Code, view: &View) -> Prose {
    let field = code.input.field;
    if !matches!(view.0.get(field), Some(Value::Text(typed)) if typed.len() <= LINK_LIMIT) {
        return "on the same source".into();
    }
    let (order, radix) = (code.input.order.to_string(), code.construction.radix().to_string());
    let message = Some(view.text("message")).filter(|typed| typed.len() <= LINK_LIMIT).unwrap_or_default();
    let mut params = Params::from([(field, view.text(field))]);
    for (name, value, default) in [
        ("normalise", if view.number("normalise") == Some(1) { "1" } else { "0" }, "0"),
        ("order", order.as_str(), "1"),
        ("radix", radix.as_str(), "2"),
        ("message", message, ""),
    ] {
        if value != default {
            params.set(name, value);
        }
    }
    let link = Link { lab: inventor.to_lowercase(), params };
    Prose::link(format!("Open in {inventor} →"), link)
}
