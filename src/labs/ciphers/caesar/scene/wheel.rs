//! The cipher wheel: a fixed ring of plain letters round a turning ring of cipher letters.

use std::f32::consts::TAU;

use algorithms::cipher::alphabet::Alphabet;
use algorithms::cipher::multiplier::Multiplier;
use kit::scene::{Action, Anchor, Button, Card, Drawing, Face, Mark, Point, Shape, Tone};
use kit::{prose, text};

const BAND: f32 = 34.0;

/// `current` is the plain letter being shifted, and `turn` the click that sets a shift.
pub fn card(
    alphabet: &Alphabet,
    multiplier: Multiplier,
    shift: usize,
    current: Option<usize>,
    turn: impl Fn(usize) -> Action,
) -> Card {
    let size = alphabet.size();
    let buttons = vec![
        Button::new(text!("turn-back"), turn((shift + size - multiplier.value) % size)),
        Button::new(text!("turn-forward"), turn((shift + multiplier.value) % size)),
    ];
    Card::new(text!("wheel"), "")
        .on_screen(prose!("wheel-note", letter = alphabet.shown(0)))
        .with(drawing(alphabet, multiplier, shift, current, turn))
        .with(buttons)
}

/// Its last items are the plain letters and then the cipher letters, each in the order of the alphabet.
pub fn drawing(
    alphabet: &Alphabet,
    multiplier: Multiplier,
    shift: usize,
    current: Option<usize>,
    turn: impl Fn(usize) -> Action,
) -> Drawing {
    let size = alphabet.size();
    let inner = (27.0 * size as f32 / TAU).max(124.0);
    let (outer, half) = (inner + BAND, inner + 1.5 * BAND + 20.0);
    let centre = (half, half);
    let point = |place: f32, radius: f32| -> Point {
        let (sine, cosine) = (TAU * place / size as f32).sin_cos();
        (half + radius * sine, half - radius * cosine)
    };
    let (label, name, key, key_size) = match multiplier.value {
        1 => (text!("shift-wheel", shift), text!("hub-shift"), shift.to_string(), 44.0),
        value => {
            let key = format!("{value}x + {shift}");
            (text!("affine-wheel", key), text!("hub-affine"), key, 32.0)
        }
    };
    let mut drawing = Drawing::new(label, (2.0 * half, 2.0 * half));
    let spokes = (0..size)
        .map(|place| place as f32 + 0.5)
        .map(|edge| Shape::Hairline(vec![point(edge, inner + BAND / 2.0), point(edge, outer + BAND / 2.0)]));
    let numbers =
        (0..size).map(|place| Shape::code(point(place as f32, outer + BAND / 2.0 + 11.0), place, 11.0));
    drawing.add(
        Tone::Muted,
        [Shape::Ring { centre, radius: outer + BAND / 2.0 }].into_iter().chain(spokes).chain(numbers),
    );
    drawing.add(
        Tone::Check,
        [
            Shape::Ring { centre, radius: inner + BAND / 2.0 },
            Shape::Disc { centre, radius: inner - BAND / 2.0 },
        ],
    );
    let large = Shape::Text {
        at: (half, half - 8.0),
        text: key,
        size: key_size,
        anchor: Anchor::Middle,
        face: Face::MonoBold,
    };
    let words = [(-44.0, name), (28.0, text!("plain-outside")), (45.0, text!("cipher-inside"))];
    drawing.add(
        Tone::Plain,
        words
            .map(|(down, text)| Shape::caption((half, half + down), text, Anchor::Middle))
            .into_iter()
            .chain([large]),
    );
    let disc = Shape::Disc { centre: (0.0, 0.0), radius: 12.5 };
    for place in 0..size {
        let (letter, focus) = (Shape::code((0.0, 0.0), alphabet.shown(place), 17.0), current == Some(place));
        let mark = Mark::from(if focus { Tone::Focus } else { Tone::Plain }).topic(place);
        drawing.place(
            point(place as f32, outer),
            mark,
            focus.then(|| disc.clone()).into_iter().chain([letter]),
        );
    }
    // In the alphabet's order whatever the key, so that each letter glides to its new place.
    for place in 0..size {
        let (letter, plain) = (alphabet.shown(place), multiplier.back(place, shift, size));
        let mark = Mark::from(if current == Some(plain) { Tone::Focus } else { Tone::Check })
            .topic(plain)
            .click(text!("set-shift", letter, shift = place), turn(place));
        drawing.place(
            point(plain as f32, inner),
            mark,
            [disc.clone(), Shape::code((0.0, 0.0), letter, 16.0)],
        );
    }
    drawing
}
