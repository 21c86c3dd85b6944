//! Modules of higher rank.

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::sizes;
use super::shared_options::SharedOptions;
use crate::algebra::Order;
use crate::arithmetic::{Integer, Matrix};
use crate::modules::ModuleClasses;

/// The torsion-free modules that have this rank over each field.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_new(
    order: Option<&Order>,
    rank: usize,
    options: Option<&SharedOptions>,
    out: Out<*mut ModuleClasses>,
) -> Status {
    compute(options, out, |options| given!(order).module_classes(rank, options))
}

/// The same for a list of ranks, one for each of `icm_order_fields`. A rank may be 0.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_with_ranks(
    order: Option<&Order>,
    ranks: Option<&Matrix>,
    options: Option<&SharedOptions>,
    out: Out<*mut ModuleClasses>,
) -> Status {
    compute(options, out, |options| {
        let ranks = sizes(given!(ranks), "rank")?;
        given!(order).module_classes_with_ranks(&ranks, options)
    })
}

/// The number of classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_size(modules: Option<&ModuleClasses>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(modules).size().clone()))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_assumes_grh(modules: Option<&ModuleClasses>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(modules).assumes_grh()))
}

/// Whether the modules come as sums of ideals: the ranks are all 1, or they are equal and the order is Bass.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_has_summands(modules: Option<&ModuleClasses>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(modules).has_summands()))
}

/// An iterator over bases, one from each class, of lattices in K^N for the largest rank N. A row has the
/// coordinates of N elements of the algebra K in turn.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_bases(
    modules: Option<&ModuleClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| {
        let modules = given!(modules);
        let algebra = modules.order().algebra().clone();
        let bases = modules.bases(options)?;
        let bases =
            bases.converted(move |basis| algebra.in_powers_of_x(&basis.numerator, &basis.denominator));
        Ok(Stream::new(bases, Item::Basis))
    })
}

/// An iterator over modules, one from each class. Without summands it is ICM_UNDECIDED.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_iterator(
    modules: Option<&ModuleClasses>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(modules).iter(options)?, Item::Module)))
}

/// Frees the module classes.
#[unsafe(no_mangle)]
pub extern "C" fn icm_module_classes_free(modules: Option<Box<ModuleClasses>>) {
    drop(modules);
}
