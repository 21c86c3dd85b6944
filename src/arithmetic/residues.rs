//! The rings Z/m. Code that is generic over [`Residues`] runs in machine words when m fits one,
//! and on big integers when it does not. [`BigResidues`] is the plain twin of the other two.

use std::fmt::Debug;
use std::hash::Hash;

use super::{Integer, Matrix, Random, power};
use crate::runtime::checkpoint;

/// Arithmetic on the representatives 0, 1, ..., m − 1, whose `Default` is 0.
pub(crate) trait Residues: Clone + Send + Sync + 'static {
    type Element: Clone + Default + Debug + Eq + Ord + Hash + Send + Sync + 'static;

    /// The ring for a positive modulus, if this type can hold it.
    fn new(modulus: &Integer) -> Option<Self>;
    /// m itself, which may be passed wherever a representative may be divided by.
    fn modulus(&self) -> Self::Element;
    fn reduce(&self, integer: &Integer) -> Self::Element;
    fn lift(element: &Self::Element) -> Integer;
    /// The residue of the representative of an element of another ring.
    fn convert(&self, element: &Self::Element) -> Self::Element;
    fn negative(&self, a: &Self::Element) -> Self::Element;
    /// sum + a · b.
    fn plus_product(&self, sum: &Self::Element, a: &Self::Element, b: &Self::Element) -> Self::Element;
    /// Euclidean division of representatives.
    fn divide(a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element);

    #[inline]
    fn is_zero(element: &Self::Element) -> bool {
        *element == Self::Element::default()
    }

    /// The exponent of `prime` in a non-zero representative, or `cap` if that is less.
    #[inline]
    fn valuation(element: &Self::Element, prime: &Self::Element, cap: usize) -> usize {
        let mut rest = element.clone();
        let mut valuation = 0;
        while valuation < cap {
            let (quotient, remainder) = Self::divide(&rest, prime);
            if !Self::is_zero(&remainder) {
                break;
            }
            rest = quotient;
            valuation += 1;
        }
        valuation
    }

    /// (g, s, t) with g = gcd(a, b) ≡ s · a + t · b.
    fn bezout(&self, a: &Self::Element, b: &Self::Element) -> [Self::Element; 3] {
        bezout_in_integers(self, a, b)
    }

    #[inline]
    fn one(&self) -> Self::Element {
        self.reduce(&Integer::ONE)
    }

    #[inline]
    fn product(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.plus_product(&Self::Element::default(), a, b)
    }

    /// a_0 · b_0 + a_1 · b_1.
    #[inline]
    fn sum_of_products(&self, a: [&Self::Element; 2], b: [&Self::Element; 2]) -> Self::Element {
        self.plus_product(&self.product(a[0], b[0]), a[1], b[1])
    }

    #[inline]
    fn sum(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.plus_product(a, b, &self.one())
    }

    #[inline]
    fn difference(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.sum(a, &self.negative(b))
    }

    /// The inverse of a unit.
    #[inline]
    fn inverse(&self, unit: &Self::Element) -> Self::Element {
        let [gcd, _, inverse] = self.bezout(&self.modulus(), unit);
        debug_assert_eq!(gcd, self.one());
        inverse
    }

    fn random(&self, random: &mut Random) -> Self::Element {
        if Self::lift(&self.modulus()).bits() <= 32 {
            return self.reduce(&(random.word() >> 1).into());
        }
        let words: Vec<u64> =
            (0..=Self::lift(&self.modulus()).bits().div_ceil(64)).map(|_| random.word()).collect();
        self.reduce(&Integer::from_words(false, &words))
    }

    /// target += factor · source.
    #[inline]
    fn add_multiple(&self, target: &mut [Self::Element], factor: &Self::Element, source: &[Self::Element]) {
        if !Self::is_zero(factor) {
            target
                .iter_mut()
                .zip(source)
                .for_each(|(entry, term)| *entry = self.plus_product(entry, factor, term));
        }
    }

    /// As [`add_multiple`](Self::add_multiple), but the sums may stay unreduced until they pass through
    /// [`convert`](Self::convert). That must happen after at most `rounds` calls.
    #[inline]
    fn accumulate(
        &self,
        target: &mut [Self::Element],
        factor: &Self::Element,
        source: &[Self::Element],
        _rounds: usize,
    ) {
        self.add_multiple(target, factor, source);
    }

    /// Reduces sums that have accumulated.
    #[inline]
    fn settle(&self, sums: &mut [Self::Element]) {
        sums.iter_mut().for_each(|sum| *sum = self.convert(sum));
    }

    /// target −= factor · source.
    #[inline]
    fn subtract_multiple(
        &self,
        target: &mut [Self::Element],
        factor: &Self::Element,
        source: &[Self::Element],
    ) {
        self.add_multiple(target, &self.negative(factor), source);
    }

    #[inline]
    fn scale(&self, target: &mut [Self::Element], factor: &Self::Element) {
        target.iter_mut().for_each(|entry| *entry = self.product(entry, factor));
    }

    #[inline]
    fn dot(&self, a: &[Self::Element], b: &[Self::Element]) -> Self::Element {
        a.iter().zip(b).fold(Self::Element::default(), |sum, (a, b)| self.plus_product(&sum, a, b))
    }

    /// target += vector · matrix.
    #[inline]
    fn add_image(
        &self,
        target: &mut [Self::Element],
        vector: &[Self::Element],
        matrix: &Matrix<Self::Element>,
    ) {
        vector
            .iter()
            .zip(matrix.rows())
            .for_each(|(factor, row)| self.accumulate(target, factor, row, vector.len()));
        self.settle(target);
    }

    /// vector · matrix.
    fn image(&self, vector: &[Self::Element], matrix: &Matrix<Self::Element>) -> Vec<Self::Element> {
        let mut image = vec![Self::Element::default(); matrix.width()];
        self.add_image(&mut image, vector, matrix);
        image
    }

    /// The square matrix with the rows v, vM, vM², ...
    fn krylov(&self, vector: Vec<Self::Element>, matrix: &Matrix<Self::Element>) -> Matrix<Self::Element> {
        let rows = std::iter::successors(Some(vector), |row| Some(self.image(row, matrix)));
        Matrix::with_rows(matrix.width(), rows.take(matrix.width()))
    }

    fn matrix_product(&self, a: &Matrix<Self::Element>, b: &Matrix<Self::Element>) -> Matrix<Self::Element> {
        let mut product = Matrix::zero(a.height(), b.width());
        a.rows().enumerate().for_each(|(i, row)| self.add_image(&mut product[i], row, b));
        product
    }

    /// The value at a square matrix of the polynomial with these coefficients, the constant term first (Horner's rule).
    fn value_at(&self, coefficients: &[Integer], matrix: &Matrix<Self::Element>) -> Matrix<Self::Element> {
        let mut value = Matrix::zero(matrix.height(), matrix.height());
        for coefficient in self.reduce_vector(coefficients).iter().rev() {
            checkpoint();
            value = self.matrix_product(&value, matrix);
            for i in 0..value.height() {
                value[i][i] = self.sum(&value[i][i], coefficient);
            }
        }
        value
    }

    /// For a square matrix, and an exponent that is not negative.
    fn matrix_power(&self, matrix: &Matrix<Self::Element>, exponent: &Integer) -> Matrix<Self::Element> {
        let product = |a: &Matrix<Self::Element>, b: &Matrix<Self::Element>| {
            checkpoint();
            self.matrix_product(a, b)
        };
        power(matrix, exponent, || self.identity(matrix.height()), product)
    }

    fn identity(&self, size: usize) -> Matrix<Self::Element> {
        Matrix::diagonal(&vec![self.one(); size])
    }

    fn reduce_vector(&self, vector: &[Integer]) -> Vec<Self::Element> {
        vector.iter().map(|entry| self.reduce(entry)).collect()
    }

    fn reduce_matrix(&self, matrix: &Matrix) -> Matrix<Self::Element> {
        matrix.map(|entry| self.reduce(entry))
    }

    /// The inverse of a square matrix over Z/p^k, if it has one.
    fn matrix_inverse(
        &self,
        matrix: &Matrix<Self::Element>,
        prime: &Self::Element,
    ) -> Option<Matrix<Self::Element>> {
        let size = matrix.height();
        let mut system = matrix.transposed().stacked(&self.identity(size)).transposed();
        for k in 0..size {
            let row = (k..size).find(|&row| !Self::is_zero(&Self::divide(&system[row][k], prime).1))?;
            system.swap_rows(k, row);
            let inverse = self.inverse(&system[k][k]);
            self.scale(&mut system[k], &inverse);
            for i in (0..size).filter(|&i| i != k) {
                let (target, pivot) = system.row_pair(i, k);
                let factor = target[k].clone();
                self.subtract_multiple(&mut target[k..], &factor, &pivot[k..]);
            }
        }
        Some(system.columns(size..2 * size))
    }
}

pub(super) fn bezout_in_integers<Z: Residues>(ring: &Z, a: &Z::Element, b: &Z::Element) -> [Z::Element; 3] {
    let (gcd, s, t) = Z::lift(a).bezout(&Z::lift(b));
    [gcd, s, t].map(|integer| ring.reduce(&integer))
}

/// Any modulus.
#[derive(Clone)]
pub(crate) struct BigResidues {
    pub modulus: Integer,
}

impl BigResidues {
    pub fn modulo(modulus: &Integer) -> BigResidues {
        BigResidues { modulus: modulus.clone() }
    }
}

impl Residues for BigResidues {
    type Element = Integer;

    fn new(modulus: &Integer) -> Option<Self> {
        Some(BigResidues::modulo(modulus))
    }

    fn modulus(&self) -> Integer {
        self.modulus.clone()
    }

    fn reduce(&self, integer: &Integer) -> Integer {
        integer.modulo(&self.modulus)
    }

    fn lift(element: &Integer) -> Integer {
        element.clone()
    }

    fn convert(&self, element: &Integer) -> Integer {
        self.reduce(element)
    }

    fn negative(&self, a: &Integer) -> Integer {
        self.reduce(&-a)
    }

    fn plus_product(&self, sum: &Integer, a: &Integer, b: &Integer) -> Integer {
        let mut sum = sum.clone();
        sum.add_product(a, b);
        self.reduce(&sum)
    }

    fn accumulate(&self, target: &mut [Integer], factor: &Integer, source: &[Integer], _: usize) {
        super::add_multiple(target, factor, source);
    }

    fn divide(a: &Integer, b: &Integer) -> (Integer, Integer) {
        (a.quotient(b), a.modulo(b))
    }
}
