//! The number fields of an algebra, and its maximal order O.

use std::ops::Range;
use std::sync::Arc;

use super::FieldCache;
use super::table::Table;
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::pari::{self, ClassGroup, KnownOrder, NumberField};
use crate::runtime;

/// O as the product of the rings of integers. *Integral coordinates* are those in PARI's bases of
/// these rings, one after another.
pub(crate) struct MaximalOrder {
    pub fields: Vec<Field>,
    /// The basis of the algebra in integral coordinates.
    pub to_integral: Matrix,
    /// The basis of O in the algebra's coordinates, times `denominator`.
    pub basis: Matrix,
    pub denominator: Integer,
}

#[derive(Clone)]
pub(crate) struct Field {
    pub number_field: Arc<NumberField>,
    /// The irreducible factor of the algebra's polynomial that gives it.
    pub polynomial: Polynomial,
    /// Its part of the integral coordinates.
    pub range: Range<usize>,
}

impl Field {
    pub fn class_group(&self) -> &ClassGroup {
        self.number_field.class_group()
    }
}

/// The range of `length` coordinates that follows those of the fields so far.
fn next_range(fields: &[Field], length: usize) -> Range<usize> {
    let start = fields.last().map_or(0, |previous| previous.range.end);
    start..start + length
}

impl MaximalOrder {
    pub(super) fn new(polynomials: &[Polynomial], table: Option<&Table>, cache: &FieldCache) -> MaximalOrder {
        let table_discriminant = table.map(|table| table.trace_form.determinant());
        let mut fields = Vec::new();
        let mut blocks = Vec::new();
        for polynomial in polynomials {
            let mut columns = Matrix::zero(0, polynomial.degree());
            for (own, _) in pari::factor_polynomial(polynomial) {
                let (factor, powers) = normalized(own.clone(), polynomial.degree());
                let number_field = match table.zip(table_discriminant.as_ref()) {
                    None => cache.field(&factor),
                    Some((Table { in_powers, .. }, discriminant)) => {
                        let generators = &in_powers.numerator * &powers;
                        let known =
                            KnownOrder { generators, denominator: &in_powers.denominator, discriminant };
                        Arc::new(NumberField::new(&factor, Some(known), &cache.primes))
                    }
                };
                columns = columns.stacked(&(&powers * &number_field.powers).transposed());
                let range = next_range(&fields, number_field.degree());
                fields.push(Field { range, number_field, polynomial: own });
            }
            blocks.push(columns.transposed());
        }
        let mut to_integral = Matrix::block_diagonal(&blocks);
        if let Some(Table { in_powers, .. }) = table {
            to_integral = (&in_powers.numerator * &to_integral).divided_by(&in_powers.denominator);
        }
        let basis = to_integral.inverse().expect("both are bases of the algebra");
        MaximalOrder { fields, to_integral, basis: basis.numerator, denominator: basis.denominator }
    }

    /// That of the product of their algebras.
    pub(super) fn product<'a>(factors: impl Iterator<Item = &'a MaximalOrder>) -> MaximalOrder {
        let mut fields = Vec::new();
        let mut to_integral = Vec::new();
        let mut bases = Vec::new();
        for factor in factors {
            for field in &factor.fields {
                fields.push(Field { range: next_range(&fields, field.range.len()), ..field.clone() });
            }
            to_integral.push(&factor.to_integral);
            bases.push(factor.rational_basis());
        }
        let RationalMatrix { numerator: basis, denominator } = RationalMatrix::block_diagonal(&bases);
        MaximalOrder { fields, to_integral: Matrix::block_diagonal(to_integral), basis, denominator }
    }

    /// The basis of O in the algebra's coordinates.
    pub fn rational_basis(&self) -> RationalMatrix {
        RationalMatrix { numerator: self.basis.clone(), denominator: self.denominator.clone() }
    }

    /// Itself, proved to be maximal if the current call asks for proofs.
    pub(super) fn certified(&self) -> &MaximalOrder {
        if runtime::certifying() {
            self.fields.iter().for_each(|field| field.number_field.certify());
        }
        self
    }
}

/// The lesser of ±g(±x), so that the two share a field, and the first `count` powers of a root of
/// g in powers of its root.
fn normalized(factor: Polynomial, count: usize) -> (Polynomial, Matrix) {
    let reflected = factor.reflected();
    let sign = Integer::from(if reflected < factor { -1 } else { 1 });
    let factor = factor.min(reflected);
    let next =
        |power: &Vec<Integer>| Some(factor.times_root(power).iter().map(|entry| entry * &sign).collect());
    let powers = std::iter::successors(Some(factor.remainder(vec![Integer::ONE])), next).take(count);
    let powers = Matrix::with_rows(factor.degree(), powers);
    (factor, powers)
}
