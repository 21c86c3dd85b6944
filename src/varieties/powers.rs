//! Residues of the powers of an element from which many polarisations are multiplied.

use std::sync::Arc;

use crate::algebra::{Algebra, Element, FactoredElement};
use crate::arithmetic::{BigResidues, Integer, Residues};
use crate::runtime::SharedCache;

/// Larger residues are not kept, which bounds the memory.
const CACHED_BITS: usize = 4096;
const CACHED_POWERS: usize = 1024;

type Residue = Option<Arc<Vec<Integer>>>;

pub(super) struct Powers {
    algebra: Algebra,
    /// The element and its inverse.
    bases: [FactoredElement; 2],
    /// By modulus and exponent.
    known: SharedCache<(Integer, Integer), Residue>,
}

impl Powers {
    pub fn new(algebra: &Algebra, factors: Vec<(Element, Integer)>) -> Powers {
        let inverse = factors.iter().map(|(base, exponent)| (base.clone(), -exponent)).collect();
        let bases = [factors, inverse].map(|factors| FactoredElement::new(algebra, factors, Integer::ONE));
        Powers { algebra: algebra.clone(), bases, known: SharedCache::new(CACHED_POWERS) }
    }

    /// For an exponent that is not 0, unless a factor is not a unit at `prime`.
    pub fn residue(&self, exponent: &Integer, prime: &Integer, ring: &BigResidues) -> Residue {
        let product =
            |a: &[Integer], b: &[Integer]| Some(Arc::new(ring.reduce_vector(&self.algebra.multiply(a, b))));
        let sign = Integer::from(if exponent.is_negative() { -1 } else { 1 });
        let compute = || match exponent.abs() {
            size if size.is_one() => {
                self.bases[usize::from(exponent.is_negative())].residue(prime, ring).map(Arc::new)
            }
            size if size.bit(0) => {
                product(&self.residue(&(exponent - &sign), prime, ring)?, &self.residue(&sign, prime, ring)?)
            }
            _ => self.residue(&exponent.shifted(-1), prime, ring).and_then(|half| product(&half, &half)),
        };
        if ring.0.bits() > CACHED_BITS && exponent.bits() > 1 {
            return compute();
        }
        self.known.get(&(ring.0.clone(), exponent.clone()), compute)
    }
}
