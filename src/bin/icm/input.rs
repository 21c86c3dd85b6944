//! From arguments and files to polynomials, orders and matrices.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use icm::text::{self, CoefficientOrder};
use icm::{
    Algebra, Error, FieldCache, Group, MatrixClasses, ModuleClasses, Options, Order, Polynomial, Result,
    limits,
};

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

    /// Q[x]/(f), with f, and the generators of the order that goes with it. If `may_repeat`, f is replaced by
    /// its radical in the algebra.
    fn algebra(self, text: &str, may_repeat: bool) -> Result<(Algebra, Polynomial, Option<String>)> {
        let (polynomial, usual) = self.read(text)?;
        let algebra = match (self, may_repeat) {
            (Notation::Expression, false) => Algebra::parse(text)?,
            (Notation::Expression, true) => Algebra::parse_radical(text)?.0,
            (_, false) => Algebra::new(&polynomial)?,
            (_, true) => Algebra::radical(&polynomial)?,
        };
        Ok((algebra, polynomial, usual))
    }
}

/// What names an order, in the arguments or on a line of a batch.
#[derive(Clone, Copy)]
pub struct OrderText<'a> {
    pub notation: Notation,
    pub polynomial: &'a str,
    pub generators: Option<&'a str>,
    pub cache: Option<&'a FieldCache>,
}

impl OrderText<'_> {
    fn read(self, may_repeat: bool, options: &Options) -> Result<(Order, Polynomial)> {
        options.apply(|| {
            let (algebra, polynomial, usual) = self.notation.algebra(self.polynomial, may_repeat)?;
            let algebra = self.cache.map_or(algebra.clone(), |cache| algebra.with_cache(cache));
            let order = match self.generators.or(usual.as_deref()) {
                None => Ok(Order::new(&algebra)),
                Some(text) => {
                    algebra.parse_elements(text).and_then(|elements| Order::generated_by(&algebra, &elements))
                }
            };
            Ok((order.map_err(|error| within("the order", error))?, polynomial))
        })
    }

    pub fn order(self, options: &Options) -> Result<Order> {
        Ok(self.read(false, options)?.0)
    }

    /// With no ranks, they are the multiplicities of the factors.
    pub fn modules(self, ranks: Option<&[usize]>, options: &Options) -> Result<ModuleClasses> {
        let (order, polynomial) = self.read(ranks.is_none(), options)?;
        match ranks {
            Some(&[rank]) => order.module_classes(rank, options),
            Some(ranks) => order.module_classes_with_ranks(ranks, options),
            None => order
                .module_classes_with_ranks(&order.algebra().multiplicities(&polynomial, options)?, options),
        }
    }

    /// x is always integral, and an isogeny class gives only its polynomial.
    pub fn matrices(self, group: Group, options: &Options) -> Result<MatrixClasses> {
        let (order, polynomial) = OrderText { generators: Some("x"), ..self }.read(true, options)?;
        let enlarged = |text| {
            let elements =
                [order.algebra().parse_elements("x")?, order.algebra().parse_elements(text)?].concat();
            Order::generated_by(order.algebra(), &elements)
        };
        let larger = self
            .generators
            .map(|text| options.apply(|| enlarged(text)).map_err(|error| within("the order", error)));
        MatrixClasses::over(group, &polynomial, &larger.unwrap_or(Ok(order))?, options)
    }
}

impl PolynomialInput {
    pub fn with_generators<'a>(&'a self, generators: Option<&'a str>) -> OrderText<'a> {
        let polynomial =
            self.lmfdb.as_ref().or(self.polynomial.as_ref()).expect("clap requires one of the two");
        OrderText {
            notation: Notation::new(self.coefficients, self.lmfdb.is_some()),
            polynomial,
            generators,
            cache: None,
        }
    }
}

impl OrderInput {
    pub fn text(&self) -> OrderText<'_> {
        self.polynomial.with_generators(self.order.as_deref())
    }

    pub fn read(&self, options: &Options) -> Result<Order> {
        self.text().order(options)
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
pub fn matrix<T>(argument: &str, name: &str, read: fn(&str) -> Result<T>) -> Result<T> {
    let path = Path::new(argument);
    if argument != "-" && !path.exists() {
        let could_be_a_name = !argument.is_empty()
            && !argument.contains(|symbol: char| "[({;,\\".contains(symbol) || symbol.is_whitespace());
        let place = if could_be_a_name {
            format!("{name}: there is no file {path:?}, and as a matrix")
        } else {
            name.into()
        };
        return read(argument).map_err(|error| within(&place, error));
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
    text::decode(&bytes).and_then(|text| read(&text)).map_err(|error| within(&format!("{path:?}"), error))
}
