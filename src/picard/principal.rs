//! Principal ideals of an overorder S: the test, and a generator.
//!
//! An invertible ideal I is principal exactly when IO = xO for some x, and the local generators of I/x at the singular
//! primes are, modulo the local units of S, one unit ε of O. Then xε generates I. That is the exactness of
//! O^× → (O/F)^× / (S/F)^× → Pic(S) → Pic(O), and the kernel of its first map is S^×.

use super::local_units::{OfLocalUnits, Precision};
use super::presentation::{PicardClass, Presentation};
use crate::algebra::{Extension, FactoredElement, FieldInteger, IdealClass, Lattice, OfUnits, Unit};
use crate::arithmetic::{AbelianMap, PowerProduct};
use crate::local::Overorder;
use crate::proofs::{self, FieldIdeal, Proof};

/// O^× → (O/F)^× / (S/F)^×.
pub(crate) type UnitMap = AbelianMap<OfUnits, OfLocalUnits>;

/// The element ∏ x_i^k_i · ε, where x_i generates g_i to the power of its order, for the generators g_i of Pic(O).
pub(crate) struct PrincipalExponents {
    /// The k_i.
    pub relations: IdealClass,
    pub unit: Unit,
}

/// An invertible ideal, as an element times the ideal that an exact class names.
pub(crate) struct NamedIdeal {
    class: PicardClass,
    multiplier: PowerProduct<FieldInteger>,
}

impl Presentation {
    pub fn unit_map(&self, overorder: &Overorder) -> UnitMap {
        AbelianMap::new(self.unit_logarithms.exact(&self.local), &self.local.quotient(overorder))
    }

    /// `None` if an invertible ideal of the overorder is principal, and otherwise the attempt to prove without GRH that
    /// it is not.
    pub fn disprove_principal(&self, ideal: &Lattice, overorder: &Overorder) -> Option<Proof> {
        let extension = Extension::of(ideal);
        let components = || FieldIdeal::components(self.localization.maximal_order(), &extension);
        if !extension.class.is_zero() {
            return Some(proofs::prove_not_principal(&components()));
        }
        let shape = self.shape(overorder);
        let precision = Precision::InQuotient(shape.size());
        let order = shape.order_of(&self.class_of_invertible(&extension, overorder, &precision));
        if order.is_one() {
            return None;
        }
        Some(proofs::prove_no_unit_fits(&components(), &order, &self.primes()))
    }

    /// A generator of the ideal that a class names, if that is principal over the overorder with this
    /// [`unit_map`](Self::unit_map). The class must be [exact](Precision::Exact), and need not be reduced.
    pub fn principal_exponents(&self, unit_map: &UnitMap, class: &PicardClass) -> Option<PrincipalExponents> {
        let (local, global) = self.split(class);
        let mut quotients = Vec::new();
        for (exponent, order) in global.exponents().iter().zip(&self.class_invariants) {
            if !order.divides(exponent) {
                return None;
            }
            quotients.push(exponent.divided_by(order));
        }
        let relations = IdealClass::new(quotients);

        let rest = &local - &self.relation_logarithms.exact(&self.local).apply(&relations);
        Some(PrincipalExponents { unit: unit_map.preimage(&rest)?, relations })
    }

    /// A generator of a product of invertible ideals of the overorder with this [`unit_map`](Self::unit_map). It must
    /// be principal. The product is not formed, so its exponents may be large.
    pub fn generator_of_product(
        &self,
        ideals: &PowerProduct<&NamedIdeal>,
        unit_map: &UnitMap,
    ) -> PowerProduct<FieldInteger> {
        let mut class = PicardClass::zero(self.rank());
        let mut generator = PowerProduct::one();
        for (ideal, exponent) in ideals.factors() {
            class += &ideal.class.times(exponent);
            generator *= ideal.multiplier.pow(exponent);
        }
        let exponents = self.principal_exponents(unit_map, &class).expect("the product is principal");
        let relations = self.localization.maximal_order().class_relations();
        for (relation, exponent) in relations.iter().zip(exponents.relations.exponents()) {
            generator *= relation.pow(exponent);
        }
        generator *= self.units.product(&exponents.unit);
        generator
    }

    /// An invertible ideal of the overorder, in the terms of this presentation.
    pub fn named_ideal(&self, ideal: &Lattice, overorder: &Overorder) -> NamedIdeal {
        let extension = Extension::of(ideal);
        NamedIdeal {
            class: self.class_of_invertible(&extension, overorder, &Precision::Exact),
            multiplier: extension.generator(&ideal.algebra),
        }
    }

    /// A generator of an ideal that is known to be principal over the overorder. Units of the overorder bring each of
    /// its log₂ |σ| near to `sizes`, or to 0.
    pub fn generator(
        &self,
        ideal: &Lattice,
        overorder: &Overorder,
        sizes: Option<&[f64]>,
    ) -> FactoredElement {
        let algebra = &ideal.algebra;
        let extension = Extension::of(ideal);
        let unit_map = self.unit_map(overorder);
        let class = self.class_of_invertible(&extension, overorder, &Precision::Exact);
        let exponents = self.principal_exponents(&unit_map, &class).expect("the ideal is principal");

        // The class of the extension is 0, so no relation of Pic(O) enters the generator.
        let mut generator = extension.primitive_generator.in_algebra(algebra);
        generator.push(algebra.rational(&extension.primitive_part.scalar), 1.into());
        let unit = self.units.balancing(&generator, &exponents.unit, &unit_map.kernel(), sizes);
        generator *= self.units.product(&unit).in_algebra(algebra);
        FactoredElement::in_lattice(generator, ideal)
    }
}
