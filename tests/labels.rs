//! Labels of ideal classes. Users store them, so the lists in `tests/data/labels` may never change.

use std::fmt::Write;

use common::*;
use icm::{Error, Integer, IsogenyClass, Label, Order, VarietyLabel};

fn assert_pinned(name: &str, list: &str) {
    let pinned =
        std::fs::read_to_string(format!("{}/tests/data/labels/{name}.txt", env!("CARGO_MANIFEST_DIR")))
            .unwrap();
    assert_eq!(list.lines().zip(pinned.lines()).find(|(found, expected)| found != expected), None, "{name}");
    assert_eq!(list.lines().count(), pinned.lines().count(), "{name}");
}

#[test]
fn lists_of_ideals_are_pinned() {
    let orders = [
        ("quartic", order("x^4 - 17x^2 + 841", "x")),
        ("type-two-at-two-primes", shrunk("x^3 - 2", 6)),
        ("type-four", shrunk("x^5 - x^2 + 1", 2)),
        ("type-three", shrunk("x^4 + 1", 3)),
    ];
    for (name, order) in orders {
        let labels = order.ideal_class_monoid(&options()).unwrap().labels(&options()).unwrap();
        let mut list = String::new();
        all(labels.iter(&options()))
            .iter()
            .for_each(|(label, ideal)| writeln!(list, "{label}  {ideal}").unwrap());
        assert_pinned(name, &list);
    }
}

#[test]
fn lists_of_varieties_are_pinned() {
    for (label, degree) in [("2.5.a_g", 1), ("2.11.ae_g", 4), ("2.101.abe_pm", 1), ("3.3.ab_a_f", 9)] {
        let mut list = String::new();
        for variety in all(IsogenyClass::parse(label, &options()).unwrap().iter(&options())) {
            writeln!(list, "{variety}  {}", variety.ideal(&options()).unwrap()).unwrap();
            for polarization in variety.polarizations(&degree.into(), &options()).unwrap() {
                writeln!(list, "{polarization}  {}", polarization.element()).unwrap();
            }
        }
        assert_pinned(label, &list);
    }
}

#[test]
fn each_class_has_one_label_and_is_found_again() {
    let mut random = Random(19);
    for order in varied_orders() {
        let monoid = order.ideal_class_monoid(&options()).unwrap();
        let labels = monoid.labels(&options()).unwrap();
        let list = all(labels.iter(&options()));
        assert!(list.windows(2).all(|pair| pair[0].0 < pair[1].0));
        let mut classes =
            Vec::from_iter(list.iter().map(|(_, ideal)| small(&monoid.class_of(ideal, &options()).unwrap())));
        classes.sort_unstable();
        assert_eq!(classes, Vec::from_iter(0..small(monoid.size())), "{order:?}");
        for _ in 0..8 {
            let place = random.below(list.len());
            let (label, ideal) = &list[place];
            let scrambled = ideal.scaled(&random.element(order.algebra())).unwrap();
            let (found, multiplier) = labels.identify(&scrambled, &options()).unwrap();
            assert_eq!((&found, &scrambled.scaled(&multiplier).unwrap()), (label, ideal));
            // These labels have not just built the ideal before it.
            assert_eq!(
                monoid
                    .labels(&options())
                    .unwrap()
                    .ideal(&label.to_string().parse().unwrap(), &options())
                    .unwrap(),
                *ideal
            );
            assert_eq!(label.index, ideal.multiplicator_ring().index(&options()).unwrap());
            assert_eq!(
                (labels.index_of(label).unwrap(), &labels.label_at(&place.into()).unwrap()),
                (place.into(), label)
            );
        }
    }
}

#[test]
fn a_label_that_names_nothing_is_refused_with_the_cause() {
    let labels =
        Order::parse("x^2 + 20").unwrap().ideal_class_monoid(&options()).unwrap().labels(&options()).unwrap();
    for (label, cause) in [
        ("3.1.1.1", "index 3 is 0"),
        ("2.1.2.1", "weak classes of its ring is 1"),
        ("1.1.1.3", "Picard classes of its ring is 2"),
    ] {
        assert!(
            matches!(labels.ideal(&label.parse().unwrap(), &options()), Err(Error::BadInput(message)) if message.contains(cause)),
            "{label}"
        );
    }
    for text in ["", "1.1.1", "1.1.1.0", "1.1.1.1.1", "1.-1.1.1", "01.1.1.1"] {
        assert!(text.parse::<Label>().is_err(), "{text}");
    }
    let product = Order::from_fields(&[polynomial("x"), polynomial("x")]).unwrap();
    assert!(matches!(
        product.ideal_class_monoid(&options()).unwrap().labels(&options()),
        Err(Error::BadInput(_))
    ));
}

#[test]
fn the_w_of_a_label_may_pass_a_machine_word() {
    // Z + mO in Q(ζ_5), for a product m of seven inert primes. Each has about a thousand weak classes.
    let m = "1013*1033*1063*1093*1103*1123*1153";
    let monoid = order("x^4 + x^3 + x^2 + x + 1", &format!("{m}*x, {m}*x^2, {m}*x^3"))
        .ideal_class_monoid(&options())
        .unwrap();
    let labels = monoid.labels(&options()).unwrap();
    let last = monoid.size() - Integer::ONE;
    let label = labels.label_at(&last).unwrap();
    let stratum = monoid.breakdown(&options()).unwrap().next().unwrap().unwrap();
    assert!(stratum.weak_classes > u64::MAX.into());
    assert_eq!(label.weak_class, stratum.weak_classes);
    assert_eq!(labels.index_of(&label).unwrap(), last);
    assert!(matches!(labels.ideal(&label, &options()), Err(Error::LimitReached(_))));
}

#[test]
fn a_label_of_a_variety_is_read_in_its_parts() {
    for text in ["1.2.3.4", "2.5.a_g-1.2.3.4", "1.2.3.4-9.2", "2.5.a_g-1.2.3.4-9.2"] {
        let label: VarietyLabel = text.parse().unwrap();
        assert_eq!(label.to_string(), text);
        assert_eq!(label.ideal_class.to_string(), "1.2.3.4");
        assert_eq!(label.isogeny_class.is_some(), text.contains('a'));
        assert_eq!(label.polarization.map(|own| own.degree), text.ends_with("9.2").then(|| 9.into()));
    }
    for text in
        ["", "2.5.a_g", "2.5.a_g-", "1.1.1.1-", "1.1.1.1-1", "1.1.1.1-1.0", "1.1.1.1-1.1-1.1", "-1.1.1.1"]
    {
        assert!(matches!(text.parse::<VarietyLabel>(), Err(Error::BadInput(_))), "{text}");
    }
}
