//! The kernels of one local weak class, identified as ideal classes.
//!
//! Let P be a prime of R = Z[F, V]. Let W stand for a class of ideals up to isomorphism at P, be R at all other primes,
//! and have the multiplicator ring S. A *kernel* is an ideal M ⊃ W of R for which M/W is R/P. It is isomorphic to LW′,
//! where W′ stands for another class at P, and L is an invertible ideal of R. Any such L will do. The units of the
//! completion S_P permute the kernels, and an *arrow* is one orbit of them, with its W′ and the class of its L.
//!
//! Let T be the multiplicator ring of M. If T contains S, then M is an orbit by itself. Otherwise T lies in S, and the
//! orbit has [S_P^× : T_P^×] kernels. Then W is (M : S), the largest ideal of S in M. So if xM is another kernel, for
//! some x in the completion of the algebra, then xW = W, and x is a unit of S_P. Hence two such kernels lie in one
//! orbit as soon as they have the same W′.

use std::cmp::Ordering;
use std::fmt;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::local_kernels::{LocalRing, local_representative};
use crate::algebra::{Element, Extension, Lattice};
use crate::arithmetic::Integer;
use crate::classes::isomorphism;
use crate::classes::monoid::Monoid;
use crate::local::LatticeNumber;
use crate::picard::{PicardClass, Precision};
use crate::primes::Prime;
use crate::runtime::{Result, report, require_room};

/// How a minimal isogeny changes the endomorphism ring. One of the two rings always contains the other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Direction {
    /// The target has a larger ring than the source.
    Ascending,
    /// Both have the same ring.
    Horizontal,
    /// The target has a smaller ring.
    Descending,
}

impl Direction {
    /// From the indices of the two rings in the maximal order, or from their logarithms.
    pub(super) fn from_indices<Index: Ord>(of_source: Index, of_target: Index) -> Direction {
        match of_target.cmp(&of_source) {
            Ordering::Less => Direction::Ascending,
            Ordering::Equal => Direction::Horizontal,
            Ordering::Greater => Direction::Descending,
        }
    }
}

/// The name, in lower case.
impl fmt::Display for Direction {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(match self {
            Direction::Ascending => "ascending",
            Direction::Horizontal => "horizontal",
            Direction::Descending => "descending",
        })
    }
}

pub(in crate::varieties) struct Arrow {
    pub direction: Direction,
    /// The number of elements of R/P.
    pub degree: Integer,
    /// The number of W′ among the weak classes at P, or 0 if P is invertible.
    pub(super) target: usize,
    /// The class of L in Pic(R).
    pub(super) class: PicardClass,
    /// The number of kernels in the orbit.
    pub(super) orbit_size: Integer,
    /// W, and one M.
    source: Arc<Lattice>,
    kernel: Lattice,
}

impl Arrow {
    /// The only arrow at an invertible prime: W is R, and M is the inverse of P.
    pub(super) fn at_invertible_prime(monoid: &Monoid, prime: &Prime) -> Arrow {
        let order = monoid.order().lattice();
        let kernel = order.colon(prime.lattice());
        let base_order = monoid.localization().base_order();
        let class = monoid.presentation().class_of_invertible(
            &Extension::of(&kernel),
            &base_order,
            &precision(monoid),
        );
        Arrow {
            direction: Direction::Horizontal,
            degree: prime.norm(),
            target: 0,
            class,
            orbit_size: Integer::ONE,
            source: Arc::new(order.clone()),
            kernel,
        }
    }

    /// An element α with αI ⊂ J, for any ideals I and J of the two ends of an edge along this arrow.
    pub fn element(&self, monoid: &Monoid, source: &Lattice, target: &Lattice) -> Result<Element> {
        let isomorphism = |from: &Lattice, to: &Lattice| {
            let ring = monoid.localization().overorder(&to.multiplicator_ring());
            isomorphism::known(monoid.presentation(), ring, from, to).element()
        };
        if self.direction == Direction::Descending {
            // The image of I is the largest ideal of its ring inside J.
            return isomorphism(source, &target.colon(&source.multiplicator_ring()));
        }
        // At P the ideal I is xW for some x, and (I : W) M is xM. At all other primes that product is I.
        isomorphism(&(&source.colon(&self.source) * &self.kernel), target)
    }
}

/// How much of each discrete logarithm must be right, for a class in Pic(R).
pub(super) fn precision(monoid: &Monoid) -> Precision {
    Precision::InQuotient(monoid.picard_group().size())
}

/// What identifies the kernels of one W at a singular prime.
struct Identifier<'a> {
    monoid: &'a Monoid,
    /// The place of P in the list of the singular primes.
    position: usize,
    source: Arc<Lattice>,
    /// The number of S among the overorders at P.
    ring: usize,
    /// The maximal order O.
    integers: Lattice,
    /// The part of the class of L that depends only on MO. It costs a principal ideal test, and there are few MO.
    extension_classes: FxHashMap<Lattice, PicardClass>,
}

impl Identifier<'_> {
    /// The arrow of a kernel, if `is_wanted` accepts its direction and the number of its W′.
    fn arrow(&mut self, kernel: Lattice, is_wanted: impl Fn(Direction, usize) -> bool) -> Option<Arrow> {
        let presentation = self.monoid.presentation();
        let singular = &self.monoid.localization().primes[self.position];
        let identified = self.monoid.localization().identify(&kernel);
        let target = identified.weak_class.numbers[self.position];
        let target_ring = singular.local.ring(LatticeNumber::WeakClass(target));
        let direction =
            Direction::from_indices(singular.local.colength(self.ring), singular.local.colength(target_ring));
        if !is_wanted(direction, target) {
            return None;
        }
        // [O_P^× : S_P^×], for any ring S.
        let unit_index = |ring: usize| presentation.local.factors[self.position].quotient(ring).size();
        let orbit_size = match direction {
            Direction::Descending => unit_index(target_ring).divided_by(&unit_index(self.ring)),
            _ => Integer::ONE,
        };

        // The representatives are chosen with W′O = O, so LO is MO. That and the unit which takes W′ to M at P give the
        // class of L.
        let precision = precision(self.monoid);
        let of_extension =
            self.extension_classes.entry(&kernel * &self.integers).or_insert_with_key(|extended| {
                presentation.class_of_extension(&Extension::of(extended), &precision)
            });
        let class = &*of_extension + &presentation.class_of_units(&identified.units, &precision);
        let degree = singular.prime.norm();
        Some(Arrow { direction, degree, target, class, orbit_size, source: self.source.clone(), kernel })
    }
}

/// The arrows from the weak class with a number at the singular prime with a position.
pub(super) fn arrows_at_singular_prime(monoid: &Monoid, position: usize, class: usize) -> Vec<Arrow> {
    let ring = monoid.localization().primes[position].local.ring(LatticeNumber::WeakClass(class));
    let local_ring = LocalRing::new(monoid, position, ring);
    let source = Arc::new(local_representative(monoid, position, class));
    let dual = source.trace_dual();
    let integers = dual.algebra.integers();
    let mut identifier =
        Identifier { monoid, position, source, ring, integers, extension_classes: FxHashMap::default() };

    let mut arrows = Vec::new();
    let bytes = size_of::<Arrow>() + size_of_val(dual.basis.entries());
    for kernel_dual in local_ring.stable_kernel_duals(&dual).flat_map(|duals| duals.all()) {
        report("kernels of isogenies", arrows.len());
        require_room("the kernels of the isogenies", arrows.len() * bytes);
        arrows.extend(identifier.arrow(kernel_dual.trace_dual(), |_, _| true));
    }

    // The other kernels descend. They are tried only until the orbits found account for all. For an elliptic curve that
    // takes three tries at most, however large R/P is.
    let kernel_duals = local_ring.kernel_duals(&dual);
    let mut missing = kernel_duals.count() - Integer::from(arrows.len());
    let mut candidates = kernel_duals.all();
    while !missing.is_zero() {
        let kernel = candidates.next().expect("the orbits make up all the kernels").trace_dual();
        let is_new = |direction: Direction, target: usize| {
            direction == Direction::Descending && arrows.iter().all(|arrow| arrow.target != target)
        };
        if let Some(arrow) = identifier.arrow(kernel, is_new) {
            missing -= &arrow.orbit_size;
            arrows.push(arrow);
        }
    }
    arrows
}
