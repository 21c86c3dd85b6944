//! Square matrices over a number field.

use crate::algebra::Element;
use crate::arithmetic::Matrix;
use crate::runtime::checkpoint;

pub(crate) type FieldMatrix = Matrix<Element>;

pub(super) fn product(first: &FieldMatrix, second: &FieldMatrix) -> FieldMatrix {
    let zero = first[0][0].algebra().scalar(0);
    Matrix::from_fn(first.height(), second.width(), |row, column| {
        let terms = first[row].iter().zip(second.rows()).filter(|(entry, _)| !entry.is_zero());
        terms.fold(zero.clone(), |sum, (entry, other)| &sum + &(entry * &other[column]))
    })
}

/// By Gaussian elimination. The matrix is not empty.
pub(super) fn determinant(mut matrix: FieldMatrix) -> Element {
    let size = matrix.height();
    let field = matrix[0][0].algebra().clone();
    let mut product = field.unit_element();
    for k in 0..size {
        checkpoint();
        let Some(pivot_row) = (k..size).find(|&row| !matrix[row][k].is_zero()) else {
            return field.scalar(0);
        };
        if pivot_row != k {
            matrix.swap_rows(k, pivot_row);
            product = -&product;
        }
        product = &product * &matrix[k][k];

        // Most matrices here are nearly triangular, and an inverse costs far more than a product.
        let rows_to_clear = Vec::from_iter((k + 1..size).filter(|&row| !matrix[row][k].is_zero()));
        if rows_to_clear.is_empty() {
            continue;
        }
        let inverse = matrix[k][k].inverse().expect("the algebra is a field");
        for row in rows_to_clear {
            let (target, pivot) = matrix.row_pair(row, k);
            let factor = &target[k] * &inverse;
            for column in k + 1..size {
                target[column] = &target[column] - &(&factor * &pivot[column]);
            }
        }
    }
    product
}
