//! From arguments and files to polynomials, orders and matrices.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use icm::text::{self, CoefficientOrder};
use icm::{
    Algebra, Element, Error, FieldCache, Group, Integer, IsogenyClass, MatrixClasses, ModuleClasses, Options,
    Order, Polynomial, Result, limits,
};

use crate::arguments::{Coefficients, OrderInput, PolynomialInput};
use crate::failure::{remark, unreadable, within};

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

    /// What a table would call its column.
    pub fn header(self) -> &'static str {
        if matches!(self, Notation::IsogenyClass) { "label" } else { "polynomial" }
    }

    /// The polynomial, and the generators of the order that goes with it if that is not Z[x].
    pub fn read(self, text: &str) -> Result<(Polynomial, Option<String>)> {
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
}

/// `ax^2 + 1` is a polynomial in `ax`, which its author may not have meant.
pub fn remark_on_variable(polynomial: &str, remark: &dyn Fn(&str)) {
    if let Some(name) = text::doubtful_variable(polynomial) {
        remark(&format!("`{name}` is taken for the variable, and printed as x"));
    }
}

/// What names an order, in the arguments or on a line of a batch.
#[derive(Clone, Copy)]
pub struct OrderText<'a> {
    pub notation: Notation,
    pub polynomial: &'a str,
    pub generators: Option<&'a str>,
    pub is_maximal: bool,
    /// If there are any, they stand in place of the polynomial.
    pub matrices: &'a [String],
    pub cache: Option<&'a FieldCache>,
    /// Tells the user how the text was taken.
    pub remark: &'a dyn Fn(&str),
}

impl OrderText<'_> {
    /// The polynomial as an expression, and the generators of the order that goes with it if that is not Z[x].
    fn expression(self) -> Result<(String, Option<String>)> {
        if !matches!(self.notation, Notation::Expression) {
            return self
                .notation
                .read(self.polynomial)
                .map(|(polynomial, usual)| (polynomial.to_string(), usual));
        }
        remark_on_variable(self.polynomial, self.remark);
        Ok((self.polynomial.into(), None))
    }

    fn cached(self, algebra: Algebra) -> Algebra {
        self.cache.map_or(algebra.clone(), |cache| algebra.with_cache(cache))
    }

    /// The order that `generators` name together with `known`, or Z[x] for none, or else the maximal order.
    fn order_in(
        self,
        algebra: &Algebra,
        known: &[Element],
        generators: Option<&str>,
        options: &Options,
    ) -> Result<Order> {
        let generated = |text: &str| {
            if matches!(self.notation, Notation::Coefficients(Coefficients::ConstantLast))
                && algebra.parse_elements(text).is_err()
                && algebra.parse_generators(text).is_ok()
            {
                return Err(Error::BadInput(
                    "rows start at the constant term, unlike the polynomial; write the generators in x"
                        .into(),
                ));
            }
            Order::generated_by(algebra, &[known, &algebra.parse_generators(text)?].concat())
        };
        let order =
            generators.map_or_else(|| Ok(Order::new(algebra)), |text| options.apply(|| generated(text)));
        let order = order.map_err(|error| within("the order", error))?;
        if self.is_maximal { order.maximal_order(options) } else { Ok(order) }
    }

    /// The order in Q[x]/(f), and f. If `may_repeat` and f is monic, the algebra is that of its radical.
    fn read(self, may_repeat: bool, options: &Options) -> Result<(Order, Option<Polynomial>)> {
        if !self.matrices.is_empty() {
            return Ok((self.order_in(&self.matrix_algebra(options)?, &[], None, options)?, None));
        }
        let (text, usual) = options.apply(|| self.expression())?;
        let is_named = self.generators.is_some() || self.is_maximal;
        let (algebra, polynomial) =
            options.apply(|| match may_repeat.then(|| Algebra::parse_radical(&text)) {
                Some(Ok((algebra, polynomial))) => Ok((algebra, Some(polynomial))),
                _ if is_named => Ok((Algebra::parse(&text)?, None)),
                Some(Err(error)) => Err(error),
                None => Ok((Order::parse(&text)?.algebra().clone(), None)),
            })?;
        let generators = self.generators.or(usual.as_deref());
        let order = self.order_in(&self.cached(algebra), &[], generators, options)?;
        if let (None, scale) = (self.cache, order.algebra().scale())
            && *scale != Integer::ONE
        {
            (self.remark)(&format!(
                "x is not integral, so coordinates in JSON refer to the powers of {scale}x"
            ));
        }
        Ok((order, polynomial))
    }

    fn matrix_algebra(self, options: &Options) -> Result<Algebra> {
        let read = |(number, argument): (usize, &String)| {
            matrix(argument, &format!("matrix {number}"), text::read_matrix)
        };
        let matrices = (1..).zip(self.matrices).map(read).collect::<Result<Vec<_>>>()?;
        let (order, basis) = options.apply(|| Order::from_matrices(&matrices))?;
        let basis = Vec::from_iter(basis.iter().map(ToString::to_string)).join(", ");
        (self.remark)(&format!("coordinates refer to the basis {basis}"));
        Ok(order.algebra().clone())
    }

    pub fn order(self, options: &Options) -> Result<Order> {
        Ok(self.read(false, options)?.0)
    }

    /// With no ranks, they are the multiplicities of the factors.
    pub fn modules(self, ranks: Option<&[usize]>, options: &Options) -> Result<ModuleClasses> {
        let (order, polynomial) = self.read(ranks.is_none(), options)?;
        match (ranks, polynomial) {
            (Some(&[rank]), _) => order.module_classes(rank, options),
            (Some(ranks), _) => order.module_classes_with_ranks(ranks, options),
            (None, Some(polynomial)) => order
                .module_classes_with_ranks(&order.algebra().multiplicities(&polynomial, options)?, options),
            (None, None) => order.module_classes(1, options),
        }
    }

    pub fn isogeny_class(self, options: &Options) -> Result<IsogenyClass> {
        if self.generators.is_some() {
            return Err(Error::BadInput("varieties take no order: theirs is Z[x, q/x]".into()));
        }
        let (algebra, polynomial) = options.apply(|| Algebra::parse_radical(&self.expression()?.0))?;
        IsogenyClass::check(&polynomial, options)?;
        IsogenyClass::new(&self.cached(algebra), options)
    }

    /// x is always integral, and an isogeny class gives only its polynomial.
    pub fn matrices(self, group: Group, options: &Options) -> Result<MatrixClasses> {
        let (algebra, polynomial) = options.apply(|| Algebra::parse_radical(&self.expression()?.0))?;
        let algebra = self.cached(algebra);
        let order = self.order_in(&algebra, &algebra.parse_elements("x")?, self.generators, options)?;
        MatrixClasses::over(group, &polynomial, &order, options)
    }
}

impl PolynomialInput {
    pub fn with_generators<'a>(&'a self, generators: Option<&'a str>) -> OrderText<'a> {
        let polynomial =
            [&self.lmfdb, &self.discriminant, &self.polynomial].into_iter().find_map(Option::as_deref);
        OrderText {
            notation: Notation::new(self.coefficients, self.lmfdb.is_some()),
            polynomial: polynomial.unwrap_or_default(),
            generators,
            is_maximal: self.maximal,
            matrices: &[],
            cache: None,
            remark: &remark,
        }
    }
}

impl OrderInput {
    pub fn text(&self) -> OrderText<'_> {
        OrderText { matrices: &self.matrix, ..self.polynomial.with_generators(self.order.as_deref()) }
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
