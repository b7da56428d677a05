//! Who takes part.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ex09_heap_race::{BinomialHeap, FourAryHeap, Heap, PairingHeap, build_tree};

/// A weight and its node.
type Item = (u64, usize);

pub struct Entrant {
    pub name: &'static str,
    pub build: fn(&[u64]) -> Vec<[usize; 2]>,
}

/// What the others are measured against.
pub const STD: Entrant = Entrant { name: "std's binary heap", build: build_tree::<StdHeap> };

/// Stands in for the learner's answer to chapter 1.
pub const MODEL_BINARY: Entrant =
    Entrant { name: "model binary heap", build: build_tree::<ModelQueue> };

pub const YOUR_BINARY: &str = "your binary heap";

/// Returns everyone but [`STD`] and [`MODEL_BINARY`].
pub fn challengers() -> Vec<Entrant> {
    vec![
        #[cfg(feature = "ch01")]
        Entrant { name: YOUR_BINARY, build: build_tree::<YourQueue> },
        Entrant { name: "your 4-ary heap", build: build_tree::<FourAryHeap<Item>> },
        Entrant { name: "your pairing heap", build: build_tree::<PairingHeap<Item>> },
        Entrant { name: "binomial heap", build: build_tree::<BinomialHeap<Item>> },
        #[cfg(feature = "ch10")]
        Entrant { name: "your two queues", build: ex10_big_alphabets::two_queues },
    ]
}

/// Std's heap gives back the highest, so the order is reversed.
struct StdHeap(BinaryHeap<Reverse<Item>>);

impl Heap<Item> for StdHeap {
    fn new() -> Self {
        Self(BinaryHeap::new())
    }

    fn insert(&mut self, item: Item) {
        self.0.push(Reverse(item));
    }

    fn least(&mut self) -> Option<Item> {
        self.0.pop().map(|Reverse(item)| item)
    }
}

/// Fits a `PriorityQueue` from chapter 1 to the trait. Yours and the model's are different types.
macro_rules! chapter_1_heap {
    ($name:ident, $package:ident) => {
        struct $name($package::PriorityQueue<u64, usize>);

        impl Heap<Item> for $name {
            fn new() -> Self {
                Self($package::PriorityQueue::new())
            }

            fn insert(&mut self, (weight, node): Item) {
                self.0.insert(weight, node);
            }

            fn least(&mut self) -> Option<Item> {
                self.0.least()
            }
        }
    };
}

chapter_1_heap!(ModelQueue, sol01_priority_queue);
#[cfg(feature = "ch01")]
chapter_1_heap!(YourQueue, ex01_priority_queue);
