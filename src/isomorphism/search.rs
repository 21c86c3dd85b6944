//! Looking for a generator of (J : I) among its short vectors.
//!
//! The generators are the elements of least norm, [I : J]. So one is short in the metric that divides
//! each |σ| by its own, and a fair guess at those sizes lets LLL find it.

use crate::algebra::{Element, Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::control::{checkpoint, report};

pub(crate) struct Search<'a> {
    colon: &'a Lattice,
    /// The absolute norm of the numerator of a generator, as a fraction.
    norm: (Integer, Integer),
    pub embeddings: Embeddings,
    /// A basis of the numerators, reduced for the last sizes tried.
    pub basis: Matrix,
}

impl<'a> Search<'a> {
    /// `index` is [I : J]. The embeddings will also resolve `row_sets`.
    pub fn new(colon: &'a Lattice, index: (Integer, Integer), row_sets: &[&Matrix]) -> Self {
        report("looking for a short generator", 0);
        let embeddings = Embeddings::resolving(&colon.algebra, &[row_sets, &[&colon.basis]].concat(), 0);
        let norm = (index.0 * colon.denominator.pow(colon.algebra.degree()), index.1);
        Search { colon, norm, embeddings, basis: colon.basis.clone() }
    }

    /// The generators found if log₂ |σ| is guessed to be `sizes`, or the same everywhere.
    pub fn generators(&mut self, sizes: Option<&[f64]>) -> Vec<Element> {
        self.basis = self.embeddings.reduced(&self.basis, sizes);
        self.generators_near_basis()
    }

    /// The generators among the basis vectors, or failing that among their sums and differences.
    pub fn generators_near_basis(&self) -> Vec<Element> {
        let images = self.embeddings.images(&self.basis);
        let goal = self.norm.0.log2() - self.norm.1.log2();
        let candidate = |(i, j, sign): (usize, usize, i32)| {
            checkpoint();
            let combined = |rows: &Matrix| {
                let mut row = rows[i].to_vec();
                add_multiple(&mut row, &sign.into(), &rows[j]);
                row
            };
            let row = ((self.embeddings.log_norm(&combined(&images)) - goal).abs() < 0.01)
                .then(|| combined(&self.basis))?;
            let norm = self.colon.algebra.multiplication_matrix(&row).determinant().abs();
            (norm * &self.norm.1 == self.norm.0)
                .then(|| Element::reduced(&self.colon.algebra, row, self.colon.denominator.clone()))
        };
        let size = self.basis.height();
        let single: Vec<Element> = (0..size).map(|i| (i, i, 0)).filter_map(candidate).take(3).collect();
        if !single.is_empty() {
            return single;
        }
        (0..size)
            .flat_map(|i| (0..i).flat_map(move |j| [(i, j, 1), (i, j, -1)]))
            .find_map(candidate)
            .into_iter()
            .collect()
    }
}
