//! The small matrix of a lattice in machine words, with LLL in floating point.
//!
//! Floating point only chooses the steps. Each is an elementary conjugation in checked integers, so the result is a
//! conjugate whatever the rounding. The plain twin is in `reduction.rs`, and takes over where words do not suffice.

use super::reduction::ROUNDS;
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::checkpoint;

/// Passes of LLL, each from fresh embeddings, of which the last must change nothing.
const PASSES: usize = 5;
/// The most by which a sum of terms may exceed the result, for that to keep a dozen right bits.
const CANCELLATION: f64 = (1u64 << 40) as f64;
/// With the sum of the squares of the entries below the square of this, no sum of products passes 2^51.
const ENTRY_BOUND: i64 = 1 << 24;

/// A basis and the matrix of x on it, row after row, with the Gram–Schmidt data of the basis.
pub(super) struct WordReduction {
    size: usize,
    /// The coefficients of f, and the embeddings of the powers of x for the form Tr(a ā).
    polynomial: Vec<i64>,
    embeddings: Vec<f64>,
    basis: Vec<i64>,
    matrix: Vec<i64>,
    orthogonal: Vec<f64>,
    squares: Vec<f64>,
    mu: Vec<f64>,
}

/// target += factor · source, for two rows.
fn add_row(entries: &mut [i64], size: usize, [target, source]: [usize; 2], factor: i64) -> Option<()> {
    for k in 0..size {
        entries[target * size + k] =
            entries[source * size + k].checked_mul(factor)?.checked_add(entries[target * size + k])?;
    }
    Some(())
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

impl WordReduction {
    pub fn new(polynomial: &[Integer], embeddings: &Matrix<f64>) -> Option<WordReduction> {
        let size = embeddings.height();
        let polynomial = polynomial.iter().map(Integer::to_i64).collect::<Option<_>>()?;
        let (words, floats) = (vec![0; size * size], vec![0.0; size * size]);
        let embeddings = embeddings.entries().to_vec();
        Some(WordReduction {
            size,
            polynomial,
            embeddings,
            basis: words.clone(),
            matrix: words,
            orthogonal: floats.clone(),
            squares: vec![0.0; size],
            mu: floats,
        })
    }

    pub fn small_matrix(&mut self, lattice: &Lattice) -> Option<Matrix> {
        self.load(lattice)?;
        for _ in 0..PASSES {
            let largest_terms = self.orthogonalize();
            let is_precise =
                self.squares.iter().all(|square| largest_terms < square * CANCELLATION * CANCELLATION);
            if !self.reduce()? {
                is_precise.then_some(())?;
                self.descend()?;
                return Some(Matrix::from_entries(
                    self.size,
                    self.size,
                    self.matrix.iter().map(|&entry| entry.into()).collect(),
                ));
            }
        }
        None
    }

    /// The Hermite basis, and the coordinates in it of x times each member.
    fn load(&mut self, lattice: &Lattice) -> Option<()> {
        let n = self.size;
        for (word, entry) in self.basis.iter_mut().zip(lattice.basis.entries()) {
            *word = entry.to_i64()?;
        }
        let mut product = vec![0i128; n];
        for i in 0..n {
            let row = &self.basis[i * n..][..n];
            for k in 0..n {
                product[k] = i128::from(if k > 0 { row[k - 1] } else { 0 })
                    - i128::from(row[n - 1]) * i128::from(self.polynomial[k]);
            }
            for j in (0..n).rev() {
                let pivot = self.basis[j * n + j];
                let quotient = i64::try_from(product[j]).map_or_else(
                    |_| (product[j] / i128::from(pivot)).try_into().ok(),
                    |word| Some(word / pivot),
                )?;
                self.matrix[i * n + j] = quotient;
                for k in (0..j).filter(|_| quotient != 0) {
                    product[k] =
                        product[k].checked_sub(i128::from(quotient) * i128::from(self.basis[j * n + k]))?;
                }
            }
        }
        Some(())
    }

    /// Returns the largest square of a term in the embeddings.
    fn orthogonalize(&mut self) -> f64 {
        let (n, mut largest) = (self.size, 0f64);
        for i in 0..n {
            let (earlier, row) = self.orthogonal[..(i + 1) * n].split_at_mut(i * n);
            row.fill(0.0);
            for (&entry, images) in self.basis[i * n..][..n]
                .iter()
                .zip(self.embeddings.chunks(n))
                .filter(|(entry, _)| **entry != 0)
            {
                row.iter_mut().zip(images).for_each(|(sum, image)| *sum += entry as f64 * image);
                largest = largest.max(
                    images.iter().fold(0f64, |most, image| most.max(image.abs())) * (entry as f64).abs(),
                );
            }
            for (j, other) in earlier.chunks(n).enumerate() {
                let mu = dot(row, other) / self.squares[j];
                row.iter_mut().zip(other).for_each(|(entry, other)| *entry -= mu * other);
                self.mu[i * n + j] = mu;
            }
            self.squares[i] = dot(row, row);
        }
        largest * largest
    }

    /// Adds `factor` times basis vector j to basis vector i, in the matrix of x.
    fn conjugate(&mut self, i: usize, j: usize, factor: i64) -> Option<()> {
        add_row(&mut self.matrix, self.size, [i, j], factor)?;
        self.matrix.chunks_mut(self.size).try_for_each(|row| {
            row[j] = row[j].checked_sub(row[i].checked_mul(factor)?)?;
            Some(())
        })
    }

    /// Whether it took anything off.
    fn size_reduce(&mut self, i: usize, j: usize) -> Option<bool> {
        let (n, mu) = (self.size, self.mu[i * self.size + j]);
        if mu.abs() <= 0.51 {
            return Some(false);
        }
        // This also refuses what is not a number.
        let factor = (mu.abs() < 1e18).then_some((mu + 0.5f64.copysign(mu)) as i64)?;
        add_row(&mut self.basis, n, [i, j], -factor)?;
        self.conjugate(i, j, -factor)?;
        for k in 0..j {
            self.mu[i * n + k] -= factor as f64 * self.mu[j * n + k];
        }
        self.mu[i * n + j] -= factor as f64;
        Some(true)
    }

    /// Exchanges basis vectors k − 1 and k.
    fn swap(&mut self, k: usize) {
        let (n, mu) = (self.size, self.mu[k * self.size + k - 1]);
        for entries in [&mut self.basis, &mut self.matrix] {
            let (first, second) = entries[(k - 1) * n..][..2 * n].split_at_mut(n);
            first.swap_with_slice(second);
        }
        self.matrix.chunks_mut(n).for_each(|row| row.swap(k - 1, k));
        (0..k - 1).for_each(|j| self.mu.swap((k - 1) * n + j, k * n + j));
        let square = self.squares[k] + mu * mu * self.squares[k - 1];
        let share = self.squares[k - 1] / square;
        (self.squares[k - 1], self.squares[k], self.mu[k * n + k - 1]) =
            (square, self.squares[k] * share, mu * share);
        for row in self.mu.chunks_mut(n).skip(k + 1) {
            let next = row[k - 1] - mu * row[k];
            (row[k - 1], row[k]) = (row[k] + mu * share * next, next);
        }
    }

    /// One pass of LLL. Says whether it changed the basis.
    fn reduce(&mut self) -> Option<bool> {
        let (n, mut k, mut is_changed) = (self.size, 1, false);
        // Exact steps would be fewer than this, so more show that the rounding has gone astray.
        for step in 0..(n * n) << 12 {
            if k >= n {
                return Some(is_changed);
            }
            if step % 4096 == 4095 {
                checkpoint();
            }
            is_changed |= self.size_reduce(k, k - 1)?;
            if self.squares[k] < (0.98 - self.mu[k * n + k - 1].powi(2)) * self.squares[k - 1] {
                self.swap(k);
                (k, is_changed) = ((k - 1).max(1), true);
            } else {
                for j in (0..k - 1).rev() {
                    is_changed |= self.size_reduce(k, j)?;
                }
                k += 1;
            }
        }
        None
    }

    /// The descent of `reduction.rs`. The sum of the squares only falls, so one bound at the start holds throughout.
    fn descend(&mut self) -> Option<()> {
        let n = self.size;
        let total =
            self.matrix.iter().try_fold(0i64, |sum, &entry| sum.checked_add(entry.checked_mul(entry)?))?;
        (total < ENTRY_BOUND * ENTRY_BOUND).then_some(())?;
        for _ in 0..ROUNDS {
            let mut is_shorter = false;
            for (i, j) in (0..n).flat_map(|i| (0..n).filter(move |&j| j != i).map(move |j| (i, j))) {
                if let Some(factor) = self.shortening_factor(i, j) {
                    self.conjugate(i, j, factor)?;
                    is_shorter = true;
                }
            }
            if !is_shorter {
                break;
            }
        }
        Some(())
    }

    fn shortening_factor(&self, i: usize, j: usize) -> Option<i64> {
        let (n, entry) = (self.size, |i: usize, j: usize| self.matrix[i * self.size + j]);
        let (mut quadratic, mut linear) =
            (-entry(j, j).pow(2) - entry(i, i).pow(2), (entry(i, i) - entry(j, j)) * entry(i, j));
        for ((own, other), row) in
            self.matrix[i * n..][..n].iter().zip(&self.matrix[j * n..][..n]).zip(self.matrix.chunks(n))
        {
            quadratic += other * other + row[i] * row[i];
            linear += other * own - row[i] * row[j];
        }
        let [quadratic, linear, slope, below, above] =
            [quadratic, 2 * linear, entry(j, j) - entry(i, i), entry(j, i), entry(i, j)].map(i128::from);
        // A factor that shortens has s, and s² times the entry below, under 2^27. So for twice it all this is below 2^120.
        let growth = |s: i64| {
            let (s, change) = (i128::from(s), (slope - i128::from(s) * below) * i128::from(s));
            (quadratic * s + linear) * s + (change + 2 * above) * change
        };
        let mut factor = [1, -1].into_iter().find(|&sign| growth(sign) < 0)?;
        while growth(2 * factor) < growth(factor) {
            factor *= 2;
        }
        Some(factor)
    }
}
