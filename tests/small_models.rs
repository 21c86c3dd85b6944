//! Small ideals of varieties, the polarisations on them, and which surfaces are Jacobians.

use common::*;
use icm::{Error, Integer, IsogenyClass, Polarization, Rational, SurfaceKind};

fn ordinary_classes(seed: u64, most: u64) -> impl Iterator<Item = IsogenyClass> {
    random_isogeny_classes(seed, most).filter(IsogenyClass::is_ordinary)
}

#[test]
fn a_small_ideal_lies_in_its_class_and_has_the_same_polarisations() {
    for class in ordinary_classes(1, 40).take(30) {
        for variety in all(class.iter(&options())) {
            let ideal = variety.small_ideal(&options()).unwrap();
            assert_eq!(class.variety_of(&ideal, &options()).unwrap(), variety);
            assert!(variety.endomorphism_ring().as_ideal().contains(&ideal).unwrap());

            for degree in [1, 4, 9].map(Integer::from) {
                let pairs = variety.small_polarizations(&degree, &options()).unwrap();
                assert!(pairs.iter().all(|pair| pair.ideal() == ideal && *pair.degree() == degree));
                let mut identified =
                    Vec::from_iter(pairs.iter().map(|pair| pair.identify(&options()).unwrap()));
                identified.sort_by_key(|polarization| polarization.label().polarization.unwrap().number);
                assert_eq!(identified, variety.polarizations(&degree, &options()).unwrap());
            }
        }
    }
}

#[test]
fn a_variety_whose_distinguished_ideal_is_out_of_reach_has_a_small_model() {
    let class = isogeny_class("x^2 - 123x + 10^15 + 37");
    let variety = class.variety("1.1.1.20000000", &options()).unwrap();
    assert!(matches!(variety.ideal(&options()), Err(Error::LimitReached(_))));
    assert!(matches!(variety.polarizations(&1.into(), &options()), Err(Error::LimitReached(_))));

    let [pair] = &variety.small_polarizations(&1.into(), &options()).unwrap()[..] else {
        panic!("there is one")
    };
    // A reduced form has a first coefficient of at most √(|D| / 3).
    assert!(class.order().as_ideal().index(&pair.ideal()).unwrap().0 < 36_514_838.into());
    assert_eq!(class.polarized_ideal(&pair.ideal(), pair.element(), &options()).as_ref(), Ok(pair));
    let Err(Error::LimitReached(cause)) = pair.identify(&options()) else {
        panic!("the label is out of reach")
    };
    assert!(cause.contains("out of reach") && cause.contains("1.1.1.20000000"), "{cause}");
}

#[test]
fn a_polarisation_of_huge_degree_has_its_variety_and_perhaps_its_label() {
    let class = isogeny_class("2.5.a_g");
    let variety = class.variety("1.1.1.1", &options()).unwrap();
    let principal = variety.small_polarizations(&1.into(), &options()).unwrap().remove(0);
    let multiple = |factor: &str| {
        let factor = element(class.order().algebra(), factor);
        let pair =
            class.polarized_ideal(&principal.ideal(), &(&factor * principal.element()), &options()).unwrap();
        assert_eq!((pair.variety(), Rational::from(pair.degree().clone())), (&variety, factor.norm()));
        pair.identify(&options())
    };
    assert_eq!(multiple("10^30 + 57").unwrap().variety(), &variety);
    for (factor, cause) in [("10^50", "subgroups"), ("(10^40 + 121)(10^41 + 109)", "factor")] {
        assert!(
            matches!(multiple(factor), Err(Error::LimitReached(message)) if message.contains(cause)),
            "{factor}"
        );
    }
}

/// The numbers come from listing the curves of genus 2 over the field.
#[test]
fn known_numbers_of_jacobians_whatever_degree_is_asked() {
    let mut classes = cases("isogenies");
    classes.retain(|case| case.get("weil").is_some());
    assert!(!classes.is_empty());
    for case in classes {
        for degree in [1, 4] {
            let counts =
                isogeny_class(case["weil"].as_str().unwrap()).counts(&degree.into(), 1, &options()).unwrap();
            assert_eq!(
                counts.surfaces.unwrap().jacobians.to_u64(),
                case["expect"]["jacobians"].as_u64(),
                "{case}"
            );
        }
    }
}

fn mass(surfaces: &[Polarization]) -> Rational {
    // The number of roots of unity in a quartic CM algebra divides 720.
    let share = |own: &Polarization| 720 / small(&own.automorphism_group().iter().product());
    Rational::from_fraction(&surfaces.iter().map(share).sum::<usize>().into(), &720.into()).unwrap()
}

fn principally_polarized(class: &IsogenyClass) -> Vec<Polarization> {
    let varieties = all(class.iter(&options()));
    varieties.iter().flat_map(|own| own.polarizations(&1.into(), &options()).unwrap()).collect()
}

#[test]
fn the_jacobians_in_characteristic_2_have_the_mass_of_the_curves() {
    for case in cases("jacobian-masses") {
        let mut surfaces = principally_polarized(&isogeny_class(case["weil"].as_str().unwrap()));
        surfaces.retain(|own| own.surface_kind(&options()).unwrap() == Some(SurfaceKind::Jacobian));
        assert_eq!(mass(&surfaces).to_string(), case["mass"], "{case}");
    }
}

#[test]
fn the_kinds_and_the_automorphisms_of_the_listed_surfaces_add_up_to_the_counts() {
    // Only an even Weil polynomial has Weil restrictions, and few random ones are even.
    let even = [(4, -7), (5, 6), (7, 2), (7, -11), (9, 2), (11, -3), (13, 10), (13, -1), (25, 14)];
    let even = even.map(|(q, b)| isogeny_class(&format!("x^4 + ({b})x^2 + {q}^2")));
    for class in ordinary_classes(2, 200).filter(|class| class.dimension() == 2).take(30).chain(even) {
        let listed = principally_polarized(&class);
        let kinds = Vec::from_iter(listed.iter().map(|own| own.surface_kind(&options()).unwrap().unwrap()));
        let count = |kind: SurfaceKind| Integer::from(kinds.iter().filter(|&&own| own == kind).count());

        let counts = class.counts(&1.into(), 1, &options()).unwrap();
        let surfaces = counts.surfaces.unwrap();
        assert_eq!(
            [SurfaceKind::Jacobian, SurfaceKind::Product, SurfaceKind::Restriction].map(count),
            [surfaces.jacobians, surfaces.products, surfaces.restrictions],
            "{class}"
        );
        assert_eq!(counts.polarizations.unwrap().mass(), mass(&listed), "{class}");
    }
}

#[test]
fn only_a_principal_polarisation_of_a_surface_has_a_kind() {
    for (label, degree) in [("2.5.a_g", 4), ("1.5.ac", 1)] {
        let variety = isogeny_class(label).variety("1.1.1.1", &options()).unwrap();
        assert_eq!(
            variety.polarizations(&degree.into(), &options()).unwrap()[0].surface_kind(&options()),
            Ok(None)
        );
    }
    assert_eq!(isogeny_class("1.5.ac").counts(&1.into(), 1, &options()).unwrap().surfaces, None);
}
