//! Generators of a module that are adapted to the maximal orders of its fields.
//!
//! Take a block of summands Q[x]/(g^k), with the field K = Q[x]/(g) and its maximal order O. The vectors of the module
//! that g^k kills have coordinates in the layers 0 of those summands, and these span a lattice M over O. Every
//! homomorphism takes it into the corresponding lattice of the target. Like any lattice over a Dedekind domain, M has a
//! *pseudo-basis*: it is the direct sum of some a_t w_t, for fractional ideals a_t and vectors w_t. The product of the
//! a_t is its *Steinitz ideal*.
//!
//! This file takes the w_t as the generators of the summands. Then the maps M → M′ are the matrices over K whose entry
//! (s, t) lies in (a′_t : a_s), and the determinant of an isomorphism generates the quotient of the Steinitz ideals.

use super::module::Module;
use super::rational_form::Block;
use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::pari;

/// A module whose generators are the w_t.
#[derive(Clone)]
pub(super) struct AdaptedModule {
    pub module: Module,
    /// The a_t of each block.
    pub ideals: Vec<Vec<Lattice>>,
}

/// The w_t of one block, each by its coordinates on the old generators, and the a_t.
struct PseudoBasis {
    vectors: Vec<Vec<Element>>,
    ideals: Vec<Lattice>,
}

/// A basis of the vectors of the module that g^k kills, for the g and k of a block.
fn killed_vectors(module: &Module, block: &Block) -> Matrix {
    let form = &module.form;
    let mut rational_basis = Matrix::zero(0, form.dimension);
    for summand in form.summands() {
        let other = &form.blocks[summand.block];
        if other.factor == block.factor {
            let first_layer = other.exponent - other.exponent.min(block.exponent);
            let last_layers =
                other.layer(summand.number, first_layer).start..other.summand(summand.number).end;
            last_layers.for_each(|row| rational_basis.push_row(&module.from_standard.numerator[row]));
        }
    }
    pari::saturation(&rational_basis)
}

fn pseudo_basis(module: &Module, block: &Block) -> PseudoBasis {
    let field = &block.field;
    let maximal = field.maximal_order();

    // Each generator of M has a row of integral coordinates for each summand. All are over the denominator of
    // `to_standard`.
    let mut generators = Vec::new();
    for vector in (&killed_vectors(module, block) * &module.to_standard.numerator).rows() {
        let entries = (0..block.multiplicity).map(|number| &vector[block.layer(number, 0)]);
        generators.push(&Matrix::with_rows(block.degree(), entries) * &maximal.to_integral);
    }

    let mut basis = PseudoBasis { vectors: Vec::new(), ideals: Vec::new() };
    for term in maximal.fields[0].number_field.pseudo_basis(&generators) {
        let entries =
            term.vector.numerator.rows().map(|row| field.integral_element(row, &term.vector.denominator));
        basis.vectors.push(entries.collect());
        let denominator = term.ideal.denominator * &module.to_standard.denominator;
        basis
            .ideals
            .push(field.integral_lattice(&RationalMatrix::reduced(&term.ideal.numerator, &denominator)));
    }
    basis
}

/// The automorphism of a block over Q that takes its generators to the w_t, in standard coordinates.
fn change_of_generators(block: &Block, vectors: &[Vec<Element>]) -> RationalMatrix {
    let denominator = Integer::lcm_of(vectors.iter().flatten().map(Element::denominator));
    let between_summands = |entry: &Element| {
        let mut image = entry.numerator_over(&denominator);
        image.resize(block.summand_dimension(), Integer::ZERO);
        block.map_from_cyclic(block.exponent, image)
    };
    let mut change = Matrix::zero(0, block.multiplicity * block.summand_dimension());
    for vector in vectors {
        change = change.stacked(&Matrix::joined(&Vec::from_iter(vector.iter().map(between_summands))));
    }
    RationalMatrix::reduced(&change, &denominator)
}

impl AdaptedModule {
    /// The vectors and the homomorphisms stay the same. The pseudo-basis is in Hermite form, so the new generators are
    /// unitriangular in the old ones, and δ is unchanged.
    pub fn new(module: &Module) -> AdaptedModule {
        let mut changes = Vec::new();
        let mut ideals = Vec::new();
        for block in &module.form.blocks {
            let basis = pseudo_basis(module, block);
            changes.push(change_of_generators(block, &basis.vectors));
            ideals.push(basis.ideals);
        }
        let from_standard = &RationalMatrix::block_diagonal(&changes) * &module.from_standard;
        AdaptedModule { module: Module::with_standard_basis(&module.form, from_standard), ideals }
    }

    pub fn steinitz_ideal(&self, block: usize) -> Lattice {
        let ideals = self.ideals[block].iter().cloned();
        ideals.reduce(|product, ideal| &product * &ideal).expect("a block has a summand")
    }

    /// For each entry (s, t) of a block, a reduced basis of (a′_t : a_s), where the a′ are those of the target.
    pub fn entry_lattices(&self, target: &AdaptedModule, block: usize) -> Matrix<RationalMatrix> {
        let from = &self.ideals[block];
        let to = &target.ideals[block];
        Matrix::from_fn(from.len(), to.len(), |s, t| {
            let mut basis = to[t].colon(&from[s]).rational_basis();
            if basis.numerator.height() > 1 {
                basis.numerator = &pari::reducing_transform(&basis.numerator) * &basis.numerator;
            }
            basis
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::homomorphisms::Homomorphisms;
    use crate::modules::samples::for_each_sample;

    #[test]
    fn the_entries_of_a_map_lie_in_the_colon_ideals_and_its_determinants_do_not_change() {
        for_each_sample(|sample, random| {
            let other = sample.scrambled(random);
            let source = AdaptedModule::new(&sample.module);
            let target = AdaptedModule::new(&other.module);
            let map = Homomorphisms::new(&source.module, &target.module).random(5, random);
            assert!(sample.maps_to(&other, &map));
            assert_eq!(
                source.module.determinants(&map, &target.module),
                sample.module.determinants(&map, &other.module)
            );

            for (block, matrix) in source.module.semisimple_part(&map, &target.module).iter().enumerate() {
                for (s, row) in matrix.rows().enumerate() {
                    for (t, entry) in row.iter().enumerate() {
                        assert!(
                            target.ideals[block][t].colon(&source.ideals[block][s]).contains_element(entry)
                        );
                    }
                }
            }
        });
    }
}
