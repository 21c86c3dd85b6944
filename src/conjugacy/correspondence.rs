//! Matrices and lattices (Theorem 8.1). A lattice with the basis w, a column, has the matrix A with
//! x w = A w.

use crate::algebra::{Algebra, Element, Ideal, Lattice};
use crate::arithmetic::{Integer, Matrix, Polynomial, Random};
use crate::pari;
use crate::runtime::{Error, Options, Result, limits, require, run};

/// A lattice with the basis in which x acts by a given matrix.
#[derive(Clone)]
pub(super) struct BasedLattice {
    pub lattice: Lattice,
    /// The basis w, times the denominator of the lattice.
    pub basis: Matrix,
    /// Its inverse: the basis of the algebra in terms of w.
    pub inverse: Matrix,
}

impl BasedLattice {
    fn from_inverse(algebra: &Algebra, inverse: Matrix) -> Option<BasedLattice> {
        let (basis, denominator) = inverse.inverse()?;
        Some(BasedLattice {
            lattice: Lattice::span(algebra, basis.rows(), &denominator, &denominator),
            basis,
            inverse,
        })
    }

    /// For a matrix whose characteristic polynomial defines the algebra. A cyclic vector becomes 1.
    pub fn cyclic(algebra: &Algebra, matrix: &Matrix) -> BasedLattice {
        let (size, mut random) = (matrix.height(), Random::new(0));
        let first = Matrix::identity(size)[0].to_vec();
        let vectors =
            [first].into_iter().chain((1..).map(|bound| (0..size).map(|_| random.signed(bound)).collect()));
        let mut lattices =
            vectors.filter_map(|vector| BasedLattice::from_inverse(algebra, matrix.krylov(&vector, size)));
        lattices.next().expect("the search does not end before it succeeds")
    }

    /// For any semisimple matrix: one copy of Q[x]/(g) for each time that g divides its polynomial.
    fn semisimple(matrix: &Matrix, factors: &[(Polynomial, usize)]) -> Result<BasedLattice> {
        let (mut fields, mut inverse) = (Vec::new(), Matrix::zero(0, matrix.height()));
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

/// Refuses a matrix that is not square or is too large. `name` is for the message.
pub(super) fn require_square(matrix: &Matrix, name: &str) -> Result<()> {
    let (height, width) = (matrix.height(), matrix.width());
    require!(
        height == width,
        "{name} is not square: it is {height} x {width}, so row 1 has length {width}, not {height}"
    );
    require!(height > 0, "{name} is empty: it has no row 1");
    limits::check("the size of the matrix", height, limits::MATRIX_SIZE)
}

pub(super) fn is_square_free(polynomial: &Polynomial) -> bool {
    pari::repeated_part(polynomial).degree() == 0
}

/// (f, N) if the factors make up f^N with f square-free.
pub(super) fn as_power(factors: &[(Polynomial, usize)]) -> Option<(Polynomial, usize)> {
    let (one, exponent) = (Polynomial::from_coefficients([1]), factors[0].1);
    let root = || (factors.iter().fold(one, |product, (factor, _)| &product * factor), exponent);
    factors.iter().all(|(_, multiplicity)| *multiplicity == exponent).then(root)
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
            let BasedLattice { lattice, basis, .. } = match is_square_free(&polynomial) {
                true => BasedLattice::cyclic(&Algebra::new(&polynomial)?, matrix),
                false => BasedLattice::semisimple(matrix, &pari::factor_polynomial(&polynomial))?,
            };
            let element = |row: &[Integer]| {
                Element::reduced(&lattice.algebra, row.to_vec(), lattice.denominator.clone())
            };
            let basis = basis.rows().map(element).collect();
            Ok((Ideal(lattice), basis))
        })
    }

    /// The matrix A with x w = A w, for the Hermite [basis](Ideal::basis) w. In a product of algebras
    /// Q\[x\]/(g), x acts on each.
    pub fn matrix(&self) -> Result<Matrix> {
        let refusal = || {
            Error::BadInput("the lattice has no matrix: it is not closed under multiplication by x".into())
        };
        self.0.matrix_of_x().ok_or_else(refusal)
    }
}
