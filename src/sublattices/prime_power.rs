//! The ideals of an order R whose norm is a power of one prime number p.
//!
//! Such an ideal is a product of one primary ideal Q at each prime P above p. If R/Q has the length k, the *level*, and
//! P has the residue degree f, then Q has the norm p^(kf). So the counts are the coefficients of a product of power
//! series, one for each P.

use std::borrow::Cow;

use super::list::Count;
use super::primary::PrimaryIdeals;
use crate::arithmetic::{Integer, Matrix};
use crate::primes::{Prime, Splitting};
use crate::runtime::LazyTable;

/// How many ideals of one norm are kept once they are built. Each recurs in the ideals whose norm is a multiple.
/// The others are built again each time.
const KEPT_IDEALS: usize = 1024;

/// Those of the norms p^e, up to a largest e.
pub(super) struct PrimePowerIdeals {
    primaries: Vec<PrimaryIdeals>,
    /// Entry (i, e) counts the ideals of the norm p^e that lie in none of the first i primes.
    counts: Matrix<Count>,
    /// For each e.
    forms: Vec<LazyTable<Matrix>>,
}

impl PrimePowerIdeals {
    /// `discriminant` is that of the order.
    pub fn new(
        splitting: &Splitting,
        discriminant: &Integer,
        p: &Integer,
        largest: usize,
    ) -> PrimePowerIdeals {
        // The square of the index in the maximal order divides the discriminant.
        let may_be_singular = (p * p).divides(discriminant);
        let primary = |prime: Prime| {
            let last_level = largest / prime.residue_degree();
            if may_be_singular {
                PrimaryIdeals::new(prime, last_level)
            } else {
                PrimaryIdeals::of_invertible(prime)
            }
        };
        let primaries = Vec::from_iter(splitting.of_degree_up_to(p, largest).into_iter().map(primary));

        let mut counts = Matrix::<Count>::zero(primaries.len() + 1, largest + 1);
        counts[primaries.len()][0] = Count::ONE;
        for (number, primary) in primaries.iter().enumerate().rev() {
            let later_counts = counts[number + 1].to_vec();
            counts[number].clone_from_slice(&primary.times_series(&later_counts));
        }
        let forms = counts[0].iter().map(|count| LazyTable::new(count.all.to_usize(), KEPT_IDEALS)).collect();
        PrimePowerIdeals { primaries, counts, forms }
    }

    /// Of the ideals of the norm p^exponent.
    pub fn count(&self, exponent: usize) -> &Count {
        &self.counts[0][exponent]
    }

    /// The one among them with this index, as a Hermite form in the basis of R. The exponent is not 0.
    pub fn form(&self, exponent: usize, index: &Integer) -> Cow<'_, Matrix> {
        self.forms[exponent].get(index.to_usize(), || {
            let components = self.components(exponent, index.clone());
            if let [Component { primary, level, index }] = &components[..] {
                return primary.form(*level, index);
            }
            let ideals =
                components.iter().map(|Component { primary, level, index }| primary.ideal(*level, index));
            let product = ideals.reduce(|product, ideal| &product * &ideal).expect("the exponent is not 0");
            self.primaries[0].prime.order().lattice().form_of(&product)
        })
    }

    /// The proper primary components of that ideal. The ideals go by their level at the first prime, then by their
    /// component there, and then likewise at the other primes.
    fn components(&self, mut exponent: usize, mut index: Integer) -> Vec<Component<'_>> {
        let mut components = Vec::new();
        for (primary, later_counts) in self.primaries.iter().zip(self.counts.rows().skip(1)) {
            let mut level = 0;
            loop {
                let choices = primary.count(level).all * &later_counts[exponent].all;
                if index < choices {
                    break;
                }
                index -= choices;
                level += 1;
                exponent -= primary.prime.residue_degree();
            }
            let later_count = &later_counts[exponent].all;
            if level > 0 {
                components.push(Component { primary, level, index: index.quotient(later_count) });
            }
            index = index.modulo(later_count);
        }
        components
    }
}

/// One primary ideal.
struct Component<'a> {
    primary: &'a PrimaryIdeals,
    level: usize,
    index: Integer,
}
