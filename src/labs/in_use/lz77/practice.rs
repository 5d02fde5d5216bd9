//! Encoding a text as tokens, and decoding them, by hand.

use algorithms::compress::lz77::{Format, Token};
use compression::common::babble::babble;
use kit::exercise::{
    Convention, Difficulty, Draw, Exercise, Generator, Keyed, Part, Question, Quotation, require,
};
use kit::input::tokens::{self, Written, name};
use kit::key::{Finding, Key};
use kit::language::list;
use kit::prose::Prose;
use kit::{Params, label, message, text};

use super::input::{self, Offsets, Source, TEXT, TOKENS};
use super::scene::table::WORKING;
use super::{Input, Report, by_hand, report};
use crate::common::text_key;

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| vec![if input::decodes(params) { DECODE } else { ENCODE }],
    parts: &[],
    conventions: &["format", "ties", "overlap", "offsets"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 2,
        conventions: &[
            Convention::named("format").renamed("lz77_format").labelled(label!("sheet-format")),
            Convention::named("ties").renamed("lz77_ties").labelled(label!("sheet-ties")),
            Convention::named("overlap").labelled(label!("sheet-overlap")),
            Convention::named("offsets").labelled(label!("sheet-offsets")),
        ],
        draw,
    },
    key,
    statement,
    hints: |_, last| 0..last,
    finds_an_item_a_step: |problem| problem.ask == TOKENS,
    working: |_| vec![Part::Legend(label!("legend").prose()), Part::Tables(WORKING)],
    by_hand: by_hand::start,
};

const ENCODE: Question = Question::new(TOKENS, label!("tokens"), label!("ask-tokens"), label!("how-tokens"));
const DECODE: Question = Question::new(TEXT, label!("field-text"), label!("ask-text"), label!("how-text"));

/// The longest text for which an answer that differs is decoded.
const JUDGED: usize = 10_000;

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    if ask == TEXT {
        return Ok(report.text.as_ref().map(|text| text_key(text).rule(label!("decoding-rule"))));
    }
    let (Some(items), format) = (report.all_spelt(input), input.rules.format) else { return Ok(None) };
    let (written, lacks_next) = (
        if items.is_empty() { "[]".into() } else { items.join(" ") },
        report.steps.last().is_some_and(|last| !last.has_next),
    );
    let key = Key::new("token", items, written, move |typed| {
        tokens::read(typed, format).map(|all| all.iter().map(|token| tokens::write(token, format)).collect())
    });
    let key = key.rule(label!("encoding-rule")).or_written(move |typed| {
        // Books put a sign of their own where the last triple has no character.
        let (start, close) = typed.split_at(typed.char_indices().next_back()?.0);
        let start = start.trim_end().strip_suffix(['-', '–', '—', '$', '#', 'ε', 'λ', '∅', '∎', '⊥', '_'])?;
        (format == Format::Triples && lacks_next).then(|| [start, close].concat())
    });
    if report.characters.len() > JUDGED {
        return Ok(Some(key));
    }
    let (text, own) = (report.characters.clone(), report.steps.clone());
    let written: Vec<Written> = own.iter().map(|&token| report.written(input, token)).collect();
    let before: String = text[..report.known].iter().collect();
    let decoder = Input {
        source: Source::Tokens(Vec::new(), String::new()),
        rules: input.rules,
        offsets: input.offsets,
    };
    Ok(Some(key.judged_by(move |given| {
        let (typed, mut steps) = (tokens::read(&given.join(" "), format).ok()?, Vec::new());
        let swapped =
            |token: &Written| Written { offset: token.length, length: token.offset, ..token.clone() };
        if typed.iter().map(swapped).eq(written.iter().cloned()) {
            return Some(Finding::Valid(text!("other-order")));
        }
        require(
            typed.iter().all(|token| token.length <= JUDGED)
                && report::decode(&decoder, &typed, &before, &mut steps).ok()? == text,
        )?;
        Some(judged(&decoder, &steps, &own))
    })))
}

/// Of tokens that do give the text.
fn judged(input: &Input, given: &[Token], own: &[Token]) -> Finding {
    let rules = input.rules;
    let is_allowed = |token: &Token| {
        token
            .copy
            .is_none_or(|copy| copy.offset <= rules.window && (rules.overlaps || copy.length <= copy.offset))
    };
    let is_as_good = |(given, own): (&Token, &Token)| {
        let is_shortened = rules.format == Format::Triples && !own.has_next && given.end() == own.end();
        is_allowed(given) && (given.copied() == own.copied() || is_shortened)
    };
    match given.iter().zip(own).position(|pair| !is_as_good(pair)) {
        None if given.last().map(|last| last.has_next) != own.last().map(|last| last.has_next) => {
            Finding::Valid(text!("last-shortened"))
        }
        None => Finding::Valid(text!("other-ties")),
        Some(index) => {
            let is_short = given[index].copied().len() < own[index].copied().len()
                || given[index].literals > own[index].literals;
            Finding::Wrong(
                Some(index),
                text!("decodes-but", place = index + 1, is_short = is_short && is_allowed(&given[index])),
            )
        }
    }
}

fn statement(&Problem { input, report, .. }: &Problem) -> Prose {
    let (rules, quote) = (input.rules, |text: &[char]| {
        Quotation::from(&*String::from_iter(text.iter().take(Quotation::LONGEST + 1))).text()
    });
    let mut sentences = Vec::new();
    if input.decodes() {
        let spelt: Vec<String> =
            report.steps.iter().take(Quotation::LONGEST).map(|&token| report.spelt(input, token)).collect();
        sentences.push(message!("decode-task", tokens = Quotation::from(&*spelt.join(" ")).line()));
        sentences.extend(
            (report.known > 0)
                .then(|| message!("state-before", text = quote(&report.characters[..report.known]))),
        );
    } else {
        sentences.push(message!(
            "encode-task",
            text = quote(&report.characters),
            window = rules.window,
            longest = rules.longest
        ));
        sentences.extend((report.known > 0).then(|| message!("state-known", known = report.known)));
    }
    sentences.push(message!("state-format", format = name(rules.format)));
    sentences.push(match input.offsets {
        Offsets::Back => message!("state-back"),
        Offsets::FromLeft(first) => message!("state-from-left", first, last = rules.window + first - 1),
    });
    if !input.decodes() {
        sentences.extend(
            (rules.format != Format::Triples).then(|| message!("state-shortest", shortest = rules.shortest)),
        );
        sentences.push(message!(
            "state-choice",
            takes_farthest = rules.takes_farthest,
            overlaps = rules.overlaps
        ));
    }
    list::sentences(sentences).prose()
}

/// Kind 0 encodes, and kind 1 decodes. Past the easy ones, a match runs on into itself if it may.
fn draw(draw: &mut Draw) -> Option<Params> {
    let text = babble(draw, draw.graded([12, 18, 24]))?;
    let (window, longest) = draw.graded([("16", "8"), ("8", "6"), ("8", "4")]);
    let problem = draw.problem(&[(TEXT, &text), ("window", window), ("longest", longest)]);
    let input = input::read(&problem).ok()?;
    let report = report::run(&input).ok()?;
    let copies = || report.steps.iter().filter_map(|token| token.copy);
    require(copies().filter(|copy| copy.length > 1).count() >= draw.graded([2, 3, 4]))?;
    require(
        copies().any(|copy| copy.length > copy.offset)
            == (draw.difficulty != Difficulty::Easy && input.rules.overlaps),
    )?;
    // A last triple with no character is a special case, which a first problem does without.
    require(
        draw.difficulty != Difficulty::Easy
            || input.rules.format != Format::Triples
            || report.steps.last()?.has_next,
    )?;
    if draw.kind == 0 {
        return Some(problem);
    }
    let tokens = report.all_spelt(&input)?.join(" ");
    require(tokens.len() <= 100)?;
    Some(draw.problem(&[(TOKENS, &tokens), ("window", window), ("ask", TEXT)]))
}
