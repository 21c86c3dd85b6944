//! Sorting lists of matrices into classes, against the decision for pairs and against the lists of all classes.

use std::ops::ControlFlow;
use std::time::Duration;

use common::*;
use icm::text::read_rational_matrix;
use icm::{
    CancelToken, Classified, Classifier, Error, Group, Integer, Matrix, MatrixClasses, Options, Order,
    RationalMatrix, conjugacy_in,
};

const GROUPS: [Group; 2] = [Group::General, Group::Special];

fn rational(matrices: &[Matrix]) -> Vec<RationalMatrix> {
    matrices.iter().cloned().map(RationalMatrix::from).collect()
}

fn classified(mut classifier: Classifier, matrices: &[RationalMatrix], options: &Options) -> Vec<Classified> {
    classifier.classify(matrices, options).unwrap().into_iter().map(Result::unwrap).collect()
}

fn classes(group: Group, matrices: &[RationalMatrix]) -> Vec<usize> {
    classified(Classifier::new(group), matrices, &options()).iter().map(|answer| answer.class).collect()
}

/// The numbers by first appearance, for an equivalence relation on the positions.
fn numbered(count: usize, are_equivalent: impl Fn(usize, usize) -> bool) -> Vec<usize> {
    let mut firsts = Vec::new();
    let mut numbers = Vec::new();
    for position in 0..count {
        let known = firsts.iter().position(|&first| are_equivalent(position, first));
        numbers.push(known.unwrap_or(firsts.len()));
        if known.is_none() {
            firsts.push(position);
        }
    }
    numbers
}

fn transposed(matrix: &Matrix) -> Matrix {
    Matrix::from_rows((0..matrix.width()).map(|j| matrix.rows().map(move |row| row[j].clone()))).unwrap()
}

/// factor · A + shift.
fn affine(matrix: &Matrix, factor: i64, shift: i64) -> Matrix {
    let entry = |i: usize, j: usize| {
        &matrix[i][j] * Integer::from(factor) + Integer::from(if i == j { shift } else { 0 })
    };
    let size = matrix.height();
    Matrix::from_rows((0..size).map(|i| (0..size).map(move |j| entry(i, j)))).unwrap()
}

/// Matrices of several sizes and all kinds, among which many share their polynomial.
fn mixture(random: &mut Random) -> Vec<RationalMatrix> {
    let mut matrices = Vec::new();
    for (size, bound, count) in [(1, 2, 6), (2, 3, 60), (2, 1 << 20, 2), (3, 1, 40), (3, 6, 6), (4, 1, 12)] {
        for _ in 0..count {
            let matrix = random.matrix(size, bound);
            matrices.push(random.conjugate(&matrix, 4, 2));
            matrices.push(transposed(&matrix));
            matrices.push(affine(&matrix, [1, -1, 3][random.below(3)], random.signed(1)));
            matrices.push(matrix);
        }
    }
    let mut matrices = rational(&matrices);
    for position in (0..matrices.len()).step_by(9) {
        matrices.push(RationalMatrix::new(matrices[position].numerator(), &3.into()).unwrap());
    }
    for position in 1..matrices.len() {
        matrices.swap(position, random.below(position + 1));
    }
    matrices
}

#[test]
fn the_classes_are_those_of_the_decision_for_pairs() {
    let matrices = mixture(&mut Random(1));
    for group in GROUPS {
        let are_conjugate = |i: usize, j: usize| {
            conjugacy_in(group, &matrices[i], &matrices[j], &options()).unwrap().is_conjugate()
        };
        assert_eq!(classes(group, &matrices), numbered(matrices.len(), are_conjugate));
    }
}

#[test]
fn conjugates_of_listed_classes_fall_into_those_classes() {
    let mut random = Random(2);
    // Cycles of forms that are short, split and too long to walk; then square-free and repeated factors.
    let polynomials = [
        "x^2 - 10x + 1",
        "x^2 - 144",
        "x^2 - 4 * 10000000019",
        "x^3 + 31x^2 + 43x + 77",
        "x^3 - 1000x^2 - 1000x - 1000",
        "x^4 + 115x^2 + 2116",
        "(x^2 + 4391)^2",
        "(x - 1)^2 (x - 13)",
    ];
    for f in polynomials {
        for group in GROUPS {
            let f = polynomial(f);
            let order = Order::new(&icm::Algebra::radical(&f).unwrap());
            let list = MatrixClasses::over(group, &f, &order, &options()).unwrap();
            let mut listing = list.iter(&options()).unwrap();
            let chosen = Vec::from_iter((0..30).map(|_| random.index(list.size())));

            let indices = Vec::from_iter((0..70).map(|_| &chosen[random.below(chosen.len())]));
            let matrices = Vec::from_iter(
                indices.iter().map(|index| random.conjugate(&listing.get(index).unwrap(), 5, 2)),
            );
            let expected = numbered(indices.len(), |i, j| indices[i] == indices[j]);
            assert_eq!(classes(group, &rational(&matrices)), expected, "{f} {group:?}");
        }
    }
}

#[test]
fn matrices_that_are_not_semisimple_are_told_apart_beyond_their_smith_forms() {
    // These are conjugate exactly when their corners agree modulo 5. All but the last have the same Smith forms.
    let unipotent = |corner: i64| Matrix::from_rows([[1, 5, corner], [0, 1, 5], [0, 0, 1]]).unwrap();
    assert_eq!(classes(Group::General, &rational(&[1, 2, 4, 3, 6, 0].map(unipotent))), [0, 1, 2, 3, 0, 4]);
}

#[test]
fn each_conjugator_leads_to_the_first_of_the_class() {
    let matrices = mixture(&mut Random(3));
    for group in GROUPS {
        let answers = classified(Classifier::with_conjugators(group), &matrices, &options());
        for (matrix, answer) in matrices.iter().zip(&answers) {
            let first = &matrices[answers.iter().position(|other| other.class == answer.class).unwrap()];
            let u = answer.conjugator.clone().unwrap().unwrap();
            assert_eq!(matrix.denominator(), first.denominator());
            assert_conjugates(group, &u, matrix.numerator(), first.numerator());
        }
    }
}

#[test]
fn neither_the_threads_nor_cutting_the_list_change_an_answer() {
    let matrices = mixture(&mut Random(4));
    let answers = |threads: usize, length: usize| {
        let mut classifier = Classifier::with_conjugators(Group::Special);
        let options = options().with_threads(threads);
        let lists = matrices.chunks(length).flat_map(|list| classifier.classify(list, &options).unwrap());
        format!("{:?}", Vec::from_iter(lists))
    };
    let expected = answers(1, matrices.len());
    assert_eq!(answers(3, matrices.len()), expected);
    assert_eq!(answers(2, 7), expected);
}

#[test]
fn classes_that_keys_set_apart_assume_nothing_even_where_their_count_does() {
    // Ideals of one order, then modules over a Bass order, and modules with unequal ranks.
    for f in ["x^3 - 1001", "(x^3 - 1001)^2", "(x^3 - 1001)(x - 3)^2"] {
        let classes = MatrixClasses::new(&polynomial(f), &options()).unwrap();
        let matrices = Vec::from_iter(classes.iter(&options()).unwrap().take(20).map(Result::unwrap));
        let answers = classified(Classifier::new(Group::General), &rational(&matrices), &options());
        assert!(classes.assumes_grh() && answers.last().unwrap().class == 19, "{f}");
        assert!(answers.iter().all(|answer| !answer.assumes_grh), "{f}");
    }
}

/// Two matrices that only a class group far out of reach could compare.
fn endless_pair() -> [RationalMatrix; 2] {
    ["[0, 10^90 + 10^40 + 41; 1, 0]", "[1, (10^90 + 10^40 + 40) / 3; 3, -1]"]
        .map(|text| read_rational_matrix(text).unwrap())
}

/// Here and in the next test, the class groups are so far out of reach that asking for one would never end.
#[test]
fn large_conjugate_matrices_and_lone_ones_need_no_class_group() {
    let mut random = Random(5);
    let [first, second] = [(); 2].map(|()| random.matrix(10, 1000));
    let mut matrices = vec![first.clone(), second];
    matrices.extend((0..20).map(|_| random.conjugate(&first, 10, 1)));
    let answers = classes(Group::General, &rational(&matrices));
    assert_eq!(answers, [&[0, 1][..], &[0; 20]].concat());
}

#[test]
fn matrices_that_differ_at_a_prime_need_no_class_group() {
    let first = matrix("[0, 0, 8 * (10^40 + 121); 1, 0, -4; 0, 1, 0]");
    let second = matrix("[0, 0, 4 * (10^40 + 121); 1, 0, -2; 0, 2, 0]");
    let matrices = [vec![first], vec![second; 40]].concat();
    assert_eq!(classes(Group::General, &rational(&matrices)), [&[0][..], &[1; 40]].concat());
}

#[test]
fn a_matrix_that_fails_gets_no_class_and_harms_no_other() {
    let [first, second] = endless_pair();
    let matrices = [first.clone(), matrix("[1, 2]").into(), second, matrix("[7]").into(), first];
    let mut classifier = Classifier::new(Group::General);
    let answers = classifier.classify(&matrices, &options().with_time_limit(Duration::from_secs(1))).unwrap();

    assert_refused(answers[1].clone(), "not square");
    assert!(matches!(answers[2], Err(Error::LimitReached(_))), "{:?}", answers[2]);
    assert_eq!(Vec::from_iter(answers.iter().flatten().map(|answer| answer.class)), [0, 1, 0]);
    assert_eq!(classifier.class_count(), 2);
}

#[test]
fn a_cancellation_stops_the_whole_call_and_leaves_the_classifier_usable() {
    let [first, second] = endless_pair();
    let matrices = [first, second];
    let mut classifier = Classifier::new(Group::General);
    let impatient = options().with_progress(|_| ControlFlow::Break(()));
    assert_eq!(classifier.classify(&matrices, &impatient).err(), Some(Error::Cancelled));

    let token = CancelToken::default();
    token.cancel();
    assert_eq!(
        classifier.classify(&matrices, &options().with_cancel_token(token)).err(),
        Some(Error::Cancelled)
    );
    assert_eq!(classified(classifier, &matrices[..1], &options())[0].class, 0);
}
