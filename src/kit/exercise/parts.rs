//! A problem in parts, as exams set it: one statement, and then several questions about it.

use super::{AnyExercise, Question};
use crate::prose::Prose;
use crate::{Params, prose};

/// In place of a question, it asks a lab for a statement of what is given and no more.
pub const GIVEN: &str = "given";

/// The most parts in a problem.
pub const MOST_PARTS: usize = 8;

/// Questions that are asked together, in this order.
pub struct Parts {
    /// [`GIVEN`], or the question whose statement gives all that the others need.
    pub stem: &'static str,
    pub questions: &'static [&'static str],
}

/// Those of a lab's [`Parts`] that suit an input: two at least.
pub struct InParts {
    /// Which of the lab's they are, from 0.
    pub index: usize,
    pub stem: &'static str,
    pub questions: Vec<Question>,
}

impl InParts {
    pub fn letter(part: usize) -> char {
        char::from(b'a' + part as u8)
    }

    /// "(b) Give the average length."
    pub fn request(&self, part: usize) -> Prose {
        prose!("part", letter = Self::letter(part), request = self.questions[part].request())
    }
}

impl AnyExercise {
    /// The parts among which the question that `ask` picks stands: those of index `preferred`, or else the first.
    pub fn in_parts(&self, params: &Params, preferred: usize) -> Option<InParts> {
        let (asked, mut suiting) = (self.question(params).ok()?, self.questions(params));
        suiting.retain(|question| !question.is_in_the_form || *question == asked);
        let find = |name: &&str| suiting.iter().find(|question| question.name == *name).copied();
        [preferred].into_iter().chain(0..self.parts.len()).find_map(|index| {
            let Parts { stem, questions } = self.parts.get(index)?;
            let questions: Vec<Question> = questions.iter().filter_map(find).take(MOST_PARTS).collect();
            let suits =
                questions.len() > 1 && questions.contains(&asked) && (*stem == GIVEN || find(stem).is_some());
            suits.then_some(InParts { index, stem, questions })
        })
    }
}
