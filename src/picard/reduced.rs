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
use crate::pari::{self, ClassGroup};
use crate::runtime::{Lazy, LazyTable};

/// A class group up to this size is not split. Above it the trailing parts are at least as many.
const SMALL_GROUP: usize = 64;
/// Bounds on the parts of each side that are cached, and on their entries, which keep memory constant.
const MOST_PARTS: usize = 1024;
const CACHED_ENTRIES: usize = 1 << 17;
/// A digit of more bits is left to PARI, which bounds the depth of the recursion.
const LONGEST_CHAIN: usize = 20;
const SMALL_PRIMES: [u32; 10] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/// The ideal of O for some e, once it is reduced by a short element x, and the unit part of 1/x.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Leading,
    Trailing,
}

/// The ideal of one part, with its Hermite form in each field.
pub(super) struct Part {
    ideals: Vec<Matrix>,
    reduced: Arc<Reduced>,
}

/// The ideals of the parts, ready for use by all listings and threads.
pub(crate) struct ReducedIdeals {
    pub(super) presentation: Arc<Presentation>,
    /// The trailing part of an exponent is its remainder by this. It is 1 for the first generators.
    radices: Vec<Integer>,
    /// The numbers of the leading parts of each exponent.
    quotients: Vec<Integer>,
    leading: LazyTable<Arc<Part>>,
    trailing: LazyTable<Arc<Part>>,
    /// The singular primes, and those that the trailing ideals avoid.
    avoided: Lazy<[Vec<Integer>; 2]>,
}

/// The leading part that one listing used last, by its digits.
pub(super) type Recent = Option<(Vec<Integer>, Arc<Part>)>;

impl ReducedIdeals {
    pub fn new(presentation: Arc<Presentation>) -> Self {
        let (invariants, size) =
            (&presentation.class_invariants, presentation.class_invariants.iter().product::<Integer>());
        let most = (CACHED_ENTRIES / presentation.localization.algebra().degree().pow(2))
            .clamp(SMALL_GROUP, MOST_PARTS);
        let mut room = if size > SMALL_GROUP.into() {
            size.root(2).clamp(SMALL_GROUP.into(), most.into())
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
            .map(|bounds| LazyTable::new(bounds.iter().product::<Integer>().to_usize(), most));
        ReducedIdeals { presentation, radices, quotients, leading, trailing, avoided: Lazy::new() }
    }

    /// The ideal for these exponents.
    pub(super) fn get(&self, exponents: &[Integer], recent: &mut Recent) -> Arc<Reduced> {
        let parts = || exponents.iter().zip(&self.radices);
        let [high, low] = [Integer::quotient, Integer::modulo]
            .map(|part| Vec::from_iter(parts().map(|(e, radix)| part(e, radix))));
        recent.take_if(|(own, _)| *own != high);
        let (_, leading) = recent.get_or_insert_with(|| (high.clone(), self.part(Side::Leading, &high)));
        if low.iter().all(Integer::is_zero) {
            return leading.reduced.clone();
        }
        let trailing = self.part(Side::Trailing, &low);
        let (first, second) = (&leading.reduced, &trailing.reduced);
        match first.ideal.intersection(&second.ideal) {
            Some(ideal) => Arc::new(Reduced {
                ideal,
                correction: first.correction.times(&second.correction, &self.presentation),
            }),
            None => self.product(Side::Leading, leading, &trailing).reduced,
        }
    }

    /// Each part takes one reduction, of the product of two earlier ones.
    fn part(&self, side: Side, digits: &[Integer]) -> Arc<Part> {
        let (table, bounds) = match side {
            Side::Leading => (&self.leading, &self.quotients),
            Side::Trailing => (&self.trailing, &self.radices),
        };
        let compute = || {
            let with = |position: usize, mut digits: Vec<Integer>, digit: Integer| {
                digits[position] = digit;
                self.part(side, &digits)
            };
            let zeros = vec![Integer::ZERO; digits.len()];
            let [first, second] = match digits.iter().rposition(|digit| !digit.is_zero()) {
                Some(last) if digits[..last] != zeros[..last] => {
                    [with(last, digits.to_vec(), Integer::ZERO), with(last, zeros, digits[last].clone())]
                }
                Some(last) if digits[last] > Integer::ONE && digits[last].bits() <= LONGEST_CHAIN => {
                    match digits[last].bit(0) {
                        true => [
                            with(last, zeros.clone(), &digits[last] - Integer::ONE),
                            with(last, zeros, Integer::ONE),
                        ],
                        false => {
                            let half = with(last, zeros, digits[last].shifted(-1));
                            [half.clone(), half]
                        }
                    }
                }
                _ => return self.powers(side, digits),
            };
            self.product(side, &first, &second)
        };
        table
            .get(append_digits(Integer::ZERO, digits, bounds.iter()).to_usize(), || Arc::new(compute()))
            .into_owned()
    }

    fn powers(&self, side: Side, digits: &[Integer]) -> Part {
        let exponent = |(digit, radix): (&Integer, &Integer)| {
            if side == Side::Leading { digit * radix } else { digit.clone() }
        };
        let mut exponents = digits.iter().zip(&self.radices).map(exponent);
        let powers =
            |group: &ClassGroup| Vec::from_iter(group.generators.iter().cloned().zip(&mut exponents));
        self.reduce(side, self.presentation.class_groups().map(powers).collect(), None)
    }

    fn product(&self, side: Side, first: &Part, second: &Part) -> Part {
        let powers = first
            .ideals
            .iter()
            .zip(&second.ideals)
            .map(|(a, b)| vec![(a.clone(), Integer::ONE), (b.clone(), Integer::ONE)]);
        self.reduce(
            side,
            powers.collect(),
            Some(first.reduced.correction.times(&second.reduced.correction, &self.presentation)),
        )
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

    /// From powers of ideals in each field, and the correction that they come with.
    fn reduce(&self, side: Side, powers: Vec<Vec<(Matrix, Integer)>>, earlier: Option<Correction>) -> Part {
        let (presentation, primes) = (&*self.presentation, &self.avoided()[side as usize]);
        let fields = presentation.localization.maximal_order().fields.iter().zip(&powers);
        let (ideals, cofactors): (Vec<_>, Vec<_>) = fields
            .map(|(field, own)| field.field.reduced_product(own.iter().map(|(a, e)| (a, e)), primes))
            .unzip();
        let own = Correction::new(presentation, &Vec::from_iter(cofactors.into_iter().enumerate()));
        let regular = if side == Side::Leading { RegularPart::new } else { RegularPart::at_own_primes };
        let reduced = Reduced {
            ideal: regular(&presentation.localization, &Matrix::block_diagonal(&ideals)),
            correction: earlier.iter().fold(own, |own, earlier| own.times(earlier, presentation)),
        };
        Part { ideals, reduced: Arc::new(reduced) }
    }
}
