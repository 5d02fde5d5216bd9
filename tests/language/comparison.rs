//! Two visits side by side, one in English and one in the made-up language.

use std::collections::HashSet;

use serde_json::Value;

use crate::english::{Setting, is_english, words};
use crate::made_up::in_english;
use crate::visit::Visit;

// Fields that hold no words, and must be the same in any language. All others are taken for words.
const LOOKS: &[&str] =
    &["tone", "style", "role", "damage", "size", "kind", "anchor", "face", "stretches", "takes", "keyboard"];
const CLICKS: &[&str] =
    &["action", "also", "opening", "set", "pointer", "parameter", "field", "mode", "lab", "params"];
const NAMES: &[&str] = &["alternative", "belongs_to", "Fields", "file_name"];
/// These may be quoted, as the input and the result may.
const VALUES: &[&str] = &["outputs.value", "fields.name", "default", "Slider"];

/// The only fields of a result that hold sentences.
const SENTENCES: [&str; 2] = ["reason", "note"];

#[derive(Default)]
pub struct Comparison<'a> {
    /// Each with the place where it was found.
    faults: Vec<(String, String)>,
    /// In the made-up language.
    texts: Vec<(&'a str, Setting)>,
    /// In lower case. Any piece of it may be quoted.
    data: String,
}

impl<'a> Comparison<'a> {
    pub fn faults(english: &'a Visit, made_up: &'a Visit) -> Vec<(String, String)> {
        let mut this = Self { data: made_up.data.join(" ").to_ascii_lowercase(), ..Self::default() };
        this.result("result", &english.result, &made_up.result);
        if english.shown.len() != made_up.shown.len() {
            this.faults.push(("another outcome".into(), String::new()));
        }
        for ((name, english), (_, made_up)) in english.shown.iter().zip(&made_up.shown) {
            this.shown(["", name], english, made_up, Setting::Words);
        }
        // What a file takes from the page is judged there, where its style is known.
        let mut judged: HashSet<&str> = HashSet::new();
        let mut texts = std::mem::take(&mut this.texts);
        texts.sort_by_key(|&(_, setting)| setting != Setting::Words);
        for (text, setting) in
            texts.into_iter().chain(made_up.files.iter().map(|file| (&**file, Setting::File)))
        {
            for word in words(text).filter(|word| judged.insert(word) && is_english(word, setting)) {
                if !this.data.contains(&word.to_ascii_lowercase()) {
                    this.faults.push((format!("English “{word}”"), around(text, word)));
                }
            }
        }
        this.faults
    }

    fn result(&mut self, key: &'a str, english: &'a Value, made_up: &'a Value) {
        match (english, made_up) {
            _ if SENTENCES.contains(&key) => self.shown(["result", key], english, made_up, Setting::Words),
            (Value::Object(fields), Value::Object(others)) if fields.keys().eq(others.keys()) => {
                fields
                    .iter()
                    .zip(others.values())
                    .for_each(|((key, one), other)| self.result(key, one, other));
            }
            _ => self.quotable(key, english, made_up),
        }
    }

    /// `keys` are the names of the last two fields on the way here.
    fn shown(&mut self, keys: [&'a str; 2], english: &'a Value, made_up: &'a Value, setting: Setting) {
        let is_named = |name: &&str| {
            name.split_once('.').map_or(*name == keys[1], |(outer, inner)| [outer, inner] == keys)
        };
        match (keys[1], english, made_up) {
            (_, Value::Null | Value::Bool(_) | Value::Number(_), _) if english == made_up => {}
            // An output that is a table for a spreadsheet may have headings.
            ("value", Value::Object(_), _)
                if english != made_up && english["Text"].as_str().is_some_and(|text| text.contains('\t')) =>
            {
                self.shown(["value", "Text"], &english["Text"], &made_up["Text"], setting);
            }
            (key, ..) if VALUES.iter().any(is_named) => self.quotable(key, english, made_up),
            (key, ..) if [LOOKS, CLICKS, NAMES].iter().any(|names| names.contains(&key)) => {
                self.same(key, english, made_up)
            }
            ("control", Value::String(_), _) => self.same("control", english, made_up),
            (_, Value::String(text), Value::String(other)) if in_english(text) == in_english(other) => {
                self.texts.push((other, setting));
            }
            (key, Value::Array(items), Value::Array(others)) if items.len() == others.len() => {
                for (one, other) in items.iter().zip(others) {
                    // These are pairs of words and data.
                    let Some(words) = ["columns", "Choice"].iter().position(|name| *name == key) else {
                        self.shown(keys, one, other, setting);
                        continue;
                    };
                    self.shown([key, "label"], &one[words], &other[words], setting);
                    let compare = if key == "Choice" { Self::quotable } else { Self::same };
                    compare(self, key, &one[1 - words], &other[1 - words]);
                }
            }
            (outer, Value::Object(fields), Value::Object(others)) if fields.keys().eq(others.keys()) => {
                let look = fields.get("style").or(fields.get("face")).and_then(Value::as_str);
                let setting = match look {
                    Some("Code" | "Underlined" | "Struck" | "Long" | "Mono" | "MonoBold") => Setting::Code,
                    _ => setting,
                };
                for ((key, one), other) in fields.iter().zip(others.values()) {
                    self.shown([outer, key], one, other, setting);
                    if look == Some("Math") && key == "text" {
                        self.keep_only_the_words_of_a_formula(other);
                    }
                }
            }
            (key, ..) => self.differ(key, english, made_up),
        }
    }

    fn keep_only_the_words_of_a_formula(&mut self, formula: &Value) {
        if let Some((formula, setting)) = self.texts.pop_if(|(text, _)| formula == text) {
            let texts = formula.split("\\text{").skip(1).filter_map(|rest| rest.split('}').next());
            self.texts.extend(texts.map(|text| (text, setting)));
        }
    }

    fn same(&mut self, key: &str, english: &Value, made_up: &Value) {
        if english != made_up {
            self.differ(key, english, made_up);
        }
    }

    fn quotable(&mut self, key: &str, english: &Value, made_up: &Value) {
        self.same(key, english, made_up);
        self.note(made_up);
    }

    fn note(&mut self, data: &Value) {
        match data {
            Value::String(text) => self.data.extend([" ", &text.to_ascii_lowercase()]),
            Value::Array(items) => items.iter().for_each(|item| self.note(item)),
            Value::Object(fields) => fields.values().for_each(|item| self.note(item)),
            _ => {}
        }
    }

    fn differ(&mut self, key: &str, english: &Value, made_up: &Value) {
        let (english, made_up) = (english.to_string(), made_up.to_string());
        self.faults.push((
            format!("`{key}` depends on the language"),
            format!("{english:.150} became {made_up:.150}"),
        ));
    }
}

/// `word` is a slice of `text`.
fn around(text: &str, word: &str) -> String {
    let (before, rest) = text.split_at(word.as_ptr().addr() - text.as_ptr().addr());
    let start = before.char_indices().rev().nth(30).map_or(0, |(place, _)| place);
    format!("{:?}", format!("{}{rest:.50}", &before[start..]))
}
