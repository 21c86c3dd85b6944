//! Orbits of subspaces over a field k under the units of a commutative algebra A that need not contain k.
//!
//! A and k commute, so together they generate a commutative algebra E, whose orbits `supplements.rs` finds. Each of
//! those is a union of orbits of A^×. If B is the stabiliser in E of a subspace U, they are the orbits of the gU, for
//! one g from each coset of A^× B^× in E^×. The number of the cosets is known beforehand, and random units generate
//! them.
//!
//! Matrices act on row vectors over F_p, and an algebra is a list of matrices that span it.

use super::fields::prime_divisors;
use super::stabilizer::{combination, independent, multiples, stabilizer, transporters};
use super::supplements::representatives;
use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{Integer, Random, Residues, Subspace};
use crate::runtime::{checkpoint, parallel_map, reserve};

/// The orbits of A^× that make up one orbit of E^×. They have the same stabiliser in A.
pub(crate) struct OrbitFamily<Z: Residues> {
    /// A subspace from each.
    pub subspaces: Vec<Space<Z>>,
    /// The linear forms, on the coefficients of the given matrices of A, that vanish on the stabiliser.
    pub stabilizer_forms: Map<Z>,
}

/// The orbits of the proper subspaces over k that span the whole space together with the basis vectors from `first` on.
///
/// `scalars` is a basis of k. The basis of the space must follow a filtration by submodules over E, whose quotients are
/// each killed by a maximal ideal. The submodules are the spans of the last few vectors. `sought` names the orbits in
/// the message of a limit.
pub(crate) fn supplements_under_subalgebra<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    scalars: &[Map<Z>],
    first: usize,
    sought: &str,
) -> Vec<OrbitFamily<Z>> {
    let algebras = Algebras::new(field, algebra, scalars);
    let family = |subspace: &Space<Z>| OrbitFamily {
        subspaces: algebras.split_orbit(subspace, sought),
        stabilizer_forms: transporters(field, algebra, subspace, subspace).annihilator(field),
    };
    parallel_map(&representatives(field, &algebras.extended, scalars, first, sought), family)
}

/// A composition factor of the space over E: the multiples of `vector`, modulo the submodule `below`.
struct SimpleFactor<Z: Residues> {
    vector: Vec<Z::Element>,
    below: Space<Z>,
}

struct Algebras<'a, Z: Residues> {
    field: &'a Z,
    /// A basis of A.
    acting: Vec<Map<Z>>,
    /// A basis of E.
    extended: Vec<Map<Z>>,
    factors: Vec<SimpleFactor<Z>>,
}

impl<'a, Z: Residues> Algebras<'a, Z> {
    fn new(field: &'a Z, algebra: &[Map<Z>], scalars: &[Map<Z>]) -> Self {
        let acting = independent(field, algebra);
        let mut products = Vec::new();
        for scalar in scalars {
            checkpoint();
            products.extend(acting.iter().map(|element| field.matrix_product(element, scalar)));
        }
        let extended = independent(field, &products);

        let dimension = algebra[0].height();
        let mut factors = Vec::new();
        let mut below = Subspace::zero(dimension);
        for vector in field.identity(dimension).rows().rev() {
            if !below.contains(field, vector) {
                factors.push(SimpleFactor { vector: vector.to_vec(), below: below.clone() });
                below = below.plus(field, &multiples(field, &extended, vector));
            }
        }
        Algebras { field, acting, extended, factors }
    }

    /// For each element, its image in the residue field of E that acts on `factor`.
    fn residues(&self, elements: &[Map<Z>], factor: &SimpleFactor<Z>) -> Map<Z> {
        let mut images = multiples(self.field, elements, &factor.vector);
        for row in 0..images.height() {
            factor.below.reduce(self.field, &mut images[row]);
        }
        images
    }

    /// Whether no maximal ideal of E contains all these elements. For one element, that makes it a unit.
    fn are_coprime(&self, elements: &[Map<Z>]) -> bool {
        self.factors.iter().all(|factor| !self.residues(elements, factor).entries().iter().all(Z::is_zero))
    }

    /// The number of units of the subalgebra of E with this basis: its size times ∏ (1 − 1/N(m)), over its maximal
    /// ideals m.
    fn unit_count(&self, basis: &[Map<Z>]) -> Integer {
        let prime = Z::lift(&self.field.modulus());
        let mut count = prime.pow(basis.len());
        // Each maximal ideal kills some factor, and is known by the linear forms that vanish on it.
        let mut maximal_ideals = Vec::new();
        for factor in &self.factors {
            let forms = Subspace::span(self.field, &self.residues(basis, factor).transposed());
            if !maximal_ideals.contains(&forms) {
                let field_size = prime.pow(forms.dimension());
                count = count.divided_by(&field_size) * (field_size - Integer::ONE);
                maximal_ideals.push(forms);
            }
        }
        count
    }

    /// Whether a unit of A takes one subspace to the other, given that a unit g of E does.
    ///
    /// The elements of A that map one into the other are X = A ∩ gB, which is a module over C = A ∩ B. For x = gb in X,
    /// a high power x^N = b^N is an idempotent of C. So on each local factor of C, every x is a unit or nilpotent. If X
    /// is coprime, it thus has a unit on each factor, and their sum is a unit.
    fn are_equivalent(&self, source: &Space<Z>, target: &Space<Z>) -> bool {
        checkpoint();
        let solutions = transporters(self.field, &self.acting, source, target);
        let elements = solutions.basis().rows().map(|row| combination(self.field, &self.acting, row));
        self.are_coprime(&Vec::from_iter(elements))
    }

    fn image(&self, subspace: &Space<Z>, unit: &Map<Z>) -> Space<Z> {
        checkpoint();
        Subspace::span(self.field, &self.field.matrix_product(subspace.basis(), unit))
    }

    /// [E^× : A^× B^×].
    fn coset_count(&self, subspace: &Space<Z>) -> Integer {
        let in_extended = self.unit_count(&stabilizer(self.field, &self.extended, subspace));
        let in_acting = self.unit_count(&stabilizer(self.field, &self.acting, subspace));
        let product = (self.unit_count(&self.acting) * in_extended).divided_by(&in_acting);
        self.unit_count(&self.extended).divided_by(&product)
    }

    /// A subspace from each orbit of A^× in the orbit of `subspace` under E^×.
    fn split_orbit(&self, subspace: &Space<Z>, sought: &str) -> Vec<Space<Z>> {
        let field = self.field;
        let count = self.coset_count(subspace).to_usize();
        reserve(sought, count, ORBIT_BYTES.max(size_of_val(subspace.basis().entries())));
        let count = count.expect("`reserve` stops at a count beyond a word");

        // These are the images of `subspace` under a subgroup H of the group of the cosets.
        let mut found = vec![subspace.clone()];
        let mut random = Random::new(0);
        while found.len() < count {
            checkpoint();
            let coefficients = Vec::from_iter(self.extended.iter().map(|_| field.random(&mut random)));
            let unit = combination(field, &self.extended, &coefficients);
            if !self.are_coprime(std::slice::from_ref(&unit)) {
                continue;
            }

            let is_in_subgroup = |exponent: usize| {
                let image = self.image(subspace, &field.matrix_power(&unit, &exponent.into()));
                found.iter().any(|known| self.are_equivalent(known, &image))
            };
            // The order of the unit modulo H divides the index of H.
            let mut order = count / found.len();
            for prime in prime_divisors(order) {
                while order.is_multiple_of(prime) && is_in_subgroup(order / prime) {
                    order /= prime;
                }
            }

            // Each new coset of H is the last one times the unit.
            for earlier in 0..found.len() * (order - 1) {
                found.push(self.image(&found[earlier], &unit));
            }
        }
        found
    }
}

#[cfg(test)]
mod tests {
    use rustc_hash::FxHashSet;

    use super::*;
    use crate::arithmetic::{Matrix, WordResidues};
    use crate::collections::Tuples;
    use crate::runtime::in_call;
    use crate::text::read_polynomial;

    type Z = WordResidues;

    fn vectors(field: &Z, length: usize) -> Vec<Vec<u64>> {
        let size = Z::lift(&field.modulus()).to_usize().unwrap();
        let tuples = Tuples::new(std::iter::repeat_n(size, length)).all();
        tuples.map(|tuple| tuple.into_iter().map(|entry| field.reduce(&entry.into())).collect()).collect()
    }

    /// The powers of x on F_p[x]/(f), which are a basis of that algebra.
    fn regular(field: &Z, polynomial: &str) -> Vec<Map<Z>> {
        let x = read_polynomial(polynomial).unwrap().companion_matrix();
        x.powers().take(x.height()).map(|power| field.reduce_matrix(&power)).collect()
    }

    fn tensor(field: &Z, outer: &Map<Z>, inner: &Map<Z>) -> Map<Z> {
        let n = inner.height();
        let size = outer.height() * n;
        Matrix::from_fn(size, size, |i, j| field.product(&outer[i / n][j / n], &inner[i % n][j % n]))
    }

    /// The plain twin: every subspace over the scalars.
    fn all_subspaces(field: &Z, scalars: &[Map<Z>]) -> FxHashSet<Space<Z>> {
        let dimension = scalars[0].height();
        let vectors = vectors(field, dimension);
        let mut found = FxHashSet::from_iter([Subspace::zero(dimension)]);
        let mut pending = vec![Subspace::zero(dimension)];
        while let Some(subspace) = pending.pop() {
            for vector in &vectors {
                let larger = subspace.clone().plus(field, &multiples(field, scalars, vector));
                if found.insert(larger.clone()) {
                    pending.push(larger);
                }
            }
        }
        found
    }

    /// The space is k ⊗ A, for the product A of the algebras of `factors`. The submodule starts at its basis vector
    /// `first` over k.
    fn compare(prime: u32, scalar_polynomial: &str, factors: &[&str], first: usize) {
        let field = &Z::new(&prime.into()).unwrap();
        let k = regular(field, scalar_polynomial);
        let blocks = Vec::from_iter(factors.iter().map(|factor| regular(field, factor)));
        let mut algebra = Vec::new();
        for (number, block) in blocks.iter().enumerate() {
            for element in block {
                let mut diagonal =
                    Vec::from_iter(blocks.iter().map(|own| Matrix::zero(own.len(), own.len())));
                diagonal[number] = element.clone();
                algebra.push(tensor(field, &Matrix::block_diagonal(&diagonal), &k[0]));
            }
        }
        let scalars =
            Vec::from_iter(k.iter().map(|scalar| tensor(field, &field.identity(algebra.len()), scalar)));
        compare_orbits(field, &algebra, &scalars, first * k.len());
    }

    fn compare_orbits(field: &Z, algebra: &[Map<Z>], scalars: &[Map<Z>], first: usize) {
        let dimension = scalars[0].height();

        let submodule = field.identity(dimension).row_range(first..dimension);
        let mut remaining = all_subspaces(field, scalars);
        remaining.retain(|own| {
            own.dimension() < dimension && own.clone().plus(field, &submodule).dimension() == dimension
        });
        let mut units =
            Vec::from_iter(vectors(field, algebra.len()).iter().map(|row| combination(field, algebra, row)));
        units.retain(|element| Subspace::span(field, element).dimension() == dimension);

        for family in supplements_under_subalgebra(field, algebra, scalars, first, "the orbits") {
            for subspace in &family.subspaces {
                assert!(
                    transporters(field, algebra, subspace, subspace).annihilator(field)
                        == family.stabilizer_forms
                );
                let image = |unit| Subspace::span(field, &field.matrix_product(subspace.basis(), unit));
                let orbit = FxHashSet::from_iter(units.iter().map(image));
                assert!(orbit.iter().all(|member| remaining.remove(member)));
            }
        }
        assert!(remaining.is_empty());
    }

    #[test]
    fn each_orbit_is_found_once() {
        in_call(|| {
            compare(2, "x^2 + x + 1", &["x^4"], 3);
            compare(2, "x^2 + x + 1", &["x", "x", "x^2"], 3);
            compare(2, "x^2 + x + 1", &["x^3 + x + 1"], 0);
            compare(2, "x^2 + x + 1", &["x", "x^3 + x + 1"], 1);
            compare(2, "x^3 + x + 1", &["x", "x^2 + x + 1"], 1);
            compare(2, "x^4 + x + 1", &["x^2"], 1);
            compare(3, "x^2 + 1", &["x", "x^2"], 2);
            compare(3, "x^3 - x + 1", &["x^2 + 1"], 0);
        });
    }

    /// A = F_4[n]/(n²) acts on three lines over k = F_4, on the middle one through the other embedding.
    #[test]
    fn also_where_a_maximal_ideal_splits_over_the_scalars() {
        in_call(|| {
            let field = &Z::new(&2.into()).unwrap();
            let k = regular(field, "x^2 + x + 1");
            let conjugate = field.matrix_product(&k[1], &k[1]);
            let generator = Matrix::block_diagonal([&k[1], &conjugate, &k[1]]);
            let first_to_last = Matrix::from_fn(3, 3, |i, j| u64::from(i == 0 && j == 2));
            let nilpotents = k.iter().map(|scalar| tensor(field, &first_to_last, scalar));
            let algebra = Vec::from_iter([field.identity(6), generator].into_iter().chain(nilpotents));
            let scalars = Vec::from_iter(k.iter().map(|scalar| tensor(field, &field.identity(3), scalar)));
            compare_orbits(field, &algebra, &scalars, 4);
        });
    }
}
