//! The stretch of noise that the curves cover.

use algorithms::rates::{Channel, Medium};
use num_rational::BigRational;

/// Where a long code falls off its cliff, in hundredths of p, and in quarters of a decibel.
const CLIFF_CHANCES: [i64; 8] = [3, 4, 6, 7, 8, 9, 12, 15];
const CLIFF_DECIBELS: [i64; 7] = [2, 3, 5, 6, 10, 14, 18];
const CURVE_STEPS: i32 = 96;

#[derive(Clone, Copy)]
pub struct Levels {
    pub medium: Medium,
    /// Powers of ten for the symmetric channel, and else the levels themselves.
    pub ends: (i32, i32),
    has_cliff: bool,
}

impl Levels {
    /// Wide enough to take in the chosen level, within reason.
    pub fn around(chosen: &Channel, has_cliff: bool) -> Self {
        let (medium, level) = (chosen.medium, chosen.level());
        let ends = match medium {
            Medium::Symmetric => {
                let usual = if has_cliff { -2 } else { -4 };
                (
                    if level == 0.0 {
                        usual
                    } else {
                        ((level.log10() + 1e-9).floor() as i32).clamp(-12, usual)
                    },
                    0,
                )
            }
            Medium::Erasure => (0, 1),
            Medium::Hard | Medium::Soft => ((level.floor() as i32).min(-2), (level.ceil() as i32).max(10)),
        };
        Self { medium, ends, has_cliff }
    }

    /// The round values at which blocks are sent.
    pub fn stops(self) -> Vec<BigRational> {
        let fraction = |above: i64, below: i64| BigRational::new(above.into(), below.into());
        let cliff = |levels: &'static [i64], below| {
            levels.iter().filter(move |_| self.has_cliff).map(move |&above| fraction(above, below))
        };
        match (self.medium, self.ends) {
            (Medium::Symmetric, (lowest, _)) => {
                let digits: &[i64] = if lowest < -5 { &[1] } else { &[1, 2, 5] };
                let round = (1..=lowest.unsigned_abs())
                    .flat_map(|places| digits.iter().map(move |&digit| fraction(digit, 10i64.pow(places))));
                round.chain(cliff(&CLIFF_CHANCES, 100)).collect()
            }
            (Medium::Erasure, _) => (1..20)
                .filter(|step| step % 2 == 0 || self.has_cliff && *step < 10)
                .map(|step| fraction(step, 20))
                .collect(),
            (_, (low, high)) => {
                (low..=high).map(|level| fraction(level.into(), 1)).chain(cliff(&CLIFF_DECIBELS, 4)).collect()
            }
        }
    }

    /// Close values, rising, for drawing a line.
    pub fn along(self) -> impl Iterator<Item = f64> {
        let (low, high) = (f64::from(self.ends.0), f64::from(self.ends.1));
        let places =
            (0..=CURVE_STEPS).map(move |step| low + (high - low) * f64::from(step) / f64::from(CURVE_STEPS));
        places.map(move |place| if self.medium == Medium::Symmetric { 10f64.powf(place) } else { place })
    }

    pub fn covers(self, level: f64) -> bool {
        self.medium != Medium::Symmetric || level >= 0.999 * 10f64.powi(self.ends.0)
    }

    /// Whether the first level has more noise than the second.
    pub fn is_noisier(self, one: f64, other: f64) -> bool {
        if self.medium.is_gaussian() { one < other } else { one > other }
    }
}
