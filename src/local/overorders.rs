//! The overorders of a local order, found by descending from O_P through maximal subrings.
//!
//! By Ferrand and Olivier's classification, a maximal subring of S glues two residue fields, shrinks
//! one to a maximal subfield, or is the kernel of a derivation. All three are linear conditions, so
//! the cost follows the number of inclusions, whatever the prime.

use std::hash::Hash;
use std::sync::Arc;

use super::completion::Completion;
use super::echelon::{Echelon, LocalLattice, MaximalIdeal, Term};
use super::filtered::Rows;
use super::top::{BaseRing, Top};
use crate::arithmetic::{Integer, Matrix, Residues, Subspace};
use crate::collections::{Numbering, number_of};
use crate::orbits;
use crate::runtime::{breadth_first, checkpoint, parallel_map, report, reserve};

/// The overorders in their canonical order: R first and O_P last.
///
/// Adding to a ring all terms from the layer of its last gap on gives a larger ring. So each ring is a
/// maximal subring that lacks only terms in or after the layer of the last gap of the ring above it,
/// and following those inclusions alone meets most rings just once.
pub(super) fn rings<Z: Residues>(base: &BaseRing<Z>) -> Vec<LocalLattice<Z>> {
    let subrings = |ring: &Arc<LocalLattice<Z>>| {
        let gaps =
            ring.leads.iter().rev().filter_map(|lead| Some((lead.exponent.checked_sub(1)?, lead.coordinate)));
        let layer = |(exponent, coordinate): (_, usize)| Term {
            exponent,
            coordinate: base.completion.layer[coordinate].start,
        };
        maximal_subrings(base, ring, gaps.map(layer).next())
    };
    let mut rings = Numbering::default();
    let root = number("the overorders", &mut rings, base.completion.maximal_order());
    let root = rings[root].clone();
    let merge = |_, subrings: Vec<_>, new: &mut Vec<_>| {
        let known = rings.len();
        subrings.into_iter().for_each(|subring| _ = number("the overorders", &mut rings, subring));
        new.extend(rings[known..].iter().cloned());
    };
    breadth_first("overorders", root, subrings, merge);
    sorted(rings).0
}

/// The position of a ring in a list in the canonical order.
pub(super) fn position<Element: Ord>(rings: &[Echelon<Element>], ring: &Echelon<Element>) -> Option<usize> {
    let key = ring.sort_key();
    rings.binary_search_by(|other| other.sort_key().cmp(&key)).ok()
}

/// The pairs (smaller, larger) with no ring between, in increasing order.
pub(super) fn inclusions<Z: Residues>(base: &BaseRing<Z>, rings: &[LocalLattice<Z>]) -> Vec<(usize, usize)> {
    report("inclusions", 0);
    let below = parallel_map(rings, |ring| {
        let subrings = maximal_subrings(base, ring, None);
        reserve("the inclusions of overorders", Some(subrings.len()), 3 * size_of::<usize>());
        subrings
            .iter()
            .map(|subring| position(rings, subring).expect("it is an overorder"))
            .collect::<Vec<_>>()
    });
    let pairs = below
        .iter()
        .enumerate()
        .flat_map(|(larger, below)| below.iter().map(move |&smaller| (smaller, larger)));
    let mut inclusions: Vec<(usize, usize)> = pairs.collect();
    inclusions.sort_unstable();
    inclusions
}

/// The number of `ring` among those met so far. Its memory is charged as `sought`: threads decide which of a
/// search's charges passes the limit, so they bear one name.
pub(super) fn number<Element: Eq + Hash + Send + Sync + 'static>(
    sought: &str,
    rings: &mut Numbering<Arc<Echelon<Element>>>,
    ring: Echelon<Element>,
) -> usize {
    let bytes = ring.bytes();
    number_of(rings, Arc::new(ring), sought, bytes)
}

/// The rings in their canonical order, and the position there of each number.
pub(super) fn sorted<Element: Ord + Send + Sync + 'static>(
    rings: Numbering<Arc<Echelon<Element>>>,
) -> (Vec<Echelon<Element>>, Vec<usize>) {
    let mut keys: Vec<_> = rings.iter().map(|ring| ring.sort_key()).zip(0..).collect();
    keys.sort_unstable_by(|a: &(_, usize), b| {
        if a.1.is_multiple_of(64) {
            checkpoint();
        }
        a.cmp(b)
    });
    let (numbers, mut position): (Vec<usize>, _) =
        (keys.into_iter().map(|(_, number)| number).collect(), vec![0; rings.len()]);
    numbers.iter().enumerate().for_each(|(i, &number)| position[number] = i);
    let mut unsorted: Vec<_> = rings.into_inner().into_iter().map(Arc::into_inner).collect();
    let ring = |&number: &usize| unsorted[number].take().expect("the search has let go of each ring");
    (numbers.iter().map(ring).collect(), position)
}

/// The maximal subrings of `ring` that contain R, and lack a term that is not before `first`.
fn maximal_subrings<Z: Residues>(
    base: &BaseRing<Z>,
    ring: &LocalLattice<Z>,
    first: Option<Term>,
) -> Vec<LocalLattice<Z>> {
    let top = base.top(ring);
    let first_row = ring.leads.partition_point(|&lead| Some(lead) < first);
    if top.generators.last().is_some_and(|&last| last < first_row) {
        return Vec::new();
    }
    let maximal_ideals = base.completion.maximal_ideals(ring);
    let mut conditions = derivations(&base.completion, &top, &maximal_ideals);
    if first_row < base.completion.residue_rows(ring) {
        conditions.extend(residue_conditions(base, &top, &maximal_ideals));
    }
    conditions.retain(|forms| forms.rows().any(|form| !form[first_row..].iter().all(Z::is_zero)));
    conditions.into_iter().map(|forms| base.completion.kernel(ring, forms)).collect()
}

/// The maximal subalgebras of the product of the residue fields, each as the forms that vanish on it.
fn residue_conditions<Z: Residues>(
    base: &BaseRing<Z>,
    top: &Top<Z>,
    maximal_ideals: &[MaximalIdeal],
) -> Vec<Rows<Z>> {
    let completion = &base.completion;
    let ring = top.lattice;
    let field = &completion.field;
    let dimension = completion.residue_rows(ring);
    let forms_on = |parts: &[(&MaximalIdeal, &Rows<Z>)]| {
        let mut forms = Matrix::zero(parts[0].1.height(), completion.rank());
        for (ideal, part) in parts {
            part.rows().enumerate().for_each(|(i, row)| forms[i][ideal.rows.clone()].clone_from_slice(row));
        }
        forms
    };
    // How elements of the ring multiply the residue field at a maximal ideal.
    let on_residue_field =
        |elements: &Rows<Z>, rows: std::ops::Range<usize>, ideal: &MaximalIdeal| -> Vec<Rows<Z>> {
            let basis = Matrix::with_rows(completion.rank(), ideal.rows.clone().map(|row| &ring.rows[row]));
            let matrix =
                |row| top.project(&basis, &completion.multiplication_matrix(&elements[row]), dimension);
            rows.map(|row| matrix(row).columns(ideal.rows.clone())).collect()
        };
    let residue_field = |ideal: &MaximalIdeal| orbits::FieldAction {
        basis: on_residue_field(&ring.rows, ideal.rows.clone(), ideal),
        scalars: on_residue_field(&base.order.rows, 0..base.residue_degree(), ideal),
    };
    let mut conditions = Vec::new();
    for (i, ideal) in maximal_ideals.iter().enumerate() {
        let degree = ideal.rows.len();
        if degree > base.residue_degree() {
            let subfields = residue_field(ideal).maximal_subfields(field);
            conditions
                .extend(subfields.iter().map(|subfield| forms_on(&[(ideal, &subfield.annihilator(field))])));
        }
        for other in maximal_ideals[..i].iter().filter(|other| other.rows.len() == degree) {
            let isomorphisms = match degree {
                1 => vec![field.identity(1)],
                _ => residue_field(other).isomorphisms(field, &residue_field(ideal)),
            };
            let minus_one = field.identity(degree).map(|entry| field.negative(entry));
            conditions.extend(
                isomorphisms.iter().map(|map| forms_on(&[(other, &map.transposed()), (ideal, &minus_one)])),
            );
        }
    }
    conditions
}

/// The R-linear derivations into residue fields, up to scalars. Each is a linear form that kills
/// MS, the square of the radical, and the coefficient fields of S/MS.
fn derivations<Z: Residues>(
    completion: &Completion<Z>,
    top: &Top<Z>,
    maximal_ideals: &[MaximalIdeal],
) -> Vec<Rows<Z>> {
    let ring = top.lattice;
    let field = &completion.field;
    let radical = &top.generators[completion.residue_rows(ring)..];
    if radical.is_empty() {
        return Vec::new();
    }
    let mut killed = top.relations.clone();
    for (i, &first) in radical.iter().enumerate() {
        for &second in &radical[..=i] {
            killed.insert(
                field,
                &mut top.coordinates(completion.multiply(&ring.rows[first], &ring.rows[second])),
            );
        }
    }
    let coefficient_field = |ideal: &MaximalIdeal| {
        if ideal.rows.len() == 1 {
            return Matrix::with_rows(
                completion.rank(),
                [completion.idempotent(ideal.places.iter().copied())],
            );
        }
        let prime = Z::lift(&completion.prime);
        let powers = std::iter::successors(Some(prime.clone()), |power| Some(power * &prime));
        let past_nilpotency = powers.into_iter().find(|power| *power >= Integer::from(completion.rank()));
        let exponent = past_nilpotency.expect("powers of a prime grow");
        Matrix::with_rows(
            completion.rank(),
            ideal.rows.clone().map(|row| completion.power(&ring.rows[row], &exponent)),
        )
    };
    let coefficient_fields: Vec<Rows<Z>> = maximal_ideals.iter().map(coefficient_field).collect();
    for element in coefficient_fields.iter().flat_map(Matrix::rows) {
        killed.insert(field, &mut top.coordinates(element.to_vec()));
    }

    let forms = killed.annihilator(field);
    let mut conditions = Vec::new();
    for (ideal, scalars) in maximal_ideals.iter().zip(&coefficient_fields) {
        let at_ideal =
            |(_, row): &(_, usize)| ideal.places.contains(&completion.place[ring.leads[*row].coordinate]);
        let own = forms.rows().zip(killed.free_columns()).filter(at_ideal).map(|(form, _)| form);
        let own = Matrix::with_rows(completion.rank(), own);
        if scalars.height() == 1 {
            let lines = orbits::lines(field, &own);
            conditions.extend(lines.into_iter().map(|form| Matrix::from_entries(1, form.len(), form)));
        } else if own.height() > 0 {
            let on_forms = |scalar: &[Z::Element]| {
                let images = ring.rows.rows().map(|row| top.coordinates(completion.multiply(scalar, row)));
                Matrix::with_rows(completion.rank(), images).transposed()
            };
            let scalars: Vec<Rows<Z>> = scalars.rows().map(on_forms).collect();
            conditions.extend(orbits::lines_over(field, &scalars, &own).iter().map(Subspace::basis).cloned());
        }
    }
    conditions
}
