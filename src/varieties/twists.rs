//! What the twists of an ordinary variety need: its roots of unity, and the fields over which it gains endomorphisms.
//!
//! Let S be the endomorphism ring, and F the Frobenius. As long as F^r generates the algebra, S is also the ring over
//! F_(q^r), and the Galois group acts trivially on it. So the twists that become isomorphic there are the homomorphisms
//! from Z/r to S^×, that is, the ζ in S with ζ^r = 1. The twist by ζ is the same lattice, with the Frobenius ζF.

use super::frobenius_order::FrobeniusOrder;
use crate::algebra::{Algebra, Element, FactoredElement, Lattice};
use crate::arithmetic::{Integer, Matrix, Residues, Subspace, WordResidues};
use crate::pari;
use crate::runtime::{Result, checkpoint};

/// A prime that fits a word with room for products.
const PRIME: u64 = (1 << 31) - 1;

/// Whether the powers of an element span the algebra modulo the prime, given the matrix of the element. Then they span
/// it over Q. The algebra is a product of fields, so the characteristic polynomial is then square-free.
fn generates(
    field: &WordResidues,
    matrix: &Matrix<<WordResidues as Residues>::Element>,
    one: &[Integer],
) -> bool {
    Subspace::span(field, &field.krylov(field.reduce_vector(one), matrix)).dimension() == matrix.width()
}

/// The least r, under divisibility, for which x^r does not generate the algebra Q[x]/(h) of a Weil polynomial h. They
/// are orders of roots of unity that are quotients of two roots of h.
pub(super) fn degrees_with_repeated_factor(algebra: &Algebra) -> Vec<usize> {
    // Such a quotient has a degree φ(r) of at most n (n − 1), where n is that of h. And r < 6 φ(r) for every r below
    // 2 · 10^8, which is far more than n ≤ 256 allows.
    let degree = algebra.degree();
    let largest = 6 * degree * (degree - 1);

    let field = WordResidues::new(&PRIME.into()).expect("the prime fits");
    let frobenius = field.reduce_matrix(&algebra.root().numerator_matrix());
    let mut power = frobenius.clone();
    let mut degrees = Vec::<usize>::new();
    for r in 2..=largest {
        checkpoint();
        power = field.matrix_product(&power, &frobenius);
        if degrees.iter().any(|&smaller| r.is_multiple_of(smaller))
            || generates(&field, &power, &algebra.one())
        {
            continue;
        }
        if !pari::is_square_free(&pari::characteristic_polynomial(&algebra.root().pow(r).numerator_matrix()))
        {
            degrees.push(r);
        }
    }
    degrees
}

/// The roots of unity in an overorder, with 1 first. If there is an exponent, only those whose order divides it.
pub(super) fn roots_of_unity(
    order: &FrobeniusOrder,
    ring: &Lattice,
    exponent: Option<usize>,
) -> Result<Vec<Element>> {
    let algebra = order.algebra();
    let units = &order.monoid.presentation().units;

    // Those of the maximal order are the products of one from each field. The generators of its units start with a
    // generator of the roots of unity in each field.
    let mut roots = vec![algebra.unit_element()];
    for (generator, count) in units.generators().iter().zip(units.torsion_orders()) {
        let generator =
            FactoredElement::in_lattice(generator.in_algebra(algebra), &algebra.integers()).expanded()?;
        let kept = exponent.map_or(count.clone(), |exponent| count.gcd(&exponent.into()));
        let powers =
            generator.power(&count.divided_by(&kept))?.powers(kept.to_usize().expect("a field has few"));
        let mut products = Vec::new();
        for root in &roots {
            checkpoint();
            products.extend(powers.iter().map(|power| root * power));
        }
        roots = products;
    }
    roots.retain(|root| ring.contains_element(root));
    Ok(roots)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::in_call;

    #[test]
    fn a_repeated_factor_appears_at_the_orders_of_the_quotients_of_roots() {
        let degrees = |h: &str| degrees_with_repeated_factor(&Algebra::parse(h).unwrap());
        in_call(|| {
            assert!(degrees("x^4 + x^3 + x^2 + 5x + 25").is_empty());
            assert_eq!(degrees("x^4 + 6x^2 + 25"), [2]);
            // The roots are 1 ± 2i and 2 ± i, and (2 − i) / (1 + 2i) is −i.
            assert_eq!(degrees("(x^2 - 2x + 5)(x^2 - 4x + 5)"), [4]);
            assert_eq!(degrees("x^14 + x^7 + 2^7"), [7]);
        });
    }
}
