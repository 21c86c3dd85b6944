//! What the lattice of the X with X A = B X shows for certain, for any two matrices.

use crate::arithmetic::{Integer, Matrix, Polynomial, Random, add_multiple, content};
use crate::control::{checkpoint, report};
use crate::isomorphism::Obstruction;
use crate::pari;

/// A bound on the determinants that a search computes, times the cube of their size.
const SEARCH_WORK: usize = 40_000_000;
const SEARCH_DETERMINANTS: usize = 200_000;

/// The integer matrices X with X A = B X.
pub(super) struct Homomorphisms {
    /// An LLL-reduced basis, one matrix a row.
    basis: Matrix,
    height: usize,
    width: usize,
}

impl Homomorphisms {
    pub fn new(a: &Matrix, b: &Matrix) -> Homomorphisms {
        report("homomorphisms", 0);
        let (height, width) = (b.height(), a.height());
        let mut equations = Matrix::zero(height * width, height * width);
        for (i, j) in (0..height).flat_map(|i| (0..width).map(move |j| (i, j))) {
            let row = &mut equations[i * width + j];
            row[i * width..][..width].clone_from_slice(&a[j]);
            (0..height).for_each(|k| row[k * width + j] -= &b[k][i]);
        }
        Homomorphisms { basis: pari::kernel(&equations), height, width }
    }

    /// From matrices that are a basis over Q.
    pub fn from_rational_basis(maps: &[Matrix]) -> Homomorphisms {
        let (height, width) = (maps[0].height(), maps[0].width());
        Homomorphisms {
            basis: pari::saturation(&Matrix::with_rows(height * width, maps.iter().map(Matrix::entries))),
            height,
            width,
        }
    }

    fn matrix(&self, entries: &[Integer]) -> Matrix {
        Matrix::from_entries(self.height, self.width, entries.to_vec())
    }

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

    /// A prime obstruction, if the identity is not a sum of maps there and `back`. The matrices must
    /// be similar over Q.
    pub fn local_obstruction(&self, back: &Homomorphisms) -> Option<Obstruction> {
        let (size, identity) = (self.width.pow(2), Matrix::identity(self.width));
        let (mut span, mut multiple) = (Matrix::zero(0, size), Integer::ZERO);
        for there in self.basis.rows().map(|row| self.matrix(row)) {
            let products = back.basis.rows().map(|row| (&back.matrix(row) * &there).entries().to_vec());
            span = pari::hermite_form(&span.stacked(&Matrix::with_rows(size, products)));
            // The least multiple of the identity in the span, or 0.
            let relations = pari::kernel(&span.stacked(&Matrix::with_rows(size, [identity.entries()])));
            multiple = content(&Integer::ZERO, relations.columns(span.height()..span.height() + 1).entries());
            if multiple.is_one() {
                return None;
            }
        }
        Some(Obstruction::at_prime_dividing(&multiple))
    }
}

/// A difference in the Smith forms of g^k at the two matrices, for g a factor of their polynomial.
/// The ranks of these decide similarity over Q.
pub(super) fn smith_obstruction(
    a: &Matrix,
    b: &Matrix,
    factors: &[(Polynomial, usize)],
) -> Option<Obstruction> {
    let mut obstruction = None;
    for (factor, multiplicity) in factors {
        let values = [a, b].map(|matrix| factor.at_matrix(matrix));
        let (mut polynomial, mut powers) = (factor.clone(), values.clone());
        loop {
            let [first, second] = powers.each_ref().map(pari::elementary_divisors);
            let [nullity, other] =
                [&first, &second].map(|divisors| divisors.iter().filter(|divisor| divisor.is_zero()).count());
            if nullity != other {
                return Some(Obstruction::NotSimilar);
            }
            obstruction = obstruction
                .or((first != second).then(|| Obstruction::DifferentSmithForms(polynomial.clone())));
            if nullity == multiplicity * factor.degree() {
                break;
            }
            (polynomial, powers) = (&polynomial * factor, [0, 1].map(|i| &powers[i] * &values[i]));
        }
    }
    obstruction
}
