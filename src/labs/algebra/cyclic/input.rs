//! The form, and the code and the transmission that it describes.

use algorithms::algebra::{self, LARGEST_ORDER, Polynomial, factors};
use algorithms::correct::cyclic::{Bch, BchError, CyclicCode, Method};
use kit::form::{Choice, Field};
use kit::input::algebra::field::{self, MODULUS, Q};
use kit::input::algebra::polynomial::{self, Order};
use kit::input::whole;
use kit::polynomials::spelt;
use kit::{InputError, Params, label, message};

use crate::common::transmission::{self, Coding, Transmission};

pub const POLYNOMIAL: &str = "polynomial";
pub const CHOICES: &[&str] = &[POLYNOMIAL, "contains", "t"];
const LONGEST: usize = 1_023;

/// Up to these, a run takes less than a keystroke.
const QUICK_LENGTH: usize = 256;
const QUICK_FIELD: usize = 1 << 10;
const QUICK_WORK: u64 = 1 << 20;

const ORDER: Choice<Order> = Choice {
    name: "order",
    label: label!("field-order"),
    options: &[("high", label!("order-high"), Order::High), ("low", label!("order-low"), Order::Low)],
};
const SYSTEMATIC: Choice<bool> = Choice {
    name: "systematic",
    label: label!("field-systematic"),
    options: &[("1", label!("systematic-yes"), true), ("0", label!("systematic-no"), false)],
};
const METHOD: Choice<Method> = Choice {
    name: "method",
    label: label!("field-method"),
    options: &[
        ("berlekamp", label!("method-berlekamp"), Method::Berlekamp),
        ("peterson", label!("method-peterson"), Method::Peterson),
    ],
};

pub struct Input {
    pub field: algebra::Field,
    pub n: usize,
    pub order: Order,
    pub is_systematic: bool,
    pub method: Method,
    /// Without one, the page only factors x^n − 1.
    pub chosen: Option<Chosen>,
}

pub struct Chosen {
    pub code: CyclicCode,
    pub way: Way,
    pub transmission: Transmission,
}

/// How the generator was chosen.
pub enum Way {
    Typed,
    Containing(Polynomial),
    Bch(Box<Bch>),
}

impl Chosen {
    pub fn bch(&self) -> Option<&Bch> {
        if let Way::Bch(bch) = &self.way { Some(bch) } else { None }
    }
}

pub fn fields(params: &Params) -> Vec<Field> {
    let (has_code, is_bch) =
        (CHOICES.iter().any(|name| params.size(name) > 0), params.one_of(CHOICES) == Ok("t"));
    let input = (!is_costly(params)).then(|| read(params).ok()).flatten();
    let generator = input
        .as_ref()
        .and_then(|input| input.chosen.as_ref())
        .map(|chosen| format!("{POLYNOMIAL}={}", chosen.code.generator).replace('+', "%2B"));
    let shown = input.and_then(|input| Some((input.chosen?.transmission, input.field)));
    let extension = if is_bch {
        length(params).ok().and_then(|n| Bch::field_order(n).ok())
    } else {
        field::order(params, 2).ok()
    };
    let mut fields = vec![
        Field::text(POLYNOMIAL, label!("field-polynomial"))
            .placeholder(label!("polynomial-placeholder"))
            .restating(CHOICES, params, generator.as_deref())
            .belongs_to(&["n", Q]),
        Field::text("contains", label!("field-contains"))
            .one_of(CHOICES, params, "contains=x%2B1")
            .belongs_to(&["n", Q]),
        Field::short("t", label!("field-t")).one_of(CHOICES, params, "t=1").belongs_to(&[Q]),
        Field::short("n", label!("field-n")),
    ];
    fields.extend(
        transmission::fields(params, &["n", POLYNOMIAL, "contains", "t"], shown)
            .map(|field| field.applies(has_code)),
    );
    fields.extend([
        field::q_field(2),
        ORDER.field(),
        SYSTEMATIC.field().applies(has_code),
        METHOD.field().applies(is_bch),
        field::modulus_field(extension, params).belongs_to(if is_bch { &["n"] } else { &[] }),
    ]);
    fields
}

pub fn is_costly(params: &Params) -> bool {
    let Ok(n) = length(params) else { return false };
    let has_large_field = params.size("t") > 0 && Bch::field_order(n).is_ok_and(|order| order > QUICK_FIELD);
    let is_searched_long = |input: Input| {
        let work = input.chosen.map(|chosen| {
            if chosen.bch().is_some() {
                chosen.code.size().weighing().unwrap_or(0)
            } else {
                chosen.code.size().work()
            }
        });
        work.unwrap_or(0) + (n * n * input.field.order() / 4) as u64 > QUICK_WORK
    };
    n > QUICK_LENGTH
        || has_large_field
        || params.size(POLYNOMIAL) + params.size("contains") > 2_000
        || read(params).is_ok_and(is_searched_long)
}

fn length(params: &Params) -> Result<usize, InputError> {
    params.required("n", label!("type-n"), |typed| whole::read(typed, 1..=LONGEST as u64)).map(|n| n as usize)
}

pub fn read(params: &Params) -> Result<Input, InputError> {
    let (order, is_systematic, method) =
        (ORDER.read(params)?, SYSTEMATIC.read(params)?, METHOD.read(params)?);
    let (n, choice) = (length(params)?, params.one_of(CHOICES)?);
    // With t, the modulus is that of the field in which the roots lie.
    let field = if choice == "t" {
        field::of_order(&Params::default(), field::order(params, 2)?)?
    } else {
        field::read(params, 2)?
    };
    let found = match choice {
        POLYNOMIAL => typed(params, &field, n, order)?.map(|code| (code, Way::Typed)),
        "t" => bch(params, &field, n)?.map(|bch| (bch.code(), Way::Bch(Box::new(bch)))),
        _ => {
            let word = Coding { field: &field, n, k: 0, order: Some(order), encode: &|_| Vec::new() }
                .word(params, "contains", n)?;
            word.map(|word| order.polynomial(&word))
                .map(|word| (CyclicCode::containing(field.clone(), n, &word), Way::Containing(word)))
        }
    };
    let with_transmission = |(code, way): (CyclicCode, Way)| {
        let encode = |message: &[u16]| order.word(&code.encode(&order.polynomial(message), is_systematic), n);
        let transmission =
            Coding { field: &field, n, k: code.k(), order: Some(order), encode: &encode }.read(params)?;
        Ok(Chosen { code, way, transmission })
    };
    Ok(Input { chosen: found.map(with_transmission).transpose()?, field, n, order, is_systematic, method })
}

fn typed(
    params: &Params,
    field: &algebra::Field,
    n: usize,
    order: Order,
) -> Result<Option<CyclicCode>, InputError> {
    let Some(generator) =
        params.optional(POLYNOMIAL, |typed| polynomial::read(typed, field, order, LONGEST))?
    else {
        return Ok(None);
    };
    if generator.is_zero() {
        return Err(InputError::new(POLYNOMIAL, message!("zero-generator", n)));
    }
    CyclicCode::new(field.clone(), n, &generator).map(Some).map_err(|remainder| {
        let cause = message!(
            "no-divisor",
            generator = spelt(&generator),
            cycle = format!("x{} − 1", kit::words::raised(n)),
            remainder = spelt(&remainder)
        );
        let mut error = InputError::new(POLYNOMIAL, cause);
        if let Some(fitting) = least_length(&generator, field) {
            let (length, lengthened) = (fitting.to_string(), params.clone().with("n", fitting.to_string()));
            let changes = [("n", &*length), ("message", ""), ("flip", ""), ("received", "")];
            let words_fit = read(&lengthened).is_ok();
            error = error
                .with_fix(message!("use-length", n = fitting), &changes[..if words_fit { 1 } else { 4 }]);
        }
        error.with_fix(label!("choose-factors"), &[(POLYNOMIAL, "")])
    })
}

fn least_length(generator: &Polynomial, field: &algebra::Field) -> Option<usize> {
    let next = |power: &Polynomial| Some(power.shifted(1).remainder(generator, field));
    std::iter::successors(Some(Polynomial::one()), next)
        .take(LONGEST + 1)
        .skip(1)
        .position(|power| power == Polynomial::one())
        .map(|index| index + 1)
}

fn bch(params: &Params, base: &algebra::Field, n: usize) -> Result<Option<Bch>, InputError> {
    let Some(t) =
        params.optional("t", |typed| whole::read(typed, 1..=LONGEST as u64 / 2))?.map(|t| t as usize)
    else {
        return Ok(None);
    };
    if base.order() != 2 {
        return Err(InputError::new(Q, label!("bch-is-binary")).with_fix(label!("use-bits"), &[(Q, "")]));
    }
    let usual = (n + 1).next_power_of_two().max(8) - 1;
    let order = Bch::field_order(n).map_err(|error| {
        let cause = match error {
            BchError::EvenLength => message!("bch-is-odd"),
            BchError::FieldTooLarge(degree) => {
                message!("roots-too-far", degree, limit = LARGEST_ORDER.ilog2())
            }
        };
        InputError::new("n", cause)
            .with_fix(message!("use-length", n = usual), &[("n", &usual.to_string())])
            .with_fix(label!("choose-factors"), &[("t", "")])
    })?;
    if 2 * t >= n {
        let most = (n - 1) / 2;
        return Err(InputError::new("t", message!("too-many-errors", n, most))
            .with_fix(message!("use-t", t = most), &[("t", &most.to_string())]));
    }
    let without_other_fields = |mut error: InputError| {
        error.fixes.retain(|fix| fix.set[0].0 == MODULUS);
        error
    };
    let extension =
        field::of_order(params, order).and_then(field::primitive).map_err(without_other_fields)?;
    Ok(Some(Bch::new(extension, n, t)))
}

/// The cosets that give the factors their degrees, and how often each factor comes.
pub fn cosets(input: &Input) -> (Vec<Vec<usize>>, usize) {
    let (length, repeats) = factors::without_repeats(input.n, &input.field);
    (factors::cosets(length, input.field.order()), repeats)
}
