//! Splitting copies of one small module T off the module M of a matrix, over Z.
//!
//! Vectors are rows, so sf is s followed by f. A map s: T → M is the inclusion of a direct summand exactly when some
//! *retraction* f: M → T has sf = 1. For a given s that is a linear system in f. Short s are tried in turn, each with
//! the f that kill the earlier ones. The matrix of all the compositions is then unitriangular, so M is the sum of the
//! copies and of the common kernel of the f.
//!
//! This is a search. It may miss a copy, which then stays in the rest.

use std::sync::Arc;

use super::descent::Conjugate;
use super::search::MatrixLattice;
use crate::algebra::FieldCache;
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::modules::{Module, RationalForm};
use crate::pari;

/// Sums of basis maps that may fail one after another before the search ends.
const FAILURES: usize = 24;

/// T.
pub(super) struct Summand {
    /// The matrix of x on it.
    pub matrix: Matrix,
    pub form: Arc<RationalForm>,
}

/// What is left of a module.
pub(super) struct Rest {
    pub matrix: Matrix,
    /// In the coordinates of the whole.
    pub basis: Matrix,
}

/// The lattice of the maps from a small module with this rational form to another, unless it is 0. `to_standard` gives
/// the coordinates on its cyclic summands Q[x]/(g^k), each of which has the basis of the g^a x^b.
fn maps(form: &Arc<RationalForm>, source: &Matrix, target: &Matrix) -> Option<MatrixLattice> {
    let to_standard = Module::of_matrix(form, source).to_standard.numerator;
    let mut rational_basis = Vec::new();
    for block in &form.blocks {
        // The generator of a summand Q[x]/(g^k) can go to any vector that g^k kills.
        let g = block.polynomial().at_matrix(target);
        let killed = pari::kernel(&g.powers().nth(block.exponent).expect("the powers do not end"));
        for vector in killed.rows() {
            let mut layer = target.krylov(vector, block.degree());
            let mut images = layer.clone();
            for _ in 1..block.exponent {
                layer = &layer * &g;
                images = images.stacked(&layer);
            }
            for number in 0..block.multiplicity {
                rational_basis.push(&to_standard.columns(block.summand(number)) * &images);
            }
        }
    }
    (!rational_basis.is_empty()).then(|| MatrixLattice::saturating(&rational_basis))
}

/// The coordinates of a vector in a Hermite form of any rank, if it lies in its span. A pivot is the last entry of its
/// row that is not 0.
fn coordinates_in_span(form: &Matrix, mut vector: Vec<Integer>) -> Option<Vec<Integer>> {
    let mut coordinates = vec![Integer::ZERO; form.height()];
    for (coordinate, row) in coordinates.iter_mut().zip(form.rows()).rev() {
        let pivot = row.iter().rposition(|entry| !entry.is_zero()).expect("the rows are independent");
        *coordinate = vector[pivot].quotient(&row[pivot]);
        add_multiple(&mut vector, &-&*coordinate, row);
    }
    vector.iter().all(Integer::is_zero).then_some(coordinates)
}

/// A basis of the maps f: M → T that kill the copies so far. Each is transposed, so it is a map between the duals.
struct Retractions {
    basis: Vec<Matrix>,
}

impl Retractions {
    /// One with sf = 1, transposed, if there is one. Only those that kill s are then kept.
    fn take_for(&mut self, inclusion: &Matrix) -> Option<Matrix> {
        let size = inclusion.height();
        let columns = inclusion.transposed();
        let mut idle = Vec::new();
        let mut active = Matrix::zero(0, inclusion.entries().len());
        let mut compositions = Matrix::zero(0, size * size);
        for (number, map) in self.basis.iter().enumerate() {
            let composition = map * &columns;
            if composition.is_zero() {
                idle.push(number);
            } else {
                active.push_row(map.entries());
                compositions.push_row(composition.entries());
            }
        }
        let identity = Matrix::identity(size).into_entries();
        if active.height() == 0 {
            return None;
        }
        let coordinates = coordinates_in_span(&pari::hermite_form(&compositions), identity)?;

        // This is the same Hermite form. The first rows of the transform are the relations among the compositions.
        let (form, transform) = pari::hermite_transform(&compositions);
        let nullity = compositions.height() - form.height();
        let combination = transform.row_range(nullity..compositions.height()).image(&coordinates);
        let killing = &transform.row_range(0..nullity) * &active;

        let mut basis = Vec::from_iter(idle.into_iter().map(|number| self.basis[number].clone()));
        basis.extend(killing.rows().map(|row| Matrix::with_height(size, row.to_vec())));
        self.basis = basis;
        Some(Matrix::with_height(size, active.image(&combination)))
    }
}

impl Summand {
    pub fn new(matrix: Matrix, fields: &FieldCache) -> Summand {
        Summand { form: RationalForm::of_unfactored(&matrix, fields), matrix }
    }
}

impl Rest {
    /// Takes out as many copies of T as turn up, and gives their bases in the coordinates of the whole.
    pub fn split_off(&mut self, summand: &Summand) -> Vec<Matrix> {
        let size = self.matrix.height();
        if summand.matrix.height() > size {
            return Vec::new();
        }
        let inclusions = maps(&summand.form, &summand.matrix, &self.matrix);
        let dual_maps = maps(&summand.form, &summand.matrix.transposed(), &self.matrix.transposed());
        let Some((inclusions, dual_maps)) = inclusions.zip(dual_maps) else { return Vec::new() };
        let mut retractions = Retractions { basis: dual_maps.basis().collect() };

        let mut copies = Vec::new();
        let mut functionals = Matrix::zero(0, size);
        let mut most_attempts = inclusions.rank() + FAILURES;
        for (attempt, inclusion) in inclusions.samples().enumerate() {
            if attempt >= most_attempts || retractions.basis.is_empty() {
                break;
            }
            if let Some(retraction) = retractions.take_for(&inclusion) {
                retraction.rows().for_each(|row| functionals.push_row(row));
                copies.push(inclusion);
                most_attempts = most_attempts.max(attempt + 1 + FAILURES);
            }
        }
        if copies.is_empty() {
            return copies;
        }

        let taken = functionals.height();
        let complement = pari::kernel(&functionals.transposed());
        let basis = Matrix::with_rows(size, copies.iter().chain([&complement]).flat_map(Matrix::rows));
        let in_whole = copies.iter().map(|copy| copy * &self.basis).collect();
        let in_basis = Conjugate::new(&self.matrix, basis).matrix;
        self.matrix = in_basis.square_block(taken..size);
        // A no for the rest has no conjugator whose check would show a fault here.
        let blocks = std::iter::repeat_n(&summand.matrix, copies.len()).chain([&self.matrix]);
        assert!(in_basis == Matrix::block_diagonal(blocks), "the copies are direct summands");
        self.basis = &complement * &self.basis;
        in_whole
    }
}
