//! An edit of one cell of a matrix of probabilities, and how the other cells make room for it.

use kit::figures::matrix::Place;
use kit::input::matrix::Fractions;
use kit::input::number;
use kit::input::text::quoted;
use kit::language::Message;
use kit::prose::Prose;
use kit::scene::Action;
use kit::{message, prose};
use num_rational::BigRational;
use num_traits::{Signed, Zero};

use super::matrix::Lines;

/// What must still sum to 1.
#[derive(Clone, Copy)]
pub enum Keeping {
    Each(Lines),
    All,
    /// The entries are counts.
    Nothing,
}

impl Keeping {
    pub fn value(self, typed: &str) -> Result<BigRational, Message> {
        match self {
            Self::Nothing => Some(number::read(typed)?)
                .filter(|count| count.is_integer() && !count.is_negative())
                .ok_or_else(|| message!("not-a-count", typed = quoted(typed))),
            _ => Ok(number::read_probability(typed)?),
        }
    }

    pub fn advice(self) -> Prose {
        match self {
            Self::Each(lines) => prose!("giving-way", scope = lines.name()),
            Self::All => prose!("giving-way", scope = "all"),
            Self::Nothing => prose!("type-a-count"),
        }
    }
}

/// The last cells give way first, so that a line typed from its start comes out as typed.
pub fn revised(mut matrix: Fractions, place: Place, typed: &str, keeping: Keeping) -> Action {
    let (rows, columns, own) = (matrix.rows.len(), matrix.rows[0].len(), (place.row, place.column));
    let (Ok(value), true) = (keeping.value(typed), own.0 < rows && own.1 < columns) else {
        return place.refuse(typed);
    };
    let shares_its_sum = |&(row, column): &(usize, usize)| match keeping {
        Keeping::Each(lines) => lines.turned((row, column)).0 == lines.turned(own).0,
        Keeping::All => true,
        Keeping::Nothing => false,
    };
    let others = (0..rows * columns).rev().map(|cell| (cell / columns, cell % columns));
    let mut excess = &value - std::mem::replace(&mut matrix.rows[own.0][own.1], value.clone());
    for (row, column) in others.filter(|&cell| cell != own).filter(shares_its_sum) {
        let taken = excess.clone().min(matrix.rows[row][column].clone());
        matrix.rows[row][column] -= &taken;
        excess -= taken;
    }
    if !excess.is_zero() && !matches!(keeping, Keeping::Nothing) {
        return place.refuse(typed);
    }
    matrix.is_decimal &= !typed.contains('/');
    place.accept(matrix.write(), (rows, columns))
}
