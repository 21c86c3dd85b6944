//! Matrices that a constructor makes: from rows, from a diagonal, or from a flat list and sizes.

use super::value::{Constructor, Reader, Term, Value};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::runtime::{Result, limits, require};
use crate::syntax::token::Token;
use crate::syntax::vocabulary::Role;

impl<'t> Reader<'t> {
    pub fn identity(&mut self, size: &Integer, tokens: &[Token]) -> Result<Value<'t>> {
        self.compute(tokens, |budget| {
            require!(*size > Integer::ZERO, "the size of a matrix must be positive");
            let identity = Matrix::identity(size.within_limit("the number of rows", limits::MATRIX_SIZE)?);
            budget.spend_on_copy(identity.entries())?;
            Ok(RationalMatrix::from(identity).into())
        })
    }

    /// The matrix whose rows are these lists or numbers.
    pub fn stacked(&mut self, rows: Vec<Term<'t>>) -> Result<RationalMatrix> {
        let mut entries = Vec::new();
        let height = rows.len();
        let mut width = None;
        for row in rows {
            let tokens = row.tokens;
            let row = self.matrix(row)?;
            if row.numerator.height() > 1
                || *width.get_or_insert(row.numerator.width()) != row.numerator.width()
            {
                return self.source.refuse(tokens, "a flat list as long as the others is expected here");
            }
            entries.extend(row.fractions());
            limits::check("the number of entries", entries.len(), limits::MATRIX_SIZE.pow(2))?;
        }
        self.budget.matrix(&Matrix::with_height(height, entries))
    }

    /// `diagonal_matrix([1, -1])`, or `diag(1, -1)`.
    pub fn diagonal(&mut self, constructor: &Constructor<'t>, values: Vec<Term<'t>>) -> Result<Value<'t>> {
        let name = &[constructor.word];
        let count = values.len();
        // A number after a list is an offset from the diagonal, as in `np.diag([1], -1)`.
        let are_numbers = values.iter().all(|entry| matches!(entry.value, Value::Scalar(_)));
        let RationalMatrix { numerator: entries, denominator } = self.stacked(values)?;
        let entries = entries.entries();
        if count > 1 && !are_numbers {
            return self.source.refuse(name, "the diagonal must be one list, or numbers");
        }
        // R's `diag(2)` and `diag(1, 2)` are the identity of size 2.
        if self.source.text(name) == "diag" && are_numbers && count <= 2 && entries[count - 1] > Integer::ZERO
        {
            return self
                .source
                .refuse(name, "in R the last number is the size; write diagonal_matrix([...])");
        }
        limits::check("the number of rows", entries.len(), limits::MATRIX_SIZE)?;
        let numerator = Matrix::diagonal(entries);
        self.budget.spend_on_copy(numerator.entries())?;
        if constructor.height.is_none() {
            return Ok(RationalMatrix { numerator, denominator }.into());
        }
        self.shaped(
            constructor,
            Term { value: RationalMatrix { numerator, denominator }.into(), tokens: &[] },
        )
    }

    /// Cuts a flat list into rows of the stated size, or checks that given rows have it. R fills the columns.
    pub fn shaped(&mut self, constructor: &Constructor<'t>, term: Term<'t>) -> Result<Value<'t>> {
        let matrix = self.matrix(term)?;
        let entries = matrix.numerator.entries();
        let count = entries.len();
        let name = &[constructor.word];
        let place = constructor.height.unwrap_or(name);
        let is_r = self.evidence.is_r;
        if constructor.fills_rows.is_some() && !is_r {
            return self.source.refuse(name, "these keywords are R's, so the entries must stand in c(...)");
        }

        let (height, width) =
            match (self.size(constructor.height, count)?, self.size(constructor.width, count)?) {
                (Some(height), Some(width)) => (height, width),
                // In Sage and R, which write `matrix`, one size counts the rows.
                (Some(height), None) if height * height == count || self.source.text(name) == "matrix" => {
                    (height, count / height)
                }
                (Some(_), None) => {
                    return self
                        .source
                        .refuse(place, "this counts rows in Sage and columns in Magma; give both sizes");
                }
                (None, Some(width)) => (count / width, width),
                _ if constructor.role == Role::Group => (count.isqrt(), count.isqrt()),
                _ if is_r => (count, 1),
                _ => return Ok(Value::Matrix(matrix)),
            };
        let is_flat = matrix.numerator.height() == 1;
        let has_shape = matrix.numerator.height() == height && !is_r;
        if height * width != count || !(is_flat || has_shape) {
            return self.source.refuse(place, &format!("the entries do not form {height} rows of {width}"));
        }

        self.budget.spend_on_copy(entries)?;
        let numerator = if is_r && constructor.fills_rows != Some(true) {
            Matrix::with_height(width, entries.to_vec()).transposed()
        } else {
            Matrix::with_height(height, entries.to_vec())
        };
        Ok(RationalMatrix { numerator, denominator: matrix.denominator.clone() }.into())
    }

    /// A size, if one is stated. It must divide the number of entries.
    fn size(&mut self, tokens: Option<&'t [Token]>, count: usize) -> Result<Option<usize>> {
        let Some(tokens) = tokens else { return Ok(None) };
        let number = self.number(tokens)?;
        match number.numerator().to_usize() {
            Some(size @ 1..) if number.denominator().is_one() && count.is_multiple_of(size) => Ok(Some(size)),
            _ => self.source.refuse(tokens, &format!("this size does not fit the {count} entries")),
        }
    }
}
