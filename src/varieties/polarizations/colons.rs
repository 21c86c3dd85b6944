//! The ideals B = (M : W) from which the polarisations of one degree on one weak class come.
//!
//! W stands for the weak class, and has the multiplicator ring S. A polarisation of degree d of LW, for an invertible
//! L, is a λ with λ L L̄ W = M, for a submodule M of index d in the dual W^∨. So M is weakly equivalent to W, and
//! B = (M : W) is the invertible ideal λ L L̄ S. Since λ̄ = −λ, its extension BO to the maximal order is stable under
//! conjugation. The M that fail either condition are dropped here.

use std::sync::Arc;

use super::submodules::Submodules;
use super::words::Words;
use crate::algebra::{FieldInteger, Lattice};
use crate::arithmetic::{Integer, PowerProduct};
use crate::local::{UnitParts, WeakClass};
use crate::picard::PicardClass;
use crate::runtime::{Lazy, checkpoint};
use crate::varieties::logarithms::Logarithm;

/// B, as an element β times the ideal that `class` names.
pub(super) struct Colon {
    pub class: PicardClass,
    /// That of β.
    pub logarithm: Logarithm,
    numerator: Arc<PowerProduct<FieldInteger>>,
    denominator: Arc<PowerProduct<FieldInteger>>,
}

impl Colon {
    /// β.
    pub fn element(&self) -> PowerProduct<FieldInteger> {
        &*self.numerator / &*self.denominator
    }
}

/// W, with what the tests on its M share.
struct Tests<'a> {
    words: &'a Words,
    weak_ideal: &'a Lattice,
    weak_class: WeakClass,
    /// The conjugate of WO. Most weak classes have no M that needs it.
    conjugate_extension: Lazy<Lattice>,
}

impl Tests<'_> {
    /// Whether M meets both conditions at the primes above p, or at all primes if there is no p.
    fn hold(&self, submodule: &Lattice, p: Option<&Integer>) -> bool {
        checkpoint();
        let localization = &self.words.presentation().localization;
        let conjugation = &self.words.order.conjugation;
        let weak_class = localization.identify(submodule).weak_class;
        for (position, prime) in localization.primes.iter().enumerate() {
            let is_tested = p.is_none_or(|p| p == prime.characteristic());
            if is_tested && weak_class.numbers[position] != self.weak_class.numbers[position] {
                return false;
            }
        }

        // BO = MO / WO, which is stable under conjugation exactly when M · conj(WO) is.
        let conjugate =
            self.conjugate_extension.get(|| conjugation.ideal(&(self.weak_ideal * &self.words.integers)));
        let product = submodule * conjugate;
        let defect = (&product + &conjugation.ideal(&product)).index(&product).into_integer();
        p.map_or(defect.is_one(), |p| !p.divides(&defect))
    }
}

/// The B of those `submodules` M of W^∨ that meet both conditions.
pub(super) fn colons(words: &Words, weak_ideal: &Lattice, submodules: &Submodules) -> Vec<Colon> {
    // The degree is the determinant of an alternating form, so it is a square.
    if submodules.index.root(2).pow(2) != submodules.index {
        return Vec::new();
    }
    let localization = &words.presentation().localization;
    let weak = localization.identify(weak_ideal);
    let tests = Tests { words, weak_ideal, weak_class: weak.weak_class, conjugate_extension: Lazy::new() };
    let split = |ideal: &Lattice, units: &UnitParts| words.split(&(ideal * &words.integers), units);

    // Both conditions are local, so the parts of M that fail at one prime are not combined with those at the others.
    // The whole M is tested again, for the primes that do not divide the degree.
    let dual = words.order.conjugation.dual(weak_ideal);
    let candidates = submodules.of(&dual, |part, p| tests.hold(part, Some(p)));

    let mut weak_split = None;
    let mut colons = Vec::new();
    for submodule in candidates.into_iter().filter(|submodule| tests.hold(submodule, None)) {
        // The representative of their common weak class cancels.
        let numerator = split(&submodule, &localization.identify(&submodule).units);
        let denominator = weak_split.get_or_insert_with(|| split(weak_ideal, &weak.units));
        colons.push(Colon {
            class: &numerator.class - &denominator.class,
            logarithm: &numerator.logarithm - &denominator.logarithm,
            numerator: numerator.element,
            denominator: denominator.element.clone(),
        });
    }
    colons
}
