//! Powers by repeated squaring.

use super::Integer;

/// base^exponent in any monoid, for an exponent that is not negative.
pub(crate) fn power<T: Clone>(
    base: &T,
    exponent: &Integer,
    one: impl FnOnce() -> T,
    mut product: impl FnMut(&T, &T) -> T,
) -> T {
    if exponent.is_zero() {
        return one();
    }
    (0..exponent.bits() - 1).rev().fold(base.clone(), |value, position| {
        let square = product(&value, &value);
        if exponent.bit(position) { product(&square, base) } else { square }
    })
}

/// ∏ base^exponent in a commutative monoid, for exponents that are not negative. All the factors share
/// one chain of squarings (Straus).
pub(crate) fn product_of_powers<T: Clone>(
    factors: &[(T, Integer)],
    one: impl FnOnce() -> T,
    mut product: impl FnMut(&T, &T) -> T,
) -> T {
    let mut value: Option<T> = None;
    for position in (0..factors.iter().map(|(_, exponent)| exponent.bits()).max().unwrap_or(0)).rev() {
        value = value.map(|value| product(&value, &value));
        for (base, _) in factors.iter().filter(|(_, exponent)| exponent.bit(position)) {
            value = Some(value.map_or_else(|| base.clone(), |value| product(&value, base)));
        }
    }
    value.unwrap_or_else(one)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn shared_squarings_give_the_product_of_the_single_powers() {
        let product = |a: &u64, b: &u64| a * b % 1_000_000_007;
        let exponents = [0, 0, 1, 6, 255, 0, 256, 1].map(Integer::from);
        let large = [Integer::from(3).pow(90), Integer::from(2).pow(64)];
        let factors: Vec<(u64, Integer)> = (2..).zip(exponents.into_iter().chain(large)).collect();
        for end in 0..=factors.len() {
            for some in (0..=end).map(|start| &factors[start..end]) {
                let powers = some.iter().map(|(base, exponent)| power(base, exponent, || 1, product));
                assert_eq!(product_of_powers(some, || 1, product), powers.fold(1, |a, b| product(&a, &b)));
            }
        }
    }
}
