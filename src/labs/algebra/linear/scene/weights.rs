//! How many words of each weight the code and its dual have, and the codewords themselves.

use algorithms::algebra::weight;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Mark, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::{label, prose, text};
use num_bigint::BigUint;
use num_traits::Zero;

use super::Page;
use crate::common::count::{amount, bits};
use crate::common::tables::brief;
use kit::input::algebra::word::write;
use kit::scene::Action;

pub const WEIGHTS: CardId = CardId("weights");
pub const CODEWORDS: CardId = CardId("codewords");
const MOST_ROWS: usize = 40;

pub fn card(page: &Page) -> Option<Card> {
    let weights = page.report.working.weights.as_ref()?;
    let [own, dual] = [&weights.own, &weights.dual].map(|counts| counts.iter().max().map_or(0.0, bits));
    let cells = |count: &BigUint, most: f64| match count.is_zero() {
        true => [Cell::from("0").marked(Tone::Muted), Cell::default()],
        false => {
            [amount(count).into(), Cell { bar: Some((bits(count) - most).exp2() as f32), ..Cell::default() }]
        }
    };
    let occurring: Vec<usize> = (0..weights.own.len())
        .filter(|&weight| !weights.own[weight].is_zero() || !weights.dual[weight].is_zero())
        .collect();
    let shown = if page.view.wants_whole_table() { occurring.len() } else { MOST_ROWS };
    let row = |&weight: &usize| {
        let counts = cells(&weights.own[weight], own).into_iter().chain(cells(&weights.dual[weight], dual));
        TableRow::new([Cell::from(weight.to_string())].into_iter().chain(counts))
    };
    let table = Table::new(label!("weights"))
        .column(label!("column-weight"), Align::Right)
        .column(label!("column-code"), Align::Right)
        .column("", Align::Left)
        .column(label!("column-dual"), Align::Right)
        .column("", Align::Left)
        .rows(occurring.iter().take(shown).map(row));
    let more = occurring
        .len()
        .checked_sub(shown)
        .filter(|&count| count > 0)
        .map(|count| prose!("more-weights", count));
    let note = prose!("weights-note", is_own = 2 * page.report.k <= page.report.n);
    Some(Card::new(label!("weights"), note).known_as(WEIGHTS).with(table).maybe(more))
}

pub fn codewords(page: &Page) -> Option<Card> {
    let (listed, field, sent) =
        (page.report.working.listed.as_ref()?, &page.input.code.field, &page.input.transmission.sent);
    (listed.len() <= 64 && page.report.n <= 32 && page.report.k > 0).then_some(())?;
    let token = |(message, word): &(Vec<u16>, Vec<u16>)| {
        let send =
            Action::set("message", write(message, field)).and(Action::remove_all(["received", "step"]));
        let tone = if Some(word) == sent.as_ref() { Tone::Check } else { Tone::Plain };
        let mark = Mark::from(tone).click(text!("send", message = brief(message, field)), send);
        Token::new(Prose::code(brief(word, field)), mark).above(brief(message, field)).below(weight(word))
    };
    let card = Card::new(label!("codewords"), label!("codewords-note"))
        .on_screen(label!("codewords-screen-note"))
        .known_as(CODEWORDS);
    Some(card.with(Strip::new(label!("codewords"), StripKind::Boxes, listed.iter().map(token))))
}
