//! A CRC by hand. The moves are what each subtraction leaves, then the remainder, and the codeword where that is asked.

use algorithms::algebra::Field;
use kit::by_hand::{Blank, Start, Unworkable, Worksheet, dividing, within};
use kit::exercise::Problem;
use kit::scene::Table;
use kit::{label, message};

use super::input::BitOrder;
use super::input::Input;
use super::report::Report;
use super::report::Working;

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
    let (mut sheet, field, is_low) = (Worksheet::default(), Field::binary(), order == BitOrder::Low);
    dividing::subtractions(&mut sheet, &division.working, &field);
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
    let errors = errors.iter().flat_map(|errors| errors.ones()).collect();
    dividing::blackboard(&mut sheet, &division.working, &field, errors, (0, usize::MAX));
    sheet.answering(ask, codeword.unwrap_or(remainder))
}
