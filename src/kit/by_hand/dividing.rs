//! A long division by hand: the moves are what each subtraction leaves.

use algorithms::algebra::{Element, Field, LongDivision, Polynomial};

use super::{Blank, Worksheet};
use crate::figures::blackboard::{Blackboard, minus};
use crate::input::algebra::word::{MOST_DIGITS, write};
use crate::key::Key;
use crate::scene::{Table, Tone};
use crate::{label, message, prose};

/// Adds a blank for each subtraction. Only the row in hand is shown: [`blackboard`] has those before it.
pub fn subtractions(sheet: &mut Worksheet, division: &LongDivision, field: &Field) {
    for index in 0..division.subtractions.len() {
        let table = sheet.table(Table::new(label!("hand-row")).dense());
        let divisor = write(&division.divisor, field);
        let row = sheet.named_row(prose!("hand-subtraction", divisor, is_binary = field.order() == 2));
        sheet.blank(row, subtraction(division, index, field));
        sheet.put_away(table);
    }
}

/// Adds the picture of a division whose blanks start at `first`. It goes once `until` are filled.
pub fn blackboard(
    sheet: &mut Worksheet,
    division: &LongDivision,
    field: &Field,
    errors: Vec<usize>,
    (first, until): (usize, usize),
) {
    let (division, field) = (division.clone(), field.clone());
    sheet.picture(move |filling| {
        let step = filling
            .done
            .checked_sub(first)
            .filter(|_| filling.done < until)?
            .min(division.subtractions.len() + 1);
        let board =
            Blackboard { field: &field, division: &division, step, errors: errors.clone(), tone: Tone::Good };
        Some(board.draw(filling.turn.view).into())
    });
}

/// A column of the dividend is its own topic.
fn subtraction(division: &LongDivision, index: usize, field: &Field) -> Blank {
    let (own, width, [above, left]) =
        (&division.subtractions[index], division.divisor.len(), division.window(index));
    let sum = format!("{} {} {}", write(above, field), minus(field), write(&own.multiple, field));
    let prompt = message!("hand-subtract", width, is_binary = field.order() == 2);
    if field.order() > MOST_DIGITS {
        return Blank::amount(Key::word(left, field), prompt).worked(&sum);
    }
    // Books differ on the zeros in front, and on when the next digits are brought down.
    let end = division.subtractions.get(index + 1).map_or(own.left.len(), |next| next.start + width);
    let leading = own.left.iter().position(|&digit| digit != 0).unwrap_or(usize::MAX);
    let ways = (own.start + width..=end).flat_map(|end| {
        (own.start..=leading.min(end - 1)).map(move |start| write(&own.left[start..end], field))
    });
    let blank = ways
        .fold(Blank::digits(write(left, field), prompt), Blank::or)
        .worked(&sum)
        .from(own.start..own.start + width);
    let (q, value) =
        (field.order(), |digits: &[Element]| Polynomial::from_highest(digits).value(field.order()));
    let difference = q.checked_pow(width as u32).and_then(|_| value(above).checked_sub(value(&own.multiple)));
    let borrowed = difference.map(|difference| Polynomial::from_value(difference, q));
    let spellings = borrowed
        .iter()
        .flat_map(|borrowed| [width, width - 1].map(|width| write(&borrowed.highest_first(width), field)));
    spellings.fold(blank, |blank, value| {
        blank.slip(value, label!("hand-borrowed"), message!("hand-no-borrowing", sum, q))
    })
}
