//! The ring O_P: the product of the completions at the places above one singular prime.

use std::ops::Deref;
use std::sync::Arc;

use super::filtered::{Coordinate, Degrees, FilteredModule, Rows, Vector, coordinates_by_valuation};
use crate::arithmetic::{Integer, Matrix, Residues, power, product_of_powers};
use crate::primes::Place;
use crate::runtime::{checkpoint, reserve};

fn degrees(places: &[Arc<Place>]) -> Vec<Degrees> {
    let of_place = |place: &Arc<Place>| Degrees {
        ramification: place.ramification,
        residue_degree: place.residue_degree(),
    };
    places.iter().map(of_place).collect()
}

/// The basis of O_P, which is made of the bases θ^a π^b of the places.
pub(super) fn coordinates_of(places: &[Arc<Place>]) -> Vec<Coordinate> {
    coordinates_by_valuation(&degrees(places))
}

/// O_P modulo p^(k+1): a filtered module, with a multiplication.
#[derive(Clone)]
pub(super) struct Completion<Z: Residues> {
    module: FilteredModule<Z>,
    /// For each i, the (j, l, c) such that c is coordinate l of the product of i and j.
    products: Vec<Vec<(usize, usize, Z::Element)>>,
}

impl<Z: Residues> Deref for Completion<Z> {
    type Target = FilteredModule<Z>;

    fn deref(&self) -> &FilteredModule<Z> {
        &self.module
    }
}

impl<Z: Residues> Completion<Z> {
    /// `None` if Z cannot hold p^(k+1).
    pub fn new(places: &[Arc<Place>], k: usize) -> Option<Self> {
        let module = FilteredModule::<Z>::new(&places[0].characteristic, &degrees(places), k)?;
        let ring = &module.ring;
        let mut products = vec![Vec::new(); module.rank()];
        for (number, place) in places.iter().enumerate() {
            let own: Vec<usize> = (0..module.rank()).filter(|&i| module.place[i] == number).collect();
            reserve(
                "the multiplication table at a prime",
                Some(own.len().pow(3)),
                4 * size_of::<Z::Element>(),
            );
            let f = place.residue_degree();
            let [root, uniformizer] =
                [&place.residue_root, &place.uniformizer].map(|m| ring.reduce_matrix(m));
            let mut matrices = vec![ring.identity(own.len())];
            for position in 1..own.len() {
                checkpoint();
                matrices.push(if position < f {
                    ring.matrix_product(&root, &matrices[position - 1])
                } else {
                    ring.matrix_product(&uniformizer, &matrices[position - f])
                });
            }
            for (position, matrix) in matrices.iter().enumerate() {
                let entries = own
                    .iter()
                    .zip(matrix.rows())
                    .flat_map(|(&j, row)| own.iter().zip(row).map(move |(&l, c)| (j, l, c.clone())));
                products[own[position]] = entries.filter(|(_, _, c)| !Z::is_zero(c)).collect();
            }
        }
        Some(Completion { module, products })
    }

    /// The element that is 1 at these places and 0 at the others.
    pub fn idempotent(&self, places: impl IntoIterator<Item = usize>) -> Vector<Z> {
        let mut idempotent = self.zero();
        places.into_iter().for_each(|place| idempotent[self.residues[place].start] = self.ring.one());
        idempotent
    }

    pub fn one(&self) -> Vector<Z> {
        self.idempotent(0..self.residues.len())
    }

    pub fn multiply(&self, a: &[Z::Element], b: &[Z::Element]) -> Vector<Z> {
        let mut product = self.zero();
        for (a, terms) in a.iter().zip(&self.products).filter(|(a, _)| !Z::is_zero(a)) {
            for (j, l, c) in terms {
                product[*l] = self.ring.plus_product(&product[*l], &self.ring.product(a, c), &b[*j]);
            }
        }
        product
    }

    pub fn multiplication_matrix(&self, element: &[Z::Element]) -> Rows<Z> {
        let mut matrix = Matrix::zero(self.rank(), self.rank());
        for (a, terms) in element.iter().zip(&self.products).filter(|(a, _)| !Z::is_zero(a)) {
            for (j, l, c) in terms {
                matrix[*j][*l] = self.ring.plus_product(&matrix[*j][*l], a, c);
            }
        }
        matrix
    }

    pub fn power(&self, element: &[Z::Element], exponent: &Integer) -> Vector<Z> {
        power(&element.to_vec(), exponent, || self.one(), |a, b| self.multiply(a, b))
    }

    /// For exponents that are not negative.
    pub fn product_of_powers(&self, factors: impl Iterator<Item = (Vector<Z>, Integer)>) -> Vector<Z> {
        let multiply = |a: &Vector<Z>, b: &Vector<Z>| {
            checkpoint();
            self.multiply(a, b)
        };
        product_of_powers(&Vec::from_iter(factors), || self.one(), multiply)
    }

    pub fn inverse(&self, unit: &[Z::Element]) -> Vector<Z> {
        let inverse = self.ring.matrix_inverse(&self.multiplication_matrix(unit), &self.prime);
        self.ring.image(&self.one(), &inverse.expect("the element is a unit"))
    }
}
