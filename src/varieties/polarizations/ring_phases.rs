//! Which varieties LW one ideal B polarises, for one multiplicator ring S, without visiting them.
//!
//! L is a product of the generating primes of Pic(R), and B is an invertible ideal of S from `colons.rs`. It polarises
//! LW if B / L L̄ S has a generator λ whose phase (`phase.rs`) is that of the polarisations. That asks two things of L.
//!
//! 1. L L̄ lies in the class of B in Pic(S). The solutions are a coset of the kernel of the *norm* L ↦ L L̄ S.
//! 2. Then λ is known up to the units of S, so its phase is known in A = (Z/2m)^g / phase(S^×), and must be the right
//!    one there. On the kernel of the norm, the phase of the generator of 1 / L L̄ S is a homomorphism to A.
//!
//! So the L that B polarises, if there are any, are a coset of the kernel of that homomorphism, whatever B is
//! (docs/methods/varieties.md, "Which varieties are polarised").

use super::colons::Colon;
use super::phase::{OfPhases, Phase};
use super::words::{Word, Words};
use crate::algebra::OfUnits;
use crate::arithmetic::{AbelianGroup, AbelianMap, Integer, Rational, Subgroup};
use crate::labels::{OfPrimes, PrimeExponents};
use crate::local::Overorder;
use crate::picard::{OfPicard, PicardClass, UnitMap};

pub(super) struct RingPhases {
    unit_map: UnitMap,
    /// S^×, and the phase on it.
    pub units: Subgroup<OfUnits>,
    pub unit_phases: AbelianMap<OfUnits, OfPhases>,
    /// The invariants of the roots of unity of S, which are the automorphisms of each polarised variety.
    pub automorphisms: Vec<Integer>,
    /// L ↦ L L̄ S.
    pub norm: AbelianMap<OfPrimes, OfPicard>,
    /// The homomorphism from the kernel of the norm to A.
    norm_phases: AbelianMap<OfPrimes, OfPhases>,
    /// Its kernel H: the L for which L L̄ S has a totally positive generator.
    pub positive_norms: Subgroup<OfPrimes>,
}

/// A word that generates the ideal of `class` divided by L L̄ S. That quotient must be principal.
fn quotient_word(words: &Words, unit_map: &UnitMap, class: &PicardClass, primes: &PrimeExponents) -> Word {
    let quotient = class - &words.norm_classes.apply(primes);
    let generator =
        words.presentation().principal_exponents(unit_map, &quotient).expect("the two lie in one class");
    Word { norms: -primes, relations: generator.relations, unit: generator.unit }
}

impl RingPhases {
    /// `picard_group` is that of the overorder S.
    pub fn new(words: &Words, overorder: &Overorder, picard_group: &AbelianGroup<OfPicard>) -> RingPhases {
        let presentation = words.presentation();
        let unit_map = presentation.unit_map(overorder);
        let units = unit_map.kernel();
        let phases = units.generators().map(|unit| words.unit_phases.apply(&unit));
        let unit_phases = AbelianMap::on_subgroup(&units, phases, &words.phases.group);

        let norm = AbelianMap::new(&words.norm_classes, picard_group);
        let norm_kernel = norm.kernel();
        let trivial_class = PicardClass::zero(presentation.rank());
        let phases = norm_kernel.generators().map(|primes| {
            words.phase(&words.zero_logarithm(), &quotient_word(words, &unit_map, &trivial_class, &primes))
        });
        let norm_phases = AbelianMap::on_subgroup(&norm_kernel, phases, &unit_phases.cokernel());

        RingPhases {
            automorphisms: presentation.units.torsion(&units).invariants(),
            positive_norms: norm_phases.kernel(),
            unit_map,
            units,
            unit_phases,
            norm,
            norm_phases,
        }
    }

    /// The coset of [`positive_norms`](Self::positive_norms) that B polarises, by its representative. `wanted` is the
    /// phase of the polarisations.
    pub fn polarized_coset(&self, words: &Words, colon: &Colon, wanted: &Phase) -> Option<PrimeExponents> {
        let primes = self.norm.preimage(&colon.class)?;
        let word = quotient_word(words, &self.unit_map, &colon.class, &primes);
        let correction = self.norm_phases.preimage(&(wanted - &words.phase(&colon.logarithm, &word)))?;
        Some(self.positive_norms.coset_representative(&primes + &correction))
    }

    /// For an L in that coset: the word whose product with the element of B is a polarisation of LW.
    pub fn polarizing_word(
        &self,
        words: &Words,
        colon: &Colon,
        wanted: &Phase,
        primes: &PrimeExponents,
    ) -> Word {
        let mut word = quotient_word(words, &self.unit_map, &colon.class, primes);
        let correction = self.unit_phases.preimage(&(wanted - &words.phase(&colon.logarithm, &word)));
        word.unit += &correction.expect("L lies in the coset");
        word
    }

    /// The index of the u ū, for u in S^×, in the totally positive units of S. It is 2^r |μ(S)| / |phase(S^×)|, where r
    /// is the rank of the units and μ(S) their torsion. If S is not stable under conjugation, ū need not lie in S, and
    /// this is a fraction.
    pub fn positive_unit_index(&self, words: &Words) -> Rational {
        let roots_of_unity: Integer = self.automorphisms.iter().product();
        let phases_of_units = words.phases.group.size().divided_by(&self.unit_phases.cokernel().size());
        Rational::new(&roots_of_unity.shifted_left(words.presentation().units.free_rank()), &phases_of_units)
    }
}
