//! Coding gain: the decibels that a code saves, at one bit error rate.

use algorithms::rates::Medium;
use algorithms::simulate::Tally;
use algorithms::sorting::Arrange;

use crate::rates::study::Study;

pub const POWER: i32 = -4;
/// With no error in fewer bits than this, the rate is not yet known to be that low.
const FEWEST_BITS: f64 = 1e6;

/// The bit error rate with no code.
pub fn uncoded(study: &Study) -> Vec<(f64, f64)> {
    study.levels.along().map(|level| (level, Medium::Hard.at(level).chance(1.0).flips)).collect()
}

/// The Eb/N0 that an entrant needs, and that which sending no code does.
pub fn needed(study: &Study, tallies: &[Tally], index: usize) -> Option<[f64; 2]> {
    let entrant = study.entrants.get(index).filter(|_| study.levels.medium.is_gaussian())?;
    let mut curve: Vec<(f64, f64)> =
        entrant.curve.iter().filter_map(|(level, rates)| Some((*level, rates.bit?))).collect();
    if curve.is_empty() {
        for (stop, channel) in study.sweep.channels.iter().enumerate() {
            let tally = tallies[study.sweep.point(index, stop)];
            let bits = tally.blocks as f64 * entrant.code.k() as f64;
            // No error seen stands for one.
            curve.extend(
                (tally.bit_errors > 0 || bits >= FEWEST_BITS)
                    .then(|| (channel.level(), tally.bit_errors.max(1) as f64 / bits)),
            );
        }
        curve.arrange_by_key(|point| (point.0 * 1e6) as i64);
    }
    Some([crossing(&curve)?, crossing(&uncoded(study))?])
}

/// Along straight lines on the logarithmic plot.
fn crossing(curve: &[(f64, f64)]) -> Option<f64> {
    let height = |point: &(f64, f64)| point.1.max(f64::MIN_POSITIVE).log10() - f64::from(POWER);
    let pair = curve.windows(2).rfind(|pair| height(&pair[0]) > 0.0 && height(&pair[1]) <= 0.0)?;
    Some(pair[0].0 + (pair[1].0 - pair[0].0) * height(&pair[0]) / (height(&pair[0]) - height(&pair[1])))
}
