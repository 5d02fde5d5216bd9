//! Breaking step by step: the period, then one column for each letter of the key, then the verdict.

use algorithms::cipher::attack::Attack;
use algorithms::cipher::key::spell;
use algorithms::cipher::message::{Direction, Key, Others, column_counts};
use algorithms::cipher::multiplier::Multiplier;
use algorithms::cipher::period::{PARTS, coincidence, expected};
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{
    Action, Align, Button, Card, Cell, Mark, Scene, Steps, Strip, StripKind, Table, TableRow, Token, Tone,
};
use kit::words::shown;
use kit::{label, prose, text};

use super::periods::{self, index};
use crate::common::alphabet::language_name;
use crate::common::shifting::tape::Tape;
use crate::common::shifting::{alphabets, frequencies, text, verdict};
use crate::vigenere::input::{Input, Secret};
use crate::vigenere::report::Report;

/// The step that solves the first column.
const FIRST_COLUMN: usize = 2;
/// The most letters of a runner-up that are shown.
const LONGEST_KEY: usize = 14;

/// The verdict, after a step for each column.
fn last_step(report: &Report) -> usize {
    FIRST_COLUMN + report.working.shifts.len()
}

fn given_period(input: &Input) -> Option<usize> {
    match input.secret {
        Secret::Sought { period, .. } => period,
        Secret::Known(_) => None,
    }
}

pub fn steps(input: &Input, report: &Report, attack: &Attack, view: &View) -> Steps {
    let last = last_step(report);
    let current = view.step(last);
    Steps { current, last, sentence: sentence(input, report, attack, current) }
}

pub fn scene(input: &Input, report: &Report, attack: &Attack, view: &View) -> Scene {
    let (message, shifts) = (&*input.task.message, &report.working.shifts);
    let (alphabet, period, last) = (&message.alphabet, shifts.len(), last_step(report));
    let step = view.step(last);
    let columns = column_counts(&attack.sample, alphabet.size(), period);
    let tone = |column: usize| match (FIRST_COLUMN + column).cmp(&step) {
        std::cmp::Ordering::Less => Tone::Plain,
        std::cmp::Ordering::Equal => Tone::Focus,
        std::cmp::Ordering::Greater => Tone::Ghost,
    };

    let given = given_period(input);
    let lengths = Card::new(text!("period"), prose!("period-note"))
        .on_screen(prose!("period-note-on-screen"))
        .with(periods::chart(attack, (step > 0).then_some(given.unwrap_or(period))))
        .maybe(given.map(|_| vec![Button::new(text!("find-period"), Action::remove("period"))]));

    let column = step.saturating_sub(FIRST_COLUMN).min(period - 1);
    let boxes = report.key.chars().enumerate().map(|(column, letter)| {
        let mark = Mark::from(tone(column))
            .click(text!("key-letter", number = column + 1), Action::set("step", FIRST_COLUMN + column));
        Token::new(if tone(column) == Tone::Ghost { '?' } else { letter }.to_string(), mark).above(column + 1)
    });
    let letters = match step {
        0 => Card::new(text!("all-letters"), text!("all-letters-note")).with(frequencies::chart(
            alphabet,
            &attack.model,
            &column_counts(&attack.sample, alphabet.size(), 1)[0],
            Multiplier::ONE,
            0,
        )),
        _ => Card::new(text!("column", number = column + 1, period), text!("column-note"))
            .with(frequencies::chart(
                alphabet,
                &attack.model,
                &columns[column],
                Multiplier::ONE,
                if step < FIRST_COLUMN { 0 } else { shifts[column] },
            ))
            .with(Strip::new(text!("key-strip"), StripKind::Boxes, boxes)),
    };

    let tape = Tape { message, key: Key::shifting(shifts), direction: Direction::Back, step: 0 };
    let advice = match input.others {
        Others::Skip => label!("advice-count"),
        Others::Count => label!("advice-skip"),
    };
    let reading = Card::new(text!("plaintext"), text::extent(message))
        .maybe((step == last).then(|| verdict::verdict(attack, &report.key, advice)))
        .with(text::strip(&tape, |letter| match tone(message.letters[letter].turn % period) {
            // A strip would scroll to the last letter in focus.
            Tone::Focus => Tone::Check,
            other => other,
        }))
        .maybe(text::download(message, &report.output).filter(|_| step == last));
    let rivals = (step == last).then(|| {
        Card::new(text!("runners-up"), "")
            .on_screen(prose!("runners-up-note"))
            .with(runners_up(input, attack))
    });
    Scene::default()
        .row(alphabets::nudge(message, |_| Some(Action::default())))
        .row([(1, vec![lengths, reading]), (1, [letters].into_iter().chain(rivals).collect())])
        .leading()
        .wide(
            alphabets::for_breaking(message, |_| Some(Action::default()))
                .with(frequencies::origin(&attack.model)),
        )
}

fn sentence(input: &Input, report: &Report, attack: &Attack, step: usize) -> Prose {
    let (shifts, language) = (&report.working.shifts, language_name(attack.model.language));
    let usual = index(expected(&attack.model));
    if step == 0 {
        let (chance, random) =
            (index(attack.periods[0].coincidence), index(PARTS / attack.model.size() as u64));
        return prose!("coincidence", chance, usual, language, random);
    }
    let columns = column_counts(&attack.sample, attack.model.size(), shifts.len());
    let Some(column) = step.checked_sub(FIRST_COLUMN) else {
        let (count, chance) = (shifts.len(), index(coincidence(&columns)));
        return match given_period(input) {
            Some(_) => prose!("period-chosen", count, chance, usual, language),
            None => prose!("period-found", count, chance, usual, language),
        };
    };
    let (Some(counts), Some(letter)) = (columns.get(column), report.key.chars().nth(column)) else {
        return prose!(
            "likeliest-key",
            key = report.key,
            rate = verdict::rate(attack, attack.best().key()),
            language
        );
    };
    let (number, shift, alone) = (column + 1, shifts[column], attack.likeliest_shift(counts));
    match counts.iter().sum::<u64>() {
        0 => prose!("column-empty", number, letter),
        total if alone == shift => {
            prose!("column-solved", number, count = grouped(total), language, shift, letter)
        }
        _ => prose!("column-corrected", number, alone, shift, letter),
    }
}

fn runners_up(input: &Input, attack: &Attack) -> Table {
    let rows = attack.ranking[1..].iter().map(|rival| {
        let key = spell(&rival.shifts, &input.task.message.alphabet, input.first);
        let action = Action::set("mode", "decrypt").and(Action::set("key", &key));
        TableRow::new([
            Cell::code(shown(&key, LONGEST_KEY))
                .marked(Mark::default().click(text!("decrypt-with", key), action)),
            verdict::bits(rival.cost - attack.best().cost).into(),
            verdict::opening(&input.task.message, rival.key(), 28),
        ])
    });
    Table::new(text!("runners-up"))
        .column(text!("column-key"), Align::Left)
        .column(text!("column-behind"), Align::Right)
        .column(text!("column-reading"), Align::Left)
        .rows(rows)
}
