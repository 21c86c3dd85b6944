//! The distinguished basis of Pic(S), for an overorder S, and with it the j of a label.
//!
//! The generating primes g_t of Pic(R) generate Pic(S) too. The basis is a list of products of them that writes Pic(S)
//! as a direct sum of cyclic groups. Its members are chosen greedily, the largest order first, each in the quotient by
//! the earlier ones (docs/labels.md):
//!
//! 1. Drop each g_t whose order divides the least common multiple of the orders before it.
//! 2. Take the first subset of the rest, in binary counting, whose orders have the exponent as their least common
//!    multiple.
//! 3. Take the first positive coefficients on it that give an element of that order, the last moving slowest.
//! 4. Subtract a combination of the earlier members, so that it has the same order in Pic(S).
//! 5. Reduce each coefficient modulo the order of its g_t.
//!
//! Then j − 1 has the coordinates of a class as its digits.

use super::generators::{OfPrimes, PrimeExponents};
use crate::arithmetic::{AbelianGroup, AbelianMap, GroupElement, Integer, LinearMap};
use crate::collections::{append_digits, take_digits};
use crate::picard::{OfPicard, PicardClass};

/// The members of the basis.
enum OfBasis {}

pub(super) struct PicardBasis {
    /// The members, by increasing order.
    members: LinearMap<OfBasis, OfPrimes>,
    orders: Vec<Integer>,
    to_picard_group: AbelianMap<OfBasis, OfPicard>,
}

fn generator_orders(group: &AbelianGroup<OfPrimes>) -> Vec<Integer> {
    (0..group.rank()).map(|t| group.order_of(&PrimeExponents::generator(group.rank(), t))).collect()
}

/// Step 1: the t whose order does not divide the least common multiple of the earlier ones.
fn useful_generators(orders: &[Integer]) -> Vec<usize> {
    (0..orders.len()).filter(|&t| !orders[t].divides(&Integer::lcm_of(&orders[..t]))).collect()
}

/// Steps 1 to 3: the first combination of the g_t whose order is the exponent of the group.
///
/// The rules count through subsets and then through coefficients, the last of them slowest. So each is settled
/// from the last, as the least choice that the earlier ones can still complete.
fn element_of_largest_order(group: &AbelianGroup<OfPrimes>) -> PrimeExponents {
    let orders = generator_orders(group);
    let exponent = Integer::lcm_of(&orders);
    let lcm_over = |subset: &[usize]| Integer::lcm_of(subset.iter().map(|&t| &orders[t]));

    let mut subset = useful_generators(&orders);
    for position in (0..subset.len()).rev() {
        let t = subset.remove(position);
        if lcm_over(&subset) != exponent {
            subset.insert(position, t);
        }
    }

    let mut element = PrimeExponents::zero(group.rank());
    for (position, &t) in subset.iter().enumerate().rev() {
        let from_earlier = lcm_over(&subset[..position]);
        element.exponents_mut()[t] = Integer::ONE;
        while group.order_of(&element).lcm(&from_earlier) != exponent {
            element.exponents_mut()[t] += Integer::ONE;
        }
    }
    element
}

impl PicardBasis {
    /// `classes` takes each g_t to its class in `picard_group`, which is Pic(S).
    pub fn new(
        classes: &LinearMap<OfPrimes, OfPicard>,
        picard_group: &AbelianGroup<OfPicard>,
    ) -> PicardBasis {
        // Pic(S) again, now on the generators g_t.
        let group = AbelianMap::new(classes, picard_group).kernel().quotient();
        let generator_orders = generator_orders(&group);

        let mut chosen: Vec<PrimeExponents> = Vec::new();
        let mut orders = Vec::new();
        let mut quotient = group.clone();
        while !quotient.is_trivial() {
            let mut member = element_of_largest_order(&quotient);
            let order = quotient.order_of(&member);

            // Step 4: the earlier members correct it, so that it has this order in Pic(S) too. The division is exact
            // because each of them had the largest order in its quotient.
            let earlier = LinearMap::<OfBasis, OfPrimes>::new(group.rank(), chosen.iter().cloned());
            let multiple = AbelianMap::new(&earlier, &group).preimage(&member.times(&order));
            let multiple = multiple.expect("it is 0 modulo the earlier members");
            let shares = multiple.exponents().iter().map(|coefficient| coefficient.divided_by(&order));
            member -= &earlier.apply(&GroupElement::new(shares.collect()));

            // Step 5.
            for (exponent, generator_order) in member.exponents_mut().iter_mut().zip(&generator_orders) {
                *exponent = exponent.modulo(generator_order);
            }

            quotient = quotient.modulo([member.clone()]);
            chosen.push(member);
            orders.push(order);
        }

        orders.reverse();
        let members = LinearMap::new(group.rank(), chosen.into_iter().rev());
        PicardBasis {
            to_picard_group: AbelianMap::new(&members.then(classes), picard_group),
            members,
            orders,
        }
    }

    /// The distinguished product of the g_t in the class with the number j − 1.
    pub fn exponents(&self, number: &Integer) -> PrimeExponents {
        self.members.apply(&GroupElement::new(take_digits(&mut number.clone(), self.orders.iter())))
    }

    /// Whether that product is the one before it times the last member of the basis.
    pub fn follows_previous(&self, number: &Integer) -> bool {
        self.orders.last().is_some_and(|order| !order.divides(number))
    }

    /// The j − 1 of a class.
    pub fn number(&self, class: &PicardClass) -> Integer {
        let coordinates = self.to_picard_group.preimage(class).expect("the basis generates");
        append_digits(Integer::ZERO, coordinates.exponents(), self.orders.iter())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Matrix, Random};
    use crate::collections::Tuples;

    /// The rules as they are stated.
    fn by_counting(group: &AbelianGroup<OfPrimes>) -> PrimeExponents {
        let orders = generator_orders(group);
        let exponent = Integer::lcm_of(&orders);
        let kept =
            Vec::from_iter((0..orders.len()).filter(|&t| !orders[t].divides(&Integer::lcm_of(&orders[..t]))));
        let subset =
            |bits: usize| Vec::from_iter((0..kept.len()).filter(|i| bits >> i & 1 == 1).map(|i| kept[i]));
        let is_enough = |subset: &Vec<usize>| Integer::lcm_of(subset.iter().map(|&t| &orders[t])) == exponent;
        let subset = (0..).map(subset).find(is_enough).unwrap();
        let element = |tuple: Vec<usize>| {
            let mut exponents = vec![Integer::ZERO; orders.len()];
            subset.iter().rev().zip(tuple).for_each(|(&t, c)| exponents[t] = (c + 1).into());
            PrimeExponents::new(exponents)
        };
        let tuples = Tuples::new(subset.iter().rev().map(|&t| orders[t].to_usize().unwrap() - 1));
        tuples.all().map(element).find(|element| group.order_of(element) == exponent).unwrap()
    }

    #[test]
    fn the_greedy_choice_is_the_first() {
        let mut random = Random::new(1);
        let target = AbelianGroup::<OfPicard>::with_orders(&[420.into(), 420.into()]);
        for _ in 0..400 {
            let mut entry =
                |_, _| [2, 3, 5, 7, 2].map(|p| [1, p][random.below(2)]).iter().product::<usize>().into();
            let images = LinearMap::from_matrix(Matrix::from_fn(4, 2, &mut entry));
            let group = AbelianMap::new(&images, &target).kernel().quotient();
            assert_eq!(element_of_largest_order(&group), by_counting(&group));
        }
    }
}
