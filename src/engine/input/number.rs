//! Exact numbers: decimals, fractions and percentages.
