//! From tuples of commuting matrices to single matrices.
//!
//! If T = Σ c_i A_i generates the algebra of the A_i, then A_i = h_i(T). So a conjugator of T and T' = Σ c_i B_i is
//! one of the tuples exactly when B_i = h_i(T').

use crate::arithmetic::{Integer, Matrix, Random};
use crate::classes::isomorphism::Obstruction;
use crate::pari;
use crate::runtime::{Error, Result, require};

/// Random combinations that are tried. If one generates, all but those on a hypersurface do.
const ATTEMPTS: usize = 24;

/// The rank of the first n powers of T, and that with the tuple as well. With two sides, each row holds both.
fn ranks(pairs: &[[Matrix; 2]], combination: &[Matrix; 2], sides: &[usize]) -> [usize; 2] {
    let size = combination[0].height();
    let row =
        |pair: &[Matrix; 2]| Vec::from_iter(sides.iter().flat_map(|&side| pair[side].entries()).cloned());
    let next = |powers: &[Matrix; 2]| Some([0, 1].map(|side| &powers[side] * &combination[side]));
    let powers = std::iter::successors(Some([0, 1].map(|_| Matrix::identity(size))), next).take(size + 1);
    let powers = Matrix::with_rows(sides.len() * size * size, powers.map(|pair| row(&pair)));
    [
        pari::rank(&powers),
        pari::rank(&powers.stacked(&Matrix::with_rows(powers.width(), pairs.iter().map(row)))),
    ]
}

/// T and T', or the reason why the tuples are not conjugate.
pub(super) fn generating_pair(
    pairs: &[[Matrix; 2]],
) -> Result<std::result::Result<[Matrix; 2], Obstruction>> {
    if let [pair] = pairs {
        return Ok(Ok(pair.clone()));
    }
    for (side, which) in ["first", "second"].into_iter().enumerate() {
        for (i, j) in (0..pairs.len()).flat_map(|j| (0..j).map(move |i| (i, j))) {
            let (first, second) = (&pairs[i][side], &pairs[j][side]);
            require!(
                first * second == second * first,
                "matrices {} and {} of the {which} tuple do not commute",
                i + 1,
                j + 1
            );
        }
    }
    let (size, mut random) = (pairs[0][0].height(), Random::new(0));
    if size != pairs[0][1].height() {
        return Ok(Err(Obstruction::DifferentSizes));
    }
    let combination = |attempt: usize| {
        let coefficients: Vec<Integer> = pairs.iter().map(|_| random.signed(1 << (attempt / 2))).collect();
        let terms = || pairs.iter().zip(&coefficients);
        [0, 1].map(|side| {
            terms().fold(Matrix::zero(size, size), |sum, (pair, c)| sum.plus(c.clone(), &pair[side]))
        })
    };
    for candidate in pairs.iter().cloned().chain((0..ATTEMPTS).map(combination)) {
        let [powers, all] = ranks(pairs, &candidate, &[0]);
        if powers == all {
            let is_same = ranks(pairs, &candidate, &[0, 1])[1] == all;
            return Ok(if is_same { Ok(candidate) } else { Err(Obstruction::NotSimilar) });
        }
    }
    Err(Error::Undecided(
        "no linear combination of the first tuple generates its algebra, and only such tuples are decided"
            .into(),
    ))
}
