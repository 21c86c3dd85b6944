//! The structure of the class group of a negative discriminant, once its order is known.
//!
//! The classes of the primitive positive definite forms of the discriminant D are the Picard group of the quadratic
//! order with that discriminant. A Sylow subgroup of prime order is cyclic. Any other is built up member by member,
//! from powers of small forms, until it has its known order. So no bound on the generators is assumed.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::form::BinaryForm;
use super::reduction::{Discriminant, Kind};
use crate::arithmetic::{Integer, Matrix, hermite_modulo, power};
use crate::runtime::checkpoint;

/// The search for generators is given up at this leading coefficient. Nearly always a few forms suffice.
const LEADING_BOUND: usize = 2000;

/// The reduced primitive positive definite forms of one discriminant, as a group.
pub(crate) struct DefiniteForms {
    pub discriminant: Integer,
    pub class_number: Integer,
}

impl DefiniteForms {
    /// The orders of cyclic factors of the Sylow subgroup for a prime that divides the class number. It is `None` if
    /// more than `limit` forms would have to be listed, or if they were not found.
    pub fn sylow_invariants(&self, prime: &Integer, limit: usize) -> Option<Vec<Integer>> {
        let cofactor = self.class_number.prime_to(prime);
        let order = self.class_number.divided_by(&cofactor);
        if order == *prime {
            return Some(vec![order]);
        }
        let size = order.to_usize().filter(|&size| size <= limit)?;

        let mut subgroup = Subgroup::trivial(self.neutral());
        for form in self.small_forms() {
            let generator = power(&form, &cofactor, || self.neutral(), |f, g| self.product(f, g));
            subgroup.adjoin(&generator, size, self)?;
            if subgroup.members.len() == size {
                return Some(subgroup.invariants());
            }
        }
        None
    }

    /// The reduced form in the class of (a, b, ·), where b² ≡ D modulo 4a.
    fn reduced(&self, a: Integer, b: Integer) -> BinaryForm {
        let definite = Discriminant { kind: Kind::Definite, root: Integer::ZERO };
        let c = (&b * &b - &self.discriminant).divided_by(&(&a * Integer::from(4)));
        let mut form = BinaryForm { a, b, c };
        while !definite.is_reduced(&form) {
            form.step(&definite.root);
        }
        form
    }

    fn neutral(&self) -> BinaryForm {
        self.reduced(Integer::ONE, self.discriminant.modulo(&2.into()))
    }

    /// The classes of primitive forms (a, b, c) with growing a, at most one for each a. Those with a prime a generate
    /// the group, so numbers with a small factor are passed over.
    fn small_forms(&self) -> impl Iterator<Item = BinaryForm> {
        let has_small_factor = |a: usize| [2, 3, 5, 7].into_iter().any(|p| p < a && a.is_multiple_of(p));
        (2..LEADING_BOUND).filter(move |&a| !has_small_factor(a)).filter_map(|a| {
            let residue = self.discriminant.modulo(&(4 * a).into()).to_usize().expect("it is below 4a");
            let b = (0..=a).find(|b| b * b % (4 * a) == residue)?;
            Some(self.reduced(a.into(), b.into())).filter(|form| form.content().is_one())
        })
    }

    /// Dirichlet's composition (Cohen, *A Course in Computational Algebraic Number Theory*, Lemma 5.4.5).
    fn product(&self, f: &BinaryForm, g: &BinaryForm) -> BinaryForm {
        let mean = (&f.b + &g.b).divided_by(&2.into());
        // common = u · f.a + v · g.a + w · mean, where u is not needed.
        let (partial, _, partial_v) = f.a.bezout(&g.a);
        let (common, factor, w) = partial.bezout(&mean);
        let v = partial_v * factor;

        let f_part = f.a.divided_by(&common);
        let g_part = g.a.divided_by(&common);
        let shift = (v * (&mean - &g.b) - w * &g.c).modulo(&f_part);
        self.reduced(&f_part * &g_part, &g.b + (&g_part + &g_part) * shift)
    }
}

/// A subgroup with generators g_1, ..., g_k, where g_i has the order n_i modulo the earlier ones.
struct Subgroup {
    /// ∏ g_i^e_i has the position e_1 + n_1 (e_2 + n_2 (...)).
    members: IndexSet<BinaryForm, FxBuildHasher>,
    generators: Vec<Generator>,
}

struct Generator {
    /// n_i.
    order: usize,
    /// The position of g_i^n_i.
    position_of_power: usize,
}

impl Subgroup {
    fn trivial(neutral: BinaryForm) -> Subgroup {
        Subgroup { members: IndexSet::from_iter([neutral]), generators: Vec::new() }
    }

    /// Adds a generator. It is `None` if that would give more than `size` members, which refutes the class number.
    fn adjoin(&mut self, generator: &BinaryForm, size: usize, group: &DefiniteForms) -> Option<()> {
        let old_size = self.members.len();
        let mut power = generator.clone();
        let mut order = 1;
        // While this power is new, so is its whole coset.
        while !self.members.contains(&power) {
            if self.members.len() + old_size > size {
                return None;
            }
            for position in 0..old_size {
                checkpoint();
                self.members.insert(group.product(&self.members[position], &power));
            }
            power = group.product(&power, generator);
            order += 1;
        }
        if order > 1 {
            let position_of_power = self.members.get_index_of(&power).expect("the loop has ended");
            self.generators.push(Generator { order, position_of_power });
        }
        Some(())
    }

    fn invariants(&self) -> Vec<Integer> {
        let rank = self.generators.len();
        let mut relations = Matrix::zero(rank, rank);
        for (i, generator) in self.generators.iter().enumerate() {
            let mut rest = generator.position_of_power;
            for (j, earlier) in self.generators[..i].iter().enumerate() {
                relations[i][j] = -Integer::from(rest % earlier.order);
                rest /= earlier.order;
            }
            relations[i][i] = generator.order.into();
        }
        hermite_modulo(rank, relations.rows(), &self.members.len().into()).invariants()
    }
}
