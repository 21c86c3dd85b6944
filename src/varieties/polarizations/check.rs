//! The exact test that an element λ is a polarisation of an ideal I. It uses no approximation of λ.
//!
//! λ must be imaginary, take I into its dual I^∨, and have a positive imaginary part at each embedding in the CM type.
//! Let ν be one fixed element with the first and the last property. Then λ has the last one exactly when the real
//! element ν̄λ is totally positive, and that is so exactly when the form Tr(ν̄λ ab) on the real subalgebra is positive
//! definite.

use std::sync::Arc;

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Ball, Integer, Matrix, RationalMatrix};
use crate::varieties::cm_type::CmType;
use crate::varieties::frobenius_order::FrobeniusOrder;

/// The test for one CM type.
pub(in crate::varieties) struct PolarizationTest {
    order: Arc<FrobeniusOrder>,
    /// ν̄.
    positive_conjugate: Element,
    /// Rows that are a positive multiple of the first 2g − 1 powers of F + V, which generates the real subalgebra.
    real_powers: Matrix,
}

/// A real element that is negative at one root and positive at the next on its right, if their balls are far enough
/// apart. It is a multiple of F + V − 2s, for a short fraction s between their real parts.
fn separating_element(trace: &Element, left: &Ball, right: &Ball, bits: usize) -> Option<Element> {
    let lower = &left.real + &left.radius;
    let upper = &right.real - &right.radius;
    // Isolated roots have a positive gap. It is at least twice 2^shift, so the next multiple of that after `lower` lies
    // inside it.
    let shift = (&upper - &lower).bits().checked_sub(2)?.min(bits);
    let numerator = lower.shifted_right(shift) + Integer::ONE;
    let denominator = Integer::ONE.shifted_left(bits - shift);
    Some(&trace.scaled(&denominator) - &trace.algebra().scalar(numerator.shifted_left(1)))
}

impl PolarizationTest {
    pub fn new(order: &Arc<FrobeniusOrder>, cm_type: &CmType) -> PolarizationTest {
        let conjugation = &order.conjugation;
        let trace = &conjugation.frobenius + &conjugation.verschiebung;
        let signs = &cm_type.signs;
        let g = signs.len();

        // F − V has a positive imaginary part at each root above the axis. It gets the last sign of the type. Wherever
        // the type changes its sign, a factor then flips the sign at all the roots to the left.
        let difference = &conjugation.frobenius - &conjugation.verschiebung;
        let positive = order.roots.refined(0, |isolated| {
            let mut product = if signs[g - 1] > 0 { difference.clone() } else { -&difference };
            for k in (1..g).filter(|&k| signs[k - 1] != signs[k]) {
                let left = &isolated.roots[k - 1].value;
                let right = &isolated.roots[k].value;
                product = &product * &separating_element(&trace, left, right, isolated.bits)?;
            }
            Some(product)
        });
        PolarizationTest {
            order: order.clone(),
            positive_conjugate: conjugation.element(&positive),
            real_powers: Element::as_rows(order.algebra(), &trace.powers(2 * g - 1)).numerator,
        }
    }

    /// [I^∨ : λI] if λ is a polarisation of I, and otherwise the cause.
    pub fn degree(&self, ideal: &Lattice, element: &Element) -> Result<Integer, &'static str> {
        let conjugation = &self.order.conjugation;
        if conjugation.element(element) != -element {
            return Err("it is not imaginary");
        }
        if !self.is_totally_positive(&(&self.positive_conjugate * element)) {
            return Err("it is not positive on the CM type");
        }

        // The Riemann form Tr(λ a b̄) on the basis of I.
        let on_algebra = &element.numerator_matrix() * &conjugation.pairing;
        let numerators = &(&ideal.basis * &on_algebra) * &ideal.basis.transposed();
        let form = RationalMatrix::reduced(&numerators, &(ideal.denominator.pow(2) * &element.denominator));
        if !form.denominator.is_one() {
            return Err("it does not take the ideal into its dual");
        }
        Ok(form.numerator.determinant().abs())
    }

    /// For a real γ: Sylvester's criterion on the matrix of the Tr(γ (F + V)^(i + j)).
    fn is_totally_positive(&self, real: &Element) -> bool {
        let linear_form = self.order.conjugation.pairing.image(&real.coordinates);
        let traces = self.real_powers.transposed().image(&linear_form);
        let minor = |size| Matrix::from_fn(size, size, |i, j| traces[i + j].clone()).determinant();
        (1..=self.order.weil.dimension).all(|size| minor(size) > Integer::ZERO)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn the_positive_element_of_one_type_is_a_polarisation_for_that_type_alone() {
        for_each_sample(|order| {
            let tests =
                Vec::from_iter(order.cm_types().iter().map(|cm_type| PolarizationTest::new(order, cm_type)));
            for (own_number, own) in tests.iter().enumerate() {
                // It lies in R, and R lies in its dual.
                let positive = -&own.positive_conjugate;
                let degree = order
                    .conjugation
                    .dual(order.lattice())
                    .index(&order.lattice().scaled(&positive).unwrap());
                for (number, test) in tests.iter().enumerate() {
                    let expected = if number == own_number {
                        Ok(degree.clone().into_integer())
                    } else {
                        Err("it is not positive on the CM type")
                    };
                    assert_eq!(test.degree(order.lattice(), &positive), expected);
                }
            }
        });
    }
}
