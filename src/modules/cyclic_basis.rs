//! The rational form of a matrix A, and a basis of Q^n in which A has that form.
//!
//! Let g be an irreducible factor of the characteristic polynomial, G = g(A), and N_k the kernel of G^k. The generators
//! of the summands Q[x]/(g^k) can be any vectors of N_k that are a basis, over the field Q[x]/(g), of
//!
//! N_k / (N_(k−1) + N_(k+1) G).
//!
//! They are taken from a reduced basis of the integer vectors in N_k, which keeps the denominators of the module small.

use std::sync::Arc;

use super::module::Module;
use super::rational_form::{Block, PrimaryPart, RationalForm};
use crate::algebra::{Algebra, FieldCache};
use crate::arithmetic::{Matrix, Polynomial};
use crate::pari;

/// G, and reduced bases of N_0, N_1, ..., up to where they stop growing.
struct Kernels {
    value: Matrix,
    bases: Vec<Matrix>,
}

impl Kernels {
    /// `dimension` is that of the largest.
    fn new(matrix: &Matrix, g: &Polynomial, dimension: usize) -> Kernels {
        let value = g.at_matrix(matrix);
        let mut bases = vec![Matrix::zero(0, matrix.height())];
        for power in value.powers().skip(1) {
            let kernel = pari::kernel(&power);
            let is_largest = kernel.height() >= dimension;
            bases.push(kernel);
            if is_largest {
                break;
            }
        }
        Kernels { value, bases }
    }

    /// N_k, for any k.
    fn get(&self, k: usize) -> &Matrix {
        &self.bases[k.min(self.bases.len() - 1)]
    }

    /// The standard basis of a block: the v G^a A^b, for each generator v.
    fn standard_basis(&self, matrix: &Matrix, block: &Block) -> Matrix {
        let k = block.exponent;
        let mut span = self.get(k - 1).stacked(&(self.get(k + 1) * &self.value));
        let mut rank = pari::rank(&span);
        let mut basis = Matrix::zero(0, matrix.width());
        for vector in self.get(k).rows() {
            if rank == self.get(k).height() {
                break;
            }
            let is_new = pari::rank(&span.stacked(&Matrix::single_row(vector))) > rank;
            if !is_new {
                continue;
            }
            let mut layer = matrix.krylov(vector, block.degree());
            span = span.stacked(&layer);
            rank += block.degree();
            for _ in 0..k {
                basis = basis.stacked(&layer);
                layer = &layer * &self.value;
            }
        }
        basis
    }
}

impl RationalForm {
    /// The form of a matrix whose characteristic polynomial has these factors, with their multiplicities. Its fields
    /// come from `cache`.
    pub fn of_matrix(matrix: &Matrix, factors: &[(Polynomial, usize)], cache: &FieldCache) -> RationalForm {
        let mut parts = Vec::new();
        for (g, multiplicity) in factors {
            let kernels = Kernels::new(matrix, g, multiplicity * g.degree());
            // Over the field, N_k / N_(k−1) has one dimension for each summand whose exponent is k or more.
            let at_least = |k: usize| (kernels.get(k).height() - kernels.get(k - 1).height()) / g.degree();
            let multiplicities = (1..kernels.bases.len()).map(|k| at_least(k) - at_least(k + 1)).collect();
            parts.push(PrimaryPart { field: Algebra::of_square_free(g, cache), multiplicities });
        }
        RationalForm::new(parts)
    }

    /// The same where the factors are not known yet.
    pub fn of_unfactored(matrix: &Matrix, cache: &FieldCache) -> Arc<RationalForm> {
        let factors = pari::factor_polynomial(&pari::characteristic_polynomial(matrix));
        Arc::new(RationalForm::of_matrix(matrix, &factors, cache))
    }
}

impl Module {
    /// The module on which x acts by `matrix`, which must have this form.
    pub fn of_matrix(form: &Arc<RationalForm>, matrix: &Matrix) -> Module {
        let mut basis = Matrix::zero(0, matrix.width());
        for blocks in form.blocks_by_factor() {
            let dimension = blocks.iter().map(|block| block.multiplicity * block.summand_dimension()).sum();
            let kernels = Kernels::new(matrix, blocks[0].polynomial(), dimension);
            for block in blocks {
                basis = basis.stacked(&kernels.standard_basis(matrix, block));
            }
        }
        Module::with_standard_basis(form, basis.into())
    }
}

#[cfg(test)]
mod tests {
    use crate::arithmetic::{Matrix, RationalMatrix};
    use crate::modules::samples::for_each_sample;

    #[test]
    fn in_standard_coordinates_the_matrix_is_that_of_x_on_the_cyclic_summands() {
        for_each_sample(|sample, _| {
            let form = &sample.module.form;
            let mut on_summands = Vec::new();
            for summand in form.summands() {
                let block = &form.blocks[summand.block];
                // x itself is the second basis vector, but for a linear g, where it is g − g(0).
                let mut x = vec![0.into(); block.summand_dimension() + 1];
                x[1] = 1.into();
                if block.degree() == 1 {
                    x[0] = -&block.polynomial().coefficients()[0];
                }
                x.pop();
                on_summands.push(block.map_from_cyclic(block.exponent, x));
            }
            let matrix = RationalMatrix::from(sample.matrix.clone());
            let standard = &(&sample.module.from_standard * &matrix) * &sample.module.to_standard;
            assert_eq!(standard, Matrix::block_diagonal(&on_summands).into());
        });
    }
}
