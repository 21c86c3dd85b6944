//! The automorphisms of a module that have the determinant 1 in one block, and are 1 in the others: how many of them
//! the transvections generate, and more generators if they do not suffice (docs/methods/conjugacy.md, "Centralisers").
//!
//! The block has m summands over a field K with the maximal order O. Its lattice over O is a sum of ideals a_t w_t
//! (`pseudo_basis.rs`), whose endomorphisms Γ are the m × m matrices with the entry (s, t) in (a_t : a_s). Those
//! automorphisms are a congruence subgroup of the matrices in Γ with the determinant 1. A *transvection* is 1 but for
//! one entry off the diagonal.
//!
//! The *semisimple part* of an endomorphism is its matrices in all the blocks, and is 0 for those of the nilradical.
//! `automorphisms.rs` generates 1 plus the nilradical, and the image of the whole group of automorphisms modulo every
//! integer. So all are generated once some congruence subgroup in each block is.

use super::congruence::{CongruenceSubgroup, most_products};
use super::determinants::Determinants;
use super::field_matrix::{FieldMatrix, product};
use super::homomorphisms::Homomorphisms;
use super::rational_form::{Block, Entry};
use crate::algebra::{Element, Lattice, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::pari;

/// The imaginary quadratic fields whose integers are Euclidean, by their discriminants.
const EUCLIDEAN: [i32; 5] = [-3, -4, -7, -8, -11];

/// What one block adds to the centraliser.
pub(super) struct BlockGenerators {
    pub generators: Vec<Matrix>,
    /// A multiple of the index of their group in the least congruence subgroup that contains it, if that is known to be
    /// finite.
    pub index_bound: Option<Integer>,
}

struct SpecialLinear<'a> {
    determinants: &'a Determinants,
    /// The block, and its number.
    block: &'a Block,
    number: usize,
    /// The entries of Γ.
    entries: Matrix<Lattice>,
}

/// The order of SK_1(O, a), for an ideal a of a totally complex field with this many roots of unity. By the formula of
/// Bass, Milnor and Serre, ℓ^j divides it when ℓ^j divides that number, and every place above ℓ divides a at least j +
/// 1/(ℓ − 1) times as often as it divides ℓ.
fn congruence_kernel_order(ideal: &Lattice, roots_of_unity: &Integer) -> Integer {
    let integers = ideal.algebra.integers();
    let mut order = Integer::ONE;
    for prime in ideal.algebra.known_primes().prime_divisors(roots_of_unity) {
        let totient = prime.to_usize().expect("it is at most the degree plus 1") - 1;
        let power = (1..totient).fold(ideal.clone(), |power, _| &power * ideal);
        for j in 1..=roots_of_unity.valuation(&prime) {
            if integers.times(&prime.pow(j * totient + 1)).contains(&power) {
                order *= &prime;
            }
        }
    }
    order
}

impl SpecialLinear<'_> {
    /// A basis, modulo the nilradical, of the endomorphisms whose semisimple part is 0 outside the block, and there
    /// outside the entries that `keep` chooses by row and column.
    fn maps(&self, keep: impl Fn(usize, usize) -> bool) -> Vec<Matrix> {
        let module = self.determinants.module();
        let is_kept = |entry: &Entry| {
            entry.depth > 0
                || (entry.source.block == self.number && keep(entry.source.number, entry.target.number))
        };
        let maps = Homomorphisms::with_entries(module, module, is_kept);
        maps.matrices().skip(maps.nilpotent_rank).collect()
    }

    fn matrix_in_block(&self, map: &Matrix) -> FieldMatrix {
        let module = self.determinants.module();
        module.semisimple_part(map, module).swap_remove(self.number)
    }

    /// Generators of the transvections, and the largest ideal c of O for which they include those with any entry in cΓ.
    fn transvections(&self) -> (Vec<Matrix>, Lattice) {
        let field = &self.block.field;
        let size = self.block.multiplicity;
        let identity = Matrix::identity(self.determinants.module().rank());
        let mut transvections = Vec::new();
        let mut level = field.integers();
        for s in 0..size {
            for t in (0..size).filter(|&t| t != s) {
                let maps = self.maps(|row, column| row == s && column == t);
                transvections.extend(maps.iter().map(|map| identity.plus(map)));

                let values = Vec::from_iter(maps.iter().map(|map| self.matrix_in_block(map)[s][t].clone()));
                let values = Element::as_rows(field, &values);
                let values = Lattice::full_span(field, &values.numerator, &values.denominator);
                level = level.intersection(&values.expect("they have full rank").colon(&self.entries[s][t]));
            }
        }
        (transvections, level)
    }

    /// There is none for a 2 × 2 block if O has no units of infinite order. In any other block, the transvections with
    /// entries in cΓ generate the elementary subgroup of the level c² at least (Tits, Vaserstein), whose index in the
    /// congruence subgroup is the order of SK_1(O, c²).
    fn index_bound(&self, level: &Lattice) -> Option<Integer> {
        // A real root gives one row, and a complex pair two. No digits of them are needed.
        let places = pari::root_powers(self.block.polynomial(), 0);
        if self.block.multiplicity == 2 && places.len() == 1 {
            return None;
        }
        if places.iter().any(|place| place.height() == 1) {
            return Some(Integer::ONE);
        }
        let roots_of_unity = &self.block.field.maximal_order().fields[0].class_group().torsion_order;
        Some(congruence_kernel_order(&(level * level), roots_of_unity))
    }

    /// Whether the transvections of Γ generate all its matrices with the determinant 1. They do by the theorems above,
    /// with c = O, and over Euclidean rings by Euclid's algorithm.
    fn is_generated_by_transvections(&self) -> bool {
        let discriminant = || Order::from_ring(self.block.field.integers()).discriminant();
        self.block.multiplicity > 2
            || self.block.degree() != 2
            || !discriminant().is_negative()
            || EUCLIDEAN.map(Integer::from).contains(&discriminant())
    }

    /// Those of a matrix in Γ, on the bases of its entries in turn.
    fn coordinates(&self, matrix: &FieldMatrix) -> Vec<Integer> {
        let entries = self.entries.entries().iter().zip(matrix.entries());
        entries.flat_map(|(lattice, entry)| lattice.coordinates_of(entry).expect("it lies in Γ")).collect()
    }

    fn with_coordinates(&self, coordinates: &[Integer]) -> FieldMatrix {
        let entries = self.entries.entries().iter().zip(coordinates.chunks(self.block.degree()));
        Matrix::with_height(
            self.block.multiplicity,
            entries.map(|(lattice, own)| lattice.member(own)).collect(),
        )
    }

    /// Generators of all the automorphisms in question, unless the search for them is too long.
    fn schreier_generators(&self) -> Option<Vec<Matrix>> {
        let size = self.block.multiplicity;
        let degree = self.block.degree();
        let rank = size * size * degree;
        if size * degree > most_products(rank) || !self.is_generated_by_transvections() {
            return None;
        }
        let module = self.determinants.module();
        let mut blocks = module.semisimple_part(&Matrix::identity(module.rank()), module);
        let basis = Vec::from_iter(Matrix::identity(rank).rows().map(|row| self.with_coordinates(row)));

        // Commutators of the transvections at the entries (s, s + 1) give the others.
        let mut generators = Vec::new();
        for s in 0..size {
            let t = (s + 1) % size;
            for entry in self.entries[s][t].elements() {
                let mut transvection = blocks[self.number].clone();
                transvection[s][t] = entry;
                let images = basis.iter().map(|member| self.coordinates(&product(member, &transvection)));
                generators.push(Matrix::with_rows(rank, images));
            }
        }
        let maps = self.maps(|_, _| true);
        let subgroup = CongruenceSubgroup {
            one: self.coordinates(&blocks[self.number]),
            generators,
            lattice: Matrix::with_rows(
                rank,
                maps.iter().map(|map| self.coordinates(&self.matrix_in_block(map))),
            ),
            modulus: self.determinants.conductors[self.number].clone(),
        };

        let mut automorphisms = Vec::new();
        for coordinates in subgroup.schreier_generators()? {
            blocks[self.number] = self.with_coordinates(&coordinates);
            automorphisms.push(self.determinants.endomorphisms.with_semisimple_part(&blocks));
        }
        Some(automorphisms)
    }
}

/// For the block with this number.
pub(super) fn block_generators(determinants: &Determinants, number: usize) -> BlockGenerators {
    let block = &determinants.module().form.blocks[number];
    if block.multiplicity == 1 {
        return BlockGenerators { generators: Vec::new(), index_bound: Some(Integer::ONE) };
    }
    let ideals = &determinants.adapted.ideals[number];
    let entries = Matrix::from_fn(ideals.len(), ideals.len(), |s, t| ideals[t].colon(&ideals[s]));
    let group = SpecialLinear { determinants, block, number, entries };

    let (mut generators, level) = group.transvections();
    let mut index_bound = group.index_bound(&level);
    if index_bound != Some(Integer::ONE)
        && let Some(more) = group.schreier_generators()
    {
        generators.extend(more);
        index_bound = Some(Integer::ONE);
    }
    BlockGenerators { generators, index_bound }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Algebra;
    use crate::runtime::in_call;

    #[test]
    fn the_congruence_kernel_grows_with_the_level_as_in_the_formula() {
        // In Z[i] the thresholds are (1 + i)^4 and (1 + i)^6, and for the cube roots of unity they are 4 and (1 − ω)³.
        let gaussian = [("1", 1), ("2 + 2x", 1), ("4", 2), ("12 + 12x", 2), ("8", 4), ("64", 4)];
        let eisenstein = [("6", 1), ("12", 2), ("3 - 3x", 3), ("12 - 12x", 6)];
        for (polynomial, roots_of_unity, cases) in
            [("x^2 + 1", 4, &gaussian[..]), ("x^2 + x + 1", 6, &eisenstein)]
        {
            let field = Algebra::parse(polynomial).unwrap();
            for &(generator, order) in cases {
                in_call(|| {
                    let ideal =
                        field.integers().scaled(&field.parse_elements(generator).unwrap()[0]).unwrap();
                    assert_eq!(
                        congruence_kernel_order(&ideal, &roots_of_unity.into()),
                        order.into(),
                        "{generator}"
                    );
                });
            }
        }
    }
}
