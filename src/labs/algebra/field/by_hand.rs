//! A field by hand. The moves are the table of powers; the result of each operation; or the conjugates of an element
//! and their product.

use algorithms::algebra::{Element, Field, factors};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::joined;
use kit::input::algebra::element::Operation;
use kit::input::algebra::polynomial::Order;
use kit::key::Key;
use kit::language::{Message, list};
use kit::polynomials::power_spelt;
use kit::prose::Prose;
use kit::scene::Table;
use kit::{label, message};

use super::practice::{Problem, element_key, exponent_key};
use super::scene::element;
use super::scene::operations::written;
use crate::common::tables;

const LARGEST_TABLE: usize = 64;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let (field, mut sheet) = (&input.field, Worksheet::default());
    sheet.table(Table::new(label!("hand-table")).dense());
    let answer = match (ask, report.element) {
        ("powers", _) => {
            within(field.order(), LARGEST_TABLE)?;
            powers(&mut sheet, field);
            joined(report.powers.iter().flatten(), ", ")
        }
        ("minimal_polynomials", _) => {
            within(field.order(), LARGEST_TABLE)?;
            report
                .cosets
                .iter()
                .for_each(|(members, _)| minimal(&mut sheet, field.alpha_to(members[0]), field));
            joined(report.minimal_polynomials.iter().flatten(), ", ")
        }
        ("primitive", _) | (_, None) => return Err(Unworkable::NoWorking),
        (_, Some(value)) => {
            report.operations.iter().for_each(|worked| operation(&mut sheet, worked, field));
            let mut number = |found: Option<usize>, name: kit::language::Label, prompt, hint| {
                let (found, row) = (found.ok_or(Unworkable::NoWorking)?, sheet.named_row(name));
                sheet.blank(row, Blank::amount(exponent_key(found), prompt).hint(hint));
                Ok(found.to_string())
            };
            match ask {
                "power" => number(
                    report.power,
                    label!("column-power"),
                    message!("hand-give-exponent"),
                    message!("rule-power"),
                )?,
                "order" => number(
                    report.order,
                    label!("column-order"),
                    message!("hand-give-order"),
                    message!("rule-order"),
                )?,
                "value" => field.polynomial(value).to_string(),
                _ => {
                    minimal(&mut sheet, value, field);
                    factors::minimal_polynomial(value, field).to_string()
                }
            }
        }
    };
    if ask.starts_with("minimal") && field.is_primitive() && field.order() <= LARGEST_TABLE {
        sheet.reference(0..usize::MAX, tables::powers(field));
    }
    sheet.answering(ask, answer)
}

/// The modulus, solved for its highest power.
fn rule(field: &Field) -> Message {
    match field.degree() {
        1 => message!("hand-modulo", prime = field.order()),
        degree => message!(
            "hand-replace",
            degree,
            lower = element(field.power(field.x(), degree), field),
            prime = field.characteristic()
        ),
    }
}

fn powers(sheet: &mut Worksheet, field: &Field) {
    let mut above = 0;
    for power in 0..field.order() - 1 {
        let (value, row) = (field.alpha_to(power), sheet.named_row(Prose::math(format!("x^{{{power}}}"))));
        above = match power < field.degree() {
            true => sheet.given(row, element(value, field)),
            false => sheet.blank(
                row,
                Blank::amount(element_key(value, field), message!("hand-give-power", power))
                    .hint(rule(field))
                    .from([above]),
            ),
        };
    }
}

fn operation(sheet: &mut Worksheet, (operation, value): &(Operation, Element), field: &Field) {
    if let Operation::Divide(dividend @ (0 | 2..), divisor) = *operation {
        let inverse = field.divide(1, divisor);
        self::operation(sheet, &(Operation::Divide(1, divisor), inverse), field);
        return self::operation(sheet, &(Operation::Multiply(dividend, inverse), *value), field);
    }
    let hint = match operation {
        Operation::Add(..) | Operation::Subtract(..) => {
            message!("hand-by-coefficients", prime = field.characteristic())
        }
        Operation::Divide(..) => message!("hand-find-inverse"),
        _ => rule(field),
    };
    let (row, prompt) = (
        sheet.named_row(written(operation, field)),
        message!("hand-give-result", sum = written(operation, field)),
    );
    sheet.blank(row, Blank::amount(element_key(*value, field), prompt).hint(hint));
}

fn minimal(sheet: &mut Worksheet, value: Element, field: &Field) {
    let polynomial = factors::minimal_polynomial(value, field);
    let mut roots = vec![element(value, field)];
    if let Some(power) = field.logarithm(value).filter(|_| field.is_primitive() && field.degree() > 1) {
        let coset = factors::coset(power, field.order() - 1, field.characteristic());
        roots = coset.iter().map(|&power| power_spelt(field.alpha_to(power), field).into()).collect();
        let (row, prompt) =
            (sheet.named_row(message!("hand-coset", power)), message!("hand-give-coset", power));
        let hint =
            message!("hand-multiply-exponent", prime = field.characteristic(), count = field.order() - 1);
        sheet.blank(row, Blank::amount(Key::numbers("", &[coset]).in_any_order(), prompt).hint(hint));
    }
    let (row, hint) = (
        sheet.named_row(label!("column-minimal")),
        message!("hand-its-roots", roots = list::and(roots), degree = polynomial.degree().unwrap_or(0)),
    );
    let prompt = message!("hand-give-minimal", element = element(value, field));
    sheet.blank(
        row,
        Blank::amount(Key::polynomial(&polynomial, &field.base(), Order::High), prompt).hint(hint),
    );
}
