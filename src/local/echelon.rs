//! Lattices between p^k O_P and O_P, in a canonical form that follows the valuation. The form serves for any filtered
//! module in place of O_P.

use std::ops::Range;

use super::completion::Completion;
use super::filtered::{FilteredModule, Rows, Vector};
use crate::arithmetic::{Matrix, Residues};

/// The term p^exponent times a basis element. Terms are ordered by valuation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Term {
    pub exponent: usize,
    pub coordinate: usize,
}

/// A basis with one row for each coordinate, whose first term is exactly p^e times that coordinate.
/// Rows are in the order of these leading terms. In the column of a leading term, later rows are 0
/// and earlier ones are below p^e, so the basis depends on the lattice alone.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) struct Echelon<Element> {
    pub rows: Matrix<Element>,
    pub leads: Vec<Term>,
}

pub(super) type LocalLattice<Z> = Echelon<<Z as Residues>::Element>;

impl<Element> Echelon<Element> {
    /// log_p of the index in O_P.
    pub fn colength(&self) -> usize {
        self.leads.iter().map(|lead| lead.exponent).sum()
    }

    /// The order in which overorders are numbered: the smaller ones first.
    pub fn sort_key(&self) -> (std::cmp::Reverse<usize>, &[Element]) {
        (std::cmp::Reverse(self.colength()), self.rows.entries())
    }

    /// About what one lattice of this rank takes in memory.
    pub fn bytes(&self) -> usize {
        size_of_val(self.rows.entries()) + size_of_val(&self.leads[..]) + 2 * size_of::<Self>()
    }
}

/// A maximal ideal of a ring: the places above it, and the rows that give its residue field.
pub(super) struct MaximalIdeal {
    pub places: Vec<usize>,
    pub rows: Range<usize>,
}

impl<Z: Residues> FilteredModule<Z> {
    /// The whole module.
    pub fn maximal_order(&self) -> LocalLattice<Z> {
        self.echelon(self.ring.identity(self.rank()))
    }

    /// The span of `rows` and p^k O_P.
    pub fn span(&self, rows: &Matrix) -> LocalLattice<Z> {
        let scalars = Matrix::diagonal(&vec![self.powers[self.depth()].clone(); self.rank()]);
        self.echelon(self.ring.reduce_matrix(rows).stacked(&scalars))
    }

    /// The first term of `row`. That of 0 has the exponent k + 1.
    fn lead(&self, row: &[Z::Element]) -> Term {
        let mut lead = Term { exponent: self.powers.len(), coordinate: 0 };
        for (coordinate, entry) in row.iter().enumerate().filter(|(_, entry)| !Z::is_zero(entry)) {
            let exponent = Z::valuation(entry, &self.prime, lead.exponent);
            if exponent < lead.exponent {
                lead = Term { exponent, coordinate };
            }
        }
        lead
    }

    /// The span of rows that span p^k O_P at least.
    pub fn echelon(&self, mut rows: Rows<Z>) -> LocalLattice<Z> {
        let ring = &self.ring;
        let rank = self.rank();
        let mut leads: Vec<Term> = rows.rows().map(|row| self.lead(row)).collect();
        for t in 0..rank {
            let first = (t..leads.len()).min_by_key(|&i| leads[i]).expect("the rows have full rank");
            rows.swap_rows(t, first);
            leads.swap(t, first);
            let column = leads[t].coordinate;
            let power = &self.powers[leads[t].exponent];
            if rows[t][column] != *power {
                let inverse = ring.inverse(&Z::divide(&rows[t][column], power).0);
                ring.scale(&mut rows[t], &inverse);
            }
            let term = leads[t];
            for (i, lead) in leads.iter_mut().enumerate() {
                if i != t && self.reduce_row(&mut rows, i, t, term) && lead.coordinate == column {
                    *lead = self.lead(&rows[i]);
                }
            }
        }
        rows.truncate(rank);
        leads.truncate(rank);
        Echelon { rows, leads }
    }

    /// Reduces row `target` by row `source`, whose first term is exactly `lead`. Says whether it changed.
    #[inline]
    pub fn reduce_row(&self, rows: &mut Rows<Z>, target: usize, source: usize, lead: Term) -> bool {
        let entry = &rows[target][lead.coordinate];
        let power = &self.powers[lead.exponent];
        let changes = entry >= power;
        if changes {
            let quotient = Z::divide(entry, power).0;
            let (row, pivot) = rows.row_pair(target, source);
            self.ring.subtract_multiple(row, &quotient, pivot);
        }
        changes
    }

    /// Writes the first coordinates modulo p of `element` of the lattice, and overwrites `element`.
    #[inline]
    pub fn coordinates_modulo_p(
        &self,
        lattice: &LocalLattice<Z>,
        element: &mut [Z::Element],
        coordinates: &mut [Z::Element],
    ) {
        for ((coordinate, lead), row) in coordinates.iter_mut().zip(&lattice.leads).zip(lattice.rows.rows()) {
            let quotient =
                Z::divide(&self.ring.convert(&element[lead.coordinate]), &self.powers[lead.exponent]).0;
            self.ring.accumulate(element, &self.ring.negative(&quotient), row, row.len());
            *coordinate = self.field.convert(&quotient);
        }
    }
}

impl<Z: Residues> Completion<Z> {
    /// How many rows, all at the start, lie outside the radical of O_P.
    pub fn residue_rows(&self, lattice: &LocalLattice<Z>) -> usize {
        lattice
            .leads
            .partition_point(|lead| *lead < Term { exponent: 0, coordinate: self.residue_dimension() })
    }

    /// The maximal ideals of a ring. The rows of one residue field lead at its first place.
    pub fn maximal_ideals(&self, ring: &LocalLattice<Z>) -> Vec<MaximalIdeal> {
        let mut end = 0;
        let same_place = |a: &Term, b: &Term| self.place[a.coordinate] == self.place[b.coordinate];
        let ideal = |leads: &[Term]| {
            let rows = end..end + leads.len();
            end = rows.end;
            let places =
                (0..self.residues.len()).filter(|&place| self.is_unit_at(&ring.rows[rows.start], place));
            MaximalIdeal { places: places.collect(), rows }
        };
        ring.leads[..self.residue_rows(ring)].chunk_by(same_place).map(ideal).collect()
    }

    /// A unit of O_P in the span of `rows` over `ring`, found whenever that span is a unit times `ring`.
    pub fn unit_among(&self, rows: &Rows<Z>, ring: &LocalLattice<Z>) -> Option<Vector<Z>> {
        let mut unit = self.zero();
        for MaximalIdeal { places, .. } in self.maximal_ideals(ring) {
            let row = rows.rows().find(|row| places.iter().all(|&place| self.is_unit_at(row, place)))?;
            for coordinate in (0..self.rank()).filter(|&coordinate| places.contains(&self.place[coordinate]))
            {
                unit[coordinate] = row[coordinate].clone();
            }
        }
        Some(unit)
    }

    pub fn scaled(&self, lattice: &LocalLattice<Z>, unit: &[Z::Element]) -> LocalLattice<Z> {
        self.echelon(self.ring.matrix_product(&lattice.rows, &self.multiplication_matrix(unit)))
    }
}
