//! An isogeny of small degree from I to J, among the short vectors of the lattice Hom(I, J) = (J : I).
//!
//! The isogenies are the members that are not zero divisors, and their degrees are proportional to their norms. For an
//! elliptic curve the norm is a definite quadratic form, so a shortest vector has the least degree. Otherwise a member
//! of least norm is short only once each embedding is scaled in the right way. So several scales are tried, and the
//! result is a bound for the least degree.

use super::frobenius_order::FrobeniusOrder;
use super::shortest_vector::element_of_least_norm;
use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, Random, add_multiple};
use crate::runtime::checkpoint;

/// A scale multiplies the embeddings by powers of 2, with exponents up to this.
const SPREAD: usize = 5;

/// A member of a lattice that is not a zero divisor, times the denominator of the lattice.
struct Candidate {
    row: Vec<Integer>,
    norm: Integer,
}

impl Candidate {
    fn new(lattice: &Lattice, row: Vec<Integer>) -> Option<Candidate> {
        checkpoint();
        let norm = lattice.algebra.multiplication_matrix(&row).determinant().abs();
        (!norm.is_zero()).then_some(Candidate { row, norm })
    }

    /// A random sum of the rows of a basis, with a bound on the coefficients that grows with each try. Zero divisors
    /// lie on a few subspaces, so few tries are needed.
    fn any(lattice: &Lattice, basis: &Matrix, random: &mut Random) -> Candidate {
        let sum = |bound| basis.image(&Vec::from_iter(basis.rows().map(|_| random.signed(bound))));
        (1..).map(sum).find_map(|row| Candidate::new(lattice, row)).expect("there are infinitely many bounds")
    }

    /// Adds and subtracts rows of a basis for as long as that lowers the norm.
    fn improved(mut self, lattice: &Lattice, basis: &Matrix) -> Candidate {
        loop {
            let norm_before = self.norm.clone();
            for step in basis.rows() {
                for sign in [1, -1] {
                    let mut row = self.row.clone();
                    add_multiple(&mut row, &sign.into(), step);
                    if let Some(better) = Candidate::new(lattice, row).filter(|other| other.norm < self.norm)
                    {
                        self = better;
                    }
                }
            }
            if self.norm == norm_before {
                return self;
            }
        }
    }
}

/// A member of (J : I) that is not a zero divisor, and has a small norm. For an elliptic curve it has the least.
/// `scales` is the number of scales to try, at least 1. The result is the same on every run. Of those scales the first
/// leaves the embeddings as they are.
pub(super) fn short_isogeny(order: &FrobeniusOrder, homomorphisms: &Lattice, scales: usize) -> Element {
    let dimension = order.weil.dimension;
    if dimension == 1 {
        return element_of_least_norm(homomorphisms);
    }
    let mut random = Random::new(1);
    let mut basis = homomorphisms.basis.clone();
    // For each pair of embeddings, the exponent of the power of 2 by which it is divided.
    let mut sizes = vec![0.0; dimension];
    let mut candidates = Vec::new();
    for _ in 0..scales {
        basis = order.embeddings().reduced(&basis, Some(&sizes));
        candidates.extend(basis.rows().filter_map(|row| Candidate::new(homomorphisms, row.to_vec())));
        // In a product of fields all short vectors may be zero divisors, so sums of them are tried too.
        candidates.push(Candidate::any(homomorphisms, &basis, &mut random).improved(homomorphisms, &basis));
        sizes.fill_with(|| random.below(SPREAD + 1) as f64);
    }
    let best = candidates.into_iter().min_by(|first, second| first.norm.cmp(&second.norm));
    homomorphisms.element(&best.expect("each scale gives one").row)
}
