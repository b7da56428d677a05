use std::iter::{Map, Zip};
use std::ops::{Index, Range};
use std::{fmt, slice, vec};

use crate::abridged::Abridged;
use crate::{Counts, Error};

/// Names one node of one [`Tree`]: `tree[id]` is the node.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NodeId(usize);

impl NodeId {
    /// Returns the node's place in [`Tree::nodes`].
    pub(crate) fn index(self) -> usize {
        self.0
    }
}

/// A node of a [`Tree`].
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Node<S> {
    /// The end of a code.
    Leaf {
        /// The symbol that the code stands for.
        symbol: S,
        /// How often the symbol occurs.
        weight: u64,
    },
    /// A choice of one bit.
    Branch {
        /// Where a 0 leads.
        left: NodeId,
        /// Where a 1 leads.
        right: NodeId,
        /// The weights of both children together.
        weight: u64,
    },
}

impl<S> Node<S> {
    /// Returns the weight of all the leaves at or below this node.
    pub fn weight(&self) -> u64 {
        match *self {
            Self::Leaf { weight, .. } | Self::Branch { weight, .. } => weight,
        }
    }
}

/// A Huffman tree. The tree of an empty message has no nodes.
///
/// Each merge takes the two lowest weights, the oldest first on ties, and puts the first on the left.
///
/// ```
/// use huffman::{Counts, Node, Tree};
///
/// let tree = Tree::from_counts(&Counts::of(b"abccc"));
/// let root = tree.root().expect("the message is not empty");
/// let Node::Branch { right, .. } = tree[root] else { unreachable!() };
/// assert_eq!(tree[right], Node::Leaf { symbol: b'c', weight: 3 });
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Tree<S> {
    // Children stand before their parent, and the root is last. A flat list is dropped and cloned without recursion.
    nodes: Vec<Node<S>>,
}

impl<S> Tree<S> {
    /// Builds the tree for `counts`. The leaves enter by ascending symbol.
    pub fn from_counts(counts: &Counts<S>) -> Self
    where
        S: Clone,
    {
        Self::from_leaves(counts.as_slice().iter().cloned())
            .expect("the total of a `Counts` fits a u64")
    }

    /// Builds the tree for `leaves`, which enter in the order given. No symbol should appear twice.
    ///
    /// # Errors
    ///
    /// [`Error::WeightOverflow`] if the weights add up to more than `u64::MAX`.
    pub fn from_leaves(leaves: impl IntoIterator<Item = (S, u64)>) -> Result<Self, Error> {
        let mut nodes: Vec<_> =
            leaves.into_iter().map(|(symbol, weight)| Node::Leaf { symbol, weight }).collect();
        let mut by_weight: Vec<_> = nodes.iter().map(Node::weight).zip(0..).collect();
        by_weight.sort_by_key(|&(weight, _)| weight);

        // Branches are made in order of weight, so two queues do the work of a heap.
        let merges = nodes.len().saturating_sub(1);
        nodes.reserve_exact(merges);
        let mut waiting_leaves = by_weight.into_iter().peekable();
        let mut waiting_branch = nodes.len();
        for _ in 0..merges {
            let [(left_weight, left), (right_weight, right)] = [(); 2].map(|()| {
                let branch_weight = nodes.get(waiting_branch).map_or(u64::MAX, Node::weight);
                waiting_leaves.next_if(|&(weight, _)| weight <= branch_weight).unwrap_or_else(
                    || {
                        waiting_branch += 1;
                        (branch_weight, waiting_branch - 1)
                    },
                )
            });
            let weight = left_weight.checked_add(right_weight).ok_or(Error::WeightOverflow)?;
            nodes.push(Node::Branch { left: NodeId(left), right: NodeId(right), weight });
        }
        Ok(Self { nodes })
    }

    /// Returns the root, or `None` if the tree is empty.
    pub fn root(&self) -> Option<NodeId> {
        self.nodes.len().checked_sub(1).map(NodeId)
    }

    /// Returns every node: the leaves as they entered, then the branches as they were merged.
    pub fn nodes(&self) -> impl DoubleEndedIterator<Item = (NodeId, &Node<S>)> + ExactSizeIterator {
        self.nodes.iter().enumerate().map(|(index, node)| (NodeId(index), node))
    }

    /// Returns the sum of each leaf's weight times its depth, which no other tree for these weights beats.
    pub fn weighted_depth(&self) -> u128 {
        let branches = self.nodes.iter().filter(|node| matches!(node, Node::Branch { .. }));
        branches.map(|branch| u128::from(branch.weight())).sum()
    }

    fn ids(&self) -> NodeIds {
        (0..self.nodes.len()).map(NodeId)
    }
}

type NodeIds = Map<Range<usize>, fn(usize) -> NodeId>;

impl<S> Index<NodeId> for Tree<S> {
    type Output = Node<S>;

    fn index(&self, id: NodeId) -> &Node<S> {
        &self.nodes[id.0]
    }
}

/// Gives the nodes in the order of [`Tree::nodes`].
impl<S> IntoIterator for Tree<S> {
    type Item = (NodeId, Node<S>);
    type IntoIter = Zip<NodeIds, vec::IntoIter<Node<S>>>;

    fn into_iter(self) -> Self::IntoIter {
        self.ids().zip(self.nodes)
    }
}

/// Gives the nodes in the order of [`Tree::nodes`].
impl<'a, S> IntoIterator for &'a Tree<S> {
    type Item = (NodeId, &'a Node<S>);
    type IntoIter = Zip<NodeIds, slice::Iter<'a, Node<S>>>;

    fn into_iter(self) -> Self::IntoIter {
        self.ids().zip(&self.nodes)
    }
}

impl<S: fmt::Debug> fmt::Debug for Tree<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Tree").field("nodes", &Abridged(&self.nodes)).finish()
    }
}
