//! The linear forms on an indecomposable module modulo p, up to the automorphisms of the module over Z_p.
//!
//! Its ring of endomorphisms is local, with a radical J. The orbits are found along the series F ⊃ FJ ⊃ FJ² ⊃ ... of
//! the space F of forms, in time that follows their number.
//!
//! A form is a row here, so an endomorphism acts on it by its transpose.

use super::matrix_space::images;
use super::summands::Indecomposable;
use crate::arithmetic::{AffineSpace, BigResidues, Integer, Matrix, Residues, Subspace};
use crate::runtime::{out_of_memory, require_room, stop};

/// Its values on the basis of a module.
pub(super) type Form = Vec<Integer>;

/// Stops unless this many lists of `entries` integers fit in memory. `None` is a count beyond a word.
fn require_room_for(count: Option<usize>, entries: usize) {
    let what = "the sublattices";
    let bytes = count.and_then(|count| count.checked_mul((4 + entries) * size_of::<Integer>()));
    require_room(what, bytes.unwrap_or_else(|| stop(out_of_memory(what))));
}

/// The forms start + the span of `directions`, with the last direction moving fastest.
fn translates(field: &BigResidues, start: &[Integer], directions: &Matrix) -> AffineSpace<BigResidues> {
    let space =
        AffineSpace::new(field, start, Matrix::with_rows(directions.width(), directions.rows().rev()));
    require_room_for(space.size(), start.len());
    space
}

/// One form from each orbit, but that of 0, of the automorphisms of an indecomposable summand on a space of forms that
/// they preserve.
fn summand_orbits(field: &BigResidues, part: &Indecomposable, forms: Subspace<Integer>) -> Vec<Form> {
    let radical = Vec::from_iter(part.ring.radical.matrices().map(|map| map.transposed()));
    let residue_root = part.residue_root.transposed();
    let mut upper = forms;
    // These are the orbits modulo `upper`, and each round makes them the orbits modulo the next term of the series.
    let mut orbits: Vec<Form> = Vec::new();
    while upper.dimension() > 0 {
        let lower = images(field, upper.basis(), &radical);

        // The stabiliser of v modulo `upper` lies in 1 + J. On v + upper, modulo `lower`, it translates by the part of
        // vJ in `upper`.
        let modulo_upper = upper.annihilator(field).transposed();
        let mut refined = Vec::new();
        for form in &orbits {
            let multiples = images(field, &Matrix::single_row(form), &radical);
            let in_upper = Subspace::kernel(field, &field.matrix_product(multiples.basis(), &modulo_upper));
            let translations =
                lower.clone().plus(field, &field.matrix_product(in_upper.basis(), multiples.basis()));
            refined.extend(translates(field, form, upper.modulo(field, &translations).basis()));
        }
        orbits = refined;

        // The orbits that were 0 so far are the lines of upper / lower over the residue field.
        let mut span = lower.clone();
        let mut earlier_lines = Matrix::zero(0, residue_root.width());
        for form in upper.basis().rows() {
            if !span.contains(field, form) {
                orbits.extend(translates(field, form, &earlier_lines));
                let line = field.reduce_matrix(&residue_root.krylov(form, part.residue_polynomial.degree()));
                earlier_lines = earlier_lines.stacked(&line);
                span = span.plus(field, &line);
            }
        }
        require_room_for(Some(orbits.len()), residue_root.width());
        upper = lower;
    }
    orbits
}

/// One from each orbit of the non-zero forms on a module that vanish on its other summands, and on the subspace
/// `killed`, which all endomorphisms must preserve.
pub(super) fn form_orbits(
    field: &BigResidues,
    part: &Indecomposable,
    killed: &Subspace<Integer>,
) -> Vec<Form> {
    let projection = &part.summand.projection;
    let forms = Subspace::kernel(field, &field.matrix_product(killed.basis(), projection).transposed());
    let to_whole_module = projection.transposed();
    summand_orbits(field, part, forms).iter().map(|form| field.image(form, &to_whole_module)).collect()
}

#[cfg(test)]
mod tests {
    use indexmap::IndexSet;

    use super::*;
    use crate::modules::homomorphisms::Homomorphisms;
    use crate::modules::samples::for_each_sample;
    use crate::modules::summands::decompose;

    #[test]
    fn each_module_that_one_form_generates_is_met_once() {
        for_each_sample(|sample, _| {
            for p in [2, 3] {
                let field = BigResidues::modulo(&p.into());
                for part in decompose(&Homomorphisms::new(&sample.module, &sample.module), &field) {
                    let extended = |map: Matrix| part.summand.extended(&field, &map).transposed();
                    let on_forms = Vec::from_iter(part.ring.all.matrices().map(extended));
                    let generated = |form: Form| images(&field, &Matrix::single_row(&form), &on_forms);

                    let size = sample.module.rank();
                    let all_forms = AffineSpace::new(
                        &field,
                        &vec![Integer::ZERO; size],
                        part.summand.projection.transposed(),
                    );
                    let expected = IndexSet::<_>::from_iter(all_forms.skip(1).map(generated));
                    let found = form_orbits(&field, &part, &Subspace::zero(size));
                    assert_eq!(found.len(), expected.len());
                    assert!(IndexSet::<_>::from_iter(found.into_iter().map(generated)) == expected);
                }
            }
        });
    }
}
