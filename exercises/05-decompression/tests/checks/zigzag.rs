//! A tree that is made by hand, in a shape that the counts of a message do not give.

use std::ops::RangeInclusive;

use tree::merge;

use crate::answer::Tree;

/// One long way down, which turns both left and right. Symbol `n` leaves it after `n` steps.
pub struct Zigzag {
    pub tree: Tree<u16>,
    spine: Vec<bool>,
}

impl Zigzag {
    /// Deeper than a `u128` is wide, or a `u8` can count.
    pub const DEEP: u16 = 257;

    /// The symbols are 0 to `depth`, and each has this `weight`.
    pub fn new(depth: u16, weight: u64) -> Self {
        let spine: Vec<bool> = (0..depth).map(|level| level % 3 != 1).collect();
        let leaf = |symbol| Tree::Leaf { symbol, weight };
        let tree = (0..depth).zip(&spine).rfold(leaf(depth), |below, (symbol, &goes_right)| {
            if goes_right { merge(leaf(symbol), below) } else { merge(below, leaf(symbol)) }
        });
        Self { tree, spine }
    }

    pub fn symbols(&self) -> RangeInclusive<u16> {
        0..=self.spine.len() as u16
    }

    pub fn code(&self, symbol: u16) -> Vec<bool> {
        let (shared, rest) = self.spine.split_at(symbol.into());
        shared.iter().copied().chain(rest.first().map(|bit| !bit)).collect()
    }

    /// Completes the sentence "this check failed on ...".
    pub fn describe(&self) -> String {
        let depth = self.spine.len();
        let first = [0, 1, 2].map(|symbol| kit::show::bits(&self.code(symbol))).join(", ");
        format!(
            "a tree {depth} levels deep and of weight {}, where the symbols 0, 1, 2 and so on \
             have the codes {first} and so on",
            self.tree.weight()
        )
    }
}
