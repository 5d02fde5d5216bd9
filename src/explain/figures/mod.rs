//! Figures that several labs share, each laid out by a pure function.
