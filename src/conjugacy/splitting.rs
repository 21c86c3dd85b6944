//! The standard form of a matrix with minimal polynomial f and characteristic polynomial f^N, when
//! its multiplicator ring is Bass.
//!
//! Such a module of rank at least 2 has its multiplicator ring S as a summand (Bass, 1963). Most maps
//! to S are onto, so one is soon found; it splits, and the same is done with its kernel.

use super::group::mirror_image;
use super::search::MatrixLattice;
use crate::algebra::{Algebra, Embeddings, Lattice};
use crate::arithmetic::{Integer, Matrix};
use crate::pari;

/// P A P⁻¹ is block diagonal: the matrices of x on `rings`, and then `last`.
pub(super) struct StandardForm {
    pub rings: Vec<Lattice>,
    pub last: Matrix,
    pub transform: Matrix,
}

/// The g in the algebra for which g(matrix) is integral.
pub(super) fn multiplicator_ring(algebra: &Algebra, matrix: &Matrix) -> Lattice {
    let powers = std::iter::successors(Some(Matrix::identity(matrix.height())), |power| Some(power * matrix));
    let powers = Matrix::with_rows(
        matrix.entries().len(),
        powers.take(algebra.degree()).map(|power| power.entries().to_vec()),
    );
    let (inverse, exponent) = pari::hermite_form(&powers.transposed()).triangular_inverse();
    Lattice::span(algebra, inverse.transposed().rows(), &exponent, &exponent)
}

impl StandardForm {
    pub fn new(algebra: &Algebra, matrix: &Matrix) -> StandardForm {
        let degree = algebra.degree();
        let mut form = StandardForm {
            rings: Vec::new(),
            last: matrix.clone(),
            transform: Matrix::identity(matrix.height()),
        };
        while form.last.height() > degree {
            let ring = multiplicator_ring(algebra, &form.last);
            let basis = split(&ring, &form.last);
            let (inverse, _) = basis.inverse().expect("the module is the sum of the two parts");
            let blocks = &(&basis * &form.last) * &inverse;
            form.last = Matrix::with_rows(
                blocks.width() - degree,
                blocks.rows().skip(degree).map(|row| &row[degree..]),
            );
            form.transform = &Matrix::block_diagonal([&Matrix::identity(form.rings.len() * degree), &basis])
                * &form.transform;
            form.rings.push(ring);
        }
        form
    }

    /// Makes the determinant of the transform 1.
    pub fn orient(&mut self) {
        if self.transform.determinant().is_negative() {
            let first = self.transform.height() - self.last.height();
            self.transform[first].iter_mut().for_each(|entry| *entry = -&*entry);
            self.last = mirror_image(&self.last);
        }
    }
}

/// A basis of the module of row vectors: that of a copy of `ring`, and then of a complement.
fn split(ring: &Lattice, matrix: &Matrix) -> Matrix {
    let (degree, size) = (ring.algebra.degree(), matrix.height());
    // In a reduced basis of the ring, short maps have small matrices.
    let reduced = Embeddings::for_lattices(&ring.algebra, &ring.basis).reduced(&ring.basis, None);
    let (inverse, denominator) = reduced.inverse().expect("the rows are a basis");
    // A linear form w on the module gives the map that takes c to the g with ⟨g, x^j⟩ = w(c A^j).
    let (to_ring, transposed) = (&ring.algebra.pairing_inverse().0 * &inverse, matrix.transposed());
    let from_form = |form: &[Integer]| &transposed.krylov(form, degree).transposed() * &to_ring;
    let maps = MatrixLattice::saturating(&Matrix::identity(size).rows().map(from_form).collect::<Vec<_>>());
    let (_, transform) = pari::hermite_transform(&maps.surjection());
    // The last rows map to the reduced basis, and the first row of the inverse is a multiple of 1 in it.
    let one = inverse[0].iter().map(|entry| (entry * &ring.denominator).divided_by(&denominator));
    let generator = transform.image(&[vec![Integer::ZERO; size - degree], one.collect()].concat());
    let copy = (&ring.basis * &matrix.krylov(&generator, degree)).divided_by(&ring.denominator);
    copy.stacked(&Matrix::with_rows(size, transform.rows().take(size - degree)))
}
