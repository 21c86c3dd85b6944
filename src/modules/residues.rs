//! The group in which δ takes its values modulo a conductor.

use super::rational_form::{Block, RationalForm};
use crate::algebra::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix};
use crate::pari::{self, Factored};

/// A product of powers of elements of one field.
pub(super) type Factors = Vec<(Element, Integer)>;

/// The product of the (O_j / m_j)^× over the blocks.
pub(super) struct ResidueGroup {
    /// None stands for a trivial group.
    parts: Vec<(Algebra, Option<pari::ResidueUnits>)>,
    /// The orders of the cyclic factors.
    pub orders: Vec<Integer>,
}

impl ResidueGroup {
    /// For the ideals with these Hermite forms, in integral coordinates.
    pub fn new(form: &RationalForm, moduli: &[Matrix]) -> ResidueGroup {
        let part = |(block, modulus): (&Block, &Matrix)| {
            let group = (!modulus[0][0].is_one())
                .then(|| pari::ResidueUnits::new(block.field.number_field(), modulus));
            (block.field.clone(), group.filter(|group| !group.orders.is_empty()))
        };
        let parts = Vec::from_iter(form.blocks.iter().zip(moduli).map(part));
        let orders =
            parts.iter().flat_map(|(_, group)| group).flat_map(|group| group.orders.clone()).collect();
        ResidueGroup { parts, orders }
    }

    pub fn exponent(&self) -> Integer {
        self.orders.iter().fold(Integer::ONE, |exponent, order| exponent.lcm(order))
    }

    /// A row for each of `count` elements, of which `component` gives the part in one block.
    fn logarithms_of(&self, count: usize, component: impl Fn(usize, usize) -> Factored) -> Matrix {
        let mut columns = vec![Matrix::zero(count, 0)];
        for (block, (_, group)) in self.parts.iter().enumerate() {
            let elements = || Vec::from_iter((0..count).map(|element| component(element, block)));
            columns.extend(group.iter().map(|group| group.logarithms(&elements())));
        }
        Matrix::joined(&columns)
    }

    /// A row for each element, which has a component for each block.
    pub fn logarithms(&self, elements: &[Vec<Element>]) -> Matrix {
        self.logarithms_of(elements.len(), |element, block| {
            self.parts[block].0.factored(&[(elements[element][block].clone(), Integer::ONE)])
        })
    }

    /// The logarithm of a quotient, whose two sides need not be prime to the modulus.
    pub fn quotient_logarithm(&self, numerator: &[Element], denominator: &[Factors]) -> Vec<Integer> {
        let quotient = |_, block: usize| {
            let inverse = denominator[block].iter().map(|(base, exponent)| (base.clone(), -exponent));
            self.parts[block]
                .0
                .factored(&Vec::from_iter(inverse.chain([(numerator[block].clone(), Integer::ONE)])))
        };
        self.logarithms_of(1, quotient).entries().to_vec()
    }

    /// A row for each generator of O^×, block by block.
    pub fn unit_logarithms(&self) -> Matrix {
        let part = |(field, group): &(Algebra, Option<pari::ResidueUnits>)| {
            let units = &field.number_field().class_group().units;
            group.as_ref().map_or(Matrix::zero(units.len(), 0), |group| group.logarithms(units))
        };
        Matrix::block_diagonal(&Vec::from_iter(self.parts.iter().map(part)))
    }

    /// An element of O with this logarithm.
    pub fn element(&self, mut logarithm: &[Integer]) -> Vec<Element> {
        let component = |(field, group): &(Algebra, Option<pari::ResidueUnits>)| {
            let own =
                group.as_ref().and_then(|group| Some((group, logarithm.split_off(..group.orders.len())?)));
            match own.filter(|(_, own)| !own.iter().all(Integer::is_zero)) {
                Some((group, own)) => field.integral_element(&group.element(own), &Integer::ONE),
                None => field.unit_element(),
            }
        };
        self.parts.iter().map(component).collect()
    }
}
