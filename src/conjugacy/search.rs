//! Searches among the short elements of a lattice of matrices.

use crate::arithmetic::{Integer, Matrix, Random, add_multiple};
use crate::pari;
use crate::runtime::{checkpoint, report};

pub(super) struct MatrixLattice {
    /// An LLL-reduced basis, one matrix a row.
    basis: Matrix,
    height: usize,
    width: usize,
}

impl MatrixLattice {
    /// The integer matrices in the span of independent ones.
    pub fn saturating(maps: &[Matrix]) -> MatrixLattice {
        let (height, width) = (maps[0].height(), maps[0].width());
        let basis = pari::saturation(&Matrix::with_rows(height * width, maps.iter().map(Matrix::entries)));
        MatrixLattice { basis, height, width }
    }

    /// The lattice with this basis of square matrices.
    pub fn with_basis(basis: &Matrix) -> MatrixLattice {
        let size = basis.width().isqrt();
        MatrixLattice { basis: &pari::reducing_transform(basis) * basis, height: size, width: size }
    }

    fn matrix(&self, entries: &[Integer]) -> Matrix {
        Matrix::from_entries(self.height, self.width, entries.to_vec())
    }

    /// Short elements without end: the basis, then sums of more and more of its members.
    fn samples(&self) -> impl Iterator<Item = Matrix> {
        let (rank, mut random) = (self.basis.height(), Random::new(0));
        let combination = move |attempt: usize| {
            checkpoint();
            let mut sum = vec![Integer::ZERO; self.basis.width()];
            for _ in 0..2 + random.below(2 + attempt.min(3 * rank + attempt / 64)) {
                add_multiple(&mut sum, &[1, -1][random.below(2)].into(), &self.basis[random.below(rank)]);
            }
            self.matrix(&sum)
        };
        self.basis.rows().map(|row| self.matrix(row)).chain((0..).map(combination))
    }

    /// An element whose rows span Z^width. There must be one. A random element is onto in each of many
    /// fields too seldom, so from each sample the search takes the steps that do not shrink the span.
    pub fn surjection(&self) -> Matrix {
        let shortfall = |map: &Matrix| {
            let span = pari::hermite_form(map);
            let pivots = span.rows().filter_map(|row| row.iter().rfind(|entry| !entry.is_zero()));
            (self.width - span.height(), pivots.product::<Integer>())
        };
        let mut random = Random::new(0);
        for (attempt, mut current) in self.samples().step_by(self.basis.height()).enumerate() {
            let mut least = shortfall(&current);
            for _ in 0..(4 + attempt) * self.basis.height() {
                if least == (0, Integer::ONE) {
                    return current;
                }
                let mut neighbour = current.clone();
                add_multiple(
                    neighbour.entries_mut(),
                    &[1, -1][random.below(2)].into(),
                    &self.basis[random.below(self.basis.height())],
                );
                if let Some(value) = Some(shortfall(&neighbour)).filter(|value| *value <= least) {
                    (current, least) = (neighbour, value);
                }
            }
        }
        unreachable!("the samples do not end")
    }

    /// An element of determinant 1, or unless `oriented` −1, if one turns up within `budget` determinants. From
    /// each sample the search adds basis vectors for as long as that brings the determinant nearer to ±1.
    pub fn unimodular(&self, mut budget: usize, oriented: bool) -> Option<Matrix> {
        report("looking for a short conjugator", 0);
        let mut size = |matrix: &Matrix| {
            budget = budget.checked_sub(1)?;
            Some(matrix.determinant().abs())
        };
        for mut current in self.samples() {
            let mut least = size(&current)?;
            let mut improved = !least.is_zero();
            while !least.is_one() && std::mem::take(&mut improved) {
                for (row, sign) in self.basis.rows().flat_map(|row| [(row, 1), (row, -1)]) {
                    let mut neighbour = current.clone();
                    add_multiple(neighbour.entries_mut(), &sign.into(), row);
                    let value = size(&neighbour)?;
                    if !value.is_zero() && value < least {
                        (current, least, improved) = (neighbour, value, true);
                    }
                }
            }
            if least.is_one() && (!oriented || current.determinant().is_one()) {
                return Some(current);
            }
        }
        None
    }
}
