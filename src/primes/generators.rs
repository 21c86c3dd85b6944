//! Elements of an ideal I of an order R that generate it at given primes. They give few generators for I, and a
//! multiple of I that is coprime to a given ideal.
//!
//! By Nakayama's lemma, elements generate I at a prime P exactly when they span I/PI. By the Chinese remainder theorem,
//! one element can be chosen to extend the span at any finite number of primes at once.

use super::{Prime, Splitting};
use crate::algebra::{Element, Lattice, OrderIdeal, ReducedBasis};
use crate::arithmetic::{Integer, Random, Rational, content};
use crate::runtime::{Options, Result, checkpoint, run};

/// An ideal I, seen modulo some primes.
struct ModuloPrimes<'a> {
    ideal: &'a Lattice,
    at_primes: Vec<AtPrime>,
    /// Of I times all the primes. Adding its members changes nothing at them.
    freedom: ReducedBasis,
}

struct AtPrime {
    /// PI.
    multiples: Lattice,
    /// A basis of I times the other primes. It spans I/PI, and is 0 modulo those.
    basis: Vec<Element>,
}

impl<'a> ModuloPrimes<'a> {
    fn new(ideal: &'a Lattice, primes: &[Prime]) -> Self {
        let times_primes = |left_out: Option<&Prime>| {
            let factors = primes.iter().filter(|prime| Some(*prime) != left_out);
            factors.fold(ideal.clone(), |product, prime| &product * prime.lattice())
        };
        let at_prime = |prime: &Prime| AtPrime {
            multiples: prime.lattice() * ideal,
            basis: times_primes(Some(prime)).elements(),
        };
        let at_primes = primes.iter().map(at_prime).collect();
        ModuloPrimes { ideal, at_primes, freedom: ReducedBasis::new(&times_primes(None)) }
    }

    /// A small element of I that extends the span of `earlier` in each I/PI that they do not span yet. It is no zero
    /// divisor. Later attempts are drawn from a wider range.
    fn next_generator(
        &self,
        ring: &Lattice,
        earlier: &[Element],
        attempt: usize,
        random: &mut Random,
    ) -> Element {
        let mut sum = self.ideal.algebra.scalar(0);
        for AtPrime { multiples, basis } in &self.at_primes {
            let span =
                earlier.iter().fold(multiples.clone(), |span, element| span.plus_multiple(element, ring));
            if let Some(new) = basis.iter().find(|element| !span.contains_element(element)) {
                sum = &sum + new;
            }
        }
        let small = self.freedom.reduced(&sum);
        let mut candidates = (attempt..).map(|bound| &small + &self.freedom.random_element(bound, random));
        candidates.find(|candidate| !candidate.is_zero_divisor()).expect("the search has no end")
    }
}

impl OrderIdeal {
    /// Few elements that generate the ideal: at most two, or else as many as it needs at some prime, which is the
    /// least possible. An invertible ideal so gets one or two, though two do not show that it is not principal.
    pub fn generators(&self, options: &Options) -> Result<Vec<Element>> {
        run(options, || {
            let from_basis = self.generators_from_basis();
            if from_basis.len() <= 2 {
                return Ok(from_basis);
            }
            let splitting = Splitting::new(self.order());
            let mut primes = splitting.containing(&self.lattice().trace_ideal(self.ring()));
            let count = primes.iter().map(|prime| prime.generator_count(self.lattice())).fold(2, usize::max);
            if from_basis.len() == count {
                return Ok(from_basis);
            }

            // That count suffices by a theorem of Forster. At the other primes I needs one generator, and two random
            // elements both fail with a chance of 1/N(P)². Only small primes make that likely, so they are added. Which
            // of them count as small affects the number of attempts alone.
            let small_bound = Integer::from(self.order().algebra().degree());
            for p in Integer::primes().take_while(|p| *p <= small_bound) {
                let new =
                    Vec::from_iter(splitting.above(&p).into_iter().filter(|prime| !primes.contains(prime)));
                primes.extend(new.into_iter().filter(|prime| prime.norm() <= small_bound));
            }
            Ok(self.random_generators(&ModuloPrimes::new(self.lattice(), &primes), count))
        })
    }

    /// The least positive rational number in the ideal, and then each member of the basis that is still missing.
    fn generators_from_basis(&self) -> Vec<Element> {
        let lattice = self.lattice();
        let integer = lattice.denominator_of(self.ring());
        let coordinates = lattice.coordinates_of(&lattice.algebra.scalar(integer.clone()));
        let divisor = content(&Integer::ZERO, &coordinates.expect("the ideal contains that multiple of R"));

        let mut generators = vec![lattice.algebra.rational(&Rational::new(&integer, &divisor))];
        let mut span = self.span(&generators);
        for element in lattice.elements() {
            if !span.contains_element(&element) {
                span = span.plus_multiple(&element, self.ring());
                generators.push(element);
            }
        }
        if generators.len() == 2 && self.ring().scaled(&generators[1]).as_ref() == Some(lattice) {
            generators.remove(0);
        }
        generators
    }

    /// The ideal of R that some elements generate. The first is not a zero divisor.
    fn span(&self, generators: &[Element]) -> Lattice {
        let first = self.ring().scaled(&generators[0]).expect("it is not a zero divisor");
        generators[1..].iter().fold(first, |span, element| span.plus_multiple(element, self.ring()))
    }

    /// The first set of this size that generates, among random ones that generate at the chosen primes.
    fn random_generators(&self, modulo_primes: &ModuloPrimes, count: usize) -> Vec<Element> {
        let mut random = Random::new(0);
        let mut attempt = 0;
        loop {
            checkpoint();
            attempt += 1;
            let mut generators = Vec::new();
            for _ in 0..count {
                generators.push(modulo_primes.next_generator(self.ring(), &generators, attempt, &mut random));
            }
            if self.span(&generators) == *self.lattice() {
                return generators;
            }
        }
    }

    /// For an invertible ideal I and an integral ideal J of the same order: a small integral ideal αI with
    /// αI + J = R, and α. If I is such an ideal already, α is 1.
    pub fn coprime_representative(
        &self,
        other: &OrderIdeal,
        options: &Options,
    ) -> Result<(OrderIdeal, Element)> {
        run(options, || {
            other.require_order(self.order())?;
            other.require_integral()?;
            self.require_invertible()?;
            let multiplier = self.coprime_multiplier(other.lattice());
            Ok((self.scaled(&multiplier)?, multiplier))
        })
    }

    /// That α. It lies in the inverse of I, and generates it at each prime above J.
    fn coprime_multiplier(&self, other: &Lattice) -> Element {
        let ring = self.ring();
        let is_good = |element: &Element| {
            other.plus_multiple(element, self.lattice()) == *ring && !element.is_zero_divisor()
        };
        let one = ring.algebra.unit_element();
        if is_good(&one) {
            return one;
        }
        let inverse = ring.colon(self.lattice());
        if let Some(short) = ReducedBasis::new(&inverse).elements().find(is_good) {
            return short;
        }
        let primes = Splitting::new(self.order()).containing(other);
        ModuloPrimes::new(&inverse, &primes).next_generator(ring, &[], 0, &mut Random::new(0))
    }
}
