//! Dense matrices. Vectors are rows, and a matrix acts on their right.

use std::fmt;
use std::ops::{Index, IndexMut, Mul};

use super::Integer;
use super::counted_vec::CountedVec;
use crate::runtime::{Result, checkpoint, require};

/// A dense matrix, of integers unless another entry type is named.
#[derive(Clone, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Matrix<T = Integer> {
    height: usize,
    width: usize,
    entries: CountedVec<T>,
}

impl<T> Matrix<T> {
    /// The number of rows.
    pub fn height(&self) -> usize {
        self.height
    }

    /// The number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// The rows, from the top.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator + Clone {
        (0..self.height).map(|row| &self[row])
    }

    pub(crate) fn into_entries(self) -> Vec<T> {
        self.entries.into_vec()
    }

    /// The entries, row after row.
    pub fn entries(&self) -> &[T] {
        &self.entries
    }

    pub(crate) fn entries_mut(&mut self) -> &mut [T] {
        &mut self.entries
    }

    pub(crate) fn from_entries(height: usize, width: usize, entries: Vec<T>) -> Self {
        debug_assert_eq!(entries.len(), height * width);
        Matrix { height, width, entries: CountedVec::adopt(entries) }
    }

    /// The matrix with these entries, row after row. The height is not 0.
    pub(crate) fn with_height(height: usize, entries: Vec<T>) -> Self {
        Matrix::from_entries(height, entries.len() / height, entries)
    }

    pub(crate) fn from_fn(height: usize, width: usize, mut entry: impl FnMut(usize, usize) -> T) -> Self {
        let mut entries = CountedVec::with_capacity(height.saturating_mul(width));
        for row in 0..height {
            entries.extend((0..width).map(|column| entry(row, column)));
        }
        Matrix { height, width, entries }
    }

    pub(crate) fn map<U>(&self, function: impl FnMut(&T) -> U) -> Matrix<U> {
        let mut entries = CountedVec::with_capacity(self.entries.len());
        entries.extend(self.entries.iter().map(function));
        Matrix { height: self.height, width: self.width, entries }
    }

    /// One row to change and another to read.
    pub(crate) fn row_pair(&mut self, target: usize, source: usize) -> (&mut [T], &[T]) {
        let width = self.width;
        let (upper, lower) = self.entries.split_at_mut(target.max(source) * width);
        if target < source {
            (&mut upper[target * width..][..width], &lower[..width])
        } else {
            (&mut lower[..width], &upper[source * width..][..width])
        }
    }

    pub(crate) fn swap_rows(&mut self, first: usize, second: usize) {
        if first != second {
            let (upper, lower) = self.entries.split_at_mut(first.max(second) * self.width);
            upper[first.min(second) * self.width..][..self.width].swap_with_slice(&mut lower[..self.width]);
        }
    }

    pub(crate) fn reserve_rows(&mut self, count: usize) {
        self.entries.reserve(count.saturating_mul(self.width));
    }

    pub(crate) fn truncate(&mut self, height: usize) {
        self.height = height;
        self.entries.truncate(height * self.width);
    }
}

impl<T: Clone + Default> Matrix<T> {
    pub(crate) fn zero(height: usize, width: usize) -> Self {
        Matrix { height, width, entries: CountedVec::filled(height.saturating_mul(width), T::default()) }
    }

    pub(crate) fn diagonal(entries: &[T]) -> Self {
        let size = entries.len();
        Matrix::from_fn(size, size, |i, j| if i == j { entries[i].clone() } else { T::default() })
    }

    pub(crate) fn with_rows<Row: AsRef<[T]>>(width: usize, rows: impl IntoIterator<Item = Row>) -> Self {
        let mut matrix = Matrix::zero(0, width);
        let rows = rows.into_iter();
        matrix.reserve_rows(rows.size_hint().0);
        rows.for_each(|row| matrix.push_row(row.as_ref()));
        matrix
    }

    pub(crate) fn push_row(&mut self, row: &[T]) {
        debug_assert_eq!(row.len(), self.width);
        self.entries.extend_from_slice(row);
        self.height += 1;
    }

    pub(crate) fn transposed(&self) -> Self {
        Matrix::from_fn(self.width, self.height, |i, j| self[j][i].clone())
    }

    /// This matrix with the rows of `other` below it.
    pub(crate) fn stacked(&self, other: &Self) -> Self {
        Matrix::with_rows(self.width, self.rows().chain(other.rows()))
    }

    pub(crate) fn columns(&self, range: std::ops::Range<usize>) -> Self {
        Matrix::with_rows(range.len(), self.rows().map(|row| &row[range.clone()]))
    }

    pub(crate) fn row_range(&self, range: std::ops::Range<usize>) -> Self {
        Matrix::with_rows(self.width, range.map(|row| &self[row]))
    }

    /// The entries whose row and column both lie in the range.
    pub(crate) fn square_block(&self, range: std::ops::Range<usize>) -> Self {
        Matrix::with_rows(range.len(), range.clone().map(|row| &self[row][range.clone()]))
    }

    /// The matrix with one row.
    pub(crate) fn single_row(row: &[T]) -> Self {
        Matrix { height: 1, width: row.len(), entries: CountedVec::from_slice(row) }
    }

    /// The matrices side by side. There is at least one.
    pub(crate) fn joined(parts: &[Self]) -> Self {
        let row = |i| Vec::from_iter(parts.iter().flat_map(|part: &Self| part[i].iter().cloned()));
        Matrix::with_rows(parts.iter().map(|part| part.width).sum(), (0..parts[0].height).map(row))
    }

    /// The square matrix with these entries, row after row.
    pub(crate) fn square(entries: &[T]) -> Self {
        let size = entries.len().isqrt();
        debug_assert_eq!(entries.len(), size * size);
        Matrix { height: size, width: size, entries: CountedVec::from_slice(entries) }
    }

    pub(crate) fn block_diagonal<'a>(blocks: impl IntoIterator<Item = &'a Self> + Clone) -> Self
    where
        T: 'a,
    {
        let height = blocks.clone().into_iter().map(|block| block.height).sum();
        let width = blocks.clone().into_iter().map(|block| block.width).sum();
        let mut matrix = Matrix::zero(height, width);
        let mut top = 0;
        let mut left = 0;
        for block in blocks {
            for row in block.rows() {
                matrix[top][left..left + block.width].clone_from_slice(row);
                top += 1;
            }
            left += block.width;
        }
        matrix
    }
}

impl Matrix {
    /// The matrix with these rows, which must be non-empty and equally long.
    pub fn from_rows<Entry: Into<Integer>>(
        rows: impl IntoIterator<Item = impl IntoIterator<Item = Entry>>,
    ) -> Result<Matrix> {
        let rows: Vec<Vec<Integer>> =
            rows.into_iter().map(|row| row.into_iter().map(Into::into).collect()).collect();
        require!(!rows.is_empty(), "the matrix is empty: it has no row 1");
        let width = rows[0].len();
        for (number, row) in (1..).zip(&rows) {
            require!(!row.is_empty(), "row {number} of the matrix is empty");
            require!(
                row.len() == width,
                "row {number} has length {}, but row 1 has length {width}",
                row.len()
            );
        }
        Ok(Matrix::from_entries(rows.len(), width, rows.into_iter().flatten().collect()))
    }

    pub(crate) fn identity(size: usize) -> Matrix {
        Matrix::diagonal(&vec![Integer::ONE; size])
    }

    pub(crate) fn scaled(&self, factor: &Integer) -> Matrix {
        self.map(|entry| entry * factor)
    }

    pub(crate) fn divided_by(&self, divisor: &Integer) -> Matrix {
        self.map(|entry| entry.divided_by(divisor))
    }

    pub(crate) fn plus(&self, other: &Matrix) -> Matrix {
        self.plus_multiple(&Integer::ONE, other)
    }

    pub(crate) fn minus(&self, other: &Matrix) -> Matrix {
        self.plus_multiple(&Integer::from(-1), other)
    }

    /// For a square matrix.
    pub(crate) fn minus_scalar(&self, scalar: &Integer) -> Matrix {
        let mut difference = self.clone();
        (0..self.height).for_each(|i| difference[i][i] -= scalar);
        difference
    }

    /// self + factor · other.
    pub(crate) fn plus_multiple(&self, factor: &Integer, other: &Matrix) -> Matrix {
        let mut sum = self.clone();
        add_multiple(&mut sum.entries, factor, &other.entries);
        sum
    }

    pub(crate) fn negate_row(&mut self, row: usize) {
        self[row].iter_mut().for_each(|entry| *entry = -&*entry);
    }

    pub(crate) fn trace(&self) -> Integer {
        self.diagonal_entries().sum()
    }

    /// 1, self, self², ... without end. Each power is computed only when it is asked for.
    pub(crate) fn powers(&self) -> impl Iterator<Item = Matrix> {
        let mut last: Option<Matrix> = None;
        std::iter::repeat_with(move || {
            let next = last.as_ref().map_or_else(|| Matrix::identity(self.height), |power| power * self);
            last.insert(next).clone()
        })
    }

    pub(crate) fn is_zero(&self) -> bool {
        self.entries.iter().all(Integer::is_zero)
    }

    pub(crate) fn modulo(&self, modulus: &Integer) -> Matrix {
        self.map(|entry| entry.modulo(modulus))
    }

    pub(crate) fn diagonal_entries(&self) -> impl DoubleEndedIterator<Item = &Integer> + ExactSizeIterator {
        (0..self.height).map(|i| &self[i][i])
    }

    /// The bits of the largest entry.
    pub(crate) fn bits(&self) -> usize {
        self.entries.iter().map(Integer::bits).max().unwrap_or(0)
    }

    /// The sum of the squares of the entries.
    pub(crate) fn square_length(&self) -> Integer {
        self.entries.iter().map(|entry| entry * entry).sum()
    }

    /// vector · self.
    pub(crate) fn image(&self, vector: &[Integer]) -> Vec<Integer> {
        debug_assert_eq!(vector.len(), self.height);
        let mut image = vec![Integer::ZERO; self.width];
        vector.iter().zip(self.rows()).for_each(|(factor, row)| add_multiple(&mut image, factor, row));
        image
    }

    /// The rows vector · self^k, for k below `count`.
    pub(crate) fn krylov(&self, vector: &[Integer], count: usize) -> Matrix {
        let images = std::iter::successors(Some(vector.to_vec()), |row| Some(self.image(row)));
        Matrix::with_rows(self.width, images.take(count))
    }
}

/// target += factor · source.
pub(crate) fn add_multiple(target: &mut [Integer], factor: &Integer, source: &[Integer]) {
    if !factor.is_zero() {
        target.iter_mut().zip(source).for_each(|(entry, term)| entry.add_product(factor, term));
    }
}

/// The greatest common divisor of `first` and `others`.
pub(crate) fn content(first: &Integer, others: &[Integer]) -> Integer {
    let mut common = first.abs();
    for entry in others.iter().rev().filter(|entry| !entry.is_zero()) {
        if common.is_one() {
            break;
        }
        if !common.divides(entry) {
            common = common.gcd(entry);
        }
    }
    common
}

impl<T> Index<usize> for Matrix<T> {
    type Output = [T];
    #[inline]
    fn index(&self, row: usize) -> &[T] {
        &self.entries[row * self.width..][..self.width]
    }
}

impl<T> IndexMut<usize> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, row: usize) -> &mut [T] {
        &mut self.entries[row * self.width..][..self.width]
    }
}

/// The product. Panics unless the width of the first is the height of the second.
impl Mul for &Matrix {
    type Output = Matrix;
    fn mul(self, other: &Matrix) -> Matrix {
        assert_eq!(self.width, other.height, "the shapes do not allow a product");
        let mut product = Matrix::zero(self.height, other.width);
        for (i, row) in self.rows().enumerate() {
            checkpoint();
            row.iter()
                .zip(other.rows())
                .for_each(|(factor, term)| add_multiple(&mut product[i], factor, term));
        }
        product
    }
}

/// Nested lists, as in `[[0, -5], [1, 0]]`.
impl fmt::Display for Matrix {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{self:?}")
    }
}

impl<T: fmt::Debug> fmt::Debug for Matrix<T> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.debug_list().entries(self.rows()).finish()
    }
}
