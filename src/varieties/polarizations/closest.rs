//! The shortest vectors in a coset of a lattice, by Fincke and Pohst's enumeration.
//!
//! The search runs in floating point, from Babai's rounding, and keeps every vector that comes within a generous factor
//! of the best. Exact integers then choose among those.

use crate::arithmetic::{Integer, Matrix, RationalMatrix, add_multiple};
use crate::runtime::checkpoint;

/// Floating point keeps the candidates up to this factor, and this much more, above the best squared length.
const RELATIVE_SLACK: f64 = 1.001;
const ABSOLUTE_SLACK: f64 = 1e-9;

/// A lattice with an LLL-reduced basis b_i, and its Gram–Schmidt data.
///
/// The squared length of Σ x_i b_i is the sum over i of `squares[i]` · (x_i + Σ_(j > i) `mu[j][i]` x_j)², in units of
/// |b_0|².
pub(super) struct ReducedLattice {
    basis: Matrix,
    gram_inverse: RationalMatrix,
    squares: Vec<f64>,
    mu: Matrix<f64>,
}

/// The vector start + Σ x_i b_i.
pub(super) struct CosetVector {
    /// The x_i.
    pub coefficients: Vec<Integer>,
    pub vector: Vec<Integer>,
    square_length: Integer,
}

fn ratio(numerator: &Integer, denominator: &Integer) -> f64 {
    let size = if numerator.is_zero() { 0.0 } else { (numerator.log2() - denominator.log2()).exp2() };
    if numerator.is_negative() { -size } else { size }
}

/// The search for integer steps s_i that make Σ (offset_i + s_i) b_i short. It chooses them from the last to the first.
struct Search<'a> {
    lattice: &'a ReducedLattice,
    offsets: Vec<f64>,
    steps: Vec<i64>,
    best: f64,
    found: Vec<Vec<i64>>,
}

impl Search<'_> {
    /// The steps from `chosen_from` on are fixed, and contribute `length` to the squared length.
    fn descend(&mut self, chosen_from: usize, length: f64) {
        checkpoint();
        let Some(i) = chosen_from.checked_sub(1) else {
            self.best = self.best.min(length);
            self.found.push(self.steps.clone());
            return;
        };
        let later = chosen_from..self.offsets.len();
        let shift: f64 =
            later.map(|j| self.lattice.mu[j][i] * (self.offsets[j] + self.steps[j] as f64)).sum();
        let centre = -self.offsets[i] - shift;

        // The offsets and the `mu` are at most about 1/2, so the centre is small.
        let nearest = centre.round() as i64;
        for (mut step, direction) in [(nearest, 1), (nearest - 1, -1)] {
            loop {
                let longer = length + self.lattice.squares[i] * (step as f64 - centre).powi(2);
                let is_promising = longer <= self.best * RELATIVE_SLACK + ABSOLUTE_SLACK;
                if !is_promising {
                    break;
                }
                self.steps[i] = step;
                self.descend(i, longer);
                step += direction;
            }
        }
    }
}

impl ReducedLattice {
    /// The rows must be independent and LLL-reduced. There may be none.
    pub fn new(basis: Matrix) -> ReducedLattice {
        let rank = basis.height();
        let gram = &basis * &basis.transposed();
        let mut squares: Vec<f64> = Vec::new();
        let mut mu = Matrix::<f64>::zero(rank, rank);
        for i in 0..rank {
            for j in 0..=i {
                let explained: f64 = (0..j).map(|k| mu[i][k] * mu[j][k] * squares[k]).sum();
                let product = ratio(&gram[i][j], &gram[0][0]) - explained;
                if j < i {
                    mu[i][j] = product / squares[j];
                } else {
                    squares.push(product);
                }
            }
        }
        ReducedLattice { basis, gram_inverse: gram.inverse().expect("the rows are independent"), squares, mu }
    }

    /// The vectors in the coset of `start` whose squared length is within `tolerance` of the least.
    pub fn shortest_in_coset(&self, start: &[Integer], tolerance: &Integer) -> Vec<CosetVector> {
        // The projection of `start` onto the span of the lattice, as a lattice point plus small offsets.
        let denominator = &self.gram_inverse.denominator;
        let numerators = self.gram_inverse.numerator.image(&self.basis.transposed().image(start));
        let rounded =
            Vec::from_iter(numerators.iter().map(|numerator| numerator.nearest_quotient(denominator)));
        let offset =
            |(numerator, near): (&Integer, &Integer)| ratio(&(numerator - near * denominator), denominator);
        let offsets = Vec::from_iter(numerators.iter().zip(&rounded).map(offset));

        let rank = offsets.len();
        let mut search =
            Search { lattice: self, offsets, steps: vec![0; rank], best: f64::MAX / 2.0, found: Vec::new() };
        search.descend(rank, 0.0);

        let mut candidates = Vec::new();
        for steps in &search.found {
            let coefficients =
                Vec::from_iter(steps.iter().zip(&rounded).map(|(&step, near)| Integer::from(step) - near));
            let mut vector = self.basis.image(&coefficients);
            add_multiple(&mut vector, &Integer::ONE, start);
            let square_length = vector.iter().map(|entry| entry * entry).sum();
            candidates.push(CosetVector { coefficients, vector, square_length });
        }
        let least = candidates.iter().map(|candidate| &candidate.square_length).min();
        let bound = least.expect("the search finds Babai's vector") + tolerance;
        candidates.retain(|candidate| candidate.square_length <= bound);
        candidates
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn all_shortest_vectors_are_found_ties_included() {
        let basis = Matrix::from_rows([[4, 0, 0], [2, 4, 2]]).unwrap();
        let lattice = ReducedLattice::new(basis.clone());
        let square_length = |vector: &Vec<Integer>| vector.iter().map(|entry| entry * entry).sum::<Integer>();
        let mut random = Random::new(1);
        let mut ties = 0;
        for _ in 0..100 {
            let start = Vec::from_iter((0..3).map(|_| random.signed(12)));
            let mut coset = Vec::new();
            for x in -12..=12 {
                for y in -12..=12 {
                    let mut vector = basis.image(&[x.into(), y.into()]);
                    add_multiple(&mut vector, &Integer::ONE, &start);
                    coset.push(vector);
                }
            }
            let least = coset.iter().map(square_length).min().unwrap();
            let expected =
                BTreeSet::from_iter(coset.into_iter().filter(|vector| square_length(vector) == least));
            let found = lattice.shortest_in_coset(&start, &Integer::ZERO);
            assert_eq!(BTreeSet::from_iter(found.into_iter().map(|shortest| shortest.vector)), expected);
            ties += usize::from(expected.len() > 1);
        }
        assert!(ties > 0);
    }
}
