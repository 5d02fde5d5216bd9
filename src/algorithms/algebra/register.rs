//! The shift registers that divide and multiply by a monic polynomial g. Symbols go in highest power first.
//!
//! Follows Peterson and Weldon, “Error-Correcting Codes”, 1972, chapter 7.

use super::{Element, Field, Polynomial, Word};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Circuit {
    /// Fed at the high end, so that it holds the remainder of x^r m(x) by g.
    Encoder,
    /// Fed at the low end, so that it holds the remainder of the input by g.
    Divider,
    /// It holds the last r symbols, the newest first, and gives out m(x) g(x).
    Multiplier,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Clock {
    pub input: Element,
    /// What is fed back, or what a multiplier gives out.
    pub signal: Element,
    /// Afterwards. A remainder has its constant term first.
    pub cells: Word,
}

impl Circuit {
    /// The factor on the wire to or from each cell.
    pub fn taps(self, polynomial: &Polynomial, field: &Field) -> Word {
        let degree = polynomial.degree().unwrap_or(0);
        match self {
            Self::Multiplier => polynomial.highest_first(degree),
            _ => field.scaled(&polynomial.padded(degree), field.negate(1)),
        }
    }

    /// From a register of zeros.
    pub fn run(self, polynomial: &Polynomial, inputs: &[Element], field: &Field) -> Vec<Clock> {
        let taps = self.taps(polynomial, field);
        let mut cells = vec![0; taps.len()];
        let clock = |&input: &Element| {
            let product = field.add(input, field.dot(&taps, &cells));
            cells.insert(0, if self == Self::Encoder { 0 } else { input });
            let last = cells.pop().unwrap_or(0);
            let signal = match self {
                Self::Encoder => field.add(last, input),
                Self::Divider => last,
                Self::Multiplier => return Clock { input, signal: product, cells: cells.clone() },
            };
            field.add_multiple(&mut cells, signal, &taps);
            Clock { input, signal, cells: cells.clone() }
        };
        inputs.iter().map(clock).collect()
    }
}
