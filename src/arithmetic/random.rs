//! A fixed pseudo-random sequence. Representatives depend on it, so it must never change, which
//! no general-purpose crate promises.

use super::Integer;

/// Steele, Lea and Flood's SplitMix64. Its arithmetic wraps by design.
#[derive(Clone)]
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Random {
        Random(seed)
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// An integer in [0, bound).
    pub fn below(&mut self, bound: usize) -> usize {
        (self.word() % bound as u64) as usize
    }

    /// An integer in [−bound, bound].
    pub fn signed(&mut self, bound: usize) -> Integer {
        Integer::from(self.below(2 * bound + 1)) - Integer::from(bound)
    }
}
