//! The primes of an order R above a rational prime p, from the finite ring R/pR. The maximal order is not needed.
//!
//! Let J be an ideal that contains p, and a an element of R. Modulo a prime that contains J, a is a root of exactly one
//! irreducible factor g of its characteristic polynomial on R/J. So the proper ideals J + g(a)R share out those primes.
//! If the degree of g is the dimension of the quotient by such an ideal, the quotient is the field F_p[t]/(g).
//! Otherwise the step is repeated with a random a, which is likely to generate one residue field, or to tell two apart.
//! For R = Z[x] and a = x, one step is enough: that is the theorem of Kummer and Dedekind.

use std::sync::Arc;

use super::Prime;
use crate::algebra::{Lattice, Order, OrderIdeal};
use crate::arithmetic::{BigResidues, Integer, Matrix, Random, Residues, Subspace};
use crate::pari;
use crate::runtime::{Error, Options, Result, checkpoint, run};

/// The bound on the coordinates of the first a, in an order without x.
const FIRST_BOUND: usize = 16;

/// What finds the primes of one order.
pub(crate) struct Splitting {
    order: Arc<Order>,
    /// Multiplication by the first a, on the basis of R. It serves for every p.
    first: Matrix,
}

impl Splitting {
    pub fn new(order: &Order) -> Splitting {
        let ring = order.lattice();
        let first = ring.matrix_of_x().unwrap_or_else(|| {
            let mut random = Random::new(0);
            let coordinates = Vec::from_iter(ring.basis.rows().map(|_| random.signed(FIRST_BOUND)));
            ring.matrix_of(&ring.member(&coordinates))
        });
        Splitting { order: Arc::new(order.clone()), first }
    }

    /// All the primes above p, by increasing norm. Their order depends on R and p alone.
    pub fn above(&self, p: &Integer) -> Vec<Prime> {
        self.of_degree_up_to(p, usize::MAX)
    }

    /// Those among them whose residue degree is at most `bound`.
    pub fn of_degree_up_to(&self, p: &Integer, bound: usize) -> Vec<Prime> {
        let ring = self.order.lattice();
        let degree = ring.algebra.degree();
        let field = BigResidues::modulo(p);
        let mut random = Random::new(1);

        let mut primes = Vec::new();
        let mut pending = vec![(Subspace::zero(degree), field.reduce_matrix(&self.first))];
        while let Some((ideal, element)) = pending.pop() {
            checkpoint();
            for (factor, _) in pari::characteristic_factors(&on_quotient(&field, &element, &ideal), p) {
                // The residue field of each prime above the new ideal contains a root of the factor.
                if factor.degree() > bound {
                    continue;
                }
                let larger = ideal.clone().plus(&field, &field.value_at(factor.coefficients(), &element));
                if larger.dimension() + factor.degree() == degree {
                    let forms = Subspace::span(&field, &larger.annihilator(&field));
                    primes.push(Prime::from_forms(&self.order, p, forms));
                } else {
                    let coordinates = Vec::from_iter((0..degree).map(|_| field.random(&mut random)));
                    pending.push((larger, field.reduce_matrix(&ring.matrix_of(&ring.member(&coordinates)))));
                }
            }
        }
        primes.sort_by_cached_key(|prime| (prime.residue_degree(), prime.forms().basis().entries().to_vec()));
        primes
    }

    /// The primes that contain an integral ideal, by their rational primes and then as in [`above`](Self::above).
    pub fn containing(&self, ideal: &Lattice) -> Vec<Prime> {
        let least_integer = ideal.denominator_of(self.order.lattice());
        let rational_primes = ideal.algebra.known_primes().prime_divisors(&least_integer);
        let primes = rational_primes.iter().flat_map(|p| self.above(p));
        primes.filter(|prime| prime.lattice().contains(ideal)).collect()
    }
}

/// The matrix that a linear map induces on the quotient by a subspace that it preserves.
fn on_quotient(field: &BigResidues, map: &Matrix, subspace: &Subspace<Integer>) -> Matrix {
    let columns = Vec::from_iter(subspace.free_columns());
    let image = |&row: &usize| {
        let mut image = map[row].to_vec();
        subspace.reduce(field, &mut image);
        Vec::from_iter(columns.iter().map(|&column| image[column].clone()))
    };
    Matrix::with_rows(columns.len(), columns.iter().map(image))
}

impl Order {
    /// The primes of this order that contain the prime number p, by increasing norm. Nothing is factored for this.
    pub fn primes_above(&self, p: &Integer, options: &Options) -> Result<Vec<Prime>> {
        run(options, || {
            pari::require_prime(p)?;
            Ok(Splitting::new(self).above(p))
        })
    }
}

impl OrderIdeal {
    /// The primes of its order that contain this integral ideal, by their characteristic and then by norm. This
    /// factors the least positive integer in it.
    pub fn primes_above(&self, options: &Options) -> Result<Vec<Prime>> {
        run(options, || {
            self.require_integral()?;
            Ok(Splitting::new(self.order()).containing(self.lattice()))
        })
    }

    /// The same ideal as a [`Prime`], if it is one.
    pub fn as_prime(&self, options: &Options) -> Result<Option<Prime>> {
        run(options, || {
            let p = self.lattice().denominator_of(self.ring());
            if !p.is_probable_prime() {
                return Ok(None);
            }
            let primes = self.order().primes_above(&p, options)?;
            Ok(primes.into_iter().find(|prime| prime.lattice() == self.lattice()))
        })
    }
}

impl Prime {
    /// The prime below this one in an order T inside its own: P ∩ T.
    pub fn contraction(&self, suborder: &Order, options: &Options) -> Result<Prime> {
        run(options, || {
            let below = self.ideal().contraction(suborder)?.as_prime(options)?;
            below.ok_or_else(|| Error::Internal("the contraction of a prime is not prime".into()))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Algebra;
    use crate::primes::{Fiber, Place};

    #[test]
    fn the_primes_are_those_below_the_places() {
        let orders = [
            ("(x^2 + 4)(x^2 - 1)", "x"),
            ("x(x - 1)(x - 2)(x - 3)(x - 4)", "x, (x^2 - x)/2, x(x - 1)(x - 2)(x - 3)/24"),
            ("x^6 + x^3 + 1", "2x, 2x^2, x^3, 2x^4"),
            ("x^4 + 6x^2 + 25", "x, 5/x"),
        ];
        for (polynomial, generators) in orders {
            let algebra = Algebra::parse(polynomial).unwrap();
            let order = Order::generated_by(&algebra, &algebra.parse_elements(generators).unwrap()).unwrap();
            let check = || {
                for p in [2, 3, 5, 7, 19].map(Integer::from) {
                    let fibers =
                        Fiber::all(order.lattice(), Place::all_above(algebra.maximal_order(), &p, &p));
                    let primes = Splitting::new(&order).above(&p);
                    assert_eq!(primes.len(), fibers.len());
                    assert!(fibers.iter().all(|fiber| primes.contains(&fiber.prime)));

                    let mut of_degree_one = primes;
                    of_degree_one.retain(|prime| prime.residue_degree() == 1);
                    assert_eq!(Splitting::new(&order).of_degree_up_to(&p, 1), of_degree_one);
                }
                Ok(())
            };
            Options::default().apply(check).unwrap();
        }
    }

    #[test]
    fn the_primes_above_p_are_the_factors_of_the_polynomial_modulo_p() {
        // Modulo 2, 3 and 5 this is x²(x + 1)², (x² + 1)(x + 1)(x + 2) and (x + 1)²(x + 4)².
        let order = Order::parse("(x^2 + 4)(x^2 - 1)").unwrap();
        let ring = order.lattice();
        for (p, expected) in [(2, vec![2, 2]), (3, vec![3, 3, 9]), (5, vec![5, 5])] {
            let primes = order.primes_above(&p.into(), &Options::default()).unwrap();
            let norms = Vec::from_iter(primes.iter().map(Prime::norm));
            assert_eq!(norms, Vec::from_iter(expected.into_iter().map(Integer::from)));
            for prime in &primes {
                assert_eq!(ring.index(prime.lattice()).into_integer(), prime.norm());
                assert_eq!(&(ring * prime.lattice()), prime.lattice());
                assert_eq!(prime.generator_count(prime.lattice()), if p == 3 { 1 } else { 2 });
            }
        }
    }
}
