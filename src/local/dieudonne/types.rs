//! The *types* at one place Q: the ways to give J_Q = W ⊗ O_Q a semilinear Frobenius F whose a-th power is the
//! Frobenius π of an isogeny class over the field with p^a elements.
//!
//! W is the unramified extension of Z_p of degree a, and the completion O_Q has ramification e and residue degree f.
//! Then J_Q is a product of n = gcd(a, f) valuation rings, its *components*, which the automorphism of W permutes in a
//! cycle. F takes component i − 1 onto the s_i-th power of the maximal ideal of component i. So V = p/F takes component
//! i onto the (e − s_i)-th power in component i − 1. A type is any such list s with 0 ≤ s_i ≤ e whose mean is v/a,
//! where v is the valuation of π, since the a steps of F^a must raise the valuation by v. Different lists give
//! different varieties, even if one is a rotation of the other: an isomorphism is linear over W, so it keeps each
//! component.

use crate::arithmetic::Integer;
use crate::runtime::{checkpoint, reserve};

/// The numbers that the types at a place depend on.
#[derive(Clone, Copy)]
pub(super) struct PlaceInvariants {
    /// a.
    pub degree: usize,
    /// e.
    pub ramification: usize,
    /// f.
    pub residue_degree: usize,
    /// v, which lies strictly between 0 and ae.
    pub valuation: usize,
}

#[derive(Clone)]
pub(super) struct Type {
    /// The s_i.
    pub exponents: Vec<usize>,
}

impl PlaceInvariants {
    /// n.
    pub fn component_count(&self) -> usize {
        Integer::from(self.degree).gcd(&self.residue_degree.into()).to_usize().expect("it divides a")
    }

    /// The degree over F_q of the residue field of a component.
    pub fn relative_degree(&self) -> usize {
        self.residue_degree / self.component_count()
    }

    /// The degree over F_p of that field.
    pub fn component_degree(&self) -> usize {
        self.degree * self.relative_degree()
    }

    pub fn types(&self) -> Vec<Type> {
        let count = self.component_count();
        // Honda and Tate ask that a divide fv, and then it divides nv.
        assert!(
            (count * self.valuation).is_multiple_of(self.degree),
            "the condition of Honda and Tate holds"
        );
        let mut types = Vec::new();
        self.complete(&mut Vec::new(), count, count * self.valuation / self.degree, &mut types);
        types
    }

    /// Adds the types that follow `start` with `missing` more exponents, whose sum is `sum`.
    fn complete(&self, start: &mut Vec<usize>, missing: usize, sum: usize, types: &mut Vec<Type>) {
        let Some(later) = missing.checked_sub(1) else {
            checkpoint();
            reserve("the types", Some(1), size_of::<Type>() + size_of_val(&start[..]));
            return types.push(Type { exponents: start.clone() });
        };
        for exponent in sum.saturating_sub(later * self.ramification)..=sum.min(self.ramification) {
            start.push(exponent);
            self.complete(start, later, sum - exponent, types);
            start.pop();
        }
    }

    /// The dimension of J_Q / (F J_Q + V J_Q) over F_q. In component i, the image of F is the power s_i of the
    /// maximal ideal, and that of V the power e − s_(i+1).
    pub fn a_number(&self, own: &Type) -> usize {
        let following = own.exponents.iter().cycle().skip(1);
        let lengths = own.exponents.iter().zip(following).map(|(&s, &next)| s.min(self.ramification - next));
        lengths.sum::<usize>() * self.relative_degree()
    }

    /// The components in an order such that F and V either raise the valuation or lead to a later component.
    ///
    /// Give component i the height h_i = h_(i−1) + v − a s_i, which closes up around the cycle. Where F keeps the
    /// valuation, s_i is 0 and the height rises by v. Where V does, s_i is e and the height rises by ae − v.
    pub fn ordered_components(&self, own: &Type) -> Vec<usize> {
        let mut heights = Vec::new();
        let mut height = Integer::ZERO;
        for &exponent in &own.exponents {
            height += Integer::from(self.valuation) - Integer::from(self.degree * exponent);
            heights.push(height.clone());
        }
        let mut components = Vec::from_iter(0..heights.len());
        components.sort_by_key(|&component| &heights[component]);
        components
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_types_are_the_bounded_lists_with_the_right_mean() {
        let place = PlaceInvariants { degree: 6, ramification: 2, residue_degree: 3, valuation: 4 };
        let lists = Vec::from_iter(place.types().into_iter().map(|own| own.exponents));
        assert_eq!(lists, [[0, 0, 2], [0, 1, 1], [0, 2, 0], [1, 0, 1], [1, 1, 0], [2, 0, 0]]);

        let a_numbers = Vec::from_iter(place.types().iter().map(|own| place.a_number(own)));
        assert_eq!(a_numbers, [2; 6]);
        // V leads from 2 to 1 without raising the valuation, and F from 2 to 0 and from 0 to 1.
        assert_eq!(place.ordered_components(&place.types()[0]), [2, 0, 1]);
    }
}
