//! Ideal class monoids of orders in products of number fields, conjugacy of matrices under GL(n, Z) and
//! SL(n, Z), and abelian varieties over finite fields.
//!
//! The mathematics is that of S. Marseglia, *Computing the ideal class monoid of an order*,
//! J. Lond. Math. Soc. 101 (2020), which comments call "the paper". Start from [`Order`],
//! [`conjugacy`] or [`AnyIsogenyClass`]. A function that can take long has an [`Options`] argument.
//!
//! ```
//! use icm::{Options, Order};
//! let options = Options::default();
//! let monoid = Order::parse("x^3 - 1000x^2 - 1000x - 1000")?.ideal_class_monoid(&options)?;
//! assert_eq!(*monoid.size(), 69116.into());
//! for ideal in monoid.iter(&options)?.take(3) {
//!     println!("{}", ideal?);
//! }
//! # Ok::<(), icm::Error>(())
//! ```

mod algebra;
mod arithmetic;
mod budget;
mod classes;
mod collections;
mod conjugacy;
mod ffi;
mod forms;
mod gluing;
mod isogeny_classes;
mod labels;
mod local;
mod modules;
mod orbits;
mod pari;
mod picard;
mod primes;
mod proofs;
mod quotients;
mod runtime;
mod sublattices;
mod syntax;
pub mod text;
mod varieties;

pub use algebra::{
    Algebra, Complex, Element, FactoredElement, FieldCache, Homomorphism, Ideal, Order, OrderIdeal,
};
pub use arithmetic::{Group, Integer, Matrix, Polynomial, Rational, RationalMatrix};
pub use classes::isomorphism::{Isomorphism, Obstruction};
pub use classes::monoid::{Monoid, Stratum};
pub use classes::overorders::Overorders;
pub use classes::weak::WeakClasses;
pub use collections::Listing;
pub use conjugacy::{
    Centralizer, Classified, Classifier, Conjugacy, LocalWitness, MatrixClasses, centralizer, conjugacy,
    conjugacy_at_all_primes, conjugacy_at_prime, conjugacy_in, simultaneous_conjugacy,
};
pub use isogeny_classes::{IsogenyClassCounts, IsogenyClassIterator, IsogenyClasses, IsogenyInvariants};
pub use labels::{Label, Labels, PolarizationLabel, VarietyLabel};
pub use modules::ModuleClasses;
pub use picard::{PicardGroup, RayClassGroup, UnitGroup};
pub use primes::Prime;
pub use quotients::ResidueGroup;
pub use runtime::{CancelToken, Error, Options, Progress, Result, limits};
pub use sublattices::Ideals;
pub use varieties::{
    AnyIsogenyClass, Direction, Isogeny, IsogenyClass, IsogenyGraph, Polarization, PolarizationCounts,
    PolarizedIdeal, SurfaceCounts, SurfaceKind, Variety, VarietyCounts,
};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
