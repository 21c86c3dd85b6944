//! Centralisers of matrices.

use std::collections::HashSet;

use common::*;
use icm::text::read_rational_matrix;
use icm::{Group, Matrix, MatrixClasses, centralizer};

/// The size of the group that matrices generate modulo an integer.
fn image_size(generators: &[Matrix], modulus: i64) -> usize {
    let reduced = |matrix: &Matrix| {
        Matrix::from_rows(
            matrix.rows().map(|row| row.iter().map(|entry| entry.to_i64().unwrap().rem_euclid(modulus))),
        )
        .unwrap()
    };
    let steps: HashSet<Matrix> = generators.iter().map(reduced).collect();
    let mut seen = steps.clone();
    let mut pending = Vec::from_iter(steps.clone());
    while let Some(matrix) = pending.pop() {
        pending.extend(
            steps
                .iter()
                .map(|step| reduced(&(&matrix * step)))
                .filter(|product| seen.insert(product.clone())),
        );
    }
    seen.len()
}

#[test]
fn known_centralisers() {
    for case in cases("centralizers") {
        let a = read_rational_matrix(&case["a"].to_string().replace('"', "")).unwrap();
        let generators = centralizer(Group::General, &a, &options()).unwrap().generators;
        generators.iter().for_each(|u| assert_conjugates(Group::General, u, a.numerator(), a.numerator()));
        assert_eq!(
            image_size(&generators, case["modulus"].as_i64().unwrap()),
            case["expect"]["image_order"],
            "{case}"
        );
    }
}

#[test]
fn centralisers_hold_units_that_are_not_integral_polynomials_in_the_matrix() {
    // A/2 is a square root of −1, and (1 + A)/2 is the golden ratio, of order 3 modulo 2.
    for (a, modulus, size) in [("[0,2; -2,0]", 5, 4), ("[1,2; 2,-1]", 2, 3)] {
        let generators = centralizer(Group::General, &matrix(a).into(), &options()).unwrap().generators;
        generators.iter().for_each(|u| assert_conjugates(Group::General, u, &matrix(a), &matrix(a)));
        assert_eq!(image_size(&generators, modulus), size, "{a}");
    }
}

#[test]
fn a_centraliser_says_whether_it_is_complete() {
    let found = |group, a: Matrix| centralizer(group, &a.into(), &options()).unwrap();
    let special = found(Group::Special, matrix("[1,0; 0,1]"));
    assert!(special.is_complete());
    assert_eq!(image_size(&special.generators, 5), 120);
    // Elementary matrices have infinite index in SL(2, Z[√−5]).
    let block = matrix("[0,-5; 1,0]");
    assert_eq!(found(Group::General, direct_sum(&block, &block)).index_bound, None);
}

#[test]
fn those_of_the_elements_of_finite_order_are_complete() {
    for f in [5, 6].into_iter().flat_map(finite_order_polynomials) {
        for a in all(MatrixClasses::new(&polynomial(&f), &options()).unwrap().iter(&options())) {
            assert!(centralizer(Group::General, &a.clone().into(), &options()).unwrap().is_complete(), "{a}");
        }
    }
}

#[test]
fn a_block_over_a_complex_field_keeps_the_bound_of_the_congruence_subgroup_theorem() {
    // The transvections of Z[fi]³ have their entries in fZ[i]. So the bound on the index is the order of SK_1(Z[i],
    // f²), and there are too many cosets modulo f to do better by a search.
    for (conductor, bound) in [(101, 1), (202, 2), (404, 4)] {
        let a = repeated(&[(&matrix(&format!("[0,-{conductor}^2; 1,0]")), 3)]);
        let found = centralizer(Group::General, &a.into(), &options()).unwrap();
        assert_eq!(found.index_bound, Some(bound.into()), "{conductor}");
    }
}

#[test]
fn thirty_copies_of_a_summand_need_hardly_more_generators_than_three() {
    let one = matrix("[1]");
    let mut random = Random(1);
    for other in ["[1]", "[-1]", "[1,1; 0,1]", "[0,1; 1,0]"].map(matrix) {
        let count = |a: Matrix| {
            let found = centralizer(Group::Special, &a.clone().into(), &options()).unwrap();
            found.generators.iter().for_each(|u| assert_conjugates(Group::Special, u, &a, &a));
            assert!(found.is_complete());
            found.generators.len()
        };
        let few = count(repeated(&[(&other, 1), (&one, 3)]));
        let many = count(random.conjugate(&repeated(&[(&other, 1), (&one, 30)]), 40, 1));
        assert!(many <= few + 4, "{other}: {few} and {many}");
    }
}

#[test]
fn with_the_cycle_of_four_copies_they_give_the_whole_group_modulo_two() {
    // GL(4, F_2) has 20160 elements.
    for group in [Group::General, Group::Special] {
        let generators =
            centralizer(group, &repeated(&[(&matrix("[3]"), 4)]).into(), &options()).unwrap().generators;
        assert_eq!(image_size(&generators, 2), 20160);
    }
}
