//! A text that is cut into pieces from the left: a tap on a symbol cuts after it.

use crate::scene::{Action, Mark, Strip, StripKind, Token, Tone};
use crate::text;

/// Clear of a lab's own topics, and of a worksheet's.
const FIRST_TOPIC: usize = 1 << 27;

pub struct Tape {
    /// The pieces so far.
    pub cut: Vec<Token>,
    /// The symbols after them, as they are shown.
    pub rest: Vec<String>,
    /// How many of those the half-made move has taken.
    pub taken: usize,
}

impl Tape {
    /// The topics of the next `count` symbols.
    pub fn next(count: usize) -> impl Iterator<Item = usize> {
        FIRST_TOPIC..FIRST_TOPIC + count
    }

    /// For each length of the next piece, `cutting` gives any click that tries it, and whether it was just refused.
    pub fn draw(self, label: impl Into<String>, cutting: impl Fn(usize) -> Option<(Action, bool)>) -> Strip {
        let cuts: Vec<_> = (1..=self.rest.len()).map(cutting).collect();
        let refused = cuts.iter().position(|cut| matches!(cut, Some((_, true)))).map_or(0, |index| index + 1);
        let symbols = self.rest.iter().zip(cuts).enumerate().map(|(index, (symbol, cut))| {
            let tone = match () {
                _ if index < refused => Tone::Bad,
                _ if index < self.taken => Tone::Focus,
                _ => Tone::Plain,
            };
            let mark = Mark::from(tone).topic(FIRST_TOPIC + index);
            Token::new(
                symbol.as_str(),
                match cut {
                    Some((action, _)) => {
                        mark.click(text!("cut-off", piece = self.rest[..=index].concat()), action)
                    }
                    None => mark,
                },
            )
        });
        Strip::new(label, StripKind::Boxes, self.cut.into_iter().chain(symbols))
    }
}
