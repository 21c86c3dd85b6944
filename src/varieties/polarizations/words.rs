//! The few elements that are common to all the polarisations of an isogeny class, with their logarithms.
//!
//! A `PicardClass` is here a pair (u, e) of `picard/presentation.rs` that is never reduced by the relations, and has
//! true discrete logarithms in u, not stand-ins. So it names one invertible ideal, and not only a class. Every
//! invertible ideal is an element times the ideal of such a pair. For an ideal B of `colons.rs`, call that element β. A
//! polarisation is β times a word. The elements here are, in this order:
//!
//! - for each generating prime P of Pic(R), the y with P P̄ equal to y times the ideal of its pair;
//! - for each generator of Pic(O), a generator of its power that is principal;
//! - the generators of O^×.
//!
//! A *word* is a product of powers of them. It is known by its exponents, and its `Logarithm`, the complex logarithms
//! at the g roots in fixed point, is a sum of theirs.

use std::sync::Arc;

use super::phase::{OfPhases, Phase, Phases};
use crate::algebra::{Extension, FieldInteger, IdealClass, Lattice, OfUnits, Unit};
use crate::arithmetic::{Integer, LinearMap, PowerProduct};
use crate::labels::{OfPrimes, PrimeExponents};
use crate::local::UnitParts;
use crate::picard::{OfPicard, PicardClass, Precision, Presentation};
use crate::runtime::SharedCache;
use crate::varieties::frobenius_order::FrobeniusOrder;
use crate::varieties::logarithms::{Logarithm, logarithms};

const CACHED_EXTENSIONS: usize = 4096;

/// The exponents on the three kinds of elements.
#[derive(Clone)]
pub(super) struct Word {
    /// On the y.
    pub norms: PrimeExponents,
    /// On the generators of the principal powers.
    pub relations: IdealClass,
    pub unit: Unit,
}

impl Word {
    /// In the order of [`Words::elements`].
    pub fn exponents(&self) -> impl Iterator<Item = &Integer> {
        self.norms.exponents().iter().chain(self.relations.exponents()).chain(self.unit.exponents())
    }
}

/// An invertible ideal as `element` times the ideal of `class`.
#[derive(Clone)]
pub(super) struct SplitIdeal {
    pub class: PicardClass,
    pub element: Arc<PowerProduct<FieldInteger>>,
    /// That of the element.
    pub logarithm: Logarithm,
}

pub(in crate::varieties) struct Words {
    pub(super) order: Arc<FrobeniusOrder>,
    pub(super) phases: Phases,
    /// The bits after the point in every logarithm.
    pub(super) bits: usize,
    pub(super) elements: Vec<PowerProduct<FieldInteger>>,
    logarithms: Vec<Logarithm>,
    /// L ↦ the class of L L̄.
    pub(super) norm_classes: LinearMap<OfPrimes, OfPicard>,
    pub(super) unit_phases: LinearMap<OfUnits, OfPhases>,
    /// O.
    pub(super) integers: Lattice,
    /// The part of a [`SplitIdeal`] that depends only on its extension to O, which many ideals have in common.
    extensions: SharedCache<Lattice, Arc<SplitIdeal>>,
}

impl Words {
    /// Words with the exponents that occur get logarithms that are right to `accuracy` bits.
    pub fn new(order: &Arc<FrobeniusOrder>, accuracy: usize) -> Words {
        let presentation = order.monoid.presentation();
        let algebra = order.algebra();
        let base_order = presentation.localization.base_order();

        let mut elements = Vec::new();
        let mut norm_classes = Vec::new();
        for prime in &order.generators().ideals {
            let extension = Extension::of(&(prime * &order.conjugation.ideal(prime)));
            norm_classes.push(presentation.class_of_invertible(&extension, &base_order, &Precision::Exact));
            elements.push(extension.generator(algebra));
        }
        elements.extend(algebra.maximal_order().class_relations());
        let first_unit = elements.len();
        elements.extend_from_slice(presentation.units.generators());

        // The exponents of a word multiply the errors, and are about as large as the orders of these groups. This only
        // estimates the bits: `phase` bounds the error of each word that occurs, and the rounding checks that bound.
        let phases = Phases::new(&presentation.units, order.weil.dimension);
        let largest_order = &presentation.local.exponent * presentation.class_number();
        let bits = accuracy
            + phases.modulus.bits()
            + 2 * largest_order.bits()
            + order.monoid.picard_group().size().bits();
        let logarithms = logarithms(&order.roots, &elements, bits);

        let unit_phases =
            logarithms[first_unit..].iter().map(|logarithm| phases.rounded(logarithm, bits, &4.into()));
        Words {
            order: order.clone(),
            unit_phases: LinearMap::new(order.weil.dimension, unit_phases),
            norm_classes: LinearMap::new(presentation.rank(), norm_classes),
            phases,
            bits,
            elements,
            logarithms,
            integers: algebra.integers(),
            extensions: SharedCache::new(CACHED_EXTENSIONS),
        }
    }

    pub(super) fn presentation(&self) -> &Presentation {
        self.order.monoid.presentation()
    }

    /// The word of a unit.
    pub(super) fn unit_word(&self, unit: Unit) -> Word {
        Word {
            norms: PrimeExponents::zero(self.norm_classes.source_rank()),
            relations: IdealClass::zero(self.presentation().class_invariants.len()),
            unit,
        }
    }

    /// The logarithm of 1.
    pub(super) fn zero_logarithm(&self) -> Logarithm {
        Logarithm::zero(self.order.weil.dimension)
    }

    /// The logarithm of any element, with the bits of the others.
    pub(super) fn logarithm_of(&self, element: &PowerProduct<FieldInteger>) -> Logarithm {
        logarithms(&self.order.roots, std::slice::from_ref(element), self.bits).remove(0)
    }

    /// The logarithm of the product of a word and an element with the logarithm `start`.
    pub(super) fn logarithm(&self, start: &Logarithm, word: &Word) -> Logarithm {
        let mut sum = start.clone();
        for (exponent, logarithm) in word.exponents().zip(&self.logarithms) {
            sum.add_multiple(exponent, logarithm);
        }
        sum
    }

    /// The phase of that product, which must have one.
    pub(super) fn phase(&self, start: &Logarithm, word: &Word) -> Phase {
        // Each element of the word is off by at most 2 in the last digit, and `start` may be the difference of two
        // such.
        let length: Integer = word.exponents().map(Integer::abs).sum();
        let error = (length + Integer::from(2)).shifted_left(1);
        self.phases.rounded(&self.logarithm(start, word), self.bits, &error)
    }

    /// For an ideal with this extension to O, and these generators at the singular primes.
    pub(super) fn split(&self, extended: &Lattice, units: &UnitParts) -> SplitIdeal {
        let mut split =
            SplitIdeal::clone(&self.extensions.get(extended, || Arc::new(self.split_extension(extended))));
        split.class += &self.presentation().class_of_units(units, &Precision::Exact);
        split
    }

    fn split_extension(&self, extended: &Lattice) -> SplitIdeal {
        if *extended == self.integers {
            let class = PicardClass::zero(self.presentation().rank());
            return SplitIdeal {
                class,
                element: Arc::new(PowerProduct::one()),
                logarithm: self.zero_logarithm(),
            };
        }
        let extension = Extension::of(extended);
        let element = extension.generator(self.order.algebra());
        SplitIdeal {
            class: self.presentation().class_of_extension(&extension, &Precision::Exact),
            logarithm: self.logarithm_of(&element),
            element: Arc::new(element),
        }
    }
}
