//! A source with a message or a number, a text, or a file; and the coder's conventions.

use std::cmp::Reverse;

use algorithms::compress::arithmetic::exact::{Finish, Model, whole_number};
use algorithms::compress::arithmetic::file::Header;
use algorithms::compress::arithmetic::whole::{Ending, WIDEST, least_width};
use algorithms::sorting::Arrange;
use algorithms::source::Source;
use codes::common::source_input;
use kit::form::{Choice, Control, Field, Takes};
use kit::input::text::{quoted, trim};
use kit::input::{digits, list, number, whole};
use kit::language::Message;
use kit::language::number::grouped;
use kit::packing::DECODE;
use kit::{InputError, Params, Value, label, message};
use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive};

mod message;

pub const SOURCE: &str = "source";
pub const TEXT: &str = "text";
pub const DATA: &str = "data";
pub const MESSAGE: &str = "message";
pub const NUMBER: &str = "number";
pub const RECEIVED: &str = "received";
pub const COUNT: &str = "count";
const WIDTH: &str = "width";
const SOURCES: &[&str] = &[SOURCE, TEXT, DATA];
const TASKS: &[&str] = &[MESSAGE, NUMBER, RECEIVED];

const MOST_SYMBOLS: usize = 4_096;
const LONGEST_MESSAGE: usize = 20_000;
/// The most bits in the interval's denominator, and in a typed number.
const FINEST: u64 = 1 << 17;
/// Registers are no narrower unless they are asked to be.
const USUAL_WIDTH: u32 = 8;

const ADAPTIVE: Choice<bool> = Choice {
    name: "model",
    label: label!("field-model"),
    options: &[("fixed", label!("model-fixed"), false), ("adaptive", label!("model-adaptive"), true)],
};
const FINISH: Choice<Finish> = Choice {
    name: "finish",
    label: label!("field-finish"),
    options: &[
        ("midpoint", label!("finish-midpoint"), Finish::Midpoint),
        ("shortest", label!("finish-shortest"), Finish::Shortest),
    ],
};
const WHOLE: Choice<bool> = Choice {
    name: "coder",
    label: label!("field-coder"),
    options: &[("exact", label!("coder-exact"), false), ("whole", label!("coder-whole"), true)],
};
const ENDING: Choice<Ending> = Choice {
    name: "ending",
    label: label!("field-ending"),
    options: &[
        ("quarter", label!("ending-quarter"), Ending::Quarter),
        ("low", label!("ending-low"), Ending::Low),
    ],
};
const SORT: Choice<Sort> = Choice {
    name: "sort",
    label: label!("field-sort"),
    options: &[
        ("first", label!("sort-first"), Sort::AsTheyCome),
        ("alphabet", label!("sort-alphabet"), Sort::ByCharacter),
        ("count", label!("sort-count"), Sort::CommonestFirst),
    ],
};

/// The order of a text's characters along the interval.
#[derive(Clone, Copy)]
enum Sort {
    AsTheyCome,
    ByCharacter,
    CommonestFirst,
}

pub enum Input {
    Symbols(Coding),
    File { data: Value, is_adaptive: bool },
    Packed(Value),
}

pub struct Coding {
    pub source: Source,
    pub model: Model,
    pub is_adaptive: bool,
    /// Whether the source was counted from a text.
    pub is_counted: bool,
    pub task: Task,
    pub finish: Finish,
    /// For the coder in whole numbers: the width of its registers, and how it ends.
    pub whole: Option<(u32, Ending)>,
}

/// A decoder is told how many symbols to give.
pub enum Task {
    Encode(Vec<usize>),
    Number(BigRational, usize),
    Bits(String, usize),
}

impl Input {
    /// Whether the coder in whole numbers ends with its low register. A file's does not.
    pub fn ends_with_low(&self) -> bool {
        matches!(self, Self::Symbols(Coding { whole: Some((_, Ending::Low)), .. }))
    }
}

impl Coding {
    pub fn decodes(&self) -> bool {
        !matches!(self.task, Task::Encode(_))
    }

    pub fn name(&self, symbol: usize) -> String {
        kit::words::shown(&self.source.symbols()[symbol], 16)
    }

    /// As the field `message` reads it.
    pub fn written(&self, message: &[usize]) -> String {
        let names = self.source.symbols();
        let joint = if names.iter().all(|name| name.chars().count() == 1) { "" } else { " " };
        kit::words::joined(message.iter().map(|&symbol| &names[symbol]), joint)
    }
}

pub fn decodes(params: &Params) -> bool {
    matches!(params.one_of(TASKS), Ok(NUMBER | RECEIVED)) && has_task(params)
}

/// A text is its own message, unless another is given.
fn has_task(params: &Params) -> bool {
    match params.one_of(SOURCES) {
        Ok(TEXT) => TASKS.iter().any(|name| params.size(name) > 0),
        other => other != Ok(DATA),
    }
}

/// Registers take bits, and not a number.
pub fn is_whole(params: &Params) -> bool {
    WHOLE.peek(params) && params.one_of(TASKS) != Ok(NUMBER)
}

pub fn fields(params: &Params) -> Vec<Field> {
    let (source, has_task, decodes) =
        (params.one_of(SOURCES).unwrap_or_default(), has_task(params), decodes(params));
    let (is_file, is_whole) = (source == DATA, is_whole(params));
    let task =
        |field: Field, opening| field.one_of(TASKS, params, opening).applies(has_task).belongs_to(SOURCES);
    vec![
        Field::text(SOURCE, label!("field-source"))
            .placeholder("A=0.5 B=0.3 C=0.2")
            .one_of(SOURCES, params, "source=A=0.5 B=0.3 C=0.2")
            .takes(Takes::Table),
        Field::text(TEXT, label!("field-text")).one_of(SOURCES, params, "text=abracadabra"),
        Field::new(DATA, label!("field-file"), Control::File).one_of(SOURCES, params, ""),
        task(Field::text(MESSAGE, label!("field-message")), "message="),
        task(Field::text(NUMBER, label!("field-number")).takes(Takes::Numbers), "number=0.5&count=4"),
        task(Field::text(RECEIVED, label!("field-received")).takes(Takes::Numbers), "received=1&count=4"),
        Field::short(COUNT, label!("field-count")).optional().prominent().applies(decodes),
        DECODE.field().applies(is_file),
        source_input::normalise_field(params),
        SORT.field().applies(source == TEXT),
        ADAPTIVE.field().applies(!(is_file && DECODE.peek(params))),
        WHOLE.field().applies(!is_file && params.one_of(TASKS) != Ok(NUMBER)),
        FINISH.field().applies(!is_file && !is_whole && !decodes),
        Field::short(WIDTH, label!("field-width"))
            .optional()
            .placeholder(label!("width-placeholder"))
            .applies(!is_file && is_whole),
        ENDING.field().applies(!is_file && is_whole && !decodes),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    const QUICK_FILE: u64 = 200_000;
    if let Some(file) = params.get(DATA).map(Value::as_bytes).filter(|file| !file.is_empty()) {
        let promised =
            DECODE.peek(params).then(|| Header::read(file)).flatten().map_or(0, |(header, _)| header.length);
        return promised.max(file.len() as u64) > QUICK_FILE;
    }
    // The fractions grow with the message, times the digits of the source.
    let count = whole::read(params.typed(COUNT), 0..=LONGEST_MESSAGE as u64).unwrap_or(0) as usize;
    let length = count.max(params.size(MESSAGE)).max(params.size(TEXT));
    length > 600
        || params.size(RECEIVED) > 8_000
        || params.size(SOURCE) > 2_000
        || source_input::read_source(params)
            .ok()
            .flatten()
            .is_some_and(|source| source.total().bits() * (length as u64 + 1) > 6_000)
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (field, is_adaptive) = (params.one_of(SOURCES)?, ADAPTIVE.read(params)?);
    if field == DATA {
        let data = params.shared(DATA)?.ok_or_else(|| InputError::new(DATA, label!("choose-a-file")))?;
        return Ok(if DECODE.read(params)? {
            Input::Packed(data)
        } else {
            Input::File { data, is_adaptive }
        });
    }
    let source = sorted(
        source(params, is_adaptive)?,
        if field == TEXT { SORT.read(params)? } else { Sort::AsTheyCome },
    );
    if source.len() > MOST_SYMBOLS {
        return Err(InputError::new(field, message!("too-many-symbols", limit = grouped(MOST_SYMBOLS))));
    }
    let model = if is_adaptive { Model::adaptive(source.len()) } else { Model::fixed(source.weights()) };
    let sent = if has_task(params) { params.one_of(TASKS)? } else { TEXT };
    let longest = LONGEST_MESSAGE.min((FINEST / model.last_total(LONGEST_MESSAGE / 2).bits()) as usize);
    let task = match sent {
        NUMBER => {
            Task::Number(params.required(NUMBER, label!("type-a-number"), fraction)?, count(params, longest)?)
        }
        RECEIVED => Task::Bits(params.optional(RECEIVED, bits)?.unwrap_or_default(), count(params, longest)?),
        _ => Task::Encode(message::read(params, sent, &source, &model, longest)?),
    };
    let length = match &task {
        Task::Encode(message) => message.len(),
        Task::Number(_, count) | Task::Bits(_, count) => *count,
    };
    let is_whole = WHOLE.read(params)? && sent != NUMBER;
    let whole = if is_whole { Some((width(params, &model, length)?, ENDING.read(params)?)) } else { None };
    Ok(Input::Symbols(Coding {
        source,
        model,
        is_adaptive,
        is_counted: field == TEXT,
        task,
        finish: FINISH.read(params)?,
        whole,
    }))
}

/// An adaptive model needs only the symbols' names.
fn source(params: &Params, is_adaptive: bool) -> Result<Source, InputError> {
    source_input::read_single(params).map(|(source, _)| source).or_else(|error| {
        let names: Vec<String> = list::items(params.typed(SOURCE)).map(String::from).collect();
        let are_names = is_adaptive && names.iter().all(|name| name.chars().all(char::is_alphabetic));
        let counts = vec![1u8.into(); names.len()];
        Source::new(names, counts).ok().filter(|_| are_names).ok_or(error)
    })
}

fn sorted(source: Source, sort: Sort) -> Source {
    let mut pairs: Vec<_> = source.symbols().iter().cloned().zip(source.weights().iter().cloned()).collect();
    match sort {
        Sort::AsTheyCome => return source,
        Sort::ByCharacter => pairs.arrange(),
        Sort::CommonestFirst => pairs.arrange_by_key(|(_, count)| Reverse(count.clone())),
    }
    let (symbols, counts) = pairs.into_iter().unzip();
    Source::new(symbols, counts).unwrap_or(source)
}

fn count(params: &Params, longest: usize) -> Result<usize, InputError> {
    Ok(params.required(COUNT, label!("type-a-count"), |typed| whole::read(typed, 0..=longest as u64))?
        as usize)
}

fn fraction(typed: &str) -> Result<BigRational, Message> {
    if trim(typed).ends_with('₂') && trim(typed).starts_with(['0', '.']) {
        return bits(typed)
            .map(|bits| BigRational::new(whole_number(&bits).into(), BigInt::one() << bits.len()));
    }
    let number = number::read(typed)?;
    if number.is_negative() || number >= BigRational::one() {
        Err(message!("not-below-one", typed = quoted(trim(typed))))
    } else {
        Ok(number)
    }
}

/// They may be written as a binary fraction: `0.1011`.
fn bits(typed: &str) -> Result<String, Message> {
    let typed = trim(typed).trim_end_matches('₂');
    let after_comma = typed
        .strip_prefix("0,")
        .filter(|rest| rest.len() > 1 && rest.bytes().all(|digit| digit.is_ascii_digit()));
    let bits = digits::read(
        typed.strip_prefix("0.").or(typed.strip_prefix('.')).or(after_comma).unwrap_or(typed),
        2,
    )?;
    if bits.len() as u64 > 2 * FINEST {
        Err(message!("too-many-bits", limit = grouped(2 * FINEST)))
    } else {
        Ok(bits)
    }
}

fn width(params: &Params, model: &Model, length: usize) -> Result<u32, InputError> {
    let total = model.last_total(length);
    let Some(least) = total.to_u64().map(least_width).filter(|&least| least <= WIDEST) else {
        return Err(InputError::new(WHOLE.name, message!("total-too-large"))
            .with_fix(label!("use-exact"), &[(WHOLE.name, "exact")]));
    };
    match params.optional(WIDTH, |typed| whole::read(typed, 2..=WIDEST.into()))? {
        Some(width) if width < least.into() => {
            Err(InputError::new(WIDTH, message!("too-narrow", total, least))
                .with_fix(message!("use-width", least), &[(WIDTH, &least.to_string())]))
        }
        width => Ok(width.map_or(least.max(USUAL_WIDTH), |width| width as u32)),
    }
}
