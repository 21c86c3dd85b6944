//! The valuation at an invertible prime P of an order R. The localisation of R at P is a discrete valuation ring, so
//! there every fractional ideal is a power of P.

use super::Prime;
use crate::algebra::{Element, Lattice, OrderIdeal};
use crate::arithmetic::Integer;
use crate::runtime::{Result, guarded, require};

impl Prime {
    /// The exponent of this prime in a fractional ideal of its order. The prime must be invertible.
    pub fn valuation(&self, ideal: &OrderIdeal) -> Result<Integer> {
        ideal.require_order(self.order())?;
        guarded(|| {
            self.require_valuation()?;
            Ok(self.exponent_in(ideal.lattice()))
        })
    }

    /// The same for an element. It is an error if the valuation is infinite, as it is for 0.
    pub fn valuation_of_element(&self, element: &Element) -> Result<Integer> {
        self.order().algebra().require_same(element.algebra())?;
        guarded(|| {
            self.require_valuation()?;
            // The numerator is integral, and in each field where it is not 0 it divides the product of its non-zero
            // eigenvalues. That product is, up to sign, the lowest coefficient of its polynomial that is not 0. So a
            // finite valuation is less than that of p times the product, and a denominator only lowers it.
            let polynomial = element.numerator_polynomial();
            let product =
                polynomial.coefficients().iter().find(|entry| !entry.is_zero()).expect("it is monic");
            let p = self.characteristic();
            let ring = self.order().lattice();
            let cutoff = ring.times(&p.pow(product.valuation(p) + 1));

            let valuation = self.exponent_in(&cutoff.plus_multiple(element, ring));

            require!(
                valuation < self.exponent_in(&cutoff),
                "{element} is 0 in the field of this prime, so its valuation is infinite"
            );
            Ok(valuation)
        })
    }

    fn require_valuation(&self) -> Result<()> {
        require!(self.is_invertible(), "the prime is not invertible, so it has no valuation");
        Ok(())
    }

    /// The valuation of an ideal of R, if the prime is invertible.
    pub(super) fn exponent_in(&self, ideal: &Lattice) -> Integer {
        let ring = self.order().lattice();
        let of_integral = |ideal: &Lattice| Integer::from(self.length(ring, &ideal.part_at(self.lattice())));
        let denominator = ring.denominator_of(ideal);
        of_integral(&ideal.times(&denominator)) - of_integral(&ring.times(&denominator))
    }
}
