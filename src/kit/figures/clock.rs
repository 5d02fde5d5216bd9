//! A clock of remainders, and a walk round it from 0.

use super::dial::{Dial, Hour};
use crate::scene::{Drawing, Mark, Tone};
use crate::text;

pub struct Clock {
    /// Up to about 20 hours fit a phone.
    pub modulus: u32,
    /// What each move adds.
    pub moves: Vec<(u32, Mark)>,
    /// The hour that is ringed.
    pub hand: u32,
    pub caption: String,
}

impl Clock {
    pub fn draw(self) -> Drawing {
        let (count, hand, mut reached) = (u64::from(self.modulus), u64::from(self.hand), 0);
        let arrow = |(distance, mark): (u32, Mark)| {
            let next = (reached + u64::from(distance)) % count;
            (std::mem::replace(&mut reached, next), next, mark)
        };
        let hour = |hour| Hour::new(hour, hour, if hour == hand { Tone::Focus } else { Tone::Plain });
        Dial {
            label: text!("clock", hours = self.modulus, caption = self.caption),
            count,
            hours: (0..count).map(hour).collect(),
            arrows: self.moves.into_iter().map(arrow).collect(),
            hand: Some(hand),
            caption: self.caption,
            is_small: true,
            ..Dial::default()
        }
        .draw()
    }
}
