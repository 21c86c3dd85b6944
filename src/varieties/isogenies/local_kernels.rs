//! The kernels of the minimal isogenies at one prime P of R = Z[F, V] that is *singular*, or not invertible.
//!
//! They depend only on the *weak class* at P, which is the class of an ideal up to isomorphism there. Let W stand for
//! one, and S be its multiplicator ring. A *kernel* is an ideal M ⊃ W of R for which M/W is R/P. The trace duals of the
//! kernels are the maximal submodules of W^t at P, and that is how they are listed.
//!
//! Let T be the multiplicator ring of M. If some τ in T lies outside S, then M = W + τW, because M/W is simple. So M is
//! an ideal of S, and T contains S. Hence one of S and T always contains the other. We call M *stable* if it is an
//! ideal of S, and *ascending* if moreover T is larger than S.

use indexmap::IndexSet;

use crate::algebra::Lattice;
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::local::{SingularPrime, WeakClass};
use crate::primes::{Fiber, MaximalSubmodules, Prime};
use crate::runtime::checkpoint;

/// An overorder S that differs from R at P alone.
pub(super) struct LocalRing<'a> {
    monoid: &'a Monoid,
    /// The place of P in the list of the singular primes.
    position: usize,
    /// The number of S among the overorders at P.
    number: usize,
    /// The primes of S above P whose residue field is R/P. If M is stable, then one of them kills M/W.
    primes: Vec<Prime>,
}

/// Numbers of kernels, summed over the local weak classes with the ring S.
#[derive(Default)]
pub(super) struct KernelCounts {
    pub all: Integer,
    pub stable: Integer,
    pub ascending: Integer,
}

/// The local numbers of the overorder or the weak class that has `number` at one singular prime, and is R elsewhere. R
/// has the number 0 both as an overorder and as a weak class.
fn only_at(monoid: &Monoid, position: usize, number: usize) -> Vec<usize> {
    let mut numbers = monoid.localization().base_order().numbers;
    numbers[position] = number;
    numbers
}

/// W, for the weak class with a number at one singular prime. It agrees with R at all other primes.
pub(super) fn local_representative(monoid: &Monoid, position: usize, class: usize) -> Lattice {
    monoid.weak_classes().builder()(&WeakClass { numbers: only_at(monoid, position, class) })
}

fn local_overorder(monoid: &Monoid, position: usize, number: usize) -> Lattice {
    monoid.weak_classes().overorders().builder()(&only_at(monoid, position, number))
}

impl<'a> LocalRing<'a> {
    pub fn new(monoid: &'a Monoid, position: usize, number: usize) -> LocalRing<'a> {
        let singular = &monoid.localization().primes[position];
        let fibers =
            Fiber::all(&local_overorder(monoid, position, number), singular.places().iter().cloned());
        let mut primes = Vec::from_iter(fibers.into_iter().map(|fiber| fiber.prime));
        primes.retain(|prime| prime.residue_degree() == singular.prime.residue_degree());
        LocalRing { monoid, position, number, primes }
    }

    fn singular(&self) -> &'a SingularPrime {
        &self.monoid.localization().primes[self.position]
    }

    /// The trace duals of all the kernels, given W^t.
    pub fn kernel_duals<'b>(&'b self, dual: &'b Lattice) -> MaximalSubmodules<'b> {
        MaximalSubmodules::new(&self.singular().prime, dual)
    }

    /// The trace duals of the stable kernels, in a set for each prime of S. Only one of those kills a given M/W.
    pub fn stable_kernel_duals<'b>(
        &'b self,
        dual: &'b Lattice,
    ) -> impl Iterator<Item = MaximalSubmodules<'b>> {
        // R maps onto the residue field of such a prime, so the submodules over R and over S are the same there.
        self.primes.iter().map(move |prime| MaximalSubmodules::new(prime, dual))
    }

    /// It lists no kernel, since there can be about as many as R/P has elements, or more.
    pub fn kernel_counts(&self) -> KernelCounts {
        let singular = self.singular();
        let covers = singular.covers(self.number);
        let minimal_overorders =
            Vec::from_iter(covers.map(|cover| local_overorder(self.monoid, self.position, cover)));
        let norm = singular.prime.norm().into();

        let mut counts = KernelCounts::default();
        for class in singular.class_range(self.number) {
            checkpoint();
            let ideal = local_representative(self.monoid, self.position, class);

            // The trace dual permutes the classes with the ring S, so in these two sums W may stand in for W^t.
            counts.all += self.kernel_duals(&ideal).count();
            counts.stable += self.stable_kernel_duals(&ideal).map(|duals| duals.count()).sum::<Integer>();

            // If M is ascending, then T contains a minimal overorder S′ of S, and M is S′W.
            let mut ascending = IndexSet::new();
            for overorder in &minimal_overorders {
                let extended = overorder * &ideal;
                if extended.index(&ideal) == norm {
                    ascending.insert(extended);
                }
            }
            counts.ascending += Integer::from(ascending.len());
        }
        counts
    }
}
