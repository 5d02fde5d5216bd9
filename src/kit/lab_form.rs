//! A lab's form for the values at hand, and the rules for its links.

use serde::{Deserialize, Serialize};

use crate::exercise::ANSWER;
use crate::form::{Field, Takes};
use crate::input::text::quoted;
use crate::introduction::examples;
use crate::lab::AnyLab;
use crate::language::list;
use crate::link::{Link, VERSION, parse_query};
use crate::moves::MOVES;
use crate::scene::Action;
use crate::{Params, Value, practice, text};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Form {
    pub costly: bool,
    /// Whether it holds a picture's or a sound's file, which the lab's own module cannot open.
    pub needs_decoders: bool,
    pub fields: Vec<Field>,
    /// What Practise must put in place of this input to have a problem, if anything.
    pub opening: Action,
}

impl Form {
    pub fn new(lab: &AnyLab, params: &Params) -> Self {
        let fields = (lab.fields)(params);
        let holds_media = |field: &Field| {
            matches!(field.takes, Takes::Pictures | Takes::PicturesAndSounds) && params.size(&field.name) > 0
        };
        Self {
            needs_decoders: fields.iter().any(holds_media),
            fields,
            costly: (lab.is_costly)(params),
            opening: (lab.opening)(params),
        }
    }

    pub fn field(&self, name: &str) -> Option<&Field> {
        self.fields.iter().find(|field| field.name == name)
    }

    /// What decides the result: the link without its view state.
    pub fn inputs(&self, link: &Link) -> Link {
        link.only(|name, _| self.field(name).is_some())
    }

    /// The link to share. Every option in force is spelt out, so that it survives a change of defaults,
    /// and it ends in the version, so that it survives the loss of final punctuation.
    pub fn share(&self, link: &Link) -> Link {
        let mut params = Params::default();
        for field in &self.fields {
            let default = field.default.as_deref().filter(|default| field.applies && !default.is_empty());
            let given = link
                .params
                .get(&field.name)
                .filter(|value| default.is_none() || !value.as_bytes().is_empty());
            if let Some(value) = given.cloned().or(default.map(Value::from)) {
                params.set(&field.name, value);
            }
        }
        for (name, value) in link.params.iter().filter(|(name, _)| self.field(name).is_none()) {
            params.set(name, value.clone());
        }
        let shared = Link { lab: link.lab.clone(), params: params.with("v", VERSION.to_string()) };
        shared.only(|name, _| {
            name != practice::PROBLEM && !(practice::is_on(&link.params) && practice::is_attempt(name))
        })
    }
}

/// Whether a name in a link chooses what is shown of the result, for a lab with these `fields`.
pub fn is_view(lab: &AnyLab, fields: &[Field], name: &str) -> bool {
    let has = |name: &str| fields.iter().any(|field| field.name == name);
    !has(name)
        && (name == "step"
            || lab.lesson.view.contains(&name)
            || has(ANSWER) && practice::VIEW.contains(&name))
}

/// A link made fit to show, and what the user should know of the changes.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub link: Link,
    pub notices: Vec<String>,
}

/// Drops what the lab does not know, and gives a link with no input the example that suits its options best.
pub fn open(lab: &AnyLab, link: &Link) -> Opened {
    let fields = (lab.fields)(&link.params);
    let field = |name: &str| fields.iter().find(|field| field.name == name);
    let known = |name: &str| field(name).is_some() || is_view(lab, &fields, name);

    let mut notices = Vec::new();
    let unknown: Vec<_> =
        link.params.iter().map(|(name, _)| name).filter(|&name| !known(name) && name != "v").collect();
    if !unknown.is_empty() {
        let names = list::brief(unknown.into_iter().map(quoted));
        notices.push(text!("unknown-parameters", names));
    }
    let version = link.params.typed("v").trim_end_matches(|sign: char| sign.is_ascii_punctuation());
    if !version.is_empty() && !version.parse().is_ok_and(|version: u32| version <= VERSION) {
        notices.push(text!("newer-link", version = quoted(version)));
    }

    let mut opened = link.only(|name, _| known(name));
    if opened.params.size(MOVES) > 0 && !opened.params.has(practice::PRACTISE) {
        opened.params.set(practice::PRACTISE, "1");
    }
    let is_input = |name: &str| field(name).is_some_and(|field| field.default.is_none());
    if !opened.params.iter().any(|(name, _)| is_input(name)) {
        let agreement = |example: &Link| {
            let agrees =
                |name: &str| example.params.typed(name).eq_ignore_ascii_case(opened.params.typed(name));
            let is_setting =
                |name: &str| field(name).is_some_and(|field| field.default.as_deref() != Some(""));
            opened.params.iter().filter(|(name, _)| is_setting(name) && agrees(name)).count()
        };
        let best =
            examples(lab).map(|(_, example)| example).min_by_key(|example| usize::MAX - agreement(example));
        if let Some(example) = best {
            // A link with options of its own borrows the example's inputs alone.
            let bare = opened.params.iter().all(|(name, _)| name == MOVES || practice::VIEW.contains(&name));
            let start = example.only(|name, _| bare || is_input(name)).params;
            opened.params = start.overlaid(&opened.params);
        }
        if practice::is_on(&opened.params) {
            opened.apply(&(lab.opening)(&opened.params));
        }
    }
    Opened { link: opened, notices }
}

/// The first of the lab's own inputs that suits the conventions which `link` holds: an example, or else what a field opens with.
pub fn start(lab: &AnyLab, link: &Link) -> Opened {
    let openings = (lab.fields)(&link.params).into_iter().filter_map(|field| field.alternative);
    let openings = openings.map(|alternative| parse_query(&alternative.opening));
    let inputs = examples(lab).map(|(_, example)| example.params).chain(openings);
    let mut candidates = inputs.map(|input| input.overlaid(&link.params));
    let suits = |params: &Params| !(lab.is_costly)(params) && (lab.run)(params).is_ok();
    open(
        lab,
        &Link {
            lab: link.lab.clone(),
            params: candidates.find(suits).unwrap_or_else(|| link.params.clone()),
        },
    )
}
