//! The polarisations of one degree on one variety, each by its distinguished element.
//!
//! The variety is the ideal LW, where W stands for its weak class and L is a product of the generating primes of
//! Pic(R). The ideals B of `colons.rs` are found once for each W, and sorted by the coset of the L that each polarises.
//! For a given L, each B of its coset yields one polarisation, as an element of B's own times a word
//! (`ring_phases.rs`), and the totally positive units yield the others. Each is then shortened by a norm u ū
//! (`norm_units.rs`), multiplied out, and checked exactly (`check.rs`).

use std::collections::BTreeMap;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::check::PolarizationTest;
use super::colons::{Colon, Ring};
use super::norm_units::{ACCURACY, NormUnits, Shortening};
use super::powers::{CACHED_BITS, CachedPowers};
use super::ring_phases::RingPhases;
use super::submodules::Submodules;
use super::words::{Word, Words};
use crate::algebra::{Element, Lattice, Unit, reconstruct};
use crate::arithmetic::{BigResidues, Integer, PowerProduct, Residues};
use crate::labels::{Position, PrimeExponents};
use crate::runtime::{Error, Lazy, Result, SharedCache, report};
use crate::varieties::cm_type::CmType;
use crate::varieties::frobenius_order::{CACHED, FrobeniusOrder};
use crate::varieties::logarithms::Logarithm;

/// A polarisation is multiplied out modulo growing prime powers, until its coordinates are this many bits smaller than
/// the modulus. With at least two coordinates, that is unlikely by chance. The result is checked exactly as well.
const MARGIN: usize = 32;

/// What the varieties with one endomorphism ring share.
struct RingData {
    phases: RingPhases,
    norm_units: Lazy<NormUnits>,
}

/// An ideal B, with its element ready to be multiplied out.
struct PolarizingIdeal {
    colon: Colon,
    element: CachedPowers,
}

/// For the representative of each coset of polarised L, the B that polarise it.
type Cosets = FxHashMap<PrimeExponents, Vec<PolarizingIdeal>>;

#[derive(Clone, PartialEq, Eq, Hash)]
struct CosetsKey {
    weak_representative: Position,
    degree: Integer,
    cm_type: CmType,
}

/// An ideal LW of the variety at a position, with the B that polarise it.
struct Model<'a> {
    position: &'a Position,
    ideal: &'a Lattice,
    /// L.
    primes: PrimeExponents,
    polarizing_ideals: &'a [PolarizingIdeal],
}

/// A polarisation that is not multiplied out: an element, with its logarithm, times a word.
struct FactoredPolarization<'a> {
    element: &'a CachedPowers,
    logarithm: &'a Logarithm,
    word: Word,
}

pub(in crate::varieties) struct Lister {
    words: Words,
    /// The elements of which words are made.
    word_elements: Vec<CachedPowers>,
    /// The denominator of the dual of R.
    dual_denominator: Integer,
    tests: SharedCache<CmType, Arc<PolarizationTest>>,
    /// By the number of the ring among all.
    rings: SharedCache<usize, Arc<RingData>>,
    cosets: SharedCache<CosetsKey, Arc<Cosets>>,
}

impl Lister {
    pub fn new(order: &Arc<FrobeniusOrder>) -> Lister {
        let words = Words::new(order, ACCURACY);
        let algebra = order.algebra();
        Lister {
            word_elements: words
                .elements
                .iter()
                .map(|element| CachedPowers::new(algebra, element.in_algebra(algebra)))
                .collect(),
            dual_denominator: order.conjugation.dual(order.lattice()).denominator,
            words,
            tests: SharedCache::new(CACHED),
            rings: SharedCache::new(CACHED),
            cosets: SharedCache::new(CACHED),
        }
    }

    fn order(&self) -> &Arc<FrobeniusOrder> {
        &self.words.order
    }

    pub fn test(&self, cm_type: &CmType) -> Arc<PolarizationTest> {
        self.tests.get(cm_type, || Arc::new(PolarizationTest::new(self.order(), cm_type)))
    }

    fn ring_data(&self, position: &Position) -> Arc<RingData> {
        self.rings.get(&position.ring, || {
            let overorder = &self.order().labels().ring(position).overorder;
            let picard_group = self.words.presentation().picard_group(overorder);
            Arc::new(RingData {
                phases: RingPhases::new(&self.words, overorder, &picard_group),
                norm_units: Lazy::new(),
            })
        })
    }

    fn norm_units<'a>(&self, ring: &'a RingData) -> &'a NormUnits {
        ring.norm_units.get(|| NormUnits::new(&self.words, &ring.phases))
    }

    /// The invariants of the automorphism group of the variety with any polarisation.
    pub fn automorphism_group(&self, position: &Position) -> Vec<Integer> {
        self.ring_data(position).phases.automorphisms.clone()
    }

    /// For an ideal W in the weak class of the position.
    fn new_cosets(
        &self,
        position: &Position,
        weak_ideal: &Lattice,
        submodules: &Submodules,
        cm_type: &CmType,
    ) -> Cosets {
        let algebra = self.order().algebra();
        let wanted = self.words.phases.of_polarizations(cm_type);
        let mut cosets = Cosets::default();
        let labelled = self.order().labels().ring(position);
        let ring = Ring::new(&self.words, &labelled.overorder, labelled.lattice.clone());
        for colon in ring.colons(&self.words, weak_ideal, submodules) {
            if let Some(coset) = self.ring_data(position).phases.polarized_coset(&self.words, &colon, &wanted)
            {
                let element = CachedPowers::new(algebra, colon.element.in_algebra(algebra));
                cosets.entry(coset).or_default().push(PolarizingIdeal { colon, element });
            }
        }
        cosets
    }

    /// The B that polarise the product of L and the W of the cosets.
    fn polarizing_ideals<'a>(
        &self,
        position: &Position,
        cosets: &'a Cosets,
        primes: &PrimeExponents,
    ) -> &'a [PolarizingIdeal] {
        if cosets.is_empty() {
            return &[];
        }
        let coset = self.ring_data(position).phases.positive_norms.coset_representative(primes.clone());
        cosets.get(&coset).map_or(&[], Vec::as_slice)
    }

    /// The polarisations of the distinguished ideal up to isomorphism, in the order that labels give them. Their degree
    /// is that of `submodules`.
    pub fn polarizations(
        &self,
        position: &Position,
        submodules: &Submodules,
        cm_type: &CmType,
    ) -> Result<Vec<Element>> {
        let labels = self.order().labels();
        let key = CosetsKey {
            weak_representative: position.of_weak_representative(),
            degree: submodules.degree.clone(),
            cm_type: cm_type.clone(),
        };
        let weak_ideal = labels.weak_representative(position);
        let cosets =
            self.cosets.get(&key, || Arc::new(self.new_cosets(position, weak_ideal, submodules, cm_type)));
        let primes = labels.exponents(position);
        let polarizing_ideals = self.polarizing_ideals(position, &cosets, &primes);
        if polarizing_ideals.is_empty() {
            return Ok(Vec::new());
        }
        let ideal = &labels.distinguished_lattice(position);
        self.listed(&Model { position, ideal, primes, polarizing_ideals }, &submodules.degree, cm_type)
    }

    /// The same for any other ideal of the variety. That ideal takes the place of W, and L is trivial.
    pub fn polarizations_of_ideal(
        &self,
        position: &Position,
        ideal: &Lattice,
        submodules: &Submodules,
        cm_type: &CmType,
    ) -> Result<Vec<Element>> {
        let cosets = self.new_cosets(position, ideal, submodules, cm_type);
        let primes = PrimeExponents::zero(self.words.norm_classes.source_rank());
        let polarizing_ideals = self.polarizing_ideals(position, &cosets, &primes);
        if polarizing_ideals.is_empty() {
            return Ok(Vec::new());
        }
        self.listed(&Model { position, ideal, primes, polarizing_ideals }, &submodules.degree, cm_type)
    }

    fn listed(&self, model: &Model, degree: &Integer, cm_type: &CmType) -> Result<Vec<Element>> {
        let Model { position, ideal, ref primes, polarizing_ideals } = *model;
        let labels = self.order().labels();
        let ring = self.ring_data(position);

        // If the ring is not stable under conjugation, different B can give isomorphic polarisations. Their keys agree.
        let norm_units = self.norm_units(&ring);
        let wanted = self.words.phases.of_polarizations(cm_type);
        let mut by_key = BTreeMap::new();
        for PolarizingIdeal { colon, element } in polarizing_ideals {
            let first_word = ring.phases.polarizing_word(&self.words, colon, &wanted, primes);
            for unit in &norm_units.positive_units {
                report("polarisations", by_key.len());
                let word = Word { unit: &first_word.unit + unit, ..first_word.clone() };
                let factored = FactoredPolarization { element, logarithm: &colon.logarithm, word };
                let polarization = self.distinguished(&factored, ideal, norm_units)?;
                by_key.insert(labels.key_basis.element_key(&polarization), polarization);
            }
        }

        let test = self.test(cm_type);
        if by_key.values().any(|polarization| test.degree(ideal, polarization).as_ref() != Ok(degree)) {
            return Err(Error::Internal("a polarisation failed its check".into()));
        }
        Ok(by_key.into_values().collect())
    }

    /// The listed polarisation that is isomorphic to a given one of the distinguished ideal.
    pub fn distinguished_form(&self, position: &Position, polarization: &Element) -> Result<Element> {
        let factored = FactoredPolarization {
            element: &CachedPowers::new(self.order().algebra(), PowerProduct::of(polarization.clone())),
            logarithm: &self.words.logarithm_of(&polarization.in_fields()),
            word: self.words.unit_word(Unit::zero(self.words.presentation().units.count())),
        };
        let ideal = self.order().labels().distinguished_lattice(position);
        self.distinguished(&factored, &ideal, self.norm_units(&self.ring_data(position)))
    }

    /// The shortest of the λ u ū, for a polarisation λ of `ideal`. Of several, it is the one of least key.
    fn distinguished(
        &self,
        factored: &FactoredPolarization,
        ideal: &Lattice,
        norm_units: &NormUnits,
    ) -> Result<Element> {
        let logarithm = self.words.logarithm(factored.logarithm, &factored.word);
        let mut shortest = Vec::new();
        for shortening in norm_units.shortenings(&logarithm, self.words.bits) {
            shortest.push(self.expanded(factored, &shortening, ideal)?);
        }
        let key_basis = &self.order().labels().key_basis;
        Ok(shortest
            .into_iter()
            .min_by_key(|element| key_basis.element_key(element))
            .expect("one is shortest"))
    }

    /// λ u ū, multiplied out.
    fn expanded(
        &self,
        factored: &FactoredPolarization,
        shortening: &Shortening,
        ideal: &Lattice,
    ) -> Result<Element> {
        let algebra = &ideal.algebra;
        let unit = self.words.presentation().units.reduced(&factored.word.unit + &shortening.norm);
        let word = Word { unit, ..factored.word.clone() };
        let one = Integer::ONE;
        let mut factors = vec![(factored.element, &one)];
        factors.extend(
            self.word_elements.iter().zip(word.exponents()).filter(|(_, exponent)| !exponent.is_zero()),
        );
        let residue = |prime: &Integer, ring: &BigResidues| {
            let mut product = factored.element.residue(&one, prime, ring)?.to_vec();
            for (element, exponent) in &factors[1..] {
                product =
                    ring.reduce_vector(&algebra.multiply(&product, &element.residue(exponent, prime, ring)?));
            }
            Some(product)
        };

        // With the integer n in the ideal, λn lies in the dual of nR. So λn² lies in the dual of R.
        let first_pivot = &ideal.basis[0][0];
        let least_integer = first_pivot.divided_by(&first_pivot.gcd(&ideal.denominator));
        let denominator = least_integer.pow(2) * &self.dual_denominator;
        if denominator.bits() > CACHED_BITS / 4
            && let Some(product) = CachedPowers::exact_product(&factors, 2 * denominator.bits())
        {
            return Ok(product);
        }

        // The digits of the largest conjugate are only a first guess at the size of the modulus.
        let largest_size = shortening.sizes.iter().max().expect("there is a root");
        let digits = largest_size.shifted_right(self.words.bits).to_f64() / std::f64::consts::LN_10;
        reconstruct(algebra, &denominator, digits, MARGIN, residue)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn a_listed_polarisation_is_the_distinguished_form_of_its_multiples_by_norms() {
        let mut checked = std::cell::Cell::new(0);
        for_each_sample(|order| {
            let lister = Lister::new(order);
            let cm_type = &order.cm_types()[0];
            for position in order.sample_positions() {
                let ring = crate::Order::from_ring(order.labels().ring(&position).lattice.clone());
                let units = ring.unit_group(&Default::default()).unwrap().fundamental_units;
                let Some(unit) = units.first().map(|unit| unit.expanded().unwrap()) else { continue };
                let norm = &unit * &order.conjugation.element(&unit);
                for degree in [1, 4] {
                    let submodules = Submodules::new(&order.real_algebra().algebra, &degree.into());
                    for polarization in lister.polarizations(&position, &submodules, cm_type).unwrap() {
                        let moved = &polarization * &norm.pow(3);
                        assert_eq!(lister.distinguished_form(&position, &moved).unwrap(), polarization);
                        checked.set(checked.get() + 1);
                    }
                }
            }
        });
        assert!(*checked.get_mut() > 20);
    }
}
