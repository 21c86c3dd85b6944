//! Subspaces of a finite field F, up to multiplication by F^×.
//!
//! No linear normal form exists, but the number of orbits with each stabiliser is known. So
//! subspaces are drawn, from a fixed sequence, until that many different orbits have been seen.

use rustc_hash::FxHashMap;

use super::fields::{lines, subfield};
use super::stabilizer::{combination, multiples, pencil_invariant, transporters};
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
    let logarithms = if use_invariant { Logarithms::new(field, basis, dimension) } else { None };
    let mut orbits: Vec<Space<Z>> = Vec::new();
    let mut by_invariant = FxHashMap::<Invariant<Z::Element>, Vec<usize>>::default();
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
            let invariant = match &logarithms {
                Some(logarithms) => Invariant::Complete(logarithms.necklace(field, &subspace)),
                None => Invariant::Partial(if use_invariant {
                    pencil_invariant(field, basis, &subspace)
                } else {
                    Vec::new()
                }),
            };
            let alike = by_invariant.entry(invariant).or_default();
            let differs = |&known: &usize| {
                logarithms.is_none() && transporters(field, basis, &subspace, &orbits[known]).dimension() == 0
            };
            if alike.iter().all(differs) {
                alike.push(orbits.len());
                orbits.push(subspace);
            }
        }
    }
    orbits
}

#[derive(PartialEq, Eq, Hash)]
enum Invariant<Element> {
    Complete(Vec<usize>),
    /// Subspaces that share it must still be compared.
    Partial(Vec<Element>),
}

/// The logarithms of a small field, in which multiplication rotates the lines over F_p.
struct Logarithms<Element> {
    table: FxHashMap<Vec<Element>, usize>,
    lines: usize,
}

impl<Element: Clone + Default + Eq + std::hash::Hash> Logarithms<Element> {
    /// The most elements of the field, and of a subspace, for which this is the faster invariant.
    const FIELD: usize = 1 << 14;
    const SUBSPACE: usize = 1 << 8;

    fn new<Z: Residues<Element = Element>>(field: &Z, basis: &[Map<Z>], dimension: usize) -> Option<Self> {
        let size = |degree| Z::lift(&field.modulus()).pow(degree).to_usize();
        size(dimension).filter(|&size| size <= Self::SUBSPACE)?;
        let units = size(basis.len()).filter(|&size| size <= Self::FIELD)? - 1;
        let (start, mut random) = (field.identity(basis.len())[0].to_vec(), Random::new(0));
        loop {
            let element = combination(
                field,
                basis,
                &basis.iter().map(|_| field.random(&mut random)).collect::<Vec<_>>(),
            );
            let powers =
                std::iter::successors(Some(start.clone()), |power| Some(field.image(power, &element)));
            let table: FxHashMap<_, _> = powers.zip(0..units).collect();
            if table.len() == units {
                return Some(Logarithms { table, lines: units / (size(1)? - 1) });
            }
        }
    }

    /// The gaps between the lines of `subspace`, from the place that makes them least.
    fn necklace<Z: Residues<Element = Element>>(&self, field: &Z, subspace: &Space<Z>) -> Vec<usize> {
        let mut beads: Vec<usize> =
            lines(field, subspace.basis()).iter().map(|line| self.table[line] % self.lines).collect();
        beads.sort_unstable();
        let gaps: Vec<usize> = beads
            .iter()
            .zip(beads.iter().cycle().skip(1))
            .map(|(a, b)| (b + self.lines - a) % self.lines)
            .collect();
        gaps.repeat(2).windows(gaps.len()).min().expect("there is a line").to_vec()
    }
}
