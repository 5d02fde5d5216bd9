//! The Enigma by hand. For each key the moves are the three windows, and then the letter after each part that the
//! current crosses. A plugboard with no cables is passed over.

use std::ops::Range;

use algorithms::cipher::enigma::{LETTERS, Machine, Path, Windows, capital, spelt};
use kit::by_hand::{Blank, Filling, MOST_MOVES, Start, Worksheet, within};
use kit::exercise::Problem;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Drawing, Keyboard, Mark, Shape, Strip, StripKind, Table, Token, Tone};
use kit::{label, message, text};

use super::input::Input;
use super::report::Report;
use super::scene::wires::{REFLECTOR, contact, opened_out, wire};

/// Each takes up to ten moves.
const MOST_KEYS: usize = MOST_MOVES / 10;

pub fn start<'a>(problem: &Problem<'a, Input, Report>) -> Start<'a> {
    let Input { machine, start, keys, .. } = problem.input;
    within(keys.len(), MOST_KEYS)?;
    let crossings = if machine.plugs.iter().copied().eq(0..LETTERS) { 1..8 } else { 0..9 };
    let mut sheet = Worksheet::default();
    let table = Table::new(label!("hand-paths"))
        .column(label!("hand-key"), Align::Centre)
        .column(label!("hand-windows"), Align::Centre);
    sheet.table(
        crossings
            .clone()
            .fold(table, |table, crossing| table.column(part_name(machine, crossing), Align::Centre))
            .dense(),
    );
    let (mut strokes, mut wirings, mut before) = (Vec::new(), Vec::new(), *start);
    for &key in keys.iter() {
        let (row, windows) = (sheet.row(), machine.stepped(before));
        let path = machine.path(key, windows);
        sheet.given(row, Cell::code(capital(key)));
        sheet.blank(row, stepping(machine, before, key));
        for crossing in crossings.clone() {
            wirings.push((sheet.count(), crossing));
            sheet
                .blank(row, crossing_blank(machine, windows, path, crossing).keys((0..LETTERS).map(capital)));
        }
        strokes.push(Stroke { before, windows, path });
        before = windows;
    }
    let lamps = strokes.iter().map(|stroke| capital(stroke.path[9])).collect();
    sheet.picture(move |filling| {
        let each = crossings.len() + 1;
        let index = (filling.done / each).min(strokes.len().checked_sub(1)?);
        Some(strokes[index].drawing(machine, crossings.clone(), filling.done - index * each, filling).into())
    });
    for (blank, crossing) in wirings {
        sheet.reference(blank..blank + 1, wiring(machine, crossing));
    }
    sheet.answering("output", lamps)
}

/// The part that a crossing is of, from the plugboard to the reflector.
fn part(crossing: usize) -> usize {
    crossing.min(2 * REFLECTOR - crossing)
}

fn part_name(machine: &Machine, crossing: usize) -> String {
    match part(crossing) {
        0 => text!("hand-plugs"),
        REFLECTOR => machine.reflector.name.into(),
        part => machine.rotors[3 - part].name.into(),
    }
}

/// A part's wiring as a book lists it, since one wire among 26 is hard to follow on a small screen.
fn wiring(machine: &Machine, crossing: usize) -> Strip {
    let (ends, label) = match part(crossing) {
        0 => (machine.plugs, text!("hand-plugs")),
        REFLECTOR => {
            (machine.reflector.wiring, text!("hand-reflector-wiring", name = machine.reflector.name))
        }
        part => {
            (machine.rotors[3 - part].wiring, text!("hand-rotor-wiring", name = part_name(machine, crossing)))
        }
    };
    let token =
        |(from, to)| Token::new(Prose::code(format!("{}→{}", capital(from), capital(to))), Tone::Plain);
    Strip::new(label, StripKind::Pills, (0..LETTERS).zip(ends).map(token))
}

fn stepping(machine: &Machine, before: Windows, key: u8) -> Blank {
    let (after, notches) = (machine.stepped(before), machine.rotors.map(|rotor| capital(rotor.notch)));
    let rule =
        message!("hand-stepping-rule", before = spelt(&before), middle = notches[1], right = notches[2]);
    let only_right = [before[0], before[1], after[2]];
    let missed = if machine.at_notch(before)[1] {
        label!("hand-double-step-missed")
    } else {
        label!("hand-carry-missed")
    };
    Blank::new(
        spelt(&after),
        message!("hand-give-windows", key = capital(key), before = spelt(&before)),
        Keyboard::Letters,
        |typed| Ok(typed.split_whitespace().collect::<String>().to_ascii_uppercase()),
    )
    .hint(rule.clone())
    .slip(spelt(&before), label!("hand-not-stepped"), rule.clone())
    .slip(spelt(&only_right), missed, rule.clone())
}

fn crossing_blank(machine: &Machine, windows: Windows, path: Path, crossing: usize) -> Blank {
    let (from, name, is_back) = (path[crossing], part_name(machine, crossing), crossing > REFLECTOR);
    let (letter, kind) = (capital(from), ["plugs", "rotor", "rotor", "rotor", "reflector"][part(crossing)]);
    let blank =
        Blank::letter(capital(path[crossing + 1]), message!("hand-follow", letter, kind, name, is_back))
            .fault(move |given| message!("hand-other-wire", letter, given));
    let Some(slot) = (kind == "rotor").then(|| 3 - part(crossing)) else {
        return blank.hint(message!("hand-pairs", letter));
    };
    let (rotor, turn) = (&machine.rotors[slot], machine.turn(slot, windows));
    let through = |letter: u8, is_back: bool| match is_back {
        true => rotor.rightwards(letter, 0),
        false => rotor.leftwards(letter, 0),
    };
    let met = (from + turn) % LETTERS;
    let rule =
        message!("hand-rotor-rule", turn, letter, met = capital(met), left = capital(through(met, is_back)));
    blank
        .hint(rule.clone())
        .slip(capital(through(met, is_back)), label!("hand-turn-not-undone"), rule.clone())
        .slip(capital(through(from, is_back)), label!("hand-turn-ignored"), rule.clone())
        .slip(capital((through(met, !is_back) + LETTERS - turn) % LETTERS), label!("hand-wrong-way"), rule)
}

struct Stroke {
    before: Windows,
    windows: Windows,
    path: Path,
}

impl Stroke {
    /// After `done` of its own moves. The contacts at which the current may come out next can be tapped.
    fn drawing(&self, machine: &Machine, crossings: Range<usize>, done: usize, filling: &Filling) -> Drawing {
        let Some(crossed) = done.checked_sub(1) else { return opened_out(machine, self.before) };
        let (mut drawing, next, path) =
            (opened_out(machine, self.windows), crossings.start + crossed, self.path);
        let (is_open, column) = (next < crossings.end, |stage: usize| stage.min(9 - stage));
        let reached = if is_open { next } else { 9 };
        for crossing in 0..reached + usize::from(is_open && filling.turn.is_lit()) {
            let (near, far) =
                if crossing > REFLECTOR { (crossing + 1, crossing) } else { (crossing, crossing + 1) };
            drawing.add(
                if crossing < reached { Tone::Focus } else { Tone::Warn },
                [Shape::Line(wire(part(crossing), path[near], path[far]))],
            );
        }
        let shapes = |letter: u8| {
            [
                Shape::Frame { centre: (0.0, 0.0), size: (22.0, 15.0) },
                Shape::code((0.0, 0.0), capital(letter), 12.0),
            ]
        };
        for letter in (0..LETTERS).filter(|_| is_open) {
            let name = capital(letter).to_string();
            drawing.place(
                contact(column(next + 1), letter),
                filling.offer(Mark::default(), text!("hand-contact", letter = name), &name),
                shapes(letter),
            );
        }
        for (stage, &letter) in path.iter().enumerate().take(reached + 1) {
            drawing.place(contact(column(stage), letter), Tone::Focus, shapes(letter));
        }
        drawing
    }
}
