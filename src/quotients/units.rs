//! The units of R/I, for an integral ideal I of an order R. By the Chinese remainder theorem they are the product of
//! the units modulo the primary components of I.

use super::primary_units::PrimaryUnits;
use crate::algebra::{Element, OrderIdeal};
use crate::arithmetic::{Integer, Matrix};
use crate::pari::{self, SmithForm};
use crate::primes::QuotientRing;
use crate::runtime::{Options, Result};

/// The factor at one prime.
struct Factor {
    units: PrimaryUnits,
    /// 1 modulo this component, and 0 modulo the others.
    idempotent: Element,
}

/// (R/I)^×.
pub(crate) struct QuotientUnits {
    ring: QuotientRing,
    factors: Vec<Factor>,
    /// From the coordinates of the factors in turn.
    cyclic: SmithForm,
}

impl QuotientUnits {
    /// It is an error if the ideal is not integral.
    pub fn new(modulus: &OrderIdeal, options: &Options) -> Result<QuotientUnits> {
        let one = modulus.order().algebra().unit_element();
        let mut factors = Vec::new();
        for (prime, primary) in modulus.primary_decomposition(options)? {
            // Within R, this is the product of the other components.
            let others = modulus.lattice().colon(primary.lattice()).intersection(modulus.ring());
            let idempotent = others.congruent_element(&one, primary.lattice()).expect("they are coprime");
            factors.push(Factor { units: PrimaryUnits::new(&prime, &primary), idempotent });
        }
        let orders = Vec::from_iter(factors.iter().flat_map(|factor| factor.units.orders()));
        let cyclic = pari::smith_form(&Matrix::diagonal(&orders));
        Ok(QuotientUnits { ring: QuotientRing::new(modulus), factors, cyclic })
    }

    /// The orders of the cyclic factors.
    pub fn invariants(&self) -> &[Integer] {
        &self.cyclic.invariants
    }

    /// The coordinates on the cyclic factors, if the element is a unit of R at each prime above I.
    pub fn logarithm(&self, element: &Element) -> Option<Vec<Integer>> {
        let class = self.ring.class_of(element)?;
        let mut coordinates = Vec::new();
        for factor in &self.factors {
            coordinates.extend(factor.units.logarithm(&class)?);
        }
        Some(self.cyclic.coordinates(&coordinates))
    }

    /// An element of R with these coordinates. Equal classes give equal elements. It may be a zero divisor of the
    /// algebra.
    pub fn element(&self, coordinates: &[Integer]) -> Element {
        let mut remaining = self.cyclic.generators.image(coordinates).into_iter();
        let mut sum = self.ring.modulus.order().algebra().scalar(0);
        for Factor { units, idempotent } in &self.factors {
            let own = Vec::from_iter(remaining.by_ref().take(units.orders().len()));
            sum = &sum + &(idempotent * &units.element(&own));
        }
        self.ring.reduced(&sum)
    }
}
