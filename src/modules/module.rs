//! A module as a lattice in the space of a rational form.

use std::sync::Arc;

use super::RationalForm;
use super::rational_form::Block;
use crate::algebra::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::pari;

/// The row vectors Z^n, with an identification of Q^n with the standard space.
#[derive(Clone)]
pub(crate) struct Module {
    pub form: Arc<RationalForm>,
    /// The basis of Z^n in standard coordinates.
    pub basis: RationalMatrix,
    /// The standard basis in Q^n.
    pub inverse: RationalMatrix,
}

/// The kernels of g(A)^k for k = 0, 1, ..., until they have this dimension.
fn kernels(value: &Matrix, dimension: usize) -> Vec<Matrix> {
    let (mut kernels, mut power) = (vec![Matrix::zero(0, value.height())], value.clone());
    while kernels[kernels.len() - 1].height() < dimension {
        kernels.push(pari::kernel(&power));
        power = &power * value;
    }
    kernels
}

impl RationalForm {
    /// The form of a matrix whose characteristic polynomial has these factors.
    pub fn of_matrix(matrix: &Matrix, factors: &[(Polynomial, usize)]) -> RationalForm {
        RationalForm::new(factors.iter().map(|(factor, multiplicity)| {
            let kernels = kernels(&factor.at_matrix(matrix), multiplicity * factor.degree());
            let dimension = |k: usize| kernels[k.min(kernels.len() - 1)].height() / factor.degree();
            let counts = (1..kernels.len()).map(|k| 2 * dimension(k) - dimension(k - 1) - dimension(k + 1));
            (Algebra::new(factor).expect("the factor is irreducible"), counts.collect())
        }))
    }
}

/// The standard basis of a block: the multiples of short vectors that are a basis, over the field, of
/// ker G^k / (ker G^(k−1) + G ker G^(k+1)), where G = g(A).
fn standard_basis(block: &Block, matrix: &Matrix, value: &Matrix, kernels: &[Matrix]) -> Matrix {
    let (k, degree) = (block.exponent, block.degree());
    let mut span = kernels[k - 1].stacked(&(&kernels[(k + 1).min(kernels.len() - 1)] * value));
    let (mut rank, mut basis) = (pari::rank(&span), Matrix::zero(0, matrix.width()));
    for vector in kernels[k].rows() {
        if rank == kernels[k].height() {
            break;
        }
        let mut layer = matrix.krylov(vector, degree);
        if pari::rank(&span.stacked(&layer.row_range(0..1))) > rank {
            (span, rank) = (span.stacked(&layer), rank + degree);
            for _ in 0..k {
                (basis, layer) = (basis.stacked(&layer), &layer * value);
            }
        }
    }
    basis
}

impl Module {
    /// The module on which x acts by `matrix`, which must have this form.
    pub fn of_matrix(form: &Arc<RationalForm>, matrix: &Matrix) -> Module {
        let mut inverse = Matrix::zero(0, matrix.width());
        for blocks in form.blocks.chunk_by(|first, second| first.factor == second.factor) {
            let value = blocks[0].polynomial().at_matrix(matrix);
            let kernels =
                kernels(&value, blocks.iter().map(|block| block.multiplicity * block.summand(0).len()).sum());
            for block in blocks {
                inverse = inverse.stacked(&standard_basis(block, matrix, &value, &kernels));
            }
        }
        let inverse = RationalMatrix::from(inverse);
        Module { form: form.clone(), basis: inverse.inverse(), inverse }
    }

    /// The sum of the maximal orders, in integral coordinates, for a semisimple form.
    pub fn maximal(form: &Arc<RationalForm>) -> Module {
        let order = |(block, _): (usize, usize)| {
            let maximal = form.blocks[block].field.maximal_order();
            RationalMatrix::reduced(&maximal.basis, &maximal.denominator)
        };
        let basis = RationalMatrix::block_diagonal(&Vec::from_iter(form.summands().map(order)));
        Module { form: form.clone(), inverse: basis.inverse(), basis }
    }

    pub fn size(&self) -> usize {
        self.form.dimension
    }

    /// The module with these rows as its basis.
    pub fn spanned_by(&self, rows: &RationalMatrix) -> Module {
        Module {
            form: self.form.clone(),
            basis: rows * &self.basis,
            inverse: &self.inverse * &rows.inverse(),
        }
    }

    /// For a semisimple form: the matrix that multiplies each summand by an element of its field.
    pub fn diagonal_map(&self, element: impl Fn((usize, usize)) -> Element) -> RationalMatrix {
        let blocks = Vec::from_iter(self.form.summands().map(|summand| element(summand).matrix()));
        &(&self.basis * &RationalMatrix::block_diagonal(&blocks)) * &self.inverse
    }

    /// The same for an element with one component for each block.
    pub fn action(&self, components: &[Element]) -> RationalMatrix {
        self.diagonal_map(|(block, _)| components[block].clone())
    }

    /// Whether the basis has the opposite orientation to the standard one.
    pub fn is_reversed(&self) -> bool {
        self.inverse.numerator.determinant().is_negative()
    }

    /// The semisimple part of a homomorphism from this module: a matrix over the field of each block.
    pub fn blocks_of(&self, map: &Matrix, target: &Module) -> Vec<Matrix<Element>> {
        let denominator: Integer = &self.inverse.denominator * &target.basis.denominator;
        let part = |block: &Block| {
            let image =
                |s| target.basis.numerator.image(&map.image(&self.inverse.numerator[block.summand(s).start]));
            let images = Vec::from_iter((0..block.multiplicity).map(image));
            Matrix::from_fn(block.multiplicity, block.multiplicity, |s, t| {
                Element::reduced(&block.field, images[s][block.layer(t, 0)].to_vec(), denominator.clone())
            })
        };
        self.form.blocks.iter().map(part).collect()
    }

    /// δ of a homomorphism from this module.
    pub fn determinants_of(&self, map: &Matrix, target: &Module) -> Vec<Element> {
        self.blocks_of(map, target).into_iter().map(determinant).collect()
    }
}

/// The determinant of a matrix over a field, by Gaussian elimination. The matrix is not empty.
pub(super) fn determinant(mut matrix: Matrix<Element>) -> Element {
    let (size, field) = (matrix.height(), matrix[0][0].algebra.clone());
    let mut product = field.unit_element();
    for k in 0..size {
        crate::runtime::checkpoint();
        let Some(row) = (k..size).find(|&row| !matrix[row][k].is_zero()) else { return field.scalar(0) };
        matrix.swap_rows(k, row);
        product = field.scalar(0).plus(if row == k { 1 } else { -1 }, &product.times(&matrix[k][k]));
        let rows = Vec::from_iter((k + 1..size).filter(|&i| !matrix[i][k].is_zero()));
        let Some(inverse) = rows.first().and_then(|_| matrix[k][k].inverse()) else { continue };
        for i in rows {
            let (target, pivot) = matrix.row_pair(i, k);
            let factor = target[k].times(&inverse);
            (k + 1..size).for_each(|j| target[j] = target[j].plus(-1, &factor.times(&pivot[j])));
        }
    }
    product
}
