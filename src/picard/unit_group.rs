//! The unit group of an order R, as users see it. It is the kernel of O^× → (O/F)^× / (R/F)^×, for the maximal order
//! O and the conductor F.

use std::fmt;
use std::panic::RefUnwindSafe;
use std::sync::Arc;

use super::presentation::Presentation;
use crate::algebra::{Element, FactoredElement, OfUnits, Order, Unit, require_precision};
use crate::arithmetic::{Integer, Matrix, Rational, Subgroup, require_coordinates};
use crate::pari::{self, SmithForm};
use crate::runtime::{Error, Options, Result, require, run};

/// The units of an order, or a subgroup of finite index such as the [totally positive](Order::totally_positive_units)
/// ones: a finite group times a free one.
///
/// *Coordinates* are exponents on the torsion generators, and then on the fundamental units.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct UnitGroup {
    /// The invariants of the roots of unity, each dividing the next.
    pub torsion_invariants: Vec<Integer>,
    /// A root of unity of the order of each invariant. They are independent.
    pub torsion_generators: Vec<FactoredElement>,
    /// A basis of the units modulo roots of unity.
    pub fundamental_units: Vec<FactoredElement>,
    /// The index in the units of the maximal order, such as \[O^× : R^×\].
    pub index: Integer,
    /// Whether it rests on GRH that these are all the units.
    pub assumes_grh: bool,
    inclusion: Arc<Inclusion>,
}

/// How the group lies in O^×.
struct Inclusion {
    presentation: Presentation,
    /// O^× has a root of unity for each field, and then the fundamental units. On those the basis is lower triangular.
    /// So its first members, one for each field, give the roots of unity in the group.
    subgroup: Subgroup<OfUnits>,
    /// Those as a product of cyclic groups.
    torsion: SmithForm,
}

impl Inclusion {
    fn order(&self) -> &Order {
        &self.presentation.localization.order
    }

    fn field_count(&self) -> usize {
        self.presentation.units.torsion_orders().len()
    }

    /// The number of coordinates.
    fn rank(&self) -> usize {
        self.torsion.invariants.len() + self.presentation.units.free_rank()
    }

    fn unit(&self, coordinates: &[Integer]) -> FactoredElement {
        let (of_torsion, of_fundamental) = coordinates.split_at(self.torsion.invariants.len());
        let on_subgroup = [&self.torsion.generators.image(of_torsion), of_fundamental].concat();
        let product = self.presentation.units.product(&Unit::new(self.subgroup.basis().image(&on_subgroup)));
        FactoredElement::in_lattice(product.in_algebra(self.order().algebra()), self.order().lattice())
    }

    /// The coordinates of a unit of O, if it lies in the group.
    fn coordinates(&self, unit: Unit) -> Option<Vec<Integer>> {
        let on_subgroup = self.subgroup.basis().coordinates(unit.into_exponents())?;
        let (of_roots, of_fundamental) = on_subgroup.split_at(self.field_count());
        Some([&self.torsion.coordinates(of_roots), of_fundamental].concat())
    }
}

// Callers may hold a `UnitGroup` across `catch_unwind`. The values that a presentation keeps are published whole.
impl RefUnwindSafe for Inclusion {}

impl fmt::Debug for Inclusion {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "units of <{}>", self.order())
    }
}

impl Presentation {
    /// R^× inside O^×. A presentation serves all the overorders of R at once, and R is its base order.
    pub(super) fn units_of_order(&self) -> Subgroup<OfUnits> {
        self.unit_map(&self.localization.base_order()).kernel()
    }
}

impl Order {
    /// The unit group, with generators in factored form.
    pub fn unit_group(&self, options: &Options) -> Result<UnitGroup> {
        run(options, || {
            let presentation = Presentation::of(self);
            let subgroup = presentation.units_of_order();
            Ok(UnitGroup::new(presentation, subgroup))
        })
    }
}

impl UnitGroup {
    /// The subgroup lies in the units of the order of the presentation.
    pub(super) fn new(presentation: Presentation, subgroup: Subgroup<OfUnits>) -> UnitGroup {
        let torsion = pari::smith_form(presentation.units.torsion(&subgroup).relations());
        let inclusion = Inclusion { presentation, subgroup, torsion };

        let mut generators =
            Vec::from_iter(Matrix::identity(inclusion.rank()).rows().map(|row| inclusion.unit(row)));
        let fundamental_units = generators.split_off(inclusion.torsion.invariants.len());
        UnitGroup {
            torsion_invariants: inclusion.torsion.invariants.clone(),
            torsion_generators: generators,
            fundamental_units,
            index: inclusion.subgroup.index(),
            assumes_grh: inclusion.presentation.assumes_grh(),
            inclusion: Arc::new(inclusion),
        }
    }

    /// The unit with these coordinates.
    pub fn element(&self, coordinates: &[Integer], options: &Options) -> Result<FactoredElement> {
        require_coordinates(coordinates, self.inclusion.rank())?;
        run(options, || Ok(self.inclusion.unit(coordinates)))
    }

    /// The coordinates of a member of the group.
    pub fn logarithm(&self, unit: &Element, options: &Options) -> Result<Vec<Integer>> {
        let inclusion = &*self.inclusion;
        run(options, || {
            require!(inclusion.order().is_unit(unit)?, "{unit} is not a unit of the order");
            let units = &inclusion.presentation.units;
            let exponents = units.logarithm(unit);
            // Multiplying out needs a lattice that holds the product, to bound its denominator.
            let product = units.product(&exponents).in_algebra(unit.algebra());
            if FactoredElement::in_lattice(product, &unit.algebra().integers()).expanded()? != *unit {
                return Err(Error::Internal("PARI gave a wrong logarithm of a unit".into()));
            }
            let coordinates = inclusion.coordinates(exponents);
            coordinates
                .ok_or_else(|| Error::BadInput(format!("{unit} is a unit, but not one of this subgroup")))
        })
    }

    /// The regulator, to a relative precision of `bits` bits. In one field it is the absolute value of the determinant
    /// of the log |σ(ε)|, over the fundamental units ε and all the infinite places σ but one, with the complex places
    /// counted twice. In a product of fields, one place of each is left out.
    pub fn regulator(&self, bits: usize, options: &Options) -> Result<Rational> {
        require_precision(bits)?;
        let inclusion = &*self.inclusion;
        run(options, || {
            let free_index: Integer =
                inclusion.subgroup.basis().diagonal_entries().skip(inclusion.field_count()).product();
            let of_maximal_order = inclusion.presentation.units.regulator(bits);
            Ok(&of_maximal_order * &free_index)
        })
    }
}
