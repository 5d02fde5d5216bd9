//! A small Reed-Solomon block by hand. The moves are the bytes of the division, in hex; or those of each syndrome by
//! Horner's rule, and then a lone error's position, value and repaired byte.

use algorithms::correct::reed_solomon::{Repair, field};
use kit::by_hand::{Blank, MOST_MOVES, Start, Unworkable, Worksheet, within};
use kit::exercise::Problem;
use kit::figures::checks::subscripted;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::{Align, Cell, Table};
use kit::words::raised;
use kit::{label, message};

use super::input::Input;
use super::report::{Report, Working};
use super::spelling::{hex, in_hex};

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let Report::Block(block) = report else { return Err(Unworkable::NoWorking) };
    let (working, mut sheet) = (&block.working, Worksheet::default());
    within(working.received.len() * working.code.checks(), 2 * MOST_MOVES)?;
    if let Some(sent) = working.sent.as_ref().filter(|_| ask == "codeword") {
        let data = &sent[..sent.len() - working.code.checks()];
        let remainder = division(&mut sheet, working.code.generator(), data);
        return sheet.answering(ask, in_hex(&[data, &remainder].concat()));
    }
    let topics = syndromes(&mut sheet, working);
    let is_lone = ask != "syndromes" && working.erasures.is_empty() && working.decoded.is_some();
    let (true, [repair]) = (is_lone, &working.diagnosis.repairs[..]) else {
        return sheet.answering("syndromes", in_hex(&working.diagnosis.syndromes));
    };
    let repaired = lone_error(&mut sheet, working, repair, &topics, ask != "error_positions");
    sheet.answering(
        ask,
        match ask {
            "error_positions" => (repair.index + 1).to_string(),
            "text" => String::from_utf8_lossy(&repaired[..repaired.len() - working.code.checks()]).into(),
            _ => in_hex(&repaired),
        },
    )
}

/// `one` times `other`, plus `term`. Its hint does the multiplication.
fn multiply_add(one: u8, other: u8, term: u8, prompt: Message) -> Blank {
    let product = field::multiply(one, other);
    let formula = format!("{} × {} ⊕ {}", hex(one), hex(other), hex(term));
    let unreduced =
        (0..8).filter(|bit| other >> bit & 1 == 1).fold(0u16, |sum, bit| sum ^ u16::from(one) << bit);
    let reduce =
        message!("hand-reduce", one = hex(one), other = hex(other), unreduced = format!("{unreduced:x}"));
    Blank::hex(hex(product ^ term), prompt)
        .worked(&formula)
        .hint(message!(
            "hand-product-is",
            one = hex(one),
            other = hex(other),
            product = hex(product),
            term = hex(term)
        ))
        .slip(hex(unreduced as u8 ^ term), label!("hand-not-reduced"), reduce)
        .slip(hex(product.wrapping_add(term)), label!("hand-carried"), message!("hand-no-carries", formula))
}

fn sum(one: u8, other: u8, prompt: Message) -> Blank {
    let formula = format!("{} ⊕ {}", hex(one), hex(other));
    Blank::hex(hex(one ^ other), prompt).worked(&formula).slip(
        hex(one.wrapping_add(other)),
        label!("hand-carried"),
        message!("hand-no-carries", formula),
    )
}

/// A row for each byte of data: the quotient's next byte, and the remainder so far. It gives the last remainder.
fn division(sheet: &mut Worksheet, generator: &[u8], data: &[u8]) -> Vec<u8> {
    let table = Table::new(label!("hand-division"))
        .column(label!("hand-byte"), Align::Centre)
        .column(label!("hand-quotient"), Align::Centre);
    sheet.table(
        generator[1..]
            .iter()
            .fold(table, |table, &factor| {
                table.column(Prose::code(format!("× {}", hex(factor))), Align::Centre)
            })
            .dense(),
    );
    let (mut remainder, mut above) = (vec![0; generator.len() - 1], Vec::new());
    for &byte in data {
        let (row, quotient) = (sheet.row(), byte ^ remainder[0]);
        let given = sheet.known(row, Cell::code(hex(byte)));
        let found = match above.first() {
            Some(&first) => {
                sheet.blank(row, sum(byte, remainder[0], message!("hand-give-quotient")).from([given, first]))
            }
            None => sheet.given(row, Cell::code(hex(byte))),
        };
        let mut topics = Vec::new();
        for (index, &factor) in generator[1..].iter().enumerate() {
            let term = remainder.get(index + 1).copied().unwrap_or(0);
            let blank =
                multiply_add(quotient, factor, term, message!("hand-give-remainder", factor = hex(factor)));
            topics
                .push(sheet.blank(row, blank.from(above.get(index + 1).copied().into_iter().chain([found]))));
            remainder[index] = field::multiply(quotient, factor) ^ term;
        }
        above = topics;
    }
    remainder
}

/// A column for each, and the topics of their last cells.
fn syndromes(sheet: &mut Worksheet, Working { code, received, .. }: &Working) -> Vec<usize> {
    let roots: Vec<u8> = (0..code.checks()).map(|index| field::power(code.first_root() + index)).collect();
    let heading = |index: usize| Prose::code(format!("{}: × {}", subscripted('S', index), hex(roots[index])));
    let table = Table::new(label!("hand-syndromes")).column(label!("hand-byte"), Align::Centre).dense();
    sheet.table((0..roots.len()).fold(table, |table, index| table.column(heading(index), Align::Centre)));
    let mut start_row = |&byte: &u8| {
        let row = sheet.row();
        (row, sheet.known(row, Cell::code(hex(byte))))
    };
    let rows: Vec<(usize, usize)> = received.iter().map(&mut start_row).collect();
    let mut column = |&root: &u8| {
        let (mut total, mut topic) = (received[0], sheet.known(rows[0].0, Cell::code(hex(received[0]))));
        for (&byte, &(row, given)) in received.iter().zip(&rows).skip(1) {
            let prompt = message!("hand-give-horner", root = hex(root));
            let blank =
                if root == 1 { sum(total, byte, prompt) } else { multiply_add(total, root, byte, prompt) };
            topic = sheet.blank(row, blank.from([topic, given]));
            total = field::multiply(total, root) ^ byte;
        }
        topic
    };
    roots.iter().map(&mut column).collect()
}

/// It gives the repaired block.
fn lone_error(
    sheet: &mut Worksheet,
    working: &Working,
    repair: &Repair,
    topics: &[usize],
    is_repaired: bool,
) -> Vec<u8> {
    let (length, mut block) = (working.received.len(), working.received.clone());
    let (places, [first, second]) =
        (length - 1 - repair.index, [0, 1].map(|index| hex(working.diagnosis.syndromes[index])));
    sheet.table(Table::new(label!("hand-error")).dense());
    let (row, rule) =
        (sheet.named_row(label!("hand-position")), message!("hand-count-doublings", first, second));
    let blank = Blank::natural(repair.index + 1, message!("hand-give-position"))
        .hint(rule.clone())
        .from(topics.iter().copied().take(2))
        .slip(places, label!("hand-from-the-end"), message!("hand-places-after", places, length));
    sheet.blank(row, blank);
    if is_repaired {
        let (row, exponent) = (sheet.named_row(label!("hand-value")), places * working.code.first_root());
        let formula =
            if exponent == 0 { subscripted('S', 0) } else { format!("{first} / 02{}", raised(exponent)) };
        let value = sheet.blank(
            row,
            Blank::hex(hex(repair.value), message!("hand-give-value")).worked(formula).from([topics[0]]),
        );
        let row = sheet.named_row(label!("hand-repaired"));
        sheet.blank(
            row,
            sum(
                block[repair.index],
                repair.value,
                message!("hand-give-repaired", position = repair.index + 1),
            )
            .from([value]),
        );
    }
    block[repair.index] ^= repair.value;
    block
}
