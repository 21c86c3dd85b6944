//! Multiplication tables.

use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{Error, Result, checkpoint, limits, report, reserve};

/// The number of classes, if their multiplication table can be held.
pub(crate) fn table_size(classes: &Integer) -> Result<usize> {
    const { assert!(limits::TABLE_CLASSES <= u32::MAX as usize) };
    let limit = limits::TABLE_CLASSES;
    let size = classes.to_usize().filter(|&size| size <= limit);
    let refusal =
        || Error::LimitReached(format!("a table of {classes} classes is too large; the limit is {limit}"));
    size.inspect(|size| reserve("the table", Some(size * size), size_of::<Integer>())).ok_or_else(refusal)
}

/// The table of a commutative monoid whose member 0 is the identity. `product` is asked only for the rows of some
/// generators: the row of a · g is that of g followed by that of a.
pub(crate) fn table_from_generators(size: usize, mut product: impl FnMut(usize, usize) -> usize) -> Matrix {
    let mut rows: Vec<Vec<u32>> = vec![Vec::new(); size];
    rows[0] = (0..size as u32).collect();
    let mut known = vec![0];
    for generator in 1..size {
        if !rows[generator].is_empty() {
            continue;
        }
        report("multiplication table", known.len());
        let entry = |other: usize| {
            checkpoint();
            rows[other].get(generator).copied().unwrap_or_else(|| product(generator, other) as u32)
        };
        let step = Vec::from_iter((0..size).map(entry));
        // The known rows are a submonoid, so with this generator its powers give all that is new.
        for next in 0.. {
            let Some(&member) = known.get(next) else { break };
            let multiple = step[member] as usize;
            if rows[multiple].is_empty() {
                rows[multiple] = step.iter().map(|&entry| rows[member][entry as usize]).collect();
                known.push(multiple);
            }
        }
    }
    Matrix::from_fn(size, size, |i, j| rows[i][j].into())
}
