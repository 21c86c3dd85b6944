//! Number fields. Elements are coordinates in PARI's reduced basis of the ring of integers.

use std::sync::Arc;

use super::job::Object;
use super::value::{Encode, Value};
use super::worker::call;
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::runtime::{self, Error, Lazy, report};

pub(crate) struct NumberField {
    pub(super) object: Arc<Object>,
    /// The powers of the root in the integral basis.
    pub powers: Matrix,
    class_group: Lazy<ClassGroup>,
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
        }
    }

    pub fn degree(&self) -> usize {
        self.powers.height()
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
    /// A generator of g_i to the power of its order.
    pub relations: Vec<Factored>,
    pub roots_of_unity: Integer,
    /// A generator of the roots of unity, then fundamental units.
    pub units: Vec<Factored>,
}

impl ClassGroup {
    fn new(field: &NumberField) -> ClassGroup {
        report("class group", 0);
        let reply = call(c"class_group", Some(&field.object), &[]);
        let [invariants, relations, roots_of_unity, units] = reply.value.tuple();
        ClassGroup {
            object: reply.kept.expect("the class group is kept"),
            certificate: Lazy::default(),
            invariants: invariants.integers(),
            relations: relations.list(Factored::read),
            roots_of_unity: roots_of_unity.integer(),
            units: units.list(Factored::read),
        }
    }

    pub fn size(&self) -> Integer {
        self.invariants.iter().product()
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

    /// For each row e, with no negative entry: B and x with ∏ g_i^e_i = x · B, where B is small, integral and
    /// prime to `primes`. No row changes the result for another, but one that follows its neighbour in
    /// lexicographic order costs less. Only the unit parts of x at `primes` are of use, so with no primes the
    /// cofactors are left out.
    pub fn representatives(&self, exponents: &Matrix, primes: &[Integer], degree: usize) -> Representatives {
        assert!(!exponents.entries().iter().any(Integer::is_negative));
        let [ideals, cofactors] =
            call(c"representatives", Some(&self.object), &[exponents, &primes]).value.tuple();
        Representatives {
            ideals: ideals.list(|ideal| {
                let [basis, cofactor] = ideal.tuple();
                (basis.matrix(degree), cofactor.count())
            }),
            cofactors: cofactors.list(|cofactor| {
                let [first, second, factor] = cofactor.tuple();
                Cofactor { operands: [first.count(), second.count()], factor: Factored::read(factor) }
            }),
        }
    }
}

pub(crate) struct Representatives {
    /// Each B, with the number of its x.
    pub ideals: Vec<(Matrix, usize)>,
    /// They are numbered from 1. The number 0 stands for the element 1. With no primes this is empty.
    pub cofactors: Vec<Cofactor>,
}

/// The product of two earlier cofactors and `factor`. Neighbouring classes share most of their history.
pub(crate) struct Cofactor {
    pub operands: [usize; 2],
    pub factor: Factored,
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::{Options, run};

    /// The factors of a cofactor, in the order in which they arose.
    fn factors(cofactors: &[Cofactor], number: usize) -> Vec<(Vec<Integer>, Integer)> {
        let Some(position) = number.checked_sub(1) else { return Vec::new() };
        let Cofactor { operands, factor } = &cofactors[position];
        operands.iter().flat_map(|&operand| factors(cofactors, operand)).chain(factor.0.clone()).collect()
    }

    #[test]
    fn a_representative_is_in_its_class_and_the_same_in_a_run_as_alone() {
        // Z/1116 x Z/2 and Z/26629. Small primes split, so multipliers are drawn at random.
        for coefficients in [&[65536, -768, -90, -3, 1][..], &[250_000_002, 1, 1]] {
            let check = || {
                let polynomial = Polynomial::from_coefficients(coefficients.iter().copied());
                let field = NumberField::new(&polynomial, None);
                let (group, primes) = (field.class_group(), [2, 3, 5, 7, 11, 13].map(Integer::from));
                let digits = |class: usize| match group.invariants.len() {
                    1 => vec![Integer::from(class)],
                    _ => vec![(class / 2).into(), (class % 2).into()],
                };
                let classes = (0..12).chain(506..518).chain(1018..1030).chain([7, 7, 6, 0, 2231]);
                let exponents = Matrix::with_rows(group.invariants.len(), classes.map(digits));
                let together = group.representatives(&exponents, &primes, field.degree());
                assert_eq!(together.ideals.len(), exponents.height());
                for (row, (basis, cofactor)) in exponents.rows().zip(together.ideals) {
                    let alone =
                        group.representatives(&Matrix::with_rows(row.len(), [row]), &primes, field.degree());
                    assert_eq!(basis, alone.ideals[0].0);
                    assert_eq!(
                        factors(&together.cofactors, cofactor),
                        factors(&alone.cofactors, alone.ideals[0].1)
                    );
                    assert_eq!(group.ideal_logarithm(&basis).0, row);
                    assert!(basis.covolume().gcd(&primes.iter().product()).is_one());
                }
                Ok(())
            };
            run(&Options::default(), check).unwrap();
        }
    }
}
