//! The numbers of self-dual and of polarised varieties with one endomorphism ring S, a weak class W at a time.
//!
//! The varieties are the LW with L in Pic(S). Each ideal B of `colons.rs` polarises either none of them, or the L in
//! one coset of a subgroup H that depends only on S (`ring_phases.rs`). Here L runs through the products of the
//! generating primes, and H has finite index among them. If c of the B polarise some L, the number of the pairs
//! (variety, polarisation) up to isomorphism is
//!
//! c · e · |Pic(S)| / (the index of H),
//!
//! where e is the generalised index of the u ū in the totally positive units of S, which may be a fraction if S̄ is not
//! S (docs/methods/varieties.md, "Counting").

use std::collections::BTreeMap;

use indexmap::IndexSet;

use super::colons::{Colon, Ring};
use super::ring_phases::RingPhases;
use super::submodules::Submodules;
use super::words::Words;
use crate::algebra::Lattice;
use crate::arithmetic::{AbelianGroup, AbelianMap, Integer, Rational};
use crate::local::Overorder;
use crate::picard::OfPicard;
use crate::varieties::cm_type::CmType;

/// Numbers of duals and of the polarisations of one degree. They are the same for all valid CM types.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct PolarizationCounts {
    /// The varieties that are isomorphic to their duals.
    pub self_dual: Integer,
    /// The varieties that have a polarisation of the degree.
    pub polarizable: Integer,
    /// The pairs of a variety and such a polarisation, up to isomorphism.
    pub pairs: Integer,
    /// How many of the pairs have each number of automorphisms.
    pub automorphism_orders: BTreeMap<Integer, Integer>,
}

impl PolarizationCounts {
    /// The *mass*: the sum over the pairs of 1 / (the number of their automorphisms).
    pub fn mass(&self) -> Rational {
        let denominator = Integer::lcm_of(self.automorphism_orders.keys());
        let terms =
            self.automorphism_orders.iter().map(|(order, pairs)| pairs * denominator.divided_by(order));
        Rational::new(&terms.sum(), &denominator)
    }
}

pub(in crate::varieties) struct RingCounter<'a> {
    words: &'a Words,
    /// S, and Pic(S).
    ring: &'a Overorder,
    picard_group: &'a AbelianGroup<OfPicard>,
    /// S again, from the first weak class.
    as_lattice: Option<Ring>,
    /// Found on first use. For the degree 1, only the few rings that are stable under conjugation need it.
    phases: Option<RingPhases>,
    /// The principally polarised varieties in the weak classes added so far, whatever degree was asked for.
    pub principal_pairs: Integer,
}

impl<'a> RingCounter<'a> {
    pub fn new(words: &'a Words, ring: &'a Overorder, picard_group: &'a AbelianGroup<OfPicard>) -> Self {
        RingCounter {
            words,
            ring,
            picard_group,
            as_lattice: None,
            phases: None,
            principal_pairs: Integer::ZERO,
        }
    }

    /// Adds to `counts` the varieties in the weak class of an ideal W with the ring S. The degree is that of
    /// `submodules`.
    pub fn add(
        &mut self,
        weak_ideal: &Lattice,
        submodules: &Submodules,
        cm_type: &CmType,
        counts: &mut PolarizationCounts,
    ) {
        let words = self.words;
        let ring = self
            .as_lattice
            .get_or_insert_with(|| Ring::new(words, self.ring, weak_ideal.multiplicator_ring()));
        let principal = Vec::from_iter(ring.principal_colon(words, weak_ideal));
        let of_higher_degree =
            (!submodules.degree.is_one()).then(|| ring.colons(words, weak_ideal, submodules));
        let of_degree = of_higher_degree.as_ref().unwrap_or(&principal);
        if principal.is_empty() && of_degree.is_empty() {
            return;
        }
        let phases = self.phases.get_or_insert_with(|| RingPhases::new(words, self.ring, self.picard_group));
        let picard_size = self.picard_group.size();

        // LW is self-dual exactly when L L̄ lies in the class of B = (W^∨ : W).
        if principal.iter().any(|colon| phases.norm.preimage(&colon.class).is_some()) {
            counts.self_dual += picard_size.divided_by(&phases.norm.kernel().index());
        }

        let wanted = words.phases.of_polarizations(cm_type);
        let cosets_of = |colons: &[Colon]| {
            Vec::from_iter(colons.iter().filter_map(|colon| phases.polarized_coset(words, colon, &wanted)))
        };
        let pairs_in = |cosets: usize| {
            let weighted = &phases.positive_unit_index(words) * &(&picard_size * Integer::from(cosets));
            // H is `positive_norms`.
            weighted.into_integer().divided_by(&phases.positive_norms.index())
        };

        let cosets = cosets_of(of_degree);
        let principal_cosets =
            if submodules.degree.is_one() { cosets.len() } else { cosets_of(&principal).len() };
        if principal_cosets > 0 {
            self.principal_pairs += pairs_in(principal_cosets);
        }
        if cosets.is_empty() {
            return;
        }
        let pairs = pairs_in(cosets.len());
        *counts.automorphism_orders.entry(phases.automorphisms.iter().product()).or_default() += &pairs;
        counts.pairs += pairs;

        // The polarised varieties are the images of those cosets in Pic(S). Different cosets can have the same image,
        // so they are compared in Pic(S) modulo the image of H, written on the generating primes.
        let on_primes =
            AbelianMap::new(&words.order.generators().classes, self.picard_group).kernel().quotient();
        let coset_group = on_primes.modulo(phases.positive_norms.generators());
        let distinct: IndexSet<_> = cosets.into_iter().map(|coset| coset_group.reduced(coset)).collect();
        counts.polarizable += picard_size.divided_by(&coset_group.size()) * Integer::from(distinct.len());
    }
}
