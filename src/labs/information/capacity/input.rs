//! What the `capacity` lab reads: a matrix or a named channel, with any that follows it, or else a band.

use algorithms::information::Channel;
use kit::figures::matrix::Place;
use kit::form::{Choice, Control, Field, Takes};
use kit::input::matrix::Names;
use kit::input::number;
use kit::input::text::{quoted, trim};
use kit::scene::{Action, Grip};
use kit::{Blame, InputError, Params, label, message};
use num_rational::BigRational;
use num_traits::{One, ToPrimitive, Zero};

use super::scene::{band, progress};
use crate::common::matrix::{self, INPUTS, Typed, too_long};
use crate::common::quantity;
use crate::common::revision::{Keeping, revised};
use crate::common::writing::{Pen, UNIT, or_numbered};

const KINDS: &[&str] = &["matrix", "channel", "bandwidth"];
const USUAL_P: &str = "0.1";
/// Either way. A ratio is held to the same.
const MOST_DECIBELS: f64 = 180.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Named {
    Symmetric,
    Erasure,
    Z,
}

const NAMED: Choice<Named> = Choice {
    name: "channel",
    label: label!("field-channel"),
    options: &[
        ("bsc", label!("channel-bsc"), Named::Symmetric),
        ("bec", label!("channel-bec"), Named::Erasure),
        ("z", label!("channel-z"), Named::Z),
    ],
};

pub struct Input {
    pub pen: Pen,
    pub kind: Kind,
}

pub enum Kind {
    Discrete(Box<Discrete>),
    Band(Band),
}

pub struct Discrete {
    /// One, or two in cascade.
    pub stages: Vec<Stage>,
    /// From end to end.
    pub channel: Channel,
    /// The first stage, and its p, if it was chosen by name.
    pub named: Option<(Named, BigRational)>,
}

pub struct Stage {
    pub typed: Typed,
    pub channel: Channel,
    pub inputs: Vec<String>,
    pub outputs: Vec<String>,
}

impl Discrete {
    pub fn inputs(&self) -> &[String] {
        &self.stages[0].inputs
    }

    pub fn outputs(&self) -> &[String] {
        &self.stages[self.stages.len() - 1].outputs
    }
}

#[derive(Clone, Copy)]
pub struct Band {
    pub hertz: f64,
    /// Of the signal's power to the noise's.
    pub ratio: f64,
    /// If it was given so.
    pub decibels: Option<f64>,
}

pub fn is_band(params: &Params) -> bool {
    params.one_of(KINDS) == Ok("bandwidth")
}

pub fn fields(params: &Params) -> Vec<Field> {
    let (kind, is_band) = (params.one_of(KINDS).unwrap_or_default(), is_band(params));
    let stops =
        (0..=100).map(|hundredths| number::write(&BigRational::new(hundredths.into(), 100.into()), true));
    vec![
        matrix::field("matrix", label!("field-matrix")).one_of(KINDS, params, "matrix=0.9 0.1; 0.4 0.6"),
        Field { default: None, ..NAMED.field() }.one_of(KINDS, params, "channel=bsc"),
        Field::short("bandwidth", label!("field-bandwidth")).placeholder("3000").one_of(
            KINDS,
            params,
            "bandwidth=3000&snr=30 dB",
        ),
        Field::new("p", label!("field-p"), Control::Slider(stops.collect()))
            .default(USUAL_P)
            .prominent()
            .applies(kind == "channel"),
        Field::short("snr", label!("field-snr")).placeholder(label!("snr-placeholder")).applies(is_band),
        Field::text("then", label!("field-then"))
            .optional()
            .placeholder(label!("then-placeholder"))
            .takes(Takes::Nothing)
            .applies(!is_band)
            .belongs_to(KINDS),
        INPUTS.field().applies(kind == "matrix" || !is_band && params.size("then") > 0),
        UNIT.field().shared(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    !is_band(params) && ["matrix", "then"].iter().any(|field| matrix::is_costly(params, field))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (field, unit) = (params.one_of(KINDS)?, UNIT.read(params)?);
    if field == "bandwidth" {
        return Ok(Input { pen: Pen { unit, is_decimal: true }, kind: Kind::Band(read_band(params)?) });
    }
    let (first, named) = if field == "matrix" {
        (Typed::read(params, "matrix", &INPUTS)?.with_x_as_headed()?, None)
    } else {
        let p = params
            .optional("p", number::read_probability)?
            .map_or_else(|| number::read(USUAL_P).blame("p"), Ok)?;
        let named = NAMED.read(params)?;
        (matrix_of(named, &p, !params.typed("p").contains('/')), Some((named, p)))
    };
    first.check_label(params, "P(y|x)")?;
    let mut stages = vec![stage(first, None, 'y')?];
    let mut channel = stages[0].channel.clone();
    if params.text("then")?.is_some_and(|typed| !trim(&typed).is_empty()) {
        let next = stage(Typed::read(params, "then", &INPUTS)?, Some(&stages[0].outputs), 'z')?;
        if next.channel.inputs() != channel.outputs() {
            let cause =
                message!("then-mismatched", given = next.channel.inputs(), wanted = channel.outputs());
            return Err(InputError::new("then", cause).with_fix(label!("fix-no-cascade"), &[("then", "")]));
        }
        channel = channel.then(&next.channel).map_err(too_long).blame("then")?;
        stages.push(next);
    }
    let pen = Pen { unit, is_decimal: stages.iter().all(|stage| stage.typed.fractions.is_decimal) };
    Ok(Input { pen, kind: Kind::Discrete(Box::new(Discrete { stages, channel, named })) })
}

/// Its inputs are the outputs `before` it, if there are any.
fn stage(typed: Typed, before: Option<&[String]>, letter: char) -> Result<Stage, InputError> {
    let (channel, (inputs, outputs)) = (typed.channel()?, typed.names());
    let (inputs, outputs) = (
        or_numbered(before.unwrap_or(inputs), 'x', channel.inputs()),
        or_numbered(outputs, letter, channel.outputs()),
    );
    Ok(Stage { typed, channel, inputs, outputs })
}

fn matrix_of(named: Named, p: &BigRational, is_decimal: bool) -> Typed {
    let (p, q, zero) = (p.clone(), BigRational::one() - p, BigRational::zero());
    let (rows, outputs): (_, &[&str]) = match named {
        Named::Symmetric => (vec![vec![q.clone(), p.clone()], vec![p, q]], &["0", "1"]),
        Named::Erasure => {
            (vec![vec![q.clone(), p.clone(), zero.clone()], vec![zero, p, q]], &["0", "?", "1"])
        }
        Named::Z => (vec![vec![BigRational::one(), zero], vec![p, q]], &["0", "1"]),
    };
    let names = Names {
        rows: vec!["0".into(), "1".into()],
        columns: outputs.iter().map(|&name| name.into()).collect(),
        ..Names::default()
    };
    Typed::made(rows, names, is_decimal)
}

fn read_band(params: &Params) -> Result<Band, InputError> {
    let hertz = quantity::read(params, "bandwidth", &["hz", "hertz"])?
        .ok_or_else(|| InputError::new("bandwidth", label!("type-a-bandwidth")))?;
    let typed = trim(&params.text("snr")?.unwrap_or_default()).to_lowercase();
    let Some(decibels) = ["db", "decibels", "decibel"].iter().find_map(|unit| typed.strip_suffix(unit))
    else {
        let ratio = quantity::read(params, "snr", &[])?
            .ok_or_else(|| InputError::new("snr", label!("type-a-ratio")))?;
        return Ok(Band { hertz, ratio, decibels: None });
    };
    match number::read(decibels).blame("snr")?.to_f64().filter(|decibels| decibels.abs() <= MOST_DECIBELS) {
        Some(decibels) => Ok(Band { hertz, ratio: 10f64.powf(decibels / 10.0), decibels: Some(decibels) }),
        None => Err(InputError::new(
            "snr",
            message!("too-many-decibels", typed = quoted(params.typed("snr")), limit = MOST_DECIBELS as u32),
        )),
    }
}

/// A cell that is typed in, a dragged probability of the input, or a dragged ratio.
pub fn revise(params: &Params, place: &str, value: &str) -> Option<Action> {
    let Kind::Discrete(discrete) = read(params).ok()?.kind else {
        let [least, most] = band::DECIBELS;
        return Some(Action::set(
            "snr",
            format!("{} dB", (2.0 * (least + (most - least) * Grip::share(value)?)).round() / 2.0 + 0.0),
        ));
    };
    let Some(place) = Place::read(place) else { return progress::dragged(&discrete, params, place, value) };
    let typed = &discrete.stages.iter().find(|stage| stage.typed.field == place.field)?.typed;
    Some(revised(typed.fractions.clone(), place, value, Keeping::Each(typed.lines)))
}
