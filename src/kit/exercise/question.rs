//! What can be asked about a lab's input, and the parameters `ask`, `answer` and `moves`.

use super::AnyExercise;
use crate::form::{Control, Field, Takes};
use crate::input::text::{quoted, trim};
use crate::language::{Label, list};
use crate::moves::MOVES;
use crate::prose::Prose;
use crate::{InputError, Params, label, message, prose};

pub const ANSWER: &str = "answer";
pub const ASK: &str = "ask";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Question {
    /// The value of `ask`: the name of the result's field, where there is one.
    pub name: &'static str,
    /// On its tab: "Codewords".
    pub heading: Label,
    /// What to find, as the object of a sentence: "the codewords".
    pub wanted: Label,
    /// How to type it.
    pub placeholder: Label,
    /// Whether the answer is one of the lab's inputs, so that the question suits paper but not the page.
    pub is_in_the_form: bool,
}

impl Question {
    pub const fn new(name: &'static str, heading: Label, wanted: Label, placeholder: Label) -> Self {
        Self { name, heading, wanted, placeholder, is_in_the_form: false }
    }

    pub const fn in_the_form(self, is_in_the_form: bool) -> Self {
        Self { is_in_the_form, ..self }
    }

    /// For a question that has no sentence of its own.
    pub fn request(&self) -> Prose {
        prose!("give", wanted = self.wanted)
    }
}

/// The questions whose conditions hold.
pub fn those<const N: usize>(questions: [(bool, Question); N]) -> Vec<Question> {
    questions.into_iter().filter_map(|(holds, question)| holds.then_some(question)).collect()
}

/// A lab's own fields, then `ask`, `answer` and `moves`.
pub fn fields_with_questions(
    mut fields: Vec<Field>,
    questions: fn(&Params) -> Vec<Question>,
    params: &Params,
) -> Vec<Field> {
    let all = suiting(questions, params);
    let options = all.iter().map(|one| (one.name.into(), one.wanted.into())).collect();
    let placeholder = picked(&all, params).map(|question| question.placeholder.text()).unwrap_or_default();
    fields.extend([
        Field::new(ASK, label!("field-ask"), Control::Choice(options)).optional().in_figure(),
        Field::text(ANSWER, label!("field-answer")).optional().placeholder(placeholder).in_figure(),
        Field::text(MOVES, label!("field-moves")).optional().in_figure().takes(Takes::Nothing),
    ]);
    fields
}

fn suiting(questions: fn(&Params) -> Vec<Question>, params: &Params) -> Vec<Question> {
    if params.size("data") == 0 { questions(params) } else { Vec::new() }
}

fn picked(all: &[Question], params: &Params) -> Option<Question> {
    let asked = trim(params.typed(ASK));
    all.iter().find(|question| asked.is_empty() || question.name.eq_ignore_ascii_case(asked)).copied()
}

impl AnyExercise {
    /// The questions that suit this input, the default first. A file or a picture has none.
    pub fn questions(&self, params: &Params) -> Vec<Question> {
        suiting(self.questions, params)
    }

    /// The question that `ask` picks.
    pub fn question(&self, params: &Params) -> Result<Question, InputError> {
        let (all, asked) = (self.questions(params), trim(params.typed(ASK)));
        let Some(first) = all.first() else {
            let field = if asked.is_empty() { ANSWER } else { ASK };
            return Err(InputError::new(field, label!("nothing-by-hand")));
        };
        picked(&all, params).ok_or_else(|| {
            let names = list::commas(all.iter().map(|question| question.name));
            let cause = message!("cannot-be-asked", asked = quoted(asked), names);
            InputError::new(ASK, cause).with_fix(message!("ask-for", wanted = first.wanted), &[(ASK, "")])
        })
    }
}
