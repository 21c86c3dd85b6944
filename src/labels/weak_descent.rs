//! The distinguished representative of a weak class whose ring S has a Cohen–Macaulay type above 2.
//!
//! The rule (docs/labels.md) takes a singular prime P of S, and the larger ring T = (P : P). For an ideal I in the
//! class, let J be the representative of the weak class of IT, which is known by induction. The representative of I is
//! the lattice I′ of least key that is weakly equivalent to I and has I′T = J.
//!
//! P is an ideal of T too, so each such I′ contains PI′ = PJ. Two of them differ at P by a unit of (J : J). That ring
//! is T: if αJ ⊆ J, then αPI′ ⊆ I′, so α lies in (S : P), which is T for a singular P. So they are the uI′ + PJ, for
//! any one I′ and the units u of T/P, and only u modulo the units of S/P matters.

use super::key::{Key, KeyBasis};
use crate::algebra::{Element, Lattice, Quotient};
use crate::arithmetic::{Integer, Matrix, Random, hermite_modulo};
use crate::primes::{Fiber, Prime};
use crate::runtime::reserve;

/// The step from S to T.
pub(super) struct Descent<'a> {
    /// P.
    prime: &'a Prime,
    /// T.
    pub larger_ring: Lattice,
    /// Elements of T that are a basis of T/P over F_p.
    residue_basis: Vec<Element>,
    /// On that basis, one unit from each coset of (S/P)^×.
    units: Vec<Vec<Integer>>,
}

/// A singular prime P as a choice for the descent.
struct Choice<'a> {
    prime: &'a Prime,
    larger_ring: Lattice,
    /// [(T/P)^× : (S/P)^×].
    unit_index: Integer,
}

impl<'a> Choice<'a> {
    fn new(Fiber { prime, places }: &'a Fiber) -> Self {
        let larger_ring = prime.lattice().multiplicator_ring();
        let above = Fiber::all(&larger_ring, places.iter().cloned());
        let unit_index = prime.unit_index(&larger_ring, above.iter().map(|fiber| &fiber.prime));
        Choice { prime, larger_ring, unit_index }
    }
}

impl<'a> Descent<'a> {
    /// It takes the first of the singular primes of `ring` that has the fewest units to try.
    pub fn new(ring: &Lattice, singular_primes: &'a [Fiber]) -> Self {
        let choice = singular_primes.iter().map(Choice::new).min_by_key(|choice| choice.unit_index.clone());
        let Choice { prime, larger_ring, unit_index } = choice.expect("the ring is not maximal");

        let residues = Quotient::new(&larger_ring, prime.lattice(), prime.characteristic());
        let dimension = residues.dimension();
        reserve("the units modulo a prime", unit_index.to_usize(), (2 + dimension) * size_of::<Integer>());
        let residue_basis = Vec::from_iter(residues.lifts.rows().map(|row| larger_ring.element(row)));

        // The cosets are the lines over S/P whose members generate T/P as an ideal.
        let by_residues = Vec::from_iter(residue_basis.iter().map(|element| residues.action(element)));
        let by_ring = Vec::from_iter(ring.elements().iter().map(|element| residues.action(element)));
        let is_unit = |vector: &Vec<Integer>| residues.images(vector, &by_residues).dimension() == dimension;
        let units = residues.lines(&by_ring).filter(is_unit).collect();
        Descent { prime, larger_ring, residue_basis, units }
    }

    /// The representative of the weak class of I, given I, IT and J.
    pub fn least(&self, ideal: &Lattice, extended: &Lattice, target: &Lattice, basis: &KeyBasis) -> Lattice {
        let degree = ideal.algebra.degree();
        let lower = self.prime.lattice() * target;
        let first = lower.plus_multiple(&local_isomorphism(extended, target, &lower), ideal);

        // From here on all rows are over the denominator of J. A key is read from the Hermite form in reversed
        // coordinates on `basis` (`key.rs`), so each product is kept in those coordinates as well.
        let over_target = |rows: Matrix, lattice: &Lattice| {
            rows.scaled(&target.denominator.divided_by(&lattice.denominator))
        };
        let generators =
            over_target(Quotient::new(&first, &lower, self.prime.characteristic()).lifts, &first);
        let lower_form = over_target(basis.reversed_form(&lower), &lower);
        let modulus = lower_form.exponent();

        // The products of u with the generators of I′/PJ are linear in u. Each list of them is written as one row.
        let products =
            |element: &Element| (&generators * &element.numerator_matrix()).divided_by(&element.denominator);
        let products = Vec::from_iter(self.residue_basis.iter().map(products));
        let width = generators.entries().len();
        let reversed_products =
            Matrix::with_rows(width, products.iter().map(|rows| basis.reversed(rows).into_entries()));
        let products = Matrix::with_rows(width, products.iter().map(Matrix::entries));

        let key = |unit: &&Vec<Integer>| {
            let multiples = reversed_products.image(unit);
            let form = hermite_modulo(degree, lower_form.rows().chain(multiples.chunks(degree)), &modulus);
            Key::of_reversed_form(&form, &target.denominator)
        };
        let best = self.units.iter().min_by_key(key).expect("1 is a unit");
        lower.plus_rows(&Matrix::with_rows(degree, products.image(best).chunks(degree)), &target.denominator)
    }
}

/// An α in (J : IT) with α IT + PJ = J, where `lower` is PJ. The two ideals are isomorphic at P, so a positive share of
/// all α will do. Which one is drawn has no effect on the least lattice.
fn local_isomorphism(extended: &Lattice, target: &Lattice, lower: &Lattice) -> Element {
    let colon = target.colon(extended);
    let mut random = Random::new(0);
    let mut bound = 0;
    loop {
        bound += 1;
        let coordinates = Vec::from_iter(colon.basis.rows().map(|_| random.signed(bound)));
        let element = colon.member(&coordinates);
        if lower.plus_multiple(&element, extended) == *target {
            return element;
        }
    }
}
