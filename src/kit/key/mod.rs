//! The key to one question: its solution as a list of items, how to read an answer into such a list,
//! and what to say of one that differs.

use crate::input::text::quoted;
use crate::language::number::grouped;
use crate::language::{Message, list};
use crate::message;

mod algebra;
mod amounts;
mod codewords;
mod decisions;
mod expression;
mod forms;
mod kinds;
mod lists;
pub mod paper;

pub use codewords::Table;
pub use decisions::{NONE, TOO_MANY};
pub use kinds::unnamed;

/// What is made of an answer that no setting gives.
pub enum Finding {
    Valid(String),
    /// With the index of the first fault, if the answer is a sequence.
    Wrong(Option<usize>, String),
}

type Reader = Box<dyn Fn(&str) -> Result<Vec<String>, Message>>;
type Plainer = Box<dyn Fn(&str) -> Option<String>>;
type Judge = Box<dyn Fn(&[String]) -> Option<Finding>>;

pub struct Key {
    /// Spelt as the reader spells them, so that equal lists are equal answers.
    pub items: Vec<String>,
    /// As a student would type it.
    pub written: String,
    /// The kind of item, such as "bit", on which the messages about a slip select. Empty if the answer is no sequence.
    noun: &'static str,
    reader: Reader,
    foreign: &'static str,
    plainer: Vec<Plainer>,
    judge: Judge,
    advice: Box<dyn Fn(usize) -> String>,
    mistakes: Vec<(Vec<String>, String)>,
}

impl Key {
    pub fn new<E: Into<Message>>(
        noun: &'static str,
        items: Vec<String>,
        written: String,
        reader: impl Fn(&str) -> Result<Vec<String>, E> + 'static,
    ) -> Self {
        let reader = Box::new(move |typed: &str| reader(typed).map_err(Into::into));
        let (judge, advice) = (Box::new(|_: &[String]| None), Box::new(|_| String::new()));
        Self {
            items,
            written,
            noun,
            reader,
            foreign: "",
            plainer: Vec::new(),
            judge,
            advice,
            mistakes: Vec::new(),
        }
        .on_paper()
    }

    /// The rule to recall after a slip.
    pub fn rule(self, rule: impl Into<String>) -> Self {
        let rule = rule.into();
        self.advice(move |_| rule.clone())
    }

    /// What to say of a slip at an index, which is always that of an item of the solution.
    pub fn advice(self, advice: impl Fn(usize) -> String + 'static) -> Self {
        Self { advice: Box::new(advice), ..self }
    }

    /// Has the first say on an answer that differs: it may be valid, or wrong for a reason of its own.
    pub fn judged_by(self, judge: impl Fn(&[String]) -> Option<Finding> + 'static) -> Self {
        Self { judge: Box::new(judge), ..self }
    }

    /// What to say, in place of the rule, of one particular wrong answer.
    pub fn mistaken_as(mut self, items: Vec<String>, remark: impl Into<String>) -> Self {
        self.mistakes.push((items, remark.into()));
        self
    }

    /// Lets the solution of `other` be a valid answer too, for this reason.
    pub fn or_valid(self, other: Self, reason: impl Into<String>) -> Self {
        let (reason, judge) = (reason.into(), self.judge);
        let is_other = move |given: &[String]| {
            let is_good = |read: Vec<String>| {
                read == other.items || matches!((other.judge)(&read), Some(Finding::Valid(_)))
            };
            other.read(&given.join(" ")).is_ok_and(is_good)
        };
        let judge = move |given: &[String]| {
            if is_other(given) { Some(Finding::Valid(reason.clone())) } else { judge(given) }
        };
        Self { judge: Box::new(judge), ..self }
    }

    /// What to say of an answer that is the solution of `other`, and is wrong here.
    pub fn mistaken_for(self, other: Self, reason: impl Into<String>) -> Self {
        let (reason, judge) = (reason.into(), self.judge);
        let is_other = move |given: &[String]| other.read(&given.join("; ")).as_ref() == Ok(&other.items);
        let judge = move |given: &[String]| match judge(given) {
            None if is_other(given) => Some(Finding::Wrong(None, reason.clone())),
            finding => finding,
        };
        Self { judge: Box::new(judge), ..self }
    }

    /// An answer that has one of these words, such as another unit, is wrong whatever its number.
    pub fn never_in(self, foreign: &'static str) -> Self {
        Self { foreign, ..self }
    }

    /// Takes small letters and capitals to be the same.
    pub fn in_any_case(self) -> Self {
        let capitals = |items: Vec<String>| spelt(items.iter().map(|item| item.to_uppercase()));
        let reader = self.reader;
        Self {
            items: capitals(self.items),
            reader: Box::new(move |typed| reader(typed).map(capitals)),
            ..self
        }
    }

    pub fn opening_advice(&self) -> String {
        if self.items.is_empty() { String::new() } else { (self.advice)(0) }
    }

    pub fn judge(&self, given: &[String]) -> Finding {
        if given == [decisions::NONE] && !self.noun.is_empty() {
            return Finding::Wrong(None, advised(message!("there-is-one"), &self.opening_advice()));
        }
        (self.judge)(given).unwrap_or_else(|| self.first_difference(given))
    }

    fn first_difference(&self, given: &[String]) -> Finding {
        let index = given.iter().zip(&self.items).take_while(|(one, other)| one == other).count();
        let (noun, place) = (self.noun, grouped(index + 1));
        let fault = match (given.get(index), self.items.get(index)) {
            _ if noun.is_empty() => message!("it-is-not", given = quoted(&given.join(" "))),
            (Some(item), Some(_)) => {
                let slip = message!("first-slip", noun, place, given = quoted(item));
                let length = (given.len() != self.items.len()).then(|| {
                    message!("wrong-length", wanted = grouped(self.items.len()), given = grouped(given.len()))
                });
                list::sentences([slip, length.unwrap_or_default()])
            }
            (None, _) => message!("stops-too-soon", noun, place),
            (_, None) => message!("goes-on-too-long", noun, place),
        };
        let advice = match self.mistakes.iter().find(|(items, _)| items == given) {
            Some((_, remark)) => remark.clone(),
            None if index < self.items.len() => (self.advice)(index),
            None => String::new(),
        };
        Finding::Wrong((!noun.is_empty()).then_some(index), advised(fault, &advice))
    }
}

fn advised(fault: Message, advice: &str) -> String {
    let advice = Some(advice.trim_end()).filter(|advice| !advice.is_empty()).map(Message::verbatim);
    list::sentences([fault, advice.unwrap_or_default()]).text()
}

pub fn spelt<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}
