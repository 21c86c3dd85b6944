//! The standard form of a matrix with a square-free minimal polynomial f and the characteristic polynomial f^N, when
//! its multiplicator ring is Bass.
//!
//! The *multiplicator ring* S of a matrix A is the order of the g in Q[x]/(f) for which g(A) is integral. It is *Bass*
//! if all the orders that contain it are Gorenstein. Then, if N is at least 2, the module of A has S as a direct
//! summand (Bass, 1963). A positive share of the maps to S are onto, and `search.rs` finds one. It splits, since S is
//! free over itself, and the same is done with its kernel. The result is S_1 ⊕ ... ⊕ S_(N−1) ⊕ I, with S_1 ⊆ S_2 ⊆ ...
//! and I an ideal of a ring above them all.

use super::descent::Conjugate;
use super::last_block::LastBlock;
use super::search::MatrixLattice;
use crate::algebra::{Algebra, Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::pari;

/// The blocks are the matrices of x on the Hermite bases of `rings`, and then the last.
pub(super) struct StandardForm {
    pub rings: Vec<Lattice>,
    pub last_block: LastBlock,
}

/// For a matrix that the polynomial of the algebra kills.
pub(super) fn multiplicator_ring(algebra: &Algebra, matrix: &Matrix) -> Lattice {
    // Σ c_k A^k is integral exactly when c lies in the dual of the span of the vectors (A^k[i][j])_k.
    let powers = matrix.powers().take(algebra.degree()).map(Matrix::into_entries);
    let span = pari::hermite_form(&Matrix::with_rows(matrix.entries().len(), powers).transposed());
    let inverse = span.triangular_inverse();
    // The ring contains Z[x], so its numerators span every multiple of the denominator.
    Lattice::span(algebra, inverse.numerator.transposed().rows(), &inverse.denominator, &inverse.denominator)
}

impl StandardForm {
    pub fn new(algebra: &Algebra, matrix: &Matrix) -> StandardForm {
        let degree = algebra.degree();
        let mut rings = Vec::new();
        let mut last_block = matrix.clone();
        let mut basis = Matrix::identity(matrix.height());
        while last_block.height() > degree {
            let ring = multiplicator_ring(algebra, &last_block);
            let split = Conjugate::new(&last_block, splitting_basis(&ring, &last_block));
            last_block = split.matrix.square_block(degree..last_block.height());
            basis = &Matrix::block_diagonal([&Matrix::identity(rings.len() * degree), &split.basis]) * &basis;
            rings.push(ring);
        }
        StandardForm { rings, last_block: LastBlock { basis, matrix: last_block } }
    }

    /// S_1, ..., S_(N−1), and the multiplicator ring of the last block.
    pub fn chain(&self, algebra: &Algebra) -> Vec<Lattice> {
        let mut chain = self.rings.clone();
        chain.push(multiplicator_ring(algebra, &self.last_block.matrix));
        chain
    }
}

/// A basis of the module of a matrix: that of a copy of its multiplicator ring, and then that of a complement.
fn splitting_basis(ring: &Lattice, matrix: &Matrix) -> Matrix {
    let algebra = &ring.algebra;
    let degree = algebra.degree();
    let size = matrix.height();

    // In a reduced basis of the ring, short maps have small matrices.
    let reduced_basis = Embeddings::for_lattices(algebra, &ring.basis).reduced(&ring.basis, None);
    let to_reduced = reduced_basis.inverse().expect("the rows are a basis");

    // A linear form w on the module gives the map that takes v to the g with ⟨g, x^j⟩ = w(v A^j), for the pairing
    // ⟨a, b⟩ = Tr(ab/f′(x)). These span all maps to the algebra over Q, and those to the ring are the integral ones.
    let from_pairings = &algebra.pairing_inverse().numerator * &to_reduced.numerator;
    let on_forms = matrix.transposed();
    let map_of_form = |form: &[Integer]| &on_forms.krylov(form, degree).transposed() * &from_pairings;
    let maps = MatrixLattice::saturating(&Vec::from_iter(Matrix::identity(size).rows().map(map_of_form)));

    // The first rows of the transform span the kernel, and the last `degree` rows are preimages of the reduced basis.
    let (_, transform) = pari::hermite_transform(&maps.surjection());
    let kernel = transform.row_range(0..size - degree);
    let one = to_reduced.numerator[0]
        .iter()
        .map(|entry| (entry * &ring.denominator).divided_by(&to_reduced.denominator));
    let preimage_of_one = transform.row_range(size - degree..size).image(&Vec::from_iter(one));

    let copy_of_ring = (&ring.basis * &matrix.krylov(&preimage_of_one, degree)).divided_by(&ring.denominator);
    copy_of_ring.stacked(&kernel)
}
