//! Shifting by hand: a move is the next letter of the result.

use algorithms::cipher::message::{Direction, Key, Letter};
use algorithms::cipher::multiplier::Multiplier;
use kit::by_hand::{Blank, MOST_MOVES, Unworkable, Worksheet, within};
use kit::scene::{Cell, Mark, Strip, StripKind, Table, Token};
use kit::{label, message};

use super::input::{Mode, Task};

/// Adds the table and the alphabet to tap. `key_letter` names a shift, where the key is a word. A place is its own topic.
pub fn shifting<'a>(
    sheet: &mut Worksheet<'a>,
    task: &'a Task,
    key: Key,
    key_letter: Option<&dyn Fn(usize) -> char>,
) -> Result<(), Unworkable> {
    let (message, alphabet, first) = (&task.message, &task.message.alphabet, sheet.count());
    within(message.letters.len(), MOST_MOVES)?;
    let mut names = [label!("hand-plain"), label!("hand-cipher")];
    if task.mode != Mode::Encrypt {
        names.reverse();
    }
    sheet.table(Table::new(label!("hand-letters")).dense());
    let given = sheet.named_row(names[0]);
    let keys = key_letter.map(|letter| (sheet.named_row(label!("hand-key")), letter));
    let found = sheet.named_row(names[1]);
    for letter in &message.letters {
        let mut topics = vec![letter.place, sheet.known(given, Cell::code(alphabet.shown(letter.place)))];
        topics.extend(
            keys.map(|(row, key_letter)| sheet.known(row, Cell::code(key_letter(key.shift(letter))))),
        );
        sheet.blank(found, blank(task, key, letter).from(topics));
    }
    sheet.picture(move |filling| {
        let token = |place: usize| {
            let letter = alphabet.shown(place).to_string();
            Token::new(letter.as_str(), filling.offer(Mark::default().topic(place), letter.clone(), &letter))
                .below(place)
        };
        (first..first + message.letters.len()).contains(&filling.done).then(|| {
            Strip::new(label!("hand-alphabet"), StripKind::Boxes, (0..alphabet.size()).map(token)).into()
        })
    });
    Ok(())
}

fn blank(task: &Task, key: Key, letter: &Letter) -> Blank {
    let (message, alphabet, direction) = (&task.message, &task.message.alphabet, task.mode.direction());
    let (place, shift, size, is_forward) =
        (letter.place, key.shift(letter), alphabet.size(), direction == Direction::Forward);
    let Multiplier { value, inverse } = key.multiplier;
    let formula = match (is_forward, value) {
        (true, 1) => format!("({place} + {shift}) mod {size}"),
        (false, 1) => format!("({place} − {shift}) mod {size}"),
        (true, _) => format!("({value} × {place} + {shift}) mod {size}"),
        (false, _) => format!("{inverse} × ({place} − {shift}) mod {size}"),
    };
    let (name, landing) = (alphabet.shown(place), message.landing(letter, key, direction));
    let rule = message!("hand-letter-rule", letter = name, place, formula);
    let opposite =
        message.landing(letter, key, if is_forward { Direction::Back } else { Direction::Forward });
    let last_turn = Letter { turn: letter.turn.saturating_sub(1), ..*letter };
    let beside = [1, size - 1].map(|step| alphabet.shown((landing + step) % size));
    let letters = alphabet.clone();
    let blank =
        Blank::letter(alphabet.shown(landing), message!("hand-give-letter", letter = name, is_forward))
            .or(alphabet.small(landing))
            .among((0..size).map(|place| alphabet.shown(place)))
            .hint(rule.clone())
            .slip(
                alphabet.shown(message.landing(&last_turn, key, direction)),
                label!("hand-key-stood-still"),
                rule.clone(),
            )
            .slip(alphabet.shown(opposite), label!("hand-wrong-way"), rule.clone())
            .fault(move |given| {
                match given.replace('␣', " ").parse().ok().and_then(|sign| letters.place(sign)) {
                    Some(place) => message!("hand-other-letter", given, place, formula),
                    None => message!("hand-no-letter", given),
                }
            });
    beside.into_iter().fold(blank, |blank, letter| blank.slip(letter, label!("hand-one-off"), rule.clone()))
}
