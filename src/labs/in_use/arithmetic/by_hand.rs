//! Arithmetic coding by hand: each new end of the interval or each symbol decoded, and in whole numbers each doubling.

use algorithms::compress::arithmetic::exact::{Finish, Interval};
use algorithms::compress::arithmetic::whole::Half;
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::language::Label;
use kit::lesson::View;
use kit::scene::{Align, Cell, Keyboard, Table};
use kit::{Params, label, message, text};

use super::amount::Writer;
use super::input::Coding;
use super::practice::{self, BITS, DECODED, HIGH, LOW, Problem, TAG, point};
use super::registers::{Trace, rule};
use super::scene::ladder::Ladder;
use super::scene::whole;
use super::{Input, Report};

/// Of a larger alphabet, a symbol is typed and not tapped.
const MOST_KEYS: usize = 16;
const LONGEST_MESSAGE: usize = MOST_MOVES / 5;

pub fn start<'a>(&Problem { input, report, ask }: &Problem<'a>) -> Start<'a> {
    let Input::Symbols(coding) = input else { return Err(Unworkable::NoWorking) };
    within(report.message.len(), LONGEST_MESSAGE.min(report.intervals.len() - 1))?;
    let mut sheet = Worksheet::default();
    match &report.trace {
        Some(trace) => in_whole_numbers(&mut sheet, input, coding, report, trace),
        None if coding.decodes() => decoding(&mut sheet, coding, report),
        None => encoding(&mut sheet, coding, report, ask),
    }
    let answer = match ask {
        DECODED => &report.decoded,
        LOW => &report.low,
        HIGH => &report.high,
        TAG => &report.tag,
        _ => &report.bits,
    };
    sheet.answering(ask, answer.clone().unwrap_or_default())
}

fn table(sheet: &mut Worksheet, columns: &[Label]) {
    sheet.table(
        columns
            .iter()
            .fold(Table::new(label!("working-table")), |table, &name| table.column(name, Align::Left))
            .dense(),
    );
}

fn encoding(sheet: &mut Worksheet, coding: &Coding, report: &Report, ask: &str) {
    table(
        sheet,
        &[label!("column-symbol"), label!("column-share"), label!("column-low"), label!("column-high")],
    );
    let (writer, mut model) = (Writer::of(coding), coding.model.clone());
    for (&symbol, pair) in report.message.iter().zip(report.intervals.windows(2)) {
        let (row, name, [start, end]) =
            (sheet.row(), coding.name(symbol), writer.shares(coding, &model, symbol));
        sheet.given(row, Cell::code(&name));
        let share = sheet.given(row, Cell::code(text!("range", start, end)));
        let ([old, _], width) =
            (writer.ends(&pair[0]), writer.point(&pair[0].width, &pair[0].scale, &pair[0]));
        // What comes of leaving out the old low end, or of not scaling by the width.
        let from_zero = Interval { start: 0u8.into(), ..pair[0].clone() }.narrowed(&model, symbol);
        let unscaled = Interval::default().narrowed(&model, symbol);
        for (is_low, edge) in [(true, start), (false, end)] {
            let key = |interval: &Interval| {
                point(coding, if is_low { interval.low() } else { interval.high() }, &pair[1])
            };
            let hint = message!("hand-formula", is_low, old, width, edge);
            let blank = Blank::amount(key(&pair[1]), message!("hand-give-end", is_low, symbol = name))
                .slip_to(key(&from_zero), label!("hand-from-zero"), hint.clone())
                .slip_to(key(&unscaled), label!("hand-unscaled"), hint.clone());
            sheet.blank(row, blank.hint(hint).from([share]));
        }
        model.learn(symbol);
    }
    if matches!(ask, LOW | HIGH) || report.message.is_empty() {
        return;
    }
    let (last, is_midpoint) = (&report.last, coding.finish == Finish::Midpoint);
    sheet.table(Table::new(label!("result")).dense());
    if ask == TAG || is_midpoint {
        let row = sheet.named_row(label!("tag"));
        sheet.blank(
            row,
            Blank::amount(point(coding, last.tag(), last), message!("hand-give-tag"))
                .hint(message!("hand-tag-hint")),
        );
    }
    let bits = report.bits.as_deref().unwrap_or_default();
    if ask == BITS && !bits.is_empty() {
        if is_midpoint {
            let (row, hint) = (
                sheet.named_row(label!("hand-length")),
                message!("hand-length-hint", width = writer.point(&last.width, &last.scale, last)),
            );
            sheet.blank(
                row,
                Blank::natural(bits.len(), message!("hand-give-length")).hint(hint.clone()).slip(
                    bits.len() - 1,
                    label!("hand-no-spare-bit"),
                    hint,
                ),
            );
        }
        let (row, hint) = (
            sheet.named_row(label!("question-bits")),
            if is_midpoint { message!("hand-doubling") } else { label!("shortest-rule").into() },
        );
        sheet.blank(
            row,
            Blank::amount(practice::bits(coding, report), message!("hand-give-bits"))
                .on(Keyboard::Digits)
                .hint(hint)
                .as_typed(),
        );
    }
}

fn symbol_blank(coding: &Coding, symbol: usize) -> Blank {
    let names = coding.source.symbols();
    let blank = Blank::text(&names[symbol], message!("hand-give-symbol"));
    if names.len() <= MOST_KEYS { blank.keys(names) } else { blank }
}

fn decoding<'a>(sheet: &mut Worksheet<'a>, coding: &'a Coding, report: &'a Report) {
    // The picture would show the answer, so it stays a row behind: each symbol is found by a sum.
    table(sheet, &[label!("column-low"), label!("column-high"), label!("column-symbol")]);
    let writer = Writer::of(coding);
    for (&symbol, interval) in report.message.iter().zip(&report.intervals) {
        let row = sheet.row();
        let ends = writer.ends(interval).map(|end| sheet.given(row, Cell::code(end)));
        let place =
            report.number.as_ref().map(|number| writer.stretched(number, interval)).unwrap_or_default();
        sheet.blank(row, symbol_blank(coding, symbol).hint(message!("hand-place", place)).from(ends));
    }
    sheet.picture(move |filling| {
        let ladder =
            Ladder { coding, report, row: filling.done.checked_sub(1)?, shows_tag: false, shows_bits: false };
        Some(ladder.draw(|mark, _, _| mark).into())
    });
}

fn in_whole_numbers<'a>(
    sheet: &mut Worksheet<'a>,
    input: &'a Input,
    coding: &Coding,
    report: &'a Report,
    trace: &'a Trace,
) {
    let last = if coding.decodes() { label!("column-value") } else { label!("column-sent") };
    table(sheet, &[label!("column-cause"), label!("column-low"), label!("column-high"), last]);
    // For each blank, how many changes are done.
    let mut done = Vec::new();
    for (index, change) in trace.changes.iter().enumerate() {
        let (row, (before, seen), share) = (sheet.row(), trace.state(index), change.share);
        let ends = [change.registers.low, change.registers.high];
        if let Some(half) = change.half {
            let hint = message!(
                "hand-which-half",
                quarter = before.quarter,
                half = 2 * before.quarter,
                three = 3 * before.quarter
            );
            let rules = [Half::Lower, Half::Upper, Half::Middle].map(rule);
            sheet.blank(row, Blank::letter(rule(half), message!("hand-give-rule")).keys(rules).hint(hint));
            ends.into_iter().for_each(|end| _ = sheet.given(row, Cell::code(end)));
        } else {
            match seen {
                Some(value) => sheet.blank(
                    row,
                    symbol_blank(coding, change.symbol).hint(message!(
                        "hand-target",
                        value,
                        target = before.target(value, share.total)
                    )),
                ),
                None => sheet.given(row, Cell::code(coding.name(change.symbol))),
            };
            for (end, is_low) in ends.into_iter().zip([true, false]) {
                let (edge, less) = if is_low { (share.start, "") } else { (share.end, " − 1") };
                let blank = Blank::natural(
                    end,
                    message!("hand-give-end", is_low, symbol = coding.name(change.symbol)),
                );
                sheet.blank(
                    row,
                    blank.worked(format!(
                        "{} + ⌊{} × {edge} / {}⌋{less}",
                        before.low,
                        before.size(),
                        share.total
                    )),
                );
            }
        }
        sheet.given(
            row,
            Cell::code(change.value.map_or_else(|| trace.sent_by(index).into(), |value| value.to_string())),
        );
        done.resize(sheet.count(), index);
    }
    if !coding.decodes() {
        let row = sheet.named_row(label!("the-end"));
        (0..2).for_each(|_| _ = sheet.given(row, ""));
        let is_low = input.ends_with_low();
        sheet.blank(
            row,
            Blank::digits(trace.sent_by(trace.changes.len()), message!("hand-give-ending"))
                .hint(message!("state-ending", is_low)),
        );
    }
    sheet.picture(move |filling| {
        let step = Params::default()
            .with("step", done.get(filling.done).unwrap_or(&trace.changes.len()).to_string());
        Some(whole::State::new(input, report, trace, &View(&step)).draw(|mark, _| mark).into())
    });
}
