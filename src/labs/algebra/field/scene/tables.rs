//! The table of powers, the cyclotomic cosets, and the tables of sums and products.

use algorithms::algebra::{Element, Field, Polynomial};
use kit::exercise::joined;
use kit::language::Label;
use kit::polynomials::shown;
use kit::prose::Prose;
use kit::scene::{Action, Align, Card, CardId, Cell, Mark, Pager, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::{FIRST_TOPIC, Page, element, power_name, vector};
use crate::common::tables::headed;
use crate::field::input::EXPRESSION;

pub const POWERS: CardId = CardId("powers");
pub const COSETS: CardId = CardId("cosets");
/// The view parameter for the first power on show.
pub const FIRST: &str = "powers";
const PAGE: usize = 16;
/// The largest field whose sums and products are all shown.
const MOST_TABLED: usize = 16;

pub fn powers(page: &Page) -> Card {
    let field = page.field;
    let follow = page.current().and_then(|element| field.logarithm(element)).unwrap_or(0);
    let pager = Pager::new(page.view, FIRST, label!("powers"), PAGE, field.order() - 1, follow);
    let kept = if field.degree() == 1 { vec![0, 3, 4] } else { vec![0, 1, 2, 3, 4] };
    let row = |power: usize| {
        let (own, name) = (field.alpha_to(power), power_name(power, field));
        if !page.is_known(power) {
            return TableRow::new([name].into_iter().chain(kept[1..].iter().map(|_| "·".into())))
                .marked(Tone::Ghost);
        }
        let mark = page.mark(own);
        let cells = [
            Cell::from(name).marked(Mark { tone: Tone::Plain, topic: None, ..mark.clone() }),
            element(own, field).into(),
            Cell::code(vector(own, field)),
            Cell::code(own),
            field.order_of(own).unwrap_or(1).to_string().into(),
        ];
        TableRow::new(kept.iter().map(|&column| cells[column].clone())).marked(Mark {
            action: None,
            label: String::new(),
            ..mark
        })
    };
    let headings = [
        label!("column-power"),
        label!("column-polynomial"),
        label!("column-vector"),
        label!("column-number"),
        label!("column-order"),
    ];
    let table = kept.iter().fold(Table::new(label!("powers")).dense(), |table, &column| {
        table.column(headings[column], Align::Right)
    });
    Card::new(label!("powers"), "")
        .known_as(POWERS)
        .with(table.rows(pager.range().map(row)))
        .maybe(pager.if_needed())
}

pub fn cosets(page: &Page) -> Card {
    let field = page.field;
    let row = |(members, minimal): &(Vec<usize>, Polynomial)| {
        let topics = members.iter().map(|&power| FIRST_TOPIC + usize::from(field.alpha_to(power)));
        let is_primitive = field.order_of(field.alpha_to(members[0])) == Some(field.order() - 1);
        let cells = [
            Cell { wraps: true, ..joined(members, ", ").into() },
            shown(minimal).into(),
            if is_primitive { "✓" } else { "" }.into(),
        ];
        TableRow::new(cells).marked(Mark::default().lit_by(topics))
    };
    let table = Table::new(label!("cosets"))
        .dense()
        .column(label!("column-exponents"), Align::Left)
        .column(label!("column-minimal"), Align::Left)
        .column(label!("column-primitive"), Align::Centre);
    let note = prose!("cosets-note", prime = field.characteristic(), count = field.order() - 1);
    Card::new(label!("cosets"), note).known_as(COSETS).with(table.rows(page.report.cosets.iter().map(row)))
}

pub fn arithmetic(&Page { field, .. }: &Page) -> Vec<Card> {
    match field.order() {
        ..=MOST_TABLED => vec![
            square(label!("sums"), ['+', '+'], Field::add, field),
            square(label!("products"), ['×', '*'], Field::multiply, field),
        ],
        _ => Vec::new(),
    }
}

fn square(
    title: Label,
    [shown, typed]: [char; 2],
    operation: fn(&Field, Element, Element) -> Element,
    field: &Field,
) -> Card {
    let row = |one: Element| {
        let cell = |other: Element| {
            let (value, sum) = (operation(field, one, other), format!("{one} {typed} {other}"));
            let mark = Mark::default().topic(FIRST_TOPIC + usize::from(value));
            Cell::code(value).marked(
                mark.click(text!("work-out", sum), Action::set(EXPRESSION, &sum).and(Action::remove("step"))),
            )
        };
        TableRow::new(
            [Cell::from(one.to_string()).marked(Tone::Muted)].into_iter().chain(field.elements().map(cell)),
        )
    };
    let headings = [shown.to_string()]
        .into_iter()
        .chain(field.elements().map(|element| element.to_string()))
        .map(Prose::from);
    let note = if field.degree() == 1 { Prose::default() } else { prose!("by-numbers") };
    Card::new(title, note).with(headed(title, headings).rows(field.elements().map(row)))
}
