//! The orbits of the subspaces W with W + N = V, for a submodule N of V.
//!
//! The stabiliser of a subspace is the unit group of a subalgebra, so the problem can be solved one
//! composition factor at a time, each with the stabiliser of what is already chosen. Two cases are
//! left at the bottom: subspaces of a simple module, and complements in a module of length 2.

use super::complements::complements;
use super::stabilizer::{independent, multiples, stabilizer, transporters};
use super::{Map, Space, singer};
use crate::arithmetic::{Matrix, Residues, Subspace};
use crate::runtime::{checkpoint, parallel_map};

/// The orbits other than V, where N is spanned by the basis vectors from `first` on. Each comes as
/// the forms that vanish on it, and those on the algebra that vanish on its stabiliser.
///
/// The basis must follow a filtration by submodules, whose quotients are each killed by a maximal ideal. `sought` names
/// the orbits in the message of a limit.
pub(crate) fn supplements<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    scalars: &[Map<Z>],
    first: usize,
    sought: &str,
) -> Vec<(Map<Z>, Map<Z>)> {
    let orbits = representatives(field, &independent(field, algebra), scalars, first, sought);
    let forms = |subspace: &Space<Z>| {
        (subspace.annihilator(field), transporters(field, algebra, subspace, subspace).annihilator(field))
    };
    parallel_map(&orbits, forms)
}

/// A subspace from each of those orbits. Here `algebra` is a basis.
pub(super) fn representatives<Z: Residues>(
    field: &Z,
    algebra: &[Map<Z>],
    scalars: &[Map<Z>],
    first: usize,
    sought: &str,
) -> Vec<Space<Z>> {
    let dimension = algebra[0].height();
    let identity = field.identity(dimension);
    let bottom = Subspace::zero(dimension);
    let top = Subspace::span(field, &identity);
    let middle = Subspace::span(field, &Matrix::with_rows(dimension, identity.rows().skip(first)));
    let mut orbits = Search { field, scalars, sought }.refine(algebra, [&bottom, &middle, &top], false);
    orbits.retain(|subspace| subspace.dimension() < dimension);
    orbits
}

/// From a partial choice and its stabiliser to the orbits that complete it.
type Continuation<'a, Z> = &'a (dyn Fn(&[Map<Z>], &Space<Z>) -> Vec<Space<Z>> + Sync);

struct Search<'a, Z: Residues> {
    field: &'a Z,
    scalars: &'a [Map<Z>],
    sought: &'a str,
}

impl<Z: Residues> Search<'_, Z> {
    /// For submodules bottom ⊆ middle ⊆ top, the orbits of W ⊇ bottom with W + middle = top. If
    /// `direct`, only those with W ∩ middle = bottom.
    fn refine(
        &self,
        algebra: &[Map<Z>],
        [bottom, middle, top]: [&Space<Z>; 3],
        direct: bool,
    ) -> Vec<Space<Z>> {
        checkpoint();
        if middle == bottom {
            return vec![top.clone()];
        }
        if direct && middle == top {
            return vec![bottom.clone()];
        }
        let then = |found: Vec<Space<Z>>, next: Continuation<Z>| {
            let completions = parallel_map(&found, |part| next(&stabilizer(self.field, algebra, part), part));
            completions.into_iter().flatten().collect()
        };
        let simple = self.simple_above(algebra, bottom, middle);
        if simple != *middle {
            let sums = self.refine(algebra, [&simple, middle, top], direct);
            return then(sums, &|algebra, sum| self.refine(algebra, [bottom, &simple, sum], direct));
        }
        if !direct {
            let quotient = Quotient::new(self.field, bottom, middle);
            let meets =
                singer::orbits(self.field, &quotient.algebra(algebra), self.scalars.len(), self.sought);
            return then(quotient.preimages(&meets), &|algebra, meet| {
                self.refine(algebra, [meet, middle, top], true)
            });
        }
        let simple = self.simple_above(algebra, middle, top);
        if simple != *top {
            let meets = self.refine(algebra, [bottom, middle, &simple], true);
            return then(meets, &|algebra, meet| self.refine(algebra, [meet, &simple, top], true));
        }
        let quotient = Quotient::new(self.field, bottom, top);
        let scalars: Vec<Map<Z>> = self.scalars.iter().map(|scalar| quotient.induced(scalar)).collect();
        let socle = Subspace::span(self.field, &quotient.project(middle.basis().clone()));
        quotient.preimages(&complements(
            self.field,
            &quotient.algebra(algebra),
            &scalars,
            &socle,
            self.sought,
        ))
    }

    /// A submodule of `top` that is simple modulo `bottom`: that of the deepest vector not in `bottom`.
    fn simple_above(&self, algebra: &[Map<Z>], bottom: &Space<Z>, top: &Space<Z>) -> Space<Z> {
        let complement = top.modulo(self.field, bottom);
        let deepest = &complement.basis()[complement.dimension() - 1];
        bottom.clone().plus(self.field, &multiples(self.field, algebra, deepest))
    }
}

/// top / bottom, in the coordinates of a complement.
struct Quotient<'a, Z: Residues> {
    field: &'a Z,
    bottom: &'a Space<Z>,
    complement: Space<Z>,
}

impl<'a, Z: Residues> Quotient<'a, Z> {
    fn new(field: &'a Z, bottom: &'a Space<Z>, top: &Space<Z>) -> Self {
        Quotient { field, bottom, complement: top.modulo(field, bottom) }
    }

    fn project(&self, mut rows: Map<Z>) -> Map<Z> {
        (0..rows.height()).for_each(|i| self.bottom.reduce(self.field, &mut rows[i]));
        Matrix::with_rows(
            self.complement.dimension(),
            rows.rows().map(|row| self.complement.coordinates(row)),
        )
    }

    fn induced(&self, map: &Map<Z>) -> Map<Z> {
        self.project(self.field.matrix_product(self.complement.basis(), map))
    }

    /// A basis of the image of the algebra.
    fn algebra(&self, algebra: &[Map<Z>]) -> Vec<Map<Z>> {
        independent(self.field, &algebra.iter().map(|map| self.induced(map)).collect::<Vec<_>>())
    }

    fn preimages(&self, subspaces: &[Space<Z>]) -> Vec<Space<Z>> {
        let lift = |subspace: &Space<Z>| self.field.matrix_product(subspace.basis(), self.complement.basis());
        subspaces.iter().map(|subspace| self.bottom.clone().plus(self.field, &lift(subspace))).collect()
    }
}
