//! What the labs give and how they mark, as one program so that it is linked once. `cargo test sheet` runs some.

mod api;
mod by_hand;
mod examples;
mod marking;
mod on_paper;
mod optimal;
mod problems;
mod sheet;
mod support;
mod typescript;
