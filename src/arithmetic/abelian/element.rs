//! Elements of an abelian group as exponents on its generators, and maps given by the images of those.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Neg, Sub, SubAssign};

use crate::arithmetic::{Integer, Matrix, add_multiple};
use crate::runtime::{Result, require};

/// Refuses a user's coordinates unless there is one for each of the `rank` generators of a group.
pub(crate) fn require_coordinates(coordinates: &[Integer], rank: usize) -> Result<()> {
    let given = coordinates.len();
    require!(given == rank, "there are {given} coordinates, but the group has {rank} generators");
    Ok(())
}

/// Σ e_i g_i, for the generators g_i that `Kind` stands for.
///
/// The exponents e_i are not reduced by any relations, so `==` compares them and not the classes.
pub(crate) struct GroupElement<Kind> {
    exponents: Vec<Integer>,
    kind: PhantomData<fn() -> Kind>,
}

impl<Kind> GroupElement<Kind> {
    pub fn new(exponents: Vec<Integer>) -> Self {
        GroupElement { exponents, kind: PhantomData }
    }

    /// The neutral element, on `rank` generators.
    pub fn zero(rank: usize) -> Self {
        GroupElement::new(vec![Integer::ZERO; rank])
    }

    /// The generator with this number, among `rank`.
    pub fn generator(rank: usize, number: usize) -> Self {
        let mut generator = GroupElement::zero(rank);
        generator.exponents[number] = Integer::ONE;
        generator
    }

    /// The element of a direct sum that has these components.
    pub fn joined(components: impl IntoIterator<Item = Self>) -> Self {
        GroupElement::new(components.into_iter().flat_map(|component| component.exponents).collect())
    }

    pub fn exponents(&self) -> &[Integer] {
        &self.exponents
    }

    pub fn exponents_mut(&mut self) -> &mut [Integer] {
        &mut self.exponents
    }

    pub fn into_exponents(self) -> Vec<Integer> {
        self.exponents
    }

    /// Whether all exponents are 0.
    pub fn is_zero(&self) -> bool {
        self.exponents.iter().all(Integer::is_zero)
    }

    /// The multiple by an integer.
    pub fn times(&self, factor: &Integer) -> Self {
        GroupElement::new(self.exponents.iter().map(|exponent| exponent * factor).collect())
    }
}

impl<Kind> AddAssign<&Self> for GroupElement<Kind> {
    fn add_assign(&mut self, other: &Self) {
        debug_assert_eq!(self.exponents.len(), other.exponents.len());
        add_multiple(&mut self.exponents, &Integer::ONE, &other.exponents);
    }
}

impl<Kind> SubAssign<&Self> for GroupElement<Kind> {
    fn sub_assign(&mut self, other: &Self) {
        debug_assert_eq!(self.exponents.len(), other.exponents.len());
        add_multiple(&mut self.exponents, &Integer::from(-1), &other.exponents);
    }
}

impl<Kind> Add for &GroupElement<Kind> {
    type Output = GroupElement<Kind>;
    fn add(self, other: Self) -> GroupElement<Kind> {
        let mut sum = self.clone();
        sum += other;
        sum
    }
}

impl<Kind> Sub for &GroupElement<Kind> {
    type Output = GroupElement<Kind>;
    fn sub(self, other: Self) -> GroupElement<Kind> {
        let mut difference = self.clone();
        difference -= other;
        difference
    }
}

impl<Kind> Neg for &GroupElement<Kind> {
    type Output = GroupElement<Kind>;
    fn neg(self) -> GroupElement<Kind> {
        self.times(&Integer::from(-1))
    }
}

// A derived implementation would ask the same of `Kind`, which has no values.

impl<Kind> Clone for GroupElement<Kind> {
    fn clone(&self) -> Self {
        GroupElement::new(self.exponents.clone())
    }
}

impl<Kind> PartialEq for GroupElement<Kind> {
    fn eq(&self, other: &Self) -> bool {
        self.exponents == other.exponents
    }
}

impl<Kind> Eq for GroupElement<Kind> {}

impl<Kind> Hash for GroupElement<Kind> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.exponents.hash(state);
    }
}

impl<Kind> fmt::Debug for GroupElement<Kind> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        self.exponents.fmt(formatter)
    }
}

/// The additive map that takes each generator of `Source` to a given element of `Target`.
pub(crate) struct LinearMap<Source, Target> {
    /// A row for each generator of the source.
    images: Matrix,
    kinds: PhantomData<fn(Source) -> Target>,
}

impl<Source, Target> LinearMap<Source, Target> {
    /// The target has `target_rank` generators.
    pub fn new(target_rank: usize, images: impl IntoIterator<Item = GroupElement<Target>>) -> Self {
        let rows = images.into_iter().map(GroupElement::into_exponents);
        LinearMap::from_matrix(Matrix::with_rows(target_rank, rows))
    }

    pub fn from_matrix(images: Matrix) -> Self {
        LinearMap { images, kinds: PhantomData }
    }

    /// The map into a direct sum that has these components. The source has `source_rank` generators.
    pub fn joined<'a>(source_rank: usize, components: impl IntoIterator<Item = &'a Self>) -> Self
    where
        Self: 'a,
    {
        let mut columns = vec![Matrix::zero(source_rank, 0)];
        columns.extend(components.into_iter().map(|component| component.images.clone()));
        LinearMap::from_matrix(Matrix::joined(&columns))
    }

    pub fn matrix(&self) -> &Matrix {
        &self.images
    }

    pub fn source_rank(&self) -> usize {
        self.images.height()
    }

    pub fn apply(&self, element: &GroupElement<Source>) -> GroupElement<Target> {
        GroupElement::new(self.images.image(&element.exponents))
    }

    /// The images of the generators.
    pub fn images(&self) -> impl Iterator<Item = GroupElement<Target>> {
        self.images.rows().map(|row| GroupElement::new(row.to_vec()))
    }

    /// This map followed by `next`.
    pub fn then<Last>(&self, next: &LinearMap<Target, Last>) -> LinearMap<Source, Last> {
        LinearMap::from_matrix(&self.images * &next.images)
    }
}
