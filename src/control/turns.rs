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

    /// Positions count from 0. Only the first item for each is kept.
    pub fn insert(&mut self, position: usize, item: Item) {
        if position >= self.consumed + usize::from(self.consumer.is_none()) {
            self.waiting.entry(position).or_insert(item);
        }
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

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_second_item_is_dropped_before_its_turn_and_during_it_and_after_it() {
        let mut turns = Turns::new(());
        turns.insert(0, "first");
        turns.insert(0, "before");
        assert_eq!(turns.start_turn(), Some(((), "first")));
        turns.insert(0, "during");
        turns.insert(1, "next");
        assert_eq!(turns.start_turn(), None);
        turns.end_turn(());
        turns.insert(0, "after");
        assert_eq!(turns.waiting, BTreeMap::from([(1, "next")]));
    }
}
