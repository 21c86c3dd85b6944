//! One variety: its ideal, points, dual and factors.

use std::fmt;
use std::sync::Arc;

use super::class::IsogenyClass;
use super::counts::Points;
use super::weil::WeilPolynomial;
use crate::algebra::{Algebra, FieldCache, Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Matrix, Polynomial, add_multiple};
use crate::collections::Listing;
use crate::labels::{Position, primes_of};
use crate::runtime::{Lazy, Options, Result, SharedCache, require, run, stop};

/// Rings and weak classes whose data are kept. A list needs only the current one.
pub(super) const CACHED: usize = 256;

/// An abelian variety up to isomorphism, in an [`IsogenyClass`]. It displays as its label `g.q.isog-N.i.w.j`.
#[derive(Clone, PartialEq, Eq)]
pub struct Variety {
    pub(super) class: IsogenyClass,
    pub(super) position: Position,
}

/// What the varieties of one weak class, or of one ring, have in common.
pub(super) struct Shared {
    point_groups: SharedCache<(usize, usize, usize), Arc<Vec<Integer>>>,
    /// W^∨.
    duals: SharedCache<(usize, usize), Arc<Presented>>,
    /// The vectors of the conjugates of the generators.
    conjugates: Lazy<Matrix>,
    /// For each indecomposable factor, if there are several: the image of W.
    decompositions: SharedCache<(usize, usize), Arc<Decomposition>>,
    factors: SharedCache<Vec<usize>, Arc<Factor>>,
}

/// The local weak classes and the vector of a module.
type Presented = (Vec<usize>, Vec<Integer>);
type Decomposition = Vec<(Arc<Factor>, Presented)>;

/// The isogeny class of some of the fields, with the vectors there of the generators.
struct Factor {
    fields: Vec<usize>,
    class: IsogenyClass,
    generators: Matrix,
}

impl Default for Shared {
    fn default() -> Shared {
        Shared {
            point_groups: SharedCache::new(CACHED),
            duals: SharedCache::new(CACHED),
            conjugates: Lazy::new(),
            decompositions: SharedCache::new(CACHED),
            factors: SharedCache::new(CACHED),
        }
    }
}

impl IsogenyClass {
    /// The varieties in the order of their labels.
    pub fn iter(&self, options: &Options) -> Result<Listing<Variety>> {
        Listing::new(self.size(), options, || {
            let (class, labels) = (self.clone(), self.table().clone());
            move |index: &Integer| class.at(labels.position_at(index))
        })
    }

    /// The variety with a label such as `2.109.af_bz-9.1.1.56`, or `9.1.1.56` for short.
    pub fn variety(&self, label: &str, options: &Options) -> Result<Variety> {
        let label = self.without_own_label(label)?.parse()?;
        run(options, || Ok(self.at(self.table().position(&label)?)))
    }

    /// The variety of an ideal of Z\[x, q/x\].
    pub fn variety_of(&self, ideal: &Ideal, options: &Options) -> Result<Variety> {
        run(options, || Ok(self.at(self.table().locate(ideal)?)))
    }

    pub(super) fn without_own_label<'a>(&self, label: &'a str) -> Result<&'a str> {
        let label = label.trim();
        let Some((own, rest)) = label.split_once('-').filter(|(own, _)| own.contains(char::is_alphabetic))
        else {
            return Ok(label);
        };
        require!(own == self.label(), "the label belongs to another isogeny class than {self}");
        Ok(rest)
    }

    fn at(&self, position: Position) -> Variety {
        Variety { class: self.clone(), position }
    }

    /// S has the idempotent of a set of fields unless one of its primes lies under fields on both sides.
    fn partition(&self, ring: usize) -> Vec<Vec<usize>> {
        let (labels, count) = (self.table(), self.order().algebra().maximal_order().fields.len());
        let mut parts = Vec::from_iter((0..count).map(|field| vec![field]));
        for prime in primes_of(labels.ring(ring).1, labels.singular_places().iter().filter(|_| count > 1)) {
            let is_above =
                |part: &mut Vec<usize>| prime.above.iter().any(|above| part.contains(&above.field));
            let mut joined = Vec::from_iter(parts.extract_if(.., is_above).flatten());
            joined.sort_unstable();
            parts.push(joined);
        }
        parts
    }

    /// It shares the class groups of those fields.
    fn factor(&self, fields: &[usize]) -> Result<Factor> {
        let all = &self.order().algebra().maximal_order().fields;
        let polynomial = fields
            .iter()
            .fold(Polynomial::from_coefficients([1]), |product, &field| &product * &all[field].polynomial);
        let cache = FieldCache::holding(all.iter().map(|field| (&field.polynomial, &field.field)));
        let class = IsogenyClass::of(
            &Algebra::new(&polynomial)?.with_cache(&cache),
            WeilPolynomial::new(&polynomial)?,
        );
        let vectors = self.generators().ideals.iter().map(|prime| projection(prime, &class).1);
        Ok(Factor {
            fields: fields.to_vec(),
            generators: Matrix::with_rows(class.monoid().presentation().rank(), vectors),
            class,
        })
    }

    fn decomposition(&self, position: &Position) -> Decomposition {
        let part = |fields: &Vec<usize>| {
            let factor = self
                .shared()
                .factors
                .get(fields, || Arc::new(self.factor(fields).unwrap_or_else(|error| stop(error))));
            let image = projection(self.table().weak_representative(position), &factor.class);
            (factor, image)
        };
        let parts = self.partition(position.ring);
        let mut factors = Vec::from_iter(parts.iter().filter(|_| parts.len() > 1).map(part));
        factors.sort_by_key(|(factor, _)| factor.class.weil_polynomial().coefficients().to_vec());
        factors
    }
}

impl Variety {
    /// Its isogeny class.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// Its place in [`IsogenyClass::iter`].
    pub fn index(&self) -> Integer {
        self.class.table().index(&self.position)
    }

    /// The distinguished ideal. Its entries can have as many digits as the Picard group has elements.
    pub fn ideal(&self, options: &Options) -> Result<Ideal> {
        run(options, || Ok(self.class.table().distinguished(&self.position)))
    }

    /// The multiplicator ring of that ideal.
    pub fn endomorphism_ring(&self) -> Order {
        Order::from_ring(self.class.table().ring(self.position.ring).1.clone())
    }

    /// The invariants of the group of points over F_(q^extension).
    pub fn point_group(&self, extension: usize, options: &Options) -> Result<Vec<Integer>> {
        let group = || {
            let points = Points::new(&self.class, extension).unwrap_or_else(|error| stop(error));
            Arc::new(points.group(self.class.table().weak_representative(&self.position)))
        };
        run(options, || {
            Ok(self
                .class
                .shared()
                .point_groups
                .get(&(self.position.ring, self.position.weak, extension), group)
                .to_vec())
        })
    }

    /// The dual variety, in an ordinary class.
    pub fn dual(&self, options: &Options) -> Result<Variety> {
        let (class, position) = (&self.class, &self.position);
        class.require_ordinary("duals")?;
        run(options, || {
            let (labels, conjugation, generators) = (class.table(), class.conjugation(), class.generators());
            let conjugates = class.shared().conjugates.get(|| {
                let vectors =
                    generators.ideals.iter().map(|prime| labels.presented(&conjugation.lattice(prime)).1);
                Matrix::with_rows(generators.vectors.width(), vectors)
            });
            let weak_dual =
                || Arc::new(labels.presented(&conjugation.dual(labels.weak_representative(position))));
            // (LW)^∨ = W^∨ / L̄.
            let (classes, vector) = &*class.shared().duals.get(&(position.ring, position.weak), weak_dual);
            let mut vector = vector.clone();
            add_multiple(&mut vector, &Integer::from(-1), &conjugates.image(&labels.exponents(position)));
            Ok(class.at(labels.position_of(classes, vector)))
        })
    }

    /// The indecomposable varieties whose product this is, by their Weil polynomials from the constant term up.
    /// Each has its part of the CM type. Every polarisation is a product of polarisations of them.
    pub fn factors(&self, options: &Options) -> Result<Vec<Variety>> {
        let (class, position) = (&self.class, &self.position);
        run(options, || {
            let parts = class
                .shared()
                .decompositions
                .get(&(position.ring, position.weak), || Arc::new(class.decomposition(position)));
            let factor = |(factor, (classes, vector)): &(Arc<Factor>, Presented)| {
                let mut product = factor.generators.image(&class.table().exponents(position));
                add_multiple(&mut product, &Integer::ONE, vector);
                class
                    .with_restricted_type(&factor.class, &factor.fields)
                    .at(factor.class.table().position_of(classes, product))
            };
            Ok(if parts.is_empty() { vec![self.clone()] } else { parts.iter().map(factor).collect() })
        })
    }
}

/// The image of a module in the algebra of a factor of its polynomial.
fn projection(module: &Lattice, factor: &IsogenyClass) -> Presented {
    let rows = module.basis.rows().map(|row| factor.weil_polynomial().remainder(row.to_vec()));
    factor.table().presented(&Lattice::span(
        factor.order().algebra(),
        rows,
        &module.denominator,
        &module.basis[0][0],
    ))
}

impl fmt::Display for Variety {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}-{}", self.class, self.class.table().label(&self.position))
    }
}

impl fmt::Debug for Variety {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}
