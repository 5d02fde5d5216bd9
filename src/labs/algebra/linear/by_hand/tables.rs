//! The workings that are a run of blanks.

use algorithms::algebra::{Element, Matrix, Word, weight};
use kit::by_hand::{Blank, Worksheet};
use kit::figures::checks::subscripted;
use kit::key::{Finding, Key, spelt};
use kit::prose::Prose;
use kit::scene::{Cell, Keyboard, Table, TableRow, Tone};
use kit::{label, message, text};

use crate::common::practice::{dot_blank, word_blank};
use crate::common::tables::{brief, entry, headed};
use crate::linear::Input;
use crate::linear::Problem;
use crate::linear::input::Definition;

fn row_of(
    sheet: &mut Worksheet,
    name: impl Into<Prose>,
    word: &[Element],
    tone: Tone,
) -> (usize, Vec<usize>) {
    let row = sheet.named_row(name);
    (row, word.iter().map(|&value| sheet.known(row, entry(value, tone))).collect())
}

/// A matrix to look at, whose columns have their index as their topic.
fn refer_to(sheet: &mut Worksheet, name: &str, matrix: &Matrix, tinted: &[usize], input: &Input) {
    let cell = |(column, &value): (usize, &Element)| {
        entry(
            value,
            kit::scene::Mark::from(if tinted.contains(&column) { Tone::Check } else { Tone::Plain })
                .topic(column),
        )
    };
    let row =
        |row: &Word| TableRow::new([Cell::default()].into_iter().chain(row.iter().enumerate().map(cell)));
    let headings = [name].into_iter().chain(input.columns.iter().map(String::as_str)).map(Prose::from);
    sheet.reference(0..usize::MAX, headed(name, headings).rows(matrix.rows.iter().map(row)));
}

pub fn encoding(sheet: &mut Worksheet, input: &Input) -> Option<()> {
    let (code, message) = (&input.code, input.transmission.message.as_ref()?);
    sheet.table(Table::new(label!("hand-generator")).dense());
    let rows = code.generator.rows.iter().zip(message);
    let topics: Vec<_> = rows
        .map(|(row, factor)| row_of(sheet, Prose::code(format!("{factor} ×")), row, Tone::Plain).1)
        .collect();
    let sum = sheet.named_row("+");
    for column in 0..code.n() {
        let blank = dot_blank(
            message,
            &code.generator.column(column),
            &code.field,
            message!("hand-give-symbol", position = column + 1),
        );
        sheet.blank(sum, blank.from(topics.iter().map(|row| row[column])));
    }
    Some(())
}

/// It gives the topics of the syndrome's symbols.
pub fn syndrome(sheet: &mut Worksheet, input: &Input) -> Vec<usize> {
    let (code, received) = (&input.code, &input.transmission.received);
    sheet.table(Table::new(label!("product-label")).dense());
    let (_, arrived) = row_of(sheet, "r", received, Tone::Check);
    let rows: Vec<_> = code
        .checks
        .rows
        .iter()
        .enumerate()
        .map(|(index, row)| row_of(sheet, subscripted('h', index + 1), row, Tone::Plain))
        .collect();
    let product = |(index, (row, topics)): (usize, (usize, Vec<usize>))| {
        let blank = dot_blank(
            &code.checks.rows[index],
            received,
            &code.field,
            message!("hand-give-product", row = index + 1),
        );
        sheet.known(row, "→");
        sheet.blank(row, blank.from(topics.into_iter().chain(arrived.iter().copied())))
    };
    rows.into_iter().enumerate().map(product).collect()
}

pub fn repair(
    sheet: &mut Worksheet,
    &Problem { input, report, ask }: &Problem,
    error: &Word,
    topics: Vec<usize>,
) {
    let (field, working) = (&input.code.field, &report.working);
    sheet.table(Table::new(label!("hand-repair")).dense());
    let (row, hint) = (
        sheet.named_row(label!("question-error")),
        message!("hand-find-columns", syndrome = brief(&working.syndrome, field), count = weight(error)),
    );
    let topic =
        sheet.blank(row, word_blank(error, field, message!("hand-give-error")).hint(hint).from(topics));
    if let Some(corrected) = working.corrected.as_ref().filter(|_| ask != "error") {
        let (row, difference) = (
            sheet.named_row(label!("hand-corrected")),
            format!("{} − {}", brief(&input.transmission.received, field), brief(error, field)),
        );
        sheet.blank(
            row,
            word_blank(corrected, field, message!("hand-give-corrected")).worked(difference).from([topic]),
        );
    }
    if let Some(decoded) = working.decoded.as_ref().filter(|decoded| ask == "decoded" && !decoded.is_empty())
    {
        let (row, hint) = (
            sheet.named_row(label!("hand-message")),
            message!(
                "hand-find-message",
                matrix = crate::common::tables::formula(&input.code.generator, field)
            ),
        );
        sheet.blank(row, word_blank(decoded, field, message!("hand-give-message")).hint(hint));
    }
}

/// The rows of the matrix that is read off the reduced one.
pub fn complement(sheet: &mut Worksheet, input: &Input) {
    let (code, reduction) = (&input.code, input.reduction());
    let (name, other_name, other) =
        if input.is_from_checks() { ("H", 'G', &code.standard) } else { ("G", 'H', &code.dual) };
    refer_to(sheet, name, &reduction.reduced, &reduction.pivots, input);
    sheet.table(Table::new(other_name).dense());
    for (index, (row, &own)) in other.reduced.rows.iter().zip(&other.pivots).enumerate() {
        let rule =
            message!("hand-complement", column = own + 1, is_negated = code.field.characteristic() != 2);
        let mut unsigned = code.field.scaled(row, code.field.negate(1));
        unsigned[own] = 1;
        let blank =
            word_blank(row, &code.field, message!("hand-give-row", name = other_name, column = own + 1))
                .hint(rule.clone())
                .from([own]);
        let place = sheet.named_row(subscripted(other_name.to_ascii_lowercase(), index + 1));
        sheet.blank(place, blank.slip_to(Key::word(&unsigned, &code.field), label!("hand-sign-lost"), rule));
    }
}

/// Each equation as a row of H.
pub fn equations(sheet: &mut Worksheet, input: &Input) {
    let (Definition::Equations(equations), field) = (&input.definition, &input.code.field) else { return };
    sheet.table(Table::new("H").dense());
    for (equation, entries) in equations.shown().zip(&input.given.rows) {
        let (row, prompt) =
            (sheet.named_row(equation), message!("hand-give-equation", names = input.columns.join(" ")));
        let key =
            Key::word(entries, field).or_valid(Key::word(&field.scaled(entries, field.negate(1)), field), "");
        sheet.blank(
            row,
            Blank::amount(key, prompt).on(Keyboard::Digits).as_typed().hint(message!("hand-one-side")),
        );
    }
}

/// An error of one symbol gives its syndrome. Each syndrome that is left wants a leader, and any lightest word will do.
pub fn cosets(sheet: &mut Worksheet, &Problem { input, ask, .. }: &Problem, leaders: &[Word]) {
    let (code, field) = (&input.code, &input.code.field);
    refer_to(sheet, "H", &code.checks, &[], input);
    sheet.table(headed(label!("cosets"), [label!("column-leader").into(), label!("syndrome").into()]));
    for leader in leaders {
        let (row, syndrome) = (sheet.row(), code.syndrome(leader));
        let columns = (0..code.n()).filter(|&column| leader[column] != 0);
        if weight(leader) <= 1 {
            sheet.given(row, Cell::code(brief(leader, field)));
            match columns.clone().next() {
                None => sheet.given(row, Cell::code(brief(&syndrome, field))),
                Some(column) => {
                    let hint = message!("hand-a-column", column = column + 1, factor = leader[column]);
                    sheet.blank(
                        row,
                        word_blank(
                            &syndrome,
                            field,
                            message!("hand-give-syndrome", word = brief(leader, field)),
                        )
                        .hint(hint)
                        .from(columns),
                    )
                }
            };
            continue;
        }
        let (shown, least, own) = (brief(&syndrome, field), weight(leader), (code.clone(), syndrome));
        let key = Key::word(leader, field).judged_by(move |given| {
            let (code, syndrome) = &own;
            let word: Word = given.iter().filter_map(|symbol| symbol.parse().ok()).collect();
            Some(match code.syndrome(&word) {
                _ if word.len() != code.n() => {
                    Finding::Wrong(None, text!("hand-leader-length", n = code.n()))
                }
                other if other != *syndrome => {
                    Finding::Wrong(None, text!("hand-other-syndrome", syndrome = brief(&other, &code.field)))
                }
                _ if weight(&word) > least => {
                    Finding::Wrong(None, text!("not-lightest", word = spelt(&word).concat()))
                }
                _ => Finding::Valid(String::new()),
            })
        });
        let blank = Blank::amount(key, message!("hand-give-leader", syndrome = shown))
            .on(Keyboard::Digits)
            .as_typed();
        sheet.blank(
            row,
            blank.hint(message!("hand-find-columns", syndrome = shown, count = least)).from(columns),
        );
        sheet.known(row, Cell::code(shown));
    }
    if ask == "covering_radius" {
        let (row, radius) =
            (sheet.named_row(label!("covering-radius")), leaders.last().map_or(0, |last| weight(last)));
        sheet.blank(
            row,
            Blank::natural(radius, message!("hand-give-radius")).hint(message!("rule-covering-radius")),
        );
    }
}

/// Every codeword but the rows of G and 0, and then what is read off them.
pub fn listing(sheet: &mut Worksheet, &Problem { input, report, ask }: &Problem, listed: &[(Word, Word)]) {
    let (code, field) = (&input.code, &input.code.field);
    refer_to(sheet, "G", &code.generator, &[], input);
    sheet.table(headed(
        label!("codewords"),
        [label!("hand-message"), label!("hand-codeword"), label!("column-weight")].map(Prose::from),
    ));
    let mut topics = Vec::new();
    for (message, word) in listed {
        let row = sheet.named_row(Prose::code(brief(message, field)));
        if message.iter().sum::<Element>() <= 1 {
            sheet.given(row, Cell::code(brief(word, field)));
        } else {
            let terms = message.iter().zip(&code.generator.rows).filter(|(factor, _)| **factor != 0);
            let term = |(&factor, row): (&Element, &Word)| {
                if factor == 1 { brief(row, field) } else { format!("{factor}·{}", brief(row, field)) }
            };
            let blank =
                word_blank(word, field, message!("hand-give-codeword", message = brief(message, field)));
            sheet.blank(row, blank.worked(kit::exercise::joined(terms.map(term), " + ")));
        }
        topics.push(sheet.given(row, Cell::code(weight(word))));
    }
    sheet.table(Table::new(label!("hand-result")).dense());
    match (ask, report.distance, &report.working.weights) {
        ("distance", Some(distance), _) => {
            let row = sheet.named_row(label!("distance"));
            sheet.blank(
                row,
                Blank::natural(distance, message!("hand-give-distance"))
                    .hint(message!("rule-distance"))
                    .from(topics),
            );
        }
        ("weights", _, Some(weights)) => {
            let (row, key) =
                (sheet.named_row(label!("weights")), crate::linear::weights_key::counts(&weights.own));
            sheet.blank(
                row,
                Blank::amount(key, message!("hand-give-weights", n = code.n()))
                    .hint(message!("rule-weights"))
                    .from(topics),
            );
        }
        _ => {}
    }
}
