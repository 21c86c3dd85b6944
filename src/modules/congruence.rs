//! Generators of a congruence subgroup, by Schreier's lemma.
//!
//! G is a group of units of a ring Γ, given by generators. The subgroup H is that of the γ with γ − 1 in a lattice L of
//! Γ that is closed under products and has finite index. Its cosets Hγ are visited from the identity, by multiplying
//! with the generators of G. Whenever a product γ falls in a coset that has the representative ρ already, γρ⁻¹ lies in
//! H, and these elements generate it.
//!
//! Elements of Γ are rows of coordinates, and a member of G is the matrix of multiplication by it from the right.

use indexmap::IndexMap;

use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::runtime::checkpoint;

/// Bounds on the products of a representative and a generator, and on their number times the cube of the rank of Γ. The
/// generators of H grow in number with the products, so there is no use in going far.
const MOST_PRODUCTS: usize = 6000;
const MOST_WORK: usize = 1 << 23;

pub(super) struct CongruenceSubgroup {
    /// The 1 of Γ.
    pub one: Vec<Integer>,
    /// Those of G.
    pub generators: Vec<Matrix>,
    /// Generators of L, and an integer N with NΓ in L.
    pub lattice: Matrix,
    pub modulus: Integer,
}

/// Hγ is the part in G of γ + Lγ, which is given by the Hermite form of Lγ and γ reduced modulo that.
#[derive(PartialEq, Eq, Hash)]
struct Coset {
    lattice: Matrix,
    residue: Vec<Integer>,
}

struct Representative {
    matrix: Matrix,
    inverse: Matrix,
}

/// How many products the search may take in a ring of this rank.
pub(super) fn most_products(rank: usize) -> usize {
    MOST_PRODUCTS.min(MOST_WORK / rank.pow(3))
}

impl CongruenceSubgroup {
    fn coset(&self, gamma: &Matrix) -> Coset {
        let lattice = hermite_modulo(gamma.width(), (&self.lattice * gamma).rows(), &self.modulus);
        let mut residue = gamma.image(&self.one);
        lattice.reduce_into_box(&mut residue);
        Coset { lattice, residue }
    }

    /// Generators of H, as elements of Γ, unless its index is too large.
    pub fn schreier_generators(&self) -> Option<Vec<Vec<Integer>>> {
        let rank = self.one.len();
        let inverses = Vec::from_iter(self.generators.iter().map(Matrix::unimodular_inverse));
        let identity = Representative { matrix: Matrix::identity(rank), inverse: Matrix::identity(rank) };
        let mut representatives = IndexMap::from([(self.coset(&identity.matrix), identity)]);
        let mut found = Vec::new();
        let mut next = 0;
        while next < representatives.len() {
            checkpoint();
            for (generator, inverse) in self.generators.iter().zip(&inverses) {
                let gamma = &representatives[next].matrix * generator;
                let coset = self.coset(&gamma);
                if let Some(known) = representatives.get(&coset) {
                    found.push(known.inverse.image(&gamma.image(&self.one)));
                } else {
                    let inverse = inverse * &representatives[next].inverse;
                    representatives.insert(coset, Representative { matrix: gamma, inverse });
                }
            }
            if representatives.len() * self.generators.len() > most_products(rank) {
                return None;
            }
            next += 1;
        }
        found.retain(|element| *element != self.one);
        Some(found)
    }
}

#[cfg(test)]
mod tests {
    use indexmap::IndexSet;

    use super::*;

    #[test]
    fn the_generators_of_gamma_zero_give_all_of_it_modulo_a_multiple_of_its_level() {
        // SL(2, Z/24) has 9216 elements, and Γ_0(N) has the index N ∏ (1 + 1/p).
        let modulus = Integer::from(24);
        let transvections = [[[1, 1], [0, 1]], [[1, 0], [1, 1]]].map(|rows| Matrix::from_rows(rows).unwrap());
        for (level, index) in [(1, 1), (2, 3), (3, 4), (12, 24)] {
            let subgroup = CongruenceSubgroup {
                one: Matrix::identity(2).into_entries(),
                generators: transvections.iter().map(|own| Matrix::block_diagonal([own, own])).collect(),
                lattice: Matrix::diagonal(&[1, 1, level, 1].map(Integer::from)),
                modulus: level.into(),
            };
            let generators =
                Vec::from_iter(subgroup.schreier_generators().unwrap().iter().map(|own| Matrix::square(own)));
            assert!(generators.iter().all(|gamma| gamma.determinant().is_one()));
            assert!(generators.iter().all(|gamma| Integer::from(level).divides(&gamma[1][0])));

            let mut image = IndexSet::from([Matrix::identity(2)]);
            let mut next = 0;
            while let Some(member) = image.get_index(next).cloned() {
                image.extend(generators.iter().map(|gamma| (&member * gamma).modulo(&modulus)));
                next += 1;
            }
            assert_eq!(image.len(), 9216 / index);
        }
    }
}
