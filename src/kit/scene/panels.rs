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
    /// Large keys to tap.
    Keys,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Token {
    pub text: Prose,
    pub above: String,
    pub below: String,
    /// In running text: an amount from 0 to 100, as the depth of its background. Its label must give it too.
    pub shade: Option<u8>,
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
    /// The most rows of a table that is saved whole.
    pub const MOST_ROWS: usize = 1 << 17;

    /// The window that the link asks for, else the page that holds item `follow`.
    pub fn new(
        view: &View,
        parameter: &str,
        noun: impl Into<String>,
        size: usize,
        total: usize,
        follow: usize,
    ) -> Self {
        let size = if view.wants_all_pages(parameter) { Self::MOST_ROWS } else { size };
        let wanted = view.index(parameter, total).unwrap_or(follow.min(total.saturating_sub(1)));
        Self { parameter: parameter.into(), noun: noun.into(), first: wanted / size * size, size, total }
    }

    /// The same for a window that follows the steps. A lab opens on its last step, so the last
    /// page is filled up from the one before.
    pub fn following(
        view: &View,
        parameter: &str,
        noun: impl Into<String>,
        size: usize,
        total: usize,
        follow: usize,
    ) -> Self {
        let pager = Self::new(view, parameter, noun, size, total, follow);
        let is_asked_for = view.number(parameter).is_some();
        if is_asked_for {
            pager
        } else {
            Self { first: Self::full_page(pager.size, total, follow).start, ..pager }
        }
    }

    /// The page that holds item `follow`, filled up from the one before if it is the last.
    pub fn full_page(size: usize, total: usize, follow: usize) -> Range<usize> {
        let first = (follow / size * size).min(total.saturating_sub(size));
        first..total.min(first + size)
    }

    /// The first item of the page that holds the item before the window.
    pub fn earlier(&self) -> usize {
        self.first.saturating_sub(1) / self.size * self.size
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::link::parse_query;

    #[test]
    fn a_followed_last_page_is_full_and_earlier_skips_nothing() {
        let pager =
            |query, follow| Pager::following(&View(&parse_query(query)), "from", "Codes", 40, 161, follow);
        assert_eq!(pager("", 159).range(), 120..160);
        assert_eq!(pager("", 160).range(), 121..161);
        assert_eq!(pager("", 160).earlier(), 120);
        assert_eq!(pager("from=121", 160).earlier(), 80);
        assert_eq!(pager("from=161", 0).range(), 160..161);
    }
}
