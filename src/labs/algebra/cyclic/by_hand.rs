//! A cyclic code by hand: its factors in any order, its generator, the register clock by clock, the division, and the
//! steps of a BCH decoder.

use algorithms::algebra::register::Circuit;
use algorithms::algebra::{Element, Field, LongDivision, Polynomial, euclid};
use algorithms::correct::cyclic::{Bch, Diagnosis, Locating};
use kit::by_hand::factoring::{Factoring, Factors};
use kit::by_hand::{Blank, Slip, Start, Unworkable, Worksheet, dividing, within};
use kit::exercise::joined;
use kit::figures::register::Register;
use kit::input::algebra::polynomial::{self, Order};
use kit::input::algebra::word::write;
use kit::key::Key;
use kit::language::{Message, list};
use kit::polynomials::{power_spelt, rising_in_powers, shown, spelt};
use kit::prose::Prose;
use kit::scene::{Cell, Keyboard, Table};
use kit::{label, message};

use super::Input;
use super::input::{Chosen, Way};
use super::practice::{Problem, questions};
use super::report::Working;
use super::scene::register;
use crate::common::practice::{symbol_blank, word_blank};
use crate::common::tables::{self, brief, headed};

const LONGEST: usize = 63;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let (field, working, mut sheet) = (&input.field, &report.working, Worksheet::default());
    within(input.n, LONGEST)?;
    let Some(chosen) = input.chosen.as_ref().filter(|_| ask != "factors") else {
        return Ok(Box::new(Factoring {
            kind: Irreducibles(field),
            factors: report.polynomials.clone(),
            found: 0,
        }));
    };
    let code = &chosen.code;
    let answer = match ask {
        "generator" => {
            generator(&mut sheet, input, chosen, working);
            &report.generator
        }
        "check" | "dual" if code.checks() > 0 => {
            let division = LongDivision::new(
                Polynomial::cycle(code.n, field).highest_first(code.n + 1),
                &code.generator,
                field,
            );
            divide(&mut sheet, &division, field);
            ask_for(
                &mut sheet,
                (field, Order::High),
                "h(x)",
                &code.check,
                message!("hand-give-check"),
                message!("hand-read-quotient"),
            );
            if ask == "check" {
                return sheet.answering(ask, code.check.to_string());
            }
            ask_for(
                &mut sheet,
                (field, input.order),
                "h^*(x)",
                &code.dual().generator,
                message!("hand-give-dual"),
                message!("rule-dual"),
            );
            &report.dual
        }
        "codeword" => {
            clock(&mut sheet, input, chosen, working).ok_or(Unworkable::NoWorking)?;
            &report.codeword
        }
        "syndrome" | "error_powers" | "corrected" | "decoded" => return decode(input, chosen, report, ask),
        _ => return Err(Unworkable::NoWorking),
    };
    sheet.answering(ask, answer.clone().unwrap_or_default())
}

/// What is read off a division has its highest power first, as the division has.
fn ask_for(
    sheet: &mut Worksheet,
    (field, order): (&Field, Order),
    name: &str,
    polynomial: &Polynomial,
    prompt: Message,
    hint: Message,
) {
    sheet.table(Table::new(label!("hand-result")).dense());
    let row = sheet.named_row(Prose::math(name));
    sheet.blank(row, Blank::amount(Key::polynomial(polynomial, field, order), prompt).hint(hint));
}

fn divide(sheet: &mut Worksheet, division: &LongDivision, field: &Field) {
    dividing::subtractions(sheet, division, field);
    dividing::blackboard(sheet, division, field, Vec::new(), (0, sheet.count() + 1));
}

fn generator(sheet: &mut Worksheet, input: &Input, chosen: &Chosen, working: &Working) {
    let (field, key) = (&input.field, |own: &Polynomial| Key::polynomial(own, &input.field, input.order));
    sheet.table(Table::new(label!("hand-working")).dense());
    let hint = match &chosen.way {
        Way::Containing(word) if !word.is_zero() => {
            let rows = euclid(&Polynomial::cycle(input.n, field), word, field);
            for [upper, lower, new] in
                rows.windows(3).map(|rows| [0, 1, 2].map(|index| &rows[index].remainder))
            {
                let (row, prompt) = (
                    sheet.named_row(label!("hand-remainder")),
                    message!("hand-give-remainder", upper = shown(upper), lower = shown(lower)),
                );
                sheet.blank(row, Blank::amount(key(new), prompt).hint(message!("hand-divide")));
            }
            message!("rule-containing")
        }
        _ => {
            for (coset, minimal) in &working.minimal {
                let (row, prompt) = (
                    sheet.named_row(joined(coset, ", ")),
                    message!("hand-give-minimal", members = list::and(coset)),
                );
                sheet.blank(
                    row,
                    Blank::amount(key(minimal), prompt)
                        .hint(message!("hand-multiply-roots", degree = coset.len())),
                );
            }
            refer_to_powers(sheet, chosen);
            message!("rule-bch")
        }
    };
    ask_for(
        sheet,
        (field, input.order),
        "g(x)",
        &chosen.code.generator,
        message!("hand-give-generator"),
        hint,
    );
}

fn refer_to_powers(sheet: &mut Worksheet, chosen: &Chosen) {
    if let Some(bch) = chosen.bch().filter(|bch| bch.extension.order() <= 64) {
        sheet.reference(0..usize::MAX, tables::powers(&bch.extension));
    }
}

/// What the cells hold after each clock, or what a multiplier gives out.
fn clock<'a>(
    sheet: &mut Worksheet<'a>,
    input: &'a Input,
    chosen: &'a Chosen,
    working: &'a Working,
) -> Option<()> {
    let (&(circuit, ref clocks), field, sent) =
        (working.register.as_ref()?, &input.field, chosen.transmission.sent.as_ref()?);
    sheet.picture(move |filling| {
        let register = register::at(input, chosen, circuit, (clocks, filling.done.min(clocks.len())));
        Register { signal: None, ..register }.draw().map(Into::into)
    });
    let is_product = circuit == Circuit::Multiplier;
    let last = if is_product { label!("column-out") } else { label!("column-cells") };
    sheet.table(headed(
        label!("encoder"),
        [label!("column-clock"), label!("column-in"), last].map(Prose::from),
    ));
    for (index, own) in clocks.iter().enumerate() {
        let row = sheet.named_row((index + 1).to_string());
        sheet.given(row, Cell::code(own.input));
        let blank = match is_product {
            true => symbol_blank(own.signal, field, message!("hand-give-output", input = own.input))
                .hint(message!("hand-sum-taps")),
            false => word_blank(
                &register::cells(input, circuit, own),
                field,
                message!("hand-give-cells", input = own.input),
            )
            .hint(message!("hand-feedback", feedback = own.signal)),
        };
        sheet.blank(row, blank);
    }
    sheet.table(Table::new(label!("hand-result")).dense());
    let (row, hint) = (
        sheet.named_row(label!("hand-codeword")),
        message!("hand-join", is_systematic = input.is_systematic, is_high = input.order == Order::High),
    );
    sheet.blank(row, word_blank(sent, field, message!("hand-give-codeword")).hint(hint));
    Some(())
}

fn decode<'a>(
    input: &'a Input,
    chosen: &'a Chosen,
    report: &'a super::Report,
    ask: &'static str,
) -> Start<'a> {
    let (field, working, mut sheet) = (&input.field, &report.working, Worksheet::default());
    let error = working.error.as_ref().filter(|error| ask != "syndrome" && !error.is_zero());
    match chosen.bch().zip(working.diagnosis.as_ref()).filter(|_| error.is_some()) {
        Some((bch, found)) => {
            locate(&mut sheet, bch, found, &input.order.polynomial(&chosen.transmission.received))
        }
        None => {
            divide(&mut sheet, working.division.as_ref().ok_or(Unworkable::NoWorking)?, field);
            ask_for(
                &mut sheet,
                (field, Order::High),
                "s(x)",
                &working.syndrome,
                message!("hand-give-syndrome"),
                message!("hand-read-remainder", count = chosen.code.checks()),
            );
        }
    }
    let (Some(error), Some(corrected), Some(decoded)) = (error, &working.corrected, &working.decoded) else {
        return sheet.answering("syndrome", working.syndrome.to_string());
    };
    sheet.table(Table::new(label!("hand-repair")).dense());
    let hint = match &working.diagnosis {
        Some(found) => message!(
            "hand-find-roots",
            locator = chosen
                .bch()
                .map(|bch| rising_in_powers(&found.locator.connection(), &bch.extension))
                .unwrap_or_default()
        ),
        None => message!("hand-find-error", count = error.terms().count()),
    };
    let (row, powers) = (sheet.named_row(label!("question-powers")), report.error_powers.as_deref());
    sheet
        .blank(row, Blank::amount(questions::powers(powers, field), message!("hand-give-powers")).hint(hint));
    let mut answer = joined(powers.unwrap_or_default(), " ");
    if ask != "error_powers" {
        let (row, sum) = (
            sheet.named_row(label!("hand-corrected")),
            [&chosen.transmission.received, &input.order.word(error, input.n)]
                .map(|word| brief(word, field))
                .join(" − "),
        );
        sheet.blank(row, word_blank(corrected, field, message!("hand-give-corrected")).worked(sum));
        answer = write(corrected, field);
    }
    if ask == "decoded" {
        let (row, hint) = (
            sheet.named_row(label!("hand-message")),
            message!("rule-decoded", is_systematic = input.is_systematic),
        );
        sheet.blank(row, word_blank(decoded, field, message!("hand-give-message")).hint(hint));
        answer = Key::word(decoded, field).written;
    }
    refer_to_powers(&mut sheet, chosen);
    sheet.answering(ask, answer)
}

/// The syndromes, any discrepancies, and the locator's coefficients, each as a power of α.
fn locate(sheet: &mut Worksheet, bch: &Bch, found: &Diagnosis, received: &Polynomial) {
    let field = &bch.extension;
    let ask = |sheet: &mut Worksheet, name: String, value: Element, prompt, hint| {
        let row = sheet.named_row(Prose::math(name));
        sheet.blank(row, Blank::amount(Key::power_of_alpha(value, field), prompt).hint(hint));
    };
    sheet.table(Table::new(label!("hand-working")).dense());
    for (index, &syndrome) in (1usize..).zip(&found.syndromes) {
        let hint = match index % 2 {
            0 => message!("hand-square", half = index / 2),
            _ => message!(
                "hand-add-vectors",
                terms = joined(
                    received.terms().rev().map(|(power, _)| power_spelt(bch.beta_to(power * index), field)),
                    " + "
                )
            ),
        };
        ask(
            sheet,
            format!("S_{{{index}}}"),
            syndrome,
            message!(
                "hand-give-value",
                index,
                root = Prose::math(format!("{}^{{{index}}}", super::scene::bch::letter(bch)))
            ),
            hint,
        );
    }
    let hint = match &found.locating {
        Locating::Rounds(rounds) => {
            for pair in rounds.windows(2).filter(|pair| pair[1].index % 2 == 0) {
                let (index, locator) =
                    (pair[1].index + 1, rising_in_powers(&pair[0].after.connection(), field));
                ask(
                    sheet,
                    format!("Δ_{{{index}}}"),
                    pair[1].discrepancy,
                    message!("hand-give-discrepancy", index, locator),
                    message!("hand-discrepancy", index),
                );
            }
            message!("hand-by-berlekamp")
        }
        Locating::Trials(_) => message!("hand-by-peterson", count = found.locator.length()),
    };
    for (index, &coefficient) in found.locator.0.iter().enumerate().skip(1) {
        ask(
            sheet,
            format!("Λ_{{{index}}}"),
            coefficient,
            message!("hand-give-coefficient", index),
            hint.clone(),
        );
    }
}

struct Irreducibles<'a>(&'a Field);

impl Factors for Irreducibles<'_> {
    type Factor = Polynomial;
    const KEYBOARD: Keyboard = Keyboard::Letters;

    fn read(&self, typed: &str) -> Result<Polynomial, Message> {
        Ok(polynomial::read(typed, self.0, Order::High, LONGEST)?.monic(self.0))
    }

    fn product(&self, factors: &[Polynomial]) -> Prose {
        shown(&Polynomial::product(factors.to_vec(), self.0))
    }

    fn fault(&self, given: &Polynomial, left: &[Polynomial]) -> Slip {
        if given.degree().unwrap_or(0) == 0 {
            return Slip::new(message!("hand-a-constant"));
        }
        Slip::new(match Polynomial::product(left.to_vec(), self.0).remainder(given, self.0) {
            remainder if remainder.is_zero() => {
                message!("stray-factor", factor = spelt(given), divides = true)
            }
            remainder => message!("hand-leaves", factor = spelt(given), remainder = spelt(&remainder)),
        })
    }

    fn prompt(&self) -> Message {
        message!("hand-give-factor")
    }

    fn hint(&self, left: &[Polynomial]) -> Message {
        message!("hand-factor-degree", degree = left[0].degree().unwrap_or(0), is_last = left.len() == 1)
    }
}
