//! Number fields that several algebras share.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, PoisonError};

use crate::arithmetic::Polynomial;
use crate::control::Costly;
use crate::pari::NumberField;

/// The number fields met most recently, with their class groups, for a sweep over many algebras.
/// Results are the same with a cache and without. Clones share the contents.
#[derive(Clone, Default)]
pub struct FieldCache(Arc<Mutex<VecDeque<(Polynomial, Slot)>>>);

/// It is listed before it is filled, so that threads that race get one field and one class group.
type Slot = Arc<Costly<Arc<NumberField>>>;

impl FieldCache {
    /// The sum of the cubes of the degrees, which the memory follows.
    const CAPACITY: usize = 1 << 18;
    const FIELDS: usize = 2048;

    pub(super) fn field(&self, polynomial: &Polynomial) -> Arc<NumberField> {
        self.slot(polynomial).get(|| Arc::new(NumberField::new(polynomial, None))).clone()
    }

    fn slot(&self, polynomial: &Polynomial) -> Slot {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let position = entries.iter().position(|(other, _)| other == polynomial);
        let known = position.and_then(|position| entries.remove(position));
        let (polynomial, slot) = known.unwrap_or_else(|| (polynomial.clone(), Slot::default()));
        entries.push_front((polynomial, slot.clone()));
        let mut load = 0;
        let fitting = entries.iter().take(Self::FIELDS).take_while(|(f, _)| {
            load += f.degree().pow(3);
            load <= Self::CAPACITY
        });
        let fitting = fitting.count();
        entries.truncate(fitting);
        slot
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
