//! An isogeny graph as a picture, in Graphviz's DOT language.
//!
//! Each endomorphism ring has a level of its own, by increasing index in the maximal order. So for elliptic curves the
//! crater of a volcano is at the top. A graph that is too large to read is drawn with one vertex for each weak class.

use std::sync::Arc;

use indexmap::IndexMap;

use super::arrows::{Arrow, Direction};
use super::edges::OutgoingEdges;
use super::primes::KernelPrime;
use crate::arithmetic::Integer;
use crate::labels::{Position, PresentedIdeal};
use crate::picard::PicardClass;
use crate::runtime::{Result, checkpoint, limits};
use crate::varieties::frobenius_order::FrobeniusOrder;

/// A graph with more vertices or more edges is drawn by its weak classes.
const MOST_VARIETIES: usize = 200;
const MOST_EDGES: usize = 1000;

/// How many parts of the label N.i.w.j name a ring, a weak class and a variety.
const RING: usize = 2;
const WEAK_CLASS: usize = 3;
const VARIETY: usize = 4;

struct Drawing<'a> {
    order: &'a FrobeniusOrder,
    primes: &'a [Arc<KernelPrime>],
    /// Not if every edge has the degree in the caption.
    shows_degrees: bool,
    /// For each ring, by its number, the statements that declare its vertices.
    levels: IndexMap<usize, Vec<String>>,
    edges: Vec<String>,
}

/// Edges from one vertex that are drawn as one.
#[derive(PartialEq, Eq, Hash)]
struct Parallel {
    /// The name of the vertex.
    target: String,
    degree: Integer,
    direction: Direction,
}

impl Parallel {
    fn new(target: String, arrow: &Arrow) -> Parallel {
        Parallel { target, degree: arrow.degree.clone(), direction: arrow.direction }
    }
}

impl Drawing<'_> {
    /// The first parts of a label, in quotes. They have only digits and dots.
    fn name(&self, position: &Position, parts: usize) -> String {
        let label = self.order.labels().label(position).to_string();
        format!("\"{}\"", Vec::from_iter(label.split('.').take(parts)).join("."))
    }

    fn add_edge(
        &mut self,
        source: &str,
        Parallel { target, degree, direction }: &Parallel,
        multiplicity: &Integer,
    ) {
        let mut words = Vec::new();
        if self.shows_degrees {
            words.push(degree.to_string());
        }
        if !multiplicity.is_one() {
            words.push(format!("×{multiplicity}"));
        }
        let mut attributes = Vec::new();
        if !words.is_empty() {
            attributes.push(format!("label=\"{}\"", words.join(" ")));
        }
        // An edge that points upwards would pull its ends out of their levels.
        if *direction != Direction::Descending {
            attributes.push("constraint=false".into());
        }
        let attributes =
            if attributes.is_empty() { String::new() } else { format!(" [{}]", attributes.join(", ")) };
        self.edges.push(format!("{source} -> {target}{attributes};"));
    }

    fn add_variety(&mut self, position: &Position) {
        let labels = self.order.labels();
        let name = self.name(position, VARIETY);
        self.levels.entry(position.ring).or_default().push(format!("{name};"));

        let source = labels.presented_at(position);
        let mut multiplicities = IndexMap::<Parallel, Integer>::new();
        for edge in OutgoingEdges::new(self.order, self.primes, &source.weak_class).all(&source.picard_class)
        {
            let target = self.name(&labels.position_of_presented(&edge.target), VARIETY);
            *multiplicities.entry(Parallel::new(target, &edge.arrow)).or_default() += Integer::ONE;
        }
        multiplicities.iter().for_each(|(parallel, count)| self.add_edge(&name, parallel, count));
    }

    /// `position` is that of any variety in it.
    fn add_weak_class(&mut self, position: &Position) {
        let labels = self.order.labels();
        let name = self.name(position, WEAK_CLASS);
        let caption = format!("{}\\n({})", name.trim_matches('"'), labels.ring(position).picard_size);
        self.levels.entry(position.ring).or_default().push(format!("{name} [label=\"{caption}\"];"));

        let weak_class = labels.presented_at(position).weak_class;
        let mut multiplicities = IndexMap::<Parallel, Integer>::new();
        for edges in OutgoingEdges::new(self.order, self.primes, &weak_class).by_arrow {
            // Any variety of the weak class has its name.
            let picard_class = PicardClass::zero(self.order.monoid.presentation().rank());
            let target =
                labels.position_of_presented(&PresentedIdeal { weak_class: edges.target, picard_class });
            let parallel = Parallel::new(self.name(&target, WEAK_CLASS), &edges.arrow);
            *multiplicities.entry(parallel).or_default() += edges.count;
        }
        multiplicities.iter().for_each(|(parallel, count)| self.add_edge(&name, parallel, count));
    }

    fn finish(self, caption: &str) -> String {
        let mut lines = vec![format!("label=\"{caption}\";"), "node [shape=box, style=rounded];".into()];
        let mut ring_names = Vec::new();
        for (&ring, vertices) in &self.levels {
            let name = self.name(&Position { ring, weak: Integer::ZERO, picard: Integer::ZERO }, RING);
            let heading = format!("{name} [shape=plaintext, label=\"End {}\"];", name.trim_matches('"'));
            lines.push(format!("{{ rank=same; {heading} {} }}", vertices.join(" ")));
            ring_names.push(name);
        }
        // This chain keeps the levels apart and in order, also where no edge joins them.
        if ring_names.len() > 1 {
            lines.push(format!("{} [style=invis];", ring_names.join(" -> ")));
        }
        lines.extend(self.edges);
        format!("digraph isogenies {{\n  {}\n}}\n", lines.join("\n  "))
    }
}

/// The graph of the minimal isogenies at the primes whose norms divide the degree, which has this number of edges.
pub(in crate::varieties) fn diagram(
    order: &FrobeniusOrder,
    degree: &Integer,
    primes: &[Arc<KernelPrime>],
    edges: &Integer,
) -> Result<String> {
    let weak_classes = order.monoid.weak_classes().size();
    weak_classes.within_limit("the number of weak classes to draw", limits::DIAGRAM_WEAK_CLASSES)?;
    let labels = order.labels();
    let varieties = order.monoid.size();
    let draws_varieties = *varieties <= MOST_VARIETIES.into() && *edges <= MOST_EDGES.into();

    let shows_degrees = primes.iter().any(|prime| prime.norm != *degree);
    let mut drawing = Drawing { order, primes, shows_degrees, levels: IndexMap::new(), edges: Vec::new() };
    let mut index = Integer::ZERO;
    while index < *varieties {
        checkpoint();
        let position = labels.position_at(&index);
        if draws_varieties {
            drawing.add_variety(&position);
            index += Integer::ONE;
        } else {
            drawing.add_weak_class(&position);
            index += &labels.ring(&position).picard_size;
        }
    }

    let mut caption = format!("{}: minimal isogenies whose degree divides {degree}", order.label);
    if !draws_varieties {
        caption +=
            "\\nA vertex is a weak class of (n) varieties, and ×m stands for m edges from each of them";
    }
    Ok(drawing.finish(&caption))
}
