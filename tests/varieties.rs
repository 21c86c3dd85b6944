//! Abelian varieties over finite fields.

use std::collections::BTreeMap;

use common::*;
use icm::{Element, Error, Integer, IsogenyClass, PolarizationCounts, Variety};

fn element(class: &IsogenyClass, text: &str) -> Element {
    class.order().algebra().parse_elements(text).unwrap().remove(0)
}

/// Those marked "counting curves" come from listing the curves of genus 2 over the field.
#[test]
fn known_counts() {
    for case in cases("varieties") {
        let degree = case["degree"].as_u64().unwrap_or(1).into();
        let counts = isogeny_class(case["weil"].as_str().unwrap()).counts(&degree, 1, &options()).unwrap();
        let polarized = counts.polarizations.unwrap_or_default();
        for (key, expected) in case["expect"].as_object().unwrap() {
            let pair = |first: &dyn std::fmt::Debug, count: &Integer| {
                format!("[{first:?},{count}]").replace(' ', "")
            };
            let mut found = match key.as_str() {
                "classes" => vec![counts.classes.to_string()],
                "endomorphism_rings" => vec![counts.endomorphism_rings.to_string()],
                "self_dual" => vec![polarized.self_dual.to_string()],
                "polarizable" => vec![polarized.polarizable.to_string()],
                "polarizations" | "principal_polarizations" => vec![polarized.pairs.to_string()],
                "point_groups" => {
                    counts.point_groups.iter().map(|(group, count)| pair(group, count)).collect()
                }
                "automorphism_orders" => {
                    polarized.automorphism_orders.iter().map(|(order, count)| pair(order, count)).collect()
                }
                _ => panic!("the key {key:?} is unknown"),
            };
            let mut expected = expected
                .as_array()
                .map_or(vec![expected.to_string()], |items| items.iter().map(ToString::to_string).collect());
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{key} in {case}");
        }
    }
}

type Point = Option<(i64, i64)>;

/// The sum on y² = x³ + ax + b over F_p.
fn add(first: Point, second: Point, a: i64, p: i64) -> Point {
    let Some((x, y)) = first else { return second };
    let Some((u, v)) = second else { return first };
    let (rise, run) = if (x, y) == (u, v) { (3 * x * x + a, 2 * y) } else { (v - y, u - x) };
    let slope = rise * (1..p).find(|inverse| (inverse * run).rem_euclid(p) == 1)?;
    let sum = (slope * slope - x - u).rem_euclid(p);
    Some((sum, (slope * (x - sum) - y).rem_euclid(p)))
}

#[test]
fn elliptic_curves_over_small_prime_fields() {
    for p in [5i64, 7, 11, 13, 17, 37] {
        let mut curves = BTreeMap::<i64, Vec<(Vec<Integer>, usize)>>::new();
        for (a, b) in
            (0..p * p).map(|pair| (pair / p, pair % p)).filter(|(a, b)| (4 * a * a * a + 27 * b * b) % p != 0)
        {
            let twists = || (1..p).map(|u| (a * u.pow(4) % p, b * u.pow(6) % p));
            if twists().min() == Some((a, b)) {
                let points = Vec::from_iter(
                    (0..p * p)
                        .map(|i| (i / p, i % p))
                        .filter(|(x, y)| (x * x * x + a * x + b - y * y) % p == 0),
                );
                let order = |&point| {
                    std::iter::successors(Some(point), |&sum| add(Some(sum), Some(point), a, p)).count() + 1
                };
                let size = points.len() + 1;
                let exponent = points.iter().map(order).max().unwrap();
                let group =
                    [size / exponent, exponent].into_iter().filter(|&order| order > 1).map(Integer::from);
                curves
                    .entry(p + 1 - size as i64)
                    .or_default()
                    .push((group.collect(), twists().filter(|&twist| twist == (a, b)).count()));
            }
        }
        for (trace, mut expected) in curves {
            let class = isogeny_class(&format!("x^2 - ({trace})x + {p}"));
            let describe = |variety: &Variety| {
                let roots = variety.endomorphism_ring().unit_group(&options()).unwrap().torsion_invariants;
                if class.is_ordinary() {
                    assert_eq!(variety.dual(&options()).unwrap(), *variety);
                    let all = variety.polarizations(&1.into(), &options()).unwrap();
                    assert!(all.len() == 1 && all[0].automorphism_group() == roots);
                }
                (variety.point_group(1, &options()).unwrap(), small(&roots[0]))
            };
            let mut found = Vec::from_iter(all(class.iter(&options())).iter().map(describe));
            found.sort();
            expected.sort();
            assert_eq!(found, expected, "{class}");
        }
    }
}

/// The counts go through the norm map, and the lists visit each class.
#[test]
fn lists_agree_with_counts_for_every_cm_type() {
    for label in
        ["1.25.ag", "2.5.a_g", "2.3.a_ac", "2.11.ae_g", "2.11.c_ah", "2.49.a_adt", "3.3.ab_a_f", "3.2.a_a_af"]
    {
        let default = isogeny_class(label);
        for (signs, degree) in default
            .cm_types(&options())
            .unwrap()
            .iter()
            .flat_map(|signs| [1, 2, 4, 9].map(|degree| (signs, degree.into())))
        {
            let class = default.with_cm_type(signs, &options()).unwrap();
            let counts = default.counts(&degree, 2, &options()).unwrap();
            let varieties = all(class.iter(&options()));
            assert_eq!(
                counts.point_groups,
                tally(varieties.iter().map(|variety| variety.point_group(2, &options()).unwrap()))
            );
            let lists = Vec::from_iter(
                varieties.iter().map(|variety| variety.polarizations(&degree, &options()).unwrap()),
            );
            let mut listed = PolarizationCounts::default();
            listed.self_dual = varieties
                .iter()
                .filter(|variety| variety.dual(&options()).unwrap() == **variety)
                .count()
                .into();
            listed.polarizable = lists.iter().filter(|list| !list.is_empty()).count().into();
            listed.pairs = lists.iter().map(Vec::len).sum::<usize>().into();
            listed.automorphism_orders =
                tally(lists.iter().flatten().map(|own| own.automorphism_group().iter().product()));
            assert_eq!(counts.polarizations, Some(listed), "{label}, {signs:?}, degree {degree}");
        }
    }
}

#[test]
fn labels_duals_and_polarisations_are_found_from_any_ideal() {
    let mut random = Random(20);
    for label in ["2.5.a_g", "2.11.ae_g", "3.3.ab_a_f"] {
        let class = isogeny_class(label);
        let conjugate = |element: &Element| {
            self::element(&class, &element.to_string().replace('x', &format!("({}/x)", class.q())))
        };
        for variety in all(class.iter(&options())) {
            let ideal = variety.ideal(&options()).unwrap();
            let alpha = random.element(class.order().algebra());
            assert_eq!(class.variety(&variety.to_string(), &options()).unwrap(), variety);
            assert_eq!(ideal.multiplicator_ring(), variety.endomorphism_ring());
            let dual = class
                .order()
                .ideal(&Vec::from_iter(ideal.trace_dual().basis().iter().map(conjugate)))
                .unwrap();
            assert_eq!(class.variety_of(&dual, &options()).unwrap(), variety.dual(&options()).unwrap());
            for polarization in [1, 4]
                .into_iter()
                .flat_map(|degree| variety.polarizations(&degree.into(), &options()).unwrap())
            {
                let image = ideal.scaled(polarization.element()).unwrap();
                assert!(
                    dual.contains(&image).unwrap() && dual.index(&image).unwrap().0 == *polarization.degree()
                );
                let moved = polarization
                    .element()
                    .product(&alpha.product(&conjugate(&alpha)).unwrap().inverse().unwrap())
                    .unwrap();
                assert_eq!(
                    class.polarization_of(&ideal.scaled(&alpha).unwrap(), &moved, &options()).unwrap(),
                    polarization
                );
                assert_eq!(class.polarization(&polarization.to_string(), &options()).unwrap(), polarization);
            }
        }
    }
}

/// These elements are printed in the tests of Marseglia's AbVarFq_LMFDBLabels.
#[test]
fn published_polarisations_are_the_distinguished_ones() {
    let samples = [
        ("2.109.af_bz-1.1.1.2-1.1", &["-745/348279 + (1553840x - 144205x^2 + 6169x^3)/2923105647"][..]),
        (
            "2.109.af_bz-1.1.1.2-1.2",
            &[
                "-473/1044837 + (469610x + 12854x^2)/2923105647 + 11864x^3/8769316941",
                "-19642/1044837 + (13514950x - 1310699x^2)/2923105647 + 154699x^3/8769316941",
            ],
        ),
        (
            "2.49.a_adt-1.1.1.1-1.1",
            &["679/195 - 24x/49 - 14x^2/195 + x^3/98", "679/195 + 24x/49 - 14x^2/195 - x^3/98"],
        ),
        ("2.49.a_adt-1.1.1.1-1.2", &["97/390 - x^2/195"]),
    ];
    for (label, elements) in samples {
        let class = isogeny_class(label.split('-').next().unwrap());
        let polarization = class.polarization(label, &options()).unwrap();
        assert_eq!(*polarization.element(), element(&class, elements[0]));
        let ideal = polarization.variety().ideal(&options()).unwrap();
        assert!(
            elements
                .iter()
                .all(|text| class.polarization_of(&ideal, &element(&class, text), &options()).unwrap()
                    == polarization)
        );
    }
    assert!(isogeny_class("2.109.af_bz").variety("2.109.af_bz-9.1.1.56", &options()).is_ok());

    let product = isogeny_class("5.2.ae_h_ai_f_ab");
    let factors = product.variety("1.1.1.1", &options()).unwrap().factors(&options()).unwrap();
    let elements = [
        &["(2x - 1)/7"][..],
        &[
            "(116 - 608x + 29x^2 + 111x^3 + 102x^4 + 71x^5 + 44x^6 - 73x^7)/820",
            "(-2016 + 1688x + 111x^2 + 29x^3 - 62x^4 - 11x^5 - 284x^6 + 173x^7)/820",
        ],
    ];
    let whole = product.polarization("1.1.1.1-1.1", &options()).unwrap().element().to_string();
    assert_eq!((product.cm_type(&options()).unwrap(), factors.len()), (vec![1; 5], 2));
    for (factor, elements) in factors.iter().zip(elements) {
        let class = factor.isogeny_class();
        let ideal = factor.ideal(&options()).unwrap();
        assert!(elements.iter().any(|text| element(class, text) == element(class, &whole)));
        assert!(elements.iter().all(|text| {
            class.polarization_of(&ideal, &element(class, text), &options()).unwrap().degree().is_one()
        }));
    }
}

#[test]
fn each_pair_of_factors_is_one_product() {
    let pairs = tally(
        all(isogeny_class("(x^2 - 2x + 17)(x^2 + 3x + 17)").iter(&options())).iter().filter_map(|variety| {
            let factors = variety.factors(&options()).unwrap();
            (factors.len() > 1).then(|| Vec::from_iter(factors.iter().map(Variety::to_string)))
        }),
    );
    assert_eq!(
        pairs.len(),
        small(isogeny_class("x^2 - 2x + 17").size()) * small(isogeny_class("x^2 + 3x + 17").size())
    );
    assert!(pairs.values().all(Integer::is_one));
}

#[test]
fn what_the_theory_does_not_cover_is_refused_with_the_cause() {
    let refusals = [
        ("x^3 + 8", "degree is odd"),
        ("x^2 + x + 6", "prime power"),
        ("x^2 - 5", "prime power"),
        ("x^4 + x^3 + x^2 + x + 4", "not exchanged"),
        ("x^2 + 5x + 5", "absolute value"),
        ("x^4 + 13x^2 + 25", "absolute value"),
        ("(x^2 + x + 3)^2", "icm modules"),
        ("(x - 3)^2", "not square-free"),
        ("1.9.a", "neither ordinary nor over a prime field"),
        ("2.6.a_a", "prime power"),
    ];
    for (text, cause) in refusals {
        assert!(
            matches!(IsogenyClass::parse(text, &options()), Err(Error::BadInput(message)) if message.contains(cause)),
            "{text}"
        );
    }
    let supersingular = isogeny_class("1.7.a");
    let variety = supersingular.variety("1.1.1.1", &options()).unwrap();
    assert_eq!(supersingular.counts(&1.into(), 1, &options()).unwrap().polarizations, None);
    assert!(matches!(variety.dual(&options()), Err(Error::Undecided(_))));
    assert!(matches!(variety.polarizations(&1.into(), &options()), Err(Error::Undecided(_))));

    // With the other type, x⁴ − 2x² + 9 would have 2 principal polarisations and not 4.
    let class = isogeny_class("2.3.a_ac");
    let signs = class.cm_type(&options()).unwrap();
    assert!(matches!(class.with_cm_type(&[signs[0], -signs[1]], &options()), Err(Error::BadInput(_))));
    let polarized = all(class.iter(&options()))
        .into_iter()
        .find_map(|variety| variety.polarizations(&1.into(), &options()).unwrap().pop())
        .unwrap();
    let ideal = polarized.variety().ideal(&options()).unwrap();
    for (factor, cause) in [("-1", "not positive"), ("x", "not imaginary"), ("1/2", "into its dual")] {
        let wrong = polarized.element().product(&element(&class, factor)).unwrap();
        assert!(
            matches!(class.polarization_of(&ideal, &wrong, &options()), Err(Error::BadInput(message)) if message.contains(cause))
        );
    }
}

#[test]
fn a_factor_is_the_variety_with_its_label_whatever_its_cm_type() {
    let mut other_types = 0;
    for variety in all(isogeny_class("2.5.a_g").iter(&options())) {
        for factor in variety.factors(&options()).unwrap() {
            let plain = isogeny_class(factor.isogeny_class().label())
                .variety(&factor.to_string(), &options())
                .unwrap();
            assert_eq!(factor, plain);

            // A label of a polarisation means another element for another type.
            let has_default_type = factor.isogeny_class() == plain.isogeny_class();
            let polarizations =
                |variety: &icm::Variety| variety.polarizations(&1.into(), &options()).unwrap();
            assert_eq!(polarizations(&factor) == polarizations(&plain), has_default_type);
            other_types += usize::from(!has_default_type);
        }
    }
    assert!(other_types > 0);
}

#[test]
fn modules_are_suggested_only_where_they_are_the_varieties() {
    let refusal = |text: &str| IsogenyClass::parse(text, &options()).unwrap_err().to_string();
    // The square of a supersingular Weil number over F_121, one over F_9 that is not real, and real ones over F_5.
    for text in ["1.121.aw", "(x^2 + 9)^2", "(x^2 - 5)^2", "(x^2 - 5)^2 (x^2 + x + 5)"] {
        assert!(
            refusal(text).contains("not square-free") && !refusal(text).contains("icm modules"),
            "{text}"
        );
    }
    // Ordinary, and over a prime field without a real root.
    assert!(
        refusal("(x^2 + x + 4)^2")
            .contains(r#"`icm modules "x^4 + 2x^3 + 9x^2 + 8x + 16" --order "x, 4/x"`"#)
    );
    assert!(refusal("(x^2 + 5)^2").contains(r#"`icm modules "x^4 + 10x^2 + 25" --order "x, 5/x"`"#));
    let long = polynomial("(x^2 + x + 101)^12").to_string();
    assert!(refusal(&long).contains(&format!(r#"`icm modules "{long}" --order"#)));
}
