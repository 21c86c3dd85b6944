//! The same lattices with another Frobenius, which is what a base extension and a twist both are.
//!
//! An ordinary variety is an ideal I of R = Z[F, V], in the algebra K = Q[F]. Let F′ be ζF^r, for a root of unity ζ
//! with ζI = I. If F′ still generates K, then I is also the ideal of a variety over F_(q^r) whose Frobenius is F′. With
//! ζ = 1 that is the base extension, and with r = 1 it is a twist. Only the coordinates change, from the powers of F to
//! those of F′.
//!
//! A polarisation stays the same element of K. So the CM type must stay the same set of embeddings, although its signs
//! now refer to the roots of another polynomial.

use std::sync::Arc;

use super::cm_type::CmType;
use super::frobenius_order::{CACHED, FrobeniusOrder};
use crate::algebra::{Algebra, Element, Homomorphism, Ideal};
use crate::arithmetic::{Polynomial, Rational};
use crate::isogeny_classes::WeilPolynomial;
use crate::runtime::{Result, SharedCache, stop};

pub(super) struct FrobeniusChange {
    source: Arc<FrobeniusOrder>,
    /// Z[F′, V′], in the algebra Q[x]/(h′) of the characteristic polynomial h′ of F′.
    pub target: Arc<FrobeniusOrder>,
    /// It takes F′ to x.
    map: Homomorphism,
    cm_types: SharedCache<CmType, CmType>,
}

fn order_of(frobenius: &Element) -> Result<FrobeniusOrder> {
    let coefficients = frobenius.characteristic_polynomial()?.into_iter().map(Rational::into_integer);
    let weil = WeilPolynomial::new(&Polynomial::from_coefficients(coefficients))?;
    let algebra = Algebra::of_square_free(&weil.polynomial, &frobenius.algebra().field_cache());
    Ok(FrobeniusOrder::new(&algebra, weil))
}

impl FrobeniusChange {
    /// The source is ordinary, and `frobenius` is F′, which must generate K. This finds the class groups again.
    pub fn new(source: &Arc<FrobeniusOrder>, frobenius: &Element) -> FrobeniusChange {
        let target = Arc::new(order_of(frobenius).unwrap_or_else(|error| stop(error)));
        FrobeniusChange {
            source: source.clone(),
            map: Homomorphism::from_generator(frobenius, target.algebra()),
            target,
            cm_types: SharedCache::new(CACHED),
        }
    }

    pub fn element(&self, element: &Element) -> Element {
        self.map.element(element).unwrap_or_else(|error| stop(error))
    }

    pub fn ideal(&self, ideal: &Ideal) -> Ideal {
        self.map.ideal(ideal).unwrap_or_else(|error| stop(error))
    }

    /// The same set of embeddings, as a type of the target. It is read off an imaginary element whose imaginary part is
    /// positive at just those.
    pub fn cm_type(&self, cm_type: &CmType) -> CmType {
        self.cm_types.get(cm_type, || {
            let positive = cm_type.positive_element(&self.source.conjugation, &self.source.roots);
            let carried = CmType::of_positive_element(&self.element(&positive), &self.target.roots);
            // A type is valid if it picks the embeddings at which the Frobenius is no p-adic unit.
            assert!(self.target.cm_types().contains(&carried), "F and F′ are units at the same places");
            carried
        })
    }
}
