//! The ways in which the user changes an instance's link.

pub mod convention;
pub mod edits;
pub mod files;
pub mod opening;
pub mod stepping;
