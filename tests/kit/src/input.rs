use std::ops::Deref;

use crate::{show, shrink};

/// Something that a check hands to an answer.
pub trait Input: Sized {
    /// Completes the sentence "this check failed on ...".
    fn describe(&self) -> String;

    /// Returns simpler inputs to try when this one fails, the simplest first. Each must still be valid.
    fn smaller(&self) -> Vec<Self> {
        Vec::new()
    }

    /// Returns what to type into each field of the chapter's live figure to see this input, or nothing.
    fn figure_fields(&self) -> Vec<Vec<u8>> {
        Vec::new()
    }
}

/// A message of bytes. It shrinks toward a few letters, which are easier to read than the lowest bytes.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Message(pub Vec<u8>);

impl Message {
    /// Copies `bytes`.
    pub fn new(bytes: impl AsRef<[u8]>) -> Self {
        Self(bytes.as_ref().to_vec())
    }

    /// Renames the bytes that occur to `a`, `b`, `c` and so on, keeping their order.
    fn as_letters(&self) -> Option<Self> {
        let mut symbols = self.0.clone();
        symbols.sort_unstable();
        symbols.dedup();
        let letter =
            |byte: &u8| symbols.binary_search(byte).ok().and_then(|rank| (b'a'..=b'z').nth(rank));
        self.iter().map(letter).collect::<Option<_>>().map(Self).filter(|renamed| renamed != self)
    }
}

impl Deref for Message {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl Input for Message {
    fn describe(&self) -> String {
        match self.len() {
            0 => "the empty message".to_owned(),
            1..=40 => format!("the message {}", show::bytes(self)),
            len => format!("a message of {len} bytes that starts {}", show::bytes(&self[..24])),
        }
    }

    fn smaller(&self) -> Vec<Self> {
        shrink::shorter(self).into_iter().map(Self).chain(self.as_letters()).collect()
    }

    fn figure_fields(&self) -> Vec<Vec<u8>> {
        vec![self.0.clone()]
    }
}

/// Weights of symbols, each at least 1.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Weights(pub Vec<u64>);

impl Weights {
    /// Returns the weights as leaves for `a`, `b`, `c` and the bytes after them. There must be at most 256.
    pub fn leaves(&self) -> Vec<(u8, u64)> {
        assert!(self.0.len() <= 256, "there are only 256 bytes");
        (0..=255u8).map(|index| index.wrapping_add(b'a')).zip(self.0.iter().copied()).collect()
    }
}

impl Deref for Weights {
    type Target = [u64];

    fn deref(&self) -> &[u64] {
        &self.0
    }
}

impl Input for Weights {
    fn describe(&self) -> String {
        match self.len() {
            0..=16 => format!("the weights {:?}", self.0),
            len => format!("{len} weights that start {:?}", &self[..8]),
        }
    }

    fn smaller(&self) -> Vec<Self> {
        shrink::list(self, |&weight| shrink::number(weight, 1)).into_iter().map(Self).collect()
    }

    /// Returns a message whose letters have these weights.
    fn figure_fields(&self) -> Vec<Vec<u8>> {
        if self.len() > 26 || !self.iter().all(|weight| (1..100).contains(weight)) {
            return Vec::new();
        }
        let runs = self.leaves().into_iter().map(|(letter, weight)| vec![letter; weight as usize]);
        vec![runs.flatten().collect()]
    }
}
