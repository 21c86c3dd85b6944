//! Picard groups, unit groups and principal ideals.

use common::*;
use icm::{Element, Error, Integer, Obstruction, Order};

#[test]
fn the_logarithm_is_an_isomorphism() {
    let mut random = Random(7);
    for order in varied_orders() {
        let group = order.picard_group(&options()).unwrap();
        let invariants = group.invariants();
        let generators = group.generators(&options()).unwrap();
        assert!(invariants.windows(2).all(|pair| small(&pair[1]).is_multiple_of(small(&pair[0]))));
        for _ in 0..5 {
            let powers: Vec<usize> = invariants.iter().map(|_| random.below(7)).collect();
            let factors = generators
                .iter()
                .zip(&powers)
                .flat_map(|(generator, &power)| std::iter::repeat_n(generator, power));
            let principal = order.as_ideal().scaled(&random.element(order.algebra())).unwrap();
            let product = factors.fold(principal, |product, factor| product.product(factor).unwrap());
            let reduced: Vec<Integer> =
                powers.iter().zip(invariants).map(|(power, order)| (power % small(order)).into()).collect();
            assert_eq!(group.logarithm(&product, &options()).unwrap(), reduced, "{order:?}");
            assert!(
                group
                    .ideal(&reduced, &options())
                    .unwrap()
                    .isomorphism_to(&product, &options())
                    .unwrap()
                    .exists()
            );
            assert_eq!(
                order.is_principal(&product, &options()).unwrap().exists(),
                reduced.iter().all(Integer::is_zero)
            );
        }
        let logarithms: std::collections::HashSet<_> = all(group.iter(&options()))
            .iter()
            .map(|ideal| group.logarithm(ideal, &options()).unwrap())
            .collect();
        assert_eq!(Integer::from(logarithms.len()), group.size());
    }
}

#[test]
fn extension_maps_are_onto() {
    let order = Order::parse("x^4 + 25x^2 + 100").unwrap();
    let group = order.picard_group(&options()).unwrap();
    for overorder in all(order.overorders(&options()).unwrap().iter(&options())) {
        let target = overorder.picard_group(&options()).unwrap();
        let mut image = std::collections::HashSet::from([vec![0; target.invariants().len()]]);
        for row in group.extension_to(&target, &options()).unwrap() {
            let shifted = |start: &Vec<usize>, k| {
                start
                    .iter()
                    .zip(&row)
                    .zip(target.invariants())
                    .map(|((a, b), m)| (a + k * small(b)) % small(m))
                    .collect()
            };
            image = image
                .iter()
                .flat_map(|start| (0..small(&target.size())).map(|k| shifted(start, k)))
                .collect();
        }
        assert_eq!(Integer::from(image.len()), target.size());
    }
    let maximal = order.maximal_order(&options()).unwrap().picard_group(&options()).unwrap();
    assert!(matches!(maximal.extension_to(&group, &options()), Err(Error::BadInput(_))));
}

fn units(order: &Order) -> (Vec<Integer>, Vec<Element>, Integer) {
    let group = order.unit_group(&options()).unwrap();
    let expanded = |units: &[icm::FactoredElement]| {
        units.iter().map(|unit| unit.expand(&options()).unwrap()).collect::<Vec<_>>()
    };
    for (root, order_of_root) in expanded(&group.torsion_generators).iter().zip(&group.torsion_invariants) {
        let mut powers =
            std::iter::successors(Some(root.clone()), |power| power.product(root).ok()).take(100);
        assert_eq!(
            powers.position(|power| power.product(root).unwrap() == *root),
            Some(small(order_of_root) - 1)
        );
    }
    let all = [expanded(&group.torsion_generators), expanded(&group.fundamental_units)].concat();
    assert!(all.iter().all(|unit| order.as_ideal().scaled(unit).unwrap() == *order.as_ideal()), "{order:?}");
    (group.torsion_invariants, expanded(&group.fundamental_units), group.index)
}

#[test]
fn unit_groups_are_right() {
    assert!(varied_orders().iter().all(|order| !units(order).0.is_empty()));
    assert_eq!(units(&Order::parse("x^2 + 3").unwrap()), (integers(&[2]), vec![], 3.into()));
    // Higman: the units of Z[C_4] are ±g.
    assert_eq!(units(&Order::parse("x^4 - 1").unwrap()), (integers(&[2, 4]), vec![], 2.into()));
    // Fermat's challenge, the least solution of a² − 61 b² = −1.
    let (_, fundamental, index) = units(&Order::parse("x^2 - 61").unwrap());
    assert_eq!(
        (fundamental[0].coordinates().iter().map(Integer::abs).collect(), index),
        (integers(&[29718, 3805]), 3.into())
    );
}

#[test]
fn an_enormous_unit_stays_factored() {
    let group = Order::parse("x^2 - 2^81").unwrap().unit_group(&options()).unwrap();
    assert_eq!(group.index, Integer::from(1u64 << 40));
    assert!(matches!(group.fundamental_units[0].expand(&options()), Err(Error::LimitReached(_))));
}

#[test]
fn each_result_says_whether_it_rests_on_grh() {
    let order = Order::parse("x^3 - 1001").unwrap();
    let certified = options().with_certification(true);
    let prime = lattice(order.algebra(), "2, x + 1, x^2 + 1");
    for (options, assumes) in [(options(), true), (certified, false), (options(), true)] {
        assert_eq!(order.ideal_class_monoid(&options).unwrap().assumes_grh(), assumes);
        let answer = order.is_principal(&prime, &options).unwrap();
        assert_eq!(
            (answer.reason(), answer.assumes_grh()),
            (Some(&Obstruction::DifferentPicardClasses), false)
        );
    }
    assert!(!Order::parse("x^2 - 25").unwrap().picard_group(&options()).unwrap().assumes_grh());
}

#[test]
fn fields_with_roots_of_very_different_sizes_have_class_groups() {
    let order = Order::parse("x^3 + 70870x^2 + 861104x + 995491").unwrap();
    let maximal = order.maximal_order(&options()).unwrap();
    // The class number is from bnfinit in gp.
    assert_eq!(maximal.picard_group(&options()).unwrap().size(), 2.into());
}
