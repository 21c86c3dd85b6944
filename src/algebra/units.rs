//! The units of the maximal order O, and short elements in the cosets of their subgroups.
//!
//! A unit is written by its exponents on PARI's generators: a root of unity for each field, and then the fundamental
//! units of all the fields. The units of any order form a subgroup of finite index. Since the roots of unity come
//! first, the first generators of such a subgroup give its torsion, and the others are a basis modulo that.

use super::factored::log_embeddings;
use super::{Algebra, Element, FieldInteger};
use crate::arithmetic::{
    AbelianGroup, GroupElement, Integer, LinearMap, Matrix, PowerProduct, Subgroup, add_multiple,
};
use crate::pari;

/// The generators of O^×.
pub(crate) enum OfUnits {}
pub(crate) type Unit = GroupElement<OfUnits>;

/// The one generator −1 of the group of signs.
pub(crate) enum OfSigns {}
pub(crate) type Sign = GroupElement<OfSigns>;

impl Sign {
    pub fn from_negative(is_negative: bool) -> Sign {
        Sign::new(vec![usize::from(is_negative).into()])
    }
}

/// The first generators of a subgroup of O^×, which are roots of unity.
pub(crate) enum OfTorsion {}

/// O^×.
pub(crate) struct MaximalUnits {
    pub(super) algebra: Algebra,
    generators: Vec<PowerProduct<FieldInteger>>,
    /// The number of roots of unity in each field.
    torsion_orders: Vec<Integer>,
}

impl MaximalUnits {
    pub fn new(algebra: &Algebra) -> MaximalUnits {
        let mut roots = Vec::new();
        let mut fundamental = Vec::new();
        let mut torsion_orders = Vec::new();
        for (number, field) in algebra.maximal_order().fields.iter().enumerate() {
            let group = field.class_group();
            roots.push(PowerProduct::in_field(number, &group.root_of_unity));
            fundamental
                .extend(group.fundamental_units.iter().map(|unit| PowerProduct::in_field(number, unit)));
            torsion_orders.push(group.torsion_order.clone());
        }
        roots.extend(fundamental);
        MaximalUnits { algebra: algebra.clone(), generators: roots, torsion_orders }
    }

    pub fn generators(&self) -> &[PowerProduct<FieldInteger>] {
        &self.generators
    }

    /// The number of generators.
    pub fn count(&self) -> usize {
        self.generators.len()
    }

    /// The orders of the first generators, which are the roots of unity.
    pub fn torsion_orders(&self) -> &[Integer] {
        &self.torsion_orders
    }

    /// Dirichlet's rank: the number of the other generators.
    pub fn free_rank(&self) -> usize {
        self.count() - self.torsion_orders.len()
    }

    /// The same unit, with the exponent of each root of unity below its order.
    pub fn reduced(&self, mut unit: Unit) -> Unit {
        for (exponent, order) in unit.exponents_mut().iter_mut().zip(&self.torsion_orders) {
            *exponent = exponent.modulo(order);
        }
        unit
    }

    /// The unit as an element.
    pub fn product(&self, unit: &Unit) -> PowerProduct<FieldInteger> {
        let mut product = PowerProduct::one();
        for (generator, exponent) in self.generators.iter().zip(self.reduced(unit.clone()).exponents()) {
            product *= generator.pow(exponent);
        }
        product
    }

    /// The exponents of an element that is known to be a unit. They are not checked.
    pub fn logarithm(&self, unit: &Element) -> Unit {
        let maximal = self.algebra.maximal_order();
        let coordinates = maximal.to_integral.image(&unit.coordinates);
        let mut of_roots = Vec::new();
        let mut of_fundamental = Vec::new();
        for field in &maximal.fields {
            let numerator = &coordinates[field.range.clone()];
            let component = Vec::from_iter(numerator.iter().map(|entry| entry.divided_by(&unit.denominator)));
            let mut exponents = field.class_group().unit_logarithm(&component);
            of_roots.push(exponents.pop().expect("PARI knows a unit"));
            of_fundamental.extend(exponents);
        }
        Unit::new([of_roots, of_fundamental].concat())
    }

    /// The character that is −1 on the generators that `is_negative` picks.
    pub fn character(
        &self,
        is_negative: impl Fn(&PowerProduct<FieldInteger>) -> bool,
    ) -> LinearMap<OfUnits, OfSigns> {
        LinearMap::new(1, self.generators.iter().map(|generator| Sign::from_negative(is_negative(generator))))
    }

    /// A basis of a subgroup modulo its roots of unity.
    pub fn free_generators(&self, subgroup: &Subgroup<OfUnits>) -> impl Iterator<Item = Unit> {
        subgroup.generators().skip(self.torsion_orders.len())
    }

    /// The roots of unity in a subgroup.
    pub fn torsion(&self, subgroup: &Subgroup<OfUnits>) -> AbelianGroup<OfTorsion> {
        let fields = self.torsion_orders.len();
        let basis = subgroup.basis().square_block(0..fields);
        let orders = Matrix::diagonal(&self.torsion_orders);
        // The subgroup contains the relations of the roots of unity, so each is a combination of its first generators.
        let relations = orders.rows().map(|relation| basis.divide(&mut relation.to_vec()));
        AbelianGroup::new(fields, relations, &Integer::lcm_of(&self.torsion_orders))
    }

    /// The unit ε in the coset of `unit` that brings each log₂ |σ(element · ε)| near to its entry of `sizes`, or to 0
    /// if there are no sizes. It is found by Babai's rounding in the lattice of the logarithms of the subgroup.
    pub fn balancing(
        &self,
        element: &PowerProduct<Element>,
        unit: &Unit,
        subgroup: &Subgroup<OfUnits>,
        sizes: Option<&[f64]>,
    ) -> Unit {
        if self.free_rank() == 0 {
            return unit.clone();
        }
        let accuracy = accuracy_for(subgroup);
        let mut elements = self.generators_in_algebra();
        elements.push(element.clone());
        let logarithms = log_embeddings(&self.algebra, &elements, accuracy);
        let generator_logarithms = logarithms.row_range(0..self.count());

        let mut excess = generator_logarithms.image(unit.exponents());
        add_multiple(&mut excess, &Integer::ONE, &logarithms[self.count()]);
        for (entry, size) in excess.iter_mut().zip(sizes.unwrap_or(&[])) {
            // The natural logarithm, with 8 bits after the point. A size is about the number of bits of an integer in
            // memory, so this fits.
            let natural = Integer::from((size * std::f64::consts::LN_2 * 256.0) as i64);
            *entry -= natural.shifted_left(accuracy - 8);
        }

        let free = subgroup.basis().row_range(self.torsion_orders.len()..self.count());
        let lattice = with_coefficients(&free * &generator_logarithms);
        excess.resize(lattice.width(), Integer::ZERO);
        let coefficients = pari::reduce_modulo(&excess, &lattice).split_off(logarithms.width());
        unit + &Unit::new(free.image(&coefficients))
    }

    /// Generators of a subgroup whose logarithms are LLL-reduced.
    pub fn short_generators(&self, subgroup: &Subgroup<OfUnits>) -> Vec<Unit> {
        if self.free_rank() == 0 {
            return subgroup.generators().collect();
        }
        let logarithms = log_embeddings(&self.algebra, &self.generators_in_algebra(), accuracy_for(subgroup));
        let transform = pari::reducing_transform(&with_coefficients(subgroup.basis() * &logarithms));
        (&transform * subgroup.basis()).rows().map(|row| Unit::new(row.to_vec())).collect()
    }

    /// The generators, with bases that are elements of the algebra.
    pub fn generators_in_algebra(&self) -> Vec<PowerProduct<Element>> {
        self.generators.iter().map(|generator| generator.in_algebra(&self.algebra)).collect()
    }
}

/// Bits after the point that leave 64 when logarithms are multiplied by the exponents of a subgroup, and reduced.
fn accuracy_for(subgroup: &Subgroup<OfUnits>) -> usize {
    64 + 2 * subgroup.basis().bits()
}

/// The rows beside an identity matrix. It records how they are combined, and is too small to affect a reduction.
fn with_coefficients(rows: Matrix) -> Matrix {
    let identity = Matrix::identity(rows.height());
    Matrix::joined(&[rows, identity])
}
