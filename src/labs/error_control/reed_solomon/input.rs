//! The form, and the damaged block or disc that it describes.

use algorithms::algebra::{self, Element, Word};
use algorithms::correct::disc::{GRID, Hole};
use algorithms::correct::plain_reed_solomon::{Code, Form};
use algorithms::correct::reed_solomon::LONGEST_BLOCK;
use kit::exercise::Quotation;
use kit::form::{Choice, Control, Field, Takes, Whole};
use kit::input::algebra::field::{self, Q};
use kit::input::algebra::word;
use kit::input::{hex, list, positions};
use kit::{InputError, Params, label, message};

use super::spelling::{Spelling, symbols};

const INPUTS: &[&str] = &["text", "symbols", "received", "hole"];
pub const BYTES: usize = 256;

const CHECKS: Whole = Whole { name: "checks", label: label!("field-checks"), default: 4, range: 1..=254 };
const DIAMETER: Whole =
    Whole { name: "diameter", label: label!("field-diameter"), default: 8, range: 1..=40 };
const FIRST_ROOT: Choice<usize> = Choice {
    name: "first_root",
    label: label!("field-first-root"),
    options: &[("0", label!("first-root-0"), 0), ("1", label!("first-root-1"), 1)],
};
const IS_EVALUATED: Choice<bool> = Choice {
    name: "form",
    label: label!("field-form"),
    options: &[
        ("generator", label!("form-generator"), false),
        ("evaluation", label!("form-evaluation"), true),
    ],
};

pub enum Input {
    Block(Box<Transmission>),
    Disc(Hole),
}

/// One block, as it was sent and as it arrives. Places count from 0.
#[derive(Clone)]
pub struct Transmission {
    pub code: Code,
    pub spelling: Spelling,
    /// The codeword, where the data are known.
    pub sent: Option<Word>,
    pub spoiled: Vec<usize>,
    pub erasures: Vec<usize>,
    pub received: Word,
    pub quoted_erasures: Quotation,
}

impl Transmission {
    /// Whether it is the code of QR symbols and the channel: bytes under the usual modulus, with a generator.
    pub fn is_usual(&self) -> bool {
        self.spelling.is_hex()
            && self.code.form != Form::Evaluation
            && self.code.field.modulus().value(2) == 0x11d
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let is_disc = params.one_of(INPUTS) == Ok("hole");
    let widths = Control::Slider(DIAMETER.range.map(|width| width.to_string()).collect());
    let q = field::order(params, BYTES).ok();
    let damage = |name, label| {
        Field::short(name, label).optional().placeholder("2, 5-7").belongs_to(INPUTS).applies(!is_disc)
    };
    vec![
        Field::text("text", label!("field-text")).one_of(INPUTS, params, "text=KODAS"),
        Field::text("symbols", label!("field-symbols"))
            .one_of(INPUTS, params, "symbols=3 1 4&q=8")
            .takes(Takes::Numbers),
        Field::text("received", label!("field-received"))
            .placeholder(if q == Some(BYTES) {
                label!("received-in-hex")
            } else {
                label!("received-as-numbers")
            })
            .one_of(INPUTS, params, &damaged_sample(params).unwrap_or_default())
            .takes(Takes::Numbers),
        Field::short("hole", label!("field-hole")).placeholder(label!("hole-placeholder")).one_of(
            INPUTS,
            params,
            "hole=275,265",
        ),
        Field { control: widths, ..DIAMETER.field() }.applies(is_disc),
        field::q_field(BYTES).applies(!is_disc && (params.size("text") == 0 || q != Some(BYTES))),
        CHECKS.field().applies(!is_disc),
        IS_EVALUATED.field().applies(!is_disc && (params.size("text") == 0 || IS_EVALUATED.peek(params))),
        FIRST_ROOT.field().applies(!is_disc && !IS_EVALUATED.peek(params)),
        field::modulus_field(q, params)
            .applies(!is_disc && (params.size("text") == 0 || params.size(field::MODULUS) > 0)),
        damage("spoil", label!("field-spoil")),
        damage("erasures", label!("field-erasures")),
    ]
}

/// What the switch opens `received` on: a block of the code in force, with one symbol wrong.
fn damaged_sample(params: &Params) -> Option<String> {
    let mut code = longest_code(params).or_else(|_| longest_code(&Params::default())).ok()?;
    let q = code.field.order();
    let data: Word =
        symbols(b"KODAS").into_iter().take(code.k()).map(|symbol| symbol % q as Element).collect();
    code.n = data.len() + code.checks;
    let mut block = code.encode(&data);
    block[1] = (block[1] == 0).into();
    Some(format!("received={}", spelling_of_received(&code.field).word(&block)))
}

pub fn spelling_of_received(field: &algebra::Field) -> Spelling {
    if field.order() == BYTES { Spelling::Hex } else { Spelling::Numbers }
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    match params.one_of(INPUTS)? {
        "hole" => read_hole(params).map(Input::Disc),
        name => read_block(params, name).map(|block| Input::Block(Box::new(block))),
    }
}

fn read_hole(params: &Params) -> Result<Hole, InputError> {
    let request = || message!("type-hole", most = GRID);
    let centre = params.required("hole", request(), |typed| {
        let point = |item: &str| item.parse::<usize>().ok().filter(|point| (1..=GRID).contains(point));
        match list::items(typed).take(3).map(point).collect::<Vec<_>>()[..] {
            [Some(column), Some(row)] => Ok((column - 1, row - 1)),
            _ => Err(request()),
        }
    });
    let centre = centre.map_err(|error| error.with_fix(label!("drill"), &[("hole", "275,265")]))?;
    Ok(Hole { centre, diameter: DIAMETER.read(params)? as usize })
}

fn longest_code(params: &Params) -> Result<Code, InputError> {
    let (checks, first_root) = (CHECKS.read(params)? as usize, FIRST_ROOT.read(params)?);
    let form = if IS_EVALUATED.read(params)? { Form::Evaluation } else { Form::Generator { first_root } };
    let field = field::primitive(field::read(params, BYTES)?)?;
    let (q, n) = (field.order(), field.order() - 1);
    match n - 1 {
        0 => Err(InputError::new(Q, label!("field-too-small")).with_fix(label!("use-eight"), &[(Q, "8")])),
        most if checks > most => Err(InputError::new(CHECKS.name, message!("too-many-checks", q, n, most))
            .with_fix(
                message!("use-checks", count = most.min(2)),
                &[(CHECKS.name, &most.min(2).to_string())],
            )),
        _ => Ok(Code { field, n, checks, form }),
    }
}

fn read_block(params: &Params, name: &str) -> Result<Transmission, InputError> {
    if name == "text" && field::order(params, BYTES)? != BYTES {
        return Err(InputError::new(Q, label!("text-is-bytes"))
            .with_fix(label!("use-bytes"), &[(Q, ""), (field::MODULUS, "")]));
    }
    let mut code = longest_code(params)?;
    let (spelling, data) = match name {
        "text" => (Spelling::Hex, Some(read_text(params, &code)?)),
        "symbols" => (Spelling::Numbers, Some(read_symbols(params, &code)?)),
        _ => (spelling_of_received(&code.field), None),
    };
    let sent = data.map(|data| {
        code.n = data.len() + code.checks;
        code.encode(&data)
    });
    let mut received = sent.clone().map_or_else(|| read_received(params, &code), Ok)?;
    code.n = received.len();
    let indices = |name| {
        let positions = positions::from_params(params, name, received.len() as u64)?;
        Ok::<Vec<usize>, InputError>(positions.iter().map(|position| position as usize - 1).collect())
    };
    let (mut spoiled, erasures) = (indices("spoil")?, indices("erasures")?);
    spoiled.retain(|index| !erasures.contains(index));
    // Any symbol but 0 would do; this one varies from place to place, and is the same in every link.
    for &index in &spoiled {
        received[index] = code.field.add(received[index], code.field.alpha_to((index + 5).pow(2)));
    }
    if sent.is_some() {
        erasures.iter().for_each(|&index| received[index] = 0);
    }
    let quoted_erasures = Quotation::of(params, "erasures");
    Ok(Transmission { code, spelling, sent, spoiled, erasures, received, quoted_erasures })
}

fn read_text(params: &Params, code: &Code) -> Result<Word, InputError> {
    let (text, room) = (params.text("text")?.unwrap_or_default(), code.k());
    match text.len() {
        0 => Err(InputError::new("text", label!("type-text"))),
        length if length <= room => Ok(symbols(text.as_bytes())),
        length => {
            let message = message!("text-too-long", room, length, most = LONGEST_BLOCK);
            let kept = (0..=room).rev().find_map(|end| text.get(..end)).unwrap_or_default();
            Err(InputError::new("text", message).with_fix(label!("keep-what-fits"), &[("text", kept)]))
        }
    }
}

fn read_symbols(params: &Params, code: &Code) -> Result<Word, InputError> {
    let data = params.required("symbols", label!("type-symbols"), |typed| {
        word::read_list(typed, &code.field, LONGEST_BLOCK)
    })?;
    if data.len() <= code.k() {
        return Ok(data);
    }
    let cause = message!(
        "too-many-symbols",
        q = code.field.order(),
        most = code.n,
        room = code.k(),
        length = data.len()
    );
    let fewer = code.n.saturating_sub(data.len());
    Err(InputError::new("symbols", cause)
        .with_fix(message!("use-checks", count = fewer), &[(CHECKS.name, &fewer.to_string())])
        .with_fix(label!("keep-what-fits"), &[("symbols", &Spelling::Numbers.word(&data[..code.k()]))]))
}

fn read_received(params: &Params, code: &Code) -> Result<Word, InputError> {
    let is_hex = spelling_of_received(&code.field).is_hex();
    let block = params.required("received", message!("type-received", is_hex), |typed| match is_hex {
        true => Ok(symbols(&hex::read(typed, LONGEST_BLOCK)?)),
        false => word::read_list(typed, &code.field, code.n),
    })?;
    if block.len() <= code.checks {
        let message = message!("block-too-short", least = code.checks + 1);
        return Err(InputError::new("received", message));
    }
    Ok(block)
}
