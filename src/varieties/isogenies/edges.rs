//! The edges that leave one variety, from the arrows of its weak class.
//!
//! A variety is a weak class with the ring S, and a class a in Pic(S). An arrow (`arrows.rs`) names another weak class,
//! with the ring T, and a class c in Pic(R). The Picard groups of all the overorders are given on the same generators,
//! so a is also a class of Pic(R), and any such lift will do. If T contains S, the arrow gives one edge, which ends at
//! a + c in Pic(T).
//!
//! Otherwise T lies in S, and differs from it at one prime P. The kernels of the arrow are then an orbit S_P^× / T_P^×,
//! and its edges are that orbit modulo S^×, the automorphisms of the variety. That quotient is the kernel of the map
//! Pic(T) → Pic(S). So there is one edge to each a + c + k, for k in that kernel, and none of the orbit need be listed.

use std::sync::Arc;

use super::arrows::{Arrow, Direction};
use super::primes::KernelPrime;
use crate::arithmetic::{AbelianGroup, Integer};
use crate::collections::take_digits;
use crate::labels::PresentedIdeal;
use crate::local::WeakClass;
use crate::picard::{OfPicard, PicardClass};
use crate::varieties::frobenius_order::FrobeniusOrder;

#[derive(Clone)]
pub(in crate::varieties) struct EdgeInvariants {
    pub direction: Direction,
    /// How many kernels the automorphisms of the source merge into the edge.
    pub kernels: Integer,
}

/// One edge, without its source.
pub(in crate::varieties) struct Edge {
    pub arrow: Arc<Arrow>,
    /// Its class is reduced by the relations of Pic(T), so equal varieties are equal values.
    pub target: PresentedIdeal,
    pub invariants: EdgeInvariants,
}

/// The edges that one arrow gives to each variety of a weak class.
pub(super) struct ArrowEdges {
    pub arrow: Arc<Arrow>,
    pub target: WeakClass,
    pub count: Integer,
    /// Pic(T).
    target_group: Arc<AbelianGroup<OfPicard>>,
    /// The Picard group of the larger of S and T.
    larger_ring_group: Arc<AbelianGroup<OfPicard>>,
}

impl ArrowEdges {
    fn edge(&self, source_class: &PicardClass, number: &Integer) -> Edge {
        // The kernel of Pic(T) → Pic(S) is the lattice of relations of Pic(S) modulo that of Pic(T). Both are
        // triangular, so each k is one sum of relations of Pic(S) with coefficients below the ratios of the diagonals.
        let diagonals = self.target_group.radices().zip(self.larger_ring_group.radices());
        let ratios = Vec::from_iter(diagonals.map(|(of_target, of_larger)| of_target.divided_by(of_larger)));
        let coefficients = take_digits(&mut number.clone(), ratios.iter());
        let mut class = PicardClass::new(self.larger_ring_group.relations().image(&coefficients));

        class += source_class;
        class += &self.arrow.class;
        Edge {
            arrow: self.arrow.clone(),
            target: PresentedIdeal {
                weak_class: self.target.clone(),
                picard_class: self.target_group.reduced(class),
            },
            invariants: EdgeInvariants {
                direction: self.arrow.direction,
                kernels: self.arrow.orbit_size.divided_by(&self.count),
            },
        }
    }
}

/// The edges at some primes from any one variety of a weak class. They are numbered prime by prime.
pub(in crate::varieties) struct OutgoingEdges {
    pub(super) by_arrow: Vec<ArrowEdges>,
    /// For each of those, the number of its first edge.
    starts: Vec<Integer>,
    pub count: Integer,
}

impl OutgoingEdges {
    pub fn new(order: &FrobeniusOrder, primes: &[Arc<KernelPrime>], weak_class: &WeakClass) -> OutgoingEdges {
        let group_of = |class: &WeakClass| order.picard_group(&order.monoid.localization().ring_of(class));
        let mut outgoing = OutgoingEdges { by_arrow: Vec::new(), starts: Vec::new(), count: Integer::ZERO };
        for prime in primes {
            for arrow in prime.arrows(&order.monoid, weak_class).iter().cloned() {
                let target = prime.target(weak_class, &arrow);
                let target_group = group_of(&target);
                let larger_ring_group = match arrow.direction {
                    Direction::Descending => group_of(weak_class),
                    _ => target_group.clone(),
                };
                let count = target_group.size().divided_by(&larger_ring_group.size());
                outgoing.starts.push(outgoing.count.clone());
                outgoing.count += &count;
                outgoing.by_arrow.push(ArrowEdges { arrow, target, count, target_group, larger_ring_group });
            }
        }
        outgoing
    }

    /// The edge with a number below `count`, from the variety with this class in Pic(S).
    pub fn edge(&self, source_class: &PicardClass, number: &Integer) -> Edge {
        let arrow = self.starts.partition_point(|start| start <= number) - 1;
        self.by_arrow[arrow].edge(source_class, &(number - &self.starts[arrow]))
    }

    /// All the edges from that variety.
    pub(super) fn all(&self, source_class: &PicardClass) -> impl Iterator<Item = Edge> {
        let numbers = (0u64..).map(Integer::from).take_while(|number| *number < self.count);
        numbers.map(move |number| self.edge(source_class, &number))
    }
}
