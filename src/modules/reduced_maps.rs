//! A lattice of homomorphisms modulo a prime power p^k, and the way back to it from matrices modulo p^k.
//!
//! The lattice is *saturated*: it holds every integer matrix in its span over Q. So its basis stays independent modulo
//! p, and a map is determined modulo p^k by as many of its entries as the lattice has rank.

use super::homomorphisms::Homomorphisms;
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, WordResidues};
use crate::runtime::checkpoint;

pub(super) struct ReducedMaps<'a> {
    pub maps: &'a Homomorphisms,
    /// Z/p, and Z/p^k.
    pub field: BigResidues,
    pub ring: BigResidues,
    /// The positions of entries that determine a map.
    positions: Vec<usize>,
    /// From the entries there to coordinates in the basis.
    to_coordinates: Matrix,
}

/// Such positions, and the inverse modulo p^k of the columns of the basis there.
fn determining_entries<Z: Residues>(field: &Z, ring: &Z, basis: &Matrix) -> (Vec<usize>, Matrix) {
    let positions = Subspace::span(field, &field.reduce_matrix(basis)).pivots().to_vec();
    checkpoint();
    let square = Matrix::from_fn(basis.height(), basis.height(), |row, column| {
        ring.reduce(&basis[row][positions[column]])
    });
    let inverse = ring.matrix_inverse(&square, &field.modulus()).expect("the lattice is saturated");
    (positions, inverse.map(Z::lift))
}

impl<'a> ReducedMaps<'a> {
    /// `precision` is k.
    pub fn new(maps: &'a Homomorphisms, p: &Integer, precision: usize) -> Self {
        let field = BigResidues::modulo(p);
        let ring = BigResidues::modulo(&p.pow(precision));
        let (positions, to_coordinates) = match WordResidues::new(p).zip(WordResidues::new(&ring.modulus)) {
            Some((word_field, word_ring)) => determining_entries(&word_field, &word_ring, &maps.basis),
            None => determining_entries(&field, &ring, &maps.basis),
        };
        ReducedMaps { maps, field, ring, positions, to_coordinates }
    }

    /// A homomorphism over Z that is congruent to `matrix`, modulo any power of p up to p^k for which there is one.
    pub fn lift(&self, matrix: &Matrix) -> Matrix {
        let entries = Vec::from_iter(
            self.positions.iter().map(|&position| self.ring.reduce(&matrix.entries()[position])),
        );
        self.maps.combination(&self.ring.image(&entries, &self.to_coordinates))
    }

    /// The product of one or more matrices, modulo p^k.
    pub fn product(&self, factors: &[&Matrix]) -> Matrix {
        let mut product = self.ring.reduce_matrix(factors[0]);
        for factor in &factors[1..] {
            product = self.ring.reduce_matrix(&(&product * factor));
        }
        product
    }
}
