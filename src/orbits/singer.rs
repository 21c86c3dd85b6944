//! Subspaces of a finite field F, up to multiplication by F^×.
//!
//! No linear normal form exists, but the number of orbits with each stabiliser is known. So
//! subspaces are drawn, from a fixed sequence, until that many different orbits have been seen.

use rustc_hash::FxHashMap;

use super::fields::subfield;
use super::logarithms::Logarithms;
use super::stabilizer::{multiples, pencil_invariant, transporters};
use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{Integer, Random, Residues, Subspace};
use crate::runtime::{checkpoint, parallel_map, report, reserve};

/// Up to this many orbits are told apart without an invariant.
const FEW_ORBITS: usize = 3;
/// The most subspaces that are drawn and then examined together, on all threads.
const MOST_DRAWS: usize = 2048;

/// One subspace over k from each orbit. `basis` is a basis of F, acting on a line over F.
pub(super) fn orbits<Z: Residues>(
    field: &Z,
    basis: &[Map<Z>],
    scalar_degree: usize,
    sought: &str,
) -> Vec<Space<Z>> {
    let degree = basis.len();
    let mut orbits = vec![Subspace::span(field, &field.identity(degree)), Subspace::zero(degree)];
    let dimensions = (scalar_degree..degree).step_by(scalar_degree);
    let counts: Vec<_> =
        dimensions.clone().map(|dimension| counts(field, degree, dimension, scalar_degree, sought)).collect();
    let logarithms = Logarithms::new(field, basis, counts.iter().flatten().map(|(_, count)| count).sum());
    for (dimension, counts) in dimensions.zip(counts) {
        let logarithms = logarithms.as_ref().filter(|logarithms| logarithms.are_quick_for(dimension));
        orbits.extend(orbits_of_dimension(field, basis, dimension, &counts, logarithms));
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
    sought: &str,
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
        reserve(sought, count, ORBIT_BYTES);
        (t, count.expect("`reserve` stops at a count beyond a word"))
    };
    subspaces.into_iter().map(orbits).collect()
}

fn orbits_of_dimension<Z: Residues>(
    field: &Z,
    basis: &[Map<Z>],
    dimension: usize,
    counts: &[(usize, usize)],
    logarithms: Option<&Logarithms>,
) -> Vec<Space<Z>> {
    let are_few = counts.iter().map(|(_, count)| count).sum::<usize>() <= FEW_ORBITS;
    let invariant = |subspace: &Space<Z>| match logarithms {
        Some(logarithms) => Invariant::Complete(logarithms.necklace(field, subspace)),
        None if are_few => Invariant::Partial(Vec::new()),
        None => Invariant::Partial(pencil_invariant(field, basis, subspace)),
    };
    let mut seen = Seen { field, basis, orbits: Vec::new(), by_invariant: FxHashMap::default() };
    let mut random = Random::new(0);
    for &(subfield_degree, count) in counts {
        let scalars = subfield(field, basis, subfield_degree);
        let goal = seen.orbits.len() + count;
        while seen.orbits.len() < goal {
            let known = seen.orbits.len();
            report("orbits of subspaces", known);
            let draws: Vec<(Space<Z>, Random)> = (0..(count / 2).clamp(1, MOST_DRAWS))
                .map(|_| (draw(field, &scalars, dimension, &mut random), random.clone()))
                .collect();
            let unseen = parallel_map(&draws, |(subspace, _)| {
                Some(invariant(subspace)).filter(|invariant| !seen.has(0, invariant, subspace))
            });
            for ((subspace, later_draws), invariant) in draws.into_iter().zip(unseen) {
                checkpoint();
                if let Some(invariant) = invariant.filter(|invariant| !seen.has(known, invariant, &subspace))
                {
                    seen.by_invariant.entry(invariant).or_default().push(seen.orbits.len());
                    seen.orbits.push(subspace);
                }
                if seen.orbits.len() == goal {
                    // The draws that were not needed are taken back, so the size of a batch changes nothing.
                    random = later_draws;
                    break;
                }
            }
        }
    }
    seen.orbits
}

/// A random subspace over the field that `scalars` span.
fn draw<Z: Residues>(field: &Z, scalars: &[Map<Z>], dimension: usize, random: &mut Random) -> Space<Z> {
    checkpoint();
    let degree = scalars[0].height();
    let mut subspace = Subspace::zero(degree);
    while subspace.dimension() < dimension {
        let vector: Vec<Z::Element> = (0..degree).map(|_| field.random(random)).collect();
        subspace = subspace.plus(field, &multiples(field, scalars, &vector));
    }
    subspace
}

#[derive(PartialEq, Eq, Hash)]
enum Invariant<Element> {
    Complete(Vec<usize>),
    /// Subspaces that share it must still be compared.
    Partial(Vec<Element>),
}

/// One subspace from each orbit met so far.
struct Seen<'a, Z: Residues> {
    field: &'a Z,
    basis: &'a [Map<Z>],
    orbits: Vec<Space<Z>>,
    by_invariant: FxHashMap<Invariant<Z::Element>, Vec<usize>>,
}

impl<Z: Residues> Seen<'_, Z> {
    /// Whether `subspace` lies in one of the orbits from number `first` on.
    fn has(&self, first: usize, invariant: &Invariant<Z::Element>, subspace: &Space<Z>) -> bool {
        let holds = |&number: &usize| {
            matches!(invariant, Invariant::Complete(_))
                || transporters(self.field, self.basis, subspace, &self.orbits[number]).dimension() > 0
        };
        self.by_invariant.get(invariant).into_iter().flatten().filter(|&&number| number >= first).any(holds)
    }
}
