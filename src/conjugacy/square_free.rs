//! Conjugacy under GL(n, Z) for a square-free characteristic polynomial f, as isomorphism of ideals (Corollary 8.2a of
//! the paper).
//!
//! A and B are the matrices of x on two lattices I_A and I_B of Q[x]/(f), in bases w_A and w_B. They are conjugate
//! exactly when α I_B = I_A for some α, and the conjugator then expresses α w_B in w_A. `classes/isomorphism/` decides
//! that. This file adds a search for α that knows what a short conjugator looks like, and so settles most pairs without
//! a class group.

use super::correspondence::BasedLattice;
use super::size_guesses::Eigenvectors;
use crate::algebra::{Algebra, Element, Lattice};
use crate::arithmetic::Matrix;
use crate::classes::isomorphism::{self, Decision, Search, SearchOutcome, Witness};
use crate::pari;
use crate::runtime::Result;

/// What yields U with U A = B U.
#[derive(Clone)]
pub(super) struct Conjugator {
    a: BasedLattice,
    b: BasedLattice,
    witness: Witness,
}

impl Conjugator {
    /// Whether it costs nothing to write down, and has the determinant 1.
    pub fn is_known_to_be_special(&self) -> bool {
        self.witness.is_explicit() && self.matrix().is_ok_and(|matrix| matrix.determinant().is_one())
    }

    pub fn matrix(&self) -> Result<Matrix> {
        Ok(intertwiner(&self.a, &self.b, &self.witness.unchecked()?))
    }
}

/// X with α w_B = X w_A, for α in (I_A : I_B). Then X A = B X.
fn intertwiner(a: &BasedLattice, b: &BasedLattice, element: &Element) -> Matrix {
    let multiples = &b.basis * &element.numerator_matrix();
    (&multiples * &a.inverse).divided_by(&(&b.lattice.denominator * &element.denominator))
}

/// The algebra is that of the characteristic polynomial of both matrices.
pub(super) fn decide(algebra: &Algebra, a: &Matrix, b: &Matrix) -> Decision<Conjugator> {
    let a = BasedLattice::cyclic(algebra, a);
    let b = BasedLattice::cyclic(algebra, b);
    let decision = isomorphism::decide(&b.lattice, &a.lattice, |colon| search(&a, &b, colon));
    decision.map(|witness| Conjugator { a, b, witness })
}

/// Looks for α among the short vectors of `colon`, which is (I_A : I_B).
fn search(a: &BasedLattice, b: &BasedLattice, colon: &Lattice) -> SearchOutcome {
    let f = colon.algebra.polynomial().expect("the algebra is that of a polynomial");
    let eigenvectors = Eigenvectors::new(f, a, b);
    let mut search = Search::new(colon, &b.lattice.index(&a.lattice), &eigenvectors.row_sets());
    let guesses = eigenvectors.guesses(&search.embeddings);

    let first_success =
        guesses.in_order(f).map(|guess| search.generators(Some(&guess))).find(|found| !found.is_empty());
    let Some(mut found) = first_success else {
        return SearchOutcome::NotFound { sizes: Some(guesses.from_entries) };
    };

    // A unit may shorten it further, and would show up among the shortest intertwiners.
    let intertwiners = search.basis.rows().map(|row| intertwiner(a, b, &colon.element(row)).into_entries());
    search.basis =
        &pari::reducing_transform(&Matrix::with_rows(f.degree().pow(2), intertwiners)) * &search.basis;
    found.extend(search.generators_near_basis());
    let shortest = found.into_iter().min_by_key(|element| intertwiner(a, b, element).square_length());
    SearchOutcome::Found(shortest.expect("one was found"))
}
