//! The polarisations of one variety, each by its distinguished element.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::class::IsogenyClass;
use super::conjugation::Conjugation;
use super::distinguished::NormUnits;
use super::norms::Norms;
use super::phases::{Colon, RingPhases, colons};
use super::powers::Powers;
use super::variety::{CACHED, Variety};
use crate::algebra::{Components, Element, Ideal, Lattice, reconstruct};
use crate::arithmetic::{BigResidues, Integer, Residues, add_multiple};
use crate::labels::{KeyBasis, read_counter};
use crate::runtime::{Error, Lazy, Options, Result, SharedCache, report, run};

/// Bits by which an expansion must fall short of its modulus, in each of at least two coordinates. The result is
/// checked exactly as well.
const MARGIN: usize = 32;

/// A polarised variety up to isomorphism. It displays as its label `g.q.isog-N.i.w.j-d.k`.
#[derive(Clone, PartialEq, Eq)]
pub struct Polarization {
    variety: Variety,
    degree: Integer,
    /// k.
    number: usize,
    element: Element,
    automorphisms: Vec<Integer>,
}

/// For each coset of polarised classes: its B, each with y/x.
type Cosets = FxHashMap<Vec<Integer>, Vec<(Colon, Powers)>>;

/// What the polarised varieties of a class share.
pub(super) struct Polarized {
    norms: Norms,
    /// The elements of words.
    elements: Vec<Powers>,
    basis: KeyBasis,
    /// That of the dual of R.
    denominator: Integer,
    positive_elements: SharedCache<Vec<i8>, Arc<Element>>,
    rings: SharedCache<usize, Arc<(RingPhases, Lazy<NormUnits>)>>,
    /// By ring, weak class, degree and CM type.
    cosets: SharedCache<(usize, usize, Integer, Vec<i8>), Arc<Cosets>>,
}

/// The product of elements to the powers ±1.
fn powers(norms: &Norms, elements: &[(&Components, i32)]) -> Powers {
    let components =
        elements.iter().flat_map(|(element, sign)| element.iter().map(move |component| (component, *sign)));
    let factors = components
        .flat_map(|((field, component), sign)| norms.presentation.factors(*field, component, &sign.into()));
    Powers::new(norms.presentation.localization.algebra(), factors.collect())
}

impl Polarized {
    pub fn new(norms: Norms, conjugation: &Conjugation) -> Polarized {
        Polarized {
            elements: norms.elements.iter().map(|element| powers(&norms, &[(element, 1)])).collect(),
            basis: KeyBasis::new(&conjugation.basis()),
            denominator: conjugation.dual(norms.presentation.localization.order.lattice()).denominator,
            norms,
            positive_elements: SharedCache::new(CACHED),
            rings: SharedCache::new(CACHED),
            cosets: SharedCache::new(CACHED),
        }
    }

    /// The distinguished one among the λ u ū, for a polarisation λ of `ideal` that is an element times a word.
    fn distinguished(
        &self,
        units: &NormUnits,
        ideal: &Lattice,
        (start, logarithm): (&Powers, &[Integer]),
        word: &[Integer],
    ) -> Result<Element> {
        let (norms, g) = (&self.norms, self.norms.unit_phases.width());
        // With m in I ∩ Z, λ m lies in the dual of mR.
        let denominator = ideal.basis[0][0].divided_by(&ideal.basis[0][0].gcd(&ideal.denominator)).pow(2)
            * &self.denominator;
        let expanded = |(unit, sizes): (Vec<Integer>, Vec<Integer>)| {
            let mut word = word.to_vec();
            add_multiple(&mut word[norms.first_unit()..], &Integer::ONE, &unit);
            for (exponent, order) in
                word[norms.first_unit()..].iter_mut().zip(norms.presentation.torsion_orders())
            {
                *exponent = exponent.modulo(&order);
            }
            let residue = |prime: &Integer, ring: &BigResidues| {
                let mut factors = self.elements.iter().zip(&word).filter(|(_, exponent)| !exponent.is_zero());
                factors.try_fold(
                    start.residue(&Integer::ONE, prime, ring)?.to_vec(),
                    |product, (element, exponent)| {
                        Some(ring.reduce_vector(
                            &ideal.algebra.multiply(&product, &element.residue(exponent, prime, ring)?),
                        ))
                    },
                )
            };
            let largest = sizes
                .iter()
                .map(|size| size.shifted(-(norms.accuracy as isize)).to_i64().unwrap_or(i64::MAX))
                .max();
            let digits = largest.unwrap_or(0) as f64 / std::f64::consts::LN_10;
            reconstruct(&ideal.algebra, &denominator, digits, MARGIN, residue)
        };
        let nearest = units.nearest(&norms.logarithm(logarithm, word)[g..], norms.accuracy);
        let ties: Vec<Element> = nearest.into_iter().map(expanded).collect::<Result<_>>()?;
        Ok(ties.into_iter().min_by_key(|element| self.basis.element_key(element)).expect("one is nearest"))
    }
}

impl Variety {
    fn ring_phases(&self) -> Arc<(RingPhases, Lazy<NormUnits>)> {
        let (polarized, numbers) = (self.class.polarized(), self.class.table().ring(self.position.ring).0);
        let relations = || polarized.norms.presentation.relations(numbers);
        polarized.rings.get(&self.position.ring, || {
            Arc::new((RingPhases::new(&polarized.norms, numbers, &relations()), Lazy::new()))
        })
    }

    fn cosets(&self, degree: &Integer) -> Result<Arc<Cosets>> {
        let (class, submodules) = (&self.class, self.class.submodules(degree)?);
        let Polarized { norms, cosets, .. } = class.polarized();
        Ok(cosets.get(
            &(self.position.ring, self.position.weak, degree.clone(), class.signs().to_vec()),
            || {
                let (positive, mut found) = (norms.positive_phase(class.signs()), Cosets::default());
                for colon in colons(
                    norms,
                    class.conjugation(),
                    &submodules,
                    class.table().weak_representative(&self.position),
                ) {
                    if let Some(coset) = self.ring_phases().0.coset(norms, &colon, &positive) {
                        let start =
                            powers(norms, &[(&colon.sides[0].element, 1), (&colon.sides[1].element, -1)]);
                        found.entry(coset).or_default().push((colon, start));
                    }
                }
                Arc::new(found)
            },
        ))
    }

    /// The exact test, which gives the degree.
    fn degree_of(&self, ideal: &Lattice, element: &Element) -> std::result::Result<Integer, &'static str> {
        let (class, signs) = (&self.class, self.class.signs());
        let positive = || Arc::new(class.conjugation().positive_element(class.roots(), signs));
        class.conjugation().degree(
            ideal,
            element,
            &class.polarized().positive_elements.get(&signs.to_vec(), positive),
        )
    }

    /// The polarisations of a degree up to isomorphism, in the order of their labels. Degree 1 means principal.
    /// Each has been checked exactly. The class must be ordinary.
    pub fn polarizations(&self, degree: &Integer, options: &Options) -> Result<Vec<Polarization>> {
        self.class.require_ordinary("polarisations")?;
        run(options, || {
            let cosets = self.cosets(degree)?;
            if cosets.is_empty() {
                return Ok(Vec::new());
            }
            let (polarized, labels, (phases, units)) =
                (self.class.polarized(), self.class.table(), &*self.ring_phases());
            let (norms, exponents) = (&polarized.norms, labels.exponents(&self.position));
            let mut coset = exponents.clone();
            phases.kernel.reduce_into_box(&mut coset);
            let Some(colons) = cosets.get(&coset) else { return Ok(Vec::new()) };

            let (ideal, units) =
                (labels.lattice(&self.position), units.get(|| NormUnits::new(norms, phases)));
            let mut found = BTreeMap::new();
            for (colon, start) in colons {
                let word = phases.word(norms, colon, &norms.positive_phase(self.class.signs()), &exponents);
                for unit in &units.cosets {
                    report("polarisations", found.len());
                    let mut word = word.clone();
                    add_multiple(&mut word[norms.first_unit()..], &Integer::ONE, unit);
                    let element = polarized.distinguished(units, &ideal, (start, &colon.logarithm), &word)?;
                    found.insert(polarized.basis.element_key(&element), element);
                }
            }
            let checked = |(number, element): (usize, Element)| match self.degree_of(&ideal, &element) {
                Ok(own) if own == *degree => Ok(Polarization {
                    variety: self.clone(),
                    degree: own,
                    number,
                    element,
                    automorphisms: phases.automorphisms.clone(),
                }),
                _ => Err(Error::Internal("a polarisation failed its check".into())),
            };
            (1..).zip(found.into_values()).map(checked).collect()
        })
    }
}

impl IsogenyClass {
    /// The polarisation with a label such as `2.109.af_bz-1.1.1.2-1.2`, or `1.1.1.2-1.2` for short.
    pub fn polarization(&self, label: &str, options: &Options) -> Result<Polarization> {
        fn parts(label: &str) -> Option<(&str, Integer, Integer)> {
            let (variety, own) = label.split_once('-')?;
            let (degree, number) = own.split_once('.')?;
            Some((variety, read_counter(degree)?, read_counter(number)?))
        }
        let refusal =
            || Error::BadInput("the label of a polarisation is N.i.w.j-d.k, as in 1.1.1.2-1.2".into());
        let (variety, degree, number) = parts(self.without_own_label(label)?).ok_or_else(refusal)?;
        let variety = self.variety(variety, options)?;
        let all = variety.polarizations(&degree, options)?;
        let missing = || {
            Error::BadInput(format!(
                "the number of polarisations of degree {degree} on {variety} is {}",
                all.len()
            ))
        };
        all.iter().find(|own| number == own.number.into()).cloned().ok_or_else(missing)
    }

    /// The class of the pair (I, λ), for any ideal I of Z\[x, q/x\] and a polarisation λ of it.
    pub fn polarization_of(
        &self,
        ideal: &Ideal,
        element: &Element,
        options: &Options,
    ) -> Result<Polarization> {
        self.require_ordinary("polarisations")?;
        run(options, || {
            ideal.algebra().require_same(element.algebra())?;
            let (variety, polarized) = (self.variety_of(ideal, options)?, self.polarized());
            let degree = variety.degree_of(&ideal.0, element);
            let degree = degree
                .map_err(|cause| Error::BadInput(format!("the element is not a polarisation: {cause}")))?;
            // (I, λ) is isomorphic to (αI, λ / (α ᾱ)).
            let alpha = self.table().multiplier(ideal, &variety.position)?;
            let moved = element
                .times(&alpha.times(&self.conjugation().element(&alpha)).inverse().expect("α is invertible"));
            let (norms, (phases, units)) = (&polarized.norms, &*variety.ring_phases());
            let logarithm = self.roots().logarithms(&[moved.components()], norms.accuracy);
            let (units, word) =
                (units.get(|| NormUnits::new(norms, phases)), vec![Integer::ZERO; norms.elements.len()]);
            let start = Powers::new(ideal.algebra(), vec![(moved, Integer::ONE)]);
            let goal = polarized.distinguished(
                units,
                &self.table().lattice(&variety.position),
                (&start, &logarithm[0]),
                &word,
            )?;
            let found = variety.polarizations(&degree, options)?.into_iter().find(|own| own.element == goal);
            found.ok_or_else(|| Error::Internal("a polarisation is missing from the list".into()))
        })
    }
}

impl Polarization {
    /// The variety.
    pub fn variety(&self) -> &Variety {
        &self.variety
    }

    /// \[I^∨ : λI\].
    pub fn degree(&self) -> &Integer {
        &self.degree
    }

    /// λ, on the variety's distinguished [ideal](Variety::ideal) I.
    pub fn element(&self) -> &Element {
        &self.element
    }

    /// The invariants of the group of automorphisms of the pair: the roots of unity of the endomorphism ring.
    pub fn automorphism_group(&self) -> &[Integer] {
        &self.automorphisms
    }
}

impl fmt::Display for Polarization {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}-{}.{}", self.variety, self.degree, self.number)
    }
}

impl fmt::Debug for Polarization {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
