//! The examples of Marseglia, J. Lond. Math. Soc. 101 (2020).

use common::*;
use icm::{Algebra, Ideal, Integer, Order};

/// The basis, the index in O, the number of weak classes and the Picard group of an overorder.
type Row = (&'static str, i64, i64, &'static [i64]);

fn check_overorders(polynomial: &str, table: &[Row], edges: &[(usize, usize)]) {
    let order = Order::parse(polynomial).unwrap();
    let monoid = order.ideal_class_monoid(&options()).unwrap();
    let strata = all(monoid.breakdown(&options()));
    let overorders = monoid.weak_classes().overorders();
    assert_eq!(strata.len(), table.len());
    let mut positions = Vec::new();
    for &(basis, index, weak_classes, picard) in table {
        let ring = lattice(order.algebra(), basis).multiplicator_ring();
        assert_eq!(*ring.as_ideal(), lattice(order.algebra(), basis));
        positions.push(overorders.index_of(&ring, &options()).unwrap());
        let stratum = &strata[small(positions.last().unwrap())];
        assert_eq!((&stratum.overorder, &stratum.index), (&ring, &index.into()), "{basis}");
        assert_eq!(
            (&stratum.weak_classes, &stratum.picard),
            (&weak_classes.into(), &integers(picard)),
            "{basis}"
        );
        assert_eq!(ring.picard_group(&options()).unwrap().invariants(), integers(picard));
        assert_eq!(ring.is_gorenstein(), weak_classes == 1);

        let classes = all(monoid.weak_classes().with_ring(&ring, &options()));
        assert_eq!((classes.len() as i64, &classes[0]), (weak_classes, ring.as_ideal()));
        assert!(classes.iter().all(|ideal| ideal.multiplicator_ring() == ring));
        assert!(
            classes.iter().any(|ideal| ideal.is_weakly_equivalent(&ring.as_ideal().trace_dual()).unwrap())
        );
    }
    assert_eq!(overorders.inclusion_count(&options()).unwrap(), edges.len().into());
    for &(smaller, larger) in edges {
        assert!(
            overorders
                .minimal_above(&positions[smaller - 1], &options())
                .unwrap()
                .contains(&positions[larger - 1])
        );
    }
}

#[test]
fn example_7_1() {
    let table: [Row; 15] = [
        ("1, x, x^2", 512, 1, &[4]),
        ("1, x, (x^2 + 1)/2", 256, 2, &[4]),
        ("1, x, (x^2 + 2x + 1)/4", 128, 2, &[4]),
        ("1, x, (x^2 + 6x + 5)/8", 64, 1, &[2]),
        ("1, x, (x^2 + 2x + 1)/8", 64, 2, &[4]),
        ("1, (x + 1)/2, (x^2 + 3)/4", 64, 1, &[2]),
        ("1, (x + 1)/2, (x^2 + 2x + 1)/8", 32, 2, &[2]),
        ("1, x, (x^2 + 10x + 9)/16", 32, 2, &[2]),
        ("1, x, (x^2 + 2x + 1)/16", 32, 2, &[4]),
        ("1, (x + 1)/2, (x^2 + 2x + 1)/16", 16, 2, &[2]),
        ("1, (x + 1)/2, (x^2 + 2x + 17)/32", 8, 1, &[]),
        ("1, (x + 1)/2, (x^2 + 10x + 25)/32", 8, 1, &[]),
        ("1, (x + 1)/4, (x^2 + 2x + 1)/16", 8, 1, &[2]),
        ("1, (x + 1)/4, (x^2 + 2x + 17)/32", 4, 2, &[]),
        ("1, (x + 5)/8, (x^2 + 2x + 49)/64", 1, 1, &[]),
    ];
    let lower = [(1, 2), (2, 3), (3, 4), (3, 5), (3, 6), (4, 7), (5, 7), (5, 8), (5, 9), (6, 7)];
    let upper =
        [(7, 10), (8, 10), (9, 10), (10, 11), (10, 12), (10, 13), (11, 14), (12, 14), (13, 14), (14, 15)];
    check_overorders("x^3 + 31x^2 + 43x + 77", &table, &[lower, upper].concat());
    let monoid = Order::parse("x^3 + 31x^2 + 43x + 77").unwrap().ideal_class_monoid(&options()).unwrap();
    assert_eq!((monoid.weak_classes().size(), monoid.size()), (&23.into(), &59.into()));
}

#[test]
fn example_7_2() {
    let table: [Row; 16] = [
        ("1, x, x^2", 1000, 1, &[2, 8880]),
        ("1, x, x^2/2", 500, 2, &[8880]),
        ("1, x, (x^2 + 2x)/4", 250, 1, &[8880]),
        ("1, x, x^2/5", 200, 2, &[2, 1776]),
        ("1, x/2, x^2/4", 125, 1, &[2960]),
        ("1, x, x^2/10", 100, 4, &[1776]),
        ("1, x, (x^2 + 10x)/20", 50, 2, &[1776]),
        ("1, x, (x^2 + 10x)/25", 40, 1, &[2, 444]),
        ("1, x/2, x^2/20", 25, 2, &[592]),
        ("1, x, (x^2 + 10x)/50", 20, 2, &[444]),
        ("1, x, (x^2 + 10x)/100", 10, 1, &[444]),
        ("1, x/5, x^2/25", 8, 1, &[2, 74]),
        ("1, x/2, (x^2 + 10x)/100", 5, 1, &[148]),
        ("1, x/5, x^2/50", 4, 2, &[74]),
        ("1, x/5, (x^2 + 10x)/100", 2, 1, &[74]),
        ("1, x/10, x^2/100", 1, 1, &[74]),
    ];
    let grid = [[1, 2, 3, 5], [4, 6, 7, 9], [8, 10, 11, 13], [12, 14, 15, 16]];
    let edges = (0..4)
        .flat_map(|i| (0..3).flat_map(move |j| [(grid[i][j], grid[i][j + 1]), (grid[j][i], grid[j + 1][i])]));
    check_overorders("x^3 - 1000x^2 - 1000x - 1000", &table, &edges.collect::<Vec<_>>());

    let order = Order::parse("x^3 - 1000x^2 - 1000x - 1000").unwrap();
    let monoid = order.ideal_class_monoid(&options()).unwrap();
    assert_eq!((monoid.weak_classes().size(), monoid.size()), (&25.into(), &69116.into()));
    let sixth = lattice(order.algebra(), table[5].0);
    let [i, j] = ["50, 10x, 5x^2", "20, 10x, 2x^2"].map(|basis| lattice(order.algebra(), basis));
    let four = [sixth.trace_dual(), sixth.clone(), i, j];
    assert!(four.iter().all(|ideal| *ideal.multiplicator_ring().as_ideal() == sixth));
    let classes: std::collections::HashSet<_> =
        four.iter().map(|ideal| monoid.weak_classes().class_of(ideal, &options()).unwrap()).collect();
    assert_eq!(classes.len(), 4);
}

#[test]
fn example_7_3() {
    let order = Order::parse("(x^2 + 4x + 7)(x^3 - 9x^2 - 3x - 1)").unwrap();
    let overorders = all(order.overorders(&options()).unwrap().iter(&options()));
    assert_eq!((overorders.len(), overorders.iter().filter(|ring| ring.is_gorenstein()).count()), (84, 48));
    assert_eq!(order.index(&options()).unwrap(), 21312.into());
    assert_eq!(*order.ideal_class_monoid(&options()).unwrap().size(), 852.into());
    assert!(!order.is_bass(&options()).unwrap());
    for (factor, classes) in [("x^2 + 4x + 7", 2), ("x^3 - 9x^2 - 3x - 1", 6)] {
        let order = Order::parse(factor).unwrap();
        assert!(order.is_bass(&options()).unwrap());
        assert_eq!(*order.ideal_class_monoid(&options()).unwrap().size(), classes.into());
    }
}

fn halves(algebra: &Algebra, rows: &str) -> Ideal {
    let elements: Vec<_> = matrix(rows).rows().map(|row| algebra.element(row, &2.into()).unwrap()).collect();
    Ideal::from_basis(algebra, &elements).unwrap()
}

#[test]
fn example_5_3() {
    let algebra =
        Algebra::product(&["x^2 - 4x + 5", "x^2 - 2x + 5", "x^2 + 2x + 5"].map(polynomial)).unwrap();
    let shared = "2,0,0,0,0,0; 0,2,0,0,0,0; 0,0,1,1,0,0";
    let s = halves(&algebra, &format!("[{shared}; 0,0,4,0,0,0; 0,0,2,0,2,0; 0,0,2,0,0,2]"));
    let t = halves(&algebra, &format!("[{shared}; 0,0,2,0,0,0; 0,0,0,0,2,0; 0,0,0,0,0,2]"));
    let maximal = halves(&algebra, &format!("[{shared}; 0,0,2,0,0,0; 0,0,0,0,2,0; 0,0,0,0,1,1]"));
    assert!([&s, &t].iter().all(|ring| ring.multiplicator_ring().as_ideal() == *ring));
    assert_eq!(
        [t.index(&s).unwrap(), maximal.index(&t).unwrap()],
        [(2.into(), Integer::ONE), (2.into(), Integer::ONE)]
    );
    assert_eq!(*Order::new(&algebra).maximal_order(&options()).unwrap().as_ideal(), maximal);
    assert_eq!(*s.colon(&t).unwrap().multiplicator_ring().as_ideal(), maximal);
}

#[test]
fn remark_4_7() {
    let order = Order::parse("x^2 - 8x - 8").unwrap();
    let prime = lattice(order.algebra(), "3, x - 1");
    let conductor = order.conductor(&options()).unwrap();
    assert_eq!(conductor, lattice(order.algebra(), "2, x"));
    assert_eq!(
        order.picard_group(&options()).unwrap().logarithm(&prime, &options()).unwrap(),
        integers(&[1])
    );
    assert!(conductor.product(&prime).unwrap().isomorphism_to(&conductor, &options()).unwrap().exists());
}

#[test]
fn example_8_3() {
    let a = matrix("[-1,2,3,2,4; -2,-3,0,0,-4; 0,0,0,-1,-4; 0,0,1,0,2; 0,0,0,2,9]");
    let reduced = matrix("[5,1,4,-1,2; -6,-3,0,2,-3; 4,-1,5,1,0; 2,3,-4,-2,2; 2,1,2,1,0]");
    assert_eq!(digits(&checked_conjugator(&a, &reduced)), 1);

    let (from_matrix, _) = Ideal::from_matrix(&a, &options()).unwrap();
    assert_eq!(from_matrix.algebra().polynomial(), Some(&polynomial("(x^2 + 4x + 7)(x^3 - 9x^2 - 3x - 1)")));
    let basis = "(-13 - 46x - 138x^2 - 50x^3 + 7x^4)/444, (-9 - 29x - 87x^2 - 9x^3 + 2x^4)/222, \
        (883 - 12x - 36x^2 + 32x^3 - 3x^4)/888, (57 + 1084x + 588x^2 + 168x^3 - 25x^4)/888, (190 - 99x - 75x^2 + 5x^3 + 3x^4)/444";
    let ideal = lattice(from_matrix.algebra(), basis);
    let multiplier = from_matrix.isomorphism_to(&ideal, &options()).unwrap().element(&options()).unwrap();
    assert_eq!(from_matrix.scaled(&multiplier).unwrap(), ideal);
    checked_conjugator(&ideal.matrix().unwrap(), &a);
}
