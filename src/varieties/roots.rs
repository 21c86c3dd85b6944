//! The g roots of a square-free Weil polynomial that lie above the real axis, from left to right, with proved errors.
//!
//! PARI's approximations are not trusted. A polynomial f of degree n has a root within n |f(z) / f′(z)| of any z. So if
//! the discs of that radius around g points are disjoint and above the axis, each holds exactly one of the g roots.

use crate::algebra::{Algebra, ball_with_root};
use crate::arithmetic::{Ball, Integer};
use crate::pari;
use crate::runtime::Lazy;

const LEAST_BITS: usize = 192;

/// A root z, and with it the embedding of its field that takes x to z.
pub(super) struct Root {
    /// The number of its field.
    pub field: usize,
    pub value: Ball,
    /// The images of the integral basis of that field.
    pub integral_basis: Vec<Ball>,
}

/// All g roots, at one precision. The intervals of their real parts are disjoint.
pub(super) struct IsolatedRoots {
    pub roots: Vec<Root>,
    /// The bits after the point in each ball.
    pub bits: usize,
}

/// The roots to 192, 384, ... bits, as they are needed.
pub(super) struct Roots {
    pub algebra: Algebra,
    /// None stands for too few bits to tell the roots apart.
    levels: [Lazy<Option<IsolatedRoots>>; 32],
}

fn isolate(algebra: &Algebra, bits: usize) -> Option<IsolatedRoots> {
    let maximal = algebra.maximal_order();
    let mut roots = Vec::new();
    for (number, field) in maximal.fields.iter().enumerate() {
        // For a complex root, PARI gives the real and the imaginary parts of its powers as two rows.
        for parts in pari::root_powers(&field.polynomial, bits).iter().filter(|parts| parts.height() == 2) {
            let centre =
                Ball { real: parts[0][1].clone(), imaginary: parts[1][1].clone(), radius: Integer::ZERO };
            let value = ball_with_root(&field.polynomial, centre, bits)?;
            let powers = value.powers(algebra.degree(), bits);
            let image =
                |row: usize| Ball::combination(&maximal.basis[row], &powers).divided_by(&maximal.denominator);
            roots.push(Root {
                field: number,
                integral_basis: field.range.clone().map(image).collect(),
                value,
            });
        }
    }
    roots.sort_by(|first, second| first.value.real.cmp(&second.value.real));

    // The roots lie on a circle, so those above the axis have different real parts.
    let are_apart = |left: &Ball, right: &Ball| &right.real - &left.real > &left.radius + &right.radius;
    let all_apart = roots.windows(2).all(|pair| are_apart(&pair[0].value, &pair[1].value));
    let all_above = roots.iter().all(|root| root.value.imaginary > root.value.radius);
    let all_found = 2 * roots.len() == algebra.degree();
    (all_found && all_above && all_apart).then_some(IsolatedRoots { roots, bits })
}

impl Roots {
    pub fn new(algebra: &Algebra) -> Roots {
        Roots { algebra: algebra.clone(), levels: Default::default() }
    }

    /// g.
    pub fn count(&self) -> usize {
        self.algebra.degree() / 2
    }

    /// What `attempt` makes of the roots, at the first precision from `least_bits` on at which it succeeds.
    pub fn refined<T>(&self, least_bits: usize, attempt: impl Fn(&IsolatedRoots) -> Option<T>) -> T {
        for (level, roots) in self.levels.iter().enumerate() {
            let bits = LEAST_BITS << level;
            if bits >= least_bits
                && let Some(roots) = roots.get(|| isolate(&self.algebra, bits))
                && let Some(result) = attempt(roots)
            {
                return result;
            }
        }
        unreachable!("the memory limit ends the search before the levels do")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    #[test]
    fn each_ball_holds_its_root_and_they_run_from_left_to_right() {
        // The roots are −2 + i, −1 + 2i and 1 + 2i.
        let algebra = Algebra::parse("(x^2 - 2x + 5)(x^2 + 4x + 5)(x^2 + 2x + 5)").unwrap();
        let check = |isolated: &IsolatedRoots| {
            for (root, [real, imaginary]) in isolated.roots.iter().zip([[-2, 1], [-1, 2], [1, 2]]) {
                let error = |part: &Integer, exact: i32| {
                    (part - Integer::from(exact).shifted_left(isolated.bits)).abs()
                };
                assert!(
                    error(&root.value.real, real) + error(&root.value.imaginary, imaginary)
                        <= root.value.radius
                );
                assert!(root.value.radius.bits() < 32);
            }
            Some(isolated.roots.len())
        };
        assert_eq!(Options::default().apply(|| Ok(Roots::new(&algebra).refined(300, check))), Ok(3));
    }
}
