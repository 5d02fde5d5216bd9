//! A shift register by hand. The moves are the feedback at each clock; or each discrepancy of Berlekamp and Massey's,
//! and the polynomial that mends it.

use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::figures::register::MOST_CELLS;
use kit::input::algebra::polynomial::Order;
use kit::key::Key;
use kit::polynomials::{rising, shown};
use kit::prose::Prose;
use kit::scene::{Cell, Table, Tone};
use kit::{label, message};
use num_traits::ToPrimitive;

use super::Input;
use super::input::Task;
use super::practice::Problem;
use super::report::Working;
use super::scene::register;
use crate::common::practice::{dot_blank, word_blank};
use crate::common::tables::headed;

const MOST_CLOCKS: usize = 128;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let (working, field, mut sheet) = (&report.working, &input.field, Worksheet::default());
    let cells = working.recurrence.length();
    within(cells, MOST_CELLS)?;
    let answer = match (&input.task, ask) {
        (Task::Run { .. }, "cycles") => return Err(Unworkable::NoWorking),
        (Task::Run { .. }, "period") => {
            let period =
                report.period.as_ref().and_then(|period| period.0.to_usize()).ok_or(Unworkable::TooLarge)?;
            clock(
                &mut sheet,
                input,
                working,
                period.saturating_add(if working.recurrence.taps(field)[0] == 0 { cells } else { 0 }),
            )?;
            let row = result_row(&mut sheet, label!("question-period"));
            sheet.blank(
                row,
                Blank::natural(period, message!("hand-give-period")).hint(message!("rule-period")),
            );
            period.to_string()
        }
        (Task::Run { .. }, _) => {
            let word = working
                .texts
                .as_ref()
                .filter(|_| ask == "ciphertext")
                .map_or(&working.terms[..working.length], |[_, cipher]| cipher);
            clock(&mut sheet, input, working, word.len().saturating_sub(cells))?;
            let is_cipher = ask == "ciphertext";
            let row = result_row(
                &mut sheet,
                if is_cipher { label!("question-ciphertext") } else { label!("stream") },
            );
            sheet.blank(
                row,
                word_blank(word, field, message!("hand-give-word", is_cipher, length = word.len()))
                    .hint(message!("hand-read-off", is_cipher)),
            );
            Key::word(word, field).written
        }
        _ => {
            within(working.rounds.len(), MOST_CLOCKS)?;
            attack(&mut sheet, input, working);
            match working.texts.as_ref().filter(|_| ask == "plaintext") {
                Some([plain, _]) => {
                    let row = result_row(&mut sheet, label!("question-plaintext"));
                    sheet.blank(
                        row,
                        word_blank(plain, field, message!("hand-give-plaintext"))
                            .hint(message!("rule-cipher")),
                    );
                    Key::word(plain, field).written
                }
                None if ask == "complexity" => cells.to_string(),
                None => working.recurrence.connection().to_string(),
            }
        }
    };
    sheet.answering(ask, answer)
}

fn result_row(sheet: &mut Worksheet, name: kit::language::Label) -> usize {
    sheet.table(Table::new(label!("hand-result")).dense());
    sheet.named_row(name)
}

fn clock<'a>(
    sheet: &mut Worksheet<'a>,
    input: &'a Input,
    working: &'a Working,
    count: usize,
) -> Result<(), Unworkable> {
    within(count, MOST_CLOCKS)?;
    let (recurrence, cells, field) = (&working.recurrence, working.recurrence.length(), &input.field);
    let (terms, taps) = (recurrence.stream(working.state(0), count + cells, field), recurrence.taps(field));
    let drawn = terms.clone();
    sheet.picture(move |filling| {
        let done = filling.done.min(count);
        register::drawn(input, recurrence, &drawn[done..][..cells], done, false, |_| Tone::Check.into())
            .map(Into::into)
    });
    sheet.table(headed(
        label!("clocks"),
        [label!("column-clock"), label!("column-state"), label!("column-feedback")].map(Prose::from),
    ));
    for (index, state) in terms.windows(cells).enumerate() {
        let row = sheet.named_row(index.to_string());
        sheet.given(row, Cell::code(input.written(state)));
        if index < count {
            let tapped = (0..cells).filter(|&cell| taps[cell] != 0).map(|cell| index + cell);
            sheet.blank(row, dot_blank(&taps, state, field, message!("hand-give-feedback")).from(tapped));
        }
    }
    Ok(())
}

fn attack(sheet: &mut Worksheet, input: &Input, working: &Working) {
    let field = &input.field;
    sheet.table(headed(
        label!("rounds"),
        [
            Prose::math('i'),
            Prose::math("s_i"),
            label!("column-off-by").into(),
            Prose::math("C(x)"),
            Prose::math('L'),
        ],
    ));
    let mut before = algorithms::algebra::recurrence::Recurrence(vec![1]);
    for round in &working.rounds {
        let (row, latest): (_, Vec<u16>) = (
            sheet.named_row(round.index.to_string()),
            working.terms[..=round.index].iter().rev().copied().collect(),
        );
        sheet.given(row, Cell::code(latest[0]));
        sheet.blank(
            row,
            dot_blank(
                &before.0,
                &latest,
                field,
                message!(
                    "hand-give-discrepancy",
                    index = round.index,
                    connection = rising(&before.connection())
                ),
            ),
        );
        let connection = round.after.connection();
        if round.discrepancy == 0 {
            sheet.given(row, rising(&connection));
        } else {
            let hint = message!("hand-mend", change = shown(&connection.minus(&before.connection(), field)));
            sheet.blank(
                row,
                Blank::amount(
                    Key::polynomial(&connection, field, Order::Low),
                    message!("hand-give-connection"),
                )
                .hint(hint),
            );
        }
        sheet.given(row, round.after.length().to_string());
        before = round.after.clone();
    }
}
