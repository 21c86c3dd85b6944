//! Primes of the maximal order, each with a basis of its completion.

use std::ops::Range;

use crate::algebra::MaximalOrder;
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Residues};
use crate::runtime::checkpoint;

/// A prime Q of O above p. Its completion O_Q has the basis θ^a π^b, at position b · f + a, where
/// θ generates the residue field of degree f and π is a uniformizer.
pub(crate) struct Place {
    pub field: usize,
    pub prime: Integer,
    pub ramification: usize,
    pub residue_polynomial: Polynomial,
    /// The integral coordinates of the field.
    pub range: Range<usize>,
    /// The basis of O_Q in those coordinates, modulo the working power of p.
    pub basis: Matrix,
    /// From those coordinates to the basis of O_Q.
    pub projection: Matrix,
    /// Multiplication by θ and by π on O_Q.
    pub residue_root: Matrix,
    pub uniformizer: Matrix,
    anti_uniformizer: Matrix,
}

impl Place {
    /// All the primes above `prime`, with bases modulo its power `modulus`.
    pub fn all_above(maximal: &MaximalOrder, prime: &Integer, modulus: &Integer) -> Vec<Place> {
        let ring = BigResidues(modulus.clone());
        let mut places = Vec::new();
        for (number, field) in maximal.fields.iter().enumerate() {
            let degree = field.range.len();
            let ideals = field.field.primes_above(prime, modulus);
            let mut basis = Matrix::zero(0, degree);
            for ideal in &ideals {
                let start = basis.height();
                let f = ideal.residue_polynomial.degree();
                basis.push_row(&ideal.idempotent);
                for position in 1..ideal.ramification * f {
                    let (step, matrix) =
                        if position < f { (1, &ideal.residue_root) } else { (f, &ideal.uniformizer) };
                    basis.push_row(&ring.reduce_vector(&matrix.image(&basis[start + position - step])));
                }
            }
            let inverse = ring.matrix_inverse(&basis, prime).expect("the completions make up O modulo p");
            let mut start = 0;
            for ideal in ideals {
                let rows = start..start + ideal.ramification * ideal.residue_polynomial.degree();
                start = rows.end;
                let (basis, projection) =
                    (Matrix::with_rows(degree, rows.clone().map(|i| &basis[i])), inverse.columns(rows));
                let restricted = |matrix: &Matrix| (&(&basis * matrix) * &projection).modulo(modulus);
                places.push(Place {
                    field: number,
                    prime: prime.clone(),
                    ramification: ideal.ramification,
                    range: field.range.clone(),
                    residue_root: restricted(&ideal.residue_root),
                    uniformizer: restricted(&ideal.uniformizer),
                    residue_polynomial: ideal.residue_polynomial,
                    anti_uniformizer: ideal.anti_uniformizer,
                    basis,
                    projection,
                });
            }
        }
        places
    }

    pub fn residue_degree(&self) -> usize {
        self.residue_polynomial.degree()
    }

    /// The order of the unit group of the residue field.
    pub fn residue_units(&self) -> Integer {
        self.prime.pow(self.residue_degree()) - Integer::ONE
    }

    /// The rank of O_Q over Z_p.
    pub fn rank(&self) -> usize {
        self.basis.height()
    }

    /// Elements of the field, not all 0, in the basis of O_Q after their least valuation is removed.
    /// It is removed by powers of one fixed element, so on single elements this is multiplicative.
    pub fn unit_part(&self, mut rows: Matrix) -> Matrix {
        loop {
            let image = &rows * &self.projection;
            if image
                .rows()
                .flat_map(|row| &row[..self.residue_degree()])
                .any(|entry| !self.prime.divides(entry))
            {
                return image;
            }
            checkpoint();
            rows = (&rows * &self.anti_uniformizer).divided_by(&self.prime);
        }
    }
}

/// (place, position in its basis) for the basis of a product of completions, by increasing
/// valuation b/e. So the terms p^c θ^a π^b, ordered by c and then by this list, have the property
/// that those from any layer (c, b, place) onwards span an ideal of O.
pub(super) fn coordinates_by_valuation(places: &[Place]) -> Vec<(usize, usize)> {
    let positions = places.iter().enumerate().flat_map(|(i, place)| (0..place.rank()).map(move |j| (i, j)));
    let mut coordinates: Vec<(usize, usize)> = positions.collect();
    let level = |&(place, position): &(usize, usize)| position / places[place].residue_degree();
    coordinates
        .sort_by(|a, b| (level(a) * places[b.0].ramification).cmp(&(level(b) * places[a.0].ramification)));
    coordinates
}
