//! The common case of [`supplements`](super::supplements), where every residue field is F_p.

use super::{Map, ORBIT_BYTES, Space};
use crate::arithmetic::{Matrix, Residues, Subspace};
use crate::runtime::{checkpoint, reserve};

/// The orbits of the hyperplanes that miss the last basis vector, each as its form and the forms on
/// E that vanish on its stabiliser. Row e of `action[i]` is the image of basis vector i under
/// element e of E. It must be 0 before position i.
pub(crate) fn hyperplanes<Z: Residues>(field: &Z, action: &[Map<Z>]) -> Vec<(Map<Z>, Map<Z>)> {
    let mut form = vec![Z::Element::default(); action.len()];
    form[action.len() - 1] = field.one();
    let mut orbits = Vec::new();
    extend(field, action, action.len() - 1, &mut form, &Subspace::zero(action[0].height()), &mut orbits);
    orbits
}

/// Belitskii's reduction: the values of `form` from `known` on are chosen, and `conditions` cut out
/// their stabiliser. An element e of it also respects the value v before them if δ(e) v + c(e) = 0.
fn extend<Z: Residues>(
    field: &Z,
    action: &[Map<Z>],
    known: usize,
    form: &mut [Z::Element],
    conditions: &Space<Z>,
    orbits: &mut Vec<(Map<Z>, Map<Z>)>,
) {
    let last = form.len() - 1;
    let Some(i) = known.checked_sub(1) else {
        checkpoint();
        return orbits.push((Matrix::with_rows(form.len(), [form]), conditions.basis().clone()));
    };
    let narrowed = |mut condition: Vec<Z::Element>| {
        conditions.reduce(field, &mut condition);
        (!condition.iter().all(Z::is_zero)).then(|| {
            let mut narrowed = conditions.clone();
            narrowed.insert(field, &mut condition);
            narrowed
        })
    };
    let delta = action[i]
        .rows()
        .zip(action[last].rows())
        .map(|(here, there)| field.difference(&here[i], &there[last]));
    let shift = || action[i].rows().map(|image| field.dot(&image[known..=last], &form[known..])).collect();
    let (scaled, shifted) = match narrowed(delta.collect()) {
        None => (None, narrowed(shift())),
        scaled => (scaled, None),
    };
    let mut choose = |value: Z::Element, conditions: &Space<Z>| {
        form[i] = value;
        extend(field, action, i, form, conditions, orbits);
    };
    if let Some(narrowed) = scaled {
        // The two vectors lie at different maximal ideals, so c = 0, and units scale v at will.
        choose(Z::Element::default(), conditions);
        choose(field.one(), &narrowed);
    } else if let Some(narrowed) = shifted {
        // Units shift v at will.
        choose(Z::Element::default(), &narrowed);
    } else {
        let count = Z::lift(&field.modulus()).to_usize();
        reserve("the weak classes", count, ORBIT_BYTES);
        (0..count.unwrap_or(0)).for_each(|value| choose(field.reduce(&value.into()), conditions));
    }
}
