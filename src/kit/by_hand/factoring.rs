//! Factoring by hand: a move is any factor that is left and cannot be split, in any order.

use super::{Hint, Slip, Turn, Work};
use crate::label;
use crate::language::Message;
use crate::moves::{quote, unquote};
use crate::prose::Prose;
use crate::scene::{Align, Cell, Figure, Keyboard, Table, TableRow, Tone};

/// What is factored: numbers or polynomials.
pub trait Factors {
    type Factor: Clone + PartialEq + ToString;
    const KEYBOARD: Keyboard;

    fn read(&self, typed: &str) -> Result<Self::Factor, Message>;

    fn product(&self, factors: &[Self::Factor]) -> Prose;

    /// Why it is none of those that are left.
    fn fault(&self, given: &Self::Factor, left: &[Self::Factor]) -> Slip;

    fn prompt(&self) -> Message;

    /// Towards the first of those that are left.
    fn hint(&self, left: &[Self::Factor]) -> Message;
}

pub struct Factoring<F: Factors> {
    pub kind: F,
    /// Those that were found come first.
    pub factors: Vec<F::Factor>,
    pub found: usize,
}

impl<F: Factors> Factoring<F> {
    fn left(&self) -> &[F::Factor] {
        &self.factors[self.found..]
    }
}

impl<F: Factors> Work for Factoring<F> {
    fn allowed(&self, choose: &mut dyn FnMut(usize) -> usize) -> Option<String> {
        let left = Some(self.left()).filter(|left| !left.is_empty())?;
        Some(quote(&left[choose(left.len())].to_string()))
    }

    fn play(&mut self, written: &str) -> Result<(), Slip> {
        let given = self.kind.read(&unquote(written)).map_err(Slip::unread)?;
        let place = self.left().iter().position(|factor| *factor == given);
        let place = place.ok_or_else(|| self.kind.fault(&given, self.left()))?;
        self.factors[self.found..=self.found + place].rotate_right(1);
        self.found += 1;
        Ok(())
    }

    fn answer(&self) -> (&'static str, String) {
        ("factors", crate::words::joined(self.factors.iter().map(ToString::to_string), ", "))
    }

    fn prompt(&self, _part: &str) -> Message {
        self.kind.prompt()
    }

    fn hint(&self, _part: &str) -> Hint {
        Hint::new(if self.left().is_empty() { Message::default() } else { self.kind.hint(self.left()) }, [])
    }

    fn figures(&self, turn: &Turn) -> Vec<Figure> {
        let row = |index: usize| {
            let factor = match self.factors.get(index) {
                None => Cell::default(),
                Some(_) if index == self.found => turn.cell("", self.kind.prompt().text(), F::KEYBOARD, 12),
                Some(_) => Cell::from(self.kind.product(&self.factors[index..=index])).marked(Tone::Good),
            };
            TableRow::new([Cell { wraps: true, ..self.kind.product(&self.factors[index..]).into() }, factor])
        };
        let table = Table::new(label!("hand-factors"))
            .column(label!("hand-left"), Align::Right)
            .column(label!("hand-factor"), Align::Left);
        vec![table.dense().rows((0..=self.found).map(row)).into()]
    }
}
