//! A GMP integer that counts towards the memory limit, because GMP aborts when it cannot allocate.

use std::ops::Deref;

use crate::runtime::{checkpoint, hold_bytes};

/// Work on an integer this long takes enough time, or memory, to be worth a checkpoint.
const SLOW_BYTES: isize = 2048;

/// Boxed so that an `Integer` is two plain words, which travel in registers.
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Large(Box<rug::Integer>);

impl Large {
    pub fn new(value: rug::Integer) -> Large {
        let large = Large(Box::new(value));
        hold_bytes(large.bytes());
        large.checked()
    }

    pub fn changed(mut self, change: impl FnOnce(&mut rug::Integer)) -> Large {
        let before = self.bytes();
        change(&mut self.0);
        hold_bytes(self.bytes() - before);
        self.checked()
    }

    fn bytes(&self) -> isize {
        (self.0.capacity() / 8 + 2 * size_of::<rug::Integer>()).cast_signed()
    }

    fn checked(self) -> Large {
        if self.bytes() > SLOW_BYTES {
            checkpoint();
        }
        self
    }
}

impl Deref for Large {
    type Target = rug::Integer;
    fn deref(&self) -> &rug::Integer {
        &self.0
    }
}

impl Clone for Large {
    #[inline(never)]
    fn clone(&self) -> Large {
        Large::new(rug::Integer::clone(self))
    }
}

impl Drop for Large {
    #[inline(never)]
    fn drop(&mut self) {
        hold_bytes(-self.bytes());
    }
}
