//! The order in which labels take the places of Q[x]/(f), that is, the primes of its maximal order.
//!
//! It is that of J. Cremona, A. Page and A. Sutherland, *Sorting and labelling integral ideals in a number field*, with
//! the irreducible factors of f as the polynomials of the fields. The places above p in one field are sorted by norm,
//! then by ramification index, and then by the digits of the p-adic factors of its polynomial that they belong to.

use std::sync::Arc;

use crate::arithmetic::Integer;
use crate::local::Localization;
use crate::pari;
use crate::primes::Place;

pub(super) struct PlaceOrder<'a> {
    localization: &'a Localization,
    /// disc(f) · [O : R]. Its valuation at p bounds two precisions: that which tells the p-adic factors of f apart,
    /// and that to which an element of O must agree with one of R to lie in R.
    discriminant: Integer,
    /// For each field, the rank of its polynomial when those are sorted from the constant term up.
    field_ranks: Vec<usize>,
}

impl<'a> PlaceOrder<'a> {
    pub fn new(localization: &'a Localization) -> Self {
        let fields = &localization.maximal_order().fields;
        let polynomials = Vec::from_iter(fields.iter().map(|field| field.polynomial.coefficients()));
        let rank = |own| polynomials.iter().filter(|&other| other < own).count();
        PlaceOrder {
            localization,
            discriminant: localization.algebra().trace_form().determinant() * &localization.index,
            field_ranks: polynomials.iter().map(rank).collect(),
        }
    }

    pub fn field_rank(&self, place: &Place) -> usize {
        self.field_ranks[place.field]
    }

    /// The places above p, by field, norm, ramification and p-adic factor.
    pub fn above(&self, p: &Integer) -> Vec<Arc<Place>> {
        let precision = self.discriminant.valuation(p) + 2;
        let mut places = Place::all_above(self.localization.maximal_order(), p, &p.pow(precision));

        let shape = |place: &Arc<Place>| (self.field_rank(place), place.residue_degree(), place.ramification);
        places.sort_by_key(shape);
        for alike in places.chunk_by_mut(|first, second| shape(first) == shape(second)) {
            if alike.len() > 1 {
                alike.sort_by_cached_key(|place| self.digits(place, precision));
            }
        }
        places
    }

    /// The places above the primes of [O : R], by field, then by norm, and then as in [`above`](Self::above).
    pub fn above_index(&self) -> Vec<Arc<Place>> {
        let mut places =
            Vec::from_iter(self.localization.characteristics().iter().flat_map(|p| self.above(p)));
        places.sort_by_key(|place| (self.field_rank(place), place.norm()));
        places
    }

    /// The lowest digit of each coefficient of the p-adic factor, then the next digit of each, and so on.
    fn digits(&self, place: &Place, precision: usize) -> Vec<Integer> {
        // That factor is the characteristic polynomial of x on the completion.
        let maximal = self.localization.maximal_order();
        let times_x = self.localization.algebra().root().numerator_matrix();
        let products = &maximal.basis.row_range(place.range.clone()) * &times_x;
        let on_field =
            (&products * &maximal.to_integral.columns(place.range.clone())).divided_by(&maximal.denominator);
        // From the basis of the completion to that of the field, times x, and back.
        let on_completion = &(&place.basis * &on_field) * &place.projection;

        let p = &place.characteristic;
        let factor = pari::characteristic_polynomial(&on_completion.modulo(&p.pow(precision)));
        let mut digits = Vec::new();
        for position in 0..precision {
            let power = p.pow(position);
            digits.extend(
                factor.coefficients().iter().map(|coefficient| coefficient.quotient(&power).modulo(p)),
            );
        }
        digits
    }
}
