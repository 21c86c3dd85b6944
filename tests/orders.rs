//! Making orders, and the identities of ideal arithmetic in section 2 of the paper.

use std::ops::ControlFlow;

use common::*;
use icm::{Algebra, Error, Ideal, Integer, Matrix, Order, Result};

fn identities(order: &Order, random: &mut Random) -> Result<()> {
    let [i, j, l] = [(); 3].map(|()| random.ideal(order));
    let x = random.element(order.algebra());
    let ring = i.multiplicator_ring();
    assert_eq!(i.colon(&j)?.colon(&l)?, i.colon(&j.product(&l)?)?);
    assert_eq!(i.trace_dual().trace_dual(), i);
    assert_eq!(i.intersection(&j)?.trace_dual(), i.trace_dual().sum(&j.trace_dual())?);
    assert_eq!(i.scaled(&x)?.trace_dual(), i.trace_dual().scaled(&x.inverse().unwrap())?);
    assert_eq!(i.colon(&j)?, i.trace_dual().product(&j)?.trace_dual());
    assert_eq!(i.colon(&j)?, j.trace_dual().colon(&i.trace_dual())?);
    assert_eq!(i.product(&i.trace_dual())?, ring.as_ideal().trace_dual());
    assert_eq!(ring.as_ideal().product(ring.as_ideal())?, *ring.as_ideal());
    assert_eq!(i.sum(&j)?.product(&l)?, i.product(&l)?.sum(&l.product(&j)?)?);
    assert_eq!(i.contains(&j)?, j.trace_dual().contains(&i.trace_dual())?);
    assert_eq!(i.sum(&j)?.index(&i)?, j.index(&i.intersection(&j)?)?);
    assert!(
        i.contains(&i.colon(&j)?.product(&j)?)?
            && i.sum(&j)?.contains(&j)?
            && j.contains(&i.intersection(&j)?)?
    );
    assert!(j.basis().iter().all(|b| {
        i.basis().iter().all(|a| i.product(&j).unwrap().contains_element(&a.product(b).unwrap()).unwrap())
    }));
    assert_eq!(i.is_invertible_in(order)?, i.is_weakly_equivalent(order.as_ideal())?);
    assert!(!ring.is_gorenstein() || i.is_invertible_in(&ring)?);
    Ok(())
}

#[test]
fn ideals_satisfy_the_identities_of_section_2() {
    let near_words = ["x^2 + 4294967291^2", "x^3 - 2^33", "x^2 - 3*18446744073709551557^2"]
        .map(|f| Order::parse(f).unwrap());
    let other_kinds = [
        Order::from_fields(&["x^2 + 4", "x", "x^2 + 4"].map(polynomial)).unwrap(),
        Order::from_table(&group_ring()).unwrap(),
    ];
    let mut random = Random(1);
    for order in varied_orders().iter().chain(&near_words).chain(&other_kinds) {
        (0..6).for_each(|_| identities(order, &mut random).unwrap());
    }
}

/// Z[C_2 × C_2], which no single element generates.
fn group_ring() -> Vec<Matrix> {
    (0..4)
        .map(|i| Matrix::from_rows((0..4).map(|j| (0..4).map(move |k| i32::from(i ^ j == k)))).unwrap())
        .collect()
}

fn counts(order: &Order) -> (Integer, Integer, Vec<Integer>, Integer) {
    let monoid = order.ideal_class_monoid(&options()).unwrap();
    (
        order.discriminant(),
        monoid.weak_classes().size().clone(),
        monoid.picard_group().invariants().to_vec(),
        monoid.size().clone(),
    )
}

#[test]
fn a_table_and_matrices_give_the_ring_that_they_came_from() {
    let mut random = Random(2);
    for order in varied_orders() {
        let multiplication = |element: &icm::Element| {
            let images = order
                .as_ideal()
                .basis()
                .into_iter()
                .map(|b| coordinates(order.as_ideal(), &b.product(element).unwrap()));
            Matrix::from_rows(images).unwrap()
        };
        let table: Vec<Matrix> = order.as_ideal().basis().iter().map(multiplication).collect();
        assert_eq!(counts(&Order::from_table(&table).unwrap()), counts(&order), "{order}");
        let scrambled: Vec<Matrix> = table.iter().map(|matrix| Random(7).conjugate(matrix, 5, 2)).collect();
        let (ring, basis) = Order::from_matrices(&scrambled).unwrap();
        assert_eq!((counts(&ring), basis.len()), (counts(&order), table.len()), "{order}");

        let monoid = ring.ideal_class_monoid(&options()).unwrap();
        let ideal = random.ideal(&ring);
        let (class, multiplier) = monoid.identify(&ideal, &options()).unwrap();
        assert_eq!(ideal.scaled(&multiplier).unwrap(), monoid.representative(&class, &options()).unwrap());
    }
}

/// By back substitution in the triangular basis. All the numbers here are small.
fn coordinates(lattice: &Ideal, element: &icm::Element) -> Vec<i64> {
    let word = |integer: &Integer| integer.to_i64().unwrap();
    let mut rest: Vec<i64> = element
        .coordinates()
        .iter()
        .map(|c| word(c) * word(lattice.denominator()) / word(element.denominator()))
        .collect();
    for (i, row) in lattice.basis_matrix().rows().enumerate().rev() {
        rest[i] /= word(&row[i]);
        (0..i).for_each(|j| rest[j] -= rest[i] * word(&row[j]));
    }
    rest
}

#[test]
fn a_product_of_orders_has_the_product_of_their_monoids() {
    let order = Order::from_fields(&["x^2 + 20", "x - 7", "x^2 + 20", "x^3 - 16"].map(polynomial)).unwrap();
    let classes = |f: &str| counts(&Order::parse(f).unwrap()).3;
    assert_eq!(counts(&order).3, classes("x^2 + 20") * classes("x^2 + 20") * classes("x^3 - 16"));
    assert_eq!(order.index(&options()).unwrap(), 32.into());
    assert_eq!(order.algebra().parse_elements("x^2/2").unwrap()[0].to_string(), "(-20, 49, -20, x^2)/2");
    let table = Order::from_table(&group_ring()).unwrap();
    assert_eq!(table.algebra().parse_elements("3/2").unwrap()[0].to_string(), "[3, 0, 0, 0]/2");
    assert!(matches!(table.algebra().parse_elements("x"), Err(Error::BadInput(_))));
}

#[test]
fn the_singular_primes_are_the_primes_over_the_conductor() {
    for order in varied_orders() {
        let conductor = order.conductor(&options()).unwrap();
        let maximal = order.maximal_order(&options()).unwrap();
        let primes = order.singular_primes(&options()).unwrap();
        let index = order.index(&options()).unwrap();
        assert_eq!(order.discriminant(), maximal.discriminant() * &index * &index);
        assert_eq!(conductor.multiplicator_ring(), maximal);
        assert!(
            primes
                .iter()
                .all(|prime| prime.contains(&conductor).unwrap() && !prime.is_invertible_in(&order).unwrap())
        );
        // No other prime contains the conductor if it contains a power of their product.
        let radical =
            primes.iter().fold(order.as_ideal().clone(), |product, prime| product.product(prime).unwrap());
        assert!(
            conductor.contains(&(0..5).fold(radical, |power, _| power.product(&power).unwrap())).unwrap()
        );

        let overorders = all(order.overorders(&options()).unwrap().iter(&options()));
        assert_eq!(order.is_bass(&options()).unwrap(), overorders.iter().all(Order::is_gorenstein));
        assert_eq!(order.cohen_macaulay_type(&options()).unwrap() == 1, order.is_gorenstein());
    }
    assert_eq!(shrunk("x^5 - x^2 + 1", 7).cohen_macaulay_type(&options()).unwrap(), 4);
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let algebra = Algebra::parse("x^3 - x").unwrap();
    let generated = |text| {
        algebra.parse_elements(text).and_then(|generators| Order::generated_by(&algebra, &generators)).err()
    };
    let order = Order::new(&algebra);
    let other = Order::parse("x^3 - 2").unwrap();
    let table =
        |rows: &[&str]| Order::from_table(&rows.iter().map(|text| matrix(text)).collect::<Vec<_>>()).err();
    let refusals = [
        (Order::parse("2x^2 + 1").err(), "not monic: the coefficient of x^2 is 2"),
        (Order::parse("(x + 1)^2 (x - 1)").err(), "repeated factor x + 1"),
        (Order::parse("7").err(), "constant"),
        (Order::from_fields(&[]).err(), "empty"),
        (generated("x, x/2"), "generator 2, x/2, is not integral"),
        (generated("x^2"), "rank 2, not 3"),
        (generated("1/x"), "zero divisor"),
        (order.ideal(&algebra.parse_elements("x").unwrap()).err(), "rank 2, not 3"),
        (order.as_ideal().sum(other.as_ideal()).err(), "different algebras"),
        (lattice(&algebra, "1, x, 2x^2").is_invertible_in(&order).err(), "not an ideal"),
        (table(&["[1,0; 0,1]", "[0,1; 0,0]"]), "nilpotent"),
        (table(&["[1,0; 0,1]", "[1,1; 2,0]"]), "not commutative"),
        (table(&["[0,1; 1,0]", "[1,0; 1,1]"]), "not associative"),
        (table(&["[2]"]), "no identity"),
        (Order::from_matrices(&[matrix("[0,1; 1,0]"), matrix("[1,0; 0,2]")]).err(), "1 and 2 do not commute"),
    ];
    for (error, cause) in refusals {
        assert!(
            matches!(&error, Some(Error::BadInput(message)) if message.contains(cause)),
            "{error:?} should say {cause:?}"
        );
    }
}

/// PARI's modular inverse of a matrix fails if this prime divides the determinant.
#[test]
fn the_first_prime_above_two_to_the_63_is_like_the_next() {
    let counts = |f: &str, p: &str| {
        let order = Order::parse(&f.replace('p', p)).unwrap();
        let weak = order.weak_classes(&options()).unwrap();
        let maximal = order.maximal_order(&options()).unwrap();
        assert_eq!(maximal.as_ideal().multiplicator_ring(), maximal);
        (weak.size().clone(), weak.overorders().size().clone())
    };
    for f in ["x^3 - 3p", "x^3 - 3p^2", "x^4 - 2p^2", "x^5 - 5p"] {
        assert_eq!(counts(f, "(2^63 + 29)"), counts(f, "(2^63 + 99)"), "{f}");
    }
    let monoid = Order::parse("x^3 - 2(2^63 + 29)^3").unwrap().ideal_class_monoid(&options()).unwrap();
    let last = monoid.size() - icm::Integer::ONE;
    assert_eq!(
        monoid.class_of(&monoid.representative(&last, &options()).unwrap(), &options()).unwrap(),
        last
    );
}

#[test]
fn certification_proves_the_large_primes() {
    // Their proofs take long enough for the callback to see them.
    for f in ["x^2 - (10^300 + 331)", "x^2 + (10^300 + 331)^2"] {
        let stop = |progress: &icm::Progress| {
            if progress.stage == "proving a prime" {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        };
        let overorders = |certify| {
            Order::parse(f).unwrap().overorders(&options().with_certification(certify).with_progress(stop))
        };
        assert!(overorders(false).is_ok());
        assert!(matches!(overorders(true), Err(icm::Error::Cancelled)));
    }
}

#[test]
fn ideals_have_powers_generators_and_integral_multiples() {
    let order = Order::parse("x^2 + 20").unwrap();
    let ideal = |text: &str| order.ideal(&order.algebra().parse_elements(text).unwrap()).unwrap();
    let prime = ideal("3, x + 1");
    let power = |exponent: i32| ideal("3, x + 1").power(&exponent.into()).unwrap();
    assert_eq!((power(2), power(0)), (prime.product(&prime).unwrap(), ideal("1")));
    assert_eq!(power(-3).product(&power(3)).unwrap(), ideal("1"));
    assert_eq!(power(-1).integral_in(&order).unwrap(), ideal("3, x - 1"));
    assert_eq!(ideal("7/2").generators_over(&order).unwrap().len(), 1);
    assert_eq!(order.ideal(&prime.generators_over(&order).unwrap()).unwrap(), prime);
    assert!(matches!(prime.power(&10_000_000.into()), Err(icm::Error::LimitReached(_))));
    let dual = shrunk("x^3 - 2", 2).as_ideal().trace_dual();
    assert!(matches!(dual.power(&(-1).into()), Err(icm::Error::BadInput(_))));
}
