//! Ideals of a given order: primes, decompositions, congruences, quotients and lists, by their defining identities.

use std::collections::HashSet;

use common::*;
use icm::{Element, Ideals, Integer, Order, OrderIdeal};

fn whole(order: &Order) -> OrderIdeal {
    OrderIdeal::new(order, order.as_ideal()).unwrap()
}

fn is_congruent(first: &Element, second: &Element, modulus: &OrderIdeal) -> bool {
    modulus.as_ideal().contains_element(&(first - second)).unwrap()
}

/// Some seeded integral ideals of each of the varied orders.
fn for_each_ideal(seed: u64, mut check: impl FnMut(&OrderIdeal, &mut Random)) {
    let mut random = Random(seed);
    let without_x = Order::from_fields(&[polynomial("x^2 + 4"), polynomial("x^2 + 4")]).unwrap();
    for order in varied_orders().into_iter().chain([without_x]) {
        for _ in 0..6 {
            check(&random.integral_ideal(&order), &mut random);
        }
    }
}

#[test]
fn an_ideal_means_what_the_textbooks_mean() {
    let order = Order::parse("x^2 + 20").unwrap();
    let prime = ideal(&order, "2, x");
    assert!(!prime.is_invertible());
    assert_eq!(prime.power(&0.into()).unwrap(), whole(&order));
    assert_eq!(prime.power(&2.into()).unwrap().norm().to_string(), "8");
    assert_refused(prime.power(&(-1).into()), "not invertible");

    let maximal = order.maximal_order(&options()).unwrap();
    assert_eq!(prime.extension(&maximal).unwrap(), ideal(&maximal, "2"));
    assert_eq!(ideal(&maximal, "2, 1 + x/2").contraction(&order).unwrap(), prime);
    assert_refused(prime.product(&whole(&maximal)), "different orders");
    assert_refused(prime.contraction(&maximal), "lies in its own");
    assert_refused(OrderIdeal::new(&maximal, order.as_ideal()), "not an ideal of the order");
    assert_eq!(shrunk("x^2 + 1", 4).product(&shrunk("x^2 + 1", 6)).unwrap(), shrunk("x^2 + 1", 2));
}

#[test]
fn the_primary_components_multiply_back_to_the_ideal() {
    for_each_ideal(1, |ideal, _| {
        let mut product = whole(ideal.order());
        for (prime, component) in ideal.primary_decomposition(&options()).unwrap() {
            assert_eq!(component.primes_above(&options()).unwrap(), [prime]);
            product = product.product(&component).unwrap();
        }
        assert_eq!(product, *ideal);
    });
}

#[test]
fn a_product_of_primes_has_those_factors_and_valuations() {
    for_each_ideal(2, |ideal, random| {
        let mut factors = Vec::new();
        let mut product = whole(ideal.order());
        for prime in ideal.primes_above(&options()).unwrap() {
            assert_eq!(prime.is_invertible(), prime.ideal().is_invertible());
            let exponent =
                Integer::from([1, 2, 3, -1, -2][random.below(if prime.is_invertible() { 5 } else { 3 })]);
            product = product.product(&prime.ideal().power(&exponent).unwrap()).unwrap();
            factors.push((prime, exponent));
        }
        assert_eq!(product.factorization(&options()).unwrap(), factors);

        let element = random.element(ideal.order().algebra());
        for (prime, exponent) in factors.iter().filter(|(prime, _)| prime.is_invertible()) {
            let of_multiple = prime.valuation(&product.scaled(&element).unwrap()).unwrap();
            assert_eq!(of_multiple, exponent + prime.valuation_of_element(&element).unwrap());
        }
    });
}

#[test]
fn what_makes_no_sense_is_refused() {
    let order = Order::parse("(x^2 + 20)(x - 1)").unwrap();
    let algebra = order.algebra();
    for number in [-3, 0, 1, 91] {
        assert_refused(order.primes_above(&number.into(), &options()), "not a prime number");
    }
    let fractional = ideal(&order, "1/2");
    assert_refused(fractional.primary_decomposition(&options()), "not integral");
    assert_refused(fractional.quotient_units(&options()), "not integral");
    assert_refused(fractional.ray_class_group(&[], &options()), "not integral");
    assert_refused(ideal(&order, "2").factorization(&options()), "not a product of primes");
    assert_refused(order.as_ideal().quotient(fractional.as_ideal(), &options()), "does not lie in");
    assert_refused(order.ideals_of_norm(&0.into(), &options()), "not positive");
    assert_eq!(fractional.as_prime(&options()).unwrap(), None);
    assert_eq!(ideal(&order, "2").as_prime(&options()).unwrap(), None);

    let [singular, rational] =
        ["2, x", "2, x - 1"].map(|own| ideal(&order, own).as_prime(&options()).unwrap().unwrap());
    assert_refused(singular.valuation(&fractional), "not invertible");
    assert_refused(singular.residue(&element(algebra, "x/2")), "has no residue");
    assert_refused(rational.valuation_of_element(&element(algebra, "x - 1")), "infinite");
    assert_eq!(rational.valuation_of_element(&element(algebra, "(x^2 + 20)/8")).unwrap(), (-3).into());
    assert_eq!(rational.valuation_of_element(&element(algebra, "32(x^2 + 20)/3")).unwrap(), 5.into());
}

#[test]
fn a_residue_is_the_element_as_a_polynomial_in_t() {
    for_each_ideal(3, |ideal, random| {
        let order = ideal.order();
        for prime in ideal.primes_above(&options()).unwrap() {
            let member = random.member(order.as_ideal());
            let residue = prime.residue(&member).unwrap();
            assert!(is_congruent(&prime.lift(&residue).unwrap(), &member, &prime.ideal()));

            // The element is the polynomial in t that its residue says, and t is a root of the residue polynomial.
            let degree = prime.residue_degree();
            if degree > 1 {
                let t = prime.lift(&Vec::from_iter((0..degree).map(|i| usize::from(i == 1).into()))).unwrap();
                let algebra = order.algebra();
                let step = |value: Element, coefficient: &Integer| {
                    &(&value * &t) + &algebra.scalar(coefficient.clone())
                };
                let value_at_t =
                    |coefficients: &[Integer]| coefficients.iter().rev().fold(algebra.scalar(0), step);
                assert!(is_congruent(&value_at_t(&residue), &member, &prime.ideal()));
                let value = value_at_t(prime.residue_polynomial().coefficients());
                assert!(prime.ideal().as_ideal().contains_element(&value).unwrap());
            }
        }
    });
}

#[test]
fn each_prime_lies_below_one_of_the_maximal_order() {
    for order in varied_orders() {
        let maximal = order.maximal_order(&options()).unwrap();
        for p in [2, 3].map(Integer::from) {
            let above = maximal.primes_above(&p, &options()).unwrap();
            let below = HashSet::from_iter(
                above.iter().map(|prime| prime.contraction(&order, &options()).unwrap().ideal()),
            );
            let primes = order.primes_above(&p, &options()).unwrap();
            assert_eq!(below, HashSet::<OrderIdeal>::from_iter(primes.iter().map(|prime| prime.ideal())));
        }
    }
}

#[test]
fn the_chinese_remainder_solves_every_system_that_has_a_solution() {
    for_each_ideal(4, |first, random| {
        let order = first.order();
        let second = random.integral_ideal(order);
        let solution = random.member(order.as_ideal());
        let congruences =
            [first, &second].map(|own| (&solution + &random.member(own.as_ideal()), own.clone()));
        let found = OrderIdeal::chinese_remainder(&congruences).unwrap();
        assert!(is_congruent(&found, &solution, &first.intersection(&second).unwrap()));

        let other = [(order.algebra().scalar(0), first.clone()), (order.algebra().scalar(1), second.clone())];
        assert_eq!(
            OrderIdeal::chinese_remainder(&other).is_ok(),
            first.sum(&second).unwrap() == whole(order)
        );
    });
}

#[test]
fn few_generators_generate() {
    for_each_ideal(5, |ideal, random| {
        let order = ideal.order();
        let ideal = ideal.product(&OrderIdeal::new(order, &random.ideal(order)).unwrap()).unwrap();
        let generators = ideal.generators(&options()).unwrap();
        assert_eq!(OrderIdeal::generated_by(order, &generators).unwrap(), ideal);

        let mut needed = 2;
        for prime in OrderIdeal::new(order, &order.conductor(&options()).unwrap())
            .unwrap()
            .primes_above(&options())
            .unwrap()
        {
            let multiples = ideal.product(&prime.ideal()).unwrap();
            let top = ideal.as_ideal().quotient(multiples.as_ideal(), &options()).unwrap();
            needed = needed.max(top.invariants().len() / prime.residue_degree());
        }
        assert!(generators.len() <= needed, "{ideal} in {order}");
    });
}

#[test]
fn every_invertible_class_has_a_member_coprime_to_any_ideal() {
    for_each_ideal(6, |other, random| {
        let order = other.order();
        let picard = order.picard_group(&options()).unwrap();
        let lattice = picard.ideal(&random.coordinates(picard.invariants()), &options()).unwrap();
        let ideal = OrderIdeal::new(order, &lattice).unwrap();
        let (coprime, multiplier) = ideal.coprime_representative(other, &options()).unwrap();
        assert_eq!(ideal.scaled(&multiplier).unwrap(), coprime);
        assert_eq!(coprime.sum(other).unwrap(), whole(order));
    });
}

#[test]
fn the_logarithm_of_a_quotient_inverts_the_exponential() {
    for_each_ideal(7, |ideal, random| {
        let order = ideal.order();
        let additive = order.as_ideal().quotient(ideal.as_ideal(), &options()).unwrap();
        assert_eq!(additive.size(), *ideal.norm().numerator());
        let units = ideal.quotient_units(&options()).unwrap();

        let operations: [fn(&Element, &Element) -> icm::Result<Element>; 2] =
            [Element::sum, Element::product];
        for (group, operation) in [additive, units].iter().zip(operations) {
            let first = random.coordinates(group.invariants());
            let second = random.coordinates(group.invariants());
            let [a, b] = [&first, &second].map(|own| group.element(own, &options()).unwrap());
            let result = &operation(&a, &b).unwrap() + &random.member(ideal.as_ideal());
            let logarithm = group.logarithm(&result, &options()).unwrap();
            assert_eq!(logarithm, sum_of_coordinates(&first, &second, group.invariants()));
            assert!(is_congruent(&group.element(&logarithm, &options()).unwrap(), &result, ideal));
        }
    });
}

#[test]
fn a_unit_modulo_an_ideal_may_have_a_denominator() {
    let order = Order::parse("x^2 + 20").unwrap();
    let units = ideal(&order, "24").quotient_units(&options()).unwrap();
    let logarithm = |text| units.logarithm(&element(order.algebra(), text), &options());
    assert_eq!(logarithm("(x + 3)/5").unwrap(), logarithm("5(x + 3)").unwrap());
    assert_refused(logarithm("x"), "not a unit modulo");
    assert_refused(logarithm("1 + x/2"), "not a unit modulo");
}

/// The members, once they are seen to be distinct ideals and to match the counts.
fn checked_members(ideals: &Ideals) -> Vec<OrderIdeal> {
    let members = all(ideals.iter(&options()));
    assert_eq!(HashSet::<&OrderIdeal>::from_iter(&members).len(), small(ideals.size()));
    assert_eq!(
        members.iter().filter(|member| member.is_invertible()).count(),
        small(ideals.invertible_count())
    );
    assert!(members.iter().all(|member| OrderIdeal::new(ideals.order(), member.as_ideal()).is_ok()));
    members
}

#[test]
fn the_ideals_up_to_a_bound_are_those_of_each_norm_in_turn() {
    for order in varied_orders() {
        let mut in_turn = Vec::new();
        for norm in (1..=36).map(Integer::from) {
            let members = checked_members(&order.ideals_of_norm(&norm, &options()).unwrap());
            assert!(members.iter().all(|member| member.is_integral() && *member.norm().numerator() == norm));
            in_turn.extend(members);
        }
        assert_eq!(checked_members(&order.ideals_up_to(&36.into(), &options()).unwrap()), in_turn);
        assert!(order.ideals_up_to(&0.into(), &options()).unwrap().size().is_zero());
    }
}

#[test]
fn the_ideals_between_two_are_found_among_all() {
    for polynomial in ["x^2 + 324", "x(x - 4)(x + 12)", "x^3 - 54"] {
        let order = Order::parse(polynomial).unwrap();
        let candidates = all(order.ideals_up_to(&216.into(), &options()).unwrap().iter(&options()));
        let mut random = Random(8);
        for _ in 0..20 {
            let lower = &candidates[random.below(candidates.len())];
            let upper = lower.sum(&candidates[random.below(candidates.len())]).unwrap();
            let is_between = |ideal: &&OrderIdeal| {
                upper.as_ideal().contains(ideal.as_ideal()).unwrap()
                    && ideal.as_ideal().contains(lower.as_ideal()).unwrap()
            };
            let found = checked_members(&upper.ideals_between(lower, &options()).unwrap());
            let expected = HashSet::<&OrderIdeal>::from_iter(candidates.iter().filter(is_between));
            assert_eq!(HashSet::from_iter(&found), expected);
        }
    }
}

#[test]
fn a_huge_set_is_counted_without_being_built() {
    // 5 and 13 split in Z[i], so each gives one more choice than its exponent.
    let norm = icm::text::read_integer("5^999 * 13^99").unwrap();
    let ideals = Order::parse("x^2 + 1").unwrap().ideals_of_norm(&norm, &options()).unwrap();
    assert_eq!(*ideals.size(), 100_000.into());
    assert_eq!(*ideals.iter(&options()).unwrap().get(&54_321.into()).unwrap().norm().numerator(), norm);
}
