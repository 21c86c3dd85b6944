//! The residue field R/P of a prime P above p of an order R, written as F_p[t]/(g).

use crate::algebra::{Element, Order};
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Random, Residues, Subspace};

pub(crate) struct ResidueField {
    /// g: monic, with coefficients from 0 to p − 1.
    pub polynomial: Polynomial,
    /// Lifts of 1, t, t², ... below the degree, in the basis of R.
    lifts: Matrix,
    /// From the basis of R to the coefficients of those powers.
    reduction: Matrix,
    prime_field: BigResidues,
}

impl ResidueField {
    /// `forms` are the linear forms on R/pR that vanish on P. The class t is that of x if x lies in R and generates
    /// the field, and otherwise that of the first element of a fixed random sequence that does.
    pub fn new(order: &Order, p: &Integer, forms: &Subspace<Integer>) -> ResidueField {
        let ring = order.lattice();
        let degree = forms.dimension();
        let prime_field = BigResidues::modulo(p);
        let to_quotient = forms.basis().transposed();
        let one = ring.coordinates_of(&order.algebra().unit_element()).expect("1 lies in a ring");

        let mut random = Random::new(0);
        let random_elements = std::iter::repeat_with(|| {
            let coordinates = Vec::from_iter(ring.basis.rows().map(|_| prime_field.random(&mut random)));
            ring.matrix_of(&ring.member(&coordinates))
        });
        let attempt = |element: Matrix| {
            let element = prime_field.reduce_matrix(&element);
            let next = |power: &Vec<Integer>| Some(prime_field.image(power, &element));
            let powers = std::iter::successors(Some(prime_field.reduce_vector(&one)), next);
            let powers = Matrix::with_rows(one.len(), powers.take(degree + 1));

            let lifts = powers.row_range(0..degree);
            let inverse = prime_field.matrix_inverse(&prime_field.matrix_product(&lifts, &to_quotient), p)?;
            let reduction = prime_field.matrix_product(&to_quotient, &inverse);
            let last_power = prime_field.image(&powers[degree], &reduction);
            let coefficients =
                last_power.iter().map(|entry| prime_field.negative(entry)).chain([Integer::ONE]);
            let polynomial = Polynomial::from_coefficients(coefficients);
            Some(ResidueField { polynomial, lifts, reduction, prime_field: prime_field.clone() })
        };
        let mut candidates = ring.matrix_of_x().into_iter().chain(random_elements);
        candidates.find_map(attempt).expect("at least half of all elements generate")
    }

    /// The coefficients of 1, t, t², ... in the residue of an element of R.
    pub fn residue(&self, order: &Order, element: &Element) -> Vec<Integer> {
        let coordinates = order.lattice().coordinates_of(element).expect("the element lies in the order");
        self.prime_field.image(&self.prime_field.reduce_vector(&coordinates), &self.reduction)
    }

    /// An element of R with this residue.
    pub fn lift(&self, order: &Order, residue: &[Integer]) -> Element {
        order.lattice().member(&self.prime_field.image(&self.prime_field.reduce_vector(residue), &self.lifts))
    }
}
