//! A message with its arguments, and how it is put into words.

use std::fmt;

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::number::Number;
use super::pattern::{self, MARKS, PLACE};
use super::{Argument, SPOKEN};
use crate::prose::{Prose, Span, Style, Tone, first_span};

/// A message with no arguments, which can be a constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Label(pub(super) &'static str);

/// It is put into words, in the language then spoken, when it is shown or sent to the page.
#[derive(Clone)]
pub struct Message {
    /// Without one, the values simply follow each other.
    label: Option<Label>,
    values: Vec<Value>,
}

#[doc(hidden)]
#[derive(Clone)]
pub enum Value {
    Text(String),
    Number(Number),
    Prose(Prose),
    Message(Message),
}

/// Takes the words, piece by piece.
type Sink<'a> = &'a mut dyn FnMut(&str, &Style, Tone);

impl Label {
    #[doc(hidden)]
    pub const fn compiled(pattern: &'static str) -> Self {
        Self(pattern)
    }

    pub fn message(self) -> Message {
        Message { label: Some(self), values: Vec::new() }
    }

    pub fn prose(self) -> Prose {
        self.message().prose()
    }

    pub fn text(self) -> String {
        self.message().text()
    }

    /// Its English pattern with each character of the text changed: for making a language up.
    pub fn respelt(self, respell: impl FnMut(char) -> char) -> String {
        pattern::respelt(self.0, respell)
    }
}

impl Message {
    #[doc(hidden)]
    #[inline(never)]
    pub fn fill((pattern, arguments): (&'static str, &[&dyn Argument])) -> Self {
        Self {
            label: Some(Label(pattern)),
            values: arguments.iter().map(|argument| argument.value()).collect(),
        }
    }

    /// What is the same in every language, such as the user's own text or a formula's value.
    pub fn verbatim(value: impl Argument) -> Self {
        Self::series(vec![value.value()])
    }

    pub(super) fn series(values: Vec<Value>) -> Self {
        Self { label: None, values }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.label.is_none() && self.values.is_empty()
    }

    #[doc(hidden)]
    pub fn message(self) -> Self {
        self
    }

    #[inline(never)]
    pub fn prose(self) -> Prose {
        let mut spans: Vec<Span> = Vec::new();
        self.write(&mut |text, style, tone| match spans.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.style == *style && last.tone == tone => last.text.push_str(text),
            _ => spans.push(Span { text: text.into(), style: style.clone(), tone }),
        });
        Prose(spans)
    }

    #[inline(never)]
    pub fn text(self) -> String {
        self.words()
    }

    fn words(&self) -> String {
        let mut words = String::new();
        self.write(&mut |text, _, _| words.push_str(text));
        words
    }

    /// The markup is read first and the values go in afterwards, so that they are never taken for markup.
    fn write(&self, sink: Sink) {
        let Some(label) = self.label else {
            return self.values.iter().for_each(|value| value.write(sink));
        };
        let value = |letter: u8| self.values.get(usize::from(letter.checked_sub(b'a')?));
        let pattern = (SPOKEN.get().pattern)(label);
        let pattern =
            pattern::selected(&pattern, &|letter, key| value(letter).is_some_and(|value| value.fits(key)));
        let mut rest = &*pattern;
        while !rest.is_empty() {
            let (style, mut inside, after) = first_span(rest);
            while let Some((before, place)) = inside.split_once(PLACE) {
                sink(before, &style, Tone::Plain);
                match (value(place.as_bytes()[0]), &style) {
                    (Some(value), Style::Plain) => value.write(sink),
                    (Some(value), _) => value.write_as(&style, sink),
                    (None, _) => {
                        let mark = usize::from(place.as_bytes()[0] - b'0');
                        sink(MARKS.get(mark..=mark).unwrap_or_default(), &style, Tone::Plain);
                    }
                }
                inside = &place[1..];
            }
            sink(inside, &style, Tone::Plain);
            rest = after;
        }
    }
}

impl Value {
    fn fits(&self, key: &str) -> bool {
        match self {
            Self::Text(text) => text == key,
            Self::Number(number) => number.fits(key),
            Self::Prose(_) | Self::Message(_) => false,
        }
    }

    fn write(&self, sink: Sink) {
        match self {
            Self::Text(text) => sink(text, &Style::Plain, Tone::Plain),
            Self::Number(number) => sink(&number.written(), &Style::Plain, Tone::Plain),
            Self::Prose(prose) => prose.0.iter().for_each(|span| sink(&span.text, &span.style, span.tone)),
            Self::Message(message) => message.write(sink),
        }
    }

    /// Inside markup, which overrules any of its own. In a formula it is one group.
    fn write_as(&self, style: &Style, sink: Sink) {
        let [open, close] = if *style == Style::Math { ["{", "}"] } else { [""; 2] };
        sink(open, style, Tone::Plain);
        self.write(&mut |text, _, tone| sink(text, style, tone));
        sink(close, style, Tone::Plain);
    }
}

/// Says nothing.
impl Default for Message {
    fn default() -> Self {
        Self::series(Vec::new())
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty: $method:ident,)*) => {
        $(impl From<$from> for $to {
            fn from(words: $from) -> Self {
                words.$method()
            }
        })*
    };
}

conversions! {
    Label => Message: message,
    Label => Prose: prose,
    Label => String: text,
    Message => Prose: prose,
    Message => String: text,
}

impl fmt::Display for Label {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.text())
    }
}

impl fmt::Display for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.words())
    }
}

impl fmt::Debug for Message {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.words().fmt(formatter)
    }
}

impl PartialEq for Message {
    fn eq(&self, other: &Self) -> bool {
        self.words() == other.words()
    }
}

impl Eq for Message {}

/// For a message that must keep its links on the way to the page. In a result, it is plain words.
impl Message {
    pub(crate) fn write_prose<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        self.clone().prose().serialize(to)
    }

    pub(crate) fn read_prose<'de, D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        Prose::deserialize(from).map(|prose| Self::series(vec![Value::Prose(prose)]))
    }
}

impl Serialize for Message {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        to.serialize_str(&self.words())
    }
}

impl<'de> Deserialize<'de> for Message {
    fn deserialize<D: Deserializer<'de>>(from: D) -> Result<Self, D::Error> {
        String::deserialize(from).map(|words| Self::series(vec![Value::Text(words)]))
    }
}
