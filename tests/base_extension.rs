//! Base extensions and twists of abelian varieties.

use std::collections::HashSet;

use common::*;
use icm::{Error, Integer, IsogenyClass, Variety};

/// Ordinary classes with a degree of an extension over which they stay square-free. In dimension 3 the classes over the
/// extension would be too large for a quick test.
fn random_extensions(seed: u64) -> impl Iterator<Item = (IsogenyClass, usize)> {
    let degrees = [2, 3, 2, 4].into_iter().cycle();
    let classes =
        random_isogeny_classes(seed, 30).filter(|class| class.is_ordinary() && class.dimension() < 3);
    classes.zip(degrees).filter(|(class, extension)| match class.base_extension(*extension, &options()) {
        Ok(_) => true,
        Err(Error::BadInput(cause)) if cause.contains("not square-free") => false,
        Err(other) => panic!("{class}: {other}"),
    })
}

fn extended(variety: &Variety, extension: usize) -> Variety {
    variety.base_extension(extension, &options()).unwrap()
}

#[test]
fn an_extension_keeps_points_duals_and_the_index_of_the_ring_and_merges_no_varieties() {
    for (class, extension) in random_extensions(1).take(25) {
        let mut labels = HashSet::new();
        for variety in all(class.iter(&options())) {
            let above = extended(&variety, extension);
            assert_eq!(
                above.point_group(1, &options()).unwrap(),
                variety.point_group(extension, &options()).unwrap()
            );
            assert_eq!(
                above.dual(&options()).unwrap(),
                extended(&variety.dual(&options()).unwrap(), extension)
            );
            assert_eq!(above.endomorphism_ring().index(&options()), Ok(variety.label().ideal_class.index));
            assert_eq!(*above.isogeny_class(), class.base_extension(extension, &options()).unwrap());
            assert!(labels.insert(above.to_string()), "{variety}");
        }
    }
}

#[test]
fn with_the_type_carried_along_the_polarisations_stay_the_same() {
    let mut changed_types = 0;
    for (class, extension) in random_extensions(2).take(25) {
        let class_above = class.base_extension(extension, &options()).unwrap();
        changed_types += usize::from(class_above != isogeny_class(class_above.label()));
        for variety in all(class.iter(&options())) {
            for degree in [1, 4].map(Integer::from) {
                let below = variety.polarizations(&degree, &options()).unwrap();
                let mut images = Vec::from_iter(
                    below.iter().map(|own| own.base_extension(extension, &options()).unwrap()),
                );
                images.sort_by_key(|image| image.label().polarization.unwrap().number);
                assert_eq!(images, extended(&variety, extension).polarizations(&degree, &options()).unwrap());
            }
        }
    }
    assert!(changed_types > 3);
}

#[test]
fn extensions_compose() {
    for variety in all(isogeny_class("1.7.ac").iter(&options())) {
        let in_two_steps = extended(&extended(&variety, 2), 3);
        assert_eq!(in_two_steps, extended(&variety, 6));
        assert_eq!(in_two_steps.isogeny_class(), extended(&variety, 6).isogeny_class());
    }
}

#[test]
fn twists_become_isomorphic_and_are_twists_of_each_other() {
    let labels =
        |varieties: &[Variety]| HashSet::<String>::from_iter(varieties.iter().map(Variety::to_string));
    for (class, extension) in random_extensions(3).take(25) {
        for variety in all(class.iter(&options())).into_iter().take(4) {
            let twists = variety.twists(Some(extension), &options()).unwrap();
            assert_eq!(twists[0], variety);
            assert_eq!(labels(&twists).len(), twists.len());
            assert!(extension % 2 == 1 || twists.len() % 2 == 0, "−1 is an automorphism");

            let last = twists.last().unwrap();
            assert_eq!(labels(&last.twists(Some(extension), &options()).unwrap()), labels(&twists));
            assert_eq!(extended(last, extension), extended(&variety, extension));
            assert_eq!(
                extended(last, extension).isogeny_class(),
                extended(&variety, extension).isogeny_class()
            );
        }
    }
}

/// Over F_13 these are the curves y² = x³ + b, y² = x³ + ax, and one with another j.
#[test]
fn an_elliptic_curve_has_as_many_twists_as_automorphisms() {
    let traces = |weil: &str, label: &str, extension| {
        let twists =
            isogeny_class(weil).variety(label, &options()).unwrap().twists(extension, &options()).unwrap();
        Vec::from_iter(twists.iter().map(|twist| -&twist.isogeny_class().weil_polynomial().coefficients()[1]))
    };
    assert_eq!(traces("x^2 - 2x + 13", "1.1.1.1", None), integers(&[2, 7, 5, -2, -5, -7]));
    assert_eq!(traces("x^2 - 2x + 13", "1.1.1.1", Some(3)), integers(&[2, 5, -7]));
    assert_eq!(traces("x^2 - 4x + 13", "1.1.1.1", None), integers(&[4, 6, -4, -6]));
    assert_eq!(traces("x^2 - 4x + 13", "3.1.1.1", None), integers(&[4, -4]));
}

#[test]
fn what_is_no_ideal_class_over_the_extension_is_refused() {
    let variety = |weil: &str| isogeny_class(weil).variety("1.1.1.1", &options()).unwrap();
    assert_refused(variety("2.5.a_g").base_extension(4, &options()), "not square-free");
    assert_refused(variety("2.5.a_g").twists(None, &options()), "multiple of 2");
    assert_eq!(variety("2.5.a_g").twists(Some(3), &options()).unwrap().len(), 1);
    assert_refused(variety("x^2 + 13").base_extension(3, &options()), "not ordinary");
    assert_eq!(extended(&variety("x^2 + 13"), 1), variety("x^2 + 13"));
    assert_refused(variety("1.7.ac").base_extension(0, &options()), "at least 1");
    assert_refused(variety("1.7.ac").twists(Some(0), &options()), "at least 1");
    assert!(matches!(variety("1.7.ac").base_extension(usize::MAX, &options()), Err(Error::LimitReached(_))));
}
