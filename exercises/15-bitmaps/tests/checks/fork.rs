//! A message at one fork, and what the fork makes of it.

use kit::{Input, Message, Rng, samples, show, shrink};

use crate::answer::Split;

pub struct Fork {
    pub list: Vec<u8>,
    pub right_leaves: Vec<u8>,
}

impl Fork {
    pub fn random(rng: &mut Rng, size: usize) -> Self {
        // Small cases are in letters, so that a failure is easy to read.
        let Message(list) = match size {
            ..20 => Message((0..rng.usize(..=size)).map(|_| rng.u8(b'a'..=b'e')).collect()),
            _ => samples::message(rng, size),
        };
        let mut right_leaves = [list.as_slice(), b"z"].concat();
        right_leaves.sort_unstable();
        right_leaves.dedup();
        rng.shuffle(&mut right_leaves);
        right_leaves.truncate(rng.usize(1..=right_leaves.len()));
        Self { list, right_leaves }
    }

    /// Returns the lowest and highest bytes on each side, and lists that all go one way.
    pub fn extremes() -> [Self; 5] {
        let every_byte: Vec<u8> = (0..=255).collect();
        let new = |list: &[u8], right_leaves: &[u8]| Self {
            list: list.to_vec(),
            right_leaves: right_leaves.to_vec(),
        };
        [
            new(b"aba", b"z"),
            new(b"aba", b"ba"),
            new(&every_byte, &[0]),
            new(&every_byte, &[255]),
            new(&every_byte, &every_byte[1..]),
        ]
    }

    /// Returns a list of about `size` bytes, half of which go each way, and its split.
    pub fn long(size: usize) -> (Self, Split) {
        // With three bytes a side, an index that wraps round finds another byte.
        let piece = Self { list: b"axybcz".to_vec(), right_leaves: b"xyz".to_vec() };
        let Split { sides, left, right } = piece.expected();
        let [list, sides, left, right] =
            [piece.list, sides, left, right].map(|bytes| bytes.repeat(size.div_ceil(6)));
        (Self { list, right_leaves: piece.right_leaves }, Split { sides, left, right })
    }

    pub fn expected(&self) -> Split {
        let goes_right = |byte: &u8| self.right_leaves.contains(byte);
        let (right, left) = self.list.iter().copied().partition(goes_right);
        Split { sides: self.list.iter().map(|byte| goes_right(byte).into()).collect(), left, right }
    }
}

impl Input for Fork {
    fn describe(&self) -> String {
        format!(
            "the list {} at a fork with {} on its right",
            show::shortened(&show::bytes(&self.list), 40),
            show::shortened(&show::bytes(&self.right_leaves), 24)
        )
    }

    fn smaller(&self) -> Vec<Self> {
        let lists = shrink::shorter(&self.list).into_iter();
        let leaves = shrink::shorter(&self.right_leaves).into_iter();
        let leaves = leaves.filter(|leaves| !leaves.is_empty());
        lists
            .map(|list| Self { list, right_leaves: self.right_leaves.clone() })
            .chain(leaves.map(|right_leaves| Self { list: self.list.clone(), right_leaves }))
            .collect()
    }
}
