//! The one rule for *polishing*, which makes a valid conjugator or a valid list of generators shorter.
//!
//! Its work is counted in operations on machine words, and never by a clock. It may take a fixed
//! multiple of the work that went into the answer. The answer is checked first, and stands if a limit of the call is
//! reached later. The constants are rough, and come from timings.

use crate::arithmetic::Matrix;
use crate::runtime::{Result, unless_limited};

/// Polishing may take this many times the work of the answer.
const RATIO: usize = 2;
/// The work before the first matrix of an answer is built: fields, class groups and lattices of maps.
const PREPARATION: usize = 1 << 23;
/// Building one matrix takes about this many products with short entries.
const SHORT_PRODUCTS: usize = 128;
/// What an allocation counts as. A new matrix needs a few, and an integer beyond one word needs one.
const ALLOCATION: usize = 32;

/// The operations on words that polishing may still take.
pub(super) struct Budget {
    remaining: usize,
}

impl Budget {
    /// For an answer that consists of these square matrices. Its work is estimated from their sizes, since most of it
    /// is PARI's. The determinant in the check of a matrix costs about as much as its product with itself.
    pub fn for_answer(matrices: &[Matrix]) -> Budget {
        let mut work = PREPARATION;
        for matrix in matrices {
            // The size is at most `limits::MATRIX_SIZE`, so this fits.
            let building = SHORT_PRODUCTS * (matrix.height().pow(3) + ALLOCATION);
            work = work.saturating_add(building).saturating_add(product_work(matrix, matrix));
        }
        Budget { remaining: work.saturating_mul(RATIO) }
    }

    pub fn covers(&self, work: usize) -> bool {
        work <= self.remaining
    }

    /// Takes this work from the budget, if that covers it, and says whether it did.
    pub fn spend(&mut self, work: usize) -> bool {
        let is_covered = self.covers(work);
        if is_covered {
            self.remaining -= work;
        }
        is_covered
    }

    /// The product, unless the budget does not cover it.
    pub fn product(&mut self, first: &Matrix, second: &Matrix) -> Option<Matrix> {
        self.spend(product_work(first, second)).then(|| first * second)
    }
}

/// That of multiplying two integers with these numbers of bits.
pub(super) fn multiplication_work(first_bits: usize, second_bits: usize) -> usize {
    if first_bits + second_bits < 64 {
        return 1;
    }
    let shorter = first_bits.min(second_bits).div_ceil(64);
    let longer = first_bits.max(second_bits).div_ceil(64);
    // Beyond a few dozen words, GMP takes about 6 times the square root of the shorter length for each word of the
    // longer.
    ALLOCATION + longer * shorter.min(6 * shorter.isqrt())
}

/// That of multiplying two matrices.
pub(super) fn product_work(first: &Matrix, second: &Matrix) -> usize {
    let multiplications = first.height() * first.width() * second.width();
    let each = multiplication_work(first.bits(), second.bits());
    multiplications.saturating_mul(each).saturating_add(4 * ALLOCATION)
}

/// What `polish` makes of a checked answer, or else that answer, if a limit is reached on the way. `polish` checks its
/// own result, and gives `None` if it has changed nothing.
pub(super) fn polished<T>(checked: T, polish: impl FnOnce() -> Result<Option<T>>) -> Result<T> {
    let shorter = unless_limited(polish).transpose()?;
    Ok(shorter.flatten().unwrap_or(checked))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{Error, stop};

    #[test]
    fn a_limit_leaves_the_answer_but_a_fault_is_passed_on() {
        assert_eq!(polished(2, || Ok(Some(1))), Ok(1));
        assert_eq!(polished(2, || stop(Error::LimitReached("time".into()))), Ok(2));
        assert!(polished(2, || Err(Error::Internal("a check".into()))).is_err());
    }

    #[test]
    fn long_entries_use_up_a_budget_in_fewer_products() {
        let short = Matrix::identity(6);
        let products = |factor: &Matrix| {
            let mut budget = Budget::for_answer(std::slice::from_ref(&short));
            std::iter::repeat_with(|| budget.spend(product_work(factor, factor)))
                .take_while(|&fits| fits)
                .count()
        };
        let long = short.map(|entry| entry.shifted_left(4000));
        assert!(products(&short) > 1000 * products(&long));
    }
}
