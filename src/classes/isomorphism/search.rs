//! Looking for a generator of (J : I) among its short vectors.
//!
//! The generators are the elements of least norm, [I : J]. So one is short in the metric that divides
//! each |σ| by its own, and a fair guess at those sizes lets LLL find it.

use crate::algebra::{Element, Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix, Rational, add_multiple};
use crate::runtime::{checkpoint, report};

pub(crate) struct Search<'a> {
    colon: &'a Lattice,
    /// The absolute norm of the numerator of a generator.
    norm: Rational,
    pub embeddings: Embeddings,
    /// A basis of the numerators, reduced for the last sizes tried.
    pub basis: Matrix,
}

impl<'a> Search<'a> {
    /// `index` is [I : J]. The embeddings will also resolve `row_sets`.
    pub fn new(colon: &'a Lattice, index: &Rational, row_sets: &[&Matrix]) -> Self {
        report("looking for a short generator", 0);
        let embeddings = Embeddings::resolving(&colon.algebra, &[row_sets, &[&colon.basis]].concat(), 0);
        let norm = index * &colon.denominator.pow(colon.algebra.degree());
        Search { colon, norm, embeddings, basis: colon.basis.clone() }
    }

    /// The generators found if log₂ |σ| is guessed to be `sizes`, or the same everywhere.
    pub fn generators(&mut self, sizes: Option<&[f64]>) -> Vec<Element> {
        self.basis = self.embeddings.reduced(&self.basis, sizes);
        self.generators_near_basis()
    }

    /// The generators among the basis vectors, or failing that among a few sums of them.
    pub fn generators_near_basis(&self) -> Vec<Element> {
        let images = self.embeddings.images(&self.basis);
        let goal = self.norm.log2();
        let candidate = |terms: Vec<(usize, i32)>| {
            checkpoint();
            let sum = |rows: &Matrix| {
                let mut sum = vec![Integer::ZERO; rows.width()];
                terms.iter().for_each(|&(i, sign)| add_multiple(&mut sum, &sign.into(), &rows[i]));
                sum
            };
            let estimate: f64 = self.embeddings.log_norms(&sum(&images)).sum();
            let row = ((estimate - goal).abs() < 0.01).then(|| sum(&self.basis))?;
            let norm = self.colon.algebra.multiplication_matrix(&row).determinant().abs();
            (Rational::from(norm) == self.norm).then(|| self.colon.element(&row))
        };
        let size = self.basis.height();
        let single: Vec<Element> = (0..size).map(|i| vec![(i, 1)]).filter_map(candidate).take(3).collect();
        if !single.is_empty() {
            return single;
        }
        let pairs =
            (0..size).flat_map(|i| (0..i).flat_map(move |j| [1, -1].map(|sign| vec![(i, 1), (j, sign)])));
        [self.one_for_each_block(&images)].into_iter().chain(pairs).find_map(candidate).into_iter().collect()
    }

    /// If the ring is a product, its short vectors each lie in one factor, and a generator is a sum of
    /// one of least norm from each.
    fn one_for_each_block(&self, images: &Matrix) -> Vec<(usize, i32)> {
        let describe = |i: usize| {
            let support = self.embeddings.support(&self.basis[i], &images[i]);
            let norms = self.embeddings.log_norms(&images[i]).zip(&support).filter(|(_, inside)| **inside);
            let (places, norm) = norms.fold((0, 0.0), |(places, sum), (norm, _)| (places + 1, sum + norm));
            ((places, norm), support, i)
        };
        let mut vectors: Vec<((usize, f64), Vec<bool>, usize)> = (0..images.height()).map(describe).collect();
        vectors.sort_by(|(a, _, _), (b, _, _)| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let mut covered = vec![false; vectors[0].1.len()];
        vectors.retain(|(_, support, _)| {
            let disjoint = !covered.iter().zip(support).any(|(covered, inside)| *covered && *inside);
            covered.iter_mut().zip(support).for_each(|(covered, inside)| *covered |= disjoint && *inside);
            disjoint
        });
        vectors.into_iter().map(|(_, _, i)| (i, 1)).collect()
    }
}
