//! The code itself: its polynomials, its ring of shifts, its matrices, and the syndromes of single errors.

use algorithms::algebra::{Matrix, Polynomial, Word};
use kit::figures::dial::{Dial, Hour, MOST_FACES};
use kit::input::algebra::word::write;
use kit::polynomials::shown;
use kit::prose::Prose;
use kit::scene::{Action, Align, Button, Card, Cell, Mark, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::Page;
use crate::common::tables::{self, Grid, WIDEST, brief, in_a_row, link};
use crate::cyclic::input::Chosen;
use crate::cyclic::stages::Stage;

/// The view parameter for how far the ring is turned.
pub const TURN: &str = "turn";

pub fn summary(page: &Page, chosen @ Chosen { code, .. }: &Chosen) -> Card {
    let (field, n, k) = (&code.field, code.n, code.k());
    let parameters = tables::parameters(n, k, page.report.distance);
    let strength = match (page.report.distance, chosen.bch()) {
        (distance, Some(bch)) => {
            prose!("designed", t = bch.t, designed = 2 * bch.t + 1, is_searched = distance.is_some())
        }
        (Some(distance), None) => prose!("corrects", count = (distance - 1) / 2),
        _ if k == 0 => prose!("zero-code"),
        _ => prose!("not-searched"),
    };
    let order = if page.input.order == kit::input::algebra::polynomial::Order::Low { "low" } else { "" };
    let dual = link(
        label!("open-dual"),
        "cyclic",
        field,
        &[("n", &n.to_string()), ("polynomial", &code.dual().generator.to_string()), ("order", order)],
    );
    let linear = (k > 0 && n <= 128).then(|| {
        link(
            label!("open-linear"),
            "linear",
            field,
            &[("generator", &tables::rows(&generator(page, chosen), field))],
        )
    });
    let named =
        |name: &str, polynomial: &Polynomial| Prose::math(name).then("\u{A0}= ").then(shown(polynomial));
    Card::new(text!("code-title", parameters, q = field.order(), is_bch = chosen.bch().is_some()), "")
        .with(named("g(x)", &code.generator))
        .with(named("h(x)", &code.check))
        .with(strength)
        .maybe(in_a_row([dual, linear.flatten()]))
}

/// The codeword of each message that has a single 1.
fn generator(page: &Page, Chosen { code, .. }: &Chosen) -> Matrix {
    let (order, k) = (page.input.order, code.k());
    let row = |index| {
        order
            .word(&code.encode(&Polynomial::term(1, order.power(index, k)), page.input.is_systematic), code.n)
    };
    Matrix::new((0..k).map(row).collect(), code.n)
}

pub fn matrices(page: &Page, chosen @ Chosen { code, .. }: &Chosen) -> Option<Card> {
    let (order, n, is_systematic) = (page.input.order, code.n, page.input.is_systematic);
    (n <= WIDEST).then_some(())?;
    let (dual, count) = (code.dual().generator, code.checks());
    let checks = match is_systematic {
        true => Matrix::new(
            (0..n)
                .map(|index| order.word(&code.syndrome(&Polynomial::term(1, order.power(index, n))), count))
                .collect(),
            count,
        )
        .transposed(),
        false => Matrix::new(
            (0..count).map(|index| order.word(&dual.shifted(order.power(index, count)), n)).collect(),
            n,
        ),
    };
    let columns = super::power_names(page.input);
    let (low, high): (Vec<usize>, Vec<usize>) =
        (0..n).filter(|_| is_systematic).partition(|&index| order.power(index, n) < count);
    let card = Card::new(label!("matrices"), prose!("matrices-note", is_systematic));
    let card =
        Grid { name: "G", matrix: &generator(page, chosen), columns: &columns, tinted: &high, editing: None }
            .add_to(card, &code.field, page.view);
    let card = Grid { name: "H", matrix: &checks, columns: &columns, tinted: &low, editing: None }.add_to(
        card,
        &code.field,
        page.view,
    );
    Some(card.with(prose!("dual-generator", dual = shown(&dual))))
}

pub fn ring(page: &Page, Chosen { code, transmission, .. }: &Chosen) -> Option<Card> {
    let (n, order, field) = (code.n, page.input.order, &code.field);
    ((2..=MOST_FACES).contains(&n) && code.k() > 0).then_some(())?;
    let known =
        transmission.sent.as_ref().or(page.working.corrected.as_ref()).map(|word| page.polynomial(word));
    let codeword = known.filter(|word| !word.is_zero()).unwrap_or_else(|| code.generator.clone());
    let turn = page.view.number(TURN).map_or(0, |turn| (turn % n as u64) as usize);
    let (turned, word): (_, Word) = (code.turned(&codeword, turn), order.word(&codeword, n));
    // Read clockwise from the top, the ring is the word as it is written.
    let hour = |(index, &symbol): (usize, &u16)| {
        let (power, place) = (order.power(index, n), order.power((order.power(index, n) + turn) % n, n));
        let to_the_top = Action::set(TURN, (order.power(0, n) + n - power) % n);
        Hour::new(
            place as u64,
            symbol,
            Mark::from(if symbol == 0 { Tone::Plain } else { Tone::Check })
                .click(text!("turn-to", position = index + 1), to_the_top),
        )
    };
    let dial = Dial {
        label: text!("ring-label"),
        count: n as u64,
        hours: word.iter().enumerate().map(hour).collect(),
        hand: Some(0),
        is_small: true,
        caption: brief(&order.word(&turned, n), field),
        ..Dial::default()
    };
    let message = write(&order.word(&code.message(&turned, page.input.is_systematic), code.k()), field);
    let send = Action::set("message", message).and(Action::remove_all([TURN, "received", "step"]));
    let buttons = vec![
        Button::new(label!("shift"), Action::set(TURN, (turn + 1) % n)),
        Button::new(label!("send-shift"), (turn > 0).then_some(send)),
    ];
    let multiple =
        prose!("still-a-multiple", turn, quotient = shown(&turned.quotient(&code.generator, field)));
    Some(Card::new(label!("ring"), label!("ring-note")).with(dial.draw()).with(multiple).with(buttons))
}

pub fn lookup(page: &Page, chosen @ Chosen { code, .. }: &Chosen) -> Option<Card> {
    (chosen.bch().is_none() && code.n <= 64 && code.checks() > 0).then_some(())?;
    let error = page.working.error.as_ref().filter(|_| page.time.has_reached(Stage::Lookup));
    let row = |power: usize| {
        let (single, factor) =
            (Polynomial::term(1, power), error.map_or(0, |error| error.coefficient(power)));
        let note = match factor {
            0 => String::new(),
            1 => "←".into(),
            _ => format!("← ×{factor}"),
        };
        let mark = Mark::from(if factor == 0 { Tone::Plain } else { Tone::Focus })
            .topic(page.input.order.power(power, code.n));
        TableRow::new([Cell::from(shown(&single)), shown(&code.syndrome(&single)).into(), note.into()])
            .marked(mark)
    };
    let table = Table::new(label!("lookup"))
        .dense()
        .column(label!("column-error"), Align::Left)
        .column(label!("column-syndrome"), Align::Right)
        .column("", Align::Left);
    Some(Card::new(label!("lookup"), label!("lookup-note")).with(table.rows((0..code.n).map(row))))
}
