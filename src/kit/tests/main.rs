//! The readers of typed text, and the names of downloads, as one program so that it is linked once.

mod matrix_reader;
mod naming;
mod natural;
mod source_model;
mod source_reader;
