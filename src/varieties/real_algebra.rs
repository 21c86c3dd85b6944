//! The real subalgebra K⁺ = Q[F + V] of K, as an algebra of its own.
//!
//! K is Q[x]/(h) for a square-free Weil polynomial h, with F = x and its conjugate V = q/x. Since h has no real root, δ
//! = F − V is a unit of K, and the imaginary elements are its multiples by K⁺. So the real members of a lattice in K,
//! its *real part*, are a lattice in K⁺, and so are its imaginary members divided by δ. The *dual* of a lattice is
//! taken under Tr(a b̄).

use super::conjugation::Conjugation;
use crate::algebra::{Algebra, Element, Lattice};
use crate::arithmetic::{Matrix, RationalMatrix};
use crate::isogeny_classes::WeilPolynomial;

pub(super) struct RealAlgebra {
    /// K⁺, with x for F + V.
    pub algebra: Algebra,
    /// δ.
    pub imaginary_generator: Element,
    /// The images in K of the basis of K⁺.
    real_basis: RationalMatrix,
    /// The values of Tr(δ t c̄), with a row for each t in the basis of K⁺, and a column for each c in that of K.
    pairing: RationalMatrix,
}

impl RealAlgebra {
    pub fn new(conjugation: &Conjugation, weil: &WeilPolynomial) -> RealAlgebra {
        let whole = conjugation.algebra();
        let imaginary_generator = &conjugation.frobenius - &conjugation.verschiebung;
        let powers = (&conjugation.frobenius + &conjugation.verschiebung).powers(weil.dimension);
        let real_basis = Element::as_rows(whole, &powers);
        RealAlgebra {
            algebra: Algebra::of_square_free(&weil.real, &whole.field_cache()),
            pairing: &(&real_basis * &imaginary_generator.matrix()) * &conjugation.pairing.clone().into(),
            imaginary_generator,
            real_basis,
        }
    }

    /// The elements of K⁺ that lie in a lattice of K.
    pub fn real_part(&self, lattice: &Lattice) -> Lattice {
        self.where_integral(
            &(&self.real_basis * &lattice.basis.triangular_inverse()).scaled(&lattice.denominator),
        )
    }

    /// The t in K⁺ for which δt lies in the dual of a lattice of K.
    pub fn imaginary_part_of_dual(&self, lattice: &Lattice) -> Lattice {
        let basis = RationalMatrix {
            numerator: lattice.basis.transposed(),
            denominator: lattice.denominator.clone(),
        };
        self.where_integral(&(&self.pairing * &basis))
    }

    /// The elements of K⁺ at which some linear forms, the columns, have integer values. That is the dual of their span.
    fn where_integral(&self, forms: &RationalMatrix) -> Lattice {
        let span = Lattice::full_span(&self.algebra, &forms.numerator.transposed(), &forms.denominator);
        span.expect("the forms have no common zero")
            .dual_under(&Matrix::identity(self.algebra.degree()).into())
    }

    /// The product of a lattice in K⁺ and one in K.
    pub fn product(&self, real: &Lattice, lattice: &Lattice) -> Lattice {
        let images = &real.rational_basis() * &self.real_basis;
        let mut factors = images
            .numerator
            .rows()
            .map(|row| Element::reduced(&lattice.algebra, row.to_vec(), images.denominator.clone()));
        let first = factors.next().and_then(|factor| lattice.scaled(&factor));
        let first = first.expect("a Hermite basis is lower triangular, so its first member is rational");
        factors.fold(first, |sum, factor| sum.plus_multiple(&factor, lattice))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Integer;
    use crate::collections::Tuples;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn the_parts_of_the_order_hold_exactly_its_real_and_its_imaginary_members() {
        for_each_sample(|order| {
            let real = order.real_algebra();
            let ring = Lattice::standard(&real.algebra);
            assert_eq!(real.real_part(order.lattice()), ring);
            assert_eq!(
                real.product(&ring.times(&6.into()), order.lattice()),
                order.lattice().times(&6.into())
            );

            // An imaginary member a of R is half of a − ā, which is δ times a member of Z[F + V].
            let imaginary = real.imaginary_part_of_dual(&order.conjugation.dual(order.lattice()));
            assert!(imaginary.contains(&ring) && ring.contains(&imaginary.times(&2.into())));
            for bits in Tuples::new(std::iter::repeat_n(2, order.weil.dimension)).all() {
                let coordinates = Vec::from_iter(bits.into_iter().map(Integer::from));
                let half = Element::reduced(&real.algebra, coordinates.clone(), 2.into());
                let denominator = real.real_basis.denominator.shifted_left(1);
                let image = Element::reduced(
                    order.algebra(),
                    real.real_basis.numerator.image(&coordinates),
                    denominator,
                );
                let multiple = &image * &real.imaginary_generator;
                assert_eq!(imaginary.contains_element(&half), order.lattice().contains_element(&multiple));
            }
        });
    }
}
