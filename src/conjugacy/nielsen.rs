//! Fewer and shorter generators for the same group of matrices, by Nielsen's transformations.
//!
//! Multiplying one generator by a power of another does not change the group. The generators are sorted by length, and
//! each is multiplied by powers of the earlier ones while that shortens it. One that becomes the identity, or an
//! earlier one, is dropped. This is repeated until nothing changes, or the budget of `polishing.rs` is spent.

use std::borrow::Cow;

use indexmap::IndexSet;

use super::polishing::{Budget, product_work};
use crate::arithmetic::{Integer, Matrix};

/// Lengths are compared by the first field, and then by the second.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Length {
    sum_of_squares: Integer,
    /// Matrices of finite order often have equal sums of squares. Of those, the one with the larger trace is nearer to
    /// the identity.
    minus_trace: Integer,
}

fn length(matrix: &Matrix) -> Length {
    Length { sum_of_squares: matrix.square_length(), minus_trace: -matrix.trace() }
}

#[derive(Clone, Copy)]
enum Side {
    Right,
    Left,
}

/// The product with a power of `step` on one side, if that is shorter than `least` and within the budget. After each
/// success the power is squared, so a large exponent takes few products.
fn shorter_product(
    matrix: &Matrix,
    step: &Matrix,
    side: Side,
    least: &mut Length,
    budget: &mut Budget,
) -> Option<Matrix> {
    let mut shortest: Option<Matrix> = None;
    let mut power = Cow::Borrowed(step);
    loop {
        let current = shortest.as_ref().unwrap_or(matrix);
        let product = match side {
            Side::Right => budget.product(current, &power),
            Side::Left => budget.product(&power, current),
        };
        let Some(product) = product else { return shortest };
        let product_length = length(&product);
        if product_length >= *least {
            return shortest;
        }
        *least = product_length;
        shortest = Some(product);

        let Some(square) = budget.product(&power, &power) else { return shortest };
        power = Cow::Owned(square);
    }
}

/// Multiplies by powers of the steps, on either side, while that shortens the matrix and the budget lasts.
fn shortened(mut matrix: Matrix, steps: &[Matrix], budget: &mut Budget) -> Matrix {
    let mut least = length(&matrix);
    loop {
        let before = least.clone();
        for step in steps {
            if !budget.covers(product_work(&matrix, step)) {
                return matrix;
            }
            for side in [Side::Right, Side::Left] {
                matrix = shorter_product(&matrix, step, side, &mut least, budget).unwrap_or(matrix);
            }
        }
        if least == before {
            return matrix;
        }
    }
}

/// The matrices must be unimodular.
pub(super) fn nielsen_reduced(mut generators: Vec<Matrix>) -> Vec<Matrix> {
    let mut budget = Budget::for_answer(&generators);
    loop {
        generators.sort_by_cached_key(length);
        let mut kept = IndexSet::new();
        // The generators that are kept, and their inverses.
        let mut steps = Vec::new();
        for generator in &generators {
            let generator = shortened(generator.clone(), &steps, &mut budget);
            if generator == Matrix::identity(generator.height()) {
                continue;
            }
            let is_new = kept.insert(generator.clone());
            // Elimination works on minors, so an inverse costs about as many products as the matrix has rows.
            let inverse_work = product_work(&generator, &generator).saturating_mul(generator.height());
            if is_new && budget.spend(inverse_work) {
                let inverse = generator.unimodular_inverse();
                if inverse != generator {
                    steps.push(inverse);
                }
                steps.push(generator);
            }
        }
        if kept.iter().eq(&generators) {
            return generators;
        }
        generators = kept.into_iter().collect();
    }
}
