//! The number fields of an algebra, and its maximal order O.

use std::ops::Range;
use std::sync::Arc;

use super::FieldCache;
use super::table::Table;
use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::pari::{self, KnownOrder, NumberField};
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

pub(crate) struct Field {
    pub field: Arc<NumberField>,
    /// The irreducible factor of the algebra's polynomial that gives it.
    pub polynomial: Polynomial,
    /// Its part of the integral coordinates.
    pub range: Range<usize>,
}

impl MaximalOrder {
    pub(super) fn new(
        polynomials: &[Polynomial],
        table: Option<&Table>,
        cache: Option<&FieldCache>,
    ) -> MaximalOrder {
        let table = table.map(|table| (&table.in_powers, table.trace_form.determinant()));
        let local_cache = FieldCache::default();
        let (mut fields, mut blocks) = (Vec::<Field>::new(), Vec::new());
        for polynomial in polynomials {
            let mut columns = Matrix::zero(0, polynomial.degree());
            for (own, _) in pari::factor_polynomial(polynomial) {
                let (factor, powers) = normalized(own.clone(), polynomial.degree());
                let field = match &table {
                    None => cache.unwrap_or(&local_cache).field(&factor),
                    Some(((basis, denominator), discriminant)) => {
                        let known = KnownOrder { generators: basis * &powers, denominator, discriminant };
                        Arc::new(NumberField::new(&factor, Some(known)))
                    }
                };
                columns = columns.stacked(&(&powers * &field.powers).transposed());
                let start = fields.last().map_or(0, |previous| previous.range.end);
                fields.push(Field { range: start..start + field.degree(), field, polynomial: own });
            }
            blocks.push(columns.transposed());
        }
        let mut to_integral = Matrix::block_diagonal(&blocks);
        if let Some(((basis, denominator), _)) = table {
            to_integral = (basis * &to_integral).divided_by(denominator);
        }
        let (basis, denominator) = to_integral.inverse().expect("both are bases of the algebra");
        MaximalOrder { fields, to_integral, basis, denominator }
    }

    /// Itself, proved to be maximal if the current call asks for proofs.
    pub(super) fn certified(&self) -> &MaximalOrder {
        if runtime::certifying() {
            self.fields.iter().for_each(|field| field.field.certify());
        }
        self
    }

    /// Whether class groups and units computed in the current call rest on GRH.
    pub fn assumes_grh(&self) -> bool {
        !runtime::certifying() && self.fields.iter().any(|field| field.range.len() > 1)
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
