//! Generators of the group Λ^× of the automorphisms of a module (docs/methods/conjugacy.md, "Centralisers").
//!
//! Write δ for the determinants of a map in the blocks (`determinants.rs`). There are four families of generators:
//!
//! 1. the 1 + n, for the n in a basis of the nilradical of Λ;
//! 2. *transvections*, whose semisimple part is 1 but for one entry off the diagonal of one block;
//! 3. an automorphism for each generator of δ(Λ^×);
//! 4. lifts of generators of the local automorphisms with δ = 1, modulo the squares of the conductors.
//!
//! Modulo any integer, the transvections give all that has δ = 1 and is 1 modulo those squares. So the group that the
//! families generate has the image of Λ^× modulo every integer. `special_linear.rs` finds the transvections of each
//! block, bounds the index of that group, and adds generators where a finite search makes it 1.

use super::construction::Construction;
use super::determinants::{Determinants, Moduli};
use super::local_units::LocalEndomorphisms;
use super::module::Module;
use super::special_linear::block_generators;
use crate::algebra::FactoredElement;
use crate::arithmetic::{Group, Integer, Matrix};
use crate::proofs;
use crate::runtime::{Result, report};

pub(crate) struct Automorphisms {
    pub generators: Vec<Matrix>,
    /// A multiple of the index of the group that they generate, if that is known to be finite.
    pub index_bound: Option<Integer>,
    pub assumes_grh: bool,
}

/// Family 1. The basis of the nilradical runs along the depth, so its members generate each quotient of that series.
fn unipotent_generators(determinants: &Determinants) -> Vec<Matrix> {
    let endomorphisms = &determinants.endomorphisms;
    let identity = Matrix::identity(endomorphisms.height());
    endomorphisms.matrices().take(endomorphisms.nilpotent_rank).map(|map| identity.plus(&map)).collect()
}

/// Family 3, for the automorphisms in `group`.
fn unit_generators(
    determinants: &Determinants,
    construction: &Construction,
    group: Group,
) -> Result<Vec<Matrix>> {
    let form = &determinants.module().form;
    let mut subgroup = determinants.unit_map().kernel();
    if group == Group::Special {
        subgroup = determinants.orientation_map(&subgroup).kernel();
    }

    let integers = form.centre().integers();
    let identities = vec![Matrix::identity(form.dimension); determinants.primes.len()];
    let mut generators = Vec::new();
    for unit in form.units().short_generators(&subgroup) {
        let product = form.units().product(&unit).in_algebra(form.centre());
        generators.push(
            construction
                .with_determinants(&identities, &FactoredElement::in_lattice(product, &integers).expanded()?),
        );
    }
    Ok(generators)
}

/// Family 4.
fn local_generators(determinants: &Determinants, construction: &Construction) -> Vec<Matrix> {
    let form = &determinants.module().form;
    let one = form.centre().unit_element();
    let mut generators = Vec::new();
    for (number, local) in determinants.primes.iter().enumerate() {
        let mut units =
            LocalEndomorphisms::new(&construction.reductions[number], &local.summands).elementary_units();
        // The diagonal units do not commute. But they are listed deepest first, so if the first i generate G_i, then
        // G_(i−1) is normal in it, with a cyclic quotient. The kernel of δ on exponents has a Hermite basis, whose
        // member i involves only the first i units. By induction on i, it generates the diagonal units with δ = 1.
        units.extend(
            local.units.determinants.kernel().generators().map(|exponents| local.units.product(&exponents)),
        );
        for unit in units {
            report("centraliser", generators.len());
            let mut at_primes = vec![Matrix::identity(form.dimension); determinants.primes.len()];
            at_primes[number] = unit;
            generators.push(construction.approximating(&at_primes, &one));
        }
    }
    generators
}

/// The automorphisms that lie in `group`.
pub(crate) fn automorphisms(module: &Module, group: Group) -> Result<Automorphisms> {
    // If every block is 1 × 1, δ determines the semisimple part, and family 4 is not needed.
    let form = &module.form;
    let has_transvections = form.blocks.iter().any(|block| block.multiplicity > 1);
    let moduli = if has_transvections { Moduli::SquaresOfConductors } else { Moduli::Conductors };
    let determinants = Determinants::new(module, moduli, |_| None);
    let construction = Construction::new(&determinants.adapted, &determinants, &determinants.endomorphisms);
    report("centraliser", 0);

    let mut generators = unipotent_generators(&determinants);
    generators.extend(unit_generators(&determinants, &construction, group)?);
    if has_transvections {
        generators.extend(local_generators(&determinants, &construction));
    }

    let mut block_bounds = Vec::new();
    for number in 0..form.blocks.len() {
        let block = block_generators(&determinants, number);
        generators.extend(block.generators);
        block_bounds.push(block.index_bound);
    }
    let is_proved = proofs::certify_if_cheap(form.centre().maximal_order(), &determinants.probable_primes());
    Ok(Automorphisms { generators, index_bound: block_bounds.into_iter().product(), assumes_grh: !is_proved })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::samples::for_each_sample;

    #[test]
    fn every_generator_is_an_automorphism_in_the_group() {
        for_each_sample(|sample, _| {
            for group in [Group::General, Group::Special] {
                let generators = automorphisms(&sample.module, group).unwrap().generators;
                assert!(!generators.is_empty());
                assert!(
                    generators
                        .iter()
                        .all(|map| sample.maps_to(sample, map) && group.allows(&map.determinant()))
                );
            }
        });
    }
}
