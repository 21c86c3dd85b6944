//! The class group of the maximal order O: the product of those of the fields, on PARI's generators g_i.
//!
//! The basis of O is made of those of the fields in turn, so each field has a range of the coordinates.

use super::integral::{FieldInteger, PrimitivePart};
use super::{Algebra, Lattice, MaximalOrder};
use crate::arithmetic::{GroupElement, Integer, Matrix, PowerProduct};

/// The g_i of all the fields in turn.
pub(crate) enum OfIdealClasses {}
pub(crate) type IdealClass = GroupElement<OfIdealClasses>;

/// The extension IO of a lattice I, written as c · x · ∏ g_i^e_i, with c rational. The *primitive part* I/c lies in O,
/// but in no pO.
pub(crate) struct Extension {
    pub primitive_part: PrimitivePart,
    /// The e_i, each reduced modulo the order of g_i.
    pub class: IdealClass,
    /// x.
    pub primitive_generator: PowerProduct<FieldInteger>,
}

impl Extension {
    /// This takes a principal ideal test in each field.
    pub fn of(lattice: &Lattice) -> Extension {
        let maximal = lattice.algebra.maximal_order();
        let primitive_part = maximal.primitive_part(lattice);
        let mut exponents = Vec::new();
        let mut primitive_generator = PowerProduct::one();
        for (number, field) in maximal.fields.iter().enumerate() {
            let generators = primitive_part.rows.columns(field.range.clone());
            let (own_exponents, own_generator) = field.class_group().ideal_logarithm(&generators);
            exponents.extend(own_exponents);
            primitive_generator *= PowerProduct::in_field(number, &own_generator);
        }
        Extension { primitive_part, class: IdealClass::new(exponents), primitive_generator }
    }

    /// c · x, which generates IO if the class is trivial.
    pub fn generator(&self, algebra: &Algebra) -> PowerProduct<FieldInteger> {
        &algebra.rational(&self.primitive_part.scalar).in_fields() * &self.primitive_generator
    }
}

impl MaximalOrder {
    /// The orders of the g_i, field by field. One need not divide the next.
    pub fn class_invariants(&self) -> Vec<Integer> {
        self.fields.iter().flat_map(|field| field.class_group().invariants.clone()).collect()
    }

    /// For each g_i, a generator of the principal ideal g_i^n_i, where n_i is its order.
    pub fn class_relations(&self) -> Vec<PowerProduct<FieldInteger>> {
        let mut relations = Vec::new();
        for (number, field) in self.fields.iter().enumerate() {
            for relation in &field.class_group().relations {
                relations.push(PowerProduct::in_field(number, relation));
            }
        }
        relations
    }

    /// ∏ g_i^e_i, as a product of Hermite forms in each field.
    pub fn class_as_product(&self, class: &IdealClass) -> Vec<PowerProduct<&Matrix>> {
        let mut exponents = class.exponents().iter().cloned();
        let fields = self.fields.iter();
        fields.map(|field| field.class_group().generators.iter().zip(&mut exponents).collect()).collect()
    }

    /// In each field, the Hermite form of a small integral ideal of this class that is prime to `primes`.
    pub fn small_ideal(&self, class: &IdealClass, primes: &[Integer]) -> Vec<Matrix> {
        let products = self.fields.iter().zip(self.class_as_product(class));
        products.map(|(field, product)| field.number_field.reduced_product(&product, primes).ideal).collect()
    }
}
