//! What the tests and the benchmarks share: short constructors, and seeded random input.

use std::collections::BTreeMap;

use icm::{
    Algebra, Element, Group, Ideal, Integer, IsogenyClass, IsogenyClasses, Listing, Matrix, Options, Order,
    OrderIdeal, Polynomial,
};

pub fn options() -> Options {
    Options::default()
}

pub fn order(polynomial: &str, generators: &str) -> Order {
    let algebra = Algebra::parse(polynomial).unwrap();
    Order::generated_by(&algebra, &algebra.parse_elements(generators).unwrap()).unwrap()
}

/// Z + m Z[x].
pub fn shrunk(polynomial: &str, conductor: u64) -> Order {
    let degree = Algebra::parse(polynomial).unwrap().degree();
    order(polynomial, &(1..degree).map(|i| format!("{conductor}*x^{i}")).collect::<Vec<_>>().join(","))
}

pub fn lattice(algebra: &Algebra, basis: &str) -> Ideal {
    Ideal::from_basis(algebra, &algebra.parse_elements(basis).unwrap()).unwrap()
}

pub fn element(algebra: &Algebra, text: &str) -> Element {
    algebra.parse_elements(text).unwrap().remove(0)
}

pub fn ideal(order: &Order, generators: &str) -> OrderIdeal {
    OrderIdeal::generated_by(order, &order.algebra().parse_elements(generators).unwrap()).unwrap()
}

/// Asserts that a call is refused as bad input, with these words in the message.
#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(outcome: icm::Result<T>, words: &str) {
    let is_refused = matches!(&outcome, Err(icm::Error::BadInput(message)) if message.contains(words));
    assert!(is_refused, "{outcome:?} should say {words:?}");
}

pub fn matrix(text: &str) -> Matrix {
    icm::text::read_matrix(text).unwrap()
}

pub fn polynomial(text: &str) -> Polynomial {
    icm::text::read_polynomial(text).unwrap()
}

pub fn integers(values: &[i64]) -> Vec<Integer> {
    values.iter().map(|&value| value.into()).collect()
}

pub fn small(integer: &Integer) -> usize {
    integer.to_u64().unwrap() as usize
}

/// The sum in the product of cyclic groups of these orders, for coordinates below them.
pub fn sum_of_coordinates(first: &[Integer], second: &[Integer], invariants: &[Integer]) -> Vec<Integer> {
    let sums = first.iter().zip(second).map(|(first, second)| first + second);
    sums.zip(invariants).map(|(sum, order)| if sum < *order { sum } else { sum - order }).collect()
}

pub fn all<T>(listing: icm::Result<Listing<T>>) -> Vec<T> {
    listing.unwrap().map(Result::unwrap).collect()
}

pub fn isogeny_class(text: &str) -> IsogenyClass {
    IsogenyClass::parse(text, &options()).unwrap()
}

/// Classes whose varieties are ideal classes, and number at most `most`. They are drawn in turn from some dimensions
/// and fields.
pub fn random_isogeny_classes(seed: u64, most: u64) -> impl Iterator<Item = IsogenyClass> {
    let mut random = Random(seed);
    let lists =
        [(1, 49), (2, 3), (2, 5), (1, 103), (2, 4), (3, 2), (2, 9), (2, 13), (3, 3)].map(|(dimension, q)| {
            Vec::from_iter(
                IsogenyClasses::new(dimension, &q.into(), &options())
                    .unwrap()
                    .iter(&options())
                    .map(Result::unwrap),
            )
        });
    (0..).filter_map(move |turn| {
        let list = &lists[turn % lists.len()];
        let class = IsogenyClass::parse(&list[random.below(list.len())].label, &options()).ok()?;
        (*class.size() <= most.into()).then_some(class)
    })
}

/// How often each key occurs.
pub fn tally<Key: Ord>(keys: impl IntoIterator<Item = Key>) -> BTreeMap<Key, Integer> {
    let mut counts = BTreeMap::new();
    keys.into_iter().for_each(|key| *counts.entry(key).or_default() += Integer::ONE);
    counts
}

pub fn cases(file: &str) -> Vec<serde_json::Value> {
    let text =
        std::fs::read_to_string(format!("{}/../data/{file}.jsonl", env!("CARGO_MANIFEST_DIR"))).unwrap();
    text.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The generators of the order of a case, as `--order` takes them.
pub fn generators(case: &serde_json::Value) -> String {
    case["order"]
        .as_array()
        .unwrap()
        .iter()
        .map(|generator| generator.as_str().unwrap())
        .collect::<Vec<_>>()
        .join(",")
}

/// Small orders that between them have every kind of residue field, ramification and class group.
pub fn varied_orders() -> Vec<Order> {
    let monogenic = [
        "x - 3",
        "x^2 + 324",
        "x^2 - 2844",
        "x^2 + 23*144",
        "x(x - 4)(x + 12)",
        "x^3 + 31x^2 + 43x + 77",
        "x^3 - 2*27",
        "(x^2 + 5)((x + 2)^2 + 5)",
        "(x - 1)(x^3 - 8x + 24)",
        "(x^2 + x + 1)^2 + 8x + 16",
        "(x^2 + x + 1)^3 + 8x",
        "x^4 + 16x + 16*3",
    ];
    let others = [
        shrunk("x^4 + x + 1", 2),
        shrunk("x^4 + 1", 3),
        shrunk("x^4 - x - 1", 4),
        shrunk("x^5 - x^2 + 1", 2),
        order("x^4 + 6x^2 + 25", "x, 5/x"),
    ];
    monogenic.iter().map(|f| Order::parse(f).unwrap()).chain(others).collect()
}

/// A linear congruential generator.
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % bound
    }

    pub fn signed(&mut self, bound: usize) -> i64 {
        self.below(2 * bound + 1) as i64 - bound as i64
    }

    /// An index below `size`, however large that is.
    pub fn index(&mut self, size: &Integer) -> Integer {
        let length = size.magnitude_bytes().len();
        let candidates = std::iter::repeat_with(|| {
            Integer::from_bytes(false, &(0..length).map(|_| self.below(256) as u8).collect::<Vec<_>>())
        });
        candidates.into_iter().find(|index| index < size).unwrap()
    }

    /// An element that is not a zero divisor.
    pub fn element(&mut self, algebra: &Algebra) -> Element {
        loop {
            let coordinates: Vec<Integer> = (0..algebra.degree()).map(|_| self.signed(6).into()).collect();
            let element = algebra.element(&coordinates, &(1 + self.below(6)).into()).unwrap();
            if element.inverse().is_some() {
                return element;
            }
        }
    }

    pub fn ideal(&mut self, order: &Order) -> Ideal {
        let generators: Vec<Element> =
            (0..1 + self.below(3)).map(|_| self.element(order.algebra())).collect();
        order.ideal(&generators).unwrap()
    }

    /// A member of the lattice, with small coordinates on its basis.
    pub fn member(&mut self, lattice: &Ideal) -> Element {
        let algebra = lattice.algebra();
        let mut sum = algebra.scalar(0);
        for element in lattice.basis() {
            sum = &sum + &(&element * &algebra.scalar(self.signed(6)));
        }
        sum
    }

    /// An ideal inside the order whose norm has only small prime factors.
    pub fn integral_ideal(&mut self, order: &Order) -> OrderIdeal {
        let algebra = order.algebra();
        let integer = algebra.scalar([4, 6, 8, 9, 10, 12, 21, 36][self.below(8)]);
        let element = &self.member(order.as_ideal()) * &algebra.scalar(self.below(4));
        OrderIdeal::generated_by(order, &[integer, element]).unwrap()
    }

    /// An element of the product of cyclic groups of these orders.
    pub fn coordinates(&mut self, invariants: &[Integer]) -> Vec<Integer> {
        invariants.iter().map(|order| self.index(order)).collect()
    }

    /// A square matrix with entries up to `bound`.
    pub fn matrix(&mut self, size: usize, bound: usize) -> Matrix {
        Matrix::from_rows((0..size).map(|_| Vec::from_iter((0..size).map(|_| self.signed(bound))))).unwrap()
    }

    /// A conjugate by a product of `steps` elementary matrices with entries up to `bound`.
    pub fn conjugate(&mut self, matrix: &Matrix, steps: usize, bound: usize) -> Matrix {
        let mut rows: Vec<Vec<Integer>> = matrix.rows().map(<[Integer]>::to_vec).collect();
        let size = rows.len();
        for _ in 0..if size > 1 { steps } else { 0 } {
            let i = self.below(size);
            let j = (i + 1 + self.below(size - 1)) % size;
            let factor = Integer::from(1 + self.below(bound)) * Integer::from([1, -1][self.below(2)]);
            rows[i] = rows[i].iter().zip(&rows[j]).map(|(a, b)| a + b * &factor).collect();
            rows.iter_mut().for_each(|row| row[j] = &row[j] - &row[i] * &factor);
        }
        Matrix::from_rows(rows).unwrap()
    }

    /// The companion matrix of a square-free polynomial with coefficients up to `bound`.
    pub fn companion(&mut self, degree: usize, bound: usize) -> Matrix {
        loop {
            let coefficients: Vec<i64> = (0..degree).map(|_| self.signed(bound)).chain([1]).collect();
            if let Ok(algebra) = Algebra::new(&Polynomial::from_coefficients(coefficients)) {
                return Order::new(&algebra).as_ideal().matrix().unwrap();
            }
        }
    }
}

pub fn direct_sum(a: &Matrix, b: &Matrix) -> Matrix {
    let [right, left] = [b, a].map(|other| vec![Integer::ZERO; other.width()]);
    Matrix::from_rows(
        a.rows().map(|row| [row, &right].concat()).chain(b.rows().map(|row| [&left, row].concat())),
    )
    .unwrap()
}

/// Bird's algorithm, which needs no division and shares nothing with the library.
pub fn determinant(matrix: &Matrix) -> Integer {
    let size = matrix.height();
    let step = |current: Matrix, _| {
        let entry = |i: usize, j: usize| match i.cmp(&j) {
            std::cmp::Ordering::Less => current[i][j].clone(),
            std::cmp::Ordering::Equal => -(i + 1..size).map(|k| &current[k][k]).sum::<Integer>(),
            std::cmp::Ordering::Greater => Integer::ZERO,
        };
        &Matrix::from_rows((0..size).map(|i| (0..size).map(move |j| entry(i, j)))).unwrap() * matrix
    };
    (1..size).fold(matrix.clone(), step)[0][0].clone() * Integer::from(if size % 2 == 1 { 1 } else { -1 })
}

/// Asserts that U lies in the group and has U A = B U.
pub fn assert_conjugates(group: Group, u: &Matrix, a: &Matrix, b: &Matrix) {
    assert_eq!(u * a, b * u);
    assert!(determinant(u).is_one() || (group == Group::General && determinant(u).abs().is_one()));
}

/// The library's conjugator, once it has been checked here.
pub fn checked_conjugator(a: &Matrix, b: &Matrix) -> Matrix {
    let conjugator = icm::conjugacy(a, b, &options())
        .unwrap()
        .conjugator(&options())
        .unwrap_or_else(|error| panic!("{a} {b}: {error}"));
    assert_eq!(&conjugator * a, b * &conjugator);
    assert_eq!(determinant(&conjugator).abs(), Integer::ONE);
    conjugator
}

/// The decimal digits of the longest entry.
pub fn digits(matrix: &Matrix) -> usize {
    matrix.entries().iter().map(|entry| entry.abs().to_string().len()).max().unwrap()
}

/// The characteristic polynomials of the elements of finite order in GL(n, Z): the products of cyclotomic polynomials
/// that have the degree n.
pub fn finite_order_polynomials(size: usize) -> Vec<String> {
    // Φ_k is x^k − 1 divided by the Φ_d for the other divisors d. Its degree is at least √(k/2).
    let mut cyclotomic: Vec<Vec<i64>> = Vec::new();
    for k in 1..=2 * size * size {
        let mut quotient = [vec![1], vec![0; k - 1], vec![-1]].concat();
        for divisor in (1..k).filter(|&d| k.is_multiple_of(d)).map(|d| &cyclotomic[d - 1]) {
            let length = quotient.len() + 1 - divisor.len();
            for i in 0..length {
                for j in 1..divisor.len() {
                    quotient[i + j] -= quotient[i] * divisor[j];
                }
            }
            quotient.truncate(length);
        }
        cyclotomic.push(quotient);
    }

    let mut by_degree = vec![Vec::new(); size + 1];
    by_degree[0].push(String::new());
    for coefficients in &cyclotomic {
        let factor = Polynomial::from_coefficients(coefficients.iter().rev().copied());
        for degree in factor.degree()..=size {
            let products =
                by_degree[degree - factor.degree()].iter().map(|other| format!("{other}({factor})"));
            let products = Vec::from_iter(products);
            by_degree[degree].extend(products);
        }
    }
    by_degree.swap_remove(size)
}

/// The block diagonal matrix with this many copies of each block.
pub fn repeated(blocks: &[(&Matrix, usize)]) -> Matrix {
    let copies = blocks.iter().flat_map(|&(block, count)| std::iter::repeat_n(block.clone(), count));
    copies.reduce(|sum, block| direct_sum(&sum, &block)).unwrap()
}

/// The text must be bad input, with this cause.
#[track_caller]
pub fn assert_text_refused<T: std::fmt::Debug>(text: &str, result: icm::Result<T>, cause: &str) {
    assert!(
        matches!(&result, Err(icm::Error::BadInput(message)) if message.contains(cause)),
        "{text}: {result:?}"
    );
}
