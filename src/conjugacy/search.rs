//! Searches among the short homomorphisms.

use super::homomorphisms::Homomorphisms;
use crate::arithmetic::{Integer, Matrix, Random, add_multiple};
use crate::pari;
use crate::runtime::{checkpoint, report};

/// A bound on the determinants that a search computes, times the cube of their size.
const SEARCH_WORK: usize = 40_000_000;
const SEARCH_DETERMINANTS: usize = 200_000;

impl Homomorphisms {
    /// Short elements without end: the basis, then sums of more and more of its members.
    fn samples(&self) -> impl Iterator<Item = Matrix> {
        let (rank, mut random) = (self.basis.height(), Random::new(0));
        let combination = move |attempt: usize| {
            checkpoint();
            let mut sum = vec![Integer::ZERO; self.basis.width()];
            for _ in 0..2 + random.below(2 + attempt.min(3 * rank + attempt / 64)) {
                add_multiple(&mut sum, &[1, -1][random.below(2)].into(), &self.basis[random.below(rank)]);
            }
            self.matrix(&sum)
        };
        self.basis.rows().map(|row| self.matrix(row)).chain((0..).map(combination))
    }

    /// An element whose rows span Z^width. There must be one. A random element is onto in each of many
    /// fields too seldom, so from each sample the search takes the steps that do not shrink the span.
    pub fn surjection(&self) -> Matrix {
        let shortfall = |map: &Matrix| {
            let span = pari::hermite_form(map);
            let pivots = span.rows().filter_map(|row| row.iter().rfind(|entry| !entry.is_zero()));
            (self.width - span.height(), pivots.product::<Integer>())
        };
        let mut random = Random::new(0);
        for (attempt, mut current) in self.samples().step_by(self.basis.height()).enumerate() {
            let mut least = shortfall(&current);
            for _ in 0..(4 + attempt) * self.basis.height() {
                if least == (0, Integer::ONE) {
                    return current;
                }
                let mut neighbour = current.clone();
                add_multiple(
                    neighbour.entries_mut(),
                    &[1, -1][random.below(2)].into(),
                    &self.basis[random.below(self.basis.height())],
                );
                if let Some(value) = Some(shortfall(&neighbour)).filter(|value| *value <= least) {
                    (current, least) = (neighbour, value);
                }
            }
        }
        unreachable!("the samples do not end")
    }

    /// An element of determinant ±1, if a bounded search finds one. From each sample it adds basis
    /// vectors for as long as that brings the determinant nearer to ±1.
    pub fn unimodular(&self) -> Option<Matrix> {
        report("looking for a short conjugator", 0);
        let mut budget = (SEARCH_WORK / self.height.pow(3)).min(SEARCH_DETERMINANTS);
        let mut size = |matrix: &Matrix| {
            budget = budget.checked_sub(1)?;
            Some(matrix.determinant().abs())
        };
        for mut current in self.samples() {
            let mut least = size(&current)?;
            let mut improved = !least.is_zero();
            while !least.is_one() && std::mem::take(&mut improved) {
                for (row, sign) in self.basis.rows().flat_map(|row| [(row, 1), (row, -1)]) {
                    let mut neighbour = current.clone();
                    add_multiple(neighbour.entries_mut(), &sign.into(), row);
                    let value = size(&neighbour)?;
                    if !value.is_zero() && value < least {
                        (current, least, improved) = (neighbour, value, true);
                    }
                }
            }
            if least.is_one() {
                return Some(current);
            }
        }
        None
    }
}
