//! Lattices at a set of rational primes, and the Chinese remainder theorem for them.

use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{
    BigResidues, Integer, Matrix, Residues, Triangle, WordResidues, content, reduce_below_diagonal,
};

/// A lattice at some rational primes, and Z^n at the others: triangular rows that span at least
/// modulus · Z^n, over the least denominator.
#[derive(Clone)]
pub(super) struct PartialLattice {
    rows: Rows,
    pub modulus: Integer,
    denominator: Integer,
}

/// No entry exceeds the modulus, so they are words if it is one.
#[derive(Clone)]
enum Rows {
    Words(Triangle),
    /// The intersection of these, for a modulus that is a product of words.
    Several(Vec<Triangle>),
    Big(Matrix),
}

impl Rows {
    fn to_matrix(&self) -> Matrix {
        match self {
            Rows::Words(rows) => rows.to_matrix(),
            Rows::Several(parts) => Triangle::hermite_form_of_intersection(parts),
            Rows::Big(rows) => rows.clone(),
        }
    }

    fn triangles(&self) -> Option<&[Triangle]> {
        match self {
            Rows::Words(rows) => Some(std::slice::from_ref(rows)),
            Rows::Several(parts) => Some(parts),
            Rows::Big(_) => None,
        }
    }
}

impl PartialLattice {
    /// For triangular rows with no entry above the modulus.
    pub fn new(mut rows: Matrix, modulus: &Integer, denominator: &Integer) -> PartialLattice {
        let common = content(denominator, rows.entries());
        if !common.is_one() {
            rows = rows.divided_by(&common);
        }
        let modulus = modulus.divided_by(&common);
        let rows = match WordResidues::new(&modulus) {
            Some(ring) => Rows::Words(Triangle::new(ring, &rows)),
            None => Rows::Big(rows),
        };
        PartialLattice { rows, modulus, denominator: denominator.divided_by(&common) }
    }

    /// The piece that agrees with each of two at its own primes. `inverse` is that of this modulus
    /// modulo the other.
    pub fn join(&self, other: &PartialLattice, inverse: &Integer) -> PartialLattice {
        let modulus = &self.modulus * &other.modulus;
        let rows = if let Rows::Words(a) = &self.rows
            && let Rows::Words(b) = &other.rows
            && let Some(rows) = a.intersection(b, inverse)
        {
            Rows::Words(rows)
        } else if let Some(ours) = self.rows.triangles()
            && let Some(theirs) = other.rows.triangles()
        {
            let mut parts = ours.to_vec();
            theirs.iter().for_each(|part| part.merge_into(&mut parts));
            Rows::Several(parts)
        } else {
            let rows = [self.rows.to_matrix(), other.rows.to_matrix()];
            Rows::Big(intersection(&BigResidues::modulo(&modulus), &rows, &(inverse * &self.modulus)))
        };
        PartialLattice { rows, modulus, denominator: &self.denominator * &other.denominator }
    }

    pub fn into_lattice(self, algebra: &Algebra) -> Lattice {
        let basis = match self.rows {
            Rows::Words(rows) => rows.into_hermite_form(),
            Rows::Several(parts) => Triangle::hermite_form_of_intersection(&parts),
            Rows::Big(mut rows) => {
                reduce_below_diagonal(&BigResidues::modulo(&self.modulus), &mut rows);
                rows
            }
        };
        Lattice { algebra: algebra.clone(), basis, denominator: self.denominator }
    }
}

/// Modulo each of the two moduli, a row is that of its own lattice times the pivot of the other.
/// `idempotent` is 0 modulo the first and 1 modulo the second.
fn intersection(ring: &BigResidues, [first, second]: &[Matrix; 2], idempotent: &Integer) -> Matrix {
    let mut rows = Matrix::zero(first.height(), first.height());
    for (i, (a, b)) in first.rows().zip(second.rows()).enumerate() {
        let u = ring.product(&(Integer::ONE - idempotent), &b[i]);
        let v = ring.product(idempotent, &a[i]);
        ring.add_multiple(&mut rows[i][..i], &u, a);
        ring.add_multiple(&mut rows[i][..i], &v, b);
        rows[i][i] = &a[i] * &b[i];
    }
    rows
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{Random, hermite_modulo};

    #[test]
    fn joining_is_the_intersection_on_both_sides_of_each_word_size() {
        let algebra = Algebra::parse("x^6 + 2").unwrap();
        let mut random = Random::new(3);
        let small = [(0, 0), (0, 3), (5, 0), (5, 4), (14, 10), (15, 10), (16, 10), (17, 10)];
        let large = [(32, 20), (33, 20), (63, 0), (63, 1), (64, 0), (70, 50)];
        for exponents in small.into_iter().chain(large).flat_map(|exponents| [exponents; 20]) {
            let [(a, first), (b, second)] = [(2, exponents.0), (3, exponents.1)].map(|(prime, exponent)| {
                let modulus = Integer::from(prime).pow(exponent);
                let scale = Integer::from(prime).pow(random.below(3));
                let height = random.below(7);
                let rows = Matrix::from_fn(height, 6, |_, _| Integer::from(random.word()) * random.signed(6));
                let rows = hermite_modulo(6, rows.scaled(&scale).rows(), &modulus);
                (PartialLattice::new(rows.clone(), &modulus, &modulus), (rows, modulus))
            });
            let denominator = &first.1 * &second.1;
            let [first, second] = [first, second]
                .map(|(rows, modulus)| Lattice::span(&algebra, rows.rows(), &denominator, &modulus));
            let joined = a.join(&b, &a.modulus.inverse_modulo(&b.modulus).unwrap());
            assert_eq!(joined.into_lattice(&algebra), first.intersection(&second));
        }
    }

    #[test]
    fn many_pieces_join_in_any_grouping_as_big_integers_do() {
        let algebra = Algebra::parse("x^6 + 2").unwrap();
        let mut random = Random::new(4);
        let join =
            |a: PartialLattice, b: PartialLattice| a.join(&b, &a.modulus.inverse_modulo(&b.modulus).unwrap());
        for _ in 0..400 {
            // Each prime with the greatest exponent that a word holds. One more is possible.
            let pieces = [(2, 63), (3, 40), (5, 27), (7, 22), (65_521, 4)].map(|(prime, greatest)| {
                let modulus = Integer::from(prime).pow(random.below(greatest + 2));
                let height = random.below(7);
                let diagonal_rows = random.below(3);
                let rows = Matrix::from_fn(height, 6, |i, j| match i < diagonal_rows && i != j {
                    true => Integer::ZERO,
                    false => Integer::from(random.word()) * Integer::from(prime).pow(random.below(3)),
                });
                PartialLattice::new(hermite_modulo(6, rows.rows(), &modulus), &modulus, &modulus)
            });
            let plain = pieces
                .clone()
                .map(|piece| PartialLattice { rows: Rows::Big(piece.rows.to_matrix()), ..piece });
            let split = 1 + random.below(4);
            let [tuned, plain] = [pieces, plain].map(|pieces| {
                let [left, right] = [&pieces[..split], &pieces[split..]]
                    .map(|group| group.iter().cloned().reduce(join).unwrap());
                join(left, right).into_lattice(&algebra)
            });
            assert_eq!(tuned, plain);
        }
    }
}
