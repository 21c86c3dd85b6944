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

    /// Positions count from 0. Only the first item for each is kept, and a later one is returned.
    pub fn insert(&mut self, position: usize, item: Item) -> Option<Item> {
        let first_open = self.consumed + usize::from(self.consumer.is_none());
        if position < first_open || self.waiting.contains_key(&position) {
            return Some(item);
        }
        self.waiting.insert(position, item);
        None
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
    fn a_second_item_is_returned_before_its_turn_and_during_it_and_after_it() {
        let mut turns = Turns::new(());
        assert_eq!(turns.insert(0, "first"), None);
        assert_eq!(turns.insert(0, "before"), Some("before"));
        assert_eq!(turns.start_turn(), Some(((), "first")));
        assert_eq!(turns.insert(0, "during"), Some("during"));
        assert_eq!(turns.insert(1, "next"), None);
        assert_eq!(turns.start_turn(), None);
        turns.end_turn(());
        assert_eq!(turns.insert(0, "after"), Some("after"));
        assert_eq!(turns.waiting, BTreeMap::from([(1, "next")]));
    }
}
