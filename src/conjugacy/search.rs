//! Searches among the short elements of a lattice of integer matrices: for one that is onto, for one that is
//! invertible, and for one that is invertible modulo a prime.
//!
//! The first two start from a short sample, and then add basis vectors for as long as that brings it nearer to the
//! goal. The draws are a fixed sequence, so the result is the same on every run.

use crate::arithmetic::{Group, Integer, Matrix, Random, add_multiple};
use crate::pari;
use crate::runtime::{checkpoint, report};

/// Sums of basis vectors that are tried for one that is invertible modulo a prime.
const LOCAL_SAMPLES: usize = 32;

pub(super) struct MatrixLattice {
    /// An LLL-reduced basis, one matrix a row.
    basis: Matrix,
    height: usize,
    width: usize,
}

/// How far the rows of a matrix are from spanning all integer vectors. It is compared by the first field, and then by
/// the second.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Shortfall {
    missing_rank: usize,
    product_of_pivots: Integer,
}

impl Shortfall {
    fn of(matrix: &Matrix) -> Shortfall {
        let span = pari::hermite_form(matrix);
        let pivots = span.rows().filter_map(|row| row.iter().rfind(|entry| !entry.is_zero()));
        Shortfall { missing_rank: matrix.width() - span.height(), product_of_pivots: pivots.product() }
    }

    fn is_none(&self) -> bool {
        self.missing_rank == 0 && self.product_of_pivots.is_one()
    }
}

impl MatrixLattice {
    /// The integer matrices in the span over Q of independent ones.
    pub fn saturating(maps: &[Matrix]) -> MatrixLattice {
        let height = maps[0].height();
        let width = maps[0].width();
        let basis = pari::saturation(&Matrix::with_rows(height * width, maps.iter().map(Matrix::entries)));
        MatrixLattice { basis, height, width }
    }

    /// The lattice with this basis of square matrices, each of which is one row.
    pub fn with_basis(basis: &Matrix) -> MatrixLattice {
        let size = basis.width().isqrt();
        MatrixLattice { basis: &pari::reducing_transform(basis) * basis, height: size, width: size }
    }

    pub fn rank(&self) -> usize {
        self.basis.height()
    }

    pub fn basis(&self) -> impl Iterator<Item = Matrix> {
        self.basis.rows().map(|row| Matrix::with_height(self.height, row.to_vec()))
    }

    /// Adds or subtracts a basis vector, at random.
    fn add_random_step(&self, matrix: &mut Matrix, random: &mut Random) {
        let sign = Integer::from([1, -1][random.below(2)]);
        add_multiple(matrix.entries_mut(), &sign, &self.basis[random.below(self.rank())]);
    }

    /// Short elements without end: the basis, then sums of more and more of its members.
    pub fn samples(&self) -> impl Iterator<Item = Matrix> {
        let mut random = Random::new(0);
        let combination = move |attempt: usize| {
            checkpoint();
            let spread = 2 + attempt.min(3 * self.rank() + attempt / 64);
            let mut sum = Matrix::zero(self.height, self.width);
            for _ in 0..2 + random.below(spread) {
                self.add_random_step(&mut sum, &mut random);
            }
            sum
        };
        self.basis().chain((0..).map(combination))
    }

    /// An element whose rows span all integer vectors. There must be one.
    ///
    /// With many fields, a random element is seldom onto in all of them at once. So from each sample the search takes
    /// the steps that do not increase the [`Shortfall`].
    pub fn surjection(&self) -> Matrix {
        let mut random = Random::new(0);
        for (attempt, mut current) in self.samples().step_by(self.rank()).enumerate() {
            let mut least = Shortfall::of(&current);
            for _ in 0..(4 + attempt) * self.rank() {
                if least.is_none() {
                    return current;
                }
                let mut neighbour = current.clone();
                self.add_random_step(&mut neighbour, &mut random);
                let shortfall = Shortfall::of(&neighbour);
                if shortfall <= least {
                    current = neighbour;
                    least = shortfall;
                }
            }
        }
        unreachable!("the samples do not end")
    }

    /// An element whose determinant is prime to p, if one turns up among the first samples.
    pub fn invertible_modulo(&self, p: &Integer) -> Option<Matrix> {
        self.samples()
            .take(self.rank() + LOCAL_SAMPLES)
            .find(|sample| !p.divides(&sample.modulo(p).determinant()))
    }

    /// An element of the group, if one turns up within `budget` determinants.
    pub fn unimodular(&self, mut budget: usize, group: Group) -> Option<Matrix> {
        report("looking for a short conjugator", 0);
        let mut determinant = |matrix: &Matrix| {
            budget = budget.checked_sub(1)?;
            Some(matrix.determinant())
        };
        for mut current in self.samples() {
            let mut best = determinant(&current)?;
            let mut has_improved = !best.is_zero();
            while has_improved && !best.abs().is_one() {
                has_improved = false;
                'steps: for step in self.basis.rows() {
                    for sign in [1, -1] {
                        let mut neighbour = current.clone();
                        add_multiple(neighbour.entries_mut(), &sign.into(), step);
                        let value = determinant(&neighbour)?;
                        if !value.is_zero() && value.abs() < best.abs() {
                            current = neighbour;
                            best = value;
                            has_improved = true;
                        }
                        if best.abs().is_one() {
                            break 'steps;
                        }
                    }
                }
            }
            if group.allows(&best) {
                return Some(current);
            }
        }
        None
    }
}
