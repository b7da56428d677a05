use std::collections::BTreeMap;
use std::{slice, vec};

use crate::Error;

/// How often each symbol occurs in a message. The counts add up to at most `u64::MAX`.
///
/// ```
/// let counts = huffman::Counts::of(b"aabc");
/// assert_eq!(counts.get(&b'a'), 2);
/// assert_eq!(counts.entropy(), 1.5);
/// assert_eq!(counts.fixed_code_length(), 2);
///
/// let words: huffman::Counts<&str> = "to be or not to be".split(' ').collect();
/// assert_eq!(words.len(), 4);
/// ```
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Counts<S> {
    // Ascending by symbol, with no zero count.
    entries: Vec<(S, u64)>,
    total: u64,
}

impl<S: Ord> Counts<S> {
    /// Counts the symbols of `message`.
    pub fn of(message: &[S]) -> Self
    where
        S: Clone,
    {
        message.iter().cloned().collect()
    }

    /// Takes counts that are already known. Zeros are dropped, and the counts of a repeated symbol are added.
    ///
    /// # Errors
    ///
    /// [`Error::WeightOverflow`] if they add up to more than `u64::MAX`.
    pub fn from_weights(weights: impl IntoIterator<Item = (S, u64)>) -> Result<Self, Error> {
        let mut entries: Vec<(S, u64)> =
            weights.into_iter().filter(|&(_, count)| count > 0).collect();
        let total = entries
            .iter()
            .try_fold(0u64, |sum, &(_, count)| sum.checked_add(count))
            .ok_or(Error::WeightOverflow)?;
        entries.sort_by(|a, b| a.0.cmp(&b.0));
        entries.dedup_by(|repeat, first| {
            let same = repeat.0 == first.0;
            if same {
                first.1 += repeat.1;
            }
            same
        });
        Ok(Self { entries, total })
    }

    /// Returns how often `symbol` occurs.
    pub fn get(&self, symbol: &S) -> u64 {
        self.entries
            .binary_search_by(|(other, _)| other.cmp(symbol))
            .map_or(0, |index| self.entries[index].1)
    }
}

impl<S> Counts<S> {
    /// Returns the number of different symbols.
    pub fn len(&self) -> usize {
        self.entries.len()
    }

    /// Returns whether the message was empty.
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    /// Returns the length of the message.
    pub fn total(&self) -> u64 {
        self.total
    }

    /// Returns each symbol that occurs and its count, by ascending symbol.
    pub fn as_slice(&self) -> &[(S, u64)] {
        &self.entries
    }

    /// Iterates over [`as_slice`](Self::as_slice).
    pub fn iter(&self) -> slice::Iter<'_, (S, u64)> {
        self.entries.iter()
    }

    /// Returns the entropy in bits per symbol: no prefix code averages less. It is 0 for an empty message.
    pub fn entropy(&self) -> f64 {
        let total = self.total as f64;
        // `sum` starts from -0.0, which would show in print for an empty message.
        self.entries.iter().fold(0.0, |sum, &(_, count)| {
            sum + count as f64 / total * (total / count as f64).log2()
        })
    }

    /// Returns the bits per symbol of the shortest fixed-length code: 0 for no symbols, and otherwise at least 1.
    pub fn fixed_code_length(&self) -> u32 {
        match self.len() {
            0 => 0,
            1 => 1,
            symbols => (symbols - 1).ilog2() + 1,
        }
    }
}

impl<S: Ord> FromIterator<S> for Counts<S> {
    fn from_iter<I: IntoIterator<Item = S>>(message: I) -> Self {
        let mut counts = BTreeMap::new();
        for symbol in message {
            *counts.entry(symbol).or_insert(0) += 1;
        }
        Self { total: counts.values().sum(), entries: counts.into_iter().collect() }
    }
}

/// Gives each symbol that occurs and its count, by ascending symbol. [`Counts::from_weights`] is the way back.
impl<S> IntoIterator for Counts<S> {
    type Item = (S, u64);
    type IntoIter = vec::IntoIter<(S, u64)>;

    fn into_iter(self) -> Self::IntoIter {
        self.entries.into_iter()
    }
}

impl<'a, S> IntoIterator for &'a Counts<S> {
    type Item = &'a (S, u64);
    type IntoIter = slice::Iter<'a, (S, u64)>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}
