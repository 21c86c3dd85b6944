//! The graph of the minimal isogenies in one isogeny class.

use std::ffi::c_char;

use super::boundary::{Out, Status, compute, give, given};
use super::iterators::{Item, Stream};
use super::numbers::tally;
use super::shared_options::SharedOptions;
use crate::arithmetic::{Integer, Matrix};
use crate::varieties::{AnyIsogenyClass, IsogenyGraph};

/// The varieties of a class, joined by the minimal isogenies whose degree divides `degree`. An isogeny is minimal if it
/// is not a composite of two others of degree above 1. An edge is such an isogeny up to the automorphisms of both ends.
/// The graph is counted, and no variety is visited. It is ICM_UNDECIDED unless `icm_isogeny_class_has_ideals`.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_class_isogeny_graph(
    isogeny_class: Option<&AnyIsogenyClass>,
    degree: Option<&Integer>,
    options: Option<&SharedOptions>,
    out: Out<*mut IsogenyGraph>,
) -> Status {
    compute(options, out, |options| {
        given!(isogeny_class).ideal_classes()?.isogeny_graph(given!(degree), options)
    })
}

/// The isogeny class.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_isogeny_class(
    graph: Option<&IsogenyGraph>,
    out: Out<*mut AnyIsogenyClass>,
) -> Status {
    give(out, || Ok(AnyIsogenyClass::from(given!(graph).isogeny_class().clone())))
}

/// The integer that the degrees of the edges divide.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_degree(graph: Option<&IsogenyGraph>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(graph).degree().clone()))
}

/// The number of varieties.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_vertices(graph: Option<&IsogenyGraph>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(graph).vertices().clone()))
}

/// The number of pairs of a variety and the kernel of one of these isogenies on it.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_kernels(graph: Option<&IsogenyGraph>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(graph).kernels().clone()))
}

/// The number of edges, which are directed. They are the members of its iterator.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_size(graph: Option<&IsogenyGraph>, out: Out<*mut Integer>) -> Status {
    give(out, || Ok(given!(graph).edges().clone()))
}

/// The number of connected components. Weak and strong ones are the same.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_components(
    graph: Option<&IsogenyGraph>,
    out: Out<*mut Integer>,
) -> Status {
    give(out, || Ok(given!(graph).components()))
}

/// A row for each size of a component: its number of vertices, and then the number of such components.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_component_sizes(
    graph: Option<&IsogenyGraph>,
    out: Out<*mut Matrix>,
) -> Status {
    give(out, || Ok(tally(given!(graph).component_sizes())))
}

/// Whether the result rests on the generalised Riemann hypothesis.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_assumes_grh(graph: Option<&IsogenyGraph>, out: Out<bool>) -> Status {
    give(out, || Ok(given!(graph).isogeny_class().assumes_grh()))
}

/// An iterator over isogenies: the edges, in the order of the labels of their sources, and then by degree.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_iterator(
    graph: Option<&IsogenyGraph>,
    options: Option<&SharedOptions>,
    out: Out<*mut Stream>,
) -> Status {
    compute(options, out, |options| Ok(Stream::new(given!(graph).iter(options)?, Item::Isogeny)))
}

/// The graph in Graphviz's DOT language, with one level for each endomorphism ring. With more than 200 vertices or 1000
/// edges it is drawn by its weak classes, with multiplicities.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_diagram(
    graph: Option<&IsogenyGraph>,
    options: Option<&SharedOptions>,
    out: Out<*mut c_char>,
) -> Status {
    compute(options, out, |options| given!(graph).diagram(options))
}

/// Frees an isogeny graph.
#[unsafe(no_mangle)]
pub extern "C" fn icm_isogeny_graph_free(graph: Option<Box<IsogenyGraph>>) {
    drop(graph);
}
