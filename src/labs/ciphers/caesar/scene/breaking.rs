//! Breaking by trying every key. A step tries one shift or, where the multiplier is unknown too, one
//! multiplier with its best shift. The last step takes the best.

use algorithms::cipher::attack::{Attack, Candidate, Doubt};
use algorithms::cipher::message::{Direction, Message, column_counts};
use kit::language::number::grouped;
use kit::lesson::View;
use kit::prose::Prose;
use kit::scene::{Action, Align, Button, Card, Cell, Mark, Scene, Steps, Table, TableRow, Tone};
use kit::{label, prose, text};

use super::{keep_multiplier, wheel};
use crate::caesar::input::{Input, MULTIPLIER, UNKNOWN};
use crate::common::alphabet::language_name;
use crate::common::shifting::tape::Tape;
use crate::common::shifting::{alphabets, frequencies, text, verdict};

struct Search<'a> {
    attack: &'a Attack,
    /// The key of each step, best first.
    ranked: Vec<&'a Candidate>,
    /// The same in the order of the steps.
    tried: Vec<&'a Candidate>,
}

impl<'a> Search<'a> {
    fn new(attack: &'a Attack) -> Self {
        let (mut ranked, seeks_multiplier) = (Vec::<&Candidate>::new(), attack.seeks_multiplier());
        for candidate in &attack.ranking {
            if !seeks_multiplier || ranked.iter().all(|better| better.multiplier != candidate.multiplier) {
                ranked.push(candidate);
            }
        }
        let mut tried = ranked.clone();
        tried.sort_by_key(|candidate| (candidate.multiplier, candidate.shifts[0]));
        Self { attack, ranked, tried }
    }

    /// It takes the best key, after one step for each that is tried.
    fn last(&self) -> usize {
        self.tried.len() + 1
    }

    fn shown(&self, step: usize) -> &'a Candidate {
        if step == self.last() { self.attack.best() } else { self.tried[step.saturating_sub(1)] }
    }

    fn sentence(&self, step: usize) -> Prose {
        let (attack, count, shown) = (self.attack, self.tried.len(), self.shown(step));
        let (language, rate) = (language_name(attack.model.language), verdict::rate(attack, shown.key()));
        let (letters, keys) = (grouped(attack.sample.len()), attack.ranking.len());
        let rank = self.ranked.iter().take_while(|candidate| **candidate != shown).count() + 1;
        let (multiplier, shift, is_last) = (shown.multiplier.value, shown.shifts[0], step == self.last());
        match (step, attack.seeks_multiplier()) {
            (0, false) => prose!("try-all-shifts", letters, keys),
            (0, true) => {
                prose!("try-all-keys", letters, multipliers = count, shifts = attack.model.size(), keys)
            }
            (_, false) if is_last => prose!("best-shift", keys, shift, language, rate),
            (_, true) if is_last => prose!("best-key", keys, key = name(shown), language, rate),
            (_, true) => prose!("multiplier-tried", multiplier, shift, rate, language, rank, count),
            _ if multiplier == 1 => prose!("shift-tried", shift, rate, language, rank, count),
            _ => prose!("key-tried", key = name(shown), rate, language, rank, count),
        }
    }

    fn table(&self, message: &Message, shown: &Candidate) -> Table {
        let dearest = self.ranked.last().map_or(1, |candidate| candidate.cost.max(1));
        let is_affine = self.ranked.iter().any(|candidate| candidate.multiplier.value > 1);
        let rows = self.ranked.iter().zip(1..).map(|(&candidate, rank): (_, usize)| {
            let step = self.tried.iter().take_while(|other| **other != candidate).count() + 1;
            let mark =
                Mark::default().click(text!("try-key", key = name(candidate)), Action::set("step", step));
            let shift = candidate.shifts[0];
            let key = if is_affine {
                format!("{}x + {shift}", candidate.multiplier.value)
            } else {
                shift.to_string()
            };
            TableRow::new([
                Cell::from(rank.to_string()),
                Cell::code(key).marked(mark),
                Cell {
                    bar: Some(candidate.cost as f32 / dearest as f32),
                    ..verdict::rate(self.attack, candidate.key()).into()
                },
                verdict::opening(message, candidate.key(), 60),
            ])
            .marked(if candidate == shown { Tone::Focus } else { Tone::Plain })
        });
        Table::new(text!("ranked-keys"))
            .column(text!("column-rank"), Align::Right)
            .column(if is_affine { text!("column-key") } else { text!("column-shift") }, Align::Right)
            .column(text!("column-rate"), Align::Left)
            .column(text!("column-reading"), Align::Left)
            .rows(rows)
    }
}

fn name(candidate: &Candidate) -> String {
    match (candidate.multiplier.value, candidate.shifts[0]) {
        (1, shift) => text!("shift-name", shift),
        (multiplier, shift) => format!("{multiplier}x + {shift}"),
    }
}

pub fn steps(attack: &Attack, view: &View) -> Steps {
    let search = Search::new(attack);
    let current = view.step(search.last());
    Steps { current, last: search.last(), sentence: search.sentence(current) }
}

pub fn scene(input: &Input, attack: &Attack, output: &str, view: &View) -> Scene {
    let (message, search) = (&*input.task.message, Search::new(attack));
    let (alphabet, step) = (&message.alphabet, view.step(search.last()));
    let (shown, finished) = (search.shown(step), step == search.last());
    let (multiplier, shift) = (shown.multiplier, shown.shifts[0]);

    let tape = Tape { message, key: shown.key(), direction: Direction::Back, step: 0 };
    let advice = label!("advice");
    let reading = Card::new(text!("read-with", key = name(shown)), text::extent(message))
        .maybe(finished.then(|| verdict::verdict(attack, &name(shown), advice)))
        .with(text::strip(&tape, |_| Tone::Plain))
        .with(buttons(attack, shown))
        .maybe(text::download(message, output).filter(|_| finished));
    let counts = column_counts(&attack.sample, alphabet.size(), 1);
    let chart = Card::new(text!("frequencies"), text!("frequencies-note")).with(frequencies::chart(
        alphabet,
        &attack.model,
        &counts[0],
        multiplier,
        shift,
    ));
    let title = if attack.seeks_multiplier() { text!("every-multiplier") } else { text!("every-key") };
    let keys = Card::new(title, text!("every-key-note")).with(search.table(message, shown));
    // To turn the wheel is to settle on its multiplier.
    let turn = |shift: usize| match attack.seeks_multiplier() {
        true => Action::set(MULTIPLIER, multiplier.value).and(Action::set("step", shift + 1)),
        false => Action::set("step", shift + 1),
    };
    let others = alphabets::for_breaking(message, |other| keep_multiplier(input, other));
    Scene::default()
        .row(alphabets::nudge(message, |other| keep_multiplier(input, other)))
        .row([(3, vec![reading, chart]), (2, vec![wheel::card(alphabet, multiplier, shift, None, turn)])])
        .leading()
        .wide(keys)
        .wide(others.with(frequencies::origin(&attack.model)))
}

fn buttons(attack: &Attack, shown: &Candidate) -> Vec<Button> {
    let afresh = |action: Action| action.and(Action::remove("step"));
    let key = Action::set(MULTIPLIER, shown.multiplier.value).and(Action::set("shift", shown.shifts[0]));
    let mut buttons =
        vec![Button::new(text!("decrypt-with-this"), afresh(key.and(Action::set("mode", "decrypt"))))];
    if !attack.seeks_multiplier() && matches!(attack.doubt(), Some(Doubt::NotTheLanguage | Doubt::CloseRival))
    {
        buttons.push(Button::new(text!("try-every-multiplier"), afresh(Action::set(MULTIPLIER, UNKNOWN))));
    }
    buttons
}
