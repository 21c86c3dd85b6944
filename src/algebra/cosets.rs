//! Small elements in the cosets of a lattice in K, with given signs at the real embeddings if need be.
//!
//! Both come from Babai's rounding: write a point of K ⊗ R on a reduced basis, and round the coefficients. The rounding
//! error is bounded, so aiming far enough into a quadrant gives an element inside it.

use super::complex::{ComplexEmbeddings, Images};
use super::{Element, Embeddings, Lattice};
use crate::arithmetic::{Ball, Integer, Matrix, Random, RationalMatrix};

/// An LLL-reduced basis of a lattice.
pub(crate) struct ReducedBasis {
    lattice: Lattice,
    /// Over the denominator of the lattice.
    rows: Matrix,
    inverse: RationalMatrix,
}

impl ReducedBasis {
    pub fn new(lattice: &Lattice) -> ReducedBasis {
        let embeddings = Embeddings::for_lattices(&lattice.algebra, &lattice.basis);
        let rows = embeddings.reduced(&lattice.basis, None);
        let inverse = rows.inverse().expect("it is a basis");
        ReducedBasis { lattice: lattice.clone(), rows, inverse }
    }

    /// The basis, roughly from the shortest up.
    pub fn elements(&self) -> impl Iterator<Item = Element> {
        self.rows.rows().map(|row| self.lattice.element(row))
    }

    fn combination(&self, coefficients: &[Integer]) -> Element {
        self.lattice.element(&self.rows.image(coefficients))
    }

    /// A member of the lattice with coefficients of at most `bound`.
    pub fn random_element(&self, bound: usize, random: &mut Random) -> Element {
        self.combination(&Vec::from_iter(self.rows.rows().map(|_| random.signed(bound))))
    }

    /// A small element of the coset of `element`.
    pub fn reduced(&self, element: &Element) -> Element {
        let denominator = &element.denominator * &self.inverse.denominator;
        let coefficients = self.inverse.numerator.image(&element.coordinates);
        let round = |entry: &Integer| (entry * &self.lattice.denominator).nearest_quotient(&denominator);
        element - &self.combination(&Vec::from_iter(coefficients.iter().map(round)))
    }

    /// An element of the coset of `element` that is not a zero divisor, and is negative under exactly those real
    /// embeddings that `is_negative` says. That has an entry for each.
    pub fn with_signs(
        &self,
        element: &Element,
        embeddings: &ComplexEmbeddings,
        is_negative: &[bool],
    ) -> Element {
        let fits = |candidate: &Element| {
            !candidate.is_zero_divisor() && embeddings.signs(&[candidate])[0] == is_negative
        };
        let mut candidate = self.reduced(element);
        if fits(&candidate) {
            return candidate;
        }
        let mut target = self.direction(embeddings, is_negative);
        loop {
            candidate = &target + &self.reduced(&(element - &target));
            if fits(&candidate) {
                return candidate;
            }
            target = target.scaled(&Integer::from(2));
        }
    }

    /// An element whose images are near −1 under the real embeddings that `is_negative` says, and near 1 under all the
    /// other embeddings. Its signs are checked.
    fn direction(&self, embeddings: &ComplexEmbeddings, is_negative: &[bool]) -> Element {
        let algebra = &self.lattice.algebra;
        let degree = algebra.degree();
        let solve = |Images { balls, bits }: Images| {
            // Two conjugate embeddings give re + im and re − im, which are both 1 exactly when the image is 1.
            let coordinate = |ball: &Ball| &ball.real + &ball.imaginary;
            let system = Matrix::from_fn(degree, degree, |embedding, row| coordinate(&balls[row][embedding]));
            let sign = |embedding| if is_negative.get(embedding) == Some(&true) { -1 } else { 1 };
            let signs =
                Matrix::from_fn(degree, 1, |embedding, _| Integer::from(sign(embedding)).shifted_left(bits));

            let solution = system.solve(&signs)?;
            let numerator = self.rows.image(solution.numerator.entries());
            let direction = Element::reduced(algebra, numerator, solution.denominator);
            let fits = !direction.is_zero_divisor() && embeddings.signs(&[&direction])[0] == is_negative;
            fits.then_some(direction)
        };
        embeddings.refined(&Vec::from_iter(self.rows.rows()), self.rows.bits() + 64, solve)
    }
}
