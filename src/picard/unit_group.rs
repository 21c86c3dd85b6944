//! The unit group of an order R, as users see it. It is the kernel of O^× → (O/F)^× / (R/F)^×, for the maximal order
//! O and the conductor F.

use super::presentation::Presentation;
use crate::algebra::{FactoredElement, Order, Unit};
use crate::arithmetic::{GroupElement, Integer};
use crate::pari;
use crate::runtime::{Options, Result, run};

/// The units of an order: a finite group times a free one.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UnitGroup {
    /// The invariants of the roots of unity, each dividing the next.
    pub torsion_invariants: Vec<Integer>,
    /// A root of unity of the order of each invariant. They are independent.
    pub torsion_generators: Vec<FactoredElement>,
    /// A basis of the units modulo roots of unity.
    pub fundamental_units: Vec<FactoredElement>,
    /// \[O^× : R^×\].
    pub index: Integer,
    /// Whether it rests on GRH that these are all the units.
    pub assumes_grh: bool,
}

impl Order {
    /// The unit group, with generators in factored form.
    pub fn unit_group(&self, options: &Options) -> Result<UnitGroup> {
        run(options, || {
            let presentation = Presentation::of(self);
            let units = &presentation.units;
            // The presentation has the map from O^× for every overorder of R, and the least of those is R.
            let subgroup = presentation.unit_map(&presentation.localization.base_order()).kernel();

            let torsion = units.torsion(&subgroup);
            let cyclic = pari::smith_form(torsion.group.relations());
            let roots =
                cyclic.generators.rows().map(|row| torsion.inclusion.apply(&GroupElement::new(row.to_vec())));

            let factored = |unit: Unit| {
                FactoredElement::in_lattice(units.product(&unit).in_algebra(self.algebra()), self.lattice())
            };
            Ok(UnitGroup {
                torsion_generators: roots.map(factored).collect(),
                torsion_invariants: cyclic.invariants,
                fundamental_units: units.free_generators(&subgroup).map(factored).collect(),
                index: subgroup.index(),
                assumes_grh: presentation.assumes_grh,
            })
        })
    }
}
