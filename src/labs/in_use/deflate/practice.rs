//! A block by hand: the symbols of its literals and copies, its bits in the fixed code, and the way back.

use algorithms::compress::deflate::alphabet::{Alphabet, END_OF_BLOCK, FIRST_LENGTH, Span};
use algorithms::compress::deflate::{BlockKind, Meaning};
use compression::common::babble::babble;
use kit::exercise::{
    Draw, Exercise, Generator, Keyed, Part, Parts, Question, Quotation, joined, require, those,
};
use kit::input::hex;
use kit::key::Key;
use kit::language::{Message, list};
use kit::prose::Prose;
use kit::{Params, label, message};

use super::input::{self, BARE, BLOCK, HEX, TEXT};
use super::report::{self, WORKED, digits};
use super::scene::names;
use super::trace::{Field, coded, stream};
use super::{Input, Report, by_hand};
use crate::common::{byte_name, text_key};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const BITS: &str = "bits";
pub const SYMBOLS: &str = "symbols";

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: BITS, questions: &[SYMBOLS, BITS] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 3, conventions: &[], draw },
    key,
    statement,
    hints: |problem, last| {
        let (first, end) = steps(problem.report);
        first.min(last)..end.saturating_sub(2).min(last)
    },
    finds_an_item_a_step: |_| false,
    working: |problem| {
        let (first, end) = steps(problem.report);
        vec![Part::StepsFrom(first, end)]
    },
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let (field, kind) = (input::field(params), BLOCK.peek(params));
    let packs = field == TEXT && params.size(TEXT) <= WORKED;
    those([
        (
            packs && kind == Some(BlockKind::Fixed),
            Question::new(BITS, label!("column-bits"), label!("ask-bits"), label!("how-bits")),
        ),
        (
            packs && kind != Some(BlockKind::Stored),
            Question::new(SYMBOLS, label!("question-symbols"), label!("ask-symbols"), label!("how-symbols")),
        ),
        (
            field == HEX && BARE.read(params) == Ok(true),
            Question::new(TEXT, label!("field-text"), label!("ask-text"), label!("how-text")),
        ),
    ])
}

pub fn fields(report: &Report) -> &[Field] {
    stream(report.working.worked.as_deref().unwrap_or_default())
}

/// The first and the last step of the stream.
fn steps(report: &Report) -> (usize, usize) {
    let step = |field: Option<&Field>| field.map_or(0, |field| field.index + 1);
    (step(fields(report).first()), step(fields(report).last()))
}

fn key(&Problem { report, ask, .. }: &Problem) -> Keyed {
    Ok(match ask {
        TEXT => report.text.as_ref().map(|text| text_key(text).rule(label!("decoding-rule"))),
        BITS => report.bits.as_ref().map(|bits| Key::digits(bits, 2).rule(label!("bits-rule"))),
        _ => report.symbols.as_ref().filter(|symbols| !symbols.is_empty()).map(|symbols| {
            Key::numbers("symbol", std::slice::from_ref(symbols)).rule(label!("symbols-rule"))
        }),
    })
}

fn statement(&Problem { input, report, ask }: &Problem) -> Prose {
    let (fields, line) = (fields(report), |text: String| Quotation::from(&*text).line());
    let task = if ask == TEXT {
        let given = input.bytes.as_bytes();
        message!(
            "state-stream",
            bits = line(joined(
                (0..given.len().min(WORKED) as u64).map(|byte| digits(given, 8 * byte..8 * byte + 8)),
                " "
            ))
        )
    } else {
        let token = |field: &Field| match field.piece.meaning {
            Meaning::Literal(byte) => Some(byte_name(byte)),
            Meaning::Distance { distance, length, .. } => Some(format!("({length},{distance})")),
            _ => None,
        };
        message!(
            "state-tokens",
            tokens = line(joined(fields.iter().filter_map(token), " ")),
            wants_bits = ask == BITS
        )
    };
    let words = (ask != SYMBOLS).then(|| message!("state-fixed"));
    list::sentences([task, literals(fields), spans(fields), words.unwrap_or_default()]).prose()
}

fn literals(fields: &[Field]) -> Message {
    let is_capital =
        |(_, symbol): (&Field, usize)| symbol >= END_OF_BLOCK || (symbol as u8).is_ascii_uppercase();
    let is_literal = |&(field, _): &(&Field, usize)| matches!(field.piece.meaning, Meaning::Literal(_));
    message!("state-literals", are_capitals = coded(fields).filter(is_literal).all(is_capital))
}

/// The standard's two tables, as far as the block needs them and a little further.
fn spans(fields: &[Field]) -> Message {
    let greatest = |alphabet| {
        fields
            .iter()
            .filter_map(|field| field.piece.meaning.symbol())
            .filter(|symbol| symbol.0 == alphabet)
            .map(|symbol| symbol.1)
            .max()
    };
    let listed = |first: usize, least: usize, alphabet, span: fn(usize) -> Option<Span>| {
        let last = (greatest(alphabet).unwrap_or(0) + 1).max(least);
        list::commas(
            (first..=last)
                .filter_map(|symbol| Some(message!("state-span", symbol, span = names::span(span(symbol)?)))),
        )
    };
    let lengths = listed(FIRST_LENGTH + 8, FIRST_LENGTH + 9, Alphabet::Literals, Span::of_length);
    message!("state-spans", lengths, distances = listed(4, 7, Alphabet::Distances, Span::of_distance))
}

/// Kind 0 asks for the symbols, kind 1 for the bits, and kind 2 decodes. Past the easy ones, a copy has extra bits.
fn draw(draw: &mut Draw) -> Option<Params> {
    let text = babble(draw, draw.graded([9, 14, 22]))?;
    let problem = draw.problem(&[(TEXT, &text), (BLOCK.name, "fixed")]);
    let report = report::run(&input::read(&problem).ok()?).ok()?;
    let copies =
        || fields(&report).iter().filter(|field| matches!(field.piece.meaning, Meaning::Distance { .. }));
    require(copies().count() == draw.graded([1, 2, 3]) && fields(&report).len() <= draw.graded([9, 12, 16]))?;
    require(
        copies().any(|field| field.span().is_some_and(|(span, _)| span.extra >= draw.graded([0, 1, 2]))),
    )?;
    if draw.kind < 2 {
        return Some(problem.with("ask", [SYMBOLS, BITS][draw.kind]));
    }
    let bits = fields(&report).first()?.piece.bits.start..fields(&report).last()?.piece.bits.end;
    let stream = &report.bytes[(bits.start / 8) as usize..bits.end.div_ceil(8) as usize];
    Some(draw.problem(&[(HEX, &hex::write(stream)), (BARE.name, "1"), ("ask", TEXT)]))
}
