//! What the labs' tests share: a lab's page, drawn from the query of a link.

use crate::Params;
use crate::by_hand::Progress;
use crate::lab::{AnyLab, Lab, marked, report};
use crate::lesson::View;
use crate::link::{Link, parse_query};
use crate::marking::Grade;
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

/// Checks the field and the words of a refusal, and gives the result of each fix.
pub fn refused<L: Lab>(query: &str, field: &str, cause: &str) -> Vec<L::Report> {
    let params = parse_query(query);
    let error = report::<L>(&params).err().unwrap_or_else(|| panic!("{query} is accepted"));
    assert!(error.field == field && error.message.to_string().contains(cause), "{query}: {error}");
    error.fixes.iter().map(|fix| report::<L>(&applied(&params, &fix.into())).unwrap()).collect()
}

pub fn applied(params: &Params, action: &Action) -> Params {
    let mut link = Link { lab: String::new(), params: params.clone() };
    link.apply(action);
    link.params
}

pub fn revised<L: Lab>(params: &Params, place: &str, value: &str) -> Params {
    applied(params, &L::revise(params, place, value))
}

pub fn grade<L: Lab>(query: &str, answer: &str) -> Grade {
    let marked = marked::<L>(&parse_query(query).with("answer", answer));
    marked.unwrap_or_else(|error| panic!("{answer}: {error}")).mark.unwrap().verdict
}

/// The step's sentence and every paragraph, with plain spaces.
pub fn said(scene: &Scene) -> String {
    let paragraphs =
        scene.figures().filter_map(|figure| if let Figure::Prose(text) = figure { Some(text) } else { None });
    let all: Vec<String> =
        scene.steps.iter().map(|steps| &steps.sentence).chain(paragraphs).map(|text| text.plain()).collect();
    all.join("\n").replace('\u{A0}', " ")
}

pub fn says(lab: &AnyLab, query: &str, words: &str) {
    let said = said(&drawn(lab, query));
    assert!(said.contains(words), "{query} lacks “{words}”:\n{said}");
}

/// How far a list of moves gets.
pub fn progress<L: Lab>(query: &str, moves: &str) -> Progress {
    marked::<L>(&parse_query(query).with("moves", moves))
        .unwrap_or_else(|error| panic!("{moves}: {error}"))
        .progress
        .unwrap()
}
