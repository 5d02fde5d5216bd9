//! Matrices over a finite field, and Gauss and Jordan's elimination, one row operation at a time.

use super::{Element, Field, Word};

/// It may have no rows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix {
    pub rows: Vec<Word>,
    pub width: usize,
}

/// Where a reduced matrix has its identity, as far as it can.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

impl Side {
    pub fn other(self) -> Self {
        if self == Self::Left { Self::Right } else { Self::Left }
    }

    /// 0 to `count` − 1, starting from this side.
    fn order(self, count: usize) -> Vec<usize> {
        (0..count).map(|index| if self == Self::Left { index } else { count - 1 - index }).collect()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowOperation {
    Swap(usize, usize),
    Scale { row: usize, factor: Element },
    Add { row: usize, factor: Element, source: usize },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reduction {
    /// Without its rows of zeros.
    pub reduced: Matrix,
    /// For each row, the column in which it alone has a 1.
    pub pivots: Vec<usize>,
    /// Each with the column that it works on.
    pub operations: Vec<(RowOperation, usize)>,
}

impl Matrix {
    pub fn new(rows: Vec<Word>, width: usize) -> Self {
        Self { rows, width }
    }

    pub fn height(&self) -> usize {
        self.rows.len()
    }

    pub fn column(&self, index: usize) -> Word {
        self.rows.iter().map(|row| row[index]).collect()
    }

    /// The sum of the rows, each times its factor: m G.
    pub fn combination(&self, factors: &[Element], field: &Field) -> Word {
        let mut sum = vec![0; self.width];
        self.rows.iter().zip(factors).for_each(|(row, &factor)| field.add_multiple(&mut sum, factor, row));
        sum
    }

    /// The product of each row with the word: H rᵀ.
    pub fn times(&self, word: &[Element], field: &Field) -> Word {
        self.rows.iter().map(|row| field.dot(row, word)).collect()
    }

    /// Whether its first or last columns are the identity.
    pub fn has_identity(&self, side: Side) -> bool {
        let Some(spare) = self.width.checked_sub(self.height()) else { return false };
        let start = if side == Side::Left { 0 } else { spare };
        let is_unit = |(index, row): (usize, &Word)| {
            (0..self.height()).all(|column| row[start + column] == Element::from(column == index))
        };
        self.rows.iter().enumerate().all(is_unit)
    }

    pub fn apply(&mut self, operation: RowOperation, field: &Field) {
        match operation {
            RowOperation::Swap(one, other) => self.rows.swap(one, other),
            RowOperation::Scale { row, factor } => self.rows[row] = field.scaled(&self.rows[row], factor),
            RowOperation::Add { row, factor, source } => {
                let mut sum = std::mem::take(&mut self.rows[row]);
                field.add_multiple(&mut sum, factor, &self.rows[source]);
                self.rows[row] = sum;
            }
        }
    }

    /// To the left it works down from the top row, and to the right up from the bottom one.
    pub fn reduce(&self, side: Side, field: &Field) -> Reduction {
        let (mut matrix, places) = (self.clone(), side.order(self.height()));
        let (mut pivots, mut operations) = (Vec::new(), Vec::new());
        for column in side.order(self.width) {
            let free = &places[pivots.len()..];
            let Some(&found) = free.iter().find(|&&row| matrix.rows[row][column] != 0) else { continue };
            let (own, factor) = (free[0], field.divide(1, matrix.rows[found][column]));
            let mut make = |matrix: &mut Self, operation| {
                matrix.apply(operation, field);
                operations.push((operation, column));
            };
            if found != own {
                make(&mut matrix, RowOperation::Swap(own, found));
            }
            if factor != 1 {
                make(&mut matrix, RowOperation::Scale { row: own, factor });
            }
            for row in (0..self.height()).filter(|&row| row != own) {
                let factor = field.negate(matrix.rows[row][column]);
                if factor != 0 {
                    make(&mut matrix, RowOperation::Add { row, factor, source: own });
                }
            }
            pivots.push(column);
        }
        if side == Side::Right {
            pivots.reverse();
        }
        matrix.rows.retain(|row| row.iter().any(|&entry| entry != 0));
        Reduction { reduced: matrix, pivots, operations }
    }

    /// The x for which this matrix times x is `values`, if there is just one.
    pub fn solve(&self, values: &[Element], field: &Field) -> Option<Word> {
        let rows = self.rows.iter().zip(values).map(|(row, &value)| [&row[..], &[value]].concat());
        let Reduction { reduced, pivots, .. } =
            Self::new(rows.collect(), self.width + 1).reduce(Side::Left, field);
        pivots.into_iter().eq(0..self.width).then(|| reduced.column(self.width))
    }

    pub fn transposed(&self) -> Self {
        Self::new((0..self.width).map(|index| self.column(index)).collect(), self.height())
    }
}

impl Reduction {
    /// The columns that hold no pivot.
    pub fn free_columns(&self) -> Vec<usize> {
        (0..self.reduced.width).filter(|column| !self.pivots.contains(column)).collect()
    }

    /// A basis of the words whose product with every row is 0, with its identity in the free columns:
    /// [I | P] gives [−Pᵀ | I].
    pub fn complement(&self, field: &Field) -> Self {
        let (width, free) = (self.reduced.width, self.free_columns());
        let row = |&own: &usize| {
            let mut row = vec![0; width];
            row[own] = 1;
            for (&pivot, entries) in self.pivots.iter().zip(&self.reduced.rows) {
                row[pivot] = field.negate(entries[own]);
            }
            row
        };
        Self {
            reduced: Matrix::new(free.iter().map(row).collect(), width),
            pivots: free,
            operations: Vec::new(),
        }
    }
}
