//! A worked solution: the answer, and as much of the lab's own page as shows how it is reached.

use kit::exercise::{ASK, Part, Posed};
use kit::lesson::View;
use kit::link::{Link, VERSION};
use kit::prose::Prose;
use kit::scene::{CardId, Figure, Mark, Scene, Tone};
use kit::{Params, label, prose};

pub struct Solution {
    /// The lab's title.
    pub topic: String,
    pub statement: Prose,
    answers: Vec<Answer>,
    link: Link,
}

struct Answer {
    /// What a part asks for. A problem of one question says that in its statement.
    request: Option<Prose>,
    written: String,
    working: Vec<Figure>,
}

impl Solution {
    pub fn of(lab: &str, params: &Params, is_in_parts: bool) -> Self {
        let lab =
            crate::on_paper().find(|other| other.name == lab).expect("a problem is of a registered lab");
        let exercise = lab.exercise.expect("a problem comes from an exercise");
        let link = Link { lab: lab.name.into(), params: params.clone() }.only(|name, _| name != ASK);
        let parts = exercise.in_parts(params, 0).filter(|_| is_in_parts);
        let solve = |posed: Posed| {
            let questions = parts.as_ref().map_or(vec![posed.question], |parts| parts.questions.clone());
            let mut answers: Vec<Answer> = Vec::new();
            for (part, question) in questions.into_iter().enumerate() {
                let written = Posed { question, ..posed }
                    .key()
                    .map_or_else(|error| error.message.into(), |key| key.written);
                let mut working = working(&link, posed.solved.working(question.name)).unwrap_or_default();
                // What an earlier part has shown is not shown again.
                working.retain(|figure| answers.iter().all(|earlier| !earlier.working.contains(figure)));
                answers.push(Answer {
                    request: parts.as_ref().map(|parts| parts.request(part)),
                    written,
                    working,
                });
            }
            (posed.solved.statement(parts.as_ref().map_or(posed.question.name, |parts| parts.stem)), answers)
        };
        let (statement, answers) =
            exercise.pose(params, solve).unwrap_or_else(|error| (error.message.prose(), Vec::new()));
        Self {
            topic: lab.lesson.title.into(),
            statement,
            answers,
            link: Link { params: link.params.with("v", VERSION.to_string()), ..link },
        }
    }

    /// What follows the statement on the students' sheet.
    pub fn requests(&self) -> Vec<Figure> {
        self.answers.iter().filter_map(|answer| answer.request.clone()).map(Figure::from).collect()
    }

    /// What follows it in the solutions. `site` goes before the link to the lab. Without one there is no link.
    pub fn figures(&self, site: Option<&str>) -> Vec<Figure> {
        let mut link = site.map(|site| Prose::link(label!("step-through"), format!("{site}{}", self.link)));
        let mut figures = Vec::new();
        for Answer { request, written, working } in &self.answers {
            let answer = prose!("answer", answer = written);
            let line = request.clone().map_or(answer.clone(), |request| request.then(" ").then(answer));
            figures.push(
                link.take().into_iter().fold(line, |line, link| line.then("\u{2003}").then(link)).into(),
            );
            figures.extend(working.iter().cloned());
        }
        figures
    }
}

pub fn working(link: &Link, parts: Vec<Part>) -> Option<Vec<Figure>> {
    let run = (crate::on_paper().find(|lab| lab.name == link.lab)?.run)(&link.params).ok()?;
    let scene = run.scene(&View(&link.params));
    // A paged card gives every page.
    let cards = |id: CardId| {
        let found = card(&scene, id);
        let pager = found.iter().find_map(|figure| match figure {
            Figure::Pager(pager) => Some(pager.clone()),
            _ => None,
        });
        let Some(pager) = pager else { return found };
        let page = |first: usize| link.params.clone().with(&pager.parameter, first.to_string());
        (1..=pager.total)
            .step_by(pager.size)
            .flat_map(|first| card(&run.scene(&View(&page(first))), id))
            .collect()
    };
    let sentence = |step: usize| {
        let steps = run.steps(&View(&link.params.clone().with("step", step.to_string())))?;
        Some(Figure::from(steps.sentence))
    };
    let mut figures = Vec::new();
    for part in parts {
        match part {
            Part::Card(id) => figures.extend(cards(id).iter().filter_map(on_paper)),
            Part::CardAt(step, id) => {
                let scene = run.scene(&View(&link.params.clone().with("step", step.to_string())));
                figures.extend(card(&scene, id).iter().filter_map(on_paper));
            }
            Part::Tables(id) => {
                // Beside a table, a strip only says how far the steps have come.
                let has_table = cards(id).iter().any(|figure| matches!(figure, Figure::Table(_)));
                let is_wanted = |figure: &&Figure| match figure {
                    Figure::Strip(_) => !has_table,
                    other => matches!(other, Figure::Table(_)),
                };
                figures.extend(cards(id).iter().filter(is_wanted).filter_map(on_paper));
            }
            Part::Steps => figures.extend((1..=scene.steps.as_ref()?.last).filter_map(sentence)),
            Part::StepsFrom(first, last) => figures.extend((first..=last).filter_map(sentence)),
            Part::LastStep => figures.push(scene.steps.as_ref()?.sentence.clone().into()),
            Part::Legend(legend) => figures.push(legend.toned(Tone::Muted).into()),
            Part::Reason(reason) => figures.push(reason.into()),
        }
    }
    Some(figures)
}

/// A card's figures, without a sentence that only leads to a drawing.
fn card(scene: &Scene, id: CardId) -> Vec<Figure> {
    let figures = scene.cards().find(|card| card.id == Some(id)).map_or(&[][..], |card| &card.figures);
    let leads_to_a_drawing =
        |index: usize| matches!(figures[index..], [Figure::Prose(_), Figure::Drawing(_), ..]);
    (0..figures.len())
        .filter(|&index| !leads_to_a_drawing(index))
        .map(|index| figures[index].clone())
        .collect()
}

/// A figure with nothing to click and no current step, or `None` for one that paper has no use for.
fn on_paper(figure: &Figure) -> Option<Figure> {
    let still = |mark: &mut Mark| {
        *mark = if mark.tone == Tone::Focus { Tone::Plain } else { mark.tone }.into();
    };
    let mut figure = figure.clone();
    match &mut figure {
        Figure::Prose(_) => {}
        Figure::Strip(strip) => strip.tokens.iter_mut().for_each(|token| still(&mut token.mark)),
        Figure::Table(table) => table.rows.iter_mut().for_each(|row| {
            still(&mut row.mark);
            for cell in &mut row.cells {
                if cell.mark.action.is_some() && ["+", "−"].contains(&cell.content.plain().as_str()) {
                    cell.content = Prose::default();
                }
                still(&mut cell.mark);
            }
        }),
        _ => return None,
    }
    Some(figure)
}
