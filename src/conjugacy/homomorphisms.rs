//! What the lattice of the X with X A = B X shows for certain, for any two matrices.

use crate::arithmetic::{Integer, Matrix, content};
use crate::classes::isomorphism::Obstruction;
use crate::pari;
use crate::runtime::report;

/// The integer matrices X with X A = B X.
pub(super) struct Homomorphisms {
    /// An LLL-reduced basis, one matrix a row.
    pub basis: Matrix,
    pub height: usize,
    pub width: usize,
}

impl Homomorphisms {
    pub fn new(a: &Matrix, b: &Matrix) -> Homomorphisms {
        report("homomorphisms", 0);
        let (height, width) = (b.height(), a.height());
        let mut equations = Matrix::zero(height * width, height * width);
        for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
            let row = &mut equations[i * width + j];
            row[i * width..][..width].clone_from_slice(&a[j]);
            (0..height).for_each(|k| row[k * width + j] -= &b[k][i]);
        }
        Homomorphisms { basis: pari::kernel(&equations), height, width }
    }

    /// From matrices that are a basis over Q.
    pub fn from_rational_basis(maps: &[Matrix]) -> Homomorphisms {
        let (height, width) = (maps[0].height(), maps[0].width());
        Homomorphisms {
            basis: pari::saturation(&Matrix::with_rows(height * width, maps.iter().map(Matrix::entries))),
            height,
            width,
        }
    }

    pub fn matrix(&self, entries: &[Integer]) -> Matrix {
        Matrix::from_entries(self.height, self.width, entries.to_vec())
    }

    /// A prime obstruction, if the identity is not a sum of maps there and `back`. The matrices must
    /// be similar over Q.
    pub fn local_obstruction(&self, back: &Homomorphisms) -> Option<Obstruction> {
        let (size, identity) = (self.width.pow(2), Matrix::identity(self.width));
        let (mut span, mut multiple) = (Matrix::zero(0, size), Integer::ZERO);
        for there in self.basis.rows().map(|row| self.matrix(row)) {
            let products = back.basis.rows().map(|row| (&back.matrix(row) * &there).entries().to_vec());
            span = pari::hermite_form(&span.stacked(&Matrix::with_rows(size, products)));
            // The least multiple of the identity in the span, or 0.
            let relations = pari::kernel(&span.stacked(&Matrix::with_rows(size, [identity.entries()])));
            multiple = content(&Integer::ZERO, relations.columns(span.height()..span.height() + 1).entries());
            if multiple.is_one() {
                return None;
            }
        }
        Some(Obstruction::at_prime_dividing(&multiple))
    }
}
