//! The isogenies from one variety, as users ask for them: to its neighbours, all of them to another variety, and one of
//! least degree.

use super::isogenies::{OutgoingEdges, search_up_to};
use super::isogeny::{Isogeny, LeastDegree};
use super::short_isogenies::short_isogeny;
use super::variety::Variety;
use crate::algebra::{Element, Ideal};
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::runtime::{Options, Result, has_deadline, limits, require, run, unless_limited};

/// How many rescalings of the embeddings are searched for a short vector, which gives a first bound on the least
/// degree. The number affects only how good that bound is.
const SCALES: usize = 24;
/// The degree up to which a search goes in a class that is too large for a whole one.
const CLOSE_DEGREE: usize = 1000;

/// The degree up to which the search goes, in a class of this size, if it must reach `needed` to be sure of the least.
fn searched_degree(needed: &Integer, varieties: &Integer) -> Integer {
    let limit = Integer::from(limits::SEARCHED_DEGREE);
    if has_deadline() || *needed <= limit {
        return needed.clone();
    }
    // The isogenies of degree up to d reach about d varieties, so a least degree is typically about the number of all.
    // If that is above the limit too, the search can only succeed for two that are close, and each prime is costly in
    // so large a field.
    if *varieties <= limit { limit } else { CLOSE_DEGREE.into() }
}

/// Of ±α, the one whose leading coefficient is positive.
fn with_positive_lead(element: Element) -> Element {
    let lead = element.coordinates().iter().rfind(|coefficient| !coefficient.is_zero());
    if lead.is_some_and(Integer::is_negative) { -&element } else { element }
}

impl Variety {
    /// The edges that leave this variety in the [isogeny graph](crate::IsogenyGraph) for a degree, by increasing
    /// degree. Their targets are its neighbours. The rest of the graph is not computed.
    pub fn neighbors(&self, degree: &Integer, options: &Options) -> Result<Listing<Isogeny>> {
        run(options, || {
            let primes = self.class.kernel_primes().dividing(degree)?;
            let source = self.presented();
            let outgoing = OutgoingEdges::new(self.class.frobenius_order(), &primes, &source.weak_class);
            let variety = self.clone();
            Listing::new(&outgoing.count.clone(), options, || {
                move |number: &Integer| {
                    Isogeny::of_edge(variety.clone(), outgoing.edge(&source.picard_class, number))
                }
            })
        })
    }

    fn require_isogenous(&self, other: &Variety) -> Result<()> {
        let are_isogenous = self.class.weil_polynomial() == other.class.weil_polynomial();
        require!(are_isogenous, "{self} and {other} lie in different isogeny classes");
        Ok(())
    }

    /// The lattice (J : I) of all homomorphisms to another variety of the class, for their distinguished
    /// [ideals](Self::ideal) I and J. The isogenies are its members that are not zero divisors.
    pub fn homomorphisms(&self, target: &Variety, options: &Options) -> Result<Ideal> {
        self.require_isogenous(target)?;
        run(options, || target.ideal(options)?.colon(&self.ideal(options)?))
    }

    /// The same for their [small ideals](Self::small_ideal).
    pub fn small_homomorphisms(&self, target: &Variety, options: &Options) -> Result<Ideal> {
        self.require_isogenous(target)?;
        run(options, || Ok(Ideal(target.small_lattice().colon(&self.small_lattice()))))
    }

    /// An isogeny of least degree to another variety of the class, checked exactly.
    ///
    /// **If a limit stops the search, this is the best isogeny found, and its degree is only a bound.**
    /// [`Isogeny::is_proved_least`] tells which. The search ends at the time limit or the memory limit of `options`, or
    /// without a time limit at [`limits::SEARCHED_DEGREE`](crate::limits::SEARCHED_DEGREE) at the latest. In a class
    /// with more varieties than that, it ends at 1000 unless it can finish. Elliptic curves need no search. A limit
    /// that is reached before any isogeny is found is an error.
    pub fn least_isogeny(&self, target: &Variety, options: &Options) -> Result<Isogeny> {
        self.require_isogenous(target)?;
        run(options, || {
            // Both ends lie in this copy of the class, with its CM type and its caches.
            let target = self.class.variety_at(target.position.clone());
            let found = |element: Element, status: LeastDegree| {
                let element = with_positive_lead(element);
                Isogeny::of_small_element(self, &target, element, Some(status))
            };
            if *self == target {
                return found(self.class.order().algebra().unit_element(), LeastDegree::Proved);
            }
            let short_element = short_isogeny(
                self.class.frobenius_order(),
                &target.small_lattice().colon(&self.small_lattice()),
                SCALES,
            );
            // For an elliptic curve that is a shortest vector of the degree form.
            if self.class.dimension() == 1 {
                return found(short_element, LeastDegree::Proved);
            }

            // After the time limit nothing more can be computed, so the fallback is complete before the search starts.
            let fallback = found(short_element.clone(), LeastDegree::Bounded)?;
            let smaller = fallback.degree() - Integer::ONE;
            let bound = searched_degree(&smaller, self.class.size());
            let search = || {
                let order = self.class.frobenius_order();
                match search_up_to(
                    order,
                    self.class.kernel_primes(),
                    &self.presented(),
                    &target.presented(),
                    &bound,
                )? {
                    Some(element) => found(element, LeastDegree::Proved),
                    None if bound == smaller => found(short_element, LeastDegree::Proved),
                    None => found(short_element, LeastDegree::Bounded),
                }
            };
            unless_limited(search).unwrap_or(Ok(fallback))
        })
    }
}
