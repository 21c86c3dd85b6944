//! The table of constructors: each word that other systems write around a value, and what it does. Any other word could
//! change the value, and is refused.

use CoefficientOrder::{ConstantFirst, ConstantLast};

use super::name::normal_name;
use super::source::Source;
use super::token::{Kind, Token};

pub(crate) const UNKNOWN: &str = "this could change the value: functions are not evaluated, and only values over the \
    integers or the rationals are read";
pub(crate) const CHANGING_ARGUMENT: &str = "this argument or keyword could change the value; leave it out";
pub(crate) const ADJOINED: &str = "a ring with an element adjoined is read only as a whole order, and from numbers such \
    as i and sqrt(-5); otherwise give a polynomial, such as x^2 + 4 for Z[2i], and perhaps generators in x (--order)";
pub(crate) const CHANGED_RING: &str = "this changes the ring or the ideal; give all generators in one list";
pub(crate) const ROOTS: &str = "this makes the list one of roots, not of coefficients; write the product of the \
    factors, such as (x - 1)(x - 5)";
pub(crate) const DOUBTFUL_E: &str = "the e could be a variable or mark a power of ten; write * or 10^n";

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
pub(crate) enum Role {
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
    /// Makes a matrix, or a space of them, and may take the numbers of rows and of columns.
    Matrix,
    /// A group of square matrices. A second number would be the size of a finite field.
    Group,
    Transpose,
    /// NumPy's method, which fills rows. MATLAB's function of that name fills columns, and is refused.
    Reshape,
    Identity,
    Diagonal,
    /// R's `c`, `rbind` and `cbind`.
    Vector,
    Rows,
    Columns,
    /// Takes a value and an exponent, or a number and the degree of its root.
    Power,
    Root,
    /// GAP's `E`.
    RootOfUnity,
    /// These take generators.
    Ideal,
    Order,
    /// Takes the ring of integers of a field, which needs more than reading.
    MaximalOrder,
    /// Writes a value in another form, as `expand` does. A name among its arguments is the variable.
    Rewrite,
    /// Makes a ring of polynomials, as `Z[x]` does. Such a ring reads a list from the constant term.
    PolynomialRing,
    Polynomial(List, Further),
    /// Makes the field or the order of a polynomial.
    Quotient {
        is_field: bool,
        further: Further,
    },
    /// Makes a polynomial, or its field, from one integer.
    Named {
        family: Family,
        is_field: bool,
    },
    /// Makes a variable.
    Variable,
    /// Starts a statement that loads a package.
    Import,
    /// Puts the value into a quotient of Z.
    Modular,
}

/// Which polynomial an integer n names.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Family {
    /// x² − n.
    SquareRoot,
    /// That of the quadratic order with the discriminant n.
    Discriminant,
    Cyclotomic,
}

/// What a function of polynomials makes of a list of numbers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum List {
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
pub(crate) enum Further {
    /// A name is a new one for the root: `NumberField(f, a)`.
    NewName,
    /// A name is the variable of the polynomial. With another, `Poly(f, y)` is a constant.
    Variable,
    /// A name in quotes is a new one. Any other stands for an unknown value, such as NumPy's domain.
    QuotedName,
    /// Anything but `False` says that the list holds the roots: NumPy's `poly1d`.
    RootsFlag,
}

impl Role {
    pub fn further(self) -> Option<Further> {
        match self {
            Role::Polynomial(_, further) | Role::Quotient { further, .. } => Some(further),
            Role::Rewrite => Some(Further::Variable),
            Role::PolynomialRing | Role::Variable | Role::Named { .. } => Some(Further::NewName),
            _ => None,
        }
    }

    /// Whether it does the same after a value, as in `f.expand()`. A function of coefficients does not: as a
    /// method, `a.polynomial()` is Sage's for a field element.
    pub fn is_method(self) -> bool {
        match self {
            Role::Polynomial(list, _) => !matches!(list, List::Coefficients(_)),
            _ => matches!(
                self,
                Role::Neutral | Role::View | Role::Transpose | Role::Rewrite | Role::Quotient { .. }
            ),
        }
    }
}

impl Source<'_> {
    pub fn role(self, token: Token) -> Option<Role> {
        (token.kind == Kind::Name).then(|| role(self.spelling(token)))?
    }
}

/// One spelling for `NumberField` and `number_field`, and for `Int64` and `int`. A single letter keeps its case.
pub(crate) fn word(spelling: &str) -> String {
    let name = normal_name(spelling);
    if name.chars().nth(1).is_none() {
        return name;
    }
    let name = name.to_lowercase().replace('_', "");
    let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
    if ["int", "uint", "float", "gf"].contains(&stem) { stem.into() } else { name }
}

pub(crate) fn role(spelling: &str) -> Option<Role> {
    let field = |further| Role::Quotient { is_field: true, further };
    Some(match word(spelling).as_str() {
        // Packages, displays, and conversions such as `astype` and Magma's `elt`, whose ring is checked as an argument.
        "np" | "numpy" | "sp" | "sym" | "sympy" | "nemo" | "oscar" | "hecke" | "linearalgebra" | "linalg"
        | "print" | "println" | "pprint" | "show" | "display" | "latex" | "printarray" | "copy"
        | "changering" | "astype" | "elt" | "list" | "tolist" | "evalm" | "matrixform" | "tableform"
        | "grid" | "inputform" | "outputform" | "standardform" | "traditionalform" | "texform" | "normal"
        | "sympify" => Role::Neutral,
        "view" => Role::View,
        // NumPy's, Maple's and GAP's.
        "object" | "anything" | "rectangular" | "fortranorder" | "isplistmatrixrep" => Role::Storage,
        "true" => Role::Flag(true),
        "false" => Role::Flag(false),
        "Z" | "ℤ" | "zz" | "integer" | "integers" | "integerring" | "int" | "uint" | "bigint" | "mpz"
        | "fmpz" | "zzringelem" | "flintzz" | "flintintegerring" | "juliazz" | "zzring" => Role::Integers,
        "Q" | "ℚ" | "qq" | "rational" | "rationals" | "rationalfield" | "fraction" | "big" | "float"
        | "mpq" | "fmpq" | "qqfieldelem" | "flintqq" | "flintrationalfield" | "juliaqq" | "qqfield" => {
            Role::Rationals
        }
        "matrix" | "mat" | "array" | "asarray" | "asmatrix" | "newmatrix" | "zzmatrix" | "qqmatrix" => {
            Role::Matrix
        }
        "immutablematrix" | "immutabledensematrix" | "mutabledensematrix" | "fmpzmat" | "fmpqmat" => {
            Role::Matrix
        }
        "matrixspace" | "rmatrixspace" | "kmatrixspace" | "matrixalgebra" | "matrixring" => Role::Matrix,
        "identitymatrix" | "identitymat" | "identity" | "matid" | "eye" => Role::Identity,
        "diagonalmatrix" | "diagonalmat" | "diagonal" | "matdiagonal" | "diagm" | "diag" => Role::Diagonal,
        "reshape" => Role::Reshape,
        "c" => Role::Vector,
        "rbind" => Role::Rows,
        "cbind" => Role::Columns,
        "matrixpower" => Role::Power,
        "sqrtn" | "root" | "surd" => Role::Root,
        "E" => Role::RootOfUnity,
        "ideal" | "fractionalideal" => Role::Ideal,
        "maximalorder" | "ringofintegers" => Role::MaximalOrder,
        // Magma's `sub<O | …>`.
        "order" | "sub" => Role::Order,
        "gl" | "sl" | "sl2z" | "generallineargroup" | "speciallineargroup" => Role::Group,
        "T" | "t" | "transpose" | "transposed" | "transposedmat" | "mattranspose" | "top" | "intercal" => {
            Role::Transpose
        }
        "asexpr" | "expand" | "factor" | "simplify" | "collect" => Role::Rewrite,
        "polynomialring" | "univariatepolynomialring" => Role::PolynomialRing,
        "numberfield" | "algebraicextension" | "extension" | "ext" => field(Further::NewName),
        // A bare name after the polynomial would be PARI's flag.
        "nfinit" | "bnfinit" => field(Further::QuotedName),
        "equationorder" => Role::Quotient { is_field: false, further: Further::NewName },
        "quadraticfield" => Role::Named { family: Family::SquareRoot, is_field: true },
        "quadpoly" => Role::Named { family: Family::Discriminant, is_field: false },
        "cyclotomicfield" | "cf" => Role::Named { family: Family::Cyclotomic, is_field: true },
        "cyclotomicpolynomial" | "cyclotomicpoly" | "cyclotomic" | "polcyclo" => {
            Role::Named { family: Family::Cyclotomic, is_field: false }
        }
        "rootof" => Role::Polynomial(List::Unstated, Further::Variable),
        // `normal_name` keeps the case: this is NumPy's `poly`, and the next SymPy's `Poly`.
        "poly" if normal_name(spelling) == "poly" => Role::Polynomial(List::Roots, Further::Variable),
        "poly" | "purepoly" => Role::Polynomial(List::ConstantLastBeforeVariable, Further::Variable),
        "polynomial" => Role::Polynomial(List::Coefficients(ConstantFirst), Further::QuotedName),
        "univariatepolynomial" | "polrev" => {
            Role::Polynomial(List::Coefficients(ConstantFirst), Further::NewName)
        }
        "pol" => Role::Polynomial(List::Coefficients(ConstantLast), Further::NewName),
        "poly1d" => Role::Polynomial(List::Coefficients(ConstantLast), Further::RootsFlag),
        "X" | "var" | "symbol" | "symbols" | "polygen" | "indeterminate" | "gen" => Role::Variable,
        // Maple's `restart` can be passed over as they are.
        "import" | "from" | "using" | "loadpackage" | "restart" => Role::Import,
        "gf" | "mod" | "pmod" | "bmod" | "modulo" | "modulus" | "zmod" | "zmodnz" | "finitefield"
        | "galoisfield" | "integermodring" | "residuering" | "residueclassring" | "polynomialmod"
        | "fpfieldelem" | "fqfieldelem" | "zzmodringelem" => Role::Modular,
        _ => return None,
    })
}

/// Whether this type of rationals takes a numerator and a denominator. Maple's `Float(1, 2)` is 1 · 10².
pub(crate) fn takes_denominator(spelling: &str) -> bool {
    matches!(
        word(spelling).as_str(),
        "ℚ" | "Q" | "qq" | "rational" | "fraction" | "mpq" | "fmpq" | "qqfieldelem" | "flintqq"
    )
}
