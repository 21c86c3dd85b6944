//! From arguments and files to polynomials, orders and matrices.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use icm::text::{self, CoefficientOrder};
use icm::{Algebra, Error, FieldCache, Matrix, Options, Order, Polynomial, Result, limits};

use crate::arguments::{Coefficients, OrderInput, PolynomialInput};
use crate::failure::{unreadable, within};

/// How the text of a polynomial is to be read.
#[derive(Clone, Copy)]
pub enum Notation {
    Expression,
    Coefficients(Coefficients),
    IsogenyClass,
}

impl Notation {
    pub fn new(coefficients: Option<Coefficients>, lmfdb: bool) -> Notation {
        if lmfdb {
            Notation::IsogenyClass
        } else {
            coefficients.map_or(Notation::Expression, Notation::Coefficients)
        }
    }

    /// As the options spell it. The usual notation has no name.
    pub fn name(self) -> Option<&'static str> {
        match self {
            Notation::Expression => None,
            Notation::Coefficients(Coefficients::ConstantFirst) => Some("constant-first"),
            Notation::Coefficients(Coefficients::ConstantLast) => Some("constant-last"),
            Notation::IsogenyClass => Some("lmfdb"),
        }
    }

    /// The polynomial, and the generators of the order that goes with it if that is not Z[x].
    fn read(self, text: &str) -> Result<(Polynomial, Option<String>)> {
        let list = |order| Ok((text::read_coefficients(text, order)?, None));
        match self {
            Notation::Expression => Ok((text::read_polynomial(text)?, None)),
            Notation::Coefficients(Coefficients::ConstantFirst) => list(CoefficientOrder::ConstantFirst),
            Notation::Coefficients(Coefficients::ConstantLast) => list(CoefficientOrder::ConstantLast),
            Notation::IsogenyClass => {
                text::read_isogeny_class(text).map(|(polynomial, q)| (polynomial, Some(format!("x, {q}/x"))))
            }
        }
    }

    pub fn order(
        self,
        text: &str,
        generators: Option<&str>,
        cache: Option<&FieldCache>,
        options: &Options,
    ) -> Result<Order> {
        options.apply(|| {
            let (algebra, usual) = match self {
                Notation::Expression => (Algebra::parse(text)?, None),
                _ => {
                    self.read(text).and_then(|(polynomial, usual)| Ok((Algebra::new(&polynomial)?, usual)))?
                }
            };
            let algebra = cache.map_or(algebra.clone(), |cache| algebra.with_cache(cache));
            let Some(generators) = generators.or(usual.as_deref()) else { return Ok(Order::new(&algebra)) };
            let order = algebra
                .parse_elements(generators)
                .and_then(|generators| Order::generated_by(&algebra, &generators));
            order.map_err(|error| within("the order", error))
        })
    }
}

impl PolynomialInput {
    fn source(&self) -> (Notation, &str) {
        let text = self.lmfdb.as_ref().or(self.polynomial.as_ref()).expect("clap requires one of the two");
        (Notation::new(self.coefficients, self.lmfdb.is_some()), text)
    }

    pub fn read(&self) -> Result<Polynomial> {
        let (notation, text) = self.source();
        Ok(notation.read(text)?.0)
    }
}

impl OrderInput {
    pub fn read(&self, options: &Options) -> Result<Order> {
        let (notation, text) = self.polynomial.source();
        notation.order(text, self.order.as_deref(), None, options)
    }
}

/// A file, or standard input for `-`.
pub fn open(path: &Path) -> Result<Box<dyn Read + Send>> {
    if path == Path::new("-") {
        return Ok(Box::new(io::stdin()));
    }
    Ok(Box::new(File::open(path).map_err(|error| unreadable(path, &error))?))
}

/// The matrix in the file with this name, or else the one that the argument spells out.
pub fn matrix(argument: &str, name: &str) -> Result<Matrix> {
    let path = Path::new(argument);
    if argument != "-" && !path.exists() {
        let could_be_a_name = !argument.is_empty()
            && !argument.contains(|symbol: char| "[({;,\\".contains(symbol) || symbol.is_whitespace());
        let place = if could_be_a_name {
            format!("{name}: there is no file {path:?}, and as a matrix")
        } else {
            name.into()
        };
        return text::read_matrix(argument).map_err(|error| within(&place, error));
    }
    let mut bytes = Vec::new();
    open(path)?
        .take(limits::TEXT_BYTES as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() > limits::TEXT_BYTES {
        return Err(Error::LimitReached(format!(
            "{path:?} is longer than the limit of {} bytes",
            limits::TEXT_BYTES
        )));
    }
    text::decode(&bytes)
        .and_then(|text| text::read_matrix(&text))
        .map_err(|error| within(&format!("{path:?}"), error))
}
