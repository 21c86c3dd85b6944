//! Orders: how to make one, and what follows from lattice arithmetic and the maximal order.

use std::fmt;

use super::from_matrices::{algebra_from_matrices, algebra_from_table};
use super::operators::check_digits_of_power;
use super::{Algebra, Element, Ideal, Lattice};
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix, power};
use crate::pari;
use crate::runtime::{Error, Options, Result, guarded, require, run};

/// An order R: a subring of full rank in an [`Algebra`].
///
/// ```
/// use icm::{Algebra, Options, Order};
/// let algebra = Algebra::parse("x^4 + 6x^2 + 25")?;
/// let order = Order::generated_by(&algebra, &algebra.parse_elements("x, 5/x")?)?;
/// assert_eq!(order.index(&Options::default())?, 64.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Order(Ideal);

impl Order {
    /// The span of the algebra's basis: Z\[x\]/(f), or a product of such rings.
    pub fn new(algebra: &Algebra) -> Order {
        Order::from_ring(Lattice::standard(algebra))
    }

    /// Z\[x, q/x\], for the LMFDB label of an isogeny class of abelian varieties, such as `2.5.a_g`.
    pub fn from_isogeny_class(label: &str) -> Result<Order> {
        let (polynomial, q) = crate::text::read_isogeny_class(label)?;
        let algebra = Algebra::new(&polynomial)?;
        Order::generated_by(&algebra, &algebra.parse_elements(&format!("x, {q}/x"))?)
    }

    /// The product of the Z\[x\]/(f). The polynomials may repeat.
    pub fn from_fields(polynomials: &[Polynomial]) -> Result<Order> {
        Ok(Order::new(&Algebra::product(polynomials)?))
    }

    /// The ring in which row j of `table[i]` is the product of basis elements i and j.
    pub fn from_table(table: &[Matrix]) -> Result<Order> {
        guarded(|| Ok(Order::new(&algebra_from_table(table)?)))
    }

    /// The ring that commuting semisimple matrices generate, with the matrices that are its basis.
    pub fn from_matrices(matrices: &[Matrix]) -> Result<(Order, Vec<Matrix>)> {
        guarded(|| algebra_from_matrices(matrices)).map(|(algebra, basis)| (Order::new(&algebra), basis))
    }

    /// The least ring that contains `generators`. They must be integral and generate the algebra.
    pub fn generated_by(algebra: &Algebra, generators: &[Element]) -> Result<Order> {
        guarded(|| {
            let degree = algebra.degree();
            let mut basis = Matrix::with_rows(degree, [algebra.one()]);
            let mut denominator = Integer::ONE;
            for (number, generator) in (1..).zip(generators) {
                algebra.require_same(&generator.algebra)?;
                require!(generator.is_integral(), "generator {number}, {generator}, is not integral");
                // Multiplying by 1 and g^(2^k) for each k brings in every power below the degree.
                let mut power = generator.clone();
                for _ in 0..degree.next_power_of_two().ilog2() {
                    let rows =
                        basis.scaled(&power.denominator).stacked(&(&basis * &power.numerator_matrix()));
                    let form = pari::hermite_form(&rows);
                    let larger = RationalMatrix::reduced(&form, &(&denominator * &power.denominator));
                    if larger.numerator == basis && larger.denominator == denominator {
                        break;
                    }
                    basis = larger.numerator;
                    denominator = larger.denominator;
                    power = &power * &power;
                }
            }
            if basis.height() < degree {
                let rank = basis.height();
                return Err(Error::BadInput(format!(
                    "the generators give a ring of rank {rank}, not {degree}"
                )));
            }
            Ok(Order::from_ring(Lattice { algebra: algebra.clone(), denominator, basis }))
        })
    }

    pub(crate) fn from_ring(ring: Lattice) -> Order {
        Order(Ideal(ring))
    }

    pub(crate) fn lattice(&self) -> &Lattice {
        &self.0.0
    }

    /// The algebra that holds this order.
    pub fn algebra(&self) -> &Algebra {
        self.0.algebra()
    }

    /// The order as its own unit ideal, which gives its basis.
    pub fn as_ideal(&self) -> &Ideal {
        &self.0
    }

    /// The fractional ideal that `generators` span over this order. It must have full rank.
    pub fn ideal(&self, generators: &[Element]) -> Result<Ideal> {
        let basis = self.0.basis();
        let multiples =
            generators.iter().flat_map(|generator| basis.iter().map(|element| element.product(generator)));
        Ideal::from_basis(self.algebra(), &multiples.collect::<Result<Vec<_>>>()?)
    }

    /// RS, the least order that contains both.
    pub fn product(&self, other: &Order) -> Result<Order> {
        Ok(Order::from_ring(self.0.product(&other.0)?.0))
    }

    /// The determinant of the trace form on a basis.
    pub fn discriminant(&self) -> Integer {
        let index = Lattice::standard(self.algebra()).index(self.lattice());
        let standard = self.algebra().trace_form().determinant();
        (standard * index.numerator().pow(2)).divided_by(&index.denominator().pow(2))
    }

    /// Whether the trace dual is invertible (Proposition 2.11).
    pub fn is_gorenstein(&self) -> bool {
        self.lattice().trace_dual().is_weakly_equivalent(self.lattice())
    }

    /// The maximal order O. This factors the discriminant.
    pub fn maximal_order(&self, options: &Options) -> Result<Order> {
        run(options, || Ok(Order::from_ring(self.algebra().integers())))
    }

    /// \[O : R\].
    pub fn index(&self, options: &Options) -> Result<Integer> {
        run(options, || Ok(self.algebra().maximal_order().integral_basis(self.lattice()).covolume()))
    }

    /// The conductor (R : O), the largest ideal of O inside R.
    pub fn conductor(&self, options: &Options) -> Result<Ideal> {
        self.0.colon(self.maximal_order(options)?.as_ideal())
    }
}

impl Ideal {
    /// (I : I), the largest order of which this is an ideal.
    pub fn multiplicator_ring(&self) -> Order {
        Order::from_ring(self.0.multiplicator_ring())
    }

    /// Whether I (R : I) = R. It is an error if I is not an ideal of R.
    pub fn is_invertible_in(&self, order: &Order) -> Result<bool> {
        self.require_ideal_of(order)?;
        Ok(self.0.trace_ideal(order.lattice()).contains_one())
    }

    /// I^n. The power 0 is the multiplicator ring S, and a negative one needs I (S : I) = S.
    pub fn power(&self, exponent: &Integer) -> Result<Ideal> {
        guarded(|| {
            let ring = self.0.multiplicator_ring();
            let base = if exponent.is_negative() { ring.colon(&self.0) } else { self.0.clone() };
            let is_invertible = !exponent.is_negative() || (&base * &self.0).contains_one();
            require!(is_invertible, "the ideal is not invertible in its multiplicator ring");
            let product = |first: &Lattice, second: &Lattice| {
                let digits =
                    [first, second].map(|factor| factor.basis.bits().max(factor.denominator.bits()) / 3);
                check_digits_of_power(digits[0] + digits[1]);
                first * second
            };
            Ok(Ideal(power(&base, &exponent.abs(), || ring.clone(), product)))
        })
    }

    /// Members of the Hermite basis that generate this ideal of the order over it. None of them can be left out.
    pub fn generators_over(&self, order: &Order) -> Result<Vec<Element>> {
        self.require_ideal_of(order)?;
        guarded(|| {
            let mut generators = self.basis();
            for position in (0..generators.len()).rev() {
                let generator = generators.remove(position);
                if order.ideal(&generators).ok().as_ref() != Some(self) {
                    generators.insert(position, generator);
                }
            }
            Ok(generators)
        })
    }

    /// dI, for the least positive integer d that takes I into the order.
    pub fn integral_in(&self, order: &Order) -> Result<Ideal> {
        let factor = self.with(order.as_ideal(), |lattice, ring| ring.denominator_of(lattice))?;
        self.scaled(&self.algebra().scalar(factor))
    }

    pub(crate) fn require_ideal_of(&self, order: &Order) -> Result<()> {
        let closed = self.with(order.as_ideal(), |lattice, ring| ring * lattice == *lattice)?;
        require!(
            closed,
            "the lattice is not an ideal of the order: it is not closed under multiplication by it"
        );
        Ok(())
    }
}

/// The basis, as in `1, x, (x^2 + 1)/2`.
impl fmt::Display for Order {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(formatter)
    }
}
