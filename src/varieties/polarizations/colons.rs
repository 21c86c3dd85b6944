//! The ideals B = (M : W) from which the polarisations of one degree on one weak class come.
//!
//! W stands for the weak class, and has the multiplicator ring S. A polarisation of degree d of LW, for an invertible
//! L, is a λ with λ L L̄ W = M, for a submodule M of index d in the dual W^∨. So M is weakly equivalent to W, and
//! B = (M : W) is the invertible ideal λ L L̄ S. Since λ̄ = −λ, its extension BO to the maximal order is stable under
//! conjugation. The M that fail either condition are dropped here.

use std::sync::Arc;

use super::words::Words;
use crate::algebra::{FieldInteger, Lattice};
use crate::arithmetic::PowerProduct;
use crate::picard::PicardClass;
use crate::runtime::checkpoint;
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

/// The B of those among the `submodules` M of W^∨ that meet both conditions.
pub(super) fn colons(
    words: &Words,
    weak_ideal: &Lattice,
    submodules: impl IntoIterator<Item = Lattice>,
) -> Vec<Colon> {
    let localization = &words.presentation().localization;
    let conjugation = &words.order.conjugation;
    let weak = localization.identify(weak_ideal);

    // Most weak classes have no such M, so what concerns WO waits for the first.
    let mut weak_extension = None;
    let mut weak_split = None;
    let mut colons = Vec::new();
    for submodule in submodules {
        checkpoint();
        let identified = localization.identify(&submodule);
        if identified.weak_class != weak.weak_class {
            continue;
        }

        // BO = MO / WO, which is stable under conjugation exactly when MO · conj(WO) is.
        let extension = &submodule * &words.integers;
        let (own_extension, own_conjugate) = weak_extension.get_or_insert_with(|| {
            let own = weak_ideal * &words.integers;
            let conjugate = conjugation.ideal(&own);
            (own, conjugate)
        });
        let product = &extension * own_conjugate;
        if conjugation.ideal(&product) != product {
            continue;
        }

        // The representative of their common weak class cancels.
        let numerator = words.split(&extension, &identified.units);
        let denominator = weak_split.get_or_insert_with(|| words.split(own_extension, &weak.units));
        colons.push(Colon {
            class: &numerator.class - &denominator.class,
            logarithm: &numerator.logarithm - &denominator.logarithm,
            numerator: numerator.element,
            denominator: denominator.element.clone(),
        });
    }
    colons
}
