//! Complex conjugation on K: the automorphism c with σ(c(a)) equal to the conjugate of σ(a), for each embedding σ.
//!
//! It exists exactly when each field of K is totally real or CM. Then Tr(c(a) b) is the sum of the conj σ(a) · σ(b),
//! and is an integer for a and b in the basis of the algebra, which spans an order. Those sums are found numerically,
//! with proved errors, and they determine c. The result is then checked exactly. An automorphism c for which Tr(c(a) a)
//! is positive definite is complex conjugation: on K ⊗ R it can move no factor R or C, and cannot fix a factor C
//! pointwise.

use super::complex::{ComplexEmbeddings, Images};
use super::{Algebra, Element, Homomorphism};
use crate::arithmetic::{Ball, Integer, Matrix, RationalMatrix};
use crate::pari;
use crate::runtime::{Options, Result, checkpoint, require, run};

impl Algebra {
    /// Complex conjugation. Each field of the algebra must be CM, or totally real, where it is the identity.
    pub fn complex_conjugation(&self, options: &Options) -> Result<Homomorphism> {
        run(options, || {
            let form = self.rounded_hermitian_form();
            let matrix = &RationalMatrix::from(form.clone()) * self.trace_form_inverse();
            let map = Homomorphism::new(self, self, &matrix);
            require!(
                self.is_multiplicative(&map)? && is_positive_definite(&form),
                "{self} has no complex conjugation: one of its fields is neither CM nor totally real"
            );
            Ok(map)
        })
    }

    /// The matrix of the sums of conj σ(a) · σ(b) on the basis, if those are integers. Otherwise it means nothing:
    /// each entry is rounded as soon as its error is small, whether or not an integer is near.
    fn rounded_hermitian_form(&self) -> Matrix {
        let degree = self.degree();
        let basis = Matrix::identity(degree);
        let round = |Images { balls, bits }: Images| {
            let mut form = Matrix::zero(degree, degree);
            for i in 0..degree {
                checkpoint();
                for j in 0..=i {
                    let mut sum = Ball::default();
                    for (first, second) in balls[i].iter().zip(&balls[j]) {
                        sum.add_multiple(&Integer::ONE, &first.conjugate().times(second, bits));
                    }
                    form[i][j] = sum.rounded_to_integer(bits)?;
                    form[j][i] = form[i][j].clone();
                }
            }
            Some(form)
        };
        ComplexEmbeddings::new(self).refined(&Vec::from_iter(basis.rows()), 0, round)
    }

    /// Whether a linear map of the algebra to itself preserves products.
    fn is_multiplicative(&self, map: &Homomorphism) -> Result<bool> {
        let identity = Matrix::identity(self.degree());
        let basis =
            Vec::from_iter(identity.rows().map(|row| Element::reduced(self, row.to_vec(), Integer::ONE)));
        // It is enough to try ring generators as one factor: the 1 and the x of each polynomial, or the basis of a
        // table.
        let generators = match self.table() {
            Some(_) => Vec::from_iter(0..self.degree()),
            None => self.pieces().flat_map(|(_, range)| range.take(2)).collect(),
        };
        let images = basis.iter().map(|element| map.element(element)).collect::<Result<Vec<_>>>()?;
        for generator in generators {
            for (element, image) in basis.iter().zip(&images) {
                checkpoint();
                if map.element(&(&basis[generator] * element))? != &images[generator] * image {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }
}

/// A symmetric matrix has real eigenvalues. They are all positive exactly when the signs of the coefficients of its
/// characteristic polynomial alternate.
fn is_positive_definite(symmetric: &Matrix) -> bool {
    let polynomial = pari::characteristic_polynomial(symmetric);
    polynomial.coefficients().windows(2).all(|pair| (&pair[0] * &pair[1]).is_negative())
}
