//! A lab without its types, so that one frame serves them all.

use super::Lab;
use super::run::{Run, exercise};
use crate::exercise::{AnyExercise, Question, fields_with_questions};
use crate::form::Field;
use crate::lesson::Lesson;
use crate::scene::{Action, Working};
use crate::{InputError, Params, practice};

pub struct AnyLab {
    pub name: &'static str,
    pub lesson: &'static Lesson,
    /// Its own, then `ask`, `answer` and `moves` if it has an exercise.
    pub fields: fn(&Params) -> Vec<Field>,
    pub is_costly: fn(&Params) -> bool,
    pub run: fn(&Params) -> Result<Box<dyn Working>, InputError>,
    pub job: fn(&Params, u64) -> Vec<u64>,
    pub revise: fn(&Params, &str, &str) -> Action,
    pub exercise: Option<AnyExercise>,
    /// What Practise must put in place of this input to have a problem, if anything.
    pub opening: fn(&Params) -> Action,
}

impl AnyLab {
    /// Keep it in a `static`, so that the lab's own crate compiles it. A lab with no exercise links no marking.
    pub const fn of<L: Lab>() -> Self {
        if L::EXERCISE.is_none() {
            return Self::unpractised::<L>();
        }
        Self {
            run: |params| practice::wrap(exercise::<L>(), params, Box::new(Run::<L>::new(params, L::start)?)),
            exercise: Some(exercise::<L>()),
            opening: |params| practice::opening(&exercise::<L>(), params),
            ..Self::unpractised::<L>()
        }
    }

    /// What a sheet needs of a lab that sets problems: its page and its exercise, but no practice.
    pub const fn on_paper<L: Lab>() -> Option<Self> {
        match L::EXERCISE {
            Some(_) => Some(Self { exercise: Some(exercise::<L>()), ..Self::unpractised::<L>() }),
            None => None,
        }
    }

    /// A lab with all its fields, for a link in which no [`practice::is_wanted`]. It is the smaller download.
    pub const fn unpractised<L: Lab>() -> Self {
        Self {
            name: L::NAME,
            lesson: L::LESSON,
            fields: match L::EXERCISE {
                Some(_) => {
                    |params| fields_with_questions(L::fields(params), const { questions::<L>() }, params)
                }
                None => L::fields,
            },
            is_costly: L::is_costly,
            run: |params| Ok(Box::new(Run::<L>::new(params, L::start)?)),
            job: |params, number| L::read(params).map(|input| L::job(&input, number)).unwrap_or_default(),
            revise: L::revise,
            exercise: None,
            opening: |_| Action::default(),
        }
    }
}

const fn questions<L: Lab>() -> fn(&Params) -> Vec<Question> {
    match L::EXERCISE {
        Some(exercise) => exercise.questions,
        None => |_| Vec::new(),
    }
}
