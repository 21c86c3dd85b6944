//! Conjugacy for a square-free characteristic polynomial, as isomorphism of ideals (Corollary 8.2a).

use super::correspondence::BasedLattice;
use crate::algebra::{Algebra, Element, Lattice};
use crate::arithmetic::{Integer, Matrix, Random};
use crate::classes::isomorphism::{self, Decision, Search, Witness};
use crate::pari;
use crate::runtime::Result;

/// What yields U with U A = B U.
#[derive(Clone)]
pub(super) struct Conjugator {
    a: BasedLattice,
    b: BasedLattice,
    witness: Witness,
}

impl Conjugator {
    /// Whether it is known, and has determinant 1.
    pub fn is_special(&self) -> bool {
        self.witness.is_explicit() && self.matrix().is_ok_and(|matrix| matrix.determinant().is_one())
    }

    pub fn matrix(&self) -> Result<Matrix> {
        Ok(intertwiner(&self.a, &self.b, &self.witness.unchecked()?))
    }
}

/// X with α w_B = X w_A, for α in (I_A : I_B). Then X A = B X.
fn intertwiner(a: &BasedLattice, b: &BasedLattice, element: &Element) -> Matrix {
    (&(&b.basis * &element.numerator_matrix()) * &a.inverse)
        .divided_by(&(&b.lattice.denominator * &element.denominator))
}

pub(super) fn decide(algebra: &Algebra, a: &Matrix, b: &Matrix) -> Decision<Conjugator> {
    let (a, b) = (BasedLattice::cyclic(algebra, a), BasedLattice::cyclic(algebra, b));
    isomorphism::decide(&b.lattice, &a.lattice, |colon| search(&a, &b, colon)).map(|witness| Conjugator {
        a,
        b,
        witness,
    })
}

/// A conjugator is the sum over the embeddings σ of σ(α) times a right eigenvector σ(w_B) times a left
/// eigenvector σ(w_A^*). If it is short, these eigenvectors tell roughly how large each σ(α) is.
fn search(
    a: &BasedLattice,
    b: &BasedLattice,
    colon: &Lattice,
) -> std::result::Result<Element, Option<Vec<f64>>> {
    let algebra = &colon.algebra;
    let (euler, _) = algebra.pairing_inverse();
    let [a_dual, b_dual] = [a, b].map(|based| &based.inverse.transposed() * &euler);
    let f = algebra.polynomial().expect("the algebra is that of a polynomial");
    let derivative = Matrix::from_fn(1, f.degree(), |_, i| &f.coefficients()[i + 1] * Integer::from(i + 1));
    let root_scale = Matrix::with_rows(f.degree(), [algebra.one(), f.times_root(&algebra.one())]);
    let row_sets = [&a.basis, &b.basis, &a_dual, &b_dual, &derivative, &root_scale];
    let mut search = Search::new(colon, b.lattice.index(&a.lattice), &row_sets);
    let [a_right, b_right, a_left, b_left, derivative, roots] =
        row_sets.map(|rows| search.embeddings.log_lengths(rows));
    let difference =
        |first: &[f64], second: &[f64]| first.iter().zip(second).map(|(x, y)| x - y).collect::<Vec<f64>>();
    let (right, left) = (difference(&a_right, &b_right), difference(&b_left, &a_left));
    let entries = difference(&difference(&derivative, &b_right), &a_left);

    // A dominant root hides the sizes of the others, so guesses tend to be off by powers of it.
    let largest = (0..roots.len()).max_by(|&i, &j| roots[i].total_cmp(&roots[j])).expect("there is a place");
    let shifted = |(guess, power): (&Vec<f64>, f64)| {
        let mut guess = guess.clone();
        guess[largest] += power * roots[largest];
        guess
    };
    let powers = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0];
    let guesses = powers.into_iter().flat_map(|power| [(&right, power), (&left, power)]).map(shifted);
    // The class group of a field of high degree is out of reach, so then the search goes on longer.
    let attempts = || {
        pari::factor_polynomial(f).iter().map(|(factor, _)| factor.degree().saturating_sub(6).pow(2)).sum()
    };
    let mut random = Random::new(0);
    let perturbed = std::iter::once_with(attempts).flat_map(|attempts: usize| 0..attempts).map(|attempt| {
        let spread = 1 + attempt / 4;
        let noise =
            |(x, y): (&f64, &f64)| (x + y) / 2.0 + random.below(2 * spread + 1) as f64 - spread as f64;
        right.iter().zip(&left).map(noise).collect()
    });
    let mut guesses =
        guesses.chain([entries.clone()]).chain(perturbed).take(if roots.len() > 1 { usize::MAX } else { 1 });
    let Some(mut found) =
        guesses.find_map(|guess| Some(search.generators(Some(&guess))).filter(|found| !found.is_empty()))
    else {
        // Only the differences between sizes matter: no unit changes the norm.
        return Err(Some(entries));
    };

    // A unit may shorten it further, and would show up among the shortest matrices.
    let as_matrix = |element: &Element| intertwiner(a, b, element);
    let numerator = |row: &[Integer]| Element::reduced(algebra, row.to_vec(), colon.denominator.clone());
    let matrices = Matrix::with_rows(
        f.degree().pow(2),
        search.basis.rows().map(|row| as_matrix(&numerator(row)).entries().to_vec()),
    );
    search.basis = &pari::reducing_transform(&matrices) * &search.basis;
    found.extend(search.generators_near_basis());
    Ok(found.into_iter().min_by_key(|element| as_matrix(element).square_length()).expect("one was found"))
}
