//! Generators of binary codes that have names.
//!
//! See Golay, “Notes on Digital Coding”, 1949, and Reed, “A Class of Multiple-Error-Correcting Codes and the
//! Decoding Scheme”, 1954.

use crate::algebra::{Field, Matrix, Polynomial, Side, Word};
use crate::correct::{Bits, NamedCode};

/// x¹¹ + x⁹ + x⁷ + x⁶ + x⁵ + x + 1.
const GOLAY: usize = 0b1010_1110_0011;

pub fn named(code: &NamedCode) -> Matrix {
    let row = |index| code.encode(Bits::with_ones(code.k(), [index])).digits();
    Matrix::new((0..code.k()).map(row).collect(), code.n())
}

/// The message first. The extended code has a last bit that makes every weight even.
pub fn golay(is_extended: bool) -> Matrix {
    let (field, polynomial) = (Field::binary(), Polynomial::from_value(GOLAY, 2));
    let row = |shift| {
        let mut row = polynomial.shifted(shift).highest_first(23);
        row.extend(is_extended.then_some(1));
        row
    };
    Matrix::new((0..12).map(row).collect(), 23 + usize::from(is_extended)).reduce(Side::Left, &field).reduced
}

/// The values of every product of up to `order` variables, fewest first, at the points 0 to 2^m − 1.
/// The first variable is a point's highest bit.
pub fn reed_muller(order: u32, variables: u32) -> Matrix {
    let n = 1usize << variables;
    let products = (0..=order).flat_map(|count| (0..n).rev().filter(move |set| set.count_ones() == count));
    Matrix::new(products.map(|set| (0..n).map(|point| (point & set == set).into()).collect()).collect(), n)
}

/// The data row by row, then a parity for each row, then one for each column.
pub fn grid(rows: usize, columns: usize) -> Matrix {
    let (k, n) = (rows * columns, rows * columns + rows + columns);
    let row = |cell: usize| -> Word {
        (0..n)
            .map(|index| [cell, k + cell / columns, k + rows + cell % columns].contains(&index).into())
            .collect()
    };
    Matrix::new((0..k).map(row).collect(), n)
}
