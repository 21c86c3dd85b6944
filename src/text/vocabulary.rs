//! The words that other systems write around a value. Any other word could change it, and is refused.

use CoefficientOrder::{ConstantFirst, ConstantLast};

use super::name::normal_name;

/// Which end of a list of coefficients is the constant term.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CoefficientOrder {
    /// `[5, 0, 1]` is x² + 5, as in Magma, Sage and GAP.
    ConstantFirst,
    /// `[1, 0, 5]` is x² + 5, as in PARI's `Vec` and NumPy's `poly1d`.
    ConstantLast,
}

/// What a word does.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    /// Shows or copies a value, or names a package or a way to store it.
    Neutral,
    /// Shows a value, as `view` does in Sage. Given a type, NumPy's reads the same bytes as other numbers.
    View,
    /// Says how entries are stored. It is an argument, never a function.
    Storage,
    /// `true` or `false`. What it switches depends on the function.
    Flag(bool),
    /// Z, or a type of integers.
    Integers,
    /// Q, or a type that may hold more than integers.
    Rationals,
    /// Makes a matrix, or a space of them, from up to two sizes.
    Matrix,
    /// A group of square matrices. A second number would be the size of a finite field.
    Group,
    Transpose,
    /// Writes a value in another form, as `expand` does. A name among its arguments is the variable.
    Rewrite,
    /// Makes a ring of polynomials, as `Z[x]` does. Such a ring reads a list from the constant term.
    PolynomialRing,
    /// Makes a polynomial, or a field from one.
    Polynomial(List, Further),
    /// Makes a variable.
    Variable,
    /// Starts a statement that loads a package.
    Import,
    /// Puts the value into a quotient of Z.
    Quotient,
}

/// What a function of polynomials makes of a list of numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum List {
    /// It takes no such list.
    Unstated,
    Coefficients(CoefficientOrder),
    /// SymPy's `Poly([1, 0, 5], x)` ends at the constant term. Julia's `Poly`, which has no such `x`, starts there.
    ConstantLastBeforeVariable,
    /// The roots, as for `poly` in NumPy and MATLAB.
    Roots,
}

/// What an argument after the value is to a function of polynomials.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Further {
    /// A name is a new one for the root: `NumberField(f, a)`.
    NewName,
    /// A name is the variable of the polynomial. With another, `Poly(f, y)` is a constant.
    Variable,
    /// A name in quotes is a new one. Any other stands for an unknown value, such as NumPy's domain.
    QuotedName,
    /// Anything but `False` says that the list holds the roots: NumPy's `poly1d`.
    RootsFlag,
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
        | "println" | "pprint" | "show" | "display" | "latex" | "printarray" | "copy" | "changering"
        | "astype" | "elt" | "list" | "tolist" | "evalm" | "matrixform" | "tableform" | "grid"
        | "inputform" | "outputform" | "standardform" | "traditionalform" | "texform" | "normal"
        | "sympify" => Role::Neutral,
        "view" => Role::View,
        "object" | "anything" | "rectangular" | "fortranorder" | "isplistmatrixrep" => Role::Storage,
        "true" => Role::Flag(true),
        "false" => Role::Flag(false),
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
        "asexpr" | "expand" | "factor" | "simplify" | "collect" => Role::Rewrite,
        "polynomialring" | "univariatepolynomialring" => Role::PolynomialRing,
        "numberfield" | "equationorder" | "algebraicextension" | "extension" | "ext" => {
            Role::Polynomial(List::Unstated, Further::NewName)
        }
        "nfinit" | "bnfinit" => Role::Polynomial(List::Unstated, Further::QuotedName),
        "rootof" => Role::Polynomial(List::Unstated, Further::Variable),
        "poly" if normal_name(spelling) == "poly" => Role::Polynomial(List::Roots, Further::Variable),
        "poly" | "purepoly" => Role::Polynomial(List::ConstantLastBeforeVariable, Further::Variable),
        "polynomial" => Role::Polynomial(List::Coefficients(ConstantFirst), Further::QuotedName),
        "univariatepolynomial" | "polrev" => {
            Role::Polynomial(List::Coefficients(ConstantFirst), Further::NewName)
        }
        "pol" => Role::Polynomial(List::Coefficients(ConstantLast), Further::NewName),
        "poly1d" => Role::Polynomial(List::Coefficients(ConstantLast), Further::RootsFlag),
        "X" | "var" | "symbol" | "symbols" | "polygen" | "indeterminate" | "gen" => Role::Variable,
        "import" | "from" | "using" | "loadpackage" | "restart" => Role::Import,
        "gf" | "mod" | "pmod" | "bmod" | "modulo" | "modulus" | "zmod" | "zmodnz" | "finitefield"
        | "galoisfield" | "integermodring" | "residuering" | "residueclassring" | "polynomialmod"
        | "fpfieldelem" | "fqfieldelem" | "zzmodringelem" => Role::Quotient,
        _ => return None,
    })
}

/// Whether this type of rationals takes a numerator and a denominator. Maple's `Float(1, 2)` is 1 · 10².
pub(super) fn takes_denominator(spelling: &str) -> bool {
    matches!(
        word(spelling).as_str(),
        "ℚ" | "Q" | "qq" | "rational" | "fraction" | "mpq" | "fmpq" | "qqfieldelem"
    )
}
