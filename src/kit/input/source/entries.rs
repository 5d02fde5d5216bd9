//! Symbols paired with their numbers, still as text: what every form of a source comes down to.

use algorithms::source::letter_name;

use super::numeral::{estimate, is_digits};
use super::{Reading, SourceError};
use crate::input::table::vocabulary::{is_statistic, is_total, may_open_title};
use crate::language::Message;
use crate::message;

/// Each symbol's name and number. Either may be empty or malformed, and is then refused by name.
pub struct Entries(pub Vec<(String, String)>);

impl Entries {
    /// Names the numbers A, B, C, ...
    pub fn unnamed(numbers: impl IntoIterator<Item = String>) -> Self {
        Self(numbers.into_iter().enumerate().map(|(index, number)| (letter_name(index), number)).collect())
    }

    pub fn numbers(&self) -> impl Iterator<Item = &str> + Clone {
        self.0.iter().map(|(_, number)| number.as_str())
    }

    pub fn with_numbers(&self, rewrite: impl Fn(&str) -> String) -> Self {
        Self(self.0.iter().map(|(name, number)| (name.clone(), rewrite(number))).collect())
    }

    /// The entries written out in a form that reads one way only.
    pub fn reading(&self, label: Message) -> Reading {
        Reading { label, source: self.written("; ") }
    }

    pub fn written(&self, joint: &str) -> String {
        let is_unnamed = self.0.iter().enumerate().all(|(index, (name, _))| *name == letter_name(index));
        let written = self.0.iter().map(|(name, number)| match name {
            _ if is_unnamed => number.clone(),
            _ if !name.is_empty() && name.chars().all(char::is_alphanumeric) => format!("{name}={number}"),
            _ => format!("\"{}\"={number}", name.replace('"', "\"\"")),
        });
        written.collect::<Vec<_>>().join(joint)
    }

    /// Refuses a last row such as `Mean` under short symbols, which would otherwise be coded as one of them.
    pub fn refuse_statistics(&self) -> Result<(), SourceError> {
        let mut long =
            self.0.iter().map(|(name, _)| name).filter(|name| name.chars().count() > 2 && !is_total(name));
        match long.next() {
            Some(name)
                if is_statistic(name) && *name != self.0[0].0 && long.all(|name| is_statistic(name)) =>
            {
                Err(SourceError::Stray(name.clone()))
            }
            _ => Ok(()),
        }
    }

    /// Refuses a first line such as `Round 3` over short symbols: it may be a title, or one more symbol.
    pub fn refuse_title(&self, text: &str) -> Result<(), SourceError> {
        let [(name, number), rest @ ..] = &self.0[..] else { return Ok(()) };
        let typed = format!("{name} {number}");
        let stands_out = rest.len() > 1 && rest.iter().all(|(name, _)| name.chars().count() <= 2);
        let is_a_line = || text.lines().any(|line| line.trim() == typed);
        if !(stands_out && may_open_title(name) && is_digits(number) && is_a_line()) {
            return Ok(());
        }
        let readings = vec![
            Self(rest.to_vec()).reading(message!("it-is-a-title")),
            self.reading(message!("it-is-a-symbol")),
        ];
        Err(SourceError::Title { typed, readings })
    }

    /// Removes totals and subtotals. A row is one only if its number agrees, since “sum” may be a symbol.
    pub fn drop_totals(&mut self) -> Result<(), SourceError> {
        let is_greek = self
            .0
            .iter()
            .any(|(name, _)| name != "Σ" && name.starts_with(|letter| ('Α'..='ω').contains(&letter)));
        let labelled: Vec<bool> = self
            .0
            .iter()
            .map(|(name, _)| is_total(name) || name == "∑" || name == "Σ" && !is_greek)
            .collect();
        let count = self.0.len();
        let may_be_total = |index: usize| labelled[index] || index + 1 == count && self.0[index].0.is_empty();
        if count < 3 || !(0..count).any(may_be_total) {
            return Ok(());
        }
        let values: Vec<Option<f64>> = self.numbers().map(estimate).collect();
        let others = (0..count).filter(|&index| !may_be_total(index)).map(|index| values[index]);
        // With a bad cell there is no sum to compare, and it is that cell which must be named.
        let Some(whole) = others.sum::<Option<f64>>() else { return Ok(()) };
        let are_counts = values.iter().flatten().all(|value| value.fract() == 0.0);
        let mut keep = Vec::with_capacity(count);
        let mut running = 0.0;
        for (index, (name, number)) in self.0.iter().enumerate() {
            let agrees = |value: f64| {
                let is_near = |sum: f64| (value - sum).abs() <= if are_counts { 0.0 } else { sum * 1e-6 };
                is_near(whole) || is_near(running) || !are_counts && (value == 1.0 || value == 100.0)
            };
            let is_dropped = may_be_total(index) && values[index].map_or(number.starts_with('='), agrees);
            if !is_dropped && index + 1 == count && is_total(name) && values[index].is_some() {
                return Err(SourceError::WrongTotal { label: name.clone(), typed: number.clone() });
            }
            running = if is_dropped { 0.0 } else { running + values[index].unwrap_or_default() };
            keep.push(!is_dropped);
        }
        let mut keep = keep.into_iter();
        self.0.retain(|_| keep.next().unwrap_or(true));
        Ok(())
    }
}

/// The symbol in `p(A)`, `P(X = a)` or `Pr[A]`; any other name as it is.
pub fn symbol_name(name: &str) -> &str {
    let argument = ["p(", "P(", "Pr(", "p[", "P[", "Pr["].iter().find_map(|start| name.strip_prefix(start));
    let Some(argument) = argument.and_then(|rest| rest.strip_suffix([')', ']'])) else { return name };
    let value = argument
        .split_once('=')
        .filter(|(variable, _)| !variable.is_empty())
        .map_or(argument, |(_, value)| value);
    if value.trim().is_empty() { value } else { value.trim() }
}
