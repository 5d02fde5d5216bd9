//! Draws an instance, and turns what the user does there into edits.

pub mod display;
pub mod dropping;
pub mod frame;
pub mod keys;
pub mod links;
pub mod live;
pub mod sharing;

mod about;
mod activity;
mod board;
mod bound_field;
mod clipboard;
mod examples;
mod export;
mod field;
mod file_controls;
mod following;
mod form;
mod icon;
mod offer;
mod options;
mod outputs;
mod player;
mod practise;
mod repeated_verdict;
mod toolbar;
