//! The indecomposable direct summands of a module over Z_p.
//!
//! Idempotents lift from F_p to Z_p, so all work is on F_p^n, with the reductions of the endomorphisms. By Fitting's
//! lemma an endomorphism whose characteristic polynomial has several irreducible factors splits the space, so random
//! ones are drawn. A summand is indecomposable exactly when its ring of endomorphisms is local. That is proved by
//! finding one endomorphism that generates the whole ring modulo its radical, and has only one irreducible factor.

use super::homomorphisms::Homomorphisms;
use super::matrix_space::{MatrixSpace, random_matrix};
use super::radical::radical;
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Random, Residues, Subspace};
use crate::pari;
use crate::runtime::checkpoint;

/// Endomorphisms that fail to split a summand before its radical is computed.
const QUICK_DRAWS: usize = 3;

/// A direct summand of F_p^n.
pub(super) struct Summand {
    /// Its basis.
    pub inclusion: Matrix,
    /// From F_p^n to coordinates in that basis. It kills the other summands.
    pub projection: Matrix,
}

/// The endomorphisms of a summand, as matrices in its own basis.
pub(super) struct EndomorphismRing {
    pub all: MatrixSpace,
    pub radical: MatrixSpace,
}

/// A summand whose ring of endomorphisms is local.
pub(super) struct Indecomposable {
    pub summand: Summand,
    pub ring: EndomorphismRing,
    /// An endomorphism that generates the residue field of that ring, and its minimal polynomial there.
    pub residue_root: Matrix,
    pub residue_polynomial: Polynomial,
}

impl Indecomposable {
    /// A non-zero vector of the summand that the radical kills. The radical is nilpotent, so the search ends.
    pub fn socle_vector(&self, field: &BigResidues) -> Vec<Integer> {
        let mut vector = Matrix::identity(self.summand.rank())[0].to_vec();
        loop {
            let is_nonzero = |image: &Vec<Integer>| !image.iter().all(Integer::is_zero);
            let next = self.ring.radical.matrices().map(|map| field.image(&vector, &map)).find(is_nonzero);
            match next {
                Some(image) => vector = image,
                None => return vector,
            }
        }
    }
}

enum Splitting {
    Parts(Vec<Summand>),
    None(Box<Indecomposable>),
}

impl Summand {
    /// The image of an idempotent matrix over F_p, along its kernel.
    pub fn image_of(field: &BigResidues, idempotent: &Matrix) -> Summand {
        let image = Subspace::span(field, idempotent);
        let projection =
            Matrix::with_rows(image.dimension(), idempotent.rows().map(|row| image.coordinates(row)));
        Summand { inclusion: image.basis().clone(), projection }
    }

    /// The inverse of that.
    pub fn idempotent(&self, field: &BigResidues) -> Matrix {
        field.matrix_product(&self.projection, &self.inclusion)
    }

    /// The summand with its ring, unless it is a direct sum. `endomorphisms` are those of the whole module.
    pub fn if_indecomposable(
        self,
        field: &BigResidues,
        endomorphisms: &Homomorphisms,
    ) -> Option<Indecomposable> {
        match self.split(field, &field.reduce_matrix(&endomorphisms.basis), &mut Random::new(0)) {
            Splitting::Parts(_) => None,
            Splitting::None(indecomposable) => Some(*indecomposable),
        }
    }

    pub fn rank(&self) -> usize {
        self.inclusion.height()
    }

    /// The endomorphism of the summand that one of F_p^n induces.
    fn restricted(&self, field: &BigResidues, map: &Matrix) -> Matrix {
        field.matrix_product(&field.matrix_product(&self.inclusion, map), &self.projection)
    }

    /// An endomorphism of the summand as one of F_p^n that kills the other summands.
    pub fn extended(&self, field: &BigResidues, map: &Matrix) -> Matrix {
        field.matrix_product(&field.matrix_product(&self.projection, map), &self.inclusion)
    }

    /// The primary components of an endomorphism whose characteristic polynomial has these factors.
    fn primary_components(
        &self,
        field: &BigResidues,
        map: &Matrix,
        factors: &[(Polynomial, usize)],
    ) -> Vec<Summand> {
        let mut kernels = Vec::new();
        for (factor, multiplicity) in factors {
            let power =
                field.matrix_power(&field.value_at(factor.coefficients(), map), &(*multiplicity).into());
            kernels.push(Subspace::kernel(field, &power).basis().clone());
        }
        let basis = Matrix::with_rows(self.rank(), kernels.iter().flat_map(Matrix::rows));
        let inverse = field.matrix_inverse(&basis, &field.modulus).expect("the components span");

        let mut components = Vec::new();
        let mut start = 0;
        for kernel in &kernels {
            let end = start + kernel.height();
            components.push(Summand {
                inclusion: field.matrix_product(kernel, &self.inclusion),
                projection: field.matrix_product(&self.projection, &inverse.columns(start..end)),
            });
            start = end;
        }
        components
    }

    /// The rows of `endomorphisms` are those of the whole module.
    fn endomorphism_ring(&self, field: &BigResidues, endomorphisms: &Matrix) -> EndomorphismRing {
        let restrictions = endomorphisms.rows().map(|row| self.restricted(field, &Matrix::square(row)));
        let all = MatrixSpace::span(field, self.rank(), restrictions);
        EndomorphismRing { radical: radical(field, &all), all }
    }

    /// Draws endomorphisms until one splits the summand, or proves that none does.
    fn split(self, field: &BigResidues, endomorphisms: &Matrix, random: &mut Random) -> Splitting {
        let mut quick_draws = QUICK_DRAWS.min(self.rank() - 1);
        let mut known_ring: Option<EndomorphismRing> = None;
        loop {
            checkpoint();
            let map = match &known_ring {
                Some(ring) => random_matrix(field, ring.all.rows.basis(), random),
                None => self.restricted(field, &random_matrix(field, endomorphisms, random)),
            };
            let mut factors = pari::characteristic_factors(&map, &field.modulus);
            if factors.len() > 1 {
                return Splitting::Parts(self.primary_components(field, &map, &factors));
            }
            if quick_draws > 0 {
                quick_draws -= 1;
                continue;
            }

            let ring = known_ring.take().unwrap_or_else(|| self.endomorphism_ring(field, endomorphisms));
            let (residue_polynomial, _) = factors.remove(0);
            if residue_polynomial.degree() == ring.all.dimension() - ring.radical.dimension() {
                return Splitting::None(Box::new(Indecomposable {
                    summand: self,
                    ring,
                    residue_root: map,
                    residue_polynomial,
                }));
            }
            known_ring = Some(ring);
        }
    }
}

/// A decomposition of the module with these endomorphisms, at the characteristic of `field`.
pub(super) fn decompose(endomorphisms: &Homomorphisms, field: &BigResidues) -> Vec<Indecomposable> {
    let reduced = field.reduce_matrix(&endomorphisms.basis);
    let identity = Matrix::identity(endomorphisms.height());
    let mut random = Random::new(0);
    let mut pending = vec![Summand { inclusion: identity.clone(), projection: identity }];
    let mut found = Vec::new();
    while let Some(summand) = pending.pop() {
        match summand.split(field, &reduced, &mut random) {
            Splitting::Parts(parts) => pending.extend(parts),
            Splitting::None(indecomposable) => found.push(*indecomposable),
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modules::samples::{Sample, for_each_sample};
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    #[test]
    fn the_summands_are_submodules_whose_projections_add_up_to_the_identity() {
        for_each_sample(|sample, _| {
            for p in [2, 3, 5] {
                let field = BigResidues::modulo(&p.into());
                let matrix = field.reduce_matrix(&sample.matrix);
                let mut sum = Matrix::zero(matrix.height(), matrix.height());
                for part in decompose(&Homomorphisms::new(&sample.module, &sample.module), &field) {
                    let idempotent = part.summand.idempotent(&field);
                    assert_eq!(field.matrix_product(&idempotent, &idempotent), idempotent);
                    assert_eq!(
                        field.matrix_product(&idempotent, &matrix),
                        field.matrix_product(&matrix, &idempotent)
                    );
                    sum = field.reduce_matrix(&sum.plus(&idempotent));
                }
                assert_eq!(sum, Matrix::identity(matrix.height()));
            }
        });
    }

    #[test]
    fn a_sum_of_two_quadratic_rings_splits_as_the_primes_do() {
        // Z[2i] ⊕ Z[i]. The prime 3 is inert, and 5 splits.
        let matrix = read_matrix("[0,-4,0,0; 1,0,0,0; 0,0,0,-2; 0,0,2,0]").unwrap();
        in_call(|| {
            let module = Sample::new(matrix).module;
            for (p, expected) in [(2, vec![[2, 1]; 2]), (3, vec![[2, 2]; 2]), (5, vec![[1, 1]; 4])] {
                let parts = decompose(&Homomorphisms::new(&module, &module), &BigResidues::modulo(&p.into()));
                let shapes = parts.iter().map(|part| [part.summand.rank(), part.residue_polynomial.degree()]);
                assert_eq!(Vec::from_iter(shapes), expected);
            }
        });
    }
}
