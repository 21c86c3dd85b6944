//! The witness that two matrices are not conjugate over Z_p (docs/methods/proofs.md, "A witness at a prime").
//!
//! An *intertwiner* of A and B is an integer matrix U with UA = BU. The witness is a subspace W of the column vectors
//! F_p^n whose images under all the intertwiners span a space of a smaller dimension. No intertwiner is then invertible
//! modulo p. By the theorems of Krull–Schmidt and Noether–Deuring, every pair that is not conjugate over Z_p has a
//! witness.

use std::sync::Arc;

use super::general::ReducedModule;
use super::shrinking::LinearMaps;
use super::tuples::MatrixPair;
use crate::algebra::FieldCache;
use crate::arithmetic::{BigResidues, Integer, Matrix, Polynomial, Random, Residues, WordResidues};
use crate::modules::{Homomorphisms, RationalForm};
use crate::pari::{self, KnownPrimes};
use crate::runtime::{Error, Result, checkpoint};

/// A prime with a witness divides the determinant of every intertwiner. So candidates come from the determinants of
/// this many random ones, with coefficients up to this bound.
const SAMPLES: usize = 4;
const COEFFICIENT_BOUND: usize = 1 << 30;
/// Primes below this are tried before anything is factored.
const SMALL_PRIMES: usize = 1 << 12;

/// A proof that no integer matrix U with U A = B U is invertible modulo a prime.
///
/// Let W be the span modulo the prime of some column vectors. The spaces U W, for all such U together, span a space of
/// a smaller dimension than W.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocalWitness {
    /// The prime. It is proved to be one.
    pub prime: Integer,
    /// Each row is one of the vectors. They are independent, with entries from 0 to the prime minus 1.
    pub subspace: Matrix,
}

/// A basis of the intertwiners of one pair, which need not be similar.
fn intertwiners_of_pair(MatrixPair { a, b }: &MatrixPair) -> Vec<Matrix> {
    let polynomials = [a, b].map(pari::characteristic_polynomial);
    let [of_a, of_b] = polynomials.map(|polynomial| pari::factor_polynomial(&polynomial));
    let mut irreducibles = Vec::from_iter(of_a.iter().chain(&of_b).map(|(factor, _)| factor));
    irreducibles.sort();
    irreducibles.dedup();

    let fields = FieldCache::default();
    let module = |matrix: &Matrix, own_factors: &[(Polynomial, usize)]| {
        let with_multiplicity = |&factor: &&Polynomial| {
            own_factors.iter().find(|(own, _)| own == factor).cloned().unwrap_or((factor.clone(), 0))
        };
        let factors = Vec::from_iter(irreducibles.iter().map(with_multiplicity));
        ReducedModule::new(&Arc::new(RationalForm::of_matrix(matrix, &factors, &fields)), matrix)
    };
    let a = module(a, &of_a);
    let b = module(b, &of_b);
    // An intertwiner is a map from the module of B to that of A. It is found in reduced bases, and then taken back.
    Homomorphisms::new(&b.module, &a.module).matrices().map(|map| b.original_map(&map, &a)).collect()
}

/// The lattice of the U with U A = B U for each of some pairs.
struct Intertwiners {
    size: usize,
    /// One matrix a row.
    basis: Matrix,
}

impl Intertwiners {
    /// There is at least one pair, and all the matrices have one size.
    fn new(pairs: &[MatrixPair]) -> Intertwiners {
        let size = pairs[0].a.height();
        let mut basis =
            Matrix::with_rows(size * size, intertwiners_of_pair(&pairs[0]).iter().map(Matrix::entries));
        for MatrixPair { a, b } in &pairs[1..] {
            let defects = basis.rows().map(Matrix::square).map(|u| (&u * a).minus(&(b * &u)).into_entries());
            basis = &pari::kernel(&Matrix::with_rows(size * size, defects)) * &basis;
        }
        Intertwiners { size, basis }
    }

    /// The gcd of the determinants of a few intertwiners. It is 0 if the matrices are not similar over Q.
    fn common_divisor_of_determinants(&self) -> Integer {
        let mut random = Random::new(0);
        let mut common = Integer::ZERO;
        for _ in 0..SAMPLES {
            checkpoint();
            let coefficients = Vec::from_iter(self.basis.rows().map(|_| random.signed(COEFFICIENT_BOUND)));
            common = common.gcd(&Matrix::square(&self.basis.image(&coefficients)).determinant());
        }
        common
    }

    /// The intertwiners modulo p. They are transposed, since they act on columns.
    fn modulo<Z: Residues>(&self, field: Z) -> LinearMaps<Z> {
        let transposed = Vec::from_iter(self.basis.rows().map(|row| Matrix::square(row).transposed()));
        LinearMaps::new(field, self.size, &transposed)
    }

    fn witness_at(&self, prime: Integer) -> Option<LocalWitness> {
        let subspace = match WordResidues::new(&prime) {
            Some(field) => self.modulo(field).shrunk_subspace(),
            None => self.modulo(BigResidues::modulo(&prime)).shrunk_subspace(),
        };
        Some(LocalWitness { prime, subspace: subspace? })
    }

    /// The witness at the least prime that has one.
    fn least_witness(&self) -> Option<LocalWitness> {
        let suspects = self.common_divisor_of_determinants();
        let small = Integer::primes().take_while(|prime| *prime < SMALL_PRIMES.into());
        let found = small.filter(|prime| prime.divides(&suspects)).find_map(|prime| self.witness_at(prime));
        found.or_else(|| {
            let primes = KnownPrimes::default().prime_divisors(&suspects).into_iter();
            primes.filter(|prime| *prime >= SMALL_PRIMES.into()).find_map(|prime| self.witness_at(prime))
        })
    }

    /// The check, on the numbers as they are handed out. A prime that turns out to be composite stops the call.
    fn confirm(&self, witness: &LocalWitness) -> bool {
        pari::prove_prime(&witness.prime);
        self.modulo(BigResidues::modulo(&witness.prime)).shrinks(&witness.subspace)
    }
}

/// The checked witness for pairs that are known not to be conjugate over Z_p, for this p or else for some.
pub(super) fn local_witness(pairs: &[MatrixPair], prime: Option<&Integer>) -> Result<LocalWitness> {
    let intertwiners = Intertwiners::new(pairs);
    let witness = match prime {
        Some(prime) => intertwiners.witness_at(prime.clone()),
        None => intertwiners.least_witness(),
    };
    let failure = || Error::Internal("a no at a prime has no witness that passes its check".into());
    witness.filter(|witness| intertwiners.confirm(witness)).ok_or_else(failure)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::conjugacy::descent::distinct_pairs;
    use crate::runtime::in_call;
    use crate::text::read_matrix;

    fn pair(a: &str, b: &str) -> [MatrixPair; 1] {
        [MatrixPair { a: read_matrix(a).unwrap(), b: read_matrix(b).unwrap() }]
    }

    #[test]
    fn the_intertwiners_are_the_integer_kernel_even_of_matrices_that_are_not_similar() {
        let texts = [
            "[0,2,0,0; 0,0,0,0; 0,0,0,3; 0,0,0,0]",
            "[0,4,1,0; 0,0,6,0; 0,0,0,0; 0,0,0,0]",
            "[0,-4,1,0; 1,0,0,5; 0,0,0,2; 0,0,0,0]",
            "[0,-2,1,0; 2,0,0,1; 0,0,0,-1; 0,0,4,0]",
            "[1,1,0,0; 0,1,0,0; 0,0,2,0; 0,0,7,3]",
        ];
        in_call(|| {
            for (i, j) in distinct_pairs(texts.len()) {
                let pairs = pair(texts[i], texts[j]);
                let MatrixPair { a, b } = &pairs[0];
                let identity = Matrix::identity(16);
                let defects =
                    identity.rows().map(Matrix::square).map(|u| (&u * a).minus(&(b * &u)).into_entries());
                let kernel = pari::kernel(&Matrix::with_rows(16, defects));
                assert_eq!(pari::hermite_form(&Intertwiners::new(&pairs).basis), pari::hermite_form(&kernel));
            }
        });
    }

    #[test]
    fn a_witness_with_one_entry_changed_is_refused() {
        // Z[x] and the maximal order, for x² + 75. The intertwiners kill one line modulo 5, and have one line as their
        // image.
        let pairs = pair("[2,-79; 1,-2]", "[0,-15; 5,0]");
        in_call(|| {
            let intertwiners = Intertwiners::new(&pairs);
            let witness = local_witness(&pairs, None).unwrap();
            assert_eq!((&witness.prime, witness.subspace.height()), (&5.into(), 1));
            for position in 0..2 {
                for change in 1..5 {
                    let mut changed = witness.clone();
                    changed.subspace[0][position] += Integer::from(change);
                    assert!(!intertwiners.confirm(&changed), "{changed:?}");
                }
            }
            assert!(!intertwiners.confirm(&LocalWitness { prime: 3.into(), ..witness }));
            assert!(matches!(local_witness(&pairs, Some(&3.into())), Err(Error::Internal(_))));
        });
    }
}
