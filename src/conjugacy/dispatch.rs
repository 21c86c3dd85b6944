//! Which method decides a pair of integer matrices (docs/methods/conjugacy.md, "The order of the tests").
//!
//! Binary forms decide most pairs of size 2. For all others the characteristic polynomial comes first, and for small
//! and for large matrices a search. Then come the square-free case and the case of a Bass order, which need one
//! principal ideal test each. The rest get Smith forms, a search, and the general method. That would decide every case,
//! but it works in the lattice of all maps, whose rank grows with the squares of the multiplicities. So where those are
//! high, repeated summands are cancelled first.

use std::cell::LazyCell;

use super::bass::{StandardForm, multiplicator_ring};
use super::cores::{cores_of_pair, has_high_multiplicities};
use super::invariants::smith_obstruction;
use super::last_block::LastBlock;
use super::witness::Witness;
use super::{binary, columns, general, small, square_free};
use crate::algebra::{Algebra, FieldCache, Order};
use crate::arithmetic::{Group, Matrix, Polynomial};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::local::Localization;
use crate::pari;

/// Up to this size, a search among all the solutions of U A = B U costs less than the roots of the polynomial do.
const SMALL_SIZE: usize = 4;
/// Above this size, the search modulo a prime costs far less than lattices in the algebra do.
pub(super) const LARGE_SIZE: usize = 20;

/// f, if the characteristic polynomial with these factors is a power f^N of a square-free one, with N at least 2.
fn square_free_root(factors: &[(Polynomial, usize)]) -> Option<Polynomial> {
    let (_, exponent) = factors[0];
    let is_power = exponent > 1 && factors.iter().all(|&(_, multiplicity)| multiplicity == exponent);
    is_power.then(|| factors.iter().fold(Polynomial::one(), |product, (factor, _)| &product * factor))
}

pub(super) struct Dispatcher {
    /// The group in which the conjugator must lie.
    pub group: Group,
    /// One method may hand over to another. They share these, so no discriminant is factored twice, and no class group
    /// found twice.
    pub fields: FieldCache,
}

impl Dispatcher {
    pub fn decide(&self, a: &Matrix, b: &Matrix) -> Decision<Witness> {
        if a.height() != b.height() {
            return Decision::no(Obstruction::DifferentSizes);
        }
        if a == b {
            return Decision::Yes(Witness::Known(Matrix::identity(a.height())));
        }
        // In odd size −U has the other determinant, so the two groups have the same classes.
        if self.group == Group::Special && a.height() % 2 == 1 {
            let general = Dispatcher { group: Group::General, fields: self.fields.clone() };
            return general.decide(a, b).map(|witness| Witness::Oriented(Box::new(witness)));
        }
        if a.height() == 2
            && let Some(decision) = binary::decide(self.group, a, b)
        {
            return decision.map(Witness::Known);
        }
        self.decide_as_modules(a, b)
    }

    /// For matrices of one size.
    pub fn decide_as_modules(&self, a: &Matrix, b: &Matrix) -> Decision<Witness> {
        let polynomial = pari::characteristic_polynomial(a);
        if polynomial != pari::characteristic_polynomial(b) {
            return Decision::no(Obstruction::DifferentPolynomials);
        }
        let short_conjugator = match a.height() {
            3..=SMALL_SIZE => small::short_conjugator(a, b, self.group),
            size if size > LARGE_SIZE => columns::short_conjugator(a, b, self.group),
            _ => None,
        };
        if let Some(conjugator) = short_conjugator {
            return Decision::Yes(Witness::Known(conjugator));
        }
        if pari::is_square_free(&polynomial)
            && let Some(decision) = self.decide_square_free(a, b, &polynomial)
        {
            return decision;
        }

        let factors = pari::factor_polynomial(&polynomial);
        let difference = LazyCell::new(|| smith_obstruction(a, b, &factors));
        if has_high_multiplicities(&factors) {
            if let Some(reason) = difference.clone() {
                return Decision::no(reason);
            }
            if let Some([a, b]) = cores_of_pair(a, b, &factors, &self.fields) {
                return self.decide_last_blocks(a, b);
            }
        }
        // Two steps may ask for the search, which can take seconds. It runs once.
        let pair = LazyCell::new(|| general::Pair::new(a, b, &factors, self.group, &self.fields));
        let found = LazyCell::new(|| pair.search());
        if let Some(decision) = self.decide_power(a, b, &factors, || found.clone()) {
            return decision;
        }
        if let Some(reason) = difference.clone() {
            return Decision::no(reason);
        }
        let decision = match found.clone() {
            Some(conjugator) => Decision::Yes(conjugator),
            None => pair.decide(),
        };
        decision.map(|conjugator| Witness::General(Box::new(conjugator)))
    }

    /// This method decides under GL(n, Z). Under SL(n, Z) it gives up on a yes whose conjugator is not known to have
    /// the determinant 1.
    fn decide_square_free(
        &self,
        a: &Matrix,
        b: &Matrix,
        polynomial: &Polynomial,
    ) -> Option<Decision<Witness>> {
        let decision = square_free::decide(&Algebra::of_square_free(polynomial, &self.fields), a, b);
        if let Decision::Yes(conjugator) = &decision
            && self.group == Group::Special
            && !conjugator.is_known_to_be_special()
        {
            return None;
        }
        Some(decision.map(|conjugator| Witness::SquareFree(Box::new(conjugator))))
    }

    /// For two semisimple matrices whose factors all have one multiplicity, above 1. It gives up unless their
    /// multiplicator ring is Bass, or a cheaper test decides.
    fn decide_power(
        &self,
        a: &Matrix,
        b: &Matrix,
        factors: &[(Polynomial, usize)],
        search: impl FnOnce() -> Option<general::Conjugator>,
    ) -> Option<Decision<Witness>> {
        let minimal = square_free_root(factors).filter(|f| f.annihilates(a) && f.annihilates(b))?;
        let algebra = Algebra::of_square_free(&minimal, &self.fields);
        let ring = Order::from_ring(multiplicator_ring(&algebra, a));
        if *ring.lattice() != multiplicator_ring(&algebra, b) {
            return Some(Decision::no(Obstruction::DifferentMultiplicatorRings));
        }
        // To see whether the ring is Bass, its discriminant must be factored.
        if pari::may_be_hard_to_factor(&ring.discriminant())
            && let Some(conjugator) = search()
        {
            return Some(Decision::Yes(Witness::General(Box::new(conjugator))));
        }
        Localization::new(&ring).is_bass().then(|| self.decide_bass(&algebra, a, b))
    }

    /// The chain of rings in a standard form, and the class of its last block, are complete invariants (`bass.rs`).
    fn decide_bass(&self, algebra: &Algebra, a: &Matrix, b: &Matrix) -> Decision<Witness> {
        let a = StandardForm::new(algebra, a);
        let b = StandardForm::new(algebra, b);
        for (first, second) in a.chain(algebra).iter().zip(&b.chain(algebra)) {
            if first != second {
                let index = (first + second).index(&first.intersection(second));
                return Decision::no(Obstruction::at_prime_dividing(&index.into_integer()));
            }
        }
        // The determinants of automorphisms are the norms of the units of the last ring, so the last blocks decide
        // under SL(n, Z) too.
        self.decide_last_blocks(a.last_block, b.last_block)
    }

    /// For two matrices that are conjugate, in the group, exactly when their last blocks are.
    fn decide_last_blocks(&self, mut a: LastBlock, mut b: LastBlock) -> Decision<Witness> {
        if self.group == Group::Special {
            a.orient();
            b.orient();
        }
        let last_blocks = self.decide(&a.matrix, &b.matrix);
        last_blocks.map(|witness| Witness::Split { a, b, last_blocks: Box::new(witness) })
    }
}

#[cfg(test)]
mod tests {
    use super::Dispatcher;
    use crate::conjugacy::descent::{Conjugate, distinct_pairs};
    use crate::pari::work::{Work, measured};
    use crate::text::read_matrix;
    use crate::{FieldCache, Group, Matrix, Options, conjugacy_in};

    fn work_of_decision(group: Group, a: Matrix, b: Matrix) -> Work {
        let dispatcher = Dispatcher { group, fields: FieldCache::default() };
        let decide = || Ok(dispatcher.decide_as_modules(&a, &b));
        measured(|| assert!(Options::default().with_threads(1).apply(decide).is_ok()))
    }

    fn one_field() -> Work {
        Work { number_fields: 1, class_groups: 1, ..Work::default() }
    }

    #[test]
    fn the_general_method_takes_over_the_class_group_of_the_square_free_one() {
        // No search finds a conjugator here, and the decision under GL(2, Z) does not tell its determinant.
        let a = read_matrix("[0,1000003; 1,0]").unwrap();
        let b = read_matrix("[1,333334; 3,-1]").unwrap();
        assert!(crate::conjugacy(&a, &b, &Options::default()).unwrap().is_conjugate());
        assert_eq!(work_of_decision(Group::Special, a, b), one_field());
    }

    #[test]
    fn last_blocks_of_odd_size_give_a_conjugator_of_determinant_one() {
        let options = Options::default();
        let block = read_matrix("[0,1,0; 0,0,1; 11,0,0]").unwrap();
        let a = Matrix::block_diagonal([&block, &block]);
        for (i, j) in distinct_pairs(6) {
            // A change of basis of determinant −1.
            let mut basis = Matrix::identity(6);
            basis[i][j] = 3.into();
            basis.negate_row(j);
            let b = Conjugate::new(&a, basis).matrix;
            let decision =
                conjugacy_in(Group::Special, &a.clone().into(), &b.clone().into(), &options).unwrap();
            let u = decision.conjugator(&options).unwrap();
            assert!(u.determinant().is_one() && &u * &a == &b * &u);
        }
    }

    #[test]
    fn the_last_blocks_of_standard_forms_take_over_the_field() {
        let order = read_matrix("[0,1,0; 0,0,1; 11,0,0]").unwrap();
        let ideal = read_matrix("[0,1,0; -1,-1,2; 5,0,1]").unwrap();
        let free = Matrix::block_diagonal([&order, &order]);
        assert_eq!(
            work_of_decision(Group::General, free, Matrix::block_diagonal([&order, &ideal])),
            one_field()
        );
    }
}
