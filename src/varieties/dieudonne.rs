//! The varieties of a square-free isogeny class over F_q that is neither ordinary nor over a prime field
//! (docs/methods/isogeny-classes.md).
//!
//! Let π be the Frobenius. The order R = Z[π, q/π] has one prime P that contains both generators. By the theorem of
//! Bergström, Karemaker and Marseglia, a variety is made of
//!
//! - a class of Dieudonné lattices at P (`local/dieudonne/`);
//! - a *weak class*, which is an ideal of the completion up to isomorphism, at each other prime where R is not maximal;
//! - an element of Pic(S), where S is the order whose completions are the rings of those local classes.
//!
//! S is the endomorphism ring, and the a-number is that of the lattice. The group of points over F_(q^r) is
//! I / (π^r − 1) I for any ideal I with those weak classes, whatever it is at P, since π^r − 1 is a unit there.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::conjugation::verschiebung;
use super::counts::VarietyCounts;
use super::points::Points;
use crate::algebra::{Lattice, Order};
use crate::arithmetic::Integer;
use crate::classes::monoid::enumeration::Enumeration;
use crate::classes::overorders::Overorders;
use crate::collections::Tuples;
use crate::gluing::Gluing;
use crate::isogeny_classes::WeilPolynomial;
use crate::local::{ANumbers, LatticeNumber, Localization, Overorder, WeakClass};
use crate::picard::Presentation;
use crate::runtime::{Result, checkpoint, report, require};

pub(super) struct DieudonneVarieties {
    /// The rings S. At P, its localization lists only the rings of Dieudonné lattices.
    pub rings: Overorders,
    /// The position of P among the singular primes.
    position: usize,
    /// For each of the rings at P, the classes of lattices.
    a_numbers: Vec<ANumbers>,
    presentation: Arc<Presentation>,
    pub size: Integer,
    pub assumes_grh: bool,
}

impl DieudonneVarieties {
    /// `order` is R. This finds the lattices and the class groups.
    pub fn new(order: &Order, weil: &WeilPolynomial) -> DieudonneVarieties {
        let algebra = order.algebra();
        let frobenius = algebra.root();
        let verschiebung = verschiebung(algebra, weil);
        let mut localization = Localization::new(order);
        let contains_both =
            |ideal: &Lattice| ideal.contains_element(&frobenius) && ideal.contains_element(&verschiebung);
        let position =
            localization.primes.iter().position(|singular| contains_both(singular.prime.lattice()));
        // If R_P were a valuation ring, its residue field would be F_p, so by Honda and Tate a > 1 would divide the
        // valuations of π and q/π. Then p would be the uniformizer, and one of the two a unit.
        let position = position.expect("P is singular");

        let in_integers = algebra.maximal_order().to_integral.image(&frobenius.coordinates);
        let singular = &mut localization.primes[position];
        let lattices = singular.local.dieudonne_classes(singular.places(), &in_integers, weil.field.degree);
        // From here on, the only overorders at P are the rings of the lattices.
        singular.local = lattices.local;

        // At each prime, the number of local classes with each ring.
        let mut multiplicities = Vec::new();
        for (number, singular) in localization.primes.iter().enumerate() {
            multiplicities.push(if number == position {
                Vec::from_iter(
                    lattices.a_numbers.iter().map(|own| Integer::from(own.values().sum::<usize>())),
                )
            } else {
                singular.class_counts()
            });
        }
        let localization = Arc::new(localization);
        let presentation = Arc::new(Presentation::new(localization.clone()));
        DieudonneVarieties {
            rings: Overorders::new(localization),
            position,
            a_numbers: lattices.a_numbers,
            size: Enumeration::new(presentation.clone(), multiplicities).counts.size,
            assumes_grh: presentation.assumes_grh(),
            presentation,
        }
    }

    fn localization(&self) -> &Localization {
        &self.rings.localization
    }

    /// The counts for the whole class.
    pub fn counts(&self, points: &Points) -> VarietyCounts {
        let mut counts = VarietyCounts::default();
        let mut point_groups = self.point_groups(points);
        let mut bounds =
            Vec::from_iter(self.localization().primes.iter().map(|prime| prime.local.overorder_count()));
        // The rings that differ only at P share their groups of points, so that prime has a loop of its own.
        bounds[self.position] = 1;
        for numbers in Tuples::new(bounds.into_iter()).all() {
            let mut ring = Overorder { numbers };
            let groups = point_groups(&ring);
            for at_prime in 0..self.a_numbers.len() {
                report("endomorphism rings", counts.endomorphism_rings.to_usize().unwrap_or(usize::MAX));
                ring.numbers[self.position] = at_prime;
                self.add_ring(&ring, &groups, &mut counts);
            }
        }
        counts
    }

    /// The counts for an overorder of R. They are 0 if it is not an endomorphism ring.
    pub fn counts_with_ring(&self, ring: &Order, points: &Points) -> Result<VarietyCounts> {
        require!(
            ring.as_ideal().contains(self.rings.order().as_ideal())?,
            "an endomorphism ring must contain Z[x, q/x], and that order does not"
        );
        let mut counts = VarietyCounts::default();
        if let Some(ring) = self.localization().listed_overorder(ring.lattice()) {
            self.add_ring(&ring, &self.point_groups(points)(&ring), &mut counts);
        }
        Ok(counts)
    }

    /// `groups` are those of [`point_groups`](Self::point_groups) for this ring.
    fn add_ring(
        &self,
        ring: &Overorder,
        groups: &BTreeMap<Vec<Integer>, Integer>,
        counts: &mut VarietyCounts,
    ) {
        checkpoint();
        let picard_size = self.presentation.shape(ring).size();
        let a_numbers = &self.a_numbers[ring.numbers[self.position]];
        let lattices = Integer::from(a_numbers.values().sum::<usize>());
        let weak_classes: Integer = groups.values().sum();

        counts.endomorphism_rings += Integer::ONE;
        counts.classes += &picard_size * &lattices * &weak_classes;
        for (group, count) in groups {
            *counts.point_groups.entry(group.clone()).or_default() += &picard_size * &lattices * count;
        }
        for (&a_number, &count) in a_numbers {
            *counts.a_numbers.entry(a_number).or_default() +=
                &picard_size * Integer::from(count) * &weak_classes;
        }
    }

    /// The function that tells, for a ring, how many of its choices of weak classes away from P have each group of
    /// points.
    fn point_groups(&self, points: &Points) -> impl FnMut(&Overorder) -> BTreeMap<Vec<Integer>, Integer> {
        let localization = self.localization();
        // It joins local lattices to an ideal. The closure bounds how many there are at a prime, and here gives no
        // bound.
        let mut gluing = Gluing::new(localization, localization.conductor(), |_| usize::MAX);
        move |ring| {
            let classes = Vec::from_iter(localization.primes.iter().enumerate().map(|(number, singular)| {
                if number == self.position { 0..1 } else { singular.class_range(ring.numbers[number]) }
            }));
            let mut groups = BTreeMap::new();
            for WeakClass { numbers } in WeakClass::all_in(classes) {
                checkpoint();
                let ideal = gluing.lattice(&numbers, |number| {
                    // Any ideal will do at P.
                    let member = if number == self.position {
                        LatticeNumber::Overorder(0)
                    } else {
                        LatticeNumber::WeakClass(numbers[number])
                    };
                    localization.primes[number].local.basis(member)
                });
                *groups.entry(points.group(&ideal)).or_default() += Integer::ONE;
            }
            groups
        }
    }
}
