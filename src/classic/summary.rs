use std::fmt;

use super::coder::Trie;
use crate::abridged::Abridged;
use crate::{BitString, Counts};

/// The message and the code of one classic file. Writing a file and reading it give the same counts and codes.
///
/// ```
/// use std::io::{Cursor, sink};
///
/// let summary = huffman::classic::counts::compress_stream(Cursor::new("abb"), sink())?;
/// assert_eq!(summary.counts().get(&b'b'), 2);
/// assert_eq!(summary.codes(), [(b'a', "0".parse()?), (b'b', "1".parse()?)]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Summary<S> {
    pub(super) trie: Trie,
    // Each symbol and its count, in the order of the trie's leaf numbers.
    pub(super) leaves: Vec<(S, u64)>,
    pub(super) notice: Option<Notice>,
}

impl<S: Ord + Clone> Summary<S> {
    /// Returns how often each symbol occurs in the message.
    pub fn counts(&self) -> Counts<S> {
        Counts::from_weights(self.leaves.iter().cloned()).expect("the message's length fits a u64")
    }

    /// Returns every symbol that has a code, and that code, by ascending symbol. A lone symbol's may be empty.
    pub fn codes(&self) -> Vec<(S, BitString)> {
        let mut codes = Vec::with_capacity(self.leaves.len());
        self.trie.for_each_leaf(|leaf, path| {
            codes.push((self.leaves[leaf].0.clone(), path.iter().copied().collect()));
        });
        codes.sort();
        codes
    }

    /// Returns what a person should be told about this file, if anything.
    pub fn notice(&self) -> Option<&Notice> {
        self.notice.as_ref()
    }
}

impl<S: fmt::Debug> fmt::Debug for Summary<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Summary")
            .field("counts", &Abridged(&self.leaves))
            .field("notice", &self.notice)
            .finish_non_exhaustive()
    }
}

/// A consequence of the `table` format having neither a count nor an end mark.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Notice {
    /// No code was longer than the padding, so the writer made room for one that is.
    CodeLengthened {
        /// The rarest value, whose code has one more bit.
        value: i64,
        /// How often it occurs, which is the cost in bits.
        extra_bits: u64,
        /// The value that has the long code, and is not in the message.
        unused: i64,
    },
    /// The last values were decoded from zeros that may be padding.
    MaybePadding {
        /// The number of values decoded.
        decoded: u64,
        /// How many of them, at the end, are in doubt.
        doubtful: u64,
    },
}

impl fmt::Display for Notice {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::CodeLengthened { value, extra_bits, unused } => write!(
                f,
                "no code was longer than the padding, so the unused value {unused} got a long one; \
                 that lengthens the code of {value} by a bit, and the message by {extra_bits}"
            ),
            Self::MaybePadding { decoded, doubtful } => write!(
                f,
                "the last {doubtful} of {decoded} values could be zero padding: \
                 the message has from {} to {decoded} values",
                decoded - doubtful
            ),
        }
    }
}
