//! The isomorphism classes of the torsion-free modules over an order, as users see them.
//!
//! The *rank* of a module over one field of the algebra is the dimension of its part there. Three methods count and
//! list the classes, and the first that applies is used: the ideal class monoid if all ranks are 1, `bass.rs` for equal
//! ranks over a Bass order, and `genera.rs` for all else.

use std::sync::Arc;

use super::bass::BassModules;
use super::genera::Genera;
use crate::algebra::{Ideal, Lattice, OfSigns, OfUnits, Order};
use crate::arithmetic::{Integer, LinearMap, Matrix, Polynomial, RationalMatrix};
use crate::classes::monoid::Monoid;
use crate::collections::{Listing, MemberFunction};
use crate::local::Localization;
use crate::picard::{Counts, Presentation};
use crate::proofs::{self, Proof};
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
    pub(crate) method: Method,
}

#[derive(Clone)]
pub(crate) enum Method {
    Ideals(Monoid),
    Bass(BassModules),
    General(Arc<Genera>),
}

impl Order {
    /// The modules that have this rank over each field. Rank 1 is the monoid.
    pub fn module_classes(&self, rank: usize, options: &Options) -> Result<ModuleClasses> {
        require!(rank > 0, "the rank must be at least 1");
        run(options, || ModuleClasses::new(self, &vec![rank; field_degrees(self).len()]))
    }

    /// The modules with one rank for each of the algebra's [fields](crate::Algebra::fields). A rank may be 0.
    pub fn module_classes_with_ranks(&self, ranks: &[usize], options: &Options) -> Result<ModuleClasses> {
        run(options, || ModuleClasses::new(self, ranks))
    }
}

/// This factors no discriminant, so the limits can be checked first.
fn field_degrees(order: &Order) -> Vec<usize> {
    order.algebra().factors().iter().flatten().map(Polynomial::degree).collect()
}

impl Method {
    /// `degrees` are those of the fields.
    fn new(order: &Order, degrees: &[usize], ranks: &[usize]) -> Result<Method> {
        if ranks.iter().all(|&rank| rank == 1) {
            return Ok(Method::Ideals(Monoid::new(order)));
        }
        let rank_over_z = degrees.iter().zip(ranks).map(|(degree, rank)| degree * rank).sum();
        let check_size = || limits::check("the rank of the modules over Z", rank_over_z, limits::MATRIX_SIZE);
        let has_equal_ranks = ranks.iter().all(|&rank| rank == ranks[0]);
        if !has_equal_ranks {
            check_size()?;
        }
        let localization = Arc::new(Localization::new(order));
        if has_equal_ranks && localization.is_bass() {
            return Ok(Method::Bass(BassModules::new(localization, ranks[0])));
        }
        check_size()?;
        Ok(Method::General(Arc::new(Genera::new(&localization, ranks))))
    }
}

impl ModuleClasses {
    pub(crate) fn new(order: &Order, ranks: &[usize]) -> Result<ModuleClasses> {
        let given = ranks.len();
        let degrees = field_degrees(order);
        let needed = degrees.len();
        require!(given == needed, "the number of ranks is {given}, but the number of fields is {needed}");
        let largest = ranks.iter().copied().max().unwrap_or(0);
        require!(largest > 0, "the rank must be at least 1");
        limits::check("the rank", largest, limits::RANK)?;
        let method = Method::new(order, &degrees, ranks)?;
        Ok(ModuleClasses { order: order.clone(), ranks: ranks.to_vec(), method })
    }

    /// The modules of rank 1.
    pub(crate) fn of_monoid(monoid: &Monoid) -> ModuleClasses {
        let order = monoid.order().clone();
        let ranks = vec![1; order.algebra().maximal_order().fields.len()];
        ModuleClasses { order, ranks, method: Method::Ideals(monoid.clone()) }
    }

    pub(crate) fn counts(&self) -> &Counts {
        match &self.method {
            Method::Ideals(monoid) => &monoid.enumeration().counts,
            Method::Bass(modules) => &modules.enumeration.counts,
            Method::General(genera) => &genera.counts,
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
        match &self.method {
            Method::Ideals(monoid) => monoid.assumes_grh(),
            Method::Bass(modules) => modules.assumes_grh,
            Method::General(genera) => genera.assumes_grh,
        }
    }

    /// The attempt to prove without GRH that no two of the classes are isomorphic. It does not show that there are no
    /// others.
    pub(crate) fn prove_distinct(&self) -> Proof {
        let by_presentation = |presentation: &Presentation| {
            proofs::prove_classes_distinct(presentation.localization.maximal_order(), &presentation.primes())
        };
        match &self.method {
            _ if !self.assumes_grh() => Ok(()),
            Method::Ideals(monoid) => by_presentation(monoid.presentation()),
            Method::Bass(modules) => by_presentation(&modules.enumeration.presentation),
            Method::General(genera) => proofs::prove_classes_distinct(
                genera.maximal.form.centre().maximal_order(),
                &genera.probable_primes,
            ),
        }
    }

    /// Whether [`iter`](Self::iter) applies: the ranks are all 1, or they are equal and the order is Bass.
    pub fn has_summands(&self) -> bool {
        !matches!(self.method, Method::General(_))
    }

    /// Each class of rank N as its summands: a chain of orders S_1 ⊆ ... ⊆ S_(N−1), then an ideal whose multiplicator
    /// ring contains them all. Class 0 is free. Other modules need not be sums of ideals, and give
    /// [`Error::Undecided`]; see [`bases`](Self::bases).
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
        // Each basis has at most this many rows and columns, which the bound keeps to 2^24 entries.
        let rank_over_z = self.order.algebra().degree() * self.largest_rank();
        limits::check("the rank of the modules over Z", rank_over_z, limits::MATRIX_SIZE.pow(2) / 16)?;
        Listing::new(self.size(), options, || -> MemberFunction<RationalMatrix> {
            if let Method::General(genera) = self.method.clone() {
                let maximal_basis = self.maximal_basis();
                return Box::new(move |index| &RationalMatrix::from(genera.lattice(index)) * &maximal_basis);
            }
            let mut summands = self.summands();
            Box::new(move |index| {
                RationalMatrix::block_diagonal(&Vec::from_iter(
                    summands(index).iter().map(Lattice::rational_basis),
                ))
            })
        })
    }

    /// N.
    fn largest_rank(&self) -> usize {
        self.ranks.iter().copied().max().expect("there is a field")
    }

    /// The basis in K^N of the module in which [`Genera`] lists the others: each field's integers, as often as its rank
    /// says.
    fn maximal_basis(&self) -> RationalMatrix {
        let degree = self.order.algebra().degree();
        let maximal = self.order.algebra().maximal_order();
        let mut rows = Matrix::zero(0, degree * self.largest_rank());
        for (field, &rank) in maximal.fields.iter().zip(&self.ranks) {
            for copy in 0..rank {
                for number in field.range.clone() {
                    let mut row = vec![Integer::ZERO; rows.width()];
                    row[copy * degree..][..degree].clone_from_slice(&maximal.basis[number]);
                    rows.push_row(&row);
                }
            }
        }
        RationalMatrix::reduced(&rows, &maximal.denominator)
    }

    /// The function from an index to its summands, if there are such.
    pub(crate) fn summands(&self) -> MemberFunction<Vec<Lattice>> {
        match &self.method {
            Method::Bass(modules) => Box::new(modules.builder()),
            Method::Ideals(monoid) => {
                let mut lattice = monoid.builder();
                Box::new(move |index| vec![lattice(index)])
            }
            Method::General(_) => unreachable!("these modules have no summands"),
        }
    }

    /// The sign of the determinant over Z of an automorphism, from the unit that is its determinant over the fields.
    pub(crate) fn orientation_character(&self) -> LinearMap<OfUnits, OfSigns> {
        let sign_of_norm = |presentation: &Presentation| {
            presentation.units.character(|unit| unit.has_negative_norm(self.order.algebra()))
        };
        match &self.method {
            Method::Ideals(monoid) => sign_of_norm(monoid.presentation()),
            Method::Bass(modules) => sign_of_norm(&modules.enumeration.presentation),
            Method::General(genera) => genera.maximal.form.orientation_character(),
        }
    }
}
