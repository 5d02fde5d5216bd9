//! The key to each question. Where a matrix or a leader is one of many, any other is as good.

use algorithms::algebra::{Field, Matrix, Word, weight};
use algorithms::correct::linear::LinearCode;
use algorithms::sorting::Arrange;
use kit::exercise::{Keyed, distinct, joined};
use kit::input::algebra::word::{self, MOST_DIGITS, write};
use kit::input::matrix;
use kit::key::{Finding, Key, spelt};
use kit::language::Message;
use kit::{label, message, text};

use super::Problem;
use crate::common::practice::word_or_none;
use crate::common::tables::brief;
use crate::linear::input::LONGEST;
use crate::linear::scene::equivalent;
use crate::linear::weights_key::counts;

pub fn key(problem @ &Problem { input, report, ask }: &Problem) -> Keyed {
    let (field, working) = (&input.code.field, &report.working);
    let word = |word: &[u16]| Key::word(word, field);
    let searched = working.lightest.as_ref();
    Ok(match ask {
        "codeword" => input.transmission.sent.as_ref().map(|sent| word(sent).rule(label!("rule-codeword"))),
        "syndrome" => Some(syndrome(problem)),
        "error" => searched.map(|lightest| {
            let (n, is_binary) = (report.n, field.order() == 2);
            let key = word_or_none(word, lightest.only())
                .first_written(move |typed| at_one_position(typed, n).filter(|_| is_binary));
            one_of(key, lightest.words.clone()).rule(label!("rule-error"))
        }),
        "corrected" | "decoded" => searched.map(|lightest| {
            let nearest =
                lightest.words.iter().map(|error| field.difference(&input.transmission.received, error));
            let (own, others) = match ask {
                "corrected" => (&working.corrected, nearest.collect()),
                _ => (
                    &working.decoded,
                    nearest.take(16).filter_map(|word| input.code.message(&word)).collect(),
                ),
            };
            one_of(word_or_none(word, own.as_ref()), others).rule(label!("rule-corrected"))
        }),
        "standard" => Some(standard(problem)),
        "checks" => Some(checks(input.code.clone())),
        "k" => Some(Key::whole(report.k).rule(label!("rule-dimension"))),
        "distance" => report.distance.map(|distance| Key::whole(distance).rule(label!("rule-distance"))),
        "codewords" => working
            .listed
            .as_ref()
            .map(|listed| codewords(listed.iter().map(|(_, word)| word.clone()).collect(), &input.code)),
        "weights" => {
            working.weights.as_ref().map(|weights| counts(&weights.own).rule(label!("rule-weights")))
        }
        "dual_weights" => {
            working.weights.as_ref().map(|weights| counts(&weights.dual).rule(label!("rule-dual-weights")))
        }
        "leaders" => working.leaders.clone().map(|words| leaders(words, input.code.clone())),
        "covering_radius" => {
            report.covering_radius.map(|radius| Key::whole(radius).rule(label!("rule-covering-radius")))
        }
        _ => report.perfect.map(|perfect| {
            Key::yes_or_no(perfect, &["perfect", "perfect code"]).rule(label!("rule-perfect"))
        }),
    })
}

/// `e5` or `position 5`, as a word.
fn at_one_position(typed: &str, n: usize) -> Option<String> {
    let typed = kit::key::unnamed(typed).to_lowercase();
    let number = ["position", "bit", "e"].iter().find_map(|name| typed.strip_prefix(name))?;
    let position: usize = number
        .trim_matches([' ', '_', '{', '}'])
        .parse()
        .ok()
        .filter(|position| (1..=n).contains(position))?;
    Some((1..=n).map(|own| if own == position { '1' } else { '0' }).collect())
}

/// Where several tie, a course that decodes by its own table gives one of them.
pub fn one_of(key: Key, tied: Vec<Word>) -> Key {
    key.judged_by(move |given| {
        tied.iter().any(|word| spelt(word) == given).then(|| Finding::Valid(text!("one-of-the-tied")))
    })
}

/// An H that the student found is one of many, and its rows may come in another order.
fn syndrome(&Problem { input, report, .. }: &Problem) -> Key {
    let (field, syndrome) = (&input.code.field, &report.working.syndrome);
    let backwards: Word = syndrome.iter().rev().copied().collect();
    let key = Key::word(syndrome, field).rule(label!("rule-syndrome"));
    key.mistaken_as(spelt(backwards), label!("syndrome-backwards"))
}

/// Its items are whole words. A list of words may wrap, but a matrix has a row to a line.
fn words(noun: &'static str, rows: &[Word], field: &Field, n: usize) -> Key {
    let (items, field): (Vec<String>, _) =
        (rows.iter().map(|row| write(row, field)).collect(), field.clone());
    let written = if items.is_empty() {
        "()".into()
    } else {
        joined(&items, if field.order() <= MOST_DIGITS { ", " } else { "; " })
    };
    Key::new(noun, items, written, move |typed| -> Result<_, Message> {
        if ["()", "none"].contains(&typed.trim()) {
            return Ok(Vec::new());
        }
        let read = matrix::Matrix::read(&word::numbered(typed, &field), field.order() as u32, 4 * LONGEST)?;
        let fitting = Some(read.words()).filter(|words| words.iter().all(|word| word.len() == n));
        let symbols = |row: &&[u8]| write(&row.iter().map(|&symbol| symbol.into()).collect::<Word>(), &field);
        Ok(fitting.unwrap_or_else(|| read.rows()).iter().map(symbols).collect())
    })
}

/// The matrix that [`words`] read, or what is wrong with its shape.
fn read_back(given: &[String], code: &LinearCode) -> Result<Matrix, Finding> {
    let rows: Vec<Word> =
        given.iter().filter_map(|row| word::read(row, &code.field, 4 * LONGEST).ok()).collect();
    match rows.iter().position(|row| row.len() != code.n()) {
        Some(index) => Err(Finding::Wrong(
            Some(index),
            text!("row-length", row = index + 1, length = rows[index].len(), n = code.n()),
        )),
        None => Ok(Matrix::new(rows, code.n())),
    }
}

fn first_stray(rows: &Matrix, basis: &Matrix, field: &Field) -> Option<usize> {
    rows.rows.iter().position(|row| weight(&basis.times(row, field)) > 0)
}

fn standard(&Problem { input, .. }: &Problem) -> Key {
    let (code, moved) = (input.code.clone(), equivalent(input).map(|(_, matrix)| matrix));
    let key = words("row", &code.standard.reduced.rows, &code.field, code.n()).rule(label!("rule-standard"));
    key.judged_by(move |given| {
        let rows = match read_back(given, &code) {
            Ok(rows) => rows,
            Err(finding) => return Some(finding),
        };
        if moved.as_ref() == Some(&rows) {
            return Some(Finding::Valid(text!("columns-moved")));
        }
        code.is_spanned_by(&rows).then(|| Finding::Wrong(None, text!("not-reduced")))
    })
}

fn checks(code: LinearCode) -> Key {
    words("row", &code.checks.rows, &code.field, code.n()).rule(label!("rule-checks")).judged_by(
        move |given| {
            Some(read_back(given, &code).map_or_else(
                |finding| finding,
                |rows| {
                    match first_stray(&rows, &code.generator, &code.field) {
                        Some(index) => Finding::Wrong(
                            Some(index),
                            kit::language::list::sentences([
                                message!("not-a-check", row = index + 1),
                                message!("rule-checks"),
                            ])
                            .text(),
                        ),
                        None if code.is_checked_by(&rows) => Finding::Valid(text!("other-checks")),
                        None => Finding::Wrong(None, text!("too-few-checks", count = code.n() - code.k())),
                    }
                },
            ))
        },
    )
}

/// In any order.
fn codewords(mut all: Vec<Word>, code: &LinearCode) -> Key {
    all.arrange();
    let (code, count) = (code.clone(), all.len());
    words("", &all, &code.field, code.n()).in_any_order().rule(label!("rule-codewords")).judged_by(
        move |given| {
            Some(read_back(given, &code).map_or_else(
                |finding| finding,
                |rows| match first_stray(&rows, &code.checks, &code.field) {
                    Some(index) => Finding::Wrong(
                        None,
                        text!("not-a-codeword", word = brief(&rows.rows[index], &code.field)),
                    ),
                    None => Finding::Wrong(
                        None,
                        text!("codeword-count", given = given.len(), different = distinct(given), count),
                    ),
                },
            ))
        },
    )
}

fn leaders(own: Vec<Word>, code: LinearCode) -> Key {
    let (n, checks) = (code.n(), code.n() - code.k());
    // In a table, each leader stands beside its syndrome, which depends on the H that was used.
    let without_syndromes = move |typed: &str| {
        let runs: Vec<&str> =
            typed.split(|sign: char| !sign.is_ascii_digit()).filter(|run| !run.is_empty()).collect();
        let leader = |pair: &[&str]| match *pair {
            [one, other] if (one.len(), other.len()) == (checks, n) => Some(other.to_owned()),
            [one, other] if (one.len(), other.len()) == (n, checks) => Some(one.to_owned()),
            _ => None,
        };
        Some(
            runs.chunks(2)
                .map(leader)
                .collect::<Option<Vec<_>>>()
                .filter(|all| checks < n && !all.is_empty())?
                .join(", "),
        )
    };
    words("", &own, &code.field, n)
        .first_written(without_syndromes)
        .in_any_order()
        .rule(label!("rule-leaders"))
        .judged_by(move |given| {
            Some(read_back(given, &code).map_or_else(
                |finding| finding,
                |rows| {
                    let mut seen = vec![None; own.len()];
                    let mut least = vec![0; own.len()];
                    own.iter().for_each(|leader| least[code.coset_of(leader)] = weight(leader));
                    for word in &rows.rows {
                        let (coset, shown) = (code.coset_of(word), brief(word, &code.field));
                        if let Some(other) = seen[coset].replace(shown.clone()) {
                            return Finding::Wrong(None, text!("same-coset", word = shown, other));
                        }
                        if weight(word) > least[coset] {
                            return Finding::Wrong(None, text!("not-lightest", word = shown));
                        }
                    }
                    match given.len() == own.len() {
                        true => Finding::Valid(text!("other-leaders")),
                        false => Finding::Wrong(
                            None,
                            text!("leader-count", given = given.len(), count = own.len()),
                        ),
                    }
                },
            ))
        })
}
