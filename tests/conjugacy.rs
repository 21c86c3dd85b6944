//! Conjugacy of matrices, and lists of classes.

use common::*;
use icm::{Error, Ideal, Integer, Matrix, MatrixClasses, Obstruction, Order, conjugacy};

const SQUARE_FREE: [&str; 8] = [
    "x + 4",
    "x^2 + 80",
    "x^2 - 79*9",
    "x(x - 6)",
    "x^3 + 31x^2 + 43x + 77",
    "x^3 - 11*8",
    "(x^2 + 5)(x^2 - 3)",
    "x^4 - 1",
];
const BASS_POWERS: [&str; 7] = [
    "(x - 2)^3",
    "(x^2 + 36)^2",
    "(x^2 + 15)^3",
    "(x^2 - 40)^3",
    "(x^2 - 16)^3",
    "(x^3 - 9x^2 - 3x - 1)^2",
    "(x^2 + 23*16)^2",
];

#[test]
fn listed_matrices_are_found_again_and_are_never_conjugate() {
    let mut random = Random(8);
    for f in SQUARE_FREE.iter().chain(&BASS_POWERS) {
        let classes = MatrixClasses::new(&polynomial(f), &options()).unwrap();
        let matrices = all(classes.iter(&options()));
        assert_eq!(Integer::from(matrices.len()), *classes.size());
        for (class, matrix) in matrices.iter().enumerate() {
            let scrambled = random.conjugate(matrix, 3 * matrix.height(), 3);
            assert_eq!(classes.index_of(&scrambled, &options()).unwrap(), class.into(), "{f}");
            checked_conjugator(&scrambled, matrix);
            for other in matrices[..class].iter().rev().take(4) {
                assert!(
                    !conjugacy(&scrambled, other, &options()).unwrap().is_conjugate(),
                    "{matrix} {other}"
                );
            }
            assert!(digits(matrix) <= 3, "{matrix} is not small");
        }
    }
}

/// Over a Bass order, I ⊕ J is (S ∩ T) ⊕ IJ, where S and T are the multiplicator rings.
#[test]
fn a_sum_of_two_ideals_is_a_ring_plus_their_product() {
    let mut random = Random(9);
    for f in ["x^2 + 180", "x^2 - 360", "x^2 - 36", "x^3 - 9x^2 - 3x - 1"] {
        let ideals = all(Order::parse(f).unwrap().ideal_class_monoid(&options()).unwrap().iter(&options()));
        for _ in 0..10 {
            let [i, j] = [(); 2].map(|()| &ideals[random.below(ideals.len())]);
            let ring =
                i.multiplicator_ring().as_ideal().intersection(j.multiplicator_ring().as_ideal()).unwrap();
            let [a, b] = [[i, j], [&ring, &i.product(j).unwrap()]]
                .map(|[first, second]| direct_sum(&first.matrix().unwrap(), &second.matrix().unwrap()));
            checked_conjugator(&random.conjugate(&a, 10, 2), &b);
        }
    }
}

#[test]
fn a_module_over_many_fields_splits() {
    let diagonal =
        Matrix::from_rows((0..40).map(|i| (0..40).map(move |j| if i == j { i % 20 } else { 0 }))).unwrap();
    checked_conjugator(&diagonal, &Random(15).conjugate(&diagonal, 60, 2));
}

#[test]
fn module_classes_are_chains_with_an_ideal() {
    let order = order("x^4 + 3x^3 + 8x^2 + 39x + 169", "x, 13/x");
    let modules = all(order.module_classes(3, &options()).unwrap().iter(&options()));
    assert_eq!((modules.len(), modules.iter().collect::<std::collections::HashSet<_>>().len()), (144, 144));
    for summands in modules {
        let rings: Vec<Order> = summands.iter().map(Ideal::multiplicator_ring).collect();
        assert!(summands[..2].iter().zip(&rings).all(|(summand, ring)| summand == ring.as_ideal()));
        assert!(rings.windows(2).all(|pair| pair[1].as_ideal().contains(pair[0].as_ideal()).unwrap()));
    }
}

#[test]
fn the_pairs_of_example_8_4_have_short_conjugators() {
    let mut random = Random(10);
    for (degree, bound) in [(2, 640), (4, 20), (4, 640), (6, 160), (8, 640), (10, 20), (10, 640), (16, 80)] {
        for _ in 0..3 {
            let companion = random.companion(degree, bound);
            let [a, b] = [(); 2].map(|()| random.conjugate(&companion, 10, bound));
            assert!(digits(&checked_conjugator(&a, &b)) <= digits(&a) + digits(&b));
        }
    }
}

/// The class groups of these fields are far out of reach.
#[test]
fn block_matrices_need_no_class_group() {
    let mut random = Random(16);
    let blocks = [1, 3, 9, 10].map(|degree| random.companion(degree, 10_000));
    let sum = blocks[1..].iter().fold(blocks[0].clone(), |sum, block| direct_sum(&sum, block));
    let [a, b] = [(); 2].map(|()| random.conjugate(&sum, 20, 20));
    let options = options().with_progress(|progress| match progress.stage {
        "maximal order" | "class group" => std::ops::ControlFlow::Break(()),
        _ => std::ops::ControlFlow::Continue(()),
    });
    assert!(conjugacy(&a, &b, &options).unwrap().is_conjugate());
}

/// Over Z these would need lattices with entries of thousands of digits.
#[test]
fn large_pairs_have_their_short_conjugators_found() {
    for case in cases("large-pairs").iter().take(3) {
        let [a, b] = ["a", "b"].map(|key| matrix(&case[key].to_string()));
        assert!(digits(&checked_conjugator(&a, &b)) <= 2);
    }
}

#[test]
fn each_no_has_its_reason() {
    let reasons = [
        ("[1]", "[1,0; 0,1]", Obstruction::DifferentSizes),
        ("[1]", "[2]", Obstruction::DifferentPolynomials),
        ("[0,-4; 1,0]", "[0,-2; 2,0]", Obstruction::DifferentMultiplicatorRings),
        ("[0,-5; 1,0]", "[-1,-3; 2,1]", Obstruction::DifferentPicardClasses),
        ("[0,1,0; 0,0,1; 11,0,0]", "[0,1,0; -1,-1,2; 5,0,1]", Obstruction::DifferentPicardClasses),
        ("[0,7,0; 0,0,7; 14,0,0]", "[0,1,0; 0,0,49; 14,0,0]", Obstruction::DifferentMultiplicatorRings),
        ("[0,1,0; 0,0,7; 98,0,0]", "[0,0,98; 1,0,0; 0,7,0]", Obstruction::DifferentAtPrime(Some(7.into()))),
        ("[1,1; 0,1]", "[1,0; 0,1]", Obstruction::NotSimilar),
        ("[0,1; 0,0]", "[0,2; 0,0]", Obstruction::DifferentSmithForms(polynomial("x"))),
    ];
    for (a, b, reason) in reasons {
        let answer = conjugacy(&matrix(a), &matrix(b), &options()).unwrap();
        assert_eq!(answer.reason(), Some(&reason), "{a} {b}");
        assert!(!answer.assumes_grh());
        assert!(matches!(answer.conjugator(&options()), Err(Error::BadInput(_))));
    }
}

#[test]
fn the_decision_survives_an_enormous_conjugator() {
    // Every prime is principal here, and the fundamental unit has about 10^12 digits.
    let order = Order::parse("x^2 - 2^81").unwrap();
    let prime = order.ideal(&order.algebra().parse_elements("7, x - 1").unwrap()).unwrap();
    let answer =
        conjugacy(&order.as_ideal().matrix().unwrap(), &prime.matrix().unwrap(), &options()).unwrap();
    assert!(answer.is_conjugate() && !answer.assumes_grh());
    assert!(matches!(answer.conjugator(&options()), Err(Error::LimitReached(_))));
}

#[test]
fn units_shrink_a_conjugator_that_came_from_the_class_group() {
    // The fundamental unit of Z[√d] has about 10^4 digits. The best conjugator has at most half as many.
    let order = Order::parse("x^2 - 1000000007").unwrap();
    let unit = order.unit_group(&options()).unwrap().fundamental_units[0].expand(&options()).unwrap();
    let prime = order.ideal(&order.algebra().parse_elements("2, x + 1").unwrap()).unwrap();
    let conjugator = checked_conjugator(&order.as_ideal().matrix().unwrap(), &prime.matrix().unwrap());
    assert!((100..unit.coordinates()[0].to_string().len() / 2 + 10).contains(&digits(&conjugator)));
}

#[test]
fn a_semisimple_matrix_becomes_a_lattice_and_comes_back() {
    let mut random = Random(12);
    for a in [
        "[5]",
        "[0,0; 0,0]",
        "[0,-5; 1,0]",
        "[1,0,0; 0,1,4; 0,0,3]",
        "[0,-1,0,0,3; 1,0,0,0,1; 0,0,0,-1,0; 0,0,1,0,2; 0,0,0,0,0]",
    ]
    .map(matrix)
    {
        let a = random.conjugate(&a, 6, 2);
        let (ideal, basis) = Ideal::from_matrix(&a, &options()).unwrap();
        assert_eq!(Ideal::from_basis(ideal.algebra(), &basis).unwrap(), ideal);
        checked_conjugator(&ideal.matrix().unwrap(), &a);
    }
    for (bad, cause) in [("[0,1; 0,0]", "square of x divides"), ("[1,2,3; 4,5,6]", "row 1 has length 3")] {
        assert!(
            matches!(Ideal::from_matrix(&matrix(bad), &options()), Err(Error::BadInput(message)) if message.contains(cause))
        );
    }
}
