//! The arguments of an element as integers, where they can only be multiples of one angle.
//!
//! Let m be the least common multiple of the numbers of roots of unity in the fields of K. If α/ᾱ is a root of unity,
//! then at each of the g roots above the real axis the argument of α is a multiple of π/m. Those g multiples are the
//! *phase* of α, an element of (Z/2m)^g. It is a homomorphism, and every unit has one, since ε/ε̄ is a root of unity
//! (Kronecker).
//!
//! α is totally positive exactly when its phase is 0. It is imaginary and positive on a CM type exactly when each entry
//! of its phase is m/2 times the sign of the type there.

use crate::algebra::MaximalUnits;
use crate::arithmetic::{AbelianGroup, GroupElement, Integer};
use crate::runtime::{Error, stop};
use crate::varieties::cm_type::CmType;
use crate::varieties::logarithms::Logarithm;

/// The right bits of an argument that suffice to round it to its phase.
pub(in crate::varieties) const PHASE_ACCURACY: usize = 24;

/// Marks vectors that have a multiple of the angle π/m for each root.
pub(super) enum OfPhases {}
pub(super) type Phase = GroupElement<OfPhases>;

pub(super) struct Phases {
    /// 2m.
    pub modulus: Integer,
    /// (Z/2m)^g.
    pub group: AbelianGroup<OfPhases>,
}

impl Phases {
    pub fn new(units: &MaximalUnits, g: usize) -> Phases {
        let modulus = Integer::lcm_of(units.torsion_orders()).shifted_left(1);
        Phases { group: AbelianGroup::with_orders(&vec![modulus.clone(); g]), modulus }
    }

    /// The phase of the polarisations for a CM type.
    pub fn of_polarizations(&self, cm_type: &CmType) -> Phase {
        let right_angle = self.modulus.shifted_right(2);
        Phase::new(cm_type.signs.iter().map(|&sign| &right_angle * Integer::from(i32::from(sign))).collect())
    }

    /// The phase of an element that has one. Its logarithm has `bits` bits after the point, and is off by at most
    /// `error`. If that leaves no phase, or more than one, the call stops.
    pub fn rounded(&self, logarithm: &Logarithm, bits: usize, error: &Integer) -> Phase {
        let one = Integer::ONE.shifted_left(bits);
        let error = error * &self.modulus;
        let mut phase = Vec::new();
        for argument in &logarithm.arguments {
            let value = argument * &self.modulus;
            let nearest = value.nearest_quotient(&one);
            if error.shifted_left(1) >= one || (value - &nearest * &one).abs() > error {
                stop(Error::Internal("the argument of an element could not be certified".into()));
            }
            phase.push(nearest.modulo(&self.modulus));
        }
        Phase::new(phase)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::varieties::logarithms::logarithms;
    use crate::varieties::roots::Roots;
    use crate::{Algebra, Options};

    #[test]
    fn an_argument_that_is_no_multiple_of_the_angle_is_refused() {
        // x = 1 + 2i, and the angle is π/4.
        let algebra = Algebra::parse("x^2 - 2x + 5").unwrap();
        let phase = |element: &str| {
            Options::default().apply(|| {
                let element = algebra.parse_elements(element)?[0].in_fields();
                let logarithm = logarithms(&Roots::new(&algebra), &[element], 40).remove(0);
                Ok(Phases::new(&MaximalUnits::new(&algebra), 1)
                    .rounded(&logarithm, 40, &2.into())
                    .into_exponents())
            })
        };
        assert_eq!(
            ["7", "x + 1", "x - 1", "-3", "1 - x"].map(phase),
            [0, 1, 2, 4, 6].map(|entry| Ok(vec![entry.into()]))
        );
        assert!(matches!(phase("x"), Err(Error::Internal(_))));
    }
}
