//! Lattices and elements in integral coordinates, which refer to PARI's bases of the rings of integers.

use super::{Algebra, Element, Lattice, MaximalOrder};
use crate::arithmetic::{Integer, Matrix, PowerProduct, Rational, RationalMatrix, content, hermite_modulo};
use crate::pari::IntegralProduct;

/// An integer of one field of an algebra. It counts as 1 in the other fields.
///
/// PARI gives units and generators of ideals as products of powers of these.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct FieldInteger {
    /// The number of the field.
    pub field: usize,
    /// On the integral basis of that field, whose first member is 1.
    pub coordinates: Vec<Integer>,
}

impl PowerProduct<FieldInteger> {
    /// The element that is `product` in one field, and 1 in the others.
    pub fn in_field(field: usize, product: &IntegralProduct) -> Self {
        product.map(|coordinates| FieldInteger { field, coordinates: coordinates.clone() })
    }

    /// The component in one field.
    pub fn component(&self, field: usize) -> IntegralProduct {
        let own = self.factors().iter().filter(|(base, _)| base.field == field);
        own.map(|(base, exponent)| (base.coordinates.clone(), exponent.clone())).collect()
    }

    /// The same product, with bases that are elements of the algebra.
    pub fn in_algebra(&self, algebra: &Algebra) -> PowerProduct<Element> {
        let one = algebra.maximal_order().to_integral.image(&algebra.one());
        self.map(|base| {
            let mut coordinates = one.clone();
            let range = algebra.maximal_order().fields[base.field].range.clone();
            coordinates[range].clone_from_slice(&base.coordinates);
            algebra.integral_element(&coordinates, &Integer::ONE)
        })
    }

    pub fn has_negative_norm(&self, algebra: &Algebra) -> bool {
        let odd_powers: Self =
            self.factors().iter().filter(|(_, exponent)| exponent.is_odd()).cloned().collect();
        let odd_powers = odd_powers.in_algebra(algebra);
        odd_powers.factors().iter().filter(|(base, _)| base.norm().is_negative()).count() % 2 == 1
    }
}

impl Element {
    /// An element that is not a zero divisor, as a quotient of integers in each field.
    pub(crate) fn in_fields(&self) -> PowerProduct<FieldInteger> {
        let maximal = self.algebra.maximal_order();
        let numerator = maximal.to_integral.image(&self.coordinates);
        let mut product = PowerProduct::one();
        for (number, field) in maximal.fields.iter().enumerate() {
            let mut denominator = vec![Integer::ZERO; field.range.len()];
            denominator[0] = self.denominator.clone();
            for (coordinates, exponent) in [(numerator[field.range.clone()].to_vec(), 1), (denominator, -1)] {
                let is_one = coordinates[0].is_one() && coordinates[1..].iter().all(Integer::is_zero);
                if !is_one {
                    product.push(FieldInteger { field: number, coordinates }, exponent.into());
                }
            }
        }
        product
    }
}

/// A lattice as `scalar` times one inside O that lies in no pO.
pub(crate) struct PrimitivePart {
    /// A basis of that lattice, in integral coordinates.
    pub rows: Matrix,
    pub scalar: Rational,
}

impl MaximalOrder {
    /// The basis of a lattice inside O, in integral coordinates.
    pub fn integral_rows(&self, lattice: &Lattice) -> Matrix {
        (&lattice.basis * &self.to_integral).divided_by(&lattice.denominator)
    }

    /// The Hermite form of those rows.
    pub fn integral_basis(&self, lattice: &Lattice) -> Matrix {
        let rows = self.integral_rows(lattice);
        hermite_modulo(rows.width(), rows.rows(), &(lattice.exponent() * &self.denominator))
    }

    pub fn primitive_part(&self, lattice: &Lattice) -> PrimitivePart {
        let rows = &lattice.basis * &self.to_integral;
        let common = content(&Integer::ZERO, rows.entries());
        PrimitivePart { rows: rows.divided_by(&common), scalar: Rational::new(&common, &lattice.denominator) }
    }
}

impl Algebra {
    /// O as a lattice.
    pub(crate) fn integers(&self) -> Lattice {
        let maximal = self.maximal_order();
        Lattice::span(self, maximal.basis.rows(), &maximal.denominator, &maximal.denominator)
    }

    /// The element with these integral coordinates, over a denominator.
    pub(crate) fn integral_element(&self, coordinates: &[Integer], denominator: &Integer) -> Element {
        let maximal = self.maximal_order();
        Element::reduced(self, maximal.basis.image(coordinates), &maximal.denominator * denominator)
    }

    /// The lattice with this triangular basis in integral coordinates.
    pub(crate) fn integral_lattice(&self, basis: &RationalMatrix) -> Lattice {
        let maximal = self.maximal_order();
        let modulus = basis.numerator.covolume() * &maximal.denominator;
        let rows = &basis.numerator * &maximal.basis;
        Lattice::span(self, rows.rows(), &(&basis.denominator * &maximal.denominator), &modulus)
    }
}
