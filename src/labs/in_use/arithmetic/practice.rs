//! A message's interval, tag and bits, and decoding, by hand.

use algorithms::compress::arithmetic::exact::{Finish, Interval};
use algorithms::compress::arithmetic::whole::Ending;
use kit::exercise::{
    Convention, Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, Quotation, distinct, joined,
    require,
};
use kit::input::number;
use kit::input::text::{quoted, trim};
use kit::key::{Finding, Key, unnamed};
use kit::language::list;
use kit::prose::Prose;
use kit::{Params, label, message, text};
use num_bigint::BigInt;
use num_rational::BigRational;

use super::amount::Writer;
use super::input::{self, COUNT, Coding, MESSAGE, NUMBER, RECEIVED, SOURCE, Task};
use super::scene::WORKING;
use super::{Input, Report, by_hand, report};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const BITS: &str = "bits";
pub const LOW: &str = "low";
pub const HIGH: &str = "high";
pub const TAG: &str = "tag";
pub const DECODED: &str = "decoded";

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[
        Parts { stem: GIVEN, questions: &[LOW, HIGH, TAG] },
        Parts { stem: BITS, questions: &[LOW, HIGH, TAG, BITS] },
    ],
    conventions: &["finish", "sort", "ending"],
    values_to_try: |_, _| None,
    generator: Generator {
        kinds: 3,
        conventions: &[
            Convention::named("model").labelled(label!("sheet-model")),
            Convention::named("finish").labelled(label!("sheet-finish")),
            Convention::named("coder").labelled(label!("sheet-coder")),
            Convention::named("ending").labelled(label!("sheet-ending")).applying(input::is_whole),
        ],
        draw,
    },
    key,
    statement,
    hints: |problem, last| {
        0..if problem.ask == BITS && problem.report.trace.is_none() {
            last
        } else {
            last.saturating_sub(if matches!(problem.ask, LOW | HIGH) { 2 } else { 1 })
        }
    },
    finds_an_item_a_step: |problem| problem.ask == DECODED && problem.report.trace.is_none(),
    working: |problem| match problem.ask {
        TAG => vec![
            Part::Tables(WORKING),
            Part::StepsFrom(problem.report.intervals.len(), problem.report.intervals.len()),
        ],
        BITS if problem.report.trace.is_none() => vec![
            Part::Tables(WORKING),
            Part::StepsFrom(problem.report.intervals.len(), problem.report.intervals.len() + 1),
        ],
        _ => vec![Part::Tables(WORKING)],
    },
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let point = |name, heading, wanted| Question::new(name, heading, wanted, label!("how-point"));
    let bits = Question::new(BITS, label!("question-bits"), label!("ask-bits"), label!("how-bits"));
    match () {
        () if input::decodes(params) => vec![Question::new(
            DECODED,
            label!("field-message"),
            label!("ask-decoded"),
            label!("how-decoded"),
        )],
        () if input::is_whole(params) => vec![bits],
        () => vec![
            bits,
            point(LOW, label!("column-low"), label!("ask-low")),
            point(HIGH, label!("column-high"), label!("ask-high")),
            point(TAG, label!("tag"), label!("ask-tag")),
        ],
    }
}

fn key(&Problem { input, report, ask }: &Problem) -> Keyed {
    let Input::Symbols(coding) = input else { return Ok(None) };
    let (last, rule) = (&report.last, label!("narrowing-rule"));
    Ok(Some(match ask {
        DECODED => Key::symbols(coding.source.symbols(), &report.message).rule(label!("decoding-rule")),
        LOW => point(coding, last.low(), last).rule(rule),
        HIGH => point(coding, last.high(), last).rule(rule),
        TAG => point(coding, last.tag(), last).or_valid(point(coding, last.low(), last), text!("low-as-tag")),
        _ => bits(coding, report),
    }))
}

/// A point of an interval. It may be rounded, but only so finely that the interval's ends stay well apart.
pub fn point(coding: &Coding, value: BigRational, interval: &Interval) -> Key {
    let (written, width) =
        (number::write(&value, Writer::of(coding).as_decimals), interval.high() - interval.low());
    // The unit of a decimal's last place, if it is the value rounded or cut there.
    let rounding = {
        let value = value.clone();
        move |typed: &str| {
            let places = typed.split_once(['.', ',']).filter(|_| !typed.contains('/'))?.1;
            let unit = BigRational::new(1.into(), BigInt::from(10).pow(places.len() as u32));
            let error = &value - number::read(typed).ok()?;
            (error < unit && -&error * BigInt::from(2) <= unit).then_some(unit)
        }
    };
    let (solution, is_rounded) = (written.clone(), rounding.clone());
    let reader = move |typed: &str| {
        let bare = trim(unnamed(typed).trim_start_matches('~').trim_end_matches(['…', '.']));
        let is_fine = || is_rounded(bare).is_some_and(|unit| unit * BigInt::from(10) <= width);
        let is_right = typed == solution || number::read(bare)? == value || is_fine();
        Ok::<_, number::NumberError>(vec![if is_right { solution.clone() } else { bare.into() }])
    };
    let judge = move |given: &[String]| {
        rounding(&given[0]).map(|_| Finding::Wrong(None, text!("too-rough", given = quoted(&given[0]))))
    };
    Key::new("", vec![written.clone()], written, reader).judged_by(judge)
}

pub fn bits(coding: &Coding, report: &Report) -> Key {
    let own = report.bits.clone().unwrap_or_default();
    let key = Key::digits(&own, 2)
        .first_written(|typed| Some(unnamed(typed).trim_start_matches('0').strip_prefix('.')?.into()));
    if coding.whole.is_some() {
        return key.rule(label!("whole-rule"));
    }
    let (interval, finish) = (report.last.clone(), coding.finish);
    let key =
        key.rule(if finish == Finish::Midpoint { label!("midpoint-rule") } else { label!("shortest-rule") });
    key.judged_by(move |given| match given.concat() {
        given if !interval.holds(&given) => None,
        given if finish == Finish::Shortest && given.len() == own.len() && interval.holds_all(&given) => {
            Some(Finding::Valid(text!("as-short")))
        }
        given if !interval.holds_all(&given) && given == interval.fewest_before_zeros() => {
            Some(Finding::Valid(text!("before-zeros")))
        }
        given => Some(Finding::Wrong(
            given.chars().zip(own.chars()).position(|(one, other)| one != other),
            text!("inside-but", is_midpoint = finish == Finish::Midpoint),
        )),
    })
}

fn statement(&Problem { input, report, ask }: &Problem) -> Prose {
    let Input::Symbols(coding) = input else { return Prose::default() };
    let (source, line) = (&coding.source, |text: String| Quotation::from(&*text).line());
    let symbols = 0..source.len().min(Quotation::LONGEST);
    let model = match () {
        () if coding.is_adaptive => message!(
            "state-adaptive",
            symbols = line(joined(symbols.map(|symbol| coding.name(symbol)), ", "))
        ),
        () => {
            let weight = |symbol: usize| {
                if coding.whole.is_some() {
                    source.weights()[symbol].to_string()
                } else {
                    source.show(&source.weights()[symbol])
                }
            };
            message!(
                "state-fixed",
                source = line(joined(
                    symbols.map(|symbol| format!("{} = {}", coding.name(symbol), weight(symbol))),
                    ", "
                ))
            )
        }
    };
    let count = report.message.len();
    let task = match &coding.task {
        Task::Encode(message) => {
            message!("state-message", message = Quotation::from(&*coding.written(message)).text())
        }
        Task::Number(number, _) => {
            message!("state-number", count, number = line(number::write(number, true)))
        }
        Task::Bits(bits, _) => message!("state-received", count, bits = line(bits.clone())),
    };
    let rules = match (coding.whole, ask) {
        (Some((width, ending)), BITS) => {
            vec![
                message!("state-whole", width),
                message!("state-ending", is_low = ending == Ending::Low),
                message!("state-find-bits"),
            ]
        }
        (Some((width, _)), _) => vec![message!("state-whole", width)],
        (None, BITS) if coding.finish == Finish::Midpoint => {
            vec![message!("state-tag"), message!("state-midpoint")]
        }
        (None, BITS) => vec![message!("state-tag"), message!("state-shortest")],
        (None, TAG | GIVEN) => vec![message!("state-tag")],
        (None, _) => Vec::new(),
    };
    let request = match ask {
        LOW | HIGH | TAG => message!("state-request", ask),
        _ => kit::language::Message::default(),
    };
    list::sentences([model, task].into_iter().chain(rules).chain([request])).prose()
}

/// Kind 0 asks for the tag, kind 1 for the bits, and kind 2 decodes. The probabilities are tenths.
fn draw(draw: &mut Draw) -> Option<Params> {
    let (symbols, length) = draw.graded([(3, 3), (3, 4), (4, 5)]);
    let tenths: Vec<usize> = (0..symbols).map(|_| draw.within(1..=6)).collect();
    require(tenths.iter().sum::<usize>() == 10)?;
    let names = &['A', 'B', 'C', 'D'][..symbols];
    let source = joined(names.iter().zip(tenths).map(|(name, tenths)| format!("{name}=0.{tenths}")), " ");
    let message: String = (0..length).map(|_| draw.pick(names)).collect();
    require(distinct(message.chars()) >= draw.graded([2, 3, 3]) && !message.starts_with('A'))?;
    let problem = draw.problem(&[(SOURCE, &source), (MESSAGE, &message)]);
    if input::is_whole(&problem) {
        let bits = report::run(&input::read(&problem).ok()?).ok()?.bits?;
        let decoding =
            [(SOURCE, &*source), (RECEIVED, &bits), (COUNT, &length.to_string()), ("ask", DECODED)];
        return Some(if draw.kind < 2 { problem } else { draw.problem(&decoding) });
    }
    if draw.kind < 2 {
        return Some(problem.with("ask", [TAG, BITS][draw.kind]));
    }
    // The tag, cut to the fewest places that stay inside.
    let interval = report::run(&input::read(&problem).ok()?).ok()?.last;
    let cut =
        |places: u32| (interval.tag() * BigInt::from(10).pow(places)).floor() / BigInt::from(10).pow(places);
    let number = (2..12).map(cut).find(|number| *number > interval.low())?;
    Some(draw.problem(&[
        (SOURCE, &source),
        (NUMBER, &number::write(&number, true)),
        (COUNT, &length.to_string()),
        ("ask", DECODED),
    ]))
}
