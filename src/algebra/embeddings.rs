//! The real and complex embeddings of an algebra, in fixed point. They only ever guide a search.

use std::ops::Range;

use super::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::pari;

/// Bits of a value that must lie above its rounding error.
const SIGNIFICANT_BITS: usize = 64;

pub(crate) struct Embeddings {
    algebra: Algebra,
    bits: usize,
    /// 2^bits times the images of the basis.
    matrix: Matrix,
    /// One column for a real place, two for a complex one.
    places: Vec<Range<usize>>,
}

impl Embeddings {
    /// Precise enough to know the length of each set of rows at each place to `accuracy` more bits.
    /// Each set must span a subspace that vanishes at no place.
    pub fn resolving(algebra: &Algebra, row_sets: &[&Matrix], accuracy: usize) -> Embeddings {
        let needed = |rows: &Matrix| rows.bits() + SIGNIFICANT_BITS + accuracy;
        let mut bits = row_sets.iter().map(|rows| needed(rows)).max().unwrap_or(0) + SIGNIFICANT_BITS;
        loop {
            let embeddings = Embeddings::new(algebra, bits);
            let resolved =
                |rows: &&Matrix| embeddings.square_lengths(rows).iter().all(|s| s.bits() >= 2 * needed(rows));
            if row_sets.iter().all(resolved) {
                return embeddings;
            }
            bits *= 2;
        }
    }

    /// Precise enough to reduce the orders and small ideals of the algebra. `basis` is that of one.
    pub fn for_lattices(algebra: &Algebra, basis: &Matrix) -> Embeddings {
        Embeddings::resolving(algebra, &[basis], algebra.trace_form().bits())
    }

    fn new(algebra: &Algebra, bits: usize) -> Embeddings {
        let guard = algebra.table().map_or(0, |table| table.in_powers.numerator.bits());
        let mut places = Vec::<Range<usize>>::new();
        let mut blocks = Vec::new();
        for (polynomial, _) in algebra.pieces() {
            let mut columns = Matrix::zero(0, polynomial.degree());
            for place in pari::root_powers(polynomial, bits + guard) {
                let start = places.last().map_or(0, |previous| previous.end);
                places.push(start..start + place.height());
                columns = columns.stacked(&place);
            }
            blocks.push(columns.transposed());
        }
        let mut matrix = Matrix::block_diagonal(&blocks);
        if let Some(RationalMatrix { numerator: basis, denominator }) =
            algebra.table().map(|table| &table.in_powers)
        {
            matrix = (basis * &matrix).map(|entry| entry.quotient(denominator).shifted_right(guard));
        }
        Embeddings { algebra: algebra.clone(), bits, matrix, places }
    }

    /// 4^bits times the sum of |σ(row)|², for each place σ.
    fn square_lengths(&self, rows: &Matrix) -> Vec<Integer> {
        let images = self.images(rows);
        let at =
            |place: &Range<usize>| images.rows().flat_map(|row| &row[place.clone()]).map(|x| x * x).sum();
        self.places.iter().map(at).collect()
    }

    /// log₂ of the length of the vector of the σ(row), for each place σ.
    pub fn log_lengths(&self, rows: &Matrix) -> Vec<f64> {
        self.square_lengths(rows).iter().map(|square| square.log2() / 2.0 - self.bits as f64).collect()
    }

    /// The images of the basis, scaled so that the square of a length is the trace of x x̄.
    pub fn floating(&self) -> Matrix<f64> {
        let is_complex =
            |column: usize| self.places.iter().any(|place| place.len() == 2 && place.contains(&column));
        let float = |entry: &Integer| {
            let shift = entry.bits().saturating_sub(62);
            let leading = entry.shifted_right(shift).to_i64().expect("it has at most 62 bits");
            leading as f64 * 2f64.powi((shift as isize - self.bits as isize).clamp(-1000, 1000) as i32)
        };
        let weight = |column| if is_complex(column) { std::f64::consts::SQRT_2 } else { 1.0 };
        Matrix::from_fn(self.matrix.height(), self.matrix.width(), |i, j| {
            float(&self.matrix[i][j]) * weight(j)
        })
    }

    /// The rows under all embeddings. This is linear.
    pub fn images(&self, rows: &Matrix) -> Matrix {
        rows * &self.matrix
    }

    /// For the element with this image, log₂ of what each place gives to its absolute norm.
    pub fn log_norms(&self, image: &[Integer]) -> impl Iterator<Item = f64> {
        self.places.iter().map(|place| match &image[place.clone()] {
            [real] => real.log2() - self.bits as f64,
            parts => parts.iter().map(|part| part * part).sum::<Integer>().log2() - 2.0 * self.bits as f64,
        })
    }

    /// The places at which the image of `row` is more than a rounding error.
    pub fn support(&self, row: &[Integer], image: &[Integer]) -> Vec<bool> {
        let error = row.iter().map(Integer::bits).max().unwrap_or(0) + SIGNIFICANT_BITS / 4;
        self.places.iter().map(|place| image[place.clone()].iter().any(|part| part.bits() > error)).collect()
    }

    /// 2^accuracy times log |σ(element)|, a row for each element and a column for each place.
    pub fn logarithms(&self, elements: &[&Element], accuracy: usize) -> Matrix {
        let width = self.places.len();
        let mut squares = Vec::new();
        for element in elements {
            squares.extend(
                self.square_lengths(&Matrix::with_rows(self.algebra.degree(), [&element.coordinates])),
            );
            squares.push(element.denominator.shifted_left(self.bits).pow(2));
        }
        let logarithms =
            Matrix::from_entries(elements.len(), width + 1, pari::logarithms(&squares, accuracy - 1));
        Matrix::from_fn(elements.len(), width, |i, place| &logarithms[i][place] - &logarithms[i][width])
    }

    /// A basis of the span of `rows` that is LLL-reduced once each |σ| is divided by 2^size(σ).
    /// Without sizes, this is reduction for the trace of x x̄.
    pub fn reduced(&self, rows: &Matrix, sizes: Option<&[f64]>) -> Matrix {
        let level = vec![0.0; self.places.len()];
        let sizes = sizes.unwrap_or(&level);
        let largest = sizes.iter().copied().fold(f64::MIN, f64::max);
        let mut weighted = self.matrix.clone();
        for (place, size) in self.places.iter().zip(sizes) {
            // A complex place stands for two embeddings.
            let weight = largest - size + (place.len() - 1) as f64 / 2.0;
            // The weight is not negative, and at most about the number of bits of an integer in memory.
            let factor = Integer::from((weight.fract().exp2() * 256.0) as i64).shifted_left(weight as usize);
            (0..weighted.height())
                .for_each(|i| weighted[i][place.clone()].iter_mut().for_each(|entry| *entry *= &factor));
        }
        &pari::reducing_transform(&(rows * &weighted)) * rows
    }
}
