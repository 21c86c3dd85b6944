//! From tuples of commuting matrices to single matrices.
//!
//! If T = Σ c_i A_i generates the algebra of the A_i over Q, then A_i = h_i(T) for some polynomials h_i. So a
//! conjugator of T and T′ = Σ c_i B_i is one of the tuples exactly when B_i = h_i(T′) for all i. Such a T exists if the
//! A_i are semisimple, but not for every tuple. Without one, only the evident cases are decided: equal tuples are
//! conjugate, and tuples are not if two of their members are not.

use super::dispatch::Dispatcher;
use super::witness::Witness;
use crate::arithmetic::{Matrix, Random};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari;
use crate::runtime::{Error, Result, require};

/// Random combinations that are tried. If one generates, all but those on a hypersurface do. That has a degree below
/// n², so the last coefficients, up to 2^19, nearly always miss it.
const ATTEMPTS: usize = 40;

/// A member A_i of the first tuple with the member B_i of the second, or a combination of such.
#[derive(Clone)]
pub(super) struct MatrixPair {
    pub a: Matrix,
    pub b: Matrix,
}

fn require_commuting(tuple: &[&Matrix], which: &str) -> Result<()> {
    for j in 0..tuple.len() {
        for i in 0..j {
            let commute = tuple[i] * tuple[j] == tuple[j] * tuple[i];
            require!(commute, "matrices {} and {} of the {which} tuple do not commute", i + 1, j + 1);
        }
    }
    Ok(())
}

/// The dimension of the span of some pairs, of which `entries` gives the part that counts.
fn dimension<'a>(
    pairs: impl Iterator<Item = &'a MatrixPair>,
    entries: impl Fn(&MatrixPair) -> Matrix,
) -> usize {
    let rows = Vec::from_iter(pairs.map(|pair| entries(pair).into_entries()));
    pari::rank(&Matrix::with_rows(rows[0].len(), &rows))
}

/// The members themselves, and then random combinations with growing coefficients.
fn combinations(pairs: &[MatrixPair]) -> impl Iterator<Item = MatrixPair> {
    let size = pairs[0].a.height();
    let mut random = Random::new(0);
    let combination = move |attempt: usize| {
        let mut sum = MatrixPair { a: Matrix::zero(size, size), b: Matrix::zero(size, size) };
        for pair in pairs {
            let coefficient = random.signed(1 << (attempt / 2));
            sum = MatrixPair {
                a: sum.a.plus_multiple(&coefficient, &pair.a),
                b: sum.b.plus_multiple(&coefficient, &pair.b),
            };
        }
        sum
    };
    pairs.iter().cloned().chain((0..ATTEMPTS).map(combination))
}

/// Whether one matrix conjugates each A_i to its B_i. There is at least one pair, and the members of a tuple have one
/// size.
pub(super) fn decide(dispatcher: &Dispatcher, pairs: &[MatrixPair]) -> Result<Decision<Witness>> {
    let first = &pairs[0];
    require_commuting(&Vec::from_iter(pairs.iter().map(|pair| &pair.a)), "first")?;
    require_commuting(&Vec::from_iter(pairs.iter().map(|pair| &pair.b)), "second")?;
    let size = first.a.height();
    if pairs.len() == 1 || size != first.b.height() {
        return Ok(dispatcher.decide(&first.a, &first.b));
    }
    if pairs.iter().all(|pair| pair.a == pair.b) {
        return Ok(Decision::Yes(Witness::Known(Matrix::identity(size))));
    }

    let first_side = |pair: &MatrixPair| pair.a.clone();
    let both_sides = |pair: &MatrixPair| pair.a.stacked(&pair.b);
    for candidate in combinations(pairs) {
        let powers = candidate.a.powers().zip(candidate.b.powers()).take(size + 1);
        let powers = Vec::from_iter(powers.map(|(a, b)| MatrixPair { a, b }));
        let degree = dimension(powers.iter(), first_side);
        let generates = dimension(powers.iter().chain(pairs), first_side) == degree;
        if !generates {
            continue;
        }
        // The B_i are the same polynomials in T′ exactly when they add nothing to that dimension.
        if dimension(powers.iter().chain(pairs), both_sides) > degree {
            return Ok(Decision::no(Obstruction::NotSimilar));
        }
        return Ok(dispatcher.decide(&candidate.a, &candidate.b));
    }

    for pair in pairs {
        if let no @ Decision::No { .. } = dispatcher.decide(&pair.a, &pair.b) {
            return Ok(no);
        }
    }
    Err(Error::Undecided(
        "no linear combination of the first tuple generates its algebra, and only such tuples are decided"
            .into(),
    ))
}
