//! The top L/ML of a module L over the local order (R, M), and the action of a ring on it.

use super::completion::{Completion, Rows, Vector};
use super::echelon::LocalLattice;
use crate::arithmetic::{Matrix, Residues, Subspace};

/// The local order R, the base ring of all modules, inside its completion.
pub(super) struct BaseRing<Z: Residues> {
    pub completion: Completion<Z>,
    pub order: LocalLattice<Z>,
    /// Elements that generate M together with p: multiplication by each, and the exponent of p in it.
    radical: Vec<(Rows<Z>, usize)>,
}

impl<Z: Residues> BaseRing<Z> {
    pub fn new(completion: Completion<Z>, order: LocalLattice<Z>) -> Self {
        let first = completion.residue_rows(&order);
        let generator =
            |i: usize| (completion.multiplication_matrix(&order.rows[i]), order.leads[i].exponent);
        let radical = (first..completion.rank()).map(generator).collect();
        let mut base = BaseRing { completion, order, radical };
        // By Nakayama's lemma, the rows that survive in M / (M² + pR) suffice.
        let square = base.multiples(&base.order, first..base.order.leads.len());
        base.radical =
            square.free_columns().skip(first).map(|row| base.radical[row - first].clone()).collect();
        base
    }

    /// The dimension of R/M over F_p.
    pub fn residue_degree(&self) -> usize {
        self.completion.residue_rows(&self.order)
    }

    /// The span in L/pL of M times these rows of L.
    fn multiples(&self, lattice: &LocalLattice<Z>, rows: std::ops::Range<usize>) -> Subspace<Z::Element> {
        let completion = &self.completion;
        let mut span = Subspace::zero(completion.rank());
        let mut product = completion.zero();
        let mut coordinates = completion.zero();
        let last = completion.rank() - 1;
        for row in rows.rev() {
            // L contains p^e O_P for the exponent e of its last row, so higher powers lie in pL.
            let room = lattice.leads[last].exponent - lattice.leads[row].exponent;
            for (matrix, _) in self.radical.iter().filter(|(_, exponent)| *exponent <= room) {
                // These products, like those before them, lie in the span of the later rows.
                if span.dimension() == last - row {
                    break;
                }
                product.fill(Z::Element::default());
                completion.ring.add_image(&mut product, &lattice.rows[row], matrix);
                completion.coordinates_modulo_p(lattice, &mut product, &mut coordinates);
                span.insert(&completion.field, &mut coordinates);
            }
        }
        span
    }

    pub fn top<'a>(&'a self, lattice: &'a LocalLattice<Z>) -> Top<'a, Z> {
        self.top_with(lattice, self.multiples(lattice, 0..lattice.leads.len()))
    }

    /// The same from its known [relations](Top::relations).
    pub fn top_with<'a>(
        &'a self,
        lattice: &'a LocalLattice<Z>,
        relations: Subspace<Z::Element>,
    ) -> Top<'a, Z> {
        Top {
            completion: &self.completion,
            lattice,
            generators: relations.free_columns().collect(),
            relations,
        }
    }
}

/// L/ML. Its basis is the rows of L whose leading terms do not occur in ML. These are in the order
/// of valuation, so dropping the last few is passing to a quotient by a submodule.
pub(super) struct Top<'a, Z: Residues> {
    pub completion: &'a Completion<Z>,
    pub lattice: &'a LocalLattice<Z>,
    /// ML in L/pL.
    pub relations: Subspace<Z::Element>,
    pub generators: Vec<usize>,
}

impl<Z: Residues> Top<'_, Z> {
    /// The coordinates in L/pL of an element of L.
    pub fn coordinates(&self, mut element: Vector<Z>) -> Vector<Z> {
        let mut coordinates = self.completion.zero();
        self.completion.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates);
        coordinates
    }

    /// The first `count` coordinates in L/ML of each of `rows` times the element with this matrix.
    pub fn project(&self, rows: &Rows<Z>, multiplier: &Rows<Z>, count: usize) -> Rows<Z> {
        let completion = self.completion;
        let mut projection = Matrix::zero(rows.height(), count);
        let mut element = completion.zero();
        let mut coordinates = completion.zero();
        let needed = self.generators[count - 1] + 1;
        for (i, row) in rows.rows().enumerate() {
            element.fill(Z::Element::default());
            completion.ring.add_image(&mut element, row, multiplier);
            completion.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates[..needed]);
            self.relations.reduce(&completion.field, &mut coordinates);
            projection[i]
                .iter_mut()
                .zip(&self.generators)
                .for_each(|(entry, &row)| *entry = coordinates[row].clone());
        }
        projection
    }

    /// The image of a submodule in the first `count` coordinates. Its rows that lead after those generators vanish.
    pub fn image(&self, submodule: &LocalLattice<Z>, count: usize) -> Subspace<Z::Element> {
        let completion = self.completion;
        let last = self.generators[count - 1];
        let mut image = Subspace::zero(count);
        let mut element = completion.zero();
        let mut coordinates = completion.zero();
        for (row, _) in submodule
            .rows
            .rows()
            .zip(&submodule.leads)
            .take_while(|(_, lead)| **lead <= self.lattice.leads[last])
        {
            element.clone_from_slice(row);
            completion.coordinates_modulo_p(self.lattice, &mut element, &mut coordinates[..=last]);
            self.relations.reduce(&completion.field, &mut coordinates);
            image.insert(
                &completion.field,
                &mut Vec::from_iter(self.generators[..count].iter().map(|&row| coordinates[row].clone())),
            );
        }
        image
    }

    /// For each of the first `count` generators, its products with `elements`, one a row.
    pub fn action(&self, elements: &Rows<Z>, count: usize) -> Vec<Rows<Z>> {
        let matrix = |&row: &usize| self.completion.multiplication_matrix(&self.lattice.rows[row]);
        self.generators[..count].iter().map(|row| self.project(elements, &matrix(row), count)).collect()
    }

    /// Linear forms on the first generators, as forms on L/pL.
    pub fn pull_back(&self, forms: &Rows<Z>) -> Rows<Z> {
        let field = &self.completion.field;
        let mut pulled = Matrix::zero(forms.height(), self.completion.rank());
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
