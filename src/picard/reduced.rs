//! A small ideal of the maximal order O in each of its classes, prime to the conductor.
//!
//! A class is a vector e of exponents on PARI's generators. Reducing an ideal in PARI costs as much as hundreds of
//! members of a list. So in a class group of large order h, each exponent is divided by a radix: the quotients are the
//! *leading part* of e, and the remainders its *trailing part*. Each kind has about √h values, as far as `MOST_PARTS`
//! allows the trailing ones. Their ideals are cached, and the ideal of e is the product of two of those. The trailing
//! ideals avoid the small primes, so nearly always the two are coprime, and their product is an intersection, which
//! needs no reduction.

use std::sync::Arc;

use super::correction::Correction;
use super::presentation::Presentation;
use crate::algebra::IdealClass;
use crate::arithmetic::{Integer, Matrix, PowerProduct};
use crate::collections::append_digits;
use crate::gluing::RegularPart;
use crate::runtime::{Lazy, LazyTable};

/// A class group up to this size is not split. A larger one has room for at least as many trailing parts.
const SMALL_GROUP: usize = 64;
/// Bounds on the parts of each side that are cached, and on their entries, which keep memory constant.
const MOST_PARTS: usize = 1024;
const CACHED_ENTRIES: usize = 1 << 17;
/// A digit of more bits is left to PARI, which bounds the depth of the recursion.
const LONGEST_CHAIN: usize = 20;
const SMALL_PRIMES: [u32; 10] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29];

/// The small ideal of a class, and the local unit by which that choice must be corrected.
pub(super) struct Reduced {
    pub ideal: RegularPart,
    pub correction: Correction,
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Leading,
    Trailing,
}

/// The ideal of one leading or trailing part.
struct Part {
    /// Its Hermite form in each field, for products with other parts.
    in_fields: Vec<Matrix>,
    reduced: Arc<Reduced>,
}

/// The parts of one side.
struct PartTable {
    /// Each digit of a part lies below its bound.
    bounds: Vec<Integer>,
    parts: LazyTable<Arc<Part>>,
    /// The rational primes that its ideals avoid.
    avoided: Lazy<Vec<Integer>>,
}

impl PartTable {
    fn new(bounds: Vec<Integer>, capacity: usize) -> PartTable {
        let count = bounds.iter().product::<Integer>().to_usize();
        PartTable { bounds, parts: LazyTable::new(count, capacity), avoided: Lazy::new() }
    }
}

/// The leading part that one listing used last. It may be too far out to be in the table.
pub(super) struct LastLeadingPart {
    digits: Vec<Integer>,
    part: Arc<Part>,
}

/// The ideals of the parts, ready for use by all listings and threads.
pub(crate) struct ReducedIdeals {
    pub(super) presentation: Arc<Presentation>,
    leading: PartTable,
    /// Its bounds are the radices. They are 1 for the first generators.
    trailing: PartTable,
}

impl ReducedIdeals {
    pub fn new(presentation: Arc<Presentation>) -> Self {
        let degree = presentation.localization.algebra().degree();
        let capacity = (CACHED_ENTRIES / degree.pow(2)).clamp(SMALL_GROUP, MOST_PARTS);
        let class_number = presentation.class_number();

        // The product of the radices may be up to this. The last generators take their share first.
        let mut room = Integer::ONE;
        if class_number > SMALL_GROUP.into() {
            room = class_number.root(2).clamp(SMALL_GROUP.into(), capacity.into());
        }
        let mut radices = Vec::new();
        let mut quotients = Vec::new();
        for order in presentation.class_invariants.iter().rev() {
            let radix = order.min(&room).clone();
            room = room.quotient(&radix);
            quotients.insert(0, (order + &radix - Integer::ONE).quotient(&radix));
            radices.insert(0, radix);
        }
        ReducedIdeals {
            presentation,
            leading: PartTable::new(quotients, capacity),
            trailing: PartTable::new(radices, capacity),
        }
    }

    fn radices(&self) -> &[Integer] {
        &self.trailing.bounds
    }

    fn table(&self, side: Side) -> &PartTable {
        match side {
            Side::Leading => &self.leading,
            Side::Trailing => &self.trailing,
        }
    }

    /// The ideal of the class with these exponents, each of which is below the order of its generator.
    pub(super) fn get(&self, exponents: &[Integer], last: &mut Option<LastLeadingPart>) -> Arc<Reduced> {
        let quotients =
            Vec::from_iter(exponents.iter().zip(self.radices()).map(|(e, radix)| e.quotient(radix)));
        let remainders =
            Vec::from_iter(exponents.iter().zip(self.radices()).map(|(e, radix)| e.modulo(radix)));

        last.take_if(|last| last.digits != quotients);
        let last = last.get_or_insert_with(|| LastLeadingPart {
            part: self.part(Side::Leading, &quotients),
            digits: quotients,
        });
        let leading = &last.part;
        if remainders.iter().all(Integer::is_zero) {
            return leading.reduced.clone();
        }

        let trailing = self.part(Side::Trailing, &remainders);
        match leading.reduced.ideal.intersection(&trailing.reduced.ideal) {
            Some(ideal) => Arc::new(Reduced { ideal, correction: self.joint_correction(leading, &trailing) }),
            None => self.product(Side::Leading, leading, &trailing).reduced,
        }
    }

    fn part(&self, side: Side, digits: &[Integer]) -> Arc<Part> {
        let table = self.table(side);
        let number = append_digits(Integer::ZERO, digits, table.bounds.iter());
        table.parts.get(number.to_usize(), || Arc::new(self.new_part(side, digits))).into_owned()
    }

    /// It takes one reduction, of the product of two earlier parts.
    fn new_part(&self, side: Side, digits: &[Integer]) -> Part {
        let Some(last) = digits.iter().rposition(|digit| !digit.is_zero()) else {
            return self.part_from_generators(side, digits);
        };
        let digit = &digits[last];
        let with_digit_alone = |digit: Integer| {
            let mut digits = vec![Integer::ZERO; digits.len()];
            digits[last] = digit;
            self.part(side, &digits)
        };

        if !digits[..last].iter().all(Integer::is_zero) {
            let mut earlier = digits.to_vec();
            earlier[last] = Integer::ZERO;
            self.product(side, &self.part(side, &earlier), &with_digit_alone(digit.clone()))
        } else if digit.is_one() || digit.bits() > LONGEST_CHAIN {
            self.part_from_generators(side, digits)
        } else if digit.is_odd() {
            self.product(side, &with_digit_alone(digit - Integer::ONE), &with_digit_alone(Integer::ONE))
        } else {
            let half = with_digit_alone(digit.shifted_right(1));
            self.product(side, &half, &half)
        }
    }

    fn part_from_generators(&self, side: Side, digits: &[Integer]) -> Part {
        let exponents = match side {
            Side::Leading => digits.iter().zip(self.radices()).map(|(digit, radix)| digit * radix).collect(),
            Side::Trailing => digits.to_vec(),
        };
        let maximal = self.presentation.localization.maximal_order();
        self.reduce(side, &maximal.class_as_product(&IdealClass::new(exponents)), None)
    }

    fn product(&self, side: Side, first: &Part, second: &Part) -> Part {
        let pairs = first.in_fields.iter().zip(&second.in_fields);
        let products = Vec::from_iter(pairs.map(|(a, b)| &PowerProduct::of(a) * &PowerProduct::of(b)));
        self.reduce(side, &products, Some(self.joint_correction(first, second)))
    }

    fn joint_correction(&self, first: &Part, second: &Part) -> Correction {
        first.reduced.correction.times(&second.reduced.correction, &self.presentation)
    }

    /// The part for a product of ideals in each field, which may have a correction already.
    fn reduce(&self, side: Side, products: &[PowerProduct<&Matrix>], earlier: Option<Correction>) -> Part {
        let localization = &self.presentation.localization;
        let mut in_fields = Vec::new();
        let mut cofactor = PowerProduct::one();
        for (number, (field, product)) in localization.maximal_order().fields.iter().zip(products).enumerate()
        {
            let reduced = field.number_field.reduced_product(product, self.avoided_primes(side));
            in_fields.push(reduced.ideal);
            cofactor *= PowerProduct::in_field(number, &reduced.cofactor);
        }

        let mut correction = Correction::new(&self.presentation, &cofactor);
        if let Some(earlier) = earlier {
            correction = correction.times(&earlier, &self.presentation);
        }
        let basis = Matrix::block_diagonal(&in_fields);
        let ideal = match side {
            Side::Leading => RegularPart::new(localization, &basis),
            Side::Trailing => RegularPart::at_own_primes(localization, &basis),
        };
        Part { in_fields, reduced: Arc::new(Reduced { ideal, correction }) }
    }

    /// The singular primes. The trailing ideals also avoid the small primes. They are kept only at the primes of their
    /// norms, where the given basis must span O, so they avoid its denominator too.
    fn avoided_primes(&self, side: Side) -> &[Integer] {
        self.table(side).avoided.get(|| {
            let localization = &self.presentation.localization;
            let mut primes = localization.characteristics();
            if side == Side::Trailing {
                let denominator = &localization.maximal_order().denominator;
                primes.extend(localization.algebra().known_primes().prime_divisors(denominator));
                primes.extend(SMALL_PRIMES.map(Integer::from));
            }
            primes.sort();
            primes.dedup();
            primes
        })
    }
}
