//! Picard groups and unit groups.

use super::boundary::{Out, Status, call, compute, give, given, put};
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, FactoredElement, Ideal, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::collections::require_index;
use crate::picard::{PicardGroup, UnitGroup};

/// The invertible ideals of an order modulo the principal ones.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut PicardGroup>,
) -> Status {
    compute(options, out, |options| given!(order).picard_group(options))
}

/// The list of the orders of the cyclic factors: greater than 1, each dividing the next.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_invariants(picard: Option<&PicardGroup>, out: Out<*mut Matrix>) -> Status {
    give(out, || Ok(row(given!(picard).invariants())))
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_size(picard: Option<&PicardGroup>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(picard).size()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_assumes_grh(picard: Option<&PicardGroup>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(picard).assumes_grh()))
}

/// An iterator over ideals, one generating each cyclic factor.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_generators(
    picard: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Stream::of(given!(picard).generators(options)?, Item::Ideal))
}

/// An iterator over ideals, one from each class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_iterator(
    picard: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(picard).iter(options)?, Item::Ideal)))
}

/// A small ideal in the class with this list of coordinates.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_ideal(
    picard: Option<&PicardGroup>,
    coordinates: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut Ideal>,
) -> Status {
    compute(options, out, |options| given!(picard).ideal(list(given!(coordinates))?, options))
}

/// The list of the coordinates of the class of an invertible ideal.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_logarithm(
    picard: Option<&PicardGroup>,
    ideal: Option<&Ideal>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(picard).logarithm(given!(ideal), options)?)))
}

/// The map from I to IS onto the group of an overorder S: a row for the image of each generator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_extension(
    source: Option<&PicardGroup>,
    target: Option<&PicardGroup>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| {
        Ok(Matrix::with_rows(
            given!(target).invariants().len(),
            given!(source).extension_to(given!(target), options)?,
        ))
    })
}

/// Frees a Picard group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_picard_group_free(picard: Option<Box<PicardGroup>>) {
    drop(picard);
}

/// The units of an order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut UnitGroup>,
) -> Status {
    compute(options, out, |options| given!(order).unit_group(options))
}

/// The list of the invariants of the roots of unity.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_torsion_invariants(
    units: Option<&UnitGroup>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(row(&given!(units).torsion_invariants)))
}

/// An iterator over factored elements: a root of unity for each invariant.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_torsion_generators(
    units: Option<&UnitGroup>,
    out: Out<*mut Stream>,
) -> Status {
    give(out, || Stream::of(given!(units).torsion_generators.clone(), Item::Factored))
}

/// An iterator over factored elements: a basis of the units modulo roots of unity.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_fundamental_units(
    units: Option<&UnitGroup>,
    out: Out<*mut Stream>,
) -> Status {
    give(out, || Stream::of(given!(units).fundamental_units.clone(), Item::Factored))
}

/// The index in the units of the maximal order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_index(units: Option<&UnitGroup>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(units).index.clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_assumes_grh(units: Option<&UnitGroup>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(units).assumes_grh))
}

/// Frees a unit group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_free(units: Option<Box<UnitGroup>>) {
    drop(units);
}

/// The number of factors of a product of powers.
#[unsafe(no_mangle)]
pub extern "C" fn icm_factored_length(factored: Option<&FactoredElement>, out: Out<usize>) -> Status {
    give(out, || Ok(given!(factored).factors().len()))
}

/// One base with its exponent.
#[unsafe(no_mangle)]
pub extern "C" fn icm_factored_factor(
    factored: Option<&FactoredElement>,
    index: usize,
    base: Out<*mut Element>,
    exponent: Out<*mut Integer>,
) -> Status {
    call(|| {
        let factors = given!(factored).factors();
        let base = given!(base);
        let exponent = given!(exponent);
        require_index(&index.into(), &factors.len().into())?;
        put(Some(base), factors[index].0.clone());
        put(Some(exponent), factors[index].1.clone());
        Ok(())
    })
}

/// The product, or ICM_LIMIT_REACHED if it is too large.
#[unsafe(no_mangle)]
pub extern "C" fn icm_factored_expand(
    factored: Option<&FactoredElement>,
    options: Option<&SharedOptions>,
    out: Out<*mut Element>,
) -> Status {
    compute(options, out, |options| given!(factored).expand(options))
}

/// Frees a factored element.
#[unsafe(no_mangle)]
pub extern "C" fn icm_factored_free(factored: Option<Box<FactoredElement>>) {
    drop(factored);
}
