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

/// The table of a commutative monoid whose member 0 is the identity. `product` is asked only for pairs of
/// generators, more or less: the rest follows by associativity.
pub(crate) fn table_from_generators(size: usize, mut product: impl FnMut(usize, usize) -> usize) -> Matrix {
    let mut rows: Vec<Vec<u32>> = vec![Vec::new(); size];
    rows[0] = (0..size as u32).collect();
    // The members with a row are the submonoid that the generators so far generate.
    let mut known = vec![0];
    let mut generators = Vec::<usize>::new();
    for generator in 1..size {
        if !rows[generator].is_empty() {
            continue;
        }
        report("multiplication table", known.len());
        let mut step = Vec::from_iter(rows.iter().map(|row| row.get(generator).copied()));
        for other in 0..size {
            if step[other].is_some() {
                continue;
            }
            checkpoint();
            // g(ab) = a(gb).
            let mut pending = vec![(other, *step[other].insert(product(generator, other) as u32))];
            while let Some((member, multiple)) = pending.pop() {
                for row in generators.iter().map(|&earlier| &rows[earlier]) {
                    if let entry @ None = &mut step[row[member] as usize] {
                        pending.push((row[member] as usize, *entry.insert(row[multiple as usize])));
                    }
                }
            }
        }
        let step = Vec::from_iter(step.into_iter().flatten());
        for next in 0.. {
            let Some(&member) = known.get(next) else { break };
            let multiple = step[member] as usize;
            if rows[multiple].is_empty() {
                rows[multiple] = step.iter().map(|&entry| rows[member][entry as usize]).collect();
                known.push(multiple);
            }
        }
        generators.push(generator);
    }
    Matrix::from_fn(size, size, |i, j| rows[i][j].into())
}
