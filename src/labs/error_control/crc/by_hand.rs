//! A CRC by hand. The moves are what each subtraction leaves, then the remainder, and the codeword where that is asked.

use algorithms::correct::Bits;
use algorithms::crc::{Division, Generator};
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, within};
use kit::exercise::Problem;
use kit::scene::Card;
use kit::scene::{Table, Tone};
use kit::{label, message, prose};

use super::input::BitOrder;
use super::input::Input;
use super::report::Report;
use super::report::Working;
use super::scene::blackboard::Blackboard;

const LONGEST_DIVIDEND: usize = 100;

pub fn start<'a>(&Problem { report, ask, .. }: &Problem<'a, Input, Report>) -> Start<'a> {
    let (generator, order, division, errors) = match &report.working {
        Working::ByHand(sent) if ask == "syndrome" => {
            (sent.generator, sent.order, &sent.receiver, Some(sent.receiver.dividend ^ sent.codeword))
        }
        Working::ByHand(sent) => (sent.generator, sent.order, &sent.sender, None),
        Working::Received(arrival) => (arrival.generator, arrival.order, &arrival.division, None),
        Working::Preset(_) => return Err(Unworkable::NoWorking),
    };
    within(division.dividend.len(), LONGEST_DIVIDEND)?;
    let (mut sheet, count, is_low) =
        (Worksheet::default(), division.subtractions.len(), order == BitOrder::Low);
    // Only the row in hand is shown: the blackboard has those before it.
    for index in 0..count {
        let table = sheet.table(Table::new(label!("hand-row")).dense());
        let row = sheet.named_row(prose!("hand-subtraction", generator = generator.bits().to_string()));
        sheet.blank(row, subtraction(generator, division, index));
        sheet.put_away(table);
    }
    let table = sheet.table(Table::new(label!("hand-row")).dense());
    let (row, remainder, degree) = (
        sheet.named_row(label!("hand-remainder")),
        order.turned(division.remainder).to_string(),
        generator.degree(),
    );
    let rule = message!("hand-last-columns", degree, is_low);
    let blank = Blank::digits(&remainder, message!("hand-give-remainder", is_low))
        .hint(rule.clone())
        .from(division.dividend.len() - degree..division.dividend.len())
        .slip(division.remainder, label!("hand-not-turned"), rule.clone());
    sheet.blank(row, blank);
    let codeword = report.codeword.filter(|_| ask == "codeword").map(|word| word.to_string());
    if let Some(codeword) = &codeword {
        let (row, rule) =
            (sheet.named_row(label!("hand-codeword")), message!("hand-join", remainder, is_low));
        let message = if is_low { &codeword[degree..] } else { &codeword[..codeword.len() - degree] };
        let swapped = if is_low { format!("{message}{remainder}") } else { format!("{remainder}{message}") };
        let blank = Blank::digits(codeword, message!("hand-give-codeword"))
            .hint(rule.clone())
            .slip(swapped, label!("hand-wrong-end"), rule.clone())
            .slip(format!("{}{remainder}", division.dividend), label!("hand-zeros-left"), rule);
        sheet.blank(row, blank);
    }
    sheet.put_away(table);
    sheet.picture(move |filling| {
        let board =
            Blackboard { generator, division, step: filling.done.min(count + 1), errors, tone: Tone::Good };
        board.fill(Card::default(), filling.turn.view).figures.into_iter().next()
    });
    sheet.answering(ask, codeword.unwrap_or(remainder))
}

/// A column of the dividend is its own topic.
fn subtraction(generator: Generator, division: &Division, index: usize) -> Blank {
    let (own, width) = (division.subtractions[index], generator.degree() + 1);
    let window =
        |word: Bits, start: usize, end: usize| (start..end).map(|column| word.get(column)).collect::<Bits>();
    let (above, left) = (
        window(division.left_after(index), own.start, own.start + width),
        window(own.left, own.start, own.start + width),
    );
    let sum = format!("{above} ⊕ {}", generator.bits());
    // Books differ on the zeros in front, and on when the next digits are brought down.
    let end = division.subtractions.get(index + 1).map_or(own.left.len(), |next| next.start + width);
    let first_one = own.left.ones().next().unwrap_or(usize::MAX);
    let ways = (own.start + width..=end)
        .flat_map(|end| (own.start..=first_one.min(end - 1)).map(move |start| window(own.left, start, end)));
    let blank = ways
        .fold(Blank::digits(left, message!("hand-subtract", width)), Blank::or)
        .worked(&sum)
        .from(own.start..own.start + width);
    let difference = (width < 64).then(|| above.number().checked_sub(generator.bits().number())).flatten();
    let borrowed = difference
        .into_iter()
        .flat_map(|difference| [width, width - 1].map(|width| format!("{difference:0width$b}")));
    borrowed.fold(blank, |blank, value| {
        blank.slip(value, label!("hand-borrowed"), message!("hand-no-borrowing", sum))
    })
}
