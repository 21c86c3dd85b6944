//! The local order for each kind of integer, and the choice among them.

use std::sync::Arc;

use super::completion::Completion;
use super::dieudonne;
use super::interface::{DieudonneClasses, LatticeNumber, LocalOrder, LocalUnits};
use super::lattices::Local;
use super::overorders;
use super::top::BaseRing;
use super::units::Units;
use crate::arithmetic::{BigResidues, BinaryResidues, Integer, Matrix, PowerProduct, Residues, WordResidues};
use crate::primes::Place;

/// The order that `rows` span in the completions at `places`. It must contain p^k O_P.
pub(super) fn local_order(places: &[Arc<Place>], k: usize, rows: &Matrix) -> Arc<dyn LocalOrder> {
    fn attempt<Z: Residues>(places: &[Arc<Place>], k: usize, rows: &Matrix) -> Option<Arc<dyn LocalOrder>> {
        let completion = Completion::<Z>::new(places, k)?;
        let order = completion.span(rows);
        Some(Arc::new(Local::new(BaseRing::new(completion, order))))
    }
    attempt::<BinaryResidues<u16>>(places, k, rows)
        .or_else(|| attempt::<BinaryResidues>(places, k, rows))
        .or_else(|| attempt::<WordResidues>(places, k, rows))
        .or_else(|| attempt::<BigResidues>(places, k, rows))
        .expect("big integers hold every modulus")
}

fn lifted<Z: Residues>(vector: &[Z::Element]) -> Vec<Integer> {
    vector.iter().map(Z::lift).collect()
}

impl<Z: Residues> LocalOrder for Local<Z> {
    fn colength(&self, overorder: usize) -> usize {
        self.lattice(LatticeNumber::Overorder(overorder)).colength()
    }

    /// R is Bass exactly when O/R is cyclic, that is, when two elements generate O over R.
    fn is_bass(&self) -> bool {
        self.base.top(&self.base.completion.maximal_order()).generators.len()
            <= 2 * self.base.residue_degree()
    }

    fn overorder_count(&self) -> usize {
        self.rings().len()
    }

    fn inclusions(&self) -> &[(usize, usize)] {
        self.edges()
    }

    fn class_starts(&self) -> &[usize] {
        &self.tree().starts
    }

    fn basis(&self, member: LatticeNumber) -> Matrix {
        self.lattice(member).rows.map(Z::lift)
    }

    fn ring(&self, member: LatticeNumber) -> usize {
        match member {
            LatticeNumber::Overorder(number) => number,
            LatticeNumber::WeakClass(class) => self.tree().ring(class),
        }
    }

    fn overorder_number(&self, rows: &Matrix) -> Option<usize> {
        overorders::position(self.rings(), &self.base.completion.span(rows))
    }

    fn identify(&self, rows: &Matrix) -> (usize, Vec<Integer>) {
        let (class, unit) = self.tree().identify(&self.base, &self.base.completion.span(rows));
        (class, lifted::<Z>(&unit))
    }

    fn class_product(&self, first: usize, second: usize) -> (usize, Vec<Integer>) {
        let completion = &self.base.completion;
        let [first, second] = [first, second].map(|class| self.tree().representative(class));
        let mut products = Matrix::zero(0, completion.rank());
        for generator in self.base.top(first).generators {
            let multiples = completion
                .ring
                .matrix_product(&second.rows, &completion.multiplication_matrix(&first.rows[generator]));
            multiples.rows().for_each(|row| products.push_row(row));
        }
        let product = completion.echelon(products);
        self.products.get(&product, || {
            let (class, unit) = self.tree().identify(&self.base, &product);
            (class, lifted::<Z>(&unit))
        })
    }

    fn generator(&self, rows: &Matrix, overorder: usize) -> Vec<Integer> {
        let completion = &self.base.completion;
        let unit = completion.unit_among(
            &completion.ring.reduce_matrix(rows),
            self.lattice(LatticeNumber::Overorder(overorder)),
        );
        lifted::<Z>(&unit.expect("an invertible ideal is locally principal"))
    }

    fn product(&self, factors: &PowerProduct<Vec<Integer>>) -> Vec<Integer> {
        let completion = &self.base.completion;
        let [mut above, below] = [false, true].map(|is_inverted| {
            let side = factors.factors().iter().filter(|(_, exponent)| exponent.is_negative() == is_inverted);
            completion.product_of_powers(
                side.map(|(base, exponent)| (completion.ring.reduce_vector(base), exponent.abs())),
            )
        });
        if below != completion.one() {
            above = completion.multiply(&above, &completion.inverse(&below));
        }
        lifted::<Z>(&above)
    }

    fn units(self: Arc<Self>, places: &[Arc<Place>], orders: &Integer) -> Box<dyn LocalUnits> {
        Box::new(Units::new(self, places, orders))
    }

    fn dieudonne_classes(
        &self,
        places: &[Arc<Place>],
        frobenius: &[Integer],
        degree: usize,
    ) -> DieudonneClasses {
        let classes = dieudonne::classes(&self.base.completion, places, frobenius, degree);
        let local = Local::with_chosen_rings(self.base.clone(), classes.rings);
        DieudonneClasses { local: Arc::new(local), a_numbers: classes.a_numbers }
    }
}
