//! Subspaces of a finite field F, up to multiplication by F^×.
//!
//! No linear normal form exists, but the number of orbits with each stabiliser is known. So
//! subspaces are drawn, from a fixed sequence, until that many different orbits have been seen.

use rustc_hash::FxHashMap;

use super::fields::subfield;
use super::stabilizer::{multiples, pencil_invariant, transporters};
use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{Integer, Random, Residues, Subspace};
use crate::control::{checkpoint, report, reserve};

/// Up to this many orbits are told apart without an invariant.
const FEW_ORBITS: usize = 3;

/// One subspace over k from each orbit. `basis` is a basis of F, acting on a line over F.
pub(super) fn orbits<Z: Residues>(field: &Z, basis: &[Map<Z>], scalar_degree: usize) -> Vec<Space<Z>> {
    let degree = basis.len();
    let mut orbits = vec![Subspace::span(field, &field.identity(degree)), Subspace::zero(degree)];
    let dimensions = (scalar_degree..degree).step_by(scalar_degree);
    let counts: Vec<_> =
        dimensions.clone().map(|dimension| counts(field, degree, dimension, scalar_degree)).collect();
    for (dimension, counts) in dimensions.zip(counts) {
        orbits.extend(orbits_of_dimension(field, basis, dimension, &counts));
    }
    orbits
}

/// For each field between k and F over which subspaces of this dimension exist, the largest first:
/// its degree over F_p, and the number of orbits that have exactly that stabiliser.
fn counts<Z: Residues>(
    field: &Z,
    degree: usize,
    dimension: usize,
    scalar_degree: usize,
) -> Vec<(usize, usize)> {
    let units = |degree: usize| Z::lift(&field.modulus()).pow(degree) - Integer::ONE;
    let divisors = (1..=dimension).rev().filter(|&t| {
        t.is_multiple_of(scalar_degree) && dimension.is_multiple_of(t) && degree.is_multiple_of(t)
    });
    let mut subspaces: Vec<(usize, Integer)> = Vec::new();
    for t in divisors {
        let gaussian_binomial = (0..dimension)
            .step_by(t)
            .fold(Integer::ONE, |b, i| (b * units(degree - i)).divided_by(&units(i + t)));
        let with_more: Integer =
            subspaces.iter().filter(|(larger, _)| larger % t == 0).map(|(_, count)| count).sum();
        subspaces.push((t, gaussian_binomial - with_more));
    }
    let orbits = |(t, subspaces): (usize, Integer)| {
        let count = (subspaces * units(t)).divided_by(&units(degree)).to_usize();
        reserve("the weak classes", count, ORBIT_BYTES);
        (t, count.unwrap_or(0))
    };
    subspaces.into_iter().map(orbits).collect()
}

fn orbits_of_dimension<Z: Residues>(
    field: &Z,
    basis: &[Map<Z>],
    dimension: usize,
    counts: &[(usize, usize)],
) -> Vec<Space<Z>> {
    let (degree, mut random) = (basis.len(), Random::new(0));
    let use_invariant = counts.iter().map(|(_, count)| count).sum::<usize>() > FEW_ORBITS;
    let mut orbits: Vec<Space<Z>> = Vec::new();
    let mut by_invariant = FxHashMap::<Vec<Z::Element>, Vec<usize>>::default();
    for &(subfield_degree, count) in counts {
        let (scalars, goal) = (subfield(field, basis, subfield_degree), orbits.len() + count);
        while orbits.len() < goal {
            report("weak classes", orbits.len());
            checkpoint();
            let mut subspace = Subspace::zero(degree);
            while subspace.dimension() < dimension {
                let vector: Vec<Z::Element> = (0..degree).map(|_| field.random(&mut random)).collect();
                subspace = subspace.plus(field, &multiples(field, &scalars, &vector));
            }
            let invariant =
                if use_invariant { pencil_invariant(field, basis, &subspace) } else { Vec::new() };
            let alike = by_invariant.entry(invariant).or_default();
            if alike
                .iter()
                .all(|&known| transporters(field, basis, &subspace, &orbits[known]).dimension() == 0)
            {
                alike.push(orbits.len());
                orbits.push(subspace);
            }
        }
    }
    orbits
}
