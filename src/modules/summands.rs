//! The indecomposable summands of a module over Z_p, found modulo p by Fitting's lemma.

use super::Homomorphisms;
use super::radical::{matrices, matrix_power, radical, span};
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Random, Residues, Subspace};
use crate::pari;
use crate::runtime::checkpoint;

/// Endomorphisms that fail to split a summand before its radical is computed.
const QUICK_DRAWS: usize = 3;

/// A direct summand of F_p^n.
#[derive(Clone)]
pub(super) struct Summand {
    /// Its basis.
    pub inclusion: Matrix,
    /// From F_p^n to coordinates in that basis.
    pub projection: Matrix,
}

/// A summand whose ring of endomorphisms is local. Those are matrices in its own basis.
pub(super) struct Indecomposable {
    pub summand: Summand,
    pub ring: Subspace<Integer>,
    pub radical: Subspace<Integer>,
    /// An endomorphism that generates the residue field, and its minimal polynomial there.
    pub root: Matrix,
    pub residue_polynomial: Polynomial,
}

/// A random element of the span of the rows, as a square matrix.
pub(super) fn random_matrix(field: &BigResidues, basis: &Matrix, random: &mut Random) -> Matrix {
    Matrix::square(&field.image(&Vec::from_iter(basis.rows().map(|_| field.random(random))), basis))
}

pub(super) fn value_at(field: &BigResidues, coefficients: &[Integer], matrix: &Matrix) -> Matrix {
    let identity = Matrix::identity(matrix.height());
    let step = |value: Matrix, c: &Integer| (&value * matrix).plus(c.clone(), &identity).modulo(&field.0);
    coefficients.iter().rev().fold(Matrix::zero(matrix.height(), matrix.height()), step)
}

impl Summand {
    pub fn rank(&self) -> usize {
        self.inclusion.height()
    }

    fn restricted(&self, field: &BigResidues, map: &Matrix) -> Matrix {
        field.matrix_product(&field.matrix_product(&self.inclusion, map), &self.projection)
    }

    /// An endomorphism of the summand as one of F_p^n that kills the complement.
    pub fn extended(&self, field: &BigResidues, map: &Matrix) -> Matrix {
        field.matrix_product(&field.matrix_product(&self.projection, map), &self.inclusion)
    }

    /// The primary components of an endomorphism.
    fn components(&self, field: &BigResidues, map: &Matrix, factors: &[(Polynomial, usize)]) -> Vec<Summand> {
        let kernel = |(factor, multiplicity): &(Polynomial, usize)| {
            let power =
                matrix_power(field, &value_at(field, factor.coefficients(), map), &(*multiplicity).into());
            Subspace::kernel(field, &power).basis().clone()
        };
        let kernels = Vec::from_iter(factors.iter().map(kernel));
        let basis = Matrix::with_rows(self.rank(), kernels.iter().flat_map(Matrix::rows));
        let inverse = field.matrix_inverse(&basis, &field.0).expect("the components span");
        let mut end = 0;
        let component = |kernel: &Matrix| {
            end += kernel.height();
            Summand {
                inclusion: field.matrix_product(kernel, &self.inclusion),
                projection: field
                    .matrix_product(&self.projection, &inverse.columns(end - kernel.height()..end)),
            }
        };
        kernels.iter().map(component).collect()
    }
}

/// A decomposition of the module with these endomorphisms.
pub(super) fn decompose(endomorphisms: &Homomorphisms, field: &BigResidues) -> Vec<Indecomposable> {
    let (basis, mut random) = (field.reduce_matrix(&endomorphisms.basis), Random::new(0));
    let identity = Matrix::identity(basis.width().isqrt());
    let (mut pending, mut found) =
        (vec![Summand { inclusion: identity.clone(), projection: identity }], Vec::new());
    while let Some(summand) = pending.pop() {
        let mut structure: Option<(Subspace<Integer>, Subspace<Integer>)> = None;
        for draw in 0.. {
            checkpoint();
            let root = match &structure {
                Some((ring, _)) => random_matrix(field, ring.basis(), &mut random),
                None => summand.restricted(field, &random_matrix(field, &basis, &mut random)),
            };
            let mut factors = pari::characteristic_factors(&root, &field.0);
            if factors.len() > 1 {
                pending.extend(summand.components(field, &root, &factors));
                break;
            }
            if draw < QUICK_DRAWS.min(summand.rank() - 1) {
                continue;
            }
            let (ring, nilpotent) = structure.take().unwrap_or_else(|| {
                let maps = basis.rows().map(|row| summand.restricted(field, &Matrix::square(row)));
                let ring = span(field, summand.rank(), maps);
                let nilpotent = radical(field, &ring);
                (ring, nilpotent)
            });
            let (residue_polynomial, _) = factors.remove(0);
            if residue_polynomial.degree() == ring.dimension() - nilpotent.dimension() {
                found.push(Indecomposable { summand, ring, radical: nilpotent, root, residue_polynomial });
                break;
            }
            structure = Some((ring, nilpotent));
        }
    }
    found
}

impl Indecomposable {
    pub fn endomorphisms(&self) -> impl Iterator<Item = Matrix> + Clone {
        matrices(&self.ring)
    }
}
