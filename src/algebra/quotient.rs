//! The quotient of two lattices as a vector space over F_p.

use super::{Element, Lattice};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};
use crate::runtime::checkpoint;

/// upper / lower, where p · upper ⊆ lower ⊆ upper. Its basis is a part of that of `upper`.
pub(crate) struct Quotient<'a> {
    upper: &'a Lattice,
    lower: Subspace<Integer>,
    pub field: BigResidues,
    /// Lifts of the basis, over the denominator of `upper`.
    pub lifts: Matrix,
}

impl<'a> Quotient<'a> {
    pub fn new(upper: &'a Lattice, lower: &Lattice, prime: &Integer) -> Self {
        let field = BigResidues(prime.clone());
        let lower = Subspace::span(&field, &field.reduce_matrix(&lower.coordinates_in(upper).numerator));
        let lifts = Matrix::with_rows(upper.basis.width(), lower.free_columns().map(|i| &upper.basis[i]));
        Quotient { upper, lower, field, lifts }
    }

    pub fn dimension(&self) -> usize {
        self.lifts.height()
    }

    /// The matrix of an element that preserves both lattices.
    pub fn action(&self, element: &Element) -> Matrix {
        let coordinates = |product: &[Integer]| {
            let mut vector = self.field.reduce_vector(&self.upper.basis.divide(&mut product.to_vec()));
            self.lower.reduce(&self.field, &mut vector);
            Vec::from_iter(self.lower.free_columns().map(|i| vector[i].clone()))
        };
        let products = (&self.lifts * &element.numerator_matrix()).divided_by(&element.denominator);
        Matrix::with_rows(self.dimension(), products.rows().map(coordinates))
    }

    /// The span of the images of a vector.
    pub fn images(&self, vector: &[Integer], maps: &[Matrix]) -> Subspace<Integer> {
        let images = maps.iter().map(|map| self.field.image(vector, map));
        Subspace::span(&self.field, &Matrix::with_rows(self.dimension(), images))
    }

    /// One vector from each line over the field of matrices that `scalars` span.
    pub fn lines(&self, scalars: &[Matrix]) -> impl Iterator<Item = Vec<Integer>> + use<> {
        let (mut span, mut affine_spaces) = (Subspace::zero(self.dimension()), Vec::new());
        for vector in Matrix::identity(self.dimension()).rows() {
            if !span.contains(&self.field, vector) {
                affine_spaces.push(span.basis().stacked(&Matrix::with_rows(vector.len(), [vector])));
                span = span.plus(&self.field, self.images(vector, scalars).basis());
            }
        }
        let field = self.field.clone();
        affine_spaces.into_iter().flat_map(move |rows| {
            let (field, mut digits) = (field.clone(), vec![Integer::ZERO; rows.height()]);
            let last = digits.len() - 1;
            digits[last] = Integer::ONE;
            std::iter::from_fn(move || {
                checkpoint();
                let vector = digits[last].is_one().then(|| field.image(&digits, &rows))?;
                for digit in &mut digits {
                    *digit = field.sum(digit, &Integer::ONE);
                    if !digit.is_zero() {
                        break;
                    }
                }
                Some(vector)
            })
        })
    }
}
