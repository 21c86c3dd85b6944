//! Number fields that several algebras share.

use std::sync::{Arc, Mutex, PoisonError};

use crate::arithmetic::Polynomial;
use crate::pari::{KnownPrimes, NumberField};
use crate::runtime::{Cache, Lazy};

/// A field weighs the cube of its degree, which its memory follows, or at least `LEAST_WEIGHT`.
const CAPACITY: usize = 1 << 18;
const LEAST_WEIGHT: usize = 128;

/// The number fields met most recently, with their class groups, for a sweep over many algebras.
/// Results are the same with a cache and without. Clones share the contents.
#[derive(Clone)]
pub struct FieldCache {
    fields: Arc<Mutex<Cache<Polynomial, Slot>>>,
    pub(super) primes: KnownPrimes,
}

/// It is listed before it is filled, so that threads that race get one field and one class group.
type Slot = Arc<Lazy<Arc<NumberField>>>;

impl Default for FieldCache {
    fn default() -> FieldCache {
        FieldCache { fields: Arc::new(Mutex::new(Cache::new(CAPACITY))), primes: KnownPrimes::default() }
    }
}

impl FieldCache {
    /// A cache that forgets no field, for the algebras of one question.
    pub(crate) fn unbounded(primes: KnownPrimes) -> FieldCache {
        FieldCache { fields: Arc::new(Mutex::new(Cache::new(usize::MAX))), primes }
    }

    pub(super) fn field(&self, polynomial: &Polynomial) -> Arc<NumberField> {
        self.slot(polynomial).get(|| Arc::new(NumberField::new(polynomial, None, &self.primes))).clone()
    }

    /// From now on, ±g(±x) gets this field.
    pub(super) fn insert(&self, polynomial: &Polynomial, field: &Arc<NumberField>) {
        self.slot(&polynomial.reflected().min(polynomial.clone())).get(|| field.clone());
    }

    fn slot(&self, polynomial: &Polynomial) -> Slot {
        // Copying an integer may unwind, so that is done before the lock is taken.
        let key = polynomial.clone();
        let mut fields = self.fields.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(slot) = fields.get(&key) {
            return slot.clone();
        }
        let slot = Slot::default();
        fields.insert(key, slot.clone(), polynomial.degree().pow(3).max(LEAST_WEIGHT));
        slot
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn threads_that_race_get_one_field() {
        let cache = FieldCache::default();
        let start = Barrier::new(4);
        let polynomial = crate::text::read_polynomial("x^8 + 3x + 1000").unwrap();
        let field = || {
            start.wait();
            cache.field(&polynomial)
        };
        let fields = std::thread::scope(|scope| {
            [(); 4].map(|()| scope.spawn(field)).map(|thread| thread.join().unwrap())
        });
        assert!(fields.iter().all(|field| Arc::ptr_eq(field, &fields[0])));
    }
}
