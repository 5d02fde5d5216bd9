//! Gathers what a page's whole working needs besides its scene: the inputs, and the steps so far.

use serde::{Deserialize, Serialize};

use crate::form::{Control, Field};
use crate::lab::AnyLab;
use crate::lab_form::Form;
use crate::language::number::grouped;
use crate::lesson::View;
use crate::link::Link;
use crate::prose::Prose;
use crate::scene::Working;
use crate::{Value, text};

/// A longer working shows only its current step.
const MOST_STEPS: usize = 200;

#[derive(Serialize, Deserialize)]
pub struct WholeWorking {
    pub heading: String,
    /// Each field's label and value.
    pub inputs: Vec<(String, String)>,
    /// The sentences of the steps before the current one.
    pub earlier: Vec<Prose>,
}

impl WholeWorking {
    pub fn new(lab: &AnyLab, link: &Link, working: &dyn Working) -> Self {
        let form = Form::new(lab, &link.params);
        let shared = form.share(link).params;
        let applying = form.fields.iter().filter(|field| field.applies && shared.size(&field.name) > 0);
        let inputs = applying.filter_map(|field| Some(input(field, shared.get(&field.name)?))).collect();
        let current = working.steps(&View(&link.params)).map_or(0, |steps| steps.current);
        let count = if current > MOST_STEPS { 0 } else { current };
        let at = |step: usize| working.steps(&View(&link.params.clone().with("step", step.to_string())));
        let earlier = (0..count).filter_map(at).map(|steps| steps.sentence).collect();
        Self { heading: lab.lesson.heading.into(), inputs, earlier }
    }
}

/// A field's label, and its value as the form shows it.
fn input(field: &Field, value: &Value) -> (String, String) {
    let shown = match (value, &field.control) {
        (Value::Bytes(bytes), _) => text!("a-file", size = grouped(bytes.len())),
        (Value::Text(typed), Control::Flag) => text!("flag-value", is_on = typed.trim() == "1"),
        (Value::Text(typed), _) => field.option_label(typed).unwrap_or_else(|| typed.to_string()),
    };
    (if field.control == Control::Seed { text!("seed") } else { field.label.clone() }, shown)
}
