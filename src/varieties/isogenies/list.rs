//! The edges of an isogeny graph by their indices, in the order of the labels of their sources.
//!
//! The varieties of one weak class are adjacent in that order, and all have the same number of edges. So an index is
//! found by adding up the edges of whole weak classes, as far as it needs.

use std::sync::Arc;

use super::edges::{Edge, OutgoingEdges};
use super::primes::KernelPrime;
use crate::arithmetic::Integer;
use crate::labels::Position;
use crate::runtime::checkpoint;
use crate::varieties::frobenius_order::FrobeniusOrder;

/// How many varieties and edges come before those of one weak class.
#[derive(Clone, Default)]
struct Start {
    varieties: Integer,
    edges: Integer,
}

/// The weak class that was asked for last.
struct Current {
    /// Its number among all weak classes, in the order of the labels.
    number: usize,
    /// The position of its first variety. The others differ from it in `picard`, their number within the weak class.
    position: Position,
    outgoing: OutgoingEdges,
}

pub(in crate::varieties) struct EdgeList {
    order: Arc<FrobeniusOrder>,
    primes: Arc<[Arc<KernelPrime>]>,
    /// For each weak class that has been counted, and for the next.
    starts: Vec<Start>,
    current: Option<Current>,
}

impl EdgeList {
    /// The graph is that of the minimal isogenies at these primes.
    pub fn new(order: &Arc<FrobeniusOrder>, primes: &Arc<[Arc<KernelPrime>]>) -> EdgeList {
        EdgeList {
            order: order.clone(),
            primes: primes.clone(),
            starts: vec![Start::default()],
            current: None,
        }
    }

    /// Makes the weak class with a number the current one, unless it is already. Its start must be known.
    fn move_to(&mut self, number: usize) -> &Current {
        self.current.take_if(|current| current.number != number);
        self.current.get_or_insert_with(|| {
            let labels = self.order.labels();
            let position = labels.position_at(&self.starts[number].varieties);
            let outgoing =
                OutgoingEdges::new(&self.order, &self.primes, &labels.presented_at(&position).weak_class);
            Current { number, position, outgoing }
        })
    }

    /// The edge with an index below the number of edges, and its source.
    pub fn edge(&mut self, index: &Integer) -> (Position, Edge) {
        let labels = self.order.labels().clone();
        while let Some(last) = self.starts.last().filter(|last| last.edges <= *index).cloned() {
            checkpoint();
            let Current { position, outgoing, .. } = self.move_to(self.starts.len() - 1);
            let varieties = &labels.ring(position).picard_size;
            let next = Start {
                varieties: last.varieties + varieties,
                edges: last.edges + varieties * &outgoing.count,
            };
            self.starts.push(next);
        }

        let number = self.starts.partition_point(|start| start.edges <= *index) - 1;
        let offset = index - &self.starts[number].edges;
        let Current { position, outgoing, .. } = self.move_to(number);
        let source = Position { picard: offset.quotient(&outgoing.count), ..position.clone() };
        let edge = outgoing.edge(&labels.presented_at(&source).picard_class, &offset.modulo(&outgoing.count));
        (source, edge)
    }
}
