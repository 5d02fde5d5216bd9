//! The form, and the code and the transmission that it describes.

use algorithms::algebra::{self, Matrix, Side};
use algorithms::correct::linear::{LinearCode, Size};
use kit::figures::matrix::Place;
use kit::form::{Choice, Field, Takes};
use kit::input::algebra::element;
use kit::input::algebra::field::{self, Q};
use kit::scene::Action;
use kit::{InputError, Params, label};

use crate::common::tables::{self, numbered};
use crate::common::transmission::{self, Coding, Transmission};

mod equations;
mod matrix;
mod names;

pub use equations::Equations;

const DEFINITIONS: &[&str] = &["generator", "checks", "equations", "code"];
/// The longest word.
pub const LONGEST: usize = 1_024;

/// Up to these, a run takes less than a keystroke.
const QUICK_BYTES: usize = 6_000;
const QUICK_LENGTH: usize = 128;
const QUICK_WORK: u64 = 1 << 20;

const FORM: Choice<Side> = Choice {
    name: "form",
    label: label!("field-form"),
    options: &[("left", label!("form-left"), Side::Left), ("right", label!("form-right"), Side::Right)],
};

/// The way in which the code was given.
pub enum Definition {
    Generator,
    Checks,
    Equations(Equations),
    /// With its name in a link.
    Named(String),
}

pub struct Input {
    pub code: LinearCode,
    pub definition: Definition,
    /// G or H, as it was read.
    pub given: Matrix,
    pub side: Side,
    /// What each position is called.
    pub columns: Vec<String>,
    pub transmission: Transmission,
}

impl Input {
    pub fn is_from_checks(&self) -> bool {
        matches!(self.definition, Definition::Checks | Definition::Equations(_))
    }

    /// The side on which the reduction of the given matrix puts its identity.
    pub fn reducing_side(&self) -> Side {
        if self.is_from_checks() { self.side.other() } else { self.side }
    }

    pub fn reduction(&self) -> &algebra::Reduction {
        if self.is_from_checks() { &self.code.dual } else { &self.code.standard }
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let definition = |field: Field, opening| field.one_of(DEFINITIONS, params, opening);
    let shown = (!is_costly(params)).then(|| read(params).ok()).flatten();
    let usual = if usual_side(params) == Side::Right { "right" } else { "left" };
    let mut fields = vec![
        definition(
            Field::text("generator", label!("field-generator")).takes(Takes::Table),
            "generator=100110 010101 001011",
        ),
        definition(
            Field::text("checks", label!("field-checks")).takes(Takes::Table),
            "checks=110100 101010 011001",
        ),
        definition(
            Field::text("equations", label!("field-equations")),
            "equations=p1 = d1 %2B d2, p2 = d1 %2B d3, p3 = d2 %2B d3",
        ),
        definition(Field::short("code", label!("field-code")).placeholder("hamming-7"), "code=golay-23"),
        field::q_field(2).prominent(),
    ];
    fields.extend(transmission::fields(
        params,
        DEFINITIONS,
        shown.map(|input| (input.transmission, input.code.field)),
    ));
    fields.extend([FORM.field().default(usual), field::modulus_field(field::order(params, 2).ok(), params)]);
    fields
}

/// Right only for a typed generator that ends in the identity and does not begin with it.
fn usual_side(params: &Params) -> Side {
    let typed = (params.size("generator") > 0)
        .then(|| matrix::read(params, "generator", &field::read(params, 2).ok()?).ok());
    match typed.flatten() {
        Some(rows) if rows.has_identity(Side::Right) && !rows.has_identity(Side::Left) => Side::Right,
        _ => Side::Left,
    }
}

pub fn is_costly(params: &Params) -> bool {
    let is_large = |size: Size| size.n > QUICK_LENGTH || size.work() > QUICK_WORK;
    DEFINITIONS.iter().any(|name| params.size(name) > QUICK_BYTES) || size(params).is_some_and(is_large)
}

/// Where it can be found quickly. A long code's dimension is only guessed.
pub fn size(params: &Params) -> Option<Size> {
    DEFINITIONS.iter().all(|name| params.size(name) <= QUICK_BYTES).then_some(())?;
    let field = field::read(params, 2).ok()?;
    let (given, definition) = read_definition(params, &field).ok()?;
    let rank = if given.width > QUICK_LENGTH {
        given.height().min(given.width)
    } else {
        given.reduce(Side::Left, &field).pivots.len()
    };
    let k = if matches!(definition, Definition::Checks | Definition::Equations(_)) {
        given.width - rank
    } else {
        rank
    };
    Some(Size { q: field.order(), n: given.width, k })
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let field = field::read(params, 2)?;
    let (given, definition) = read_definition(params, &field)?;
    let side =
        if params.typed(FORM.name).trim().is_empty() { usual_side(params) } else { FORM.read(params)? };
    let mut code = match definition {
        Definition::Generator | Definition::Named(_) => LinearCode::generated(field, given.clone(), side),
        _ => LinearCode::checked(field, given.clone(), side),
    };
    let mut columns = numbered(1, code.n());
    if let Definition::Equations(equations) = &definition {
        columns.clone_from(&equations.names);
        code.generator = equations.generator(&given, &code.field).unwrap_or(code.generator);
    }
    let coding = Coding {
        field: &code.field,
        n: code.n(),
        k: code.k(),
        order: None,
        encode: &|message| code.encode(message),
    };
    Ok(Input { transmission: coding.read(params)?, code, definition, given, side, columns })
}

fn read_definition(params: &Params, field: &algebra::Field) -> Result<(Matrix, Definition), InputError> {
    Ok(match params.one_of(DEFINITIONS)? {
        "generator" => (matrix::read(params, "generator", field)?, Definition::Generator),
        "checks" => (matrix::read(params, "checks", field)?, Definition::Checks),
        "equations" => {
            let (checks, equations) = params
                .required("equations", label!("type-equations"), |typed| equations::read(typed, field))?;
            if let Some(readings) = equations.two_readings(&checks, field) {
                let error = InputError::new("equations", label!("whole-word-or-checks"));
                let fixes =
                    [label!("use-as-whole-word"), label!("use-after-the-message")].into_iter().zip(readings);
                return Err(fixes.fold(error, |error, (fix, generator)| {
                    error.with_fix(fix, &[("equations", ""), ("generator", &tables::rows(&generator, field))])
                }));
            }
            (checks, Definition::Equations(equations))
        }
        _ => {
            let (generator, name) = params.required("code", label!("type-name"), names::read)?;
            if field.order() != 2 {
                return Err(InputError::new(Q, label!("names-are-binary"))
                    .with_fix(label!("use-bits"), &[(Q, ""), (field::MODULUS, "")]));
            }
            (generator, Definition::Named(name))
        }
    })
}

/// Puts a typed element in a cell of G or H.
pub fn revise(params: &Params, place: &str, typed: &str) -> Option<Action> {
    let (place, field) = (Place::read(place)?, field::read(params, 2).ok()?);
    let mut matrix = matrix::read(params, place.field, &field).ok()?;
    let Ok(value) = cell_value(typed, &field) else { return Some(place.refuse(typed)) };
    *matrix.rows.get_mut(place.row)?.get_mut(place.column)? = value;
    Some(place.accept(tables::rows(&matrix, &field), (matrix.height(), matrix.width)))
}

/// A number past the field's last is refused, and not reduced.
pub fn cell_value(typed: &str, field: &algebra::Field) -> Result<algebra::Element, kit::language::Message> {
    typed
        .trim()
        .parse()
        .map_or_else(|_| element::read(typed, field), |number| element::number(&number, field))
}
