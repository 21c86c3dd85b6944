//! Which method applies to a pair of integer matrices.

use super::columns::short_conjugator;
use super::correspondence::{as_power, is_square_free};
use super::group::Group;
use super::invariants::smith_obstruction;
use super::splitting::{StandardForm, multiplicator_ring};
use super::{general, square_free};
use crate::algebra::{Algebra, Order};
use crate::arithmetic::Matrix;
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::local::Localization;
use crate::pari;
use crate::runtime::Result;

/// A discriminant with more bits than this may be hard to factor.
const HARD_BITS: usize = 160;
/// Above this size, the search modulo a prime costs far less than lattices in the algebra do.
const LARGE_SIZE: usize = 20;

/// What yields the conjugator, which may be too large to hold.
#[derive(Clone)]
pub(super) enum Witness {
    Known(Matrix),
    SquareFree(Box<square_free::Conjugator>),
    /// The transforms of two standard forms that differ in their last blocks alone.
    Standard {
        a: Matrix,
        b: Matrix,
        last: Box<Witness>,
    },
    General(Box<general::Conjugator>),
}

impl Witness {
    pub fn matrix(&self) -> Result<Matrix> {
        match self {
            Witness::Known(matrix) => Ok(matrix.clone()),
            Witness::SquareFree(conjugator) => conjugator.matrix(),
            Witness::General(conjugator) => conjugator.matrix(),
            Witness::Standard { a, b, last } => {
                let last = last.matrix()?;
                let blocks = Matrix::block_diagonal([&Matrix::identity(a.height() - last.height()), &last]);
                Ok(b.solve(&(&blocks * a)).expect("the transform is unimodular").0)
            }
        }
    }
}

/// If `oriented`, the conjugator must have determinant 1.
pub(super) fn decide(a: &Matrix, b: &Matrix, oriented: bool) -> Result<Decision<Witness>> {
    if a.height() != b.height() {
        return Ok(Decision::no(Obstruction::DifferentSizes));
    }
    if a == b {
        return Ok(Decision::Yes(Witness::Known(Matrix::identity(a.height()))));
    }
    let polynomial = pari::characteristic_polynomial(a);
    if polynomial != pari::characteristic_polynomial(b) {
        return Ok(Decision::no(Obstruction::DifferentPolynomials));
    }
    let group = if oriented { Group::Special } else { Group::General };
    if let Some(conjugator) = (a.height() > LARGE_SIZE).then(|| short_conjugator(a, b, group)).flatten() {
        return Ok(Decision::Yes(Witness::Known(conjugator)));
    }
    if is_square_free(&polynomial) {
        let decision = square_free::decide(&Algebra::new(&polynomial)?, a, b);
        if !matches!(&decision, Decision::Yes(conjugator) if oriented && !conjugator.is_special()) {
            return Ok(decision.map(|conjugator| Witness::SquareFree(Box::new(conjugator))));
        }
    }
    let factors = pari::factor_polynomial(&polynomial);
    let power =
        as_power(&factors).filter(|(f, exponent)| *exponent > 1 && f.annihilates(a) && f.annihilates(b));
    if let Some((minimal, _)) = power {
        let algebra = Algebra::new(&minimal)?;
        let ring = Order::from_ring(multiplicator_ring(&algebra, a));
        if *ring.lattice() != multiplicator_ring(&algebra, b) {
            return Ok(Decision::no(Obstruction::DifferentMultiplicatorRings));
        }
        let search = || general::Pair::new(a, b, &factors, oriented).search();
        if let Some(conjugator) = (ring.discriminant().bits() > HARD_BITS).then(search).flatten() {
            return Ok(Decision::Yes(Witness::General(Box::new(conjugator))));
        }
        if Localization::new(&ring).is_bass() {
            return decide_bass(&algebra, a, b, oriented);
        }
    }
    if let Some(reason) = smith_obstruction(a, b, &factors) {
        return Ok(Decision::no(reason));
    }
    let pair = general::Pair::new(a, b, &factors, oriented);
    Ok(pair
        .search()
        .map_or_else(|| pair.decide(), Decision::Yes)
        .map(|conjugator| Witness::General(Box::new(conjugator))))
}

/// This needs no lattice of all maps, whose rank grows with the square of the multiplicity.
fn decide_bass(algebra: &Algebra, a: &Matrix, b: &Matrix, oriented: bool) -> Result<Decision<Witness>> {
    let [mut a, mut b] = [a, b].map(|matrix| StandardForm::new(algebra, matrix));
    let chain =
        |form: &StandardForm| [form.rings.clone(), vec![multiplicator_ring(algebra, &form.last)]].concat();
    if let Some((first, second)) = chain(&a).iter().zip(&chain(&b)).find(|(first, second)| first != second) {
        let index = (first + second).index(&first.intersection(second)).0;
        return Ok(Decision::no(Obstruction::at_prime_dividing(&index)));
    }
    // The determinants of automorphisms are the norms of the units of the last ring.
    if oriented {
        a.orient();
        b.orient();
    }
    let last = decide(&a.last, &b.last, oriented)?;
    Ok(last.map(|last| Witness::Standard { a: a.transform, b: b.transform, last: Box::new(last) }))
}
