//! Changing the kind of input, or the direction. The result goes along, and what is left behind is kept.

use super::{Draft, Offer, Shown, belongs};
use crate::form::Field;
use crate::link::{Link, parse_query};
use crate::scene::{MODE, Output, WayBack};
use crate::{Params, Value, text};

#[derive(Clone, Default)]
pub(super) struct Turns {
    /// Each input that the switch has turned away from, and how things stood then.
    left: Vec<(String, Snapshot)>,
    last: Option<Turn>,
}

#[derive(Clone)]
struct Snapshot {
    params: Params,
    typed: Vec<String>,
}

/// Turning straight back undoes it exactly.
#[derive(Clone)]
struct Turn {
    /// The input or the direction that was left.
    from: String,
    before: Snapshot,
    after: Params,
}

impl Turns {
    /// What is mended straight after a turn is part of that turn.
    pub(super) fn amend(&mut self, before: &Params, after: Params) {
        if let Some(turn) = self.last.as_mut().filter(|turn| turn.after == *before) {
            turn.after = after;
        }
    }

    /// Whether the user turned the switch to this input, which is not its first.
    pub(super) fn was_chosen(&self, field: &Field) -> bool {
        field.alternative.as_ref().is_some_and(|alternative| {
            alternative.set[0] != field.name
                && self.left.iter().any(|(name, _)| alternative.set.contains(name))
        })
    }
}

impl Draft {
    /// The switch turns to the input `name`.
    pub fn turn_to(&mut self, link: &mut Link, shown: Shown, name: &str) {
        self.begin();
        let Some(alternative) = shown.form.field(name).and_then(|field| field.alternative.as_ref()) else {
            return;
        };
        let from = chosen(shown, &alternative.set);
        let before = self.snapshot(link, shown);
        self.turns.left.retain(|(left, _)| *left != from);
        self.turns.left.push((from.clone(), before.clone()));
        if !self.turn_back(link, shown, name) {
            self.fill(link, shown, &from, name);
        }
        self.turns.last = Some(Turn { from, before, after: shown.form.inputs(link).params });
    }

    /// The button of a way back is pressed.
    pub fn take(&mut self, link: &mut Link, shown: Shown, output: &Output, way: &WayBack) {
        self.begin();
        let is_switched =
            shown.form.field(&way.field).is_some_and(|field| field.alternative.is_some() && !field.applies);
        if is_switched && way.mode.is_none() {
            self.turn_to(link, shown, &way.field);
        } else {
            self.carry(link, &output.value, way);
        }
    }

    pub(super) fn change_direction(&mut self, link: &mut Link, shown: Shown, mode: Value) -> Option<Offer> {
        let to = String::from_utf8_lossy(mode.as_bytes()).into_owned();
        let default = shown.form.field(MODE)?.default.clone().unwrap_or_default();
        let from =
            if link.params.size(MODE) > 0 { link.params.typed(MODE).to_ascii_lowercase() } else { default };
        let (before, mut offer) = (self.snapshot(link, shown), None);
        if !self.turn_back(link, shown, &to) {
            link.params.set(MODE, mode);
            if let Some((output, way)) = way_where(shown, |way| way.mode.as_ref() == Some(&to)) {
                // Where one box serves both directions, what was typed there may have been meant for this one.
                let field =
                    shown.form.field(&way.field).filter(|field| field.applies && self.is_typed(&field.name));
                offer = field.map(|_| Offer {
                    forgets: false,
                    news: text!("carried-over", output = output.name),
                    label: text!("put-back"),
                    link: link.clone(),
                });
                self.carry(link, &output.value, way);
            }
        }
        self.claim(MODE);
        self.turns.last = Some(Turn { from, before, after: shown.form.inputs(link).params });
        offer
    }

    fn snapshot(&self, link: &Link, shown: Shown) -> Snapshot {
        Snapshot { params: shown.form.inputs(link).params, typed: self.typed.clone() }
    }

    /// Undoes the last turn, if it came from `to` and nothing has changed since.
    fn turn_back(&mut self, link: &mut Link, shown: Shown, to: &str) -> bool {
        let is_undone = |turn: &mut Turn| turn.from == to && turn.after == shown.form.inputs(link).params;
        let Some(turn) = self.turns.last.take_if(is_undone) else { return false };
        shown.form.fields.iter().for_each(|field| self.restore(link, &turn.before, &field.name));
        true
    }

    /// Fills the input `to` with the result, or else with what it last held, or else with its opening values.
    fn fill(&mut self, link: &mut Link, shown: Shown, from: &str, to: &str) {
        let alternatives = |name: &str| shown.form.field(name)?.alternative.as_ref();
        let Some(alternative) = alternatives(to) else { return };
        // Such as clicked bits, which mean nothing in another message.
        let is_left =
            |field: &&Field| belongs(field, from) && belongs(field, to) && !self.is_typed(&field.name);
        let companions: Vec<&String> =
            shown.form.fields.iter().filter(is_left).map(|field| &field.name).collect();
        for name in alternative.set.iter().chain(companions) {
            self.remove(link, name);
        }
        link.params.set(to, "");

        let left = self.turns.left.iter().find(|(name, _)| name == to).map(|(_, left)| left.clone());
        let way = way_where(shown, |way| way.mode.is_none() && way.field == to);
        match (way, left) {
            (Some((output, way)), _) => self.carry(link, &output.value, way),
            (None, Some(left)) if !alternative.restates => {
                let openings: Vec<Params> = alternative
                    .set
                    .iter()
                    .filter_map(|name| Some(parse_query(&alternatives(name)?.opening)))
                    .collect();
                for field in &shown.form.fields {
                    let is_overwritten = openings.iter().any(|opening| opening.has(&field.name));
                    if field.name == to || is_overwritten || belongs(field, to) {
                        self.restore(link, &left, &field.name);
                    }
                }
            }
            _ => {
                for (name, value) in parse_query(&alternative.opening).iter() {
                    if !self.is_typed(name) {
                        link.params.set(name, value.clone());
                    }
                }
            }
        }
        if !link.params.has(to) {
            link.params.set(to, "");
        }
    }

    fn restore(&mut self, link: &mut Link, snapshot: &Snapshot, name: &str) {
        self.remove(link, name);
        snapshot.params.get(name).inspect(|&value| link.params.set(name, value.clone()));
        if snapshot.typed.iter().any(|typed| typed == name) {
            self.claim(name);
        }
    }

    fn carry(&mut self, link: &mut Link, value: &Value, way: &WayBack) {
        self.act(link, &way.also);
        way.mode.iter().for_each(|mode| link.params.set(MODE, mode.as_str()));
        link.params.set(&way.field, value.clone());
        self.disclaim(&way.field);
    }
}

fn chosen(shown: Shown, set: &[String]) -> String {
    let applies = |name: &&String| shown.form.field(name).is_some_and(|field| field.applies);
    set.iter().find(applies).unwrap_or(&set[0]).clone()
}

fn way_where<'a>(shown: Shown<'a>, suits: impl Fn(&WayBack) -> bool) -> Option<(&'a Output, &'a WayBack)> {
    shown.outputs.iter().find_map(|output| Some((output, output.ways.iter().find(|way| suits(way))?)))
}
