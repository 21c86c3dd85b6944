//! Elements kept as products of powers, because expanded they can have millions of digits.

use super::expansion::reconstruct;
use super::{Algebra, Element, Embeddings, Lattice};
use crate::arithmetic::{BigResidues, Integer, Matrix, PowerProduct, Residues, add_multiple};
use crate::runtime::{Options, Result, checkpoint, report, run};

/// Bits by which a modulus must exceed the coordinates read off from it.
const MARGIN: usize = 128;
/// Bits after the point in an estimate of size.
const ESTIMATE_BITS: usize = 16;

/// A product of powers of invertible elements.
#[derive(Clone, Debug)]
pub struct FactoredElement {
    algebra: Algebra,
    product: PowerProduct<Element>,
    /// A multiple of the denominator of the product.
    denominator: Integer,
}

impl FactoredElement {
    /// A product, possibly empty, that is known to lie in `lattice`. That bounds its denominator.
    pub(crate) fn in_lattice(product: PowerProduct<Element>, lattice: &Lattice) -> FactoredElement {
        FactoredElement {
            algebra: lattice.algebra.clone(),
            product: product.collected(),
            denominator: lattice.denominator.clone(),
        }
    }

    /// The bases with their exponents.
    pub fn factors(&self) -> &[(Element, Integer)] {
        self.product.factors()
    }

    /// The product, unless a coordinate would pass [`EXPANDED_DIGITS`](crate::limits::EXPANDED_DIGITS).
    pub fn expand(&self, options: &Options) -> Result<Element> {
        run(options, || self.expanded())
    }

    pub(crate) fn expanded(&self) -> Result<Element> {
        report("expanding a product", 0);
        if self.factors().is_empty() {
            return Ok(self.algebra.unit_element());
        }
        let logarithms = log_embeddings(&self.algebra, std::slice::from_ref(&self.product), ESTIMATE_BITS);
        let largest = logarithms.entries().iter().fold(&Integer::ZERO, Ord::max);
        let digits = (largest.log2() - ESTIMATE_BITS as f64).exp2() / std::f64::consts::LN_10;
        let residue = |prime: &Integer, ring: &BigResidues| self.product.residue(&self.algebra, prime, ring);
        reconstruct(&self.algebra, &self.denominator, digits, MARGIN, residue)
    }
}

/// 2^accuracy times the log |σ| of each element, a row for each, at the places of `Embeddings`.
pub(super) fn log_embeddings(
    algebra: &Algebra,
    elements: &[PowerProduct<Element>],
    accuracy: usize,
) -> Matrix {
    let guard = elements.iter().map(PowerProduct::exponent_bits).max().unwrap_or(0) + ESTIMATE_BITS;
    let bases = Vec::from_iter(elements.iter().flat_map(PowerProduct::factors).map(|(base, _)| base));
    let rows = Vec::from_iter(bases.iter().map(|base| Matrix::single_row(&base.coordinates)));
    let embeddings = Embeddings::resolving(algebra, &Vec::from_iter(&rows), accuracy + guard);
    let base_logarithms = embeddings.logarithms(&bases, accuracy + guard);

    let mut remaining = base_logarithms.rows();
    let mut sums = Matrix::zero(elements.len(), base_logarithms.width());
    for (number, element) in elements.iter().enumerate() {
        for ((_, exponent), logarithm) in element.factors().iter().zip(&mut remaining) {
            add_multiple(&mut sums[number], exponent, logarithm);
        }
    }
    sums.map(|sum| sum.shifted_right(guard))
}

impl PowerProduct<Element> {
    /// The coordinates of the product modulo a power of `prime`, unless a base is not a unit there.
    pub fn residue(&self, algebra: &Algebra, prime: &Integer, ring: &BigResidues) -> Option<Vec<Integer>> {
        let multiply = |a: &[Integer], b: &[Integer]| ring.reduce_vector(&algebra.multiply(a, b));
        // All the factors share one chain of squarings, and one inversion.
        let mut numerator = algebra.one();
        let mut denominator = algebra.one();
        for position in (0..self.exponent_bits()).rev() {
            numerator = multiply(&numerator, &numerator);
            denominator = multiply(&denominator, &denominator);
            for (base, exponent) in self.factors().iter().filter(|(_, exponent)| exponent.abs().bit(position))
            {
                checkpoint();
                if exponent.is_negative() {
                    denominator = multiply(&denominator, &base.coordinates);
                    ring.scale(&mut numerator, &base.denominator);
                } else {
                    numerator = multiply(&numerator, &base.coordinates);
                    ring.scale(&mut denominator, &base.denominator);
                }
            }
        }
        let divisor = ring.reduce_matrix(&algebra.multiplication_matrix(&denominator));
        Some(ring.image(&numerator, &ring.matrix_inverse(&divisor, prime)?))
    }
}
