//! One division at a step: on the blackboard, and in the register that does the same.

use algorithms::algebra::Field;
use algorithms::algebra::register::Circuit;
use algorithms::correct::Bits;
use algorithms::crc::{Division, Generator};
use kit::figures::blackboard::Blackboard;
use kit::figures::register::Register;
use kit::lesson::View;
use kit::scene::{Card, Tone};
use kit::{label, prose};

pub struct Dividing<'a> {
    pub generator: Generator,
    pub division: &'a Division,
    /// How many subtractions are done. One more marks the remainder.
    pub step: usize,
    /// The receiver's flipped bits. The sender has appended zeros instead.
    pub errors: Option<Bits>,
    /// The remainder's.
    pub tone: Tone,
}

impl Dividing<'_> {
    pub fn fill(&self, card: Card, view: &View) -> Card {
        let errors = self.errors.iter().flat_map(|errors| errors.ones()).collect();
        Blackboard {
            field: &Field::binary(),
            division: &self.division.working,
            step: self.step,
            errors,
            tone: self.tone,
        }
        .fill(card, view)
    }

    /// Just before the clock whose feedback makes this step's subtraction.
    pub fn register(&self) -> Option<Card> {
        let (working, field, polynomial) =
            (&self.division.working, Field::binary(), self.generator.polynomial());
        let (is_sender, degree, length) = (self.errors.is_none(), working.degree(), working.dividend.len());
        // The sender feeds the far end, and so needs no zeros.
        let (circuit, saved) = if is_sender { (Circuit::Encoder, degree) } else { (Circuit::Divider, 0) };
        let clocks = circuit.run(&polynomial, &working.dividend[..length - saved], &field);
        let before =
            |index: usize| working.subtractions.get(index).map_or(length, |own| own.start + degree) - saved;
        let count = self.step.checked_sub(1).map_or(0, before);
        let register = Register {
            is_mirrored: true,
            ..Register::of(circuit, &polynomial, &field, (&clocks, count), Bits::CAPACITY)
        };
        let note = prose!("shift-register-note", count, total = length - saved);
        Some(
            Card::new(label!("shift-register"), note)
                .with(register.draw()?)
                .with(prose!("shift-register-key", is_sender)),
        )
    }
}
