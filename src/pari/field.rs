//! Number fields. Elements are coordinates in PARI's reduced basis of the ring of integers.

use std::cell::Cell;
use std::sync::Arc;

use super::job::Object;
use super::value::{Encode, Value};
use super::worker::call;
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::runtime::{self, Error, Lazy, report};

thread_local! {
    /// The seed of PARI's search for relations. Only tests change it, to show what does not depend on it.
    pub(crate) static SEED: Cell<usize> = const { Cell::new(1) };
}

pub(crate) struct NumberField {
    pub(super) object: Arc<Object>,
    /// The powers of the root in the integral basis.
    pub powers: Matrix,
    class_group: Lazy<ClassGroup>,
    certificate: Lazy<()>,
}

/// Generators of an order in powers of the root, with a multiple of its discriminant. That is then
/// factored, and not the far larger discriminant of the polynomial.
pub(crate) struct KnownOrder<'a> {
    pub generators: Matrix,
    pub denominator: &'a Integer,
    pub discriminant: &'a Integer,
}

/// A prime Q above p. The matrices are those of multiplication by an element.
pub(crate) struct PrimeIdeal {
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

/// A product of powers of integral elements.
#[derive(Clone, Default)]
pub(crate) struct Factored(pub Vec<(Vec<Integer>, Integer)>);

impl Factored {
    fn read(value: Value) -> Factored {
        let mut factors = Vec::new();
        value.list(|factor| {
            let [base, exponent] = factor.tuple();
            let [numerator, denominator] = base.tuple();
            let (numerator, denominator, exponent) =
                (numerator.integers(), denominator.integer(), exponent.integer());
            if !denominator.is_one() {
                let mut scalar = vec![Integer::ZERO; numerator.len()];
                scalar[0] = denominator;
                factors.push((scalar, -&exponent));
            }
            factors.push((numerator, exponent));
        });
        Factored(factors)
    }
}

impl NumberField {
    /// For a monic irreducible polynomial.
    pub fn new(polynomial: &Polynomial, known: Option<KnownOrder>) -> NumberField {
        report("maximal order", 0);
        let mut arguments: Vec<&dyn Encode> = vec![polynomial];
        if let Some(order) = &known {
            arguments.extend([&order.generators as &dyn Encode, order.denominator, order.discriminant]);
        }
        let reply = call(c"number_field", None, &arguments);
        NumberField {
            object: reply.kept.expect("the field is kept"),
            powers: reply.value.matrix(polynomial.degree()),
            class_group: Lazy::default(),
            certificate: Lazy::default(),
        }
    }

    pub fn degree(&self) -> usize {
        self.powers.height()
    }

    /// Proves that the order is maximal, by proving the primes of its discriminant. The call must ask for proofs.
    pub fn certify(&self) {
        self.certificate
            .get(|| drop(super::proved(call(c"ramified_primes", Some(&self.object), &[]).value.integers())));
    }

    /// `modulus` is a power of `prime`.
    pub fn primes_above(&self, prime: &Integer, modulus: &Integer) -> Vec<PrimeIdeal> {
        call(c"primes_above", Some(&self.object), &[prime, modulus]).value.list(|ideal| {
            let [ramification, polynomial, idempotent, root, uniformizer, anti_uniformizer] = ideal.tuple();
            PrimeIdeal {
                ramification: ramification.count(),
                residue_polynomial: polynomial.polynomial(),
                idempotent: idempotent.integers(),
                residue_root: root.matrix(self.degree()),
                uniformizer: uniformizer.matrix(self.degree()),
                anti_uniformizer: anti_uniformizer.matrix(self.degree()),
            }
        })
    }

    /// Vectors v_i and ideals a_i such that the module that `generators` span is the sum of the a_i v_i. A vector
    /// has a row for each of its entries. Entry i of v_i is 1, and the later ones are 0.
    pub fn pseudo_basis(&self, generators: &[Matrix]) -> Vec<[RationalMatrix; 2]> {
        let fraction = |value: Value| {
            let [numerator, denominator] = value.tuple();
            RationalMatrix::reduced(&numerator.matrix(self.degree()), &denominator.integer())
        };
        call(c"pseudo_basis", Some(&self.object), &[&generators])
            .value
            .list(|pair| pair.tuple().map(fraction))
    }

    /// B and x with ∏ A^e = x · B, where B is small, integral and prime to `primes`. The ideals are in Hermite
    /// form, and no exponent is negative.
    pub fn reduced_product<'a>(
        &self,
        powers: impl IntoIterator<Item = (&'a Matrix, &'a Integer)>,
        primes: &[Integer],
    ) -> (Matrix, Factored) {
        let (ideals, exponents): (Vec<_>, Vec<_>) =
            powers.into_iter().filter(|(ideal, e)| !e.is_zero() && !ideal[0][0].is_one()).unzip();
        if ideals.is_empty() {
            return (Matrix::identity(self.degree()), Factored::default());
        }
        let [ideal, cofactor] =
            call(c"reduced_product", Some(&self.object), &[&&ideals[..], &&exponents[..], &primes])
                .value
                .tuple();
        (ideal.matrix(self.degree()), Factored::read(cofactor))
    }

    /// The class group and the units, proved if the current call asks for that.
    pub fn class_group(&self) -> &ClassGroup {
        let group = self.class_group.get(|| ClassGroup::new(self));
        if runtime::certifying() {
            group.certificate.get(|| group.certify());
        }
        group
    }
}

/// The class group, a product of cyclic groups with generators g_i, and the units.
pub(crate) struct ClassGroup {
    object: Arc<Object>,
    certificate: Lazy<()>,
    pub invariants: Vec<Integer>,
    /// The Hermite forms of the g_i.
    pub generators: Vec<Matrix>,
    /// A generator of g_i to the power of its order.
    pub relations: Vec<Factored>,
    pub roots_of_unity: Integer,
    /// A generator of the roots of unity, then fundamental units.
    pub units: Vec<Factored>,
}

impl ClassGroup {
    fn new(field: &NumberField) -> ClassGroup {
        report("class group", 0);
        let reply = call(c"class_group", Some(&field.object), &[&SEED.get()]);
        let [invariants, generators, relations, roots_of_unity, units] = reply.value.tuple();
        ClassGroup {
            object: reply.kept.expect("the class group is kept"),
            certificate: Lazy::default(),
            invariants: invariants.integers(),
            generators: generators.list(|ideal| ideal.matrix(field.degree())),
            relations: relations.list(Factored::read),
            roots_of_unity: roots_of_unity.integer(),
            units: units.list(Factored::read),
        }
    }

    fn certify(&self) {
        report("certifying the class group", 0);
        if !call(c"certify", Some(&self.object), &[]).value.integer().is_one() {
            runtime::stop(Error::Internal("PARI could not certify a class group".into()));
        }
    }

    /// (e, x) such that the rows generate the ideal x · ∏ g_i^e_i, with each e_i reduced.
    pub fn ideal_logarithm(&self, generators: &Matrix) -> (Vec<Integer>, Factored) {
        report("principal ideal test", 0);
        let [exponents, generator] =
            call(c"ideal_logarithm", Some(&self.object), &[generators]).value.tuple();
        (exponents.integers(), Factored::read(generator))
    }
}
