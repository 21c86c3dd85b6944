//! The exact test that an element λ is a polarisation of an ideal I. It uses no approximation of λ.
//!
//! λ must be imaginary, take I into its dual I^∨, and have a positive imaginary part at each embedding in the CM type.
//! Let ν be one fixed element with the first and the last property. Then λ has the last one exactly when the real
//! element ν̄λ is totally positive, and that is so exactly when the form Tr(ν̄λ ab) on the real subalgebra is positive
//! definite.

use std::sync::Arc;

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix};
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

impl PolarizationTest {
    pub fn new(order: &Arc<FrobeniusOrder>, cm_type: &CmType) -> PolarizationTest {
        let conjugation = &order.conjugation;
        let trace = &conjugation.frobenius + &conjugation.verschiebung;
        let g = order.weil.dimension;
        let positive = cm_type.positive_element(conjugation, &order.roots);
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

        let form = conjugation.form(ideal, element);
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
