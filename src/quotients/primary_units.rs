//! The units of R/Q, for an order R and an ideal Q that lies in one prime P alone.
//!
//! They are the product of the cyclic group (R/P)^×, the *tame* part, and the p-group (1 + P)/(1 + Q), the *wild* part.
//! That is filtered by the ideals I_0 = P and I_(k+1) = I_k² + Q, and 1 + a ↦ a is an isomorphism from each step
//! (1 + I_k)/(1 + I_(k+1)) onto the additive group I_k/I_(k+1). The method is due to Hess, Pauli
//! and Pohst, and does not need R to be maximal.

use super::additive::LatticeQuotient;
use crate::algebra::{Element, OrderIdeal};
use crate::arithmetic::{Integer, Matrix, hermite_modulo};
use crate::pari::{self, SmithForm};
use crate::primes::{Prime, QuotientRing, ResidueFieldUnits};
use crate::runtime::Lazy;

/// One step of the filtration.
struct Step {
    quotient: LatticeQuotient,
    /// 1 + a, for the generator a of each cyclic factor.
    generators: Vec<Element>,
}

/// (1 + P)/(1 + Q), on the generators of all the steps in turn.
struct Filtration {
    ring: QuotientRing,
    steps: Vec<Step>,
}

impl Filtration {
    fn new(prime: &Prime, primary: &OrderIdeal) -> Filtration {
        let one = primary.order().algebra().unit_element();
        let mut steps = Vec::new();
        let mut upper = prime.lattice().clone();
        // This ends, because Q contains a power of P.
        while upper != *primary.lattice() {
            let lower = &(&upper * &upper) + primary.lattice();
            let quotient = LatticeQuotient::new(&upper, &lower);
            let basis = Matrix::identity(quotient.invariants().len());
            let generators = basis.rows().map(|row| &one + &quotient.element(row)).collect();
            steps.push(Step { quotient, generators });
            upper = lower;
        }
        Filtration { ring: QuotientRing::new(primary), steps }
    }

    /// Each generator, with its order in its step.
    fn generators(&self) -> impl Iterator<Item = (&Element, &Integer)> {
        self.steps.iter().flat_map(|step| step.generators.iter().zip(step.quotient.invariants()))
    }

    /// Exponents of the generators that give an element of 1 + P. It is multiplied down to 1, one step at a time.
    fn exponents(&self, mut element: Element) -> Vec<Integer> {
        let one = element.algebra().unit_element();
        let mut exponents = Vec::new();
        for Step { quotient, generators } in &self.steps {
            let deficit = quotient.logarithm(&(&one - &element)).expect("the earlier steps are cleared");
            exponents.extend(deficit.iter().map(|exponent| -exponent));
            let factors = Vec::from_iter(generators.iter().cloned().zip(deficit));
            element = self.ring.product(&element, &self.ring.product_of_powers(&factors));
        }
        exponents
    }

    /// The group as a product of cyclic ones. Each generator to the power of its order is a word in the later steps.
    fn cyclic_form(&self) -> SmithForm {
        let mut relations = Vec::new();
        for (number, (generator, order)) in self.generators().enumerate() {
            let mut relation = self.exponents(self.ring.power(generator, order));
            relation[number] -= order;
            relations.push(relation);
        }
        // The exponent of each step takes it into the next, so their product kills the group.
        let annihilator = self.steps.iter().filter_map(|step| step.quotient.invariants().last()).product();
        pari::smith_form(&hermite_modulo(relations.len(), &relations, &annihilator))
    }
}

/// (R/Q)^×. The first coordinate is the tame one.
pub(super) struct PrimaryUnits {
    prime: Prime,
    filtration: Filtration,
    wild: SmithForm,
    /// N(P) − 1.
    tame_order: Integer,
    /// It needs the factors of that order, which the invariants do not.
    tame: Lazy<ResidueFieldUnits>,
}

impl PrimaryUnits {
    pub fn new(prime: &Prime, primary: &OrderIdeal) -> PrimaryUnits {
        let filtration = Filtration::new(prime, primary);
        PrimaryUnits {
            prime: prime.clone(),
            wild: filtration.cyclic_form(),
            filtration,
            tame_order: prime.norm() - Integer::ONE,
            tame: Lazy::new(),
        }
    }

    /// The orders of the cyclic factors.
    pub fn orders(&self) -> Vec<Integer> {
        [std::slice::from_ref(&self.tame_order), &self.wild.invariants].concat()
    }

    fn tame(&self) -> &ResidueFieldUnits {
        let polynomial = &self.prime.residue_field().polynomial;
        self.tame.get(|| ResidueFieldUnits::new(self.prime.characteristic(), polynomial, &self.tame_order))
    }

    fn wild_exponent(&self) -> Integer {
        self.wild.invariants.last().cloned().unwrap_or(Integer::ONE)
    }

    /// The coordinates of an element of R, unless it lies in P.
    pub fn logarithm(&self, element: &Element) -> Option<Vec<Integer>> {
        let residue = self.prime.residue_field().residue(self.prime.order(), element);
        if residue.iter().all(Integer::is_zero) {
            return None;
        }
        let mut coordinates = vec![self.tame().exact_logarithm(&residue)];

        // This power is 1 on the tame part, and the identity on the wild part.
        let inverse =
            self.tame_order.inverse_modulo(&self.wild_exponent()).expect("p does not divide N(P) − 1");
        let wild_part = self.filtration.ring.power(element, &(inverse * &self.tame_order));
        coordinates.extend(self.wild.coordinates(&self.filtration.exponents(wild_part)));
        Some(coordinates)
    }

    /// An element of R with these coordinates.
    pub fn element(&self, coordinates: &[Integer]) -> Element {
        let wild_exponent = self.wild_exponent();
        let exponents = self.wild.generators.image(&coordinates[1..]);
        let mut factors = Vec::new();
        for ((generator, _), exponent) in self.filtration.generators().zip(exponents) {
            factors.push((generator.clone(), exponent.modulo(&wild_exponent)));
        }

        let tame_exponent = coordinates[0].modulo(&self.tame_order);
        if !tame_exponent.is_zero() {
            // A power of N(P) keeps the residue of a lift, and a large one removes its wild part.
            let residue = self.tame().power(&self.tame().generator, &tame_exponent);
            let lift = self.prime.residue_field().lift(self.prime.order(), &residue);
            let steps =
                wild_exponent.valuation(self.prime.characteristic()).div_ceil(self.prime.residue_degree());
            factors.push((lift, self.prime.norm().pow(steps)));
        }
        self.filtration.ring.product_of_powers(&factors)
    }
}
