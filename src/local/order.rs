//! A local order behind one interface, whichever kind of integer it computes with.
//!
//! Elements and lattices cross this interface as integer coordinates in the basis of O_P.

use std::sync::Arc;

use super::completion::Completion;
use super::echelon::LocalLattice;
use super::overorders;
use super::place::Place;
use super::top::Base;
use super::units::{LocalUnits, Units};
use super::weak::Tree;
use crate::arithmetic::{BigResidues, BinaryResidues, Integer, Matrix, Residues, WordResidues};
use crate::control::Lazy;

/// A lattice that a local order knows by number. Overorder 0 is the order itself.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Member {
    Overorder(usize),
    WeakClass(usize),
}

/// The completion R_P. Overorders and weak classes are enumerated when first needed.
pub(crate) trait LocalOrder: Send + Sync {
    /// log_p [O_P : S] for an overorder S.
    fn colength(&self, overorder: usize) -> usize;
    fn is_bass(&self) -> bool;
    fn overorder_count(&self) -> usize;
    /// The edges (smaller, larger) of the Hasse diagram, in increasing order.
    fn inclusions(&self) -> &[(usize, usize)];
    /// The weak classes with overorder i as their ring are `starts[i]..starts[i + 1]`.
    fn class_starts(&self) -> &[usize];
    fn basis(&self, member: Member) -> Matrix;
    /// The number of its multiplicator ring.
    fn ring(&self, member: Member) -> usize;
    /// The number of the overorder that the rows span.
    fn overorder_number(&self, rows: &Matrix) -> usize;
    /// For a module with I O_P = O_P: its weak class, and u with I = u · the representative.
    fn identify(&self, rows: &Matrix) -> (usize, Vec<Integer>);
    /// As [`identify`](Self::identify), for the product of two representatives.
    fn class_product(&self, first: usize, second: usize) -> (usize, Vec<Integer>);
    /// For a module with I O_P = O_P that is invertible over the overorder S: u with I = uS.
    fn generator(&self, rows: &Matrix, overorder: usize) -> Vec<Integer>;
    /// The product of powers of units.
    fn product(&self, factors: &[(Vec<Integer>, Integer)]) -> Vec<Integer>;
    /// `orders` is as for `ResidueUnits::new`.
    fn units(self: Arc<Self>, places: &[Place], orders: &Integer) -> Box<dyn LocalUnits>;
}

pub(super) struct Local<Z: Residues> {
    pub base: Base<Z>,
    rings: Lazy<Vec<LocalLattice<Z>>>,
    inclusions: Lazy<Vec<(usize, usize)>>,
    tree: Lazy<Tree<Z>>,
}

/// The order that `rows` span in the completions at `places`. It must contain p^k O_P.
pub(super) fn local_order(places: &[Place], k: usize, rows: &Matrix) -> Arc<dyn LocalOrder> {
    fn attempt<Z: Residues>(places: &[Place], k: usize, rows: &Matrix) -> Option<Arc<dyn LocalOrder>> {
        let completion = Completion::<Z>::new(places, k)?;
        let order = completion.span(rows);
        Some(Arc::new(Local {
            base: Base::new(completion, order),
            rings: Lazy::default(),
            inclusions: Lazy::default(),
            tree: Lazy::default(),
        }))
    }
    attempt::<BinaryResidues<u16>>(places, k, rows)
        .or_else(|| attempt::<BinaryResidues>(places, k, rows))
        .or_else(|| attempt::<WordResidues>(places, k, rows))
        .or_else(|| attempt::<BigResidues>(places, k, rows))
        .expect("big integers hold every modulus")
}

impl<Z: Residues> Local<Z> {
    fn tree(&self) -> &Tree<Z> {
        self.tree.get(|| Tree::new(&self.base))
    }

    /// Either search finds all overorders, and both number them alike.
    fn rings(&self) -> &[LocalLattice<Z>] {
        self.tree
            .if_known()
            .map_or_else(|| self.rings.get(|| overorders::rings(&self.base)), |tree| &tree.rings)
    }

    pub fn lattice(&self, member: Member) -> &LocalLattice<Z> {
        match member {
            Member::Overorder(0) => &self.base.order,
            Member::Overorder(number) => &self.rings()[number],
            Member::WeakClass(class) => self.tree().representative(class),
        }
    }
}

fn lifted<Z: Residues>(vector: &[Z::Element]) -> Vec<Integer> {
    vector.iter().map(Z::lift).collect()
}

impl<Z: Residues> LocalOrder for Local<Z> {
    fn colength(&self, overorder: usize) -> usize {
        self.lattice(Member::Overorder(overorder)).colength()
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
        self.inclusions.get(|| overorders::inclusions(&self.base, self.rings()))
    }

    fn class_starts(&self) -> &[usize] {
        &self.tree().starts
    }

    fn basis(&self, member: Member) -> Matrix {
        self.lattice(member).rows.map(Z::lift)
    }

    fn ring(&self, member: Member) -> usize {
        match member {
            Member::Overorder(number) => number,
            Member::WeakClass(class) => self.tree().ring(class),
        }
    }

    fn overorder_number(&self, rows: &Matrix) -> usize {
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
        let (class, unit) = self.tree().identify(&self.base, &completion.echelon(products));
        (class, lifted::<Z>(&unit))
    }

    fn generator(&self, rows: &Matrix, overorder: usize) -> Vec<Integer> {
        let completion = &self.base.completion;
        let unit = completion
            .unit_among(&completion.ring.reduce_matrix(rows), self.lattice(Member::Overorder(overorder)));
        lifted::<Z>(&unit.expect("an invertible ideal is locally principal"))
    }

    fn product(&self, factors: &[(Vec<Integer>, Integer)]) -> Vec<Integer> {
        let completion = &self.base.completion;
        let [mut above, below] = [false, true].map(|is_inverted| {
            let side = factors.iter().filter(|(_, exponent)| exponent.is_negative() == is_inverted);
            completion.product_of_powers(
                side.map(|(base, exponent)| (completion.ring.reduce_vector(base), exponent.abs())),
            )
        });
        if below != completion.one() {
            above = completion.multiply(&above, &completion.inverse(&below));
        }
        lifted::<Z>(&above)
    }

    fn units(self: Arc<Self>, places: &[Place], orders: &Integer) -> Box<dyn LocalUnits> {
        Box::new(Units::new(self, places, orders))
    }
}
