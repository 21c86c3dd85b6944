//! The group (O/m)^×, for an ideal m of the maximal order O. PARI gives it field by field.

use crate::algebra::{Algebra, Element, FieldInteger};
use crate::arithmetic::{AbelianGroup, GroupElement, Integer, LinearMap, Matrix, PowerProduct};
use crate::pari::IdealStar;

/// The cyclic factors of (O/m)^×, for all the fields in turn.
pub(crate) enum OfResidues {}
pub(crate) type Residue = GroupElement<OfResidues>;

/// (O/m)^×.
pub(crate) struct ResidueUnits {
    algebra: Algebra,
    /// The fields in which the group is not trivial.
    parts: Vec<Part>,
    pub group: AbelianGroup<OfResidues>,
}

struct Part {
    field: usize,
    units: IdealStar,
    /// The number of its first cyclic factor among all.
    start: usize,
}

impl Part {
    fn range(&self) -> std::ops::Range<usize> {
        self.start..self.start + self.units.orders.len()
    }
}

impl ResidueUnits {
    /// `modulus` has the Hermite form of m in the integral coordinates of each field.
    pub fn new(algebra: &Algebra, modulus: &[Matrix]) -> ResidueUnits {
        let mut parts = Vec::new();
        let mut orders = Vec::new();
        for (number, (field, ideal)) in algebra.maximal_order().fields.iter().zip(modulus).enumerate() {
            // The first member of the integral basis is 1, so this entry generates m ∩ Z.
            let is_whole_ring = ideal[0][0].is_one();
            if is_whole_ring {
                continue;
            }
            let units = IdealStar::new(&field.number_field, ideal);
            if !units.orders.is_empty() {
                let start = orders.len();
                orders.extend_from_slice(&units.orders);
                parts.push(Part { field: number, units, start });
            }
        }
        ResidueUnits { algebra: algebra.clone(), parts, group: AbelianGroup::with_orders(&orders) }
    }

    /// The probable primes on which the group rests. Those of its order are among them.
    pub fn primes(&self) -> impl Iterator<Item = Integer> {
        self.parts.iter().flat_map(|part| part.units.primes.clone())
    }

    /// The map that takes the generators of `Source` to the residues of these elements. Each element must be prime
    /// to m, though its factors need not be.
    pub fn logarithms<Source>(
        &self,
        elements: &[PowerProduct<FieldInteger>],
    ) -> LinearMap<Source, OfResidues> {
        let mut logarithms = Matrix::zero(elements.len(), self.group.rank());
        for part in &self.parts {
            let components = elements.iter().map(|element| element.component(part.field)).enumerate();
            let (numbers, components): (Vec<_>, Vec<_>) =
                components.filter(|(_, component)| !component.factors().is_empty()).unzip();
            if components.is_empty() {
                continue;
            }
            for (number, logarithm) in numbers.into_iter().zip(part.units.logarithms(&components).rows()) {
                logarithms[number][part.range()].clone_from_slice(logarithm);
            }
        }
        LinearMap::from_matrix(logarithms)
    }

    /// The residue of one such element.
    pub fn logarithm(&self, element: &PowerProduct<FieldInteger>) -> Residue {
        Residue::new(self.logarithms::<()>(std::slice::from_ref(element)).matrix()[0].to_vec())
    }

    /// An element of O with this residue. It is 1 in each field where the residue is trivial.
    pub fn element(&self, residue: &Residue) -> Element {
        let maximal = self.algebra.maximal_order();
        let mut coordinates = maximal.to_integral.image(&self.algebra.one());
        for part in &self.parts {
            let exponents = &residue.exponents()[part.range()];
            if !exponents.iter().all(Integer::is_zero) {
                coordinates[maximal.fields[part.field].range.clone()]
                    .clone_from_slice(&part.units.element(exponents));
            }
        }
        self.algebra.integral_element(&coordinates, &Integer::ONE)
    }
}
