//! Fewer and shorter generators for the same group of matrices, by Nielsen's transformations.

use indexmap::IndexSet;

use crate::arithmetic::{Integer, Matrix};

/// A bound on the products that are tried, times the cube of their size. Generators stay as they are after that.
const WORK: usize = 200_000_000;

/// Matrices of finite order often have equal lengths, so the distance from 1 breaks ties.
fn length(matrix: &Matrix) -> (Integer, Integer) {
    (matrix.square_length(), -matrix.diagonal_entries().sum::<Integer>())
}

/// Multiplies by powers of the steps, on either side, while that shortens the matrix.
fn shortened(mut matrix: Matrix, steps: &[Matrix], budget: &mut usize) -> Matrix {
    let mut least = length(&matrix);
    loop {
        let before = least.clone();
        for (step, on_left) in steps.iter().flat_map(|step| [(step, false), (step, true)]) {
            let mut power = step.clone();
            while let Some(rest) = budget.checked_sub(matrix.height().pow(3).max(64)) {
                *budget = rest;
                let product = if on_left { &power * &matrix } else { &matrix * &power };
                let Some(own) = Some(length(&product)).filter(|own| *own < least) else { break };
                (matrix, least, power) = (product, own, &power * &power);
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
        let (mut kept, mut steps) = (IndexSet::new(), Vec::new());
        for generator in &generators {
            let generator = shortened(generator.clone(), &steps, &mut budget);
            if generator != Matrix::identity(generator.height())
                && kept.insert(generator.clone())
                && budget > 0
            {
                let inverse = generator.inverse().expect("it is unimodular").0;
                steps.extend(Some(inverse).filter(|inverse| *inverse != generator));
                steps.push(generator);
            }
        }
        if kept.iter().eq(&generators) {
            return generators;
        }
        generators = kept.into_iter().collect();
    }
}
