//! The complex roots of a square-free polynomial, with proved errors and in a fixed order.
//!
//! PARI's approximations are not trusted. A polynomial f of degree n has a root within n |f(z) / f′(z)| of any z. So if
//! the balls of that radius around n points are disjoint, each holds exactly one root. A ball around a real point is
//! its own mirror image, so its one root is real.

use crate::arithmetic::{Ball, Integer, Polynomial};
use crate::pari;

/// The first precision that is tried.
const LEAST_BITS: usize = 128;

/// A ball around `centre` that holds a root of f, unless f′ may vanish there.
pub(crate) fn ball_with_root(f: &Polynomial, centre: Ball, bits: usize) -> Option<Ball> {
    let powers = centre.powers(f.degree() + 1, bits);
    let slope = Ball::combination(f.derivative().coefficients(), &powers).lower_bound();
    if slope <= Integer::ZERO {
        return None;
    }
    let value = Ball::combination(f.coefficients(), &powers).upper_bound();
    let distance = value.shifted_left(bits).quotient(&slope) + Integer::ONE;
    // A ball bounds the sum of the errors of the two parts, which is less than twice the distance.
    Some(Ball { radius: distance * Integer::from(2 * f.degree()), ..centre })
}

/// A ball for each root of a monic f, in any order, unless this precision does not tell them apart.
fn isolate(f: &Polynomial, bits: usize) -> Option<Vec<Ball>> {
    if f.degree() == 1 {
        return Some(vec![Ball::integer(&-&f.coefficients()[0], bits)]);
    }
    let mut balls = Vec::new();
    // PARI gives the powers of a real root as one row, and those of a root above the axis as two.
    for parts in pari::root_powers(f, bits) {
        let is_real = parts.height() == 1;
        let imaginary = if is_real { Integer::ZERO } else { parts[1][1].clone() };
        let ball =
            ball_with_root(f, Ball { real: parts[0][1].clone(), imaginary, radius: Integer::ZERO }, bits)?;
        if !is_real {
            balls.push(ball.conjugate());
        }
        balls.push(ball);
    }
    let meets_earlier = |number: usize| balls[..number].iter().any(|other| other.meets(&balls[number]));
    let are_disjoint = !(0..balls.len()).any(meets_earlier);
    (balls.len() == f.degree() && are_disjoint).then_some(balls)
}

/// The roots of one monic polynomial. The real ones come first, in increasing order. The others follow by their real
/// parts, and by their imaginary parts where the first precision that isolates them sees no difference in those.
pub(super) struct OrderedRoots {
    polynomial: Polynomial,
    balls: Vec<Ball>,
    /// The bits after the point in each ball.
    pub bits: usize,
    pub real_count: usize,
}

impl OrderedRoots {
    pub fn new(polynomial: &Polynomial) -> OrderedRoots {
        let mut bits = LEAST_BITS;
        let mut balls = loop {
            match isolate(polynomial, bits) {
                Some(balls) => break balls,
                None => bits *= 2,
            }
        };
        balls.sort_by_key(|ball| (!ball.imaginary.is_zero(), ball.real.clone()));
        let real_count = balls.partition_point(|ball| ball.imaginary.is_zero());

        let may_be_aligned =
            |left: &Ball, right: &Ball| &right.real - &left.real <= &left.radius + &right.radius;
        for aligned in balls[real_count..].chunk_by_mut(may_be_aligned) {
            aligned.sort_by(|first, second| first.imaginary.cmp(&second.imaginary));
        }
        OrderedRoots { polynomial: polynomial.clone(), balls, bits, real_count }
    }

    /// The roots in their order, with at least as many bits as were needed to isolate them. It is `None` if this
    /// precision does not show which is which.
    pub fn at_precision(&self, bits: usize) -> Option<Vec<Ball>> {
        if bits == self.bits {
            return Some(self.balls.clone());
        }
        let finer = isolate(&self.polynomial, bits)?;
        let mut ordered = Vec::new();
        for ball in &self.balls {
            // The finer ball of the same root is among those that meet this one.
            let coarse = Ball::combination(&[Integer::ONE.shifted_left(bits - self.bits)], [ball]);
            let [only] = Vec::from_iter(finer.iter().filter(|fine| fine.meets(&coarse)))[..] else {
                return None;
            };
            ordered.push(only.clone());
        }
        Some(ordered)
    }
}
