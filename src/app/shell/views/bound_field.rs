//! One field of the form, tied to its value in the link.

use kit::Value;
use kit::form::Field;
use kit::scene::MODE;
use leptos::prelude::*;

use crate::shell::editing::edits;
use crate::shell::instance::{Instance, dropped};

#[derive(Clone, Copy)]
pub struct BoundField {
    pub instance: Instance,
    pub name: StoredValue<String>,
    pub value: Memo<Option<Value>>,
    pub declared: Memo<Field>,
}

impl BoundField {
    /// What was typed, else the default.
    pub fn text(self) -> String {
        match self.value.get() {
            Some(Value::Text(text)) => text.to_string(),
            Some(Value::Bytes(_)) => String::new(),
            None => self.declared.with(|field| field.default.clone().unwrap_or_default()),
        }
    }

    pub fn set(self, value: String, typing: bool) {
        let name = self.name.get_value();
        if name == MODE {
            dropped::name_carried(self.instance);
        }
        edits::enter(self.instance, &name, value.into(), typing);
    }

    pub fn id(self) -> String {
        self.instance.field_id(&self.name.get_value())
    }

    pub fn label(self) -> String {
        self.declared.with(|field| field.label.clone())
    }

    pub fn placeholder(self) -> String {
        self.declared.with(|field| field.placeholder.clone())
    }

    /// For `aria-invalid`.
    pub fn invalid(self) -> impl Fn() -> Option<&'static str> + Copy {
        move || self.is_at_fault().then_some("true")
    }

    /// For `aria-describedby`.
    pub fn complaint_id(self) -> impl Fn() -> Option<String> + Copy {
        move || self.is_at_fault().then(|| self.instance.id("complaint"))
    }

    pub fn is_at_fault(self) -> bool {
        self.instance
            .error
            .with(|error| error.as_ref().is_some_and(|error| error.field == self.name.get_value()))
    }
}
