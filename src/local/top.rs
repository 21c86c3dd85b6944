//! The top L/ML of a module L over the local order (R, M), and the action of a ring on it.

use std::ops::Range;

use super::completion::Completion;
use super::echelon::LocalLattice;
use super::filtered::{FilteredModule, Rows, Vector};
use crate::arithmetic::{Matrix, Residues, Subspace};

/// One of the operators that generate M together with p. It takes each layer into later ones.
#[derive(Clone)]
pub(super) struct RadicalGenerator<Z: Residues> {
    pub matrix: Rows<Z>,
    /// The exponent of a power of p that divides it.
    pub exponent: usize,
}

/// The span in L/pL of M times these rows of L.
fn multiples<Z: Residues>(
    module: &FilteredModule<Z>,
    radical: &[RadicalGenerator<Z>],
    lattice: &LocalLattice<Z>,
    rows: Range<usize>,
) -> Subspace<Z::Element> {
    let mut span = Subspace::zero(module.rank());
    let mut product = module.zero();
    let mut coordinates = module.zero();
    let last = module.rank() - 1;
    for row in rows.rev() {
        // L contains p^e O_P for the exponent e of its last row, so higher powers lie in pL.
        let room = lattice.leads[last].exponent - lattice.leads[row].exponent;
        for generator in radical.iter().filter(|generator| generator.exponent <= room) {
            // These products, like those before them, lie in the span of the later rows.
            if span.dimension() == last - row {
                break;
            }
            product.fill(Z::Element::default());
            module.ring.add_image(&mut product, &lattice.rows[row], &generator.matrix);
            module.coordinates_modulo_p(lattice, &mut product, &mut coordinates);
            span.insert(&module.field, &mut coordinates);
        }
    }
    span
}

/// The local order R, the base ring of all modules, inside its completion.
#[derive(Clone)]
pub(super) struct BaseRing<Z: Residues> {
    pub completion: Completion<Z>,
    pub order: LocalLattice<Z>,
    radical: Vec<RadicalGenerator<Z>>,
}

impl<Z: Residues> BaseRing<Z> {
    pub fn new(completion: Completion<Z>, order: LocalLattice<Z>) -> Self {
        let first = completion.residue_rows(&order);
        let generator = |i: usize| RadicalGenerator {
            matrix: completion.multiplication_matrix(&order.rows[i]),
            exponent: order.leads[i].exponent,
        };
        let all = Vec::from_iter((first..completion.rank()).map(generator));
        // By Nakayama's lemma, the rows that survive in M / (M² + pR) suffice.
        let square = multiples(&completion, &all, &order, first..order.leads.len());
        let radical = square.free_columns().skip(first).map(|row| all[row - first].clone()).collect();
        BaseRing { completion, order, radical }
    }

    /// The dimension of R/M over F_p.
    pub fn residue_degree(&self) -> usize {
        self.completion.residue_rows(&self.order)
    }

    pub fn top<'a>(&'a self, lattice: &'a LocalLattice<Z>) -> Top<'a, Z> {
        Top::new(&self.completion, &self.radical, lattice)
    }
}

/// L/ML. Its basis is the rows of L whose leading terms do not occur in ML. These are in the order
/// of valuation, so dropping the last few is passing to a quotient by a submodule.
pub(super) struct Top<'a, Z: Residues> {
    module: &'a FilteredModule<Z>,
    pub lattice: &'a LocalLattice<Z>,
    /// ML in L/pL.
    pub relations: Subspace<Z::Element>,
    pub generators: Vec<usize>,
}

impl<'a, Z: Residues> Top<'a, Z> {
    pub fn new(
        module: &'a FilteredModule<Z>,
        radical: &[RadicalGenerator<Z>],
        lattice: &'a LocalLattice<Z>,
    ) -> Self {
        Top::with_relations(module, lattice, multiples(module, radical, lattice, 0..module.rank()))
    }

    pub fn with_relations(
        module: &'a FilteredModule<Z>,
        lattice: &'a LocalLattice<Z>,
        relations: Subspace<Z::Element>,
    ) -> Self {
        Top { module, lattice, generators: relations.free_columns().collect(), relations }
    }

    /// The coordinates in L/pL of an element of L.
    pub fn coordinates(&self, mut element: Vector<Z>) -> Vector<Z> {
        let mut coordinates = self.module.zero();
        self.module.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates);
        coordinates
    }

    /// The first `count` coordinates in L/ML of each of `rows` times the element with this matrix.
    pub fn project(&self, rows: &Rows<Z>, multiplier: &Rows<Z>, count: usize) -> Rows<Z> {
        let module = self.module;
        let mut projection = Matrix::zero(rows.height(), count);
        let mut element = module.zero();
        let mut coordinates = module.zero();
        let needed = self.generators[count - 1] + 1;
        for (i, row) in rows.rows().enumerate() {
            element.fill(Z::Element::default());
            module.ring.add_image(&mut element, row, multiplier);
            module.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates[..needed]);
            self.relations.reduce(&module.field, &mut coordinates);
            projection[i]
                .iter_mut()
                .zip(&self.generators)
                .for_each(|(entry, &row)| *entry = coordinates[row].clone());
        }
        projection
    }

    /// The image of a submodule in the first `count` coordinates. Its rows that lead after those generators vanish.
    pub fn image(&self, submodule: &LocalLattice<Z>, count: usize) -> Subspace<Z::Element> {
        let module = self.module;
        let last = self.generators[count - 1];
        let mut image = Subspace::zero(count);
        let mut element = module.zero();
        let mut coordinates = module.zero();
        for (row, _) in submodule
            .rows
            .rows()
            .zip(&submodule.leads)
            .take_while(|(_, lead)| **lead <= self.lattice.leads[last])
        {
            element.clone_from_slice(row);
            module.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates[..=last]);
            self.relations.reduce(&module.field, &mut coordinates);
            image.insert(
                &module.field,
                &mut Vec::from_iter(self.generators[..count].iter().map(|&row| coordinates[row].clone())),
            );
        }
        image
    }

    /// For each of the first `count` generators, its products with `elements`, one a row.
    pub fn action(&self, completion: &Completion<Z>, elements: &Rows<Z>, count: usize) -> Vec<Rows<Z>> {
        let matrix = |&row: &usize| completion.multiplication_matrix(&self.lattice.rows[row]);
        self.generators[..count].iter().map(|row| self.project(elements, &matrix(row), count)).collect()
    }

    /// Linear forms on the first generators, as forms on L/pL.
    pub fn pull_back(&self, forms: &Rows<Z>) -> Rows<Z> {
        let field = &self.module.field;
        let mut pulled = Matrix::zero(forms.height(), self.module.rank());
        for (i, form) in forms.rows().enumerate() {
            let pulled = &mut pulled[i];
            self.generators.iter().zip(form).for_each(|(&row, value)| pulled[row] = value.clone());
            for (relation, &pivot) in self.relations.basis().rows().zip(self.relations.pivots()) {
                pulled[pivot] = field.negative(&field.dot(&relation[pivot..], &pulled[pivot..]));
            }
        }
        pulled
    }
}

/// The matrix on the first `count` generators of each element behind an [`action`](Top::action).
pub(super) fn matrices<Element: Clone>(action: &[Matrix<Element>], count: usize) -> Vec<Matrix<Element>> {
    (0..action[0].height())
        .map(|element| Matrix::from_fn(count, count, |i, j| action[i][element][j].clone()))
        .collect()
}
