//! Figures as files, written once for each figure model and never for a lab.

pub mod html;
pub mod latex;
mod layout;
pub mod palette;
mod plain;
pub mod qr;
pub mod request;
pub mod svg;
pub mod tables;

pub use layout::as_drawing;
