//! Primes in the order of J. Cremona, A. Page and A. Sutherland, *Sorting and labelling integral ideals in a number
//! field*, taken with the factors of the algebra's own polynomial.

use std::sync::Arc;

use indexmap::IndexMap;

use crate::algebra::{Element, Field, Lattice};
use crate::arithmetic::{BigResidues, Integer, Matrix, Residues, Subspace};
use crate::local::Localization;
use crate::pari::{self, PrimeIdeal};

/// A prime of O.
pub(crate) struct Prime {
    pub characteristic: Integer,
    pub norm: Integer,
    pub ramification: usize,
    /// The number of its field, and the rank of that field's polynomial.
    pub field: usize,
    pub factor: usize,
    /// Columns that vanish on it modulo p, in integral coordinates.
    pub forms: Matrix,
    /// It has the valuation 1 here, and is close to 1 at the other primes above p.
    pub uniformizer: Element,
}

pub(crate) struct Primes {
    localization: Arc<Localization>,
    /// Its valuation bounds the precision that tells p-adic factors apart, and that which keeps an element in R.
    discriminant: Integer,
}

impl Primes {
    pub fn new(localization: &Arc<Localization>) -> Primes {
        let discriminant = localization.algebra().trace_form().determinant() * &localization.index;
        Primes { localization: localization.clone(), discriminant }
    }

    /// By factor, norm, ramification and p-adic factor.
    pub fn above(&self, p: &Integer) -> Vec<Prime> {
        let precision = self.discriminant.valuation(p) + 2;
        let mut fields = Vec::from_iter(self.localization.maximal_order().fields.iter().enumerate());
        fields.sort_by_key(|(_, field)| field.polynomial.coefficients());
        let mut primes = Vec::new();
        for (factor, (number, field)) in fields.into_iter().enumerate() {
            let mut ideals = field.field.primes_above(p, &p.pow(precision));
            let shape = |ideal: &PrimeIdeal| (ideal.residue_polynomial.degree(), ideal.ramification);
            ideals.sort_by_key(shape);
            for alike in ideals
                .chunk_by_mut(|first, second| shape(first) == shape(second))
                .filter(|alike| alike.len() > 1)
            {
                alike.sort_by_cached_key(|ideal| self.digits(field, ideal, p, precision));
            }
            primes.extend(ideals.iter().map(|ideal| self.prime(number, factor, ideal, p)));
        }
        primes
    }

    /// The element with these integral coordinates in one field, and 0 in the others.
    fn element(&self, field: &Field, coordinates: &[Integer]) -> Element {
        let maximal = self.localization.maximal_order();
        let coordinates = maximal.basis.row_range(field.range.clone()).image(coordinates);
        Element::reduced(self.localization.algebra(), coordinates, maximal.denominator.clone())
    }

    /// The lowest digit of each coefficient of the p-adic factor, then the next digit of each, and so on.
    fn digits(&self, field: &Field, ideal: &PrimeIdeal, p: &Integer, precision: usize) -> Vec<Integer> {
        let (maximal, range) = (self.localization.maximal_order(), || field.range.clone());
        let root = self.element(field, &ideal.idempotent).times(&self.localization.algebra().root());
        let action = &(&maximal.basis.row_range(range()) * &root.numerator_matrix())
            * &maximal.to_integral.columns(range());
        // That is x on this completion, and 0 on the others.
        let polynomial =
            pari::characteristic_polynomial(&action.divided_by(&(&maximal.denominator * &root.denominator)));
        let coefficients = &polynomial.coefficients()
            [range().len() - ideal.ramification * ideal.residue_polynomial.degree()..];
        (0..precision)
            .flat_map(|k| coefficients.iter().map(move |c| c.quotient(&p.pow(k)).modulo(p)))
            .collect()
    }

    fn prime(&self, number: usize, factor: usize, ideal: &PrimeIdeal, p: &Integer) -> Prime {
        let (field, residues) = (&self.localization.maximal_order().fields[number], BigResidues(p.clone()));
        let (algebra, idempotent) = (self.localization.algebra(), self.element(field, &ideal.idempotent));
        let own =
            Subspace::span(&residues, &residues.reduce_matrix(&ideal.uniformizer)).annihilator(&residues);
        let [before, after] = [field.range.start, algebra.degree() - field.range.end]
            .map(|width| Matrix::zero(own.height(), width));
        let uniformizer = if ideal.ramification > 1 {
            self.element(field, &ideal.uniformizer[0])
        } else {
            algebra.scalar(p.clone())
        };
        Prime {
            characteristic: p.clone(),
            norm: p.pow(own.height()),
            ramification: ideal.ramification,
            field: number,
            factor,
            forms: Matrix::joined(&[before, own, after]).transposed(),
            uniformizer: algebra
                .unit_element()
                .plus(-1, &idempotent)
                .plus(1, &uniformizer.times(&idempotent)),
        }
    }
}

impl Prime {
    /// The members of an integral lattice that lie here, in its own coordinates modulo p.
    fn kernel(&self, lattice: &Lattice) -> Subspace<Integer> {
        let field = BigResidues(self.characteristic.clone());
        let rows =
            (&lattice.basis * &lattice.algebra.maximal_order().to_integral).divided_by(&lattice.denominator);
        Subspace::kernel(&field, &field.reduce_matrix(&(&rows * &self.forms)))
    }

    pub fn contains(&self, lattice: &Lattice) -> bool {
        self.kernel(lattice).dimension() == lattice.basis.height()
    }
}

/// A maximal ideal of an order.
pub(crate) struct OrderPrime<'a> {
    pub ideal: Lattice,
    pub norm: Integer,
    pub above: Vec<&'a Prime>,
}

/// The primes of a ring under these, each in the place of the first above it.
pub(crate) fn primes_of<'a>(
    ring: &Lattice,
    primes: impl IntoIterator<Item = &'a Prime>,
) -> Vec<OrderPrime<'a>> {
    let mut kernels = IndexMap::<_, Vec<&Prime>>::new();
    for prime in primes {
        kernels.entry((&prime.characteristic, prime.kernel(ring))).or_default().push(prime);
    }
    let prime = |((p, kernel), above): ((&Integer, Subspace<Integer>), _)| {
        let rows = (kernel.basis() * &ring.basis).stacked(&ring.basis.scaled(p));
        let ideal = Lattice::span(&ring.algebra, rows.rows(), &ring.denominator, &(ring.exponent() * p));
        OrderPrime { ideal, norm: p.pow(rows.width() - kernel.dimension()), above }
    };
    kernels.into_iter().map(prime).collect()
}

impl OrderPrime<'_> {
    pub fn characteristic(&self) -> &Integer {
        &self.above[0].characteristic
    }
}
