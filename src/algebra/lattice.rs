//! Full lattices in an algebra, and the arithmetic of section 2 of the paper. Both arguments of an
//! operation lie in one algebra; the public wrappers check that.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::{Add, Mul};

use super::{Algebra, Element};
use crate::arithmetic::{Integer, Matrix, Rational, RationalMatrix, add_multiple, content, hermite_modulo};
use crate::pari;

/// The span of the rows of a Hermite form, divided by the least possible denominator.
#[derive(Clone, PartialEq, Eq)]
pub(crate) struct Lattice {
    pub algebra: Algebra,
    pub denominator: Integer,
    pub basis: Matrix,
}

impl Lattice {
    /// The span of the algebra's basis.
    pub fn standard(algebra: &Algebra) -> Lattice {
        Lattice {
            algebra: algebra.clone(),
            denominator: Integer::ONE,
            basis: Matrix::identity(algebra.degree()),
        }
    }

    fn from_hermite_form(algebra: &Algebra, basis: Matrix, denominator: &Integer) -> Lattice {
        let common = content(denominator, basis.entries());
        Lattice {
            algebra: algebra.clone(),
            denominator: denominator.divided_by(&common),
            basis: if common.is_one() { basis } else { basis.divided_by(&common) },
        }
    }

    /// The span of rows / denominator, where the rows are known to span modulus · Z^n at least.
    pub fn span<Row: AsRef<[Integer]>>(
        algebra: &Algebra,
        rows: impl IntoIterator<Item = Row>,
        denominator: &Integer,
        modulus: &Integer,
    ) -> Lattice {
        Lattice::from_hermite_form(algebra, hermite_modulo(algebra.degree(), rows, modulus), denominator)
    }

    /// The span of rows / denominator, or else its rank, if that is not full.
    pub fn full_span(algebra: &Algebra, rows: &Matrix, denominator: &Integer) -> Result<Lattice, usize> {
        let basis = pari::hermite_form(rows);
        if basis.height() < algebra.degree() {
            return Err(basis.height());
        }
        Ok(Lattice::from_hermite_form(algebra, basis, denominator))
    }

    pub fn rational_basis(&self) -> RationalMatrix {
        RationalMatrix { numerator: self.basis.clone(), denominator: self.denominator.clone() }
    }

    /// The element with these coordinates over the denominator of the lattice.
    pub fn element(&self, numerator: &[Integer]) -> Element {
        Element::reduced(&self.algebra, numerator.to_vec(), self.denominator.clone())
    }

    pub fn elements(&self) -> Vec<Element> {
        self.basis.rows().map(|row| self.element(row)).collect()
    }

    /// The least e with e · Z^n inside the span of `basis`.
    pub fn exponent(&self) -> Integer {
        self.basis.exponent()
    }

    /// The integer coordinates of row / denominator in the basis, if there are any.
    fn coordinates(&self, row: &[Integer], denominator: &Integer) -> Option<Vec<Integer>> {
        let scaled = |entry: &Integer| {
            let entry = entry * &self.denominator;
            denominator.divides(&entry).then(|| entry.divided_by(denominator))
        };
        self.basis.coordinates(row.iter().map(scaled).collect::<Option<_>>()?)
    }

    /// The coordinates in the basis of an element, if it lies in the lattice.
    pub fn coordinates_of(&self, element: &Element) -> Option<Vec<Integer>> {
        self.coordinates(&element.coordinates, &element.denominator)
    }

    /// The member with these coordinates in the basis.
    pub fn member(&self, coordinates: &[Integer]) -> Element {
        self.element(&self.basis.image(coordinates))
    }

    /// The Hermite form of a sublattice in the coordinates of the basis. [`sublattice`](Self::sublattice) goes back.
    pub fn form_of(&self, sublattice: &Lattice) -> Matrix {
        let rows = sublattice.coordinates_in(self).into_integral();
        hermite_modulo(rows.width(), rows.rows(), &rows.covolume())
    }

    /// The least positive integer d for which this lattice contains d · other.
    pub fn denominator_of(&self, other: &Lattice) -> Integer {
        other.coordinates_in(self).denominator
    }

    /// I (R : I), for this ideal I of the ring R. It lies in exactly those primes of R at which I needs more than one
    /// generator, so I is invertible if it contains 1.
    pub fn trace_ideal(&self, ring: &Lattice) -> Lattice {
        self * &ring.colon(self)
    }

    /// The multiple by a positive integer.
    pub fn times(&self, factor: &Integer) -> Lattice {
        Lattice::from_hermite_form(&self.algebra, self.basis.scaled(factor), &self.denominator)
    }

    /// The basis in that of `other`.
    pub fn coordinates_in(&self, other: &Lattice) -> RationalMatrix {
        (&self.rational_basis() * &other.basis.triangular_inverse()).scaled(&other.denominator)
    }

    pub fn contains_element(&self, element: &Element) -> bool {
        self.coordinates_of(element).is_some()
    }

    pub fn contains_one(&self) -> bool {
        self.coordinates(&self.algebra.one(), &Integer::ONE).is_some()
    }

    pub fn contains(&self, other: &Lattice) -> bool {
        other.basis.rows().all(|row| self.coordinates(row, &other.denominator).is_some())
    }

    /// [self : other], the quotient of their covolumes. It is an integer if `other` lies in this lattice.
    pub fn index(&self, other: &Lattice) -> Rational {
        let degree = self.algebra.degree();
        let numerator = other.basis.covolume() * self.denominator.pow(degree);
        let denominator = self.basis.covolume() * other.denominator.pow(degree);
        Rational::new(&numerator, &denominator)
    }

    /// The matrix of multiplication by x, if the lattice is closed under it.
    pub fn matrix_of_x(&self) -> Option<Matrix> {
        let rows = self.basis.rows().map(|row| self.basis.coordinates(self.algebra.times_x(row)?));
        Some(Matrix::with_rows(self.algebra.degree(), rows.collect::<Option<Vec<_>>>()?))
    }

    /// The matrix of multiplication by an element, under which the lattice is closed.
    pub fn matrix_of(&self, element: &Element) -> Matrix {
        let products = (&self.basis * &element.numerator_matrix()).divided_by(&element.denominator);
        let rows = products.rows().map(|product| self.basis.divide(&mut product.to_vec()));
        Matrix::with_rows(self.algebra.degree(), rows)
    }

    /// element · self, unless the element is a zero divisor.
    pub fn scaled(&self, element: &Element) -> Option<Lattice> {
        let modulus = self.exponent() * element.inverse()?.denominator * &element.denominator;
        let rows = &self.basis * &element.numerator_matrix();
        Some(Lattice::span(&self.algebra, rows.rows(), &(&self.denominator * &element.denominator), &modulus))
    }

    /// The sublattice with this Hermite form in the coordinates of the basis.
    pub fn sublattice(&self, form: &Matrix) -> Lattice {
        let mut basis = form * &self.basis;
        for (i, j) in (1..basis.height()).flat_map(|i| (0..i).rev().map(move |j| (i, j))) {
            let (row, earlier) = basis.row_pair(i, j);
            add_multiple(row, &-row[j].quotient(&earlier[j]), &earlier[..=j]);
        }
        Lattice::from_hermite_form(&self.algebra, basis, &self.denominator)
    }

    /// The sum of this lattice and the span of rows / denominator.
    pub fn plus_rows(&self, rows: &Matrix, denominator: &Integer) -> Lattice {
        let common = self.denominator.lcm(denominator);
        let factor = common.divided_by(&self.denominator);
        let rows = self.basis.scaled(&factor).stacked(&rows.scaled(&common.divided_by(denominator)));
        Lattice::span(&self.algebra, rows.rows(), &common, &(self.exponent() * factor))
    }

    /// The sum of this lattice and element · other.
    pub fn plus_multiple(&self, element: &Element, other: &Lattice) -> Lattice {
        self.plus_rows(
            &(&other.basis * &element.numerator_matrix()),
            &(&other.denominator * &element.denominator),
        )
    }

    /// The dual under the integral symmetric pairing whose Gram matrix has this inverse.
    pub fn dual_under(&self, form_inverse: &RationalMatrix) -> Lattice {
        let inverse = self.basis.triangular_inverse();
        let modulus = inverse.denominator * &form_inverse.denominator;
        let rows = &inverse.numerator.transposed() * &form_inverse.numerator;
        let basis = hermite_modulo(rows.width(), rows.rows().rev(), &modulus);
        Lattice::from_hermite_form(&self.algebra, basis.scaled(&self.denominator), &modulus)
    }

    pub fn trace_dual(&self) -> Lattice {
        self.dual_under(self.algebra.trace_form_inverse())
    }

    /// A fixed multiple of the trace dual. It serves as well in formulas with two duals, and costs less.
    fn dual(&self) -> Lattice {
        self.dual_under(&self.algebra.pairing_inverse())
    }

    /// I ∩ J = (I^t + J^t)^t.
    pub fn intersection(&self, other: &Lattice) -> Lattice {
        (&self.dual() + &other.dual()).dual()
    }

    /// (I : J) = (I^t J)^t.
    pub fn colon(&self, other: &Lattice) -> Lattice {
        (&self.dual() * other).dual()
    }

    /// self + P^k for large k, if this is an ideal of a ring with the ideal P: the part at the primes of P.
    pub fn part_at(&self, primes: &Lattice) -> Lattice {
        let mut part = primes + self;
        loop {
            let smaller = &(&part * &part) + self;
            if smaller == part {
                return part;
            }
            part = smaller;
        }
    }

    pub fn multiplicator_ring(&self) -> Lattice {
        self.colon(self)
    }

    /// Whether the two are isomorphic at every prime: 1 ∈ (I : J)(J : I) (Proposition 4.1).
    pub fn is_weakly_equivalent(&self, other: &Lattice) -> bool {
        (&self.colon(other) * &other.colon(self)).contains_one()
    }

    /// The product from all n² products of basis elements.
    fn plain_product(&self, other: &Lattice) -> Lattice {
        self.product_of_rows(self.basis.rows(), other, &(self.exponent() * other.exponent()))
    }

    /// The product of two Z[x]-modules. A row with the pivot of the row before is x times that one
    /// plus earlier rows, so the few other rows generate.
    fn module_product(&self, other: &Lattice) -> Lattice {
        let basis = &self.basis;
        let generators = (0..basis.height()).filter(|&i| i == 0 || basis[i][i] != basis[i - 1][i - 1]);
        self.product_of_rows(generators.map(|i| &basis[i]), other, &(&basis[0][0] * &other.basis[0][0]))
    }

    fn product_of_rows<'a>(
        &self,
        rows: impl Iterator<Item = &'a [Integer]>,
        other: &Lattice,
        modulus: &Integer,
    ) -> Lattice {
        let products = rows.flat_map(|row| {
            let matrix = self.algebra.multiplication_matrix(row).modulo(modulus);
            other.basis.rows().map(move |row| matrix.image(row))
        });
        Lattice::span(&self.algebra, products, &(&self.denominator * &other.denominator), modulus)
    }
}

impl Add for &Lattice {
    type Output = Lattice;
    fn add(self, other: &Lattice) -> Lattice {
        self.plus_rows(&other.basis, &other.denominator)
    }
}

impl Mul for &Lattice {
    type Output = Lattice;
    fn mul(self, other: &Lattice) -> Lattice {
        if self.algebra.polynomial().is_some()
            && self.matrix_of_x().is_some()
            && other.matrix_of_x().is_some()
        {
            self.module_product(other)
        } else {
            self.plain_product(other)
        }
    }
}

impl Hash for Lattice {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.denominator, &self.basis).hash(state);
    }
}

/// The basis, as in `1, x, (x^2 + 1)/2`.
impl fmt::Display for Lattice {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        for (i, element) in self.elements().iter().enumerate() {
            if i > 0 {
                formatter.write_str(", ")?;
            }
            element.fmt(formatter)?;
        }
        Ok(())
    }
}

impl fmt::Debug for Lattice {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "<{self}>")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn the_product_of_modules_agrees_with_the_plain_product() {
        let algebra = Algebra::parse("(x^2 + 4)(x^3 - 8x + 16)").unwrap();
        let mut random = Random::new(2);
        let mut module = || {
            let element: Vec<Integer> = (0..5).map(|_| random.signed(4) * Integer::from(2)).collect();
            let modulus = Integer::from(1 + random.below(200));
            Lattice::span(&algebra, algebra.multiplication_matrix(&element).rows(), &3.into(), &modulus)
        };
        for _ in 0..100 {
            let first = module();
            let second = module();
            assert_eq!(first.module_product(&second), first.plain_product(&second));
        }
    }
}
