//! On maximal orders, the primes, the ideals and the groups are those of PARI.

use common::*;
use icm::{Algebra, Integer, Order};
use serde_json::{Value, json};

fn fields() -> impl Iterator<Item = (Order, Value)> {
    cases("maximal-orders").into_iter().map(|case| {
        let algebra = Algebra::parse(case["polynomial"].as_str().unwrap()).unwrap();
        (Order::new(&algebra).maximal_order(&options()).unwrap(), case)
    })
}

fn list(integers: &[Integer]) -> Value {
    integers.iter().map(small).collect()
}

#[test]
fn prime_numbers_split_as_in_idealprimedec() {
    for (order, case) in fields() {
        for (number, p) in [2, 3, 5, 7, 11, 13, 17, 19].into_iter().enumerate() {
            let factors = ideal(&order, &p.to_string()).factorization(&options()).unwrap();
            let mut found =
                Vec::from_iter(factors.iter().map(|(prime, e)| [prime.residue_degree(), small(e)]));
            found.sort_unstable();
            assert_eq!(json!(found), case["idealprimedec"][number], "{p} in {order}");
        }
    }
}

#[test]
fn there_are_as_many_ideals_of_each_norm_as_in_ideallist() {
    for (order, case) in fields() {
        let mut counts = vec![0; case["ideallist"].as_array().unwrap().len()];
        for ideal in all(order.ideals_up_to(&counts.len().into(), &options()).unwrap().iter(&options())) {
            counts[small(ideal.norm().numerator()) - 1] += 1;
        }
        assert_eq!(json!(counts), case["ideallist"], "{order}");
    }
}

#[test]
fn the_groups_are_those_of_idealstar_bnfnarrow_and_bnrinit() {
    for (order, case) in fields() {
        assert_eq!(
            list(order.narrow_class_group(&options()).unwrap().invariants()),
            case["bnfnarrow"],
            "{case}"
        );
        let real_count = order.algebra().real_place_count(&options()).unwrap();
        for expected in case["moduli"].as_array().unwrap() {
            let modulus = ideal(&order, expected["generators"].as_str().unwrap());
            let units = modulus.quotient_units(&options()).unwrap();
            assert_eq!(list(units.invariants()), expected["idealstar"], "{expected} in {case}");

            // PARI too sorts the real places by the image of x.
            for (number, count) in [0, real_count.min(1), real_count].into_iter().enumerate() {
                let group = modulus.ray_class_group(&Vec::from_iter(0..count), &options()).unwrap();
                assert_eq!(list(group.invariants()), expected["bnrinit"][number], "{expected} in {case}");
            }
        }
    }
}

#[test]
fn the_regulators_agree_to_twenty_decimals() {
    for (order, case) in fields() {
        let regulator = order.unit_group(&options()).unwrap().regulator(100, &options()).unwrap();
        let expected = icm::text::read_integer(case["regulator"].as_str().unwrap()).unwrap();
        let error =
            regulator.numerator() * Integer::from(10i128.pow(20)) - expected * regulator.denominator();
        assert!(error.abs() <= *regulator.denominator(), "{regulator} in {case}");
    }
}
