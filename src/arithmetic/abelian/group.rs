//! Finite abelian groups Z^n / L, and subgroups L of finite index in Z^n.
//!
//! L always has a lower triangular basis. The vectors whose i-th entry lies in [0, d_i), for the diagonal d of
//! that basis, then hold each coset of L exactly once. They are *the box*, and the d_i are its *radices*.

use std::marker::PhantomData;

use super::element::GroupElement;
use crate::arithmetic::{Integer, Matrix, hermite_modulo};

/// A finite abelian group, by the relations among the generators that `Kind` stands for.
pub(crate) struct AbelianGroup<Kind> {
    /// In Hermite form.
    relations: Matrix,
    /// A multiple of the exponent. Hermite forms are computed modulo it.
    annihilator: Integer,
    kind: PhantomData<fn() -> Kind>,
}

impl<Kind> AbelianGroup<Kind> {
    /// The group on `rank` generators with these relations, and with `annihilator` times each generator equal to 0.
    pub fn new<Row: AsRef<[Integer]>>(
        rank: usize,
        relations: impl IntoIterator<Item = Row>,
        annihilator: &Integer,
    ) -> Self {
        AbelianGroup::from_hermite_form(hermite_modulo(rank, relations, annihilator), annihilator.clone())
    }

    /// `annihilator` must kill the group already.
    pub fn from_hermite_form(relations: Matrix, annihilator: Integer) -> Self {
        AbelianGroup { relations, annihilator, kind: PhantomData }
    }

    /// The direct sum of cyclic groups of these orders.
    pub fn with_orders(orders: &[Integer]) -> Self {
        AbelianGroup::from_hermite_form(Matrix::diagonal(orders), Integer::lcm_of(orders))
    }

    pub fn direct_sum<'a>(summands: impl IntoIterator<Item = &'a Self> + Clone) -> Self
    where
        Self: 'a,
    {
        let relations = Vec::from_iter(summands.clone().into_iter().map(|summand| &summand.relations));
        let annihilator = Integer::lcm_of(summands.into_iter().map(|summand| &summand.annihilator));
        AbelianGroup::from_hermite_form(Matrix::block_diagonal(relations), annihilator)
    }

    /// The Hermite form of the relations.
    pub fn relations(&self) -> &Matrix {
        &self.relations
    }

    /// A positive integer that kills the group.
    pub fn annihilator(&self) -> &Integer {
        &self.annihilator
    }

    /// The number of generators.
    pub fn rank(&self) -> usize {
        self.relations.width()
    }

    pub fn size(&self) -> Integer {
        self.relations.covolume()
    }

    pub fn is_trivial(&self) -> bool {
        self.radices().all(Integer::is_one)
    }

    /// The orders of the cyclic factors: greater than 1, each dividing the next.
    pub fn invariants(&self) -> Vec<Integer> {
        self.relations.invariants()
    }

    /// The sides of the box.
    pub fn radices(&self) -> impl DoubleEndedIterator<Item = &Integer> + ExactSizeIterator {
        self.relations.diagonal_entries()
    }

    /// The same element, with exponents in the box. Equal elements get equal exponents.
    pub fn reduced(&self, mut element: GroupElement<Kind>) -> GroupElement<Kind> {
        self.relations.reduce_into_box(element.exponents_mut());
        element
    }

    pub fn is_neutral(&self, element: &GroupElement<Kind>) -> bool {
        self.reduced(element.clone()).is_zero()
    }

    pub fn order_of(&self, element: &GroupElement<Kind>) -> Integer {
        self.relations.order_of(element.exponents())
    }

    /// The quotient by the subgroup that some elements generate.
    pub fn modulo(&self, elements: impl IntoIterator<Item = GroupElement<Kind>>) -> Self {
        let old = self.relations.rows().map(<[Integer]>::to_vec);
        let new = elements.into_iter().map(GroupElement::into_exponents);
        AbelianGroup::new(self.rank(), old.chain(new), &self.annihilator)
    }
}

impl<Kind> Clone for AbelianGroup<Kind> {
    fn clone(&self) -> Self {
        AbelianGroup::from_hermite_form(self.relations.clone(), self.annihilator.clone())
    }
}

/// A subgroup of finite index in the free group on the generators that `Kind` stands for.
pub(crate) struct Subgroup<Kind> {
    /// Lower triangular, with a positive diagonal.
    basis: Matrix,
    kind: PhantomData<fn() -> Kind>,
}

impl<Kind> Subgroup<Kind> {
    pub(super) fn from_triangular_basis(basis: Matrix) -> Self {
        Subgroup { basis, kind: PhantomData }
    }

    /// The generators as rows.
    pub fn basis(&self) -> &Matrix {
        &self.basis
    }

    /// A basis. Its first k members generate the elements that involve only the first k generators of the group.
    pub fn generators(&self) -> impl Iterator<Item = GroupElement<Kind>> {
        self.basis.rows().map(|row| GroupElement::new(row.to_vec()))
    }

    pub fn index(&self) -> Integer {
        self.basis.covolume()
    }

    /// The member of the coset of `element` that lies in the box.
    pub fn coset_representative(&self, mut element: GroupElement<Kind>) -> GroupElement<Kind> {
        self.basis.reduce_into_box(element.exponents_mut());
        element
    }

    /// The group of the cosets.
    pub fn quotient(&self) -> AbelianGroup<Kind> {
        AbelianGroup::new(self.basis.width(), self.basis.rows(), &self.index())
    }
}

impl<Kind> Clone for Subgroup<Kind> {
    fn clone(&self) -> Self {
        Subgroup::from_triangular_basis(self.basis.clone())
    }
}
