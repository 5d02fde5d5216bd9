//! What the labs' tests share: a lab's page, drawn from the query of a link.

use crate::Params;
use crate::lab::AnyLab;
use crate::lesson::View;
use crate::link::parse_query;
use crate::scene::{Action, Figure, Mark, Scene, Verdict};

pub fn drawn_from(lab: &AnyLab, params: &Params) -> Scene {
    (lab.run)(params).unwrap().scene(&View(params))
}

pub fn drawn(lab: &AnyLab, query: &str) -> Scene {
    drawn_from(lab, &parse_query(query))
}

/// The step's sentence, without its formatting.
pub fn sentence(lab: &AnyLab, query: &str) -> String {
    drawn(lab, query).steps.unwrap().sentence.plain()
}

/// The first on the page.
pub fn verdict(scene: &Scene) -> &Verdict {
    let found = scene.figures().find_map(|figure| match figure {
        Figure::Verdict(verdict) => Some(verdict),
        _ => None,
    });
    found.unwrap()
}

/// The query of the example whose name starts so.
pub fn example(lab: &AnyLab, name: &str) -> &'static str {
    lab.lesson.examples.iter().find(|example| example.0.text().starts_with(name)).unwrap().1
}

/// Everything in a figure that can be toned or clicked.
pub fn marks(figure: &Figure) -> Vec<&Mark> {
    match figure {
        Figure::Bits(grid) => {
            let groups = grid.rows.iter().flat_map(|row| &row.groups);
            groups.flat_map(|group| group.bits.iter().map(|bit| &bit.mark).chain([&group.mark])).collect()
        }
        Figure::Table(table) => {
            let rows = table.rows.iter();
            rows.flat_map(|row| row.cells.iter().map(|cell| &cell.mark).chain([&row.mark])).collect()
        }
        Figure::Drawing(drawing) => {
            let items = drawing.items.iter().map(|item| &item.mark);
            items.chain(drawing.bits.iter().map(|(_, bit)| &bit.mark)).collect()
        }
        Figure::Bars(bars) => bars.rows.iter().map(|bar| &bar.mark).collect(),
        Figure::Strip(strip) => strip.tokens.iter().map(|token| &token.mark).collect(),
        _ => Vec::new(),
    }
}

/// Those of a figure's buttons or marks.
pub fn actions(figure: &Figure) -> Vec<&Action> {
    match figure {
        Figure::Buttons(buttons) => buttons.iter().flat_map(|button| &button.action).collect(),
        _ => marks(figure).into_iter().flat_map(|mark| &mark.action).collect(),
    }
}
