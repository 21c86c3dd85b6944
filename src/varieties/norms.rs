//! The ideals P P̄ for the generators P of Pic(R), and the elements from which all polarisations are multiplied.
//!
//! If α/ᾱ is a root of unity, the *phase* of α is m/π times its argument at each root, in (Z/2m)^g, where m is the
//! exponent of the roots of unity. Phase 0 means totally positive, and a polarisation has the phase ±m/2.

use std::sync::Arc;

use super::conjugation::Conjugation;
use super::roots::Roots;
use crate::algebra::{Components, Lattice};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::labels::Generators;
use crate::picard::Presentation;
use crate::runtime::{Error, SharedCache, stop};

const CACHED_IDEALS: usize = 4096;

/// The quotient of a module by the representative of its weak class: x times the ideal of a vector.
#[derive(Clone)]
pub(super) struct Presented {
    pub vector: Vec<Integer>,
    pub element: Arc<Components>,
    /// The arguments and then the sizes of x, as [`Roots::logarithms`] gives them.
    pub logarithm: Vec<Integer>,
}

pub(super) struct Norms {
    pub presentation: Arc<Presentation>,
    roots: Arc<Roots>,
    maximal_order: Lattice,
    pub accuracy: usize,
    /// 2m.
    pub modulus: Integer,
    /// The vectors of the P P̄.
    pub vectors: Matrix,
    /// Their x, the class relations, and the units. A *word* is a vector of exponents on these.
    pub elements: Vec<Components>,
    pub logarithms: Matrix,
    /// The phase of each unit.
    pub unit_phases: Matrix,
    /// Ideals of O, of which many modules span the same.
    known: SharedCache<Lattice, Arc<Presented>>,
}

impl Norms {
    /// Words with the exponents that occur get logarithms that are right to `accuracy` bits.
    pub fn new(
        presentation: &Arc<Presentation>,
        generators: &Generators,
        conjugation: &Conjugation,
        roots: &Arc<Roots>,
        accuracy: usize,
    ) -> Norms {
        let localization = &presentation.localization;
        let modulus = presentation
            .torsion_orders()
            .iter()
            .fold(Integer::ONE, |common, order| common.lcm(order))
            .shifted(1);
        let largest = &presentation.exponent * presentation.class_invariants.iter().product::<Integer>();
        let mut norms = Norms {
            presentation: presentation.clone(),
            roots: roots.clone(),
            maximal_order: localization.maximal_order().lattice(localization.algebra()),
            accuracy: accuracy
                + modulus.bits()
                + 2 * largest.bits()
                + presentation.shape(&vec![0; localization.primes.len()]).covolume().bits(),
            modulus,
            vectors: Matrix::zero(0, presentation.rank()),
            elements: Vec::new(),
            logarithms: Matrix::zero(0, localization.algebra().degree()),
            unit_phases: Matrix::zero(0, localization.algebra().degree() / 2),
            known: SharedCache::new(CACHED_IDEALS),
        };
        for prime in &generators.ideals {
            let norm = prime * &conjugation.lattice(prime);
            let extension = presentation.extension(&norm);
            let units = presentation.local_generators(&extension, &vec![0; localization.primes.len()]);
            norms.vectors.push_row(&presentation.vector(&extension, &units, &Integer::ZERO));
            norms.elements.push(presentation.components(extension));
        }
        norms.elements.extend(presentation.principal_elements());
        norms.logarithms = roots.logarithms(&norms.elements, norms.accuracy);
        for unit in norms.first_unit()..norms.elements.len() {
            let phase = norms.phase(&norms.logarithms[unit], &vec![Integer::ZERO; norms.elements.len()]);
            norms.unit_phases.push_row(&phase);
        }
        norms
    }

    /// Where the units start in a word.
    pub fn first_unit(&self) -> usize {
        self.elements.len() - self.presentation.unit_count()
    }

    /// The span over O.
    pub fn extended(&self, module: &Lattice) -> Lattice {
        module * &self.maximal_order
    }

    /// For a module with this span, and these units from its identification.
    pub fn presented(&self, span: &Lattice, units: &[Vec<Integer>]) -> Presented {
        let mut presented = Presented::clone(&self.known.get(span, || Arc::new(self.presented_span(span))));
        add_multiple(
            &mut presented.vector,
            &Integer::ONE,
            &self.presentation.logarithm(units, &Integer::ZERO),
        );
        presented
    }

    fn presented_span(&self, span: &Lattice) -> Presented {
        if *span == self.maximal_order {
            let [vector, logarithm] =
                [self.vectors.width(), self.logarithms.width()].map(|length| vec![Integer::ZERO; length]);
            return Presented { vector, element: Arc::default(), logarithm };
        }
        let extension = self.presentation.extension(span);
        let vector = self.presentation.vector(&extension, &[], &Integer::ZERO);
        let element = self.presentation.components(extension);
        let logarithm = self.roots.logarithms(std::slice::from_ref(&element), self.accuracy)[0].to_vec();
        Presented { vector, element: Arc::new(element), logarithm }
    }

    /// The logarithm of the product of a word and an element with this logarithm.
    pub fn logarithm(&self, start: &[Integer], word: &[Integer]) -> Vec<Integer> {
        let mut sum = self.logarithms.image(word);
        add_multiple(&mut sum, &Integer::ONE, start);
        sum
    }

    /// The phase of that product. `start` is off by at most 4, and each element of the word by at most 2.
    pub fn phase(&self, start: &[Integer], word: &[Integer]) -> Vec<Integer> {
        let error =
            (word.iter().map(Integer::abs).sum::<Integer>() + Integer::from(2)).shifted(1) * &self.modulus;
        let scale = Integer::ONE.shifted(self.accuracy as isize);
        let rounded = |argument: &Integer| {
            let value = argument * &self.modulus;
            let phase = value.nearest_quotient(&scale);
            if error.shifted(1) >= scale || (value - &phase * &scale).abs() > error {
                stop(Error::Internal("the argument of an element could not be certified".into()));
            }
            phase.modulo(&self.modulus)
        };
        self.logarithm(start, word)[..self.unit_phases.width()].iter().map(rounded).collect()
    }

    /// The phase of the polarisations for a CM type.
    pub fn positive_phase(&self, signs: &[i8]) -> Vec<Integer> {
        signs.iter().map(|&sign| self.modulus.shifted(-2) * Integer::from(i32::from(sign))).collect()
    }
}
