//! The algebra K and the arithmetic of its coordinates.

use std::fmt;
use std::sync::Arc;

use super::table::Table;
use super::{FieldCache, MaximalOrder};
use crate::arithmetic::{Integer, Matrix, Polynomial, Radical, RationalMatrix, content, convolution};
use crate::budget::RationalFunction;
use crate::pari::{self, KnownPrimes};
use crate::runtime::{Error, Lazy, Options, Result, guarded, limits, require, run};

/// A finite product K of number fields, with the basis in which all coordinates are given.
///
/// For Q\[x\]/(f) the basis is 1, x, x², ...; for a product of these it is their bases in turn; and
/// for a multiplication table it is the table's. Clones are cheap, and share the maximal order and
/// the class groups once those are known. Algebras with the same definition are equal.
#[derive(Clone)]
pub struct Algebra(Arc<Handle>);

/// A reference count of its own, for [`Algebra::for_one_thread`].
struct Handle {
    data: Arc<Data>,
}

struct Data {
    /// K is isomorphic to the product of the Q[x]/(f).
    polynomials: Vec<Polynomial>,
    table: Option<Table>,
    degree: usize,
    variable: Variable,
    cache: Option<FieldCache>,
    known_primes: KnownPrimes,
    trace_form: Lazy<Matrix>,
    trace_form_inverse: Lazy<RationalMatrix>,
    maximal_order: Lazy<MaximalOrder>,
}

/// How text refers to the root of the polynomial, and what the text that named the algebra said of it.
#[derive(Clone)]
pub(super) struct Variable {
    /// Besides `x`.
    pub names: Vec<String>,
    /// The root is this multiple of the x of text.
    pub scale: Integer,
    /// Whether a field was named.
    pub is_field: bool,
    /// For a name such as Z\[√2, √3\]: the text of x, the numbers in the brackets, and the radicals that lie in the
    /// algebra.
    pub description: Option<String>,
    pub adjoined: Vec<RationalFunction>,
    pub radicals: Vec<(Radical, RationalFunction)>,
}

impl Default for Variable {
    fn default() -> Variable {
        Variable {
            names: Vec::new(),
            scale: Integer::ONE,
            is_field: false,
            description: None,
            adjoined: Vec::new(),
            radicals: Vec::new(),
        }
    }
}

impl Algebra {
    /// Q\[x\]/(f), for f square-free, and monic up to a constant factor.
    pub fn new(polynomial: &Polynomial) -> Result<Algebra> {
        Algebra::product(std::slice::from_ref(polynomial))
    }

    /// Q\[x\]/(g), for the product g of the distinct factors of a monic polynomial.
    pub fn radical(polynomial: &Polynomial) -> Result<Algebra> {
        Ok(Algebra::assemble(vec![radical(polynomial)?], None, None, None))
    }

    /// The product of the Q\[x\]/(f), each f as for [`new`](Self::new). They may repeat.
    pub fn product(polynomials: &[Polynomial]) -> Result<Algebra> {
        require!(!polynomials.is_empty(), "the list of polynomials is empty");
        limits::check("the degree", polynomials.iter().map(Polynomial::degree).sum(), limits::DEGREE)?;
        let polynomials = polynomials.iter().map(monic).collect::<Result<Vec<_>>>()?;
        guarded(|| polynomials.iter().try_for_each(require_square_free))?;
        Ok(Algebra::assemble(polynomials, None, None, None))
    }

    /// The same algebra, taking its number fields from `cache` and leaving new ones there.
    pub fn with_cache(&self, cache: &FieldCache) -> Algebra {
        let Data { polynomials, table, variable, .. } = self.data();
        Algebra::assemble(polynomials.clone(), table.clone(), Some(variable.clone()), Some(cache.clone()))
    }

    pub(super) fn assemble(
        polynomials: Vec<Polynomial>,
        table: Option<Table>,
        variable: Option<Variable>,
        cache: Option<FieldCache>,
    ) -> Algebra {
        let data = Arc::new(Data {
            degree: polynomials.iter().map(Polynomial::degree).sum(),
            polynomials,
            table,
            variable: variable.unwrap_or_default(),
            known_primes: cache.as_ref().map(|cache| cache.primes.clone()).unwrap_or_default(),
            cache,
            trace_form: Lazy::default(),
            trace_form_inverse: Lazy::default(),
            maximal_order: Lazy::default(),
        });
        Algebra(Arc::new(Handle { data }))
    }

    fn data(&self) -> &Data {
        &self.0.data
    }

    /// A clone whose own clones touch no shared counter. Threads that each make millions of ideals
    /// would otherwise fight over one.
    pub(crate) fn for_one_thread(&self) -> Algebra {
        Algebra(Arc::new(Handle { data: self.0.data.clone() }))
    }

    /// The dimension over Q.
    pub fn degree(&self) -> usize {
        self.data().degree
    }

    /// f, if this algebra was made as Q\[x\]/(f).
    pub fn polynomial(&self) -> Option<&Polynomial> {
        match (&self.data().polynomials[..], &self.data().table) {
            ([polynomial], None) => Some(polynomial),
            _ => None,
        }
    }

    /// 1, unless the algebra was [parsed](Self::parse) from a polynomial whose root x is not integral. Then it is the
    /// leading coefficient a, once the coefficients are coprime integers. Coordinates, the
    /// [polynomial](Self::polynomial) and the [fields](Self::fields) refer to ax, and text to x.
    pub fn scale(&self) -> &Integer {
        &self.variable().scale
    }

    /// An irreducible polynomial for each number field, in the order in which ranks of modules are given. For
    /// Q\[x\]/(f) these are the factors of f, by increasing degree.
    pub fn fields(&self, options: &Options) -> Result<Vec<Polynomial>> {
        run(options, || Ok(self.factors().concat()))
    }

    /// The irreducible factors of each polynomial.
    pub(crate) fn factors(&self) -> Vec<Vec<Polynomial>> {
        let factors = |f| pari::factor_polynomial(f).into_iter().map(|(factor, _)| factor).collect();
        self.data().polynomials.iter().map(factors).collect()
    }

    /// How often the polynomial of each of the [fields](Self::fields) divides a monic polynomial.
    pub fn multiplicities(&self, polynomial: &Polynomial, options: &Options) -> Result<Vec<usize>> {
        polynomial.require_monic()?;
        run(options, || Ok(self.factor_multiplicities(polynomial)))
    }

    pub(crate) fn factor_multiplicities(&self, polynomial: &Polynomial) -> Vec<usize> {
        let factors = pari::factor_polynomial(polynomial);
        let multiplicity =
            |field| factors.iter().find(|(factor, _)| factor == field).map_or(0, |(_, count)| *count);
        self.factors().concat().iter().map(multiplicity).collect()
    }

    pub(crate) fn require_same(&self, other: &Algebra) -> Result<()> {
        require!(self == other, "the arguments lie in different algebras, {self} and {other}");
        Ok(())
    }

    pub(super) fn variable(&self) -> &Variable {
        &self.data().variable
    }

    pub(super) fn table(&self) -> Option<&Table> {
        self.data().table.as_ref()
    }

    pub(crate) fn multiplication_table(&self) -> Option<&[Matrix]> {
        self.table().map(|table| &table.products[..])
    }

    /// Each polynomial, with the positions of its powers of x.
    pub(crate) fn pieces(&self) -> impl Iterator<Item = (&Polynomial, std::ops::Range<usize>)> {
        self.data().polynomials.iter().scan(0, |end, polynomial| {
            *end += polynomial.degree();
            Some((polynomial, *end - polynomial.degree()..*end))
        })
    }

    pub(crate) fn maximal_order(&self) -> &MaximalOrder {
        let data = self.data();
        let compute = || {
            let cache =
                data.cache.clone().unwrap_or_else(|| FieldCache::unbounded(data.known_primes.clone()));
            MaximalOrder::new(&data.polynomials, self.table(), &cache)
        };
        data.maximal_order.get(compute).certified()
    }

    pub(super) fn set_maximal_order(&self, maximal_order: MaximalOrder) {
        self.data().maximal_order.get(|| maximal_order);
    }

    /// Numbers that belong to this algebra are factored through these, since they share their large primes.
    pub(crate) fn known_primes(&self) -> &KnownPrimes {
        &self.data().known_primes
    }

    pub(crate) fn one(&self) -> Vec<Integer> {
        if let Some(table) = self.table() {
            return table.one.clone();
        }
        let mut one = vec![Integer::ZERO; self.degree()];
        self.pieces().for_each(|(_, range)| one[range.start] = Integer::ONE);
        one
    }

    pub(crate) fn multiply(&self, a: &[Integer], b: &[Integer]) -> Vec<Integer> {
        if self.table().is_some() {
            return self.multiplication_matrix(a).image(b);
        }
        self.pieces().flat_map(|(f, range)| f.remainder(convolution(&a[range.clone()], &b[range]))).collect()
    }

    /// The product with the x of each factor. A table has no x.
    pub(crate) fn times_x(&self, element: &[Integer]) -> Option<Vec<Integer>> {
        self.table()
            .is_none()
            .then(|| self.pieces().flat_map(|(f, range)| f.times_root(&element[range])).collect())
    }

    /// Row i is the product of `element` and basis element i.
    pub(crate) fn multiplication_matrix(&self, element: &[Integer]) -> Matrix {
        if let Some(table) = self.table() {
            return table.multiplication_matrix(element);
        }
        let block = |(f, range): (&Polynomial, std::ops::Range<usize>)| {
            let multiples =
                std::iter::successors(Some(element[range].to_vec()), |row| Some(f.times_root(row)));
            Matrix::with_rows(f.degree(), multiples.take(f.degree()))
        };
        Matrix::block_diagonal(&self.pieces().map(block).collect::<Vec<_>>())
    }

    /// The traces of the products of two basis elements.
    pub(crate) fn trace_form(&self) -> &Matrix {
        self.data().trace_form.get(|| match self.table() {
            Some(table) => table.trace_form.clone(),
            None => {
                Matrix::block_diagonal(&self.data().polynomials.iter().map(power_sums).collect::<Vec<_>>())
            }
        })
    }

    pub(crate) fn trace_form_inverse(&self) -> &RationalMatrix {
        self.data().trace_form_inverse.get(|| self.trace_form().inverse().expect("the algebra is separable"))
    }

    /// The inverse Gram matrix of a cheap pairing (a, b) ↦ Tr(c a b). For polynomials c = 1/f'(x),
    /// and by Euler's lemma the matrix holds just the coefficients of f.
    pub(crate) fn pairing_inverse(&self) -> RationalMatrix {
        if self.table().is_some() {
            return self.trace_form_inverse().clone();
        }
        let hankel = |f: &Polynomial| {
            Matrix::from_fn(f.degree(), f.degree(), |i, j| {
                f.coefficients().get(i + j + 1).cloned().unwrap_or_default()
            })
        };
        Matrix::block_diagonal(&Vec::from_iter(self.data().polynomials.iter().map(hankel))).into()
    }
}

/// The matrix of the Tr(x^(i + j)), by Newton's identities.
fn power_sums(f: &Polynomial) -> Matrix {
    let degree = f.degree();
    let coefficients = f.coefficients();
    let mut sums = vec![Integer::from(degree)];
    for k in 1..2 * degree - 1 {
        let term = |i: usize| {
            &coefficients[degree - i] * if i == k { Integer::from(k) } else { sums[k - i].clone() }
        };
        sums.push(-(1..=k.min(degree)).map(term).sum::<Integer>());
    }
    Matrix::from_fn(degree, degree, |i, j| sums[i + j].clone())
}

pub(super) fn radical(polynomial: &Polynomial) -> Result<Polynomial> {
    polynomial.require_monic()?;
    guarded(|| Ok(pari::radical(polynomial)))
}

/// The multiple with coprime coefficients and a positive leading one, and that one. A constant stays as it is.
pub(super) fn primitive(polynomial: &Polynomial) -> (Polynomial, Integer) {
    let coefficients @ [_, .., leading] = polynomial.coefficients() else {
        return (polynomial.clone(), Integer::ONE);
    };
    let common = content(leading, coefficients);
    let common = if leading.is_negative() { -common } else { common };
    (
        Polynomial::from_coefficients(coefficients.iter().map(|c| c.divided_by(&common))),
        leading.divided_by(&common),
    )
}

/// The monic polynomial over Z of which this is a multiple.
pub(super) fn monic(polynomial: &Polynomial) -> Result<Polynomial> {
    let (polynomial, leading) = primitive(polynomial);
    if let Some(odd) = polynomial.coefficients().iter().rfind(|c| !leading.divides(c)) {
        let degree = polynomial.degree();
        let common = leading.gcd(odd);
        return Err(Error::BadInput(format!(
            "the polynomial is not monic: the coefficient of x^{degree} is {leading} in {}, and division leaves {}/{}",
            polynomial.abbreviated(),
            odd.divided_by(&common),
            leading.divided_by(&common)
        )));
    }
    polynomial.require_monic().map(|()| polynomial)
}

pub(super) fn require_square_free(polynomial: &Polynomial) -> Result<()> {
    let repeated = pari::repeated_part(polynomial);
    require!(
        repeated.degree() == 0,
        "the polynomial is not square-free: it has the repeated factor {}",
        pari::factor_polynomial(&repeated)[0].0.abbreviated()
    );
    Ok(())
}

impl PartialEq for Algebra {
    fn eq(&self, other: &Algebra) -> bool {
        std::ptr::eq(self.data(), other.data())
            || (self.data().polynomials == other.data().polynomials
                && self.data().table == other.data().table
                && self.scale() == other.scale())
    }
}

impl Eq for Algebra {}

impl fmt::Display for Algebra {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        if self.table().is_some() {
            return write!(formatter, "an algebra of degree {} given by a table", self.degree());
        }
        let factors: Vec<String> = self
            .data()
            .polynomials
            .iter()
            .map(|f| format!("Q[x]/({})", self.unscaled(f).abbreviated()))
            .collect();
        formatter.write_str(&factors.join(" x "))
    }
}

impl fmt::Debug for Algebra {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
