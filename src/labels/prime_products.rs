//! Products of powers of invertible primes of an order R, each as an ideal mR + βR with two generators.
//!
//! Labels need such products exactly, not up to a principal ideal, and the exponents can be in the millions.
//! Multiplying lattices would take Hermite forms of numbers of that many digits at each step. Here only β is computed,
//! modulo m.

use crate::algebra::{Element, Lattice};
use crate::arithmetic::{Integer, Matrix, PowerProduct, add_multiple, hermite_modulo, power};
use crate::local::Localization;
use crate::primes::Place;
use crate::runtime::{Error, checkpoint, limits, stop};

/// An invertible prime P = pR + αR of R.
pub(super) struct InvertiblePrime {
    /// p.
    characteristic: Integer,
    ramification: usize,
    /// α, which lies in R, has the valuation 1 at P, and is a unit at the other primes above p.
    uniformizer: Element,
}

impl InvertiblePrime {
    /// The prime of R below a place that does not contain the conductor. The basis of the place must be so precise
    /// that an element of O which is 1 to that precision at the other places above p lies in R there.
    pub fn below(place: &Place, localization: &Localization) -> InvertiblePrime {
        let algebra = localization.algebra();
        let p = &place.characteristic;

        // 1 − e + πe, where the idempotent e is the first member of the basis of the completion. That basis is sorted
        // by valuation, so at a ramified place a uniformizer π follows the units. Elsewhere π is p.
        let mut coordinates = localization.maximal_order().to_integral.image(&algebra.one());
        let in_field = &mut coordinates[place.range.clone()];
        add_multiple(in_field, &Integer::from(-1), &place.basis[0]);
        if place.ramification > 1 {
            add_multiple(in_field, &Integer::ONE, &place.basis[place.residue_degree()]);
        } else {
            add_multiple(in_field, p, &place.basis[0]);
        }

        // This unit at p takes it into R at the primes that are not above p.
        let cofactor = localization.index.prime_to(p);
        InvertiblePrime {
            characteristic: p.clone(),
            ramification: place.ramification,
            uniformizer: algebra.integral_element(&coordinates, &Integer::ONE).scaled(&cofactor),
        }
    }
}

/// Stops if the product is too large to write down.
pub(super) fn require_writable(product: &PowerProduct<&InvertiblePrime>) {
    let mut bits = 0.0;
    for (prime, exponent) in product.factors() {
        bits += exponent.to_f64().abs() * prime.characteristic.log2() / prime.ramification as f64;
    }
    let digits = bits * std::f64::consts::LOG10_2;
    let limit = limits::EXPANDED_DIGITS;
    if digits > limit as f64 {
        let cause =
            format!("the distinguished ideal has about {digits:.1e} digits, above the limit of {limit}");
        stop(Error::LimitReached(cause));
    }
}

/// The arithmetic of R modulo an integer. An element is written by its coordinates times the denominator of R.
struct OrderModulo<'a> {
    order: &'a Lattice,
    /// Changing a coordinate by this adds a multiple of the integer.
    modulus: Integer,
}

impl OrderModulo<'_> {
    fn product(&self, first: &[Integer], second: &[Integer]) -> Vec<Integer> {
        checkpoint();
        let product = self.order.algebra.multiply(first, second);
        product.iter().map(|entry| entry.divided_by(&self.order.denominator).modulo(&self.modulus)).collect()
    }

    /// For a positive exponent.
    fn power(&self, element: &Element, exponent: &Integer) -> Vec<Integer> {
        let base = element.numerator_over(&self.order.denominator);
        power(&base, exponent, || unreachable!("the exponent is positive"), |a, b| self.product(a, b))
    }
}

/// The ideal mR + βR.
pub(super) struct TwoElementIdeal {
    /// m.
    integer: Integer,
    /// The matrix of multiplication by β, times `denominator`.
    matrix: Matrix,
    denominator: Integer,
}

impl TwoElementIdeal {
    /// A product of primes of `order`, with exponents that are not negative.
    ///
    /// At each p the product of the α^k generates it, and it contains p^⌈k/e⌉ for the largest of these quotients,
    /// where e is the ramification index. The Chinese remainder theorem joins the p.
    pub fn new(order: &Lattice, product: &PowerProduct<&InvertiblePrime>) -> TwoElementIdeal {
        require_writable(product);
        let algebra = &order.algebra;
        let order_exponent = order.exponent();
        let mut powers = Vec::from_iter(product.factors().iter().filter(|(_, exponent)| !exponent.is_zero()));
        powers.sort_by_key(|(prime, _)| &prime.characteristic);

        let mut integer = Integer::ONE;
        let mut element = vec![Integer::ZERO; algebra.degree()];
        for above_p in
            powers.chunk_by(|(first, _), (second, _)| first.characteristic == second.characteristic)
        {
            let mut local_integer = Integer::ONE;
            for (prime, exponent) in above_p {
                let length = exponent.to_usize().expect("it is below the limit").div_ceil(prime.ramification);
                local_integer = local_integer.max(prime.characteristic.pow(length));
            }
            let residues = OrderModulo { order, modulus: &local_integer * &order_exponent };
            let factors =
                above_p.iter().map(|(prime, exponent)| residues.power(&prime.uniformizer, exponent));
            let local_element =
                factors.reduce(|a, b| residues.product(&a, &b)).expect("a prime lies above p");

            // At each p so far, this changes β by a unit, and by a multiple of the m so far.
            element.iter_mut().for_each(|entry| *entry *= &local_integer);
            add_multiple(&mut element, &integer, &local_element);
            integer *= local_integer;
        }
        TwoElementIdeal {
            integer,
            matrix: algebra.multiplication_matrix(&element),
            denominator: order.denominator.clone(),
        }
    }

    /// The product with an ideal of R. In the coordinates of that ideal it needs a Hermite form modulo m only.
    pub fn times(&self, ideal: &Lattice) -> Lattice {
        let multiple = |row: &[Integer]| {
            let mut product = self.matrix.image(row);
            product.iter_mut().for_each(|entry| *entry = entry.divided_by(&self.denominator));
            ideal.basis.divide(&mut product)
        };
        ideal.sublattice(&hermite_modulo(
            ideal.basis.width(),
            ideal.basis.rows().map(multiple),
            &self.integer,
        ))
    }
}
