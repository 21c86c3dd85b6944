//! Lattices and elements in integral coordinates.

use super::{Algebra, Element, Lattice, MaximalOrder};
use super::{Field, FieldCache, has_negative_norm};
use crate::arithmetic::{Integer, Matrix, RationalMatrix, content, hermite_modulo};
use crate::pari::{Factored, NumberField};

impl MaximalOrder {
    pub fn lattice(&self, algebra: &Algebra) -> Lattice {
        Lattice::span(algebra, self.basis.rows(), &self.denominator, &self.denominator)
    }

    /// The Hermite form of a lattice inside O, in integral coordinates.
    pub fn integral_basis(&self, lattice: &Lattice) -> Matrix {
        let rows = (&lattice.basis * &self.to_integral).divided_by(&lattice.denominator);
        hermite_modulo(rows.width(), rows.rows(), &(lattice.exponent() * &self.denominator))
    }

    /// (rows, c) such that the lattice is c · rows in integral coordinates, with c in Q and the
    /// entries coprime integers.
    pub fn primitive_part(&self, lattice: &Lattice) -> (Matrix, Element) {
        let rows = &lattice.basis * &self.to_integral;
        let common = content(&Integer::ZERO, rows.entries());
        let scalar = lattice.algebra.one().iter().map(|entry| entry * &common).collect();
        (rows.divided_by(&common), Element::reduced(&lattice.algebra, scalar, lattice.denominator.clone()))
    }

    /// The element with these coordinates in one field, and 1 in the others.
    pub fn element(&self, algebra: &Algebra, field: usize, coordinates: &[Integer]) -> Element {
        let mut integral = self.to_integral.image(&algebra.one());
        integral[self.fields[field].range.clone()].clone_from_slice(coordinates);
        Element::reduced(algebra, self.basis.image(&integral), self.denominator.clone())
    }
}

/// An element with components in some fields, each with the number of its field, and 1 in the others.
pub(crate) type Components = Vec<(usize, Factored)>;

impl Element {
    /// For an element that is not a zero divisor.
    pub(crate) fn components(&self) -> Components {
        let Factored(parts) = self.algebra.factored(&[(self.clone(), Integer::ONE)]);
        let component = |field: &Field| {
            let own =
                parts.iter().map(|(base, exponent)| (base[field.range.clone()].to_vec(), exponent.clone()));
            Factored(
                own.filter(|(base, _)| !base[0].is_one() || !base[1..].iter().all(Integer::is_zero))
                    .collect(),
            )
        };
        self.algebra.maximal_order().fields.iter().map(component).enumerate().collect()
    }
}

impl Field {
    /// Q[x]/(g) by itself, with the same integral coordinates and the same class group.
    pub fn algebra(&self) -> Algebra {
        let cache = FieldCache::holding([(&self.polynomial, &self.field)]);
        Algebra::assemble(vec![self.polynomial.clone()], None, None, Some(cache))
    }
}

/// For an algebra that is one field.
impl Algebra {
    pub(crate) fn number_field(&self) -> &NumberField {
        &self.maximal_order().fields[0].field
    }

    /// The element with these integral coordinates.
    pub(crate) fn integral_element(&self, coordinates: &[Integer], denominator: &Integer) -> Element {
        let maximal = self.maximal_order();
        Element::reduced(self, maximal.basis.image(coordinates), &maximal.denominator * denominator)
    }

    /// The lattice with this basis in integral coordinates.
    pub(crate) fn integral_lattice(&self, basis: &RationalMatrix) -> Lattice {
        let maximal = self.maximal_order();
        let modulus = basis.numerator.covolume() * &maximal.denominator;
        let rows = &basis.numerator * &maximal.basis;
        Lattice::span(self, rows.rows(), &(&basis.denominator * &maximal.denominator), &modulus)
    }

    /// A product of powers as PARI takes it.
    pub(crate) fn factored(&self, factors: &[(Element, Integer)]) -> Factored {
        let to_integral = &self.maximal_order().to_integral;
        let parts = |(base, exponent): &(Element, Integer)| {
            let denominator = Vec::from_iter(to_integral[0].iter().map(|entry| entry * &base.denominator));
            [(to_integral.image(&base.coordinates), exponent.clone()), (denominator, -exponent)]
        };
        Factored(factors.iter().flat_map(parts).collect())
    }

    /// The inverse of [`factored`](Self::factored).
    pub(crate) fn factors(&self, element: &Factored) -> Vec<(Element, Integer)> {
        let factor = |(base, exponent): &(Vec<Integer>, Integer)| {
            (self.integral_element(base, &Integer::ONE), exponent.clone())
        };
        element.0.iter().map(factor).collect()
    }

    /// Whether the norm of each generator of the units is negative.
    pub(crate) fn unit_signs(&self) -> Vec<bool> {
        let units = &self.number_field().class_group().units;
        units.iter().map(|unit| has_negative_norm(&self.factors(unit))).collect()
    }
}
