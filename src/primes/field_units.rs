//! Discrete logarithms in a finite field.

use std::sync::{Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::arithmetic::{BigResidues, Integer, Polynomial, Residues, convolution, power};
use crate::pari;

/// Fields with fewer units than this get a table of all logarithms.
const TABULATED: usize = 256;
/// A logarithm in a group of a prime order with more bits than this is worth avoiding.
const HARD_BITS: usize = 24;

/// The units of F_p[θ], a cyclic group.
pub(crate) struct ResidueFieldUnits {
    prime: BigResidues,
    polynomial: Polynomial,
    pub order: Integer,
    pub generator: Vec<Integer>,
    sylow_subgroups: Vec<Sylow>,
    /// Exact logarithms, of every unit if the field is small.
    known: Mutex<FxHashMap<Vec<Integer>, Integer>>,
}

struct Sylow {
    prime: Integer,
    order: Integer,
    /// Whether the order is a large prime that divides the order of no other group in the presentation. Then
    /// the structure of every subgroup and quotient depends only on which logarithms are 0 here.
    isolated: bool,
}

impl ResidueFieldUnits {
    /// θ is a root of `polynomial`. `orders` is the product of the orders of all the groups in the presentation of
    /// which this one is a part.
    pub fn new(p: &Integer, polynomial: &Polynomial, orders: &Integer) -> ResidueFieldUnits {
        let order = p.pow(polynomial.degree()) - Integer::ONE;
        let (generator, primes) = match order.is_one() {
            true => (vec![Integer::ONE], Vec::new()),
            false => pari::primitive_element(p, polynomial),
        };
        let sylow = |prime: &Integer| Sylow {
            prime: prime.clone(),
            order: prime.pow(order.valuation(prime)),
            isolated: prime.bits() > HARD_BITS && orders.valuation(prime) == 1,
        };
        let units = ResidueFieldUnits {
            prime: BigResidues::modulo(p),
            polynomial: polynomial.clone(),
            sylow_subgroups: primes.iter().map(sylow).collect(),
            known: Mutex::default(),
            order,
            generator,
        };
        let count = units.order.to_usize().filter(|&count| count < TABULATED).unwrap_or(1);
        let powers =
            std::iter::successors(Some(units.one()), |power| Some(units.multiply(power, &units.generator)));
        let known =
            Mutex::new(powers.zip(0..count).map(|(power, exponent)| (power, exponent.into())).collect());
        ResidueFieldUnits { known, ..units }
    }

    /// The probable primes that divide the order.
    pub fn order_primes(&self) -> impl Iterator<Item = &Integer> {
        self.sylow_subgroups.iter().map(|sylow| &sylow.prime)
    }

    /// The product of the isolated primes.
    pub fn isolated(&self) -> Integer {
        self.sylow_subgroups.iter().filter(|sylow| sylow.isolated).map(|sylow| &sylow.order).product()
    }

    fn one(&self) -> Vec<Integer> {
        self.polynomial.remainder(vec![Integer::ONE])
    }

    fn multiply(&self, a: &[Integer], b: &[Integer]) -> Vec<Integer> {
        self.prime.reduce_vector(&self.polynomial.remainder(convolution(a, b)))
    }

    pub fn power(&self, element: &[Integer], exponent: &Integer) -> Vec<Integer> {
        power(&element.to_vec(), exponent, || self.one(), |a, b| self.multiply(a, b))
    }

    pub fn exact_logarithm(&self, element: &[Integer]) -> Integer {
        self.logarithm(element, &Integer::ZERO)
    }

    /// The logarithm, except that at an isolated prime that does not divide `needed`, 1 stands in
    /// for any value but 0. So `needed` = 0 gives the true logarithm, and 1 the cheapest.
    pub fn logarithm(&self, element: &[Integer], needed: &Integer) -> Integer {
        if let Some(logarithm) = self.known().get(element) {
            return logarithm.clone();
        }
        let mut sum = Integer::ZERO;
        for Sylow { order, isolated, .. } in &self.sylow_subgroups {
            let cofactor = self.order.divided_by(order);
            let part = self.power(element, &cofactor);
            let exponent = match part == self.one() {
                true => continue,
                false if *isolated && !order.divides(needed) => Integer::ONE,
                false => self.sylow_logarithm(part, &cofactor, order),
            };
            sum += exponent
                * cofactor.inverse_modulo(order).expect("a Sylow subgroup has coprime index")
                * cofactor;
        }
        sum.modulo(&self.order)
    }

    /// The logarithm to the base generator^cofactor.
    fn sylow_logarithm(&self, element: Vec<Integer>, cofactor: &Integer, order: &Integer) -> Integer {
        if let Some(logarithm) = self.known().get(&element) {
            return logarithm.divided_by(cofactor);
        }
        let base = self.power(&self.generator, cofactor);
        let exponent = match base == element {
            true => Integer::ONE,
            false => pari::discrete_logarithm(&self.prime.modulus, &self.polynomial, &base, &element, order),
        };
        let mut known = self.known();
        if known.len() < 4 * TABULATED {
            known.insert(element, &exponent * cofactor);
        }
        exponent
    }

    fn known(&self) -> std::sync::MutexGuard<'_, FxHashMap<Vec<Integer>, Integer>> {
        self.known.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
