//! Rate against error at the chosen p, with Shannon's limit.

use codeword::labs::rates::COMPARE_LIMIT;
use codeword::rates::Code;

use super::curves::SIZE;
use super::numbers::{power_below, probability, rounded};
use super::study::Study;
use crate::figures::plot::{Axis, Plot, Series, Style};
use crate::prose;
use crate::prose::Prose;
use crate::scene::{Action, Anchor, Card, Drawing, Mark, Shape, Tone};

const LIMIT_STEPS: i32 = 80;

pub fn card(study: &Study) -> Card {
    let note =
        format!("in theory, at p = {}; click a grey code to compare it", probability(study.chance().flips));
    Card::new("Rate against error", note).with(drawing(study)).with(sentence(study))
}

fn sentence(study: &Study) -> Prose {
    let (chance, code) = (study.chance(), &study.entrants[0].code);
    match chance.capacity() {
        _ if chance.flips == 0.0 => {
            prose!("With no noise the capacity is **1**, and no code has an error to plot.")
        }
        0.0 => {
            prose!("The capacity is **0**: what arrives says nothing of what was sent, so no code can help.")
        }
        capacity => prose!(
            "The capacity $1 - H(p)$ is **{}**. Below that rate, long enough codes make errors as rare as you \
             like. Nothing can lie to the right of the dashed line. {} has rate {}.",
            rounded(capacity),
            if code.rate() == 1.0 { "Sending with no code".into() } else { code.title() },
            rounded(code.rate())
        ),
    }
}

fn drawing(study: &Study) -> Drawing {
    let chance = study.chance();
    let powers = study.entrants.iter().map(|entrant| power_below(entrant.exact[0].bit));
    let lowest = (powers.min().unwrap_or(0) - 1).min(-4);
    let floor = 10f64.powi(lowest);
    // A receiver that knows p is above 1/2 can invert every bit.
    let uncoded = chance.flips.min(chance.stays);
    let rising =
        (0..LIMIT_STEPS).map(|step| floor * (uncoded / floor).powf(f64::from(step) / f64::from(LIMIT_STEPS)));
    let limit = rising.filter(|&error| error < uncoded).map(|error| (chance.highest_rate(error), error));
    let limit = [(chance.capacity(), 0.0)].into_iter().chain(limit).chain([(1.0, uncoded)]);

    let across = Axis::linear("Rate: message bits for each bit sent", 0.0, 1.0);
    let up = Axis::logarithmic("Share of message bits that arrive wrong", lowest, 0);
    let plot =
        Plot { size: (SIZE.0, SIZE.1 + 44.0), ..Plot::new("Bit error rate against code rate", across, up) }
            .with(Series::new("Shannon’s limit", Style::Dashed, Tone::Bad, limit));
    let mut drawing = plot.draw();

    let codes = &study.sweep.codes;
    for (code, error) in study.bystanders.iter().filter(|(_, error)| *error >= floor) {
        let kept = codes[1..].iter().skip(codes.len().saturating_sub(COMPARE_LIMIT));
        let mark = Mark::from(Tone::Muted)
            .click(format!("Compare with {}", code.title()), compare(kept.chain([code])));
        drawing.place(
            plot.place((code.rate(), *error)),
            mark,
            [Shape::Ring { centre: (0.0, 0.0), radius: 4.5 }],
        );
    }
    let mut named: Vec<(f32, f32)> = Vec::new();
    for entrant in study.entrants.iter().filter(|entrant| entrant.exact[0].bit >= floor) {
        let (code, at) = (&entrant.code, plot.place((entrant.code.rate(), entrant.exact[0].bit)));
        // A name goes on the side with more room, and steps clear of those already there.
        let (side, anchor) = if code.rate() > 0.45 { (-1.0, Anchor::End) } else { (1.0, Anchor::Start) };
        let mut name = (at.0 + side * 60.0, at.1 + side * 11.0);
        while named.iter().any(|other| (other.0 - name.0).abs() < 108.0 && (other.1 - name.1).abs() < 14.0) {
            name.1 += side * 5.0;
        }
        named.push(name);
        let shapes = [
            entrant.marker.at((0.0, 0.0)),
            Shape::caption((side * 7.0, name.1 - at.1), code.title(), anchor),
        ];
        drawing.place(at, entrant.mark.clone(), shapes);
    }
    drawing
}

/// Makes these the codes beside the chosen one.
pub fn compare<'a>(codes: impl Iterator<Item = &'a Code>) -> Action {
    Action::set("compare", codes.map(Code::to_string).collect::<Vec<_>>().join(", "))
}
