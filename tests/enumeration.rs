//! Overorders and weak classes against the paper's Algorithms 1 and 3, which list submodules.

use std::collections::HashSet;

use common::*;
use icm::{Ideal, Integer, Order};

/// Elements of `top` in every coset of `bottom`. Both bases are triangular, so they fill a box.
fn cosets(top: &Ideal, bottom: &Ideal) -> Vec<icm::Element> {
    let mut rows = vec![vec![Integer::ZERO; top.algebra().degree()]];
    for (i, row) in top.basis_matrix().rows().enumerate() {
        let count = small(&(&bottom.basis_matrix()[i][i] * top.denominator()))
            / small(&(&row[i] * bottom.denominator()));
        let shifted = |start: &Vec<Integer>, k: usize| {
            start.iter().zip(row).map(|(a, b)| a + b * Integer::from(k)).collect()
        };
        rows = rows.iter().flat_map(|start| (0..count).map(|k| shifted(start, k))).collect();
    }
    rows.iter().map(|row| top.algebra().element(row, top.denominator()).unwrap()).collect()
}

/// All modules over `order` between `bottom` and O.
fn submodules(order: &Order, bottom: &Ideal) -> HashSet<Ideal> {
    let maximal = order.maximal_order(&options()).unwrap();
    let with = |element| order.ideal(&[bottom.basis(), vec![element]].concat()).unwrap();
    let cyclic: HashSet<Ideal> = cosets(maximal.as_ideal(), bottom).into_iter().map(with).collect();
    let mut modules = HashSet::from([bottom.clone()]);
    for summand in &cyclic {
        modules.extend(modules.iter().map(|module| module.sum(summand).unwrap()).collect::<Vec<_>>());
    }
    modules
}

fn small_orders() -> Vec<Order> {
    let monogenic = [
        "x^2 + 144",
        "x(x - 2)(x + 2)",
        "x^3 - 16",
        "x^3 + 4x + 8",
        "(x^2 + x + 1)(x^2 + 3x + 3)",
        "(x^2 + x + 1)^2 + 4x",
    ];
    let quartics = ["x^4 + x + 1", "x^4 + 1", "x^4 + x^2 + 2", "x^4 + x^3 + x^2 + 2", "x^4 + x^2 + 3"]
        .map(|f| shrunk(f, 2));
    let others = [
        shrunk("x^4 + x + 2", 3),
        shrunk("x^4 + 1", 3),
        shrunk("x^4 + 2x^2 + 4", 3),
        shrunk("x^3 - x - 1", 4),
        shrunk("x^5 + x^4 + 1", 2),
    ];
    monogenic.iter().map(|f| Order::parse(f).unwrap()).chain(quartics).chain(others).collect()
}

#[test]
fn overorders_are_the_idempotent_submodules() {
    for order in small_orders() {
        let mut rings = submodules(&order, order.as_ideal());
        rings.retain(|module| module.product(module).unwrap() == *module);
        let overorders = order.overorders(&options()).unwrap();
        let listed: Vec<Ideal> =
            all(overorders.iter(&options())).iter().map(|ring| ring.as_ideal().clone()).collect();
        assert_eq!((listed.len(), listed.iter().cloned().collect()), (rings.len(), rings), "{order:?}");

        let below = |i: usize, j: usize| i != j && listed[j].contains(&listed[i]).unwrap();
        for i in 0..listed.len() {
            let minimal = (0..listed.len())
                .filter(|&j| below(i, j) && !(0..listed.len()).any(|k| below(i, k) && below(k, j)));
            assert_eq!(
                overorders.minimal_above(&i.into(), &options()).unwrap(),
                minimal.map(Integer::from).collect::<Vec<_>>()
            );
        }
    }
}

#[test]
fn every_submodule_is_weakly_equivalent_to_its_representative_alone() {
    for order in small_orders() {
        let classes = order.weak_classes(&options()).unwrap();
        let listed = all(classes.iter(&options()));
        for (i, ideal) in listed.iter().enumerate() {
            assert!(listed[..i].iter().all(|other| !other.is_weakly_equivalent(ideal).unwrap()), "{order:?}");
        }
        let mut seen = HashSet::new();
        for module in submodules(&order, &order.conductor(&options()).unwrap()) {
            let class = small(&classes.class_of(&module, &options()).unwrap());
            assert!(listed[class].is_weakly_equivalent(&module).unwrap(), "{order:?} {module:?}");
            seen.insert(class);
        }
        assert_eq!(seen.len(), listed.len());
    }
}

/// The weak classes of Z + pO in a quartic field where p has these residue degrees: the orbits of the
/// units of O/pO on the subspaces that generate it, of dimension 1, 2, 3 and 4.
fn quartic_classes(degrees: &[usize], p: i64) -> i64 {
    match degrees {
        [4] => 1 + (p + 1) + 1 + 1,
        [1, 3] => 1 + (p + 2) + 2 + 1,
        [2, 2] => 1 + (p + 3) + 3 + 1,
        [1, 1, 2] => 1 + (p + 5) + 5 + 1,
        _ => 1 + (p + 11) + 11 + 1,
    }
}

#[test]
fn planes_over_large_prime_fields_are_counted_and_found_again() {
    let mut random = Random(3);
    // The factorisation of x^4 - x - 1 modulo each prime.
    let primes: [(u64, &[usize]); 10] = [
        (2, &[4]),
        (3, &[4]),
        (7, &[1, 3]),
        (17, &[1, 1, 2]),
        (71, &[2, 2]),
        (83, &[1, 1, 1, 1]),
        (103, &[1, 3]),
        (139, &[4]),
        (181, &[2, 2]),
        (107, &[1, 1, 2]),
    ];
    for (p, degrees) in primes {
        let order = shrunk("x^4 - x - 1", p);
        let classes = order.weak_classes(&options()).unwrap();
        assert_eq!(*classes.size(), quartic_classes(degrees, p as i64).into(), "{p}");
        for (class, ideal) in all(classes.iter(&options())).iter().enumerate() {
            let moved = ideal.scaled(&random.element(order.algebra())).unwrap();
            assert_eq!(classes.class_of(&moved, &options()).unwrap(), class.into(), "{p}");
        }
    }
}

/// In F_(p^d) with d prime, the p^d − 1 units act freely modulo scalars on every proper subspace.
#[test]
fn subspaces_of_a_residue_field_of_prime_degree() {
    let mut random = Random(13);
    for (f, p, degree) in [("x^7 + x + 1", 2u64, 7), ("x^5 - x - 1", 3, 5), ("x^5 - x - 1", 11, 5)] {
        let order = shrunk(f, p);
        let classes = order.weak_classes(&options()).unwrap();
        let subspaces = |dimension: u32| {
            (0..dimension).fold(1, |count, i| count * (p.pow(degree - i) - 1) / (p.pow(i + 1) - 1))
        };
        assert_eq!(*classes.size(), (1 + (1..degree).map(subspaces).sum::<u64>() / subspaces(1)).into());
        for (class, ideal) in all(classes.iter(&options())).iter().enumerate().step_by(3) {
            assert_eq!(
                classes
                    .class_of(&ideal.scaled(&random.element(order.algebra())).unwrap(), &options())
                    .unwrap(),
                class.into()
            );
        }
    }
}

#[test]
fn the_size_of_the_prime_does_not_change_a_cubic_order() {
    // 2^31 − 1 and 2^32 ± a few, and 2^61 − 1 and 2^64 ± a few, lie on both sides of the word sizes.
    for p in [
        "5",
        "2147483647",
        "4294967291",
        "4294967311",
        "2305843009213693951",
        "18446744073709551557",
        "18446744073709551629",
    ] {
        let order = Order::parse(&format!("x^3 - 2*{p}^3")).unwrap();
        let classes = order.weak_classes(&options()).unwrap();
        let listed = all(classes.iter(&options()));
        assert_eq!(listed.len(), small(classes.overorders().size()) + 1, "only Z + pO is not Gorenstein");
        assert!(
            [3, 4, 6].contains(&small(classes.overorders().size())),
            "p is inert, has two primes or splits"
        );
        for (class, ideal) in listed.iter().enumerate() {
            assert_eq!(
                classes
                    .class_of(&ideal.scaled(&Random(5).element(order.algebra())).unwrap(), &options())
                    .unwrap(),
                class.into()
            );
            assert!(listed[..class].iter().all(|other| !other.is_weakly_equivalent(ideal).unwrap()));
        }
    }
}

/// Too large to enumerate, so other checks stand in: no two representatives share a class, no ideal
/// lacks one, and the two searches for overorders agree.
#[test]
fn larger_residue_fields_in_every_position() {
    let q = "(x^2 + x + 1)";
    let c = "(x^3 + x + 1)";
    let d = "(x^3 + x^2 + 1)";
    let over_two = [
        format!("{c}{d} + 2"),
        format!("{c}^2 + 2"),
        format!("{q}(x^4 + x + 1) + 2"),
        format!("{q}^3 + 2"),
        format!("{q}^2 x (x + 1) + 2"),
    ];
    let others = [
        shrunk("(x^2 + 1)^2 + 3", 3),
        shrunk("(x^2 + 1)^2 + 3", 9),
        shrunk("(x^2 + 2)^2 + 5", 5),
        shrunk("(x^2 + 1)(x^2 + x + 2)(x^2 + 2x + 2) + 3", 3),
        shrunk("(x^2 + 1)(x^2 + x + 2) + 3", 9),
        Order::parse(&format!("{q}^4 + 32x")).unwrap(),
        Order::parse(&format!("{q}^4 + 8{q} + 16x")).unwrap(),
        Order::parse(&format!("{q}({q} + 2)({q} + 2x)({q} + 2x + 2)")).unwrap(),
    ];
    let mut random = Random(14);
    for order in over_two.iter().map(|f| shrunk(f, 2)).chain(others) {
        let classes = order.weak_classes(&options()).unwrap();
        assert_eq!(
            all(order.overorders(&options()).unwrap().iter(&options())),
            all(classes.overorders().iter(&options()))
        );
        let listed = all(classes.iter(&options()));
        let class_of = |ideal: &Ideal| small(&classes.class_of(ideal, &options()).unwrap());
        for (class, ideal) in listed.iter().enumerate().step_by(1 + listed.len() / 150) {
            let moved = ideal.scaled(&random.element(order.algebra())).unwrap();
            assert_eq!(class_of(&moved), class, "{order:?}");
            let other = moved.trace_dual().intersection(&random.ideal(&order)).unwrap();
            assert!(listed[class_of(&other)].is_weakly_equivalent(&other).unwrap(), "{order:?}");
        }
    }
}
