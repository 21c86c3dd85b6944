//! Matrices and lattices (Theorem 8.1 of the paper, after Latimer and MacDuffee).
//!
//! A lattice in Q[x]/(f) that is closed under x has, for a basis w written as a column, the matrix A with x w = A w.
//! Conversely, for a matrix with a square-free characteristic polynomial f, a cyclic vector v identifies Q^n with
//! Q[x]/(f), by v g(A) ↦ g. Then Z^n becomes a lattice. A semisimple matrix needs one such vector for each irreducible
//! factor, counted with its multiplicity.

use super::check::require_square;
use crate::algebra::{Algebra, Element, Ideal, Lattice};
use crate::arithmetic::{Matrix, Polynomial, Random, RationalMatrix};
use crate::pari;
use crate::runtime::{Error, Options, Result, require, run};

/// A lattice with the basis in which x acts by a given matrix.
#[derive(Clone)]
pub(super) struct BasedLattice {
    pub lattice: Lattice,
    /// The basis w, times the denominator of the lattice.
    pub basis: Matrix,
    /// The basis of the algebra in terms of w.
    pub inverse: Matrix,
}

impl BasedLattice {
    /// From the vectors of Z^n that become the basis of the algebra, if they are independent.
    fn from_inverse(algebra: &Algebra, inverse: Matrix) -> Option<BasedLattice> {
        let RationalMatrix { numerator: basis, denominator } = inverse.inverse()?;
        // The lattice contains the basis of the algebra, so its numerators span every multiple of the denominator.
        let lattice = Lattice::span(algebra, basis.rows(), &denominator, &denominator);
        Some(BasedLattice { lattice, basis, inverse })
    }

    /// For a matrix whose characteristic polynomial defines the algebra. Most vectors are cyclic.
    pub fn cyclic(algebra: &Algebra, matrix: &Matrix) -> BasedLattice {
        let size = matrix.height();
        let mut random = Random::new(0);
        let mut vector = Matrix::identity(size)[0].to_vec();
        let mut bound = 0;
        loop {
            if let Some(based) = BasedLattice::from_inverse(algebra, matrix.krylov(&vector, size)) {
                return based;
            }
            bound += 1;
            vector = (0..size).map(|_| random.signed(bound)).collect();
        }
    }

    /// For any semisimple matrix: one copy of Q[x]/(g) for each time that g divides its polynomial.
    fn semisimple(matrix: &Matrix, factors: &[(Polynomial, usize)]) -> Result<BasedLattice> {
        let mut fields = Vec::new();
        let mut inverse = Matrix::zero(0, matrix.height());
        for (factor, multiplicity) in factors {
            let eigenspace = pari::kernel(&factor.at_matrix(matrix));
            require!(
                eigenspace.height() == multiplicity * factor.degree(),
                "the minimal polynomial is not square-free: the square of {} divides it",
                factor.abbreviated()
            );
            for vector in eigenspace.rows() {
                let larger = inverse.stacked(&matrix.krylov(vector, factor.degree()));
                if pari::rank(&larger) == larger.height() {
                    inverse = larger;
                    fields.push(factor.clone());
                }
            }
        }
        Ok(BasedLattice::from_inverse(&Algebra::product(&fields)?, inverse)
            .expect("the rows are independent"))
    }
}

impl Ideal {
    /// The lattice of a matrix A with square-free minimal polynomial, and its basis w with x w = A w.
    ///
    /// If the characteristic polynomial f is square-free, the lattice lies in Q\[x\]/(f). Otherwise it
    /// lies in the product of the Q\[x\]/(g), with each irreducible factor g of f as often as it occurs.
    pub fn from_matrix(matrix: &Matrix, options: &Options) -> Result<(Ideal, Vec<Element>)> {
        require_square(matrix, "the matrix")?;
        run(options, || {
            let polynomial = pari::characteristic_polynomial(matrix);
            let BasedLattice { lattice, basis, .. } = if pari::is_square_free(&polynomial) {
                BasedLattice::cyclic(&Algebra::new(&polynomial)?, matrix)
            } else {
                BasedLattice::semisimple(matrix, &pari::factor_polynomial(&polynomial))?
            };
            let basis = basis.rows().map(|row| lattice.element(row)).collect();
            Ok((Ideal(lattice), basis))
        })
    }

    /// The matrix A with x w = A w, for the Hermite [basis](Ideal::basis) w. In a product of algebras
    /// Q\[x\]/(g), x acts on each.
    pub fn matrix(&self) -> Result<Matrix> {
        let refusal = || {
            Error::BadInput("the lattice has no matrix: it is not closed under multiplication by x".into())
        };
        self.lattice().matrix_of_x().ok_or_else(refusal)
    }
}
