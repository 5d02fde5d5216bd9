//! A check digit by hand. The moves are the products, their sum, its remainder and the digit; then `yes` or `no`, if asked.

use algorithms::check_digit::{Scheme, Term, WeightedSum, character};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::{Problem, joined};
use kit::scene::{Cell, Table};
use kit::{label, message, prose};

use super::input::Input;
use super::report::Report;

const MOST_DIGITS: usize = 40;

pub fn start<'a>(&Problem { input, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let Input::Whole(whole) = input else { return Err(Unworkable::NoWorking) };
    let (number, mut sheet) = (&whole.copy, Worksheet::default());
    within(number.digits().len(), MOST_DIGITS)?;
    let (scheme, mut last) = (number.scheme(), (0, 0));
    for (index, sum) in number.sums().iter().enumerate() {
        last = (weighing(&mut sheet, scheme, sum, index > 0), sum.total() % scheme.modulus());
    }
    let ((found, remainder), check) = (last, number.check_digit());
    let rule = match scheme {
        Scheme::Isbn10 => message!("hand-remainder-is-it", remainder),
        Scheme::LithuanianPerson => message!("hand-remainder-or-zero", remainder),
        Scheme::Isbn13 | Scheme::Ean | Scheme::Luhn => message!("hand-fill-up", remainder),
    };
    let blank = Blank::letter(character(check), message!("hand-give-check"))
        .or(check)
        .keys((0..number.choices(number.data().len())).map(character))
        .hint(rule.clone())
        .from([found])
        .slip(remainder, label!("hand-remainder-itself"), rule);
    let row = sheet.named_row(label!("hand-check-digit"));
    let found = sheet.blank(row, blank);
    if ask != "valid" {
        return sheet.answering(ask, character(check).into());
    }
    let (answer, rule) = (
        if number.is_valid() { "yes" } else { "no" },
        message!("hand-compare", check = character(check), last = character(number.last())),
    );
    let blank =
        Blank::letter(answer, message!("hand-is-it-valid", number = number.to_string())).keys(["yes", "no"]);
    sheet.tapped(blank.hint(rule.clone()).from([found]).fault(move |_| rule.clone()));
    sheet.answering(ask, answer.into())
}

/// Adds one sum down to its remainder, and gives that cell's topic.
fn weighing(sheet: &mut Worksheet, scheme: Scheme, sum: &WeightedSum, is_second: bool) -> usize {
    sheet.table(Table::new(label!("hand-products")).dense());
    let rows = [label!("hand-digit"), label!("hand-weight"), label!("hand-product")]
        .map(|name| sheet.named_row(name));
    let mut products = Vec::new();
    for &Term { digit, weight, value } in &sum.0 {
        let factors = [sheet.known(rows[0], Cell::code(digit)), sheet.known(rows[1], Cell::code(weight))];
        let product = digit * weight;
        let formula = if product == value {
            format!("{digit} × {weight}")
        } else {
            format!("{} + {}", product / 10, product % 10)
        };
        let prompt = message!("hand-give-product", digit, is_second = is_second && products.is_empty());
        let blank = Blank::natural(value, prompt).worked(formula).from(factors);
        products.push(sheet.blank(
            rows[2],
            blank.slip(product, label!("hand-digits-not-added"), message!("hand-add-digits", product)),
        ));
    }
    sheet.table(Table::new(label!("hand-totals")).dense());
    let (total, modulus, row) = (sum.total(), scheme.modulus(), sheet.named_row(label!("hand-sum")));
    let blank = Blank::natural(total, message!("hand-give-sum"))
        .worked(joined(sum.0.iter().map(|term| term.value), " + "));
    let found = sheet.blank(row, blank.from(products));
    let row = sheet.named_row(prose!("hand-remainder", modulus));
    let blank = Blank::natural(total % modulus, message!("hand-give-remainder", total, modulus))
        .worked(format!("{total} mod {modulus}"));
    sheet.blank(
        row,
        blank.from([found]).slip(total % 10, label!("hand-modulo-10"), message!("hand-modulus-is", modulus)),
    )
}
