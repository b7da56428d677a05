use std::cmp::Ordering;
use std::collections::BinaryHeap;
use std::{fmt, iter, vec};

use crate::abridged::Abridged;

/// A queue that gives back the lowest priority first, and the earliest inserted among equals.
///
/// ```
/// let mut queue = huffman::PriorityQueue::new();
/// queue.insert(2, "late");
/// queue.insert(1, "first");
/// queue.insert(1, "second");
/// assert_eq!(queue.least(), Some((1, "first")));
/// assert_eq!(queue.len(), 2);
/// ```
#[derive(Clone)]
pub struct PriorityQueue<P, T> {
    heap: BinaryHeap<Entry<P, T>>,
    inserted: u64,
}

impl<P: Ord, T> PriorityQueue<P, T> {
    /// Returns an empty queue.
    pub fn new() -> Self {
        Self { heap: BinaryHeap::new(), inserted: 0 }
    }

    /// Returns whether the queue holds nothing.
    pub fn is_empty(&self) -> bool {
        self.heap.is_empty()
    }

    /// Returns the number of items in the queue.
    pub fn len(&self) -> usize {
        self.heap.len()
    }

    /// Adds `item`, in O(log n) comparisons.
    pub fn insert(&mut self, priority: P, item: T) {
        self.heap.push(Entry { priority, ticket: self.inserted, item });
        self.inserted += 1;
    }

    /// Removes and returns the item whose turn it is, in O(log n) comparisons.
    pub fn least(&mut self) -> Option<(P, T)> {
        self.heap.pop().map(|entry| (entry.priority, entry.item))
    }

    /// Returns the items in the order that [`least`](Self::least) would give them. It sorts them first.
    pub fn iter(&self) -> vec::IntoIter<(&P, &T)> {
        let mut entries: Vec<_> = self.heap.iter().collect();
        entries.sort_unstable_by(|a, b| b.cmp(a));
        Vec::from_iter(entries.into_iter().map(|entry| (&entry.priority, &entry.item))).into_iter()
    }
}

impl<P: Ord, T> Default for PriorityQueue<P, T> {
    fn default() -> Self {
        Self::new()
    }
}

/// Gives the items in the order of [`PriorityQueue::least`].
impl<P: Ord, T> IntoIterator for PriorityQueue<P, T> {
    type Item = (P, T);
    type IntoIter = vec::IntoIter<(P, T)>;

    fn into_iter(mut self) -> Self::IntoIter {
        Vec::from_iter(iter::from_fn(|| self.least())).into_iter()
    }
}

impl<'a, P: Ord, T> IntoIterator for &'a PriorityQueue<P, T> {
    type Item = (&'a P, &'a T);
    type IntoIter = vec::IntoIter<(&'a P, &'a T)>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<P: fmt::Debug, T: fmt::Debug> fmt::Debug for PriorityQueue<P, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let unordered = self.heap.iter().map(|entry| (&entry.priority, &entry.item));
        f.debug_struct("PriorityQueue").field("unordered", &Abridged(unordered)).finish()
    }
}

#[derive(Clone)]
struct Entry<P, T> {
    priority: P,
    ticket: u64,
    item: T,
}

impl<P: Ord, T> Ord for Entry<P, T> {
    // Reversed, because std's heap gives back the greatest.
    fn cmp(&self, other: &Self) -> Ordering {
        (&other.priority, other.ticket).cmp(&(&self.priority, self.ticket))
    }
}

impl<P: Ord, T> PartialOrd for Entry<P, T> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl<P: Ord, T> PartialEq for Entry<P, T> {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl<P: Ord, T> Eq for Entry<P, T> {}
