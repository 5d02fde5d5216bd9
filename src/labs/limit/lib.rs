//! The chapter on the codes that come near Shannon's limit: convolutional and LDPC codes.

mod common;
pub mod convolutional;
pub mod ldpc;
