//! What the labs on information share.

pub mod areas;
pub mod distribution;
pub mod drawn;
pub mod matrix;
pub mod practice;
pub mod quantity;
pub mod revision;
pub mod shown;
pub mod sliders;
#[cfg(test)]
pub mod testing;
pub mod writing;
