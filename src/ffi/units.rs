//! Unit groups, and the products of powers in which units come.

use super::boundary::{Out, Status, call, compute, give, given, put};
use super::iterators::{Item, Stream};
use super::numbers::{compute_fraction, list, row};
use super::shared_options::SharedOptions;
use crate::algebra::{Element, FactoredElement, Order};
use crate::arithmetic::{Integer, Matrix};
use crate::collections::require_index;
use crate::picard::UnitGroup;

/// The units of an order.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_new(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut UnitGroup>,
) -> Status {
    compute(options, out, |options| given!(order).unit_group(options))
}

/// The units of an order that are positive under every real embedding.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_totally_positive_units(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut UnitGroup>,
) -> Status {
    compute(options, out, |options| given!(order).totally_positive_units(options))
}

/// Those whose images under all embeddings are real and positive. Each field must be CM or totally real.
#[unsafe(no_mangle)]
pub extern "C" fn icm_order_totally_real_positive_units(
    order: Option<&Order>,
    options: Option<&SharedOptions>,
    out: Out<*mut UnitGroup>,
) -> Status {
    compute(options, out, |options| given!(order).totally_real_positive_units(options))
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

/// The unit with this list of coordinates: exponents on the torsion generators, and then on the fundamental
/// units.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_element(
    units: Option<&UnitGroup>,
    coordinates: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut FactoredElement>,
) -> Status {
    compute(options, out, |options| given!(units).element(list(given!(coordinates))?, options))
}

/// The list of the coordinates of a member of the group.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_logarithm(
    units: Option<&UnitGroup>,
    element: Option<&Element>,
    options: Option<&SharedOptions>,
    out: Out<*mut Matrix>,
) -> Status {
    compute(options, out, |options| Ok(row(&given!(units).logarithm(given!(element), options)?)))
}

/// A fraction that is the regulator to a relative precision of `bits` bits.
#[unsafe(no_mangle)]
pub extern "C" fn icm_unit_group_regulator(
    units: Option<&UnitGroup>,
    bits: usize,
    options: Option<&SharedOptions>,
    numerator: Out<*mut Integer>,
    denominator: Out<*mut Integer>,
) -> Status {
    compute_fraction(options, numerator, denominator, |options| given!(units).regulator(bits, options))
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
