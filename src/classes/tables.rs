//! Multiplication tables.

use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{Error, Result, checkpoint, limits, reserve};

/// The number of classes, if their multiplication table can be held.
pub(crate) fn table_size(classes: &Integer) -> Result<usize> {
    let limit = limits::TABLE_CLASSES;
    let size = classes.to_usize().filter(|&size| size <= limit);
    let refusal =
        || Error::LimitReached(format!("a table of {classes} classes is too large; the limit is {limit}"));
    size.inspect(|size| reserve("the table", Some(size * size), size_of::<Integer>())).ok_or_else(refusal)
}

pub(crate) fn symmetric_table(size: usize, mut entry: impl FnMut(usize, usize) -> Integer) -> Matrix {
    let mut table = Matrix::zero(size, size);
    for (i, j) in (0..size).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        checkpoint();
        table[i][j] = entry(i, j);
        table[j][i] = table[i][j].clone();
    }
    table
}
