//! Encoding a text and decoding bits, by hand.

use algorithms::compress::adaptive_huffman::Spelling;
use kit::exercise::{
    Convention, Draw, Exercise, Generator, Keyed, Part, Question, Quotation, distinct, require,
};
use kit::key::Key;
use kit::language::list;
use kit::prose::Prose;
use kit::{Params, label, message, text};

use super::input::{self, ALPHABET, RECEIVED, Source, TEXT};
use super::report;
use super::scene::WORKING;
use super::{Input, Report, by_hand};
use crate::common::text_key;

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const BITS: &str = "bits";

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions: |params| vec![if input::decodes(params) { DECODE } else { ENCODE }],
    parts: &[],
    conventions: &["spelling"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 2,
        conventions: &[Convention::named("spelling").labelled(label!("sheet-spelling"))],
        draw,
    },
    key,
    statement,
    hints: |problem, _| 0..problem.report.sent.last().map_or(0, |last| last.stages.start),
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

const ENCODE: Question = Question::new(BITS, label!("question-bits"), label!("ask-bits"), label!("how-bits"));
const DECODE: Question = Question::new(TEXT, label!("field-text"), label!("ask-text"), label!("how-text"));

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    if ask == TEXT {
        return Ok(report.text.as_ref().map(|text| text_key(text).rule(label!("decoding-rule"))));
    }
    // For each of the first bits: the symbol that it belongs to.
    let owners: Vec<(usize, String)> = (1..)
        .zip(&report.sent)
        .flat_map(|(number, sent)| vec![(number, input.name(sent.symbol)); sent.bits(input).len()])
        .collect();
    let advice = move |index: usize| {
        owners.get(index).map(|(number, symbol)| text!("belongs-to", number, symbol)).unwrap_or_default()
    };
    // Many write a new letter as itself, in place of its bits.
    let spellings: Vec<(char, String)> = report
        .sent
        .iter()
        .filter(|sent| sent.is_new)
        .map(|sent| (input.character(sent.symbol), input.spelt(sent.symbol)))
        .collect();
    let spelt_out = move |typed: &str| {
        let spelling =
            |sign: char| spellings.iter().find(|(letter, _)| *letter == sign && sign.is_alphabetic());
        Some(
            typed
                .replace(['\'', '"'], "")
                .chars()
                .map(|sign| spelling(sign).map_or(sign.into(), |(_, bits)| bits.clone()))
                .collect(),
        )
    };
    Ok(report
        .bits
        .as_ref()
        .filter(|bits| !bits.is_empty())
        .map(|bits| Key::digits(bits, 2).advice(advice).or_written(spelt_out)))
}

/// The table, and then each swap under the symbol that causes it.
fn working(&Problem { report, .. }: &Problem) -> Vec<Part> {
    let swaps = report.sent.iter().flat_map(|sent| {
        let swaps = sent.stages.clone().filter(|&step| report.stages[step].is_swap());
        let cause = swaps.clone().next().map(|_| sent.stages.start);
        cause.into_iter().chain(swaps).map(|step| Part::StepsFrom(step, step))
    });
    [Part::Tables(WORKING)].into_iter().chain(swaps).collect()
}

fn statement(&Problem { input, .. }: &Problem) -> Prose {
    let task = match &input.source {
        Source::Text(text) => message!("encode-task", text = Quotation::from(text.as_str()).text()),
        Source::Bits(bits) => message!("decode-task", bits = Quotation::from(&**bits).line()),
    };
    let alphabet = Quotation::from(&*String::from_iter(&input.alphabet)).text();
    let spelling = match input.spelling {
        Spelling::Utf8 => message!("state-utf8"),
        Spelling::Phased(letters) if !letters.is_power_of_two() => {
            let (short, extra) = Spelling::phases(letters);
            message!("state-phased", alphabet, first = 2 * extra, long = short + 1, short, less = extra + 1)
        }
        _ => message!("state-equal", alphabet, width = input.spelt(0).len()),
    };
    list::sentences([task, message!("state-tree"), spelling]).prose()
}

/// Kind 0 encodes, and kind 1 decodes. Nodes swap before the last symbol, so that it matters.
fn draw(draw: &mut Draw) -> Option<Params> {
    let alphabet = draw.graded(["abc", "abcde", "abcdef"]);
    let letters: Vec<char> = alphabet.chars().collect();
    let text: String = (0..draw.graded([5, 7, 10])).map(|_| draw.pick(&letters)).collect();
    require(distinct(text.chars()) == draw.graded([3, 4, 5]))?;
    let problem = draw.problem(&[(TEXT, &text), (ALPHABET, alphabet)]);
    let report = report::run(&input::read(&problem).ok()?).ok()?;
    let before_last = &report.stages[..report.sent.last()?.stages.start];
    require(before_last.iter().filter(|stage| stage.is_swap()).count() >= draw.graded([1, 2, 4]))?;
    Some(if draw.kind == 0 {
        problem
    } else {
        draw.problem(&[(RECEIVED, &report.bits?), (ALPHABET, alphabet), ("ask", TEXT)])
    })
}
