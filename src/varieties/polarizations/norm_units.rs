//! The units by which the polarisations of one ideal differ, for one multiplicator ring S.
//!
//! Two polarisations λ that take an ideal to the same submodule of its dual differ by a totally positive unit of S.
//! They are isomorphic if they differ by a *norm* u ū, with u in S^×. So a list needs one totally positive unit from
//! each coset of the norms. And the label of a polarisation needs its distinguished element, which is among the λ u ū
//! whose logarithms have the least sum of squares (docs/labels.md). That is a closest vector problem in the lattice of
//! the norms.

use indexmap::IndexSet;

use super::closest::ReducedLattice;
use super::ring_phases::RingPhases;
use super::words::Words;
use crate::algebra::{OfUnits, Unit};
use crate::arithmetic::{AbelianGroup, AbelianMap, GroupElement, Integer, LinearMap, Matrix};
use crate::pari;
use crate::runtime::checkpoint;
use crate::varieties::logarithms::Logarithm;

/// Logarithms have this many right bits, and squared lengths that agree to half as many are a tie.
pub(super) const ACCURACY: usize = 192;

/// Marks exponents on a basis of the norms.
enum OfNorms {}

pub(super) struct NormUnits {
    /// One unit from each class of the totally positive units of S modulo the norms. It may leave S if S̄ is not S.
    pub positive_units: Vec<Unit>,
    /// A reduced basis of the norms, and the lattice of their log |φ|.
    basis: LinearMap<OfNorms, OfUnits>,
    lattice: ReducedLattice,
}

/// A norm that makes λ u ū short, and the log |φ| of that product.
pub(super) struct Shortening {
    pub norm: Unit,
    pub sizes: Vec<Integer>,
}

/// Marks exponents on the roots of unity that generate those of the maximal order, one for each field.
enum OfRootsOfUnity {}

/// u ū for each of the units u. It is the one totally positive unit that differs from u² by a root of unity.
fn norms(words: &Words, units: impl Iterator<Item = Unit>) -> Vec<Unit> {
    let all_units = &words.presentation().units;
    let roots = (0..all_units.torsion_orders().len()).map(|field| Unit::generator(all_units.count(), field));
    let roots = LinearMap::<OfRootsOfUnity, OfUnits>::new(all_units.count(), roots);
    let root_phases = AbelianMap::new(&roots.then(&words.unit_phases), &words.phases.group);

    let mut norms = Vec::new();
    for unit in units {
        let square = unit.times(&2.into());
        let root = root_phases.preimage(&words.unit_phases.apply(&square)).expect("u / ū is a root of unity");
        norms.push(&square - &roots.apply(&root));
    }
    norms
}

/// The members of the subgroup of a finite group that some elements generate.
fn subgroup_members(group: &AbelianGroup<OfUnits>, generators: &[Unit]) -> Vec<Unit> {
    let mut members = IndexSet::from([Unit::zero(group.rank())]);
    let mut next = 0;
    while let Some(member) = members.get_index(next).cloned() {
        checkpoint();
        members.extend(generators.iter().map(|generator| group.reduced(&member + generator)));
        next += 1;
    }
    members.into_iter().collect()
}

impl NormUnits {
    pub fn new(words: &Words, phases: &RingPhases) -> NormUnits {
        let all_units = &words.presentation().units;
        let count = all_units.count();
        // A root of unity has the norm 1, so these are a basis of the norms.
        let norms = norms(words, all_units.free_generators(&phases.units));

        let mut relations = norms.clone();
        for (field, order) in all_units.torsion_orders().iter().enumerate() {
            relations.push(Unit::generator(count, field).times(order));
        }
        // The index takes a unit into S^×. Its 2m-th power then has the phase 0, and is the norm of its m-th power.
        let annihilator = phases.units.index() * &words.phases.modulus;
        let modulo_norms = AbelianGroup::new(count, relations.iter().map(Unit::exponents), &annihilator);
        let totally_positive = Vec::from_iter(phases.unit_phases.kernel().generators());

        let sizes_of =
            |unit: &Unit| words.logarithm(&words.zero_logarithm(), &words.unit_word(unit.clone())).sizes;
        let sizes = Matrix::with_rows(words.order.weil.dimension, norms.iter().map(sizes_of));
        let transform =
            if norms.len() > 1 { pari::reducing_transform(&sizes) } else { Matrix::identity(norms.len()) };
        NormUnits {
            positive_units: subgroup_members(&modulo_norms, &totally_positive),
            lattice: ReducedLattice::new(&transform * &sizes),
            basis: LinearMap::from_matrix(transform).then(&LinearMap::<OfNorms, OfUnits>::new(count, norms)),
        }
    }

    /// The norms whose products with an element have the least sum of squares of logarithms. There are several in case
    /// of a tie. The logarithm of the element has `bits` bits after the point.
    pub fn shortenings(&self, logarithm: &Logarithm, bits: usize) -> Vec<Shortening> {
        let tolerance = Integer::ONE.shifted_left(2 * bits - ACCURACY / 2);
        let shortest = self.lattice.shortest_in_coset(&logarithm.sizes, &tolerance).into_iter();
        shortest
            .map(|found| Shortening {
                norm: self.basis.apply(&GroupElement::new(found.coefficients)),
                sizes: found.vector,
            })
            .collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::FactoredElement;
    use crate::arithmetic::Rational;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn a_norm_is_a_unit_times_its_conjugate_and_the_cosets_are_as_many_as_the_formula_says() {
        for_each_sample(|order| {
            let words = Words::new(order, ACCURACY);
            let presentation = words.presentation();
            let expanded = |unit: &Unit| {
                let product = presentation.units.product(unit).in_algebra(order.algebra());
                FactoredElement::in_lattice(product, &words.integers).expanded().unwrap()
            };
            for ring in
                order.labels().rings().filter(|ring| order.conjugation.ideal(&ring.lattice) == ring.lattice)
            {
                let phases =
                    RingPhases::new(&words, &ring.overorder, &presentation.picard_group(&ring.overorder));
                for (unit, norm) in phases.units.generators().zip(norms(&words, phases.units.generators())) {
                    let unit = expanded(&unit);
                    assert!(ring.lattice.contains_element(&unit));
                    assert_eq!(expanded(&norm), &unit * &order.conjugation.element(&unit));
                }
                let cosets = Integer::from(NormUnits::new(&words, &phases).positive_units.len());
                assert_eq!(Rational::from(cosets), phases.positive_unit_index(&words));
            }
        });
    }
}
