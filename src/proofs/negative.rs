//! The proofs without GRH of the answers "no" that come from class groups and units (docs/methods/proofs.md).
//!
//! O is the maximal order of a product of fields. Such a no has one of two shapes: an ideal of O is not principal, or
//! an element of a finite group is not the image of a unit of O. Each needs the test of `independence.rs` at one prime
//! l. PARI's class group only suggests l and the elements. The units and generators that it gives are checked by
//! valuations. A field that is certified as a whole needs none of this.

use std::collections::BTreeSet;
use std::sync::Arc;

use super::independence::{UnitsAtPrime, prove_groups_at};
use super::outcome::{Proof, Unproved};
use super::primes::prove_primes;
use super::small_fields::certify_field_if_cheap;
use crate::algebra::{Extension, MaximalOrder};
use crate::arithmetic::{AbelianGroup, GroupElement, Integer, Matrix, PowerProduct};
use crate::pari::{GeneratorClaim, IntegralProduct, KnownPrimes, NumberField};

/// An integral ideal I of one field, with what PARI says of it.
pub(crate) struct FieldIdeal {
    field: Arc<NumberField>,
    /// Rows that generate it.
    rows: Matrix,
    /// The order of its class.
    order: Integer,
    /// It generates I if that order is 1.
    generator: IntegralProduct,
}

impl FieldIdeal {
    /// The parts in each field of the ideal IO of O, divided by the rational number that makes it integral and
    /// primitive.
    pub fn components(maximal: &MaximalOrder, extension: &Extension) -> Vec<FieldIdeal> {
        let mut exponents = extension.class.exponents().iter().cloned();
        let mut components = Vec::new();
        for (number, field) in maximal.fields.iter().enumerate() {
            let invariants = &field.class_group().invariants;
            let class = GroupElement::new(exponents.by_ref().take(invariants.len()).collect());
            components.push(FieldIdeal {
                field: field.number_field.clone(),
                rows: extension.primitive_part.rows.columns(field.range.clone()),
                order: AbelianGroup::<()>::with_orders(invariants).order_of(&class),
                generator: extension.primitive_generator.component(number),
            });
        }
        components
    }

    /// For an ideal whose class has an order m above 1. Let l be the least prime of m, and J a small ideal in the class
    /// of I^(m/l). If I were principal, so would J be.
    fn prove_not_principal(&self) -> Proof {
        let field = &*self.field;
        if certify_field_if_cheap(field) {
            return Ok(());
        }
        let l = KnownPrimes::default().prime_divisors(&self.order).remove(0);
        let units = UnitsAtPrime::new(field, &l);
        units.require_easy_logarithms(1)?;
        prove_primes(field.ramified_primes().into_iter().chain([l.clone()]))?;

        // These reductions are plain arithmetic. They give J, and then J^l as a cofactor times a small ideal.
        let reduced_power = |ideal: &Matrix, exponent: &Integer| {
            field.reduced_product(&PowerProduct::of(ideal).pow(exponent), &[])
        };
        let of_order_l = reduced_power(&field.ideal(&self.rows), &self.order.divided_by(&l)).ideal;
        let power = reduced_power(&of_order_l, &l);

        let (_, generator) = field.class_group().ideal_logarithm(&power.ideal);
        units.check_valuations(GeneratorClaim { ideal: &power.ideal, generator: &generator })?;
        units.check_symbols(vec![&power.cofactor * &generator])
    }

    /// For an ideal whose class is trivial: proves that its generators are the one given, times PARI's units, times
    /// l-th powers of units.
    fn prove_generators_at(&self, l: &Integer) -> Proof {
        let field = &*self.field;
        if certify_field_if_cheap(field) {
            return Ok(());
        }
        let units = UnitsAtPrime::new(field, l);
        units.require_easy_logarithms(0)?;
        prove_primes(field.ramified_primes())?;
        units.check_valuations(GeneratorClaim { ideal: &self.rows, generator: &self.generator })?;
        units.check_symbols(Vec::new())
    }
}

/// Proves that an ideal of O is not principal, when PARI finds that it is not. One field suffices.
pub(crate) fn prove_not_principal(components: &[FieldIdeal]) -> Proof {
    let mut proof = Err(Unproved::FailedCheck);
    for component in components.iter().filter(|component| !component.order.is_one()) {
        proof = component.prove_not_principal();
        if matches!(proof, Ok(()) | Err(Unproved::FailedCheck)) {
            break;
        }
    }
    proof
}

/// Proves that an element γ of a finite abelian group is not the image of a unit of O, when its order modulo the images
/// of PARI's units is `order`, which is above 1. γ was found from the generator of a principal ideal with these
/// components. The group rests on `primes`, and those of the order are among them.
///
/// If the units are l-saturated, the images of all units, modulo those of PARI's units, have orders prime to l. So any
/// l of the order of γ will do, and the least is the cheapest.
pub(crate) fn prove_no_unit_fits(components: &[FieldIdeal], order: &Integer, primes: &[Integer]) -> Proof {
    let l =
        primes.iter().filter(|prime| prime.divides(order)).min().expect("the order has one of the primes");
    prove_primes(primes.to_vec())?;
    components.iter().try_for_each(|component| component.prove_generators_at(l))
}

/// Proves that the classes in a list differ, if each is named by a class in Pic(O), a residue modulo the units of O,
/// and perhaps a sign. The group of the residues rests on `primes`, and those of its order are among them.
///
/// That takes both kinds of proof at every prime that the order of a difference could have.
pub(crate) fn prove_classes_distinct(maximal: &MaximalOrder, primes: &[Integer]) -> Proof {
    prove_primes(primes.to_vec())?;
    for field in maximal.fields.iter().map(|field| &*field.number_field) {
        if certify_field_if_cheap(field) {
            continue;
        }
        let class_number = field.class_group().invariants.iter().product();
        let of_class_number = KnownPrimes::default().prime_divisors(&class_number);
        prove_primes([field.ramified_primes(), of_class_number.clone()].concat())?;

        // A difference of signs has the order 2.
        let all = BTreeSet::from_iter([primes, &of_class_number, &[2.into()]].concat());
        // The largest come first, since they alone can be out of reach.
        all.iter().rev().try_for_each(|l| prove_groups_at(field, l))?;
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::proofs::samples::with_field;
    use crate::proofs::small_fields::is_small;

    const REFUSED: Proof = Err(Unproved::FailedCheck);

    /// The first generator of the class group to this power, with a claim about its order.
    fn power_of_generator(field: &Arc<NumberField>, exponent: &Integer, order: Integer) -> FieldIdeal {
        let group = field.class_group();
        let rows = field.reduced_product(&PowerProduct::of(&group.generators[0]).pow(exponent), &[]).ideal;
        let (_, generator) = group.ideal_logarithm(&rows);
        FieldIdeal { field: field.clone(), rows, order, generator }
    }

    #[test]
    fn a_wrong_order_of_a_class_is_refused_or_still_proves_the_truth() {
        for polynomial in ["x^2 + 10^15 + 37", "x^2 - 10^12 - 1", "x^3 - 100003", "x^4 + 1009x^2 + 7"] {
            with_field(polynomial, |field| {
                assert!(!is_small(field));
                let order = &field.class_group().invariants[0];
                let prove = |exponent: &Integer, claimed: Integer| {
                    prove_not_principal(&[power_of_generator(field, exponent, claimed)])
                };
                assert_eq!(prove(&Integer::ONE, order.clone()), Ok(()), "{polynomial}");
                // The power of the ideal is not principal, and then the ideal is principal already.
                assert_eq!(prove(&Integer::ONE, order.next_prime()), REFUSED, "{polynomial}");
                for claimed in [1, 2, 3, 35] {
                    assert_eq!(prove(order, claimed.into()), REFUSED, "{polynomial}");
                }
            });
        }
    }

    #[test]
    fn a_wrong_generator_of_a_principal_ideal_is_refused() {
        with_field("x^3 - 100003", |field| {
            let order = &field.class_group().invariants[0];
            let prove = |ideal| prove_no_unit_fits(&[ideal], &15.into(), &[2, 5, 3].map(Integer::from));
            assert_eq!(prove(power_of_generator(field, order, Integer::ONE)), Ok(()));
            assert_eq!(prove(power_of_generator(field, &Integer::ONE, Integer::ONE)), REFUSED);
        });
    }
}
