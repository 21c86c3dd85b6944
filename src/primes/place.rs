//! Primes of the maximal order, each with a basis of its completion, and how they lie over the primes of an order.

use std::ops::Range;
use std::sync::Arc;

use super::Prime;
use crate::algebra::{Lattice, MaximalOrder, Order};
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Residues, Subspace};
use crate::runtime::checkpoint;

/// A *place*: a prime Q of O above p. Its completion O_Q has the basis θ^a π^b, at position b · f + a, where
/// θ generates the residue field of degree f and π is a uniformizer.
pub(crate) struct Place {
    /// The number of its field.
    pub field: usize,
    /// p.
    pub characteristic: Integer,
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
    /// Multiplication by an element τ of the field such that τ/p has the valuation −1 here, and is integral elsewhere.
    anti_uniformizer: Matrix,
}

impl Place {
    /// All the places above p, field by field, with bases modulo its power `modulus`.
    pub fn all_above(maximal: &MaximalOrder, p: &Integer, modulus: &Integer) -> Vec<Arc<Place>> {
        let ring = BigResidues::modulo(modulus);
        let mut places = Vec::new();
        for (number, field) in maximal.fields.iter().enumerate() {
            let ideals = field.number_field.primes_above(p, modulus);

            // The bases of all the completions, one after another, are a basis of O modulo p.
            let mut bases = Matrix::zero(0, field.range.len());
            let mut row_ranges = Vec::new();
            for ideal in &ideals {
                let start = bases.height();
                let f = ideal.residue_polynomial.degree();
                bases.push_row(&ideal.idempotent);
                for row in start + 1..start + ideal.ramification * f {
                    let next = if row < start + f {
                        ideal.residue_root.image(&bases[row - 1])
                    } else {
                        ideal.uniformizer.image(&bases[row - f])
                    };
                    bases.push_row(&ring.reduce_vector(&next));
                }
                row_ranges.push(start..bases.height());
            }
            let inverse = ring.matrix_inverse(&bases, p).expect("the completions make up O modulo p");

            for (ideal, rows) in ideals.into_iter().zip(row_ranges) {
                let basis = bases.row_range(rows.clone());
                let projection = inverse.columns(rows);
                let restricted = |matrix: &Matrix| (&(&basis * matrix) * &projection).modulo(modulus);
                places.push(Arc::new(Place {
                    field: number,
                    characteristic: p.clone(),
                    ramification: ideal.ramification,
                    range: field.range.clone(),
                    residue_root: restricted(&ideal.residue_root),
                    uniformizer: restricted(&ideal.uniformizer),
                    residue_polynomial: ideal.residue_polynomial,
                    anti_uniformizer: ideal.anti_uniformizer,
                    basis,
                    projection,
                }));
            }
        }
        places
    }

    pub fn residue_degree(&self) -> usize {
        self.residue_polynomial.degree()
    }

    /// The number of elements of the residue field.
    pub fn norm(&self) -> Integer {
        self.characteristic.pow(self.residue_degree())
    }

    /// The order of the unit group of the residue field.
    pub fn residue_units(&self) -> Integer {
        self.norm() - Integer::ONE
    }

    /// The images in the residue field, on the powers of θ, of elements of O in integral coordinates.
    pub fn residues(&self, rows: &Matrix) -> Matrix {
        let to_residue_field = self.projection.columns(0..self.residue_degree());
        (&rows.columns(self.range.clone()) * &to_residue_field).modulo(&self.characteristic)
    }

    /// Whether a lattice inside O lies in Q.
    pub fn contains(&self, lattice: &Lattice) -> bool {
        self.residues(&lattice.algebra.maximal_order().integral_rows(lattice)).is_zero()
    }

    /// The rank of O_Q over Z_p.
    pub fn rank(&self) -> usize {
        self.basis.height()
    }

    /// Elements of the field, not all 0, in the basis of O_Q after their least valuation is removed.
    /// It is removed by powers of one fixed element, so on single elements this is multiplicative.
    pub fn unit_part(&self, rows: Matrix) -> Matrix {
        self.valuation_and_unit_part(rows).1
    }

    /// The same with that valuation.
    pub fn valuation_and_unit_part(&self, mut rows: Matrix) -> (usize, Matrix) {
        let mut valuation = 0;
        loop {
            let image = &rows * &self.projection;
            if image
                .rows()
                .flat_map(|row| &row[..self.residue_degree()])
                .any(|entry| !self.characteristic.divides(entry))
            {
                return (valuation, image);
            }
            checkpoint();
            rows = (&rows * &self.anti_uniformizer).divided_by(&self.characteristic);
            valuation += 1;
        }
    }
}

/// A prime P of an order S, with the places Q for which S ∩ Q = P.
pub(crate) struct Fiber {
    pub prime: Prime,
    pub places: Vec<Arc<Place>>,
}

impl Fiber {
    /// The primes of an order under these places, each where the first place above it stands. Two places above p give
    /// the same prime exactly when the same linear forms on S/pS make up their maps to the residue fields.
    pub fn all(ring: &Lattice, places: impl IntoIterator<Item = Arc<Place>>) -> Vec<Fiber> {
        let basis = ring.algebra.maximal_order().integral_rows(ring);
        let order = Arc::new(Order::from_ring(ring.clone()));
        let mut fibers: Vec<Fiber> = Vec::new();
        for place in places {
            let p = &place.characteristic;
            let forms = Subspace::span(&BigResidues::modulo(p), &place.residues(&basis).transposed());
            let is_below = |prime: &Prime| prime.characteristic() == p && *prime.forms() == forms;
            match fibers.iter_mut().find(|fiber| is_below(&fiber.prime)) {
                Some(fiber) => fiber.places.push(place),
                None => {
                    fibers.push(Fiber { prime: Prime::from_forms(&order, p, forms), places: vec![place] })
                }
            }
        }
        fibers
    }
}
