//! Subspaces of F_p^n. The `field` passed to each function is Z/p.

use super::{Matrix, Residues};

/// Room for this many rows is taken at once, since growing by steps costs as much as the arithmetic.
const FIRST_ROWS: usize = 12;

/// A subspace in reduced echelon form, so equal subspaces are equal values. Each pivot is the
/// first non-zero entry of its row, and the rows are in the order of their pivots.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(crate) struct Subspace<Element> {
    basis: Matrix<Element>,
    pivots: Vec<usize>,
}

impl<Element: Clone + Default + Eq> Subspace<Element> {
    pub fn zero(ambient_dimension: usize) -> Self {
        Subspace { basis: Matrix::zero(0, ambient_dimension), pivots: Vec::new() }
    }

    pub fn span<Z: Residues<Element = Element>>(field: &Z, rows: &Matrix<Element>) -> Self {
        Subspace::zero(rows.width()).plus(field, rows)
    }

    /// The vectors v with v · matrix = 0.
    pub fn kernel<Z: Residues<Element = Element>>(field: &Z, matrix: &Matrix<Element>) -> Self {
        Subspace::span(field, &Subspace::span(field, &matrix.transposed()).annihilator(field))
    }

    pub fn basis(&self) -> &Matrix<Element> {
        &self.basis
    }

    pub fn pivots(&self) -> &[usize] {
        &self.pivots
    }

    pub fn dimension(&self) -> usize {
        self.pivots.len()
    }

    /// The columns without a pivot, which give coordinates on the quotient.
    pub fn free_columns(&self) -> impl Iterator<Item = usize> {
        (0..self.basis.width()).filter(|column| !self.pivots.contains(column))
    }

    /// Clears the pivot columns of `vector`.
    #[inline]
    pub fn reduce<Z: Residues<Element = Element>>(&self, field: &Z, vector: &mut [Element]) {
        for (row, &pivot) in self.basis.rows().zip(&self.pivots) {
            let factor = vector[pivot].clone();
            field.subtract_multiple(&mut vector[pivot..], &factor, &row[pivot..]);
        }
    }

    pub fn contains<Z: Residues<Element = Element>>(&self, field: &Z, vector: &[Element]) -> bool {
        let mut vector = vector.to_vec();
        self.reduce(field, &mut vector);
        vector.iter().all(Z::is_zero)
    }

    /// Adds `vector`, which is overwritten, and says whether the subspace grew.
    pub fn insert<Z: Residues<Element = Element>>(&mut self, field: &Z, vector: &mut [Element]) -> bool {
        self.reduce(field, vector);
        let Some(pivot) = vector.iter().position(|entry| !Z::is_zero(entry)) else { return false };
        if vector[pivot] != field.one() {
            let inverse = field.inverse(&vector[pivot]);
            field.scale(vector, &inverse);
        }
        let position = self.pivots.partition_point(|&other| other < pivot);
        for row in 0..position {
            let factor = self.basis[row][pivot].clone();
            field.subtract_multiple(&mut self.basis[row][pivot..], &factor, &vector[pivot..]);
        }
        let width = vector.len();
        if self.pivots.is_empty() {
            self.basis.reserve_rows(width.min(FIRST_ROWS));
            self.pivots.reserve(width.min(FIRST_ROWS));
        }
        self.basis.push_row(vector);
        self.basis.entries_mut()[position * width..].rotate_right(width);
        self.pivots.insert(position, pivot);
        true
    }

    /// The sum with the span of the rows.
    pub fn plus<Z: Residues<Element = Element>>(mut self, field: &Z, rows: &Matrix<Element>) -> Self {
        let mut vector = vec![Element::default(); rows.width()];
        for row in rows.rows() {
            vector.clone_from_slice(row);
            self.insert(field, &mut vector);
        }
        self
    }

    /// A basis of the linear forms that vanish here. They are the coordinates on the quotient.
    pub fn annihilator<Z: Residues<Element = Element>>(&self, field: &Z) -> Matrix<Element> {
        let width = self.basis.width();
        let mut forms = Matrix::zero(width - self.dimension(), width);
        for (form, column) in self.free_columns().enumerate() {
            forms[form][column] = field.one();
            for (row, &pivot) in self.basis.rows().zip(&self.pivots) {
                forms[form][pivot] = field.negative(&row[column]);
            }
        }
        forms
    }

    /// The coordinates of a vector of the subspace.
    pub fn coordinates(&self, vector: &[Element]) -> Vec<Element> {
        self.pivots.iter().map(|&pivot| vector[pivot].clone()).collect()
    }

    /// A complement to `smaller` in this subspace: its vectors that `smaller` leaves unreduced.
    pub fn modulo<Z: Residues<Element = Element>>(&self, field: &Z, smaller: &Self) -> Self {
        let mut rows = self.basis.clone();
        (0..rows.height()).for_each(|row| smaller.reduce(field, &mut rows[row]));
        Subspace::span(field, &rows)
    }
}
