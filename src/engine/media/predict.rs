//! Prediction as in lossless JPEG: guess each sample from its neighbours, and keep only the miss.
//!
//! The neighbours are `a` on the left, `b` above and `c` above left. All three come earlier in
//! reading order, so a decoder can make the same guess and add the miss, the *residual*, to it.
//! A sample is one of 256 values, so the residual mod 256 is enough, and fits a byte.
//!
//! ```
//! use codeword::media::predict::{Grid, Predictor};
//!
//! let grid = Grid { width: 3, samples: vec![100, 102, 104, 101, 103, 250] };
//! let residuals = grid.residuals(Predictor::Plane);
//! assert_eq!(residuals, [-28, 2, 2, 1, 0, 145]);
//! let bytes = residuals.into_iter().map(|residual| residual as u8).collect();
//! assert_eq!(Grid::restore(3, bytes, Predictor::Plane), grid);
//! ```

/// The guess for the first sample, which has no neighbours.
pub const FIRST_GUESS: i16 = 128;

/// With the numbers that JPEG gives them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Predictor {
    Left = 1,
    Above,
    Corner,
    Plane,
    LeftAndSlope,
    AboveAndSlope,
    Mean,
}

impl Predictor {
    pub const ALL: [Self; 7] = [
        Self::Left,
        Self::Above,
        Self::Corner,
        Self::Plane,
        Self::LeftAndSlope,
        Self::AboveAndSlope,
        Self::Mean,
    ];

    /// Halves round down, negative ones too, and a guess may fall outside 0 to 255.
    pub fn guess(self, left: i16, above: i16, corner: i16) -> i16 {
        match self {
            Self::Left => left,
            Self::Above => above,
            Self::Corner => corner,
            Self::Plane => left + above - corner,
            Self::LeftAndSlope => left + ((above - corner) >> 1),
            Self::AboveAndSlope => above + ((left - corner) >> 1),
            Self::Mean => (left + above) >> 1,
        }
    }
}

/// Rows of `width` samples, one after another. The width is at least 1.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Grid {
    pub width: usize,
    pub samples: Vec<u8>,
}

impl Grid {
    pub fn height(&self) -> usize {
        self.samples.len() / self.width
    }

    /// The places of the left, upper and upper left neighbours of sample `index`, where it has them.
    pub fn neighbours(&self, index: usize) -> [Option<usize>; 3] {
        let left = (!index.is_multiple_of(self.width)).then(|| index - 1);
        [left, index.checked_sub(self.width), left.and_then(|left| left.checked_sub(self.width))]
    }

    /// The predictor that really guesses sample `index`: the first row and column have only one neighbour.
    pub fn rule(&self, index: usize, predictor: Predictor) -> Option<Predictor> {
        match (index < self.width, index.is_multiple_of(self.width)) {
            (true, true) => None,
            (true, false) => Some(Predictor::Left),
            (false, true) => Some(Predictor::Above),
            (false, false) => Some(predictor),
        }
    }

    /// Reads only samples before `index`.
    pub fn guess(&self, index: usize, predictor: Predictor) -> i16 {
        let back = |distance: usize| if index < distance { 0 } else { self.samples[index - distance] as i16 };
        match self.rule(index, predictor) {
            Some(rule) => rule.guess(back(1), back(self.width), back(self.width + 1)),
            None => FIRST_GUESS,
        }
    }

    /// Each sample less its guess.
    pub fn residuals(&self, predictor: Predictor) -> Vec<i16> {
        let residual = |(index, &sample): (usize, &u8)| sample as i16 - self.guess(index, predictor);
        self.samples.iter().enumerate().map(residual).collect()
    }

    /// The samples whose residuals, mod 256, these are.
    pub fn restore(width: usize, residuals: Vec<u8>, predictor: Predictor) -> Self {
        let mut grid = Self { width, samples: residuals };
        for index in 0..grid.samples.len() {
            grid.samples[index] = grid.samples[index].wrapping_add(grid.guess(index, predictor) as u8);
        }
        grid
    }
}
