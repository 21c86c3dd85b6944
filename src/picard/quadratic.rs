//! The Picard groups of the orders of a quadratic field, without the ideals and units that `presentation.rs` needs.
//!
//! This gives sizes and invariants several times sooner (docs/methods/monoid.md, "Quadratic orders"). The class group
//! of the field is found from its discriminant. In an imaginary field a formula gives the class number of each order,
//! and binary forms then give its structure. In a real field that would need the fundamental unit, so only the maximal
//! order is treated here.

use crate::arithmetic::{AbelianGroup, Integer};
use crate::forms::{DefiniteForms, real_class_number};
use crate::local::Localization;
use crate::pari::{KnownPrimes, QuadraticClassGroup};
use crate::proofs;
use crate::runtime::certifying;

/// With a longer index, there can be many overorders, and class numbers that are hard to factor.
const INDEX_BITS: usize = 32;

/// A quadratic order R with its overorders. An overorder is known by its index in the maximal order O.
pub(crate) struct QuadraticOrder {
    /// That of O.
    discriminant: Integer,
    /// Pic(O).
    class_group: QuadraticClassGroup,
    /// The primes that divide [O : R].
    primes: Vec<Integer>,
    pub assumes_grh: bool,
}

/// The class group of a small real field, without GRH. Its size decides it only if that is square-free.
fn small_real_class_group(discriminant: &Integer) -> Option<QuadraticClassGroup> {
    let size = real_class_number(discriminant.to_u64()?.try_into().ok()?);
    let is_square_free = (2..=size.isqrt()).all(|root| !size.is_multiple_of(root * root));
    let invariants = if size == 1 { Vec::new() } else { vec![size.into()] };
    is_square_free.then(|| QuadraticClassGroup { size: size.into(), invariants: Some(invariants) })
}

impl QuadraticOrder {
    /// It is `None` for an order that is not treated here, if the call asks for proofs, and if the general method of
    /// `presentation.rs` is the better one or PARI gives up.
    pub fn new(localization: &Localization) -> Option<QuadraticOrder> {
        let [field] = &localization.maximal_order().fields[..] else { return None };
        let field = &field.number_field;
        let index = &localization.index;
        if field.degree() != 2 || index.bits() > INDEX_BITS || certifying() {
            return None;
        }
        // Once the field has its class group with ideals and units, nothing is to be gained.
        if field.has_class_group() {
            return None;
        }
        let discriminant = field.discriminant.clone();
        if !discriminant.is_negative() && !index.is_one() {
            return None;
        }

        let is_small = proofs::is_small(field);
        let class_group = match is_small && !discriminant.is_negative() {
            true => small_real_class_group(&discriminant)?,
            false => field.quadratic_class_group()?.clone(),
        };
        Some(QuadraticOrder {
            discriminant,
            class_group,
            primes: localization.characteristics(),
            assumes_grh: !is_small,
        })
    }

    /// |Pic(S)| = h(O) f ∏ (1 − χ(p)/p) / [O^× : S^×], for the overorder S of index f, the primes p of f, and the
    /// character χ of the field (Cox, *Primes of the Form x² + ny²*, Theorem 7.24).
    pub fn picard_size(&self, index: &Integer) -> Integer {
        let mut size = &self.class_group.size * index;
        for prime in self.primes.iter().filter(|prime| prime.divides(index)) {
            size = size.divided_by(prime) * (prime - Integer::from(self.discriminant.kronecker(prime)));
        }
        let unit_index = match self.discriminant.to_i64() {
            Some(-3) if !index.is_one() => 3,
            Some(-4) if !index.is_one() => 2,
            _ => 1,
        };
        size.divided_by(&unit_index.into())
    }

    /// The invariants of Pic(S), unless the presentation would find them sooner.
    pub fn picard_invariants(&self, index: &Integer) -> Option<Vec<Integer>> {
        if index.is_one() && self.class_group.invariants.is_some() {
            return self.class_group.invariants.clone();
        }
        let forms = DefiniteForms {
            discriminant: &self.discriminant * index * index,
            class_number: self.picard_size(index),
        };
        // For the discriminant D of the field, listing roughly |D|^(1/4) forms takes as long as the presentation does.
        let limit = 1 << (self.discriminant.bits() / 4).clamp(9, 16);

        let mut orders = Vec::new();
        for prime in KnownPrimes::default().prime_divisors(&forms.class_number) {
            orders.extend(forms.sylow_invariants(&prime, limit)?);
        }
        Some(AbelianGroup::<()>::with_orders(&orders).invariants())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pari::work::measured;
    use crate::{Options, Order};

    #[test]
    fn the_orders_of_one_field_share_its_class_group() {
        let options = Options::default().with_threads(1);
        let overorders = Order::parse("x^2 + 36 * (10^12 + 1)").unwrap().overorders(&options).unwrap();
        let work = measured(|| {
            for overorder in overorders.iter(&options).unwrap() {
                overorder.unwrap().picard_group(&options).unwrap();
            }
        });
        assert_eq!((work.quadratic_class_groups, work.class_groups), (1, 0));
    }

    #[test]
    fn counts_need_no_presentation_and_give_way_to_one_that_is_at_hand() {
        let options = Options::default();
        for f in ["x^2 + 36 * 1001", "x^2 + 25 * (10^12 + 1)", "x^2 - 79", "x^2 - 1000003"] {
            let order = Order::parse(f).unwrap();
            let count = || {
                let monoid = order.ideal_class_monoid(&options).unwrap();
                assert!(monoid.breakdown(&options).unwrap().all(|stratum| stratum.is_ok()));
            };
            assert_eq!(measured(count).class_groups, 0, "{f}");

            order.unit_group(&options).unwrap();
            assert!(options.apply(|| Ok(QuadraticOrder::new(&Localization::new(&order)))).unwrap().is_none());
        }
    }
}
