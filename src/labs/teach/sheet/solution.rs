//! A worked solution: the answer, and as much of the lab's own page as shows how it is reached.

use kit::exercise::{ASK, Part, Posed};
use kit::lesson::View;
use kit::link::{Link, VERSION};
use kit::prose::Prose;
use kit::scene::{CardId, Figure, Mark, Scene, Tone};
use kit::{InputError, Params, label, prose};

pub struct Solution {
    /// The lab's title.
    pub topic: String,
    pub statement: Prose,
    answer: String,
    working: Vec<Figure>,
    link: Link,
}

impl Solution {
    pub fn of(lab: &str, params: &Params) -> Self {
        let lab =
            crate::on_paper().find(|other| other.name == lab).expect("a problem is of a registered lab");
        let link = Link { lab: lab.name.into(), params: params.clone() }.only(|name, _| name != ASK);
        let solve = |posed: Posed| {
            (posed.statement(), posed.key().map(|key| key.written), posed.solved.working(posed.question.name))
        };
        let posed = lab.exercise.expect("a problem comes from an exercise").pose(params, solve);
        let (statement, answer, parts) =
            posed.unwrap_or_else(|error| (Prose::default(), Err(error), Vec::new()));
        Self {
            topic: lab.lesson.title.into(),
            statement,
            answer: answer.unwrap_or_else(|error: InputError| error.message.into()),
            working: working(&link, parts).unwrap_or_default(),
            link: Link { params: link.params.with("v", VERSION.to_string()), ..link },
        }
    }

    /// `site` goes before the link to the lab. Without one there is no link.
    pub fn figures(&self, site: Option<&str>) -> Vec<Figure> {
        let mut answer = prose!("answer", answer = self.answer);
        if let Some(site) = site {
            let link = Prose::link(label!("step-through"), format!("{site}{}", self.link));
            answer = answer.then("\u{2003}").then(link);
        }
        [answer.into()].into_iter().chain(self.working.iter().cloned()).collect()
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
