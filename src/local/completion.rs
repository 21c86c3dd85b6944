//! The ring O_P: the product of the completions at the places above one singular prime.

use std::ops::Range;
use std::sync::Arc;

use crate::arithmetic::{Integer, Matrix, Residues, power, product_of_powers};
use crate::primes::Place;
use crate::runtime::{checkpoint, reserve};

pub(super) type Vector<Z> = Vec<<Z as Residues>::Element>;
pub(super) type Rows<Z> = Matrix<<Z as Residues>::Element>;

/// One member θ^a π^b of the basis of a product of completions.
#[derive(Clone, Copy)]
pub(super) struct Coordinate {
    pub place: usize,
    /// In the basis of that place.
    pub position: usize,
}

/// The basis of a product of completions, by increasing valuation b/e. So the terms p^c θ^a π^b, ordered by c and
/// then by this list, have the property that those from any layer (c, b, place) onwards span an ideal of O.
pub(super) fn coordinates_by_valuation(places: &[Arc<Place>]) -> Vec<Coordinate> {
    let mut coordinates = Vec::new();
    for (place, own) in places.iter().enumerate() {
        coordinates.extend((0..own.rank()).map(|position| Coordinate { place, position }));
    }
    let level = |coordinate: &Coordinate| coordinate.position / places[coordinate.place].residue_degree();
    let ramification = |coordinate: &Coordinate| places[coordinate.place].ramification;
    coordinates.sort_by(|a, b| (level(a) * ramification(b)).cmp(&(level(b) * ramification(a))));
    coordinates
}

/// O_P modulo p^(k+1), where p^k O_P lies in every lattice of interest. The extra digit determines
/// each lattice L modulo pL. Coordinates are ordered by [`coordinates_by_valuation`], so those of
/// the residue fields come first.
pub(super) struct Completion<Z: Residues> {
    pub ring: Z,
    /// F_p.
    pub field: Z,
    /// p^0, ..., p^k.
    pub powers: Vector<Z>,
    pub prime: Z::Element,
    /// The place of each coordinate.
    pub place: Vec<usize>,
    /// For each coordinate, those that differ from it by a power of θ.
    pub layer: Vec<Range<usize>>,
    /// For each place, the coordinates of its residue field.
    pub residues: Vec<Range<usize>>,
    /// For each i, the (j, l, c) such that c is coordinate l of the product of i and j.
    products: Vec<Vec<(usize, usize, Z::Element)>>,
}

impl<Z: Residues> Completion<Z> {
    /// `None` if Z cannot hold p^(k+1).
    pub fn new(places: &[Arc<Place>], k: usize) -> Option<Self> {
        let prime = &places[0].characteristic;
        let ring = Z::new(&prime.pow(k + 1))?;
        let field = Z::new(prime)?;
        let coordinates = coordinates_by_valuation(places);
        let mut products = vec![Vec::new(); coordinates.len()];
        let mut layer = vec![0..0; coordinates.len()];
        let mut residues = Vec::new();
        for (number, place) in places.iter().enumerate() {
            let own: Vec<usize> =
                (0..coordinates.len()).filter(|&i| coordinates[i].place == number).collect();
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
                let start = own[position - position % f];
                layer[own[position]] = start..start + f;
            }
            residues.push(layer[own[0]].clone());
        }
        Some(Completion {
            powers: (0..=k).map(|exponent| ring.reduce(&prime.pow(exponent))).collect(),
            prime: field.modulus(),
            place: coordinates.iter().map(|coordinate| coordinate.place).collect(),
            ring,
            field,
            layer,
            residues,
            products,
        })
    }

    pub fn rank(&self) -> usize {
        self.place.len()
    }

    /// The dimension of O_P modulo its radical.
    pub fn residue_dimension(&self) -> usize {
        self.residues.last().map_or(0, |range| range.end)
    }

    pub fn zero(&self) -> Vector<Z> {
        vec![Z::Element::default(); self.rank()]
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

    /// The image of `element` in the residue field of `place`.
    pub fn residue(&self, element: &[Z::Element], place: usize) -> Vector<Z> {
        element[self.residues[place].clone()].iter().map(|entry| self.field.convert(entry)).collect()
    }

    pub fn is_unit_at(&self, element: &[Z::Element], place: usize) -> bool {
        element[self.residues[place].clone()].iter().any(|entry| !Z::is_zero(&self.field.convert(entry)))
    }
}
