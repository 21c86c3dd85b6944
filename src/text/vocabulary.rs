//! The words that other systems write around a value. Any other word could change it, and is refused.

use super::lexer::normal_name;
use super::polynomial::CoefficientOrder::{self, ConstantFirst, ConstantLast};

/// What a word does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Shows or copies a value, or names a package or a way to store it.
    Neutral,
    /// Z, or a type of integers.
    Integers,
    /// Q, or a type that may hold more than integers.
    Rationals,
    /// Makes a matrix, or a space of them, from up to two sizes.
    Matrix,
    /// A group of square matrices. A second number would be the size of a finite field.
    Group,
    Transpose,
    /// Takes a polynomial or makes a ring of them. It may fix how a list of coefficients is read.
    Polynomial(Option<CoefficientOrder>),
    /// Makes a variable.
    Variable,
    /// Starts a statement that loads a package.
    Import,
    /// Puts the value into a quotient of Z.
    Quotient,
}

/// One spelling for `NumberField` and `number_field`, and for `Int64` and `int`. A single letter keeps its case.
pub(super) fn word(spelling: &str) -> String {
    let name = normal_name(spelling);
    if name.chars().nth(1).is_none() {
        return name;
    }
    let name = name.to_lowercase().replace('_', "");
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if ["int", "uint", "float", "gf"].contains(&stem) { stem.into() } else { name }
}

pub(super) fn role(spelling: &str) -> Option<Role> {
    Some(match word(spelling).as_str() {
        "np" | "numpy" | "sp" | "sym" | "sympy" | "nemo" | "oscar" | "hecke" | "linearalgebra" | "print"
        | "println" | "pprint" | "show" | "display" | "view" | "latex" | "printarray" | "copy"
        | "changering" | "astype" | "elt" | "list" | "tolist" | "evalm" | "matrixform" | "tableform"
        | "grid" | "inputform" | "outputform" | "standardform" | "traditionalform" | "texform" | "normal"
        | "sympify" | "true" | "false" | "object" | "anything" | "rectangular" | "fortranorder"
        | "isplistmatrixrep" => Role::Neutral,
        "Z" | "ℤ" | "zz" | "integer" | "integers" | "integerring" | "int" | "uint" | "bigint" | "mpz"
        | "fmpz" | "zzringelem" => Role::Integers,
        "Q" | "ℚ" | "qq" | "rational" | "rationals" | "rationalfield" | "fraction" | "big" | "float"
        | "mpq" | "fmpq" | "qqfieldelem" => Role::Rationals,
        "matrix"
        | "mat"
        | "array"
        | "asarray"
        | "asmatrix"
        | "newmatrix"
        | "immutablematrix"
        | "immutabledensematrix"
        | "mutabledensematrix"
        | "zzmatrix"
        | "qqmatrix"
        | "fmpzmat"
        | "fmpqmat"
        | "matrixspace"
        | "rmatrixspace"
        | "kmatrixspace"
        | "matrixalgebra"
        | "matrixring" => Role::Matrix,
        "gl" | "sl" | "sl2z" | "generallineargroup" | "speciallineargroup" => Role::Group,
        "T" | "t" | "transpose" | "transposed" | "transposedmat" | "mattranspose" | "top" | "intercal" => {
            Role::Transpose
        }
        "poly"
        | "purepoly"
        | "asexpr"
        | "expand"
        | "factor"
        | "simplify"
        | "collect"
        | "polynomialring"
        | "univariatepolynomialring"
        | "numberfield"
        | "equationorder"
        | "algebraicextension"
        | "extension"
        | "ext"
        | "nfinit"
        | "bnfinit"
        | "rootof" => Role::Polynomial(None),
        "polynomial" | "univariatepolynomial" | "polrev" => Role::Polynomial(Some(ConstantFirst)),
        "pol" | "poly1d" => Role::Polynomial(Some(ConstantLast)),
        "X" | "var" | "symbol" | "symbols" | "polygen" | "indeterminate" | "gen" => Role::Variable,
        "import" | "from" | "using" | "loadpackage" | "restart" => Role::Import,
        "gf" | "mod" | "pmod" | "bmod" | "modulo" | "modulus" | "zmod" | "zmodnz" | "finitefield"
        | "galoisfield" | "integermodring" | "residuering" | "residueclassring" | "polynomialmod"
        | "fpfieldelem" | "fqfieldelem" | "zzmodringelem" => Role::Quotient,
        _ => return None,
    })
}
