//! The only code that knows PARI. Every function here must run inside `runtime::run`, because a
//! failure or a cancellation stops the call.

mod calling_thread;
mod calls;
mod class_group;
mod factoring;
mod field;
mod job;
mod process_local;
mod quadratic;
mod residues;
mod signals;
mod stack;
mod value;
#[cfg(test)]
pub(crate) mod work;
mod worker;

use std::ffi::CStr;

use calls::Cost;
#[cfg(test)]
pub(crate) use calls::SEED;
pub(crate) use class_group::{ClassGroup, GeneratorCheck, GeneratorClaim, REGULATOR_BITS};
pub(crate) use factoring::{
    KnownPrimes, has_hard_factor, may_be_hard_to_factor, prove_prime, proved, require_prime,
};
pub(crate) use field::{KnownOrder, NumberField, PrimeOfDegreeOne};
pub(crate) use quadratic::{QuadraticClassGroup, has_proved_class_number};
pub(crate) use residues::IdealStar;
pub(crate) use value::IntegralProduct;
use value::{Encode, Value};

use crate::arithmetic::{Integer, Matrix, Polynomial};
use crate::runtime::report;

/// Real numbers of up to this many bits are quick to compute with.
const QUICK_PRECISION: usize = 1024;
/// Up to this degree, the roots and the factors of a polynomial are quick to find. Beyond, a few short coefficients can
/// give roots that are very close, or many factors modulo every prime.
const QUICK_DEGREE: usize = 6;
/// A discrete logarithm is quick in a field whose size has up to this many bits.
const QUICK_LOGARITHM_BITS: usize = 20;

/// For an operation whose time is a small power of the length of its input.
fn call(operation: &'static CStr, arguments: &[&dyn Encode]) -> Value {
    call_costing(Cost::Bounded, operation, arguments)
}

fn call_costing(cost: Cost, operation: &'static CStr, arguments: &[&dyn Encode]) -> Value {
    calls::call(cost, operation, None, arguments).value
}

/// gcd(f, f').
pub(crate) fn repeated_part(polynomial: &Polynomial) -> Polynomial {
    call(c"repeated_part", &[polynomial]).polynomial()
}

pub(crate) fn is_square_free(polynomial: &Polynomial) -> bool {
    repeated_part(polynomial).degree() == 0
}

/// The product of the distinct factors of a monic polynomial.
pub(crate) fn radical(polynomial: &Polynomial) -> Polynomial {
    call(c"radical", &[polynomial]).polynomial()
}

/// The number of distinct roots in a closed interval.
pub(crate) fn real_root_count(polynomial: &Polynomial, interval: &[Integer; 2]) -> usize {
    let cost = Cost::bounded_if(polynomial.degree() <= QUICK_DEGREE);
    call_costing(cost, c"real_root_count", &[polynomial, &&interval[..]]).count()
}

/// The irreducible factors of a monic polynomial with their multiplicities, by increasing degree.
pub(crate) fn factor_polynomial(polynomial: &Polynomial) -> Vec<(Polynomial, usize)> {
    let cost = Cost::bounded_if(polynomial.degree() <= QUICK_DEGREE);
    call_costing(cost, c"factor_polynomial", &[polynomial]).list(|pair| {
        let [factor, multiplicity] = pair.tuple();
        (factor.polynomial(), multiplicity.count())
    })
}

pub(crate) fn characteristic_polynomial(matrix: &Matrix) -> Polynomial {
    call(c"characteristic_polynomial", &[matrix]).polynomial()
}

pub(crate) fn rank(rows: &Matrix) -> usize {
    call(c"rank", &[rows]).count()
}

/// A basis in Hermite form of the span of the rows, whatever its rank.
pub(crate) fn hermite_form(rows: &Matrix) -> Matrix {
    call(c"hermite_form", &[rows]).matrix(rows.width())
}

/// (H, U) with U small and unimodular, and U · rows equal to H below rows of zeros.
pub(crate) fn hermite_transform(rows: &Matrix) -> (Matrix, Matrix) {
    let [form, transform] = call(c"hermite_transform", &[rows]).tuple();
    (form.matrix(rows.width()), transform.matrix(rows.height()))
}

/// The diagonal of the Smith form of a square matrix, each entry dividing the next.
pub(crate) fn elementary_divisors(matrix: &Matrix) -> Vec<Integer> {
    call(c"elementary_divisors", &[matrix]).integers().into_iter().rev().collect()
}

/// A finite abelian group Z^n / relations as a product of cyclic groups.
pub(crate) struct SmithForm {
    /// Greater than 1, each dividing the next.
    pub invariants: Vec<Integer>,
    /// Takes a vector of Z^n to its coordinates in the cyclic factors.
    pub projection: Matrix,
    /// A row in Z^n for each cyclic factor.
    pub generators: Matrix,
}

impl SmithForm {
    /// The coordinates of a vector of Z^n in the cyclic factors, each reduced.
    pub fn coordinates(&self, vector: &[Integer]) -> Vec<Integer> {
        let coordinates = self.projection.image(vector);
        coordinates.iter().zip(&self.invariants).map(|(entry, order)| entry.modulo(order)).collect()
    }
}

/// For square relations in Hermite form.
pub(crate) fn smith_form(relations: &Matrix) -> SmithForm {
    let size = relations.width();
    if relations.diagonal_entries().all(Integer::is_one) {
        return SmithForm {
            invariants: Vec::new(),
            projection: Matrix::zero(size, 0),
            generators: Matrix::zero(0, size),
        };
    }
    let [invariants, projection, generators] = call(c"smith_form", &[relations]).tuple();
    let invariants: Vec<Integer> = invariants.integers().into_iter().rev().collect();
    let rank = invariants.len();
    let projection = projection.matrix(invariants.len());
    SmithForm {
        projection: Matrix::from_fn(size, rank, |i, j| projection[i][rank - 1 - j].modulo(&invariants[j])),
        generators: Matrix::with_rows(size, generators.matrix(size).rows().rev()),
        invariants,
    }
}

/// An LLL-reduced basis of the integer vectors v with v · rows = 0.
pub(crate) fn kernel(rows: &Matrix) -> Matrix {
    call(c"kernel", &[rows]).matrix(rows.height())
}

/// An LLL-reduced basis of the integer vectors in the span over Q of independent rows.
pub(crate) fn saturation(rows: &Matrix) -> Matrix {
    call(c"saturation", &[rows]).matrix(rows.width())
}

/// U such that U · rows is an LLL-reduced basis of the span of the rows.
pub(crate) fn reducing_transform(rows: &Matrix) -> Matrix {
    call(c"reducing_transform", &[rows]).matrix(rows.height())
}

/// The same for a basis with this positive definite Gram matrix.
pub(crate) fn reducing_transform_of_form(gram: &Matrix) -> Matrix {
    call(c"reducing_transform_of_form", &[gram]).matrix(gram.height())
}

/// An LLL-reduced basis of the span of the rows.
pub(crate) fn reduced_basis(rows: &Matrix) -> Matrix {
    call(c"reduced_basis", &[rows]).matrix(rows.width())
}

/// A short vector in the coset of `vector` modulo independent rows.
pub(crate) fn reduce_modulo(vector: &[Integer], rows: &Matrix) -> Vec<Integer> {
    call(c"reduce_modulo", &[&vector, rows]).integers()
}

/// For each real root, and each complex root above the axis, 2^bits times its powers: one row, or
/// the real and imaginary parts as two.
pub(crate) fn root_powers(polynomial: &Polynomial, bits: usize) -> Vec<Matrix> {
    let cost = Cost::bounded_if(bits <= QUICK_PRECISION && polynomial.degree() <= QUICK_DEGREE);
    call_costing(cost, c"root_powers", &[polynomial, &bits]).list(|place| place.matrix(polynomial.degree()))
}

/// 2^bits times the natural logarithms of positive integers.
pub(crate) fn logarithms(numbers: &[Integer], bits: usize) -> Vec<Integer> {
    call_costing(Cost::bounded_if(bits <= QUICK_PRECISION), c"logarithms", &[&numbers, &bits]).integers()
}

/// log z in fixed point.
pub(crate) struct ComplexLogarithm {
    /// log |z|.
    pub size: Integer,
    /// arg z / 2π.
    pub argument: Integer,
}

/// For each row (a, b, k), and z = (a + bi) / 2^k: log z with `bits` bits after the point, each part to within 1.
pub(crate) fn complex_logarithms(numbers: &Matrix, bits: usize) -> Vec<ComplexLogarithm> {
    let cost = Cost::bounded_if(bits <= QUICK_PRECISION);
    call_costing(cost, c"complex_logarithms", &[numbers, &bits]).list(|parts| {
        let [size, argument] = parts.tuple().map(Value::integer);
        ComplexLogarithm { size, argument }
    })
}

/// A generator of the units of F_p[x] / (modulus), and the primes that divide their number.
pub(crate) fn primitive_element(prime: &Integer, modulus: &Polynomial) -> (Vec<Integer>, Vec<Integer>) {
    report("factoring", 0);
    let cost = factoring::cost_of_factoring(prime.bits() * modulus.degree());
    let [generator, primes] = call_costing(cost, c"primitive_element", &[prime, modulus]).tuple();
    (generator.integers(), proved(primes.integers()))
}

/// A monic polynomial of this degree that is irreducible modulo the prime.
pub(crate) fn irreducible_polynomial(prime: &Integer, degree: usize) -> Polynomial {
    call(c"irreducible_polynomial", &[prime, &degree]).polynomial()
}

/// The irreducible factors over F_p of the characteristic polynomial, with their multiplicities.
pub(crate) fn characteristic_factors(matrix: &Matrix, prime: &Integer) -> Vec<(Polynomial, usize)> {
    let [factors, multiplicities] = call(c"characteristic_factors", &[matrix, prime]).tuple();
    factors.list(Value::polynomial).into_iter().zip(multiplicities.list(Value::count)).collect()
}

/// The exponent that takes `base`, of the given order in F_p[x] / (modulus), to `power`.
pub(crate) fn discrete_logarithm(
    prime: &Integer,
    modulus: &Polynomial,
    base: &[Integer],
    power: &[Integer],
    order: &Integer,
) -> Integer {
    report("discrete logarithm", 0);
    let cost = Cost::bounded_if(prime.bits() * modulus.degree() <= QUICK_LOGARITHM_BITS);
    call_costing(cost, c"discrete_logarithm", &[prime, modulus, &base, &power, order]).integer()
}

/// A root of an element of F_p[x] / (modulus) that is not 0, if it has one for this exponent.
pub(crate) fn finite_field_root(
    prime: &Integer,
    modulus: &Polynomial,
    element: &[Integer],
    exponent: usize,
) -> Option<Vec<Integer>> {
    let cost = Cost::bounded_if(modulus.degree() <= QUICK_DEGREE);
    let root = call_costing(cost, c"finite_field_root", &[prime, modulus, &element, &exponent]).integers();
    (!root.is_empty()).then_some(root)
}

/// The root of `modulus` in Z_p[x] / (modulus) that is x^p modulo p, to this many digits. The modulus must be
/// irreducible modulo p, and not linear.
pub(crate) fn frobenius_lift(prime: &Integer, modulus: &Polynomial, digits: usize) -> Vec<Integer> {
    let cost = Cost::bounded_if(modulus.degree() <= QUICK_DEGREE && prime.bits() * digits <= QUICK_PRECISION);
    call_costing(cost, c"frobenius_lift", &[prime, modulus, &digits]).integers()
}

/// Write a monic polynomial as the product of powers f^m of distinct irreducible polynomials over Z_p. This is the
/// valuation of each f(0)^m. The constant term must not be 0.
pub(crate) fn constant_term_valuations(polynomial: &Polynomial, prime: &Integer) -> Vec<usize> {
    let is_quick =
        polynomial.degree() <= QUICK_DEGREE && polynomial.coefficients()[0].bits() <= QUICK_PRECISION;
    call_costing(Cost::bounded_if(is_quick), c"constant_term_valuations", &[polynomial, prime])
        .list(Value::count)
}
