//! The public properties of an order that are read off its singular primes.

use super::{Localization, SingularPrime};
use crate::algebra::{Ideal, Order};
use crate::runtime::{Options, Result, run};

impl Order {
    /// The maximal ideals that contain the conductor, which are those that are not invertible.
    pub fn singular_primes(&self, options: &Options) -> Result<Vec<Ideal>> {
        run(options, || {
            let mut primes = Localization::new(self).primes;
            primes.sort_by_key(|prime| prime.characteristic().clone());
            Ok(primes.iter().map(|prime| Ideal(prime.prime.lattice().clone())).collect())
        })
    }

    /// Whether every overorder is Gorenstein.
    pub fn is_bass(&self, options: &Options) -> Result<bool> {
        run(options, || Ok(Localization::new(self).is_bass()))
    }

    /// The Cohen–Macaulay type: the largest dimension of R^t / P R^t over R/P. Gorenstein means 1.
    pub fn cohen_macaulay_type(&self, options: &Options) -> Result<usize> {
        run(options, || {
            let dual = self.lattice().trace_dual();
            let type_at = |singular: &SingularPrime| singular.prime.generator_count(&dual);
            Ok(Localization::new(self).primes.iter().map(type_at).max().unwrap_or(1))
        })
    }
}
