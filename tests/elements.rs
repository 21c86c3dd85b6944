//! Elements, and the homomorphisms between algebras.

use common::*;
use icm::{Algebra, Element, Integer, Order, Rational};

fn algebras() -> Vec<Algebra> {
    let from_table = Order::from_matrices(&[matrix("[0,-1,0; 1,0,0; 0,0,3]")]).unwrap().0;
    let repeated = Order::from_fields(&[polynomial("x^2 - 2"), polynomial("x^2 - 2")]).unwrap();
    let orders = varied_orders().into_iter().chain([from_table, repeated]);
    orders.map(|order| order.algebra().clone()).chain([Algebra::parse("2x^3 - x + 3").unwrap()]).collect()
}

fn value_at(coefficients: &[Rational], element: &Element) -> Element {
    let algebra = element.algebra();
    let step = |value: Element, coefficient| &(&value * element) + &algebra.rational(coefficient);
    coefficients.iter().rev().fold(algebra.scalar(0), step)
}

fn float(value: &Rational) -> f64 {
    // Both parts can be too long for a float, so both are scaled down by one power of 10.
    let [numerator, denominator] = [value.numerator(), value.denominator()].map(Integer::to_string);
    let scaled = |digits: &str| format!("{digits}e-{}", denominator.len()).parse::<f64>().unwrap();
    scaled(&numerator) / scaled(&denominator)
}

#[test]
fn the_operations_undo_each_other() {
    let mut random = Random(1);
    for algebra in algebras() {
        let first = random.element(&algebra);
        let second = random.element(&algebra);
        assert_eq!(first.sum(&second).unwrap().difference(&second).unwrap(), first);
        assert_eq!(first.product(&second).unwrap().quotient(&second).unwrap(), first);
        assert_eq!(&first.power(&5.into()).unwrap() * &first.power(&(-3).into()).unwrap(), &first * &first);
    }
}

#[test]
fn an_element_is_a_root_of_its_polynomials() {
    let mut random = Random(2);
    for algebra in algebras() {
        let element = random.element(&algebra);
        let characteristic = element.characteristic_polynomial().unwrap();
        assert!(value_at(&characteristic, &element).is_zero());
        assert!(value_at(&element.minimal_polynomial().unwrap(), &element).is_zero());
        assert_eq!(characteristic[0], (-&element).norm());
        assert_eq!(characteristic[algebra.degree() - 1], (-&element).trace());
        assert_eq!(algebra.scalar(3).minimal_polynomial().unwrap().len(), 2);
    }
}

#[test]
fn the_embeddings_are_multiplicative_and_add_up_to_the_trace() {
    let mut random = Random(3);
    for algebra in algebras() {
        let first = random.element(&algebra);
        let second = random.element(&algebra);
        // Each has its own precision, which must not change their order.
        let [of_first, of_second, of_product] = [(&first, 60), (&second, 400), (&(&first * &second), 90)]
            .map(|(element, bits)| element.embeddings(bits, &options()).unwrap())
            .map(|images| {
                Vec::from_iter(images.iter().map(|image| (float(&image.real), float(&image.imaginary))))
            });
        for (((a, b), (c, d)), (real, imaginary)) in of_first.iter().zip(of_second).zip(of_product) {
            let error = (a * c - b * d - real).hypot(a * d + b * c - imaginary);
            assert!(error < 1e-12 * real.hypot(imaginary), "{first} and {second} in {algebra}");
        }
        let sum: f64 = of_first.iter().map(|(real, _)| real).sum();
        assert!((sum - float(&first.trace())).abs() < 1e-6, "{first} in {algebra}");
        let real_count = algebra.real_place_count(&options()).unwrap();
        assert!(of_first[..real_count].iter().all(|(_, imaginary)| *imaginary == 0.0));
    }
}

#[test]
fn a_tiny_image_has_its_full_precision_and_a_zero_one_is_exact() {
    let algebra = Algebra::parse("(x^2 - 2)(x - 7)").unwrap();
    let images = element(&algebra, "(x + 1)^100 (x - 7)").embeddings(53, &options()).unwrap();
    // The images of x are −√2, √2 and 7.
    let expected = (1.0 - 2f64.sqrt()).powi(100) * (-2f64.sqrt() - 7.0);
    assert!((float(&images[0].real) / expected - 1.0).abs() < 1e-12);
    assert!(images[2].real.numerator().is_zero());
}

#[test]
fn units_and_zero_divisors_are_recognised() {
    let order = Order::parse("(x^2 - 2)(x - 1)").unwrap();
    let algebra = order.algebra();
    assert!(element(algebra, "x - 1").is_zero_divisor() && !element(algebra, "x").is_zero_divisor());
    assert!(order.is_unit(&element(algebra, "x^2 + x - 1")).unwrap());
    assert!(!order.is_unit(&element(algebra, "x")).unwrap());
    assert!(!shrunk("x^2 - 2", 2).is_unit(&element(&Algebra::parse("x^2 - 2").unwrap(), "1 + x")).unwrap());
    assert_refused(algebra.scalar(1).quotient(&element(algebra, "x - 1")), "zero divisor");
    assert_refused(algebra.scalar(0).power(&(-1).into()), "zero divisor");
}

#[test]
fn the_idempotents_cut_out_the_components() {
    let mut random = Random(4);
    for algebra in algebras() {
        let idempotents = algebra.idempotents(&options()).unwrap();
        assert_eq!(idempotents.iter().fold(algebra.scalar(0), |sum, next| &sum + next), algebra.scalar(1));
        let element = random.element(&algebra);
        let components = element.components(&options()).unwrap();
        for (field, idempotent) in idempotents.iter().enumerate() {
            assert_eq!(idempotent * idempotent, *idempotent);
            assert_eq!((idempotent * &element).trace(), components[field].trace());
            let projection = algebra.projection(&[field], &options()).unwrap();
            assert_eq!(
                projection.element(&(&element * &element)).unwrap(),
                &components[field] * &components[field]
            );
        }
    }
}

#[test]
fn a_projection_takes_x_to_x() {
    let order = Order::parse("(x - 1)(x^2 + 4)(x^2 - 12)").unwrap();
    let fields = order.algebra().fields(&options()).unwrap();
    let projection = order.algebra().projection(&[2, 0], &options()).unwrap();
    let image = Order::new(&Algebra::new(&(&fields[0] * &fields[2])).unwrap());
    assert_eq!(projection.order(&order).unwrap(), image);
    assert_eq!(projection.order_ideal(&ideal(&order, "4, x + 2")).unwrap(), ideal(&image, "4, x + 2"));
    let scaled = Algebra::parse("(2x - 1)(x^2 + 1)").unwrap();
    assert_eq!(element(&scaled, "x").components(&options()).unwrap()[0].to_string(), "1/2");
    assert_refused(order.algebra().projection(&[3], &options()), "out of range");
    assert_refused(order.algebra().projection(&[], &options()), "at least one");
}

#[test]
fn complex_conjugation_is_an_involution_that_conjugates_every_embedding() {
    let mut random = Random(5);
    for polynomial in
        ["x^2 + 23*9", "x^4 + 6x^2 + 25", "(x^2 - x + 3)(x^2 - 3)", "x^6 + x^3 + 1", "4x^2 - 2x + 3"]
    {
        let algebra = Algebra::parse(polynomial).unwrap();
        let conjugation = algebra.complex_conjugation(&options()).unwrap();
        let element = random.element(&algebra);
        let conjugate = conjugation.element(&element).unwrap();
        assert_eq!(conjugation.element(&conjugate).unwrap(), element);
        let [images, conjugates] = [&element, &conjugate].map(|own| own.embeddings(60, &options()).unwrap());
        for (image, conjugate) in images.iter().zip(conjugates) {
            assert!((float(&image.real) - float(&conjugate.real)).abs() < 1e-9);
            assert!((float(&image.imaginary) + float(&conjugate.imaginary)).abs() < 1e-9);
        }
        let ideal = random.ideal(&Order::new(&algebra));
        assert_eq!(conjugation.ideal(&conjugation.ideal(&ideal).unwrap()).unwrap(), ideal);
    }
    for polynomial in ["x^3 - 2", "x^4 + x + 1", "x^6 + 108", "x^4 + 2", "(x^2 + 1)(x^3 - 2)"] {
        let outcome = Algebra::parse(polynomial).unwrap().complex_conjugation(&options());
        assert_refused(outcome, "neither CM nor totally real");
    }
}

#[test]
fn an_automorphism_needs_a_root_that_generates() {
    let algebra = Algebra::parse("x^4 + 6x^2 + 25").unwrap();
    let automorphism = algebra.automorphism(&element(&algebra, "5/x")).unwrap();
    assert_eq!(automorphism, algebra.complex_conjugation(&options()).unwrap());
    assert_eq!(automorphism.order(&Order::new(&algebra)).unwrap(), order("x^4 + 6x^2 + 25", "5/x"));
    assert_refused(algebra.automorphism(&element(&algebra, "x + 1")), "not a root");

    let split = Algebra::parse("x^2 - 1").unwrap();
    assert_refused(split.automorphism(&split.scalar(1)), "not onto");
    let scaled = Algebra::parse("4x^2 - 2x + 3").unwrap();
    let image = element(&scaled, "1/2 - x");
    assert_eq!(scaled.automorphism(&image).unwrap().element(&element(&scaled, "x")).unwrap(), image);
}

#[test]
fn conjugation_inverts_the_invertible_classes_of_a_quadratic_order() {
    let order = Order::parse("x^2 + 23*9").unwrap();
    let monoid = order.ideal_class_monoid(&options()).unwrap();
    let conjugation = order.algebra().complex_conjugation(&options()).unwrap();
    // The invertible classes come first.
    for class in (0..small(&monoid.picard_group().size())).map(Integer::from) {
        let conjugate = monoid.image(&class, &conjugation, &options()).unwrap();
        assert_eq!(conjugate, monoid.power(&class, &(-1).into(), &options()).unwrap());
    }
    let unstable = Order::parse("x^4 + 6x^2 + 25").unwrap();
    let conjugation = unstable.algebra().complex_conjugation(&options()).unwrap();
    let outcome = unstable.ideal_class_monoid(&options()).unwrap().image(&0.into(), &conjugation, &options());
    assert_refused(outcome, "does not take the order to itself");
}

#[test]
fn a_fraction_is_reduced_and_needs_a_denominator() {
    let fraction = Rational::from_fraction(&6.into(), &(-4).into()).unwrap();
    assert_eq!(fraction.to_string(), "-3/2");
    let error = Rational::from_fraction(&1.into(), &0.into()).unwrap_err();
    assert!(error.to_string().contains("the denominator is 0"), "{error}");
}
