//! Figures that several labs share, each laid out by a pure function.

pub mod blackboard;
pub mod bricks;
pub mod checks;
pub mod circles;
pub mod clock;
pub mod crossover;
pub mod dial;
pub mod expression;
pub mod histogram;
pub mod matrix;
pub mod modular;
pub mod outcome;
pub mod plot;
pub mod register;
pub mod rows;
pub mod running;
pub mod size;
pub mod spot;
pub mod states;
pub mod tree;
pub mod waveform;
