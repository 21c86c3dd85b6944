//! The class group and the units of one number field, from PARI's `bnfinit`. They assume GRH until certified.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::calls::{Cost, attempt, call};
use super::job::Object;
use super::value::{Encode, IntegralProduct, Value};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{self, Error, Lazy, report};

/// The precisions that are tried in turn, in bits. The first is the default of gp. `bnfinit` raises its own in most
/// places, but gives up in some if the roots of the polynomial have very different sizes.
pub(super) const PRECISIONS: [usize; 6] = [128, 256, 512, 2048, 8192, 32768];
/// PARI's names for the errors with which it then gives up. It calls one of them a bug: "precision too low".
const PRECISION_ERRORS: [&str; 2] = ["e_PREC", "e_BUG"];

/// The bits after the point with which the regulator is given.
pub(crate) const REGULATOR_BITS: usize = 8;

/// The claim that an element generates the same ideal as the rows of a matrix.
pub(crate) struct GeneratorClaim<'a> {
    pub ideal: &'a Matrix,
    pub generator: &'a IntegralProduct,
}

/// What the valuations say of some claims. It mirrors `enum generator_check` in the shim.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum GeneratorCheck {
    Refuted,
    Confirmed,
    /// A base with a large exponent has a prime outside PARI's factor base.
    Inconclusive,
}

/// The class group, a product of cyclic groups with generators g_i, and the units.
pub(crate) struct ClassGroup {
    object: Arc<Object>,
    certificate: Lazy<()>,
    /// The orders of the g_i.
    pub invariants: Vec<Integer>,
    /// The Hermite forms of the g_i.
    pub generators: Vec<Matrix>,
    /// A generator of each g_i to the power of its order.
    pub relations: Vec<IntegralProduct>,
    /// The number of roots of unity, and a generator of them.
    pub torsion_order: Integer,
    pub root_of_unity: IntegralProduct,
    pub fundamental_units: Vec<IntegralProduct>,
    /// 2^[`REGULATOR_BITS`] times their regulator, to within 1.
    pub scaled_regulator: Integer,
}

impl ClassGroup {
    pub(super) fn new(field: &Arc<Object>, degree: usize, precisions: &[usize]) -> ClassGroup {
        report("class group", 0);
        #[cfg(test)]
        super::work::record(|work| work.class_groups += 1);

        let with_precision =
            |bits: &usize| attempt(Cost::Unbounded, c"class_group", Some(field), &[bits, &REGULATOR_BITS]);
        let mut outcome = with_precision(&precisions[0]);
        for bits in &precisions[1..] {
            if !outcome.as_ref().is_err_and(|error| PRECISION_ERRORS.contains(&error.name.as_str())) {
                break;
            }
            #[cfg(test)]
            super::work::record(|work| work.retries += 1);
            outcome = with_precision(bits);
        }
        let reply = outcome.unwrap_or_else(|error| error.stop());

        let [invariants, generators, relations, torsion_order, root_of_unity, units, regulator] =
            reply.value.tuple();
        ClassGroup {
            object: reply.kept.expect("the class group is kept"),
            certificate: Lazy::default(),
            invariants: invariants.integers(),
            generators: generators.list(|ideal| ideal.matrix(degree)),
            relations: relations.list(Value::product),
            torsion_order: torsion_order.integer(),
            root_of_unity: root_of_unity.product(),
            fundamental_units: units.list(Value::product),
            scaled_regulator: regulator.integer(),
        }
    }

    /// Runs a proof of the group and the units, unless one has succeeded. A proof that fails stops the call.
    pub fn certify_with(&self, proof: impl FnOnce() -> bool) {
        self.certificate.get(|| {
            report("certifying the class group", 0);
            if !proof() {
                runtime::stop(Error::Internal("a class group could not be certified".into()));
            }
        });
    }

    /// Proves the group and the units without GRH, by PARI's `bnfcertify`.
    pub(super) fn certify(&self, minkowski_bound: &Integer) {
        self.certify_with(|| {
            call(Cost::Unbounded, c"certify", Some(&self.object), &[minkowski_bound]).value.integer().is_one()
        });
    }

    /// The first half of that: it returns once the g_i are proved to generate the class group. If they did not, it
    /// would run until a limit stops it.
    pub fn certify_generators(&self, minkowski_bound: &Integer) {
        call(Cost::Unbounded, c"certify_generators", Some(&self.object), &[minkowski_bound]);
    }

    /// Checks the claims by valuations. Of this group it uses only the factor base, as a list of likely primes.
    pub fn check_generators(&self, claims: &[GeneratorClaim]) -> GeneratorCheck {
        // The products have most of their bases in common, and each base is factored once.
        let mut numbers = FxHashMap::default();
        let mut bases = Matrix::zero(0, claims[0].ideal.width());
        for (base, _) in claims.iter().flat_map(|claim| claim.generator.factors()) {
            numbers.entry(base).or_insert_with(|| {
                bases.push_row(base);
                bases.height() - 1
            });
        }
        let mut exponents = Matrix::<Integer>::zero(claims.len(), bases.height());
        for (row, claim) in claims.iter().enumerate() {
            for (base, exponent) in claim.generator.factors() {
                exponents[row][numbers[base]] += exponent;
            }
        }

        let ideals = Vec::from_iter(claims.iter().map(|claim| claim.ideal));
        let arguments: [&dyn Encode; 3] = [&&ideals[..], &bases, &exponents];
        match call(Cost::Unbounded, c"check_generators", Some(&self.object), &arguments).value.count() {
            0 => GeneratorCheck::Refuted,
            1 => GeneratorCheck::Confirmed,
            _ => GeneratorCheck::Inconclusive,
        }
    }

    /// (e, x) such that the rows generate the ideal x · ∏ g_i^e_i, with each e_i reduced.
    pub fn ideal_logarithm(&self, generators: &Matrix) -> (Vec<Integer>, IntegralProduct) {
        report("principal ideal test", 0);
        let [exponents, generator] =
            call(Cost::Unbounded, c"ideal_logarithm", Some(&self.object), &[generators]).value.tuple();
        (exponents.integers(), generator.product())
    }

    /// The exponents of a unit on the fundamental units, and then on the root of unity. PARI finds them in floating
    /// point, so the caller checks them.
    pub fn unit_logarithm(&self, unit: &[Integer]) -> Vec<Integer> {
        call(Cost::Unbounded, c"unit_logarithm", Some(&self.object), &[&unit]).value.integers()
    }
}
