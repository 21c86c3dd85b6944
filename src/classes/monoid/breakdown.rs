//! The classes of the monoid by their multiplicator rings.

use super::classes::Monoid;
use super::enumeration::OverorderRange;
use crate::algebra::Order;
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::local::Overorder;
use crate::picard::QuadraticOrder;
use crate::runtime::{Options, Result};

/// The classes whose multiplicator ring is one overorder S.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Stratum {
    /// S.
    pub overorder: Order,
    /// \[O : S\].
    pub index: Integer,
    /// The number of weak classes with ring S. It is 1 exactly when S is Gorenstein.
    pub weak_classes: Integer,
    /// The invariants of Pic(S).
    pub picard: Vec<Integer>,
    /// The position in the monoid of the class of S, which is the first of these classes.
    pub first_class: Integer,
    /// Their number.
    pub classes: Integer,
}

impl Monoid {
    /// The classes by multiplicator ring, in the order of the overorders.
    pub fn breakdown(&self, options: &Options) -> Result<Listing<Stratum>> {
        let monoid = self.clone();
        let overorders = self.weak_classes().overorders();
        Listing::new(overorders.size(), options, || {
            let mut ring = overorders.builder();
            let quadratic = self.quadratic.clone().map(|order| (self.quadratic_first_classes(&order), order));
            // The number of the next overorder, and the range of the classes of the last.
            let mut recent = None::<(Integer, OverorderRange)>;
            move |number: &Integer| {
                let overorder =
                    Overorder { numbers: monoid.weak_classes().overorders().tuples.tuple(number) };
                let index = monoid.localization().overorder_index(&overorder);
                let order = Order::from_ring(ring(&overorder.numbers));
                if let Some((first_classes, quadratic)) = &quadratic
                    && let Some(picard) = quadratic.picard_invariants(&index)
                {
                    // Quadratic orders are Gorenstein, and the short index of this one leaves it few overorders.
                    return Stratum {
                        overorder: order,
                        weak_classes: Integer::ONE,
                        picard,
                        first_class: first_classes[number.to_usize().expect("there are few")].clone(),
                        classes: quadratic.picard_size(&index),
                        index,
                    };
                }

                let enumeration = monoid.enumeration();
                let range = match recent.take() {
                    Some((next, range)) if next == *number => {
                        enumeration.range_holding(&range.end.clone(), Some(range))
                    }
                    _ => enumeration.range(&overorder),
                };
                let (_, range) = recent.insert((number + Integer::ONE, range));
                Stratum {
                    overorder: order,
                    index,
                    weak_classes: range.objects.iter().product(),
                    picard: range.shape.invariants(),
                    first_class: range.start.clone(),
                    classes: &range.end - &range.start,
                }
            }
        })
    }

    /// The first class of each overorder of a quadratic order.
    fn quadratic_first_classes(&self, quadratic: &QuadraticOrder) -> Vec<Integer> {
        let mut first_classes = Vec::new();
        let mut next = Integer::ZERO;
        for count in self.quadratic_class_counts(quadratic) {
            first_classes.push(next.clone());
            next += count;
        }
        first_classes
    }
}
