//! Homomorphisms from Z^k to a finite abelian group.

use super::{Integer, Matrix, hermite_modulo};

/// A map to Z^n modulo relations, kept as the Hermite form of its graph.
#[derive(Clone)]
pub(crate) struct AbelianMap {
    graph: Matrix,
    source_rank: usize,
}

impl AbelianMap {
    /// `images` has a row for each basis vector, and `exponent` kills the target.
    pub fn new(images: &Matrix, relations: &Matrix, exponent: &Integer) -> AbelianMap {
        let (source_rank, size) = (images.height(), images.height() + images.width());
        let identity = Matrix::identity(source_rank);
        let zero = vec![Integer::ZERO; source_rank];
        let relations = relations.rows().map(|row| [&zero, row].concat());
        let images = identity.rows().zip(images.rows()).map(|(source, image)| [source, image].concat());
        AbelianMap { graph: hermite_modulo(size, relations.chain(images), exponent), source_rank }
    }

    /// The Hermite form of the kernel.
    pub fn kernel(&self) -> Matrix {
        Matrix::with_rows(
            self.source_rank,
            self.graph.rows().take(self.source_rank).map(|row| &row[..self.source_rank]),
        )
    }

    /// The Hermite form of the image together with the relations, which presents the cokernel.
    pub fn image(&self) -> Matrix {
        let rows = self.graph.rows().skip(self.source_rank).map(|row| &row[self.source_rank..]);
        Matrix::with_rows(self.graph.width() - self.source_rank, rows)
    }

    /// A vector with this image, if there is one. Its entries are not negative.
    pub fn preimage(&self, image: &[Integer]) -> Option<Vec<Integer>> {
        let mut vector = vec![Integer::ZERO; self.source_rank];
        vector.extend(image.iter().map(|entry| -entry));
        self.graph.reduce_into_box(&mut vector);
        vector.split_off(self.source_rank).iter().all(Integer::is_zero).then_some(vector)
    }
}
