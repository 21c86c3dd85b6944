//! Counting and listing the isogeny classes of a dimension.

use common::*;
use icm::{AnyIsogenyClass, Error, Integer, IsogenyClasses, IsogenyInvariants, Polynomial};
use serde_json::json;

fn classes(dimension: usize, q: u64) -> IsogenyClasses {
    IsogenyClasses::new(dimension, &q.into(), &options()).unwrap()
}

fn listed(classes: &IsogenyClasses) -> Vec<IsogenyInvariants> {
    classes.iter(&options()).map(Result::unwrap).collect()
}

#[test]
fn known_counts() {
    for case in cases("isogeny-classes") {
        let [dimension, q] =
            [1, 2].map(|position| case["args"][position].as_str().unwrap().parse::<u64>().unwrap());
        let counts = classes(dimension as usize, q).counts(&options()).unwrap();
        let found = json!({
            "isogeny_classes": small(&counts.classes),
            "ordinary": small(&counts.ordinary),
            "simple": small(&counts.simple),
        });
        for (key, expected) in case["expect"].as_object().unwrap() {
            assert_eq!(found[key], *expected, "{key} in {case}");
        }
    }
}

/// The counts factor nothing and skip most polynomials, and the list visits and factors each.
#[test]
fn lists_agree_with_counts_under_every_condition() {
    for (dimension, q) in [(1, 64), (2, 5), (2, 8), (2, 9), (3, 2), (3, 4), (4, 2)] {
        let everything = listed(&classes(dimension, q));
        for flags in 0..8 {
            let mut chosen = classes(dimension, q);
            let mut expected = everything.clone();
            if flags & 1 > 0 {
                chosen = chosen.only_ordinary();
                expected.retain(|class| class.is_ordinary);
            }
            if flags & 2 > 0 {
                chosen = chosen.only_simple();
                expected.retain(|class| class.is_simple);
            }
            if flags & 4 > 0 {
                chosen = chosen.only_square_free();
                expected.retain(|class| class.is_square_free);
            }
            assert_eq!(listed(&chosen), expected);

            let counts = chosen.counts(&options()).unwrap();
            assert_eq!(small(&counts.classes), expected.len(), "{chosen:?}");
            assert_eq!(small(&counts.ordinary), expected.iter().filter(|class| class.is_ordinary).count());
            assert_eq!(small(&counts.simple), expected.iter().filter(|class| class.is_simple).count());

            for start in [1, expected.len() / 3, expected.len() - 1, expected.len()] {
                let first = chosen.iter_from(&start.into(), &options()).unwrap().next().map(Result::unwrap);
                assert_eq!(first.as_ref(), expected.get(start), "{chosen:?} from {start}");
            }
            assert_refused(chosen.iter_from(&(expected.len() + 1).into(), &options()), "out of range");
        }
    }
}

#[test]
fn the_surfaces_are_those_that_a_search_of_the_whole_box_finds_in_its_order() {
    for q in [3i64, 4, 8] {
        let mut found = Vec::new();
        // The roots have the absolute value √q, so these are at most 4√q and 6q.
        for first in -12..=12 {
            for second in -6 * q..=6 * q {
                let h = Polynomial::from_coefficients([q * q, q * first, second, first, 1]);
                // This tests one polynomial by Sturm's theorem, and uses none of the list's intervals.
                let has_varieties = match icm::IsogenyClass::check(&h, &options()) {
                    Ok(()) => true,
                    Err(error) => ["not square-free", "not ideal classes"]
                        .iter()
                        .any(|cause| error.to_string().contains(cause)),
                };
                if has_varieties {
                    found.push(h);
                }
            }
        }
        assert_eq!(
            Vec::from_iter(listed(&classes(2, q as u64)).into_iter().map(|class| class.weil_polynomial)),
            found
        );
    }
}

#[test]
fn the_invariants_of_some_classes() {
    let all = listed(&classes(3, 8));
    let describe = |text: &str| {
        let class = all.iter().find(|class| class.weil_polynomial == polynomial(text)).unwrap();
        let slopes = Vec::from_iter(class.slopes.iter().map(ToString::to_string)).join(" ");
        (class.p_rank, slopes, small(&class.points), class.is_simple, class.is_square_free)
    };
    // Tate's example of a simple threefold whose endomorphism algebra is not commutative.
    assert_eq!(describe("(x^2 + 2x + 8)^3"), (0, "1/3 1/3 1/3 2/3 2/3 2/3".into(), 1331, true, false));
    assert_eq!(describe("(x^2 - 8)^2 (x^2 + x + 8)"), (1, "0 1/2 1/2 1/2 1/2 1".into(), 490, false, false));
    for class in all.iter().step_by(97) {
        assert_eq!(icm::text::read_isogeny_class(&class.label).unwrap().0, class.weil_polynomial);
    }
}

#[test]
fn huge_lists_start_without_a_count_and_huge_fields_are_counted() {
    let first = classes(20, 4).iter(&options()).next().unwrap().unwrap();
    assert_eq!(first.weil_polynomial, polynomial("(x - 2)^40"));

    // The traces are the odd numbers between ±2^101, and 0, ±2^100 and ±2^101 (Waterhouse).
    let curves = IsogenyClasses::new(1, &icm::text::read_integer("2^200").unwrap(), &options()).unwrap();
    let count = icm::text::read_integer("2^101 + 5").unwrap();
    assert_eq!(curves.counts(&options()).unwrap().classes, count);
    let last = curves.iter_from(&(count - Integer::ONE), &options()).unwrap().next().unwrap().unwrap();
    assert_eq!(last.weil_polynomial, polynomial("(x + 2^100)^2"));
}

#[test]
fn bad_input_is_refused_with_the_cause() {
    assert_refused(IsogenyClasses::new(0, &4.into(), &options()), "at least 1");
    for q in [-4, 0, 1, 6] {
        assert_refused(IsogenyClasses::new(2, &q.into(), &options()), "not a prime power");
    }
    assert!(matches!(IsogenyClasses::new(1000, &2.into(), &options()), Err(Error::LimitReached(_))));
    assert_refused(classes(1, 2).iter_from(&(-1).into(), &options()), "out of range");
}

#[test]
fn a_polynomial_without_a_variety_names_its_least_power() {
    for (text, power) in [
        ("2.4.a_c", "(x^4 + 2x^2 + 16)^2, with the label 4.4.a_e_a_bk"),
        ("x^2 + 2x + 8", "(x^2 + 2x + 8)^3"),
        ("(x^2 + 2x + 64)^2", "4096)^3"),
        ("(x^2 + 8x + 64)(x^2 + 4x + 64)", "4096)^3"),
        ("x^2 - 5", "(x^2 - 5)^2, with the label 2.5.a_ak"),
        ("(x - 2)(x^2 + x + 4)", "8)^2"),
        ("x^2 + 25", "(x^2 + 25)^2"),
    ] {
        assert_refused(AnyIsogenyClass::parse(text, &options()), "Honda–Tate");
        assert_refused(AnyIsogenyClass::parse(text, &options()), power);
    }
}
