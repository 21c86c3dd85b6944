//! Ideal classes and units of O, the product of the maximal orders of the blocks.
//!
//! A unit is a vector of exponents on PARI's generators, block by block.

use super::rational_form::{Block, RationalForm};
use super::residues::Factors;
use crate::algebra::{Algebra, Element, FactoredElement, Lattice, nearest_unit};
use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::pari;
use crate::runtime::Result;

/// The class of an ideal of a maximal order, and x such that the ideal is x times the standard one of that class.
pub(super) fn ideal_class(ideal: &Lattice) -> (Vec<Integer>, Factors) {
    let field = &ideal.algebra;
    let (rows, scalar) = field.maximal_order().primitive_part(ideal);
    let (class, generator) = field.number_field().class_group().ideal_logarithm(&rows);
    (class, [field.factors(&generator), vec![(scalar, Integer::ONE)]].concat())
}

/// The Hermite form, in integral coordinates, of a small ideal in this class that is prime to `primes`.
pub(super) fn small_ideal(field: &Algebra, class: &[Integer], primes: &[Integer]) -> Matrix {
    field
        .number_field()
        .reduced_product(field.number_field().class_group().generators.iter().zip(class), primes)
        .0
}

fn generators(field: &Algebra) -> impl Iterator<Item = Factors> {
    field.number_field().class_group().units.iter().map(|unit| field.factors(unit))
}

impl RationalForm {
    /// Whether a map with δ equal to each generator reverses the orientation.
    pub fn unit_signs(&self) -> Vec<bool> {
        let signs = |block: &Block| {
            Vec::from_iter(block.field.unit_signs().into_iter().map(|sign| sign && block.exponent % 2 == 1))
        };
        self.blocks.iter().flat_map(signs).collect()
    }

    /// The logarithmic embeddings of the units in `subgroup`, and of `element`.
    fn logarithms(&self, subgroup: &Matrix, element: &[Factors]) -> (Matrix, Vec<Integer>) {
        let (mut units, mut logarithm) = (Vec::new(), Vec::new());
        for (block, own) in self.blocks.iter().zip(element) {
            let factored = |factors: Factors| {
                let one = (block.field.unit_element(), Integer::ONE);
                FactoredElement::new(&block.field, [factors, vec![one]].concat(), Integer::ONE)
            };
            let elements = Vec::from_iter(generators(&block.field).chain([own.clone()]).map(factored));
            let rows = FactoredElement::logarithms(&Vec::from_iter(&elements), 64 + 2 * subgroup.bits());
            logarithm.extend_from_slice(&rows[elements.len() - 1]);
            units.push(rows.row_range(0..elements.len() - 1));
        }
        (subgroup * &Matrix::block_diagonal(&units), logarithm)
    }

    /// The unit in the coset of `unit` that makes its product with `element` short.
    pub(super) fn balancing_unit(
        &self,
        element: &[Factors],
        unit: &[Integer],
        subgroup: &Matrix,
    ) -> Vec<Integer> {
        let (rank, mut unit) = (subgroup.height(), unit.to_vec());
        let (units, mut logarithm) =
            self.logarithms(&subgroup.stacked(&Matrix::with_rows(rank, [&unit])), element);
        add_multiple(&mut logarithm, &Integer::ONE, &units[rank]);
        add_multiple(
            &mut unit,
            &Integer::ONE,
            &subgroup.image(&nearest_unit(&units.row_range(0..rank), &logarithm)),
        );
        unit
    }

    /// Short generators of a subgroup.
    pub(super) fn short_units(&self, subgroup: &Matrix) -> Matrix {
        let (units, _) = self.logarithms(subgroup, &vec![Factors::new(); self.blocks.len()]);
        &pari::reducing_transform(&Matrix::joined(&[units, Matrix::identity(subgroup.height())])) * subgroup
    }

    /// The product of `element` and `unit`. In each block its denominator must divide the given one.
    pub(super) fn expanded(
        &self,
        element: &[Factors],
        unit: &[Integer],
        denominators: &[Integer],
    ) -> Result<Vec<Element>> {
        let mut exponents = unit.iter();
        let component = |(block, (own, denominator)): (&Block, (&Factors, &Integer))| {
            let mut factors = [own.clone(), vec![(block.field.unit_element(), Integer::ONE)]].concat();
            for (i, (generator, power)) in generators(&block.field).zip(&mut exponents).enumerate() {
                let roots = &block.field.number_field().class_group().roots_of_unity;
                let power = if i == 0 { power.modulo(roots) } else { power.clone() };
                factors.extend(generator.into_iter().map(|(base, exponent)| (base, exponent * &power)));
            }
            FactoredElement::new(&block.field, factors, denominator.clone()).expanded()
        };
        self.blocks.iter().zip(element.iter().zip(denominators)).map(component).collect()
    }
}
