//! Elements kept as products of powers, because expanded they can have millions of digits.

use super::expansion::reconstruct;
use super::{Algebra, Element, Embeddings};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues};
use crate::pari;
use crate::runtime::{Options, Result, checkpoint, report, run};

/// Bits by which a modulus must exceed the coordinates read off from it.
const MARGIN: usize = 128;
/// Bits after the point in an estimate of size.
const ESTIMATE_BITS: usize = 16;

/// A product of powers of invertible elements.
#[derive(Clone, Debug)]
pub struct FactoredElement {
    algebra: Algebra,
    factors: Vec<(Element, Integer)>,
    /// A multiple of the denominator of the product.
    denominator: Integer,
}

/// Whether a product of powers has a negative norm.
pub(crate) fn has_negative_norm(factors: &[(Element, Integer)]) -> bool {
    let odd = factors.iter().filter(|(_, exponent)| exponent.abs().bit(0));
    odd.filter(|(base, _)| base.numerator_matrix().determinant().is_negative()).count() % 2 == 1
}

/// The exponents of the units with these logarithms that bring `logarithm` near to 0, by Babai's rounding.
pub(crate) fn nearest_unit(units: &Matrix, logarithm: &[Integer]) -> Vec<Integer> {
    // The exponents are carried in further columns, too small to affect the rounding.
    let rows = Matrix::joined(&[units.clone(), Matrix::identity(units.height())]);
    pari::reduce_modulo(&[logarithm, &vec![Integer::ZERO; units.height()]].concat(), &rows)
        .split_off(units.width())
}

impl FactoredElement {
    pub(crate) fn new(
        algebra: &Algebra,
        factors: Vec<(Element, Integer)>,
        denominator: Integer,
    ) -> FactoredElement {
        let mut collected: Vec<(Element, Integer)> = Vec::new();
        for (base, exponent) in factors {
            match collected.iter_mut().find(|(other, _)| *other == base) {
                Some((_, sum)) => *sum += exponent,
                None => collected.push((base, exponent)),
            }
        }
        collected.retain(|(_, exponent)| !exponent.is_zero());
        FactoredElement { algebra: algebra.clone(), factors: collected, denominator }
    }

    /// The bases with their exponents.
    pub fn factors(&self) -> &[(Element, Integer)] {
        &self.factors
    }

    /// The product, unless a coordinate would pass [`EXPANDED_DIGITS`](crate::limits::EXPANDED_DIGITS).
    pub fn expand(&self, options: &Options) -> Result<Element> {
        run(options, || self.expanded())
    }

    /// 2^accuracy times the log |σ| of each element, a row for each, at the places of `Embeddings`.
    pub(crate) fn logarithms(elements: &[&FactoredElement], accuracy: usize) -> Matrix {
        let algebra = &elements[0].algebra;
        let factors = || elements.iter().flat_map(|element| &element.factors);
        let guard = factors().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0) + ESTIMATE_BITS;
        let bases: Vec<&Element> = factors().map(|(base, _)| base).collect();
        let rows: Vec<Matrix> =
            bases.iter().map(|base| Matrix::with_rows(algebra.degree(), [&base.coordinates])).collect();
        let embeddings = Embeddings::resolving(algebra, &rows.iter().collect::<Vec<_>>(), accuracy + guard);
        let exponents = elements.iter().map(|element| {
            Matrix::with_rows(
                element.factors.len(),
                [element.factors.iter().map(|(_, e)| e.clone()).collect::<Vec<_>>()],
            )
        });
        let sums = &Matrix::block_diagonal(&exponents.collect::<Vec<_>>())
            * &embeddings.logarithms(&bases, accuracy + guard);
        sums.map(|sum| sum.shifted(-(guard as isize)))
    }

    pub(crate) fn expanded(&self) -> Result<Element> {
        report("expanding a product", 0);
        let logarithms = FactoredElement::logarithms(&[self], ESTIMATE_BITS);
        let largest =
            logarithms.entries().iter().max().expect("there is a place").max(&Integer::ZERO).clone();
        let digits = (largest.log2() - ESTIMATE_BITS as f64).exp2() / std::f64::consts::LN_10;
        reconstruct(&self.algebra, &self.denominator, digits, MARGIN, |prime, ring| self.residue(prime, ring))
    }

    /// The product modulo a power of `prime`, unless a base is not a unit there.
    pub(crate) fn residue(&self, prime: &Integer, ring: &BigResidues) -> Option<Vec<Integer>> {
        let one = self.algebra.one();
        let multiply = |a: &[Integer], b: &[Integer]| ring.reduce_vector(&self.algebra.multiply(a, b));
        let (mut above, mut below) = (one.clone(), one);
        for position in (0..self.factors.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0)).rev()
        {
            (above, below) = (multiply(&above, &above), multiply(&below, &below));
            for (base, exponent) in self.factors.iter().filter(|(_, exponent)| exponent.abs().bit(position)) {
                checkpoint();
                let (same, other) =
                    if exponent.is_negative() { (&mut below, &mut above) } else { (&mut above, &mut below) };
                *same = multiply(same, &base.coordinates);
                ring.scale(other, &base.denominator);
            }
        }
        let inverse =
            ring.matrix_inverse(&ring.reduce_matrix(&self.algebra.multiplication_matrix(&below)), prime)?;
        Some(ring.image(&above, &inverse))
    }
}
