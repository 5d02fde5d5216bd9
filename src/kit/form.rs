//! How a lab declares its parameters, once for the form, the link and the API.
//!
//! [`Choice`], [`Flag`] and [`Whole`] both describe a parameter and read it, so that the options
//! on screen and the options accepted cannot drift apart.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use crate::basic_input::text::{quoted, trim};
use crate::basic_input::whole;
use crate::language::{ENGLISH, Label, Message, list};
use crate::{InputError, Params, message};

/// One parameter, as the form shows it for the values at hand.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Field {
    pub name: String,
    pub label: String,
    pub control: Control,
    /// What a missing value means. A field with no default is one of the lab's inputs.
    pub default: Option<String>,
    /// Whether no value is taken but those that the control offers.
    pub closed: bool,
    /// Grey text in an empty box.
    pub placeholder: String,
    /// Whether it has any effect on the result, given the other values.
    pub applies: bool,
    /// Whether it stays out of the address bar until the user copies the link.
    pub private: bool,
    /// Whether a figure shows it, in place of the form at the top.
    pub in_figure: bool,
    /// Whether a phone shows it among the inputs, though it has a default.
    pub prominent: bool,
    pub alternative: Option<Alternative>,
    /// The inputs that its value was meant for. Unless the user typed it, it goes when one of those is typed over.
    pub belongs_to: Vec<String>,
    /// Whether the menu takes its value along to another lab that shares it.
    pub shared: bool,
    pub takes: Takes,
}

/// Which dropped files suit a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Takes {
    /// Any text in a text box, and any file in a box for files.
    Anything,
    /// Numbers or digits, but no prose.
    Numbers,
    /// The same, and a spreadsheet's file is meant for it.
    Table,
    Pictures,
    PicturesAndSounds,
    /// Only a file that is dropped right on it.
    Nothing,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Control {
    /// A wide box that grows with its text and takes a dropped text file.
    Text,
    /// A narrow box, for a number or a few.
    Short,
    /// Values and their labels.
    Choice(Vec<(String, String)>),
    /// `0` or `1`.
    Flag,
    /// A narrow box beside a slider that stops at these values.
    Slider(Vec<String>),
    /// A button, bearing the field's label, that draws another seed.
    Seed,
    /// A file, taken byte for byte.
    File,
}

/// Membership of a set of inputs of which one is used at a time, chosen by a visible switch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Alternative {
    pub set: Vec<String>,
    /// The parameters, as in a link, that the switch fills in when it first turns to this input.
    pub opening: String,
    /// Whether those restate what is on show, and so are filled in every time.
    pub restates: bool,
}

impl Field {
    pub fn new(name: &str, label: impl Into<String>, control: Control) -> Self {
        Self {
            name: name.into(),
            label: label.into(),
            control,
            default: None,
            closed: false,
            placeholder: String::new(),
            applies: true,
            private: false,
            in_figure: false,
            prominent: false,
            alternative: None,
            belongs_to: Vec::new(),
            shared: false,
            takes: Takes::Anything,
        }
    }

    pub fn text(name: &str, label: impl Into<String>) -> Self {
        Self::new(name, label, Control::Text)
    }

    pub fn short(name: &str, label: impl Into<String>) -> Self {
        Self::new(name, label, Control::Short)
    }

    pub fn default(self, value: &str) -> Self {
        Self { default: Some(value.into()), ..self }
    }

    /// May be left empty, and is not one of the lab's main inputs.
    pub fn optional(self) -> Self {
        self.default("")
    }

    pub fn prominent(self) -> Self {
        Self { prominent: true, ..self }
    }

    fn closed(self) -> Self {
        Self { closed: true, ..self }
    }

    pub fn placeholder(self, text: impl Into<String>) -> Self {
        Self { placeholder: text.into(), ..self }
    }

    pub fn applies(self, condition: bool) -> Self {
        Self { applies: self.applies && condition, ..self }
    }

    pub fn private(self, private: bool) -> Self {
        Self { private, ..self }
    }

    pub fn in_figure(self) -> Self {
        Self { in_figure: true, ..self }
    }

    pub fn belongs_to(mut self, inputs: &[&str]) -> Self {
        self.belongs_to.extend(inputs.iter().map(|&name| name.into()));
        self
    }

    pub fn shared(self) -> Self {
        Self { shared: true, ..self }
    }

    pub fn takes(self, takes: Takes) -> Self {
        Self { takes, ..self }
    }

    /// Makes this one of `set`, applying only while [`Params::one_of`] picks it.
    pub fn one_of(self, set: &[&str], params: &Params, opening: &str) -> Self {
        let chosen =
            params.one_of(set).map_or_else(|error| error.field == self.name, |name| name == self.name);
        let set = set.iter().map(|&name| name.into()).collect();
        let alternative = Alternative { set, opening: opening.into(), restates: false };
        Self { alternative: Some(alternative), ..self.applies(chosen) }
    }

    /// The same, for another way to write what is on show: `restated` is that, if the input can be read.
    pub fn restating(self, set: &[&str], params: &Params, restated: Option<&str>) -> Self {
        let mut field = self.one_of(set, params, restated.unwrap_or_default());
        field.alternative.iter_mut().for_each(|alternative| alternative.restates = restated.is_some());
        field
    }

    /// The words for one of its options, if it is a choice.
    pub fn option_label(&self, value: &str) -> Option<String> {
        let Control::Choice(options) = &self.control else { return None };
        options.iter().find(|(name, _)| name.eq_ignore_ascii_case(value)).map(|(_, label)| label.clone())
    }
}

/// One of a few options, by its name or its label, in any case. The first is the default.
pub struct Choice<T: 'static> {
    pub name: &'static str,
    pub label: Label,
    /// Each option's name in a link, its label and its meaning.
    pub options: &'static [(&'static str, Label, T)],
}

impl<T: Copy> Choice<T> {
    pub fn field(&self) -> Field {
        let options = self.options.iter().map(|&(value, label, _)| (value.into(), label.into())).collect();
        Field::new(self.name, self.label, Control::Choice(options)).default(self.options[0].0).closed()
    }

    pub fn read(&self, params: &Params) -> Result<T, InputError> {
        let names: Vec<&str> = self.options.iter().map(|option| option.0).collect();
        let typed = trim(params.typed(self.name));
        let labelled = || {
            self.options
                .iter()
                .position(|option| ENGLISH.speak(|| option.1.text()).eq_ignore_ascii_case(typed))
        };
        Ok(self.options[pick(self.name, &names, params).or_else(|error| labelled().ok_or(error))?].2)
    }

    /// The form's own words for an option.
    pub fn label_of(&self, meaning: T) -> Label
    where
        T: PartialEq,
    {
        self.options.iter().find(|option| option.2 == meaning).unwrap_or(&self.options[0]).1
    }

    /// The option in force, or the default where the value is unreadable: for deciding what the form shows.
    pub fn peek(&self, params: &Params) -> T {
        self.read(params).unwrap_or(self.options[0].2)
    }
}

pub fn not_a_choice(name: &str, typed: &str, options: &[&str]) -> Message {
    message!("not-a-choice", typed = quoted(typed), name, options = list::commas(options))
}

fn pick(name: &str, options: &[&str], params: &Params) -> Result<usize, InputError> {
    let found = params.optional(name, |typed| {
        let typed = trim(typed);
        options
            .iter()
            .position(|option| option.eq_ignore_ascii_case(typed))
            .ok_or_else(|| not_a_choice(name, typed, options))
    });
    let fix = |error: InputError| {
        error.with_fix(message!("use-option", option = options[0]), &[(name, options[0])])
    };
    Ok(found.map_err(fix)?.unwrap_or(0))
}

/// `0` (the default) or `1`.
pub struct Flag {
    pub name: &'static str,
    pub label: Label,
}

impl Flag {
    pub fn field(&self) -> Field {
        Field::new(self.name, self.label, Control::Flag).default("0").closed()
    }

    pub fn read(&self, params: &Params) -> Result<bool, InputError> {
        Ok(pick(self.name, &["0", "1"], params)? == 1)
    }
}

/// A whole number within bounds.
pub struct Whole {
    pub name: &'static str,
    pub label: Label,
    pub default: u64,
    pub range: RangeInclusive<u64>,
}

impl Whole {
    /// A list to choose from where the range is short, else a box.
    pub fn field(&self) -> Field {
        let control = match self.range.end() - self.range.start() {
            0..=16 => Control::Choice(
                self.range.clone().map(|value| (value.to_string(), value.to_string())).collect(),
            ),
            _ => Control::Short,
        };
        let closed = control != Control::Short;
        Field { closed, ..Field::new(self.name, self.label, control).default(&self.default.to_string()) }
    }

    pub fn read(&self, params: &Params) -> Result<u64, InputError> {
        let given = params.optional(self.name, |typed| whole::read(typed, self.range.clone()))?;
        Ok(given.unwrap_or(self.default))
    }
}
