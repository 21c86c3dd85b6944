//! The class number of a small real quadratic field, by counting cycles. That needs no unit and no hypothesis.
//!
//! For the discriminant D, a form (a, b, −c) with a, c > 0 is *reduced* if |√D − 2a| < b < √D. It stands for the
//! reduced ideal with the basis a, (b + √D)/2. Gauss's step permutes the reduced ideals, and its cycles are the ideal
//! classes.

use std::collections::BTreeSet;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct ReducedIdeal {
    a: u32,
    b: u32,
}

/// The class number, in the wide sense, of the real quadratic field with the discriminant D. It takes about D/8
/// divisions. No number here exceeds D, so none overflows.
pub(crate) fn real_class_number(discriminant: u32) -> usize {
    let root = discriminant.isqrt();
    let product_of_a_and_c = |b: u32| (discriminant - b * b) / 4;

    let mut unvisited = BTreeSet::new();
    for b in (1..=root).filter(|b| b % 2 == discriminant % 2) {
        for a in (root - b) / 2 + 1..=(root + b) / 2 {
            if product_of_a_and_c(b) % a == 0 {
                unvisited.insert(ReducedIdeal { a, b });
            }
        }
    }

    // The next ideal has the norm c, and the greatest integer below √D that is −b modulo 2c.
    let step = |ReducedIdeal { a, b }| {
        let c = product_of_a_and_c(b) / a;
        ReducedIdeal { a: c, b: root - (root + b) % (2 * c) }
    };
    let mut cycles = 0;
    while let Some(mut ideal) = unvisited.first().copied() {
        cycles += 1;
        while unvisited.remove(&ideal) {
            ideal = step(ideal);
        }
    }
    cycles
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, Order};

    #[test]
    fn the_cycles_are_as_many_as_the_certified_classes() {
        let options = Options::default().with_certification(true);
        for radicand in (2..150).chain((150..4000).step_by(37)).filter(|n: &u32| n.isqrt().pow(2) != *n) {
            let maximal =
                Order::parse(&format!("x^2 - {radicand}")).unwrap().maximal_order(&options).unwrap();
            let discriminant = maximal.discriminant().to_u64().unwrap().try_into().unwrap();
            let expected = maximal.picard_group(&options).unwrap().size();
            assert_eq!(expected, real_class_number(discriminant).into(), "{radicand}");
        }
    }
}
