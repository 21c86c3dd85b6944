//! The distinguished representatives W of the weak classes with one multiplicator ring S, in the order of their w.
//!
//! The first is S itself. The rule for the others depends on the Cohen–Macaulay type of S, which is the largest number
//! of generators that its trace dual S^t needs at a prime (docs/labels.md). For type 2 they are made of S and S^t, and
//! for a larger type they come from those of a larger ring, in `weak_descent.rs`. They are then sorted by the numbers
//! of their generators at the singular primes of S, and by key.

use std::sync::Arc;

use indexmap::IndexMap;

use super::key::KeyBasis;
use super::rings::LabelledRing;
use super::weak_descent::Descent;
use crate::algebra::Lattice;
use crate::classes::monoid::Monoid;
use crate::local::WeakClass;
use crate::primes::{Fiber, Place, Prime};
use crate::runtime::{report, reserve};

/// The representatives but S itself, if S has the type 2 at these primes and is Gorenstein at all others.
///
/// At such a prime the only weak classes with the ring S are those of S and of S^t (S. Marseglia, *Cohen–Macaulay type
/// of orders, generators and ideal classes*). So there is one class for each subset of the primes.
///
/// With d = [S^t : S], the ideal dS^t lies in S. Its *part at P* agrees with it at P, and with S elsewhere. A subset is
/// represented by the product of its parts, except that the rules take dS^t itself if there is only one prime.
fn of_type_two(ring: &Lattice, dual: &Lattice, primes: &[&Prime]) -> Vec<Lattice> {
    let index = ring.algebra.rational(&dual.index(ring));
    let integral_dual = dual.scaled(&index).expect("an index is not 0");
    if primes.len() == 1 {
        return vec![integral_dual];
    }
    let mut products: Vec<Lattice> = Vec::new();
    for prime in primes {
        let part = integral_dual.part_at(prime.lattice());
        let with_part = Vec::from_iter(products.iter().map(|product| product * &part));
        products.extend(with_part);
        products.push(part);
    }
    products
}

/// The representative of each weak class of the ring.
///
/// `places` are those above [O : R], in the order of labels. `larger_representative` gives the representative of a weak
/// class whose ring is larger.
pub(super) fn representatives<'a>(
    monoid: &Monoid,
    ring: &LabelledRing,
    places: &[Arc<Place>],
    basis: &KeyBasis,
    larger_representative: impl Fn(&WeakClass) -> &'a Lattice,
) -> IndexMap<WeakClass, Lattice> {
    let localization = monoid.localization();
    let order = &ring.lattice;
    let invertible_class = localization.identify(order).weak_class;
    let mut representatives = IndexMap::from([(invertible_class.clone(), order.clone())]);
    if ring.weak_classes.is_one() {
        return representatives;
    }
    reserve("the weak classes", ring.weak_classes.to_usize(), 2 * size_of_val(order.basis.entries()));

    let conductor = order.colon(&order.algebra.integers());
    let singular = Fiber::all(order, places.iter().filter(|place| place.contains(&conductor)).cloned());
    let generator_counts =
        |ideal: &Lattice| Vec::from_iter(singular.iter().map(|fiber| fiber.prime.generator_count(ideal)));
    let dual = order.trace_dual();
    let types = generator_counts(&dual);

    let mut others = Vec::new();
    if types.iter().all(|&local_type| local_type <= 2) {
        let not_gorenstein = singular.iter().zip(&types).filter(|(_, local_type)| **local_type == 2);
        others = of_type_two(order, &dual, &Vec::from_iter(not_gorenstein.map(|(fiber, _)| &fiber.prime)));
    } else {
        let descent = Descent::new(order, &singular);
        let mut any_representative = monoid.weak_classes().builder();
        for class in
            localization.classes_with_ring(&ring.overorder).filter(|class| *class != invertible_class)
        {
            report("distinguished weak classes", others.len());
            let ideal = any_representative(&class);
            let extended = &ideal * &descent.larger_ring;
            let target = larger_representative(&localization.identify(&extended).weak_class);
            others.push(descent.least(&ideal, &extended, target, basis));
        }
    }

    others.sort_by_cached_key(|ideal| (generator_counts(ideal), basis.lattice_key(ideal)));
    for ideal in others {
        representatives.insert(localization.identify(&ideal).weak_class, ideal);
    }
    assert_eq!(ring.weak_classes, representatives.len().into(), "each weak class has a representative");
    representatives
}
