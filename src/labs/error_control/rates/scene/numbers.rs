//! Probabilities in print.

use algorithms::rates::Channel;
use kit::figures::plot::power_of_ten;
use kit::language::Message;
use kit::language::number::{Number, decimal};
use kit::{message, text};

/// To three figures: "0.0280", "2.10 × 10⁻⁷".
pub fn rounded(rate: f64) -> String {
    let scientific = format!("{rate:.2e}");
    let (digits, power) = scientific.split_once('e').unwrap_or_default();
    match power.parse::<i32>().unwrap_or_default() {
        _ if rate == 0.0 || rate == 1.0 => decimal(rate, 0).into(),
        // Nearer to 1 than this, the distance from 1 is mostly rounding.
        _ if (0.9995..1.0 - 1e-11).contains(&rate) => format!("1\u{A0}−\u{A0}{}", rounded(1.0 - rate)),
        power @ -3.. => decimal(rate, (2 - power).max(0) as usize).into(),
        power => format!("{}\u{A0}×\u{A0}{}", Number::bare(&digits), power_of_ten(power)),
    }
}

/// Whether a float has run out for a rate from the theory, which on a `noisy` channel is never truly 0.
pub fn is_too_small(rate: f64, noisy: bool) -> bool {
    noisy && rate < 1e-300
}

/// A rate from the theory.
pub fn exact(rate: f64, noisy: bool) -> String {
    match is_too_small(rate, noisy) {
        true => text!("too-small", bound = power_of_ten(-300)),
        false => rounded(rate),
    }
}

/// A value of p, with no zeros added.
pub fn probability(p: f64) -> String {
    let plain = Number::bare(&p);
    if plain.digits().len() <= 10 { plain.into() } else { rounded(p) }
}

/// "p = 0.01", or "Eb/N0 = 3 dB".
pub fn level(channel: &Channel) -> Message {
    match (channel.medium.is_gaussian(), channel.level()) {
        (true, level) => message!("level-in-decibels", level = decimal(level, 3).trimmed().signed()),
        (false, level) => message!("level-as-chance", p = probability(level)),
    }
}

/// The power of ten at or below a rate, kept within what an axis can show.
pub fn power_below(rate: f64) -> i32 {
    if rate > 0.0 { (rate.log10().floor() as i32).max(-24) } else { 0 }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn three_figures_survive_rounding_up() {
        let printed =
            [0.0, 1.0, 0.028, 0.000_999_9, 2.1e-7, 0.9999].map(|rate| rounded(rate).replace('\u{A0}', " "));
        assert_eq!(printed, ["0", "1", "0.0280", "0.00100", "2.10 × 10⁻⁷", "1 − 1.00 × 10⁻⁴"]);
    }
}
