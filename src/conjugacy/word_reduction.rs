//! A small matrix of x on a lattice in Q[x]/(f), in machine words.
//!
//! The basis of the lattice is LLL-reduced for the form Tr(a ā), and the matrix is then improved by the steps of
//! `descent.rs`. Floating point only chooses the steps. Each is an elementary conjugation in checked integers, so the
//! result is a conjugate whatever the rounding. Where words or floating point do not suffice, a function here returns
//! `None`, and the plain twin in `reduction.rs` takes over.

use super::descent::{ROUNDS, distinct_pairs};
use crate::algebra::Lattice;
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::checkpoint;

/// Passes of LLL, each from fresh embeddings, of which the last must change nothing.
const PASSES: usize = 5;
/// The most by which a sum of terms may exceed the result, for that to keep a dozen right bits.
const CANCELLATION: f64 = (1u64 << 40) as f64;
/// With the sum of the squares of the entries below the square of this, no sum of products passes 2^51.
const ENTRY_BOUND: i64 = 1 << 24;
/// LLL's parameters: the constant of Lovász's condition, and the bound on the Gram–Schmidt coefficients.
const LOVASZ: f64 = 0.98;
const SIZE_BOUND: f64 = 0.51;

/// Room for the work on one lattice after another. Each n × n matrix is kept row after row.
pub(super) struct WordReduction {
    /// n.
    size: usize,
    /// The coefficients of f.
    polynomial: Vec<i64>,
    /// The powers of x as vectors of R^n, in which Tr(a ā) is the square of the length.
    embeddings: Vec<f64>,
    /// The basis of the lattice, without its denominator, and the matrix of x on it.
    basis: Vec<i64>,
    matrix: Vec<i64>,
    /// The Gram–Schmidt vectors of the basis, the squares of their lengths, and the coefficients of the basis on them.
    orthogonal: Vec<f64>,
    squares: Vec<f64>,
    mu: Vec<f64>,
}

/// Adds `factor` times one row to another.
fn add_row(entries: &mut [i64], size: usize, target: usize, factor: i64, source: usize) -> Option<()> {
    for k in 0..size {
        let term = entries[source * size + k].checked_mul(factor)?;
        entries[target * size + k] = entries[target * size + k].checked_add(term)?;
    }
    Some(())
}

fn dot(first: &[f64], second: &[f64]) -> f64 {
    first.iter().zip(second).map(|(a, b)| a * b).sum()
}

impl WordReduction {
    pub fn new(polynomial: &[Integer], embeddings: &Matrix<f64>) -> Option<WordReduction> {
        let size = embeddings.height();
        Some(WordReduction {
            size,
            polynomial: polynomial.iter().map(Integer::to_i64).collect::<Option<_>>()?,
            embeddings: embeddings.entries().to_vec(),
            basis: vec![0; size * size],
            matrix: vec![0; size * size],
            orthogonal: vec![0.0; size * size],
            squares: vec![0.0; size],
            mu: vec![0.0; size * size],
        })
    }

    /// The lattice must be closed under x.
    pub fn small_matrix(&mut self, lattice: &Lattice) -> Option<Matrix> {
        self.load(lattice)?;
        for _ in 0..PASSES {
            let largest_term = self.orthogonalize();
            let is_precise = self
                .squares
                .iter()
                .all(|square| largest_term * largest_term < square * CANCELLATION * CANCELLATION);
            let is_changed = self.reduce()?;
            if is_changed {
                continue;
            }
            if !is_precise {
                return None;
            }
            self.descend()?;
            let entries = self.matrix.iter().map(|&entry| Integer::from(entry));
            return Some(Matrix::from_entries(self.size, self.size, entries.collect()));
        }
        None
    }

    /// Takes in the Hermite basis, and finds the coordinates in it of x times each member.
    fn load(&mut self, lattice: &Lattice) -> Option<()> {
        let n = self.size;
        for (word, entry) in self.basis.iter_mut().zip(lattice.basis.entries()) {
            *word = entry.to_i64()?;
        }
        // A word plus a product of two fits 128 bits.
        let mut product = vec![0i128; n];
        for i in 0..n {
            let row = &self.basis[i * n..][..n];
            for k in 0..n {
                let shifted = if k > 0 { row[k - 1] } else { 0 };
                product[k] = i128::from(shifted) - i128::from(row[n - 1]) * i128::from(self.polynomial[k]);
            }
            for j in (0..n).rev() {
                // A division of words is several times faster.
                let pivot = self.basis[j * n + j];
                let quotient = match i64::try_from(product[j]) {
                    Ok(word) => word / pivot,
                    Err(_) => i64::try_from(product[j] / i128::from(pivot)).ok()?,
                };
                self.matrix[i * n + j] = quotient;
                if quotient != 0 {
                    for (entry, &term) in product.iter_mut().zip(&self.basis[j * n..][..j]) {
                        *entry = entry.checked_sub(i128::from(quotient) * i128::from(term))?;
                    }
                }
            }
        }
        Some(())
    }

    /// Computes the Gram–Schmidt data afresh. It returns the largest term that went into the embedding of a basis
    /// vector.
    fn orthogonalize(&mut self) -> f64 {
        let n = self.size;
        let mut largest_term = 0f64;
        for i in 0..n {
            let (earlier, row) = self.orthogonal[..(i + 1) * n].split_at_mut(i * n);
            row.fill(0.0);
            for (&coefficient, images) in self.basis[i * n..][..n].iter().zip(self.embeddings.chunks(n)) {
                if coefficient == 0 {
                    continue;
                }
                for (sum, image) in row.iter_mut().zip(images) {
                    let term = coefficient as f64 * image;
                    *sum += term;
                    largest_term = largest_term.max(term.abs());
                }
            }
            for (j, other) in earlier.chunks(n).enumerate() {
                let mu = dot(row, other) / self.squares[j];
                row.iter_mut().zip(other).for_each(|(entry, other)| *entry -= mu * other);
                self.mu[i * n + j] = mu;
            }
            self.squares[i] = dot(row, row);
        }
        largest_term
    }

    /// What adding `factor` times basis vector j to basis vector i does to the matrix of x.
    fn conjugate(&mut self, i: usize, factor: i64, j: usize) -> Option<()> {
        add_row(&mut self.matrix, self.size, i, factor, j)?;
        for row in self.matrix.chunks_mut(self.size) {
            row[j] = row[j].checked_sub(row[i].checked_mul(factor)?)?;
        }
        Some(())
    }

    /// Takes the nearest multiple of basis vector j off basis vector i, and says whether that was not 0.
    fn size_reduce(&mut self, i: usize, j: usize) -> Option<bool> {
        let n = self.size;
        let mu = self.mu[i * n + j];
        if mu.abs() <= SIZE_BOUND {
            return Some(false);
        }
        // This is also false of what is not a number.
        let fits_a_word = mu.abs() < 1e18;
        if !fits_a_word {
            return None;
        }
        let factor = (mu + 0.5f64.copysign(mu)) as i64;
        add_row(&mut self.basis, n, i, -factor, j)?;
        self.conjugate(i, -factor, j)?;
        for k in 0..j {
            self.mu[i * n + k] -= factor as f64 * self.mu[j * n + k];
        }
        self.mu[i * n + j] -= factor as f64;
        Some(true)
    }

    /// Exchanges basis vectors k − 1 and k, and updates the Gram–Schmidt coefficients by the usual formulas.
    fn swap(&mut self, k: usize) {
        let n = self.size;
        for entries in [&mut self.basis, &mut self.matrix] {
            let (first, second) = entries[(k - 1) * n..][..2 * n].split_at_mut(n);
            first.swap_with_slice(second);
        }
        self.matrix.chunks_mut(n).for_each(|row| row.swap(k - 1, k));
        (0..k - 1).for_each(|j| self.mu.swap((k - 1) * n + j, k * n + j));

        let mu = self.mu[k * n + k - 1];
        let new_square = self.squares[k] + mu * mu * self.squares[k - 1];
        let share = self.squares[k - 1] / new_square;
        self.squares[k - 1] = new_square;
        self.squares[k] *= share;
        self.mu[k * n + k - 1] = mu * share;
        for row in self.mu.chunks_mut(n).skip(k + 1) {
            let on_second = row[k - 1] - mu * row[k];
            row[k - 1] = row[k] + mu * share * on_second;
            row[k] = on_second;
        }
    }

    /// One pass of LLL. It says whether it changed the basis.
    fn reduce(&mut self) -> Option<bool> {
        let n = self.size;
        let mut k = 1;
        let mut is_changed = false;
        // Exact steps would be fewer than this, so more show that the rounding has gone astray.
        for step in 0..(n * n) << 12 {
            if k >= n {
                return Some(is_changed);
            }
            if step % 4096 == 4095 {
                checkpoint();
            }
            is_changed |= self.size_reduce(k, k - 1)?;
            if self.squares[k] < (LOVASZ - self.mu[k * n + k - 1].powi(2)) * self.squares[k - 1] {
                self.swap(k);
                k = (k - 1).max(1);
                is_changed = true;
            } else {
                for j in (0..k - 1).rev() {
                    is_changed |= self.size_reduce(k, j)?;
                }
                k += 1;
            }
        }
        None
    }

    /// The descent of `descent.rs`. The sum of the squares only falls, so one bound at the start holds throughout.
    fn descend(&mut self) -> Option<()> {
        let mut sum_of_squares = 0i64;
        for &entry in &self.matrix {
            sum_of_squares = sum_of_squares.checked_add(entry.checked_mul(entry)?)?;
        }
        if sum_of_squares >= ENTRY_BOUND * ENTRY_BOUND {
            return None;
        }
        for _ in 0..ROUNDS {
            let mut is_shorter = false;
            for (i, j) in distinct_pairs(self.size) {
                if let Some(factor) = self.shortening_factor(i, j) {
                    self.conjugate(i, factor, j)?;
                    is_shorter = true;
                }
            }
            if !is_shorter {
                break;
            }
        }
        Some(())
    }

    /// As in `descent.rs`.
    fn shortening_factor(&self, i: usize, j: usize) -> Option<i64> {
        let n = self.size;
        let entry = |i: usize, j: usize| self.matrix[i * n + j];
        // The loop runs over all k, so the terms that do not belong are taken off first.
        let mut quadratic = -entry(j, j).pow(2) - entry(i, i).pow(2);
        let mut linear = (entry(i, i) - entry(j, j)) * entry(i, j);
        let rows_i_and_j = self.matrix[i * n..][..n].iter().zip(&self.matrix[j * n..][..n]);
        for ((in_row_i, in_row_j), row_k) in rows_i_and_j.zip(self.matrix.chunks(n)) {
            quadratic += in_row_j * in_row_j + row_k[i] * row_k[i];
            linear += in_row_j * in_row_i - row_k[i] * row_k[j];
        }

        // A step that shortens changes no entry by 2^25 or more, so both s and s · entry(j, i) are below that. For
        // twice that s, all this is below 2^110.
        let slope = i128::from(entry(j, j) - entry(i, i));
        let growth = |s: i64| {
            let s = i128::from(s);
            let change_at_crossing = (slope - s * i128::from(entry(j, i))) * s;
            let outside = (i128::from(quadratic) * s + i128::from(2 * linear)) * s;
            outside + (change_at_crossing + 2 * i128::from(entry(i, j))) * change_at_crossing
        };
        let mut factor = [1, -1].into_iter().find(|&sign| growth(sign) < 0)?;
        while growth(2 * factor) < growth(factor) {
            factor *= 2;
        }
        Some(factor)
    }
}
