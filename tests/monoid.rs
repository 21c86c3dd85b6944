//! The monoid as a set of representatives, and as a monoid.

use common::*;
use icm::{Error, FieldCache, Integer, Monoid, Order};

fn monoid(order: &Order) -> Monoid {
    order.ideal_class_monoid(&options()).unwrap()
}

/// Monoids of 10^18 classes and more, and orders on both sides of the word sizes.
fn large_orders() -> Vec<Order> {
    let polynomials = [
        "x^2 + 23*2^140",
        "x^2 + 5*(3^21*1009)^2*2^30",
        "x^3 - 2*(2^11*3^7)^3",
        "x^2 - 79*4294967291^2",
        "(x^2 + 47*2^62)(x - 6)",
    ];
    polynomials.iter().map(|f| Order::parse(f).unwrap()).collect()
}

#[test]
fn representatives_are_pairwise_not_isomorphic() {
    for order in varied_orders() {
        let monoid = monoid(&order);
        let ideals = all(monoid.iter(&options()));
        assert_eq!(Integer::from(ideals.len()), *monoid.size());
        // The test below works from the multiplicator ring alone, and knows nothing of the numbering.
        for stratum in all(monoid.breakdown(&options())) {
            let own = &ideals[small(&stratum.first_class)..][..small(&stratum.classes)];
            assert_eq!(own[0], *stratum.overorder.as_ideal());
            assert!(own.iter().all(|ideal| ideal.multiplicator_ring() == stratum.overorder));
            for (i, ideal) in own.iter().enumerate().take(12) {
                assert!(
                    own[..i].iter().all(|other| !other.isomorphism_to(ideal, &options()).unwrap().exists()),
                    "{order:?}"
                );
            }
        }
    }
}

/// Gauss's reduced forms, which owe nothing to PARI or to the library's Picard groups.
#[test]
fn imaginary_quadratic_classes_are_the_reduced_forms() {
    for n in [1, 12, 36, 207, 324, 1440, 23 * 144, 47 * 225, 5 * 49 * 64] {
        let reduced = |ideal: &icm::Ideal| {
            let entries: Vec<i128> = ideal
                .matrix()
                .unwrap()
                .entries()
                .iter()
                .map(|entry| entry.to_i64().unwrap().into())
                .collect();
            let mut a = entries[1];
            let mut b = entries[0];
            loop {
                b = (b + (a - 1) / 2).rem_euclid(a) - (a - 1) / 2;
                let c = (b * b + n) / a;
                if a < c || (a == c && b >= 0) {
                    return (a, b);
                }
                a = c;
                b = -b;
            }
        };
        let mut found: Vec<_> = all(monoid(&Order::parse(&format!("x^2 + {n}")).unwrap()).iter(&options()))
            .iter()
            .map(reduced)
            .collect();
        found.sort_unstable();
        let is_reduced = |&(a, b): &(i128, i128)| {
            (b * b + n) % a == 0 && (a * a < b * b + n || (a * a == b * b + n && b >= 0))
        };
        let forms: Vec<_> =
            (1..300).flat_map(|a| (-(a - 1) / 2..=a / 2).map(move |b| (a, b))).filter(is_reduced).collect();
        assert_eq!(found, forms);
    }
}

#[test]
fn a_scrambled_representative_is_identified_as_itself() {
    let mut random = Random(4);
    for order in varied_orders().iter().chain(&large_orders()) {
        let monoid = monoid(order);
        let mut listing = monoid.iter(&options()).unwrap();
        for _ in 0..25 {
            let class = random.index(monoid.size());
            let representative = listing.get(&class).unwrap();
            let scrambled = representative.scaled(&random.element(order.algebra())).unwrap();
            let (found, multiplier) = monoid.identify(&scrambled, &options()).unwrap();
            assert_eq!((found, scrambled.scaled(&multiplier).unwrap()), (class, representative), "{order:?}");
        }
    }
}

/// With 1155 and 315 classes in O, most of its ideals are put together from those of the fields. In the
/// second order a residue field is too large for logarithms.
#[test]
fn classes_are_right_where_several_fields_have_class_groups() {
    let mut random = Random(6);
    let orders = [
        "(x^2 + x + 6)(x^2 + x + 12)(x^2 + x + 18)(x^2 + x + 42)",
        "(x^2 + x + 6)(x^2 + x + 12)(x^2 + x + 18)(x^2 + 23*1033^2)",
    ];
    for order in orders.map(|f| Order::parse(f).unwrap()) {
        let monoid = monoid(&order);
        let mut listing = monoid.iter(&options()).unwrap();
        for class in (0..60).map(|_| random.index(monoid.size())) {
            assert_eq!(monoid.class_of(&listing.get(&class).unwrap(), &options()).unwrap(), class);
        }
    }
}

/// PARI gives a listing the ideals of O in runs. The last order has more of them than are remembered.
#[test]
fn a_listing_gives_the_representatives_that_a_fresh_monoid_gives_backwards() {
    for f in
        ["x^2 + x + 25002", "x^2 + 9*100007", "(x^2 + x + 2502)(x^2 + 2x + 7001)", "x^2 + 4*(10^12 + 31)"]
    {
        let order = Order::parse(f).unwrap();
        let [mut forwards, mut backwards] = [(); 2].map(|()| monoid(&order).iter(&options()).unwrap());
        let start = forwards.size() - Integer::from(100);
        forwards.seek(&start).unwrap();
        let listed = all(Ok(forwards));
        assert_eq!(listed.len(), 100);
        for (offset, ideal) in listed.iter().enumerate().rev() {
            assert_eq!(backwards.get(&(&start + Integer::from(offset))).unwrap(), *ideal, "{f}");
        }
    }
}

#[test]
fn class_multiplication_agrees_with_ideal_multiplication() {
    let mut random = Random(5);
    for order in varied_orders().iter().chain(&large_orders()) {
        let monoid = monoid(order);
        let weak = monoid.weak_classes();
        let mut listing = monoid.iter(&options()).unwrap();
        for _ in 0..15 {
            let classes = [(); 2].map(|()| random.index(monoid.size()));
            let [i, j] = classes.each_ref().map(|class| listing.get(class).unwrap());
            let product = i.product(&j).unwrap();
            let cube = i.product(&i).unwrap().product(&i).unwrap();
            assert_eq!(
                monoid.product(&classes[0], &classes[1], &options()),
                monoid.class_of(&product, &options()),
                "{order:?}"
            );
            assert_eq!(monoid.power(&classes[0], &3.into(), &options()), monoid.class_of(&cube, &options()));
            let [a, b] = [&i, &j].map(|ideal| weak.class_of(ideal, &options()).unwrap());
            assert_eq!(weak.product(&a, &b, &options()), weak.class_of(&product, &options()));
            assert_eq!(weak.power(&a, &3.into(), &options()), weak.class_of(&cube, &options()));
        }
        let unit = random.index(&monoid.picard_group().size());
        let inverse = monoid.power(&unit, &(-1).into(), &options()).unwrap();
        assert_eq!(monoid.product(&unit, &inverse, &options()).unwrap(), Integer::ZERO);
    }
}

#[test]
fn tables_hold_every_product_and_large_ones_are_refused() {
    let example = monoid(&Order::parse("x^3 + 31x^2 + 43x + 77").unwrap());
    let ideals = all(example.iter(&options()));
    let weak = all(example.weak_classes().iter(&options()));
    let table = example.multiplication_table(&options()).unwrap();
    let weak_table = example.weak_classes().multiplication_table(&options()).unwrap();
    for (i, j) in (0..59).flat_map(|i| (0..59).map(move |j| (i, j))).step_by(5) {
        assert_eq!(
            table[i][j],
            example.class_of(&ideals[i].product(&ideals[j]).unwrap(), &options()).unwrap()
        );
        assert!(
            weak[small(&weak_table[i % 23][j % 23])]
                .is_weakly_equivalent(&weak[i % 23].product(&weak[j % 23]).unwrap())
                .unwrap()
        );
    }
    let huge = monoid(&large_orders()[0]);
    assert!(*huge.size() > "100000000000000000000".parse().unwrap());
    assert!(matches!(huge.multiplication_table(&options()), Err(Error::LimitReached(_))));
    assert!(matches!(example.power(&58.into(), &(-1).into(), &options()), Err(Error::BadInput(_))));
    assert!(matches!(example.representative(&59.into(), &options()), Err(Error::BadInput(_))));
}

#[test]
fn representatives_do_not_depend_on_threads_caches_or_the_order_of_access() {
    let cache = FieldCache::default();
    for f in
        ["x^6 + 128", "x^4 + 115x^2 + 2116", "x^3 - 1000x^2 - 1000x - 1000", "x^3 + 1000x^2 - 1000x + 1000"]
    {
        let order = Order::parse(f).unwrap();
        let plain = order.ideal_class_monoid(&options().with_threads(1)).unwrap();
        let other = Order::new(&order.algebra().with_cache(&cache))
            .ideal_class_monoid(&options().with_threads(3))
            .unwrap();
        let mut backwards = other.iter(&options()).unwrap();
        let first: Vec<_> = plain.iter(&options()).unwrap().take(3000).map(Result::unwrap).collect();
        for (class, ideal) in first.iter().enumerate().rev().step_by(7) {
            assert_eq!(backwards.get(&class.into()).unwrap(), *ideal);
        }
    }
}

#[test]
fn listings_that_take_turns_give_the_classes_of_one() {
    // The first has a cyclic group of units of over 128 elements at a prime, and the second has five primes.
    for f in ["x^4 + 115x^2 + 2604", "x^2 + 30^2 * 77^2 * 23", "x^6 + 128"] {
        let monoid = monoid(&Order::parse(f).unwrap());
        let alone: Vec<_> = monoid.iter(&options()).unwrap().take(3000).map(Result::unwrap).collect();
        let mut listings = [(); 3].map(|()| monoid.iter(&options()).unwrap());
        for (class, ideal) in alone.iter().enumerate() {
            assert_eq!(listings[class / 50 % 3].get(&class.into()).unwrap(), *ideal);
        }
        for (class, ideal) in alone.iter().enumerate().step_by(97) {
            assert_eq!(monoid.class_of(ideal, &options()).unwrap(), class.into());
        }
    }
}

#[test]
fn listings_that_race_for_the_classes_of_the_fields_give_those_of_one() {
    // One field with 424 classes, and two with 77 and 133.
    for f in ["x^4 - 6x^3 + 80x^2 - 762x + 16129", "(x^2 + x + 2502)(x^2 + x + 4002)"] {
        let order = Order::parse(f).unwrap();
        let from = |monoid: &icm::Monoid, start: usize| {
            let mut listing = monoid.iter(&options()).unwrap();
            listing.seek(&start.into()).unwrap();
            listing.take(3000 - start).map(Result::unwrap).collect::<Vec<_>>()
        };
        let alone = from(&monoid(&order), 0);
        let shared = &monoid(&order);
        std::thread::scope(|scope| {
            let threads = [0, 0, 75, 700].map(|start| (start, scope.spawn(move || from(shared, start))));
            for (start, thread) in threads {
                assert!(thread.join().unwrap() == alone[start..], "{f} from {start}");
            }
        });
    }
}

#[test]
fn representatives_are_no_longer_than_the_discriminant() {
    let mut random = Random(6);
    for order in varied_orders().iter().chain(&large_orders()) {
        let monoid = monoid(order);
        let bound = Order::new(order.algebra())
            .discriminant()
            .abs()
            .max(order.discriminant().abs())
            .to_string()
            .len()
            + 1;
        for _ in 0..10 {
            let ideal = monoid.representative(&random.index(monoid.size()), &options()).unwrap();
            assert!(digits(ideal.basis_matrix()) <= bound, "{order:?} {ideal:?}");
        }
    }
}

/// A large prime factor of p + 1 or p² + p + 1 would need an infeasible discrete logarithm.
#[test]
fn huge_primes_need_no_discrete_logarithm() {
    let p: Integer = "1000000000000000003".parse().unwrap();
    // p is inert in Q(√−23), whose class number is 3.
    let quadratic = monoid(&Order::parse(&format!("x^2 + 23*{p}^2")).unwrap());
    let inert = Integer::from(3) * (&p + Integer::ONE);
    let split = Integer::from(3) * (&p - Integer::ONE);
    assert!([inert, split].contains(&quadratic.picard_group().size()));
    for p in ["1000000000000000003", "1000000000000000009", "1000000000000000031", "1000000000000000079"] {
        let cubic = monoid(&Order::parse(&format!("x^3 - 2*{p}^3")).unwrap());
        let strata = all(cubic.breakdown(&options()));
        assert_eq!(strata.iter().map(|stratum| &stratum.classes).sum::<Integer>(), *cubic.size());
        for stratum in strata {
            let last = &stratum.first_class + &stratum.classes - Integer::ONE;
            assert_eq!(
                cubic.representative(&last, &options()).unwrap().multiplicator_ring(),
                stratum.overorder
            );
        }
    }
}

#[test]
fn the_published_total_for_a_family_of_quartics() {
    let irreducible = |a: &i32| a % 41 != 0 && !(0..=13).any(|k| k * k == 82 - a || k * k == -82 - a);
    let sizes: Vec<Integer> = (-81..=81)
        .filter(irreducible)
        .map(|a| monoid(&Order::parse(&format!("x^4 + ({a})x^2 + 1681")).unwrap()).size().clone())
        .collect();
    assert_eq!(
        (sizes.len(), sizes.iter().sum(), sizes.iter().max()),
        (148, Integer::from(123279), Some(&5628.into()))
    );
}
