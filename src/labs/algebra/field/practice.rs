//! The lab as an exercise.

use algorithms::algebra::{Element, Field, Polynomial, factors};
use kit::exercise::{Draw, Exercise, GIVEN, Generator, Keyed, Part, Parts, Question, require, those};
use kit::figures::expression;
use kit::input::algebra::polynomial::{self, Order};
use kit::input::algebra::{element, word};
use kit::input::expression::{Expression, is_alpha};
use kit::key::{Finding, Key, unnamed};
use kit::language::{Message, list};
use kit::polynomials::shown;
use kit::prose::Prose;
use kit::{Params, label, message};

use super::input::{self, EXPRESSION};
use super::scene::tables::{COSETS, POWERS};
use super::{Input, Report, by_hand, report};
use crate::common::practice::{A_NUMBER, A_POLYNOMIAL, YES_OR_NO};

pub type Problem<'a> = kit::exercise::Problem<'a, Input, Report>;

pub const EXERCISE: Exercise<Input, Report> = Exercise {
    questions,
    parts: &[Parts { stem: GIVEN, questions: &["value", "power", "order", "minimal_polynomial"] }],
    conventions: &[],
    values_to_try: |_, _| None,
    generator: Generator { kinds: 4, conventions: &[], draw },
    key,
    statement,
    hints: |problem, last| if problem.ask == "value" { 0..last.saturating_sub(1) } else { 0..0 },
    finds_an_item_a_step: |_| false,
    working,
    by_hand: by_hand::start,
};

fn questions(params: &Params) -> Vec<Question> {
    let report = input::read(params).and_then(|input| report::run(&input)).ok();
    let (has_value, is_primitive) =
        (params.size(EXPRESSION) > 0, report.as_ref().is_none_or(|report| report.primitive));
    let is_a_unit = has_value && report.is_none_or(|report| report.element != Some(0));
    let many = label!("how-polynomials");
    those([
        (has_value, Question::new("value", label!("value"), label!("ask-value"), A_POLYNOMIAL)),
        (
            is_a_unit && is_primitive,
            Question::new("power", label!("column-power"), label!("ask-power"), label!("how-an-exponent")),
        ),
        (is_a_unit, Question::new("order", label!("column-order"), label!("ask-order"), A_NUMBER)),
        (
            has_value,
            Question::new(
                "minimal_polynomial",
                label!("column-minimal"),
                label!("ask-minimal"),
                A_POLYNOMIAL,
            ),
        ),
        (is_primitive, Question::new("powers", label!("powers"), label!("ask-powers"), many)),
        (
            is_primitive,
            Question::new(
                "minimal_polynomials",
                label!("question-all-minimal"),
                label!("ask-all-minimal"),
                many,
            ),
        ),
        (true, Question::new("primitive", label!("column-primitive"), label!("ask-primitive"), YES_OR_NO)),
    ])
}

/// As a polynomial, which is not reduced here; as its vector; or as its number.
fn read_element(typed: &str, field: &Field) -> Result<String, Message> {
    let (typed, base) = (unnamed(typed), field.base());
    let byte = typed
        .strip_prefix('{')
        .and_then(|rest| rest.strip_suffix('}'))
        .filter(|byte| byte.len() == 2 && field.order() == 256);
    let typed = match byte {
        Some(byte) => format!("0x{byte}"),
        None if typed.starts_with("0x") => typed.into(),
        None => typed.replace("\\alpha", "x").replace("\\omega", "x").replace(is_alpha, "x"),
    };
    let vector =
        word::read(&typed, &base, field.degree()).ok().filter(|digits| digits.len() == field.degree());
    let read = match vector {
        Some(digits) => Polynomial::from_highest(&digits),
        None if polynomial::has_terms(&typed, &base) && !typed.starts_with("0x") && field.degree() > 1 => {
            polynomial::read(&typed, &base, Order::High, 1_024)?
        }
        None => field.polynomial(element::read(&typed, field)?),
    };
    Ok(read.to_string())
}

/// It takes the element only when that is reduced.
pub fn element_key(value: Element, field: &Field) -> Key {
    let (written, field) = (field.polynomial(value).to_string(), field.clone());
    Key::new("", vec![written.clone()], written, move |typed| {
        read_element(typed, &field).map(|read| vec![read])
    })
}

fn value_key(value: Element, field: Field) -> Key {
    element_key(value, &field).judged_by(move |given| {
        (element::read(&given.concat(), &field).ok()? == value).then(|| match given.concat().contains('+') {
            true => Finding::Wrong(None, label!("not-reduced").into()),
            false => Finding::Valid(label!("as-a-power-too").into()),
        })
    })
}

pub fn exponent_key(power: usize) -> Key {
    Key::whole(power).first_written(|typed| {
        Some(element::power_of_x(&Expression::read(unnamed(typed), element::VARIABLES).ok()?)?.to_string())
    })
}

fn listed(
    noun: &'static str,
    items: Vec<String>,
    read: impl Fn(&str) -> Result<Option<String>, Message> + 'static,
) -> Key {
    Key::new(noun, items.clone(), items.join(", "), move |typed| {
        // Spaces part the items where nothing else does.
        let typed = if typed.contains([',', ';', '\n', '=']) {
            typed.into()
        } else {
            typed.replace(" +", "+").replace("+ ", "+").replace(' ', ",")
        };
        let typed = typed.split([',', ';', '\n']).filter(|item| !item.trim().is_empty()).take(512);
        typed.filter_map(|item| read(unnamed(item)).transpose()).collect()
    })
}

fn key(&Problem { input: Input { field, .. }, report, ask }: &Problem) -> Keyed {
    let (own, base) = (field.clone(), field.base());
    Ok(match ask {
        "value" => report.element.map(|value| value_key(value, own).rule(label!("rule-value"))),
        "power" => report.power.map(|power| exponent_key(power).rule(label!("rule-power"))),
        "order" => report.order.map(|order| Key::whole(order).rule(label!("rule-order"))),
        "minimal_polynomial" => report.element.map(|value| {
            Key::polynomial(&factors::minimal_polynomial(value, field), &base, Order::High)
                .rule(label!("rule-minimal"))
        }),
        "powers" => report.powers.clone().map(|powers| {
            listed("item", powers, move |item| read_element(item, &own).map(Some)).rule(label!("rule-powers"))
        }),
        "minimal_polynomials" => report.minimal_polynomials.clone().map(|all| {
            // That of 0 may be listed too.
            let read = move |item: &str| {
                Ok(Some(polynomial::read(item, &base, Order::High, 64)?.to_string())
                    .filter(|read| read != "x"))
            };
            listed("", all, read).in_any_order().rule(label!("rule-minimal"))
        }),
        _ => Some(Key::yes_or_no(report.primitive, &["primitive"]).rule(label!("rule-primitive"))),
    })
}

fn statement(&Problem { input: Input { field, quoted, expression }, ask, .. }: &Problem) -> Prose {
    let made = match field.degree() {
        1 => message!("state-prime-field", q = field.order(), alpha = field.x()),
        _ => message!(
            "state-field",
            q = field.order(),
            prime = field.characteristic(),
            modulus = shown(field.modulus())
        ),
    };
    let element = expression
        .as_ref()
        .filter(|_| [GIVEN, "value", "power", "order", "minimal_polynomial"].contains(&ask));
    let task = match ask {
        "value" => message!("find-value"),
        "power" => message!("find-power"),
        "order" => message!("find-order"),
        "minimal_polynomial" => message!("find-minimal"),
        "powers" => message!("find-powers", last = field.order() - 2),
        "minimal_polynomials" => message!("find-all-minimal"),
        "primitive" => message!("find-primitive"),
        _ => Message::default(),
    };
    list::sentences([
        made,
        element
            .map(|element| message!("state-element", expression = expression::shown(element, &quoted.line())))
            .unwrap_or_default(),
        task,
    ])
    .prose()
}

fn working(problem: &Problem) -> Vec<Part> {
    let steps = Part::StepsFrom(1, problem.report.operations.len().max(1));
    match problem.ask {
        "value" => vec![steps],
        "power" => vec![steps, Part::Tables(POWERS)],
        "minimal_polynomial" => vec![steps, Part::Tables(POWERS), Part::Tables(COSETS)],
        "minimal_polynomials" => vec![Part::Tables(COSETS)],
        _ => vec![Part::Tables(POWERS)],
    }
}

/// A product, a quotient, a logarithm or a minimal polynomial.
fn draw(draw: &mut Draw) -> Option<Params> {
    let orders = draw.graded([[8, 8], [9, 16], [16, 27]]);
    let field = Field::of_order(draw.pick(&orders)).ok()?;
    let [one, other] =
        [(); 2].map(|()| draw.within(field.characteristic() + 1..=field.order() - 1) as Element);
    require(one != other && field.multiply(one, other) > 1 && field.add(one, other) > 1)?;
    let [first, second] = [one, other].map(|element| field.logarithm(element).unwrap_or(0));
    let [one, other] = [one, other].map(|element| field.polynomial(element));
    let (expression, ask) = match draw.kind {
        0 => (format!("({one})({other})"), "value"),
        1 => (format!("({one})/({other})"), "value"),
        2 => (format!("x^{first} + x^{second}"), "power"),
        _ => (format!("x^{first} x^{second}"), "minimal_polynomial"),
    };
    Some(draw.problem(&[("q", &field.order().to_string()), (EXPRESSION, &expression), ("ask", ask)]))
}
