//! A slider for each probability of a distribution. When one moves, the others give way in proportion.

use algorithms::information::Distribution;
use algorithms::sorting::Arrange;
use kit::scene::{Anchor, Drawing, Face, Grip, Mark, Shape, Tone, text_width};
use kit::text;
use num_rational::BigRational;

use super::writing::{Pen, short};

/// The most probabilities that are dragged.
pub const MOST_SLIDERS: usize = 12;

const WIDTH: f32 = 460.0;
const LINE: f32 = 34.0;

pub struct Slider {
    pub name: String,
    pub share: f64,
    /// The share, as it is shown.
    pub value: String,
}

/// Each has its index as its topic, and as its place in a revision.
pub fn sliders(label: impl Into<String>, sliders: &[Slider]) -> Drawing {
    let mut drawing = Drawing::new(label, (WIDTH, LINE * sliders.len() as f32));
    // The track stays where it is while the values change length.
    let left = sliders.iter().map(|slider| text_width(&slider.name, 14.0) + 20.0).fold(58.0, f32::max);
    let span = WIDTH - left - 84.0;
    for (index, Slider { name, share, value }) in sliders.iter().enumerate() {
        let (down, knob) = (LINE * (index as f32 + 0.5), left + span * *share as f32);
        let word = |at: f32, text: &str, anchor| Shape::Text {
            at: (at, down),
            text: text.into(),
            size: 14.0,
            anchor,
            face: Face::Mono,
        };
        drawing.add(
            Mark::default().topic(index),
            [word(left - 16.0, name, Anchor::End), word(left + span + 16.0, value, Anchor::Start)],
        );
        let shapes = [
            Shape::Frame { centre: (left + span / 2.0, down), size: (span, 8.0) },
            Shape::rectangle((left, down - 3.0), (knob, down + 3.0)),
            Shape::Disc { centre: (knob, down), radius: 9.0 },
        ];
        drawing.add(Mark::from(Tone::Focus).topic(index).label(text!("slider", name)), shapes);
        drawing.grip(index.to_string(), *share, span, Some(left));
    }
    drawing
}

/// The same for exact probabilities.
pub fn exact(label: impl Into<String>, names: &[String], of: &Distribution, pen: Pen) -> Drawing {
    let slider = |(index, name): (usize, &String)| Slider {
        name: short(name),
        share: of.float(index),
        value: pen.brief(&of.probability(index)),
    };
    sliders(label, &names.iter().enumerate().map(slider).collect::<Vec<_>>())
}

/// The distribution, in whole hundredths, after the revision that a slider asks for.
pub fn given_way(shares: &[f64], place: &str, value: &str) -> Option<Vec<BigRational>> {
    let moved = place.parse::<usize>().ok().filter(|&moved| moved < shares.len() && shares.len() > 1)?;
    let own = (Grip::share(value)? * 100.0).round() as usize;
    let others: Vec<usize> = (0..shares.len()).filter(|&other| other != moved).collect();
    let rest: f64 = others.iter().map(|&other| shares[other]).sum();
    let due = |other: usize| {
        (100 - own) as f64 * if rest > 0.0 { shares[other] / rest } else { 1.0 / others.len() as f64 }
    };
    let mut hundredths: Vec<usize> =
        (0..shares.len()).map(|index| if index == moved { own } else { due(index) as usize }).collect();
    // What rounding down has left goes to any that it would wipe out, and then to those that lost most.
    let mut losers = others.clone();
    losers.retain(|&other| due(other) > 0.0);
    losers.arrange_by_key(|&other| (hundredths[other] > 0, (1e9 * (1.0 - due(other).fract())) as u64));
    let left = 100 - hundredths.iter().sum::<usize>();
    losers.into_iter().take(left).for_each(|other| hundredths[other] += 1);
    Some(hundredths.into_iter().map(|part| BigRational::new(part.into(), 100.into())).collect())
}

#[cfg(test)]
mod tests {
    use kit::exercise::{Difficulty, Draw};
    use num_traits::One;

    use super::*;

    #[test]
    fn the_others_give_way_in_proportion_and_the_sum_stays_1() {
        let written = |shares: &[f64], place, value| -> Vec<String> {
            given_way(shares, place, value)
                .unwrap()
                .iter()
                .map(|share| kit::input::number::write(share, true))
                .collect()
        };
        assert_eq!(written(&[0.4, 0.3, 0.2, 0.1], "0", "7000"), ["0.7", "0.15", "0.1", "0.05"]);
        assert_eq!(written(&[1.0, 0.0, 0.0], "0", "5000"), ["0.5", "0.25", "0.25"]);
        assert_eq!(written(&[0.5, 0.0, 0.499, 0.001], "0", "6000"), ["0.6", "0", "0.39", "0.01"]);
        assert!(given_way(&[1.0], "0", "1").is_none() && given_way(&[0.5, 0.5], "2", "1").is_none());
        let mut draw = Draw::new(1, Difficulty::Easy, 0, kit::Params::default());
        for _ in 0..2_000 {
            let shares: Vec<f64> =
                (0..draw.within(2..=MOST_SLIDERS)).map(|_| draw.below(7) as f64 / 21.0).collect();
            let moved = given_way(&shares, "1", &draw.below(11_000).to_string()).unwrap();
            assert!(moved.iter().sum::<BigRational>().is_one(), "{shares:?}");
        }
    }
}
