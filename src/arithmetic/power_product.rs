//! Products of powers that are not multiplied out, because the result could have millions of digits.

use std::ops::{Div, Mul, MulAssign};

use super::Integer;

/// ∏ b_i^e_i, for invertible bases b_i that commute, and exponents of either sign. The empty product is 1.
#[derive(Clone, Debug)]
pub(crate) struct PowerProduct<Base> {
    factors: Vec<(Base, Integer)>,
}

impl<Base> PowerProduct<Base> {
    pub fn one() -> Self {
        PowerProduct { factors: Vec::new() }
    }

    /// One base, to the power 1.
    pub fn of(base: Base) -> Self {
        PowerProduct { factors: vec![(base, Integer::ONE)] }
    }

    /// Each base with its exponent.
    pub fn factors(&self) -> &[(Base, Integer)] {
        &self.factors
    }

    /// Multiplies by base^exponent.
    pub fn push(&mut self, base: Base, exponent: Integer) {
        self.factors.push((base, exponent));
    }

    /// The image under a multiplicative map.
    pub fn map<Other>(&self, mut image: impl FnMut(&Base) -> Other) -> PowerProduct<Other> {
        self.factors.iter().map(|(base, exponent)| (image(base), exponent.clone())).collect()
    }

    /// The number of binary digits of the exponent that is largest in absolute value.
    pub fn exponent_bits(&self) -> usize {
        self.factors.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0)
    }

    /// The same product, in which no base occurs twice and no exponent is 0.
    pub fn collected(self) -> Self
    where
        Base: PartialEq,
    {
        let mut factors: Vec<(Base, Integer)> = Vec::new();
        for (base, exponent) in self.factors {
            match factors.iter_mut().find(|(other, _)| *other == base) {
                Some((_, sum)) => *sum += exponent,
                None => factors.push((base, exponent)),
            }
        }
        factors.retain(|(_, exponent)| !exponent.is_zero());
        PowerProduct { factors }
    }
}

impl<Base: Clone> PowerProduct<Base> {
    pub fn pow(&self, power: &Integer) -> Self {
        if power.is_zero() {
            return PowerProduct::one();
        }
        self.factors.iter().map(|(base, exponent)| (base.clone(), exponent * power)).collect()
    }

    pub fn inverse(&self) -> Self {
        self.pow(&Integer::from(-1))
    }
}

impl<Base> FromIterator<(Base, Integer)> for PowerProduct<Base> {
    fn from_iter<Factors: IntoIterator<Item = (Base, Integer)>>(factors: Factors) -> Self {
        PowerProduct { factors: factors.into_iter().collect() }
    }
}

impl<Base> MulAssign for PowerProduct<Base> {
    fn mul_assign(&mut self, other: Self) {
        self.factors.extend(other.factors);
    }
}

impl<Base: Clone> Mul for &PowerProduct<Base> {
    type Output = PowerProduct<Base>;
    fn mul(self, other: Self) -> PowerProduct<Base> {
        self.factors.iter().chain(&other.factors).cloned().collect()
    }
}

impl<Base: Clone> Div for &PowerProduct<Base> {
    type Output = PowerProduct<Base>;
    fn div(self, divisor: Self) -> PowerProduct<Base> {
        Mul::mul(self, &divisor.inverse())
    }
}
