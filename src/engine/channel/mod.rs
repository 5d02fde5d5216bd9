//! The noisy channel.
