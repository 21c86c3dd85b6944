//! Integers of any size that stay in a machine word while they fit.

use std::cmp::Ordering;
use std::fmt;
use std::iter::{Product, Sum};
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use std::str::FromStr;

use rug::Complete;
use rug::integer::{IsPrime, MiniInteger, Order};
use rug::ops::{DivRounding, Pow, RemRounding};

use super::counted::CountedInteger;
use crate::runtime::{Error, Result, limits, require};

/// An integer of any size.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Integer(Storage);

/// `Big` never holds a value that fits `Small`, so the derived equality is that of the values.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Storage {
    Small(i64),
    Big(CountedInteger),
}
use Storage::{Big, Small};

impl Integer {
    /// 0.
    pub const ZERO: Integer = Integer(Small(0));
    /// 1.
    pub const ONE: Integer = Integer(Small(1));

    fn from_gmp(value: rug::Integer) -> Integer {
        Integer(value.to_i64().map_or_else(|| Big(CountedInteger::new(value)), Small))
    }

    fn with_gmp<T>(&self, operation: impl FnOnce(&rug::Integer) -> T) -> T {
        match &self.0 {
            Small(value) => operation(MiniInteger::from(*value).borrow_excl()),
            Big(value) => operation(value),
        }
    }

    /// Applies `small` if both are words and it does not overflow, and `big` otherwise.
    #[inline]
    fn binary(
        &self,
        other: &Integer,
        small: impl FnOnce(i64, i64) -> Option<i64>,
        big: fn(&rug::Integer, &rug::Integer) -> rug::Integer,
    ) -> Integer {
        if let (Small(a), Small(b)) = (&self.0, &other.0)
            && let Some(value) = small(*a, *b)
        {
            return Integer(Small(value));
        }
        self.binary_in_gmp(other, big)
    }

    #[inline(never)]
    fn binary_in_gmp(
        &self,
        other: &Integer,
        big: fn(&rug::Integer, &rug::Integer) -> rug::Integer,
    ) -> Integer {
        Integer::from_gmp(self.with_gmp(|a| other.with_gmp(|b| big(a, b))))
    }

    /// The integer with this sign and magnitude, least significant byte first.
    pub fn from_bytes(negative: bool, magnitude: &[u8]) -> Integer {
        let value = rug::Integer::from_digits(magnitude, Order::Lsf);
        Integer::from_gmp(if negative { -value } else { value })
    }

    /// The magnitude, least significant byte first. It is empty for 0.
    pub fn magnitude_bytes(&self) -> Vec<u8> {
        self.with_gmp(|value| value.to_digits(Order::Lsf))
    }

    pub(crate) fn from_words(negative: bool, magnitude: &[u64]) -> Integer {
        let value = match magnitude {
            [] => Integer::ZERO,
            [word] => Integer::from(*word),
            _ => Integer::from_gmp(rug::Integer::from_digits(magnitude, Order::Lsf)),
        };
        if negative { -value } else { value }
    }

    pub(crate) fn append_magnitude_words(&self, words: &mut Vec<u64>) {
        match &self.0 {
            Small(0) => {}
            Small(value) => words.push(value.unsigned_abs()),
            Big(value) => words.extend(value.to_digits::<u64>(Order::Lsf)),
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_i64(&self) -> Option<i64> {
        match self.0 {
            Small(value) => Some(value),
            Big(_) => None,
        }
    }

    /// The value, if it fits.
    #[inline]
    pub fn to_u64(&self) -> Option<u64> {
        match &self.0 {
            Small(value) => u64::try_from(*value).ok(),
            Big(value) => value.to_u64(),
        }
    }

    pub(crate) fn to_usize(&self) -> Option<usize> {
        self.to_u64().and_then(|value| value.try_into().ok())
    }

    /// This size, unless it is above `limit`. It is [`limits::check`] for a size that may not fit a word.
    pub(crate) fn within_limit(&self, what: &str, limit: usize) -> Result<usize> {
        let size = self.to_usize().filter(|&size| size <= limit);
        size.ok_or_else(|| Error::LimitReached(format!("{what} is {self}, above the limit of {limit}")))
    }

    /// Whether this is 0.
    #[inline]
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Small(0))
    }

    /// Whether this is 1.
    #[inline]
    pub fn is_one(&self) -> bool {
        matches!(self.0, Small(1))
    }

    /// Whether this is below 0.
    pub fn is_negative(&self) -> bool {
        match &self.0 {
            Small(value) => *value < 0,
            Big(value) => value.is_negative(),
        }
    }

    /// The absolute value.
    pub fn abs(&self) -> Integer {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// The number of binary digits of the absolute value.
    pub(crate) fn bits(&self) -> usize {
        match &self.0 {
            Small(value) => (u64::BITS - value.unsigned_abs().leading_zeros()) as usize,
            Big(value) => value.significant_bits() as usize,
        }
    }

    pub(crate) fn bit(&self, position: usize) -> bool {
        self.with_gmp(|value| value.get_bit(u32::try_from(position).expect("GMP counts bits in 32")))
    }

    /// An approximation of log₂ of the absolute value.
    pub(crate) fn log2(&self) -> f64 {
        let (mantissa, exponent) = self.with_gmp(rug::Integer::to_f64_exp);
        mantissa.abs().log2() + f64::from(exponent)
    }

    /// An approximation, which is infinite beyond the range of the type.
    pub(crate) fn to_f64(&self) -> f64 {
        self.with_gmp(rug::Integer::to_f64)
    }

    /// self · 2^bits.
    pub(crate) fn shifted_left(&self, bits: usize) -> Integer {
        match self.0 {
            // A word shifted by less than 64 bits fits in two.
            Small(value) if bits < 64 => (i128::from(value) << bits).into(),
            _ => Integer::from_gmp(self.with_gmp(|value| (value << bits).complete())),
        }
    }

    /// ⌊self / 2^bits⌋.
    pub(crate) fn shifted_right(&self, bits: usize) -> Integer {
        match self.0 {
            Small(value) => Integer(Small(value >> bits.min(63))),
            Big(_) => Integer::from_gmp(self.with_gmp(|value| (value >> bits).complete())),
        }
    }

    pub(crate) fn is_odd(&self) -> bool {
        self.bit(0)
    }

    pub(crate) fn pow(&self, exponent: usize) -> Integer {
        let exponent = u32::try_from(exponent).expect("exponents are bounded by the limits");
        match self.to_i64().and_then(|value| value.checked_pow(exponent)) {
            Some(power) => power.into(),
            None => Integer::from_gmp(self.with_gmp(|value| value.pow(exponent).complete())),
        }
    }

    /// ⌊self^(1/degree)⌋, for a non-negative integer and a positive degree.
    pub(crate) fn root(&self, degree: usize) -> Integer {
        if let (2, Some(word)) = (degree, self.to_u64()) {
            return word.isqrt().into();
        }
        let degree = u32::try_from(degree).expect("degrees are bounded by the limits");
        Integer::from_gmp(self.with_gmp(|value| value.root_ref(degree).complete()))
    }

    /// The quotient that leaves a remainder in [0, |divisor|).
    #[inline]
    pub(crate) fn quotient(&self, divisor: &Integer) -> Integer {
        self.binary(divisor, i64::checked_div_euclid, |a, b| a.div_euc(b).complete())
    }

    /// The remainder in [0, |divisor|).
    #[inline]
    pub(crate) fn modulo(&self, divisor: &Integer) -> Integer {
        self.binary(divisor, i64::checked_rem_euclid, |a, b| a.rem_euc(b).complete())
    }

    /// Divides this non-negative integer by `radix`, and returns the remainder.
    #[inline]
    pub(crate) fn take_small_digit(&mut self, radix: usize) -> usize {
        let digit = self.modulo(&radix.into());
        *self = self.quotient(&radix.into());
        digit.to_usize().expect("a digit is below its radix")
    }

    /// The quotient by a divisor that is known to divide.
    #[inline]
    pub(crate) fn divided_by(&self, divisor: &Integer) -> Integer {
        debug_assert!(divisor.divides(self));
        self.binary(divisor, i64::checked_div, |a, b| a.div_exact_ref(b).complete())
    }

    /// The integer nearest to self / divisor, for a positive divisor.
    pub(crate) fn nearest_quotient(&self, divisor: &Integer) -> Integer {
        (self + self + divisor).quotient(&(divisor + divisor))
    }

    #[inline]
    pub(crate) fn divides(&self, multiple: &Integer) -> bool {
        if self.is_zero() { multiple.is_zero() } else { multiple.modulo(self).is_zero() }
    }

    /// The exponent of `prime` in this non-zero integer.
    pub(crate) fn valuation(&self, prime: &Integer) -> usize {
        if !prime.divides(self) {
            return 0;
        }
        self.with_gmp(|value| prime.with_gmp(|prime| value.clone().remove_factor(prime).1 as usize))
    }

    pub(crate) fn gcd(&self, other: &Integer) -> Integer {
        let euclid = |a: i64, b: i64| {
            let mut a = a.unsigned_abs();
            let mut b = b.unsigned_abs();
            while b != 0 {
                let remainder = a % b;
                a = b;
                b = remainder;
            }
            a.try_into().ok()
        };
        self.binary(other, euclid, |a, b| a.gcd_ref(b).complete())
    }

    pub(crate) fn lcm(&self, other: &Integer) -> Integer {
        self.divided_by(&self.gcd(other)) * other
    }

    /// The least common multiple of positive integers. That of none is 1.
    pub(crate) fn lcm_of<T: std::borrow::Borrow<Integer>>(numbers: impl IntoIterator<Item = T>) -> Integer {
        numbers.into_iter().fold(Integer::ONE, |common, number| common.lcm(number.borrow()))
    }

    /// This non-zero integer without its factors of `prime`.
    pub(crate) fn prime_to(&self, prime: &Integer) -> Integer {
        self.divided_by(&prime.pow(self.valuation(prime)))
    }

    /// (g, s, t) with g = gcd = s · self + t · other.
    pub(crate) fn bezout(&self, other: &Integer) -> (Integer, Integer, Integer) {
        let (g, s, t) = self.with_gmp(|a| other.with_gmp(|b| a.extended_gcd_ref(b).complete()));
        (Integer::from_gmp(g), Integer::from_gmp(s), Integer::from_gmp(t))
    }

    /// The Kronecker symbol (self | modulus).
    pub(crate) fn kronecker(&self, modulus: &Integer) -> i32 {
        self.with_gmp(|value| modulus.with_gmp(|modulus| value.kronecker(modulus)))
    }

    /// The Baillie–PSW test, which is a proof below 2^64.
    pub(crate) fn is_probable_prime(&self) -> bool {
        self.with_gmp(|value| value.is_probably_prime(25) != IsPrime::No)
    }

    /// 2, 3, 5, ...
    pub(crate) fn primes() -> impl Iterator<Item = Integer> {
        std::iter::successors(Some(Integer::from(2)), |prime| Some(prime.next_prime()))
    }

    pub(crate) fn next_prime(&self) -> Integer {
        Integer::from_gmp(self.with_gmp(|value| value.next_prime_ref().complete()))
    }

    /// self += a · b.
    #[inline]
    pub(crate) fn add_product(&mut self, a: &Integer, b: &Integer) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(value) = a.checked_mul(*b).and_then(|product| sum.checked_add(product))
        {
            *sum = value;
        } else if !a.is_zero() && !b.is_zero() {
            self.add_product_in_gmp(a, b);
        }
    }

    fn add_product_in_gmp(&mut self, a: &Integer, b: &Integer) {
        let sum = match std::mem::take(self).0 {
            Small(value) => CountedInteger::new(value.into()),
            Big(value) => value,
        };
        let sum = sum.changed(|sum| a.with_gmp(|a| b.with_gmp(|b| *sum += a * b)));
        self.0 = sum.to_i64().map_or(Big(sum), Small);
    }
}

impl Default for Integer {
    fn default() -> Integer {
        Integer::ZERO
    }
}

macro_rules! from_primitive {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            #[inline]
            fn from(value: $primitive) -> Integer {
                #[cold]
                fn big(value: $primitive) -> Storage {
                    Big(CountedInteger::new(value.into()))
                }
                Integer(i64::try_from(value).map_or_else(|_| big(value), Small))
            }
        }
    )*};
}
from_primitive!(i32, u32, i64, u64, usize, i128, u128);

macro_rules! operator {
    ($Trait:ident, $method:ident, $Assign:ident, $assign:ident, $checked:ident) => {
        impl $Trait<&Integer> for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                self.binary(other, i64::$checked, |a, b| a.$method(b).complete())
            }
        }
        impl $Trait<Integer> for &Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: Integer) -> Integer {
                self.$method(&other)
            }
        }
        impl<T: std::borrow::Borrow<Integer>> $Trait<T> for Integer {
            type Output = Integer;
            #[inline]
            fn $method(self, other: T) -> Integer {
                (&self).$method(other.borrow())
            }
        }
        impl<T: std::borrow::Borrow<Integer>> $Assign<T> for Integer {
            #[inline]
            fn $assign(&mut self, other: T) {
                *self = (&*self).$method(other.borrow());
            }
        }
    };
}
operator!(Add, add, AddAssign, add_assign, checked_add);
operator!(Sub, sub, SubAssign, sub_assign, checked_sub);
operator!(Mul, mul, MulAssign, mul_assign, checked_mul);

impl Neg for &Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        Integer::ZERO - self
    }
}

impl Neg for Integer {
    type Output = Integer;
    fn neg(self) -> Integer {
        -&self
    }
}

impl<T: std::borrow::Borrow<Integer>> Sum<T> for Integer {
    fn sum<I: Iterator<Item = T>>(terms: I) -> Integer {
        terms.fold(Integer::ZERO, |sum, term| sum + term)
    }
}

impl<T: std::borrow::Borrow<Integer>> Product<T> for Integer {
    fn product<I: Iterator<Item = T>>(factors: I) -> Integer {
        factors.fold(Integer::ONE, |product, factor| product * factor)
    }
}

impl Ord for Integer {
    #[inline]
    fn cmp(&self, other: &Integer) -> Ordering {
        match (&self.0, &other.0) {
            (Small(a), Small(b)) => a.cmp(b),
            _ => self.with_gmp(|a| other.with_gmp(|b| a.cmp(b))),
        }
    }
}

impl PartialOrd for Integer {
    #[inline]
    fn partial_cmp(&self, other: &Integer) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Small(value) => value.fmt(formatter),
            Big(value) => value.fmt(formatter),
        }
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

/// Reads decimal digits after an optional sign.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Integer> {
        if let Ok(value) = text.parse::<i64>() {
            return Ok(value.into());
        }
        let digits = text.strip_prefix(['+', '-']).unwrap_or(text);
        require!(
            !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit()),
            "{:?} is not a decimal integer",
            text.chars().take(40).collect::<String>()
        );
        limits::check("the number of digits", digits.len(), limits::EXPANDED_DIGITS)?;
        Ok(Integer::from_gmp(text.parse().expect("only digits follow the sign")))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn near_word_boundaries() -> Vec<rug::Integer> {
        let centres = [0u32, 31, 32, 62, 63, 64, 127].map(|bits| rug::Integer::from(1) << bits);
        let values = centres.iter().flat_map(|centre| (-2..=2).map(move |step: i32| centre.clone() + step));
        values.flat_map(|value| [-value.clone(), value]).collect()
    }

    #[test]
    fn words_agree_with_gmp() {
        let ours = |value: &rug::Integer| value.to_string().parse::<Integer>().unwrap();
        for a in &near_word_boundaries() {
            let x = ours(a);
            assert_eq!(Integer::from_bytes(x.is_negative(), &x.magnitude_bytes()), x);
            assert_eq!(x.bits(), a.significant_bits() as usize);
            assert_eq!(x.abs().root(2), ours(&a.clone().abs().sqrt()));
            for bits in [0, 1, 31, 62, 63, 64, 200] {
                assert_eq!(x.shifted_left(bits), ours(&(a << bits).complete()));
                assert_eq!(x.shifted_right(bits), ours(&(a >> bits).complete()));
            }
            for b in &near_word_boundaries() {
                let y = ours(b);
                assert_eq!(&x + &y, ours(&(a + b).complete()));
                assert_eq!(&x - &y, ours(&(a - b).complete()));
                assert_eq!(&x * &y, ours(&(a * b).complete()));
                assert_eq!(x.gcd(&y), ours(&a.gcd_ref(b).complete()));
                assert_eq!(x.cmp(&y), a.cmp(b));
                let mut sum = y.clone();
                sum.add_product(&x, &y);
                assert_eq!(sum, ours(&(b + a * b).complete()));
                if !y.is_zero() {
                    let (quotient, remainder) = a.div_rem_euc_ref(b).complete();
                    assert_eq!((x.quotient(&y), x.modulo(&y)), (ours(&quotient), ours(&remainder)));
                    assert_eq!((&x * &y).divided_by(&y), x);
                }
            }
        }
    }
}
