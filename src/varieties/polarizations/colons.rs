//! The ideals B from which the polarisations of one degree on one weak class come.
//!
//! W is an ideal of R = Z[F, V] with the multiplicator ring S, and stands for its *weak class*: the LW, for the
//! invertible ideals L of R. Its dual W^∨ is taken under Tr(a b̄). A polarisation of degree d of LW is an imaginary λ
//! for which B = λ L L̄ S has BW of index d in W^∨, and which meets a condition on signs. So B is an invertible ideal
//! of S inside C = (W^∨ : W), and for d = 1 it can only be C itself. This file lists the candidates for B, and leaves
//! the signs to `ring_phases.rs`.
//!
//! At each prime, L L̄ has a real generator, so B has an imaginary one. Write δ = F − V, and S⁺ for the real part of S.
//! Then B = δJS for one invertible ideal J of S⁺, which lies in the imaginary part of C divided by δ. The J are listed
//! there, in half the rank and with the index √d times a factor that depends only on W.

use super::submodules::Submodules;
use super::words::{SplitIdeal, Words};
use crate::algebra::Lattice;
use crate::local::Overorder;
use crate::runtime::{Lazy, checkpoint};

/// B, which is the colon (BW : W). It is kept as an element β times a standard ideal of its Picard class (`words.rs`).
pub(super) type Colon = SplitIdeal;

/// S, with what its weak classes share.
pub(super) struct Ring {
    overorder: Overorder,
    lattice: Lattice,
    is_stable_under_conjugation: bool,
    real: Lazy<RealPart>,
}

struct RealPart {
    /// S⁺.
    ring: Lattice,
    /// δS.
    imaginary_multiple: Lattice,
}

impl Ring {
    pub fn new(words: &Words, overorder: &Overorder, lattice: Lattice) -> Ring {
        let is_stable_under_conjugation = words.order.conjugation.ideal(&lattice) == lattice;
        Ring { overorder: overorder.clone(), lattice, is_stable_under_conjugation, real: Lazy::new() }
    }

    fn real_part(&self, words: &Words) -> &RealPart {
        self.real.get(|| {
            let real = words.order.real_algebra();
            let multiple =
                self.lattice.scaled(&real.imaginary_generator).expect("δ is a unit of the algebra");
            RealPart { ring: real.real_part(&self.lattice), imaginary_multiple: multiple }
        })
    }

    /// Splits an invertible ideal B in that way, from its extension to the maximal order and its local generators.
    fn colon(&self, words: &Words, ideal: &Lattice) -> Colon {
        checkpoint();
        let localization = &words.presentation().localization;
        let rows = localization.maximal_order().primitive_part(ideal).rows;
        words.split(&(ideal * &words.integers), &localization.local_generators(&rows, &self.overorder))
    }

    /// C, if W^∨ = CW with C invertible.
    pub fn principal_colon(&self, words: &Words, weak_ideal: &Lattice) -> Option<Colon> {
        // The multiplicator ring of W^∨ is the conjugate of S.
        if !self.is_stable_under_conjugation {
            return None;
        }
        let dual = words.order.conjugation.dual(weak_ideal);
        let colon = dual.colon(weak_ideal);
        let is_invertible = || colon.trace_ideal(&self.lattice).contains_one();
        (&colon * weak_ideal == dual && is_invertible()).then(|| self.colon(words, &colon))
    }

    /// The B for the degree of `submodules`.
    pub fn colons(&self, words: &Words, weak_ideal: &Lattice, submodules: &Submodules) -> Vec<Colon> {
        if submodules.degree.is_one() {
            return Vec::from_iter(self.principal_colon(words, weak_ideal));
        }
        let ideals = self.real_ideals(words, weak_ideal, submodules);
        let colon = |real_ideal: &Lattice| {
            let ideal =
                words.order.real_algebra().product(real_ideal, &self.real_part(words).imaginary_multiple);
            self.colon(words, &ideal)
        };
        ideals.iter().map(colon).collect()
    }

    /// The J.
    fn real_ideals(&self, words: &Words, weak_ideal: &Lattice, submodules: &Submodules) -> Vec<Lattice> {
        // The degree is the determinant of an alternating form, so it is a square.
        if !submodules.has_square_degree() {
            return Vec::new();
        }
        let RealPart { ring, imaginary_multiple } = self.real_part(words);
        let conjugation = &words.order.conjugation;
        // C is the dual of W W̄.
        let ambient =
            words.order.real_algebra().imaginary_part_of_dual(&(weak_ideal * &conjugation.ideal(weak_ideal)));

        // d = [W^∨ : W] [S : δS] [S⁺ : J]², and the index of J in the ambient lattice is [ambient : S⁺] [S⁺ : J].
        let to_dual = conjugation.dual(weak_ideal).index(weak_ideal);
        let other_factors = &to_dual * &self.lattice.index(imaginary_multiple).into_integer();
        let to_ring = ambient.index(ring);
        let numerator = &submodules.degree * other_factors.denominator() * to_ring.numerator().pow(2);
        let denominator = other_factors.numerator() * to_ring.denominator().pow(2);
        let index = numerator.quotient(&denominator).root(2);
        if index.pow(2) * denominator != numerator {
            return Vec::new();
        }
        submodules.invertible(ring, &ambient, &index).to_vec()
    }
}
