//! The word in hand, the values to choose from, the circles and the equations.

use algorithms::sorting::Arrange;
use kit::by_hand::{Turn, Work};
use kit::figures::checks::{CheckedWord, Place};
use kit::figures::circles::{circles, has_circles};
use kit::figures::rows::in_groups;
use kit::scene::{
    Align, Bit, BitGrid, BitSize, Cell, Damage, Figure, Mark, Role, Strip, StripKind, Table, TableRow, Token,
    Tone,
};
use kit::{label, text};

use super::{Checking, GIVE_UP, NO_ERROR};

pub fn figures(work: &Checking, turn: &Turn) -> Vec<Figure> {
    let current = work.current(turn.part());
    let mut word = CheckedWord::of_hamming(
        work.code,
        work.word,
        (0..work.word.len()).map(|index| bit(work, turn, index)).collect(),
    );
    word.known = if work.is_sending { Vec::new() } else { work.is_run.clone() };
    (word.run, word.focus) = (0, current);
    let numbered =
        |index: usize| Bit { mark: word.bits[index].mark.clone(), ..word.twin(index, Place::Block) };
    let row = in_groups("", (0..work.word.len()).map(numbered).collect(), 8);
    let mut figures =
        vec![BitGrid { label: text!("hand-word"), size: BitSize::Large, rows: vec![row] }.into()];
    figures.extend(choices(work, turn, current));
    figures.extend(has_circles(work.code).then(|| circles(&word).into()));
    figures.push(if work.is_sending { sums(work, &word) } else { equations(work, &word, turn) }.into());
    figures
}

/// What each check bit is the sum of.
fn sums(work: &Checking, word: &CheckedWord) -> Table {
    let mut checks: Vec<usize> = (0..work.is_run.len()).collect();
    checks.arrange_by_key(|&check| work.code.position(work.own(check)));
    let row = |check: usize| {
        let mut terms = word.covered(check);
        terms.retain(|&index| index != work.own(check));
        let sum = format!(
            "{} = {}",
            word.bit_name(work.own(check)),
            word.sum(&terms, |index| word.bit_name(index))
        );
        TableRow::new([Cell { wraps: true, ..Cell::code(sum) }]).marked(if word.focus == Some(check) {
            Tone::Focus
        } else {
            Tone::Plain
        })
    };
    Table::new(label!("hand-sums")).column("", Align::Left).rows(checks.into_iter().map(row)).dense()
}

/// A tap on an open one runs it next.
fn equations(work: &Checking, word: &CheckedWord, turn: &Turn) -> Table {
    let mut table = word.equations();
    for check in work.open() {
        let label = text!("hand-run-check", name = word.check_name(check));
        table.rows[check].cells[1].mark = Mark::default().click(label, turn.pick(&work.name(check)));
    }
    table
}

fn bit(work: &Checking, turn: &Turn, index: usize) -> Bit {
    let role = if work.code.checks().is_data(index) { Role::Data } else { Role::Check };
    let (mut bit, position) = (Bit::new(work.word.get(index), role), work.code.position(index).to_string());
    let unset = (0..work.is_run.len())
        .find(|&check| work.is_sending && !work.is_run[check] && work.own(check) == index);
    let (tone, action) = match unset {
        Some(check) => {
            bit.value = '?';
            let tone = if work.current(turn.part()) == Some(check) { Tone::Focus } else { Tone::Ghost };
            let too_soon = || turn.play(&format!("{position}:0"));
            (tone, Some(if work.open().contains(&check) { turn.pick(&position) } else { too_soon() }))
        }
        None if work.open().is_empty() && !work.is_decided => (
            if turn.refused() == Some(&position) { Tone::Bad } else { Tone::Plain },
            Some(turn.play(&position)),
        ),
        None => (Tone::Plain, None),
    };
    if work.is_finished() && !work.is_sending && work.ask != "syndrome" && work.repair() == Some(index) {
        bit = Bit { damage: Damage::Repaired, ..Bit::new(!work.word.get(index), role) };
    }
    let mark = Mark {
        action,
        ..Mark::from(tone).topic(index).label(text!("hand-bit", position, value = bit.value))
    };
    Bit { mark, ..bit }
}

fn choices(work: &Checking, turn: &Turn, current: Option<usize>) -> Option<Figure> {
    let (names, moves) = match current {
        Some(check) => {
            let names = if work.is_sending {
                work.values().map(String::from)
            } else {
                [text!("hand-even"), text!("hand-odd")]
            };
            (names, work.values().map(|value| format!("{}:{value}", work.name(check))))
        }
        None if work.is_decided => return None,
        None => ([text!("hand-no-error"), text!("hand-give-up")], [NO_ERROR, GIVE_UP].map(String::from)),
    };
    let key = |(name, written): (String, String)| {
        let tone = if turn.refused() == Some(&written) { Tone::Bad } else { Tone::Plain };
        Token::new(name.clone(), Mark::from(tone).click(name, turn.play_on(&written)))
    };
    Some(Strip::new(label!("hand-choices"), StripKind::Keys, names.into_iter().zip(moves).map(key)).into())
}
