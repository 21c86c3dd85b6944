//! The values of the grammar, and the state of one reading.

use std::rc::Rc;

use crate::arithmetic::{Integer, Radical, RationalMatrix};
use crate::budget::{Budget, RationalFunction};
use crate::runtime::Result;
use crate::syntax::source::Source;
use crate::syntax::token::Token;
use crate::syntax::vocabulary::{CoefficientOrder, Role};

/// No text that a person wrote has more types of numbers in one call. Each entry is checked against each.
pub(super) const MOST_TYPES: usize = 16;
/// The levels of depth that a call, a list, a root or a phrase counts for. Each takes more stack than brackets do.
pub(super) const DEEP_RULE_LEVELS: usize = 4;

/// What an expression stands for. Names and lists stay as tokens until their use shows what they are.
#[derive(Clone)]
pub(super) enum Value<'t> {
    /// A name that no statement has defined: the variable, a word of the vocabulary, or a number such as i.
    Name(Token),
    /// A number, or a rational function of the variable.
    Scalar(RationalFunction),
    /// A scalar times a radical. The two are kept apart so that i√5 can become √−5.
    Radical {
        factor: Box<RationalFunction>,
        radical: Box<Radical>,
    },
    /// The rows of a matrix, coefficients or generators, with the brackets around them if there are any.
    List(&'t [Token]),
    Matrix(Rc<RationalMatrix>),
    /// A product of powers of ideals.
    Ideal(Vec<IdealPower>),
    /// `Z[…]`, `Q(…)` or `order(…)`: the word, and the list of what is adjoined.
    Adjunction {
        ring: Token,
        elements: &'t [Token],
    },
    /// Z\[x\]/(f), or the field Q\[x\]/(f).
    Quotient {
        is_field: bool,
        polynomial: Box<RationalFunction>,
    },
    Constructor(Box<Constructor<'t>>),
}

impl Value<'_> {
    /// A factor times a radical, if there is one.
    pub fn multiple(factor: RationalFunction, radical: Option<Radical>) -> Self {
        match radical {
            Some(radical) => Value::Radical { factor: Box::new(factor), radical: Box::new(radical) },
            None => Value::Scalar(factor),
        }
    }
}

impl From<RationalMatrix> for Value<'_> {
    fn from(matrix: RationalMatrix) -> Self {
        Value::Matrix(Rc::new(matrix))
    }
}

impl From<Integer> for Value<'_> {
    fn from(number: Integer) -> Self {
        Value::Scalar(RationalFunction::constant(number))
    }
}

/// A value, with the tokens that a message about it quotes.
pub(super) struct Term<'t> {
    pub value: Value<'t>,
    pub tokens: &'t [Token],
}

/// An element of a list of generators.
#[derive(Clone)]
pub(crate) struct Generator {
    pub value: RationalFunction,
    /// The text it was read from, shortened for messages.
    pub source: String,
}

/// A power of the ideal with these generators.
#[derive(Clone)]
pub(crate) struct IdealPower {
    pub generators: Vec<Generator>,
    pub exponent: Integer,
}

/// A function or a ring with the settings that it has had so far, such as `matrix` or `MatrixSpace(ZZ, 2)`.
#[derive(Clone)]
pub(super) struct Constructor<'t> {
    pub word: Token,
    pub role: Role,
    /// The types of numbers, such as `ZZ` or `uint8`, which must hold every entry.
    pub types: Vec<Token>,
    pub height: Option<&'t [Token]>,
    pub width: Option<&'t [Token]>,
    /// R's `byrow`, if the call has a keyword of R.
    pub fills_rows: Option<bool>,
    /// New names for the root, such as the `a` of `NumberField(f, 'a')`.
    pub names: Vec<Token>,
    /// Names that must be the variable of the value, such as the `x` of `Poly(f, x)`.
    pub variables: Vec<Token>,
}

impl<'t> Constructor<'t> {
    pub fn new(word: Token, role: Role) -> Self {
        let types = if matches!(role, Role::Integers | Role::Rationals) { vec![word] } else { Vec::new() };
        Constructor {
            word,
            role,
            types,
            height: None,
            width: None,
            fills_rows: None,
            names: Vec::new(),
            variables: Vec::new(),
        }
    }

    /// Takes a size, and says so, if it has room for one. `GL` takes only one: its second is the size of a finite
    /// field.
    pub fn add_size(&mut self, size: &'t [Token]) -> bool {
        match (self.role, self.height, self.width) {
            (Role::Matrix | Role::Reshape | Role::Diagonal | Role::Group, None, _) => {
                self.height = Some(size)
            }
            (Role::Matrix | Role::Reshape | Role::Diagonal, _, None) => self.width = Some(size),
            _ => return false,
        }
        true
    }
}

/// What the caller wants. It settles notation such as `(1 -2)`, which is a row in a matrix and −1 in a polynomial.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Expected {
    /// A number, which may be an entry of a list.
    Number,
    Matrix,
    Coefficients(CoefficientOrder),
    Polynomial,
    /// Elements of an algebra. Only these may hold radicals.
    Elements,
}

/// The variable of a text.
pub(super) struct Variable {
    pub name: String,
    /// Where it first occurs.
    pub token: Token,
    /// Whether it has an exponent anywhere. If not, the digit in a name such as `x2` may have been meant as one.
    pub is_raised: bool,
}

/// A name to which a statement has given a value.
pub(super) struct Definition<'t> {
    pub name: &'t str,
    pub term: Term<'t>,
    pub is_used: bool,
}

/// Writes a radical in terms of the x of the caller's algebra.
pub(crate) type Radicals<'t> = &'t dyn Fn(&Radical) -> Result<RationalFunction>;

/// The reading of one text. Its methods are spread over the files of the grammar, and call each other as its rules do.
pub(super) struct Reader<'t> {
    pub source: Source<'t>,
    pub expected: Expected,
    pub budget: Budget,
    /// How deep the recursion is. It is 0 in a whole statement.
    pub depth: usize,
    pub variable: Option<Variable>,
    /// What else the root of the polynomial is called.
    pub root_names: Vec<String>,
    pub definitions: Vec<Definition<'t>>,
    pub radicals: Option<Radicals<'t>>,
    pub radical_count: usize,
    pub evidence: Evidence,
}

/// What the notation so far shows about the text, and about the system that it is from.
#[derive(Default)]
pub(super) struct Evidence {
    /// It is NumPy, R, Mathematica or Maxima, where `*` and `^` act on each entry of a matrix.
    pub is_entrywise: bool,
    /// It has R's `c(…)`, so `matrix` fills columns.
    pub is_r: bool,
    /// It has made a polynomial of a list.
    pub has_coefficients: bool,
    /// The start of a list whose function reads it from the other end than the caller asks. `read_coefficients` refuses
    /// it.
    pub reversed_list: Option<Token>,
    /// It has `poly1d(…)` or `list(f)`. A further constructor would take that for a list, and may reverse it.
    pub has_listed_polynomial: bool,
    /// It has an ideal or an order by name, and so may have its own name for the root.
    pub has_own_root: bool,
}

impl<'t> Reader<'t> {
    pub fn new(text: &'t str, expected: Expected) -> Self {
        Reader {
            source: Source(text),
            expected,
            budget: Budget::default(),
            depth: 0,
            variable: None,
            root_names: Vec::new(),
            definitions: Vec::new(),
            radicals: None,
            radical_count: 0,
            evidence: Evidence::default(),
        }
    }

    pub fn allows_variable(&self) -> bool {
        matches!(self.expected, Expected::Polynomial | Expected::Elements)
    }

    /// The index of the latest definition of this name.
    pub fn definition(&self, name: Token) -> Option<usize> {
        self.definitions.iter().rposition(|definition| definition.name == self.source.spelling(name))
    }

    /// Does the arithmetic that these tokens ask for, and blames them if it fails.
    pub fn compute<T>(&mut self, tokens: &[Token], work: impl FnOnce(&mut Budget) -> Result<T>) -> Result<T> {
        work(&mut self.budget).map_err(|error| self.source.locate(tokens, error))
    }

    /// Reads a part of the text in which something else is expected.
    pub fn expecting<T>(
        &mut self,
        expected: Expected,
        read: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        let outer = std::mem::replace(&mut self.expected, expected);
        let result = read(self);
        self.expected = outer;
        result
    }
}
