//! Which classes LW are polarised, for one multiplicator ring S, without visiting them.
//!
//! A polarisation of LW of degree d is a λ with λ L L̄ W = M, for a submodule M of index d in W^∨. So M is weakly
//! equivalent to W, and L L̄ lies in the class of B = (M : W). Then λ is known up to units, and its phase in
//! A = (Z/2m)^g / phase(S^×) is an affine function of L. The L for one M are therefore a coset of one lattice of
//! exponents on the generators of Pic(R).

use super::conjugation::Conjugation;
use super::norms::{Norms, Presented};
use super::submodules::Submodules;
use crate::algebra::Lattice;
use crate::arithmetic::{AbelianMap, Integer, Matrix, add_multiple};
use crate::runtime::checkpoint;

pub(super) struct RingPhases {
    unit_map: AbelianMap,
    /// S^×, and the phase on that basis.
    pub units: Matrix,
    pub unit_phases: AbelianMap,
    /// The invariants of the roots of unity of S, which are the automorphisms of each polarised variety.
    pub automorphisms: Vec<Integer>,
    /// L ↦ L L̄ S, its kernel, and the map from that to A.
    norm: AbelianMap,
    pub norm_kernel: Matrix,
    phase: AbelianMap,
    /// The L whose norm has a totally positive generator.
    pub kernel: Matrix,
}

/// B = (M : W), as y/x times the ideal of a vector.
pub(super) struct Colon {
    pub vector: Vec<Integer>,
    pub logarithm: Vec<Integer>,
    /// M and W.
    pub sides: [Presented; 2],
}

fn difference(first: &[Integer], second: &[Integer]) -> Vec<Integer> {
    first.iter().zip(second).map(|(a, b)| a - b).collect()
}

/// The word that generates the quotient of the ideal of a vector by L L̄, which must be principal.
fn quotient_word(
    norms: &Norms,
    unit_map: &AbelianMap,
    vector: &[Integer],
    exponents: &[Integer],
) -> Vec<Integer> {
    let rest = norms
        .presentation
        .principal_exponents(unit_map, &difference(vector, &norms.vectors.image(exponents)));
    exponents.iter().map(|exponent| -exponent).chain(rest.expect("the two lie in one class")).collect()
}

/// The B for the submodules M of W^∨ that are weakly equivalent to W, and whose extension to O is
/// stable under conjugation, as that of L L̄ times an imaginary element is.
pub(super) fn colons(
    norms: &Norms,
    conjugation: &Conjugation,
    submodules: &Submodules,
    module: &Lattice,
) -> Vec<Colon> {
    let (localization, mut own) = (&norms.presentation.localization, None);
    let (classes, units) = localization.identify(module);
    let colon = |submodule: Lattice| {
        checkpoint();
        let (_, other_units) =
            Some(localization.identify(&submodule)).filter(|(other, _)| *other == classes)?;
        let (span, own) = (
            norms.extended(&submodule),
            own.get_or_insert_with(|| {
                let span = norms.extended(module);
                (conjugation.lattice(&span), norms.presented(&span, &units))
            }),
        );
        // B O is M O / W O.
        let product = &span * &own.0;
        (conjugation.lattice(&product) == product).then(|| {
            let sides = [norms.presented(&span, &other_units), own.1.clone()];
            Colon {
                vector: difference(&sides[0].vector, &sides[1].vector),
                logarithm: difference(&sides[0].logarithm, &sides[1].logarithm),
                sides,
            }
        })
    };
    submodules.of(conjugation.dual(module)).into_iter().filter_map(colon).collect()
}

impl RingPhases {
    pub fn new(norms: &Norms, overorder: &[usize], relations: &Matrix) -> RingPhases {
        let (presentation, g) = (&norms.presentation, norms.unit_phases.width());
        let unit_map = presentation.unit_map(overorder);
        let units = unit_map.kernel();
        let unit_phases =
            AbelianMap::new(&(&units * &norms.unit_phases), &Matrix::zero(0, g), &norms.modulus);
        let norm = AbelianMap::new(&norms.vectors, relations, &relations.covolume());
        let (norm_kernel, zero) = (norm.kernel(), vec![Integer::ZERO; relations.width()]);
        let phases =
            norm_kernel.rows().map(|row| norms.phase(&[], &quotient_word(norms, &unit_map, &zero, row)));
        let phase = AbelianMap::new(&Matrix::with_rows(g, phases), &unit_phases.image(), &norms.modulus);
        RingPhases {
            automorphisms: presentation.torsion_relations(&units).invariants(),
            kernel: &phase.kernel() * &norm_kernel,
            unit_map,
            units,
            unit_phases,
            norm,
            norm_kernel,
            phase,
        }
    }

    /// An L with L L̄ in the class of B.
    pub fn norm_preimage(&self, colon: &Colon) -> Option<Vec<Integer>> {
        self.norm.preimage(&colon.vector)
    }

    /// The L that B polarises, by the one in the box of [`kernel`](Self::kernel).
    pub fn coset(&self, norms: &Norms, colon: &Colon, positive: &[Integer]) -> Option<Vec<Integer>> {
        let mut exponents = self.norm_preimage(colon)?;
        let phase =
            norms.phase(&colon.logarithm, &quotient_word(norms, &self.unit_map, &colon.vector, &exponents));
        let correction = self.phase.preimage(&difference(positive, &phase))?;
        add_multiple(&mut exponents, &Integer::ONE, &self.norm_kernel.image(&correction));
        self.kernel.reduce_into_box(&mut exponents);
        Some(exponents)
    }

    /// For an L in that coset: the word whose product with y/x is a polarisation.
    pub fn word(
        &self,
        norms: &Norms,
        colon: &Colon,
        positive: &[Integer],
        exponents: &[Integer],
    ) -> Vec<Integer> {
        let mut word = quotient_word(norms, &self.unit_map, &colon.vector, exponents);
        let unit = self.unit_phases.preimage(&difference(positive, &norms.phase(&colon.logarithm, &word)));
        add_multiple(
            &mut word[norms.first_unit()..],
            &Integer::ONE,
            &self.units.image(&unit.expect("L is polarised")),
        );
        word
    }

    /// The index of the u ū in the totally positive units, as a fraction: 2^(g−n) |μ(S)| / |phase(S^×)|.
    pub fn positive_unit_index(&self, norms: &Norms) -> [Integer; 2] {
        let (g, rank) =
            (norms.unit_phases.width(), self.units.height() - norms.presentation.torsion_orders().len());
        let roots: Integer = self.automorphisms.iter().product();
        [roots.shifted(rank as isize) * self.unit_phases.image().covolume(), norms.modulus.pow(g)]
    }
}
