//! Small ideals of O, one for each of its classes.
//!
//! A reduction costs as much as hundreds of members of a list. So in a large class group an exponent vector is split
//! into a leading and a trailing part, each from about √h, and the ideal is the product of one for each. The
//! trailing ideals avoid the small primes, so nearly always the two are coprime, and the product is an intersection.

use std::sync::Arc;

use super::Presentation;
use super::correction::Correction;
use crate::arithmetic::{Integer, Matrix};
use crate::collections::append_digits;
use crate::gluing::RegularPart;
use crate::pari;
use crate::runtime::{Lazy, LazyTable};

/// A class group up to this size is not split. Above it the trailing parts are at least as many.
const SMALL_GROUP: usize = 64;
/// About the most trailing parts, and the most leading ones that are cached, which keeps memory constant.
const MOST_PARTS: usize = 1024;
const SMALL_PRIMES: [u32; 10] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

/// The ideals of the parts, ready for use by all listings and threads.
pub(crate) struct ReducedIdeals {
    pub(super) presentation: Arc<Presentation>,
    /// The trailing part of an exponent is its remainder by this. It is 1 for the first generators.
    radices: Vec<Integer>,
    /// The numbers of the leading parts of each exponent.
    quotients: Vec<Integer>,
    leading: LazyTable<Arc<Reduced>>,
    trailing: LazyTable<Arc<Reduced>>,
    /// The singular primes, and those that the trailing ideals avoid.
    avoided: Lazy<[Vec<Integer>; 2]>,
}

/// The leading part that one listing used last, by its number.
pub(super) type Recent = Option<(Integer, Arc<Reduced>)>;

impl ReducedIdeals {
    pub fn new(presentation: Arc<Presentation>) -> Self {
        let (invariants, size) =
            (&presentation.class_invariants, presentation.class_invariants.iter().product::<Integer>());
        let mut room = if size > SMALL_GROUP.into() {
            size.root(2).clamp(SMALL_GROUP.into(), MOST_PARTS.into())
        } else {
            Integer::ONE
        };
        let radix = |order: &Integer| {
            let radix = order.min(&room).clone();
            room = room.quotient(&radix);
            radix
        };
        let mut radices = Vec::from_iter(invariants.iter().rev().map(radix));
        radices.reverse();
        let quotients = Vec::from_iter(
            invariants
                .iter()
                .zip(&radices)
                .map(|(order, radix)| (order + radix - Integer::ONE).quotient(radix)),
        );
        let [leading, trailing] = [&quotients, &radices]
            .map(|bounds| LazyTable::new(bounds.iter().product::<Integer>().to_usize(), MOST_PARTS));
        ReducedIdeals { presentation, radices, quotients, leading, trailing, avoided: Lazy::new() }
    }

    /// The ideal for these exponents.
    pub(super) fn get(&self, exponents: &[Integer], recent: &mut Recent) -> Arc<Reduced> {
        let parts = || exponents.iter().zip(&self.radices);
        let [high, low] = [Integer::quotient, Integer::modulo]
            .map(|part| Vec::from_iter(parts().map(|(e, radix)| part(e, radix))));
        let number = append_digits(Integer::ZERO, &high, self.quotients.iter());
        recent.take_if(|(own, _)| *own != number);
        let (_, leading) = recent.get_or_insert_with(|| {
            let exponents =
                || Vec::from_iter(high.iter().zip(&self.radices).map(|(digit, radix)| digit * radix));
            (
                number.clone(),
                self.leading.get(number.to_usize(), || self.reduce(&exponents(), false)).into_owned(),
            )
        });
        let number = append_digits(Integer::ZERO, &low, self.radices.iter());
        if number.is_zero() {
            return leading.clone();
        }
        let trailing = self.trailing.get(number.to_usize(), || self.reduce(&low, true));
        match leading.ideal.intersection(&trailing.ideal) {
            Some(ideal) => Arc::new(Reduced {
                ideal,
                correction: leading.correction.times(&trailing.correction, &self.presentation),
            }),
            None => self.reduce(exponents, false),
        }
    }

    fn avoided(&self) -> &[Vec<Integer>; 2] {
        self.avoided.get(|| {
            let localization = &self.presentation.localization;
            let singular =
                Vec::from_iter(localization.primes.iter().map(|prime| prime.characteristic().clone()));
            let is_split = self.radices.iter().any(|radix| !radix.is_one());
            let denominators = if is_split {
                pari::prime_divisors(&localization.maximal_order().denominator)
            } else {
                Vec::new()
            };
            [singular.clone(), [singular, denominators, SMALL_PRIMES.map(Integer::from).into()].concat()].map(
                |mut primes| {
                    primes.sort();
                    primes.dedup();
                    primes
                },
            )
        })
    }

    fn reduce(&self, mut exponents: &[Integer], is_trailing: bool) -> Arc<Reduced> {
        let (localization, primes) =
            (&self.presentation.localization, &self.avoided()[usize::from(is_trailing)]);
        let (mut blocks, mut cofactors) = (Vec::new(), Vec::new());
        for (number, (group, field)) in
            self.presentation.class_groups().zip(&localization.maximal_order().fields).enumerate()
        {
            let own = exponents.split_off(..group.invariants.len()).expect("each generator has an exponent");
            if own.iter().all(Integer::is_zero) {
                blocks.push(Matrix::identity(field.range.len()));
                continue;
            }
            let (ideal, cofactor) = group.reduced_ideal(own, primes, field.range.len());
            blocks.push(ideal);
            cofactors.push((number, cofactor));
        }
        let part = if is_trailing { RegularPart::at_own_primes } else { RegularPart::new };
        Arc::new(Reduced {
            ideal: part(localization, &Matrix::block_diagonal(&blocks)),
            correction: Correction::new(&self.presentation, &cofactors),
        })
    }
}
