//! Complex conjugation on K = Q[x]/(h), for a square-free Weil polynomial h of degree 2g, and the duals that it gives.
//!
//! The conjugation exchanges the Frobenius F = x and the Verschiebung V = q/x. The dual of an ideal I of R = Z[F, V] is
//! I^∨ = {a : Tr(a b̄) ∈ Z for all b in I}, the conjugate of its trace dual.

use crate::algebra::{Algebra, Element, Lattice};
use crate::arithmetic::{Matrix, RationalMatrix};
use crate::isogeny_classes::WeilPolynomial;

pub(super) struct Conjugation {
    pub frobenius: Element,
    pub verschiebung: Element,
    /// Row i is V^i.
    matrix: RationalMatrix,
    /// The Gram matrix of Tr(a b̄), and its inverse.
    pub pairing: Matrix,
    pairing_inverse: RationalMatrix,
}

/// V = q/x, in the algebra of the distinct factors of the polynomial.
pub(super) fn verschiebung(algebra: &Algebra, weil: &WeilPolynomial) -> Element {
    algebra.scalar(weil.field.q.clone()).divided_by(&algebra.root())
}

impl Conjugation {
    pub fn new(algebra: &Algebra, weil: &WeilPolynomial) -> Conjugation {
        let frobenius = algebra.root();
        let verschiebung = verschiebung(algebra, weil);
        let matrix = Element::as_rows(algebra, &verschiebung.powers(algebra.degree()));
        let pairing = (&matrix.numerator * algebra.trace_form()).divided_by(&matrix.denominator);
        let pairing_inverse = pairing.inverse().expect("it is positive definite");
        Conjugation { frobenius, verschiebung, matrix, pairing, pairing_inverse }
    }

    pub fn algebra(&self) -> &Algebra {
        self.frobenius.algebra()
    }

    /// V^(g−1), ..., V, 1, F, ..., F^g, which is a basis of R.
    pub fn order_basis(&self) -> RationalMatrix {
        let g = self.algebra().degree() / 2;
        let mut basis = self.verschiebung.powers(g).split_off(1);
        basis.reverse();
        basis.extend(self.frobenius.powers(g + 1));
        Element::as_rows(self.algebra(), &basis)
    }

    pub fn element(&self, element: &Element) -> Element {
        let coordinates = self.matrix.numerator.image(&element.coordinates);
        Element::reduced(&element.algebra, coordinates, &element.denominator * &self.matrix.denominator)
    }

    /// The conjugate of an ideal of R.
    pub fn ideal(&self, ideal: &Lattice) -> Lattice {
        // The first member of a Hermite basis is rational, so both ideals contain its multiples by Z[x].
        let modulus = &ideal.basis[0][0] * &self.matrix.denominator;
        let rows = &ideal.basis * &self.matrix.numerator;
        Lattice::span(&ideal.algebra, rows.rows(), &(&ideal.denominator * &self.matrix.denominator), &modulus)
    }

    /// The Gram matrix of Tr(λ a b̄) on the basis of an ideal. For a polarisation λ it is the Riemann form.
    pub fn form(&self, ideal: &Lattice, element: &Element) -> RationalMatrix {
        let on_algebra = &element.numerator_matrix() * &self.pairing;
        let numerators = &(&ideal.basis * &on_algebra) * &ideal.basis.transposed();
        RationalMatrix::reduced(&numerators, &(ideal.denominator.pow(2) * &element.denominator))
    }

    /// I^∨.
    pub fn dual(&self, ideal: &Lattice) -> Lattice {
        ideal.dual_under(&self.pairing_inverse)
    }
}

#[cfg(test)]
mod tests {
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn conjugation_is_a_multiplicative_involution_and_gives_the_dual() {
        for_each_sample(|order| {
            let conjugation = &order.conjugation;
            assert_eq!(conjugation.element(&conjugation.frobenius), conjugation.verschiebung);
            assert_eq!(&conjugation.ideal(order.lattice()), order.lattice());
            for ideal in order.sample_ideals() {
                let [first, second, ..] = &ideal.elements()[..] else { panic!("the degree is even") };
                assert_eq!(
                    conjugation.element(&(first * second)),
                    &conjugation.element(first) * &conjugation.element(second)
                );
                assert_eq!(conjugation.ideal(&conjugation.ideal(&ideal)), ideal);
                assert_eq!(conjugation.dual(&ideal), conjugation.ideal(&ideal.trace_dual()));
                assert_eq!(conjugation.dual(&conjugation.dual(&ideal)), ideal);
            }
        });
    }
}
