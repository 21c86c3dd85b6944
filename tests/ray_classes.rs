//! Logarithms of units, regulators, totally positive units and ray class groups, in orders that are not maximal.

use common::*;
use icm::{Element, Integer, Order, OrderIdeal, UnitGroup};

fn orders() -> impl Iterator<Item = Order> {
    let real = ["x^2 - 12", "x^2 - 34*9", "(x^2 - 3)(x^2 - 7)", "x^3 - 12x - 8"];
    varied_orders().into_iter().chain(real.map(|polynomial| Order::parse(polynomial).unwrap()))
}

fn generators(units: &UnitGroup) -> Vec<Element> {
    let factored = units.torsion_generators.iter().chain(&units.fundamental_units);
    factored.map(|unit| unit.expand(&options()).unwrap()).collect()
}

/// Whether the image under each real embedding is negative.
fn signs(element: &Element) -> Vec<bool> {
    let real_count = element.algebra().real_place_count(&options()).unwrap();
    let images = element.embeddings(8, &options()).unwrap();
    images[..real_count].iter().map(|image| image.real.numerator().is_negative()).collect()
}

fn principal(order: &Order, element: Element) -> OrderIdeal {
    OrderIdeal::generated_by(order, &[element]).unwrap()
}

#[test]
fn the_logarithm_of_a_unit_inverts_the_exponential() {
    let mut random = Random(1);
    for order in orders() {
        for units in
            [order.unit_group(&options()), order.totally_positive_units(&options())].map(Result::unwrap)
        {
            let mut coordinates = random.coordinates(&units.torsion_invariants);
            coordinates.extend(units.fundamental_units.iter().map(|_| Integer::from(random.signed(2))));
            let mut product = order.algebra().scalar(1);
            for (generator, exponent) in generators(&units).iter().zip(&coordinates) {
                product = &product * &generator.power(exponent).unwrap();
            }
            assert_eq!(units.element(&coordinates, &options()).unwrap().expand(&options()).unwrap(), product);
            assert_eq!(units.logarithm(&product, &options()).unwrap(), coordinates, "{order}");
        }
    }
}

#[test]
fn a_unit_group_may_cross_catch_unwind() {
    let units = Order::parse("x^2 - 8").unwrap().unit_group(&options()).unwrap();
    assert_eq!(std::panic::catch_unwind(|| units.clone()).unwrap().index, 2.into());
}

#[test]
fn only_members_have_logarithms() {
    let order = shrunk("x^2 - 2", 2);
    let logarithm =
        |units: icm::Result<UnitGroup>, text| units?.logarithm(&element(order.algebra(), text), &options());
    assert_refused(logarithm(order.unit_group(&options()), "1 + x"), "not a unit of the order");
    assert_refused(logarithm(order.totally_positive_units(&options()), "-1"), "not one of this subgroup");
}

#[test]
fn the_regulator_of_a_product_counts_the_index() {
    // The units of the maximal order are ±(1 + √2)^i × ±(2 + √3)^j.
    let of_maximal = (1.0 + 2f64.sqrt()).ln() * (2.0 + 3f64.sqrt()).ln();
    let order = Order::from_fields(&[polynomial("x^2 - 8"), polynomial("x^2 - 27")]).unwrap();
    let regulator = order.unit_group(&options()).unwrap().regulator(53, &options()).unwrap();
    let [numerator, denominator] =
        [regulator.numerator(), regulator.denominator()].map(|part| part.to_string().parse::<f64>().unwrap());
    // (1 + √2)² = 3 + √8 and (2 + √3)³ = 26 + 5√27.
    assert!((numerator / denominator - 6.0 * of_maximal).abs() < 1e-13);
}

#[test]
fn the_totally_positive_units_give_the_narrow_class_number() {
    for order in orders() {
        let units = order.unit_group(&options()).unwrap();
        let positive = order.totally_positive_units(&options()).unwrap();
        assert!(
            generators(&positive)
                .iter()
                .all(|unit| order.is_unit(unit).unwrap() && !signs(unit).contains(&true))
        );

        let sign_count = Integer::from(1usize << order.algebra().real_place_count(&options()).unwrap());
        let narrow = order.narrow_class_group(&options()).unwrap();
        let picard = order.picard_group(&options()).unwrap();
        assert_eq!(narrow.size() * &positive.index, picard.size() * sign_count * &units.index, "{order}");
    }
}

#[test]
fn the_totally_real_positive_units_hold_the_norms() {
    for order in [
        order("x^4 + 6x^2 + 25", "x, 5/x"),
        shrunk("x^4 - x^2 + 1", 1),
        shrunk("x^6 + x^3 + 1", 2),
        order("(x^2 - 3)(x^4 + 5x^2 + 5)", "x"),
    ] {
        let conjugation = order.algebra().complex_conjugation(&options()).unwrap();
        let positive = order.totally_real_positive_units(&options()).unwrap();
        assert!(positive.torsion_invariants.is_empty());
        for unit in generators(&positive) {
            assert_eq!(conjugation.element(&unit).unwrap(), unit);
            assert!(
                unit.embeddings(8, &options())
                    .unwrap()
                    .iter()
                    .all(|image| !image.real.numerator().is_negative())
            );
        }
        for unit in generators(&order.unit_group(&options()).unwrap()) {
            assert!(positive.logarithm(&(&unit * &conjugation.element(&unit).unwrap()), &options()).is_ok());
        }
    }
    assert_refused(Order::parse("x^3 - 2").unwrap().totally_real_positive_units(&options()), "neither CM");
}

#[test]
fn the_ray_class_logarithm_is_a_homomorphism_that_kills_the_ray() {
    let mut random = Random(2);
    // Each order gets two moduli.
    for order in orders().flat_map(|order| [order.clone(), order]) {
        let algebra = order.algebra();
        let modulus = random.integral_ideal(&order);
        let real_places = Vec::from_iter(
            (0..algebra.real_place_count(&options()).unwrap()).filter(|_| random.below(3) > 0),
        );
        let group = modulus.ray_class_group(&real_places, &options()).unwrap();

        let first = random.coordinates(group.invariants());
        let second = random.coordinates(group.invariants());
        let [a, b] = [&first, &second].map(|own| group.ideal(own, &options()).unwrap());
        assert!(a.is_integral());
        let product = a.product(&b).unwrap();
        assert_eq!(
            group.logarithm(&product, &options()).unwrap(),
            sum_of_coordinates(&first, &second, group.invariants())
        );

        let mut candidates =
            std::iter::repeat_with(|| &algebra.scalar(1) + &random.member(modulus.as_ideal()));
        let is_in_ray =
            |own: &Element| !own.is_zero_divisor() && real_places.iter().all(|&place| !signs(own)[place]);
        let inverse = candidates.find(is_in_ray).unwrap().inverse().unwrap();
        assert_eq!(group.logarithm(&a.scaled(&inverse).unwrap(), &options()).unwrap(), first);
    }
}

#[test]
fn the_ray_class_number_is_that_of_the_exact_sequence() {
    let mut random = Random(3);
    let mut checked = 0;
    for order in orders() {
        let modulus = random.integral_ideal(&order);
        let residues = modulus.quotient_units(&options()).unwrap();
        if residues.size() > 2000.into() {
            continue;
        }
        checked += 1;
        // The image of the units in (R/m)^×, by closing up under the generators.
        let units = generators(&order.unit_group(&options()).unwrap());
        let steps = Vec::from_iter(units.iter().map(|unit| residues.logarithm(unit, &options()).unwrap()));
        let mut pending = vec![vec![Integer::ZERO; residues.invariants().len()]];
        let mut image = std::collections::HashSet::new();
        while let Some(residue) = pending.pop() {
            if image.insert(residue.clone()) {
                pending.extend(
                    steps.iter().map(|step| sum_of_coordinates(&residue, step, residues.invariants())),
                );
            }
        }
        let group = modulus.ray_class_group(&[], &options()).unwrap();
        let picard = order.picard_group(&options()).unwrap();
        assert_eq!(
            group.size() * Integer::from(image.len()),
            picard.size() * residues.size(),
            "{modulus} in {order}"
        );
    }
    assert!(checked >= 10, "only {checked} moduli were small enough");
}

#[test]
fn modulo_an_ideal_inside_the_conductor_the_order_does_not_matter() {
    let mut random = Random(4);
    for order in orders() {
        let conductor = OrderIdeal::new(&order, &order.conductor(&options()).unwrap()).unwrap();
        let modulus = conductor.product(&random.integral_ideal(&order)).unwrap();
        let extension = modulus.extension(&order.maximal_order(&options()).unwrap()).unwrap();
        let real_places = Vec::from_iter(0..order.algebra().real_place_count(&options()).unwrap());
        let [own, of_maximal] =
            [modulus, extension].map(|ideal| ideal.ray_class_group(&real_places, &options()).unwrap());
        assert_eq!(own.invariants(), of_maximal.invariants(), "{order}");
    }
}

#[test]
fn the_ray_classes_of_the_integers_are_the_residues() {
    let order = Order::parse("x").unwrap();
    let group = ideal(&order, "20").ray_class_group(&[0], &options()).unwrap();
    let logarithm =
        |value: i64| group.logarithm(&principal(&order, order.algebra().scalar(value)), &options());
    assert_eq!(group.invariants(), integers(&[2, 4]));
    assert_eq!(logarithm(3).unwrap(), logarithm(43).unwrap());
    assert_ne!(logarithm(3).unwrap(), logarithm(17).unwrap());
    assert_refused(logarithm(15), "not coprime");
    assert_refused(group.logarithm(&ideal(&order, "1/2"), &options()), "not coprime");
    assert_refused(ideal(&order, "20").ray_class_group(&[1], &options()), "out of range");
}
