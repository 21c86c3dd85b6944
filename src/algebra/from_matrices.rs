//! Algebras from a multiplication table, or from commuting matrices.

use super::Algebra;
use super::table::{Table, combination};
use crate::arithmetic::{Integer, Matrix, Polynomial, Random, RationalMatrix};
use crate::pari;
use crate::runtime::{Error, Result, limits, require};

fn require_squares(matrices: &[Matrix], size: usize) -> Result<()> {
    for (number, matrix) in (1..).zip(matrices) {
        let height = matrix.height();
        let width = matrix.width();
        require!(
            (height, width) == (size, size),
            "matrix {number} is {height} x {width}, not {size} x {size}"
        );
    }
    Ok(())
}

/// Row j of `products[i]` is the product of basis elements i and j.
pub(super) fn algebra_from_table(products: &[Matrix]) -> Result<Algebra> {
    let degree = products.len();
    require!(degree > 0, "the multiplication table is empty");
    limits::check("the size of the table", degree, limits::TABLE_DEGREE)?;
    require_squares(products, degree)?;
    for (i, j) in (0..degree).flat_map(|i| (0..=i).map(move |j| (i, j))) {
        let place = || format!("at basis elements {} and {}", j + 1, i + 1);
        require!(products[i][j] == products[j][i], "the table is not commutative {}", place());
        let product = combination(products, &products[i][j]);
        let associative = &products[i] * &products[j] == product && &products[j] * &products[i] == product;
        require!(associative, "the table is not associative {}", place());
    }
    let traces = Matrix::from_fn(degree, 1, |i, _| products[i].diagonal_entries().sum());
    let trace_form =
        Matrix::with_rows(degree, products.iter().map(|product| (product * &traces).entries().to_vec()));
    // 1 is the element e with Tr(e b) = Tr(b) for all b.
    let Some(one) = trace_form.solve(&traces) else {
        return Err(Error::BadInput("the ring has nilpotent elements, so it is not an order".into()));
    };
    require!(one.denominator.is_one(), "the table has no identity element with integer coordinates");
    let one = one.numerator.into_entries();
    let (polynomial, in_powers) = primitive_element(products, &one);
    let table = Table { products: products.to_vec(), one, trace_form, in_powers };
    Ok(Algebra::assemble(vec![polynomial], Some(table), None, None))
}

fn primitive_element(products: &[Matrix], one: &[Integer]) -> (Polynomial, RationalMatrix) {
    let degree = products.len();
    let mut random = Random::new(0);
    let attempt = |bound: usize| {
        let element: Vec<Integer> = (0..degree).map(|_| random.signed(bound)).collect();
        let matrix = combination(products, &element);
        let in_powers = matrix.krylov(one, degree).inverse()?;
        Some((pari::characteristic_polynomial(&matrix), in_powers))
    };
    (1..).find_map(attempt).expect("the search does not end before it succeeds")
}

/// The algebra Q[matrices], in the Hermite basis of the ring Z[matrices], and that basis.
pub(super) fn algebra_from_matrices(matrices: &[Matrix]) -> Result<(Algebra, Vec<Matrix>)> {
    require!(!matrices.is_empty(), "the list of matrices is empty");
    let size = matrices[0].height();
    limits::check("the size of the matrices", size, limits::TABLE_DEGREE)?;
    require_squares(matrices, size)?;
    for (i, j) in (0..matrices.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
        let commute = &matrices[i] * &matrices[j] == &matrices[j] * &matrices[i];
        require!(commute, "matrices {} and {} do not commute", j + 1, i + 1);
    }
    let square = |row: &[Integer]| Matrix::from_entries(size, size, row.to_vec());
    let mut span = Matrix::with_rows(size * size, [Matrix::identity(size).entries()]);
    for matrix in matrices {
        loop {
            let multiples = span.rows().map(|row| (&square(row) * matrix).entries().to_vec());
            let larger = pari::hermite_form(&span.stacked(&Matrix::with_rows(size * size, multiples)));
            if std::mem::replace(&mut span, larger) == span {
                break;
            }
        }
    }
    limits::check("the rank of the ring", span.height(), limits::TABLE_DEGREE)?;
    let basis: Vec<Matrix> = span.rows().map(square).collect();
    let pivots: Vec<usize> =
        span.rows().filter_map(|row| row.iter().rposition(|entry| !entry.is_zero())).collect();
    let at_pivots = |row: &[Integer]| pivots.iter().map(|&pivot| row[pivot].clone()).collect::<Vec<_>>();
    let triangle = Matrix::with_rows(basis.len(), span.rows().map(at_pivots));
    let products = |a: &Matrix| {
        Matrix::with_rows(
            basis.len(),
            basis.iter().map(|b| triangle.divide(&mut at_pivots((a * b).entries()))),
        )
    };
    Ok((algebra_from_table(&basis.iter().map(products).collect::<Vec<_>>())?, basis))
}
