//! The powers of one element modulo prime powers, cached.
//!
//! A polarisation is a product of large powers of a few fixed elements, and is itself far smaller than they are. So it
//! is multiplied out modulo a power of a large prime (`algebra/expansion.rs`). The polarisations of a list use few
//! different moduli, and exponents that recur or share their leading bits, so square-and-multiply mostly finds its
//! steps in the cache.
//!
//! A long polarisation may be about as long as its factors. Then exact powers are quicker, since only the last
//! squarings are long.

use std::sync::Arc;

use crate::algebra::{Algebra, Element};
use crate::arithmetic::{BigResidues, Integer, PowerProduct, Residues};
use crate::runtime::{Lazy, SharedCache};

/// Residues for a larger modulus are not kept, but for the element and its inverse. That bounds the memory.
pub(super) const CACHED_BITS: usize = 4096;
const CACHED_POWERS: usize = 1024;

/// The coordinates of an element modulo an integer.
type Coordinates = Arc<Vec<Integer>>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct PowerKey {
    modulus: Integer,
    exponent: Integer,
}

pub(super) struct CachedPowers {
    algebra: Algebra,
    element: PowerProduct<Element>,
    known: SharedCache<PowerKey, Option<Coordinates>>,
    /// The element and its inverse, if they are short.
    exact: Lazy<Option<[Element; 2]>>,
}

/// About the bits that each further factor adds to a power of the element.
fn growth(element: &Element) -> Integer {
    (element.numerator_matrix().bits() + element.denominator.bits()).into()
}

impl CachedPowers {
    pub fn new(algebra: &Algebra, element: PowerProduct<Element>) -> CachedPowers {
        CachedPowers {
            algebra: algebra.clone(),
            element: element.collected(),
            known: SharedCache::new(CACHED_POWERS),
            exact: Lazy::new(),
        }
    }

    /// The element, or for a negative exponent its inverse, unless its factors are too long to multiply out.
    fn exact_base(&self, exponent: &Integer) -> Option<&Element> {
        let both = self.exact.get(|| {
            let factors = self.element.factors();
            let bits: Integer = factors.iter().map(|(base, exponent)| growth(base) * exponent.abs()).sum();
            if bits > CACHED_BITS.into() {
                return None;
            }
            let mut product = self.algebra.unit_element();
            for (base, exponent) in factors {
                let base = if exponent.is_negative() { base.inverse()? } else { base.clone() };
                product = &product * &base.pow(exponent.abs().to_usize()?);
            }
            let inverse = product.inverse()?;
            Some([product, inverse])
        });
        both.as_ref().map(|[element, inverse]| if exponent.is_negative() { inverse } else { element })
    }

    /// A product of powers, unless they have more than this many bits together.
    pub fn exact_product(factors: &[(&CachedPowers, &Integer)], most_bits: usize) -> Option<Element> {
        let mut powers = Vec::new();
        let mut bits = Integer::ZERO;
        for (element, exponent) in factors {
            let base = element.exact_base(exponent)?;
            bits += growth(base) * exponent.abs();
            powers.push((base, exponent.abs().to_usize()?));
        }
        if bits > most_bits.into() {
            return None;
        }
        powers
            .into_iter()
            .map(|(base, exponent)| base.pow(exponent))
            .reduce(|product, power| &product * &power)
    }

    /// A power in `ring`, whose modulus is a power of `prime`, unless a base of the element is not a unit there. The
    /// exponent is not 0.
    pub fn residue(&self, exponent: &Integer, prime: &Integer, ring: &BigResidues) -> Option<Coordinates> {
        if ring.modulus.bits() > CACHED_BITS && exponent.bits() > 1 {
            return self.new_residue(exponent, prime, ring);
        }
        let key = PowerKey { modulus: ring.modulus.clone(), exponent: exponent.clone() };
        self.known.get(&key, || self.new_residue(exponent, prime, ring))
    }

    fn new_residue(&self, exponent: &Integer, prime: &Integer, ring: &BigResidues) -> Option<Coordinates> {
        let sign = Integer::from(if exponent.is_negative() { -1 } else { 1 });
        if *exponent == sign {
            return self.element.pow(&sign).residue(&self.algebra, prime, ring).map(Arc::new);
        }
        let product = if exponent.is_odd() {
            self.algebra.multiply(
                &self.residue(&(exponent - &sign), prime, ring)?,
                &self.residue(&sign, prime, ring)?,
            )
        } else {
            let root = self.residue(&exponent.shifted_right(1), prime, ring)?;
            self.algebra.multiply(&root, &root)
        };
        Some(Arc::new(ring.reduce_vector(&product)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cached_powers_agree_with_plain_ones() {
        let algebra = Algebra::parse("x^4 + 6x^2 + 25").unwrap();
        let bases = algebra.parse_elements("(x + 3)/2, x^2 - 7").unwrap();
        let element: PowerProduct<Element> = bases.into_iter().zip([5.into(), (-3).into()]).collect();
        let powers = CachedPowers::new(&algebra, element.clone());
        let prime = Integer::from(1009);
        for ring in [3, 500].map(|precision| BigResidues::modulo(&prime.pow(precision))) {
            for exponent in (-9..=9).filter(|&exponent| exponent != 0).map(Integer::from) {
                let plain = element.pow(&exponent).residue(&algebra, &prime, &ring).unwrap();
                assert_eq!(*powers.residue(&exponent, &prime, &ring).unwrap(), plain);
                let exact = CachedPowers::exact_product(&[(&powers, &exponent)], 100_000).unwrap();
                assert_eq!(PowerProduct::of(exact).residue(&algebra, &prime, &ring).unwrap(), plain);
            }
        }
    }
}
