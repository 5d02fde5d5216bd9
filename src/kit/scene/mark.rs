//! What any part of any figure can carry: a meaning, a click, and ties to other figures.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

use crate::Fix;
use crate::prose::Tone;

/// A click, as changes to the link.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Action(pub Vec<Edit>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Edit {
    Set(String, String),
    Remove(String),
    /// Adds a position to a set such as `flip`, or takes it out.
    Toggle(String, u64),
    /// Adds an item to a list parted by semicolons.
    Append(String, String),
    /// Leaves the link alone. The frame keeps this query as the lab's convention, or forgets that if it is empty.
    Keep(String),
    /// Leaves the link alone. The frame hands this place, a sign of equality and a value to
    /// [`crate::lab::Lab::revise`], and makes the changes that come back.
    Revise(String),
}

impl Action {
    pub fn set(name: &str, value: impl Display) -> Self {
        Self(vec![Edit::Set(name.into(), value.to_string())])
    }

    pub fn remove(name: &str) -> Self {
        Self(vec![Edit::Remove(name.into())])
    }

    pub fn remove_all<'a>(names: impl IntoIterator<Item = &'a str>) -> Self {
        Self(names.into_iter().map(|name| Edit::Remove(name.into())).collect())
    }

    /// The value is still to be added.
    pub fn revise(place: &str) -> Self {
        Self(vec![Edit::Revise(format!("{place}="))])
    }

    pub fn toggle(name: &str, position: u64) -> Self {
        Self(vec![Edit::Toggle(name.into(), position)])
    }

    pub fn sets(&self, name: &str) -> bool {
        self.0.iter().any(|edit| matches!(edit, Edit::Set(set, _) if set == name))
    }

    pub fn and(mut self, more: Self) -> Self {
        self.0.extend(more.0);
        self
    }
}

/// A fix takes a parameter out by setting it empty.
impl From<&Fix> for Action {
    fn from(fix: &Fix) -> Self {
        let edit = |(name, value): &(String, String)| match value.is_empty() {
            true => Edit::Remove(name.clone()),
            false => Edit::Set(name.clone(), value.clone()),
        };
        Self(fix.set.iter().map(edit).collect())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Mark {
    pub tone: Tone,
    pub action: Option<Action>,
    /// The accessible name and tooltip. Whatever has an action needs one.
    pub label: String,
    /// What this stands for, numbered as the lesson likes. Pointing at it lights all that share the topic.
    pub topic: Option<u32>,
    /// Other topics that light this.
    pub lit_by: Vec<u32>,
}

impl Mark {
    pub fn click(self, label: impl Into<String>, action: Action) -> Self {
        Self { label: label.into(), action: Some(action), ..self }
    }

    pub fn label(self, label: impl Into<String>) -> Self {
        Self { label: label.into(), ..self }
    }

    pub fn topic(self, topic: usize) -> Self {
        Self { topic: Some(topic as u32), ..self }
    }

    pub fn lit_by(self, topics: impl IntoIterator<Item = usize>) -> Self {
        Self { lit_by: topics.into_iter().map(|topic| topic as u32).collect(), ..self }
    }
}

impl From<Tone> for Mark {
    fn from(tone: Tone) -> Self {
        Self { tone, ..Self::default() }
    }
}
