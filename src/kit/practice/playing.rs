//! The card in which a problem is worked by hand: what to do, the student's own picture, and how it went.

use super::conventions::{keeping, named};
use super::{CHECKED, fresh};
use crate::by_hand::{Attempt, Turn, forgetting, light};
use crate::exercise::Posed;
use crate::language::{Message, list};
use crate::lesson::View;
use crate::marking::{Changes, Grade, assess};
use crate::moves::MOVES;
use crate::prose::Prose;
use crate::scene::{Action, Button, Card, Figure, Tone, Verdict};
use crate::words::shown;
use crate::{label, message, prose, text};

/// The most characters of a result that are repeated.
const LONGEST_RESULT: usize = 200;

pub struct Playing<'a> {
    pub posed: Posed<'a>,
    pub attempt: Attempt<'a>,
    /// Whether the verdict on a typed answer is the one that speaks for the page.
    pub is_quiet: bool,
}

impl Playing<'_> {
    pub fn card(&self, view: &View) -> Card {
        let turn = Turn::new(&self.attempt, view, Action::remove(CHECKED));
        let (verdict, buttons) = match self.attempt.own_move() {
            None if self.attempt.refused.is_none() => self.ending(&turn),
            _ => (self.news(&turn), self.buttons(&turn)),
        };
        let news: Figure = match self.is_quiet {
            true => prose!("quiet-news", heading = verdict.heading, reason = verdict.reason).into(),
            false => verdict.into(),
        };
        let mut card = Card::new(text!("by-hand"), tally(&turn)).played().with(news).with(buttons);
        card.figures.extend(self.attempt.work.figures(&turn));
        let topics = if turn.is_lit() { self.attempt.work.hint(turn.part()).topics } else { Vec::new() };
        card.figures.iter_mut().for_each(|figure| light(figure, &topics));
        card
    }

    fn news(&self, turn: &Turn) -> Verdict {
        let (work, part) = (&self.attempt.work, turn.part());
        let (tone, heading, sentence) = match &self.attempt.refused {
            Some((_, slip)) if slip.is_unread => (Tone::Warn, label!("not-read"), slip.sentence.clone()),
            Some((_, slip)) => (Tone::Bad, slip.name.unwrap_or(label!("not-that")), slip.sentence.clone()),
            None if turn.is_lit() => (Tone::Warn, label!("look-here"), work.hint(part).sentence),
            None if turn.position() == 1 || !part.is_empty() => {
                (Tone::Focus, label!("your-move"), work.prompt(part))
            }
            None => (Tone::Focus, label!("go-on"), work.prompt(part)),
        };
        Verdict::new(tone, heading, sentence.prose())
    }

    fn buttons(&self, turn: &Turn) -> Vec<Button> {
        let hint = if turn.is_lit() { label!("make-the-move") } else { label!("light-a-hint") };
        let is_begun = turn.position() > 1 || turn.slips().max(turn.hints()) > 0 || turn.refused().is_some();
        vec![
            Button::new(hint, turn.hint()),
            Button::new(label!("take-back"), turn.undo()),
            Button::new(label!("start-again"), is_begun.then(forgetting)),
        ]
    }

    fn ending(&self, turn: &Turn) -> (Verdict, Vec<Button>) {
        let (ask, answer) = self.attempt.work.answer();
        let (remark, changes) = self.compared(ask, &answer);
        let sentences = [
            match answer.as_str() {
                // A text may itself be one of these.
                "yes" | "no" | "none" if !["text", "output", "words", "decrypted"].contains(&ask) => {
                    message!("you-decided", answer)
                }
                _ => message!("you-found", answer = shown(&answer, LONGEST_RESULT).replace('␣', " ")),
            },
            self.attempt.work.caution(),
            remark,
            message!("how-it-went", slips = turn.slips(), hints = turn.hints()),
            match self.posed.question {
                question if question.name == ask => Message::default(),
                question => message!("now-type", wanted = question.wanted),
            },
        ];
        let mut buttons = self.buttons(turn);
        // Last, so that one press too many on the hint does not throw the working away.
        buttons.push(Button::new(label!("another-problem"), fresh::another(self.posed.exercise, turn.view)));
        buttons.extend(changes.and_then(|changes| {
            let moves = Action::set(MOVES, self.attempt.made.join(", "));
            Some(Button::new(label!("keep-convention"), keeping(&self.posed, &changes)?.and(moves)))
        }));
        (Verdict::new(Tone::Good, label!("done"), list::sentences(sentences).prose()), buttons)
    }

    /// How the student's result stands to the lab's own, and the convention that it shows, if any.
    fn compared(&self, ask: &str, answer: &str) -> (Message, Option<Changes>) {
        let questions = self.posed.exercise.questions(self.posed.params);
        let question = questions.into_iter().find(|question| question.name == ask);
        let Some(Ok(found)) = question.map(|question| assess(&Posed { question, ..self.posed }, answer))
        else {
            return Default::default();
        };
        let is_own = found.own.is_ok_and(|marking| marking.verdict == Grade::Right);
        let depends =
            ["encoded", "decoded"].contains(&self.posed.question.name) && self.posed.question.name != ask;
        let caution = if depends && !is_own { message!("problem-needs-its-own") } else { Message::default() };
        let changes = found.matches.into_iter().next();
        let remark = match &changes {
            Some(changes) => message!("as-with", settings = named(&self.posed, changes)),
            None if is_own => Message::default(),
            None => message!("other-choices"),
        };
        (list::sentences([remark, caution]), changes)
    }
}

fn tally(turn: &Turn) -> Prose {
    prose!("tally", moves = turn.position() - 1, slips = turn.slips(), hints = turn.hints())
}
