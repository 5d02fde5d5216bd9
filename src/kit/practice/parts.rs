//! A problem practised in parts. One part is in hand, as `ask` and `answer`, and the link keeps the others' answers.

use super::verdict::Feedback;
use super::{CHECKED, HINTS, Practised, fresh};
use crate::by_hand::{Attempt, typed_moves};
use crate::exercise::{ANSWER, ASK, InParts, MOST_PARTS, Posed, Question};
use crate::input::text::trim;
use crate::lesson::View;
use crate::marking::assess;
use crate::moves::MOVES;
use crate::prose::Prose;
use crate::scene::{Action, Button, Figure, Tone};
use crate::words::shown;
use crate::{label, prose, text};

/// Which of the lab's sets of parts is wanted, from 1.
pub const PARTS: &str = "parts";

/// Each holds the problem's fingerprint, a colon and an answer, so that another problem passes it by.
pub const ANSWERS: [&str; MOST_PARTS] =
    ["answer_a", "answer_b", "answer_c", "answer_d", "answer_e", "answer_f", "answer_g", "answer_h"];

/// The most characters of an answer that are repeated.
const LONGEST_ANSWER: usize = 60;

pub struct Parted<'a> {
    posed: Posed<'a>,
    run: &'a dyn Practised,
    view: &'a View<'a>,
    parts: InParts,
    in_hand: usize,
}

/// Turns parts on or off, if the problem has any.
pub fn switch(posed: &Posed, view: &View) -> Option<Button> {
    let own = posed.exercise.in_parts(posed.params, 0);
    if own.is_some() && view.number(PARTS) > Some(0) {
        return Some(Button::new(label!("one-question"), Action::remove(PARTS)));
    }
    let about =
        |question: Question| posed.exercise.in_parts(&posed.params.clone().with(ASK, question.name), 0);
    let others = || {
        posed
            .exercise
            .questions(posed.params)
            .into_iter()
            .filter(|question| !question.is_in_the_form)
            .find_map(about)
    };
    let parts = own.or_else(others)?;
    // Whoever has begun on one of the parts stays there.
    let stays =
        parts.questions.contains(&posed.question) && posed.params.size(ANSWER) + posed.params.size(MOVES) > 0;
    Some(Button::new(
        label!("in-parts"),
        if stays { Action::set(PARTS, parts.index + 1) } else { opening(&parts) },
    ))
}

/// Turns to the first part.
pub fn opening(parts: &InParts) -> Action {
    Action::set(PARTS, parts.index + 1)
        .and(Action::set(ASK, parts.questions[0].name))
        .and(Action::remove_all([ANSWER, CHECKED, HINTS]))
}

impl<'a> Parted<'a> {
    pub fn new(posed: Posed<'a>, run: &'a dyn Practised, view: &'a View<'a>) -> Option<Self> {
        let wanted = view.number(PARTS)?.checked_sub(1)?;
        let parts = posed.exercise.in_parts(posed.params, wanted as usize)?;
        let in_hand = parts.questions.iter().position(|question| *question == posed.question)?;
        Some(Self { posed, run, view, parts, in_hand })
    }

    /// The statement, each part with how it stands, and the tabs.
    pub fn figures(&self, is_checked: bool) -> Vec<Figure> {
        let marks: Vec<Option<bool>> = (0..self.parts.questions.len())
            .map(|part| self.is_right(part).filter(|_| part != self.in_hand || is_checked))
            .collect();
        let line = |(part, mark): (usize, &Option<bool>)| {
            let request = self.parts.request(part);
            let request = if part == self.in_hand { request.toned(Tone::Focus) } else { request };
            let Some(is_right) = *mark else { return request.into() };
            let answer = shown(self.answer(part), LONGEST_ANSWER).replace('␣', " ");
            let mark =
                prose!("part-marked", is_right, answer).toned(if is_right { Tone::Good } else { Tone::Bad });
            request.then(" ").then(mark).into()
        };
        let tab = |part: usize| {
            let name = text!(
                "part-tab",
                letter = InParts::letter(part),
                heading = self.parts.questions[part].heading
            );
            Button::new(name, self.turn_to(part)).pressed(part == self.in_hand)
        };
        let right = marks.iter().filter(|mark| **mark == Some(true)).count();
        let tally = marks.iter().any(Option::is_some).then(|| {
            Figure::from(Prose::from(text!("parts-right", right, all = marks.len())).toned(Tone::Muted))
        });
        let stem = Figure::from(self.posed.solved.statement(self.parts.stem));
        let tabs = Figure::from((0..marks.len()).map(tab).collect::<Vec<_>>());
        // The tally is always there, so that the answer's field keeps its place and the focus.
        let tally = tally.unwrap_or_else(|| prose!("parts-in-any-order").toned(Tone::Muted).into());
        [stem].into_iter().chain(marks.iter().enumerate().map(line)).chain([tally, tabs]).collect()
    }

    pub fn next(&self) -> Option<Button> {
        let next = Some(self.in_hand + 1).filter(|&next| next < self.parts.questions.len())?;
        Some(Button::new(label!("next-part"), self.turn_to(next)))
    }

    fn prefix(&self) -> String {
        format!("{}:", fresh::fingerprint(self.posed.exercise, self.posed.params))
    }

    fn answer(&self, part: usize) -> &str {
        match part == self.in_hand {
            true => trim(self.posed.params.typed(ANSWER)),
            false => self.view.text(ANSWERS[part]).strip_prefix(&self.prefix()).unwrap_or_default(),
        }
    }

    /// `None` until it is answered.
    fn is_right(&self, part: usize) -> Option<bool> {
        let (answer, question) =
            (Some(self.answer(part)).filter(|answer| !answer.is_empty())?, self.parts.questions[part]);
        let params = self.posed.params.clone().with(ASK, question.name);
        let posed = Posed { question, params: &params, ..self.posed };
        Some(
            Feedback::new(posed, &assess(&posed, answer), fresh::is_drawn(posed.exercise, self.view))
                .counts(),
        )
    }

    fn turn_to(&self, part: usize) -> Action {
        if part == self.in_hand {
            return Action::default();
        }
        let (name, answer) = (self.parts.questions[part].name, self.answer(part));
        let kept = match self.answer(self.in_hand) {
            "" => Action::remove(ANSWERS[self.in_hand]),
            own => Action::set(ANSWERS[self.in_hand], self.prefix() + own),
        };
        let taken = match answer {
            "" => Action::remove_all([ANSWER, CHECKED]),
            _ => Action::set(ANSWER, answer).and(Action::set(CHECKED, answer)),
        };
        let turned =
            Action::set(ASK, name).and(Action::set(PARTS, self.parts.index + 1)).and(Action::remove(HINTS));
        // A working by hand goes along to a part that builds on it, or that has none of its own.
        let moves = typed_moves(self.posed.params).unwrap_or_default();
        let carries = !moves.is_empty()
            && self.run.by_hand(name).ok().is_none_or(|work| Attempt::new(work, &moves).refused.is_none());
        turned.and(kept).and(taken).and(if carries { Action::set(MOVES, moves) } else { Action::default() })
    }
}
