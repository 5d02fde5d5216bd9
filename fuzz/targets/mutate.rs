//! Small random changes to bytes and to links.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::LazyLock;

use kit::Params;
use kit::exercise::ANSWER;
use kit::form::{Control, Field};
use kit::lab::AnyLab;
use kit::lesson::View;
use kit::link::parse_query;
use kit::moves::MOVES;
use kit::scene::{Action, Figure};
use kit::{Value, practice};

use super::{seeds, visit};

/// Numbers at the edges of types and limits, and awkward characters. They are escaped as in a link.
static VALUES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| {
    let unescaped = |value| parse_query(&format!("value={value}")).typed("value").into();
    include_str!("../values.txt").split_whitespace().map(unescaped).collect()
});
static FILES: LazyLock<Vec<Vec<u8>>> = LazyLock::new(|| [seeds::files(), seeds::packed()].concat());

/// Random choices that follow from a seed.
pub struct Dice(DefaultHasher);

impl Dice {
    pub fn new(seed: u64) -> Self {
        Self::of(&seed.to_le_bytes())
    }

    pub fn of(bytes: &[u8]) -> Self {
        let mut hasher = DefaultHasher::new();
        bytes.hash(&mut hasher);
        Self(hasher)
    }

    pub fn below(&mut self, count: usize) -> usize {
        self.0.write_u8(0);
        (self.0.finish() % count as u64) as usize
    }

    pub fn one_in(&mut self, count: usize) -> bool {
        self.below(count) == 0
    }

    pub fn pick<'a, T>(&mut self, choices: &'a [T]) -> &'a T {
        &choices[self.below(choices.len())]
    }
}

/// Replaces a stretch, which may be empty.
pub fn bytes(input: &[u8], dice: &mut Dice) -> Vec<u8> {
    let start = dice.below(input.len() + 1);
    let longest = *dice.pick(&[0, 1, 1, 4, 16, input.len()]);
    let end = start + dice.below(longest.min(input.len() - start) + 1);
    let stretch = &input[start..end];
    let replacement = match dice.below(7) {
        0 => Vec::new(),
        1 => stretch.repeat(dice.below(2 + 3_000 / (stretch.len() + 1))),
        2 => stretch.repeat(2),
        3 => stretch.iter().map(|byte| byte ^ (1 << dice.below(8))).collect(),
        4 => vec![*dice.pick(&[0, 0x7F, 0xFF, b'0', b'1', b'9']); stretch.len()],
        _ => dice.pick(&VALUES).clone(),
    };
    [&input[..start], &replacement, &input[end..]].concat()
}

fn text(typed: &str, dice: &mut Dice) -> String {
    match dice.below(4) {
        0 => String::from_utf8_lossy(&dice.pick(&VALUES)[..]).into(),
        1 => (dice.below(300) >> dice.below(8)).to_string(),
        _ => String::from_utf8_lossy(&bytes(typed.as_bytes(), dice)).into(),
    }
}

fn value(field: &Field, old: Option<&Value>, dice: &mut Dice) -> Value {
    match (&field.control, old) {
        (Control::Choice(options), _) if !options.is_empty() && !dice.one_in(10) => {
            dice.pick(options).0.as_str().into()
        }
        (Control::Slider(stops), _) if dice.one_in(2) => dice.pick(stops).as_str().into(),
        (Control::Flag, _) => dice.below(2).to_string().into(),
        (_, Some(Value::Bytes(file))) => bytes(file, dice).into(),
        (Control::File, _) => dice.pick(&FILES).clone().into(),
        (_, Some(Value::Text(typed))) => text(typed, dice).into(),
        (_, None) => text(field.default.as_deref().unwrap_or_default(), dice).into(),
    }
}

/// The click that helps with the next move by hand.
fn hint(lab: &AnyLab, params: &Params) -> Option<Action> {
    let scene = (lab.run)(params).ok()?.scene(&View(params));
    let Figure::Buttons(buttons) = scene.cards().find(|card| card.is_played)?.figures.get(1)? else {
        return None;
    };
    buttons.first()?.action.clone()
}

/// Changes a parameter, the view, or the answer or moves for a problem.
pub fn link(input: &[u8], dice: &mut Dice) -> Vec<u8> {
    let mut link = visit::read(input);
    let Some(lab) = labs::find(&link.lab) else { return bytes(input, dice) };
    let mut fields = (lab.fields)(&link.params);
    let applying_only = !dice.one_in(4);
    fields.retain(|field| field.applies || !applying_only);
    let field = dice.pick(&fields);
    let (is_heavy, params) = (visit::is_heavy(&link), &mut link.params);
    match dice.below(12) {
        0 => params.remove(&field.name),
        1 | 2 => {
            let name = *dice.pick(&[lab.lesson.view, &["step", "step"]].concat());
            params.set(name, text(params.typed(name), dice));
        }
        3 if !is_heavy => {
            let solution =
                lab.exercise.and_then(|exercise| exercise.solution(params).ok()).unwrap_or_default();
            let answer = text(&solution, dice);
            params.set(ANSWER, answer.as_str());
            params.set("checked", answer);
            params.set(dice.pick(&practice::VIEW), dice.below(4).to_string());
        }
        4 if !is_heavy && lab.exercise.is_some() => {
            params.set(practice::PRACTISE, "1");
            for _ in 0..dice.below(12) {
                let Some(hint) = hint(lab, &link.params) else { break };
                link.apply(&hint);
            }
            let (made, last) = link.params.typed(MOVES).rsplit_once(',').unwrap_or_default();
            let moves = format!("{made},{}", text(last, dice));
            link.params.set(MOVES, moves);
        }
        5 => {
            let example = parse_query(dice.pick(lab.lesson.examples).1);
            let (name, value) = *dice.pick(&example.iter().collect::<Vec<_>>());
            params.set(name, value.clone());
        }
        _ => {
            let rivals = field.alternative.iter().flat_map(|alternative| &alternative.set);
            rivals.filter(|&name| *name != field.name).for_each(|name| params.remove(name));
            params.set(&field.name, value(field, params.get(&field.name), dice));
        }
    }
    visit::write(&link)
}
