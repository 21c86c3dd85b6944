//! Calls that build a matrix: `matrix(ZZ, 2, 2, [...])`, `Mat(5)`, `np.array([...])`, `ZZ[0 -5; 1 0]`.

use super::expression::{Evaluator, Quotient};
use super::literal;
use super::source::Source;
use super::token::{Bracket, Kind, Token, enclosed, split};
use crate::arithmetic::Matrix;
use crate::runtime::{Result, limits};

const MODULES: [&str; 4] = ["np", "numpy", "sp", "sympy"];
const FUNCTIONS: [&str; 7] = ["matrix", "Matrix", "Mat", "mat", "array", "asarray", "ImmutableMatrix"];
/// Julia's element types, which stand before a square bracket.
const ELEMENT_TYPES: [&str; 6] = ["ZZ", "QQ", "Int", "Int64", "Int128", "BigInt"];
/// The rings in which an integer entry keeps its value.
const RINGS: [&str; 9] = [
    "ZZ",
    "Z",
    "Integers",
    "Integers()",
    "IntegerRing()",
    "QQ",
    "Rationals",
    "Rationals()",
    "RationalField()",
];

pub(super) struct Call<'t> {
    function: Token,
    arguments: Vec<&'t [Token]>,
}

/// The function and what follows it, if the tokens start a call. Their brackets need not be paired.
pub(super) fn start<'t>(source: Source, tokens: &'t [Token]) -> Option<(Token, &'t [Token])> {
    let tokens = match tokens {
        [module, dot, rest @ ..]
            if dot.kind == Kind::Period && MODULES.contains(&source.spelling(*module)) =>
        {
            rest
        }
        _ => tokens,
    };
    let (&function, rest) = tokens.split_first()?;
    let names = match rest.first()?.kind {
        Kind::Open(Bracket::Round) => &FUNCTIONS[..],
        Kind::Open(Bracket::Square) => &ELEMENT_TYPES[..],
        _ => return None,
    };
    names.contains(&source.spelling(function)).then_some((function, rest))
}

/// The call that takes up all the tokens, if there is one.
pub(super) fn call<'t>(source: Source, tokens: &'t [Token]) -> Option<Call<'t>> {
    let (function, rest) = start(source, tokens)?;
    let arguments = match enclosed(rest)? {
        (Bracket::Round, inside) => split(inside, Kind::Comma),
        _ => vec![rest],
    };
    Some(Call { function, arguments })
}

impl Call<'_> {
    /// The arguments are a ring, up to two sizes, the entries and keywords. Only the entries are needed.
    pub fn matrix(&self, evaluator: &mut Evaluator) -> Result<Matrix<Quotient>> {
        let source = evaluator.source;
        let function = source.spelling(self.function);
        let mut arguments = &self.arguments[..];
        while let [others @ .., keyword @ [_, Token { kind: Kind::Equals, .. }, ..]] = arguments {
            check_keyword(source, keyword)?;
            arguments = others;
        }
        if let [ring @ [Token { kind: Kind::Name, .. }, ..], others @ ..] = arguments {
            if !RINGS.contains(&source.text(ring).replace(' ', "").as_str()) {
                return source.refuse(ring, "only matrices over the integers are read");
            }
            arguments = others;
        }
        let matrix = match arguments {
            [sizes @ .., entries @ [Token { kind: Kind::Open(_), .. }, ..]]
                if sizes.len() <= 2 && sizes.iter().all(|size| !size.is_empty()) =>
            {
                let matrix = literal::argument(evaluator, entries)?;
                self.shaped(evaluator, matrix, sizes)?
            }
            [entry @ [_, ..]] if function == "Mat" => {
                Matrix::from_entries(1, 1, vec![evaluator.entry(entry)?])
            }
            _ => {
                return source
                    .refuse(&[self.function], "the arguments must be a ring, sizes and a list of entries");
            }
        };
        limits::check("the number of rows", matrix.height(), limits::MATRIX_SIZE)?;
        limits::check("the number of columns", matrix.width(), limits::MATRIX_SIZE)?;
        Ok(matrix)
    }

    /// Cuts a flat list into rows of the stated size, or checks that given rows have it.
    fn shaped(
        &self,
        evaluator: &mut Evaluator,
        matrix: Matrix<Quotient>,
        sizes: &[&[Token]],
    ) -> Result<Matrix<Quotient>> {
        let source = evaluator.source;
        let count = matrix.entries().len();
        let mut size = |tokens: &[Token]| match evaluator.integer(tokens)?.to_usize() {
            Some(size) if size > 0 && count.is_multiple_of(size) => Ok(size),
            _ => source.refuse(tokens, &format!("this size does not fit the {count} entries")),
        };
        let (height, width) = match *sizes {
            [height, width] => (size(height)?, size(width)?),
            [only] => match size(only)? {
                height if height * height == count || source.spelling(self.function) == "matrix" => {
                    (height, count / height)
                }
                _ => {
                    return source
                        .refuse(only, "this counts rows in Sage and columns in Magma; give both sizes");
                }
            },
            _ => return Ok(matrix),
        };
        if height * width != count || ![1, height].contains(&matrix.height()) {
            return source.refuse(sizes[0], &format!("the entries do not form {height} rows of {width}"));
        }
        Ok(Matrix::from_entries(height, width, matrix.entries().to_vec()))
    }
}

/// Passes the keywords that leave the entries as they are written.
fn check_keyword(source: Source, keyword: &[Token]) -> Result<()> {
    let value = source.text(&keyword[2..]).trim_matches(['"', '\'']);
    let kind =
        value.rsplit('.').next().unwrap_or(value).trim_end_matches(|c: char| c.is_ascii_digit() || c == '_');
    match (source.spelling(keyword[0]), kind) {
        ("dtype", "int" | "uint" | "float" | "object") | ("sparse" | "immutable", "True" | "False") => Ok(()),
        _ => source.refuse(keyword, "this keyword could change the matrix; leave it out"),
    }
}
