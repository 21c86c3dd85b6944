//! Splitting an order into its completions at the singular primes.

use std::cmp::Reverse;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::interface::{LatticeNumber, LocalOrder};
use super::order::local_order;
use super::place::{Place, coordinates_by_valuation};
use crate::algebra::{Algebra, Lattice, MaximalOrder, Order};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};
use crate::collections::Tuples;
use crate::pari::{self, Factored};
use crate::runtime::Lazy;

/// An order R with its primes that contain the conductor.
pub(crate) struct Localization {
    pub order: Order,
    /// [O : R].
    pub index: Integer,
    /// Those above one rational prime are adjacent. The ones likely to have the most classes come
    /// first, so that in a listing they change least often.
    pub primes: Vec<SingularPrime>,
    conductor: Lazy<Lattice>,
}

pub(crate) struct SingularPrime {
    pub places: Vec<Place>,
    pub local: Arc<dyn LocalOrder>,
    /// The place, and the position in its basis, of each local coordinate.
    coordinates: Vec<(usize, usize)>,
}

impl Localization {
    pub fn new(order: &Order) -> Localization {
        let maximal = order.algebra().maximal_order();
        let basis = maximal.integral_basis(order.lattice());
        let (index, exponent) = (basis.covolume(), basis.triangular_inverse().1);
        let mut rational_primes = pari::prime_divisors(&exponent);
        rational_primes.sort_by_key(|prime| Reverse(index.valuation(prime)));
        let above = |prime| singular_primes_above(maximal, &basis, prime, exponent.valuation(prime));
        Localization {
            order: order.clone(),
            primes: rational_primes.iter().flat_map(above).collect(),
            index,
            conductor: Lazy::default(),
        }
    }

    pub fn algebra(&self) -> &Algebra {
        self.order.algebra()
    }

    pub fn maximal_order(&self) -> &MaximalOrder {
        self.algebra().maximal_order()
    }

    pub fn conductor(&self) -> &Lattice {
        self.conductor.get(|| self.order.lattice().colon(&self.maximal_order().lattice(self.algebra())))
    }

    /// At each singular prime, the weak classes whose ring is the overorder with these numbers.
    pub fn class_ranges(&self, numbers: &[usize]) -> impl Iterator<Item = std::ops::Range<usize>> {
        let range = |(prime, &number): (&SingularPrime, &usize)| {
            let starts = prime.local.class_starts();
            starts[number]..starts[number + 1]
        };
        self.primes.iter().zip(numbers).map(range)
    }

    pub fn is_bass(&self) -> bool {
        self.primes.iter().all(|prime| prime.local.is_bass())
    }

    /// The number at each singular prime of a ring that contains the order.
    pub fn overorder_numbers(&self, ring: &Lattice) -> Vec<usize> {
        let rows = self.maximal_order().primitive_part(ring).0;
        self.primes.iter().map(|prime| prime.local.overorder_number(&prime.localize(&rows))).collect()
    }

    /// At each singular prime: the weak class of a module, and the unit that takes the representative to its
    /// primitive part.
    pub fn identify(&self, module: &Lattice) -> (Vec<usize>, Vec<Vec<Integer>>) {
        let rows = self.maximal_order().primitive_part(module).0;
        self.primes.iter().map(|prime| prime.local.identify(&prime.localize(&rows))).unzip()
    }

    /// The numbers of the multiplicator ring of a weak class.
    pub fn ring_of(&self, classes: &[usize]) -> Vec<usize> {
        let ring = |(prime, &class): (&SingularPrime, _)| prime.local.ring(LatticeNumber::WeakClass(class));
        self.primes.iter().zip(classes).map(ring).collect()
    }

    /// The weak classes whose ring is the overorder with these numbers.
    pub fn classes_with_ring(&self, numbers: &[usize]) -> impl Iterator<Item = Vec<usize>> + use<> {
        let ranges = Vec::from_iter(self.class_ranges(numbers));
        let tuples = Tuples::new(ranges.iter().map(|range| range.len())).all();
        tuples.map(move |offsets| {
            offsets.iter().zip(&ranges).map(|(offset, range)| range.start + offset).collect()
        })
    }

    /// [O : S] for the overorder with these numbers.
    pub fn overorder_index(&self, numbers: &[usize]) -> Integer {
        self.primes
            .iter()
            .zip(numbers)
            .map(|(prime, &number)| prime.characteristic().pow(prime.local.colength(number)))
            .product()
    }
}

fn singular_primes_above(
    maximal: &MaximalOrder,
    basis: &Matrix,
    prime: &Integer,
    k: usize,
) -> Vec<SingularPrime> {
    // Two places lie above one prime of R when the same elements of R vanish at both.
    let field = BigResidues(prime.clone());
    let mut groups: Vec<(Subspace<Integer>, Vec<Place>)> = Vec::new();
    for place in Place::all_above(maximal, prime, &prime.pow(k + 1)) {
        let residues =
            &basis.columns(place.range.clone()) * &place.projection.columns(0..place.residue_degree());
        let forms = Subspace::span(&field, &field.reduce_matrix(&residues).transposed());
        match groups.iter_mut().find(|(other, _)| *other == forms) {
            Some((_, places)) => places.push(place),
            None => groups.push((forms, vec![place])),
        }
    }
    // Where R already has the whole residue field of a lone unramified place, it is maximal.
    groups.retain(|(forms, places)| forms.dimension() < places.iter().map(Place::rank).sum::<usize>());
    let singular = groups.into_iter().filter_map(|(_, places)| {
        let coordinates = coordinates_by_valuation(&places);
        let local = local_order(&places, k, &localize(&places, &coordinates, basis));
        (local.colength(0) > 0).then_some(SingularPrime { places, local, coordinates })
    });
    let mut singular: Vec<SingularPrime> = singular.collect();
    singular.sort_by_key(|prime| Reverse(prime.local.colength(0)));
    singular
}

fn localize(places: &[Place], coordinates: &[(usize, usize)], rows: &Matrix) -> Matrix {
    let parts: Vec<Matrix> =
        places.iter().map(|place| place.unit_part(rows.columns(place.range.clone()))).collect();
    Matrix::from_fn(rows.height(), coordinates.len(), |i, j| {
        parts[coordinates[j].0][i][coordinates[j].1].clone()
    })
}

impl SingularPrime {
    pub fn characteristic(&self) -> &Integer {
        &self.places[0].prime
    }

    /// The rank of O_P over Z_p.
    pub fn rank(&self) -> usize {
        self.coordinates.len()
    }

    fn has_place_in(&self, field: usize) -> bool {
        self.places.iter().any(|place| place.field == field)
    }

    /// Local coordinates of a lattice in integral coordinates, scaled so that it generates O_P.
    pub fn localize(&self, rows: &Matrix) -> Matrix {
        localize(&self.places, &self.coordinates, rows)
    }

    /// The function that gives the unit part of the element that has some components, each with the number
    /// of its field, and is 1 in the other fields. It caches the factors, which related elements share.
    pub fn unit_part_function<'a>(&self) -> impl FnMut(&[(usize, &'a Factored)]) -> Vec<Integer> {
        let mut known = FxHashMap::default();
        move |components| {
            let mut factors = Vec::new();
            for &(field, component) in components.iter().filter(|(field, _)| self.has_place_in(*field)) {
                for (base, exponent) in &component.0 {
                    let part = known.entry((field, base)).or_insert_with(|| self.unit_part(field, base));
                    factors.push((part.clone(), exponent.clone()));
                }
            }
            self.local.product(&factors)
        }
    }

    /// The unit part of an integral element of one field, which counts as 1 in the others.
    fn unit_part(&self, field: usize, element: &[Integer]) -> Vec<Integer> {
        let part = |place: &Place| {
            (place.field == field).then(|| place.unit_part(Matrix::with_rows(element.len(), [element])))
        };
        let parts: Vec<Option<Matrix>> = self.places.iter().map(part).collect();
        let entry = |&(place, position): &(usize, usize)| {
            parts[place].as_ref().map_or(usize::from(position == 0).into(), |part| part[0][position].clone())
        };
        self.coordinates.iter().map(entry).collect()
    }

    /// The basis of O_P in integral coordinates, modulo the working power of p.
    pub fn basis(&self, degree: usize) -> Matrix {
        let mut basis = Matrix::zero(self.rank(), degree);
        for (i, &(place, position)) in self.coordinates.iter().enumerate() {
            let place = &self.places[place];
            basis[i][place.range.clone()].clone_from_slice(&place.basis[position]);
        }
        basis
    }

    /// P itself: the elements of the order that vanish at a place above it.
    pub fn ideal(&self, order: &Order) -> Lattice {
        let (lattice, place, field) =
            (order.lattice(), &self.places[0], BigResidues(self.characteristic().clone()));
        let rows = order.algebra().maximal_order().primitive_part(lattice).0;
        let residues =
            &rows.columns(place.range.clone()) * &place.projection.columns(0..place.residue_degree());
        let kernel = Subspace::kernel(&field, &field.reduce_matrix(&residues));
        let generators = (kernel.basis() * &lattice.basis).stacked(&lattice.basis.scaled(&field.0));
        Lattice::span(
            order.algebra(),
            generators.rows(),
            &lattice.denominator,
            &(lattice.exponent() * &field.0),
        )
    }
}
