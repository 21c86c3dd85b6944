//! The sublattices that linear forms on L/pL cut out.

use super::echelon::{Echelon, LocalLattice};
use super::filtered::{FilteredModule, Rows};
use crate::arithmetic::Residues;

impl<Z: Residues> FilteredModule<Z> {
    /// The sublattice on which independent linear forms vanish.
    pub fn kernel(&self, lattice: &LocalLattice<Z>, mut forms: Rows<Z>) -> LocalLattice<Z> {
        match forms.height() {
            1 => self.hyperplane(lattice, &mut forms[0]),
            _ => self.common_kernel(lattice, forms),
        }
    }

    /// Any number of forms. This is the plain twin of [`hyperplane`](Self::hyperplane).
    fn common_kernel(&self, lattice: &LocalLattice<Z>, mut forms: Rows<Z>) -> LocalLattice<Z> {
        let mut rows = lattice.rows.clone();
        for current in 0..forms.height() {
            let last = self.cut(&mut rows, &mut forms[current]);
            for later in current + 1..forms.height() {
                let (form, used) = forms.row_pair(later, current);
                let factor = form[last].clone();
                self.field.subtract_multiple(form, &factor, used);
            }
        }
        self.echelon(rows)
    }

    /// One leading term is multiplied by p and the others stay, so few rows need reducing again.
    fn hyperplane(&self, lattice: &LocalLattice<Z>, form: &mut [Z::Element]) -> LocalLattice<Z> {
        let Echelon { mut rows, mut leads } = lattice.clone();
        let rank = self.rank();
        let last = self.cut(&mut rows, form);
        leads[last].exponent += 1;
        let moved = last + leads[last + 1..].partition_point(|&lead| lead < leads[last]);
        leads[last..=moved].rotate_left(1);
        rows.entries_mut()[last * rank..(moved + 1) * rank].rotate_left(rank);
        for changed in std::iter::once(moved).chain((0..last).filter(|&i| !Z::is_zero(&form[i]))) {
            for (i, &lead) in leads.iter().enumerate().skip(last).filter(|&(i, _)| i != changed) {
                self.reduce_row(&mut rows, changed, i, lead);
            }
        }
        Echelon { rows, leads }
    }

    /// Makes the rows a basis of the kernel, and returns the last at which the form, now 1 there, is not 0.
    fn cut(&self, rows: &mut Rows<Z>, form: &mut [Z::Element]) -> usize {
        let last = form.iter().rposition(|entry| !Z::is_zero(entry)).expect("the forms are independent");
        let inverse = self.field.inverse(&form[last]);
        self.field.scale(form, &inverse);
        for (i, value) in form[..last].iter().enumerate().filter(|(_, value)| !Z::is_zero(value)) {
            let (row, pivot) = rows.row_pair(i, last);
            self.ring.subtract_multiple(row, value, pivot);
        }
        self.ring.scale(&mut rows[last], &self.prime);
        last
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Algebra;
    use crate::arithmetic::{BigResidues, BinaryResidues, Integer, Matrix, Random, WordResidues};
    use crate::local::completion::Completion;
    use crate::primes::Place;

    fn agrees_with_the_plain_twin<Z: Residues>(prime: Integer) {
        const DEPTH: usize = 12;
        let mut random = Random::new(4);
        for polynomial in ["x^2 + 1", "x^6 + 6", "(x^2 + x + 1)(x^2 - 2)(x - 5)(x^3 - 3)"] {
            let algebra = Algebra::parse(polynomial).unwrap();
            let places = Place::all_above(algebra.maximal_order(), &prime, &prime.pow(DEPTH + 1));
            let completion = Completion::<Z>::new(&places, DEPTH).unwrap();
            for _ in 0..40 {
                let mut lattice = completion.maximal_order();
                for _ in 0..DEPTH {
                    let last = random.below(completion.rank());
                    let mut form = Matrix::zero(1, completion.rank());
                    form[0][..last].fill_with(|| completion.field.random(&mut random));
                    form[0][last] = completion.field.reduce(&(-1).into());
                    let expected = completion.common_kernel(&lattice, form.clone());
                    lattice = completion.kernel(&lattice, form);
                    assert!(lattice == expected);
                }
            }
        }
    }

    #[test]
    fn a_hyperplane_is_the_kernel_of_one_form() {
        agrees_with_the_plain_twin::<BinaryResidues<u16>>(2.into());
        agrees_with_the_plain_twin::<WordResidues>(3.into());
        agrees_with_the_plain_twin::<BigResidues>(101.into());
    }
}
