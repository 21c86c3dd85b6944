//! Homomorphisms from one algebra onto another: automorphisms, and projections to some of the fields.

use std::fmt;

use super::etale::Variable;
use super::{Algebra, Element, Ideal, Lattice, Order, OrderIdeal};
use crate::arithmetic::{Integer, Matrix, Polynomial, RationalMatrix};
use crate::runtime::{Error, Options, Result, guarded, require, run};

/// A homomorphism from an [`Algebra`] onto an algebra: an [automorphism](Algebra::automorphism),
/// [complex conjugation](Algebra::complex_conjugation) or a [projection](Algebra::projection).
///
/// ```
/// let algebra = icm::Algebra::parse("x^2 - x + 6")?;
/// let [image, element] = &algebra.parse_elements("1 - x, 2x + 1")?[..] else { unreachable!() };
/// assert_eq!(algebra.automorphism(image)?.element(element)?.to_string(), "-2x + 3");
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Homomorphism {
    source: Algebra,
    target: Algebra,
    /// A row for the image of each member of the basis of the source.
    matrix: RationalMatrix,
}

impl Homomorphism {
    /// The matrix must be that of a homomorphism onto the target.
    pub(super) fn new(source: &Algebra, target: &Algebra, matrix: &RationalMatrix) -> Homomorphism {
        let matrix = RationalMatrix::reduced(&matrix.numerator, &matrix.denominator);
        Homomorphism { source: source.clone(), target: target.clone(), matrix }
    }

    /// The isomorphism that takes a generator of an algebra to x in `target`, which is Q\[x\]/(f) for its
    /// characteristic polynomial f.
    pub(crate) fn from_generator(generator: &Element, target: &Algebra) -> Homomorphism {
        let source = &generator.algebra;
        let powers = Element::as_rows(source, &generator.powers(source.degree()));
        Homomorphism::new(source, target, &powers.inverse())
    }

    /// The same map, to the target as its polynomials in x define it. A factor may need a smaller scale than the whole.
    fn with_least_scale(self) -> Result<Homomorphism> {
        let old = &self.target;
        if old.scale().is_one() {
            return Ok(self);
        }
        let polynomials = Vec::from_iter(old.pieces().map(|(polynomial, _)| old.unscaled(polynomial)));
        let variable = Variable { names: old.variable().names.clone(), ..Variable::default() };
        let target = Algebra::scaled_product(&polynomials, variable)?;
        let rows = old.in_powers_of_x(&self.matrix.numerator, &self.matrix.denominator);
        let images = rows.numerator.rows().map(|row| target.element_in_powers_of_x(row, &rows.denominator));
        let matrix = Element::as_rows(&target, &images.collect::<Result<Vec<_>>>()?);
        Ok(Homomorphism::new(&self.source, &target, &matrix))
    }

    /// The algebra on which it is defined.
    pub fn source(&self) -> &Algebra {
        &self.source
    }

    /// The algebra of its values.
    pub fn target(&self) -> &Algebra {
        &self.target
    }

    /// The coordinates of the images of the basis of the source, one a row.
    pub fn matrix(&self) -> &RationalMatrix {
        &self.matrix
    }

    /// The same on the powers of x, in algebras whose bases may be the powers of a multiple of x.
    pub(crate) fn matrix_in_powers_of_x(&self) -> RationalMatrix {
        // x^i is a^(n − i) (ax)^i / a^n.
        let common = self.source.scale().pow(self.source.degree());
        let factors =
            Vec::from_iter(self.source.powers_of_scale().iter().map(|power| common.divided_by(power)));
        let rows = &Matrix::diagonal(&factors) * &self.matrix.numerator;
        let images = self.target.in_powers_of_x(&rows, &(&common * &self.matrix.denominator));
        RationalMatrix::reduced(&images.numerator, &images.denominator)
    }

    /// The image of an element.
    pub fn element(&self, element: &Element) -> Result<Element> {
        self.source.require_same(&element.algebra)?;
        let numerator = self.matrix.numerator.image(&element.coordinates);
        Ok(Element::reduced(&self.target, numerator, &element.denominator * &self.matrix.denominator))
    }

    /// The image of a lattice.
    pub fn ideal(&self, ideal: &Ideal) -> Result<Ideal> {
        self.source.require_same(ideal.algebra())?;
        guarded(|| {
            let rows = &ideal.lattice().rational_basis() * &self.matrix;
            let image = Lattice::full_span(&self.target, &rows.numerator, &rows.denominator);
            Ok(Ideal(image.expect("the map is onto")))
        })
    }

    /// The image of an order.
    pub fn order(&self, order: &Order) -> Result<Order> {
        Ok(Order::from_ring(self.ideal(order.as_ideal())?.0))
    }

    /// The image of an ideal of R, as an ideal of the image of R.
    pub fn order_ideal(&self, ideal: &OrderIdeal) -> Result<OrderIdeal> {
        Ok(OrderIdeal::of(&self.order(ideal.order())?, self.ideal(ideal.as_ideal())?.0))
    }
}

impl fmt::Debug for Homomorphism {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "Homomorphism from {} to {}", self.source, self.target)
    }
}

impl Algebra {
    /// The automorphism that takes x to `image`. The algebra must be generated by x, as Q\[x\]/(f) is.
    pub fn automorphism(&self, image: &Element) -> Result<Homomorphism> {
        self.require_same(&image.algebra)?;
        require!(self.table().is_none(), "x has no meaning in {self}");
        guarded(|| {
            let degree = self.degree();
            let powers = self.root().powers(degree + 1);
            // Where x is not integral, coordinates refer to an integral multiple of it, the root. Its powers have no
            // denominators.
            let images = image.scaled(self.scale()).powers(degree + 1);

            let basis = Element::as_rows(self, &powers[..degree]).numerator;
            let in_powers = basis.inverse().ok_or_else(|| {
                Error::BadInput(format!("x does not generate {self}, so its image gives no automorphism"))
            })?;
            let map =
                Homomorphism::new(self, self, &(&in_powers * &Element::as_rows(self, &images[..degree])));

            // The linear map is multiplicative if it also takes the next power of x to that of the image.
            let is_root = map.element(&powers[degree])? == images[degree];
            require!(is_root, "{image} is not a root of the minimal polynomial of x in {self}");
            let is_onto = !map.matrix.numerator.determinant().is_zero();
            require!(is_onto, "{image} does not generate {self}, so the map is not onto");
            Ok(map)
        })
    }

    /// The projection onto the product of some of the [fields](Self::fields), given by their positions from 0.
    /// They keep their order, however the positions are listed.
    ///
    /// From Q\[x\]/(f) it goes to Q\[x\]/(g), for the product g of their polynomials, and takes x to x. A product of
    /// such rings is treated ring by ring. For a table, the x of the target is the image of a primitive element.
    pub fn projection(&self, fields: &[usize], options: &Options) -> Result<Homomorphism> {
        run(options, || {
            let factors = self.factors();
            let count = factors.iter().map(Vec::len).sum::<usize>();
            require!(!fields.is_empty(), "a projection needs at least one field");
            for (earlier, field) in fields.iter().enumerate() {
                require!(*field < count, "a position is out of range: {self} has {count} field(s)");
                require!(!fields[..earlier].contains(field), "a field is given twice");
            }
            self.projection_to(&factors, fields)
        })
    }

    fn projection_to(&self, factors: &[Vec<Polynomial>], fields: &[usize]) -> Result<Homomorphism> {
        let mut polynomials = Vec::new();
        let mut blocks = Vec::new();
        let mut field = 0;
        for (own_factors, (f, _)) in factors.iter().zip(self.pieces()) {
            let mut kept = Polynomial::one();
            for factor in own_factors {
                if fields.contains(&field) {
                    kept = &kept * factor;
                }
                field += 1;
            }
            if kept.degree() == 0 {
                blocks.push(Matrix::zero(f.degree(), 0));
                continue;
            }
            let one = kept.remainder(vec![Integer::ONE]);
            let powers = std::iter::successors(Some(one), |power| Some(kept.times_root(power)));
            blocks.push(Matrix::with_rows(kept.degree(), powers.take(f.degree())));
            polynomials.push(kept);
        }

        let mut matrix = RationalMatrix::from(Matrix::block_diagonal(&blocks));
        if let Some(table) = self.table() {
            matrix = &table.in_powers * &matrix;
        }
        // The variable carries the name of x, and the multiple of it to which coordinates refer.
        let target = Algebra::assemble(polynomials, None, Some(self.variable().clone()), None);
        Homomorphism::new(self, &target, &matrix).with_least_scale()
    }

    /// The projection onto each field.
    fn projections(&self) -> Result<Vec<Homomorphism>> {
        let factors = self.factors();
        let fields = 0..factors.iter().map(Vec::len).sum();
        fields.map(|field| self.projection_to(&factors, &[field])).collect()
    }

    /// For each of the [fields](Self::fields), the element that is 1 there and 0 in the others. Every idempotent is a
    /// sum of some of these.
    pub fn idempotents(&self, options: &Options) -> Result<Vec<Element>> {
        run(options, || {
            let matrices = Vec::from_iter(self.projections()?.into_iter().map(|map| map.matrix));
            let denominator = RationalMatrix::common_denominator(&matrices);
            let blocks = Vec::from_iter(matrices.iter().map(|matrix| matrix.numerator_over(&denominator)));
            let from_fields = RationalMatrix::reduced(&Matrix::joined(&blocks), &denominator).inverse();

            // The basis of each field starts with its 1.
            let mut idempotents = Vec::new();
            let mut start = 0;
            for block in &blocks {
                let numerator = from_fields.numerator[start].to_vec();
                idempotents.push(Element::reduced(self, numerator, from_fields.denominator.clone()));
                start += block.width();
            }
            Ok(idempotents)
        })
    }
}

impl Element {
    /// The image in each of the [fields](Algebra::fields), under its [projection](Algebra::projection).
    pub fn components(&self, options: &Options) -> Result<Vec<Element>> {
        run(options, || self.algebra.projections()?.iter().map(|map| map.element(self)).collect())
    }
}
