//! The distinguished basis of Pic(S), in exponents on the generators of Pic(R).

use crate::arithmetic::{AbelianMap, Integer, Matrix, add_multiple, hermite_modulo};
use crate::collections::{append_digits, take_digits};

pub(super) struct PicardBasis {
    /// By increasing order.
    rows: Matrix,
    orders: Vec<Integer>,
    /// From coordinates to the presentation.
    map: AbelianMap,
}

fn lcm<'a>(numbers: impl IntoIterator<Item = &'a Integer>) -> Integer {
    numbers.into_iter().fold(Integer::ONE, |common, number| common.lcm(number))
}

/// The first combination of generators whose order is the exponent n of the group that `quotient` presents.
///
/// The rules count through subsets and then through coefficients, the last of them slowest. So each is settled
/// from the last, as the least choice that the earlier ones can still complete.
fn element_of_largest_order(quotient: &Matrix) -> (Vec<Integer>, Integer) {
    let orders = Vec::from_iter(Matrix::identity(quotient.height()).rows().map(|row| quotient.order_of(row)));
    let (exponent, lcm_of) = (lcm(&orders), |subset: &[usize]| lcm(subset.iter().map(|&t| &orders[t])));
    let mut subset = Vec::from_iter((0..orders.len()).filter(|&t| !orders[t].divides(&lcm(&orders[..t]))));
    for position in (0..subset.len()).rev() {
        let t = subset.remove(position);
        if lcm_of(&subset) != exponent {
            subset.insert(position, t);
        }
    }
    let mut element = vec![Integer::ZERO; orders.len()];
    for (position, &t) in subset.iter().enumerate().rev() {
        element[t] = Integer::ONE;
        while quotient.order_of(&element).lcm(&lcm_of(&subset[..position])) != exponent {
            element[t] += Integer::ONE;
        }
    }
    (element, exponent)
}

impl PicardBasis {
    /// From the vectors of the generators, and the relations of Pic(S).
    pub fn new(generators: &Matrix, relations: &Matrix) -> PicardBasis {
        let (size, count) = (relations.covolume(), generators.height());
        let kernel = AbelianMap::new(generators, relations, &size).kernel();
        let (mut quotient, mut chosen, mut orders) = (kernel.clone(), Matrix::zero(0, count), Vec::new());
        while !quotient.covolume().is_one() {
            let (mut element, order) = element_of_largest_order(&quotient);
            let multiple = Vec::from_iter(element.iter().map(|c| c * &order));
            let earlier = AbelianMap::new(&chosen, &kernel, &size)
                .preimage(&multiple)
                .expect("it is 0 in the quotient");
            let shares = Vec::from_iter(earlier.iter().map(|y| y.divided_by(&order)));
            add_multiple(&mut element, &Integer::from(-1), &chosen.image(&shares));
            for (exponent, generator) in element.iter_mut().zip(Matrix::identity(count).rows()) {
                *exponent = exponent.modulo(&kernel.order_of(generator));
            }
            quotient = hermite_modulo(count, quotient.rows().chain([&element[..]]), &size);
            chosen.push_row(&element);
            orders.insert(0, order);
        }
        let rows = Matrix::with_rows(count, chosen.rows().rev());
        PicardBasis { map: AbelianMap::new(&(&rows * generators), relations, &size), rows, orders }
    }

    /// The exponents of the ideal with this number, which counts from 0.
    pub fn exponents(&self, number: &Integer) -> Vec<Integer> {
        self.rows.image(&take_digits(&mut number.clone(), self.orders.iter()))
    }

    /// Whether that ideal is the one before it times the last of the basis.
    pub fn follows_previous(&self, number: &Integer) -> bool {
        self.orders.last().is_some_and(|order| !order.divides(number))
    }

    /// The number of the class of a vector of the presentation.
    pub fn number(&self, vector: &[Integer]) -> Integer {
        append_digits(
            Integer::ZERO,
            &self.map.preimage(vector).expect("the basis generates"),
            self.orders.iter(),
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;
    use crate::collections::Tuples;

    /// The rules as they are stated.
    fn by_counting(quotient: &Matrix) -> Vec<Integer> {
        let orders =
            Vec::from_iter(Matrix::identity(quotient.height()).rows().map(|row| quotient.order_of(row)));
        let kept = Vec::from_iter((0..orders.len()).filter(|&t| !orders[t].divides(&lcm(&orders[..t]))));
        let subset =
            |bits: usize| Vec::from_iter((0..kept.len()).filter(|i| bits >> i & 1 == 1).map(|i| kept[i]));
        let subset =
            (0..).map(subset).find(|subset| lcm(subset.iter().map(|&t| &orders[t])) == lcm(&orders)).unwrap();
        let element = |tuple: Vec<usize>| {
            let mut element = vec![Integer::ZERO; orders.len()];
            subset.iter().rev().zip(tuple).for_each(|(&t, c)| element[t] = (c + 1).into());
            element
        };
        let tuples = Tuples::new(subset.iter().rev().map(|&t| orders[t].to_usize().unwrap() - 1));
        tuples.all().map(element).find(|element| quotient.order_of(element) == lcm(&orders)).unwrap()
    }

    #[test]
    fn the_greedy_choice_is_the_first() {
        let (mut random, modulus) = (Random::new(1), Integer::from(2 * 2 * 3 * 5 * 7));
        for _ in 0..400 {
            let mut entry =
                |_, _| [2, 3, 5, 7, 2].map(|p| [1, p][random.below(2)]).iter().product::<usize>().into();
            let images = Matrix::from_fn(4, 2, &mut entry);
            let quotient = AbelianMap::new(&images, &Matrix::zero(0, 2), &modulus).kernel();
            assert_eq!(element_of_largest_order(&quotient).0, by_counting(&quotient));
        }
    }
}
