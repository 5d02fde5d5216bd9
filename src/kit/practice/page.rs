//! The cards of a problem, and the one that stays above the working once it is shown.

use std::cell::OnceCell;

use super::hints::Hints;
use super::parts::{self, Parted};
use super::playing::Playing;
use super::verdict::Feedback;
use super::{CHECKED, HINTS, PRACTISE, Practised, check, fresh, is_on, stop};
use crate::by_hand::{Attempt, Unworkable, typed_moves};
use crate::exercise::{ANSWER, ASK, AnyExercise, Posed, Question};
use crate::input::text::trim;
use crate::language::Message;
use crate::lesson::View;
use crate::marking::{Assessment, assess};
use crate::prose::Prose;
use crate::scene::{Action, Button, Card, Column, Fields, Scene, Steps, Tone, Working};
use crate::words::shown;
use crate::{InputError, Params, prose, text};

/// The most characters of a solution that are repeated above the working.
const LONGEST_SOLUTION: usize = 400;

pub struct Page {
    exercise: AnyExercise,
    params: Params,
    question: Question,
    run: Box<dyn Practised>,
    /// Each of these takes a while, so it waits until it is wanted.
    assessment: OnceCell<Result<Assessment, InputError>>,
    solution: OnceCell<String>,
}

impl Page {
    pub fn new(exercise: AnyExercise, params: Params, question: Question, run: Box<dyn Practised>) -> Self {
        Self { exercise, params, question, run, assessment: OnceCell::new(), solution: OnceCell::new() }
    }

    fn problem(&self, view: &View) -> Scene {
        let hints = Hints { posed: self.posed(), solution: self.solution(), working: &*self.run };
        let is_checked = self.has_answer() && trim(view.text(CHECKED)) == trim(self.params.typed(ANSWER));
        let slip = is_checked.then(|| self.slip_step(view)).flatten();
        let reveal = stop(view.0).and(slip.map(|step| Action::set("step", step)).unwrap_or_default());
        let parted = Parted::new(self.posed(), &*self.run, view);
        let mut card = Card::new(text!("problem"), prose!("problem-note"));
        card = match &parted {
            Some(parted) => Card { figures: parted.figures(is_checked), ..card },
            None => card.with(self.posed().statement()).maybe(self.other_questions()),
        };
        let mut buttons = vec![Button::new(text!("check"), self.has_answer().then(|| check(&self.params)))];
        buttons.extend(parted.and_then(|parted| parted.next()));
        buttons.push(Button::new(text!("show-working"), reveal));
        buttons.extend(parts::switch(&self.posed(), view));
        card = card.with(Fields::named(&[ANSWER])).with(buttons);
        if is_checked {
            card.figures.extend(self.feedback(view).figures(slip));
        }
        let aside = [hints.card(view)].into_iter().chain(fresh::card(&self.exercise, view));
        // The typed answer keeps its place whatever the question, so that its field and tabs keep the focus.
        let by_hand = match self.run.by_hand(self.question.name) {
            Ok(work) => {
                let attempt = Attempt::new(work, &typed_moves(&self.params).unwrap_or_default());
                Playing { posed: self.posed(), attempt, is_quiet: is_checked }.card(view)
            }
            Err(cause) => {
                card.rank = Some(0);
                unworkable(cause).leading(1)
            }
        };
        Scene::default().row([(3, vec![by_hand]), (2, [card].into_iter().chain(aside).collect())]).leading()
    }

    fn working(&self, view: &View) -> Scene {
        let mut scene = self.run.scene(view);
        if self.has_answer() {
            let mut card = Card::new(text!("your-answer"), Prose::code(cut(self.params.typed(ANSWER))));
            card.figures = self.feedback(view).figures(self.slip_step(view));
            let solution =
                (!self.solution().is_empty()).then(|| prose!("solution", solution = cut(self.solution())));
            let card = card.maybe(solution).with(vec![
                Button::new(text!("back-to-problem"), Action::set(PRACTISE, 1).and(check(&self.params))),
                Button::new(text!("clear-answer"), Action::remove_all([ANSWER, ASK, CHECKED])),
            ]);
            let card = if scene.has_ranks() { card.leading(0) } else { card };
            scene.rows.insert(0, vec![Column { weight: 1, cards: vec![card] }]);
        }
        scene
    }

    fn posed(&self) -> Posed<'_> {
        Posed { exercise: &self.exercise, params: &self.params, question: self.question, solved: &*self.run }
    }

    fn has_answer(&self) -> bool {
        !trim(self.params.typed(ANSWER)).is_empty()
    }

    fn feedback(&self, view: &View) -> Feedback<'_> {
        let assessment = self.assessment.get_or_init(|| assess(&self.posed(), self.params.typed(ANSWER)));
        Feedback::new(self.posed(), assessment, fresh::is_drawn(&self.exercise, view))
    }

    fn solution(&self) -> &str {
        self.solution.get_or_init(|| self.posed().key().map(|key| key.written).unwrap_or_default())
    }

    /// The step at which the answer first goes wrong, where the working finds one item a step.
    fn slip_step(&self, view: &View) -> Option<usize> {
        let position = self.feedback(view).first_wrong()?;
        let last = self.run.steps(&View(&self.params))?.last;
        (self.run.finds_an_item_a_step(self.question.name) && position <= last).then_some(position)
    }

    fn other_questions(&self) -> Option<Vec<Button>> {
        let mut questions = self.exercise.questions(&self.params);
        questions.retain(|question| *question == self.question || !question.is_in_the_form);
        let button = |question: &Question| {
            let chosen = *question == self.question;
            let action = match chosen {
                true => Action::default(),
                false => Action::set(ASK, question.name).and(Action::remove_all([ANSWER, CHECKED, HINTS])),
            };
            Button::new(question.heading, action).pressed(chosen)
        };
        (questions.len() > 1).then(|| questions.iter().map(button).collect())
    }
}

impl Working for Page {
    fn steps(&self, view: &View) -> Option<Steps> {
        if is_on(view.0) { None } else { self.run.steps(view) }
    }

    fn scene(&self, view: &View) -> Scene {
        if is_on(view.0) { self.problem(view) } else { self.working(view) }
    }
}

/// The page of an input such as a file or a picture.
pub struct NoProblem {
    pub exercise: AnyExercise,
    pub run: Box<dyn Practised>,
}

impl Working for NoProblem {
    fn steps(&self, view: &View) -> Option<Steps> {
        if is_on(view.0) { None } else { self.run.steps(view) }
    }

    fn scene(&self, view: &View) -> Scene {
        if is_on(view.0) { no_problem(&self.exercise, view) } else { self.run.scene(view) }
    }
}

fn unworkable(cause: Unworkable) -> Card {
    Card::new(text!("by-hand"), "").with(Message::from(cause).prose().toned(Tone::Muted))
}

fn no_problem(exercise: &AnyExercise, view: &View) -> Scene {
    let card = Card::new(text!("problem"), "")
        .with(prose!("no-problem"))
        .with(vec![Button::new(text!("show-working"), stop(view.0))]);
    Scene::default().row([(3, vec![card]), (2, fresh::card(exercise, view).into_iter().collect())])
}

fn cut(text: &str) -> String {
    shown(text, LONGEST_SOLUTION).replace('␣', " ")
}
