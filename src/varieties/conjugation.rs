//! Complex conjugation, duals, and the exact test for a polarisation.

use super::roots::Roots;
use super::weil::WeilPolynomial;
use crate::algebra::{Algebra, Element, Lattice};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};

pub(super) struct Conjugation {
    frobenius: Element,
    verschiebung: Element,
    /// Row i is V^i.
    matrix: RationalMatrix,
    /// The matrix of Tr(a b̄), and its inverse.
    pairing: Matrix,
    pairing_inverse: (Matrix, Integer),
}

fn powers(element: &Element, count: usize) -> Vec<Element> {
    std::iter::successors(Some(element.algebra.unit_element()), |power| Some(power.times(element)))
        .take(count)
        .collect()
}

fn as_rows(elements: &[Element]) -> RationalMatrix {
    let denominator = elements.iter().fold(Integer::ONE, |common, element| common.lcm(&element.denominator));
    RationalMatrix {
        numerator: Element::numerators(&elements[0].algebra, elements, &denominator),
        denominator,
    }
}

impl Conjugation {
    pub fn new(algebra: &Algebra, weil: &WeilPolynomial) -> Conjugation {
        let frobenius = algebra.root();
        let verschiebung = algebra.scalar(weil.q.clone()).times(&frobenius.inverse().expect("h(0) is not 0"));
        let matrix = as_rows(&powers(&verschiebung, algebra.degree()));
        let pairing = (&matrix.numerator * algebra.trace_form()).divided_by(&matrix.denominator);
        Conjugation {
            pairing_inverse: pairing.inverse().expect("it is positive definite"),
            pairing,
            matrix,
            frobenius,
            verschiebung,
        }
    }

    /// V^(g−1), ..., V, 1, F, ..., F^g, which is a basis of R.
    pub fn basis(&self) -> RationalMatrix {
        let g = self.pairing.height() / 2;
        let lower = powers(&self.verschiebung, g).into_iter().skip(1).rev();
        as_rows(&Vec::from_iter(lower.chain(powers(&self.frobenius, g + 1))))
    }

    pub fn element(&self, element: &Element) -> Element {
        let coordinates = self.matrix.numerator.image(&element.coordinates);
        Element::reduced(&element.algebra, coordinates, &element.denominator * &self.matrix.denominator)
    }

    /// The conjugate of an R-module. Both contain their first pivot times Z[x].
    pub fn lattice(&self, module: &Lattice) -> Lattice {
        let RationalMatrix { numerator, denominator } = &self.matrix;
        let modulus = &module.basis[0][0] * denominator;
        Lattice::span(
            &module.algebra,
            (&module.basis * numerator).rows(),
            &(&module.denominator * denominator),
            &modulus,
        )
    }

    /// I^∨.
    pub fn dual(&self, module: &Lattice) -> Lattice {
        module.dual_under(&self.pairing_inverse)
    }

    /// An imaginary element that is positive on a CM type: ±(F − V), times F + V − s for a rational s between each
    /// two neighbours of opposite signs.
    pub fn positive_element(&self, roots: &Roots, signs: &[i8]) -> Element {
        let (algebra, trace) = (&self.frobenius.algebra, self.frobenius.plus(1, &self.verschiebung));
        let first = self
            .frobenius
            .plus(-1, &self.verschiebung)
            .times(&algebra.scalar(i32::from(signs[signs.len() - 1])));
        roots.refined(0, |roots, bits| {
            (1..signs.len()).filter(|&k| signs[k - 1] != signs[k]).try_fold(first.clone(), |product, k| {
                let (left, right) = (&roots[k - 1].value, &roots[k].value);
                let (lower, upper) = (&left.real + &left.radius, &right.real - &right.radius);
                // The real parts are separated by a multiple of 2^shift.
                let shift = (&upper - &lower).bits().checked_sub(2)?.min(bits) as isize;
                let twice = (lower.shifted(-shift) + Integer::ONE).shifted(1);
                let scale = algebra.scalar(Integer::ONE.shifted(bits as isize - shift));
                Some(product.times(&trace.times(&scale).plus(-1, &algebra.scalar(twice))))
            })
        })
    }

    /// The degree of λ, if it is a polarisation of I for the type on which `positive` is positive.
    pub fn degree(
        &self,
        module: &Lattice,
        element: &Element,
        positive: &Element,
    ) -> Result<Integer, &'static str> {
        if !self.element(element).plus(1, element).is_zero() {
            return Err("it is not imaginary");
        }
        // A real element γ is totally positive exactly when the form Tr(γ a b) on the real subalgebra is (Sylvester).
        let real = self.element(positive).times(element);
        let (g, trace) = (self.pairing.height() / 2, self.frobenius.plus(1, &self.verschiebung));
        let traces = self.pairing.image(&real.coordinates);
        let rows = as_rows(&powers(&trace, 2 * g - 1)).numerator;
        let moments = rows.transposed().image(&traces);
        if (1..=g).any(|size| {
            Matrix::from_fn(size, size, |i, j| moments[i + j].clone()).determinant() <= Integer::ZERO
        }) {
            return Err("it is not positive on the CM type");
        }
        let form =
            &(&module.basis * &(&element.numerator_matrix() * &self.pairing)) * &module.basis.transposed();
        let form = RationalMatrix::reduced(&form, &(module.denominator.pow(2) * &element.denominator));
        if !form.denominator.is_one() {
            return Err("it does not take the ideal into its dual");
        }
        Ok(form.numerator.determinant().abs())
    }
}
