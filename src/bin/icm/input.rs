//! From arguments and files to polynomials, orders and matrices.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use icm::text::{self, CoefficientOrder};
use icm::{
    Algebra, AnyIsogenyClass, Element, Error, FieldCache, Group, Ideal, IsogenyClass, MatrixClasses,
    ModuleClasses, Options, Order, Polynomial, Result, limits,
};

use crate::arguments::{Coefficients, OrderInput, PolynomialInput};
use crate::failure::{require_within_limit, unreadable, within};
use crate::remarks::{self, Remark, Topic};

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

/// What a list of generators says that it generates.
#[derive(PartialEq)]
enum Announced {
    Ring,
    Ideal,
}

/// What the words before the first bracket announce. The library reads the bare elements from either notation.
fn announced(generators: &str) -> Option<Announced> {
    let code = generators.lines().find(|line| !text::is_blank(line))?;
    let (head, rest) = code.split_at(code.find(['(', '[', '<']).unwrap_or(code.len()));
    // A label, a prompt or an owner is the user's own word: `order.ideal(2, x)`.
    let head = head.rsplit(['=', ':', '>', '.']).next()?;
    for word in head.split(|symbol: char| !symbol.is_alphabetic()) {
        match word.to_lowercase().as_str() {
            "ideal" | "fractionalideal" => return Some(Announced::Ideal),
            "order" => return Some(Announced::Ring),
            "z" | "zz" | "ℤ" if rest.starts_with('[') => return Some(Announced::Ring),
            _ => {}
        }
    }
    None
}

/// The ideal of `order` with these generators.
pub fn ideal(order: &Order, generators: &str, options: &Options) -> Result<Ideal> {
    let read = || {
        if announced(generators) == Some(Announced::Ring) {
            return Err(Error::BadInput(
                "this names a ring, whose generators span another ideal; give a basis of it, as in 1, x/2"
                    .into(),
            ));
        }
        order.parse_ideal(generators)
    };
    options.apply(read).map_err(|error| within("the ideal", error))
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
    pub remark: Remark<'a>,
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
        remarks::on_variable(self.polynomial, self.remark);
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
            if announced(text) == Some(Announced::Ideal) {
                return Err(Error::BadInput(
                    "this names an ideal; give generators of the ring, as in x, 3/x".into(),
                ));
            }
            // The user's come first, so that a message numbers them as the user does.
            Order::generated_by(algebra, &[&algebra.parse_generators(text)?, known].concat())
        };
        let order =
            generators.map_or_else(|| Ok(Order::new(algebra)), |text| options.apply(|| generated(text)));
        let order = order.map_err(|error| within("the order", error))?;
        remarks::on_root(algebra, self.remark);
        if generators.is_none() && !self.is_maximal {
            remarks::on_field(&order, options, self.remark);
        }
        if self.is_maximal { order.maximal_order(options) } else { Ok(order) }
    }

    /// The order in Q[x]/(f), and f. If `may_repeat` and f is monic, the algebra is that of its radical.
    fn read(self, may_repeat: bool, options: &Options) -> Result<(Order, Option<Polynomial>)> {
        if !self.matrices.is_empty() {
            return Ok((self.order_in(&self.matrix_algebra(options)?, &[], None, options)?, None));
        }
        let (text, mut usual) = options.apply(|| self.expression())?;
        let is_named = self.generators.is_some() || self.is_maximal;
        let (algebra, polynomial) =
            options.apply(|| match may_repeat.then(|| Algebra::parse_radical(&text)) {
                Some(Ok((algebra, polynomial))) => Ok((algebra, Some(polynomial))),
                _ if is_named => Ok((Algebra::parse(&text)?, None)),
                _ => {
                    let order = Order::parse(&text)?;
                    // Z[√2, √3] is larger than its Z[x].
                    if order != Order::new(order.algebra()) {
                        usual = Some(order.as_ideal().to_string());
                    }
                    Ok((order.algebra().clone(), None))
                }
            })?;
        let generators = self.generators.or(usual.as_deref());
        Ok((self.order_in(&self.cached(algebra), &[], generators, options)?, polynomial))
    }

    fn matrix_algebra(self, options: &Options) -> Result<Algebra> {
        let read = |(number, argument): (usize, &String)| {
            matrix(argument, &format!("matrix {number}"), text::read_matrix)
        };
        let matrices = (1..).zip(self.matrices).map(read).collect::<Result<Vec<_>>>()?;
        let (order, basis) = options.apply(|| Order::from_matrices(&matrices))?;
        let basis = Vec::from_iter(basis.iter().map(ToString::to_string)).join(", ");
        (self.remark)(Topic::Basis, &format!("coordinates refer to the basis {basis}"));
        Ok(order.algebra().clone())
    }

    pub fn order(self, options: &Options) -> Result<Order> {
        Ok(self.read(false, options)?.0)
    }

    /// With no ranks, they are the multiplicities of the factors.
    pub fn modules(self, ranks: Option<&[usize]>, options: &Options) -> Result<ModuleClasses> {
        for &rank in ranks.unwrap_or_default() {
            require_within_limit("the rank", &rank.into(), limits::RANK)?;
        }
        let (order, polynomial) = self.read(ranks.is_none(), options)?;
        match (ranks, polynomial) {
            (Some(&[rank]), _) => order.module_classes(rank, options),
            (Some(ranks), _) => order.module_classes_with_ranks(ranks, options),
            (None, Some(polynomial)) => order
                .module_classes_with_ranks(&order.algebra().multiplicities(&polynomial, options)?, options),
            (None, None) => order.module_classes(1, options),
        }
    }

    /// For counts with the points over this extension.
    pub fn isogeny_class(self, extension: usize, options: &Options) -> Result<AnyIsogenyClass> {
        let (algebra, polynomial) = self.weil_polynomial(options)?;
        AnyIsogenyClass::check_limits(&polynomial, 1, extension, options)?;
        AnyIsogenyClass::new(&algebra, &polynomial, options)
    }

    /// The same, but it refuses a class whose varieties are not ideal classes.
    pub fn ideal_classes(self, options: &Options) -> Result<IsogenyClass> {
        let (algebra, polynomial) = self.weil_polynomial(options)?;
        IsogenyClass::check(&polynomial, options)?;
        IsogenyClass::new(&algebra, options)
    }

    /// With the algebra of its distinct factors.
    fn weil_polynomial(self, options: &Options) -> Result<(Algebra, Polynomial)> {
        if self.generators.is_some() {
            return Err(Error::BadInput("varieties take no order: theirs is Z[x, q/x]".into()));
        }
        let (algebra, polynomial) =
            options.apply(|| Algebra::parse_weil_polynomial(&self.expression()?.0))?;
        Ok((self.cached(algebra), polynomial))
    }

    /// Why the ideal classes of `order`, which this text names, are not the varieties of its isogeny class.
    /// `None` if they are, or if it names no isogeny class.
    pub fn caveat(self, order: &Order, options: &Options) -> Result<Option<String>> {
        if !matches!(self.notation, Notation::IsogenyClass) {
            return Ok(None);
        }
        let (polynomial, usual) = self.notation.read(self.polynomial)?;
        let cause = match IsogenyClass::check(&polynomial, options) {
            Ok(()) => {
                let is_named = self.generators.is_some() || self.is_maximal;
                let usual_text = OrderText { is_maximal: false, ..self };
                if !is_named
                    || *order == usual_text.order_in(order.algebra(), &[], usual.as_deref(), options)?
                {
                    return Ok(None);
                }
                "the varieties of the class are the ideal classes of Z[x, q/x], and this is another order"
                    .into()
            }
            Err(Error::BadInput(cause)) => cause,
            Err(error) => return Err(error),
        };
        Ok(Some(format!("this is not a number of varieties: {cause}")))
    }

    /// The matrices on which the order acts. x is always in it.
    pub fn matrices(self, group: Group, options: &Options) -> Result<MatrixClasses> {
        let (text, usual) = options.apply(|| self.expression())?;
        let (algebra, polynomial) = options.apply(|| Algebra::parse_radical(&text))?;
        let algebra = self.cached(algebra);
        let generators = self.generators.or(usual.as_deref());
        let order = self.order_in(&algebra, &algebra.parse_elements("x")?, generators, options)?;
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
            remark: &remarks::print,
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

/// Whether the text starts as a JSON object does, and not as a list of Mathematica's.
pub fn is_object(text: &str) -> bool {
    text.strip_prefix('{').is_some_and(|rest| rest.trim_start().starts_with(['"', '\'', '}']))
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
