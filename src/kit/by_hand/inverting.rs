//! An inverse by hand: the moves are the cells of Euclid's table.

use algorithms::number_theory::Euclid;
use num_bigint::BigInt;

use super::{Blank, Worksheet};
use crate::language::Message;
use crate::prose::Prose;
use crate::scene::{Align, Cell, Table};
use crate::{label, message, prose};

/// Adds the table, and a last blank for the inverse, which has this name and prompt.
pub fn inverting(sheet: &mut Worksheet, euclid: &Euclid, name: Prose, prompt: Message) {
    let headings = [prose!("hand-quotient"), prose!("hand-remainder"), Prose::math('y')];
    sheet.table(headings.into_iter().fold(Table::new(label!("hand-euclid")).dense(), |table, heading| {
        table.column(heading, Align::Right)
    }));
    let term = |value: &BigInt| {
        if *value < BigInt::ZERO { format!("({value})").replace('-', "−") } else { value.to_string() }
    };
    // Of each row's remainder and y.
    let mut topics: Vec<[usize; 2]> = Vec::new();
    for (index, new) in euclid.rows.iter().enumerate() {
        let row = sheet.row();
        let Some(times) = &new.quotient else {
            sheet.given(row, "");
            topics.push([sheet.given(row, Cell::code(&new.remainder)), sheet.given(row, Cell::code(&new.y))]);
            continue;
        };
        let ([upper, lower], [upper_topics, lower_topics]) =
            ([2, 1].map(|back| &euclid.rows[index - back]), [2, 1].map(|back| topics[index - back]));
        let remainders = [upper_topics[0], lower_topics[0]];
        let blank = Blank::natural(
            times,
            message!("hand-give-quotient", upper = upper.remainder, lower = lower.remainder),
        );
        let quotient = sheet.blank(
            row,
            blank.worked(format!("⌊{} / {}⌋", upper.remainder, lower.remainder)).from(remainders),
        );
        let blank = Blank::natural(&new.remainder, message!("hand-give-remainder"));
        let remainder = sheet.blank(
            row,
            blank.worked(format!("{} − {times} × {}", upper.remainder, lower.remainder)).from(remainders),
        );
        let formula = format!("{} − {times} × {}", term(&upper.y), term(&lower.y));
        let sign = message!("hand-mind-signs", formula);
        let blank = Blank::signed(&new.y, message!("hand-give-y"))
            .worked(&formula)
            .from([quotient, upper_topics[1], lower_topics[1]])
            .slip(&upper.y + BigInt::from(times.clone()) * &lower.y, label!("hand-sign-lost"), sign.clone())
            .slip(-&new.y, label!("hand-sign-lost"), sign);
        topics.push([remainder, sheet.blank(row, blank)]);
    }
    sheet.table(Table::new(label!("hand-inverse")).dense());
    let (row, y, modulus) = (sheet.named_row(name), &euclid.last().y, &euclid.rows[0].remainder);
    let rule = message!("hand-add-modulus", y = term(y), modulus);
    let blank = Blank::natural(euclid.inverse().unwrap_or_default(), prompt)
        .worked(format!("{} mod {modulus}", term(y)))
        .from(topics.last().map(|row| row[1]));
    sheet.blank(
        row,
        blank.slip(y, label!("hand-left-negative"), rule.clone()).slip(
            y.magnitude(),
            label!("hand-sign-lost"),
            rule,
        ),
    );
}
