//! LZ77 by hand. The encoder gives each match's length and then its offset; the decoder, what each token writes.

use algorithms::compress::lz77::{Format, Match, Rules, Token};
use kit::by_hand::{Blank, MOST_MOVES, Start, Worksheet, within};
use kit::scene::{Align, Cell, Table};
use kit::{label, message};

use super::input::{Offsets, TEXT, TOKENS};
use super::practice::Problem;
use super::scene::window::Tape;
use super::scene::{excerpt, name};
use super::{Input, Report};

pub fn start<'a>(&Problem { input, report, .. }: &Problem<'a>) -> Start<'a> {
    within(report.characters.len(), 4 * MOST_MOVES)?;
    within(report.count, MOST_MOVES)?;
    // For each blank: the cursor, and how many tokens are sent.
    let (mut sheet, mut places) = (Worksheet::default(), Vec::new());
    for (index, token) in report.steps.iter().enumerate() {
        let cursors = if input.decodes() {
            vec![token.start]
        } else {
            decisions(*token)
                .flat_map(|(cursor, copy)| vec![cursor; 1 + usize::from(copy.is_some())])
                .collect()
        };
        places.extend(cursors.into_iter().map(|cursor| (cursor, index)));
    }
    sheet.picture(move |filling| {
        let (cursor, sent) =
            places.get(filling.done).copied().unwrap_or((report.characters.len(), report.count));
        let tape = Tape { input, report, cursor, sent: &report.steps[..sent], shows_last: false };
        // Pointing at a character must not show where its token ends.
        Some(tape.draw(|mark, _| kit::scene::Mark { topic: None, ..mark }).into())
    });
    if input.decodes() {
        decoding(&mut sheet, input, report);
        return sheet.answering(TEXT, report.characters.iter().collect());
    }
    encoding(&mut sheet, input, report);
    sheet.answering(TOKENS, report.all_spelt(input).unwrap_or_default().join(" "))
}

/// Each place at which the encoder looks for a match while it makes a token, and the one that it takes there.
fn decisions(token: Token) -> impl Iterator<Item = (usize, Option<Match>)> {
    let last = (token.copy.is_some() || token.has_next).then_some((token.copied().start, token.copy));
    (token.start..token.copied().start).map(|cursor| (cursor, None)).chain(last)
}

fn encoding(sheet: &mut Worksheet, input: &Input, report: &Report) {
    let columns =
        [label!("column-ahead"), label!("column-length"), label!("column-offset"), label!("column-token")];
    sheet.table(
        columns
            .into_iter()
            .fold(Table::new(label!("working-table")), |table, name| table.column(name, Align::Left))
            .dense(),
    );
    for &token in &report.steps {
        let mut row = 0;
        for (cursor, copy) in decisions(token) {
            row = sheet.row();
            let ahead = &report.characters[cursor..];
            sheet.given(row, Cell::code(kit::words::shown(&excerpt(ahead), 8)));
            sheet.blank(row, length(input.rules, &report.characters, cursor, copy));
            match copy {
                Some(copy) => sheet.blank(row, offset(input, &report.characters, cursor, copy)),
                None => sheet.given(row, ""),
            };
        }
        sheet.given(row, Cell::code(name(input, report, token)));
    }
}

fn length(rules: Rules, text: &[char], cursor: usize, copy: Option<Match>) -> Blank {
    let longest = |rules: Rules| {
        (1..=rules.window.min(cursor)).map(|offset| rules.length_at(text, cursor, offset)).max().unwrap_or(0)
    };
    let (length, shortest) = (
        copy.map_or(0, |copy| copy.length),
        if rules.format == Format::Triples { 1 } else { rules.shortest },
    );
    let hint = match copy {
        Some(copy) => message!("hand-look-back", offset = copy.offset),
        None => message!("hand-no-match", shortest),
    };
    Blank::natural(length, message!("hand-give-length", shortest))
        .hint(hint)
        .slip(longest(rules), label!("hand-too-short"), message!("hand-below-shortest", shortest))
        .slip(
            longest(Rules { window: usize::MAX, ..rules }),
            label!("hand-outside"),
            message!("hand-window-holds", window = rules.window),
        )
        .slip(
            longest(Rules { longest: usize::MAX, ..rules }),
            label!("hand-too-long"),
            message!("hand-longest-is", longest = rules.longest),
        )
        .slip(
            longest(Rules { overlaps: !rules.overlaps, ..rules }),
            label!("hand-overlap"),
            message!("hand-overlap-rule", overlaps = rules.overlaps),
        )
        .fault(move |given| {
            message!(
                "hand-other-length",
                given,
                is_more = given.trim().parse().is_ok_and(|given: usize| given < length)
            )
        })
}

fn offset(input: &Input, text: &[char], cursor: usize, copy: Match) -> Blank {
    let (rules, word) = (input.rules, excerpt(&text[cursor..cursor + copy.length]));
    let hint = message!("hand-offset-hint", is_back = input.offsets == Offsets::Back);
    let blank = Blank::natural(input.written(copy.offset), message!("hand-give-offset", word)).hint(hint);
    let ties =
        (1..=rules.window.min(cursor)).filter(|&offset| rules.length_at(text, cursor, offset) == copy.length);
    let tie = message!("hand-tie-rule", takes_farthest = rules.takes_farthest);
    ties.fold(blank, |blank, offset| blank.slip(input.written(offset), label!("hand-other-tie"), tie.clone()))
        .fault(move |given| message!("hand-not-there", word, given))
}

fn decoding(sheet: &mut Worksheet, input: &Input, report: &Report) {
    sheet.table(
        Table::new(label!("working-table"))
            .column(label!("column-token"), Align::Left)
            .column(label!("column-written"), Align::Left)
            .dense(),
    );
    let whole = String::from_iter(&report.characters);
    for &token in &report.steps {
        let (row, name, part) = (sheet.row(), name(input, report, token), |end: usize| {
            String::from_iter(&report.characters[token.start..end])
        });
        sheet.given(row, Cell::code(&name));
        let hint = match token.copy {
            Some(copy) => message!("hand-go-back", offset = copy.offset, length = copy.length),
            None => message!("hand-nothing-copied"),
        };
        let blank =
            Blank::part_of(&whole, part(token.end()), message!("hand-give-text", token = name)).hint(hint);
        sheet.blank(
            row,
            blank.slip(part(token.copied().end), label!("hand-no-next"), message!("hand-next-follows")),
        );
    }
}
