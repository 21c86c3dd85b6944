//! Elements of a number field K that are independent modulo l-th powers, for a prime l.
//!
//! Let Q be a prime ideal whose norm is a prime q ≡ 1 (mod l). The *l-th power residue symbol* of an element x that is
//! prime to Q is x^((q − 1)/l) modulo Q. It is an l-th root of unity, and it is 1 if x is an l-th power. So its
//! logarithm is a linear form on the span of some elements in K^× / (K^×)^l. If s of these forms are independent on s
//! elements, so are the elements. By Chebotarev's theorem, independent elements have such forms, and most primes add a
//! new one.

use crate::arithmetic::{BigResidues, Integer, Polynomial, Residues, Subspace, power, product_of_powers};
use crate::pari::{self, IntegralProduct, NumberField, PrimeOfDegreeOne};
use crate::runtime::checkpoint;

/// For independent elements, a prime adds no new form with a chance of at most 1/2. But the primes with one norm may
/// all fail together. So the search gives up after as many useless primes as this many norms can have.
const USELESS_NORMS: usize = 64;

/// The symbols at one prime.
struct Symbols<'a> {
    l: &'a Integer,
    prime: &'a PrimeOfDegreeOne,
    residue_field: BigResidues,
}

impl Symbols<'_> {
    /// The symbol of an element, unless the prime divides one of its bases.
    fn symbol(&self, element: &IntegralProduct) -> Option<Integer> {
        let field = &self.residue_field;
        let mut factors = Vec::new();
        for (base, exponent) in element.factors() {
            let exponent = exponent.modulo(self.l);
            // An l-th power changes neither the symbol nor the independence.
            if exponent.is_zero() {
                continue;
            }
            let residue = field.dot(base, &self.prime.residues);
            if residue.is_zero() {
                return None;
            }
            factors.push((residue, exponent));
        }
        let residue = product_of_powers(&factors, || Integer::ONE, |a, b| field.product(a, b));
        let cofactor = self.prime.norm.quotient(self.l);
        Some(power(&residue, &cofactor, || Integer::ONE, |a, b| field.product(a, b)))
    }

    /// The logarithms of the symbols of the elements. Any base gives the same form up to a factor, so it is the first
    /// symbol that is not 1. Then a single element needs no discrete logarithm.
    fn linear_form(&self, elements: &[IntegralProduct]) -> Option<Vec<Integer>> {
        let symbols: Vec<Integer> =
            elements.iter().map(|element| self.symbol(element)).collect::<Option<_>>()?;
        let base = symbols.iter().find(|symbol| !symbol.is_one());
        let logarithm = |symbol: &Integer| match base {
            Some(base) if symbol == base => Integer::ONE,
            Some(base) if !symbol.is_one() => {
                // The field F_q is given as F_q[x]/(x).
                let x = Polynomial::from_coefficients([0, 1]);
                let [base, symbol] = [base, symbol].map(std::slice::from_ref);
                pari::discrete_logarithm(&self.prime.norm, &x, base, symbol, self.l)
            }
            _ => Integer::ZERO,
        };
        Some(symbols.iter().map(logarithm).collect())
    }
}

/// Whether the symbols prove that no product of the elements is an l-th power, unless l divides all its exponents.
pub(super) fn are_independent(field: &NumberField, l: &Integer, elements: &[IntegralProduct]) -> bool {
    let scalars = BigResidues::modulo(l);
    let mut forms = Subspace::zero(elements.len());
    let mut last_norm = Integer::ONE;
    let mut useless_primes = 0;
    while forms.dimension() < elements.len() {
        if useless_primes >= USELESS_NORMS * field.degree() {
            return false;
        }
        for prime in field.primes_of_degree_one(&last_norm, l, elements.len() - forms.dimension()) {
            checkpoint();
            let symbols = Symbols { l, prime: &prime, residue_field: BigResidues::modulo(&prime.norm) };
            if forms.dimension() < elements.len()
                && let Some(mut form) = symbols.linear_form(elements)
                && !forms.insert(&scalars, &mut form)
            {
                useless_primes += 1;
            }
            last_norm = prime.norm;
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{PowerProduct, Random};
    use crate::proofs::samples::with_field;

    fn rational(field: &NumberField, value: i32) -> IntegralProduct {
        let mut coordinates = vec![Integer::ZERO; field.degree()];
        coordinates[0] = value.into();
        PowerProduct::of(coordinates)
    }

    #[test]
    fn a_rational_number_can_become_a_power_in_the_field() {
        with_field("x^6 - 72", |field| {
            // The field has √2 and ∛3.
            let [two, three, five] = [2, 3, 5].map(|value| rational(field, value));
            let holds = |l: i32, elements: [&IntegralProduct; 2]| {
                are_independent(field, &l.into(), &elements.map(Clone::clone))
            };
            assert!(holds(2, [&three, &five]) && !holds(2, [&two, &five]));
            assert!(holds(3, [&two, &five]) && !holds(3, [&three, &five]));
            assert!(holds(5, [&two, &three]) && !holds(5, [&two, &two.inverse()]));
        });
    }

    #[test]
    fn a_product_of_the_others_and_a_power_is_refused() {
        let mut random = Random::new(0);
        with_field("x^4 - 3x + 7", |field| {
            for l in [2, 3, 7, 101, 100_003].map(Integer::from) {
                let [a, b, c] =
                    [(); 3].map(|()| PowerProduct::of((0..4).map(|_| random.signed(999)).collect()));
                let product = &a.pow(&random.signed(999)) * &b.pow(&random.signed(999));
                assert!(are_independent(field, &l, &[a.clone(), b.clone(), &product * &c]));
                assert!(!are_independent(field, &l, &[a, b, &product * &c.pow(&l)]));
            }
        });
    }

    #[test]
    fn one_element_needs_no_logarithm_however_large_l_is() {
        with_field("x^2 + 5", |field| {
            let l = Integer::ONE.shifted_left(100).next_prime();
            assert!(are_independent(field, &l, &[rational(field, 2)]));
            assert!(!are_independent(field, &l, &[rational(field, 2).pow(&l)]));
        });
    }
}
