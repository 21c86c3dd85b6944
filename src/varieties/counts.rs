//! Counts of varieties by their invariants, a weak class at a time.

use std::collections::BTreeMap;

use indexmap::IndexSet;

use super::class::IsogenyClass;
use super::phases::{RingPhases, colons};
use super::submodules::Submodules;
use crate::algebra::{Lattice, Order};
use crate::arithmetic::{AbelianMap, Integer, Matrix, hermite_modulo, power};
use crate::runtime::{Options, Result, checkpoint, limits, report, require, run};

/// Numbers of varieties up to isomorphism.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct VarietyCounts {
    /// All of them.
    pub classes: Integer,
    /// The number of their endomorphism rings.
    pub endomorphism_rings: Integer,
    /// How many have each group of points, by its invariants.
    pub point_groups: BTreeMap<Vec<Integer>, Integer>,
    /// What only an ordinary class has.
    pub polarizations: Option<PolarizationCounts>,
}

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

/// F^r − 1, whose cokernel on an ideal is the group of points over F_(q^r).
pub(super) struct Points {
    /// Its multiplication matrix, and the number of points.
    matrix: Matrix,
    count: Integer,
}

impl Points {
    pub fn new(class: &IsogenyClass, extension: usize) -> Result<Points> {
        require!(extension > 0, "the degree of the extension must be at least 1");
        let digits = extension.saturating_mul(class.q().bits() * class.dimension()) / 3;
        limits::check("the number of digits of the number of points", digits, limits::DIGITS)?;
        let algebra = class.order().algebra();
        let frobenius =
            power(&algebra.root(), &extension.into(), || algebra.unit_element(), |a, b| a.times(b));
        let matrix = frobenius.plus(-1, &algebra.unit_element()).numerator_matrix();
        Ok(Points { count: matrix.determinant().abs(), matrix })
    }

    pub fn group(&self, module: &Lattice) -> Vec<Integer> {
        let images = &module.basis * &self.matrix;
        hermite_modulo(
            images.width(),
            images.rows().map(|row| module.basis.divide(&mut row.to_vec())),
            &self.count,
        )
        .invariants()
    }
}

impl IsogenyClass {
    /// The counts for the whole class, with the polarisations of a degree, where 1 means principal, and the points
    /// over F_(q^extension). No class is visited.
    pub fn counts(&self, degree: &Integer, extension: usize, options: &Options) -> Result<VarietyCounts> {
        run(options, || {
            self.counted(self.monoid().weak_classes().overorders().tuples.clone().all(), degree, extension)
        })
    }

    /// The same for the varieties with one endomorphism ring.
    pub fn counts_with_ring(
        &self,
        ring: &Order,
        degree: &Integer,
        extension: usize,
        options: &Options,
    ) -> Result<VarietyCounts> {
        run(options, || {
            self.counted([self.monoid().weak_classes().overorders().numbers(ring)?], degree, extension)
        })
    }

    fn counted(
        &self,
        rings: impl IntoIterator<Item = Vec<usize>>,
        degree: &Integer,
        extension: usize,
    ) -> Result<VarietyCounts> {
        let (points, submodules) = (Points::new(self, extension)?, self.submodules(degree)?);
        let (mut counts, mut lattice) = (VarietyCounts::default(), self.monoid().weak_classes().builder());
        counts.polarizations = self.is_ordinary().then(PolarizationCounts::default);
        for (done, numbers) in rings.into_iter().enumerate() {
            report("endomorphism rings", done);
            let relations = self.monoid().presentation().relations(&numbers);
            let mut ring =
                RingCounter { class: self, numbers: &numbers, relations: &relations, phases: None };
            counts.endomorphism_rings += Integer::ONE;
            for classes in self.monoid().localization().classes_with_ring(&numbers) {
                checkpoint();
                let module = lattice(&classes);
                counts.classes += relations.covolume();
                *counts.point_groups.entry(points.group(&module)).or_default() += relations.covolume();
                if let Some(counts) = &mut counts.polarizations {
                    ring.add(&module, &submodules, counts);
                }
            }
        }
        Ok(counts)
    }
}

struct RingCounter<'a> {
    class: &'a IsogenyClass,
    numbers: &'a [usize],
    relations: &'a Matrix,
    /// Most rings are not stable under conjugation, and never need this.
    phases: Option<RingPhases>,
}

impl RingCounter<'_> {
    fn add(&mut self, module: &Lattice, submodules: &Submodules, counts: &mut PolarizationCounts) {
        let (class, norms) = (self.class, self.class.coarse_norms());
        let colons_for = |submodules| colons(norms, class.conjugation(), submodules, module);
        let duals = colons_for(class.whole_module());
        let others = (!submodules.index.is_one()).then(|| colons_for(submodules));
        let colons = others.as_ref().unwrap_or(&duals);
        if duals.is_empty() && colons.is_empty() {
            return;
        }
        let (phases, size) = (
            self.phases.get_or_insert_with(|| RingPhases::new(norms, self.numbers, self.relations)),
            self.relations.covolume(),
        );
        if duals.iter().any(|colon| phases.norm_preimage(colon).is_some()) {
            counts.self_dual += size.divided_by(&phases.norm_kernel.covolume());
        }
        let positive = norms.positive_phase(class.signs());
        let cosets = Vec::from_iter(colons.iter().filter_map(|colon| phases.coset(norms, colon, &positive)));
        if cosets.is_empty() {
            return;
        }
        let [numerator, denominator] = phases.positive_unit_index(norms);
        let pairs = (numerator * &size * Integer::from(cosets.len()))
            .divided_by(&(denominator * phases.kernel.covolume()));
        *counts.automorphism_orders.entry(phases.automorphisms.iter().product()).or_default() += &pairs;
        counts.pairs += pairs;

        // Unless S is stable, exponents that give one class of S need not lie in one coset.
        let trivial = AbelianMap::new(&class.generators().vectors, self.relations, &size).kernel();
        let sum = hermite_modulo(trivial.width(), trivial.rows().chain(phases.kernel.rows()), &size);
        let reduced = |mut coset: Vec<Integer>| {
            sum.reduce_into_box(&mut coset);
            coset
        };
        let distinct: IndexSet<Vec<Integer>> = cosets.into_iter().map(reduced).collect();
        counts.polarizable += size.divided_by(&sum.covolume()) * Integer::from(distinct.len());
    }
}
