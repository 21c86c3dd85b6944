//! A search for a short conjugator U of two small matrices A and B with one characteristic polynomial.
//!
//! Let the row v be a cyclic vector of B. A solution of U A = B U is determined by w = vU, since v B^k U = w A^k, and
//! over Q every w gives one. So the integer solutions are a lattice of rank n, in which `search.rs` looks for a member
//! of the group. This needs no roots of the polynomial, which for a small matrix cost more than all the rest.

use super::search::MatrixLattice;
use crate::arithmetic::{Group, Integer, Matrix};

/// The search gives up after this many determinants, which take about as long as finding the lattice does.
const DETERMINANTS: usize = 64;

/// U in the group with U A = B U, if one turns up. Only a few v are tried.
pub(super) fn short_conjugator(a: &Matrix, b: &Matrix, group: Group) -> Option<Matrix> {
    let size = a.height();
    let standard_vectors = Matrix::identity(size);
    let ones = vec![Integer::ONE; size];
    let mut candidates = standard_vectors.rows().chain([&ones[..]]);
    let inverse = candidates.find_map(|v| b.krylov(v, size).inverse())?;

    // The denominator of the inverse does not change the span over Q of the solutions.
    let solutions = Vec::from_iter(standard_vectors.rows().map(|w| inverse.numerator() * &a.krylov(w, size)));
    MatrixLattice::saturating(&solutions).unimodular(DETERMINANTS, group)
}
