//! Polishing a conjugator U, by multiplying it with unipotent matrices that commute with A.
//!
//! The module of A is the row vectors, with x acting by v ↦ vA. Take a lattice of endomorphisms N of it for which every
//! 1 + N has the determinant 1. The U (1 + N) are conjugators too, and are a coset of the lattice of the UN. So LLL and
//! Babai's rounding find a short one. The work obeys the rule of `polishing.rs`.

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

/// Bases of such lattices, one matrix a row. Over Q the module is a sum of cyclic summands, and an `Entry` is one
/// coordinate of a map from one of them to another. Those of `depth` 0 join equal summands and make up the *semisimple
/// part*. The others span the nilradical.
///
/// For each summand there is the lattice of the maps into it that have no semisimple part on it. They are nilpotent,
/// since they are so on their image. The nilradical comes last, as it costs the most. Lattices that the budget does not
/// cover are left out: once by their shape, and again when the size of their entries is known.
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

/// `target` is the module of A. It goes through the lattices for as long as a round halves the squared length.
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
