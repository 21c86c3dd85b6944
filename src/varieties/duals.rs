//! The label of the dual of an ordinary variety, without building either ideal.
//!
//! A variety is an ideal LW, where W stands for its weak class and L is a product of the generating primes of Pic(R).
//! Its dual is (LW)^∨ = W^∨ / L̄. So W^∨ is identified once for each weak class, and the conjugate of each generating
//! prime once for all. After that, duality is an affine map on the exponents of L.

use std::sync::Arc;

use super::frobenius_order::{CACHED, FrobeniusOrder};
use crate::arithmetic::LinearMap;
use crate::labels::{OfPrimes, Position, PresentedIdeal};
use crate::picard::OfPicard;
use crate::runtime::{Lazy, SharedCache};

pub(super) struct Duals {
    order: Arc<FrobeniusOrder>,
    /// L ↦ L̄.
    conjugates: Lazy<LinearMap<OfPrimes, OfPicard>>,
    /// W^∨, by the position of W.
    weak_duals: SharedCache<Position, Arc<PresentedIdeal>>,
}

impl Duals {
    pub fn new(order: &Arc<FrobeniusOrder>) -> Duals {
        Duals { order: order.clone(), conjugates: Lazy::new(), weak_duals: SharedCache::new(CACHED) }
    }

    pub fn dual(&self, position: &Position) -> Position {
        let labels = self.order.labels();
        let conjugation = &self.order.conjugation;

        let conjugates = self.conjugates.get(|| {
            let primes = self.order.generators().ideals.iter();
            let classes = primes.map(|prime| labels.presented(&conjugation.ideal(prime)).picard_class);
            LinearMap::new(self.order.monoid.presentation().rank(), classes)
        });
        let weak_dual = self.weak_duals.get(&position.of_weak_representative(), || {
            Arc::new(labels.presented(&conjugation.dual(labels.weak_representative(position))))
        });
        labels.position_of_product(&weak_dual, &-&conjugates.apply(&labels.exponents(position)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Ideal;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn the_affine_map_is_an_involution_that_agrees_with_the_dual_ideal() {
        for_each_sample(|order| {
            let duals = Duals::new(order);
            for (position, ideal) in order.sample_positions().iter().zip(order.sample_ideals()) {
                let dual = duals.dual(position);
                assert_eq!(
                    dual,
                    order.labels().position_of_ideal(&Ideal(order.conjugation.dual(&ideal))).unwrap()
                );
                assert_eq!(duals.dual(&dual), *position);
            }
        });
    }
}
