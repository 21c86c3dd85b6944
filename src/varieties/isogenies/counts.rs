//! The numbers of kernels, edges and components of an isogeny graph, without a visit to any variety.
//!
//! The graph has the minimal isogenies at a set Σ of primes of R = Z[F, V]. A *weak class* is a class of ideals up to
//! isomorphism at every prime. With the ring S it has |Pic(S)| varieties, and they all have the same numbers of
//! kernels, which `local_kernels.rs` gives.
//!
//! **Edges.** An edge is an inclusion I ⊂ M up to scaling. A kernel M that is an ideal of S is an edge by itself. The
//! other kernels descend, and several make up one edge. But the trace dual reverses inclusions and keeps rings. So the
//! whole graph has as many descending edges as ascending ones, and each ascending kernel is counted twice.
//!
//! **Components.** An edge at P changes an ideal at P alone. Conversely, let I and J agree at all primes outside Σ. An
//! element of R that lies in high powers of the primes of Σ, and in no other prime, takes I into J, so a directed path
//! leads from I to J. Now fix the weak classes outside Σ, and let S₀ be the ring that they have there and that is
//! maximal at Σ. The components of these varieties are the members of Pic(S₀) modulo the primes above Σ. Pic(R)
//! permutes them transitively, so they have one size. That size depends on S₀ alone.

use std::collections::BTreeMap;
use std::sync::Arc;

use indexmap::IndexMap;

use super::arrows::precision;
use super::local_kernels::{KernelCounts, LocalRing};
use super::primes::KernelPrime;
use crate::algebra::Extension;
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::local::Overorder;
use crate::picard::PicardClass;
use crate::primes::Fiber;
use crate::runtime::{checkpoint, parallel_map, report};

#[derive(Default)]
pub(in crate::varieties) struct GraphCounts {
    pub kernels: Integer,
    pub edges: Integer,
    /// How many components have each number of vertices.
    pub component_sizes: BTreeMap<Integer, Integer>,
}

/// A singular prime in Σ.
struct SingularMember {
    /// Among all singular primes.
    position: usize,
    /// For each of its local overorders.
    kernel_counts: Vec<KernelCounts>,
    /// The number among those of the maximal one.
    maximal_ring: usize,
}

impl SingularMember {
    fn new(monoid: &Monoid, position: usize) -> SingularMember {
        let local = &monoid.localization().primes[position].local;
        let rings = Vec::from_iter(0..local.overorder_count());
        // All threads need the Hasse diagram, and each would compute it for itself.
        local.inclusions();
        report("kernels of isogenies", 0);
        SingularMember {
            position,
            kernel_counts: parallel_map(&rings, |&ring| {
                LocalRing::new(monoid, position, ring).kernel_counts()
            }),
            maximal_ring: rings
                .into_iter()
                .find(|&ring| local.colength(ring) == 0)
                .expect("O is an overorder"),
        }
    }
}

/// The classes of the primes above Σ, for any overorder that is maximal at Σ.
fn classes_above(monoid: &Monoid, primes: &[Arc<KernelPrime>]) -> Vec<PicardClass> {
    let integers = monoid.order().algebra().integers();
    let mut extensions = Vec::new();
    for prime in primes {
        match prime.position {
            None => extensions.push(prime.prime.lattice() * &integers),
            Some(position) => {
                let places = monoid.localization().primes[position].places().iter().cloned();
                extensions
                    .extend(Fiber::all(&integers, places).iter().map(|fiber| fiber.prime.lattice().clone()));
            }
        }
    }
    // This takes an ideal of O that is prime to the conductor of the overorder to the class of its contraction.
    let class =
        |extension| monoid.presentation().class_of_extension(&Extension::of(extension), &precision(monoid));
    extensions.iter().map(class).collect()
}

impl GraphCounts {
    /// `primes` is Σ.
    pub fn new(monoid: &Monoid, primes: &[Arc<KernelPrime>]) -> GraphCounts {
        let localization = monoid.localization();
        let presentation = monoid.presentation();
        let positions = primes.iter().filter_map(|prime| prime.position);
        let members = Vec::from_iter(positions.map(|position| SingularMember::new(monoid, position)));

        // At an invertible prime each variety has one kernel, which is horizontal.
        let at_invertible_primes = monoid.size() * Integer::from(primes.len() - members.len());
        let mut counts = GraphCounts {
            kernels: at_invertible_primes.clone(),
            edges: at_invertible_primes,
            ..Default::default()
        };

        // For each S₀, the varieties whose rings agree with it outside Σ.
        let mut vertex_counts = IndexMap::<Overorder, Integer>::new();
        for (done, ring) in monoid.weak_classes().overorders().all().enumerate() {
            report("endomorphism rings", done);
            let picard_size = presentation.shape(&ring).size();
            let varieties = localization.class_count(&ring) * picard_size;
            let mut maximal_at_members = ring.clone();
            for SingularMember { position, kernel_counts, maximal_ring } in &members {
                let local_ring = ring.numbers[*position];
                let local_classes = localization.primes[*position].class_range(local_ring).len();
                let for_each_local_class = varieties.divided_by(&local_classes.into());
                let KernelCounts { all, stable, ascending } = &kernel_counts[local_ring];
                counts.kernels += all * &for_each_local_class;
                counts.edges += (stable + ascending) * &for_each_local_class;
                maximal_at_members.numbers[*position] = *maximal_ring;
            }
            *vertex_counts.entry(maximal_at_members).or_default() += varieties;
        }

        let classes = classes_above(monoid, primes);
        for (ring, vertices) in vertex_counts {
            checkpoint();
            let for_each_weak_class = presentation.picard_group(&ring).modulo(classes.iter().cloned()).size();
            let components = localization.class_count(&ring) * for_each_weak_class;
            *counts.component_sizes.entry(vertices.divided_by(&components)).or_default() += components;
        }
        counts
    }
}
