//! Conjugacy at primes, witnesses, and results that assume nothing.

use common::*;
use icm::text::{read_integer, read_rational_matrix};
use icm::{Classifier, Conjugacy, Group, Integer, Matrix, Obstruction, Options, Order, RationalMatrix};
use icm::{
    centralizer, conjugacy, conjugacy_at_all_primes, conjugacy_at_prime, conjugacy_in, simultaneous_conjugacy,
};

/// A prime that is too long to be proved unasked. The units modulo it must be factored, and it is chosen to make that
/// easy.
const LONG_PRIME: &str = "(673 * 2^520 + 1)";

fn rational(text: &str) -> RationalMatrix {
    read_rational_matrix(text).unwrap()
}

fn integer(text: &str) -> Integer {
    read_integer(text).unwrap()
}

fn witness_prime(answer: &Conjugacy) -> Option<Integer> {
    answer.witness(&options()).unwrap().map(|witness| witness.prime)
}

/// The answer, once its conjugator or its witness is seen to be for this prime.
fn is_conjugate_at(prime: i64, a: &Matrix, b: &Matrix) -> bool {
    let answer = conjugacy_at_prime(&prime.into(), &a.clone().into(), &b.clone().into(), &options()).unwrap();
    assert!(!answer.assumes_grh());
    if answer.is_conjugate() {
        let u = answer.conjugator(&options()).unwrap();
        assert_eq!(&u * a, b * &u);
        // Users of the library have no remainder of big integers, so it is taken digit by digit.
        let digits = determinant(&u).to_string();
        let remainder = digits
            .bytes()
            .filter(u8::is_ascii_digit)
            .fold(0, |rest, digit| (10 * rest + i64::from(digit - b'0')) % prime);
        assert_ne!(remainder, 0, "{a} {b}");
    }
    assert_eq!(witness_prime(&answer), (!answer.is_conjugate()).then(|| prime.into()));
    answer.is_conjugate()
}

#[test]
fn known_pairs_at_a_prime() {
    for case in cases("local-pairs") {
        let [a, b] = ["a", "b"].map(|key| matrix(&case[key].to_string()));
        assert_eq!(
            is_conjugate_at(case["prime"].as_i64().unwrap(), &a, &b),
            case["expect"]["conjugate"],
            "{case}"
        );
    }
}

#[test]
fn every_known_no_is_proved_and_has_a_witness_unless_the_genera_agree() {
    for case in ["published-pairs", "reference-pairs", "general-pairs"].into_iter().flat_map(cases) {
        let [a, b] = ["a", "b"].map(|key| rational(&case[key].to_string().replace('"', "")));
        let group = if case["group"] == "sl" { Group::Special } else { Group::General };
        let answer = conjugacy_in(group, &a, &b, &options()).unwrap();
        assert_eq!((answer.assumes_grh(), answer.grh_reason()), (false, None), "{case}");
        let genus = conjugacy_at_all_primes(&a, &b, &options()).unwrap();
        assert_eq!(witness_prime(&answer).is_none(), genus.is_conjugate(), "{case}");
        assert_eq!(witness_prime(&genus).is_none(), genus.is_conjugate(), "{case}");
    }
}

#[test]
fn the_primes_with_a_witness_are_those_at_which_the_decision_is_no() {
    // Triangular matrices with eigenvalues 0 and 6, and entries of 2, 3 and 6, can differ at 2 and 3 alone.
    let mut random = Random(7);
    let mut outcomes = std::collections::BTreeSet::new();
    for _ in 0..60 {
        let [a, b] = [(); 2].map(|()| {
            let mut entry = |i: usize, j: usize| match j.checked_sub(i) {
                Some(0) => [0, 0, 6, 6, 6][i],
                Some(1) => [1, 1, 2, 3, 6][random.below(5)],
                Some(_) if i < 2 => random.signed(1),
                _ => 0,
            };
            let triangular =
                Matrix::from_rows((0..5).map(|i| Vec::from_iter((0..5).map(|j| entry(i, j))))).unwrap();
            random.conjugate(&triangular, 6, 2)
        });
        let at_primes = [2, 3, 5].map(|prime| is_conjugate_at(prime, &a, &b));
        let genus = conjugacy_at_all_primes(&a.clone().into(), &b.clone().into(), &options()).unwrap();
        assert_eq!(genus.is_conjugate(), at_primes == [true; 3], "{a} {b}");
        outcomes.insert(at_primes);
    }
    assert!(outcomes.len() >= 3 && outcomes.iter().all(|at_primes| at_primes[2]), "{outcomes:?}");
}

#[test]
fn a_witness_is_found_for_each_reason_that_lies_at_a_prime() {
    let reasons = [
        ("[1]", "[1,0; 0,1]", None),
        ("[1]", "[2]", Some("2")),
        ("[1,1; 0,1]", "[1,0; 0,1]", Some("2")),
        ("[1,0; 0,1]", "[1,1; 0,1]", Some("2")),
        ("[0,1/2; 0,0]", "[0,35/2; 0,0]", Some("5")),
        ("[0,1; 0,0]", "[0, (10^20 + 39) * (10^30 + 57); 0,0]", Some("10^20 + 39")),
        ("[0,-49; 1,0]", "[0,-7; 7,0]", Some("7")),
        ("[0,-5; 1,0]", "[-1,-3; 2,1]", None),
    ];
    for (a, b, prime) in reasons {
        let answer = conjugacy_in(Group::General, &rational(a), &rational(b), &options()).unwrap();
        assert!(!answer.is_conjugate());
        assert_eq!(witness_prime(&answer), prime.map(integer), "{a} {b}");
    }
    // Each member is conjugate to its partner, but the tuples are not even similar.
    let [first, second] = ["[1,0; 0,0]", "[0,0; 0,1]"].map(rational);
    let tuples = [[first.clone(), second], [first.clone(), first]];
    let answer = simultaneous_conjugacy(Group::General, &tuples[0], &tuples[1], &options()).unwrap();
    assert_eq!(witness_prime(&answer), Some(2.into()));
}

#[test]
fn a_large_matrix_is_conjugate_to_its_transpose_where_it_is_cyclic() {
    let a = Random(3).companion(24, 1000);
    let transpose =
        Matrix::from_rows((0..24).map(|column| Vec::from_iter(a.rows().map(|row| row[column].clone()))));
    let b = Random(4).conjugate(&transpose.unwrap(), 30, 2);
    assert!(is_conjugate_at(2, &a, &b) && is_conjugate_at(1009, &a, &b));
}

#[test]
fn what_cannot_be_asked_is_refused() {
    let a = rational("[0,-5; 1,0]");
    for number in [-3, 0, 1, 91] {
        assert_refused(conjugacy_at_prime(&number.into(), &a, &a, &options()).map(drop), "not a prime");
    }
    assert_refused(conjugacy_at_all_primes(&a, &rational("[1,2]"), &options()).map(drop), "not square");
    assert_refused(conjugacy_at_all_primes(&a, &a, &options()).unwrap().conjugator(&options()), "one prime");
}

/// The matrices of x on Z[x] and on an ideal of it.
fn order_and_ideal(f: &str, generators: &str) -> [Matrix; 2] {
    let order = Order::parse(f).unwrap();
    let ideal = order.ideal(&order.algebra().parse_elements(generators).unwrap()).unwrap();
    [order.as_ideal().matrix().unwrap(), ideal.matrix().unwrap()]
}

#[test]
fn each_global_reason_is_proved_in_a_field_that_is_not_certified() {
    // The first ideal is not principal in the maximal order. The second is, but no generator lies in Z[x].
    let classes = order_and_ideal("x^3 - 100003", "2, x - 1");
    let residues = order_and_ideal("x^3 - 49^3 * 1001", "1000^3 - 1001, x - 49000");
    let with_block = |pair: &[Matrix; 2]| pair.clone().map(|own| direct_sum(&own, &matrix("[0,1; 0,0]")));
    // These are conjugate by diag(−1, 1, 1, 1), and the field is totally complex, so no unit has the norm −1.
    let mirror_images =
        ["[0,1,0,0; 0,0,1,0; 0,0,0,1; -1009,-3,0,0]", "[0,-1,0,0; 0,0,1,0; 0,0,0,1; 1009,-3,0,0]"]
            .map(matrix);

    let reason = |group, [a, b]: [Matrix; 2]| {
        assert!(centralizer(group, &a.clone().into(), &options()).unwrap().assumes_grh);
        let answer = conjugacy_in(group, &a.into(), &b.into(), &options()).unwrap();
        assert!(!answer.assumes_grh());
        answer.reason().unwrap().clone()
    };
    assert!(matches!(reason(Group::General, with_block(&classes)), Obstruction::DifferentSteinitzClasses(_)));
    assert!(matches!(reason(Group::General, with_block(&residues)), Obstruction::DifferentRayClasses(_)));
    assert_eq!(reason(Group::General, classes), Obstruction::DifferentPicardClasses);
    assert_eq!(reason(Group::General, residues), Obstruction::DifferentPicardClasses);
    assert_eq!(reason(Group::Special, mirror_images), Obstruction::DifferentOrientations);
}

#[test]
fn no_class_but_the_first_is_principal_even_without_grh() {
    for f in ["x^2 + 9 * (10^12 + 1)", "x^2 - 25 * (10^8 + 1)", "(x^3 - 1001)(x^2 + 5)", "x^4 + 1009x^2 + 7"]
    {
        let order = Order::parse(f).unwrap();
        let group = order.picard_group(&options()).unwrap();
        assert!(group.assumes_grh(), "{f}");
        for ideal in group.iter(&options()).unwrap().skip(1).take(12) {
            let answer = order.is_principal(&ideal.unwrap(), &options()).unwrap();
            assert!(!answer.exists() && !answer.assumes_grh(), "{f}");
        }
    }
}

#[test]
fn a_no_that_rests_on_a_very_long_probable_prime_says_so() {
    let certified = options().with_certification(true);
    let why = Some("the proof rests on a probable prime of 530 bits".to_string());

    let [a, b] = ["1", LONG_PRIME].map(|entry| rational(&format!("[0, {entry}; 0, 0]")));
    let at_prime = |options: &Options| conjugacy_at_prime(&integer(LONG_PRIME), &a, &b, options).unwrap();
    assert_eq!(at_prime(&options()).grh_reason(), why);
    assert!(!at_prime(&certified).assumes_grh());

    // These are ideals of one order whose conductor the prime divides. They differ by the residue 2, which no unit has.
    let [a, b] = [1, 2].map(|entry| matrix(&format!("[0, {entry}, 0; 0, {LONG_PRIME}, 0; 0, 0, 1]")));
    let answer = conjugacy(&a, &b, &options()).unwrap();
    assert!(!answer.is_conjugate() && answer.assumes_grh());
    assert_eq!(answer.grh_reason(), why);

    let matrices = [a.clone(), b, a].map(RationalMatrix::from);
    let answers = Classifier::new(Group::General).classify(&matrices, &options()).unwrap();
    assert_eq!(
        Vec::from_iter(answers.into_iter().map(|answer| answer.unwrap().assumes_grh)),
        [false, true, false]
    );
}

#[test]
fn certifying_changes_no_count_whatever_minkowskis_bound_is() {
    // The first has the bound 1, so there is no prime ideal to test. The last field is Galois.
    for f in ["x^3 - x - 1", "x^4 - x - 1", "x^3 + 20x + 51", "x^3 - 1001", "x^8 - x - 3", "x^4 + 100x^2 + 1"]
    {
        let [plain, certified] = [false, true].map(|certify| {
            Order::parse(f).unwrap().picard_group(&options().with_certification(certify)).unwrap()
        });
        assert!(plain.invariants() == certified.invariants() && !certified.assumes_grh(), "{f}");
    }
}

#[test]
fn counts_assume_nothing_exactly_when_the_fields_are_small_and_the_primes_are_proved() {
    let with_long_prime = format!("x(x - {LONG_PRIME})");
    let orders = [
        ("x^2 + 20", false),
        ("x^2 + 10^9 + 7", false),
        ("x^2 - 79", false),
        ("x^2 - 82", false),
        ("(x^3 - 16)(x - 1)", false),
        ("x^6 + x^3 + 1", false),
        ("x^2 + (2^89 - 1)^2", false),
        (&with_long_prime, true),
        ("x^2 + 10^12 + 1", true),
        ("x^2 - 1000003", true),
        ("(x^3 - 1001)(x - 1)", true),
    ];
    for (f, assumes_grh) in orders {
        let order = Order::parse(f).unwrap();
        let matrix = order.as_ideal().matrix().unwrap().into();
        // The monoid comes twice, since a quadratic field is counted by the general method once it has its units.
        let flags = [
            order.ideal_class_monoid(&options()).unwrap().assumes_grh(),
            order.unit_group(&options()).unwrap().assumes_grh,
            order.ideal_class_monoid(&options()).unwrap().assumes_grh(),
            order.narrow_class_group(&options()).unwrap().assumes_grh(),
            order.module_classes(2, &options()).unwrap().assumes_grh(),
            centralizer(Group::General, &matrix, &options()).unwrap().assumes_grh,
        ];
        assert_eq!(flags, [assumes_grh; 6], "{f}");
    }
}
