//! Fewer and shorter generators for the same group of matrices, by Nielsen's transformations.
//!
//! Multiplying one generator by a power of another does not change the group. The generators are sorted by length, and
//! each is multiplied by powers of the earlier ones while that shortens it. One that becomes the identity, or an
//! earlier one, is dropped. This is repeated until nothing changes.

use indexmap::IndexSet;

use crate::arithmetic::{Integer, Matrix};

/// A bound on the products that are tried, times the cube of their size. Generators stay as they are after that.
const WORK: usize = 200_000_000;
/// What a product of small matrices counts as.
const LEAST_COST: usize = 64;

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

fn product_cost(matrix: &Matrix) -> usize {
    matrix.height().pow(3).max(LEAST_COST)
}

/// Multiplies by powers of the steps, on either side, while that shortens the matrix and the budget lasts.
fn shortened(mut matrix: Matrix, steps: &[Matrix], budget: &mut usize) -> Matrix {
    let cost = product_cost(&matrix);
    let mut least = length(&matrix);
    loop {
        let before = least.clone();
        for step in steps {
            for side in [Side::Right, Side::Left] {
                // After each success the power is squared, so a large exponent takes few products.
                let mut power = step.clone();
                while *budget >= cost {
                    *budget -= cost;
                    let product = match side {
                        Side::Right => &matrix * &power,
                        Side::Left => &power * &matrix,
                    };
                    let product_length = length(&product);
                    if product_length >= least {
                        break;
                    }
                    matrix = product;
                    least = product_length;
                    power = &power * &power;
                }
            }
        }
        if least == before {
            return matrix;
        }
    }
}

/// The matrices must be unimodular.
pub(super) fn nielsen_reduced(mut generators: Vec<Matrix>) -> Vec<Matrix> {
    let mut budget = WORK;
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
            if is_new && budget >= product_cost(&generator) {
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
