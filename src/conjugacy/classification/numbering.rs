//! A key for the class of a semisimple matrix: its index in the list of all classes with its polynomial.
//!
//! Building that list is the costly part. A and mA + k have the same conjugators, so each matrix is first *normalised*,
//! and many polynomials then share one list.

use std::sync::Arc;

use super::signature::scalar_modulus;
use crate::algebra::{Algebra, FieldCache, Order};
use crate::arithmetic::{Group, Integer, Matrix, Polynomial};
use crate::conjugacy::MatrixClasses;
use crate::conjugacy::dispatch::Dispatcher;
use crate::pari;
use crate::runtime::{Result, SharedCache};

/// Lists that are kept for other polynomials to find.
const SHARED_LISTS: usize = 1 << 14;

/// (A − k)/m, with m as large as possible and the trace nearest to 0, for a matrix A that is not scalar.
///
/// Matrices with one polynomial and one m get the same k. For (λ − k)/m is integral at each eigenvalue λ, which fixes k
/// modulo m, and a tie in the rounding always goes upwards.
fn normalized(matrix: &Matrix) -> Matrix {
    let primitive = matrix.minus_scalar(&matrix[0][0]).divided_by(&scalar_modulus(matrix));
    primitive.minus_scalar(&primitive.trace().nearest_quotient(&matrix.height().into()))
}

/// What the matrices of one classification share.
pub(super) struct SharedWork {
    /// With the group, and the number fields so far.
    pub dispatcher: Dispatcher,
    /// By the polynomial of the normalised matrices.
    lists: SharedCache<Polynomial, ClassNumbering>,
}

impl SharedWork {
    pub fn new(group: Group) -> SharedWork {
        let dispatcher = Dispatcher { group, fields: FieldCache::default() };
        SharedWork { dispatcher, lists: SharedCache::new(SHARED_LISTS) }
    }

    /// The size of the discriminant on which the cost of a numbering depends, for a square-free polynomial.
    pub fn discriminant_bits(&self, matrix: &Matrix) -> usize {
        let polynomial = pari::characteristic_polynomial(&normalized(matrix));
        Algebra::of_square_free(&polynomial, &self.dispatcher.fields).trace_form().determinant().bits()
    }

    /// For the matrices with the invariants of this one, which is semisimple and not scalar.
    pub fn numbering(&self, matrix: &Matrix) -> Result<ClassNumbering> {
        let polynomial = pari::characteristic_polynomial(&normalized(matrix));
        if let Some(numbering) = self.lists.if_known(&polynomial) {
            return Ok(numbering);
        }
        // In odd size −1 has the determinant −1, so both groups have the classes of GL(n, Z), which are found sooner.
        let group = if matrix.height() % 2 == 1 { Group::General } else { self.dispatcher.group };
        let algebra = Algebra::of_square_free(&pari::radical(&polynomial), &self.dispatcher.fields);
        let list = MatrixClasses::of_order(group, &polynomial, &Order::new(&algebra))?;
        let assumes_grh = list.prove_distinct().is_err();
        Ok(self.lists.get(&polynomial, || ClassNumbering { list: Arc::new(list), assumes_grh }))
    }
}

/// The keys of the matrices that have one set of invariants.
#[derive(Clone)]
pub(super) struct ClassNumbering {
    list: Arc<MatrixClasses>,
    /// Whether it rests on GRH that matrices with different keys are not conjugate.
    pub assumes_grh: bool,
}

impl ClassNumbering {
    /// Matrices with one key are conjugate even without GRH, since PARI proves each ideal that it finds principal.
    pub fn key(&self, matrix: &Matrix) -> Integer {
        self.list.index_of_member(&normalized(matrix))
    }
}
