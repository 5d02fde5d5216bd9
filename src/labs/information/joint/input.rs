//! What the `joint` lab reads: a joint table, or a channel and its source.

use algorithms::information::{Distribution, Joint, over_one_denominator, transposed};
use algorithms::source::letter_name;
use kit::exercise::Quotation;
use kit::figures::matrix::Place;
use kit::form::{Field, Takes};
use kit::input::matrix::Fractions;
use kit::input::{labels, number, source};
use kit::language::list;
use kit::scene::Action;
use kit::{Blame, InputError, Params, label, message};
use num_rational::BigRational;
use num_traits::One;

use crate::common::distribution::{aligned, is_decimal, is_named, read_source};
use crate::common::matrix::{self, INPUTS, Lines, Typed, too_long};
use crate::common::revision::{Keeping, revised};
use crate::common::sliders;
use crate::common::writing::{Pen, UNIT, numbered, or_numbered};

const KINDS: &[&str] = &["table", "matrix"];

pub struct Input {
    pub typed: Typed,
    pub joint: Joint,
    /// P(y|x). A table has none for an x that never occurs.
    pub likelihoods: Vec<Option<Distribution>>,
    pub inputs: Vec<String>,
    pub outputs: Vec<String>,
    pub pen: Pen,
    pub quoted_source: Quotation,
}

impl Input {
    pub fn is_channel(&self) -> bool {
        self.typed.field == "matrix"
    }

    pub fn is_counted(&self) -> bool {
        !self.is_channel() && self.typed.fractions.is_whole && !self.joint.input().total().is_one()
    }

    pub fn keeping(&self) -> Keeping {
        match () {
            () if self.is_channel() => Keeping::Each(self.typed.lines),
            () if self.is_counted() => Keeping::Nothing,
            () => Keeping::All,
        }
    }
}

pub fn is_channel(params: &Params) -> bool {
    params.one_of(KINDS) == Ok("matrix")
}

pub fn fields(params: &Params) -> Vec<Field> {
    vec![
        matrix::field("table", label!("field-table")).placeholder(label!("table-placeholder")).one_of(
            KINDS,
            params,
            "table=0.4 0.1; 0.2 0.3",
        ),
        matrix::field("matrix", label!("field-matrix")).one_of(KINDS, params, "matrix=0.9 0.1; 0.2 0.8"),
        Field::short("source", label!("field-source"))
            .optional()
            .prominent()
            .placeholder(label!("source-placeholder"))
            .takes(Takes::Nothing)
            .applies(is_channel(params))
            .belongs_to(KINDS),
        INPUTS.field(),
        UNIT.field().shared(),
    ]
}

pub fn is_costly(params: &Params) -> bool {
    ["table", "matrix", "source"].iter().any(|field| matrix::is_costly(params, field))
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let typed = Typed::read(params, params.one_of(KINDS)?, &INPUTS)?.with_x_as_headed()?;
    let (rows, (input_names, output_names)) = (typed.by_input(), typed.names());
    let (mut inputs, outputs) =
        (or_numbered(input_names, 'x', rows.len()), or_numbered(output_names, 'y', rows[0].len()));
    let mut pen = Pen { unit: UNIT.read(params)?, is_decimal: typed.fractions.is_decimal };
    let (joint, likelihoods) = if typed.field == "table" {
        let joint = table(params, &typed)?;
        pen.is_decimal &= !typed.fractions.is_whole || joint.input().total().is_one();
        let likelihoods = (0..rows.len()).map(|x| joint.given(x)).collect();
        (joint, likelihoods)
    } else {
        let channel = typed.channel().map_err(|error| as_a_table(params, &typed, &error).unwrap_or(error))?;
        let priors = match read_source(params, "source")? {
            Some(source) => {
                pen.is_decimal &= is_decimal(&source);
                let priors = aligned(params, "source", &source, &inputs, !input_names.is_empty())?;
                // The source's own names are used where the matrix has none.
                if input_names.is_empty()
                    && source.len() == inputs.len()
                    && is_named(&source, &params.text("source")?.unwrap_or_default())
                {
                    let places = labels::matched(source.symbols(), &inputs)
                        .unwrap_or_else(|| (0..inputs.len()).collect());
                    places
                        .into_iter()
                        .zip(source.symbols())
                        .for_each(|(place, name)| inputs[place] = name.clone());
                }
                priors
            }
            None => Distribution::uniform(rows.len()),
        };
        (channel.joint(&priors), channel.rows().iter().cloned().map(Some).collect())
    };
    typed.check_label(params, if typed.field == "table" { "P(x,y)" } else { "P(y|x)" })?;
    Ok(Input {
        typed,
        joint,
        likelihoods,
        inputs,
        outputs,
        pen,
        quoted_source: Quotation::of(params, "source"),
    })
}

/// Whole numbers are counts, as in a source. Anything else must sum to 1.
fn table(params: &Params, typed: &Typed) -> Result<Joint, InputError> {
    let rows = typed.by_input();
    let (weights, denominator) = over_one_denominator(&rows.concat()).map_err(too_long).blame("table")?;
    let joint = Joint::new(weights.chunks(rows[0].len()).map(<[_]>::to_vec).collect());
    let joint = joint.ok_or_else(|| InputError::new("table", label!("all-zero")))?;
    let sum = BigRational::new(joint.input().total().clone().into(), denominator.into());
    if sum.is_one() {
        return Ok(joint);
    }
    let scaled = || {
        typed.holding(rows.iter().map(|row| row.iter().map(|entry| entry / &sum).collect()).collect()).write()
    };
    if let Some(inner) = without_totals(&rows) {
        let inner = Fractions { names: Default::default(), ..typed.holding(inner) };
        return Err(InputError::new("table", label!("unheaded-totals"))
            .with_fix(label!("fix-margins"), &[("table", &inner.write())])
            .with_fix(label!("fix-entries"), &[("table", &scaled())]));
    }
    let whole_lines =
        [typed.lines, Lines::Rows, Lines::Columns].into_iter().find(|&lines| typed.is_stochastic(lines));
    let error = match whole_lines.map(Lines::name) {
        Some(lines) => InputError::new("table", message!("a-channel", lines)).with_fix(
            label!("fix-as-channel"),
            &[("matrix", &params.text("table")?.unwrap_or_default()), ("table", ""), (INPUTS.name, lines)],
        ),
        None if typed.fractions.is_whole => return Ok(joint),
        None => InputError::new("table", message!("table-sum", sum = typed.pen().probability(&sum))),
    };
    Err(error.with_fix(label!("fix-scale-table"), &[("table", &scaled())]))
}

/// The rest, if the last row and the last column are its sums.
fn without_totals(rows: &[Vec<BigRational>]) -> Option<Vec<Vec<BigRational>>> {
    let ends_in_its_sum = |line: &Vec<BigRational>| {
        line.split_last().is_some_and(|(last, rest)| rest.len() > 1 && matrix::sum(rest).as_ref() == Ok(last))
    };
    let inner = || rows[..rows.len() - 1].iter().map(|row| row[..row.len() - 1].to_vec()).collect();
    (rows.iter().all(ends_in_its_sum) && transposed(rows).iter().all(ends_in_its_sum)).then(inner)
}

/// The refusal of a channel whose entries sum to 1 all together.
fn as_a_table(params: &Params, typed: &Typed, fault: &InputError) -> Option<InputError> {
    let entries = typed.fractions.rows.concat();
    let is_table = matrix::sum(&entries).is_ok_and(|sum| sum.is_one());
    let text = params.text("matrix").ok()?.filter(|_| is_table)?;
    let error = InputError::new("matrix", list::sentences([fault.message.clone(), message!("a-table")]));
    Some(error.with_fix(label!("fix-as-table"), &[("table", &text), ("matrix", ""), ("source", "")]))
}

/// A cell that is typed in, or a dragged probability of the source.
pub fn revise(params: &Params, place: &str, value: &str) -> Option<Action> {
    let input = read(params).ok()?;
    if let Some(place) = Place::read(place) {
        return Some(revised(input.typed.fractions.clone(), place, value, input.keeping()));
    }
    let shares = sliders::given_way(&input.joint.input().floats(), place, value)?;
    let is_numbered = input.inputs == numbered('x', shares.len());
    let names = if is_numbered { (0..shares.len()).map(letter_name).collect() } else { input.inputs };
    Some(Action::set("source", source::write(&names, shares.iter().map(|share| number::write(share, true)))))
}
