//! The class group and the units of one number field, from PARI's `bnfinit`. They assume GRH until certified.

use std::sync::Arc;

use super::calls::{Cost, attempt, call};
use super::job::Object;
use super::value::{IntegralProduct, Value};
use crate::arithmetic::{Integer, Matrix};
use crate::runtime::{self, Error, Lazy, report};

/// The precisions that are tried in turn, in bits. The first is the default of gp. `bnfinit` raises its own in most
/// places, but gives up in some if the roots of the polynomial have very different sizes.
pub(super) const PRECISIONS: [usize; 6] = [128, 256, 512, 2048, 8192, 32768];
/// PARI's names for the errors with which it then gives up. It calls one of them a bug: "precision too low".
const PRECISION_ERRORS: [&str; 2] = ["e_PREC", "e_BUG"];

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
}

impl ClassGroup {
    pub(super) fn new(field: &Arc<Object>, degree: usize, precisions: &[usize]) -> ClassGroup {
        report("class group", 0);
        #[cfg(test)]
        super::work::record(|work| work.class_groups += 1);

        let mut outcome = attempt(Cost::Unbounded, c"class_group", Some(field), &[&precisions[0]]);
        for bits in &precisions[1..] {
            if !outcome.as_ref().is_err_and(|error| PRECISION_ERRORS.contains(&error.name.as_str())) {
                break;
            }
            #[cfg(test)]
            super::work::record(|work| work.retries += 1);
            outcome = attempt(Cost::Unbounded, c"class_group", Some(field), &[bits]);
        }
        let reply = outcome.unwrap_or_else(|error| error.stop());

        let [invariants, generators, relations, torsion_order, root_of_unity, units] = reply.value.tuple();
        ClassGroup {
            object: reply.kept.expect("the class group is kept"),
            certificate: Lazy::default(),
            invariants: invariants.integers(),
            generators: generators.list(|ideal| ideal.matrix(degree)),
            relations: relations.list(Value::product),
            torsion_order: torsion_order.integer(),
            root_of_unity: root_of_unity.product(),
            fundamental_units: units.list(Value::product),
        }
    }

    /// Proves the group and the units without GRH, once.
    pub(super) fn certify(&self) {
        self.certificate.get(|| {
            report("certifying the class group", 0);
            if !call(Cost::Unbounded, c"certify", Some(&self.object), &[]).value.integer().is_one() {
                runtime::stop(Error::Internal("PARI could not certify a class group".into()));
            }
        });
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
