//! A module as a lattice in the space of its rational form.
//!
//! Its elements are the row vectors in Z^n, and a homomorphism is an integer matrix U that acts by v ↦ vU. Two modules
//! that are isomorphic over Q share one [`RationalForm`], and each knows how its own coordinates relate to the standard
//! ones.

use std::sync::Arc;

use super::field_matrix::{FieldMatrix, determinant};
use super::rational_form::{Block, RationalForm};
use crate::algebra::Element;
use crate::arithmetic::{Matrix, RationalMatrix};

#[derive(Clone)]
pub(crate) struct Module {
    pub form: Arc<RationalForm>,
    /// The basis of Z^n in standard coordinates.
    pub to_standard: RationalMatrix,
    /// Its inverse: the standard basis in Q^n.
    pub from_standard: RationalMatrix,
}

impl Module {
    pub(super) fn with_standard_basis(form: &Arc<RationalForm>, from_standard: RationalMatrix) -> Module {
        Module { form: form.clone(), to_standard: from_standard.inverse(), from_standard }
    }

    /// For a form in which every k is 1: the sum of one maximal order for each summand, in integral coordinates.
    pub fn maximal(form: &Arc<RationalForm>) -> Module {
        let bases =
            form.summands().map(|summand| form.blocks[summand.block].field.maximal_order().rational_basis());
        let to_standard = RationalMatrix::block_diagonal(&Vec::from_iter(bases));
        Module { form: form.clone(), from_standard: to_standard.inverse(), to_standard }
    }

    /// n.
    pub fn rank(&self) -> usize {
        self.form.dimension
    }

    /// The module that has these rows as its basis. They must have full rank.
    pub fn spanned_by(&self, rows: &RationalMatrix) -> Module {
        Module {
            form: self.form.clone(),
            to_standard: rows * &self.to_standard,
            from_standard: &self.from_standard * &rows.inverse(),
        }
    }

    /// For a form in which every k is 1: the matrix of multiplication by an element of the centre.
    pub fn action(&self, element: &Element) -> RationalMatrix {
        self.action_on_summands(element, |_| true)
    }

    /// The same, but only the first summand of each block is multiplied. So the element is the determinant of this map.
    pub fn action_on_first_summands(&self, element: &Element) -> RationalMatrix {
        self.action_on_summands(element, |number| number == 0)
    }

    fn action_on_summands(&self, element: &Element, is_multiplied: impl Fn(usize) -> bool) -> RationalMatrix {
        let components = element.split(self.form.fields());
        let mut diagonal = Vec::new();
        for summand in self.form.summands() {
            let component = &components[summand.block];
            if is_multiplied(summand.number) {
                diagonal.push(component.matrix());
            } else {
                diagonal.push(Matrix::identity(component.algebra().degree()).into());
            }
        }
        &(&self.to_standard * &RationalMatrix::block_diagonal(&diagonal)) * &self.from_standard
    }

    /// Whether the basis has the opposite orientation to the standard one.
    pub fn is_reversed(&self) -> bool {
        self.from_standard.numerator.determinant().is_negative()
    }

    /// The semisimple part of a homomorphism from this module: a matrix over the field of each block.
    pub fn semisimple_part(&self, map: &Matrix, target: &Module) -> Vec<FieldMatrix> {
        let denominator = &self.from_standard.denominator * &target.to_standard.denominator;
        let in_block = |block: &Block| {
            let mut entries = Vec::new();
            for row in 0..block.multiplicity {
                let generator = &self.from_standard.numerator[block.summand(row).start];
                let image = target.to_standard.numerator.image(&map.image(generator));
                for column in 0..block.multiplicity {
                    entries.push(Element::reduced(
                        &block.field,
                        image[block.layer(column, 0)].to_vec(),
                        denominator.clone(),
                    ));
                }
            }
            Matrix::from_entries(block.multiplicity, block.multiplicity, entries)
        };
        self.form.blocks.iter().map(in_block).collect()
    }

    /// δ of a homomorphism from this module: the element of the centre that has the determinant of each of those
    /// matrices.
    pub fn determinants(&self, map: &Matrix, target: &Module) -> Element {
        let components = Vec::from_iter(self.semisimple_part(map, target).into_iter().map(determinant));
        self.form.centre().joined(&components)
    }
}
