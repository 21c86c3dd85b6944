//! A prime P of an order R that is not invertible, with the completion R_P and coordinates on O_P.
//!
//! O_P is the product of the completions of the maximal order at the places above P. The *unit part* of an element
//! is what remains at each place when its valuation is removed, by powers of one fixed element.

use std::cmp::Reverse;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::completion::coordinates_of;
use super::filtered::Coordinate;
use super::interface::LocalOrder;
use super::order::local_order;
use crate::algebra::{FieldInteger, Lattice};
use crate::arithmetic::{Integer, Matrix, PowerProduct};
use crate::primes::{Fiber, Place, Prime};

pub(crate) struct SingularPrime {
    pub prime: Prime,
    places: Vec<Arc<Place>>,
    /// R_P.
    pub local: Arc<dyn LocalOrder>,
    coordinates: Vec<Coordinate>,
}

/// Rows in integral coordinates, scaled so that they generate O_P, in the coordinates of O_P.
fn localize(places: &[Arc<Place>], coordinates: &[Coordinate], rows: &Matrix) -> Matrix {
    let parts = Vec::from_iter(places.iter().map(|place| place.unit_part(rows.columns(place.range.clone()))));
    Matrix::from_fn(rows.height(), coordinates.len(), |row, column| {
        let Coordinate { place, position } = coordinates[column];
        parts[place][row][position].clone()
    })
}

impl SingularPrime {
    /// The singular primes above p, those at which O/R is longest first. `basis` is that of the order in integral
    /// coordinates, and at p the order contains p^depth O.
    pub(super) fn all_above(
        order: &Lattice,
        basis: &Matrix,
        p: &Integer,
        depth: usize,
    ) -> Vec<SingularPrime> {
        // Modulo p^(depth + 1), every lattice between p times the conductor and O is determined.
        let places = Place::all_above(order.algebra.maximal_order(), p, &p.pow(depth + 1));
        let mut singular = Vec::new();
        for Fiber { prime, places } in Fiber::all(order, places) {
            // Where R has the whole residue field of a lone unramified place, it is maximal.
            if prime.residue_degree() == places.iter().map(|place| place.rank()).sum::<usize>() {
                continue;
            }
            let coordinates = coordinates_of(&places);
            let local = local_order(&places, depth, &localize(&places, &coordinates, basis));
            // The colength of overorder 0, which is R_P, is the length of O_P/R_P.
            if local.colength(0) > 0 {
                singular.push(SingularPrime { prime, places, local, coordinates });
            }
        }
        singular.sort_by_key(|prime| Reverse(prime.local.colength(0)));
        singular
    }

    pub fn characteristic(&self) -> &Integer {
        self.prime.characteristic()
    }

    pub fn places(&self) -> &[Arc<Place>] {
        &self.places
    }

    /// The numbers of the weak classes whose ring is the local overorder with this number.
    pub fn class_range(&self, overorder: usize) -> Range<usize> {
        let starts = self.local.class_starts();
        starts[overorder]..starts[overorder + 1]
    }

    /// The numbers of the minimal local overorders of the one with this number.
    pub fn covers(&self, overorder: usize) -> impl Iterator<Item = usize> {
        let inclusions = self.local.inclusions();
        let own = &inclusions[inclusions.partition_point(|&(smaller, _)| smaller < overorder)..];
        own.iter().take_while(move |&&(smaller, _)| smaller == overorder).map(|&(_, larger)| larger)
    }

    /// The number of weak classes of each local overorder.
    pub fn class_counts(&self) -> Vec<Integer> {
        self.local.class_starts().windows(2).map(|pair| (pair[1] - pair[0]).into()).collect()
    }

    /// The rank of O_P over Z_p.
    pub fn rank(&self) -> usize {
        self.coordinates.len()
    }

    /// The basis of O_P in integral coordinates, modulo the working power of p.
    pub fn basis(&self, degree: usize) -> Matrix {
        let mut basis = Matrix::zero(self.rank(), degree);
        for (row, coordinate) in self.coordinates.iter().enumerate() {
            let place = &self.places()[coordinate.place];
            basis[row][place.range.clone()].clone_from_slice(&place.basis[coordinate.position]);
        }
        basis
    }

    /// Local coordinates of a lattice in integral coordinates, scaled so that it generates O_P.
    pub fn localize(&self, rows: &Matrix) -> Matrix {
        localize(self.places(), &self.coordinates, rows)
    }

    /// The unit part of each element. Related elements share bases, and each base is treated once.
    pub(super) fn unit_parts(&self, elements: &[PowerProduct<FieldInteger>]) -> Vec<Vec<Integer>> {
        let mut known = FxHashMap::default();
        let mut unit_parts = Vec::new();
        for element in elements {
            let mut product = PowerProduct::one();
            for (base, exponent) in element.factors() {
                if self.places().iter().any(|place| place.field == base.field) {
                    let part = known.entry(base).or_insert_with(|| self.unit_part(base));
                    product.push(part.clone(), exponent.clone());
                }
            }
            unit_parts.push(self.local.product(&product));
        }
        unit_parts
    }

    fn unit_part(&self, integer: &FieldInteger) -> Vec<Integer> {
        let at_place = |place: &Arc<Place>| {
            (place.field == integer.field).then(|| place.unit_part(Matrix::single_row(&integer.coordinates)))
        };
        let parts = Vec::from_iter(self.places().iter().map(at_place));
        let entry = |&Coordinate { place, position }: &Coordinate| match &parts[place] {
            Some(part) => part[0][position].clone(),
            // In the other fields the element is 1, which is the first member of the basis of each completion.
            None => Integer::from(usize::from(position == 0)),
        };
        self.coordinates.iter().map(entry).collect()
    }
}
