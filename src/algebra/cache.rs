//! Number fields that several algebras share.

use std::sync::{Arc, Mutex, PoisonError};

use crate::arithmetic::Polynomial;
use crate::pari::NumberField;
use crate::runtime::{Cache, Lazy};

/// A field weighs the cube of its degree, which its memory follows, or at least `LEAST_WEIGHT`.
const CAPACITY: usize = 1 << 18;
const LEAST_WEIGHT: usize = 128;

/// The number fields met most recently, with their class groups, for a sweep over many algebras.
/// Results are the same with a cache and without. Clones share the contents.
#[derive(Clone)]
pub struct FieldCache(Arc<Mutex<Cache<Polynomial, Slot>>>);

/// It is listed before it is filled, so that threads that race get one field and one class group.
type Slot = Arc<Lazy<Arc<NumberField>>>;

impl Default for FieldCache {
    fn default() -> FieldCache {
        FieldCache(Arc::new(Mutex::new(Cache::new(CAPACITY))))
    }
}

impl FieldCache {
    pub(super) fn field(&self, polynomial: &Polynomial) -> Arc<NumberField> {
        self.slot(polynomial).get(|| Arc::new(NumberField::new(polynomial, None))).clone()
    }

    /// A cache that answers each ±g(±x) with its field.
    pub(crate) fn holding<'a>(
        fields: impl IntoIterator<Item = (&'a Polynomial, &'a Arc<NumberField>)>,
    ) -> FieldCache {
        let cache = FieldCache(Arc::new(Mutex::new(Cache::new(usize::MAX))));
        for (polynomial, field) in fields {
            cache.slot(&polynomial.reflected().min(polynomial.clone())).get(|| field.clone());
        }
        cache
    }

    fn slot(&self, polynomial: &Polynomial) -> Slot {
        let mut cache = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        cache.get(polynomial).cloned().unwrap_or_else(|| {
            let slot = Slot::default();
            cache.insert(polynomial.clone(), slot.clone(), polynomial.degree().pow(3).max(LEAST_WEIGHT));
            slot
        })
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn threads_that_race_get_one_field() {
        let (cache, start) = (FieldCache::default(), Barrier::new(4));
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
