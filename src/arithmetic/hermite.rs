//! Hermite forms of full lattices in Z^n.
//!
//! A Hermite form is lower triangular, with a positive diagonal, and each entry below a diagonal
//! one is at least 0 and less than it.

use super::{BigResidues, Integer, Matrix, RationalMatrix, Residues, WordResidues, add_multiple, content};
use crate::runtime::checkpoint;

/// A triangular basis of a lattice that contains m · Z^n, so that entries can be kept modulo m.
#[derive(Clone)]
pub(crate) struct Hermite<Z: Residues> {
    ring: Z,
    rows: Matrix<Z::Element>,
}

impl<Z: Residues> Hermite<Z> {
    /// m · Z^n.
    pub fn new(ring: Z, size: usize) -> Self {
        Hermite { rows: Matrix::diagonal(&vec![ring.modulus(); size]), ring }
    }

    pub fn ring(&self) -> &Z {
        &self.ring
    }

    /// Adds `vector` to the lattice, and leaves it zero.
    pub fn insert(&mut self, vector: &mut [Z::Element]) {
        let ring = &self.ring;
        for column in (0..vector.len()).rev() {
            let entry = ring.convert(&std::mem::take(&mut vector[column]));
            if Z::is_zero(&entry) {
                continue;
            }
            let (pivot, row) =
                self.rows[column][..=column].split_last_mut().expect("a row reaches its pivot");
            let (quotient, remainder) = Z::divide(&entry, pivot);
            if Z::is_zero(&remainder) {
                ring.accumulate(vector, &ring.negative(&quotient), row, vector.len());
                continue;
            }
            ring.settle(&mut vector[..column]);
            let [gcd, s, t] = ring.bezout(pivot, &entry);
            let u = ring.negative(&Z::divide(&entry, &gcd).0);
            let v = Z::divide(pivot, &gcd).0;
            for (a, b) in row.iter_mut().zip(vector.iter_mut()) {
                let in_row = ring.sum_of_products([&s, &t], [a, b]);
                *b = ring.sum_of_products([&u, &v], [a, b]);
                *a = in_row;
            }
            *pivot = gcd;
        }
    }

    pub fn finish(mut self) -> Matrix {
        reduce_below_diagonal(&self.ring, &mut self.rows);
        self.rows.map(Z::lift)
    }
}

/// Turns a triangular basis of a lattice that contains m · Z^n into its Hermite form.
pub(crate) fn reduce_below_diagonal<Z: Residues>(ring: &Z, rows: &mut Matrix<Z::Element>) {
    for i in 1..rows.height() {
        for j in (0..i).rev() {
            let (row, above) = rows.row_pair(i, j);
            if row[j] >= above[j] {
                let (quotient, remainder) = Z::divide(&ring.convert(&row[j]), &above[j]);
                ring.accumulate(&mut row[..j], &ring.negative(&quotient), above, i);
                row[j] = remainder;
            }
        }
    }
}

/// The Hermite form of the lattice that the rows and modulus · Z^size span.
pub(crate) fn hermite_modulo<Row: AsRef<[Integer]>>(
    size: usize,
    rows: impl IntoIterator<Item = Row>,
    modulus: &Integer,
) -> Matrix {
    match WordResidues::new(modulus) {
        Some(ring) => hermite_in(ring, size, rows),
        None => hermite_in(BigResidues::modulo(modulus), size, rows),
    }
}

fn hermite_in<Z: Residues, Row: AsRef<[Integer]>>(
    ring: Z,
    size: usize,
    rows: impl IntoIterator<Item = Row>,
) -> Matrix {
    let mut hermite = Hermite::new(ring, size);
    let mut vector = vec![Z::Element::default(); size];
    for row in rows {
        checkpoint();
        vector
            .iter_mut()
            .zip(row.as_ref())
            .for_each(|(residue, entry)| *residue = hermite.ring.reduce(entry));
        hermite.insert(&mut vector);
    }
    hermite.finish()
}

/// Takes off the multiple of `row` that reduces the last entry of `vector`, and returns the factor.
#[inline]
fn take_off_row(vector: &mut [Integer], row: &[Integer]) -> Integer {
    let last = vector.len() - 1;
    let quotient = vector[last].quotient(&row[last]);
    add_multiple(vector, &-&quotient, row);
    quotient
}

/// Operations on a square matrix in Hermite form.
impl Matrix {
    /// The index of the lattice in Z^n.
    pub(crate) fn covolume(&self) -> Integer {
        self.diagonal_entries().product()
    }

    /// The order of `vector` modulo the lattice.
    pub(crate) fn order_of(&self, vector: &[Integer]) -> Integer {
        let RationalMatrix { numerator, denominator } = self.triangular_inverse();
        denominator.divided_by(&content(&denominator, &numerator.image(vector)))
    }

    /// The invariants of Z^n modulo the lattice: greater than 1, each dividing the next.
    pub(crate) fn invariants(&self) -> Vec<Integer> {
        // A pivot 1 is alone in its column, so its row only expresses that generator by the others.
        let kept: Vec<usize> = (0..self.height()).filter(|&i| !self[i][i].is_one()).collect();
        let relations = Matrix::from_fn(kept.len(), kept.len(), |i, j| self[kept[i]][kept[j]].clone());
        relations.triangular_elementary_divisors().into_iter().filter(|divisor| !divisor.is_one()).collect()
    }

    /// Moves `vector` into the box below the diagonal.
    pub(crate) fn reduce_into_box(&self, vector: &mut [Integer]) {
        for (i, row) in self.rows().enumerate().rev() {
            if vector[i].is_negative() || vector[i] >= row[i] {
                take_off_row(&mut vector[..=i], row);
            }
        }
    }

    /// The same, and returns the q for which q · self was taken off.
    pub(crate) fn divide(&self, vector: &mut [Integer]) -> Vec<Integer> {
        let mut quotients = vec![Integer::ZERO; vector.len()];
        for (i, row) in self.rows().enumerate().rev() {
            quotients[i] = take_off_row(&mut vector[..=i], row);
        }
        quotients
    }

    /// modulus times the inverse, for a lattice that contains modulus · Z^n.
    pub(crate) fn scaled_inverse(&self, modulus: &Integer) -> Matrix {
        let scalar = Matrix::diagonal(&vec![modulus.clone(); self.height()]);
        let rows = scalar.rows().map(|row| {
            checkpoint();
            self.divide(&mut row.to_vec())
        });
        Matrix::with_rows(self.width(), rows)
    }

    /// The Hermite form of modulus times the dual, for a lattice that contains modulus · Z^n.
    pub(crate) fn scaled_dual(&self, modulus: &Integer) -> Matrix {
        hermite_modulo(self.width(), self.scaled_inverse(modulus).transposed().rows(), modulus)
    }

    /// The coordinates of `vector`, if it lies in the lattice.
    pub(crate) fn coordinates(&self, mut vector: Vec<Integer>) -> Option<Vec<Integer>> {
        let quotients = self.divide(&mut vector);
        vector.iter().all(Integer::is_zero).then_some(quotients)
    }

    pub(crate) fn triangular_inverse(&self) -> RationalMatrix {
        let covolume = self.covolume();
        RationalMatrix::reduced(&self.scaled_inverse(&covolume), &covolume)
    }

    /// The exponent of Z^n modulo the lattice.
    pub(crate) fn exponent(&self) -> Integer {
        self.triangular_inverse().denominator
    }

    /// The diagonal of the Smith form, each entry dividing the next. Kannan and Bachem's method of alternate
    /// Hermite forms can work modulo the exponent, where PARI works modulo the far larger index.
    pub(crate) fn triangular_elementary_divisors(mut self) -> Vec<Integer> {
        let exponent = self.exponent();
        while self.rows().enumerate().any(|(i, row)| !row[..i].iter().all(Integer::is_zero)) {
            self = hermite_modulo(self.width(), self.transposed().rows(), &exponent);
        }
        let mut divisors: Vec<Integer> = self.diagonal_entries().cloned().collect();
        for (i, j) in (0..self.height()).flat_map(|i| (i + 1..self.height()).map(move |j| (i, j))) {
            let gcd = divisors[i].gcd(&divisors[j]);
            divisors[j] = divisors[i].lcm(&divisors[j]);
            divisors[i] = gcd;
        }
        divisors
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn words_big_integers_and_pari_give_one_hermite_form() {
        let mut random = Random::new(1);
        for modulus in [1, 360, 3 << 29, (1 << 32) - 1, 1 << 32, 3 << 62, u64::MAX].map(Integer::from) {
            for size in 1..6 {
                let rows =
                    Matrix::from_fn(size - 1, size, |_, _| Integer::from(random.word()) * random.signed(6));
                let ours = hermite_modulo(size, rows.rows(), &modulus);
                assert_eq!(ours, hermite_in(BigResidues::modulo(&modulus), size, rows.rows()));
                assert_eq!(
                    ours,
                    crate::pari::hermite_form(&rows.stacked(&Matrix::identity(size).scaled(&modulus)))
                );
                assert_eq!(Some(ours.triangular_inverse()), ours.inverse());
            }
        }
    }

    #[test]
    fn elementary_divisors_agree_with_pari() {
        let mut random = Random::new(2);
        for modulus in [1, 64, 10_080, 6i128.pow(30)].map(Integer::from) {
            for size in (1..9).cycle().take(80) {
                let mut entry =
                    |_, _| random.signed(3) * Integer::from(2 + random.below(5)).pow(random.below(4));
                let rows = Matrix::from_fn(size, size, |i, j| entry(i, j) * entry(i, j));
                let form = hermite_modulo(size, rows.rows(), &modulus);
                assert_eq!(crate::pari::elementary_divisors(&form), form.triangular_elementary_divisors());
            }
        }
    }
}
