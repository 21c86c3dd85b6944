//! Guesses at the sizes of the element α that gives a short conjugator, for a square-free characteristic polynomial f.
//!
//! The matrices A and B are those of x on two lattices in Q[x]/(f), with the bases w_A and w_B, and a conjugator is the
//! matrix of multiplication by an α that takes one lattice to the other. Under an embedding σ, the basis w_B becomes a
//! right eigenvector of B, and the dual basis w_A* under Tr(ab/f′(x)) a left eigenvector of A. The conjugator is the
//! sum over σ of σ(α) / σ(f′(x)) times the product of those two. So if it is short, the lengths of the eigenvectors
//! tell roughly how large each σ(α) is. A *guess* has log₂ |σ(α)| for each infinite place σ, up to one constant, and
//! LLL finds α from a fair guess.
//!
//! Floating point here only guides the search.

use super::correspondence::BasedLattice;
use crate::algebra::Embeddings;
use crate::arithmetic::{Matrix, Polynomial, Random};
use crate::pari;

/// A dominant root hides the sizes of the others, so guesses tend to be off by these powers of it.
const ROOT_POWERS: [f64; 7] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0];
/// Up to this degree a class group is cheap, and no random guesses are made.
const EASY_DEGREE: usize = 6;

/// Sets of elements, each as the rows of a matrix, whose lengths at each infinite place make up the guesses.
pub(super) struct Eigenvectors {
    a_right: Matrix,
    b_right: Matrix,
    a_left: Matrix,
    b_left: Matrix,
    derivative: Matrix,
    /// 1 and x, whose length is about the larger of 1 and |σ(x)|.
    root: Matrix,
}

pub(super) struct Guesses {
    /// From the conjugator taking right eigenvectors of A to those of B, from the same on the left, and from its
    /// entries.
    from_right: Vec<f64>,
    from_left: Vec<f64>,
    pub from_entries: Vec<f64>,
    root_sizes: Vec<f64>,
}

fn difference(first: &[f64], second: &[f64]) -> Vec<f64> {
    first.iter().zip(second).map(|(x, y)| x - y).collect()
}

/// How many random guesses are worth making before the class group of one field is computed.
///
/// In degree d, a guess takes a time like d⁴. That of the class group doubles with every 12 bits that the discriminant
/// has beyond 3d, so it is short even for a high degree if the field is cyclotomic. The constants are fitted to PARI.
fn random_guesses(polynomial: &Polynomial) -> usize {
    let degree = polynomial.degree();
    if degree <= EASY_DEGREE {
        return 0;
    }
    let most = (degree - EASY_DEGREE).pow(2);
    let derivative = polynomial.companion_matrix().krylov(polynomial.derivative().coefficients(), degree);
    let discriminant_bits = derivative.determinant().bits();
    let doublings = (discriminant_bits.saturating_sub(3 * degree) / 12).min(40);
    most.min((100_000 << doublings) / degree.pow(4))
}

impl Eigenvectors {
    pub fn new(f: &Polynomial, a: &BasedLattice, b: &BasedLattice) -> Eigenvectors {
        let algebra = &a.lattice.algebra;
        // The dual for the pairing Tr(ab / f′(x)).
        let pairing_inverse = algebra.pairing_inverse().numerator;
        let dual_basis = |based: &BasedLattice| &based.inverse.transposed() * &pairing_inverse;
        Eigenvectors {
            a_right: a.basis.clone(),
            b_right: b.basis.clone(),
            a_left: dual_basis(a),
            b_left: dual_basis(b),
            derivative: Matrix::single_row(f.derivative().coefficients()),
            root: Matrix::with_rows(f.degree(), [algebra.one(), f.times_root(&algebra.one())]),
        }
    }

    /// The embeddings must be precise enough for these.
    pub fn row_sets(&self) -> [&Matrix; 6] {
        [&self.a_right, &self.b_right, &self.a_left, &self.b_left, &self.derivative, &self.root]
    }

    pub fn guesses(&self, embeddings: &Embeddings) -> Guesses {
        let [a_right, b_right, a_left, b_left, derivative, root_sizes] =
            self.row_sets().map(|rows| embeddings.log_lengths(rows));
        Guesses {
            from_right: difference(&a_right, &b_right),
            from_left: difference(&b_left, &a_left),
            from_entries: difference(&difference(&derivative, &b_right), &a_left),
            root_sizes,
        }
    }
}

impl Guesses {
    /// The guesses that are worth trying, the best first.
    pub fn in_order<'a>(&'a self, f: &'a Polynomial) -> impl Iterator<Item = Vec<f64>> + 'a {
        let sizes = &self.root_sizes;
        let dominant =
            (0..sizes.len()).max_by(|&i, &j| sizes[i].total_cmp(&sizes[j])).expect("there is a place");
        let mut planned = Vec::new();
        for power in ROOT_POWERS {
            for guess in [&self.from_right, &self.from_left] {
                let mut guess = guess.clone();
                guess[dominant] += power * sizes[dominant];
                planned.push(guess);
            }
        }
        planned.push(self.from_entries.clone());

        // With one infinite place, all guesses are the same.
        let count = if sizes.len() == 1 { 1 } else { usize::MAX };
        planned.into_iter().chain(std::iter::once_with(|| self.perturbed(f)).flatten()).take(count)
    }

    /// Where a class group may be out of reach, the search goes on, with more and more noise.
    fn perturbed(&self, f: &Polynomial) -> impl Iterator<Item = Vec<f64>> {
        let attempts: usize =
            pari::factor_polynomial(f).iter().map(|(factor, _)| random_guesses(factor)).sum();
        let mut random = Random::new(0);
        (0..attempts).map(move |attempt| {
            let spread = 1 + attempt / 4;
            let near_mean = |(right, left): (&f64, &f64)| {
                (right + left) / 2.0 + random.below(2 * spread + 1) as f64 - spread as f64
            };
            self.from_right.iter().zip(&self.from_left).map(near_mean).collect()
        })
    }
}
