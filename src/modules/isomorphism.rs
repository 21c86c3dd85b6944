//! Deciding whether two modules of one rational form are isomorphic.
//!
//! Write δ for the determinants of a map in the blocks, O for the product of the maximal orders of their fields, and D
//! for the δ of the local automorphisms of the target (`determinants.rs`). The modules are isomorphic exactly when all
//! of these hold (docs/methods/conjugacy.md, "The global test"):
//!
//! 1. There is an isomorphism x_p at every prime p.
//! 2. In each block, the quotient of their Steinitz ideals is principal. Let α have those generators as its components.
//! 3. Some unit ε of O is congruent to the δ(x_p) / α, modulo D and the conductors.
//!
//! The δ of the isomorphisms are then exactly the αε, so the sign of the determinant over Z is one more condition on ε.

use std::sync::Arc;

use super::construction::Construction;
use super::determinants::{Determinants, Moduli};
use super::genus_test::compare_at_all_primes;
use super::homomorphisms::Homomorphisms;
use super::local_isomorphism::local_isomorphism;
use super::module::Module;
use super::pseudo_basis::AdaptedModule;
use super::reduced_maps::ReducedMaps;
use crate::algebra::{Extension, FactoredElement, FieldInteger, Ideal, Lattice, OfUnits, Sign, Unit};
use crate::arithmetic::{BigResidues, Group, Integer, Matrix, PowerProduct, Subgroup};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::primes::Residue;
use crate::proofs::{self, FieldIdeal, Proof};
use crate::runtime::Result;

/// What yields an isomorphism, which may be too large to hold.
#[derive(Clone)]
pub(crate) struct Isomorphism {
    source: AdaptedModule,
    target: Arc<Determinants>,
    maps: Homomorphisms,
    /// x_p, for each prime of the conductors.
    local_isomorphisms: Vec<Matrix>,
    steinitz_quotient: PrincipalIdeal,
    /// One ε, and the group of the quotients of all of them.
    unit: Unit,
    subgroup: Subgroup<OfUnits>,
}

/// αO, and α.
#[derive(Clone)]
struct PrincipalIdeal {
    ideal: Lattice,
    generator: PowerProduct<FieldInteger>,
}

impl Isomorphism {
    /// The isomorphism for an ε that makes αε short.
    pub fn matrix(&self) -> Result<Matrix> {
        let form = &self.source.module.form;
        let mut product = self.steinitz_quotient.generator.in_algebra(form.centre());
        let unit = form.units().balancing(&product, &self.unit, &self.subgroup, None);
        product *= form.units().product(&unit).in_algebra(form.centre());
        let goal = FactoredElement::in_lattice(product, &self.steinitz_quotient.ideal).expanded()?;
        Ok(Construction::new(&self.source, &self.target, &self.maps)
            .with_determinants(&self.local_isomorphisms, &goal))
    }
}

/// Condition 2, with the ideals as the proofs need them. It stops at the first block that fails, and so needs no class
/// group of a later one.
fn steinitz_quotient(
    source: &AdaptedModule,
    target: &AdaptedModule,
) -> std::result::Result<(PrincipalIdeal, Vec<FieldIdeal>), (Obstruction, Proof)> {
    let form = &source.module.form;
    let mut quotients = Vec::new();
    let mut components = Vec::new();
    let mut generator = PowerProduct::one();
    for (block, field) in form.fields().enumerate() {
        let quotient = target.steinitz_ideal(block).colon(&source.steinitz_ideal(block));
        let extension = Extension::of(&quotient);
        let in_field = FieldIdeal::components(field.maximal_order(), &extension);
        if !extension.class.is_zero() {
            let small = field.maximal_order().small_ideal(&extension.class, &[]).remove(0);
            let reason = Obstruction::DifferentSteinitzClasses(Ideal(field.integral_lattice(&small.into())));
            return Err((reason, proofs::prove_not_principal(&in_field)));
        }
        generator *= PowerProduct::in_field(block, &extension.generator(field).component(0));
        quotients.push(quotient);
        components.extend(in_field);
    }
    Ok((PrincipalIdeal { ideal: form.centre().direct_sum(&quotients), generator }, components))
}

/// Whether some matrix in `group` is an isomorphism from the source to the target.
pub(crate) fn decide(source: &Module, target: &Module, group: Group) -> Decision<Isomorphism> {
    let back = Homomorphisms::new(target, source);
    let mut matches = match compare_at_all_primes(source, target, &back) {
        Ok(matches) => matches,
        Err(difference) => return difference.into_decision(),
    };

    let form = &source.form;
    let known_summands = |p: &_| matches.get(p).map(|known| known.target_summands.clone());
    let target = Determinants::new(target, Moduli::Conductors, known_summands);
    let source = AdaptedModule::new(source);
    let (steinitz_quotient, components) = match steinitz_quotient(&source, &target.adapted) {
        Ok(principal) => principal,
        Err((reason, proof)) => return Decision::no_by(reason, proof),
    };

    let maps = Homomorphisms::new(&source.module, target.module());
    let mut local_isomorphisms = Vec::new();
    let mut residues = Vec::new();
    for local in &target.primes {
        let modulo_p = match matches.remove(&local.prime) {
            Some(known) => known.isomorphism,
            None => local_isomorphism(&maps, &back, &local.summands, &BigResidues::modulo(&local.prime))
                .expect("the modules agree at every prime"),
        };
        let isomorphism = ReducedMaps::new(&maps, &local.prime, 1).lift(&modulo_p);
        let determinants = source.module.determinants(&isomorphism, target.module()).in_fields();
        // The quotient is a unit at p, and has a residue even though its factors may have none.
        residues.push(local.residues.logarithm(&(&determinants / &steinitz_quotient.generator)));
        local_isomorphisms.push(isomorphism);
    }
    let unit_map = target.unit_map();
    let residue = Residue::joined(residues);
    let Some(mut unit) = unit_map.preimage(&residue) else {
        let order = unit_map.cokernel().order_of(&residue);
        let proof = proofs::prove_no_unit_fits(&components, &order, &target.probable_primes());
        return Decision::no_by(Obstruction::DifferentRayClasses(target.common_modulus()), proof);
    };
    let mut subgroup = unit_map.kernel();

    if group == Group::Special {
        // δ refers to the standard bases, whose orientations may differ from those of the two Z^n.
        let determinants = &steinitz_quotient.generator * &form.units().product(&unit);
        let is_negative = form.reverses_orientation(&determinants)
            ^ source.module.is_reversed()
            ^ target.module().is_reversed();
        let orientation = target.orientation_map(&subgroup);
        let Some(correction) = orientation.preimage(&Sign::from_negative(is_negative)) else {
            // Some unit fits the residue, so with the sign it has the order 2 modulo the units.
            let two = Integer::from(2);
            let primes = [target.probable_primes(), vec![two.clone()]].concat();
            let proof = proofs::prove_no_unit_fits(&components, &two, &primes);
            return Decision::no_by(Obstruction::DifferentOrientations, proof);
        };
        unit += &correction;
        subgroup = orientation.kernel();
    }
    let target = Arc::new(target);
    Decision::Yes(Isomorphism { source, target, maps, local_isomorphisms, steinitz_quotient, unit, subgroup })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::samples::{Sample, for_each_sample};
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    #[test]
    fn a_module_in_another_basis_is_isomorphic_by_a_matrix_of_the_group() {
        for_each_sample(|source, random| {
            for group in [Group::General, Group::Special] {
                let target = source.scrambled(random);
                let map = decide(&source.module, &target.module, group).witness().unwrap().matrix().unwrap();
                assert!(source.maps_to(&target, &map));
                assert!(group.allows(&map.determinant()));
            }
        });
    }

    #[test]
    fn each_condition_can_fail_alone() {
        let reason = |first: &str, second: &str, group| {
            let mut reason = None;
            in_call(|| {
                let source = Sample::new(read_matrix(first).unwrap());
                let target = source.similar(read_matrix(second).unwrap());
                reason = decide(&source.module, &target.module, group).reason().cloned();
            });
            reason
        };
        let general = |first, second| reason(first, second, Group::General);
        assert_eq!(general("[0,1; 0,0]", "[0,2; 0,0]"), Some(Obstruction::DifferentAtPrime(Some(2.into()))));
        // The two ideal classes of Z[√−5], and then those of Z[3i].
        assert!(matches!(
            general("[0,-5; 1,0]", "[1,-3; 2,-1]"),
            Some(Obstruction::DifferentSteinitzClasses(_))
        ));
        assert_eq!(general("[0,-9; 1,0]", "[1,-5; 2,-1]"), Some(Obstruction::DifferentRayClasses(3.into())));
        assert_eq!(general("[0,-1; 1,0]", "[0,1; -1,0]"), None);
        assert_eq!(
            reason("[0,-1; 1,0]", "[0,1; -1,0]", Group::Special),
            Some(Obstruction::DifferentOrientations)
        );
    }
}
