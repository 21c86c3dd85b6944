//! The counts for quadratic orders, which come from binary forms, against the presentation that any order has.

use common::*;
use icm::{Integer, Monoid, Order};

fn of_discriminant(discriminant: i64) -> Order {
    let parity = discriminant.rem_euclid(2);
    Order::parse(&format!("x^2 + {parity}*x + ({})", (parity - discriminant) / 4)).unwrap()
}

fn counts(monoid: &Monoid) -> String {
    let strata = all(monoid.breakdown(&options()));
    format!("{} {:?} {strata:?}", monoid.size(), monoid.picard_group().invariants())
}

fn check(discriminant: i64) {
    let order = of_discriminant(discriminant);
    let monoid = order.ideal_class_monoid(&options()).unwrap();
    let by_forms = counts(&monoid);
    assert_eq!(order.picard_group(&options()).unwrap().invariants(), monoid.picard_group().invariants());

    // The units need the class group with its ideals. Once the algebra has that, the presentation is used.
    order.unit_group(&options()).unwrap();
    assert_eq!(by_forms, counts(&order.ideal_class_monoid(&options()).unwrap()), "{discriminant}");

    let last = monoid.size() - Integer::ONE;
    assert_eq!(monoid.class_of(&monoid.representative(&last, &options()).unwrap(), &options()), Ok(last));
}

#[test]
fn all_small_discriminants() {
    (-400..200).filter(|d: &i64| *d != 0 && d.rem_euclid(4) < 2).for_each(check);
}

#[test]
fn random_fields_and_conductors() {
    let mut random = Random(1);
    for _ in 0..120 {
        let field = (1 + random.below(1 << 20) as i64) << random.below(20);
        let conductor = 1 + random.below(60) as i64;
        check([-4 * field, 1 - 4 * field, 1 + 4 * field][random.below(3)] * conductor * conductor);
    }
}

#[test]
fn groups_of_high_rank_and_with_large_sylow_subgroups() {
    // The first three have the 3-ranks 2 and 3, and the 5-rank 2.
    [
        -3299,
        -3321607,
        -11199,
        -4 * 3 * 5 * 7 * 11 * 13 * 17 * 19,
        -3 * 9i64.pow(9),
        -4 << 40,
        -23 * 1009 * 1009,
    ]
    .into_iter()
    .for_each(check);
    assert_eq!(
        of_discriminant(-3321607).picard_group(&options()).unwrap().invariants(),
        integers(&[3, 3, 63])
    );
}
