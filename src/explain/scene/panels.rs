//! The small figures: verdicts, runs of text, headline numbers, buttons and windows onto long things.

use std::ops::Range;

use serde::{Deserialize, Serialize};

use super::{Action, Mark, Tone};
use crate::lesson::View;
use crate::prose::Prose;

/// The conclusion, in a tinted box with its tone's sign. A scene's first is read out when it changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    pub tone: Tone,
    /// A word or two with a full stop: "Corrected."
    pub heading: String,
    pub reason: Prose,
}

impl Verdict {
    pub fn new(tone: Tone, heading: impl Into<String>, reason: Prose) -> Self {
        Self { tone, heading: heading.into(), reason }
    }
}

/// Pieces of text that wrap like words. Keep it to about 1,000.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Strip {
    /// The strip's accessible name.
    pub label: String,
    pub kind: StripKind,
    pub tokens: Vec<Token>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum StripKind {
    /// Running text in the fixed-width face; [`Tone::Bad`] gets a wavy underline.
    Text,
    /// The same, large.
    Headline,
    /// Each token in a box, with its notes above and below.
    Boxes,
    /// Rounded labels, such as counts.
    Pills,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Token {
    pub text: Prose,
    pub above: String,
    pub below: String,
    pub mark: Mark,
}

impl Strip {
    pub fn new(label: impl Into<String>, kind: StripKind, tokens: impl IntoIterator<Item = Token>) -> Self {
        Self { label: label.into(), kind, tokens: tokens.into_iter().collect() }
    }
}

impl Token {
    pub fn new(text: impl Into<Prose>, mark: impl Into<Mark>) -> Self {
        Self { text: text.into(), mark: mark.into(), ..Self::default() }
    }

    pub fn above(self, note: impl ToString) -> Self {
        Self { above: note.to_string(), ..self }
    }

    pub fn below(self, note: impl ToString) -> Self {
        Self { below: note.to_string(), ..self }
    }
}

/// A headline number.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Stat {
    pub label: String,
    pub value: String,
    pub note: Prose,
}

impl Stat {
    pub fn new(label: impl Into<String>, value: impl ToString, note: impl Into<Prose>) -> Self {
        Self { label: label.into(), value: value.to_string(), note: note.into() }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Button {
    pub label: String,
    /// Without one, the button is disabled.
    pub action: Option<Action>,
    /// For a button that is one of a set of tabs: whether it is the chosen one.
    pub pressed: Option<bool>,
}

impl Button {
    pub fn new(label: impl Into<String>, action: impl Into<Option<Action>>) -> Self {
        Self { label: label.into(), action: action.into(), pressed: None }
    }

    pub fn pressed(self, pressed: bool) -> Self {
        Self { pressed: Some(pressed), ..self }
    }
}

/// Moves a window over a long list, by setting a view parameter to the first item shown, from 1.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Pager {
    pub parameter: String,
    /// What is counted, capitalised and plural: "Rows".
    pub noun: String,
    /// From 0.
    pub first: usize,
    pub size: usize,
    pub total: usize,
}

impl Pager {
    /// The window that the link asks for, else the page that holds item `follow`.
    pub fn new(view: &View, parameter: &str, noun: &str, size: usize, total: usize, follow: usize) -> Self {
        let wanted = view.index(parameter, total).unwrap_or(follow.min(total.saturating_sub(1)));
        Self { parameter: parameter.into(), noun: noun.into(), first: wanted / size * size, size, total }
    }

    pub fn range(&self) -> Range<usize> {
        self.first..self.total.min(self.first + self.size)
    }

    /// The pager itself, unless everything fits one page.
    pub fn if_needed(self) -> Option<Self> {
        (self.total > self.size).then_some(self)
    }
}

/// A pager under a map of the whole list, on which a click moves the window.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub label: String,
    /// Equal stretches of the list, in order, each in the tone of its worst news. Keep it to about 4,000.
    pub stretches: Vec<Tone>,
    pub pager: Pager,
}
