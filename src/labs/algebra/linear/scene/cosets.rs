//! The table in which a syndrome is looked up, and the standard array.

use algorithms::algebra::Word;
use algorithms::correct::linear::Cosets;
use kit::language::list;
use kit::language::number::grouped;
use kit::prose::Prose;
use kit::scene::{Align, Card, CardId, Cell, Mark, Pager, Strip, StripKind, Table, TableRow, Token, Tone};
use kit::{label, message, prose, text};

use super::Page;
use crate::common::tables::{brief, sparse};
use crate::common::wire::receive;
use crate::linear::stages::Stage;

pub const TABLE: CardId = CardId("cosets");
/// The view parameter for the first coset on show.
pub const FIRST: &str = "coset";
const PAGE: usize = 32;
/// So many of a leader's rivals fit in its row.
const RIVALS: usize = 2;
/// The most words in a standard array.
const MOST_WORDS: usize = 256;

pub fn table(page: &Page) -> Card {
    let (working, field) = (&page.report.working, &page.input.code.field);
    let card = Card::new(label!("cosets"), label!("cosets-note")).known_as(TABLE);
    let card = match &working.cosets {
        Some(cosets) => rows(card, page, cosets),
        None => {
            card.with(prose!("too-many-cosets", q = field.order(), checks = page.report.n - page.report.k))
        }
    };
    let is_listed = |count: usize| count > RIVALS + 1 || working.cosets.is_none();
    let Some(lightest) = working
        .lightest
        .as_ref()
        .filter(|lightest| page.time.has_reached(Stage::Lookup) && is_listed(lightest.words.len()))
    else {
        return card;
    };
    let tokens = lightest.words.iter().map(|word| Token::new(sparse(word, field), Tone::Plain));
    card.with(prose!(
        "lightest-words",
        count = grouped(lightest.words.len()),
        has_more = lightest.has_more,
        syndrome = brief(&working.syndrome, field)
    ))
    .with(Strip::new(label!("lightest-label"), StripKind::Pills, tokens))
}

fn rows(card: Card, page: &Page, cosets: &Cosets) -> Card {
    let (code, field) = (&page.input.code, &page.input.code.field);
    let own = code.coset_of(&page.input.transmission.received);
    // A short table is in the order of its leaders, and a long one in that of its syndromes.
    let order: Option<Vec<usize>> = page
        .report
        .working
        .leaders
        .as_ref()
        .map(|leaders| leaders.iter().map(|leader| code.coset_of(leader)).collect());
    let place = order.as_ref().and_then(|order| order.iter().position(|&coset| coset == own)).unwrap_or(own);
    let size = if order.is_some() { PAGE } else { PAGE / 4 };
    let pager = Pager::new(page.view, FIRST, label!("cosets-counted"), size, cosets.count(), place);
    let shown: Vec<(usize, Vec<Word>)> = pager
        .range()
        .map(|index| order.as_ref().map_or(index, |order| order[index]))
        .map(|coset| (coset, cosets.leaders(coset, RIVALS + 2)))
        .collect();
    let has_ties = shown.iter().any(|(_, leaders)| leaders.len() > 1);
    let row = |(coset, leaders): &(usize, Vec<Word>)| {
        let rivals = leaders[1..].iter().enumerate().map(|(index, word)| {
            Prose::from(if index > 0 { ", " } else { "" }).then(if index < RIVALS {
                sparse(word, field)
            } else {
                "…".into()
            })
        });
        let cells =
            [Cell::code(brief(&code.syndrome(&leaders[0]), field)), sparse(&leaders[0], field).into()];
        let is_picked = *coset == own && page.time.has_reached(Stage::Lookup);
        TableRow::new(cells.into_iter().chain(has_ties.then(|| rivals.collect::<Prose>().into())))
            .marked(if is_picked { Tone::Focus } else { Tone::Plain })
    };
    let headings = [label!("syndrome"), label!("column-leader")]
        .into_iter()
        .chain(has_ties.then_some(label!("column-tied")));
    let table = headings
        .fold(Table::new(label!("cosets")).dense(), |table, heading| table.column(heading, Align::Left));
    let census = cosets
        .census()
        .into_iter()
        .enumerate()
        .map(|(weight, count)| message!("of-weight", count = grouped(count), weight));
    card.with(table.rows(shown.iter().map(row)))
        .maybe(pager.if_needed())
        .with(prose!("census", counts = list::and(census)).toned(Tone::Muted))
}

pub fn array(page: &Page) -> Option<Card> {
    let (working, field, received) =
        (&page.report.working, &page.input.code.field, &page.input.transmission.received);
    let (listed, leaders) = working.listed.as_ref().zip(working.leaders.as_ref())?;
    (listed.len() * leaders.len() <= MOST_WORDS && listed.len() <= 32).then_some(())?;
    let row = |(index, leader): (usize, &Word)| {
        let cell = |(column, (_, codeword)): (usize, &(Word, Word))| {
            let mut word = codeword.clone();
            field.add_multiple(&mut word, 1, leader);
            let tone = match () {
                () if word == *received => Tone::Warn,
                () if Some(&word) == working.corrected.as_ref() => Tone::Good,
                () if column == 0 => Tone::Check,
                () => Tone::Plain,
            };
            let mark =
                Mark::from(tone).click(text!("receive", word = brief(&word, field)), receive(&word, field));
            let sign = if word == *received { "▸" } else { "" };
            Cell {
                ruled: index == 0,
                ..Cell::from(Prose::from(sign).then(Prose::code(brief(&word, field)))).marked(mark)
            }
        };
        TableRow::new(listed.iter().enumerate().map(cell))
    };
    let table =
        listed.iter().fold(Table::new(label!("array")).dense(), |table, _| table.column("", Align::Right));
    Some(
        Card::new(label!("array"), label!("array-note"))
            .on_screen(label!("array-screen-note"))
            .with(table.rows(leaders.iter().enumerate().map(row))),
    )
}
