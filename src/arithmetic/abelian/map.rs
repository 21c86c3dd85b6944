//! Homomorphisms to a finite abelian group, with their kernels, cokernels and preimages.
//!
//! For f: Z^k → Z^n / L, the graph {(x, y) : f(x) = y} is a lattice of full rank in Z^(k+n). Its Hermite form is
//! lower triangular, so its first k rows have y = 0 and span the kernel, and the y of its other rows span the image.

use std::marker::PhantomData;

use super::element::{GroupElement, LinearMap};
use super::group::{AbelianGroup, Subgroup};
use crate::arithmetic::{Integer, Matrix, hermite_modulo};

/// A homomorphism to a finite group, from the free group on the generators of `Source` or a subgroup of that.
pub(crate) struct AbelianMap<Source, Target> {
    graph: Matrix,
    source_rank: usize,
    /// The subgroup on which the map is defined, if it is not the whole. The x of the graph refer to its basis.
    domain: Option<Subgroup<Source>>,
    /// It kills the target.
    annihilator: Integer,
    target: PhantomData<fn() -> Target>,
}

impl<Source, Target> AbelianMap<Source, Target> {
    pub fn new(map: &LinearMap<Source, Target>, target: &AbelianGroup<Target>) -> Self {
        AbelianMap::with_images(map.matrix(), target)
    }

    /// The map on a subgroup that takes these values at its [generators](Subgroup::generators).
    pub fn on_subgroup(
        domain: &Subgroup<Source>,
        images: impl IntoIterator<Item = GroupElement<Target>>,
        target: &AbelianGroup<Target>,
    ) -> Self {
        let images = Matrix::with_rows(target.rank(), images.into_iter().map(GroupElement::into_exponents));
        AbelianMap { domain: Some(domain.clone()), ..AbelianMap::with_images(&images, target) }
    }

    fn with_images(images: &Matrix, target: &AbelianGroup<Target>) -> Self {
        let source_rank = images.height();
        // Both numbers kill the target, so their gcd does, and it is a smaller modulus.
        let annihilator = target.annihilator().gcd(&target.size());

        let zero = vec![Integer::ZERO; source_rank];
        let identity = Matrix::identity(source_rank);
        let relations = target.relations().rows().map(|relation| [&zero, relation].concat());
        let pairs = identity.rows().zip(images.rows()).map(|(source, image)| [source, image].concat());
        let graph = hermite_modulo(source_rank + target.rank(), relations.chain(pairs), &annihilator);

        AbelianMap { graph, source_rank, domain: None, annihilator, target: PhantomData }
    }

    pub fn kernel(&self) -> Subgroup<Source> {
        let basis = self.graph.square_block(0..self.source_rank);
        match &self.domain {
            Some(domain) => Subgroup::from_triangular_basis(&basis * domain.basis()),
            None => Subgroup::from_triangular_basis(basis),
        }
    }

    /// The target modulo the image.
    pub fn cokernel(&self) -> AbelianGroup<Target> {
        let relations = self.graph.square_block(self.source_rank..self.graph.width());
        AbelianGroup::from_hermite_form(relations, self.annihilator.clone())
    }

    /// An element with this image, if there is one. For a map on the whole group it lies in the box of the kernel,
    /// so its exponents are not negative.
    pub fn preimage(&self, image: &GroupElement<Target>) -> Option<GroupElement<Source>> {
        // If (0, −y) is (x, 0) modulo the graph, then (x, y) lies on it.
        let mut vector = vec![Integer::ZERO; self.source_rank];
        vector.extend((-image).into_exponents());
        self.graph.reduce_into_box(&mut vector);

        let remainder = vector.split_off(self.source_rank);
        if !remainder.iter().all(Integer::is_zero) {
            return None;
        }
        match &self.domain {
            Some(domain) => Some(GroupElement::new(domain.basis().image(&vector))),
            None => Some(GroupElement::new(vector)),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arithmetic::Random;

    enum Free {}
    enum Finite {}

    fn random_element<Kind>(rank: usize, random: &mut Random) -> GroupElement<Kind> {
        GroupElement::new((0..rank).map(|_| random.signed(12)).collect())
    }

    #[test]
    fn kernels_cokernels_and_preimages_fit_together() {
        let mut random = Random::new(1);
        for _ in 0..200 {
            let orders = [4, 12, 90].map(Integer::from);
            let target =
                AbelianGroup::<Finite>::with_orders(&orders).modulo([random_element(3, &mut random)]);
            let images = LinearMap::<Free, Finite>::new(3, (0..2).map(|_| random_element(3, &mut random)));
            let map = AbelianMap::new(&images, &target);

            assert_eq!(map.kernel().index() * map.cokernel().size(), target.size());
            assert!(map.kernel().generators().all(|element| target.is_neutral(&images.apply(&element))));

            let value = random_element(3, &mut random);
            let preimage = map.preimage(&value);
            assert_eq!(preimage.is_some(), map.cokernel().is_neutral(&value));
            assert!(preimage.iter().all(|element| target.is_neutral(&(&images.apply(element) - &value))));
        }
    }

    #[test]
    fn a_map_on_a_subgroup_answers_in_the_generators_of_the_group() {
        let mut random = Random::new(2);
        let target = AbelianGroup::<Finite>::with_orders(&[6.into(), 10.into()]);
        for _ in 0..100 {
            let first = LinearMap::<Free, Finite>::new(2, (0..3).map(|_| random_element(2, &mut random)));
            let second = LinearMap::<Free, Finite>::new(2, (0..3).map(|_| random_element(2, &mut random)));
            let domain = AbelianMap::new(&first, &target).kernel();
            let values = domain.generators().map(|element| second.apply(&element));
            let restricted = AbelianMap::on_subgroup(&domain, values, &target);

            let both = LinearMap::joined(3, [&first, &second]);
            let common_kernel =
                AbelianMap::new(&both, &AbelianGroup::direct_sum([&target, &target])).kernel();
            assert_eq!(restricted.kernel().quotient().relations(), common_kernel.basis());

            let value = second.apply(&domain.generators().last().unwrap());
            let preimage = restricted.preimage(&value).unwrap();
            assert!(target.is_neutral(&first.apply(&preimage)));
            assert!(target.is_neutral(&(&second.apply(&preimage) - &value)));
        }
    }
}
