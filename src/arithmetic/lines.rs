//! The points of an affine space over F_p, and the lines of a vector space over a finite field.

use super::{Matrix, Residues, Subspace};
use crate::runtime::checkpoint;

/// The vectors start + Σ c_i d_i with each c_i in F_p, for independent directions d_i. The first c_i moves fastest.
pub(crate) struct AffineSpace<Z: Residues> {
    field: Z,
    directions: Matrix<Z::Element>,
    coefficients: Vec<Z::Element>,
    /// The point with those coefficients, until all have been given.
    point: Option<Vec<Z::Element>>,
}

impl<Z: Residues> AffineSpace<Z> {
    pub fn new(field: &Z, start: &[Z::Element], directions: Matrix<Z::Element>) -> Self {
        AffineSpace {
            field: field.clone(),
            coefficients: vec![Z::Element::default(); directions.height()],
            directions,
            point: Some(start.to_vec()),
        }
    }

    /// The number of all its points, if that fits a word.
    pub fn size(&self) -> Option<usize> {
        let characteristic = Z::lift(&self.field.modulus()).to_usize();
        self.directions.rows().try_fold(1usize, |size, _| size.checked_mul(characteristic?))
    }
}

impl<Z: Residues> Iterator for AffineSpace<Z> {
    type Item = Vec<Z::Element>;

    fn next(&mut self) -> Option<Self::Item> {
        let current = self.point.take()?;
        if self.coefficients.is_empty() {
            return Some(current);
        }
        checkpoint();

        // A coefficient that passes p − 1 is back at 0, and carries to the next.
        let one = self.field.one();
        let mut next = current.clone();
        for (coefficient, direction) in self.coefficients.iter_mut().zip(self.directions.rows()) {
            self.field.add_multiple(&mut next, &one, direction);
            *coefficient = self.field.sum(coefficient, &one);
            if !Z::is_zero(coefficient) {
                self.point = Some(next);
                break;
            }
        }
        Some(current)
    }
}

/// The projective space of the span of `rows` over a field F ⊇ F_p, as disjoint affine cells. Together they have one
/// vector on each line. `multiples` takes a vector v to rows that span Fv over F_p.
///
/// If v_1, v_2, ... is a basis over F, then the cells are the v_i + Fv_1 + ... + Fv_(i−1).
pub(crate) fn projective_cells<Z: Residues>(
    field: &Z,
    rows: &Matrix<Z::Element>,
    multiples: impl Fn(&[Z::Element]) -> Matrix<Z::Element>,
) -> Vec<AffineSpace<Z>> {
    let mut earlier = Subspace::zero(rows.width());
    let mut cells = Vec::new();
    for row in rows.rows() {
        if !earlier.contains(field, row) {
            cells.push(AffineSpace::new(field, row, earlier.basis().clone()));
            earlier = earlier.plus(field, &multiples(row));
        }
    }
    cells
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;
    use crate::arithmetic::BigResidues;

    #[test]
    fn each_line_of_a_space_over_nine_elements_is_met_once() {
        let field = BigResidues::modulo(&3.into());
        let root_of_minus_one = Matrix::from_rows([[0, 1], [2, 0]]).unwrap();
        let scalar = Matrix::block_diagonal([&root_of_minus_one; 3]);
        let multiples = |vector: &[_]| field.reduce_matrix(&scalar.krylov(vector, 2));

        let cells = projective_cells(&field, &Matrix::identity(6), multiples);
        assert_eq!(Vec::from_iter(cells.iter().map(AffineSpace::size)), [Some(1), Some(9), Some(81)]);
        let lines =
            Vec::from_iter(cells.into_iter().flatten().map(|v| Subspace::span(&field, &multiples(&v))));
        assert_eq!(lines.len(), 91);
        assert_eq!(HashSet::<_>::from_iter(lines).len(), 91);
    }
}
