//! Sentences with a little formatting, in which the user's text is never read as markup.
//!
//! A message may hold `**strong**`, `*emphasis*`, `` `code` ``, `$math$` (see [`crate::math`]),
//! and `[a link](#/lab?x=1)`. The markup is read first, and a message's arguments go in afterwards.

use std::fmt::Display;

use serde::{Deserialize, Serialize};

/// The most digits that [`Prose::folded`] leaves as they are.
pub const LONGEST_UNFOLDED: usize = 24;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Prose(pub Vec<Span>);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Span {
    pub text: String,
    pub style: Style,
    pub tone: Tone,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Style {
    Plain,
    Strong,
    Emphasis,
    Code,
    /// Code, underlined.
    Underlined,
    /// Code, struck out.
    Struck,
    /// A long number, shown folded until it is opened, and copied whole.
    Long,
    Math,
    Link(String),
}

/// A colour by its meaning. It never stands alone: give the same news in words or by a sign.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Tone {
    #[default]
    Plain,
    Muted,
    /// Not there yet: dashed and faint.
    Ghost,
    /// Not drawn, but holding its place in the list so that its neighbours keep theirs.
    Hidden,
    /// The selection or the current step. A table or strip scrolls to keep it in view.
    Focus,
    /// Redundancy.
    Check,
    /// Damage.
    Bad,
    Good,
    Warn,
    /// What points back to something earlier.
    Pointer,
}

impl Prose {
    /// One of our own paragraphs, with its markup read.
    pub fn marked_up(mut markup: &str) -> Self {
        let mut spans = Vec::new();
        while !markup.is_empty() {
            let (style, text, after) = first_span(markup);
            spans.push(Span { text: text.into(), style, tone: Tone::Plain });
            markup = after;
        }
        Self(spans)
    }

    pub fn styled(text: impl Display, style: Style) -> Self {
        Self(vec![Span { text: text.to_string(), style, tone: Tone::Plain }])
    }

    /// Text in the fixed-width face, taken literally.
    pub fn code(text: impl Display) -> Self {
        Self::styled(text, Style::Code)
    }

    /// A whole formula built at run time. Keep the user's text out of it.
    pub fn math(formula: impl Display) -> Self {
        Self::styled(formula, Style::Math)
    }

    pub fn link(text: impl Display, address: impl Display) -> Self {
        Self::styled(text, Style::Link(address.to_string()))
    }

    /// Folds every piece of code that is a long number.
    pub fn folded(mut self) -> Self {
        for span in self.0.iter_mut().filter(|span| span.style == Style::Code) {
            let digits = span.text.trim_start_matches('−');
            if digits.len() > LONGEST_UNFOLDED && digits.bytes().all(|byte| byte.is_ascii_digit()) {
                span.style = Style::Long;
            }
        }
        self
    }

    pub fn toned(mut self, tone: Tone) -> Self {
        self.0.iter_mut().for_each(|span| span.tone = tone);
        self
    }

    pub fn then(mut self, more: impl Into<Prose>) -> Self {
        self.0.extend(more.into().0);
        self
    }

    /// Whether it is a formula by itself, or with a full stop. Such a paragraph is displayed.
    pub fn is_formula(&self) -> bool {
        self.0.split_first().is_some_and(|(first, rest)| {
            first.style == Style::Math && rest.iter().all(|span| span.text.len() == 1)
        })
    }

    /// Whether it opens as an equation does, with a formula and a sign of equality. Such a paragraph is given room.
    pub fn is_equation(&self) -> bool {
        matches!(&self.0[..], [first, second, ..] if first.style == Style::Math && second.text.starts_with(" ="))
    }

    /// Browsers break a line after any formula, which would leave its comma to start the next.
    pub fn with_stops_in_formulas(mut self) -> Self {
        for index in 1..self.0.len() {
            if let [formula, words] = &mut self.0[index - 1..=index]
                && formula.style == Style::Math
                && words.style == Style::Plain
                && words.text.starts_with([',', '.', ':', ';', '?'])
            {
                formula.text += r"\text{";
                formula.text.extend([words.text.remove(0), '}']);
            }
        }
        self.0.retain(|span| !span.text.is_empty());
        self
    }

    pub fn plain(&self) -> String {
        self.0.iter().map(|span| span.text.as_str()).collect()
    }
}

/// The style and text of the span that opens `template`, and what follows it.
pub(crate) fn first_span(template: &str) -> (Style, &str, &str) {
    for (mark, style) in
        [("**", Style::Strong), ("*", Style::Emphasis), ("`", Style::Code), ("$", Style::Math)]
    {
        if let Some((inside, after)) = template.strip_prefix(mark).and_then(|rest| rest.split_once(mark)) {
            return (style, inside, after);
        }
    }
    if let Some((label, rest)) = template.strip_prefix('[').and_then(|rest| rest.split_once(']'))
        && let Some((address, after)) = rest.strip_prefix('(').and_then(|rest| rest.split_once(')'))
    {
        return (Style::Link(address.into()), label, after);
    }
    let end = template.char_indices().skip(1).find(|(_, character)| "*`$[".contains(*character));
    let (text, after) = template.split_at(end.map_or(template.len(), |(index, _)| index));
    (Style::Plain, text, after)
}

/// Taken literally.
impl From<&str> for Prose {
    fn from(text: &str) -> Self {
        Self::styled(text, Style::Plain)
    }
}

/// Taken literally.
impl From<String> for Prose {
    fn from(text: String) -> Self {
        Self(vec![Span { text, style: Style::Plain, tone: Tone::Plain }])
    }
}

impl FromIterator<Prose> for Prose {
    fn from_iter<I: IntoIterator<Item = Prose>>(parts: I) -> Self {
        Self(parts.into_iter().flat_map(|part| part.0).collect())
    }
}
