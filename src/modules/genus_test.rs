//! Whether two modules of one rational form are isomorphic over Z_p, for one prime p or for all. This needs no maximal
//! order, no class group and no hypothesis.
//!
//! A homomorphism whose determinant is prime to p is an isomorphism at p. So only the primes that divide the
//! determinants of a few random homomorphisms need a closer look, and those get the complete test of
//! `local_isomorphism.rs`.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::homomorphisms::Homomorphisms;
use super::local_isomorphism::local_isomorphism;
use super::module::Module;
use super::reduced_maps::ReducedMaps;
use super::summands::{Indecomposable, decompose};
use crate::arithmetic::{BigResidues, Integer, Matrix, Random, hermite_modulo};
use crate::classes::isomorphism::{Decision, Obstruction};
use crate::pari;
use crate::proofs::prove_primes;
use crate::runtime::{Lazy, checkpoint, report};

/// Random maps whose determinants leave the primes that need a closer look.
const SAMPLES: usize = 12;

/// What the complete test has found at one prime.
pub(super) struct LocalMatch {
    pub target_summands: Arc<[Indecomposable]>,
    /// Modulo p.
    pub isomorphism: Matrix,
}

/// Where two modules differ.
pub(super) enum LocalDifference {
    /// At every prime of this number. That needs no proof of a prime.
    AtDivisors(Integer),
    /// At this probable prime, by the complete test.
    AtPrime(Integer),
}

impl LocalDifference {
    pub fn into_decision<Yes>(self) -> Decision<Yes> {
        match self {
            LocalDifference::AtDivisors(number) => Decision::no(Obstruction::at_prime_dividing(&number)),
            LocalDifference::AtPrime(p) => {
                Decision::no_by(Obstruction::DifferentAtPrime(Some(p.clone())), prove_primes([p]))
            }
        }
    }
}

/// A positive integer that every prime at which the modules differ divides.
fn suspects(source: &Module, target: &Module, maps: &Homomorphisms) -> Integer {
    let mut random = Random::new(0);
    let mut common = Integer::ZERO;
    let mut samples = 0;
    while common.is_zero() || (samples < SAMPLES && !common.is_one()) {
        checkpoint();
        samples += 1;
        common = common.gcd(&maps.random(2 + samples, &mut random).determinant());
    }
    // At a prime that divides no denominator, both modules are the span of the standard basis.
    let denominator = |module: &Module| &module.to_standard.denominator * &module.from_standard.denominator;
    common.gcd(&(denominator(source) * denominator(target)))
}

/// A divisor of `modulus` at all whose primes the identity of the target is no sum of compositions of a map back and a
/// map there. The modules differ at those primes, and finding them takes no factoring.
fn obstructed_part(maps: &Homomorphisms, back: &Homomorphisms, modulus: &Integer) -> Integer {
    let compositions = back
        .matrices()
        .flat_map(|first| maps.matrices().map(move |second| (&first * &second).into_entries()));
    let width = maps.basis.width();
    let span = hermite_modulo(width, compositions, modulus);
    let identity = Matrix::identity(maps.height());
    let with_identity = hermite_modulo(width, span.rows().chain([identity.entries()]), modulus);
    span.covolume().divided_by(&with_identity.covolume())
}

/// Where the modules differ, or else what was found at the primes that had a closer look. `back` are the maps from the
/// target to the source.
pub(super) fn compare_at_all_primes(
    source: &Module,
    target: &Module,
    back: &Homomorphisms,
) -> Result<FxHashMap<Integer, LocalMatch>, LocalDifference> {
    let maps = Homomorphisms::new(source, target);
    report("isomorphism at each prime", 0);
    let suspects = suspects(source, target, &maps);
    if pari::may_be_hard_to_factor(&suspects) {
        let part = obstructed_part(&maps, back, &suspects);
        if !part.is_one() {
            return Err(LocalDifference::AtDivisors(part));
        }
    }

    let endomorphisms = Lazy::new();
    let mut matches = FxHashMap::default();
    for p in source.form.known_primes().prime_divisors(&suspects) {
        let field = BigResidues::modulo(&p);
        let target_summands = decompose(endomorphisms.get(|| Homomorphisms::new(target, target)), &field);
        let Some(isomorphism) = local_isomorphism(&maps, back, &target_summands, &field) else {
            return Err(LocalDifference::AtPrime(p));
        };
        matches.insert(p, LocalMatch { target_summands: target_summands.into(), isomorphism });
    }
    Ok(matches)
}

/// Whether the modules are isomorphic at every prime.
pub(crate) fn decide_at_all_primes(source: &Module, target: &Module) -> Decision<()> {
    match compare_at_all_primes(source, target, &Homomorphisms::new(target, source)) {
        Ok(_) => Decision::Yes(()),
        Err(difference) => difference.into_decision(),
    }
}

/// One of the `maps` from the source to the target whose determinant is prime to p, if there is one.
pub(crate) fn decide_at_prime(
    source: &Module,
    target: &Module,
    maps: &Homomorphisms,
    p: &Integer,
) -> Decision<Matrix> {
    report("isomorphism at a prime", 0);
    let field = BigResidues::modulo(p);
    let target_summands = decompose(&Homomorphisms::new(target, target), &field);
    match local_isomorphism(maps, &Homomorphisms::new(target, source), &target_summands, &field) {
        Some(modulo_p) => Decision::Yes(ReducedMaps::new(maps, p, 1).lift(&modulo_p)),
        None => LocalDifference::AtPrime(p.clone()).into_decision(),
    }
}
