//! Every case in `tests/data`.

use common::*;
use icm::{Order, conjugacy};

fn answer(order: &Order, rank: usize, key: &str) -> icm::Result<String> {
    let options = &options();
    Ok(match key {
        "index" => order.index(options)?.to_string(),
        "overorders" => order.overorders(options)?.size().to_string(),
        "inclusions" => order.overorders(options)?.inclusion_count(options)?.to_string(),
        "weak_classes" => order.weak_classes(options)?.size().to_string(),
        "picard" => format!("{:?}", order.picard_group(options)?.invariants()).replace(' ', ""),
        "picard_size" => order.picard_group(options)?.size().to_string(),
        "classes" => order.module_classes(rank, options)?.size().to_string(),
        _ => panic!("the key {key:?} is unknown"),
    })
}

fn check_orders(file: &str) {
    for case in cases(file) {
        let order = order(case["polynomial"].as_str().unwrap(), &generators(&case));
        let rank = case["rank"].as_u64().unwrap_or(1) as usize;
        for (key, expected) in case["expect"].as_object().unwrap() {
            assert_eq!(answer(&order, rank, key), Ok(expected.to_string()), "{key} in {case}");
        }
    }
}

#[test]
#[should_panic(expected = "is unknown")]
fn a_misspelt_key_is_not_taken_for_another() {
    let _ = answer(&order("x^2 + 5", "x"), 1, "clases");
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
