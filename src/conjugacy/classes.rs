//! The list of conjugacy classes with one characteristic polynomial (Corollary 8.2).

use super::correspondence::{BasedLattice, as_power, require_square};
use super::reduction::small_matrix;
use super::splitting::StandardForm;
use crate::algebra::{Algebra, Embeddings, Order};
use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::collections::Listing;
use crate::modules::ModuleClasses;
use crate::pari;
use crate::runtime::{Error, Options, Result, require, run};

/// The GL(n, Z)-classes of the semisimple integer matrices with one characteristic polynomial.
///
/// The polynomial must be square-free, and then every matrix is semisimple and the classes are
/// numbered as in the [`Monoid`](crate::Monoid); or it must be f^N with Z\[x\]/(f) Bass.
///
/// ```
/// use icm::{MatrixClasses, Options, text::read_polynomial};
/// let options = Options::default();
/// let classes = MatrixClasses::new(&read_polynomial("x^2 + 5")?, &options)?;
/// let second = classes.iter(&options)?.get(&1.into())?;
/// assert_eq!((classes.size(), classes.index_of(&second, &options)?), (&2.into(), 1.into()));
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct MatrixClasses {
    polynomial: Polynomial,
    algebra: Algebra,
    modules: ModuleClasses,
}

impl MatrixClasses {
    /// The classes for a monic polynomial. One outside the two cases is [`Error::Undecided`].
    pub fn new(polynomial: &Polynomial, options: &Options) -> Result<MatrixClasses> {
        polynomial.require_monic()?;
        run(options, || {
            let Some((minimal, rank)) = as_power(&pari::factor_polynomial(polynomial)) else {
                let cases = "classes are listed for a square-free polynomial, and for f^N with Z[x]/(f) Bass";
                return Err(Error::Undecided(format!(
                    "the factors of the polynomial have different multiplicities; {cases}"
                )));
            };
            let algebra = Algebra::new(&minimal)?;
            let modules = ModuleClasses::new(&Order::new(&algebra), rank)?;
            Ok(MatrixClasses { polynomial: polynomial.clone(), algebra, modules })
        })
    }

    /// The minimal polynomial of the matrices.
    pub fn minimal_polynomial(&self) -> &Polynomial {
        self.algebra.polynomial().expect("the algebra is that of a polynomial")
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        self.modules.size()
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.modules.assumes_grh()
    }

    /// One small matrix from each class.
    pub fn iter(&self, options: &Options) -> Result<Listing<Matrix>> {
        Listing::new(self.size(), options, || {
            let mut summands = self.modules.builder();
            let embeddings = Embeddings::for_lattices(&self.algebra, &self.algebra.maximal_order().basis);
            move |index: &Integer| {
                Matrix::block_diagonal(
                    &summands(index)
                        .iter()
                        .map(|summand| small_matrix(summand, &embeddings))
                        .collect::<Vec<_>>(),
                )
            }
        })
    }

    /// The index of the class of a matrix.
    pub fn index_of(&self, matrix: &Matrix, options: &Options) -> Result<Integer> {
        require_square(matrix, "the matrix")?;
        run(options, || {
            let own = pari::characteristic_polynomial(matrix);
            let [found, expected] = [&own, &self.polynomial].map(Polynomial::abbreviated);
            require!(
                own == self.polynomial,
                "the matrix has the characteristic polynomial {found}, not {expected}"
            );
            let semisimple = self.minimal_polynomial().annihilates(matrix);
            require!(
                semisimple,
                "the minimal polynomial of the matrix is not square-free, so it is not in this list"
            );
            let form = StandardForm::new(&self.algebra, matrix);
            Ok(self.modules.locate(&form.rings, &BasedLattice::cyclic(&self.algebra, &form.last).lattice))
        })
    }
}
