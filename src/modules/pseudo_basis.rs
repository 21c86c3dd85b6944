//! Generators that are adapted to the maximal orders.

use super::Module;
use super::rational_form::Block;
use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::pari;

/// A module whose generators w_t are a pseudo-basis in each block: M_j is the sum of the a_t w_t. Here M_j is
/// the span, over the maximal order, of what the integral vectors in ker g^k give in the top layer of the block.
#[derive(Clone)]
pub(super) struct AdaptedModule {
    pub module: Module,
    /// The a_t of each block.
    pub ideals: Vec<Vec<Lattice>>,
}

/// The pseudo-basis of M_j: each vector by its entries, and its ideal.
fn pseudo_basis(module: &Module, block: &Block) -> Vec<(Vec<Element>, Lattice)> {
    let (form, field) = (&module.form, &block.field);
    let killed =
        form.summands().filter(|&(j, _)| form.blocks[j].factor == block.factor).flat_map(|(j, t)| {
            let other = &form.blocks[j];
            other.layer(t, other.exponent.saturating_sub(block.exponent)).start..other.summand(t).end
        });
    let kernel =
        pari::saturation(&Matrix::with_rows(form.dimension, killed.map(|i| &module.inverse.numerator[i])));
    let entries = |vector: &[Integer]| {
        let rows = (0..block.multiplicity).map(|t| &vector[block.layer(t, 0)]);
        &Matrix::with_rows(block.degree(), rows) * &field.maximal_order().to_integral
    };
    let generators = Vec::from_iter((&kernel * &module.basis.numerator).rows().map(entries));
    let pair = |[vector, ideal]: [RationalMatrix; 2]| {
        let entries = vector.numerator.rows().map(|row| field.integral_element(row, &vector.denominator));
        let ideal =
            RationalMatrix::reduced(&ideal.numerator, &(ideal.denominator * &module.basis.denominator));
        (entries.collect(), field.integral_lattice(&ideal))
    };
    field.number_field().pseudo_basis(&generators).into_iter().map(pair).collect()
}

impl AdaptedModule {
    /// The change of generators is unitriangular, so δ stays as it is.
    pub fn new(module: &Module) -> AdaptedModule {
        let (mut changes, mut ideals) = (Vec::new(), Vec::new());
        for block in &module.form.blocks {
            let (vectors, own): (Vec<_>, Vec<_>) = pseudo_basis(module, block).into_iter().unzip();
            let denominator =
                vectors.iter().flatten().fold(Integer::ONE, |common, x| common.lcm(&x.denominator));
            let length = block.summand(0).len();
            let mut change = Matrix::zero(0, length * block.multiplicity);
            for vector in &vectors {
                let multiples = |entry: &[Integer]| {
                    block.multiples(
                        [entry, &vec![Integer::ZERO; length - entry.len()]].concat(),
                        block.exponent,
                    )
                };
                let numerators = Element::numerators(&block.field, vector, &denominator);
                change = change.stacked(&Matrix::joined(&Vec::from_iter(numerators.rows().map(multiples))));
            }
            changes.push(RationalMatrix::reduced(&change, &denominator));
            ideals.push(own);
        }
        let inverse = &RationalMatrix::block_diagonal(&changes) * &module.inverse;
        AdaptedModule {
            module: Module { form: module.form.clone(), basis: inverse.inverse(), inverse },
            ideals,
        }
    }

    /// The Steinitz ideal of a block.
    pub fn steinitz_ideal(&self, block: usize) -> Lattice {
        self.ideals[block][1..].iter().fold(self.ideals[block][0].clone(), |product, ideal| &product * ideal)
    }

    /// For each entry of a block, a reduced basis of its values on Hom(M_j, M'_j).
    pub fn entry_lattices(&self, target: &AdaptedModule, block: usize) -> Matrix<RationalMatrix> {
        let (from, to) = (&self.ideals[block], &target.ideals[block]);
        Matrix::from_fn(from.len(), to.len(), |s, t| {
            let Lattice { basis, denominator, .. } = to[t].colon(&from[s]);
            let numerator =
                if basis.height() == 1 { basis } else { &pari::reducing_transform(&basis) * &basis };
            RationalMatrix { numerator, denominator }
        })
    }
}
