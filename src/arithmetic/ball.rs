//! Complex numbers in fixed point, with a proved bound on their error.

use super::Integer;

/// (real + i · imaginary) / 2^bits, for a `bits` that the user keeps. The errors of the two parts add up to at most
/// `radius` in the same scale.
#[derive(Clone, Default)]
pub(crate) struct Ball {
    pub real: Integer,
    pub imaginary: Integer,
    pub radius: Integer,
}

impl Ball {
    pub fn integer(value: &Integer, bits: usize) -> Ball {
        Ball { real: value.shifted_left(bits), ..Ball::default() }
    }

    /// The sum of the absolute values of the parts of the centre. That norm is submultiplicative.
    fn size(&self) -> Integer {
        self.real.abs() + self.imaginary.abs()
    }

    pub fn upper_bound(&self) -> Integer {
        self.size() + &self.radius
    }

    /// At most the absolute value of each member. It is positive only if 0 is none.
    pub fn lower_bound(&self) -> Integer {
        self.real.abs().max(self.imaginary.abs()) - &self.radius
    }

    /// Whether the two have a point in common.
    pub fn meets(&self, other: &Ball) -> bool {
        (&self.real - &other.real).abs() + (&self.imaginary - &other.imaginary).abs()
            <= &self.radius + &other.radius
    }

    pub fn conjugate(&self) -> Ball {
        Ball { imaginary: -&self.imaginary, ..self.clone() }
    }

    /// self += factor · other.
    pub fn add_multiple(&mut self, factor: &Integer, other: &Ball) {
        self.real.add_product(factor, &other.real);
        self.imaginary.add_product(factor, &other.imaginary);
        self.radius.add_product(&factor.abs(), &other.radius);
    }

    pub fn combination<'a>(coefficients: &[Integer], balls: impl IntoIterator<Item = &'a Ball>) -> Ball {
        let mut sum = Ball::default();
        coefficients.iter().zip(balls).for_each(|(coefficient, ball)| sum.add_multiple(coefficient, ball));
        sum
    }

    /// Each of the three parts is rounded by less than 1.
    fn rounded(&self, round: impl Fn(&Integer) -> Integer) -> Ball {
        Ball {
            real: round(&self.real),
            imaginary: round(&self.imaginary),
            radius: round(&self.radius) + Integer::from(3),
        }
    }

    /// For a positive divisor.
    pub fn divided_by(&self, divisor: &Integer) -> Ball {
        self.rounded(|part| part.quotient(divisor))
    }

    pub fn times(&self, other: &Ball, bits: usize) -> Ball {
        let product = Ball {
            real: &self.real * &other.real - &self.imaginary * &other.imaginary,
            imaginary: &self.real * &other.imaginary + &self.imaginary * &other.real,
            radius: self.upper_bound() * &other.radius + other.size() * &self.radius,
        };
        product.rounded(|part| part.shifted_right(bits))
    }

    /// 1, z, z², ...
    pub fn powers(&self, count: usize, bits: usize) -> Vec<Ball> {
        let powers = std::iter::successors(Some(Ball::integer(&Integer::ONE, bits)), |power| {
            Some(power.times(self, bits))
        });
        powers.take(count).collect()
    }

    /// The integer that this is known to stand for, if the error leaves only one.
    pub fn rounded_to_integer(&self, bits: usize) -> Option<Integer> {
        (self.radius.bits() < bits).then(|| self.real.nearest_quotient(&Integer::ONE.shifted_left(bits)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    #[test]
    fn a_coarse_ball_holds_the_fine_one() {
        let mut random = Random::new(1);
        for _ in 0..200 {
            let point =
                Ball { real: random.signed(1000), imaginary: random.signed(1000), radius: Integer::ZERO };
            let divisor = Integer::from(1 + random.below(300));
            let [coarse, fine] = [8, 200].map(|bits| {
                let scaled = Ball::combination(&[Integer::ONE.shifted_left(bits)], [&point]);
                scaled.divided_by(&divisor).powers(8, bits).remove(7)
            });
            let mut difference = Ball::combination(&[Integer::ONE.shifted_left(192)], [&coarse]);
            difference.add_multiple(&Integer::from(-1), &fine);
            assert!(difference.size() <= difference.radius);
        }
    }
}
