//! From local coordinates to those of the algebra, modulo a power of one prime.

use crate::arithmetic::{BigResidues, BinaryResidues, Hermite, Integer, Matrix, Residues, WordResidues};

/// A basis of the local lattice at the singular prime with this number.
pub(super) type Source<'a> = &'a mut dyn FnMut(usize) -> Matrix;

/// Adds local lattices to the lower_bound, above one rational prime.
pub(super) trait Embedding: Send {
    fn sum(&self, local: Source) -> Matrix;
}

/// The embedding in the narrowest integers that hold `modulus`.
pub(super) fn embedding(
    modulus: &Integer,
    lower_bound: &Matrix,
    bases: &[(usize, Matrix)],
) -> Box<dyn Embedding> {
    EmbeddingModulo::<BinaryResidues>::boxed(modulus, lower_bound, bases)
        .or_else(|| EmbeddingModulo::<WordResidues>::boxed(modulus, lower_bound, bases))
        .or_else(|| EmbeddingModulo::<BigResidues>::boxed(modulus, lower_bound, bases))
        .expect("big integers hold every modulus")
}

struct EmbeddingModulo<Z: Residues> {
    lower_bound: Hermite<Z>,
    /// Each singular prime, with the basis of O_P in the algebra's coordinates.
    bases: Vec<(usize, Matrix<Z::Element>)>,
}

impl<Z: Residues> EmbeddingModulo<Z> {
    /// `None` if Z cannot hold the modulus.
    fn boxed(
        modulus: &Integer,
        lower_bound: &Matrix,
        bases: &[(usize, Matrix)],
    ) -> Option<Box<dyn Embedding>> {
        let ring = Z::new(modulus)?;
        let bases = bases.iter().map(|(prime, basis)| (*prime, ring.reduce_matrix(basis))).collect();
        let mut hermite = Hermite::new(ring.clone(), lower_bound.width());
        lower_bound.rows().for_each(|row| hermite.insert(&mut ring.reduce_vector(row)));
        Some(Box::new(EmbeddingModulo { lower_bound: hermite, bases }))
    }
}

impl<Z: Residues> Embedding for EmbeddingModulo<Z> {
    fn sum(&self, local: Source) -> Matrix {
        let mut sum = self.lower_bound.clone();
        let ring = self.lower_bound.ring();
        let mut vector = vec![Z::Element::default(); self.bases[0].1.width()];
        for (prime, basis) in &self.bases {
            for row in ring.reduce_matrix(&local(*prime)).rows() {
                ring.add_image(&mut vector, row, basis);
                sum.insert(&mut vector);
            }
        }
        sum.finish()
    }
}
