//! Z/m in one machine word.

use super::residues::bezout_in_integers;
use super::{Integer, Residues};

/// Below this modulus, a sum of two products fits a word.
const SMALL: u64 = 1 << 31;

/// A modulus below 2^64.
#[derive(Clone)]
pub(crate) struct WordResidues {
    modulus: u64,
    /// ⌊(2^64 − 1) / m⌋.
    reciprocal: u64,
    /// How many terms of at most m² fit a word.
    headroom: u64,
}

impl WordResidues {
    #[inline]
    pub(super) fn modulo(modulus: u64) -> WordResidues {
        let reciprocal = u64::MAX / modulus;
        WordResidues { modulus, reciprocal, headroom: reciprocal / modulus }
    }

    /// Barrett's reduction. The estimate falls short of the quotient by at most 1.
    #[inline]
    fn reduce_word(&self, word: u64) -> u64 {
        let estimate = ((u128::from(word) * u128::from(self.reciprocal)) >> 64) as u64;
        let remainder = word - estimate * self.modulus;
        remainder.checked_sub(self.modulus).unwrap_or(remainder)
    }

    #[inline]
    fn reduce_wide(&self, value: u128) -> u64 {
        match u64::try_from(value) {
            Ok(word) => self.reduce_word(word),
            Err(_) => (value % u128::from(self.modulus)) as u64,
        }
    }

    /// target = u · target + v · source, where nothing exceeds m.
    #[inline]
    pub(super) fn combine(&self, target: &mut [u64], [u, v]: [u64; 2], source: &[u64]) {
        let pairs = target.iter_mut().zip(source);
        match self.modulus {
            ..SMALL => pairs.for_each(|(a, b)| *a = self.reduce_word(u * *a + v * b)),
            _ => pairs.for_each(|(a, b)| *a = self.sum_of_products([&u, &v], [a, b])),
        }
    }

    /// [`accumulate`](Residues::accumulate) for a factor of at most m, without testing it for 0.
    #[inline]
    pub(super) fn accumulate_always(&self, target: &mut [u64], factor: u64, source: &[u64], rounds: usize) {
        if rounds as u64 >= self.headroom {
            return self.add_multiple(target, &factor, source);
        }
        // There is headroom, so m is below 2^32. Saying so lets the compiler multiply in vectors.
        debug_assert!(
            factor <= self.modulus && source.iter().take(target.len()).all(|&term| term <= self.modulus)
        );
        let half = |word: u64| u64::from(word as u32);
        target.iter_mut().zip(source).for_each(|(entry, &term)| *entry += half(factor) * half(term));
    }
}

impl Residues for WordResidues {
    type Element = u64;

    fn new(modulus: &Integer) -> Option<Self> {
        modulus.to_u64().map(WordResidues::modulo)
    }

    #[inline]
    fn modulus(&self) -> u64 {
        self.modulus
    }

    #[inline]
    fn reduce(&self, integer: &Integer) -> u64 {
        match integer.to_i64() {
            Some(word @ 0..) => self.reduce_word(word.unsigned_abs()),
            Some(word) => self.negative(&self.reduce_word(word.unsigned_abs())),
            None => integer.modulo(&self.modulus.into()).to_u64().expect("a remainder is below the modulus"),
        }
    }

    #[inline]
    fn lift(element: &u64) -> Integer {
        (*element).into()
    }

    #[inline]
    fn convert(&self, element: &u64) -> u64 {
        self.reduce_word(*element)
    }

    #[inline]
    fn negative(&self, a: &u64) -> u64 {
        if *a == 0 { 0 } else { self.modulus - a }
    }

    #[inline]
    fn plus_product(&self, sum: &u64, a: &u64, b: &u64) -> u64 {
        // At most (2^64 − 1)² + 2^64 − 1, which is below 2^128.
        self.reduce_wide(u128::from(*a) * u128::from(*b) + u128::from(*sum))
    }

    #[inline]
    fn sum_of_products(&self, a: [&u64; 2], b: [&u64; 2]) -> u64 {
        let [first, second] = [0, 1].map(|i| u128::from(*a[i]) * u128::from(*b[i]));
        match first.checked_add(second) {
            Some(sum) => self.reduce_wide(sum),
            None => self.plus_product(&self.reduce_wide(first), a[1], b[1]),
        }
    }

    #[inline]
    fn add_multiple(&self, target: &mut [u64], factor: &u64, source: &[u64]) {
        let pairs = target.iter_mut().zip(source);
        match (factor, self.modulus) {
            (0, _) => {}
            (_, ..SMALL) => pairs.for_each(|(entry, term)| *entry = self.reduce_word(*entry + factor * term)),
            _ => pairs.for_each(|(entry, term)| *entry = self.plus_product(entry, factor, term)),
        }
    }

    #[inline]
    fn accumulate(&self, target: &mut [u64], factor: &u64, source: &[u64], rounds: usize) {
        if *factor != 0 {
            self.accumulate_always(target, *factor, source, rounds);
        }
    }

    #[inline]
    fn divide(a: &u64, b: &u64) -> (u64, u64) {
        if a < b { (0, *a) } else { (a / b, a % b) }
    }

    /// Euclid's algorithm on the magnitudes of the cofactors, whose signs alternate. They stay
    /// at most max(a, b).
    fn bezout(&self, a: &u64, b: &u64) -> [u64; 3] {
        let mut previous = [*a, 1, 0];
        let mut current = [*b, 0, 1];
        let mut odd = false;
        while current[0] != 0 {
            let quotient = previous[0] / current[0];
            let next = [
                previous[0] % current[0],
                previous[1] + quotient * current[1],
                previous[2] + quotient * current[2],
            ];
            previous = current;
            current = next;
            odd = !odd;
        }
        let [gcd, s, t] = previous.map(|word| self.reduce_word(word));
        if odd { [gcd, self.negative(&s), t] } else { [gcd, s, self.negative(&t)] }
    }
}

impl Integer {
    /// For a positive modulus. Listings ask at most steps, so one that is a word stays out of GMP.
    pub(crate) fn inverse_modulo(&self, modulus: &Integer) -> Option<Integer> {
        let Some(ring) = WordResidues::new(modulus) else {
            let (gcd, inverse, _) = self.bezout(modulus);
            return gcd.is_one().then(|| inverse.modulo(modulus));
        };
        let [gcd, _, inverse] = ring.bezout(&ring.modulus, &ring.reduce(self));
        (gcd == ring.one()).then(|| inverse.into())
    }
}

/// A power of 2 that fits a `Word`. It divides the number of words, so wrapping arithmetic is exact
/// here. Only division by powers of 2 is supported.
#[derive(Clone)]
pub(crate) struct BinaryResidues<Word = u64> {
    mask: Word,
}

macro_rules! binary_residues {
    ($($Word:ty),*) => {$(
        impl Residues for BinaryResidues<$Word> {
            type Element = $Word;

            fn new(modulus: &Integer) -> Option<Self> {
                let word = <$Word>::try_from(modulus.to_u64()?).ok()?;
                word.is_power_of_two().then(|| BinaryResidues { mask: word - 1 })
            }

            #[inline]
            fn modulus(&self) -> $Word {
                self.mask + 1
            }

            #[inline]
            fn reduce(&self, integer: &Integer) -> $Word {
                let word = integer.to_i64().or_else(|| integer.modulo(&Self::lift(&self.modulus())).to_i64());
                word.expect("a remainder is below 2^63") as $Word & self.mask
            }

            #[inline]
            fn lift(element: &$Word) -> Integer {
                u64::from(*element).into()
            }

            #[inline]
            fn convert(&self, element: &$Word) -> $Word {
                element & self.mask
            }

            #[inline]
            fn negative(&self, a: &$Word) -> $Word {
                a.wrapping_neg() & self.mask
            }

            #[inline]
            fn plus_product(&self, sum: &$Word, a: &$Word, b: &$Word) -> $Word {
                sum.wrapping_add(a.wrapping_mul(*b)) & self.mask
            }

            #[inline]
            fn accumulate(&self, target: &mut [$Word], factor: &$Word, source: &[$Word], _: usize) {
                if *factor != 0 {
                    for (entry, term) in target.iter_mut().zip(source) {
                        *entry = entry.wrapping_add(factor.wrapping_mul(*term));
                    }
                }
            }

            #[inline]
            fn divide(a: &$Word, b: &$Word) -> ($Word, $Word) {
                debug_assert!(b.is_power_of_two());
                (a >> b.trailing_zeros(), a & (b - 1))
            }

            #[inline]
            fn valuation(element: &$Word, _: &$Word, cap: usize) -> usize {
                cap.min(element.trailing_zeros() as usize)
            }

            /// In a Hermite form, a is a power of 2 that does not divide b.
            #[inline]
            fn bezout(&self, a: &$Word, b: &$Word) -> [$Word; 3] {
                match b.trailing_zeros() {
                    twos if a.is_power_of_two() && twos < a.trailing_zeros() => {
                        [1 << twos, 0, self.inverse(&(b >> twos))]
                    }
                    _ => bezout_in_integers(self, a, b),
                }
            }

            /// Newton's iteration: an odd number is its own inverse modulo 8, and each step doubles the bits.
            #[inline]
            fn inverse(&self, unit: &$Word) -> $Word {
                let step = |x: $Word, _| x.wrapping_add(x).wrapping_sub(unit.wrapping_mul(x).wrapping_mul(x));
                (1..<$Word>::BITS.ilog2()).fold(*unit, step) & self.mask
            }
        }
    )*};
}
binary_residues!(u16, u64);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::{BigResidues, Matrix, Random};

    fn agrees_with_big_integers<Z: Residues>(modulus: u64) {
        let words = Z::new(&modulus.into()).unwrap();
        let big = BigResidues::modulo(&modulus.into());
        let mut random = Random::new(modulus);
        let mut samples: Vec<Integer> =
            [0, 1, 2, modulus / 2, modulus - 1, 1 << 32, u64::MAX].map(Integer::from).into();
        samples.extend((0..8).map(|_| Integer::from(random.word()) * random.signed(3)));
        for length in 1..6 {
            let largest = vec![words.reduce(&(modulus - 1).into()); length];
            let image = words.image(&largest, &Matrix::from_entries(length, 1, largest.clone()));
            assert_eq!(Z::lift(&image[0]), big.reduce(&length.into()));
        }
        for a in &samples {
            let x = words.reduce(a);
            let big_x = big.reduce(a);
            assert_eq!(Z::lift(&x), big_x);
            assert_eq!(Z::lift(&words.negative(&x)), big.negative(&big_x));
            let inverse = a.gcd(&big.modulus).is_one().then(|| big.inverse(&big_x));
            assert_eq!(a.inverse_modulo(&big.modulus), inverse);
            if let Some(inverse) = inverse {
                assert_eq!(Z::lift(&words.inverse(&x)), inverse);
            }
            for b in &samples {
                let y = words.reduce(b);
                let big_y = big.reduce(b);
                assert_eq!(
                    Z::lift(&words.plus_product(&y, &x, &y)),
                    big.plus_product(&big_y, &big_x, &big_y)
                );
                let sum = big.sum_of_products([&big_x, &big_y], [&big_x, &big_y]);
                assert_eq!(Z::lift(&words.sum_of_products([&x, &y], [&x, &y])), sum);
                let mut row = [words.product(&x, &x)];
                words.add_multiple(&mut row, &y, std::slice::from_ref(&y));
                assert_eq!(Z::lift(&row[0]), sum);
                let [gcd, s, t] = words.bezout(&x, &y);
                assert_eq!(Z::lift(&gcd), big_x.gcd(&big_y));
                assert_eq!(words.plus_product(&words.product(&s, &x), &t, &y), gcd);
            }
        }
    }

    #[test]
    fn words_agree_with_big_integers_near_word_boundaries() {
        for centre in [3, 1 << 31, 1 << 32, 1 << 63, u64::MAX - 2] {
            (centre - 2..=centre + 2).for_each(agrees_with_big_integers::<WordResidues>);
        }
        [1, 2, 31, 32, 33, 63]
            .map(|bits| 1 << bits)
            .into_iter()
            .for_each(agrees_with_big_integers::<BinaryResidues>);
        (1..16).map(|bits| 1 << bits).for_each(agrees_with_big_integers::<BinaryResidues<u16>>);
    }
}
