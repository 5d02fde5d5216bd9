//! Rules that every lab's page keeps, as one program so that they are linked once. A lab is covered by being registered.

mod by_hand;
mod dropping;
mod editing;
mod lessons;
mod links;
mod parts;
mod pasting;
mod practice;
mod search;
mod support;
mod tables;
