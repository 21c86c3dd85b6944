//! Units of an overorder, and generators of its principal ideals.

use std::sync::Arc;

use super::Presentation;
use super::presentation::Extension;
use crate::algebra::{Element, FactoredElement, Order, nearest_unit};
use crate::arithmetic::{AbelianMap, Integer, Matrix, add_multiple, hermite_modulo};
use crate::local::Localization;
use crate::pari::{self, Factored};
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
            let presentation = Presentation::new(Arc::new(Localization::new(self)));
            let lattice = UnitLattice::new(&presentation, &vec![0; presentation.locals.len()]);
            let (kernel, torsion) = (lattice.map.kernel(), lattice.torsion_orders.len());
            let roots = Matrix::with_rows(torsion, kernel.rows().take(torsion).map(|row| &row[..torsion]));
            let orders = Matrix::diagonal(&lattice.torsion_orders);
            let relations = orders.rows().map(|row| roots.divide(&mut row.to_vec()));
            let smith = pari::smith_form(&hermite_modulo(torsion, relations, &orders.covolume()));
            let unit = |exponents: &[Integer]| {
                lattice.element(Vec::new(), exponents, self.lattice().denominator.clone())
            };
            Ok(UnitGroup {
                torsion_generators: (&smith.generators * &roots).rows().map(unit).collect(),
                torsion_invariants: smith.invariants,
                fundamental_units: kernel.rows().skip(torsion).map(unit).collect(),
                index: kernel.covolume(),
                assumes_grh: presentation.assumes_grh,
            })
        })
    }
}

/// The map from O^× to (O/F)^× / (S/F)^×. Exponent vectors list the roots of unity first.
struct UnitLattice<'a> {
    presentation: &'a Presentation,
    generators: Vec<(usize, &'a Factored)>,
    torsion_orders: Vec<Integer>,
    map: AbelianMap,
}

impl<'a> UnitLattice<'a> {
    fn new(presentation: &'a Presentation, overorder: &[usize]) -> Self {
        let groups = || presentation.class_groups().enumerate();
        let all = groups().flat_map(|(field, group)| {
            group.units.iter().enumerate().map(move |(i, unit)| (i > 0, field, unit))
        });
        let logarithms = presentation.logarithms(&presentation.units, &Integer::ZERO);
        let mut units: Vec<_> = all.zip(logarithms.rows()).collect();
        units.sort_by_key(|((is_free, _, _), _)| *is_free);
        let width = presentation.local_rank();
        let images = Matrix::with_rows(width, units.iter().map(|(_, logarithm)| &logarithm[..width]));
        let relations = presentation.local_relations(overorder).columns(0..width);
        UnitLattice {
            presentation,
            map: AbelianMap::new(&images, &relations, &presentation.exponent),
            generators: units.iter().map(|((_, field, unit), _)| (*field, *unit)).collect(),
            torsion_orders: groups().map(|(_, group)| group.roots_of_unity.clone()).collect(),
        }
    }

    fn factors(&self, field: usize, element: &Factored, power: &Integer) -> Vec<(Element, Integer)> {
        let localization = &self.presentation.localization;
        let in_algebra = |base| localization.maximal_order().element(localization.algebra(), field, base);
        element
            .0
            .iter()
            .filter(|_| !power.is_zero())
            .map(|(base, exponent)| (in_algebra(base), exponent * power))
            .collect()
    }

    /// The product of `factors` and the unit with these exponents.
    fn element(
        &self,
        mut factors: Vec<(Element, Integer)>,
        exponents: &[Integer],
        denominator: Integer,
    ) -> FactoredElement {
        for (i, (&(field, unit), exponent)) in self.generators.iter().zip(exponents).enumerate() {
            let exponent =
                self.torsion_orders.get(i).map_or(exponent.clone(), |order| exponent.modulo(order));
            factors.extend(self.factors(field, unit, &exponent));
        }
        FactoredElement::new(self.presentation.localization.algebra(), factors, denominator)
    }
}

impl Presentation {
    /// A generator of a principal ideal of the overorder. Units of the overorder bring log₂ |σ| near
    /// to `sizes`, or to 0, by Babai's rounding. `denominator` is that of the ideal.
    pub fn generator(
        &self,
        ideal: &Extension,
        overorder: &[usize],
        denominator: &Integer,
        sizes: Option<&[f64]>,
    ) -> FactoredElement {
        let lattice = UnitLattice::new(self, overorder);
        let vector = self.vector(ideal, &self.local_generators(ideal, overorder), &Integer::ZERO);
        let mut exponents =
            lattice.map.preimage(&vector[..self.local_rank()]).expect("the ideal is principal");
        let components = ideal
            .generator
            .iter()
            .enumerate()
            .flat_map(|(field, x)| lattice.factors(field, x, &Integer::ONE));
        let factors: Vec<_> = components.chain([(ideal.scalar.clone(), Integer::ONE)]).collect();
        let (count, torsion) = (exponents.len(), lattice.torsion_orders.len());
        if count > torsion {
            let (kernel, accuracy) = (lattice.map.kernel(), 64 + 2 * self.exponent.bits());
            let unit = |exponents| lattice.element(Vec::new(), exponents, Integer::ONE);
            let mut elements: Vec<FactoredElement> = kernel.rows().skip(torsion).map(unit).collect();
            elements.push(lattice.element(factors.clone(), &exponents, Integer::ONE));
            let mut logarithms = FactoredElement::logarithms(&elements.iter().collect::<Vec<_>>(), accuracy);
            let rank = count - torsion;
            let fixed_point = |size: &f64| {
                Integer::from((size * std::f64::consts::LN_2 * 256.0) as i64).shifted(accuracy as isize - 8)
            };
            add_multiple(
                &mut logarithms[rank],
                &Integer::from(-1),
                &sizes.unwrap_or(&[]).iter().map(fixed_point).collect::<Vec<_>>(),
            );
            nearest_unit(&logarithms.row_range(0..rank), &logarithms[rank])
                .iter()
                .zip(kernel.rows().skip(torsion))
                .for_each(|(c, row)| add_multiple(&mut exponents, c, row));
        }
        lattice.element(factors, &exponents, denominator.clone())
    }
}
