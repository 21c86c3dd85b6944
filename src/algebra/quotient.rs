//! The quotient of two lattices as a vector space over F_p.

use super::{Element, Lattice};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace, projective_cells};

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
        let field = BigResidues::modulo(prime);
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
        let multiples = |vector: &[Integer]| self.images(vector, scalars).basis().clone();
        projective_cells(&self.field, &Matrix::identity(self.dimension()), multiples).into_iter().flatten()
    }
}
