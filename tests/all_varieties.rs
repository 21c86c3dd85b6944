//! The abelian varieties of the isogeny classes that have a repeated factor, or are neither ordinary nor over a prime
//! field; and a-numbers.

use std::collections::BTreeMap;

use common::*;
use icm::{AnyIsogenyClass, Error, Integer, IsogenyClass, IsogenyClasses, VarietyCounts};
use serde_json::{Value, json};

fn class(text: &str) -> AnyIsogenyClass {
    AnyIsogenyClass::parse(text, &options()).unwrap()
}

fn counts(class: &AnyIsogenyClass, extension: usize) -> VarietyCounts {
    class.counts(&1.into(), extension, &options()).unwrap()
}

/// The items of a list whose order does not matter, or a number by itself.
fn sorted(value: &Value) -> Vec<String> {
    let Some(items) = value.as_array() else { return vec![value.to_string()] };
    let mut texts = Vec::from_iter(items.iter().map(Value::to_string));
    texts.sort();
    texts
}

#[test]
fn known_counts() {
    for case in cases("all-varieties") {
        if let Some(word) = case["refusal"].as_str() {
            assert_refused(AnyIsogenyClass::parse(case["args"][1].as_str().unwrap(), &options()), word);
            continue;
        }
        let class = class(case["weil"].as_str().unwrap());
        assert_eq!(case["expect"]["classes"], small(class.size()), "{case}");
        if !class.is_square_free() {
            assert_eq!(all(class.modules().unwrap().bases(&options())).len(), small(class.size()));
            continue;
        }

        let counts = counts(&class, 1);
        let group = |(invariants, count): (&Vec<Integer>, _)| {
            json!([Vec::from_iter(invariants.iter().map(small)), small(count)])
        };
        let a_numbers = counts.a_numbers.iter().map(|(a_number, count)| json!([a_number, small(count)]));
        let found = json!({
            "classes": small(&counts.classes),
            "endomorphism_rings": small(&counts.endomorphism_rings),
            "a_numbers": Value::from_iter(a_numbers),
            "point_groups": Value::from_iter(counts.point_groups.iter().map(group)),
        });
        for (key, expected) in case["expect"].as_object().unwrap() {
            assert_eq!(sorted(&found[key]), sorted(expected), "{key} in {case}");
        }
    }
}

#[test]
fn the_counts_of_the_rings_add_up() {
    // Four with Dieudonné lattices, then one over a prime field and an ordinary one.
    for label in ["2.4.a_e", "2.125.e_by", "3.4.b_i_e", "3.9.c_m_bk", "2.3.a_ad", "2.5.a_g"] {
        let class = class(label);
        let mut sum = VarietyCounts::default();
        let rings = all(class.endomorphism_rings(&options()));
        for ring in &rings {
            let own = class.counts_with_ring(ring, &1.into(), 2, &options()).unwrap();
            assert!(!own.classes.is_zero());
            sum.classes += own.classes;
            sum.endomorphism_rings += own.endomorphism_rings;
            for (group, count) in own.point_groups {
                *sum.point_groups.entry(group).or_default() += count;
            }
            for (a_number, count) in own.a_numbers {
                *sum.a_numbers.entry(a_number).or_default() += count;
            }
            if let Some(own) = own.surfaces {
                let surfaces = sum.surfaces.get_or_insert_default();
                surfaces.jacobians += own.jacobians;
                surfaces.products += own.products;
                surfaces.restrictions += own.restrictions;
            }
        }
        let mut total = counts(&class, 2);
        // The sum leaves these out.
        total.polarizations = None;
        assert_eq!(sum, total, "{label}");
        assert_eq!(*rings.last().unwrap(), class.order().maximal_order(&options()).unwrap());

        for overorder in all(class.order().overorders(&options()).unwrap().iter(&options())) {
            let own = class.counts_with_ring(&overorder, &1.into(), 1, &options()).unwrap();
            assert_eq!(own.classes.is_zero(), !rings.contains(&overorder));
        }
    }
}

/// By a theorem of Xue, Yang and Yu, multiplying the Frobenius by p keeps the number of superspecial varieties, which
/// are those with the a-number g. Over F_p that number comes from ideals, and over F_(p³) from Dieudonné lattices.
#[test]
fn p_times_the_frobenius_has_as_many_superspecial_varieties() {
    for (dimension, p) in [(1, 7), (2, 2), (2, 3), (2, 5), (3, 2), (3, 3)] {
        let mut compared = 0;
        for listed in
            IsogenyClasses::new(dimension, &p.into(), &options()).unwrap().only_square_free().iter(&options())
        {
            let listed = listed.unwrap();
            if listed.slopes.iter().any(|slope| slope.to_string() != "1/2") {
                continue;
            }
            // p^2g h(x/p), whose roots are p times those of h.
            let scaled = format!(
                "{p}^{} ({})",
                2 * dimension,
                listed.weil_polynomial.to_string().replace('x', &format!("(x/{p})"))
            );
            let [small_field, large_field] =
                [class(&listed.label), class(&scaled)].map(|class| counts(&class, 1).a_numbers);
            assert_eq!(small_field[&dimension], large_field[&dimension], "{}", listed.label);
            compared += 1;
        }
        assert!(compared > 0);
    }
}

/// The a-number is 0 for p-rank g, and 1 for p-rank g − 1. With p-rank 0 the maximal order gives a larger one.
#[test]
fn the_a_numbers_over_a_prime_field_are_those_of_the_varieties() {
    for (label, expected) in
        [("2.5.a_g", vec![0]), ("2.3.b_a", vec![1]), ("2.3.a_a", vec![1, 2]), ("3.2.a_a_c", vec![1, 2])]
    {
        let class = IsogenyClass::parse(label, &options()).unwrap();
        let mut listed = BTreeMap::<usize, Integer>::new();
        for variety in all(class.iter(&options())) {
            *listed.entry(variety.a_number(&options()).unwrap()).or_default() += Integer::ONE;
        }
        assert_eq!(Vec::from_iter(listed.keys().copied()), expected, "{label}");
        assert_eq!(class.counts(&1.into(), 1, &options()).unwrap().a_numbers, listed);
    }
}

#[test]
fn what_the_theory_does_not_give_is_undecided_or_refused() {
    let is_undecided =
        |error: Error, cause: &str| matches!(error, Error::Undecided(message) if message.contains(cause));
    let surfaces = class("2.4.a_e");
    assert!(is_undecided(surfaces.ideal_classes().unwrap_err(), "neither ordinary nor over a prime field"));
    assert!(is_undecided(surfaces.modules().err().unwrap(), "not modules"));
    assert_refused(surfaces.counts(&0.into(), 1, &options()), "at least 1");
    assert_refused(surfaces.counts(&1.into(), 0, &options()), "at least 1");

    let square = class("(x^2 - x + 4)^2 (x^2 + x + 4)");
    assert_eq!(square.modules().unwrap().ranks(), [2, 1]);
    assert!(is_undecided(square.ideal_classes().unwrap_err(), "repeated factor"));
    assert!(is_undecided(square.counts(&1.into(), 1, &options()).unwrap_err(), "repeated factor"));
    assert_refused(square.counts(&1.into(), 0, &options()), "at least 1");
    assert!(is_undecided(square.endomorphism_rings(&options()).unwrap_err(), "repeated factor"));

    assert_refused(
        AnyIsogenyClass::parse("(x^2 + 9)^2", &options()),
        "neither ordinary nor over a prime field",
    );
    assert_refused(AnyIsogenyClass::parse("(x^2 - 5)^2", &options()), "real eigenvalue");
    assert_refused(
        AnyIsogenyClass::new(surfaces.order().algebra(), &polynomial("x^2 + 4"), &options()),
        "different algebras",
    );
}

#[test]
fn too_many_lattices_stop_at_the_limits_and_say_so() {
    let limited = [
        ("x^4 + 2^400", options()),
        ("x^4 + 2^32", options().with_memory_limit(10 << 20)),
        ("x^4 + 1009^6", options().with_memory_limit(100 << 20)),
    ];
    for (text, options) in limited {
        let error = AnyIsogenyClass::parse(text, &options).unwrap_err();
        assert!(
            matches!(&error, Error::LimitReached(cause) if cause.contains("Dieudonné lattices")),
            "{text}: {error}"
        );
    }
    // An elliptic curve needs no search, however large the field. Its ring is Z[i], with one class (Waterhouse).
    assert_eq!(*class("x^2 + 2^200").size(), 1.into());
}
