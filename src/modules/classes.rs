//! Classes of modules of any rank, in the cases where they are known.

use super::bass::BassModules;
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::Integer;
use crate::classes::monoid::Monoid;
use crate::classes::monoid::enumeration::Enumeration;
use crate::collections::{Listing, MemberFunction};
use crate::runtime::{Options, Result, limits, require, run};

/// The isomorphism classes of the torsion-free modules of one rank over an order. Class 0 is free.
///
/// ```
/// use icm::{Options, Order};
/// let modules = Order::parse("x^2 + 15")?.module_classes(3, &Options::default())?;
/// assert_eq!(*modules.size(), 8.into());
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct ModuleClasses(Kind);

#[derive(Clone)]
enum Kind {
    Ideals(Monoid),
    Bass(BassModules),
}

impl Order {
    /// The modules that have this rank over each field. Rank 1 is the monoid. For a higher rank the
    /// order must be Bass, or the result is [`Error::Undecided`](crate::Error::Undecided).
    pub fn module_classes(&self, rank: usize, options: &Options) -> Result<ModuleClasses> {
        run(options, || ModuleClasses::new(self, rank))
    }
}

impl ModuleClasses {
    pub(crate) fn new(order: &Order, rank: usize) -> Result<ModuleClasses> {
        require!(rank > 0, "the rank must be at least 1");
        limits::check("the rank", rank, limits::RANK)?;
        Ok(ModuleClasses(if rank == 1 {
            Kind::Ideals(Monoid::new(order))
        } else {
            Kind::Bass(BassModules::new(order, rank)?)
        }))
    }

    fn enumeration(&self) -> &Enumeration {
        match &self.0 {
            Kind::Ideals(monoid) => &monoid.enumeration,
            Kind::Bass(modules) => &modules.enumeration,
        }
    }

    /// The number of classes.
    pub fn size(&self) -> &Integer {
        &self.enumeration().size
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.enumeration().presentation.assumes_grh
    }

    /// Each class as its summands: a chain of orders S_1 ⊆ ... ⊆ S_(N−1), then an ideal of the last.
    pub fn iter(&self, options: &Options) -> Result<Listing<Vec<Ideal>>> {
        Listing::new(self.size(), options, || {
            let mut summands = self.builder();
            move |index: &Integer| summands(index).into_iter().map(Ideal).collect()
        })
    }

    /// The function from an index to its summands.
    pub(crate) fn builder(&self) -> MemberFunction<Vec<Lattice>> {
        match &self.0 {
            Kind::Bass(modules) => Box::new(modules.builder()),
            Kind::Ideals(monoid) => {
                let mut lattice = monoid.builder();
                Box::new(move |index| vec![lattice(index)])
            }
        }
    }

    /// The index of the module with these summands.
    pub(crate) fn locate(&self, rings: &[Lattice], ideal: &Lattice) -> Integer {
        match &self.0 {
            Kind::Ideals(monoid) => monoid.locate(ideal).0,
            Kind::Bass(modules) => modules.locate(rings, ideal),
        }
    }
}
