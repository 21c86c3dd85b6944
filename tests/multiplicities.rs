//! Matrices whose eigenvalues repeat many times. `MatrixClasses` counts only the semisimple ones.

use common::*;
use icm::{
    Group, Integer, Matrix, MatrixClasses, Obstruction, conjugacy_at_all_primes, conjugacy_at_prime,
    conjugacy_in,
};

fn classes(f: &str) -> MatrixClasses {
    MatrixClasses::new(&polynomial(f), &options()).unwrap()
}

#[test]
fn a_group_of_prime_order_has_three_indecomposable_lattices() {
    // A class is fixed by the number of copies of the group ring (Diederichsen, Reiner), and for p = 23 by one of three
    // ideal classes.
    for (f, count) in
        [("(x-1)^100(x+1)", 2), ("(x-1)^70(x+1)^40", 41), ("(x^3-1)^30(x-1)^7", 31), ("(x^23-1)^2(x-1)^9", 9)]
    {
        assert_eq!(*classes(f).size(), count.into(), "{f}");
    }
}

#[test]
fn the_classes_of_order_four_are_the_sums_of_nine_lattices() {
    // Their ranks at 1, −1 and i (Roiter, Troy). The genus of a lattice is its class here, so by the Krull–Schmidt
    // theorem at 2 different sums are different classes.
    let lattices =
        [[1, 0, 0], [0, 1, 0], [0, 0, 1], [1, 1, 0], [1, 0, 1], [0, 1, 1], [1, 1, 1], [1, 1, 1], [1, 1, 1]];
    let mut sums = [[[0u64; 10]; 10]; 10];
    sums[0][0][0] = 1;
    for [a, b, c] in lattices {
        for (i, j, k) in (a..10).flat_map(|i| (b..10).flat_map(move |j| (c..10).map(move |k| (i, j, k)))) {
            sums[i][j][k] += sums[i - a][j - b][k - c];
        }
    }
    for [i, j, k] in [[1, 1, 1], [5, 5, 5], [9, 2, 4], [3, 8, 9]] {
        assert_eq!(*classes(&format!("(x-1)^{i}(x+1)^{j}(x^2+1)^{k}")).size(), sums[i][j][k].into());
    }
}

#[test]
fn the_numbers_of_classes_of_finite_order() {
    // A search through all the lattices at each prime, which splits none into summands, gives these numbers too.
    for (size, count) in (1..).zip([2, 7, 16, 45, 96, 240, 498]) {
        let found: Integer = finite_order_polynomials(size).iter().map(|f| classes(f).size().clone()).sum();
        assert_eq!(found, count.into());
    }
}

#[test]
fn a_listed_matrix_identifies_as_its_own_class_in_any_basis() {
    let mut random = Random(3);
    // In the last three, one field splits above a prime of the conductor, or a genus has several classes.
    for f in ["(x^4-1)^4", "(x-1)^12(x^3-1)^3", "(x^2+7)^4(x-1)^2", "(x^2+9)^5(x-3)", "(x^2+x+6)^3x^2(x+2)"] {
        let classes = classes(f);
        let mut list = classes.iter(&options()).unwrap();
        for _ in 0..6 {
            let index = random.index(classes.size());
            let a = random.conjugate(&list.get(&index).unwrap(), 20, 1);
            assert_eq!(classes.index_of(&a, &options()).unwrap(), index, "{f}");
        }
    }
}

/// The reason against a conjugator of two matrices, after a change of basis in each.
fn reason(group: Group, a: &Matrix, b: &Matrix) -> Option<Obstruction> {
    let mut random = Random(4);
    let [a, b] = [a, b].map(|own| random.conjugate(own, 2 * own.height(), 1));
    let decision = conjugacy_in(group, &a.clone().into(), &b.clone().into(), &options()).unwrap();
    if decision.is_conjugate() {
        assert_conjugates(group, &decision.conjugator(&options()).unwrap(), &a, &b);
    }
    decision.reason().cloned()
}

#[test]
fn a_repeated_summand_cancels_only_as_long_as_one_copy_stays() {
    let transvection = matrix("[1,1; 0,1]");
    let inverse = matrix("[1,-1; 0,1]");
    let one = matrix("[1]");
    assert_eq!(reason(Group::Special, &transvection, &inverse), Some(Obstruction::DifferentOrientations));
    assert_eq!(
        reason(
            Group::Special,
            &repeated(&[(&transvection, 1), (&one, 38)]),
            &repeated(&[(&inverse, 1), (&one, 38)])
        ),
        None
    );

    // The second ideal class I of Z[3i] becomes principal in Z[i]. So I ⊕ Z[i] is isomorphic to Z[3i] ⊕ Z[i].
    let order = matrix("[0,-9; 1,0]");
    let ideal = matrix("[1,-5; 2,-1]");
    let maximal = matrix("[0,-3; 3,0]");
    let sums = |other: &Matrix| [&order, &ideal].map(|first| repeated(&[(first, 1), (other, 9)]));
    let [a, b] = sums(&order);
    assert!(reason(Group::General, &a, &b).is_some());
    let [a, b] = sums(&maximal);
    assert_eq!(reason(Group::General, &a, &b), None);
}

#[test]
fn the_sign_of_the_determinant_survives_the_cancellation() {
    let rotation = matrix("[0,-1; 1,0]");
    let mirrored = matrix("[0,1; -1,0]");
    for count in 1..4 {
        let b = repeated(&[(&rotation, 12 - count), (&mirrored, count)]);
        let expected = (count % 2 == 1).then_some(Obstruction::DifferentOrientations);
        assert_eq!(reason(Group::Special, &repeated(&[(&rotation, 12)]), &b), expected);
    }
}

#[test]
fn summands_cancel_at_a_prime_too() {
    let zero = matrix("[0]");
    let [a, b] = ["[0,1; 0,0]", "[0,6; 0,0]"].map(|block| repeated(&[(&matrix(block), 1), (&zero, 30)]));
    let b = Random(5).conjugate(&b, 60, 1);
    let at =
        |p: i32| conjugacy_at_prime(&p.into(), &a.clone().into(), &b.clone().into(), &options()).unwrap();
    assert!(!at(3).is_conjugate());
    let u = at(5).conjugator(&options()).unwrap();
    assert_eq!(&u * &a, &b * &u);
    assert_ne!(determinant(&u).to_i64().unwrap() % 5, 0);

    let [order, ideal] = ["[0,-5; 1,0]", "[1,-3; 2,-1]"].map(matrix);
    let [a, b] = [&order, &ideal].map(|first| repeated(&[(first, 1), (&order, 10)]));
    assert!(conjugacy_at_all_primes(&a.into(), &b.into(), &options()).unwrap().is_conjugate());
}
