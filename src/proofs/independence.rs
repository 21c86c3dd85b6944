//! What the units and the class group of one field, as PARI found them, are sure to be at a prime l.
//!
//! O is the ring of integers. By Dirichlet's theorem, O^× modulo l-th powers has the dimension s over F_l: the unit
//! rank, plus 1 if l divides the number of roots of unity. So s units that are independent modulo l-th powers generate
//! a group whose index in O^× is finite and prime to l. They are called *l-saturated*.
//!
//! Suppose that ideals J_i have J_i^l = a_i O. If a product of the J_i is principal, the same product of the a_i is a
//! unit times an l-th power. So if those s units and the a_i are independent together, the classes of the J_i are
//! independent and of order l, whatever the true class group is.

use super::outcome::{Proof, Unproved};
use super::symbols::are_independent;
use crate::arithmetic::{Integer, Matrix};
use crate::pari::{GeneratorCheck, GeneratorClaim, IntegralProduct, NumberField};

/// Discrete logarithms in a group whose prime order has more bits than this could take longer than the class group.
const LOGARITHM_BITS: usize = 40;

/// A field, a prime l, and units that are claimed to be l-saturated.
pub(super) struct UnitsAtPrime<'a> {
    field: &'a NumberField,
    l: &'a Integer,
    pub units: Vec<IntegralProduct>,
}

impl<'a> UnitsAtPrime<'a> {
    /// With PARI's units.
    pub fn new(field: &'a NumberField, l: &'a Integer) -> Self {
        let group = field.class_group();
        let mut units = group.fundamental_units.clone();
        if l.divides(&group.torsion_order) {
            units.push(group.root_of_unity.clone());
        }
        UnitsAtPrime { field, l, units }
    }

    /// s. PARI counts the roots of unity by factoring cyclotomic polynomials, with no hypothesis.
    fn dimension(&self) -> usize {
        self.field.unit_rank() + usize::from(self.l.divides(&self.field.class_group().torsion_order))
    }

    /// Refuses an l at which the symbols of the units and of this many more elements would need hard logarithms.
    pub fn require_easy_logarithms(&self, more_elements: usize) -> Proof {
        if self.dimension() + more_elements > 1 && self.l.bits() > LOGARITHM_BITS {
            return Err(Unproved::HardLogarithms(self.l.clone()));
        }
        Ok(())
    }

    /// Checks by valuations that the units are units, and that one more element generates its ideal.
    pub fn check_valuations(&self, claim: GeneratorClaim) -> Proof {
        let one = Matrix::identity(self.field.degree()).row_range(0..1);
        let of_units = self.units.iter().map(|unit| GeneratorClaim { ideal: &one, generator: unit });
        match self.field.class_group().check_generators(&Vec::from_iter(of_units.chain([claim]))) {
            GeneratorCheck::Confirmed => Ok(()),
            GeneratorCheck::Refuted => Err(Unproved::FailedCheck),
            GeneratorCheck::Inconclusive => Err(Unproved::UncheckedGenerator),
        }
    }

    /// Checks that there are s units, and that they and the a_i are independent. It does not check that they are units.
    pub fn check_symbols(self, generators_of_powers: Vec<IntegralProduct>) -> Proof {
        self.require_easy_logarithms(generators_of_powers.len())?;
        let has_all_units = self.units.len() == self.dimension();
        let elements = [self.units, generators_of_powers].concat();
        if !has_all_units || !are_independent(self.field, self.l, &elements) {
            return Err(Unproved::FailedCheck);
        }
        Ok(())
    }
}

/// Proves that PARI's units are l-saturated, and that no class of order l in its group is in truth principal.
///
/// Its generators g_i have the orders n_i. The J_i are the g_i^(n_i / l), for the n_i that l divides, so the a_i are
/// the generators of the g_i^n_i, its *relations*. That the units and the relations are genuine is taken from PARI, as
/// `bnfcertify` takes it.
pub(super) fn prove_groups_at(field: &NumberField, l: &Integer) -> Proof {
    let group = field.class_group();
    let relations = group.relations.iter().zip(&group.invariants).filter(|(_, order)| l.divides(order));
    UnitsAtPrime::new(field, l).check_symbols(relations.map(|(relation, _)| relation.clone()).collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::PowerProduct;
    use crate::proofs::samples::with_field;

    const REFUSED: Proof = Err(Unproved::FailedCheck);
    /// Among them are fields with many roots of unity, and fields whose units PARI leaves as products.
    const FIELDS: [&str; 5] = ["x^2 - 79", "x^4 + 1", "x^6 + 3", "x^2 - 10^13 - 39", "x^5 - 1000x - 7"];

    #[test]
    fn units_are_refused_if_one_is_a_power_or_is_missing() {
        for polynomial in FIELDS {
            with_field(polynomial, |field| {
                for l in [2, 3, 11].map(Integer::from) {
                    assert_eq!(prove_groups_at(field, &l), Ok(()));
                    for position in 0..UnitsAtPrime::new(field, &l).units.len() {
                        let mut with_power = UnitsAtPrime::new(field, &l);
                        with_power.units[position] = with_power.units[position].pow(&l);
                        assert_eq!(with_power.check_symbols(Vec::new()), REFUSED);

                        let mut too_few = UnitsAtPrime::new(field, &l);
                        too_few.units.remove(position);
                        assert_eq!(too_few.check_symbols(Vec::new()), REFUSED);
                    }
                }
            });
        }
    }

    #[test]
    fn a_class_group_that_is_too_large_is_refused() {
        // If a generator is given l times its order, its relation is an l-th power up to a unit.
        with_field("x^2 - 79", |field| {
            let group = field.class_group();
            for l in [2, 3, 5].map(Integer::from) {
                let relation = &group.relations[0].pow(&l) * &group.fundamental_units[0];
                assert_eq!(UnitsAtPrime::new(field, &l).check_symbols(vec![relation]), REFUSED);
            }
        });
    }

    #[test]
    fn valuations_refuse_a_false_unit_and_a_false_generator() {
        let l = Integer::from(2);
        for polynomial in FIELDS {
            with_field(polynomial, |field| {
                let identity = Matrix::identity(field.degree());
                // PARI's factor base has the primes above 2, and none above the last.
                for prime in [2, 1_000_003].map(Integer::from) {
                    let ideal = identity.scaled(&prime);
                    let generator = PowerProduct::of(ideal[0].to_vec());
                    let claim = |generator| GeneratorClaim { ideal: &ideal, generator };
                    let mut units = UnitsAtPrime::new(field, &l);
                    assert_eq!(units.check_valuations(claim(&generator)), Ok(()));

                    let square = generator.pow(&l);
                    assert_eq!(units.check_valuations(claim(&square)), REFUSED);
                    units.units[0] *= generator.clone();
                    assert_eq!(units.check_valuations(claim(&generator)), REFUSED);
                }
            });
        }
    }

    #[test]
    fn what_is_out_of_reach_is_named() {
        with_field("x^3 - 3x + 1", |field| {
            let l = Integer::ONE.shifted_left(50).next_prime();
            assert_eq!(prove_groups_at(field, &l), Err(Unproved::HardLogarithms(l.clone())));

            let ideal = Matrix::identity(3).scaled(&l);
            let generator = PowerProduct::of(ideal[0].to_vec()).pow(&l);
            let claim = GeneratorClaim { ideal: &ideal, generator: &generator };
            assert_eq!(
                UnitsAtPrime::new(field, &l).check_valuations(claim),
                Err(Unproved::UncheckedGenerator)
            );
        });
    }
}
