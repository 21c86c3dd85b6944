//! Classes of modules of any rank, as users see them.

use std::sync::Arc;

use super::bass::BassModules;
use super::genera::Genera;
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::classes::monoid::Monoid;
use crate::collections::{Listing, MemberFunction};
use crate::local::Localization;
use crate::picard::Counts;
use crate::runtime::{Error, Options, Result, limits, require, run};

/// The isomorphism classes of the torsion-free modules over an order with given ranks over its fields.
///
/// ```
/// use icm::{Options, Order};
/// let modules = Order::parse("x^2 + 15")?.module_classes(3, &Options::default())?;
/// assert_eq!(*modules.size(), 8.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct ModuleClasses {
    order: Order,
    ranks: Vec<usize>,
    pub(crate) kind: Kind,
}

#[derive(Clone)]
pub(crate) enum Kind {
    Ideals(Monoid),
    Bass(BassModules),
    General(Arc<Genera>),
}

impl Order {
    /// The modules that have this rank over each field. Rank 1 is the monoid.
    pub fn module_classes(&self, rank: usize, options: &Options) -> Result<ModuleClasses> {
        require!(rank > 0, "the rank must be at least 1");
        run(options, || ModuleClasses::new(self, &vec![rank; self.algebra().maximal_order().fields.len()]))
    }

    /// The modules with one rank for each of the algebra's [fields](crate::Algebra::fields). A rank may be 0.
    pub fn module_classes_with_ranks(&self, ranks: &[usize], options: &Options) -> Result<ModuleClasses> {
        run(options, || ModuleClasses::new(self, ranks))
    }
}

impl ModuleClasses {
    pub(crate) fn new(order: &Order, ranks: &[usize]) -> Result<ModuleClasses> {
        let fields = &order.algebra().maximal_order().fields;
        let (given, needed) = (ranks.len(), fields.len());
        require!(given == needed, "the number of ranks is {given}, but the number of fields is {needed}");
        let largest = ranks.iter().copied().max().unwrap_or(0);
        require!(largest > 0, "the rank must be at least 1");
        limits::check("the rank", largest, limits::RANK)?;
        let is_uniform = ranks.iter().all(|&rank| rank == largest);
        let localization = || Arc::new(Localization::new(order));
        let kind = match (!is_uniform || largest > 1).then(localization) {
            None => Kind::Ideals(Monoid::new(order)),
            Some(localization) if is_uniform && localization.is_bass() => {
                Kind::Bass(BassModules::new(localization, largest))
            }
            Some(localization) => {
                let size = fields.iter().zip(ranks).map(|(field, rank)| field.range.len() * rank).sum();
                limits::check("the rank of the modules over Z", size, limits::MATRIX_SIZE)?;
                Kind::General(Arc::new(Genera::new(&localization, ranks)))
            }
        };
        Ok(ModuleClasses { order: order.clone(), ranks: ranks.to_vec(), kind })
    }

    pub(crate) fn counts(&self) -> &Counts {
        match &self.kind {
            Kind::Ideals(monoid) => &monoid.enumeration.counts,
            Kind::Bass(modules) => &modules.enumeration.counts,
            Kind::General(genera) => &genera.counts,
        }
    }

    /// The order.
    pub fn order(&self) -> &Order {
        &self.order
    }

    /// The rank over each field.
    pub fn ranks(&self) -> &[usize] {
        &self.ranks
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        &self.counts().size
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        match &self.kind {
            Kind::Ideals(monoid) => monoid.assumes_grh(),
            Kind::Bass(modules) => modules.enumeration.presentation.assumes_grh,
            Kind::General(genera) => genera.assumes_grh,
        }
    }

    /// Whether [`iter`](Self::iter) applies: the ranks are all 1, or they are equal and the order is Bass.
    pub fn has_summands(&self) -> bool {
        !matches!(self.kind, Kind::General(_))
    }

    /// Each class as its summands: a chain of orders S_1 ⊆ ... ⊆ S_(N−1), then an ideal of the last. Class 0 is
    /// free. Other modules need not be sums of ideals, and give [`Error::Undecided`]; see [`bases`](Self::bases).
    pub fn iter(&self, options: &Options) -> Result<Listing<Vec<Ideal>>> {
        if !self.has_summands() {
            let cause =
                "modules are split into ideals only for equal ranks over a Bass order; list their bases";
            return Err(Error::Undecided(cause.into()));
        }
        Listing::new(self.size(), options, || {
            let mut summands = self.summands();
            move |index: &Integer| summands(index).into_iter().map(Ideal).collect()
        })
    }

    /// Each class as a basis over Z of a lattice in K^N, where N is the largest rank. A row has the coordinates of N
    /// elements of the algebra K in turn. A field of rank s has the component 0 in all but the first s of them.
    pub fn bases(&self, options: &Options) -> Result<Listing<RationalMatrix>> {
        let (degree, copies) = (self.order.algebra().degree(), self.ranks.iter().copied().max().unwrap_or(0));
        limits::check("the rank of the modules over Z", degree * copies, limits::MATRIX_SIZE.pow(2) / 16)?;
        Listing::new(self.size(), options, || -> MemberFunction<RationalMatrix> {
            let Kind::General(genera) = self.kind.clone() else {
                let mut summands = self.summands();
                let basis = |ideal: Lattice| RationalMatrix {
                    numerator: ideal.basis,
                    denominator: ideal.denominator,
                };
                return Box::new(move |index| {
                    RationalMatrix::block_diagonal(&Vec::from_iter(summands(index).into_iter().map(basis)))
                });
            };
            let (maximal, mut rows) =
                (self.order.algebra().maximal_order(), Matrix::zero(0, degree * copies));
            for (field, copy) in maximal
                .fields
                .iter()
                .zip(&self.ranks)
                .flat_map(|(field, &rank)| (0..rank).map(move |copy| (field, copy)))
            {
                let [before, after] =
                    [copy, copies - 1 - copy].map(|count| Matrix::zero(field.range.len(), count * degree));
                rows = rows.stacked(&Matrix::joined(&[
                    before,
                    maximal.basis.row_range(field.range.clone()),
                    after,
                ]));
            }
            let denominator = maximal.denominator.clone();
            Box::new(move |index| RationalMatrix::reduced(&(&genera.lattice(index) * &rows), &denominator))
        })
    }

    /// The function from an index to its summands, if there are such.
    pub(crate) fn summands(&self) -> MemberFunction<Vec<Lattice>> {
        match &self.kind {
            Kind::Bass(modules) => Box::new(modules.builder()),
            Kind::Ideals(monoid) => {
                let mut lattice = monoid.builder();
                Box::new(move |index| vec![lattice(index)])
            }
            Kind::General(_) => unreachable!("these modules have no summands"),
        }
    }

    /// Whether each generator of the units that [`counts`](Self::counts) refers to has a negative norm.
    pub(crate) fn unit_signs(&self) -> Vec<bool> {
        let fields = self.order.algebra().maximal_order().fields.iter().zip(&self.ranks);
        fields.filter(|(_, rank)| **rank > 0).flat_map(|(field, _)| field.algebra().unit_signs()).collect()
    }
}
