//! Every case in `tests/data`.

mod common;

use common::*;
use icm::{Integer, conjugacy};

fn check_orders(file: &str) {
    for case in cases(file) {
        let order = order(case["polynomial"].as_str().unwrap(), &generators(&case));
        for (key, expected) in case["expect"].as_object().unwrap() {
            let found = match (key.as_str(), case["rank"].as_u64()) {
                ("index", _) => order.index(&options()).map(|index| index.to_string()),
                ("overorders", _) => {
                    order.overorders(&options()).map(|overorders| overorders.size().to_string())
                }
                ("inclusions", _) => order
                    .overorders(&options())
                    .and_then(|all| all.inclusion_count(&options()))
                    .map(|count| count.to_string()),
                ("weak_classes", _) => {
                    order.weak_classes(&options()).map(|classes| classes.size().to_string())
                }
                ("picard", _) => order
                    .picard_group(&options())
                    .map(|group| format!("{:?}", group.invariants()).replace(' ', "")),
                ("picard_size", _) => order
                    .picard_group(&options())
                    .map(|group| group.invariants().iter().product::<Integer>().to_string()),
                (_, rank) => order
                    .module_classes(rank.unwrap_or(1) as usize, &options())
                    .map(|classes| classes.size().to_string()),
            };
            assert_eq!(found, Ok(expected.to_string()), "{key} in {case}");
        }
    }
}

#[test]
fn published_orders() {
    check_orders("published-orders");
}

#[test]
fn published_powers() {
    check_orders("published-powers");
}

#[test]
fn reference_orders() {
    check_orders("reference-orders");
}

#[test]
fn weil_polynomials() {
    check_orders("weil-g3-q3");
}

#[test]
fn published_and_reference_pairs() {
    for case in [cases("published-pairs"), cases("reference-pairs")].concat() {
        let [a, b] = ["a", "b"].map(|key| matrix(&case[key].to_string()));
        let conjugate = conjugacy(&a, &b, &options()).unwrap().is_conjugate();
        assert_eq!(conjugate, case["expect"]["conjugate"], "{case}");
        if conjugate {
            checked_conjugator(&a, &b);
        }
    }
}
