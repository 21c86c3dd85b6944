//! Units of an overorder, and generators of its principal ideals.

use std::sync::Arc;

use super::presentation::{Extension, Presentation};
use crate::algebra::{Components, Element, FactoredElement, Order, nearest_unit};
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
            let units = presentation.unit_map(&vec![0; presentation.locals.len()]);
            let (kernel, torsion) = (units.kernel(), presentation.torsion_orders().len());
            let smith = pari::smith_form(&presentation.torsion_relations(&kernel));
            let roots = kernel.row_range(0..torsion).columns(0..torsion);
            let unit = |exponents: &[Integer]| {
                presentation.times_unit(Vec::new(), exponents, self.lattice().denominator.clone())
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

/// A unit is a vector of exponents on the generators of O^×, the roots of unity first.
impl Presentation {
    /// For each of those generators: its position field by field, its field, and the unit.
    fn unit_generators(&self) -> Vec<(usize, usize, &Factored)> {
        let all = self.class_groups().enumerate().flat_map(|(field, group)| {
            group.units.iter().enumerate().map(move |(i, unit)| (i > 0, field, unit))
        });
        let mut units = Vec::from_iter(all.enumerate());
        units.sort_by_key(|(_, (is_free, ..))| *is_free);
        units.into_iter().map(|(position, (_, field, unit))| (position, field, unit)).collect()
    }

    /// The number of roots of unity in each field.
    pub fn torsion_orders(&self) -> Vec<Integer> {
        self.class_groups().map(|group| group.roots_of_unity.clone()).collect()
    }

    /// The map from O^× to (O/F)^× / (S/F)^×, whose kernel is S^×.
    pub fn unit_map(&self, overorder: &[usize]) -> AbelianMap {
        let (logarithms, width) = (&self.exact_relations()[1], self.local_rank());
        let images = self.unit_generators().into_iter().map(|(position, ..)| &logarithms[position][..width]);
        let relations = self.local_relations(overorder).columns(0..width);
        AbelianMap::new(&Matrix::with_rows(width, images), &relations, &self.exponent)
    }

    /// The Hermite form of the relations among the first rows of a group of units, which are its roots of unity.
    pub fn torsion_relations(&self, units: &Matrix) -> Matrix {
        let orders = Matrix::diagonal(&self.torsion_orders());
        let roots = units.row_range(0..orders.height()).columns(0..orders.height());
        let relations = orders.rows().map(|row| roots.divide(&mut row.to_vec()));
        hermite_modulo(orders.height(), relations, &orders.covolume())
    }

    /// A generator of each g_i to the power of its order, and then the generators of O^×.
    pub fn principal_elements(&self) -> Vec<Components> {
        let relations = self
            .class_groups()
            .enumerate()
            .flat_map(|(field, group)| group.relations.iter().map(move |x| (field, x)));
        let units = self.unit_generators().into_iter().map(|(_, field, unit)| (field, unit));
        relations.chain(units).map(|(field, element)| vec![(field, element.clone())]).collect()
    }

    /// Exponents on those elements that give a generator of the ideal of an exact vector, if that is principal
    /// over the overorder with this [`unit_map`](Self::unit_map).
    pub fn principal_exponents(&self, units: &AbelianMap, vector: &[Integer]) -> Option<Vec<Integer>> {
        let classes = vector[self.local_rank()..].iter().zip(&self.class_invariants);
        let classes: Vec<Integer> =
            classes.map(|(e, order)| order.divides(e).then(|| e.divided_by(order))).collect::<Option<_>>()?;
        let mut rest = vector[..self.local_rank()].to_vec();
        add_multiple(&mut rest, &Integer::from(-1), &self.exact_relations()[0].image(&classes));
        Some([classes, units.preimage(&rest)?].concat())
    }

    /// The scalar times x.
    pub fn components(&self, extension: Extension) -> Components {
        let mut components = extension.scalar.components();
        components.iter_mut().zip(extension.generator).for_each(|((_, own), x)| own.0.extend(x.0));
        components
    }

    /// A power of an element of one field, as a product in the algebra.
    pub fn factors(&self, field: usize, element: &Factored, power: &Integer) -> Vec<(Element, Integer)> {
        let in_algebra =
            |base| self.localization.maximal_order().element(self.localization.algebra(), field, base);
        let factors = element.0.iter().filter(|_| !power.is_zero());
        factors.map(|(base, exponent)| (in_algebra(base), exponent * power)).collect()
    }

    /// The product of `factors` and the unit with these exponents.
    fn times_unit(
        &self,
        mut factors: Vec<(Element, Integer)>,
        exponents: &[Integer],
        denominator: Integer,
    ) -> FactoredElement {
        let orders = self.torsion_orders();
        for (i, ((_, field, unit), exponent)) in self.unit_generators().into_iter().zip(exponents).enumerate()
        {
            let exponent = orders.get(i).map_or(exponent.clone(), |order| exponent.modulo(order));
            factors.extend(self.factors(field, unit, &exponent));
        }
        FactoredElement::new(self.localization.algebra(), factors, denominator)
    }

    /// A generator of a principal ideal of the overorder. Units of the overorder bring log₂ |σ| near
    /// to `sizes`, or to 0, by Babai's rounding. `denominator` is that of the ideal.
    pub fn generator(
        &self,
        ideal: &Extension,
        overorder: &[usize],
        denominator: &Integer,
        sizes: Option<&[f64]>,
    ) -> FactoredElement {
        let units = self.unit_map(overorder);
        let vector = self.vector(ideal, &self.local_generators(ideal, overorder), &Integer::ZERO);
        let mut exponents = units.preimage(&vector[..self.local_rank()]).expect("the ideal is principal");
        let components =
            ideal.generator.iter().enumerate().flat_map(|(field, x)| self.factors(field, x, &Integer::ONE));
        let factors: Vec<_> = components.chain([(ideal.scalar.clone(), Integer::ONE)]).collect();
        let (count, torsion) = (exponents.len(), self.torsion_orders().len());
        if count > torsion {
            let (kernel, accuracy) = (units.kernel(), 64 + 2 * self.exponent.bits());
            let unit = |exponents| self.times_unit(Vec::new(), exponents, Integer::ONE);
            let mut elements: Vec<FactoredElement> = kernel.rows().skip(torsion).map(unit).collect();
            elements.push(self.times_unit(factors.clone(), &exponents, Integer::ONE));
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
        self.times_unit(factors, &exponents, denominator.clone())
    }
}
