//! The Picard group of an order, as users see it.

use std::sync::Arc;

use super::{IdealBuilder, Presentation, ReducedIdeals};
use crate::algebra::{Ideal, Lattice, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::collections::Listing;
use crate::local::{LatticeNumber, Localization};
use crate::pari::{self, SmithForm};
use crate::runtime::{Lazy, Options, Result, require, run};

/// The invertible ideals of an order modulo the principal ones, as a product of cyclic groups.
///
/// ```
/// use icm::{Options, Order};
/// let options = Options::default();
/// let group = Order::parse("x^2 + 56")?.picard_group(&options)?;
/// assert_eq!(group.invariants(), [2.into(), 4.into()]);
/// let generator = &group.generators(&options)?[1];
/// assert_eq!(group.logarithm(&generator.product(generator)?, &options)?, [0.into(), 2.into()]);
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct PicardGroup {
    presentation: Arc<Presentation>,
    pub(crate) ideals: Arc<ReducedIdeals>,
    invariants: Vec<Integer>,
    /// The relations and their Smith form. They can need hard discrete logarithms.
    basis: Arc<Lazy<(Matrix, SmithForm)>>,
}

impl Order {
    /// The Picard group. For many overorders of one order, [`Monoid::breakdown`](crate::Monoid::breakdown)
    /// gives the invariants faster.
    pub fn picard_group(&self, options: &Options) -> Result<PicardGroup> {
        run(options, || Ok(PicardGroup::new(Arc::new(Presentation::new(Arc::new(Localization::new(self)))))))
    }
}

impl PicardGroup {
    pub(crate) fn new(presentation: Arc<Presentation>) -> PicardGroup {
        let invariants = presentation.shape(&vec![0; presentation.locals.len()]).invariants();
        PicardGroup {
            ideals: Arc::new(ReducedIdeals::new(presentation.clone())),
            presentation,
            invariants,
            basis: Arc::default(),
        }
    }

    /// The order whose group this is.
    pub fn order(&self) -> &Order {
        &self.presentation.localization.order
    }

    /// The orders of the cyclic factors: greater than 1, each dividing the next.
    pub fn invariants(&self) -> &[Integer] {
        &self.invariants
    }

    /// The number of classes.
    pub fn size(&self) -> Integer {
        self.invariants.iter().product()
    }

    /// Whether the result rests on the generalised Riemann hypothesis.
    pub fn assumes_grh(&self) -> bool {
        self.presentation.assumes_grh
    }

    /// The local numbers of the order among its own overorders.
    fn numbers(&self) -> Vec<usize> {
        vec![0; self.presentation.locals.len()]
    }

    fn basis(&self) -> &(Matrix, SmithForm) {
        self.basis.get(|| {
            let relations = self.presentation.relations(&self.numbers());
            let smith = pari::smith_form(&relations);
            (relations, smith)
        })
    }

    /// The function from a vector of the presentation to a small ideal.
    fn builder(&self) -> impl FnMut(&[Integer]) -> Ideal + Send + use<> {
        let mut builder = IdealBuilder::new(self.ideals.clone());
        move |vector| Ideal(builder.lattice(std::iter::repeat(LatticeNumber::Overorder(0)), vector))
    }

    fn ideals(&self, coordinates: &Matrix) -> Vec<Ideal> {
        let ((relations, smith), mut ideal) = (self.basis(), self.builder());
        let in_box = |row: &[Integer]| {
            let mut vector = row.to_vec();
            relations.reduce_into_box(&mut vector);
            ideal(&vector)
        };
        (coordinates * &smith.generators).rows().map(in_box).collect()
    }

    /// An ideal that generates each cyclic factor.
    pub fn generators(&self, options: &Options) -> Result<Vec<Ideal>> {
        run(options, || Ok(self.ideals(&Matrix::identity(self.invariants.len()))))
    }

    /// A small ideal in the class of the product of the generators to these powers.
    pub fn ideal(&self, coordinates: &[Integer], options: &Options) -> Result<Ideal> {
        let (given, rank) = (coordinates.len(), self.invariants.len());
        require!(given == rank, "there are {given} coordinates, but the group has {rank} generators");
        run(options, || Ok(self.ideals(&Matrix::with_rows(rank, [coordinates])).remove(0)))
    }

    /// One ideal from each class, in the order of the first classes of the monoid.
    pub fn iter(&self, options: &Options) -> Result<Listing<Ideal>> {
        Listing::new(&self.size(), options, || {
            let (shape, mut ideal) = (self.presentation.shape(&self.numbers()), self.builder());
            let presentation = self.presentation.clone();
            move |index: &Integer| ideal(&presentation.take_vector(&mut index.clone(), &shape))
        })
    }

    /// The discrete logarithm: the coordinates of the class of an invertible ideal.
    pub fn logarithm(&self, ideal: &Ideal, options: &Options) -> Result<Vec<Integer>> {
        run(options, || {
            require!(ideal.is_invertible_in(self.order())?, "the ideal is not invertible in the order");
            Ok(self.coordinates(&ideal.0))
        })
    }

    fn coordinates(&self, ideal: &Lattice) -> Vec<Integer> {
        let (relations, smith) = self.basis();
        let vector =
            self.presentation.class_of(&self.presentation.extension(ideal), &self.numbers(), relations);
        smith
            .projection
            .image(&vector)
            .iter()
            .zip(&self.invariants)
            .map(|(entry, order)| entry.modulo(order))
            .collect()
    }

    /// The map I ↦ IS onto the group of an overorder S: the coordinates of the image of each generator.
    pub fn extension_to(&self, target: &PicardGroup, options: &Options) -> Result<Vec<Vec<Integer>>> {
        require!(
            target.order().as_ideal().contains(self.order().as_ideal())?,
            "the target is not the group of an overorder"
        );
        run(options, || {
            let generators = self.ideals(&Matrix::identity(self.invariants.len()));
            Ok(generators
                .iter()
                .map(|ideal| target.coordinates(&(&ideal.0 * target.order().lattice())))
                .collect())
        })
    }
}
