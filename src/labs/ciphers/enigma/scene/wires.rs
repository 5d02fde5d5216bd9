//! The machine opened out, with the reflector on the left and the keys on the right.
//!
//! Five columns of fixed contacts, A to Z, stand between the parts. The current meets each twice.

use algorithms::cipher::enigma::{LETTERS, Machine, Path, Windows, capital};
use kit::scene::{Anchor, Card, Drawing, Mark, Point, Shape, Tone};
use kit::{prose, text};

use super::Keystroke;

/// Topics below these are the parts, from the plugboard to the reflector.
pub const KEY: usize = 5;
pub const LAMP: usize = 6;
pub const REFLECTOR: usize = 4;

const TOP: f32 = 36.0;
const ROW: f32 = 15.0;
/// Narrow enough for a phone.
const PITCH: f32 = 80.0;
const RIGHT: f32 = 4.0 * PITCH + 88.0;
/// Half the width of a column of contacts.
const GAP: f32 = 11.0;

pub fn rotor_topic(slot: usize) -> usize {
    3 - slot
}

pub fn contact(column: usize, letter: u8) -> Point {
    (RIGHT - column as f32 * PITCH, TOP + f32::from(letter) * ROW)
}

/// A wire through a part, from its right-hand contact.
pub fn wire(part: usize, from: u8, to: u8) -> Vec<Point> {
    let (across, down) = contact(part, from);
    let (start, end) = ((across - GAP, down), contact(part, to).1);
    if part == REFLECTOR {
        let depth = start.0 - 8.0 - 2.5 * f32::from(from.abs_diff(to));
        vec![start, (depth, down), (depth, end), (start.0, end)]
    } else {
        vec![start, (across - PITCH + GAP, end)]
    }
}

/// With no current in it.
pub fn opened_out(machine: &Machine, windows: Windows) -> Drawing {
    let height = f32::from(LETTERS) * ROW;
    let mut drawing = Drawing::new(text!("wires-drawing"), (RIGHT + 52.0, TOP + height));
    for part in 0..=REFLECTOR {
        let (name, wiring) = match part {
            0 => (text!("part-plugboard"), machine.plugs),
            REFLECTOR => (text!("part-reflector", name = machine.reflector.name), machine.reflector.wiring),
            _ => {
                let slot = 3 - part;
                let name =
                    text!("part-rotor", rotor = machine.rotors[slot].name, window = capital(windows[slot]));
                (name, machine.wiring(slot, windows))
            }
        };
        let width = if part == REFLECTOR { 76.0 } else { PITCH - 2.0 * GAP };
        let middle = contact(part, 0).0 - GAP - width / 2.0;
        let body = Shape::Frame { centre: (middle, TOP + (height - ROW) / 2.0), size: (width, height + 4.0) };
        let ends = (0..LETTERS).zip(wiring).filter(|(from, to)| part != REFLECTOR || from < to);
        let wires = ends.map(|(from, to)| Shape::Hairline(wire(part, from, to)));
        let letters = (0..LETTERS).map(|letter| Shape::code(contact(part, letter), capital(letter), 11.0));
        drawing.add(Tone::Muted, [body].into_iter().chain(wires).chain(letters));
        drawing.add(Mark::default().topic(part), [Shape::caption((middle, 11.0), name, Anchor::Middle)]);
    }
    drawing
}

pub(super) fn card(stroke: &Keystroke) -> Card {
    let mut drawing = opened_out(stroke.machine, stroke.windows);
    if let Some(path) = stroke.path {
        current(&mut drawing, path);
    }
    let note = stroke.path.map_or(prose!("no-key-down"), |path| {
        let route = |letters: &[u8]| {
            letters.iter().map(|&letter| capital(letter).to_string()).collect::<Vec<_>>().join("→")
        };
        prose!("route", inward = route(&path[..5]), back = route(&path[5..]))
    });
    Card::new(text!("wires"), note).with(drawing)
}

fn current(drawing: &mut Drawing, path: Path) {
    let lit = |tone: Tone, part: usize| Mark::from(tone).topic(part);
    for part in 0..REFLECTOR {
        let (inward, back) =
            (wire(part, path[part], path[part + 1]), wire(part, path[9 - part], path[8 - part]));
        drawing.add(lit(Tone::Focus, part), Shape::arrow(inward[0], inward[1]));
        drawing.add(lit(Tone::Warn, part), Shape::arrow(back[1], back[0]));
    }
    drawing.add(lit(Tone::Focus, REFLECTOR), [Shape::Line(wire(REFLECTOR, path[4], path[5]))]);
    for column in 0..=REFLECTOR {
        for (tone, letter, end, topic) in [
            (Tone::Focus, path[column], text!("end-key"), KEY),
            (Tone::Warn, path[9 - column], text!("end-lamp"), LAMP),
        ] {
            let shapes = [
                Shape::Frame { centre: (0.0, 0.0), size: (20.0, 16.0) },
                Shape::code((0.0, 0.0), capital(letter), 13.0),
            ];
            let name = (column == 0).then(|| Shape::caption((16.0, 0.0), end, Anchor::Start));
            let mark = if column == 0 { lit(tone, topic) } else { tone.into() };
            drawing.place(contact(column, letter), mark, shapes.into_iter().chain(name));
        }
    }
}
