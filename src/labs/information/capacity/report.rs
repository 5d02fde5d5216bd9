//! The capacity, and an input that reaches it.

use algorithms::information::capacity::{Hill, Shape, Trial, climb, of_band};
use serde::Serialize;
use ts_rs::TS;

use super::input::{Input, Kind};

#[derive(Serialize, TS)]
pub struct Report {
    /// In `unit`, to within 1e-7: for each use of the channel, or with `bandwidth` for each second.
    pub capacity: f64,
    /// An input distribution that reaches it; null with `bandwidth`.
    pub best_input: Option<Vec<f64>>,
    #[serde(skip)]
    pub bits: f64,
    /// A band has none.
    #[serde(skip)]
    pub summit: Option<Summit>,
}

pub struct Summit {
    pub hill: Hill,
    pub top: Trial,
    pub shape: Option<Shape>,
    /// For a cascade, the capacity of each stage.
    pub stages_alone: Vec<f64>,
}

pub fn run(input: &Input) -> Report {
    let (bits, summit) = match &input.kind {
        Kind::Band(band) => (of_band(band.hertz, band.ratio), None),
        Kind::Discrete(discrete) => {
            let (hill, shape) = (Hill::new(&discrete.channel), Shape::of(&discrete.channel));
            let top = climb(&hill);
            let stages = discrete.stages.iter().filter(|_| discrete.stages.len() > 1);
            let stages_alone = stages.map(|stage| climb(&Hill::new(&stage.channel)).lower).collect();
            (
                if shape == Some(Shape::Useless) { 0.0 } else { top.lower },
                Some(Summit { hill, top, shape, stages_alone }),
            )
        }
    };
    Report {
        capacity: input.pen.unit.of_bits(bits),
        best_input: summit.as_ref().map(|summit| summit.top.input.clone()),
        bits,
        summit,
    }
}
