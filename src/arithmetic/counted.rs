//! A GMP integer that counts towards the memory limit, because GMP aborts when it cannot allocate.

use std::ops::Deref;

use crate::runtime::{checkpoint, hold_bytes};

/// Work on an integer this long takes enough time, or memory, to be worth a checkpoint.
const SLOW_BYTES: isize = 2048;

/// Boxed so that an `Integer` is two plain words, which travel in registers.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct CountedInteger(Box<rug::Integer>);

impl CountedInteger {
    pub fn new(value: rug::Integer) -> CountedInteger {
        let integer = CountedInteger(Box::new(value));
        hold_bytes(integer.bytes());
        integer.checked()
    }

    pub fn changed(mut self, change: impl FnOnce(&mut rug::Integer)) -> CountedInteger {
        let before = self.bytes();
        change(&mut self.0);
        hold_bytes(self.bytes() - before);
        self.checked()
    }

    fn bytes(&self) -> isize {
        (self.0.capacity() / 8 + 2 * size_of::<rug::Integer>()).cast_signed()
    }

    fn checked(self) -> CountedInteger {
        if self.bytes() > SLOW_BYTES {
            checkpoint();
        }
        self
    }
}

impl Deref for CountedInteger {
    type Target = rug::Integer;
    fn deref(&self) -> &rug::Integer {
        &self.0
    }
}

impl Clone for CountedInteger {
    #[inline(never)]
    fn clone(&self) -> CountedInteger {
        CountedInteger::new(rug::Integer::clone(self))
    }
}

impl Drop for CountedInteger {
    #[inline(never)]
    fn drop(&mut self) {
        hold_bytes(-self.bytes());
    }
}
