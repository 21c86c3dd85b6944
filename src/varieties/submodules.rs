//! The R-submodules of a given index.

use indexmap::IndexSet;

use crate::algebra::{Element, Lattice, Quotient};
use crate::arithmetic::{Integer, Matrix};
use crate::labels::{Primes, primes_of};
use crate::pari;
use crate::runtime::{report, require_room};

/// A maximal ideal of R, with the degree of its residue field.
struct Prime {
    ideal: Lattice,
    degree: usize,
}

pub(super) struct Submodules {
    pub index: Integer,
    basis: Vec<Element>,
    /// For each p: its exponent in the index, and the primes above it.
    parts: Vec<(Integer, usize, Vec<Prime>)>,
}

impl Submodules {
    pub fn new(ring: &Lattice, primes: &Primes, index: &Integer) -> Submodules {
        let part = |p: Integer| {
            let above = primes.above(&p);
            let above = primes_of(ring, &above)
                .into_iter()
                .map(|prime| Prime { degree: prime.norm.valuation(&p), ideal: prime.ideal })
                .collect();
            (p.clone(), index.valuation(&p), above)
        };
        Submodules {
            index: index.clone(),
            basis: ring.elements(),
            parts: pari::prime_divisors(index).into_iter().map(part).collect(),
        }
    }

    /// The maximal submodules at P are the kernels of the linear forms on M/PM.
    fn maximal(&self, module: &Lattice, prime: &Prime, p: &Integer, mut found: impl FnMut(Lattice)) {
        let lower = &prime.ideal * module;
        let top = Quotient::new(module, &lower, p);
        if top.dimension() == prime.degree {
            return found(lower);
        }
        let scalars: Vec<Matrix> =
            self.basis.iter().map(|element| top.action(element).transposed()).collect();
        for form in top.lines(&scalars) {
            let kernel = top.images(&form, &scalars).annihilator(&top.field);
            found(lower.plus_rows(&(&kernel * &top.lifts), &module.denominator));
        }
    }

    pub fn of(&self, module: Lattice) -> IndexSet<Lattice> {
        let bytes = size_of_val(module.basis.entries()) + 128;
        self.parts.iter().fold(IndexSet::from([module]), |modules, (p, exponent, primes)| {
            let mut levels = vec![IndexSet::new(); exponent + 1];
            levels[0] = modules;
            for level in 0..*exponent {
                for module in std::mem::take(&mut levels[level]) {
                    for prime in primes.iter().filter(|prime| level + prime.degree <= *exponent) {
                        let smaller = &mut levels[level + prime.degree];
                        self.maximal(&module, prime, p, |submodule| {
                            report("kernels of polarisations", smaller.len());
                            require_room("the kernels of the polarisations", smaller.len() * bytes);
                            smaller.insert(submodule);
                        });
                    }
                }
            }
            levels.swap_remove(*exponent)
        })
    }
}
