//! Results that arrive in any order, for a consumer that must see them in order. The command compiles
//! this file too, so it uses nothing else of the library.

use std::collections::BTreeMap;

/// It lives under a lock, but the consumer runs outside that: whichever thread finds the next result
/// borrows the consumer, and the others go back to work.
pub(crate) struct Turns<Item, Consumer> {
    waiting: BTreeMap<usize, Item>,
    consumed: usize,
    consumer: Option<Consumer>,
}

impl<Item, Consumer> Turns<Item, Consumer> {
    pub fn new(consumer: Consumer) -> Self {
        Turns { waiting: BTreeMap::new(), consumed: 0, consumer: Some(consumer) }
    }

    pub fn consumed(&self) -> usize {
        self.consumed
    }

    /// Positions count from 0.
    pub fn insert(&mut self, position: usize, item: Item) {
        self.waiting.insert(position, item);
    }

    /// The consumer and the next item, if both are here.
    pub fn start_turn(&mut self) -> Option<(Consumer, Item)> {
        let item = self.waiting.remove(&self.consumed)?;
        Some((self.consumer.take().expect("a turn ends before the next is due"), item))
    }

    pub fn end_turn(&mut self, consumer: Consumer) {
        self.consumer = Some(consumer);
        self.consumed += 1;
    }
}
