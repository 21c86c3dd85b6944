//! Lattices at a set of rational primes, and the Chinese remainder theorem for them.

use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{
    BigResidues, Integer, Matrix, Residues, WordResidues, content, reduce_below_diagonal,
};

/// A lattice at some rational primes, and Z^n at the others: triangular rows that span at least
/// modulus · Z^n, over the least denominator.
#[derive(Clone)]
pub(super) struct Piece {
    rows: Rows,
    modulus: Integer,
    denominator: Integer,
}

/// No entry exceeds the modulus, so they are words exactly when it is one.
#[derive(Clone)]
pub(super) enum Rows {
    Words(Matrix<u64>),
    Big(Matrix),
}

impl From<Matrix<u64>> for Rows {
    fn from(rows: Matrix<u64>) -> Rows {
        Rows::Words(rows)
    }
}

impl From<Matrix> for Rows {
    fn from(rows: Matrix) -> Rows {
        Rows::Big(rows)
    }
}

impl Rows {
    fn to_big(&self) -> Matrix {
        match self {
            Rows::Words(rows) => rows.map(WordResidues::lift),
            Rows::Big(rows) => rows.clone(),
        }
    }
}

impl Piece {
    /// For triangular rows with no entry above the modulus.
    pub fn new(rows: impl Into<Rows>, modulus: &Integer, denominator: &Integer) -> Piece {
        let (rows, common) = match rows.into() {
            Rows::Words(mut rows) => {
                let mut common = denominator.gcd(modulus).to_u64().expect("it divides a word");
                for &entry in rows.entries().iter().rev().filter(|&&entry| entry != 0) {
                    if common > 1 && entry % common != 0 {
                        common =
                            Integer::from(common).gcd(&entry.into()).to_u64().expect("it divides a word");
                    }
                }
                rows.entries_mut()
                    .iter_mut()
                    .filter(|entry| common > 1 && **entry != 0)
                    .for_each(|entry| *entry /= common);
                (Rows::Words(rows), common.into())
            }
            Rows::Big(rows) => {
                let common = content(denominator, rows.entries());
                let rows = rows.divided_by(&common);
                let words = || rows.map(|entry| entry.to_u64().expect("no entry exceeds the modulus"));
                (
                    modulus
                        .divided_by(&common)
                        .to_u64()
                        .map(|_| Rows::Words(words()))
                        .unwrap_or(Rows::Big(rows)),
                    common,
                )
            }
        };
        Piece { rows, modulus: modulus.divided_by(&common), denominator: denominator.divided_by(&common) }
    }

    /// The piece that agrees with each of two at its own primes.
    pub fn join(&self, other: &Piece) -> Piece {
        let modulus = &self.modulus * &other.modulus;
        let moduli = [&self.modulus, &other.modulus];
        let rows = match (&self.rows, &other.rows, WordResidues::new(&modulus)) {
            (Rows::Words(a), Rows::Words(b), Some(ring)) => Rows::Words(join(&ring, [a, b], moduli)),
            (a, b, _) => Rows::Big(join(&BigResidues(modulus.clone()), [&a.to_big(), &b.to_big()], moduli)),
        };
        Piece { rows, modulus, denominator: &self.denominator * &other.denominator }
    }

    pub fn into_lattice(self, algebra: &Algebra) -> Lattice {
        fn hermite_form<Z: Residues>(modulus: &Integer, rows: &mut Matrix<Z::Element>) {
            reduce_below_diagonal(&Z::new(modulus).expect("the rows are of the kind that holds it"), rows);
        }
        let basis = match self.rows {
            Rows::Words(mut rows) => {
                hermite_form::<WordResidues>(&self.modulus, &mut rows);
                rows.map(WordResidues::lift)
            }
            Rows::Big(mut rows) => {
                hermite_form::<BigResidues>(&self.modulus, &mut rows);
                rows
            }
        };
        Lattice { algebra: algebra.clone(), basis, denominator: self.denominator }
    }
}

/// Modulo each of the two moduli, a row is that of its own lattice times the pivot of the other.
fn join<Z: Residues>(
    ring: &Z,
    [first, second]: [&Matrix<Z::Element>; 2],
    moduli: [&Integer; 2],
) -> Matrix<Z::Element> {
    let [m, n] = moduli.map(|modulus| ring.reduce(modulus));
    let [_, s, t] = ring.bezout(&m, &n);
    let idempotents = [ring.product(&t, &n), ring.product(&s, &m)];
    let mut rows = Matrix::zero(first.height(), first.height());
    for (i, (a, b)) in first.rows().zip(second.rows()).enumerate() {
        let (u, v) = (ring.product(&idempotents[0], &b[i]), ring.product(&idempotents[1], &a[i]));
        let (pivot, row) = rows[i][..=i].split_last_mut().expect("a row reaches its pivot");
        for (entry, (a, b)) in row.iter_mut().zip(a.iter().zip(b)) {
            if !(Z::is_zero(a) && Z::is_zero(b)) {
                *entry = ring.sum_of_products([&u, &v], [a, b]);
            }
        }
        *pivot = Some(ring.product(&a[i], &b[i]))
            .filter(|product| !Z::is_zero(product))
            .unwrap_or_else(|| ring.modulus());
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Random, hermite_modulo};

    #[test]
    fn joining_is_the_intersection_on_both_sides_of_the_word_size() {
        let (algebra, mut random) = (Algebra::parse("x^4 + 1").unwrap(), Random::new(3));
        for (twos, threes) in
            [(0, 0), (0, 3), (5, 4), (16, 10), (17, 10), (32, 20), (33, 20), (63, 1), (64, 0), (70, 50)]
        {
            let [a, b] = [Integer::from(2).pow(twos), Integer::from(3).pow(threes)].map(|modulus| {
                let rows = Matrix::from_fn(3, 4, |_, _| Integer::from(random.word()) * random.signed(6));
                Piece::new(hermite_modulo(4, rows.rows(), &modulus), &modulus, &Integer::ONE)
            });
            assert_eq!(
                a.join(&b).into_lattice(&algebra),
                a.into_lattice(&algebra).intersection(&b.into_lattice(&algebra))
            );
        }
    }
}
