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
//! families generate has the image of Λ^× modulo every integer. The transvections have finite index in each block
//! (Tits, Vaserstein), except for 2 × 2 blocks over Q or an imaginary quadratic field. Where they do, the congruence
//! subgroup theorem (Bass, Milnor and Serre; Serre) bounds the index of the group. A 2 × 2 block over Q gets more
//! generators, from `congruence.rs`.

use super::congruence::congruence_subgroup;
use super::construction::Construction;
use super::determinants::{Determinants, Moduli};
use super::homomorphisms::Homomorphisms;
use super::local_units::LocalEndomorphisms;
use super::module::Module;
use super::rational_form::{Block, Entry};
use crate::algebra::{FactoredElement, Order};
use crate::arithmetic::{Group, Integer, Matrix};
use crate::pari;
use crate::proofs;
use crate::runtime::{Result, report};

/// The imaginary quadratic fields whose integers are Euclidean, by their discriminants.
const EUCLIDEAN: [i32; 5] = [-3, -4, -7, -8, -11];

pub(crate) struct Automorphisms {
    pub generators: Vec<Matrix>,
    /// A multiple of the index of the group that they generate, if that is known to be finite.
    pub index_bound: Option<Integer>,
    pub assumes_grh: bool,
}

/// A basis, modulo the nilradical, of the endomorphisms whose semisimple part is 0 outside one block, and there outside
/// the rows and columns that `keep` chooses.
fn block_maps(module: &Module, block: usize, keep: impl Fn(usize, usize) -> bool) -> Vec<Matrix> {
    let is_kept = |entry: &Entry| {
        entry.depth > 0 || (entry.source.block == block && keep(entry.source.number, entry.target.number))
    };
    let maps = Homomorphisms::with_entries(module, module, is_kept);
    maps.matrices().skip(maps.nilpotent_rank).collect()
}

/// Families 1 and 2. The basis of the nilradical runs along the depth, so its members generate each quotient of that
/// series.
fn unipotent_generators(determinants: &Determinants) -> Vec<Matrix> {
    let module = determinants.module();
    let endomorphisms = &determinants.endomorphisms;
    let mut nilpotent = Vec::from_iter(endomorphisms.matrices().take(endomorphisms.nilpotent_rank));
    for summand in module.form.summands() {
        for other in
            (0..module.form.blocks[summand.block].multiplicity).filter(|&other| other != summand.number)
        {
            nilpotent.extend(block_maps(module, summand.block, |row, column| {
                row == summand.number && column == other
            }));
        }
    }
    let identity = Matrix::identity(module.rank());
    nilpotent.iter().map(|map| identity.plus(map)).collect()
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

/// For a 2 × 2 block over Q: generators of the automorphisms that are 1 in the other blocks and have δ = 1, unless they
/// are too many.
fn modular_generators(determinants: &Determinants, block: usize) -> Option<Vec<Matrix>> {
    let module = determinants.module();
    let field = &module.form.blocks[block].field;
    // The ideals of the pseudo-basis are a_t Z. In the basis a_t w_t, the entry (s, t) is multiplied by a_s / a_t, and
    // is an integer.
    let scales =
        Vec::from_iter(determinants.adapted.ideals[block].iter().map(|ideal| ideal.element(&ideal.basis[0])));
    let ratio = |s: usize, t: usize| scales[s].divided_by(&scales[t]);

    let mut lattice = Vec::new();
    for map in block_maps(module, block, |_, _| true) {
        let entries = &module.semisimple_part(&map, module)[block];
        lattice.push(Matrix::from_fn(2, 2, |s, t| (&entries[s][t] * &ratio(s, t)).coordinates()[0].clone()));
    }

    let mut blocks = module.semisimple_part(&Matrix::identity(module.rank()), module);
    let mut generators = Vec::new();
    for gamma in congruence_subgroup(&lattice, &determinants.conductors[block])? {
        blocks[block] = Matrix::from_fn(2, 2, |s, t| &field.scalar(gamma[s][t].clone()) * &ratio(t, s));
        generators.push(determinants.endomorphisms.with_semisimple_part(&blocks));
    }
    Some(generators)
}

/// For any other block: a multiple of the index of the group of its transvections in the least congruence subgroup that
/// contains it, if that is known to be finite.
fn index_bound(block: &Block, conductor: &Integer) -> Option<Integer> {
    // A real root gives one row, and a complex pair two. No digits of them are needed.
    let has_real_place = || pari::root_powers(block.polynomial(), 0).iter().any(|place| place.height() == 1);
    if block.multiplicity == 1 || has_real_place() {
        return Some(Integer::ONE);
    }
    // With the conductor 1 and no ideal classes, the block is a full SL over the maximal order, and has all its
    // elementary matrices.
    let class_group = block.field.maximal_order().fields[0].class_group();
    let is_full = conductor.is_one() && class_group.invariants.is_empty();
    if block.multiplicity == 2 && block.degree() == 2 {
        let discriminant = Order::from_ring(block.field.integers()).discriminant();
        let is_euclidean = EUCLIDEAN.map(Integer::from).contains(&discriminant);
        return (is_full && is_euclidean).then_some(Integer::ONE);
    }
    Some(if is_full { Integer::ONE } else { class_group.torsion_order.clone() })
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
    for (number, block) in form.blocks.iter().enumerate() {
        if block.multiplicity == 2 && block.degree() == 1 {
            let modular = modular_generators(&determinants, number);
            block_bounds.push(modular.is_some().then_some(Integer::ONE));
            generators.extend(modular.into_iter().flatten());
        } else {
            block_bounds.push(index_bound(block, &determinants.conductors[number]));
        }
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
