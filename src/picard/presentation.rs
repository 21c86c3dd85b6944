//! One set of generators for the Picard groups of all the overorders S of an order R.
//!
//! A class is a pair (u, e). Here u is a unit of the maximal order O at the singular primes of R, and e has an
//! exponent for each of PARI's generators g_i of Pic(O). The pair names the invertible ideal of S whose extension to O
//! is ∏ g_i^e_i, and whose local generators at the singular primes have the unit part u. (The *unit part* is what
//! remains when powers of fixed uniformizers are divided out.) Write log x for the unit part of an element x. The
//! relations of Pic(S) are
//!
//! - (u, 0) for the local units u of S;
//! - (log ε, 0) for the units ε of O;
//! - (log x_i, n_i in position i) where g_i has the order n_i and g_i^n_i = x_i O.
//!
//! Only the first kind depends on S. Unit parts exist for every x, so no ideal need be made prime to the conductor
//! (docs/methods/monoid.md, "Picard groups").

use std::sync::Arc;

use super::counts::LocalTypes;
use super::local_units::{LocalUnitClass, LocalUnitGroups, OfLocalUnits, Precision};
use crate::algebra::{Extension, IdealClass, Lattice, MaximalUnits, OfIdealClasses, OfUnits, Order};
use crate::arithmetic::{AbelianGroup, GroupElement, Integer, LinearMap};
use crate::collections::{append_digits, take_digits};
use crate::local::{Localization, Overorder, UnitParts};
use crate::proofs;
use crate::runtime::{Lazy, report};

/// The generators of the u, and then the g_i.
pub(crate) enum OfPicard {}
pub(crate) type PicardClass = GroupElement<OfPicard>;

pub(crate) struct Presentation {
    pub localization: Arc<Localization>,
    /// The group of the u.
    pub local: LocalUnitGroups,
    /// The n_i.
    pub class_invariants: Vec<Integer>,
    /// O^×.
    pub units: MaximalUnits,
    pub(super) unit_logarithms: Logarithms<OfUnits>,
    /// Those of the x_i.
    pub(super) relation_logarithms: Logarithms<OfIdealClasses>,
}

/// log x, for one element x for each generator of `Source`.
pub(super) struct Logarithms<Source> {
    unit_parts: Vec<UnitParts>,
    /// To [`Precision::Structure`].
    structural: LinearMap<Source, OfLocalUnits>,
    exact: Lazy<LinearMap<Source, OfLocalUnits>>,
}

impl<Source> Logarithms<Source> {
    fn new(local: &LocalUnitGroups, unit_parts: Vec<UnitParts>) -> Self {
        let structural = Self::computed(local, &unit_parts, &Precision::Structure);
        Logarithms { unit_parts, structural, exact: Lazy::new() }
    }

    fn computed(
        local: &LocalUnitGroups,
        unit_parts: &[UnitParts],
        precision: &Precision,
    ) -> LinearMap<Source, OfLocalUnits> {
        LinearMap::new(local.rank(), unit_parts.iter().map(|parts| local.logarithm(parts, precision)))
    }

    pub fn exact(&self, local: &LocalUnitGroups) -> &LinearMap<Source, OfLocalUnits> {
        if !local.needs_hard_logarithms(&Precision::Exact) {
            return &self.structural;
        }
        self.exact.get(|| Self::computed(local, &self.unit_parts, &Precision::Exact))
    }
}

impl Presentation {
    pub fn new(localization: Arc<Localization>) -> Presentation {
        let maximal = localization.maximal_order();
        let class_invariants = maximal.class_invariants();
        let units = MaximalUnits::new(localization.algebra());

        report("Picard group", 0);
        let local = LocalUnitGroups::new(&localization, &class_invariants.iter().product());
        Presentation {
            unit_logarithms: Logarithms::new(&local, localization.unit_parts(units.generators())),
            relation_logarithms: Logarithms::new(&local, localization.unit_parts(&maximal.class_relations())),
            localization: localization.clone(),
            local,
            class_invariants,
            units,
        }
    }

    pub fn of(order: &Order) -> Presentation {
        Presentation::new(Arc::new(Localization::new(order)))
    }

    /// The probable primes on which the group of the u rests. Those of its order are among them.
    pub fn primes(&self) -> Vec<Integer> {
        let mut primes = self.localization.characteristics();
        primes.extend(self.local.factors.iter().flat_map(|factor| factor.units.tame_primes()));
        primes
    }

    /// Whether the groups rest on a hypothesis. They are proved here where that is cheap.
    pub fn assumes_grh(&self) -> bool {
        !proofs::certify_if_cheap(self.localization.maximal_order(), &self.primes())
    }

    /// The number of generators.
    pub fn rank(&self) -> usize {
        self.local.rank() + self.class_invariants.len()
    }

    /// The size of Pic(O).
    pub fn class_number(&self) -> Integer {
        self.class_invariants.iter().product()
    }

    /// (u, e).
    fn joined(local: LocalUnitClass, class: &IdealClass) -> PicardClass {
        let mut exponents = local.into_exponents();
        exponents.extend_from_slice(class.exponents());
        PicardClass::new(exponents)
    }

    /// (u, 0).
    fn included(&self, local: LocalUnitClass) -> PicardClass {
        Presentation::joined(local, &IdealClass::zero(self.class_invariants.len()))
    }

    /// u and e.
    pub(super) fn split(&self, class: &PicardClass) -> (LocalUnitClass, IdealClass) {
        let (local, global) = class.exponents().split_at(self.local.rank());
        (LocalUnitClass::new(local.to_vec()), IdealClass::new(global.to_vec()))
    }

    /// The group with the three kinds of relations, for these values of the log x_i.
    fn group_with(
        &self,
        overorder: &Overorder,
        relation_logarithms: &LinearMap<OfIdealClasses, OfLocalUnits>,
    ) -> AbelianGroup<OfPicard> {
        let mut relations = Vec::new();
        for local_unit in self.local.quotient(overorder).relations().rows() {
            relations.push(self.included(LocalUnitClass::new(local_unit.to_vec())));
        }
        // An isolated prime survives in Pic(S) only if every unit has the logarithm 0 there, so these always suffice.
        for unit in self.unit_logarithms.structural.images() {
            relations.push(self.included(unit));
        }
        for (number, logarithm) in relation_logarithms.images().enumerate() {
            let generator = IdealClass::generator(self.class_invariants.len(), number);
            relations.push(Presentation::joined(logarithm, &generator.times(&self.class_invariants[number])));
        }
        let annihilator = &self.local.exponent * self.class_number();
        AbelianGroup::new(self.rank(), relations.iter().map(PicardClass::exponents), &annihilator)
    }

    /// A group with the same box and the same invariants as Pic(S), and the same relations among the (u, 0). So it
    /// numbers the classes, and reduces any whose e is reduced already. It needs no hard discrete logarithm.
    pub fn shape(&self, overorder: &Overorder) -> AbelianGroup<OfPicard> {
        self.group_with(overorder, &self.relation_logarithms.structural)
    }

    /// Pic(S).
    pub fn picard_group(&self, overorder: &Overorder) -> AbelianGroup<OfPicard> {
        let shape = self.shape(overorder);
        let precision = Precision::InQuotient(shape.size());
        if !self.local.needs_hard_logarithms(&precision) {
            return shape;
        }
        let logarithms = Logarithms::computed(&self.local, &self.relation_logarithms.unit_parts, &precision);
        self.group_with(overorder, &logarithms)
    }

    /// The overorders at one singular prime as types for [`Counts`](super::Counts), each taken as often as
    /// `multiplicities` says.
    pub fn local_types<'a>(
        &'a self,
        prime: usize,
        multiplicities: &'a [Integer],
    ) -> LocalTypes<'a, OfLocalUnits> {
        let factor = &self.local.factors[prime];
        let units = self.unit_logarithms.structural.matrix().columns(factor.range.clone());
        LocalTypes {
            quotients: factor.all_quotients(multiplicities.len()),
            units: LinearMap::from_matrix(units),
            multiplicities,
        }
    }

    /// Removes from `number` its last digits, which are a class in the box of `shape`. Since e is costly to change
    /// in a list, its digits are the more significant.
    pub fn take_class(&self, number: &mut Integer, shape: &AbelianGroup<OfPicard>) -> PicardClass {
        let mut exponents = take_digits(number, shape.radices().take(self.local.rank()));
        exponents.extend(take_digits(number, self.class_invariants.iter()));
        PicardClass::new(exponents)
    }

    /// The inverse of [`take_class`](Self::take_class).
    pub fn append_class(
        &self,
        number: Integer,
        class: &PicardClass,
        shape: &AbelianGroup<OfPicard>,
    ) -> Integer {
        let (local, global) = class.exponents().split_at(self.local.rank());
        // The radices of the shape are those of the local part first, and only these are used here.
        let number = append_digits(number, global, self.class_invariants.iter());
        append_digits(number, local, shape.radices())
    }

    /// (u, 0), for the u of these units.
    pub fn class_of_units(&self, units: &UnitParts, precision: &Precision) -> PicardClass {
        self.included(self.local.logarithm(units, precision))
    }

    /// (−log x, e), for an extension c · x · ∏ g_i^e_i. That is the class of an ideal with this extension if its
    /// primitive part, divided by uniformizers until it generates O_P, is S_P at each singular prime.
    pub fn class_of_extension(&self, extension: &Extension, precision: &Precision) -> PicardClass {
        let generator = self.localization.unit_parts(std::slice::from_ref(&extension.primitive_generator));
        Presentation::joined(-&self.local.logarithm(&generator[0], precision), &extension.class)
    }

    /// The class of an ideal with this extension whose primitive part is `units` times fixed lattices at the singular
    /// primes. If those make up the representative W of a weak class, the ideal is isomorphic to W times the ideal of
    /// the class.
    pub fn class_of(&self, extension: &Extension, units: &UnitParts, precision: &Precision) -> PicardClass {
        &self.class_of_extension(extension, precision) + &self.class_of_units(units, precision)
    }

    /// The class of an invertible ideal of the overorder, from its extension.
    pub fn class_of_invertible(
        &self,
        extension: &Extension,
        overorder: &Overorder,
        precision: &Precision,
    ) -> PicardClass {
        let units = self.localization.local_generators(&extension.primitive_part.rows, overorder);
        self.class_of(extension, &units, precision)
    }

    /// That class in the box of `group`, which is Pic(S) or its [shape](Self::shape).
    pub fn reduced_class(
        &self,
        ideal: &Lattice,
        overorder: &Overorder,
        group: &AbelianGroup<OfPicard>,
    ) -> PicardClass {
        let precision = Precision::InQuotient(group.size());
        group.reduced(self.class_of_invertible(&Extension::of(ideal), overorder, &precision))
    }
}
