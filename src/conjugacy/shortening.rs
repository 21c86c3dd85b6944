//! Polishing a conjugator U, by multiplying it with unipotent matrices that commute with A.
//!
//! Take a lattice of endomorphisms N of the module of A for which every 1 + N has the determinant 1. The U (1 + N) are
//! conjugators too, and are a coset of the lattice of the UN. So LLL and Babai's rounding find a short one. The work
//! obeys the rule of `polishing.rs`.

use std::slice::from_ref;

use super::polishing::{Budget, multiplication_work};
use crate::arithmetic::Matrix;
use crate::modules::{Entry, Homomorphisms, Module};
use crate::pari;

/// An estimate of the work of LLL on a basis of this shape. Each of about rank² steps for each word of an entry
/// subtracts rows and updates the Gram–Schmidt coefficients.
fn reduction_work(rank: usize, width: usize, bits: usize) -> usize {
    let steps = rank.pow(2).saturating_mul(bits.div_ceil(64));
    steps.saturating_mul(width + rank).saturating_mul(multiplication_work(bits, 32))
}

/// Bases of such lattices, one matrix a row: the nilradical, and for each cyclic summand the endomorphisms that map
/// into it and have no semisimple part on it. Those that the budget does not cover are left out.
///
/// An `Entry` is one coordinate of a map, from one cyclic summand to another. Those of depth 0 make up the semisimple
/// part, and the others span the nilradical.
fn unipotent_lattices(module: &Module, budget: &mut Budget) -> Vec<Matrix> {
    let entries = module.form.entries();
    let width = module.rank().pow(2);
    let mut lattice = |is_kept: &dyn Fn(&Entry) -> bool| {
        let rank = module.form.dimension_of(&Vec::from_iter(entries.iter().copied().filter(is_kept)));
        if rank == 0 || !budget.spend(reduction_work(rank, width, 1)) {
            return None;
        }
        let basis = Homomorphisms::with_entries(module, module, is_kept).basis;
        budget.spend(reduction_work(rank, width, basis.bits())).then(|| pari::reduced_basis(&basis))
    };

    let mut lattices = Vec::new();
    for summand in module.form.summands() {
        lattices.extend(lattice(&|entry| {
            entry.target == summand && (entry.source != summand || entry.depth > 0)
        }));
    }
    lattices.extend(lattice(&|entry| entry.depth > 0));
    lattices
}

/// A short U (1 + N), for N in the lattice, unless the budget does not cover the search.
fn short_multiple(conjugator: &Matrix, lattice: &Matrix, budget: &mut Budget) -> Option<Matrix> {
    if !budget.spend(reduction_work(lattice.height(), lattice.width(), conjugator.bits() + lattice.bits())) {
        return None;
    }
    let mut steps = Matrix::zero(0, lattice.width());
    for nilpotent in lattice.rows() {
        steps.push_row(budget.product(conjugator, &Matrix::square(nilpotent))?.entries());
    }
    Some(Matrix::square(&pari::reduce_modulo(conjugator.entries(), &steps)))
}

/// For an isomorphism onto `target`. It goes through the lattices for as long as a round halves the squared length.
pub(super) fn shortened(conjugator: &Matrix, target: &Module) -> Matrix {
    let mut budget = Budget::for_answer(from_ref(conjugator));
    let lattices = unipotent_lattices(target, &mut budget);
    let mut shortest = conjugator.clone();
    loop {
        let before = shortest.square_length();
        for lattice in &lattices {
            if let Some(candidate) = short_multiple(&shortest, lattice, &mut budget)
                && candidate.square_length() < shortest.square_length()
            {
                shortest = candidate;
            }
        }
        if shortest.square_length().shifted_left(1) > before {
            return shortest;
        }
    }
}
