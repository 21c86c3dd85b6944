//! Number fields. Elements are coordinates in PARI's reduced basis of the ring of integers.

use std::sync::Arc;

use super::calls::{Cost, call};
use super::class_group::{ClassGroup, PRECISIONS};
use super::factoring::{KnownPrimes, cost_of_factoring, proved};
use super::job::Object;
use super::quadratic::QuadraticClassGroup;
use super::value::{Encode, IntegralProduct, Value};
use crate::arithmetic::{Integer, Matrix, Polynomial, PowerProduct, RationalMatrix};
use crate::runtime::{self, Lazy, report};

/// Primes in a progression are quick to find if its step has up to this many bits.
const QUICK_STEP_BITS: usize = 32;

pub(crate) struct NumberField {
    pub(super) object: Arc<Object>,
    /// The powers of the root in the integral basis.
    pub powers: Matrix,
    pub discriminant: Integer,
    /// The number of pairs of complex embeddings.
    complex_places: usize,
    /// That of the arithmetic of ideals. It is bounded if that of finding the field was, since the field is then small.
    cost: Cost,
    class_group: Lazy<ClassGroup>,
    quadratic_class_group: Lazy<Option<QuadraticClassGroup>>,
    certificate: Lazy<()>,
}

/// Generators of an order in powers of the root, with a multiple of its discriminant. That is then
/// factored, and not the far larger discriminant of the polynomial.
pub(crate) struct KnownOrder<'a> {
    pub generators: Matrix,
    pub denominator: &'a Integer,
    pub discriminant: &'a Integer,
}

/// What PARI says of a prime Q above p. The matrices are those of multiplication by an element.
pub(crate) struct PrimeData {
    pub ramification: usize,
    /// The minimal polynomial over F_p of `residue_root` in O/Q.
    pub residue_polynomial: Polynomial,
    /// 1 at Q and 0 at the other primes above p, modulo the requested power of p.
    pub idempotent: Vec<Integer>,
    pub residue_root: Matrix,
    /// Has valuation 1 at Q if Q is ramified.
    pub uniformizer: Matrix,
    /// τ such that τ/p has valuation −1 at Q and is integral elsewhere.
    pub anti_uniformizer: Matrix,
}

/// A prime ideal whose norm is a prime q, which is proved.
pub(crate) struct PrimeOfDegreeOne {
    pub norm: Integer,
    /// Those of the integral basis, in Z/q.
    pub residues: Vec<Integer>,
}

/// One term a · v of a module over the ring of integers.
pub(crate) struct PseudoVector {
    /// v, with a row for each of its entries.
    pub vector: RationalMatrix,
    /// A basis of the fractional ideal a.
    pub ideal: RationalMatrix,
}

/// An ideal as `cofactor` times a small one.
pub(crate) struct ReducedIdeal {
    /// The Hermite form of the small one.
    pub ideal: Matrix,
    pub cofactor: IntegralProduct,
}

/// A bound on the bits of the discriminant of a monic f of degree n.
fn discriminant_bits(f: &Polynomial) -> usize {
    if let [constant, linear, _] = f.coefficients() {
        return (2 * linear.bits()).max(constant.bits() + 2) + 1;
    }
    // By Mahler it is at most n^n times the power 2n − 2 of the Euclidean length of f.
    let square_length: Integer = f.coefficients().iter().map(|coefficient| coefficient * coefficient).sum();
    let degree = f.degree();
    degree * Integer::from(degree).bits() + (degree - 1) * square_length.bits()
}

impl NumberField {
    /// For a monic irreducible polynomial. The large primes of its discriminant are added to `primes`.
    pub fn new(polynomial: &Polynomial, known: Option<KnownOrder>, primes: &KnownPrimes) -> NumberField {
        NumberField::with_precision(polynomial, known, primes, PRECISIONS[0])
    }

    fn with_precision(
        polynomial: &Polynomial,
        known: Option<KnownOrder>,
        primes: &KnownPrimes,
        bits: usize,
    ) -> NumberField {
        report("maximal order", 0);
        #[cfg(test)]
        super::work::record(|work| work.number_fields += 1);

        let known_primes = &*primes.list();
        let mut arguments: Vec<&dyn Encode> = vec![&known_primes, polynomial, &bits];
        if let Some(order) = &known {
            arguments.extend([&order.generators as &dyn Encode, order.denominator, order.discriminant]);
        }
        let cost = match known {
            None => cost_of_factoring(discriminant_bits(polynomial)),
            Some(_) => Cost::Unbounded,
        };
        let reply = call(cost, c"number_field", None, &arguments);
        let [powers, discriminant, complex_places, found_primes] = reply.value.tuple();
        primes.remember(&found_primes.integers());
        NumberField {
            object: reply.kept.expect("the field is kept"),
            powers: powers.matrix(polynomial.degree()),
            discriminant: discriminant.integer(),
            complex_places: complex_places.count(),
            cost,
            class_group: Lazy::default(),
            quadratic_class_group: Lazy::default(),
            certificate: Lazy::default(),
        }
    }

    pub fn degree(&self) -> usize {
        self.powers.height()
    }

    /// The rank of the unit group, by Dirichlet's theorem.
    pub fn unit_rank(&self) -> usize {
        self.degree() - self.complex_places - 1
    }

    /// Every ideal class has an integral ideal of at most this norm: √|D| · (4/π)^r · n! / n^n, for r complex places.
    /// It is taken with 1.2733 for 4/π, which is a little more, and rounded down.
    pub fn minkowski_bound(&self) -> Integer {
        let degree = self.degree();
        let factorial: Integer = (1..=degree).map(Integer::from).product();
        let numerator = Integer::from(12_733).pow(self.complex_places) * factorial;
        let denominator = Integer::from(10_000).pow(self.complex_places) * Integer::from(degree).pow(degree);
        (self.discriminant.abs() * numerator.pow(2)).root(2).quotient(&denominator)
    }

    /// The probable primes of the discriminant. The order is maximal if they are prime.
    pub fn ramified_primes(&self) -> Vec<Integer> {
        call(self.cost, c"ramified_primes", Some(&self.object), &[]).value.integers()
    }

    /// Proves that the order is maximal. The call must ask for proofs.
    pub fn certify(&self) {
        self.certificate.get(|| drop(proved(self.ramified_primes())));
    }

    /// At least `count` primes, by increasing norms among start + step, start + 2 · step, ... The few norms that divide
    /// a denominator of the integral basis are left out.
    pub fn primes_of_degree_one(
        &self,
        start: &Integer,
        step: &Integer,
        count: usize,
    ) -> Vec<PrimeOfDegreeOne> {
        let cost = Cost::bounded_if(self.cost == Cost::Bounded && step.bits() <= QUICK_STEP_BITS);
        call(cost, c"primes_of_degree_one", Some(&self.object), &[step, start, &count]).value.list(|prime| {
            let [norm, residues] = prime.tuple();
            PrimeOfDegreeOne { norm: norm.integer(), residues: residues.integers() }
        })
    }

    /// The Hermite form of the ideal that the rows generate.
    pub fn ideal(&self, generators: &Matrix) -> Matrix {
        call(self.cost, c"ideal", Some(&self.object), &[generators]).value.matrix(self.degree())
    }

    /// `modulus` is a power of `prime`.
    pub fn primes_above(&self, prime: &Integer, modulus: &Integer) -> Vec<PrimeData> {
        call(self.cost, c"primes_above", Some(&self.object), &[prime, modulus]).value.list(|ideal| {
            let [ramification, polynomial, idempotent, root, uniformizer, anti_uniformizer] = ideal.tuple();
            PrimeData {
                ramification: ramification.count(),
                residue_polynomial: polynomial.polynomial(),
                idempotent: idempotent.integers(),
                residue_root: root.matrix(self.degree()),
                uniformizer: uniformizer.matrix(self.degree()),
                anti_uniformizer: anti_uniformizer.matrix(self.degree()),
            }
        })
    }

    /// The module that `generators` span, as a sum of terms a_i v_i. A generator has a row for each of its entries.
    /// Entry i of v_i is 1, and the later ones are 0.
    pub fn pseudo_basis(&self, generators: &[Matrix]) -> Vec<PseudoVector> {
        let fraction = |value: Value| {
            let [numerator, denominator] = value.tuple();
            RationalMatrix::reduced(&numerator.matrix(self.degree()), &denominator.integer())
        };
        call(self.cost, c"pseudo_basis", Some(&self.object), &[&generators]).value.list(|term| {
            let [vector, ideal] = term.tuple();
            PseudoVector { vector: fraction(vector), ideal: fraction(ideal) }
        })
    }

    /// A small integral ideal in the class of `product` that is prime to `primes`. The bases are ideals in Hermite
    /// form, and no exponent is negative.
    pub fn reduced_product(&self, product: &PowerProduct<&Matrix>, primes: &[Integer]) -> ReducedIdeal {
        let mut ideals = Vec::new();
        let mut exponents = Vec::new();
        for (ideal, exponent) in product.factors() {
            let is_whole_ring = ideal[0][0].is_one();
            if !exponent.is_zero() && !is_whole_ring {
                ideals.push(ideal);
                exponents.push(exponent);
            }
        }
        if ideals.is_empty() {
            return ReducedIdeal { ideal: Matrix::identity(self.degree()), cofactor: PowerProduct::one() };
        }
        let reply = call(
            Cost::Unbounded,
            c"reduced_product",
            Some(&self.object),
            &[&&ideals[..], &&exponents[..], &primes],
        );
        let [ideal, cofactor] = reply.value.tuple();
        ReducedIdeal { ideal: ideal.matrix(self.degree()), cofactor: cofactor.product() }
    }

    /// For a quadratic field.
    pub fn quadratic_class_group(&self) -> Option<&QuadraticClassGroup> {
        self.quadratic_class_group.get(|| QuadraticClassGroup::new(&self.discriminant)).as_ref()
    }

    pub fn has_class_group(&self) -> bool {
        self.class_group.if_known().is_some()
    }

    /// The class group and the units, proved if the current call asks for that.
    pub fn class_group(&self) -> &ClassGroup {
        let group = self.class_group.get(|| ClassGroup::new(&self.object, self.degree(), &PRECISIONS));
        if runtime::certifying() {
            group.certify(&self.minkowski_bound());
        }
        group
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pari::work::measured;
    use crate::{Options, Order};

    #[test]
    fn a_class_group_that_fails_for_precision_is_tried_again() {
        let polynomial = crate::text::read_polynomial("x^3 + 70870x^2 + 861104x + 995491").unwrap();
        let compute = || {
            let field = NumberField::with_precision(&polynomial, None, &KnownPrimes::default(), 64);
            Ok(ClassGroup::new(&field.object, 3, &[64, 128]).invariants)
        };
        let work = measured(|| assert_eq!(Options::default().apply(compute).unwrap(), [2.into()]));
        // Our own PARI is known to fail with 64 bits. Older ones need not.
        if cfg!(private_pari) {
            assert_eq!(work.retries, 1);
        }
    }

    #[test]
    fn the_large_primes_of_a_discriminant_are_found_once() {
        // The index in Z[ζ_3] is a product of three primes of 41 bits.
        let order =
            Order::parse("x^2 + x + (1 + 3 * 1099511627791^2 * 1099511627803^2 * 1099511627873^2) / 4")
                .unwrap();
        let options = Options::default().with_threads(1);
        let first = measured(|| assert_eq!(*order.overorders(&options).unwrap().size(), 8.into()));
        assert_eq!((first.number_fields, first.large_primes), (1, 3));
        let second = measured(|| assert!(order.is_bass(&options).unwrap()));
        assert_eq!((second.number_fields, second.large_primes), (0, 0));
    }
}
