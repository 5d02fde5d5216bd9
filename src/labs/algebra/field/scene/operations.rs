//! The working of each operation: a long division for a product, and Euclid's table for an inverse.

use algorithms::algebra::{Element, EuclidRow, Field, LongDivision, Polynomial, euclid};
use kit::figures::blackboard::Blackboard;
use kit::input::algebra::element::Operation;
use kit::language::{Message, list};
use kit::polynomials::{factor, shown};
use kit::prose::Prose;
use kit::scene::{Card, TableRow, Tone};
use kit::words::raised;
use kit::{label, message, prose};
use num_traits::ToPrimitive;

use super::{Page, Stage, element, power_name, vector};
use crate::common::tables::headed;

/// At the last step, the working of so many of the last operations is shown.
const MOST_SHOWN: usize = 3;
/// The highest power of x that is reduced by long division.
const HIGHEST_DIVIDED: usize = 16;

/// The operation, as far as its sign of equality.
pub fn written(operation: &Operation, field: &Field) -> Prose {
    let part = |element: Element| factor(&field.polynomial(element));
    let between = |one, sign: &str, other| part(one).then(sign).then(part(other));
    match *operation {
        Operation::Add(one, other) => between(one, " + ", other),
        Operation::Subtract(one, other) => between(one, " − ", other),
        Operation::Multiply(one, other) => between(one, " · ", other),
        Operation::Divide(one, other) => between(one, " / ", other),
        Operation::Power(base, ref exponent) => {
            let exponent = exponent.to_i64().map_or("e".into(), |exponent| exponent.to_string());
            let base = field.polynomial(base).to_string();
            Prose::math(if base.len() == 1 || field.degree() == 1 {
                format!("{{{base}}}^{{{exponent}}}")
            } else {
                format!("({base})^{{{exponent}}}")
            })
        }
    }
}

/// The polynomial that is taken modulo the field's, where there is anything to take.
fn unreduced(operation: &Operation, field: &Field) -> Option<Polynomial> {
    let product = |one, other| field.polynomial(one).times(&field.polynomial(other), &field.base());
    let whole = match *operation {
        Operation::Multiply(one, other) => product(one, other),
        Operation::Divide(one, other) => product(one, field.divide(1, other)),
        Operation::Power(base, ref exponent) if base == field.x() => {
            Polynomial::term(1, exponent.to_usize().filter(|&power| power <= HIGHEST_DIVIDED)?)
        }
        _ => return None,
    };
    (field.degree() > 1 && whole.degree() >= Some(field.degree())).then_some(whole)
}

pub fn sentence((operation, value): &(Operation, Element), field: &Field) -> Message {
    let (sum, result, count) = (written(operation, field), element(*value, field), field.order() - 1);
    let name = |element| field.logarithm(element).map(|power| power_name(power, field));
    let inverse = match *operation {
        Operation::Divide(_, other) => Some(message!(
            "inverse-is",
            divisor = element(other, field),
            inverse = element(field.divide(1, other), field)
        )),
        _ => None,
    };
    let main = match (operation, unreduced(operation, field)) {
        (Operation::Divide(1, _), _) => Message::default(),
        _ if field.degree() == 1 => message!("modulo-prime", sum, result, prime = field.order()),
        (&Operation::Add(one, other) | &Operation::Subtract(one, other), _) => {
            let sign = if matches!(operation, Operation::Add(..)) { '+' } else { '−' };
            let vectors =
                format!("{} {sign} {} = {}", vector(one, field), vector(other, field), vector(*value, field));
            message!("by-coefficients", sum, result, prime = field.characteristic(), vectors)
        }
        (Operation::Power(..), Some(_)) => message!("power-leaves", sum, result),
        (&Operation::Divide(one, other), Some(whole)) => {
            let sum = written(&Operation::Multiply(one, field.divide(1, other)), field);
            message!("product-leaves", sum, whole = shown(&whole), result)
        }
        (_, Some(whole)) => message!("product-leaves", sum, whole = shown(&whole), result),
        _ => message!("equals", sum, result),
    };
    let by_powers = match *operation {
        _ if field.degree() == 1 || *value == 0 => None,
        Operation::Multiply(one, other) => {
            name(one).zip(name(other)).map(|(one, other)| format!("{one} · {other}"))
        }
        Operation::Divide(one, other) => {
            name(one).zip(name(other)).map(|(one, other)| format!("{one} / {other}"))
        }
        Operation::Power(base, ref exponent)
            if base != field.x() || exponent.to_usize().is_none_or(|power| power >= count) =>
        {
            name(base).zip(exponent.to_i64()).map(|(base, exponent)| format!("({base}){}", raised(exponent)))
        }
        _ => None,
    };
    let by_powers =
        by_powers.zip(name(*value)).map(|(sum, result)| message!("by-powers", sum, result, count));
    list::sentences(inverse.into_iter().chain([main]).chain(by_powers))
}

pub fn next_power(power: usize, field: &Field) -> Message {
    let (before, alpha, name) = (field.alpha_to(power - 1), field.alpha_to(1), power_name(power, field));
    let (operation, result) = (Operation::Multiply(alpha, before), element(field.alpha_to(power), field));
    match unreduced(&operation, field) {
        Some(whole) => message!(
            "next-power-reduced",
            name,
            sum = written(&operation, field),
            whole = shown(&whole),
            modulus = shown(field.modulus()),
            result
        ),
        None => message!("next-power", name, sum = written(&operation, field), result),
    }
}

pub fn cards(page: &Page) -> Vec<Card> {
    let all = &page.report.operations;
    let shown = match page.time.now() {
        Stage::Operation(index) => &all[index..=index],
        Stage::End => &all[all.len().saturating_sub(MOST_SHOWN)..],
        _ => &[],
    };
    shown.iter().map(|worked| card(worked, page)).collect()
}

fn card(worked @ (operation, _): &(Operation, Element), page: &Page) -> Card {
    let (field, base) = (page.field, page.field.base());
    let title = match operation {
        Operation::Add(..) | Operation::Subtract(..) => label!("a-sum"),
        Operation::Multiply(..) => label!("a-product"),
        Operation::Divide(..) => label!("a-quotient"),
        Operation::Power(..) => label!("a-power"),
    };
    let mut card = Card::new(title, "").with(sentence(worked, field).prose());
    if let (&Operation::Divide(_, divisor), 2..) = (operation, field.degree()) {
        let rows = euclid(field.modulus(), &field.polynomial(divisor), &base);
        let last = rows[rows.len() - 1].remainder.leading();
        card = card.with(euclid_table(&rows)).with(prose!("euclid-key", last));
    }
    let Some(whole) = unreduced(operation, field) else { return card };
    let division = LongDivision::new(whole.highest_first(whole.coefficients().len()), field.modulus(), &base);
    Blackboard {
        field: &base,
        division: &division,
        step: division.subtractions.len() + 1,
        errors: Vec::new(),
        tone: Tone::Good,
    }
    .fill(card, page.view)
}

fn euclid_table(rows: &[EuclidRow]) -> kit::scene::Table {
    let row = |(index, row): (usize, &EuclidRow)| {
        let cells = [
            row.quotient.as_ref().map(shown).unwrap_or_default(),
            shown(&row.remainder),
            shown(&row.multiplier),
        ];
        TableRow::new(cells).marked(if index + 1 == rows.len() { Tone::Good } else { Tone::Plain })
    };
    let headings =
        [label!("column-quotient"), label!("column-remainder"), label!("column-multiplier")].map(Prose::from);
    headed(label!("euclid"), headings).rows(rows.iter().enumerate().map(row))
}
