//! Seeded problems.

use algorithms::algebra::{Element, Field, Matrix, RowOperation, Side, weight};
use algorithms::correct::linear::LinearCode;
use kit::exercise::{Convention, Draw, Generator, require};
use kit::input::algebra::word::write;
use kit::language::{Message, list};
use kit::{Params, label, message};

use crate::common::practice::{damaged, drawn_word};
use crate::common::tables::rows;

pub const GENERATOR: Generator = Generator {
    kinds: 5,
    conventions: &[
        Convention::named("q").renamed("linear_q").labelled(label!("sheet-q")).checked_by(unsuited),
        Convention::named("form").renamed("linear_form").labelled(label!("sheet-form")),
    ],
    draw,
};

const FIELDS: [&str; 5] = ["2", "3", "4", "5", "7"];

fn unsuited(q: &str) -> Option<Message> {
    (!FIELDS.contains(&q)).then(|| message!("sheet-fields", sizes = list::or(FIELDS)))
}

/// Find H from G, repair an error, find the distance, the coset leaders, or G from H.
fn draw(draw: &mut Draw) -> Option<Params> {
    let field = Field::of_order(draw.conventions.typed("q").parse().unwrap_or(2)).ok()?;
    let side = if draw.conventions.has("form") { Side::Right } else { Side::Left };
    let (n, k) = match (field.order(), draw.kind) {
        (2, 3) => draw.graded([(5, 2), (6, 3), (7, 3)]),
        (2, _) => draw.graded([(5, 2), (6, 3), (8, 4)]),
        (3, 3) => draw.graded([(3, 1), (4, 2), (5, 2)]),
        (3, _) => draw.graded([(4, 2), (5, 2), (6, 3)]),
        (_, 3) => draw.graded([(3, 1), (4, 2), (4, 2)]),
        _ => draw.graded([(4, 2), (5, 2), (5, 3)]),
    };
    let row = |index: usize| {
        let mut halves =
            [(0..k).map(|column| Element::from(column == index)).collect(), drawn_word(draw, n - k, &field)];
        halves.rotate_left(usize::from(side == Side::Right));
        halves.concat()
    };
    let code = LinearCode::generated(field.clone(), Matrix::new((0..k).map(row).collect(), n), side);
    let distance = code.weights()?.distance()?;
    require(distance >= if [1, 3].contains(&draw.kind) { 3 } else { 2 })?;
    let given = if [1, 4].contains(&draw.kind) { &code.checks } else { &code.generator };
    let mixed = mixed(draw, given.clone(), &field);
    require(!mixed.has_identity(Side::Left) && !mixed.has_identity(Side::Right))?;
    let written = rows(&mixed, &field);
    Some(match draw.kind {
        1 => {
            let message = Some(drawn_word(draw, k, &field)).filter(|message| weight(message) > 0)?;
            let received = write(&damaged(draw, code.encode(&message), 1, &field), &field);
            draw.problem(&[("checks", &written), ("received", &received), ("ask", "corrected")])
        }
        // The lightest row is the tempting answer, and must be the wrong one.
        2 if mixed.rows.iter().any(|row| weight(row) == distance) => return None,
        4 => draw.problem(&[("checks", &written), ("ask", "standard")]),
        kind => {
            draw.problem(&[("generator", &written), ("ask", ["checks", "", "distance", "leaders"][kind])])
        }
    })
}

/// Other rows that span the same words.
fn mixed(draw: &mut Draw, mut matrix: Matrix, field: &Field) -> Matrix {
    for _ in 0..draw.graded([2, 3, 6]) {
        let (row, source) = (draw.below(matrix.height()), draw.below(matrix.height()));
        let factor = draw.within(1..=field.order() - 1) as Element;
        matrix.apply(
            if row == source {
                RowOperation::Scale { row, factor }
            } else {
                RowOperation::Add { row, factor, source }
            },
            field,
        );
    }
    matrix.rows = draw.shuffled(matrix.rows);
    matrix
}
