//! Congruences modulo the integral ideals of an order R: the ring R/I, reduction to a residue field, and the Chinese
//! remainder theorem.

use super::Prime;
use crate::algebra::{Element, Lattice, OrderIdeal};
use crate::arithmetic::{
    AbelianGroup, AbelianMap, GroupElement, Integer, LinearMap, Matrix, Polynomial, product_of_powers,
};
use crate::runtime::{Error, Result, checkpoint, guarded, require};

impl Lattice {
    /// An element of this lattice that is congruent to `target` modulo `modulus`, if there is one.
    pub(crate) fn congruent_element(&self, target: &Element, modulus: &Lattice) -> Option<Element> {
        // It is a preimage under the map from this lattice onto the finite group sum / modulus.
        let sum = self + modulus;
        let target = GroupElement::<()>::new(sum.coordinates_of(target)?);
        let quotient = AbelianGroup::from_hermite_form(sum.form_of(modulus), modulus.denominator_of(&sum));
        let inclusion = LinearMap::<(), ()>::from_matrix(self.coordinates_in(&sum).into_integral());
        let preimage = AbelianMap::new(&inclusion, &quotient).preimage(&target)?;
        Some(self.member(preimage.exponents()))
    }
}

/// R/I. A residue class is given by its one member of R whose coordinates lie in the box of the Hermite basis of I.
pub(crate) struct QuotientRing {
    pub modulus: OrderIdeal,
    /// That basis, over the denominator of R.
    basis: Matrix,
}

impl QuotientRing {
    /// The ideal is integral.
    pub fn new(modulus: &OrderIdeal) -> QuotientRing {
        let basis = modulus.lattice().rational_basis().numerator_over(&modulus.ring().denominator);
        QuotientRing { modulus: modulus.clone(), basis }
    }

    /// The class of an element of R.
    pub fn reduced(&self, element: &Element) -> Element {
        let ring = self.modulus.ring();
        let mut numerator = element.numerator_over(&ring.denominator);
        self.basis.reduce_into_box(&mut numerator);
        ring.element(&numerator)
    }

    /// The class of a quotient a/d of elements of R with d prime to I. Any other element has none.
    pub fn class_of(&self, element: &Element) -> Option<Element> {
        let ring = self.modulus.ring();
        if ring.contains_element(element) {
            return Some(self.reduced(element));
        }
        // These are the d in R that take the element into R. One that is 1 modulo I does not change the class.
        let denominators = ring.colon(&ring.plus_multiple(element, ring));
        let one = denominators.congruent_element(&ring.algebra.unit_element(), self.modulus.lattice())?;
        Some(self.reduced(&(element * &one)))
    }

    pub fn product(&self, first: &Element, second: &Element) -> Element {
        checkpoint();
        self.reduced(&(first * second))
    }

    /// For elements of R, and exponents that are not negative.
    pub fn product_of_powers(&self, factors: &[(Element, Integer)]) -> Element {
        let one = || self.modulus.order().algebra().unit_element();
        self.reduced(&product_of_powers(factors, one, |first, second| self.product(first, second)))
    }

    pub fn power(&self, base: &Element, exponent: &Integer) -> Element {
        self.product_of_powers(&[(base.clone(), exponent.clone())])
    }
}

impl OrderIdeal {
    /// The Chinese remainder theorem: an element of R that is congruent to each element modulo the ideal beside it.
    ///
    /// The ideals are integral ideals of one order R, and the elements lie in R. If the ideals are pairwise coprime
    /// there is a solution. Otherwise it is an error if there is none. The result is reduced modulo the intersection
    /// of the ideals, so equivalent systems give the same one.
    pub fn chinese_remainder(congruences: &[(Element, OrderIdeal)]) -> Result<Element> {
        require!(!congruences.is_empty(), "the list of congruences is empty");
        let order = congruences[0].1.order();
        guarded(|| {
            let mut solution = order.algebra().scalar(0);
            let mut modulus = order.lattice().clone();
            for (number, (element, ideal)) in (1..).zip(congruences) {
                ideal.require_order(order)?;
                ideal.require_integral()?;
                require!(order.as_ideal().contains_element(element)?, "{element} does not lie in the order");
                let step =
                    modulus.congruent_element(&(element - &solution), ideal.lattice()).ok_or_else(|| {
                        Error::BadInput(format!("congruence {number} contradicts those before it"))
                    })?;
                modulus = modulus.intersection(ideal.lattice());
                solution =
                    QuotientRing::new(&OrderIdeal::of(order, modulus.clone())).reduced(&(&solution + &step));
            }
            Ok(solution)
        })
    }
}

impl Prime {
    /// The monic g, irreducible modulo p, with which the residue field R/P is written as F_p\[t\]/(g). If x lies in R
    /// and its residue generates the field, then t is that residue.
    pub fn residue_polynomial(&self) -> Polynomial {
        self.residue_field().polynomial.clone()
    }

    /// The image of an element in the residue field: the coefficients of 1, t, t², ..., each from 0 to p − 1. The
    /// element may have a denominator, if that can be chosen outside P.
    pub fn residue(&self, element: &Element) -> Result<Vec<Integer>> {
        self.order().algebra().require_same(element.algebra())?;
        guarded(|| {
            let class = QuotientRing::new(&self.ideal()).class_of(element).ok_or_else(|| {
                Error::BadInput(format!("{element} has no residue: it is not in the order at this prime"))
            })?;
            Ok(self.residue_field().residue(self.order(), &class))
        })
    }

    /// An element of R with this [`residue`](Self::residue).
    pub fn lift(&self, residue: &[Integer]) -> Result<Element> {
        let given = residue.len();
        let degree = self.residue_degree();
        require!(
            given == degree,
            "there are {given} coefficients, but the residue field has degree {degree}"
        );
        guarded(|| {
            Ok(QuotientRing::new(&self.ideal()).reduced(&self.residue_field().lift(self.order(), residue)))
        })
    }
}
