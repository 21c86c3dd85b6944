//! The classes of the monoid by their multiplicator rings.

use super::classes::Monoid;
use super::enumeration::OverorderRange;
use crate::algebra::Order;
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::local::Overorder;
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
    /// The index of the class of S, which is the first of these classes.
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
            // The number of the next overorder, and the range of the last.
            let mut recent = None::<(Integer, OverorderRange)>;
            move |number: &Integer| {
                let overorder =
                    Overorder { numbers: monoid.weak_classes().overorders().tuples.tuple(number) };
                let index = monoid.localization().overorder_index(&overorder);
                let order = Order::from_ring(ring(&overorder.numbers));
                if let Some(stratum) = monoid.quadratic_stratum(number, &order, &index) {
                    return stratum;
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

    /// The stratum with this number, ring and index, if the method for quadratic orders gives it.
    fn quadratic_stratum(&self, number: &Integer, overorder: &Order, index: &Integer) -> Option<Stratum> {
        let quadratic = self.quadratic.as_ref()?;
        let picard = quadratic.picard_invariants(index)?;
        Some(Stratum {
            overorder: overorder.clone(),
            index: index.clone(),
            weak_classes: Integer::ONE,
            picard,
            first_class: self.quadratic_class_counts(quadratic).take(number.to_usize()?).sum(),
            classes: quadratic.picard_size(index),
        })
    }
}
