//! Generators of Λ^×.
//!
//! There are four families: the units 1 + n with n nilpotent; a unit for each generator of δ(Λ^×); transvections,
//! whose closure contains all units with δ = 1 that are 1 modulo the squares of the conductors; and lifts of
//! generators of the units with δ = 1 modulo those squares. So the group that they generate has the image of Λ^×
//! modulo every integer. It has finite index in each block (Tits, Vaserstein) but SL_2 over Z or an imaginary
//! quadratic order, and so the congruence subgroup theorem (Bass, Milnor and Serre; Serre) bounds the index.

use super::congruence::congruence_subgroup;
use super::determinants::{Builder, Determinants};
use super::rational_form::{Block, Entry};
use super::residues::Factors;
use super::{Homomorphisms, Module};
use crate::algebra::{Element, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::pari;
use crate::runtime::{Result, report};

/// The imaginary quadratic fields whose integers are Euclidean, by their discriminants.
const EUCLIDEAN: [i32; 5] = [-3, -4, -7, -8, -11];

pub(crate) struct Automorphisms {
    pub generators: Vec<Matrix>,
    /// A multiple of the index of the group that they generate, if that is known to be finite.
    pub index_bound: Option<Integer>,
}

/// The maps that are nilpotent but for the entries that `keep` chooses in one block, modulo the nilpotent ones.
fn block_maps(module: &Module, block: usize, keep: impl Fn(usize, usize) -> bool) -> Vec<Matrix> {
    let chosen =
        |entry: &Entry| entry.depth > 0 || (entry.source.0 == block && keep(entry.source.1, entry.target.1));
    let maps = Homomorphisms::with_entries(module, module, chosen);
    maps.matrices().skip(maps.nilpotent_rank).collect()
}

/// For a block of 2 x 2 matrices over Q: generators of the units that are 1 in the other blocks and have δ = 1.
fn modular_units(determinants: &Determinants, block: usize) -> Option<Vec<Matrix>> {
    let (module, ideals) = (&determinants.target.module, &determinants.target.ideals[block]);
    // With a_t generating the ideals, the a_t w_t are a basis over Z.
    let scales = Vec::from_iter(ideals.iter().map(|ideal| ideal.elements().remove(0)));
    let ratio = |s: usize, t: usize| scales[s].times(&scales[t].inverse().expect("an ideal is not 0"));
    let integral = |map: &Matrix| {
        let entries = module.blocks_of(map, module).swap_remove(block);
        Matrix::from_fn(2, 2, |s, t| entries[s][t].times(&ratio(s, t)).coordinates.remove(0))
    };
    let lattice = Vec::from_iter(block_maps(module, block, |_, _| true).iter().map(integral));
    let mut blocks = module.blocks_of(&Matrix::identity(module.size()), module);
    let lift = |gamma: &Matrix| {
        blocks[block] =
            Matrix::from_fn(2, 2, |s, t| scales[0].algebra.scalar(gamma[s][t].clone()).times(&ratio(t, s)));
        determinants.endomorphisms.lift(&blocks)
    };
    Some(congruence_subgroup(&lattice, &determinants.conductors[block])?.iter().map(lift).collect())
}

/// A multiple of the index of the transvections in a congruence subgroup of a block that is not 2 x 2 over Q.
fn index_bound(block: &Block, conductor: &Integer) -> Option<Integer> {
    let group = block.field.number_field().class_group();
    let places = pari::root_powers(block.polynomial(), 0);
    let is_whole = conductor.is_one() && group.invariants.is_empty();
    match (block.multiplicity, block.degree()) {
        (1, _) => Some(Integer::ONE),
        _ if places.iter().any(|place| place.height() == 1) => Some(Integer::ONE),
        (2, 2) => {
            let maximal = Order::from_ring(block.field.maximal_order().lattice(&block.field));
            (is_whole && EUCLIDEAN.map(Integer::from).contains(&maximal.discriminant()))
                .then_some(Integer::ONE)
        }
        _ => Some(if is_whole { Integer::ONE } else { group.roots_of_unity.clone() }),
    }
}

/// If `oriented`, only the automorphisms of determinant 1.
pub(crate) fn automorphisms(module: &Module, oriented: bool) -> Result<Automorphisms> {
    let (form, identity) = (&module.form, Matrix::identity(module.size()));
    let has_transvections = form.blocks.iter().any(|block| block.multiplicity > 1);
    let determinants = Determinants::new(module, has_transvections);
    let (module, ring) = (&determinants.target.module, &determinants.endomorphisms);
    let builder = Builder::new(&determinants, &determinants.target, ring);
    let ones: Vec<Element> = form.blocks.iter().map(|block| block.field.unit_element()).collect();
    let identities = vec![identity.clone(); determinants.primes.len()];
    report("centraliser", 0);

    let mut nilpotent = Vec::from_iter(ring.matrices().take(ring.nilpotent_rank));
    for (block, s) in form.summands() {
        for t in (0..form.blocks[block].multiplicity).filter(|&t| t != s) {
            nilpotent.extend(block_maps(module, block, |row, column| (row, column) == (s, t)));
        }
    }
    let mut generators = Vec::from_iter(nilpotent.iter().map(|map| identity.plus(1, map)));

    let empty = vec![Factors::new(); ones.len()];
    let denominators =
        Vec::from_iter(form.blocks.iter().map(|block| block.field.maximal_order().denominator.clone()));
    for unit in form.short_units(&determinants.unit_map(oriented).kernel()).rows() {
        generators.push(builder.with_determinants(&identities, &form.expanded(&empty, unit, &denominators)?));
    }

    for (prime, local) in determinants.primes.iter().enumerate().filter(|_| has_transvections) {
        // The kernel is triangular along a subnormal series, so its rows generate it as words too.
        let diagonal = Vec::from_iter(local.map.kernel().rows().map(|exponents| local.word(exponents)));
        for unit in builder.reductions[prime].elementary_units(&local.summands).into_iter().chain(diagonal) {
            report("centraliser", generators.len());
            let mut locals = identities.clone();
            locals[prime] = unit;
            generators.push(builder.approximating(&locals, &ones));
        }
    }

    let mut bound = Some(Integer::ONE);
    for (j, block) in form.blocks.iter().enumerate() {
        let own = match (block.multiplicity, block.degree()) {
            (2, 1) => {
                modular_units(&determinants, j).map(|units| generators.extend(units)).map(|()| Integer::ONE)
            }
            _ => index_bound(block, &determinants.conductors[j]),
        };
        bound = bound.zip(own).map(|(bound, own)| bound * own);
    }
    Ok(Automorphisms { generators, index_bound: bound })
}
