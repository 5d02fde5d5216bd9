//! A lab's parameters: flat, named, and exactly as typed or dropped.

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::basic_input::text::{self, FILE_LIMIT, TextError};
use crate::language::Message;
use crate::{Blame, InputError, Value, message};

/// Named values, in the order in which they were first set.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Params(Vec<(String, Value)>);

impl Params {
    pub fn set(&mut self, name: &str, value: impl Into<Value>) {
        match self.0.iter_mut().find(|(known, _)| known == name) {
            Some((_, old)) => *old = value.into(),
            None => self.0.push((name.into(), value.into())),
        }
    }

    pub fn with(mut self, name: &str, value: impl Into<Value>) -> Self {
        self.set(name, value);
        self
    }

    /// With every value of `others` in place of its own.
    pub fn overlaid(self, others: &Self) -> Self {
        others.iter().fold(self, |params, (name, value)| params.with(name, value.clone()))
    }

    pub fn remove(&mut self, name: &str) {
        self.0.retain(|(known, _)| known != name);
    }

    pub fn iter(&self) -> impl Iterator<Item = (&str, &Value)> {
        self.0.iter().map(|(name, value)| (name.as_str(), value))
    }

    pub fn get(&self, name: &str) -> Option<&Value> {
        self.iter().find(|&(known, _)| known == name).map(|(_, value)| value)
    }

    /// Whether the parameter is there at all, even empty.
    pub fn has(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    /// What was typed; empty for a file or a missing parameter.
    pub fn typed(&self, name: &str) -> &str {
        match self.get(name) {
            Some(Value::Text(text)) => text,
            _ => "",
        }
    }

    /// The parameter's length in bytes, for estimating cost.
    pub fn size(&self, name: &str) -> usize {
        self.get(name).map_or(0, |value| value.as_bytes().len())
    }

    /// A file's bytes unaltered, or typed text as UTF-8.
    pub fn bytes(&self, name: &str) -> Result<Option<&[u8]>, InputError> {
        match self.get(name).map(Value::as_bytes) {
            Some(bytes) if bytes.len() > FILE_LIMIT => {
                Err(TextError::TooLarge { size: bytes.len() }).blame(name)
            }
            bytes => Ok(bytes),
        }
    }

    /// The same, as a value that shares them.
    pub fn shared(&self, name: &str) -> Result<Option<Value>, InputError> {
        Ok(self.bytes(name)?.and(self.get(name)).cloned())
    }

    /// Typed text unaltered, or a file decoded as text.
    pub fn text(&self, name: &str) -> Result<Option<Cow<'_, str>>, InputError> {
        let Some(bytes) = self.bytes(name)? else { return Ok(None) };
        match self.get(name) {
            Some(Value::Text(typed)) => Ok(Some(Cow::Borrowed(typed))),
            _ => text::decode(bytes).map(Some).blame(name),
        }
    }

    /// Reads a parameter that may be missing or blank.
    pub fn optional<T, E: Into<Message>>(
        &self,
        name: &str,
        reader: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<Option<T>, InputError> {
        let given = self.text(name)?.filter(|text| !text::trim(text).is_empty());
        given.map(|text| reader(&text).blame(name)).transpose()
    }

    /// Reads a parameter that must be there; `request` is the sentence that asks for it.
    pub fn required<T, E: Into<Message>>(
        &self,
        name: &str,
        request: impl Into<Message>,
        reader: impl FnOnce(&str) -> Result<T, E>,
    ) -> Result<T, InputError> {
        self.optional(name, reader)?.ok_or_else(|| InputError::new(name, request))
    }

    /// Which of several alternative inputs is in use: the one that is filled in, else the
    /// first that is there but empty, else the first. Two filled in are refused, never guessed between.
    pub fn one_of<'a>(&self, names: &[&'a str]) -> Result<&'a str, InputError> {
        let mut filled = names.iter().filter(|name| self.size(name) > 0);
        match (filled.next(), filled.next()) {
            (Some(first), Some(second)) => Err(InputError::new(second, message!("not-both", first, second))
                .with_fix(message!("use-input", name = first), &[(second, "")])
                .with_fix(message!("use-input", name = second), &[(first, "")])),
            (Some(only), None) => Ok(only),
            _ => Ok(names.iter().find(|name| self.has(name)).unwrap_or(&names[0])),
        }
    }
}

impl<const N: usize> From<[(&str, &str); N]> for Params {
    fn from(pairs: [(&str, &str); N]) -> Self {
        pairs.into_iter().fold(Self::default(), |params, (name, value)| params.with(name, value))
    }
}
