//! The group of points of a variety over F_(q^r).
//!
//! For the variety of an ideal I it is I / (F^r − 1) I, where F is the Frobenius. A finite quotient of I depends only
//! on the completions of I, so the group is the same for a whole weak class.

use crate::algebra::{Algebra, Lattice};
use crate::arithmetic::{AbelianGroup, Integer, Matrix};
use crate::isogeny_classes::WeilPolynomial;
use crate::runtime::{Result, limits, require};

/// Marks coordinates on a basis of I.
enum OfPoints {}

/// The points over one field, for all the varieties of an isogeny class.
pub(super) struct Points {
    /// The matrix of multiplication by F^r − 1.
    matrix: Matrix,
    /// The number of points, which is the norm of that element.
    count: Integer,
}

pub(super) fn require_extension(extension: usize) -> Result<()> {
    require!(extension > 0, "the degree of the extension must be at least 1");
    Ok(())
}

/// Refuses an extension over which the number of points is too long.
pub(super) fn check_point_digits(weil: &WeilPolynomial, extension: usize) -> Result<()> {
    let bits = Integer::from(extension) * Integer::from(weil.field.q.bits() * weil.dimension);
    let digits = bits.quotient(&3.into());
    digits.within_limit("the estimate for the digits of the number of points", limits::DIGITS).map(drop)
}

impl Points {
    /// The algebra is that of the polynomial, and `extension` is r.
    pub fn new(algebra: &Algebra, weil: &WeilPolynomial, extension: usize) -> Result<Points> {
        require_extension(extension)?;
        check_point_digits(weil, extension)?;

        let element = &algebra.root().pow(extension) - &algebra.unit_element();
        Ok(Points { matrix: element.numerator_matrix(), count: element.norm().into_integer().abs() })
    }

    /// The invariants of the group, for an ideal of Z[F, V].
    pub fn group(&self, ideal: &Lattice) -> Vec<Integer> {
        let multiples = &ideal.basis * &self.matrix;
        let relations = multiples.rows().map(|row| ideal.basis.divide(&mut row.to_vec()));
        AbelianGroup::<OfPoints>::new(multiples.width(), relations, &self.count).invariants()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::varieties::frobenius_order::for_each_sample;

    #[test]
    fn there_are_h_of_1_points_in_a_group_that_the_weak_class_fixes() {
        for_each_sample(|order| {
            let points = Points::new(order.algebra(), &order.weil, 1).unwrap();
            for (position, ideal) in order.sample_positions().iter().zip(order.sample_ideals()) {
                let group = points.group(&ideal);
                assert_eq!(
                    group.iter().product::<Integer>(),
                    order.weil.polynomial.coefficients().iter().sum()
                );
                assert_eq!(group, points.group(order.labels().weak_representative(position)));
            }
        });
    }
}
