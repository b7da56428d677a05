use std::collections::{BTreeMap, btree_map};
use std::fmt;

use crate::abridged::Abridged;
use crate::{BitString, Counts, Error, Node, Tree};

/// The code of each symbol in a [`Tree`]: its path from the root, 0 for left and 1 for right.
///
/// ```
/// use huffman::{CodeTable, Counts, Tree};
///
/// let counts = Counts::of(b"abccc");
/// let table = CodeTable::from_tree(&Tree::from_counts(&counts));
/// assert_eq!(table.encode(b"cab")?.to_string(), "10001");
/// assert_eq!(table.cost(&counts), Some(7));
/// # Ok::<(), huffman::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct CodeTable<S> {
    codes: BTreeMap<S, BitString>,
}

impl<S: Ord> CodeTable<S> {
    /// Reads the codes off `tree`. A lone symbol has no path, so it gets the code `0`.
    pub fn from_tree(tree: &Tree<S>) -> Self
    where
        S: Clone,
    {
        let mut codes = BTreeMap::new();
        let mut pending: Vec<_> =
            tree.root().map(|root| (root, BitString::new())).into_iter().collect();
        while let Some((id, mut path)) = pending.pop() {
            match &tree[id] {
                Node::Leaf { symbol, .. } => {
                    if path.is_empty() {
                        path.push(false);
                    }
                    codes.insert(symbol.clone(), path);
                }
                &Node::Branch { left, right, .. } => {
                    let mut right_path = path.clone();
                    right_path.push(true);
                    path.push(false);
                    pending.extend([(right, right_path), (left, path)]);
                }
            }
        }
        Self { codes }
    }

    /// Returns the code of `symbol`, if it has one.
    pub fn get(&self, symbol: &S) -> Option<&BitString> {
        self.codes.get(symbol)
    }

    /// Returns each symbol and its code, by ascending symbol.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (&S, &BitString)> + ExactSizeIterator {
        self.codes.iter()
    }

    /// Returns the bits that a message with these counts takes, or `None` if one of its symbols has no code.
    pub fn cost(&self, counts: &Counts<S>) -> Option<u128> {
        counts
            .as_slice()
            .iter()
            .map(|(symbol, count)| Some(self.get(symbol)?.len() as u128 * u128::from(*count)))
            .sum()
    }

    /// Returns the codes of the symbols of `message`, one after another.
    ///
    /// # Errors
    ///
    /// [`Error::NoCode`] for the first symbol that is not in the table.
    pub fn encode(&self, message: &[S]) -> Result<BitString, Error> {
        let mut bits = BitString::new();
        for (position, symbol) in message.iter().enumerate() {
            bits.extend(self.get(symbol).ok_or(Error::NoCode { position })?.iter());
        }
        Ok(bits)
    }
}

impl<S> IntoIterator for CodeTable<S> {
    type Item = (S, BitString);
    type IntoIter = btree_map::IntoIter<S, BitString>;

    fn into_iter(self) -> Self::IntoIter {
        self.codes.into_iter()
    }
}

impl<'a, S> IntoIterator for &'a CodeTable<S> {
    type Item = (&'a S, &'a BitString);
    type IntoIter = btree_map::Iter<'a, S, BitString>;

    fn into_iter(self) -> Self::IntoIter {
        self.codes.iter()
    }
}

impl<S: fmt::Debug> fmt::Debug for CodeTable<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("CodeTable").field("codes", &Abridged(self)).finish()
    }
}
