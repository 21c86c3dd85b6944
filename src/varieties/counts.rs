//! Counts of the varieties in an isogeny class by their invariants, as users see them.
//!
//! The varieties with the endomorphism ring S are the LW, for the weak classes W with that ring and the L in Pic(S).
//! The group of points and the a-number depend on W alone, and the polarised L are counted as cosets
//! (`polarizations/counting.rs`). So the work is a loop over the weak classes, and no variety is visited.

use std::collections::BTreeMap;

use super::class::IsogenyClass;
use super::points::Points;
use super::polarizations::{PolarizationCounts, RingCounter};
use super::surfaces::{SurfaceCounts, Surfaces};
use crate::algebra::Order;
use crate::arithmetic::Integer;
use crate::local::Overorder;
use crate::runtime::{Options, Result, checkpoint, report, run};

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
    /// How many have each a-number, the dimension of Hom(α_p, A). It is 0 exactly for ordinary varieties.
    pub a_numbers: BTreeMap<usize, Integer>,
    /// What only an ordinary class has.
    pub polarizations: Option<PolarizationCounts>,
    /// For ordinary surfaces, the principal polarisations by their kind, whatever degree was asked for.
    pub surfaces: Option<SurfaceCounts>,
}

impl IsogenyClass {
    /// The counts for the whole class, with the polarisations of a degree, where 1 means principal, and the points
    /// over F_(q^extension). No variety is visited.
    pub fn counts(&self, degree: &Integer, extension: usize, options: &Options) -> Result<VarietyCounts> {
        run(options, || self.counted(self.monoid().weak_classes().overorders().all(), degree, extension))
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
            self.counted([self.monoid().weak_classes().overorders().locate(ring)?], degree, extension)
        })
    }

    fn counted(
        &self,
        rings: impl IntoIterator<Item = Overorder>,
        degree: &Integer,
        extension: usize,
    ) -> Result<VarietyCounts> {
        let monoid = self.monoid();
        let points = Points::new(self.order().algebra(), &self.frobenius_order().weil, extension)?;
        let submodules = self.submodules(degree)?;
        let mut representative = monoid.weak_classes().builder();

        let polarizations = self.is_ordinary().then(PolarizationCounts::default);
        let surfaces = Surfaces::new(self.frobenius_order());
        let surface_counts = surfaces.as_ref().map(|_| SurfaceCounts::default());
        let mut counts =
            VarietyCounts { polarizations, surfaces: surface_counts, ..VarietyCounts::default() };
        for (done, ring) in rings.into_iter().enumerate() {
            report("endomorphism rings", done);
            counts.endomorphism_rings += Integer::ONE;
            let picard_group = monoid.presentation().picard_group(&ring);
            let mut counter =
                self.is_ordinary().then(|| RingCounter::new(self.counting_words(), &ring, &picard_group));

            for weak_class in monoid.localization().classes_with_ring(&ring) {
                checkpoint();
                let ideal = representative(&weak_class);
                counts.classes += picard_group.size();
                *counts.point_groups.entry(points.group(&ideal)).or_default() += picard_group.size();
                *counts.a_numbers.entry(self.frobenius_order().a_number(&ideal)).or_default() +=
                    picard_group.size();
                if let (Some(counter), Some(polarizations)) = (&mut counter, &mut counts.polarizations) {
                    counter.add(&ideal, &submodules, self.current_type(), polarizations);
                }
            }
            if let (Some(surfaces), Some(counter), Some(surface_counts)) =
                (&surfaces, &counter, &mut counts.surfaces)
            {
                surfaces.add(&ring, &counter.principal_pairs, surface_counts);
            }
        }
        Ok(counts)
    }
}
