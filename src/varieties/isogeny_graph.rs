//! An isogeny graph as users see it. The work is done in `isogenies/`.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::class::IsogenyClass;
use super::isogenies::{EdgeList, GraphCounts, KernelPrime, diagram};
use super::isogeny::Isogeny;
use crate::arithmetic::Integer;
use crate::collections::Listing;
use crate::runtime::{Options, Result, run};

/// The varieties of an [`IsogenyClass`], joined by the minimal isogenies whose degree divides a given integer.
///
/// An isogeny is *minimal* if it is no isomorphism, and no composite of two isogenies that are not. Its degree is a
/// prime power. An *edge* is a minimal isogeny up to the automorphisms of both its ends. Edges are directed, and there
/// may be loops and parallel edges.
///
/// ```
/// use icm::{IsogenyClass, Options};
/// let options = Options::default();
/// let graph = IsogenyClass::parse("2.5.a_g", &options)?.isogeny_graph(&2.into(), &options)?;
/// assert_eq!([graph.vertices(), graph.kernels(), graph.edges()], [&29.into(), &131.into(), &98.into()]);
/// for edge in graph.iter(&options)? {
///     println!("{}", edge?);
/// }
/// # Ok::<(), icm::Error>(())
/// ```
#[derive(Clone)]
pub struct IsogenyGraph {
    class: IsogenyClass,
    degree: Integer,
    /// The primes of Z\[x, q/x\] whose norms divide the degree.
    primes: Arc<[Arc<KernelPrime>]>,
    counts: Arc<GraphCounts>,
}

impl IsogenyClass {
    /// The graph of the minimal isogenies whose degree divides this one. It is counted, and no variety is visited.
    pub fn isogeny_graph(&self, degree: &Integer, options: &Options) -> Result<IsogenyGraph> {
        run(options, || {
            let primes = self.kernel_primes().dividing(degree)?;
            let counts = Arc::new(GraphCounts::new(self.monoid(), &primes));
            Ok(IsogenyGraph { class: self.clone(), degree: degree.clone(), primes: primes.into(), counts })
        })
    }
}

impl IsogenyGraph {
    /// The class whose varieties are the vertices.
    pub fn isogeny_class(&self) -> &IsogenyClass {
        &self.class
    }

    /// The integer that the degrees of the edges divide.
    pub fn degree(&self) -> &Integer {
        &self.degree
    }

    /// The number of varieties.
    pub fn vertices(&self) -> &Integer {
        self.class.size()
    }

    /// The number of pairs of a variety and the kernel of one of these isogenies on it.
    pub fn kernels(&self) -> &Integer {
        &self.counts.kernels
    }

    /// The number of edges. It is less than that of the kernels if an automorphism moves one of those.
    pub fn edges(&self) -> &Integer {
        &self.counts.edges
    }

    /// The number of connected components. Within each, a directed path leads from any vertex to any other.
    pub fn components(&self) -> Integer {
        self.counts.component_sizes.values().cloned().sum()
    }

    /// How many components have each number of vertices.
    pub fn component_sizes(&self) -> &BTreeMap<Integer, Integer> {
        &self.counts.component_sizes
    }

    /// The edges, in the order of the labels of their sources, and then by increasing degree.
    pub fn iter(&self, options: &Options) -> Result<Listing<Isogeny>> {
        Listing::new(self.edges(), options, || {
            let class = self.class.clone();
            let mut list = EdgeList::new(class.frobenius_order(), &self.primes);
            move |index: &Integer| {
                let (source, edge) = list.edge(index);
                Isogeny::of_edge(class.variety_at(source), edge)
            }
        })
    }

    /// The graph in Graphviz's DOT language, with one level for each endomorphism ring and the maximal order on top. An
    /// edge marked ×m stands for m parallel ones.
    ///
    /// With more than 200 vertices or 1000 edges, a vertex stands for a whole weak class, of varieties whose ideals are
    /// isomorphic at every prime, and shows its number of varieties. Each of them then has those m edges.
    pub fn diagram(&self, options: &Options) -> Result<String> {
        run(options, || diagram(self.class.frobenius_order(), &self.degree, &self.primes, self.edges()))
    }
}

impl fmt::Debug for IsogenyGraph {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "IsogenyGraph of {} for the degree {}", self.class, self.degree)
    }
}
